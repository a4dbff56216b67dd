//! The accessors of each type of field that `docs/attributes.md` lists.

use std::time::Duration;

use measure::ErrorKind::{Inexact, OutOfRange};
use measure::{prelude::*, units::*};

use crate::refusal;

#[derive(Default, Measured)]
struct Rows {
    #[measure]
    own: Length,
    #[measure]
    wait: Duration,
    #[measure(unit = "m")]
    single: f32,
    #[measure(unit = "mm")]
    whole: i16,
    #[measure(unit = "mm", round)]
    rounded: i16,
    #[measure(unit = "ns", max = 18_446_744_073_709_551_614)]
    ticks: u64,
    #[measure(unit = "in")]
    maybe: Option<f64>,
    #[measure(unit = "in", max = 24)]
    pair: [f64; 2],
    #[measure(unit = "in")]
    many: Vec<f64>,
    #[measure]
    letter: Option<char>,
    #[measure]
    word: &'static str,
    #[measure]
    text: String,
    #[measure]
    note: Option<String>,
    #[measure]
    bytes: Vec<u8>,
}

#[test]
fn a_quantity_keeps_the_unit_it_was_given() {
    let mut rows = Rows::default();
    let () = rows.set_own((12, INCHES));
    assert_eq!((rows.own().to_string(), rows.own_in(FEET)), ("12 in".into(), 1.0));
}

#[test]
fn a_duration_keeps_every_nanosecond_and_refuses_a_negative_time() {
    let mut rows = Rows::default();
    rows.set_wait((1.5, MINUTES)).unwrap();
    assert_eq!(refusal(rows.set_wait((-1, SECONDS))), (OutOfRange, "wait".into()));
    assert_eq!((rows.wait(), rows.wait_in(SECONDS)), (Duration::from_secs(90), 90.0));
    rows.set_by_name("wait", "10000000000.000000001 s").unwrap();
    assert_eq!(rows.wait(), Duration::new(10_000_000_000, 1));
}

#[test]
fn a_duration_in_parts_keeps_every_nanosecond() {
    let mut rows = Rows::default();
    let days = |days: u64, seconds: u64, nanos| Duration::new(days * 86_400 + seconds, nanos);
    for (text, expected) in [
        ("400d 1ns", days(400, 0, 1)),
        ("40000d 1h 1m 1s 1ms 1us 1ns", days(40_000, 3661, 1_001_001)),
        ("P40000DT0.000000007S", days(40_000, 0, 7)),
        ("40000 days, 0:00:01.999999999", days(40_000, 1, 999_999_999)),
        ("2400000:00:00.000000001", days(100_000, 0, 1)),
        ("1y 1ns", days(365, 21_600, 1)),
    ] {
        rows.set_by_name("wait", text).unwrap();
        assert_eq!(rows.wait(), expected, "{text}");
    }
    rows.set_by_name("ticks", "200000d 3ns").unwrap();
    assert_eq!(rows.ticks, 17_280_000_000_000_000_003);
}

#[test]
fn a_default_a_setter_and_round_keep_every_digit_of_a_count() {
    #[derive(Measured)]
    #[measure(default)]
    struct Stamp {
        #[measure(default = "1700000000.000000001 s")]
        at: Duration,
        #[measure(unit = "ns", default = "-1700000000.000000001 s")]
        offset: Option<i64>,
        #[measure(round)]
        serial: u64,
    }
    let mut stamp = Stamp::default();
    assert_eq!(stamp.at, Duration::new(1_700_000_000, 1));
    assert_eq!(stamp.offset, Some(-1_700_000_000_000_000_001));
    stamp.set_at((u64::MAX, NANOSECONDS)).unwrap();
    stamp.set_by_name("serial", "18446744073709551613.5").unwrap();
    assert_eq!((stamp.at, stamp.serial), (Duration::from_nanos(u64::MAX), u64::MAX - 1));
}

