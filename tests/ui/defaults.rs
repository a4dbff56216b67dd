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

#[derive(Measured)]
enum Ventilation {
    Passive,
    HeatRecovery,
}

#[derive(Measured)]
#[measure(new)]
struct Room {
    #[measure(nested, default = "passive")]
    ventilation: Ventilation,
    #[measure(nested, default = "heat_recovery")]
    spare: Option<Ventilation>,
    #[measure(nested, default = 0)]
    part: Part,
}

fn main() {
    let _ = Room::new().unwrap().ventilation();
    let _ = Part::new().unwrap().low() + Part::default().wide();
}
