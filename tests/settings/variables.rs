//! How environment variables are matched to settings, and how their values are parsed.

use std::collections::BTreeMap;

use measure::settings::Loader;
use measure::{ErrorKind, prelude::*, units::*};

use crate::kiln::*;

fn with(pairs: &[(&str, &str)]) -> Loader {
    base().vars("KILN", pairs.iter().copied())
}

#[test]
fn the_text_is_read_as_the_type_of_its_setting() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(rename_all = "camelCase")]
    struct Pump {
        serial_number: String,
        is_on: bool,
        mask: u32,
        gain: f64,
        ports: Vec<u16>,
        names: Vec<String>,
        #[measure(unit = "mm")]
        bores: [f64; 2],
        #[serde(rename = "maxHTTPSize")]
        size: u8,
    }
    let pairs = [
        ("P_SERIAL_NUMBER", "007"),
        ("P_IS_ON", "yes"),
        ("P_MASK", "0xFF"),
        ("P_GAIN", "2"),
        ("P_PORTS", "80,443"),
        ("P_NAMES", "1, true"),
        ("P_BORES", "1,5 mm, 1 in"),
        ("P_MAX_HTTP_SIZE", "08"),
    ];
    let expected = Pump {
        serial_number: "007".into(),
        is_on: true,
        mask: 255,
        gain: 2.0,
        ports: vec![80, 443],
        names: vec!["1".into(), "true".into()],
        bores: [1.5, 25.4],
        size: 8,
    };
    assert_eq!(load::<Pump>(Loader::new().vars("P", pairs)), expected);
}

#[test]
fn a_name_is_matched_with_the_present_keys_of_a_map() {
    let loader = base().text("a", "probes.'Back Wall'.depth = '1 cm'");
    let pairs = [("KILN_PROBES_BACK_WALL_DEPTH", "2 cm"), ("KILN_PROBES_LOW_LEFT_DEPTH", "3 cm")];
    let probes = load::<Kiln>(loader.vars("KILN", pairs)).probes;
    let depths: Vec<_> = probes.iter().map(|(key, probe)| (&**key, probe.depth)).collect();
    assert_eq!(
        depths,
        [("Back Wall", 2 * CENTIMETERS), ("low_left", 3 * CENTIMETERS), ("top", 4 * INCHES)]
    );
}

#[test]
fn entries_are_added_in_the_order_of_their_numbers() {
    let pairs =
        (2..12).rev().map(|index| (format!("KILN_RAMPS_{index}_TO"), format!("{index} °C")));
    let ramps = load::<Kiln>(base().vars("KILN", pairs)).ramps;
    assert!(ramps[2..].iter().map(|ramp| ramp.to as u8).eq(2..12));
}

#[test]
fn a_name_that_fits_nothing_is_a_warning_with_the_nearest() {
    let settings = with(&[
        ("KILN_PAEK", "1"),
        ("KILN_PROBES_TOP_DEPHT", "1"),
        ("KILN_VENT_FLOW", "1 L/s"),
        ("KILN_VNET_OPEN", "1"),
        ("KILNS", "1"),
        ("KILN_", "1"),
    ]);
    assert_eq!(
        warnings(&settings.load::<Kiln>().unwrap()),
        [
            "KILN_PAEK: this variable matches no setting, so it is ignored: did you mean KILN_PEAK?",
            "KILN_PROBES_TOP_DEPHT: this variable matches no setting, so it is ignored: did you mean KILN_PROBES_TOP_DEPTH?",
            "KILN_VENT_FLOW: vent.flow: this setting is for `down-draft`, but `damper` is chosen, so the variable is ignored",
            "KILN_VNET_OPEN: this variable matches no setting, so it is ignored: did you mean KILN_VENT_OPEN?",
        ]
    );
}

#[test]
fn two_names_for_one_setting_must_agree() {
    let report = refused::<Kiln>(with(&[("KILN_VENT_OPEN", "1 %"), ("KILN_VENT__OPEN", "2 %")]));
    assert_eq!(
        (paths(&report), report.faults()[0].kind()),
        (vec!["vent.open"], ErrorKind::Ambiguous)
    );
}

#[test]
fn a_name_that_matches_two_settings_sets_the_less_nested_one() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Shed {
        #[measure(nested, default = Ramp { to: 1.0, over: 1 })]
        ramp: Ramp,
        #[measure(unit = "°C", default = 2)]
        ramp_to: f32,
    }
    let loader = Loader::new().vars("S", [("S_RAMP_TO", "9 °C")]);
    let settings = loader.load::<Shed>().unwrap();
    assert_eq!((settings.get().ramp.to, settings.get().ramp_to), (1.0, 9.0));
    let expected = "S_RAMP_TO: ramp_to: the variable's name also matches `ramp.to`: to set that one, use S_RAMP__TO";
    assert_eq!(warnings(&settings), [expected]);
    assert!(loader.template::<Shed>().contains("S_RAMP__TO\n"));
}

#[test]
fn a_name_with_too_many_possible_splits_is_refused() {
    type Map<T> = BTreeMap<String, T>;
    #[derive(Measured)]
    #[measure(serde)]
    struct Deep {
        #[serde(default)]
        a: Map<Map<Map<Map<u8>>>>,
    }
    for words in [400, 100_000] {
        let report =
            refused::<Deep>(Loader::new().vars("D", [("D".to_owned() + &"_A".repeat(words), "1")]));
        assert_eq!(report.faults()[0].kind(), ErrorKind::TooLarge);
    }
}

#[cfg(unix)]
#[test]
fn only_a_variable_with_the_prefix_has_to_be_unicode() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    let with =
        |name: &[u8]| base().vars("KILN", [(OsStr::from_bytes(name), OsStr::from_bytes(b"\xff"))]);
    assert_eq!(load::<Kiln>(with(b"OTHER_\xff")), load(base()));
    assert_eq!(paths(&refused::<Kiln>(with(b"KILN_LABEL"))), ["label"]);
}

#[test]
fn env_reads_the_process() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Package {
        name: String,
    }
    assert_eq!(load::<Package>(Loader::new().env("CARGO_PKG")).name, env!("CARGO_PKG_NAME"));
}

#[test]
fn a_prefix_may_be_in_small_letters_or_end_in_its_separator() {
    for prefix in ["kiln", "KILN_"] {
        assert_eq!(load::<Kiln>(base().vars(prefix, [("KILN_SHELVES", "3")])).shelves, 3);
    }
}
