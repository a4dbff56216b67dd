//! What happens to each row of the data.

use std::io::{self, Read};

use measure::table::Reader;
use measure::{ErrorKind, Measured};

use crate::fixtures::*;

/// Returns each row's wind, or the line and column of its error.
fn outcomes(table: &str) -> Vec<Result<f64, (u64, Option<usize>)>> {
    let rows = Reader::new().read::<Reading>(table.as_bytes()).unwrap();
    rows.map(|row| row.map(|row| row.wind).map_err(|e| (e.line().unwrap(), e.column()))).collect()
}

#[test]
fn an_error_names_the_line_the_column_and_the_cell() {
    let error = all::<Reading>(Reader::new(), "site,Wind (km/h)\nA,-18\n").unwrap_err();
    assert_eq!(
        error.to_string(),
        "line 2, column 2 `Wind (km/h)`, cell `-18`: -18 km/h is out of range: it must be at least 0 km/h"
    );
    assert_eq!((error.kind(), error.field()), (ErrorKind::OutOfRange, Some("wind")));
}

#[test]
fn reading_goes_on_past_each_bad_row_and_none_is_skipped() {
    let table =
        "site,wind (m/s)\nA,calm\nB,<3\nC,1\nD,1,5\nE\nsite,wind (m/s)\n# done\nF,inf\nG,2\n";
    let cell = |line| Err((line, Some(2)));
    let row = |line| Err((line, None));
    assert_eq!(
        outcomes(table),
        [cell(2), cell(3), Ok(1.0), row(5), row(6), row(8), cell(9), Ok(2.0)]
    );
}

#[test]
fn lines_are_counted_through_empty_rows_and_quoted_line_breaks() {
    for line_break in ["\n", "\r\n", "\r"] {
        let table = "\nsite,wind (m/s)\n\n,\n\"a\nb\",1\n\nc,x\n".replace('\n', line_break);
        assert_eq!(outcomes(&table), [Ok(1.0), Err((8, Some(2)))], "{line_break:?}");
    }
}

#[test]
fn empty_cells_at_the_end_of_a_row_or_header_do_not_count() {
    assert_eq!(outcomes("site,wind (m/s),,\nA,1\nB,2,,,,\n"), [Ok(1.0), Ok(2.0)]);
}

#[test]
fn a_quote_that_is_never_closed_is_an_error_and_the_end() {
    assert_eq!(outcomes("site,wind (m/s)\nA,1\n\"B,2\nC,3\n"), [Ok(1.0), Err((3, None))]);
}

#[test]
fn a_structs_check_runs_on_each_row() {
    #[derive(Debug, Measured)]
    #[measure(from_pairs, check = in_order)]
    struct Day {
        #[measure(unit = "°C")]
        low: f64,
        #[measure(unit = "°C")]
        high: f64,
    }
    fn in_order(day: &Day) -> Result<(), &'static str> {
        if day.low <= day.high { Ok(()) } else { Err("the low is above the high") }
    }
    let days = all::<Day>(Reader::new(), "low_c,high_f\n5,50\n11,50\n");
    assert_refused(days, ErrorKind::Rejected, "line 3: the low is above the high");
}

#[test]
fn a_read_that_fails_is_reported_once_after_the_rows_before_it() {
    struct Unplugged;
    impl Read for Unplugged {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("unplugged"))
        }
    }
    let table = format!("wind (m/s)\n{}", "1\n".repeat(100_000));
    let rows = Reader::new().read::<Reading>(table.as_bytes().chain(Unplugged)).unwrap();
    let mut rows: Vec<_> = rows.collect();
    let error = rows.pop().unwrap().unwrap_err();
    let source = std::error::Error::source(&error).and_then(|it| it.downcast_ref::<io::Error>());
    assert_eq!(source.unwrap().to_string(), "unplugged");
    assert_eq!(error, error.clone());
    assert_refused(Err::<(), _>(error), ErrorKind::Io, "unplugged");
    assert_eq!(rows.iter().flatten().count(), 100_000);
}
