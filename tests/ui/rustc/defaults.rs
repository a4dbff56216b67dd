use measure::prelude::*;

#[derive(Measured)]
enum Ventilation {
    Passive,
}

const PASSIVE: &str = "passive";

#[derive(Measured)]
struct Room {
    #[measure(nested, default = PASSIVE)]
    ventilation: Ventilation,
    #[measure(nested, default = Ventilation::Passive)]
    spare: Option<Ventilation>,
    #[measure(nested, default = "passive")]
    boxed: Box<Ventilation>,
}

fn main() {}
