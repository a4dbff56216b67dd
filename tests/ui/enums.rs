use measure::prelude::*;
use measure::units::METERS;

#[derive(Measured)]
#[measure(new, default, computed(one: u8 = |_| 1))]
enum Built {
    Plain,
}

#[derive(Measured)]
enum Shape {
    #[measure(nested)]
    Marked(Built),
    Unnamed(#[measure(unit = "m")] f64),
    Flag {
        #[measure(parse)]
        count: u8,
    },
    Round {
        #[measure(unit = "m")]
        width: f64,
    },
    Misspelled {
        #[measure(unit = "metrs")]
        width: f64,
    },
    Colliding {
        #[measure]
        set_width: u8,
    },
}

fn call(shape: &mut Shape) -> Result<Option<f64>, measure::Error> {
    shape.set_width((1, METERS))?;
    shape.set_count(1)?;
    Ok(shape.width_in(METERS))
}

fn main() {}
