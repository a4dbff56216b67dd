//! Tests that `docs/units.md` and `docs/relations.md` match the code. With `UPDATE_DOCS=1`, the
//! tests rewrite the two pages.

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

Look up a constant of `measure::units` by its kind. For any other prefix or compound unit, parse text.

| column | meaning |
| --- | --- |
| spellings | What you can type. A spelling after \"also\" works where this kind is expected, or if it has no other meaning. A spelling after \"alone\" works only where this kind is expected, as the whole unit, and in exactly that case. |
| prefixes | The prefixes that the unit accepts: any that are listed, and `all` (quecto to quetta), `large` (kilo and up) or `digital` (kilo and up, and kibi to yobi). |
| everyday | `yes` if the unit is in common use, by itself and with the listed prefixes. The parser guesses only at these units, as when text has the wrong case. |
| size | One of the unit, converted to the kind's base unit, to 12 digits. For a temperature or a level this includes the offset: 1 °C is 274.15 K. |

This page is generated from the catalogue: `UPDATE_DOCS=1 cargo test -p measure-core --lib manual`.
";

const RELATIONS: &str = "\
# Relations

Look up the kind that `*` or `/` gives for two quantities. You can also divide a kind by itself to get a `Ratio`,
and scale it by a `Ratio`, unless it is a temperature, a level or a gauge pressure. Where a relation drops or
gains an angle, the angle is in radians. For any other product, call `si()` on the operands.

This page is generated: `UPDATE_DOCS=1 cargo test -p measure-core --lib manual`.
";

/// Lists the spellings in backticks, without duplicates.
fn quoted<'a>(spellings: impl Iterator<Item = &'a str>) -> String {
    let mut quoted = Vec::new();
    for spelling in spellings.map(|spelling| format!("`{spelling}`")) {
        if !quoted.contains(&spelling) {
            quoted.push(spelling);
        }
    }
    quoted.join(", ")
}

/// Lists `first`, and then the symbol of each prefix that passes `test`.
fn with_prefixes(first: &str, test: impl Fn(Prefix) -> bool) -> String {
    let symbols = Prefix::ALL[1..].iter().filter(|prefix| test(**prefix)).map(|p| p.symbol());
    [first].into_iter().chain(symbols).collect::<Vec<_>>().join(" ").trim().into()
}

/// The line of a Markdown table that describes `row`.
fn line(row: &Row) -> String {
    let unit = super::unit(row.atom);
    let symbol = format!("{unit}");
    let usual = row.spellings.with_role(Role::First).map(|spelling| spelling as &str);
    let mut spellings = quoted([&*symbol].into_iter().chain(usual));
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
        row.prefixes.accepted.has(prefix) && !row.style.prefixes().has(prefix)
    });
    let by_itself = if super::is_everyday(Prefix::None, row.atom) { "yes" } else { "" };
    let everyday = with_prefixes(by_itself, |prefix| row.prefixes.everyday.has(prefix));
    let size =
        AnyQuantity::new(1.0, unit).try_to(super::kind_of(row.atom).base_unit()).unwrap().number;
    let size: f64 = format!("{size:.11e}").parse().unwrap();
    let size = if (1e-4..1e10).contains(&size) { format!("{size}") } else { format!("{size:e}") };
    format!("| `{}` | {spellings} | {prefixes} | {everyday} | {size} |\n", row.name)
}

/// The text of `docs/units.md`.
fn units_page() -> String {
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

/// The text of `docs/relations.md`. The relations are trait impls, which cannot be listed at run
/// time, so this reads them from the source of `algebra/relations.rs`.
fn relations_page() -> String {
    let source = include_str!("../algebra/relations.rs");
    let (both_ways, one_way) =
        source.split_once("\nproducts! {").and_then(|(_, rest)| rest.split_once("\n}")).unwrap();
    let list = |rows: &str| -> String {
        let rows = rows.lines().filter_map(|row| row.trim().strip_suffix(';'));
        // Rewrites `__relation!(A, *, B, C)` as `A * B = C`, the form of the other rows.
        let as_equation = |row: &str| match row.strip_prefix("__relation!(") {
            Some(call) => call.replacen(',', "", 2).replace(',', " =").replace(')', ""),
            None => row.into(),
        };
        rows.map(|row| format!("- `{}`\n", as_equation(row))).collect()
    };
    format!(
        "{RELATIONS}\n## In either order, with both quotients\n\n{}\n## Only as written\n\n{}",
        list(both_ways),
        list(one_way)
    )
}

/// Asserts that `docs/{name}` holds `page`, after writing it if `UPDATE_DOCS` is set.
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
    assert_written("units.md", &units_page());
}

#[test]
fn the_manual_lists_every_relation() {
    assert_written("relations.md", &relations_page());
}
