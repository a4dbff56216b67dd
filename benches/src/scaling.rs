//! Ten times the input should cost ten times the time, and for a table no more memory.

use std::hint::black_box;

use measure::{FromPairs, Length, Measured};

use crate::report::{bytes, row, seconds};
use crate::timing::compare;
use crate::{builds, memory, scratch, tables};

fn growth(work: &str, small: f64, large: f64, show: impl Fn(f64) -> String) {
    let ratio = format!("{:.1}×", large / small);
    row(["work", "once", "ten times", "ratio"], [work, &show(small), &show(large), &ratio]);
}

fn timed(work: &str, [small, large]: &[String; 2], mut run: impl FnMut(&str)) {
    let times = compare(&mut run, |run| run(black_box(small)), |run| run(black_box(large)));
    growth(work, times.ours, times.peer, seconds);
}

#[derive(Default, Measured)]
struct Profile {
    #[measure]
    depths: Vec<Length>,
}

#[derive(Measured)]
#[measure(serde, from_pairs)]
struct Link {
    #[measure(nested)]
    to: Option<Box<Self>>,
    #[measure(max = 9, default)]
    n: u8,
}

/// A recursive untagged enum. The input is the second variant, but the first also has the key `to`.
#[derive(Measured)]
#[measure(serde)]
#[serde(untagged)]
enum Step {
    Wait {
        #[measure(nested)]
        to: Option<Box<Self>>,
        #[measure(unit = "s")]
        wait: f64,
    },
    Move {
        #[measure(nested)]
        to: Option<Box<Self>>,
        #[measure(unit = "mm")]
        by: f64,
    },
}

/// Tables in which the header and the number of rows grow together.
fn awkward_tables() {
    let [short, long] = [100, 1000].map(|len| format!(",{}", "air % ".repeat(len / 6)).repeat(200));
    let header = "air (°F),wind (mph),pressure (inHg),rain (in)";
    let names = [short, long].map(|names| format!("{header}{names}\n"));
    timed("200 headers of many words, 100 bytes each", &names, tables::read);

    let commas = [10_000, 100_000]
        .map(|len| format!("{header}{}\n{}", ",".repeat(len), "1,2,3,4\n".repeat(len)));
    timed("10,000 trailing commas over as many short rows", &commas, tables::read);

    let aligned = [1000, 10_000].map(|len| {
        let (names, full) = ("  x".repeat(len), "  1".repeat(len));
        let row = "       1          2               3         4";
        format!(
            "air (°F) wind (mph) pressure (inHg) rain (in){names}\n{row}{full}\n{}",
            format!("{row}\n").repeat(10 * len)
        )
    });
    timed("1,000 aligned columns over 10,000 short rows", &aligned, tables::read);
}

fn nesting() {
    let files =
        [12, 120].map(|depth| format!("{}null{}", r#"{"to":"#.repeat(depth), "}".repeat(depth)));
    timed("loading JSON, 12 structs deep", &files, |json| {
        black_box(serde_json::from_str::<Link>(json).unwrap());
    });
    let files = [12, 120].map(|depth| {
        format!("{}null{}", r#"{"to":"#.repeat(depth), r#","by":"5 mm"}"#.repeat(depth))
    });
    timed("loading JSON, 12 untagged enums deep", &files, |json| {
        black_box(serde_json::from_str::<Step>(json).unwrap());
    });
    let paths = [30, 300].map(|depth| "to.".repeat(depth) + "n");
    timed("`from_pairs`, 30 structs deep", &paths, |path| {
        black_box(Link::from_pairs([(path, "1")]).unwrap());
    });
}

pub fn run() {
    let rows = [100_000, 1_000_000].map(tables::table);
    timed("a table, 100,000 rows", &rows, tables::read);
    let [small, large] = rows.map(|table| memory::peak(|| tables::read(&table)) as f64);
    growth("its peak memory", small, large, |peak| bytes(peak as usize));
    awkward_tables();
    nesting();

    let digits = [100, 1000].map(|len| format!("0.{} km/h", "7".repeat(len - 7)));
    timed("a quantity, 100 bytes", &digits, |text| {
        black_box(measure::Speed::parse(text).unwrap());
    });
    let words = [100, 1000].map(|len| format!("5 {}", "q".repeat(len - 2)));
    timed("an unknown unit, 100 bytes", &words, |text| {
        black_box(Length::parse(text).unwrap_err());
    });
    let parts = [100, 1000].map(|len| format!("5 ft{}", " 3 in".repeat(len / 5 - 1)));
    timed("too many parts, 100 bytes", &parts, |text| {
        black_box(Length::parse(text).unwrap_err());
    });
    let dotted = [100, 1000].map(|len| format!("5 {}", "u. s".repeat(len / 4 - 1)));
    timed("many short words, 100 bytes", &dotted, |text| {
        black_box(Length::parse(text).unwrap_err());
    });
    let lists = [1000, 10_000].map(|len| vec!["5 ft 3 in"; len].join(", "));
    timed("a list, 1,000 quantities", &lists, |text| {
        Profile::default().set_by_name("depths", text).unwrap();
    });

    let dependency = scratch::measure(&["std"]);
    let programs =
        [50, 500].map(|fields| (&*dependency, builds::structs("measure::Measured", 1, fields)));
    let times = builds::check_after_an_edit(programs);
    growth("`cargo check`, a struct of 50 fields", times.ours, times.peer, seconds);
}
