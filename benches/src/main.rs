//! Measures the library beside its peers, and prints a table of ratios.
//!
//! Run `cargo run --release` in this folder. Name groups to run only those: `-- slices tables`.

mod accessors;
mod builds;
mod formulas;
mod limits;
mod memory;
mod names;
mod report;
mod run_time;
mod scaling;
mod scratch;
mod settings;
mod sizes;
mod slices;
mod storing;
mod tables;
mod text;
mod timing;

use std::process::ExitCode;

const GROUPS: [(&str, fn()); 13] = [
    ("accessors", accessors::run),
    ("slices", slices::run),
    ("run_time", run_time::run),
    ("formulas", formulas::run),
    ("text", text::run),
    ("names", names::run),
    ("tables", tables::run),
    ("storing", storing::run),
    ("settings", settings::run),
    ("builds", builds::run),
    ("scaling", scaling::run),
    ("sizes", sizes::run),
    ("limits", limits::run),
];

fn main() -> ExitCode {
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    let names = GROUPS.map(|(name, _)| name);
    if let Some(unknown) = chosen.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("there is no group `{unknown}`: the groups are {}", names.join(", "));
        return ExitCode::FAILURE;
    }
    for (name, run) in GROUPS {
        if chosen.is_empty() || chosen.iter().any(|chosen| chosen == name) {
            run();
        }
    }
    ExitCode::SUCCESS
}
