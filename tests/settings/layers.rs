//! How files, values and overrides are merged, and which takes priority.

use std::collections::BTreeMap;

use measure::settings::{Loader, Origin};
use measure::{ErrorKind, prelude::*, units::*};
use serde_json::json;

use crate::kiln::*;

#[test]
fn one_layer_gives_what_the_toml_crate_does() {
    assert_eq!(load::<Kiln>(base()), toml::from_str(FILE).unwrap());
}

#[test]
fn each_value_has_the_origin_of_the_last_layer_that_gives_it() {
    let loader = base()
        .text("site.toml", "lining = '3 in'\nvent.open = '5 %'")
        .values("flags", &json!({ "shelves": 4 }))
        .vars("KILN", [("KILN_RAMPS_1_OVER", "1 h")])
        .overrides(["probes.top.depth=5 cm"]);
    let settings = loader.load::<Kiln>().unwrap();
    for (path, origin) in [
        ("peak", "kiln.toml:3:8"),
        ("wall", "site.toml:1:10"),
        ("vent.kind", "kiln.toml:6:8"),
        ("vent.open", "site.toml:2:13"),
        ("shelves", "flags"),
        ("ramps[1].to", "kiln.toml:15:6"),
        ("ramps[1].over", "KILN_RAMPS_1_OVER"),
        ("probes[top].depth", "override `probes.top.depth`"),
        ("hold", "default"),
        ("portal", "default"),
    ] {
        assert_eq!(settings.origin(path).unwrap().to_string(), origin, "{path}");
    }
    for absent in ["ramps[2].to", "probes.low.depth", "portal.user", "vent.flow", "peak.x", "", "["]
    {
        assert_eq!(settings.origin(absent), None, "{absent}");
    }
}

#[test]
fn a_key_its_alias_and_its_old_key_are_one_setting() {
    let wall = |lower, upper| load::<Kiln>(base().text("a", lower).text("b", upper)).wall;
    assert_eq!(wall("wall = '1 mm'", "wall_cm = 7"), 70.0);
    assert_eq!(wall("wall_cm = 7", "lining = '2 mm'"), 2.0);
    let twice = refused::<Kiln>(base().text("a", "wall = '1 mm'\nwall_cm = 7"));
    assert_eq!((paths(&twice), twice.faults()[0].kind()), (vec!["wall_cm"], ErrorKind::Ambiguous));
}

#[test]
fn an_old_key_is_warned_of_with_the_line_to_write() {
    let settings = base().text("old.toml", "wall_cm = 7.5").load::<Kiln>().unwrap();
    let expected =
        "old.toml:1:1: wall_cm: this key is an old one: write `wall = \"7.5 cm\"` instead";
    assert_eq!(warnings(&settings), [expected]);
}

#[test]
fn a_list_under_an_old_key_keeps_its_unit_when_one_entry_is_set() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Saw {
        #[measure(unit = "mm", bare, legacy(key = "stops_in", unit = "in"))]
        stops: Vec<f64>,
    }
    let saw: Saw = load(text("stops_in = [1, 2]").overrides(["stops[0]=5"]));
    assert_eq!(saw.stops, [5.0, 50.8]);
}

#[test]
fn an_invalid_value_that_a_later_layer_replaces_is_no_fault() {
    let loader =
        base().text("a", "peak = 'hot'\nshelves = -1").vars("KILN", [("KILN_SHELVES", "x")]);
    let kiln: Kiln = load(loader.overrides(["peak=700 °C", "shelves=2"]));
    assert_eq!((kiln.peak, kiln.shelves), (700.0, 2));
}

#[test]
fn a_variants_fields_may_come_before_its_name() {
    let kiln: Kiln = load(base().overrides(["vent.flow=1 L/s", "vent.kind=down-draft"]));
    assert_eq!(kiln.vent, Vent::DownDraft { flow: 60.0, fans: 1 });
    let kiln: Kiln = load(base().overrides(["vent=DownDraft", "vent.flow=1 L/s", "vent=closed"]));
    assert_eq!(kiln.vent, Vent::Closed);
    assert_eq!(load::<Kiln>(base().overrides(["vent=damper"])).vent, Vent::Damper { open: 40 });
}

#[test]
fn an_override_that_names_nothing_says_why() {
    for (assignment, kind, message) in [
        ("paek=1 °C", ErrorKind::UnknownField, "did you mean `peak`?"),
        ("vent.flow=1 L/s", ErrorKind::UnknownField, "for `down-draft`, but `damper` is chosen"),
        ("ramps[3].to=1 °C", ErrorKind::UnknownField, "the next one to add is [2]"),
        ("ramps.first.to=1 °C", ErrorKind::UnknownField, "this is a list"),
        ("ramps[0=1", ErrorKind::Syntax, "cannot read"),
        ("peak", ErrorKind::Syntax, "`path=value`"),
        ("=1", ErrorKind::UnknownField, "a key is missing"),
    ] {
        let report = refused::<Kiln>(base().allow_unknown().overrides([assignment]));
        let [fault] = report.faults() else { panic!("{report}") };
        assert!(fault.kind() == kind && fault.message().contains(message), "{fault:?}");
        assert!(matches!(fault.origin(), Origin::Override { .. }));
    }
}

