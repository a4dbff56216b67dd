//! What a save writes, and what it keeps.

use std::collections::{BTreeMap, BTreeSet};

use measure::settings::Loader;
use measure::{ErrorKind, prelude::*, units::*};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::kiln::*;

/// Loads `file` over the layer `lower`, applies `edit`, saves, and returns the file's new text.
#[track_caller]
fn saved<T: Serialize + DeserializeOwned>(
    lower: &str,
    file: &str,
    edit: impl FnOnce(&mut T),
) -> String {
    let scratch = Scratch::new(file);
    let loader = text(lower).file(&scratch.path).allow_unknown();
    let mut settings = loader.load::<T>().unwrap();
    edit(settings.get_mut());
    settings.save().unwrap();
    assert_eq!(measure::settings::diff(settings.get(), &load(loader)), []);
    scratch.text()
}

/// Calls [`saved`] with a lower layer that gives a kiln's required values.
#[track_caller]
fn saved_kiln(file: &str, edit: impl FnOnce(&mut Kiln)) -> String {
    saved("label = 'a'\npeak = '1000 °C'", file, edit)
}

fn ramp(to: f32) -> Ramp {
    Ramp { to, over: 30 }
}

#[test]
fn a_value_keeps_its_key_its_quotes_and_its_unit() {
    for (file, expected) in [
        ("lining='1in'  # thin", "lining='2in'  # thin"),
        ("\"wall\" = \"\"\"1 inches\"\"\"", "\"wall\" = \"\"\"2 inches\"\"\""),
        ("wall = '1 ft 1 in'", "wall = '2 in'"),
        ("wall_cm = 1", "wall_cm = 5.08"),
    ] {
        assert_eq!(saved_kiln(file, |kiln| kiln.wall = 50.8), expected);
    }
    assert_eq!(saved_kiln("shelves = 0x0A", |kiln| kiln.shelves = 255), "shelves = 0xFF");
    assert_eq!(saved_kiln("label = 'a'", |kiln| kiln.label = "it's".into()), "label = \"it's\"");
}

#[test]
fn a_new_key_goes_after_the_others_of_its_table() {
    let file = "# Top.\n\n# Air.\n[vent]\n  kind = 'down-draft'\n  flow = '1 L/s'\n\n# End.";
    let edited = saved_kiln(file, |kiln| {
        (kiln.shelves, kiln.vent) = (1, Vent::DownDraft { flow: 60.0, fans: 2 })
    });
    assert_eq!(
        edited,
        file.replace("Top.\n", "Top.\nshelves = 1\n").replace("s'\n", "s'\n  fans = 2\n")
    );
    let dotted = "vent.kind = 'down-draft'\nshelves = 1\nvent.flow = '1 L/s'";
    let edited = saved_kiln(dotted, |kiln| kiln.vent = Vent::DownDraft { flow: 60.0, fans: 2 });
    assert_eq!(edited, format!("{dotted}\nvent.fans = 2\n"));
}

#[test]
fn a_new_entry_goes_after_the_others_of_its_list_or_map() {
    let edited = saved_kiln(FILE, |kiln| {
        kiln.ramps.push(ramp(1.0));
        kiln.probes.insert("a.b".into(), Probe { depth: 1 * FEET });
    });
    let with_ramp = FILE.replace("out\n", "out\n\n[[ramps]]\nto = \"1 °C\"\nover = \"30 min\"\n");
    assert_eq!(edited, with_ramp + "\n[probes.\"a.b\"]\ndepth = \"1 ft\"\n");
}

#[test]
fn a_comment_outlives_its_value() {
    let edited = saved_kiln(FILE, |kiln| _ = kiln.ramps.remove(0));
    let removed = "[[ramps]]\nto = \"200 °C\" # dries the clay\nover = \"2 h\"\n";
    assert_eq!(edited, FILE.replace(removed, "# dries the clay\n"));
}

