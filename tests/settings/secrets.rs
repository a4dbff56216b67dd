//! Nothing shows the value of a `secret` field.

use measure::prelude::*;
use measure::settings::{self, Loader, Report};
use serde::{Deserialize, Serialize};

use crate::kiln::*;

const SECRET: &str = "xyzzy";

#[track_caller]
fn assert_hidden(report: &Report) {
    let shown = format!("{report} {report:?} {:?} {:?}", report.faults(), report.warnings());
    assert!(!shown.contains(SECRET), "{shown}");
}

#[test]
fn no_fault_of_a_file_shows_a_secret() {
    for file in [
        "portal = { user = 'a', token = 'xyzzy' }",
        "portal = { token = 'xyzzy!', user = 1 }",
        "portal = { user = 1, token = 'xyzzy!' }",
        "portal = { token = 'xyzzy!' }",
        "portal = 'a:xyzzy'",
        "portal = ['xyzzy']",
        "portal.token = xyzzy",
        "portal.token = 'xyzzy",
        "portal.token = ['xyzzy']",
        "portal.token = '''\nxyzzy'''",
        "portal.token = 'xyzzy!'\nportal.token = 'xyzzy!'",
        "portal.toekn = 'xyzzy'",
        "token = 'xyzzy'",
        "label = { token = 'xyzzy' }",
        "shelves = 999 # the token was xyzzy",
        "[portal] # xyzzy\nuser = 'a'",
    ] {
        assert_hidden(&refused::<Kiln>(base().text("keys.toml", file)));
    }
}

#[test]
fn no_fault_of_another_layer_shows_a_secret() {
    for assignment in [
        "portal.token=xyzzy",
        "portal=xyzzy",
        "portal.token xyzzy",
        "portal.token:xyzzy==",
        "portal.toekn=xyzzy",
    ] {
        assert_hidden(&refused::<Kiln>(base().overrides([assignment])));
    }
    let loader = base().vars("KILN", [("KILN_PORTAL_TOKEN", SECRET), ("KILN_TOKEN", SECRET)]);
    assert!(!format!("{loader:?}").contains(SECRET));
    assert_hidden(&refused::<Kiln>(loader));
    assert_hidden(&refused::<Kiln>(base().values("a", &serde_json::json!({ "portal": SECRET }))));
}

#[test]
fn a_line_that_can_hold_no_secret_is_still_quoted() {
    let report =
        refused::<Kiln>(base().text("a", "shelves = 999 # a comment\n[portal]\ntoken = 'xyzzy!'"));
    let shown = report.to_string();
    assert!(shown.contains("1 | shelves = 999\n") && shown.contains("2 | [portal]\n"), "{shown}");
}

#[test]
fn no_change_explanation_or_failed_save_shows_a_secret() {
    let scratch = Scratch::new(FILE);
    let mut settings = scratch.loader().load::<Kiln>().unwrap();
    let old = settings.get().clone();
    settings.get_mut().portal = Some(Portal { user: "ann".into(), token: SECRET.into() });
    let changes = settings::diff(&old, settings.get());
    assert_eq!(changes[0].to_string(), "portal: none -> { user = \"ann\", token = (secret) }");
    assert!(!format!("{} {settings:?}", settings.explain()).contains(SECRET));
    assert_hidden(&settings.save().unwrap_err());
}

#[test]
fn neither_a_default_nor_an_old_key_shows_a_secret() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Door {
        #[measure(secret, default = "xyzzy", legacy(key = "pass"))]
        code: String,
    }
    let loader = text("pass = 'xyzzy'");
    let warnings = warnings(&loader.load::<Door>().unwrap());
    assert_eq!(warnings, ["test.toml:1:1: pass: this key is an old one: write `code` instead"]);
    assert!(!(loader.template::<Door>() + &loader.reference::<Door>()).contains(SECRET));
}

#[test]
fn a_secret_stays_hidden_inside_a_type_that_cannot_be_inspected() {
    #[derive(Serialize, Deserialize)]
    #[serde(tag = "kind")]
    enum Login {
        Remote(Portal),
    }
    let file = |token| format!("kind = 'Remote'\nuser = 'a'\ntoken = {token}");
    assert_hidden(&refused::<Login>(text(&file("'xyzzy'"))));
    assert_hidden(&refused::<Login>(text(&file("xyzzy"))));
    let [old, new] =
        ["'xyzzy1'", "'xyzzy2'"].map(|token| load::<Login>(Loader::new().text("a", &file(token))));
    assert_eq!(settings::diff(&old, &new)[0].to_string(), "token: (secret) -> (secret)");
}

#[test]
fn a_secret_enum_that_is_given_as_text_is_not_quoted() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Vault {
        #[measure(nested, secret)]
        vent: Vent,
    }
    assert_hidden(&refused::<Vault>(text("vent = 'xyzzy'")));
}

#[test]
fn a_secret_section_hides_each_of_its_fields_and_still_names_them() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Vault {
        #[measure(nested, secret)]
        kiln: Kiln,
        #[measure(nested)]
        open: Ramp,
    }
    let file = "open.to = 'warm'\n[kiln]\npeak = 'xyzzy'\nlining = 'xyzzy'\nvent.kind = 'xyzzy'\nramps = [{ to = 'xyzzy' }]";
    let report = refused::<Vault>(text(file).text("old", "kiln.wall_cm = 'xyzzy'"));
    let expected =
        ["open.to", "kiln.label", "kiln.peak", "kiln.vent.kind", "kiln.ramps", "kiln.wall_cm"];
    assert!(paths(&report) == expected && report.to_string().contains("warm"), "{report}");
    assert_hidden(&report);
}