#[test]
fn an_f32_reads_back_as_typed_and_overflows_only_in_its_setter() {
    let mut rows = Rows::default();
    rows.set_single((0.1, METERS));
    assert_eq!(rows.single_in(CENTIMETERS), 10.0);
    assert_eq!(refusal(rows.set_by_name("single", "1e39 m")).0, OutOfRange);
    rows.set_single((1e39, METERS));
    assert_eq!(rows.single, f32::INFINITY);
}

#[test]
fn an_integer_refuses_a_loss_unless_it_rounds() {
    let mut rows = Rows::default();
    rows.set_whole((5, INCHES)).unwrap();
    assert_eq!(refusal(rows.set_whole((1, INCHES))).0, Inexact);
    assert_eq!(refusal(rows.set_whole((33, METERS))).0, OutOfRange);
    assert_eq!(refusal(rows.set_rounded((f64::NAN, METERS))).0, OutOfRange);
    rows.set_rounded((-2, INCHES)).unwrap();
    assert_eq!((rows.whole, rows.rounded), (127, -51));
}

#[test]
fn a_64_bit_integer_and_its_bound_are_exact() {
    let mut rows = Rows::default();
    rows.set_by_name("ticks", "18446744073709551614 ns").unwrap();
    assert_eq!(refusal(rows.set_by_name("ticks", "18446744073709551615 ns")).0, OutOfRange);
    assert_eq!(rows.ticks, u64::MAX - 1);
}

#[test]
fn an_option_takes_a_pair_a_quantity_none_or_empty_text() {
    let mut rows = Rows::default();
    rows.set_maybe((1, FEET));
    assert_eq!(rows.maybe_in(INCHES), Some(12.0));
    rows.set_maybe(None);
    assert_eq!(rows.maybe(), None);
    rows.set_maybe(2 * FEET);
    assert_eq!(rows.maybe, Some(24.0));
    rows.set_by_name("maybe", "").unwrap();
    assert_eq!(rows.maybe, None);
}

#[test]
fn a_list_converts_and_checks_each_entry() {
    let mut rows = Rows::default();
    rows.set_pair(([1, 2], FEET)).unwrap();
    assert_eq!(refusal(rows.set_pair(([1, 3], FEET))), (OutOfRange, "pair[1]".into()));
    assert_eq!(rows.pair_in(INCHES), [12.0, 24.0]);
    rows.set_many((vec![1, 2], FEET));
    assert!(rows.many().eq(rows.pair()));
    rows.set_by_name("many", "[1 yd, 6 in]").unwrap();
    assert_eq!((rows.many_in(FEET), rows.len_by_name("many").unwrap()), (vec![3.0, 0.5], 2));
}

#[test]
fn a_type_with_no_unit_is_copied_or_borrowed() {
    let rows = Rows {
        letter: Some('a'),
        word: "b",
        text: "c".into(),
        note: Some("d".into()),
        bytes: vec![5],
        ..Rows::default()
    };
    let got: (Option<char>, &'static str, &str, Option<&str>, &Vec<u8>) =
        (rows.letter(), rows.word(), rows.text(), rows.note(), rows.bytes());
    assert_eq!(got, (Some('a'), "b", "c", Some("d"), &vec![5]));
}

#[test]
fn quantity_alone_marks_a_type_that_is_not_spelled_like_one() {
    type Distance = Length;
    #[derive(Measured)]
    #[measure(from_pairs)]
    struct Trip {
        #[measure(quantity, above = 0, max = "100 mi", default = "5 km", bare = "km")]
        leg: Distance,
    }
    let mut trip = Trip::from_pairs([("leg", "2")]).unwrap();
    assert_eq!(trip.leg_in(METERS), 2000.0);
    assert!(trip.set_leg((161, KILOMETERS)).is_err() && trip.set_leg((0, FEET)).is_err());
    assert_eq!(Trip::LEG.info().kind().unwrap().name(), "length");
}
