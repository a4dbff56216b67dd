//! No cell of a written table misleads the reader's guesses.

use std::fmt::Debug;

use measure::table::{Reader, Writer};
use measure::{prelude::*, units::*};

use crate::reading::all;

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
    assert_eq!(all::<T>(Reader::new(), writer.finish().unwrap()).unwrap(), rows);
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
