use measure::prelude::*;

#[derive(Measured)]
#[measure(new)]
struct Part {
    #[measure(alias = "size")]
    width: u8,
    #[measure]
    set_width: u8,
    #[measure]
    size: u8,
    #[measure(alias = "width")]
    height: u8,
    #[measure]
    new: bool,
    #[measure(name = "ID")]
    id: u8,
    #[measure(name = "top speed")]
    speed: u8,
}

#[derive(Measured)]
struct Pair(#[measure(unit = "mm")] f64, #[measure(name = 5)] f64);

fn call(part: &mut Part) {
    part.set_width(part.height() + part.size() + part.speed());
}

fn main() {}
