//! What the library costs the compiler, in CPU time.

use crate::report::ratio;
use crate::scratch::{Crate, measure};
use crate::timing::Times;

const FIRST_PROGRAM: &str = r#"
use measure::{prelude::*, units::*};

#[derive(Measured)]
#[measure(new)]
struct Circle {
    #[measure]
    diameter: Length,
}

fn main() {
    println!("{}", Circle::new((12, INCHES)).diameter_in(FEET));
}
"#;

const FIRST_PROGRAM_WITH_UOM: &str = r#"
use uom::si::{f64::Length, length::{foot, inch}};

struct Circle {
    diameter: Length,
}

fn main() {
    println!("{}", Circle { diameter: Length::new::<inch>(12.0) }.diameter.get::<foot>());
}
"#;

/// A program of `count` structs with `fields` fields each.
pub fn structs(derive: &str, count: usize, fields: usize) -> String {
    let field = |index: usize| {
        let unit = ["mm", "kg", "°C", "km/h", "bar"][index % 5];
        let attribute = if derive.contains("Measured") {
            format!("#[measure(unit = {unit:?})]")
        } else {
            String::new()
        };
        format!("    {attribute}\n    field_{index}: f64,\n")
    };
    let fields: String = (0..fields).map(field).collect();
    (0..count)
        .map(|index| format!("#[derive({derive})]\npub struct Part{index} {{\n{fields}}}\n"))
        .collect()
}

fn least(turns: usize, mut time: impl FnMut(usize) -> f64) -> f64 {
    (0..turns).map(&mut time).fold(f64::INFINITY, f64::min)
}

/// The edit is to the body of `main`.
pub fn check_after_an_edit(name: &str, dependency: &str, structs: &str) -> f64 {
    let source = |edit: usize| format!("{structs}fn main() {{ println!(\"{edit}\"); }}\n");
    let scratch = Crate::new(name, dependency, &source(0));
    scratch.cargo(&["check"]);
    least(3, |turn| {
        scratch.edit(&source(turn + 1));
        scratch.cargo(&["check"])
    })
}

/// Cargo would build a dependency by path incrementally, which it does not for one from a registry.
fn clean_build(name: &str, dependency: &str, source: &str) -> f64 {
    let manifest = format!("{dependency}\n[profile.dev]\nincremental = false");
    let scratch = Crate::new(name, &manifest, source);
    least(2, |_| {
        scratch.cargo(&["clean"]);
        scratch.cargo(&["build"])
    })
}

pub fn run() {
    let ours = clean_build("first", &measure(true), FIRST_PROGRAM);
    let peer = clean_build("first_uom", "uom = \"0.38\"", FIRST_PROGRAM_WITH_UOM);
    ratio("clean debug build of a first program", "the same with uom", Times { ours, peer });

    let ours = check_after_an_edit("edit", &measure(true), &structs("measure::Measured", 100, 10));
    let peer = check_after_an_edit(
        "edit_serde",
        "serde = { version = \"1\", features = [\"derive\"] }",
        &structs("serde::Serialize, serde::Deserialize", 100, 10),
    );
    let work = "`cargo check` after an edit, 100 structs of 10 fields";
    ratio(work, "serde's two derives", Times { ours, peer });
}