#[test]
fn an_override_takes_a_whole_list_or_table_in_tomls_syntax() {
    let overrides = ["ramps=[{ to = '1 °C' }]", "probes.\"a.b\" = { depth = '1 cm' }", "glazes="];
    let kiln: Kiln = load(base().overrides(overrides));
    assert_eq!((kiln.ramps, kiln.glazes.len()), (vec![Ramp { to: 1.0, over: 30 }], 0));
    assert_eq!((kiln.probes.len(), kiln.probes["a.b"].depth), (2, 1 * CENTIMETERS));
}

#[test]
fn none_clears_an_option_of_anything_but_text() {
    #[derive(Debug, PartialEq, serde::Deserialize)]
    #[serde(rename_all = "lowercase")]
    enum Parity {
        None,
        Even,
    }
    #[derive(Debug, PartialEq, Measured)]
    #[measure(deserialize)]
    struct Port {
        name: Option<String>,
        baud: Option<u32>,
        peer: Option<std::net::IpAddr>,
        parity: Option<Parity>,
        cable: Option<Length>,
    }
    let lower = "name = 'a'\nbaud = 1\npeer = '::1'\nparity = 'even'\ncable = '1 m'";
    let upper = ["name", "baud", "peer", "parity", "cable"].map(|key| format!("{key}=none"));
    let (name, parity) = (Some("none".to_owned()), Some(Parity::None));
    let expected = Port { name, baud: None, peer: None, parity, cable: None };
    assert_eq!(load::<Port>(text(lower).overrides(upper)), expected);
    assert_eq!(load::<Port>(text(lower).overrides(["parity="])).parity, None);
}

#[test]
fn plain_serde_reads_none_in_a_field_with_a_unit() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(tag = "kind")]
    enum Stop {
        Soft {
            #[measure(unit = "mm", default = 1)]
            at: Option<f64>,
            #[measure(unit = "mm")]
            steps: Option<Vec<f64>>,
        },
    }
    let stop = toml::from_str("kind = 'Soft'\nat = 'none'\nsteps = ''");
    assert_eq!(stop, Ok(Stop::Soft { at: None, steps: None }));
    assert_eq!(toml::from_str::<Kiln>(&format!("hold = 'none'\n{FILE}")).unwrap().hold, None);
    assert!(toml::from_str::<Kiln>(&format!("wall = 'none'\n{FILE}")).is_err());
}

#[test]
fn a_null_clears_a_setting_and_a_none_leaves_it_alone() {
    #[derive(Default, serde::Serialize)]
    struct Flags {
        label: Option<String>,
        portal: PortalFlags,
    }
    #[derive(Default, serde::Serialize)]
    struct PortalFlags {
        user: Option<String>,
    }
    assert_eq!(load::<Kiln>(base().values("flags", &Flags::default())), load(base()));
    let nulls = json!({ "hold": null, "ramps": null, "probes": { "top": null } });
    let kiln: Kiln = load(base().values("site.json", &nulls));
    assert_eq!((kiln.hold, kiln.ramps.len(), kiln.probes.len()), (None, 0, 0));
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Studio {
    #[measure(nested, default = Ramp { to: 500.0, over: 90 })]
    warm_up: Ramp,
    #[measure(nested, default = vec![Ramp { to: 1.0, over: 1 }, Ramp { to: 2.0, over: 2 }])]
    ramps: Vec<Ramp>,
    #[measure(nested, default = [("a".to_owned(), Ramp { to: 3.0, over: 3 })].into())]
    named: BTreeMap<String, Ramp>,
}

#[test]
fn a_sections_default_is_its_lowest_layer() {
    let settings = text("warm_up.to = '9 °C'").load::<Studio>().unwrap();
    assert_eq!(settings.get().warm_up, Ramp { to: 9.0, over: 90 });
    assert_eq!(settings.origin("warm_up.over"), Some(Origin::Default));
    assert_eq!(settings.origin("ramps[1].to"), Some(Origin::Default));
}

#[test]
fn a_file_replaces_the_default_of_a_list_or_a_map_and_an_override_edits_it() {
    let filed: Studio = load(text("ramps = [{ to = '9 °C' }]\nnamed.b.to = '9 °C'"));
    assert!(filed.ramps == [Ramp { to: 9.0, over: 30 }] && filed.named.keys().eq(["b"]));
    let edited: Studio = load(Loader::new().overrides(["ramps[1].to=9 °C", "named.a.to=9 °C"]));
    assert_eq!(edited.ramps, [Ramp { to: 1.0, over: 1 }, Ramp { to: 9.0, over: 2 }]);
    assert_eq!(edited.named["a"], Ramp { to: 9.0, over: 3 });
}

#[test]
fn a_structs_serde_default_is_a_layer_for_its_sections() {
    #[derive(Measured)]
    #[measure(serde)]
    #[serde(default)]
    struct Shed {
        ramp: Ramp,
    }
    impl Default for Shed {
        fn default() -> Self {
            Self { ramp: Ramp { to: 7.0, over: 7 } }
        }
    }
    assert_eq!(load::<Shed>(text("ramp.to = '1 °C'")).ramp, Ramp { to: 1.0, over: 7 });
}

#[test]
fn settings_and_reports_can_go_to_other_threads() {
    fn is_shared<T: Send + Sync + 'static>(value: T) -> T {
        std::thread::spawn(|| value).join().unwrap()
    }
    assert_eq!(is_shared(is_shared(base()).load::<Kiln>().unwrap()).get().peak, 1000.0);
    assert_eq!(paths(&is_shared(refused::<Kiln>(Loader::new()))), ["label", "peak"]);
}
