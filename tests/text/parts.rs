//! Quantities in several parts, such as `5 ft 3 in` and `1:30:00`.

use measure::{ErrorKind::*, prelude::*, units::*};

use crate::expect::{all_are, reads, refused};

#[test]
fn feet_and_inches_are_read_as_people_write_them() {
    all_are(74 * INCHES, "6'2\"|6' 2\"|6'2|6′2″|6’2”|6'-2\"|6' - 2\"|6'2''|6ft2in|6ft2|6 ft. 2 in.|6 feet, 2 inches|6 feet and 2 inches|6 foot 2|6 FT 2 IN|2 yd 2 in");
    reads(INCHES, &[("6' 2 1/2\"", 74.5), ("6'2½\"", 74.5), ("6'0\"", 72.0), ("-6'2\"", -74.0), ("5'11", 71.0), ("1'100\"", 112.0)]);
}

#[test]
fn other_kinds_come_in_parts_too() {
    all_are(5400 * SECONDS, "1h30|1 h 30 min|1hr 30mins|1h30m00s|01:30:00|1:30 h|90:00 min|1 hour and 30 minutes");
    reads(SECONDS, &[("2d4h", 187_200.0), ("1m5s", 65.0), ("1h05", 3900.0), ("0:00:01.25", 1.25), ("-0:30:00", -1800.0), ("3'20\"", 200.0)]);
    reads(OUNCES, &[("8lb 3oz", 131.0), ("8 lbs 3", 131.0), ("10st 2", 2272.0)]);
    reads(DEGREES, &[("48°51'36\"", 48.86), ("-0° 30′", -0.5), ("10 deg 15 min", 10.25)]);
    reads(METERS, &[("1 m 82 cm", 1.82), ("2 km 50 m", 2050.0)]);
    reads(MINUTES_PER_KILOMETER, &[("5:30 min/km", 5.5), ("4:15 minutes per km", 4.25)]);
    reads(TABLESPOONS, &[("1 cup 2 tbsp", 18.0)]);
}

#[test]
fn parts_are_of_one_system_largest_first_under_one_sign() {
    refused::<Length>(None, "2 in 6 ft|1 m 3 in|6 ft 2 cm|1 ft 1 ft|1 m -5 cm|1 ft +5 in|1.5 ft 2 in|6 ft 2 lb|5'-6'");
    refused::<Temperature>(None, "20 °C 5 K|20 K 5 mK");
}

#[test]
fn a_last_part_omits_its_unit_only_where_that_is_the_custom() {
    refused::<Length>(None, "1 m 80|1m80|6 ft 12|6 ft 2 in 3|2 yd 1|6 ft 1/2");
    refused::<Time>(None, "1 h 60|5 min 30|1 h 1/2|1 h ½");
}

#[test]
fn joined_digits_are_a_power_if_that_gives_the_expected_kind() {
    reads(SQUARE_FEET, &[("6 ft2", 6.0)]);
    reads(INCHES, &[("6 ft2", 74.0)]);
    assert_eq!(AnyQuantity::parse("6 ft2").unwrap(), (6 * SQUARE_FEET).to_any());
    assert_eq!(AnyQuantity::parse("1h30m").unwrap(), (90 * MINUTES).to_any());
    refused::<AnyQuantity>(Ambiguous, "1m5s");
}

#[test]
fn a_clock_needs_all_three_fields_or_a_unit() {
    refused::<Time>(Ambiguous, "2:45|02:45");
    refused::<Time>(None, "1:5:00|1:60:00|1:30 pm|1:30 s|1:00:00:00|1.5:30 h|1:");
}
