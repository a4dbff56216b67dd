//! A stored value loads with nothing lost or rounded, or else is refused.

use std::cell::Cell;
use std::time::Duration;

use measure::{Error, ErrorKind, FieldInfo, Intercept, prelude::*, units::*};
use serde_json::json;

use crate::formats::*;

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Clock {
    #[measure(unit = "ns", default)]
    ticks: u64,
    #[measure(default)]
    at: Duration,
}

#[test]
fn a_pair_keeps_every_digit_of_its_number() {
    let clock: Clock =
        read(json!({ "ticks": [u64::MAX, "ns"], "at": [9_007_199_254_740_993_u64, "us"] }));
    assert_eq!(clock, Clock { ticks: u64::MAX, at: Duration::new(9_007_199_254, 740_993_000) });
    let clock: Clock =
        read(json!({ "ticks": [1_700_000_000.000_01, "s"], "at": [1_700_000_000.000_01, "s"] }));
    assert_eq!(
        clock,
        Clock { ticks: 1_700_000_000_000_010_000, at: Duration::new(1_700_000_000, 10_000) }
    );
}

#[test]
fn a_setter_takes_a_float_for_the_decimal_that_it_was_typed_as() {
    let mut clock: Clock = read(json!({}));
    clock.set_at((1_700_000_000.000_01, SECONDS)).unwrap();
    assert_eq!(clock.at, Duration::new(1_700_000_000, 10_000));
}

#[test]
fn a_count_is_refused_and_not_rounded_on_its_way_through_with() {
    struct Watch;
    impl Intercept<Time> for Watch {
        fn write(&self, _: &FieldInfo, time: Time) -> Result<Time, Error> {
            Ok(time)
        }
    }
    #[derive(Debug, Default, Measured)]
    #[measure(serde)]
    struct Watched {
        #[measure(unit = "ns", with = Watch)]
        ticks: u64,
    }
    let (mut watched, text) = (Watched::default(), "1700000000.000000001 s");
    assert_eq!(watched.set_by_name("ticks", text).unwrap_err().kind(), ErrorKind::Inexact);
    assert!(refusal::<Watched>(json!({ "ticks": text })).contains("more digits"));
    watched.set_by_name("ticks", "1700000000 s").unwrap();
    assert_eq!(watched.ticks, 1_700_000_000_000_000_000);
}

#[test]
fn a_pair_with_more_after_it_is_refused() {
    for file in ["at = [1, 'h', 30, 'min']", "ticks = [1, 's', 0]"] {
        let error = toml::from_str::<Clock>(file).unwrap_err();
        assert!(error.message().contains("more than a number and a unit"), "{error}");
    }
    let file: std::collections::BTreeMap<String, toml::Value> =
        toml::from_str("a = [5, 'ft', 3]").unwrap();
    assert!(file["a"].clone().try_into::<Length>().is_err());
}

#[test]
fn a_number_loads_from_the_map_that_serde_json_may_make_of_it() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Axis {
        #[measure(unit = "mm", bare)]
        travel: f64,
        #[measure(unit = "B", bare)]
        buffer: u64,
        #[measure]
        pitch: Length,
    }
    // This is what `arbitrary_precision` hands over. Turning it on would change it for every test.
    let number = |text: &str| json!({ "$serde_json::private::Number": text });
    let file = |travel| json!({ "travel": travel, "buffer": number("18446744073709551615"), "pitch": [number("0.5"), "in"] });
    let axis: Axis = read(file(number("2.5")));
    assert_eq!((axis.travel, axis.buffer, axis.pitch), (2.5, u64::MAX, 0.5 * INCHES));
    for refused in [number("1e999"), number("2 mm"), json!({}), json!({ "mm": "2" })] {
        assert!(serde_json::from_value::<Axis>(file(refused)).is_err());
    }
}

