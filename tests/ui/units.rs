use measure::prelude::*;
use measure::units::METERS;

#[derive(Measured)]
#[measure(new, default)]
struct Part {
    #[measure(unit = "metrs", min = "1 cm", default = "2 cm")]
    misspelled: f64,
    #[measure(unit = "")]
    empty: f64,
    #[measure(unit = "m/")]
    unfinished: Option<f32>,
    #[measure(unit = "furlongs/weeek")]
    compound: Vec<f64>,
    #[measure(unit = "kg", quantity = Length)]
    wrong_kind: f64,
    #[measure(unit = "kg^3")]
    no_kind: [u8; 2],
    #[measure(unit = METERS)]
    constant: f64,
    #[measure(unit = mm)]
    unquoted: f64,
    #[measure(unit = 5, quantity = Length)]
    number: f64,
}

fn call(part: &mut Part) {
    part.set_misspelled((1, METERS)).unwrap();
    part.misspelled_mut().set(2 * METERS).unwrap();
    let _ = part.misspelled().get_in(METERS) + part.wrong_kind_in(METERS);
    let _ = Part::CONSTANT.get(part);
    let _ = (part.compound().count(), part.unfinished(), part.no_kind());
}

fn main() {}
