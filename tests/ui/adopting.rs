use measure::prelude::*;

fn count(_: &Ticks) -> u32 {
    0
}

struct Ticks(u32);

#[derive(Measured)]
#[measure(accessors = "no", infinite, secret, parser)]
struct OnTheType {
    #[measure]
    count: u8,
}

#[derive(Measured)]
#[measure(compact)]
struct NoSerde {}

#[derive(Measured)]
struct Fields {
    #[measure(accessors)]
    a: u8,
    #[measure(accessors = false, vis = "pub")]
    b: u8,
    #[measure(via = u32, into = count)]
    c: Ticks,
    #[measure(via = u32, from = Ticks)]
    d: Ticks,
    #[measure(into = count, from = Ticks)]
    e: Ticks,
    #[measure(via = u32, into = "count", from = Ticks)]
    f: Ticks,
    #[measure(infinite)]
    g: u32,
    #[measure(infinite)]
    h: std::time::Duration,
    #[measure(infinite)]
    i: String,
    #[measure(unit = "m", infinite, min = 0, max = 1)]
    j: f64,
    #[measure(parser = measure::Parser::new())]
    k: bool,
    #[measure(parser = "BINARY")]
    l: Information,
    #[measure(secret = true)]
    m: String,
    #[measure(compact)]
    n: u8,
    #[measure(serialize)]
    o: u8,
    #[measure(unit = "m", default = "inf")]
    p: f64,
    #[measure(nested, parser = measure::Parser::new())]
    q: NoSerde,
}

fn main() {
    let _ = |fields: &Fields| (fields.g(), fields.m(), fields.c());
}
