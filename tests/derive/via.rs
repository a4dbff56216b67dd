//! The option `via`, which reads and writes a field as another type.

use std::num::{NonZeroU8, NonZeroU32};
use std::panic::{AssertUnwindSafe, catch_unwind};

use measure::ErrorKind::{OutOfRange, Rejected};
use measure::{prelude::*, units::*};

use crate::refusal;

/// A range whose first end must be the lower. Its `TryFrom` error has no `Display`.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Span(f64, f64);

impl From<Span> for [f64; 2] {
    fn from(Span(low, high): Span) -> Self {
        [low, high]
    }
}

impl TryFrom<[f64; 2]> for Span {
    type Error = ();

    fn try_from([low, high]: [f64; 2]) -> Result<Self, ()> {
        assert_ne!(low, 13.0);
        if low <= high { Ok(Self(low, high)) } else { Err(()) }
    }
}

/// A type whose conversions are lossy: `into` drops a field, and `from` clamps its input.
#[derive(Clone, Debug, PartialEq)]
struct Tint {
    levels: [u8; 2],
    name: &'static str,
}

impl From<Tint> for [u8; 2] {
    fn from(tint: Tint) -> Self {
        tint.levels
    }
}

impl From<[u8; 2]> for Tint {
    fn from(levels: [u8; 2]) -> Self {
        Self { levels: levels.map(|level| level.min(100)), name: "" }
    }
}

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(new, from_pairs)]
struct Lamp {
    #[measure(unit = "nm", via = [f64; 2], above = 0, default = [380, "0.75 µm"])]
    band: Span,
    #[measure(via = [u8; 2], max = 100)]
    tint: Tint,
    #[measure(via = u8, default = 3)]
    bulbs: NonZeroU8,
    #[measure(unit = "ms", via = u32, default)]
    flashes: Vec<NonZeroU32>,
}

fn lamp() -> Lamp {
    Lamp { tint: Tint { levels: [10, 20], name: "dawn" }, ..Lamp::new([0, 0]).unwrap() }
}

#[test]
fn the_accessors_are_those_of_the_other_type() {
    let mut lamp = lamp();
    assert_eq!((lamp.band_in(MICROMETERS), lamp.tint(), lamp.bulbs()), ([0.38, 0.75], [10, 20], 3));
    lamp.set_flashes((vec![1, 2], SECONDS)).unwrap();
    lamp.bulbs_mut().update(|bulbs| *bulbs += 1).unwrap();
    assert!(lamp.flashes().eq([1 * SECONDS, 2 * SECONDS]));
    assert_eq!((lamp.flashes[1].get(), lamp.bulbs.get()), (2000, 4));
    assert_eq!(lamp.len_by_name("band"), Ok(2));
}

#[test]
fn the_types_own_refusal_has_its_reason_if_it_gives_one() {
    let mut lamp = lamp();
    let reason = NonZeroU8::try_from(0).unwrap_err().to_string();
    assert!(lamp.set_bulbs(0).unwrap_err().to_string().ends_with(&reason));
    assert_eq!(refusal(lamp.set_flashes((vec![1, 0], SECONDS))), (Rejected, "flashes[1]".into()));
    assert_eq!(refusal(lamp.set_by_name("band[0]", "1 mm")), (Rejected, "band[0]".into()));
    assert_eq!(lamp, self::lamp());
}

#[test]
fn a_bound_holds_before_a_conversion_could_clamp_the_value() {
    let mut lamp = lamp();
    assert_eq!(refusal(lamp.set_tint([150, 0])), (OutOfRange, "tint[0]".into()));
    assert_eq!(refusal(lamp.set_by_name("tint[1]", "150")), (OutOfRange, "tint[1]".into()));
    assert_eq!(refusal(Lamp::from_pairs([("tint[0]", "150"), ("tint[1]", "0")])).0, OutOfRange);
}

#[test]
fn a_write_to_a_part_that_fails_leaves_the_value_exactly_as_it_was() {
    let mut lamp = lamp();
    let edits = [("tint[0]", "1"), ("tint[1]", "2"), ("band[1]", "1 µm"), ("bulbs", "0")];
    assert!(lamp.set_all_by_name(&edits).is_err());
    let panics = [edits[0], edits[2], ("band[0]", "13 nm")];
    assert!(catch_unwind(AssertUnwindSafe(|| lamp.set_all_by_name(&panics))).is_err());
    assert_eq!(lamp, self::lamp());

    lamp.set_all_by_name(&edits[..3]).unwrap();
    assert_eq!((lamp.tint(), lamp.band), ([1, 2], Span(380.0, 1000.0)));
}

#[test]
fn a_foreign_struct_is_reached_through_a_measured_twin() {
    #[derive(Clone, Measured)]
    #[measure(check = |ends| if ends.low <= ends.high { Ok(()) } else { Err("crossed") })]
    struct Ends {
        #[measure(unit = "m", min = 0)]
        low: f64,
        #[measure(unit = "m")]
        high: f64,
    }
    #[derive(Clone, PartialEq, Debug)]
    struct Pair(f64, f64);
    impl From<Pair> for Ends {
        fn from(Pair(low, high): Pair) -> Self {
            Self { low, high }
        }
    }
    impl From<Ends> for Pair {
        fn from(ends: Ends) -> Self {
            Self(ends.low, ends.high)
        }
    }
    #[derive(Measured)]
    struct Lift {
        #[measure(nested, via = Ends)]
        travel: Pair,
    }
    let mut lift = Lift { travel: Pair(0.0, 1.0) };
    lift.set_all_by_name(&[("travel.low", "2 m"), ("travel.high", "300 cm")]).unwrap();
    Lift::TRAVEL.then(Ends::HIGH).set(&mut lift, (4, METERS)).unwrap();
    assert_eq!(refusal(Lift::TRAVEL.then(Ends::LOW).set(&mut lift, (5, METERS))).0, Rejected);
    assert_eq!(refusal(lift.set_by_name("travel.low", "-1 m")), (OutOfRange, "travel.low".into()));
    assert_eq!(lift.travel, Pair(2.0, 4.0));
}
