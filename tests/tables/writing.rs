//! What is written reads back unchanged, and stays text in a spreadsheet.

use std::time::Duration;

use measure::table::{Reader, Writer};
use measure::units::*;
use measure::{ErrorKind, Length, Measured, Temperature};

use crate::fixtures::*;

#[derive(Clone, Debug, Measured, PartialEq)]
#[measure(from_pairs)]
struct Sample {
    #[measure]
    label: String,
    #[measure]
    note: Option<String>,
    #[measure]
    depth: Length,
    #[measure]
    water: Option<Temperature>,
    #[measure(unit = "L/min")]
    flow: f32,
    #[measure(unit = "B")]
    size: u64,
    #[measure]
    took: Duration,
    #[measure]
    offset: i64,
    #[measure]
    gain: f64,
    #[measure]
    valid: bool,
    #[measure]
    layers: Vec<Length>,
}

fn samples() -> [Sample; 2] {
    let first = Sample {
        label: "Well 1, \"north\"".into(),
        note: None,
        depth: 12.5 * FEET,
        water: Some(11.5 * CELSIUS),
        flow: 0.1,
        size: u64::MAX,
        took: Duration::from_millis(1500),
        offset: -3,
        gain: 1.25,
        valid: true,
        layers: vec![1 * METERS, 20 * CENTIMETERS],
    };
    let (label, note) = ("=1+1".into(), Some("NA".into()));
    let second =
        Sample { label, note, depth: 4 * METERS, water: None, layers: vec![], ..first.clone() };
    [first, second]
}

fn written<T: Measured>(rows: &[T]) -> String {
    let mut writer = Writer::new(Vec::new());
    rows.iter().for_each(|row| writer.write(row).unwrap());
    String::from_utf8(writer.finish().unwrap()).unwrap()
}

#[test]
fn the_table_stored_by_the_first_release_opens_and_is_still_what_is_written() {
    let stored = include_str!("../stored/v1/samples.csv");
    assert_eq!(all::<Sample>(Reader::new(), stored).unwrap(), samples());
    assert_eq!(written(&samples()), stored);
}

#[test]
fn any_text_and_any_number_read_back_and_no_cell_starts_a_formula() {
    const PIECES: [&str; 22] = [
        "=", "+", "-", "@", "'", "\"", ",", ";", "\t", "|", "\r", "\n", " ", "NA", "--", "é",
        "1,5", "2", "A1", "\u{feff}", "label", "m",
    ];
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..300 {
        let mut sample = || {
            let mut text =
                || (0..random.usize(..4)).map(|_| PIECES[random.usize(..22)]).collect::<String>();
            let (label, note) = (text(), Some(text()));
            let mut number = || (random.f64() - 0.5) * 10_f64.powi(random.i32(-30..30));
            let (gain, flow, depth) = (number(), number() as f32, number());
            let depth = depth * [FEET, METERS, MILES][random.usize(..3)];
            let (size, offset) = (random.u64(..), random.i64(..));
            let took =
                Duration::new(random.u64(..) >> random.u32(..64), random.u32(..1_000_000_000));
            Sample { label, note, gain, flow, depth, size, offset, took, ..samples()[0].clone() }
        };
        let rows = [sample(), sample(), sample()];
        let table = written(&rows);
        assert_eq!(all::<Sample>(Reader::new(), &table).as_deref(), Ok(&rows[..]), "{table}");
        for row in &rows {
            let table = written(std::slice::from_ref(row));
            let label = table.split_once('\n').unwrap().1;
            let label = label.strip_prefix('"').unwrap_or(label);
            assert!(!label.starts_with(['=', '+', '-', '@', '\t', '\r']), "{table}");
        }
    }
}

#[test]
fn a_row_with_no_values_is_not_lost() {
    #[derive(Debug, Measured, PartialEq)]
    #[measure(from_pairs)]
    struct Level {
        #[measure(unit = "m")]
        level: Option<f64>,
    }
    let rows = [Level { level: None }, Level { level: Some(2.0) }];
    assert_eq!(all::<Level>(Reader::new(), written(&rows)).unwrap(), rows);
    assert_eq!(written::<Level>(&[]), "level (m)\n");
}

#[test]
fn a_column_is_converted_to_the_unit_that_is_named() {
    let mut writer = Writer::new(Vec::new()).unit("temp", FAHRENHEIT);
    writer.write(&Reading { site: None, air: Some(37.0), wind: 2.0 }).unwrap();
    assert_eq!(writer.finish().unwrap(), "site,air (°F),wind (m/s)\n,98.6,2\n".as_bytes());
    let misfit = Writer::<Reading, _>::new(Vec::new()).unit("wind", KILOGRAMS);
    assert_refused(misfit.finish(), ErrorKind::WrongDimension, "wind");
}

#[test]
fn a_value_that_would_not_read_back_is_refused_and_leaves_no_part_of_its_row() {
    let mut writer = Writer::new(Vec::new());
    let outcome = writer.write(&Reading { site: Some("A".into()), air: Some(f64::NAN), wind: 2.0 });
    assert_refused(outcome, ErrorKind::OutOfRange, "air");
    let outcome = writer.write(&Reading { site: Some("A".repeat(1 << 20)), air: None, wind: 2.0 });
    assert_refused(outcome, ErrorKind::TooLarge, "1 MiB");
    assert_eq!(writer.finish().unwrap(), "site,air (°C),wind (m/s)\n".as_bytes());
}

#[test]
fn a_users_unit_is_written_so_that_any_reader_knows_it() {
    measure::unit! {
        SPANS: Length ["span", "span", "spans"] = 9 * INCHES;
    }
    #[derive(Debug, Measured, PartialEq)]
    #[measure(from_pairs)]
    struct Cloth {
        #[measure]
        width: Length,
        #[measure(unit = SPANS, quantity = Length)]
        length: f64,
    }
    let rows = [Cloth { width: 2 * SPANS, length: 3.0 }, Cloth { width: 1 * FEET, length: 0.5 }];
    assert_eq!(all::<Cloth>(Reader::new(), written(&rows)).unwrap(), rows);
}

#[test]
fn preferences_choose_each_unit_that_is_not_named() {
    #[derive(Measured)]
    struct Delivery {
        #[measure(unit = "L")]
        fuel: f64,
        #[measure]
        hose: Option<Length>,
        #[measure(unit = "km")]
        trip: f64,
        #[measure(unit = "°C")]
        heat: [f32; 2],
        #[measure(unit = "kg")]
        load: u32,
    }
    let own = [TONNES.to_any()];
    let preferences = measure::Preferences::IMPERIAL.units(&own);
    let mut writer = Writer::new(Vec::new()).unit("trip", METERS).preferences(preferences);
    for hose in [None, Some(30.48 * CENTIMETERS)] {
        let row = Delivery { fuel: 454.609, hose, trip: 1.5, heat: [0.0, 10.0], load: 2500 };
        writer.write(&row).unwrap();
    }
    assert_eq!(
        String::from_utf8(writer.finish().unwrap()).unwrap(),
        "fuel (imp gal),hose (ft),trip (m),heat (°F),load (t)\n\
         100,,1500,\"[32, 50]\",2.5\n100,1,1500,\"[32, 50]\",2.5\n",
    );
}
