use measure::units::*;
use measure::Power;

fn levels_are_points() {
    let _ = 3 * DBM + 3 * DBM;
    let _ = 3 * DBM + 1 * WATTS;
    let _ = 3 * DBM - 3 * DBV;
    let _ = 2 * BARG + 2 * BARG;
    let _: Power = (3 * DBM).to(WATTS).to_power();
}

measure::quantity! {
    Slope(SlopeKind) "slope" = DECIBELS / HERTZ;
}

measure::quantity! {
    Piston(PistonKind) "piston area" = METERS * METERS;
}

measure::relation! {
    PistonKind * measure::kind::GaugePressure = measure::kind::Force;
}

measure::unit! {
    DBK: measure::PowerLevel ["dBk", "dBk", "dBk"] = DECIBELS * KILOWATTS;
    HEADS: measure::Pressure ["hd", "head", "heads"] = 2 * BARG;
}

measure::quantity! {
    Density(DensityKind) "carrier to noise" = DECIBELS * HERTZ;
}

fn they_enter_no_formula(slope: Slope) {
    let _ = (3 * DBM).si();
    let _ = (3 * DECIBELS).si();
    let _ = (2 * BARG).si();
    let _ = slope.si();
}

fn main() {}
