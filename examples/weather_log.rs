//! Reads a weather station's table, whatever its units, and writes it in those of one system.
//!
//! `cargo run --features csv --example weather_log -- [FILE] [--units metric|us|imperial]`
//!
//! The table goes to standard output; how it was read, any bad rows and the summary go to standard
//! error.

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

/// Writes a weather station's table in the units of one system, with a summary.
#[derive(Parser)]
struct Options {
    /// The table. Without one, a sample is read.
    file: Option<PathBuf>,
    /// The units to write: metric, us or imperial.
    #[arg(long, alias = "to", value_name = "SYSTEM", default_value = "metric")]
    units: Preferences<'static>,
    /// The column of a field, where its header is another name: `temperature="T @ 2m"`.
    #[arg(long, value_name = "FIELD=HEADER", value_parser = pair::<String>)]
    column: Vec<(String, String)>,
    /// The column of a field by its number, counted from 1: `temperature=3`.
    #[arg(long, value_name = "FIELD=NUMBER", value_parser = pair::<usize>)]
    column_at: Vec<(String, usize)>,
    /// A field that the table has no column for, though one may look like it.
    #[arg(long, value_name = "FIELD")]
    no_column: Vec<String>,
    /// The unit of a field's column, where the table gives none: `wind_speed=knots`.
    #[arg(long, value_name = "FIELD=UNIT", value_parser = pair::<AnyUnit>)]
    unit: Vec<(String, AnyUnit)>,
    /// The unit of a field's column, whatever the table says: `temperature=°F`.
    #[arg(long, value_name = "FIELD=UNIT", value_parser = pair::<AnyUnit>)]
    force_unit: Vec<(String, AnyUnit)>,
    /// The column that holds a field's unit in each row: `rain=Unit`.
    #[arg(long, value_name = "FIELD=HEADER", value_parser = pair::<String>)]
    unit_column: Vec<(String, String)>,
    /// A cell that means "no reading".
    #[arg(long, allow_hyphen_values = true, default_values = ["MM", "---", "-9999"])]
    missing: Vec<String>,
    /// The table's decimal mark, if its numbers leave that open.
    #[arg(long, value_enum)]
    decimal_mark: Option<Mark>,
    /// The line of the header, if it is not found.
    #[arg(long, value_name = "LINE")]
    header_line: Option<u64>,
    /// The first line of data, if notes stand between it and the header.
    #[arg(long, value_name = "LINE")]
    data_line: Option<u64>,
    /// The table's encoding, if it is not found: `latin2`.
    #[arg(long, value_name = "LABEL")]
    encoding_label: Option<String>,
    /// Refuse whatever would be passed over or guessed at, unless another flag names it.
    #[arg(long)]
    strict: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Mark {
    Point,
    Comma,
}

fn pair<T: FromStr<Err: Display>>(text: &str) -> Result<(String, T), String> {
    let (field, value) = text.split_once('=').ok_or("expected a field's name, `=` and a value")?;
    Ok((field.to_owned(), value.parse().map_err(|error: T::Err| error.to_string())?))
}

impl Options {
    fn reader(&self) -> Reader {
        let mut reader = match self.decimal_mark {
            Some(Mark::Point) => Reader::new().decimal_mark(DecimalMark::Point),
            Some(Mark::Comma) => Reader::new().decimal_mark(DecimalMark::Comma),
            None => Reader::new(),
        };
        reader = self.column.iter().fold(reader, |to, (field, name)| to.column(field, name));
        reader = self.column_at.iter().fold(reader, |to, (field, at)| to.column_at(field, *at));
        reader = self.no_column.iter().fold(reader, |to, field| to.no_column(field));
        reader = self.unit.iter().fold(reader, |to, (field, unit)| to.unit(field, *unit));
        reader = self.force_unit.iter().fold(reader, |to, (field, it)| to.force_unit(field, *it));
        reader = self.unit_column.iter().fold(reader, |to, (field, it)| to.unit_column(field, it));
        reader = self.header_line.into_iter().fold(reader, Reader::header_line);
        reader = self.data_line.into_iter().fold(reader, Reader::data_line);
        reader = self.encoding_label.iter().fold(reader, |to, label| to.encoding_label(label));
        reader = if self.strict { reader.strict() } else { reader };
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

/// Returns how many rows were refused.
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

struct Summary {
    field: &'static str,
    unit: AnyUnit,
    count: u64,
    least: f64,
    most: f64,
    total: f64,
}

impl Summary {
    /// Directions are left out: the mean of 350° and 10° is not 180°.
    fn of_each_field(preferences: &Preferences) -> Vec<Self> {
        let fields = Observation::field_info().iter();
        let fields =
            fields.filter_map(|info| Some((info.name(), preferences.unit_for(info.unit()?))));
        let (least, most) = (f64::INFINITY, f64::NEG_INFINITY);
        let fields = fields.filter(|(_, unit)| *unit != DEGREES.to_any());
        fields
            .map(|(field, unit)| Self { field, unit, count: 0, least, most, total: 0.0 })
            .collect()
    }

    fn add(&mut self, row: &Observation) -> Result<(), measure::Error> {
        if let Value::Quantity(reading) = row.get_by_name(self.field)? {
            let number = reading.try_get_in(self.unit)?;
            (self.least, self.most) = (self.least.min(number), self.most.max(number));
            (self.count, self.total) = (self.count + 1, self.total + number);
        }
        Ok(())
    }

    fn print(&self) {
        let Self { field, unit, count, least, most, total } = self;
        match total / *count as f64 {
            _ if *count == 0 => eprintln!("{field:<12} no readings"),
            mean => eprintln!("{field:<12} {least:.2} to {most:.2}, mean {mean:.2} {unit}"),
        }
    }
}
