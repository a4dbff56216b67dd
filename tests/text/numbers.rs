//! The forms of a number: signs, exponents, fractions and digit groups.

use measure::{ErrorKind::*, prelude::*, units::*};

use crate::expect::{all_are, reads, refused};

#[test]
fn any_minus_sign_is_read() {
    all_are(-2.5 * METERS, "-2.5 m|−2.5 m|–2.5 m|－2.5 m|-2,5m|-2½ m|-2 1/2 m|-25e-1 m|-25e−1 m");
}

#[test]
fn exponents_are_read_in_each_notation() {
    all_are(4200 * METERS, "4.2e3 m|4.2E+03 m|4.2e3m|4,2e3 m|4.2×10³ m|4.2 x 10^3 m|4.2*10**3 m|4.2·10^(3) m");
    all_are(0.001 * METERS, "10^-3 m|10⁻³ m|1e-3 m|.001 m");
    all_are(2 * ELECTRONVOLTS, "2eV|2e0eV");
}

#[test]
fn fractions_are_read() {
    all_are(1.75 * INCHES, "1 3/4 in|1-3/4 in|1¾ in|1 ¾\"|7/4 in|1 3⁄4 in|1 12/16 in");
    reads(INCHES, &[("10/32 in", 0.3125), ("11/12 ft", 11.0), ("⅝in", 0.625), ("127/128\"", 0.9921875)]);
    reads(SECONDS, &[("1/250 s", 0.004)]);
    reads(HERTZ, &[("120 1/min", 2.0), ("5 1/s", 5.0), ("5/s", 5.0)]);
}

#[test]
fn two_values_with_a_slash_are_not_a_fraction() {
    refused::<AnyQuantity>(Ambiguous, "50/60 Hz|110/220 V|277/480 V|12/24 V|120/80 mmHg|10/100 Mbps");
    refused::<AnyQuantity>(Ambiguous, "4/20 mA|0/10 V|100/5 A|3/15 psi");
    all_are(0.5 * HOURS, "2/4 h|5/10 h|6/12 h|8/16 h|32/64 h");
    refused::<AnyQuantity>(Syntax, "3.3/5 V|1.5 1/2 in|1/2/3 m");
}

#[test]
fn digit_groups_are_read() {
    all_are(1234567.5 * METERS, "1,234,567.5 m|1.234.567,5 m|1 234 567,5 m|1\u{202f}234\u{a0}567.5 m|1'234'567.5 m|1_234_567.5 m|12,34,567.5 m");
    reads(METERS, &[("0.123 45 m", 0.12345), ("3'200 mm", 3.2), ("2.500 m", 2.5), ("1234,567 m", 1234.567), ("0,125 m", 0.125)]);
}

#[test]
fn a_comma_before_three_digits_is_ambiguous() {
    refused::<Length>(Ambiguous, "2,500 m|12,345 ft|-999,000 mm|1,250e3 m");
}

#[test]
fn malformed_numbers_are_refused() {
    refused::<Length>(Syntax, "1,23,4 m|1..5 m|1.5.0 m|1,234.567,8 m|12 34 m|1234 567 m|2.5 750 m|--5 m|+-5 m|. m|inf m|3/0 m|1 5/4 in|1.5 1/2 in|1/2/3 m|1e2.5 m|5² m|٣ m");
    refused::<Length>(OutOfRange, "1e309 m|1e-400 m|1e99999999999 m");
    refused::<Length>(MissingUnit, "12|1.5 |1/2");
}

#[test]
fn ranges_inequalities_and_arithmetic_are_refused() {
    let texts = "3-4 m|3 – 4 m|3 to 4 m|3 m-4 m|3 m - 4 m|3..4 m|<3 m|≥3 m|~3 m|3±1 m|3 m ± 1 cm|3+ m|2x4 in|2 × 4 in|2 m * 3|2 m + 3 m|1 ft-18 in|8 mm-2 cm|(3 m)";
    refused::<Length>(None, texts);
    refused::<AnyQuantity>(None, texts);
    refused::<AnyQuantity>(Syntax, "500 g-1 kg|5%-10%|5V-12V|30 s-2 min");
}
