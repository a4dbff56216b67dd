//! Any bytes are read as a table or refused, and the rows that are read are written and read back.
//!
//! The input is a byte of options and a table.

#![no_main]

use std::fmt::Debug;
use std::time::Duration;

use measure::table::{Encoding, Reader, Separator, Writer};
use measure::{prelude::*, units::*};
use measure_fuzz::{Options, accepted};

/// No field needs a column, so that a short header is enough.
#[derive(Debug, Measured, PartialEq)]
#[measure(from_pairs)]
struct Log {
    #[measure(default)]
    name: String,
    #[measure]
    note: Option<String>,
    #[measure(unit = "°C", alias = "temp")]
    air: Option<f64>,
    #[measure(default, unit = "m/s", min = 0)]
    wind: f32,
    #[measure(default)]
    depth: Length,
    #[measure]
    fuel: Option<FuelEconomy>,
    #[measure]
    share: Option<Ratio>,
    #[measure(default, unit = "B", bare)]
    size: u64,
    #[measure]
    wait: Option<Duration>,
    #[measure(default)]
    laps: Vec<Option<Time>>,
    #[measure]
    pace: Option<Pace>,
    #[measure]
    count: Option<i64>,
    #[measure]
    gain: Option<f64>,
    #[measure]
    on: Option<bool>,
}

/// With one column there is no separator to find.
#[derive(Debug, Measured, PartialEq)]
#[measure(from_pairs)]
struct Name {
    #[measure]
    name: Option<String>,
}

#[derive(Debug, Measured, PartialEq)]
#[measure(from_pairs)]
struct Depth {
    #[measure]
    depth: Length,
}

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    measure_fuzz::mutate(data, size, max_size, seed)
});

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&first, table)) = input.split_first() else { return };
    // A table does not name the units of a parser, so those are left out.
    let reader = Reader::new().parser(Options(first & 7).parser());
    match first >> 4 {
        0 => rewrite::<Name>(reader, table),
        1 => rewrite::<Depth>(reader, table),
        2 => rewrite::<Log>(reader.missing(["-99", "x"]).unit("wind", KNOTS), table),
        4 => rewrite::<Log>(reader.header_line(2).column("air", "t"), table),
        5 => rewrite::<Log>(reader.separator(Separator::Spaces), table),
        6 => rewrite::<Log>(reader.encoding(Encoding::Utf8), table),
        7 => rewrite::<Log>(reader.data_line(4).column_at("depth", 2), table),
        8 => rewrite::<Depth>(reader.column_at("depth", 2), table),
        9 => rewrite::<Depth>(reader.column_at("depth", 1).header_line(1).data_line(3), table),
        10 => rewrite::<Log>(reader.encoding_label("shift_jis"), table),
        _ => rewrite::<Log>(reader, table),
    }
});

fn rewrite<T: FromPairs + PartialEq + Debug>(reader: Reader, table: &[u8]) {
    let Some(rows) = accepted(reader.read::<T>(table)) else { return };
    assert!(rows.ignored_columns().all(|name| !name.is_empty()));
    assert!(rows.missing_fields().all(|name| T::field_info().iter().any(|f| f.name() == name)));
    let rows: Vec<T> = rows.filter_map(accepted).collect();

    let mut writer = Writer::new(Vec::new());
    for row in &rows {
        row.validate().unwrap();
        writer.write(row).unwrap();
    }
    let written = String::from_utf8(writer.finish().unwrap()).unwrap();
    let again =
        Reader::new().read(written.as_bytes()).and_then(Iterator::collect::<Result<Vec<T>, _>>);
    assert!(again.as_ref().is_ok_and(|again| *again == rows), "{written:?}: {rows:?} is {again:?}");
}
