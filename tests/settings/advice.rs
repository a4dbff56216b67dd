//! The messages for common mistakes say what to write instead, and blame nothing that is right.

use std::time::Duration;

use measure::prelude::*;
use measure::settings::Loader;

use crate::kiln::refused;

#[derive(Debug, Measured)]
#[measure(serde)]
struct Dryer {
    #[measure(default = "1 h")]
    drying_time: Duration,
    #[measure(nested, default)]
    trays: Vec<Tray>,
    #[measure(nested)]
    lamp: Option<Lamp>,
    #[measure(nested, default = Airflow::Still)]
    airflow: Airflow,
    #[measure(secret, default)]
    pin: String,
}

#[derive(Debug, Measured)]
#[measure(serde)]
struct Tray {
    #[measure(unit = "kg")]
    load: f64,
}

#[derive(Debug, Measured)]
#[measure(serde)]
struct Lamp {
    #[measure(unit = "W")]
    power: f64,
}

#[derive(Debug, Measured)]
#[measure(serde)]
#[serde(rename_all = "lowercase")]
enum Airflow {
    Still,
    Fan {
        #[measure(unit = "rpm")]
        speed: f64,
    },
}

fn file(text: &str) -> Loader {
    Loader::new().text("dryer.toml", text)
}

#[track_caller]
fn only_fault(loader: Loader) -> String {
    let report = refused::<Dryer>(loader);
    assert_eq!((report.faults().len(), report.warnings().len()), (1, 0), "{report}");
    report.faults()[0].message().to_owned()
}

#[test]
fn a_value_of_the_wrong_type_is_shown_the_right_form() {
    for (text, expected) in [
        (
            "[trays]\nload = '1 kg'",
            "a list of tables, each under a `[[trays]]` header, but found a table",
        ),
        ("[[lamp]]\npower = '1 W'", "one table, under a `[lamp]` header, but found a list"),
        ("lamp = false", r#"a table such as `{ power = … }`, or "none", but found `false`"#),
        (
            "airflow = 'fan'",
            "this variant's data too, as in `{ fan = { … } }`, but found the text `fan`",
        ),
        (
            "drying_time = 04:00:00",
            r#"a quantity in quotes, such as "… s", but found a date or a time"#,
        ),
        ("pin = 4711", "text in quotes (the value may be secret, so it is not shown)"),
    ] {
        assert_eq!(only_fault(file(text)), format!("expected {expected}"));
    }
}

#[test]
fn a_syntax_error_or_a_misplaced_key_comes_with_advice() {
    for (text, advice) in [
        ("[trays]\n[trays]", "needs two brackets: [[name]]"),
        ("pin = \"12", "Add the closing quote"),
        ("pin = '12", "Add the closing quote"),
        ("pin: 12", "Write `key = value`"),
        ("[lamp]\npower = '1 W'\npin = '12'", "as a top-level key, it goes above any [header]"),
    ] {
        let message = only_fault(file(text));
        assert!(message.contains(advice), "{message}");
    }
}

#[test]
fn a_file_that_cannot_be_read_does_not_make_later_layers_look_wrong() {
    let broken = "airflow.fan.speed = 900 rpm\ntrays = [{ load = '1 kg' }, { load = '1 kg' }]";
    for loader in [file(broken), Loader::new().file("no such file.toml")] {
        let loader = loader.vars("D", [("D_TRAYS_1_LOAD", "2 kg"), ("D_AIRFLOW_SPEED", "1 rpm")]);
        only_fault(loader.clone().overrides(["trays[1].load=2 kg", "airflow.speed=1 rpm"]));
        let report = refused::<Dryer>(loader.overrides(["lmap.power=1 W"]));
        assert_eq!(report.faults()[1].message(), "unknown key `lmap`: did you mean `lamp`?");
    }
}

#[test]
fn a_field_may_skip_the_name_of_its_variant_however_that_was_chosen() {
    let speed = |text| file(text).overrides(["airflow.speed=900 rpm"]);
    for text in ["airflow = 'fan'", "airflow.fan.speed = '1 rpm'"] {
        let dryer = speed(text).load::<Dryer>().unwrap().into_inner();
        assert!(matches!(dryer.airflow, Airflow::Fan { speed: 900.0 }), "{text}");
    }
    assert_eq!(only_fault(speed("")), "this setting is for `fan`, but `still` is chosen");
}

#[test]
fn a_suggested_variable_is_one_that_sets_something() {
    for (name, ending) in [
        ("D_TRAY_0_LOAD", "did you mean D_TRAYS_0_LOAD?"),
        ("D_DRYING", "did you mean D_DRYING_TIME?"),
        ("D_LMAP_COLOUR", "so it is ignored"),
        ("D_AIRFLOW_SPEED", "is for `fan`, but `still` is chosen, so the variable is ignored"),
    ] {
        let settings = file("").vars("D", [(name, "1")]).load::<Dryer>().unwrap();
        let warning = settings.warnings()[0].to_string();
        assert!(warning.ends_with(ending), "{warning}");
    }
}

#[test]
fn the_template_says_that_a_header_replaces_the_line() {
    let template = Loader::new().template::<Dryer>();
    assert!(template.contains("## In place of the line `trays = …`:\n## [[trays]]"), "{template}");
}
