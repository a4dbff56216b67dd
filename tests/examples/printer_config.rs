use crate::run::{Run, example, file, with_variables};

const SAMPLE: &str = include_str!("../../examples/data/printer.toml");

fn has_line(run: &Run, line: &str) -> bool {
    run.lines().iter().any(|printed| printed == line)
}

#[test]
fn the_sample_loads_with_a_warning_of_its_old_key() {
    let run = example("printer_config", &[]);
    assert_eq!((&*run.out, run.status), ("Bench printer: 0.2 mm layers at 210 °C\n", Some(0)));
    assert!(run.err.contains("write `diameter = \"2.85 mm\"` instead"), "{run:?}");
}

#[test]
fn flags_win_over_variables_and_variables_over_the_file() {
    let flags =
        ["--set=cooling.flow=1 L/s", "--set=cooling=air", "--set=nozzle=482 F", "--explain"];
    let variables = [("PRINTER_NOZZLE", "200 C"), ("PRINTER_BED_HEAT", "140 F")];
    let run = with_variables("printer_config", &flags, &variables);
    for line in [
        "nozzle = \"250 °C\" # override `nozzle`",
        "bed.width = \"9.25 in\" # sample:11:9",
        "bed.heat = \"60 °C\" # PRINTER_BED_HEAT",
        "cooling.flow = \"60 L/min\" # override `cooling.flow`",
        "filaments[pla].diameter = \"1.75 mm\" # default",
    ] {
        assert!(has_line(&run, line), "{line} in {run:?}");
    }
}

#[test]
fn a_bad_flag_is_refused_with_the_cause() {
    for (flag, cause) in [
        (
            "--set=nozzle=600 K",
            "nozzle: 600 K is out of range: it must be from 423.15 K to 573.15 K",
        ),
        ("--set=nozle=200 C", "did you mean `nozzle`?"),
        ("--set=nozzle", "path=value"),
        ("--set=layer-height=1 mm", "must be at most nozzle-bore (0.4 mm)"),
        ("--fit=30 cm", "30 cm is wider than the bed, 23.495 cm"),
        ("--fit=3 kg", "is a mass"),
        ("--save", "<FILE>"),
    ] {
        let run = example("printer_config", &[flag]);
        assert!(run.err.contains(cause) && run.out.is_empty() && run.status != Some(0), "{run:?}");
    }
}

#[test]
fn faulty_keys_and_values_are_reported_together_and_in_order() {
    let edits = [
        ("name = \"Bench printer\"", "", "name: a value is needed"),
        ("410 °F", "900 °F", "nozzle: 900 °F is out of range"),
        ("spool =", "spol =", "spol: unknown key `spol`: did you mean `spool`?"),
        ("9 1/4 in", "9 kg", "bed.width: `9 kg` is a mass"),
        ("22 cm", "22 m", "bed.depth: 22 m is out of range"),
        ("\"60 C\"", "60", "bed.heat: 60 has no unit: write one, as in `60 °C`"),
        ("80 %", "0 %", "cooling.power: 0 % is out of range"),
        ("density = \"1.24 g/cm^3\"", "", "filaments[pla].density: a value is needed"),
        ("= 2.85", "= -2.85", "filaments[petg 2.85].diameter_mm: -2.85 mm is out of range"),
    ];
    let text = edits.iter().fold(SAMPLE.to_owned(), |text, (good, bad, _)| text.replace(good, bad));
    let run = example("printer_config", &[&file("faults.toml", text)]);
    let faults: Vec<_> = run.err.split("error: ").skip(1).collect();
    assert_eq!((faults.len(), run.status), (edits.len(), Some(1)), "{}", run.err);
    for (fault, (.., cause)) in faults.iter().zip(edits) {
        assert!(fault.starts_with(cause), "{fault}");
    }
}

#[test]
fn a_syntax_error_hides_the_other_faults_and_a_faulty_value_hides_the_check() {
    let errors = |name, text: &str| {
        let run = example("printer_config", &[&file(name, text)]);
        let errors = run.err.lines().filter_map(|line| line.strip_prefix("error: "));
        errors.map(str::to_owned).collect::<Vec<_>>()
    };
    let fails_check = SAMPLE.replace("0.2 mm", "1 mm").replace("spool", "spol");
    let [check, unknown] = &errors("check.toml", &fails_check)[..] else { panic!() };
    assert!(check.contains("at most nozzle-bore") && unknown.contains("unknown key"));

    let has_bad_value = fails_check.replace("22 cm", "22 m");
    let [unknown, value] = &errors("value.toml", &has_bad_value)[..] else { panic!() };
    assert!(unknown.contains("unknown key") && value.contains("out of range"));

    let [syntax] = &errors("syntax.toml", &(has_bad_value + "a = 1 m\nb = 2 m"))[..] else {
        panic!()
    };
    assert!(syntax.contains("in quotes"));
}

#[test]
fn a_save_changes_only_the_values_that_are_set() {
    let path = file("saved.toml", SAMPLE);
    let flags = [&*path, "--set=nozzle=220 C", "--set=travel-speed=0.2 m/s", "--save"];
    let run = with_variables("printer_config", &flags, &[("PRINTER_NAME", "Other")]);
    assert!(run.err.contains("saved nozzle: \"210 °C\" -> \"220 °C\""), "{run:?}");
    let expected = SAMPLE.replace("410 °F", "428 °F").replace("150", "200");
    assert_eq!(std::fs::read_to_string(path).unwrap(), expected);
}

#[test]
fn the_template_is_a_file_that_lacks_only_the_required_values() {
    let template = example("printer_config", &["--template"]).out;
    assert!(
        template.contains("PRINTER_BED_WIDTH") && template.contains("#nozzle-bore = \"0.4 mm\"")
    );
    let run = example("printer_config", &[&file("template.toml", template)]);
    let faults = run.err.lines().filter_map(|line| line.strip_prefix("error: "));
    let missing = faults.map(|fault| fault.split_once(": a value is needed: add `").unwrap().0);
    let required = ["name", "nozzle", "layer-height", "travel-speed", "bed.width", "bed.depth"];
    assert!(missing.eq(required), "{}", run.err);
}
