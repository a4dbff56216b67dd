//! Loads a 3D printer's settings from a file, variables and flags, and can explain or save them.
//!
//! ```sh
//! cargo run --features settings --example printer_config -- --template > printer.toml
//! PRINTER_BED_HEAT="140 F" cargo run --features settings --example printer_config -- --explain
//! cargo run --features settings --example printer_config -- FILE --set nozzle="410 F" --save
//! ```
//!
//! One run reports the unknown keys, the missing values and the invalid values together, up to 100
//! of them. Two sorts of mistake are reported apart from those. A TOML syntax error hides the
//! file's other mistakes, and `Printer`'s check of the layer height runs only once every value is
//! valid.

mod printer;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use measure::prelude::*;
use measure::settings::{self, Loader, Report, Settings};
use printer::Printer;

/// Checks a printer's settings. Variables such as PRINTER_NOZZLE take priority over the file, and
/// --set over both.
#[derive(Parser)]
struct Arguments {
    /// The settings file. Without one, a built-in sample is used
    file: Option<PathBuf>,
    /// Overrides a setting, as in `--set bed.heat="140 F"`
    #[arg(long, value_name = "PATH=VALUE")]
    set: Vec<String>,
    /// Prints each value, and where it came from
    #[arg(long)]
    explain: bool,
    /// Prints a file that describes every setting
    #[arg(long, exclusive = true)]
    template: bool,
    /// Writes what --set changes into the file
    #[arg(long, requires = "file")]
    save: bool,
    /// Checks that a print of this width fits the bed
    #[arg(long, value_name = "LENGTH")]
    fit: Option<Length>,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let loader = match &arguments.file {
        Some(path) => Loader::new().file(path),
        None => Loader::new().text("sample", include_str!("data/printer.toml")),
    };
    let loader = loader.env("PRINTER");
    if arguments.template {
        print!("{}", loader.template::<Printer>());
        return ExitCode::SUCCESS;
    }

    let loaded = match arguments.save {
        true => save(&loader, &arguments.set),
        false => loader.overrides(&arguments.set).load(),
    };
    let settings: Settings<Printer> = match loaded {
        Ok(settings) => settings,
        Err(report) => {
            eprintln!("{report}");
            return ExitCode::FAILURE;
        }
    };
    settings.warnings().iter().for_each(|warning| eprintln!("warning: {warning}"));

    let (printer, bed) = (settings.get(), settings.get().bed().width());
    if let Some(width) = arguments.fit.filter(|width| *width > bed) {
        eprintln!("--fit: {width} is wider than the bed, {}", bed.to(width.unit()));
        return ExitCode::FAILURE;
    }
    match arguments.explain {
        true => print!("{}", settings.explain()),
        false => println!(
            "{}: {} layers at {}",
            printer.name(),
            printer.layer_height(),
            printer.nozzle()
        ),
    }
    ExitCode::SUCCESS
}

/// Writes `overrides` into the file.
///
/// `Settings::save` writes only what the program has changed since the load. So the settings are
/// loaded without the overrides, and then replaced by the value that the overrides give. The file
/// must load without them, and an override that only repeats a variable's value is not written.
fn save(loader: &Loader, overrides: &[String]) -> Result<Settings<Printer>, Report> {
    let changed: Printer = loader.clone().overrides(overrides).load()?.into_inner();
    let mut settings = loader.load()?;
    let changes = settings::diff(settings.get(), &changed);
    *settings.get_mut() = changed;
    settings.save()?;
    changes.iter().for_each(|change| eprintln!("saved {change}"));
    Ok(settings)
}
