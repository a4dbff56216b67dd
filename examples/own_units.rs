//! Defines a unit and a kind that the library lacks, and uses them in fields, text and a product:
//! `cargo run --example own_units`.

use measure::prelude::*;
use measure::units::{BYTES, INCHES, METERS};
use measure::{Parser, kind};

measure::quantity! {
    /// How much data a rack of disks stores per unit of height.
    Packing(PackingKind) "storage per height" = BYTES / METERS;
}

measure::unit! {
    RACK_UNITS: Length ["RU", "rack unit", "rack units"] = 1.75 * INCHES;
}

measure::relation! {
    PackingKind * kind::Length = kind::Information;
}

/// The default parser knows only the built-in units, so this one is given `RU`.
const PARSER: Parser = Parser::new().units(&[RACK_UNITS.to_any()]);

#[derive(Default, Measured)]
struct Rack {
    #[measure(unit = RACK_UNITS, quantity = Length, max = 48)]
    height: u8,
    #[measure(quantity)]
    packing: Packing,
}

fn main() -> Result<(), measure::Error> {
    let mut rack = Rack::default();
    rack.set_height((73.5, INCHES))?;
    rack.set_by_name_with("packing", "150 TB/RU", &PARSER)?;

    println!("{:#} is {} m", rack.height(), rack.height_in(METERS));
    println!("at {} it holds {}", rack.packing(), (rack.packing() * rack.height()).humanize());
    if let Err(error) = rack.set_by_name("height", "2 m") {
        println!("{error}");
    }
    Ok(())
}
