use measure::prelude::*;
use measure::units::METERS;

#[derive(Measured)]
struct Part {
    #[measure(unit = "mm", min = "5 kg")]
    wrong_kind: f64,
    #[measure(unit = "mm", max = "5 metrs")]
    misspelled: f64,
    #[measure(unit = "mm", max = 5cm)]
    suffixed: f64,
    #[measure(unit = "mm", max = 5 cm)]
    unquoted: f64,
    #[measure(max = "5 mm")]
    no_unit: f64,
    #[measure(max = 'a')]
    character: u8,
    #[measure(max = 1e999)]
    huge: f64,
    #[measure(min = 5)]
    own_unit: Length,
    #[measure(min = 0)]
    point: Temperature,
    #[measure(unit = "m", min = "1 ft", max = "1 in")]
    swapped: f64,
    #[measure(unit = "L/100km", max = "30 km/L")]
    reciprocal: f64,
}

fn call(part: &mut Part) -> Result<f64, measure::Error> {
    part.set_wrong_kind((1, METERS))?;
    part.set_no_unit(1.0)?;
    Ok(part.swapped_in(METERS))
}

fn main() {}
