use measure::prelude::*;

struct Ticks(u32);

fn by_value(ticks: Ticks) -> u32 {
    ticks.0
}

fn count(ticks: &Ticks) -> u32 {
    ticks.0
}

#[derive(Measured)]
struct IntoByValue {
    #[measure(via = u32, into = by_value, from = Ticks)]
    ticks: Ticks,
}

#[derive(Measured)]
struct FromAnotherType {
    #[measure(via = u32, into = count, from = u64::from)]
    ticks: Ticks,
}

#[derive(Measured)]
#[measure(parser = measure::Sizes::Binary)]
struct NoParser {
    #[measure]
    size: Information,
    #[measure]
    other: Information,
}

#[derive(Measured)]
#[measure(deserialize)]
struct NotRead {
    plain: Ticks,
}

#[derive(Measured)]
#[measure(deserialize)]
struct MarkedAndNotRead {
    #[measure]
    marked: Ticks,
}

#[derive(Measured)]
#[measure(serialize)]
struct NotWritten {
    #[measure]
    marked: Ticks,
}

#[derive(Measured)]
#[measure(deserialize)]
struct NoSuchDefault {
    #[measure(unit = "m")]
    #[serde(default = "usual")]
    width: f64,
}

fn main() {}
