//! Fields with units in deserializers that have quirks: CBOR, RON, csv and envy.

use std::borrow::Cow;
use std::time::Duration;

use measure::{prelude::*, units::*};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::formats::{assert_round_trip, cbor, read, refusal, written};

fn from_cbor<T: DeserializeOwned>(value: &impl Serialize) -> Option<T> {
    ciborium::from_reader(&*cbor(value)).ok()
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Drill {
    #[measure(unit = "mm", legacy(key = "bits_in", unit = "in"))]
    bits: Vec<f64>,
    #[measure(default)]
    rest: Duration,
}

#[test]
fn cbor_takes_each_form_that_json_takes() {
    for file in [
        json!({ "bits": ["1 in"] }),
        json!({ "bits": [[1, "in"]] }),
        json!({ "bits": [[1.0, "in"]], "rest": { "secs": 0, "nanos": 0 } }),
        json!({ "bits_in": [1] }),
    ] {
        let drill = Drill { bits: vec![25.4], rest: Duration::ZERO };
        assert_eq!(from_cbor::<Drill>(&file).as_ref(), Some(&drill), "{file}");
        assert_eq!(read::<Drill>(file), drill);
    }
    for file in [
        json!({ "bits": [], "bits_in": "x" }),
        json!({ "bits": [1] }),
        json!({ "bits": [[1, "in", 2]] }),
    ] {
        assert_eq!(from_cbor::<Drill>(&file), None, "{file}");
        refusal::<Drill>(file);
    }
}

#[test]
fn a_duration_reads_the_form_that_serde_gave_it() {
    let rest = Duration::new(86_400_000, 1);
    let file = json!({ "bits": [], "rest": rest });
    assert_eq!(read::<Drill>(file.clone()).rest, rest);
    assert_eq!(toml::from_str::<Drill>(&toml::to_string(&file).unwrap()).unwrap().rest, rest);
    assert!(refusal::<Drill>(json!({ "bits": [], "rest": { "secs": 1 } })).contains("nanos"));
}

#[test]
fn envy_splits_a_list_under_any_key() {
    for (key, text) in [("BITS", "1 in,2 in"), ("BITS_IN", "1,2")] {
        let drill: Drill = envy::from_iter([(key.to_owned(), text.to_owned())]).unwrap();
        assert_eq!(drill.bits, [25.4, 50.8], "{key}");
    }
}

#[test]
fn a_missing_key_is_serdes_own_error() {
    let error = envy::from_iter::<_, Drill>([]).unwrap_err();
    assert_eq!(error, envy::Error::MissingValue("bits"));
}

#[test]
fn a_row_of_the_csv_crate_with_no_header_gives_each_field_its_own_columns() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Hole {
        #[measure(unit = "mm")]
        at: [f64; 2],
        #[measure(unit = "mm", bare, legacy(key = "depth_in", unit = "in"))]
        depth: f64,
        tool: u8,
    }
    let rows = &b"1 cm,2 mm,3,4"[..];
    let hole = csv::ReaderBuilder::new().has_headers(false).from_reader(rows).deserialize().next();
    assert_eq!(hole.unwrap().ok(), Some(Hole { at: [10.0, 2.0], depth: 3.0, tool: 4 }));
}

#[test]
fn a_unit_struct_is_written_as_serde_writes_it_and_its_older_form_opens() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Idle;
    #[derive(Serialize)]
    #[serde(rename = "Idle")]
    struct Plain;
    assert_eq!((written(&Idle), cbor(&Idle)), (written(&Plain), cbor(&Plain)));
    assert_eq!(ron::from_str(&ron::to_string(&Plain).unwrap()), Ok(Idle));
    for file in [json!(null), json!({}), json!([])] {
        assert_eq!((from_cbor(&file), read(file.clone())), (Some(Idle), Idle), "{file}");
        assert_eq!(
            rmp_serde::from_slice(&rmp_serde::to_vec(&file).unwrap()).ok(),
            Some(Idle),
            "{file}"
        );
    }
    assert!(refusal::<Idle>(json!(1)).contains("expected unit struct Idle"));
}

#[test]
fn a_ratio_comes_back_whatever_unit_its_plain_numbers_are_in() {
    measure::unit! { EIGHTHS: Ratio ["eth", "eighth", "eighths"] = 12.5 * PERCENT; }
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Valve {
        #[measure(bare = "%")]
        open: Ratio,
        #[measure(unit = EIGHTHS, quantity = Ratio)]
        steps: u8,
        #[measure(unit = EIGHTHS, quantity = Ratio, bare)]
        trim: f32,
    }
    for open in [0.25, 1.0 / 3.0, 0.07, 1e-320] {
        let valve = Valve { open: (open * METERS) / (1 * METERS), steps: 3, trim: 0.5 };
        for (format, copy) in crate::formats::copies_via_keyed_formats(&valve)
            .into_iter()
            .chain(crate::formats::copies_via_positional_formats(&valve))
        {
            assert_eq!(copy, valve, "in {format}");
        }
    }
    assert_round_trip(&Valve { open: 45 * PERCENT, steps: 8, trim: 1.0 });
}

#[test]
fn text_is_borrowed_through_an_untagged_enum() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(untagged)]
    enum Label<'a> {
        Sized(#[measure(name = "size")] Length),
        Named {
            #[measure]
            #[serde(borrow)]
            name: Cow<'a, str>,
        },
        Plain(&'a str),
    }
    let load = |text| Label::deserialize(&mut serde_json::Deserializer::from_str(text)).unwrap();
    assert!(matches!(load(r#"{"name":"a"}"#), Label::Named { name: Cow::Borrowed("a") }));
    assert_eq!([load(r#""a""#), load(r#""2 m""#)], [Label::Plain("a"), Label::Sized(2 * METERS)]);
}
