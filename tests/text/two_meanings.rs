//! Text that could be interpreted in two ways: fractions, secondary meanings and products.

use measure::{ErrorKind::*, convert, prelude::*, units::*};

use crate::expect::{all_are, reads, refused};

#[test]
fn two_values_with_a_slash_are_not_a_fraction() {
    refused::<AnyQuantity>(Ambiguous, "12/256 GB|4/8 GB|7/12 V|3/10 mm|4/6 bar|-10/8 °C|175/6oz|50/8 Mbps|1 kg 4/64 g");
    refused::<Resistance>(Ambiguous, "2/10k");
}

#[test]
fn a_fraction_is_read_where_people_write_one() {
    reads(METERS, &[("1/16 m", 0.0625), ("7/8 m", 0.875), ("2 3/10 m", 2.3), ("⅞ m", 0.875)]);
    reads(INCHES, &[("12/16 in", 0.75), ("9/4 in", 2.25), ("7/12 ft", 7.0)]);
    reads(MINUTES, &[("5/12 h", 25.0)]);
    reads(DEGREES, &[("5/4 turns", 450.0)]);
    reads(ONE, &[("21/8", 2.625)]);
}

#[test]
fn one_word_at_most_takes_a_secondary_meaning_and_none_in_a_pure_number() {
    refused::<Mass>(None, "4 oz/100 g|6 grams per 50 g|4 OZ/50 G");
    refused::<Acceleration>(WrongDimension, "5 g/kg|5 oz/lb");
    refused::<Speed>(WrongDimension, "2 mm/m");
    refused::<measure::Wavenumber>(WrongDimension, "2 g/mg");
    all_are(8 * PSI, "8 lb/in2|8 LBS/IN2|8 pounds per square inch");
    all_are(2 * HERTZ, "120 beats/m|120 min-1");
    refused::<Frequency>(WrongDimension, "120 m-1|120 m^-1|120 (m)^-1");
}

#[test]
fn a_rare_secondary_meaning_and_a_ucum_code_keep_their_case() {
    all_are(12 * DALTONS, "12 u|12 AMU");
    refused::<Mass>(None, "400 U|1 [LB_AV]");
    assert!(convert("40 U/L", "mg/L").is_err());
    refused::<Acceleration>(UnknownUnit, "2 [G]");
    refused::<Time>(None, "12 HS");
}

#[test]
fn a_percent_sign_multiplies_no_unit() {
    refused::<Angle>(Syntax, "12% grade|12 percent grade|12 ‰ grade");
    refused::<AnyQuantity>(Syntax, "12 % m|12 kg %");
    all_are(12 * PERCENT, "12 % w/w|12 % V/V|12 % (m/m)");
    all_are(0.5 * METERS, "50 %·m|50 %*m");
}

#[test]
fn a_turn_is_a_count_only_where_no_two_pi_is_lost() {
    refused::<Power>(WrongDimension, "60 N m rpm|60 lbf*ft*rpm|60 rev/s N m");
    refused::<Torque>(WrongDimension, "60 W/rpm|60 J/rev");
    refused::<Speed>(WrongDimension, "60 mm rpm");
    all_are(2 * HERTZ, "2 rev/s|120 rpm");
    all_are(8 * MILLIMETERS, "8 mm/rev");
}

#[test]
fn a_speed_of_rotation_may_be_given_per_minute_and_not_per_second() {
    all_are(960 * REVOLUTIONS_PER_MINUTE, "960 1/min|960/min|960 min-1|960 min⁻¹|960 per minute");
    all_are(16 * HERTZ, "960 1/min");
    refused::<AngularVelocity>(WrongDimension, "16 1/s|16 Hz|960 bpm|960 1/h");
}

#[test]
fn several_numbers_are_refused_for_what_they_are() {
    let cases = [
        ("range", "3-6 m|3 – 6 m|3mm-16mm|3 m - 6 m|3 to 6 m|3 m to 6|from 3 to 6 ft|3..6 m|3…6 m|3~6 m|-6 to -3 m|1,500-2,500 m"),
        ("tolerance", "8 ± 0.2 mm|8 mm ±2%|8 mm +/- 0.2|8 mm +-0.2 mm|8 mm +0.1/-0.2|8 mm 2%|8 mm (2 %)"),
        ("multipack", "4 x 25 m|4x25m|4 × 25 m|4 X 25 m|25 m x 4|3 m x 4 m|3m×4m×5m"),
    ];
    for (name, texts) in cases {
        refused::<Length>(Syntax, texts);
        for text in texts.split('|') {
            let message = Length::parse(text).unwrap_err().to_string();
            assert!(message.contains(name), "{message}");
        }
    }
    refused::<Mass>(WrongDimension, "5'-3\"|2-1/2 in|5 m s-1");
}
