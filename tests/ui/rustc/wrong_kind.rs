use measure::prelude::*;
use measure::units::POUNDS;

#[derive(Measured)]
struct Part {
    #[measure(unit = "mm")]
    width: f64,
    #[measure]
    count: u8,
}

fn call(part: &mut Part, length: Length) {
    length.get_in(POUNDS);
    length.get_in("ft");
    part.width_in(POUNDS);
    part.set_width((1, POUNDS));
    part.set_width(1 * POUNDS);
    part.set_width(1.0);
    Part::WIDTH.get_in(part, POUNDS);
    Part::COUNT.get_in(part, POUNDS);
    let _ = <Part as FromPairs>::from_pairs([("count", "1")]);
    fill(5);
}

fn fill(_: impl Place<u8>) {}

fn main() {}
