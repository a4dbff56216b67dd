//! Keeps `docs/units.md` and `docs/relations.md` in step with the code.

extern crate std;

use std::string::String;
use std::vec::Vec;
use std::{env, format, fs};

use super::row::Row;
use super::{FAMILIES, KINDS, Role, RowStyle};
use crate::quantity::AnyQuantity;
use crate::unit::Prefix;

const INTRODUCTION: &str = "\
# Kinds and units

Every constant in `measure::units`, by kind. Any other prefix or compound can be parsed.

- Spellings after \"also\" mean the unit only where its kind is expected, or where they mean nothing else.
  Those after \"alone\" do so only as the whole unit, in just that case, where just that kind is expected.
- The prefixes are `all` (quecto to quetta), `large` (kilo and up) or `digital` (kilo and up, and kibi to yobi),
  and any that are listed.
- `yes` marks an everyday unit, which is one with the prefixes after it too. Only these are guessed at.
- A size is that of one unit in the kind's base unit, to 12 digits. For a temperature or a level it is the reading at 1.

This page is generated from the catalogue: `UPDATE_DOCS=1 cargo test -p measure-core --lib manual`.
";

const RELATIONS: &str = "\
# Relations

The products and quotients that have a named kind. Besides these, a kind over itself is a `Ratio`,
and a `Ratio` scales any kind. Where an angle enters or leaves, it counts in radians.

This page is generated: `UPDATE_DOCS=1 cargo test -p measure-core --lib manual`.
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

/// `first`, and the symbols of the prefixes that pass `test`.
fn with_prefixes(first: &str, test: impl Fn(Prefix) -> bool) -> String {
    let symbols = Prefix::ALL[1..].iter().filter(|prefix| test(**prefix)).map(|p| p.symbol());
    [first].into_iter().chain(symbols).collect::<Vec<_>>().join(" ").trim().into()
}

fn line(row: &Row) -> String {
    let unit = super::unit(row.atom);
    let symbol = format!("{unit}");
    let first_senses = row.spellings.with_role(Role::First).map(|spelling| spelling as &str);
    let mut spellings = quoted([&*symbol].into_iter().chain(first_senses));
    for (role, word) in [(Role::Second, "also"), (Role::Alone, "alone")] {
        let listed = quoted(row.spellings.with_role(role));
        if !listed.is_empty() {
            spellings += &format!("; {word} {listed}");
        }
    }
    let by_style = match row.style {
        RowStyle::Si => "all",
        RowStyle::Large => "large",
        RowStyle::Digital => "digital",
        _ => "",
    };
    let prefixes = with_prefixes(by_style, |prefix| {
        row.forms.taken.has(prefix) && !row.style.prefixes().has(prefix)
    });
    let by_itself = if super::is_everyday(Prefix::None, row.atom) { "yes" } else { "" };
    let everyday = with_prefixes(by_itself, |prefix| row.forms.everyday.has(prefix));
    let size =
        AnyQuantity::new(1.0, unit).try_to(super::kind_of(row.atom).base_unit()).unwrap().number;
    let size: f64 = format!("{size:.11e}").parse().unwrap();
    let size = if (1e-4..1e10).contains(&size) { format!("{size}") } else { format!("{size:e}") };
    format!("| `{}` | {spellings} | {prefixes} | {everyday} | {size} |\n", row.name)
}

fn page() -> String {
    let mut page = String::from(INTRODUCTION);
    for (name, kind) in KINDS {
        page += &format!("\n## {name}\n\n| constant | spellings | prefixes | everyday | ");
        page += &format!("size in `{}` |\n| --- | --- | --- | --- | --- |\n", kind.base_unit());
        page.extend(
            FAMILIES
                .iter()
                .copied()
                .flatten()
                .filter(|row| super::kind_of(row.atom) == *kind)
                .map(line),
        );
    }
    page
}

/// The rows of the tables in `algebra/relations.rs`, which leave no value behind to ask.
fn relations() -> String {
    let source = include_str!("../algebra/relations.rs");
    let (both_ways, one_way) =
        source.split_once("\nproducts! {").and_then(|(_, rest)| rest.split_once("\n}")).unwrap();
    let list = |rows: &str| -> String {
        let rows = rows.lines().filter_map(|row| row.trim().strip_suffix(';'));
        let row = |row: &str| match row.strip_prefix("__relation!(") {
            Some(call) => call.replacen(',', "", 2).replace(',', " =").replace(')', ""),
            None => row.into(),
        };
        rows.map(|text| format!("- `{}`\n", row(text))).collect()
    };
    format!(
        "{RELATIONS}\n## In either order, with both quotients\n\n{}\n## Only as written\n\n{}",
        list(both_ways),
        list(one_way)
    )
}

fn assert_written(name: &str, page: &str) {
    let path = format!("{}/../docs/{name}", env!("CARGO_MANIFEST_DIR"));
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, page).unwrap();
    }
    let written = fs::read_to_string(path).unwrap();
    assert!(written.lines().eq(page.lines()), "run this test with UPDATE_DOCS=1");
}

#[test]
fn the_manual_lists_every_unit_as_the_catalogue_has_it() {
    assert_written("units.md", &page());
}

#[test]
fn the_manual_lists_every_relation() {
    assert_written("relations.md", &relations());
}
