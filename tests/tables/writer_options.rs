//! The writer's separator, decimal mark and significant digits.

use std::time::Duration;

use measure::table::{Reader, Separator, Writer};
use measure::units::{FEET, KILOBYTES, METERS};
use measure::{DecimalMark, ErrorKind, Length, Measured};

use crate::fixtures::*;

#[derive(Debug, PartialEq, Measured)]
#[measure(from_pairs)]
struct Core {
    #[measure]
    name: String,
    #[measure]
    depth: Length,
    #[measure(unit = "mm")]
    layers: Vec<f64>,
    #[measure]
    tilt: Option<f64>,
    #[measure(unit = "B")]
    size: u64,
    #[measure]
    time: Duration,
}

fn cores() -> [Core; 2] {
    let core = |name: &str, depth, tilt, time| Core {
        name: name.into(),
        depth,
        layers: vec![1.125, 20.0],
        tilt,
        size: 123_456,
        time,
    };
    [
        core("v1.5; wet", 12.345 * METERS, Some(-0.000_001_25), Duration::from_millis(1255)),
        core("14n", -2.675 * FEET, None, Duration::new(1_700_000_000, 1)),
    ]
}

fn written(mut writer: Writer<Core, Vec<u8>>) -> String {
    cores().iter().for_each(|core| writer.write(core).unwrap());
    String::from_utf8(writer.finish().unwrap()).unwrap()
}

fn new_writer() -> Writer<Core, Vec<u8>> {
    Writer::new(Vec::new())
}

#[test]
fn a_decimal_comma_goes_into_every_number_and_no_text() {
    let table =
        written(new_writer().separator(Separator::Semicolon).decimal_mark(DecimalMark::Comma));
    let lines = [
        "name;depth (m);layers (mm);tilt;size (B);time (s)",
        r#""v1.5; wet";12,345;"[1,125, 20]";-0,00000125;123456;1,255"#,
        r#"14n;"'-2,675 ft";"[1,125, 20]";;123456;1700000000,000000001"#,
    ];
    assert!(table.lines().eq(lines), "{table}");
}

#[test]
fn every_separator_and_mark_reads_back() {
    for separator in [Separator::Comma, Separator::Semicolon, Separator::Tab, Separator::Pipe] {
        for mark in [DecimalMark::Point, DecimalMark::Comma] {
            let table = written(new_writer().separator(separator).decimal_mark(mark));
            let rows = all::<Core>(Reader::new().decimal_mark(mark), &table);
            assert_eq!(rows.unwrap(), cores(), "{table}");
        }
    }
}

#[test]
fn rows_that_look_like_column_formats_utf_16_or_a_blank_line_read_back() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(from_pairs)]
    struct Tags {
        #[measure]
        a: Option<String>,
        #[measure]
        b: Option<String>,
    }
    let tags = |a: &str| Tags { a: Some(a.into()), b: Some("14n".into()) };
    let rows = [tags("5s"), tags(&"\0".repeat(200)), Tags { a: None, b: None }];
    let mut writer = Writer::new(Vec::new()).separator(Separator::Tab);
    rows.iter().for_each(|row| writer.write(row).unwrap());
    assert_eq!(all::<Tags>(Reader::new(), writer.finish().unwrap()).unwrap(), rows);
}

#[test]
fn spaces_are_refused_as_a_separator() {
    let outcome = new_writer().separator(Separator::Spaces).write(&cores()[0]);
    assert_refused(outcome, ErrorKind::Unsupported, "another separator");
}

#[test]
fn digits_are_rounded_after_converting_and_a_count_stays_whole() {
    let lines = [
        r#""v1.5; wet"|12.3|"[1.13, 20]"|-0.00000125|123456|1.26"#,
        r#"14n|'-2.68 ft|"[1.13, 20]"||123456|1700000000"#,
    ];
    let table = written(new_writer().separator(Separator::Pipe).significant(3));
    assert!(table.lines().skip(1).eq(lines), "{table}");

    // 2.675 ft is 0.81534 m.
    let table = written(new_writer().significant(2).unit("depth", METERS).unit("size", KILOBYTES));
    assert!(table.ends_with("14n,-0.82,\"[1.1, 20]\",,120,1700000000\n"), "{table}");
}
