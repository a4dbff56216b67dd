//! Each shape of type that `#[measure(serde)]` supports, loaded from files, variables and
//! overrides.

use std::collections::BTreeMap;
use std::net::Ipv4Addr;

use measure::settings::Loader;
use measure::{ErrorKind, prelude::*};

use crate::kiln::*;
use crate::plant::*;

fn plant(layers: &[&str], overrides: &[&str]) -> Loader {
    let loader =
        layers.iter().fold(text("name = 'a'"), |loader, layer| loader.text("layer", layer));
    loader.overrides(overrides)
}

#[test]
fn an_externally_tagged_enum_merges_within_its_variant() {
    let drive = |layers: &[&str], overrides: &[&str]| load::<Plant>(plant(layers, overrides)).drive;
    let belt = "drive.belt = { width = '1 cm', teeth = 9 }";
    assert_eq!(drive(&[belt, "drive.belt.teeth = 8"], &[]), Drive::Belt { width: 10.0, teeth: 8 });
    assert_eq!(drive(&[belt], &["drive.teeth=7"]), Drive::Belt { width: 10.0, teeth: 7 });
    assert_eq!(drive(&[belt, "drive.gears = [1, 2]"], &[]), Drive::Gears(1, 2));
    assert_eq!(drive(&[belt], &["drive=direct"]), Drive::Direct);
    assert_eq!(
        drive(&[], &["drive.width=1 m", "drive=belt"]),
        Drive::Belt { width: 1000.0, teeth: 20 }
    );
    let by_variable = plant(&[], &[]).vars("P", [("P_DRIVE_BELT_WIDTH", "2 mm")]);
    assert_eq!(load::<Plant>(by_variable).drive, Drive::Belt { width: 2.0, teeth: 20 });
}

#[test]
fn an_adjacently_tagged_enum_drops_the_content_of_another_variant() {
    let feed = |layers: &[&str], overrides: &[&str]| load::<Plant>(plant(layers, overrides)).feed;
    let screw = "feed = { by = 'screw', with = { pitch = '2 mm' } }";
    assert_eq!(feed(&[screw, "feed.with.pitch = '3 mm'"], &[]), Feed::Screw { pitch: 3.0 });
    assert_eq!(feed(&[screw], &["feed.pitch=4 mm"]), Feed::Screw { pitch: 4.0 });
    assert_eq!(feed(&[screw], &["feed.with=7", "feed=batch"]), Feed::Batch(7));
    assert_eq!(feed(&[screw, "feed.by = 'hand'"], &[]), Feed::Hand);
}

#[test]
fn an_untagged_enum_merges_only_parts_of_one_variant() {
    let limit = |layers: &[&str], overrides: &[&str]| load::<Plant>(plant(layers, overrides)).limit;
    let window = "limit = { low = '1 bar', high = '2 bar' }";
    assert_eq!(
        limit(&[window, "limit.high = '3 bar'"], &[]),
        Limit::Window { low: 1.0, high: 3.0 }
    );
    assert_eq!(limit(&[window, "limit.runs = 5"], &[]), Limit::Count { runs: 5 });
    assert_eq!(limit(&[window], &["limit=4 bar"]), Limit::Fixed(4.0));
    assert_eq!(
        limit(&[], &["limit.low=1 bar", "limit.high=5 bar"]),
        Limit::Window { low: 1.0, high: 5.0 }
    );
    assert_eq!(
        limit(&["limit.low = '1 bar'", "limit.high = '6 bar'"], &[]),
        Limit::Window { low: 1.0, high: 6.0 }
    );
}

#[test]
fn each_fault_in_each_kind_of_enum_has_its_own_path() {
    let file = "drive.belt = { width = '1 kg', teeth = 999, colour = 1 }
        feed = { by = 'screw', with = { pitch = '0 mm' } }
        limit = { low = '-1 bar', high = '99 bar' }";
    let report = refused::<Plant>(plant(&[file], &[]));
    let expected = [
        "drive.belt.width",
        "drive.belt.teeth",
        "drive.belt.colour",
        "feed.with.pitch",
        "limit.low",
        "limit.high",
    ];
    assert_eq!(paths(&report), expected);
    for (file, path, message) in [
        ("drive = 'blet'", "drive", "did you mean `belt`?"),
        ("drive.blet = {}", "drive", "did you mean `belt`?"),
        ("feed.by = 'srew'", "feed.by", "did you mean `screw`?"),
        ("feed.by = 'screw'", "feed.with", "a value is needed"),
        ("limit = '99 bar'", "limit", "out of range"),
        ("limit = true", "limit", "did not match any variant"),
        ("limit.low = '1 bar'", "limit.high", "a value is needed"),
    ] {
        let report = refused::<Plant>(plant(&[file], &[]));
        assert!(paths(&report) == [path] && report.to_string().contains(message), "{report}");
    }
}

#[test]
fn flattened_fields_are_settings_like_any_other() {
    let loader = plant(&["floor = 1"], &["site.hall=007"]).vars("P", [("P_FLOOR", "2")]);
    assert_eq!(load::<Plant>(loader).site, Site { hall: "007".into(), floor: 2 });
    assert_eq!(paths(&refused::<Plant>(plant(&["flor = 1\nfloor = 99"], &[]))), ["flor", "floor"]);
}

