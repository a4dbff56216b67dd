use crate::run::{example, file};

const SAMPLE: &str = include_str!("../../examples/data/station.csv");

#[test]
fn the_sample_is_written_in_either_system_with_a_summary() {
    let metric = example("weather_log", &[]);
    assert!(metric.lines()[0].contains("temperature (°C),dew_point (°C),humidity (%)"));
    assert!(metric.lines()[1].starts_with(",2026-03-14,06:00,5.5,3.5,87,1013.2"));
    assert!(metric.lines()[5].ends_with(",22.224,265,10.16"));
    assert!(metric.err.contains("\ntemperature: column 3 `Air temp (°F)`, in °F\n"));
    assert!(metric.err.contains("\n\nrows: 5 kept, 0 refused\n"));
    assert!(metric.err.contains("temperature  5.50 to 13.00, mean 9.70 °C"));

    let us = example("weather_log", &[&file("metric.csv", &metric.out), "--units", "us"]);
    assert!(us.lines()[1].starts_with(",2026-03-14,06:00,41.9,38.3,87,29.92,"));
    assert_eq!(example("weather_log", &["--to", "us"]).out, us.out);
    assert_eq!((metric.status, us.status), (Some(0), Some(0)));
}

#[test]
fn a_bad_row_is_reported_and_the_rest_are_kept() {
    let table = "Note,Temp (°F)\na,50\nb,warm\nc,500\nd,68\n";
    let run = example("weather_log", &[&file("bad_rows.csv", table)]);
    assert_eq!(run.lines()[1..], [",,,10,,,,,,", ",,,20,,,,,,"]);
    let (layout, rest) = run.err.split_once("\n\n").unwrap();
    assert!(layout.contains("fields with no column: station, date, time, dew_point, humidity"));
    assert!(layout.ends_with("ignored columns: `Note`"));
    for (line, start) in rest.lines().zip(["line 3, column 2", "line 4, column 2", "rows: 2 kept"])
    {
        assert!(line.starts_with(start), "{line}");
    }
    assert_eq!(run.status, Some(1));
}

#[test]
fn flags_explain_a_table_with_other_names_and_no_units() {
    let path = file("terse.txt", "hh TT\n06 50\n07 -99\n");
    let flags = ["--column", "temperature=TT", "--unit", "temperature=°F", "--missing", "-99"];
    let run = example("weather_log", &[&[path.as_str()], &flags[..]].concat());
    assert_eq!(run.lines()[1..], [",,,10,,,,,,", "NA,NA,NA,NA,NA,NA,NA,NA,NA,NA"]);
}

#[test]
fn flags_pick_a_column_and_the_lines_to_read() {
    let path = file("notes.csv", "TT (°F),TT (°F)\nsun,shade\n77,50\n");
    let flags = ["--column-at", "temperature=2", "--header-line", "1", "--data-line", "3"];
    let run = example("weather_log", &[&[path.as_str()], &flags[..]].concat());
    assert_eq!(run.lines()[1..], [",,,10,,,,,,"]);
}

#[test]
fn flags_overrule_the_table_and_forbid_guesses() {
    let path = file("units.csv", "Temp (°C),in,Rain,Wind run (km/h)\n50,cm,2,7\n");
    let flags = [&path, "--force-unit", "temperature=°F", "--unit-column", "rain=in"];
    let run = |more: &[&str]| example("weather_log", &[&flags[..], more].concat());
    assert!(run(&[]).err.contains("`Wind run (km/h)` holds this field or something else"));
    assert_eq!(run(&["--no-column", "wind_speed"]).lines()[1..], [",,,10,,,,,,20"]);
    assert!(
        run(&["--no-column", "wind_speed", "--strict"]).err.contains("station: a strict reader")
    );
}

#[test]
fn the_sample_reads_the_same_as_a_european_spreadsheet_saves_it() {
    let (title, table) = SAMPLE.split_once('\n').unwrap();
    let (header, rows) = table.split_once('\n').unwrap();
    let saved = format!("{title}\n,,\n{}\n\n{rows},,,\n", header.to_uppercase());
    let saved = saved.replace(',', ";").replace('.', ",").replace('\n', "\r\n");
    let utf16 = format!("\u{feff}{saved}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let clean = example("weather_log", &[]);
    for bytes in [utf16, encoding_rs::WINDOWS_1252.encode(&saved).0.into_owned()] {
        let run = example("weather_log", &[&file("european.csv", bytes)]);
        assert_eq!((&run.out, run.status), (&clean.out, clean.status));
        assert!(run.err.contains("separator: semicolon\ndecimal mark: comma\n"));
    }
}
