//! What the library costs the compiler, in CPU time.

use crate::report::ratio;
use crate::scratch::{Crate, measure};
use crate::timing::Times;

const UOM: &str = "uom = \"0.38\"";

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

/// The least CPU time of each of two builds. They alternate, so that load affects both alike.
fn alternate(turns: usize, crates: &[Crate; 2], build: impl Fn(&Crate, usize) -> f64) -> Times {
    let times: Vec<_> =
        (0..turns).map(|turn| crates.each_ref().map(|one| build(one, turn))).collect();
    let least = |side: usize| times.iter().map(|pair| pair[side]).fold(f64::INFINITY, f64::min);
    Times { ours: least(0), peer: least(1) }
}

/// Times `cargo check` after an edit to `main`. A program is a dependency and some source.
pub fn check_after_an_edit(programs: [(&str, String); 2]) -> Times {
    let crates = [0, 1].map(|side| {
        let (dependency, structs) = &programs[side];
        let scratch =
            Crate::new(&format!("edit_{side}"), dependency, &format!("{structs}fn main() {{}}"));
        scratch.cargo(&["check"]);
        scratch
    });
    alternate(9, &crates, |scratch, turn| {
        let source = scratch.source();
        let (structs, _) = source.rsplit_once("fn main").unwrap();
        scratch.edit(&format!("{structs}fn main() {{ println!(\"{turn}\"); }}"));
        scratch.cargo(&["check"])
    })
}

pub fn run() {
    // Cargo builds a dependency by path incrementally, which it does not for one from a registry.
    let manifest = |dependency: &str| format!("{dependency}\n[profile.dev]\nincremental = false");
    let crates = [
        Crate::new("first", &manifest(&measure(&["std"])), FIRST_PROGRAM),
        Crate::new("first_uom", &manifest(UOM), FIRST_PROGRAM_WITH_UOM),
    ];
    let times = alternate(3, &crates, |scratch, _| {
        scratch.cargo(&["clean"]);
        scratch.cargo(&["build", "--jobs", "1"])
    });
    ratio("clean debug build of a first program", "the same with uom", times);

    let crates = [Crate::checkout(), Crate::new("plain_uom", UOM, FIRST_PROGRAM_WITH_UOM)];
    let times = alternate(2, &crates, |scratch, _| {
        let is_checkout = std::ptr::eq(scratch, &crates[0]);
        let example: &[_] =
            if is_checkout { &["-p", "measure-rs", "--example", "spec_sheet"] } else { &[] };
        scratch.cargo(&["clean"]);
        scratch.cargo(&[&["build", "--jobs", "1"], example].concat())
    });
    ratio("the README's first command, from clean", "a first program with uom", times);

    let serde = "serde = { version = \"1\", features = [\"derive\"] }";
    let ours = structs("measure::Measured", 100, 10);
    let without_accessors = ours.replace("pub struct", "#[measure(accessors = false)]\npub struct");
    for (work, ours) in [
        ("`cargo check` after an edit, 100 structs of 10 fields", ours),
        ("the same, with `accessors = false`", without_accessors),
    ] {
        let theirs = structs("serde::Serialize, serde::Deserialize", 100, 10);
        let times = check_after_an_edit([(&measure(&["std"]), ours), (serde, theirs)]);
        ratio(work, "serde's two derives", times);
    }
}
