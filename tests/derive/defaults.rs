//! Defaults, and the constructors that use them.

use std::time::Duration;

use measure::ErrorKind::{Ambiguous, MissingField, UnknownField};
use measure::{Value, prelude::*, units::*};

use crate::refusal;

#[derive(Debug, Measured, PartialEq)]
#[measure(new, default, from_pairs)]
struct Forms {
    #[measure(default)]
    standard: u8,
    #[measure(default = -2)]
    number: f64,
    #[measure(unit = "in", default = "1 ft")]
    text: u8,
    #[measure(unit = "in", default = 2 * FEET)]
    expression: f32,
    #[measure(default = "1.5 min")]
    wait: Duration,
    #[measure(unit = "in", default = Some("1 yd"))]
    maybe: Option<f64>,
    #[measure(unit = "in", default = ["1 ft"; 2])]
    pair: [f64; 2],
    #[measure(default = vec![1, 2])]
    list: Vec<u8>,
    #[measure(default = "oak")]
    wood: String,
    #[measure(default = u64::MAX)]
    large: u64,
}

#[test]
fn every_constructor_uses_defaults_of_every_form() {
    let expected = Forms {
        standard: 0,
        number: -2.0,
        text: 12,
        expression: 24.0,
        wait: Duration::from_secs(90),
        maybe: Some(36.0),
        pair: [12.0; 2],
        list: vec![1, 2],
        wood: "oak".into(),
        large: u64::MAX,
    };
    assert_eq!(Forms::new().unwrap(), expected);
    assert_eq!(Forms::default(), expected);
    assert_eq!(Forms::from_pairs([("standard", "0")]).unwrap(), expected);
    assert_eq!(Forms::TEXT.info().default_value(), Some(Value::from(1 * FEET)));
}

#[test]
#[should_panic(expected = "legs: 0 is out of range")]
fn an_invalid_default_panics_naming_the_field() {
    #[derive(Measured)]
    #[measure(default)]
    struct Stool {
        #[measure(min = u8::BITS)]
        legs: u32,
    }
    Stool::default();
}

#[derive(Measured)]
#[measure(from_pairs)]
struct Shop {
    #[measure(readonly)]
    id: u8,
    #[measure(nested)]
    front: Forms,
    #[measure(nested)]
    back: Option<Box<Forms>>,
    #[measure(nested)]
    rest: Vec<Forms>,
}

#[test]
fn pairs_build_nested_fields_in_any_order() {
    let pairs =
        [("rest[1].text", "2 in"), ("id", "7"), ("back.wood", "ash"), ("rest[0].text", "1 in")];
    let shop = Shop::from_pairs(pairs).unwrap();
    assert_eq!((shop.id, shop.front.text, shop.rest[0].text, shop.rest[1].text), (7, 12, 1, 2));
    assert_eq!(shop.back.unwrap().wood(), "ash");
}

#[test]
fn pairs_that_are_missing_unknown_or_repeated_are_refused() {
    let refused = |second| refusal(Shop::from_pairs([("id", "1"), second]));
    assert_eq!(refused(("id", "2")), (Ambiguous, "id".into()));
    assert_eq!(refused(("front.nothing", "2")).0, UnknownField);
    assert_eq!(refused(("rest[1].standard", "2")), (MissingField, "rest[0]".into()));
    assert_eq!(refusal(Shop::from_pairs([("front.standard", "1")])), (MissingField, "id".into()));
}

#[test]
fn from_pairs_gives_an_unmarked_field_the_default_of_its_own_type() {
    #[derive(Debug, Measured, PartialEq)]
    #[measure(from_pairs)]
    struct Tire {
        #[measure]
        rim: u8,
        punctures: u32,
    }
    impl Default for Tire {
        fn default() -> Self {
            Self { rim: 14, punctures: 7 }
        }
    }
    assert_eq!(Tire::from_pairs([("rim", "16")]), Ok(Tire { rim: 16, punctures: 0 }));
    assert_eq!(refusal(Tire::from_pairs([("rim", "16"), ("punctures", "1")])).0, UnknownField);
}

#[test]
fn a_variant_whose_unmarked_field_has_no_default_cannot_be_built_from_pairs() {
    #[derive(Debug, PartialEq)]
    struct Socket;
    #[derive(Debug, Measured, PartialEq)]
    #[measure(from_pairs)]
    enum Peer {
        Idle { retries: u8 },
        Connected { socket: Socket },
    }
    assert_eq!(Peer::from_pairs([("", "idle")]), Ok(Peer::Idle { retries: 0 }));
    assert_eq!(refusal(Peer::from_pairs([("", "connected")])), (MissingField, "socket".into()));
}

#[test]
fn new_takes_the_fields_without_a_default_in_order() {
    // The `allow` has to reach `new`, or Clippy fails here.
    #[derive(Measured)]
    #[measure(new)]
    #[allow(clippy::too_many_arguments)]
    struct Long(u8, #[measure(name = "skipped", default = 9)] u8, u8, u8, u8, u8, u8, u8, u8);
    let Long(a, b, c, d, e, f, g, h, i) = Long::new(1, 2, 3, 4, 5, 6, 7, 8);
    assert_eq!([a, b, c, d, e, f, g, h, i], [1, 9, 2, 3, 4, 5, 6, 7, 8]);
}

#[test]
fn a_whole_number_is_the_default_of_an_alias_of_any_number() {
    type Real = f32;
    type Count = u64;
    #[derive(Measured)]
    #[measure(default)]
    struct Aliases {
        #[measure(unit = "Hz", default = 5_000_000_000)]
        clock: Real,
        #[measure(default = -2)]
        offset: Real,
        #[measure(min = 1, default = [3, 4])]
        gains: [Real; 2],
        #[measure(default = 9_007_199_254_740_993)]
        seed: Option<Count>,
    }
    let Aliases { clock, offset, gains, seed } = Aliases::default();
    assert_eq!((clock, offset, gains, seed), (5e9, -2.0, [3.0, 4.0], Some((1 << 53) + 1)));
}
