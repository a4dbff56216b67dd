//! `Duration` and `Time`.

use std::time::Duration;

use measure::{ErrorKind, prelude::*, units::*};

#[test]
fn a_duration_and_a_time_convert_exactly_in_decimal() {
    assert_eq!(Time::from(Duration::from_millis(1100)).to_tuple(), (1.1, SECONDS));
    for (time, nanos) in [
        (1.1 * HOURS, 3_960_000_000_000),
        (0.3 * SECONDS, 300_000_000),
        (1.6 * NANOSECONDS, 2),
        (-0.0 * DAYS, 0),
    ] {
        assert_eq!(Duration::try_from(time), Ok(Duration::from_nanos(nanos)));
    }
}

#[test]
fn a_negative_or_overflowing_time_is_no_duration() {
    for seconds in [-1e-12, -1.0, 2_f64.powi(64), 1e300, f64::INFINITY, f64::NAN] {
        assert_eq!(
            Duration::try_from(seconds * SECONDS).unwrap_err().kind(),
            ErrorKind::OutOfRange,
            "{seconds}"
        );
    }
}

#[test]
fn a_duration_field_takes_units_and_checks() {
    #[derive(Default, Measured)]
    struct Timer {
        #[measure(max = "1 day")]
        wait: Duration,
    }

    let mut timer = Timer::default();
    timer.set_wait((1.5, MINUTES)).unwrap();
    assert_eq!(timer.set_wait((-1, SECONDS)).unwrap_err().kind(), ErrorKind::OutOfRange);
    assert_eq!(timer.set_by_name("wait", "25 h").unwrap_err().kind(), ErrorKind::OutOfRange);
    assert_eq!((timer.wait(), timer.wait_in(HOURS)), (Duration::from_secs(90), 0.025));
}
