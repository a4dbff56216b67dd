//! `serialize`, `deserialize`, `parser`, `infinite`, `secret`, `into` and `from` in files.

use std::time::Duration;

use measure::{DecimalMark, Parser, Sizes, prelude::*, units::*};
use serde_json::json;

use crate::formats::{assert_round_trip, read, refusal, written};

#[test]
fn a_type_that_is_only_written_needs_only_serialize() {
    #[derive(serde::Serialize)]
    struct Stamp(u8);
    #[derive(Measured)]
    #[measure(serialize)]
    enum Entry<'a, T> {
        Taken {
            by: &'a [T],
            #[measure(unit = "g")]
            mass: u16,
        },
    }
    let entry = Entry::Taken { by: &[Stamp(1)], mass: 5 };
    assert_eq!(written(&entry), json!({ "Taken": { "by": [1], "mass": "5 g" } }));
}

#[test]
fn a_type_that_is_only_read_needs_only_deserialize_and_may_have_its_own_serialize() {
    #[derive(Debug, PartialEq, serde::Deserialize)]
    struct Key(u8);
    #[derive(Debug, PartialEq, Measured)]
    #[measure(deserialize)]
    enum Lease<T> {
        Held {
            key: T,
            #[measure(unit = "h", max = 24)]
            term: u8,
        },
    }
    impl<T> serde::Serialize for Lease<T> {
        fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.serialize_str("hidden")
        }
    }
    let lease: Lease<Key> = read(json!({ "Held": { "key": 1, "term": "1 d" } }));
    assert_eq!((written(&lease), lease), (json!("hidden"), Lease::Held { key: Key(1), term: 24 }));
    assert!(
        refusal::<Lease<Key>>(json!({ "Held": { "key": 1, "term": "2 d" } })).contains("at most")
    );
}

#[test]
fn a_field_reads_back_what_it_wrote_whatever_its_parser() {
    const LOCAL: Parser = Parser::new()
        .decimal_mark(DecimalMark::Comma)
        .sizes(Sizes::Binary)
        .volumes(measure::Volumes::Imperial);
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde, parser = LOCAL)]
    struct Depot {
        #[measure(unit = "m")]
        height: f64,
        #[measure]
        tanks: Vec<Volume>,
        #[measure]
        logs: Vec<Information>,
        #[measure]
        uptime: Duration,
        #[measure(unit = "kg", bare)]
        load: f32,
    }
    let depot: Depot = read(json!({
        "height": "1,125 m", "tanks": ["2 gal", "2 US gal"], "logs": ["1M", "1 MB", "8 kbit"],
        "uptime": "9000000,000000001 s", "load": 1.125,
    }));
    assert_eq!((depot.height, depot.load), (1.125, 1.125));
    assert_eq!(depot.tanks_in(LITERS), [9.09218, 7.570823568]);
    assert_eq!(depot.logs_in(BYTES), [1048576.0, 1e6, 1e3]);
    assert_eq!(depot.uptime, Duration::new(9_000_000, 1));
    assert_round_trip(&depot);
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Horizon {
    #[measure(unit = "km", min = 0, infinite)]
    far: f32,
    #[measure(unit = "s", bare, infinite)]
    until: Option<f64>,
    #[measure(infinite)]
    scores: [f64; 2],
    #[measure(infinite)]
    mass: Mass,
}

#[test]
fn an_infinity_is_text_in_a_text_format_and_comes_back_from_every_format() {
    let horizon = Horizon {
        far: f32::INFINITY,
        until: Some(f64::NEG_INFINITY),
        scores: [0.5, f64::INFINITY],
        mass: f64::INFINITY * KILOGRAMS,
    };
    assert_eq!(
        written(&horizon),
        json!({ "far": "inf", "until": "-inf", "scores": [0.5, "inf"], "mass": "inf kg" })
    );
    assert_round_trip(&horizon);
}

#[test]
fn an_infinity_is_read_as_a_float_too_and_nan_never() {
    let file = "far = inf\nuntil = -inf\nscores = [1, -inf]\nmass = inf";
    let horizon: Horizon = toml::from_str(file).unwrap();
    assert_eq!((horizon.far, horizon.scores), (f32::INFINITY, [1.0, f64::NEG_INFINITY]));
    for (valid, invalid) in [
        ("far = inf", "far = -inf"),
        ("far = inf", "far = 5"),
        ("[1,", "[nan,"),
        ("until = -inf", "until = nan"),
    ] {
        assert!(toml::from_str::<Horizon>(&file.replace(valid, invalid)).is_err(), "{invalid}");
    }
    assert!(serde_json::to_string(&Horizon { scores: [f64::NAN; 2], ..horizon }).is_err());
}

#[test]
fn no_error_of_a_format_shows_a_secret() {
    #[derive(Debug, Measured)]
    #[measure(serde)]
    #[serde(untagged)]
    enum Login {
        Pin {
            #[measure(secret, max = 999)]
            pin: u16,
        },
        Lease {
            #[measure(secret, unit = "s", max = 60)]
            term: Vec<u16>,
        },
    }
    #[derive(Debug, Measured)]
    #[measure(serde)]
    struct Account {
        #[measure(secret, default)]
        name: String,
        #[measure(secret, unit = "m", max = 5, legacy(key = "cm", unit = "cm"), default)]
        depth: f64,
        #[measure(nested)]
        login: Option<Login>,
    }
    for file in [
        json!({ "name": 4711 }),
        json!({ "depth": "4711 m" }),
        json!({ "depth": "4711 kg" }),
        json!({ "depth": 4711 }),
        json!({ "cm": 4711 }),
        json!({ "login": { "pin": 4711 } }),
        json!({ "login": { "pin": "4711" } }),
        json!({ "login": { "term": ["4711 s"] } }),
        json!({ "login": { "term": ["4711 kg"] } }),
    ] {
        let error = refusal::<Account>(file);
        assert!(!error.contains("4711") && !error.contains("47.11"), "{error}");
    }
}

#[test]
fn a_foreign_type_is_stored_as_the_type_that_it_acts_as() {
    #[derive(Debug, PartialEq)]
    struct Grams(u32);
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde, compact)]
    enum Parcel {
        Weighed(
            #[measure(name = "mass", unit = "g", max = "2 kg", via = u32, into = |it: &Grams| it.0, from = Grams)]
             Option<Grams>,
        ),
    }
    let parcel = Parcel::Weighed(Some(Grams(100)));
    assert_eq!(written(&parcel), json!({ "Weighed": "100 g" }));
    assert_eq!(postcard::to_allocvec(&parcel).unwrap(), [0, 1, 100]);
    assert_round_trip(&parcel);
    assert!(refusal::<Parcel>(json!({ "Weighed": "3 kg" })).contains("at most 2 kg"));
}
