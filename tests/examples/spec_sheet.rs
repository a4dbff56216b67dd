use crate::run::{example, file};

const SAMPLE: &str = include_str!("../../examples/data/hatchback.txt");

#[test]
fn the_sample_is_shown_in_both_systems() {
    let run = example("spec_sheet", &[]);
    assert_eq!(
        run.lines(),
        [
            "metric US",
            "model Hatchback 1.3 D",
            "displacement 1248.0 cm³ 76.2 in³",
            "power 55.2 kW 74.0 hp",
            "torque 190.0 N·m 140.1 lbf·ft",
            "mass 1134.2 kg 2500.5 lb",
            "length 3848.1 mm 151.5 in",
            "top_speed 169.0 km/h 105.0 mph",
            "fuel_economy 4.2 L/100km 55.5 US mpg",
            "fuel_tank 42.0 L 11.1 US gal",
            "tire_pressure 220.6 kPa 32.0 psi",
            "coolant 90.6 °C 195.0 °F",
        ]
    );
    assert_eq!(run.status, Some(0));
}

#[test]
fn a_bad_line_is_reported_and_the_others_are_shown() {
    let sheet = "power 74 bhp\nmass = 1,500 kg\ntorque = 100 Nm\nlenght = 4 m\ntorque = 5 Nm\ncoolant = 3 kg\n";
    let run = example("spec_sheet", &[&file("bad_lines.txt", sheet)]);
    assert_eq!(run.lines(), ["metric US", "torque 100.0 N·m 73.8 lbf·ft"]);
    let causes =
        [(1, "name = value"), (2, "ambiguous"), (4, "`length`"), (5, "line 3"), (6, "a mass")];
    assert_eq!(run.err.lines().count(), causes.len());
    for (problem, (line, cause)) in run.err.lines().zip(causes) {
        assert!(
            problem.starts_with(&format!("line {line}: ")) && problem.contains(cause),
            "{problem}"
        );
    }
    assert_eq!(run.status, Some(1));
}

#[test]
fn a_sheet_saved_on_windows_reads_the_same() {
    let windows = format!(
        "Data sheet, 2026\n\n{}",
        SAMPLE.replace("top_speed = 105 mph", "Top Speed = '105 mph' # claimed")
    )
    .replace('\n', "\r\n");
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let clean = example("spec_sheet", &[]);
    for bytes in [
        format!("\u{feff}{windows}").into_bytes(),
        utf16(&format!("\u{feff}{windows}")),
        utf16(&windows),
        encoding_rs::WINDOWS_1252.encode(&windows).0.into_owned(),
    ] {
        let run = example("spec_sheet", &[&file("windows.txt", bytes)]);
        assert_eq!((&run.out, run.status), (&clean.out, clean.status));
    }
}

#[test]
fn one_system_can_be_asked_for() {
    let sheet = file("tank.txt", "fuel tank = 45.4609 L\nlength = 254 cm\n");
    let run = example("spec_sheet", &["--units", "imperial", &sheet]);
    assert_eq!(run.lines(), ["imperial", "length 100.0 in", "fuel_tank 10.0 imp gal"]);
    assert_eq!(example("spec_sheet", &[&sheet, "--units=metric"]).lines()[2], "fuel_tank 45.5 L");
    for mistake in [&["--units", "roman"][..], &["--units"], &["--unit", "us"]] {
        let run = example("spec_sheet", mistake);
        assert!(run.status == Some(1) && run.out.is_empty() && run.err.contains("imperial"));
    }
}
