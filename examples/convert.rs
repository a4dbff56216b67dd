//! A command-line unit converter: `cargo run --example convert -- "5 ft 3 in" cm`.

use std::process::ExitCode;

use measure::Parser;

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [quantity, unit] = arguments.as_slice() else {
        eprintln!("usage: convert QUANTITY UNIT, as in: convert \"5 ft 3 in\" cm");
        return ExitCode::from(2);
    };
    match Parser::new().convert(&quantity.to_string_lossy(), &unit.to_string_lossy()) {
        Ok(converted) => {
            println!("{converted}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
