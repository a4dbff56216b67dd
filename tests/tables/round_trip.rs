//! A written table reads back, even if its cells look like headers, units or other separators.

use std::fmt::Debug;

use fastrand::Rng;
use measure::table::{Reader, Writer};
use measure::{prelude::*, units::*};

use crate::fixtures::all;

#[derive(Debug, Measured, PartialEq)]
#[measure(from_pairs)]
struct Name {
    #[measure]
    name: String,
}

#[derive(Debug, Measured, PartialEq)]
#[measure(from_pairs)]
struct Gain {
    #[measure]
    name: String,
    #[measure]
    gain: f64,
}

#[track_caller]
fn assert_reads_back<T: FromPairs + PartialEq + Debug>(rows: &[T]) {
    let mut writer = Writer::new(Vec::new());
    rows.iter().for_each(|row| writer.write(row).unwrap());
    let table = String::from_utf8(writer.finish().unwrap()).unwrap();
    assert_eq!(all::<T>(Reader::new(), &table).as_deref(), Ok(rows), "{table:?}");
}

#[test]
fn text_that_looks_like_a_number_does_not_set_the_decimal_mark() {
    assert_reads_back(&[Gain { name: "1,5".into(), gain: 1.125 }]);
}

#[test]
fn a_number_with_no_unit_still_sets_the_decimal_mark() {
    let rows = all::<Gain>(Reader::new(), "name,gain\na,\"1,5\"\nb,1.125\n").unwrap();
    assert_eq!([rows[0].gain, rows[1].gain], [1.5, 1125.0]);
}

#[test]
fn text_that_looks_like_a_header_stays_a_cell() {
    assert_reads_back(&["name x", "a b"].map(|name| Name { name: name.into() }));
    assert_reads_back(&[
        Gain { name: "a".into(), gain: 1.0 },
        Gain { name: "\nname gain x\n1 2 3\n4 5 6\n".into(), gain: 2.0 },
    ]);
}

#[test]
fn a_title_that_is_the_one_fields_name_is_no_header() {
    let rows = all::<Name>(Reader::new(), "name\nid;name\n1;oak\n").unwrap();
    assert_eq!(rows, [Name { name: "oak".into() }]);
}

#[test]
fn zeros_in_text_do_not_make_a_table_utf_16() {
    assert_reads_back(&[Gain { name: "\0".repeat(40), gain: 1.0 }]);
}

#[test]
fn a_pure_number_that_overflows_in_the_columns_unit_reads_back() {
    #[derive(Debug, Measured, PartialEq)]
    #[measure(from_pairs)]
    struct Share {
        #[measure]
        share: Ratio,
    }
    assert_reads_back(&[5 * PERCENT, 1e308 * ONE, -1e308 * ONE].map(|share| Share { share }));
}

/// Text that one of the reader's guesses might take for something else. The pieces are separated by
/// `~`.
const PIECES: &str = "=~+~-~@~'~\"~,~;~\t~|~\r~\n~\r\n~ ~  ~#~(~)~[~]~\0~\u{1f}~\u{feff}~\u{fffd}~é~Łó~表~－~１２~NA~--~none~\
    1,5~1.125~1.234,5~192.168.100.200~7~5s~14n~4:30~m~°C~km/h~Total~Sum~name~note~gain~depth (ft)~depth (m)~sep=";

#[test]
fn whatever_is_written_reads_back_with_any_text_in_any_column() {
    #[derive(Debug, Measured, PartialEq)]
    #[measure(from_pairs)]
    struct Notes {
        #[measure]
        name: String,
        #[measure]
        note: Option<String>,
    }
    #[derive(Debug, Measured, PartialEq)]
    #[measure(from_pairs)]
    struct Log {
        #[measure]
        gain: Option<f64>,
        #[measure]
        name: Option<String>,
        #[measure]
        depth: Option<Length>,
        #[measure(unit = "%")]
        shares: Vec<Option<f64>>,
        #[measure]
        note: String,
    }
    fn rows<T>(random: &mut Rng, mut row: impl FnMut(&mut Rng) -> T) -> Vec<T> {
        (0..random.usize(1..5)).map(|_| row(random)).collect()
    }
    let pieces: Vec<_> = PIECES.split('~').collect();
    let text = |random: &mut Rng| -> String {
        let count = [0, 1, 1, 1, 2, 3, 8][random.usize(..7)];
        (0..count).map(|_| pieces[random.usize(..pieces.len())]).collect()
    };
    // Three decimals look like a group of digits.
    let number =
        |random: &mut Rng| random.bool().then(|| f64::from(random.i32(-9999..9999)) / 1000.0);
    let random = &mut Rng::with_seed(41);
    for _ in 0..150 {
        assert_reads_back(&rows(random, |random| Name { name: text(random) }));
        assert_reads_back(&rows(random, |random| Gain { name: text(random), gain: 1.125 }));
        assert_reads_back(&rows(random, |random| Notes {
            name: text(random),
            note: random.bool().then(|| text(random)),
        }));
        assert_reads_back(&rows(random, |random| Log {
            gain: number(random),
            name: random.bool().then(|| text(random)),
            depth: number(random).map(|number| number * [FEET, METERS][random.usize(..2)]),
            shares: (0..random.usize(..3)).map(|_| number(random)).collect(),
            note: text(random),
        }));
    }
}

#[test]
fn an_empty_value_inside_an_option_is_not_written() {
    #[derive(Measured)]
    struct Reply {
        #[measure(unit = "m")]
        depth: Option<Option<f64>>,
    }
    let error = Writer::new(Vec::new()).write(&Reply { depth: Some(None) }).unwrap_err();
    assert_eq!((error.kind(), error.field()), (measure::ErrorKind::Unsupported, Some("depth")));
}
