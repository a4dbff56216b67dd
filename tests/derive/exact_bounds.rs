//! The bounds of an integer or a `Duration` are exact, even where an `f64` would round.

use std::time::Duration;

use measure::ErrorKind::OutOfRange;
use measure::{prelude::*, units::*};

use crate::refusal;

const PEBIBYTE: u64 = 1 << 50;
const YEAR_NS: u64 = 365 * 86_400 * 1_000_000_000;

#[test]
fn an_integer_is_taken_on_its_bound_and_refused_one_past_it() {
    const DISK: Information = Information::new(12.0 * 1024.0, TEBIBYTES);
    const TERM: Duration = Duration::new(40_000_000, 7);
    #[derive(Default, Measured)]
    struct Counts {
        #[measure(unit = "B", max = "12 PiB")]
        binary: u64,
        #[measure(unit = "B", max = DISK)]
        constant: u64,
        #[measure(unit = "B", max = "9007199254740993 B")]
        long: u64,
        #[measure(unit = "B", max = "9007199254740993.5 B")]
        fraction: u64,
        #[measure(unit = NANOSECONDS, quantity = Time, max = "365 day")]
        decimal: u64,
        #[measure(unit = "ns", max = TERM)]
        duration: u64,
        #[measure(max = 1e18)]
        float: u64,
        #[measure(unit = "ns", bare, min = "-365 day", max = 0)]
        negative: i64,
    }
    let mut counts = Counts::default();
    for (field, bound, unit) in [
        ("binary", 12 * PEBIBYTE, "B"),
        ("constant", 12 * PEBIBYTE, "B"),
        ("long", (1 << 53) + 1, "B"),
        ("fraction", (1 << 53) + 1, "B"),
        ("decimal", YEAR_NS, "ns"),
        ("duration", 40_000_000_000_000_007, "ns"),
        ("float", 10_u64.pow(18), ""),
    ] {
        counts.set_by_name(field, &format!("{bound} {unit}")).unwrap();
        let past = counts.set_by_name(field, &format!("{} {unit}", bound + 1));
        assert_eq!(refusal(past), (OutOfRange, field.into()));
    }
    counts.set_by_name("negative", &format!("-{YEAR_NS}")).unwrap();
    assert_eq!(refusal(counts.set_by_name("negative", &format!("-{}", YEAR_NS + 1))).0, OutOfRange);
}

#[test]
fn a_duration_is_taken_on_its_bound_and_refused_a_nanosecond_past_it() {
    const EARLIEST: Duration = Duration::new(50_000_000, 3);
    const LATEST: Time = Time::new(700.0, DAYS);
    #[derive(Measured)]
    struct Terms {
        #[measure(min = "50000000.000000003 s", max = "700 day")]
        text: Duration,
        #[measure(min = EARLIEST, max = LATEST)]
        constant: Duration,
    }
    let mut terms = Terms { text: EARLIEST, constant: EARLIEST };
    let (latest, tick) = (Duration::from_secs(700 * 86_400), Duration::from_nanos(1));
    for field in [Terms::TEXT, Terms::CONSTANT] {
        for (bound, past) in [(EARLIEST, EARLIEST - tick), (latest, latest + tick)] {
            field.set(&mut terms, bound).unwrap();
            assert_eq!(refusal(field.set(&mut terms, past)).0, OutOfRange);
        }
        let error = field.set(&mut terms, EARLIEST - tick).unwrap_err().to_string();
        let words = "50000000.000000002 s is out of range: it must be from 50000000.000000003 s";
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn a_long_bound_is_shown_as_it_was_written() {
    #[derive(Default, Measured)]
    struct Lease {
        #[measure(max = "20000 h")]
        short: Duration,
        #[measure(max = "900000 h")]
        long: Duration,
    }
    for (field, bound) in [("short", "20000 h"), ("long", "900000 h")] {
        let error = Lease::default().set_by_name(field, "1000000 h").unwrap_err().to_string();
        assert_eq!(
            error,
            format!("{field}: 3600000000 s is out of range: it must be at most {bound}")
        );
    }
}