#[test]
fn another_variant_of_a_flattened_enum_replaces_only_its_own_keys() {
    let lower = "floor = 3\nmode = 'timed'\nperiod = '5 s'";
    let plant: Plant = load(plant(&[lower, "mode = 'manual'"], &[]));
    assert_eq!((plant.mode, plant.site.floor), (Some(Mode::Manual), 3));
}

#[test]
fn a_fault_in_a_flattened_option_is_reported_once() {
    assert_eq!(load::<Plant>(plant(&[], &[])).mode, None);
    for (file, expected) in [
        ("mode = 'timed'\nperiod = '5 kg'", &["period"][..]),
        ("mode = 'timed'\nfloor = 99", &["period", "floor"]),
        ("period = '5 s'", &["mode"]),
    ] {
        assert_eq!(paths(&refused::<Plant>(plant(&[file], &[]))), expected);
    }
}

#[test]
fn via_newtypes_boxes_and_keys_of_any_type_are_seen_through() {
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct Level(u8);
    impl From<Level> for u8 {
        fn from(level: Level) -> Self {
            level.0
        }
    }
    impl From<u8> for Level {
        fn from(level: u8) -> Self {
            Self(level)
        }
    }
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Depth(#[measure(name = "depth", unit = "m", max = 9)] f64);
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Well {
        #[measure(via = u8, max = 9)]
        level: Level,
        #[measure(nested)]
        depth: Box<Depth>,
        #[measure(nested)]
        hosts: BTreeMap<Ipv4Addr, Ramp>,
        slots: BTreeMap<u8, bool>,
        #[measure(nested)]
        next: Option<Box<Well>>,
    }
    let file = "depth = '1 m'\nhosts.'10.0.0.1'.to = '1 °C'\nslots = {}";
    let pairs = [("W_LEVEL", "3"), ("W_HOSTS_10_0_0_1_OVER", "1 h"), ("W_SLOTS_4", "on")];
    let well: Well = load(text(file).vars("W", pairs));
    assert_eq!(
        (well.level, well.hosts[&[10, 0, 0, 1].into()].over, well.slots[&4]),
        (Level(3), 60, true)
    );
    let report = refused::<Well>(text(file).overrides(["level=10", "depth=10 m", "next.level=1"]));
    assert_eq!(paths(&report), ["level", "depth", "next.depth", "next.hosts", "next.slots"]);
    assert_eq!(report.faults()[1].kind(), ErrorKind::OutOfRange);
}

#[test]
fn a_generic_type_and_a_field_with_its_own_reader_load() {
    fn doubled<'de, D: serde::Deserializer<'de>>(input: D) -> Result<u8, D::Error> {
        <u8 as serde::Deserialize>::deserialize(input).map(|half| half.saturating_mul(2))
    }
    #[derive(Measured)]
    #[measure(serde)]
    struct Wrapped<T> {
        inner: T,
        #[measure(max = 10)]
        #[serde(deserialize_with = "doubled")]
        even: u8,
    }
    let loader = |even| Loader::new().vars("W", [("W_INNER_TO", "1 °C"), ("W_EVEN", even)]);
    let wrapped: Wrapped<Ramp> = load(loader("5"));
    assert_eq!((wrapped.inner.to, wrapped.even), (1.0, 10));
    assert_eq!(paths(&refused::<Wrapped<Ramp>>(loader("6"))), ["even"]);
}

#[test]
fn a_key_that_is_written_and_never_read_is_not_unknown() {
    #[derive(Default, Measured)]
    #[measure(serde)]
    #[serde(tag = "format")]
    struct Stamp {
        count: u8,
        #[serde(skip_deserializing)]
        version: u8,
    }
    let written = toml::to_string(&Stamp { count: 1, version: 2 }).unwrap();
    let stamp: Stamp = load(text(&written));
    assert_eq!((stamp.count, stamp.version), (1, 0));
}

#[test]
fn a_variable_adds_a_key_that_is_a_variant() {
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord, serde::Deserialize)]
    enum Side {
        FarLeft,
    }
    #[derive(Measured)]
    #[measure(deserialize)]
    struct Sides {
        ramps: BTreeMap<Side, Ramp>,
    }
    let sides: Sides = load(Loader::new().vars("S", [("S_RAMPS_FAR_LEFT_TO", "1 °C")]));
    assert_eq!(sides.ramps[&Side::FarLeft].to, 1.0);
}

#[test]
fn a_flattened_map_or_an_unknown_variant_takes_any_key() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(tag = "kind")]
    enum Part {
        Bolt,
        #[serde(other)]
        Newer,
    }
    #[derive(Measured)]
    #[measure(serde)]
    struct Bin {
        part: Part,
        #[serde(flatten)]
        sizes: BTreeMap<String, Length>,
    }
    let file = "part = { kind = 'Rivet', head = 1 }\nwidth = '1 m'";
    let bin: Bin = load(text(file).vars("B", [("B_LID_GAP", "1 mm")]));
    assert!(bin.part == Part::Newer && bin.sizes.keys().eq(["lid_gap", "width"]));
    assert_eq!(paths(&refused::<Bin>(text(file).overrides(["depth=1 kg"]))), ["depth"]);
}
