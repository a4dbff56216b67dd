//! Loads a 3D printer's settings from a TOML file in mixed units, and lets flags override them.
//!
//! `cargo run --features serde --example printer_config -- [FILE] --set nozzle="410 F"`

mod printer;
mod text_file;
mod toml_faults;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use measure::prelude::*;
use printer::Printer;

/// Checks a printer's settings, and prints them as TOML.
#[derive(Parser)]
struct Arguments {
    /// The settings. Without it, a sample is used
    file: Option<PathBuf>,
    /// Overrides a setting, as in `--set bed.heat="140 F"`
    #[arg(long, value_name = "KEY=VALUE", value_parser = key_and_value)]
    set: Vec<(String, String)>,
    /// Lists each key that `--set` takes, with its value
    #[arg(long)]
    list: bool,
    /// Checks that a print of this width fits the bed
    #[arg(long, value_name = "LENGTH")]
    fit: Option<Length>,
}

fn key_and_value(text: &str) -> Result<(String, String), &'static str> {
    let (key, value) = text.split_once('=').ok_or("write KEY=VALUE, as in nozzle=\"410 F\"")?;
    Ok((key.trim().to_owned(), value.to_owned()))
}

fn main() -> ExitCode {
    match run(&Arguments::parse()) {
        Ok(settings) => {
            print!("{settings}");
            ExitCode::SUCCESS
        }
        Err(problem) => {
            eprintln!("{}", problem.trim_end());
            ExitCode::FAILURE
        }
    }
}

fn run(arguments: &Arguments) -> Result<String, String> {
    let (source, text) = match &arguments.file {
        Some(path) => (path.display().to_string(), text_file::read(&path.to_string_lossy())?),
        None => ("the sample".to_owned(), include_str!("data/printer.toml").to_owned()),
    };
    let mut printer: Printer = toml_faults::load(&text).map_err(|faults| {
        faults.iter().map(|fault| format!("{source}: {fault}\n")).collect::<String>()
    })?;

    // As one batch, since two settings may be right only together, as a variant and its fields are.
    let overrides: Vec<_> = arguments.set.iter().map(|(key, value)| (&**key, &**value)).collect();
    printer.set_all_by_name(&overrides).map_err(|error| format!("--set: {error}"))?;

    let bed = printer.bed().width();
    match arguments.fit {
        Some(width) if width > bed => {
            Err(format!("--fit: {width} is wider than the bed, {}", bed.to(width.unit())))
        }
        _ if arguments.list => list(&printer).map_err(|error| error.to_string()),
        _ => toml::to_string(&printer).map_err(|error| error.to_string()),
    }
}

fn list(settings: &dyn Measured) -> Result<String, measure::Error> {
    let paths = settings.field_paths().into_iter();
    paths.map(|path| Ok(format!("{path}={}\n", settings.get_by_name(&path)?))).collect()
}
