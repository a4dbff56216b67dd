//! A unit and a kind that the library lacks, in operators, in the derive and in text.

use measure::prelude::*;
use measure::units::{INCHES, METERS, WATTS};
use measure::{Parser, kind};

measure::quantity! {
    /// How much heat a rack gives off for its height.
    HeatLoad(HeatLoadKind) "heat load" = WATTS / METERS;
}

measure::unit! {
    RACK_UNITS: Length ["RU", "rack unit", "rack units"] = 1.75 * INCHES;
}

measure::relation! {
    HeatLoadKind * kind::Length = kind::Power;
}

const PARSER: Parser = Parser::new().units(&[RACK_UNITS.to_any()]);

#[derive(Default, Measured)]
struct Rack {
    #[measure(unit = RACK_UNITS, quantity = Length, max = 48)]
    height: u8,
    #[measure(quantity = HeatLoad)]
    load: HeatLoad,
}

fn main() -> Result<(), measure::Error> {
    let mut rack = Rack::default();
    rack.set_height((73.5, INCHES))?;
    rack.set_by_name_with("load", "150 W/RU", &PARSER)?;

    println!("{:#} is {} m", rack.height(), rack.height_in(METERS));
    println!("at {} it gives off {}", rack.load(), (rack.load() * rack.height()).humanize());
    if let Err(error) = rack.set_by_name("height", "2 m") {
        println!("{error}");
    }
    Ok(())
}
