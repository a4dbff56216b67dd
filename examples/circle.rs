//! The smallest example: a struct with one field, which is read in four ways and then written.

use measure::convert;
use measure::prelude::*;
use measure::units::{FEET, INCHES, METERS};

#[derive(Measured)]
#[measure(new)]
struct Circle {
    #[measure]
    diameter: Length,
}

fn main() -> Result<(), measure::Error> {
    let mut circle = Circle::new((18, INCHES));
    println!("made as {:#}", circle.diameter());

    println!("through the instance: {} ft", circle.diameter().get_in(FEET));
    println!("through the type:     {} ft", Circle::DIAMETER.get_in(&circle, FEET));
    println!("by name:              {} ft", circle.convert("diameter", "feet")?);
    println!("by the free function: {} ft", convert(Circle::DIAMETER(&circle), "feet")?);

    circle.set_diameter((1.524, METERS));
    println!("set to {}, which is {} ft", circle.diameter(), circle.diameter_in(FEET));
    Ok(())
}
