//! Any bytes are read as a table or refused, and the rows that are read are written and read back.
//!
//! The input is a byte of options and a table.

#![no_main]

use std::fmt::Debug;
use std::time::Duration;

use measure::table::{Encoding, Reader, Separator, Writer};
use measure::{DecimalMark, prelude::*, units::*};
use measure_fuzz::{Options, accepted};

/// A row whose fields are all optional, so that a short header is enough.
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

/// A row of one field, for tables that have no separator to find.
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
    let separators = [Separator::Comma, Separator::Semicolon, Separator::Tab, Separator::Pipe];
    let mark = (first & 8 != 0).then_some(DecimalMark::Comma);
    let case = Case { table, separator: separators[table.len() % 4], mark };
    match first >> 4 {
        0 => case.rewrite::<Name>(reader),
        1 => case.rewrite::<Depth>(reader),
        2 => case.rewrite::<Log>(reader.missing(["-99", "x"]).unit("wind", KNOTS)),
        3 => case.rewrite::<Log>(reader.unit_column("depth", "unit").no_column("note")),
        4 => case.rewrite::<Log>(reader.header_line(2).column("air", "t")),
        5 => case.rewrite::<Log>(reader.separator(Separator::Spaces)),
        6 => case.rewrite::<Log>(reader.encoding(Encoding::Utf8)),
        7 => case.rewrite::<Log>(reader.data_line(4).column_at("depth", 2)),
        8 => case.rewrite::<Depth>(reader.column_at("depth", 2)),
        9 => case.rewrite::<Depth>(reader.column_at("depth", 1).header_line(1).data_line(3)),
        10 => case.rewrite::<Log>(reader.encoding_label("shift_jis")),
        11 => case.rewrite::<Log>(reader.force_unit("air", KELVIN).column("depth", "d (a)")),
        12 => case.rewrite::<Depth>(reader.strict()),
        _ => case.rewrite::<Log>(reader),
    }
});

/// A table, and how its rows are to be written again.
struct Case<'t> {
    table: &'t [u8],
    separator: Separator,
    mark: Option<DecimalMark>,
}

impl Case<'_> {
    fn rewrite<T: FromPairs + PartialEq + Debug>(&self, reader: Reader) {
        let Some(rows) = accepted(reader.read::<T>(self.table)) else { return };
        let (report, fields) = (rows.layout().to_string(), T::field_info());
        assert!(rows.ignored_columns().all(|name| !name.is_empty()));
        assert_eq!(rows.layout().columns().count() + rows.missing_fields().count(), fields.len());
        assert!(fields.iter().all(|field| report.contains(field.name())), "{report}");
        assert!(!report.contains(|c: char| c.is_control() && c != '\n'), "{report:?}");
        let rows: Vec<T> = rows.filter_map(accepted).collect();

        // Between semicolons, only the reader's option tells what the point of `1.125` is.
        let point = (self.separator == Separator::Semicolon).then_some(DecimalMark::Point);
        let (mut writer, mut reader) = (Writer::new(Vec::new()), Reader::new());
        if let Some(mark) = self.mark.or(point) {
            (writer, reader) = (writer.decimal_mark(mark), reader.decimal_mark(mark));
        }
        let mut writer = writer.separator(self.separator);
        for row in &rows {
            row.validate().unwrap();
            writer.write(row).unwrap();
        }
        let written = String::from_utf8(writer.finish().unwrap()).unwrap();
        let again = reader.strict().read(written.as_bytes());
        let again = again.and_then(Iterator::collect::<Result<Vec<T>, _>>);
        assert!(again.as_ref() == Ok(&rows), "{written:?}: {rows:?} is {again:?}");
    }
}
