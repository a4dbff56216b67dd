//! Guesses at misspelled units: another letter case, a plural `s`, or symbols with no separator.

use measure::{ErrorKind::*, convert, prelude::*, units::*};

use crate::expect::{all_are, reads, refused};

#[test]
fn another_case_is_guessed_if_it_gives_one_everyday_unit() {
    all_are(5 * MILLIGRAMS, "5 MG");
    all_are(5 * CENTIMETERS, "5 CM|5 Cm");
    all_are(5 * MEGAHERTZ, "5 mhz|5 MHZ|5 Mhz");
    all_are(5 * MEGAPASCALS, "5 mpa|5 MPA|5 Mpa");
    all_are(5 * MILLIAMPERE_HOURS, "5 mah|5 MAH|5 mAH");
    all_are(5 * MICROFARADS, "5 uf|5 UF");
    all_are(5 * KILOGRAMS_PER_CUBIC_METER, "5 KG/M3|5 Kg/m³");
    reads(GIGAHERTZ, &[("2 thz", 2000.0)]);
    reads(MEGAWATT_HOURS, &[("2 twh", 2e6)]);
}

#[test]
fn a_guess_never_gives_a_rare_unit() {
    refused::<Time>(WrongDimension, "5 ma");
    refused::<Volume>(None, "2 tl|2 gl|2 zl");
    refused::<Charge>(None, "5 Mah|5 tah");
    refused::<Voltage>(None, "5 Mv|5 ev");
    refused::<Current>(None, "5 camp|5 damp|5 ramp");
    refused::<Mass>(None, "5 EG|5 yG");
}

#[test]
fn a_rare_unit_is_read_as_it_is_written() {
    reads(LITERS, &[("2 TL", 2e12), ("2 teraliters", 2e12)]);
    reads(AMPERES, &[("500 MA", 5e8), ("5 cA", 0.05)]);
    reads(TESLAS, &[("2 kgauss", 0.2)]);
}

#[test]
fn a_listed_name_in_any_case_wins_over_a_prefix() {
    all_are(90 * DEGREES, "100 Gradians|100 GRADIANS|100 Gons");
    all_are(3 * MILES, "3 Miles");
    all_are(3 * MINUTES, "3 Mins");
}

#[test]
fn in_mixed_case_the_prefix_keeps_its_case() {
    all_are(5 * MILLISECONDS, "5 mS|5 mSec|5000 uS|5000000 nS");
    all_are(5 * MILLIOHMS, "5 mOhm|5 mOhms");
    all_are(5 * MEGAOHMS, "5 MOhm|5 Mohms");
    all_are(0.005 * HERTZ, "5 mHz");
    refused::<DataRate>(None, "5 mBps");
}

#[test]
fn an_everyday_unit_is_never_put_in_another_case() {
    refused::<Length>(WrongDimension, "5 Nm|5 mN|5 mM");
    refused::<Speed>(WrongDimension, "5 kN");
    refused::<Pressure>(WrongDimension, "5 pA");
    refused::<Current>(WrongDimension, "5 Pa");
    refused::<MagneticFluxDensity>(WrongDimension, "5 g|5 t");
    refused::<Conductance>(WrongDimension, "5 ms|5 s");
}

#[test]
fn the_few_case_errors_that_are_common_are_secondary_meanings() {
    all_are(40 * NEWTON_METERS, "40 nm");
    all_are(2 * HOURS, "2 H|2H");
    all_are(7 * TONNES, "7 T");
}

#[test]
fn symbols_are_split_in_the_denominator_and_before_a_power() {
    all_are(2 * WATTS_PER_METER_KELVIN, "2 W/mK");
    all_are(2 * JOULES_PER_KILOGRAM_KELVIN, "2 J/kgK");
    all_are(2 * METERS_PER_SECOND_SQUARED, "2 ms-2|2 ms⁻²");
    all_are(2 * KILOGRAMS_PER_CUBIC_METER, "2 kgm-3");
    refused::<AnyQuantity>(Ambiguous, "2 kgm-3");
}

#[test]
fn a_lone_word_that_is_a_unit_is_never_split() {
    refused::<Torque>(WrongDimension, "5 mN");
    refused::<Speed>(WrongDimension, "5 mHz|5 ms");
    refused::<Length>(WrongDimension, "5 knots");
    refused::<AreaMoment>(WrongDimension, "5 mL");
}

#[test]
fn a_plural_s_goes_on_the_units_that_people_count() {
    all_are(4 * YARDS, "4 yds");
    all_are(4 * MILLILITERS, "4 mls");
    refused::<Length>(None, "4 Nms|4 ms|4 Tms");
}

#[test]
fn each_side_of_a_conversion_is_read_by_the_same_rules() {
    for (from, to, number) in [("3000 kg", "T", 3.0), ("3 T", "kg", 3000.0), ("3 T", "mT", 3000.0), ("2 H", "min", 120.0), ("90 min", "H", 1.5), ("2 KM", "M", 2000.0)] {
        assert_eq!(convert(from, to).ok(), Some(number), "{from} in {to}");
    }
    for (from, to) in [("1 L", "tl"), ("2 tl", "L"), ("1 Pa", "pA"), ("1 J", "nm"), ("1 N·m", "mN"), ("60 s", "M")] {
        assert!(convert(from, to).is_err(), "{from} in {to}");
    }
}
