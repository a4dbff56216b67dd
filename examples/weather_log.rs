//! Converts a weather station's CSV file, whatever its units, to one system of units.
//!
//! `cargo run --features csv --example weather_log -- [FILE] [--units metric|us|imperial]`
//!
//! The converted table goes to standard output. A report of how the file was read, any bad rows and
//! a summary of each field go to standard error.

use std::error::Error;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufWriter, Read};
use std::path::PathBuf;
use std::process::ExitCode;
use std::str::FromStr;

use clap::{Parser, ValueEnum};
use measure::prelude::*;
use measure::table::{Reader, Writer};
use measure::units::DEGREES;
use measure::{DecimalMark, Preferences, Value};

/// One row of the table. The aliases are other headers that stations commonly use. Every field is
/// an `Option`, so a table may lack any column.
#[derive(Measured)]
#[measure(from_pairs)]
struct Observation {
    #[measure(alias = "station_name", alias = "site")]
    station: Option<String>,
    #[measure]
    date: Option<String>,
    #[measure(alias = "timestamp", alias = "date_time")]
    time: Option<String>,
    #[measure(unit = "°C", min = -95, max = 65, alias = "temp", alias = "air_temp")]
    #[measure(alias = "air_temperature", alias = "mean_temp", alias = "ATMP")]
    temperature: Option<f64>,
    #[measure(unit = "°C", min = -95, max = 65, alias = "DEWP")]
    dew_point: Option<f64>,
    #[measure(unit = "%", min = 0, max = 105, alias = "relative_humidity", alias = "RH")]
    humidity: Option<f64>,
    #[measure(unit = "hPa", min = 300, max = 1100, alias = "barometer", alias = "PRES")]
    pressure: Option<f64>,
    #[measure(unit = "km/h", min = 0, max = 500, alias = "wind", alias = "WSPD")]
    wind_speed: Option<f64>,
    #[measure(unit = "deg", min = 0, max = 360, alias = "wind_dir", alias = "WDIR")]
    wind_direction: Option<f64>,
    #[measure(unit = "mm", min = 0, alias = "rainfall", alias = "precipitation")]
    #[measure(alias = "precip", alias = "total_precip")]
    rain: Option<f64>,
}

