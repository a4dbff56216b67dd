//! Keeps `docs/units.md` in step with the rows.

extern crate std;

use std::string::String;
use std::vec::Vec;
use std::{env, format, fs};

use super::row::Row;
use super::{FAMILIES, KINDS, Style};
use crate::quantity::AnyQuantity;
use crate::unit::AnyUnit;

const INTRODUCTION: &str = "\
# Kinds and units

Every constant in `measure::units`, by kind. Any other prefix or compound can be parsed.

- Spellings after \"also\" mean the unit only where its kind is expected, or where they mean nothing else.
- The prefixes are `all` (quecto to quetta), `large` (kilo and up) or `digital` (kilo and up, and kibi to yobi).
- A size is that of one unit in the kind's base unit, to 12 digits. For a temperature it is the reading at 1.

This page is generated from the catalogue: `UPDATE_DOCS=1 cargo test -p measure-core --lib manual`.
";

fn quoted<'a>(spellings: impl Iterator<Item = &'a str>) -> String {
    let mut quoted = Vec::new();
    for spelling in spellings.map(|spelling| format!("`{spelling}`")) {
        if !quoted.contains(&spelling) {
            quoted.push(spelling);
        }
    }
    quoted.join(", ")
}

fn line(row: &Row) -> String {
    let unit = AnyUnit::of_kind(row.unit, row.kind);
    let symbol = format!("{unit}");
    let mut spellings =
        quoted([&*symbol].into_iter().chain(row.spellings.first_senses().map(|s| s as &str)));
    let others = &row.spellings.all[row.spellings.other_senses..];
    if !others.is_empty() {
        spellings += &format!("; also {}", quoted(others.split_terminator('|')));
    }
    let prefixes = match row.style {
        Style::Si => "all",
        Style::Large => "large",
        Style::Digital => "digital",
        _ => "",
    };
    let size = AnyQuantity::new(1.0, unit).try_to(row.kind.base_unit()).unwrap().number;
    let size: f64 = format!("{size:.11e}").parse().unwrap();
    let size = if (1e-4..1e10).contains(&size) { format!("{size}") } else { format!("{size:e}") };
    format!("| `{}` | {spellings} | {prefixes} | {size} |\n", row.name)
}

fn page() -> String {
    let mut page = String::from(INTRODUCTION);
    for (name, kind) in KINDS {
        page += &format!("\n## {name}\n\n| constant | spellings | prefixes | ");
        page += &format!("size in `{}` |\n| --- | --- | --- | --- |\n", kind.base_unit());
        page.extend(FAMILIES.iter().copied().flatten().filter(|row| row.kind == *kind).map(line));
    }
    page
}

#[test]
fn the_manual_lists_every_unit_as_the_catalogue_has_it() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/units.md");
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(path, page()).unwrap();
    }
    let written = fs::read_to_string(path).unwrap();
    assert!(written.lines().eq(page().lines()), "run this test with UPDATE_DOCS=1");
}
