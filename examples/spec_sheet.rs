//! Reads a car's figures as data sheets print them, and shows them in metric and US units.
//!
//! `cargo run --example spec_sheet -- [FILE] [--units metric|us|imperial]`, where each line of FILE
//! is `name = value`.

mod text_file;

use std::collections::HashMap;
use std::fmt::Display;
use std::process::ExitCode;

use measure::prelude::*;
use measure::{FieldInfo, Preferences, Value};

#[derive(Default, Measured)]
struct Car {
    #[measure(alias = "name")]
    model: Option<String>,
    #[measure(unit = "cc", min = 0, alias = "engine")]
    displacement: Option<f64>,
    #[measure(unit = "kW", min = 0, alias = "max_power")]
    power: Option<f64>,
    #[measure(unit = "Nm", min = 0, alias = "max_torque")]
    torque: Option<f64>,
    #[measure(unit = "kg", min = 0, alias = "weight")]
    mass: Option<f64>,
    #[measure(unit = "mm", min = 0)]
    length: Option<f64>,
    #[measure(unit = "km/h", min = 0, alias = "max_speed")]
    top_speed: Option<f64>,
    #[measure(unit = "L/100km", min = 0, alias = "mileage")]
    fuel_economy: Option<f64>,
    #[measure(unit = "L", min = 0)]
    fuel_tank: Option<f64>,
    #[measure(unit = "kPa", min = 0, max = "12 bar", alias = "tyre_pressure")]
    tire_pressure: Option<f64>,
    #[measure(unit = "°C", min = "-60 °C", max = "150 °C")]
    coolant: Option<f64>,
}

fn main() -> ExitCode {
    let problems = run().unwrap_or_else(|problem| vec![problem]);
    problems.iter().for_each(|problem| eprintln!("{problem}"));
    if problems.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// Prints the car's figures, and returns a message for each mistake in its data sheet.
fn run() -> Result<Vec<String>, String> {
    let (mut file, mut systems) = (None, vec!["metric".to_owned(), "US".to_owned()]);
    let mut arguments = std::env::args().skip(1);
    while let Some(argument) = arguments.next() {
        match argument.strip_prefix("--units=") {
            Some(system) => systems = vec![system.to_owned()],
            None if argument == "--units" => systems = vec![arguments.next().unwrap_or_default()],
            None if file.is_none() && !argument.starts_with("--") => file = Some(argument),
            None => return Err("usage: spec_sheet [FILE] [--units metric|us|imperial]".to_owned()),
        }
    }
    let columns: Result<Vec<Preferences>, _> = systems.iter().map(|name| name.parse()).collect();
    let columns = columns.map_err(|error| format!("--units: {error}"))?;

    let sample = || Ok(include_str!("data/hatchback.txt").to_owned());
    let (car, problems) = read(&file.map_or_else(sample, |path| text_file::read(&path))?);
    print_row("", systems.iter());
    show(&car, &columns);
    Ok(problems)
}

/// Reads a data sheet. Returns the car, and a message for each line that could not be used.
fn read(sheet: &str) -> (Car, Vec<String>) {
    let (mut car, mut problems, mut given) = (Car::default(), Vec::new(), HashMap::new());
    let lines = (1..).zip(sheet.lines().map(without_comment));
    let lines = lines.filter(|(_, line)| !line.is_empty());
    for (number, line) in lines.skip_while(|(_, line)| is_title(line)) {
        let Some((name, value)) = line.split_once('=') else {
            problems.push(format!("line {number}: expected `name = value`, but found `{line}`"));
            continue;
        };
        let name = field_name(name);
        let outcome = match field(&name).and_then(|field| given.insert(field.name(), number)) {
            Some(earlier) => Err(format!("{name} is already given on line {earlier}")),
            None => car.set_by_name(&name, unquoted(value)).map_err(|error| error.to_string()),
        };
        problems.extend(outcome.err().map(|cause| format!("line {number}: {cause}")));
    }
    if given.is_empty() && problems.is_empty() {
        problems.push("the sheet has no `name = value` line".to_owned());
    }
    (car, problems)
}

/// Removes a comment. Within a line, its `#` needs a space on each side, so `Model #1` is kept.
fn without_comment(line: &str) -> &str {
    let line = line.split_once(" # ").map_or(line, |(before, _)| before).trim();
    if line.starts_with(['#', ';']) { "" } else { line }
}

fn unquoted(value: &str) -> &str {
    let value = value.trim();
    let inside = |quote| value.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).unwrap_or(value)
}

/// Turns a label such as `Top speed` into a field's name, `top_speed`.
fn field_name(label: &str) -> String {
    label.trim().to_lowercase().replace(|c: char| c.is_whitespace() || c == '-', "_")
}

fn field(name: &str) -> Option<&'static FieldInfo> {
    Car::field_info().iter().find(|field| field.name() == name || field.aliases().contains(&name))
}

/// Whether `line` is a title to skip. `Power 90 kW` is not: it is a figure that lacks its `=`.
fn is_title(line: &str) -> bool {
    let label = line.split(|c: char| c.is_ascii_digit() || c == ':').next().unwrap_or(line);
    !line.contains('=') && field(&field_name(label)).is_none()
}

fn show(car: &Car, columns: &[Preferences]) {
    for field in car.fields() {
        match car.get_by_name(field.name()) {
            Ok(Value::Quantity(quantity)) => {
                let cell = |preferences| format!("{:.1}", quantity.to_preferred(preferences));
                print_row(field.name(), columns.iter().map(cell));
            }
            Ok(Value::None) => {}
            Ok(other) => print_row(field.name(), [other]),
            Err(error) => println!("{error}"),
        }
    }
}

fn print_row(name: &str, cells: impl IntoIterator<Item: Display>) {
    let cells: String = cells.into_iter().map(|cell| format!("{cell:>18}")).collect();
    println!("{name:<14}{cells}");
}
