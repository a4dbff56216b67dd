use measure::prelude::*;

#[derive(Measured)]
#[measure(new, default, from_pairs)]
struct Part {
    #[measure(min = 1, default = 0)]
    low: u8,
    #[measure(unit = "mm", max = "1 cm", default = "1 in")]
    high: f64,
    #[measure(default = 300)]
    wide: u8,
    #[measure(unit = "mm", default = "1 in")]
    inexact: i32,
    #[measure(default = "-1 s")]
    negative: std::time::Duration,
    #[measure(default = 1)]
    list: Vec<u8>,
    #[measure(unit = "mm", default = ["1 mm", "2 kg"])]
    entry: [f64; 2],
}

fn main() {
    let _ = Part::new().unwrap().low() + Part::default().wide();
}