#[test]
fn an_inline_list_keeps_its_layout() {
    let edit = |kiln: &mut Kiln| kiln.glazes = ["new", "a", "c", "d"].map(String::from).into();
    assert_eq!(saved_kiln("glazes = ['a', 'b', 'c']", edit), r#"glazes = ["new", 'a', 'c', "d"]"#);
    let lines = "glazes = [\n  'a', # first\n  'b', # second\n  'c', # third\n]";
    let expected =
        "glazes = [\n  \"new\",\n  'a', # first\n  # second\n  'c', # third\n  \"d\",\n]";
    assert_eq!(saved_kiln(lines, edit), expected);
}

#[test]
fn another_variant_keeps_another_programs_key() {
    let file = "vent = { kind = 'damper', theirs = 1, open = '5 %' }";
    assert_eq!(
        saved_kiln(file, |kiln| kiln.vent = Vent::Closed),
        "vent = { kind = 'closed', theirs = 1 }"
    );
}

#[test]
fn none_is_written_only_where_a_lower_layer_or_a_default_would_apply() {
    assert_eq!(saved_kiln("hold = '1 °C'", |kiln| kiln.hold = None), "hold = 'none'");
    assert_eq!(
        saved_kiln("portal = { user = 'a', token = 'abcdef' }\n", |kiln| kiln.portal = None),
        ""
    );
    assert_eq!(
        saved(FILE, "", |kiln: &mut Kiln| kiln.probes.clear()),
        "[probes]\ntop = \"none\"\n"
    );
}

#[test]
fn a_list_from_a_lower_file_is_copied_as_it_was_typed() {
    let expected = "[[ramps]]\nto = \"200 °C\"\nover = \"3 h\"\n\n[[ramps]]\nto = \"900 °C\"\n";
    assert_eq!(saved(FILE, "", |kiln: &mut Kiln| kiln.ramps[0].over = 180), expected);
}

#[derive(Measured)]
#[measure(serde)]
struct Shed {
    #[serde(default = "Shed::sizes")]
    sizes: BTreeMap<String, u8>,
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    tags: BTreeSet<String>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    is_locked: bool,
    note: Option<String>,
}

impl Shed {
    fn sizes() -> BTreeMap<String, u8> {
        [("a".into(), 1), ("b".into(), 2)].into()
    }
}

#[test]
fn a_default_map_is_written_whole_once_it_changes() {
    let edited = saved("", "", |shed: &mut Shed| _ = shed.sizes.insert("b".into(), 3));
    assert_eq!(edited, "[sizes]\na = 1\nb = 3\n");
}

#[test]
fn a_set_keeps_the_order_of_the_file() {
    let edit = |shed: &mut Shed| shed.tags = ["a", "m", "z"].map(String::from).into();
    assert_eq!(saved("", "tags = ['z', 'q', 'a']", edit), "tags = ['z', 'a', \"m\"]");
}

#[test]
fn a_value_that_is_not_serialized_is_still_saved() {
    let (file, edit) = ("tags = ['a']\nis_locked = true\n", |shed: &mut Shed| {
        (shed.tags, shed.is_locked) = Default::default()
    });
    assert_eq!(saved("", file, edit), "tags = []\n");
    assert_eq!(saved(file, "", edit), "tags = []\nis_locked = false\n");
}

#[test]
fn what_toml_cannot_express_is_refused() {
    let scratch = Scratch::new("");
    let mut settings = text("note = 'a'\nsizes.a = 1").file(&scratch.path).load::<Shed>().unwrap();
    (settings.get_mut().note, settings.get_mut().sizes) = Default::default();
    let report = settings.save().unwrap_err();
    assert_eq!(
        (paths(&report), report.faults()[0].kind()),
        (vec!["sizes[a]", "note"], ErrorKind::Unsupported)
    );

    let mut settings = base().file(&scratch.path).load::<Kiln>().unwrap();
    settings.get_mut().wall = f64::NAN;
    assert_eq!((paths(&settings.save().unwrap_err()), &*scratch.text()), (vec!["wall"], ""));
}

#[test]
fn a_variable_stays_out_of_the_file_until_its_value_changes() {
    let file = format!("{FILE}\n[portal]\nuser = 'ann'\n");
    let scratch = Scratch::new(&file);
    let pairs =
        [("KILN_PORTAL_TOKEN", "abcdef"), ("KILN_RAMPS_0_TO", "1 °C"), ("KILN_GLAZES", "a,b")];
    let mut settings = scratch.loader().vars("KILN", pairs).load::<Kiln>().unwrap();
    settings.get_mut().portal.as_mut().unwrap().user = "bob".into();
    settings.get_mut().ramps[0].over = 60;
    settings.save().unwrap();
    let file = file.replace("ann", "bob").replace("2 h", "1 h");
    assert_eq!((scratch.text(), settings.warnings().len()), (file.clone(), 0));

    for glaze in ["c", "d"] {
        settings.get_mut().glazes.push(glaze.into());
        settings.save().unwrap();
    }
    assert_eq!(scratch.text(), file.replace("06\n", "06\nglazes = [\"a\", \"b\", \"c\", \"d\"]\n"));
    let [warning] = settings.warnings() else { panic!("{settings:?}") };
    assert_eq!((&*warning.origin().to_string(), warning.path()), ("KILN_GLAZES", "glazes"));
}

#[test]
fn a_variant_that_a_variable_chose_is_named_beside_its_changed_field() {
    let scratch = Scratch::new(FILE);
    let pairs = [("KILN_VENT", "down-draft"), ("KILN_VENT_FLOW", "1 L/s")];
    let mut settings = scratch.loader().vars("KILN", pairs).load::<Kiln>().unwrap();
    // The file alone would no longer load, for want of the flow.
    settings.get_mut().vent = Vent::DownDraft { flow: 60.0, fans: 2 };
    assert_eq!(paths(&settings.save().unwrap_err()), ["vent.flow"]);
    settings.get_mut().vent = Vent::DownDraft { flow: 5.0, fans: 1 };
    settings.save().unwrap();
    assert_eq!(load::<Kiln>(Loader::new().file(&scratch.path)).vent, settings.get().vent);
}

#[test]
fn a_shorter_list_than_a_variables_is_written_whole() {
    let scratch = Scratch::new("glazes = ['x', 'y', 'z']");
    let loader = base().file(&scratch.path).vars("KILN", [("KILN_GLAZES", "a,b")]);
    let mut settings = loader.load::<Kiln>().unwrap();
    settings.get_mut().glazes.pop();
    settings.save().unwrap();
    assert_eq!((&*scratch.text(), settings.warnings().len()), ("glazes = [\"a\"]", 1));
}

#[test]
fn a_variable_for_an_entry_that_has_moved_is_warned_of() {
    let scratch = Scratch::new(FILE);
    let loader = scratch.loader().vars("KILN", [("KILN_RAMPS_0_TO", "1 °C")]);
    let mut settings = loader.load::<Kiln>().unwrap();
    settings.get_mut().ramps.remove(0);
    settings.save().unwrap();
    assert_eq!(load::<Kiln>(scratch.loader()).ramps, [ramp(900.0)]);
    assert!(warnings(&settings)[0].starts_with("KILN_RAMPS_0_TO: ramps: this takes priority over"));
}

#[test]
fn the_typed_unit_stays_if_a_number_of_few_digits_gives_the_value() {
    // An `f32` holds 204.44444 °C for 400 °F.
    let set_hold = |kiln: &mut Kiln| kiln.set_hold((400, FAHRENHEIT)).unwrap();
    assert_eq!(saved_kiln("hold = '212 F'", set_hold), "hold = '400 F'");
    assert_eq!(saved_kiln("wall = '1 in'", |kiln| kiln.wall = 200.0), "wall = '200 mm'");
    assert_eq!(
        saved_kiln("wall = '1 mm'", |kiln| kiln.wall = 0.1 + 0.2),
        "wall = '0.30000000000000004 mm'"
    );
}

#[test]
fn an_entry_that_is_none_is_not_the_same_as_no_entry() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Slots {
        by_name: BTreeMap<String, Option<u8>>,
    }
    let edit = |slots: &mut Slots| slots.by_name = [("a".into(), None), ("c".into(), None)].into();
    let edited = saved("", "by_name = { a = 1, b = 'none' }", edit);
    assert_eq!(edited, r#"by_name = { a = "none", c = "none" }"#);
}

#[test]
fn another_programs_key_in_a_removed_section_becomes_a_comment() {
    let file =
        "[probes.top]\ndepth = '1 m'\nserial = [7]\n[probes.low]\ndepth = '1 m'\nserial = 8\n";
    let edited = saved_kiln(file, |kiln| _ = kiln.probes.remove("top"));
    let comment = "# Removed with its section: probes[top].serial = [7]";
    assert_eq!(edited, format!("[probes.low]\ndepth = '1 m'\nserial = 8\n\n{comment}\n"));
}
