//! The structs and helper functions that most table tests share.

use std::fmt::Debug;

use measure::table::Reader;
use measure::{Error, ErrorKind, FromPairs, Measured};

#[derive(Debug, Measured, PartialEq)]
#[measure(from_pairs)]
pub struct Reading {
    #[measure]
    pub site: Option<String>,
    #[measure(unit = "°C", min = -100, alias = "temp", alias = "température")]
    pub air: Option<f64>,
    #[measure(unit = "m/s", min = 0, alias = "wind_speed")]
    pub wind: f64,
}

#[derive(Debug, Measured)]
#[measure(from_pairs)]
pub struct Tank {
    #[measure(unit = "m", bare)]
    pub level: f64,
    #[measure(unit = "s", bare)]
    pub wait: Option<f64>,
}

/// Reads `table` as rows of `Tank`, and returns each level or the line of its error.
pub fn tank_levels(table: &str) -> Vec<Result<f64, u64>> {
    let rows = Reader::new().read::<Tank>(table.as_bytes()).unwrap();
    rows.map(|row| row.map(|row| row.level).map_err(|error| error.line().unwrap())).collect()
}

/// What most test tables hold, in °C and m/s: 68 °F and 18 km/h, then no temperature and 1.8 km/h.
pub const TWO_READINGS: [(Option<f64>, f64); 2] = [(Some(20.0), 5.0), (None, 0.5)];

/// Reads every row, or returns the first error.
pub fn all<T: FromPairs>(reader: Reader, table: impl AsRef<[u8]>) -> Result<Vec<T>, Error> {
    reader.read(table.as_ref())?.collect()
}

/// Reads `table` as rows of `Reading`, and returns the temperature and the wind of each.
#[track_caller]
pub fn air_and_wind_with(reader: Reader, table: impl AsRef<[u8]>) -> Vec<(Option<f64>, f64)> {
    match all::<Reading>(reader, &table) {
        Ok(rows) => rows.iter().map(|row| (row.air, row.wind)).collect(),
        Err(error) => panic!("{error}\n{}", String::from_utf8_lossy(table.as_ref())),
    }
}

#[track_caller]
pub fn air_and_wind(table: impl AsRef<[u8]>) -> Vec<(Option<f64>, f64)> {
    air_and_wind_with(Reader::new(), table)
}

/// Asserts that `outcome` is an error of this kind, whose message contains `words`.
#[track_caller]
pub fn assert_refused(outcome: Result<impl Debug, Error>, kind: ErrorKind, words: &str) {
    let error = outcome.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(words), "{error:?}");
}

#[track_caller]
pub fn assert_table_refused(table: impl AsRef<[u8]>, kind: ErrorKind, words: &str) {
    assert_refused(all::<Reading>(Reader::new(), table), kind, words);
}
