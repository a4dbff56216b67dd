use measure::prelude::*;
use measure::units::METERS;

#[derive(Measured)]
struct Part {
    #[measure(unit = "mm", min = 0, bare)]
    text: String,
    #[measure(unit = "mm", min = 1, default = 5)]
    length: Length,
    #[measure(unit = "mm")]
    pair: (f64, f64),
    #[measure(quantity = Length, min = "1 mm")]
    no_unit: f64,
    #[measure(quantity = Mass)]
    other_kind: Length,
    #[measure(bare)]
    bare: f64,
    #[measure(round)]
    float: f64,
    #[measure(min = 1)]
    name: String,
    #[measure(max = 1)]
    borrowed: &'static str,
    #[measure(pattern = "[0-9]+")]
    count: u32,
    #[measure(nested)]
    flag: bool,
    #[measure(unit = "mm", opaque)]
    opaque: f64,
    #[measure(readonly, on_set = Self::changed)]
    fixed: u8,
}

#[derive(Measured)]
#[repr(packed)]
struct Packed {
    #[measure]
    name: String,
    #[measure(unit = "mm")]
    widths: Vec<f64>,
}

fn call(part: &mut Part, packed: &Packed) {
    part.set_text((1, METERS)).unwrap();
    let _ = part.text_in(METERS) + part.length_in(METERS) + part.no_unit_in(METERS);
    let _ = (part.name().len(), part.count(), part.fixed());
    let _ = (packed.name(), packed.widths(), packed.widths_in(METERS));
}

fn main() {}