#[test]
fn a_plain_number_is_a_ratio_only_in_serde_and_only_with_no_unit() {
    #[derive(Debug, Default, Measured)]
    #[measure(serde)]
    #[serde(default)]
    struct Fan {
        #[measure]
        duties: Vec<Option<Ratio>>,
        #[measure]
        slip: Ratio,
        #[measure(unit = "%")]
        load: f64,
    }
    let mut fan: Fan = read(json!({ "duties": [0.25, null, 1] }));
    assert_eq!(fan.duties, [Some(25 * PERCENT), None, Some(100 * PERCENT)]);
    assert_eq!(read::<Ratio>(json!(0.25)), 25 * PERCENT);
    assert!(refusal::<Fan>(json!({ "load": 45 })).contains("no unit"));
    assert!(refusal::<AnyQuantity>(json!(45)).contains("no unit"));
    assert_eq!(
        fan.set_value_by_name("slip", &0.5.into()).unwrap_err().kind(),
        ErrorKind::MissingUnit
    );
}

#[test]
fn a_field_in_a_users_unit_comes_back_equal() {
    measure::unit! {
        HANDS: Length ["hh", "hand", "hands"] = 4 * INCHES;
    }
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Horse {
        #[measure(unit = HANDS, quantity = Length)]
        heights: Vec<f64>,
        #[measure(unit = HANDS, quantity = Length)]
        reach: f32,
    }
    assert_round_trip(&Horse {
        heights: (1..200).map(|n| f64::from(n) / 7.0).collect(),
        reach: 1.0 / 7.0,
    });
    assert_eq!(written(&Horse { heights: vec![], reach: 15.0 })["reach"], "1.524 m");
}

#[test]
fn a_list_of_one_empty_entry_reads_back_from_its_text() {
    #[derive(Debug, Default, PartialEq, Measured)]
    struct Grid {
        #[measure]
        rows: Vec<Vec<Option<Length>>>,
        #[measure(unit = "m")]
        only: [Option<f64>; 1],
    }
    let grid = Grid { rows: vec![vec![None], vec![], vec![None, None]], only: [None] };
    let mut copy = Grid { only: [Some(1.0)], ..Grid::default() };
    for field in ["rows", "only"] {
        copy.set_by_name(field, &grid.get_by_name(field).unwrap().to_string()).unwrap();
    }
    assert_eq!(copy, grid);
}

#[test]
fn what_is_renamed_one_way_keeps_its_name_the_other_way() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(tag = "type", rename(deserialize = "Old"), rename_all = "UPPERCASE")]
    struct Beam {
        #[measure(name = "span", unit = "m")]
        #[serde(rename(serialize = "l"))]
        len: f64,
        #[measure(name = "count")]
        #[serde(rename(deserialize = "k"))]
        n: u8,
    }
    let beam = Beam { len: 2.0, n: 3 };
    assert_eq!(written(&beam), json!({ "type": "Beam", "l": "2 m", "COUNT": 3 }));
    for key in ["SPAN", "LEN"] {
        assert_eq!(read::<Beam>(json!({ key: "2 m", "k": 3 })), beam);
    }
}

thread_local!(static CHECKS: Cell<usize> = const { Cell::new(0) });

#[derive(Measured)]
#[measure(serde, from_pairs, check = Self::count)]
struct Branch {
    #[measure(nested, default)]
    twigs: Vec<Self>,
    #[measure(max = 9, default)]
    buds: u8,
}

impl Branch {
    fn count(&self) -> Result<(), &'static str> {
        CHECKS.set(CHECKS.get() + 1);
        Ok(())
    }
}

#[test]
fn each_nested_struct_is_checked_once_as_it_is_loaded_or_built() {
    let file = (0..30).fold(json!({}), |inner, _| json!({ "twigs": [inner] }));
    read::<Branch>(file);
    assert_eq!(CHECKS.replace(0), 31);
    Branch::from_pairs([("twigs[0].".repeat(30) + "buds", "1")]).unwrap();
    assert_eq!(CHECKS.get(), 31);
}

#[test]
fn the_parent_validates_a_nested_value_that_did_not_validate_itself() {
    fn overgrown() -> Branch {
        Branch { twigs: vec![], buds: 10 }
    }
    #[derive(Measured)]
    #[measure(serde)]
    struct Tree {
        #[measure(nested)]
        #[serde(default = "overgrown")]
        trunk: Branch,
    }
    assert_eq!(read::<Tree>(json!({ "trunk": {} })).trunk.buds, 0);
    assert!(refusal::<Tree>(json!({})).starts_with("trunk.buds: 10 is out of range"));
}