/// Converts a weather station's table to one system of units, and summarizes it.
#[derive(Parser)]
struct Options {
    /// The table to read. By default, a built-in sample.
    file: Option<PathBuf>,
    /// The units to write: metric, us or imperial.
    #[arg(long, alias = "to", value_name = "SYSTEM", default_value = "metric")]
    units: Preferences<'static>,
    /// Read a field from the column with this header: `temperature="T @ 2m"`.
    #[arg(long, value_name = "FIELD=HEADER", value_parser = field_and_value::<String>)]
    column: Vec<(String, String)>,
    /// Read a field from the column with this number, counted from 1: `temperature=3`.
    #[arg(long, value_name = "FIELD=NUMBER", value_parser = field_and_value::<usize>)]
    column_at: Vec<(String, usize)>,
    /// Leave a field out, even if a column seems to match it.
    #[arg(long, value_name = "FIELD")]
    no_column: Vec<String>,
    /// The unit of a field's column, if the table gives none: `wind_speed=knots`.
    #[arg(long, value_name = "FIELD=UNIT", value_parser = field_and_value::<AnyUnit>)]
    unit: Vec<(String, AnyUnit)>,
    /// The unit of a field's column, overriding its header: `temperature=°F`.
    #[arg(long, value_name = "FIELD=UNIT", value_parser = field_and_value::<AnyUnit>)]
    force_unit: Vec<(String, AnyUnit)>,
    /// The column that holds a field's unit in each row: `rain=Unit`.
    #[arg(long, value_name = "FIELD=HEADER", value_parser = field_and_value::<String>)]
    unit_column: Vec<(String, String)>,
    /// Text in a cell that means "no reading".
    #[arg(long, allow_hyphen_values = true, default_values = ["MM", "---", "-9999"])]
    missing: Vec<String>,
    /// The table's decimal mark, if its numbers do not show it.
    #[arg(long, value_enum)]
    decimal_mark: Option<Mark>,
    /// The line of the header, if it is not detected.
    #[arg(long, value_name = "LINE")]
    header_line: Option<u64>,
    /// The first line of data, if there are notes between the header and the data.
    #[arg(long, value_name = "LINE")]
    data_line: Option<u64>,
    /// The table's encoding, if it is not detected: `latin2`.
    #[arg(long, value_name = "LABEL")]
    encoding_label: Option<String>,
    /// Refuse titles, remarks in headers and risky guesses, unless another flag allows them.
    #[arg(long)]
    strict: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Mark {
    Point,
    Comma,
}

/// Parses a flag's `FIELD=VALUE` argument.
fn field_and_value<T: FromStr<Err: Display>>(text: &str) -> Result<(String, T), String> {
    let (field, value) = text.split_once('=').ok_or("expected a field's name, `=` and a value")?;
    Ok((field.to_owned(), value.parse().map_err(|error: T::Err| error.to_string())?))
}

impl Options {
    /// Passes each flag to the `Reader` method of the same name.
    fn reader(&self) -> Reader {
        let mut reader = match self.decimal_mark {
            Some(Mark::Point) => Reader::new().decimal_mark(DecimalMark::Point),
            Some(Mark::Comma) => Reader::new().decimal_mark(DecimalMark::Comma),
            None => Reader::new(),
        };
        for (field, header) in &self.column {
            reader = reader.column(field, header);
        }
        for (field, number) in &self.column_at {
            reader = reader.column_at(field, *number);
        }
        for field in &self.no_column {
            reader = reader.no_column(field);
        }
        for (field, unit) in &self.unit {
            reader = reader.unit(field, *unit);
        }
        for (field, unit) in &self.force_unit {
            reader = reader.force_unit(field, *unit);
        }
        for (field, header) in &self.unit_column {
            reader = reader.unit_column(field, header);
        }
        if let Some(line) = self.header_line {
            reader = reader.header_line(line);
        }
        if let Some(line) = self.data_line {
            reader = reader.data_line(line);
        }
        if let Some(label) = &self.encoding_label {
            reader = reader.encoding_label(label);
        }
        if self.strict {
            reader = reader.strict();
        }
        reader.missing(&self.missing)
    }
}

fn main() -> ExitCode {
    match convert(&Options::parse()) {
        Ok(0) => ExitCode::SUCCESS,
        Ok(_) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

/// Converts the table and prints the summary. Returns the number of rows that were refused.
fn convert(options: &Options) -> Result<usize, Box<dyn Error>> {
    let input: Box<dyn Read> = match &options.file {
        Some(path) => Box::new(
            File::open(path).map_err(|cause| format!("cannot read {}: {cause}", path.display()))?,
        ),
        None => Box::new(&include_bytes!("data/station.csv")[..]),
    };
    let rows = options.reader().read::<Observation>(input)?;
    eprintln!("{}\n", rows.layout());
    let missing: Vec<_> = rows.missing_fields().collect();

    let mut writer = Writer::new(BufWriter::new(io::stdout().lock())).preferences(options.units);
    let mut summaries = Summary::of_each_field(&options.units);
    let (mut kept, mut refused) = (0, 0);
    for row in rows {
        match row {
            Ok(row) => {
                writer.write(&row)?;
                summaries.iter_mut().try_for_each(|summary| summary.add(&row))?;
                kept += 1;
            }
            Err(error) => {
                eprintln!("{error}");
                refused += 1;
            }
        }
    }
    writer.finish()?;
    eprintln!("rows: {kept} kept, {refused} refused");
    if kept > 0 && summaries.iter().all(|summary| summary.count == 0) {
        return Err("no column has readings: name one, as in `--column temperature=HEADER`".into());
    }
    summaries.iter().filter(|summary| !missing.contains(&summary.field)).for_each(Summary::print);
    Ok(refused)
}

/// The range and the sum of one field's readings, in `unit`.
struct Summary {
    field: &'static str,
    unit: AnyUnit,
    count: u64,
    min: f64,
    max: f64,
    total: f64,
}

impl Summary {
    /// Creates an empty summary for each field that has a unit.
    ///
    /// Directions are left out: the mean of 350° and 10° is not 180°.
    fn of_each_field(preferences: &Preferences) -> Vec<Self> {
        let fields = Observation::field_info().iter();
        let fields =
            fields.filter_map(|info| Some((info.name(), preferences.unit_for(info.unit()?))));
        let (min, max) = (f64::INFINITY, f64::NEG_INFINITY);
        let fields = fields.filter(|(_, unit)| *unit != DEGREES.to_any());
        fields.map(|(field, unit)| Self { field, unit, count: 0, min, max, total: 0.0 }).collect()
    }

    fn add(&mut self, row: &Observation) -> Result<(), measure::Error> {
        if let Value::Quantity(reading) = row.get_by_name(self.field)? {
            let number = reading.try_get_in(self.unit)?;
            (self.min, self.max) = (self.min.min(number), self.max.max(number));
            (self.count, self.total) = (self.count + 1, self.total + number);
        }
        Ok(())
    }

    fn print(&self) {
        let Self { field, unit, count, min, max, total } = self;
        match total / *count as f64 {
            _ if *count == 0 => eprintln!("{field:<12} no readings"),
            mean => eprintln!("{field:<12} {min:.2} to {max:.2}, mean {mean:.2} {unit}"),
        }
    }
}
