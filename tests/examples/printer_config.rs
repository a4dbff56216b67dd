use crate::run::{example, file};

const SAMPLE: &str = include_str!("../../examples/data/printer.toml");

const SETTINGS: &str = r#"name = "Bench printer"
nozzle = "210 °C"
nozzle-bore = "0.4 mm"
layer-height = "0.2 mm"
travel-speed = 150.0
spool = "2.2 lb"
idle-timeout = "5400 s"

[bed]
width = "9.25 in"
depth = "22 cm"
heat = "60 °C"

[cooling]
type = "fan"
power = "80 %"

[filaments."petg 2.85"]
diameter = "2.85 mm"
density = "1270 kg/m³"

[filaments.pla]
diameter = "1.75 mm"
density = "1.24 g/cm³"
"#;

#[test]
fn the_sample_is_printed_in_a_form_that_loads_again() {
    for arguments in [&[][..], &[&*file("printed.toml", SETTINGS)]] {
        let run = example("printer_config", arguments);
        assert_eq!((&*run.out, &*run.err, run.status), (SETTINGS, "", Some(0)));
    }
}

#[test]
fn flags_override_the_file_together() {
    let flags = ["nozzle=482 F", "layer-height=0.5mm", "nozzle-bore=0.6mm", "bed.heat="];
    let run = example("printer_config", &flags.map(|flag| ["--set", flag]).concat());
    let expected =
        SETTINGS.replace("210", "250").replace("0.2 mm", "0.5 mm").replace("0.4 mm", "0.6 mm");
    assert_eq!(run.out, expected.replace("heat = \"60 °C\"\n", ""));
}

#[test]
fn a_bad_flag_is_refused_with_the_cause() {
    for (flag, cause) in [
        (
            "--set=nozzle=600 K",
            "nozzle: 600 K is out of range: it must be from 423.15 K to 573.15 K",
        ),
        ("--set=nozle=200 C", "did you mean `nozzle`?"),
        ("--set=nozzle", "KEY=VALUE"),
        ("--set=layer-height=1 mm", "must be at most nozzle-bore (0.4 mm)"),
        ("--fit=30 cm", "30 cm is wider than the bed, 23.495 cm"),
        ("--fit=3 kg", "is a mass"),
    ] {
        let run = example("printer_config", &[flag]);
        assert!(run.err.contains(cause) && run.out.is_empty() && run.status != Some(0), "{run:?}");
    }
}

#[test]
fn a_bad_value_in_the_file_is_refused_with_its_line_and_path() {
    let run = example("printer_config", &[&file("bad.toml", SAMPLE.replace("\"60 C\"", "60"))]);
    assert!(run.err.contains("bad.toml") && run.err.contains("line 13"), "{}", run.err);
    assert!(
        run.err.ends_with("bed.heat: 60 has no unit: write one, as in `60 °C`\n"),
        "{}",
        run.err
    );
    assert_eq!(run.status, Some(1));
}

#[test]
fn flags_choose_a_variant_and_reach_into_a_map() {
    let flags = [
        "--set=cooling.flow=1 L/s",
        "--set=cooling=air",
        "--set=filaments.pla.diameter=0.3 cm",
        "--list",
    ];
    let run = example("printer_config", &flags);
    for line in ["cooling=Air", "cooling.flow=60 L/min", "filaments[pla].diameter=3 mm"] {
        assert!(run.out.lines().any(|listed| listed == line), "{run:?}");
    }
}

#[test]
fn every_fault_in_a_file_is_reported_once_and_in_order() {
    let edits = [
        ("name = \"Bench printer\"", "", "missing field `name`"),
        ("410 °F", "900 °F", "nozzle: 900 °F is out of range"),
        ("spool =", "spol =", "unknown field `spol`"),
        ("9 1/4 in", "9 kg", "bed.width: "),
        ("22 cm", "22 m", "bed.depth: 22 m is out of range"),
        ("80 %", "0 %", "cooling.power: 0 % is out of range"),
        ("density = \"1.24 g/cm^3\"", "", "missing field `density`"),
        ("= 2.85", "= -2.85", "filaments[petg 2.85].diameter_mm: -2.85 mm is out of range"),
    ];
    let text = edits.iter().fold(SAMPLE.to_owned(), |text, (good, bad, _)| text.replace(good, bad));
    let run = example("printer_config", &[&file("faults.toml", text)]);
    let faults: Vec<_> = run.err.split("faults.toml: ").skip(1).collect();
    assert_eq!((faults.len(), run.status), (edits.len(), Some(1)), "{}", run.err);
    for (fault, (.., cause)) in faults.iter().zip(edits) {
        assert!(fault.contains(cause), "{fault}");
    }
}

#[test]
fn a_file_saved_on_windows_reads_the_same() {
    let windows = SAMPLE.replace('\n', "\r\n");
    for bytes in [
        format!("\u{feff}{windows}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        encoding_rs::WINDOWS_1252.encode(&windows).0.into_owned(),
    ] {
        assert_eq!(example("printer_config", &[&file("windows.toml", bytes)]).out, SETTINGS);
    }
}
