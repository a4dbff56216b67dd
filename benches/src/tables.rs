//! A long table. The library also converts each cell and checks its range.

use std::fmt::Write;
use std::hint::black_box;

use measure::Measured;
use measure::table::Reader;

use crate::report::ratio;
use crate::timing::compare;

#[derive(Measured, serde::Deserialize)]
#[measure(from_pairs)]
pub struct Minute {
    #[measure(unit = "°C", min = -100, max = 100)]
    #[serde(rename = "air (°F)")]
    air: f64,
    #[measure(unit = "m/s", min = 0)]
    #[serde(rename = "wind (mph)")]
    wind: f64,
    #[measure(unit = "hPa", min = 0)]
    #[serde(rename = "pressure (inHg)")]
    pressure: f64,
    #[measure(unit = "mm", min = 0)]
    #[serde(rename = "rain (in)")]
    rain: f64,
}

pub fn table(rows: usize) -> String {
    with_suffixes(rows, [""; 4])
}

/// A table whose cells have these texts after their numbers.
fn with_suffixes(rows: usize, [a, w, p, r]: [&str; 4]) -> String {
    let mut random = fastrand::Rng::with_seed(3);
    let mut text = String::from("air (°F),wind (mph),pressure (inHg),rain (in)\n");
    for _ in 0..rows {
        let [air, wind, pressure, rain] = [120.0, 60.0, 31.0, 2.0].map(|most| most * random.f64());
        writeln!(text, "{air:.1}{a},{wind:.1}{w},{pressure:.2}{p},{rain:.2}{r}").unwrap();
    }
    text
}

pub fn read(table: &str) {
    for row in Reader::new().read::<Minute>(table.as_bytes()).unwrap() {
        black_box(row.unwrap());
    }
}

pub fn run() {
    const ROWS: usize = 1_000_000;
    let peer = |table: &str| {
        for row in csv::Reader::from_reader(table.as_bytes()).deserialize::<Minute>() {
            black_box(row.unwrap());
        }
    };
    let mut plain = table(ROWS);
    let times = compare(&mut plain, |table| read(table), |table| peer(table));
    ratio("a table of a million rows", "csv with serde, into `f64`s", times);
    // Each row is then searched for a word for a total, and added to the sums.
    let lines = plain.lines().enumerate().map(|(at, line)| match at {
        0 => format!("time,mast,{line}\n"),
        _ => format!("{:02}:{:02},north,{line}\n", at / 60 % 24, at % 60),
    });
    let times = compare(&mut lines.collect::<String>(), |table| read(table), |table| peer(table));
    ratio("the same, after two ignored columns", "csv with serde, into `f64`s", times);
    let in_cells = with_suffixes(ROWS, [" F", " miles per hour", " inHg", " in"]);
    let times = compare(&mut plain, |_| read(&in_cells), |table| peer(table));
    ratio("the same, with a unit in each cell", "csv with serde, on the bare numbers", times);
}
