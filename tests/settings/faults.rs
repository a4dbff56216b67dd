//! Which faults a report lists, in what order and in what words.

use measure::settings::Loader;
use measure::{ErrorKind, prelude::*};

use crate::kiln::*;

#[test]
fn faults_come_by_layer_and_line_with_their_kinds() {
    let first = "shelves = 1.5\nglazes = ['a', 2]\n[[ramps]]\nover = '1.5 s'\n[vent]\nkind = 'damper'\nflow = 1";
    let loader = text(first)
        .text("second.toml", "peak = 900\nlabel = 'a'")
        .vars("KILN", [("KILN_WALL", "2 tons")]);
    let report = refused::<Kiln>(loader);
    let found: Vec<_> =
        report.faults().iter().map(|it| (it.origin().to_string(), it.path(), it.kind())).collect();
    let expected = [
        ("test.toml:1:11", "shelves", ErrorKind::Syntax),
        ("test.toml:2:16", "glazes[1]", ErrorKind::Syntax),
        ("test.toml:3:1", "ramps[0].to", ErrorKind::MissingField),
        ("test.toml:4:8", "ramps[0].over", ErrorKind::Inexact),
        ("test.toml:5:1", "vent.open", ErrorKind::MissingField),
        ("test.toml:7:1", "vent.flow", ErrorKind::UnknownField),
        ("second.toml:1:8", "peak", ErrorKind::MissingUnit),
        ("KILN_WALL", "wall", ErrorKind::WrongDimension),
    ];
    assert_eq!(found, expected.map(|(origin, path, kind)| (origin.to_owned(), path, kind)));
    assert_eq!(report.faults()[0].message(), "expected a whole number, but found the number 1.5");
}

#[test]
fn the_report_quotes_each_line_and_ends_with_the_warnings() {
    let loader = text("# Héllo\r\n\tto = '1400 °C' # hot\r\n").vars("R", [("R_OVR", "1")]);
    let expected = "\
error: to: 1400 °C is out of range: it must be at most 1300 °C
 --> test.toml:2:7
  |
2 |     to = '1400 °C' # hot
  |          ^^^^^^^^^

warning: this variable matches no setting, so it is ignored: did you mean R_OVER?
--> R_OVR";
    assert_eq!(refused::<Ramp>(loader).to_string(), expected);
}

#[test]
fn a_sections_check_runs_once_its_own_fields_are_valid() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Studio {
        #[measure(nested)]
        kilns: Vec<Kiln>,
    }
    let file = "kilns = [{ label = 'a', peak = '500 °C' }, { label = 1, peak = '500 °C' }]";
    let report = refused::<Studio>(text(file));
    assert_eq!(paths(&report), ["kilns[0]", "kilns[1].label"]);
    assert_eq!(report.faults()[0].kind(), ErrorKind::Rejected);
    let of_override = refused::<Kiln>(base().overrides(["peak=500 °C"]));
    assert_eq!(
        of_override.faults()[0].to_string(),
        "override `peak`: the hold must be below the peak"
    );
}

#[test]
fn a_pattern_names_the_entry_that_fails_it() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Rack {
        #[measure(pattern = "[a-z]+")]
        names: Vec<String>,
    }
    let report = refused::<Rack>(text("names = ['a', 'B']"));
    assert_eq!(report.faults()[0].origin().to_string(), "test.toml:1:15");
    assert_eq!(paths(&report), ["names[1]"]);
}

#[test]
fn past_a_hundred_faults_there_is_a_count() {
    let file: String = (0..1000).rev().map(|n| format!("probes.p{n}.depth = '2 m'\n")).collect();
    let report = refused::<Kiln>(base().text("many.toml", &file));
    assert_eq!((report.faults().len(), report.faults()[99].path()), (100, "probes[p900].depth"));
    assert!(report.to_string().ends_with("further errors that are not shown: 900"));
}

#[test]
fn each_layer_that_cannot_be_read_is_one_fault_and_no_value_is_checked() {
    let loader =
        Loader::new().file("nowhere.toml").text("a", "peak\u{a0}= 1").text("b", "label = “a”");
    let report = refused::<Kiln>(loader);
    let kinds: Vec<_> = report.faults().iter().map(|fault| fault.kind()).collect();
    assert_eq!(kinds, [ErrorKind::Io, ErrorKind::Syntax, ErrorKind::Syntax]);
    assert!(report.faults()[1].message().contains("no-break"), "{report}");
    assert!(report.faults()[2].message().contains("typographic quotes"), "{report}");
}

#[test]
fn a_value_without_its_quotes_is_told_to_add_them() {
    let has_advice = |file| refused::<Kiln>(text(file)).faults()[0].message().contains("\"5 mm\"");
    for file in ["peak = 900 °C", "wall = 0.2mm # thin", "label = Old Smoky", "vent.open = 5 %"] {
        assert!(has_advice(file), "{file}");
    }
    for file in ["label = 'a", "label = # none", "shelves = 01", "peak", "a = true\na = true"] {
        assert!(!has_advice(file), "{file}");
    }
}

#[test]
fn a_missing_value_or_table_is_told_what_to_write() {
    let report = refused::<Kiln>(text("label = 'a'\nvent = 'closed'"));
    let messages: Vec<_> = report.faults().iter().map(|fault| fault.message()).collect();
    let expected = [
        r#"a value is needed: add `peak = "… °C"`"#,
        r#"expected a table such as `{ kind = "…" }`, but found the text `closed`"#,
    ];
    assert_eq!(messages, expected);
}

#[test]
fn some_faults_hide_the_values_inside_them() {
    for (file, expected) in
        [("[vent]\nkind = 'dampr'\nopen = '1 kg'", "vent.kind"), ("[porttal]\nuser = 1", "porttal")]
    {
        assert_eq!(
            paths(&refused::<Kiln>(text("label = 'a'\npeak = '900 °C'").text("b", file))),
            [expected]
        );
    }
    let pairs = text("a = ['x', 'y']\nb = ['x', 'y']");
    #[derive(serde::Deserialize)]
    #[expect(dead_code)]
    struct Pairs {
        a: (u8, u8),
        b: Vec<u8>,
    }
    assert_eq!(paths(&refused::<Pairs>(pairs)), ["a", "b[0]", "b[1]"]);
}

#[test]
fn equal_reports_compare_and_hash_alike() {
    let reports = ["peak = 1", "peak = 1", "peak = 2"].map(|file| refused::<Kiln>(text(file)));
    assert_eq!(reports[0], reports[1]);
    assert_eq!(std::collections::HashSet::from(reports).len(), 2);
}

#[test]
fn a_number_that_its_type_cannot_hold_is_refused() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Gain {
        gain: f32,
    }
    for number in ["1e39", "1e999"] {
        let report = refused::<Gain>(text(&format!("gain = {number}")));
        assert_eq!(report.faults()[0].kind(), ErrorKind::OutOfRange);
    }
    assert_eq!(load::<Gain>(text("gain = inf")).gain, f32::INFINITY);
}
