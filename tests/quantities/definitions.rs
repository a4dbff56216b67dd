//! Computes every unit of the catalogue as an exact rational, from the source text of its row.
//!
//! This shares no arithmetic with the library. Other tests check the rows against NIST's table.

use std::collections::HashMap;
use std::path::Path;

use measure::AnyUnit;
use num_rational::BigRational;
use num_traits::{One, Zero};

/// A unit of the library, with its exact definition.
pub struct DefinedUnit {
    /// The name of the unit's constant.
    pub name: String,
    pub kind: String,
    pub unit: AnyUnit,
    /// The unit's size in SI units.
    pub size: BigRational,
    /// Where the unit's scale starts, in its kind's base unit.
    pub zero: BigRational,
}

/// The exact value of `12`, `0.3048` or `1e-7`.
pub fn decimal(text: &str) -> BigRational {
    let text = text.replace('_', "");
    let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let places = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len() as i32);
    let whole: BigRational = digits.replace('.', "").parse().unwrap();
    whole * BigRational::from_integer(10.into()).pow(exponent.parse::<i32>().unwrap() - places)
}

struct Row {
    kind: String,
    definition: String,
}

/// Reads each row's name and definition from the catalogue's source files.
fn rows() -> Vec<(String, Row)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../measure-core/src/catalog");
    let mut paths: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let sources = paths.iter().filter_map(|path| std::fs::read_to_string(path).ok());
    let mut rows = Vec::new();
    for source in sources.filter(|source| source.contains("super::row::units! {")) {
        let mut kind = "";
        for line in source.lines().map(str::trim) {
            if let Some(name) = line.strip_suffix(" {") {
                kind = name;
            } else if let Some((head, definition)) = line.rsplit_once("] = ") {
                let row = Row { kind: kind.to_owned(), definition: definition.replace(';', "") };
                rows.push((head.split(' ').next().unwrap().to_owned(), row));
            }
        }
    }
    rows
}

const PI: &str = "3.14159265358979323846264338327950288419716939937510";

/// The exact value of a definition such as `231 * INCHES^3`.
fn evaluate(definition: &str, rows: &HashMap<&str, &Row>) -> BigRational {
    let words: Vec<_> = ["*"].into_iter().chain(definition.split(' ')).collect();
    let factor = |pair: &[&str]| {
        let (name, power) = pair[1].split_once('^').unwrap_or((pair[1], "1"));
        let value = match name {
            "BASE" => BigRational::one(),
            "MINUS" => -BigRational::one(),
            "PI" => decimal(PI),
            "Femto" => decimal("1e-15"),
            "Pico" => decimal("1e-12"),
            "Nano" => decimal("1e-9"),
            "Micro" => decimal("1e-6"),
            "Milli" | "MILLIPASCALS" => decimal("1e-3"),
            "Centi" => decimal("1e-2"),
            "Deci" => decimal("1e-1"),
            "Hecto" => decimal("1e2"),
            "Kilo" => decimal("1e3"),
            "Mega" => decimal("1e6"),
            "Giga" => decimal("1e9"),
            "Tera" => decimal("1e12"),
            "Peta" => decimal("1e15"),
            "Kibi" => decimal("1024"),
            "Mebi" => decimal("1024").pow(2),
            "Gibi" => decimal("1024").pow(3),
            "Tebi" => decimal("1024").pow(4),
            _ if name.starts_with(|c: char| c.is_ascii_digit()) => decimal(name),
            _ => evaluate(rows[name].definition.split(',').next().unwrap(), rows),
        };
        value.pow(power.parse::<i32>().unwrap() * if pair[0] == "/" { -1 } else { 1 })
    };
    words.chunks(2).map(factor).product()
}

/// Every row's exact definition, paired with the library's unit.
pub fn catalogue() -> Vec<DefinedUnit> {
    let rows = rows();
    let by_name = rows.iter().map(|(name, row)| (name.as_str(), row)).collect();
    let units: Vec<_> = measure::__private::literals::rows().collect();
    assert_eq!(rows.len(), units.len());
    let mut defined = Vec::new();
    for (name, row) in &rows {
        // The library lists a kind's units in the same order as the source does.
        let earlier = defined.iter().filter(|other: &&DefinedUnit| other.kind == row.kind).count();
        let (_, kind) = measure::__private::literals::kinds()
            .iter()
            .find(|(name, _)| *name == row.kind)
            .unwrap();
        let unit = *units.iter().filter(|unit| unit.kind() == Some(*kind)).nth(earlier).unwrap();
        let (size, zero) = row.definition.split_once(", zero ").unwrap_or((&row.definition, ""));
        let zero = if zero.is_empty() {
            BigRational::zero()
        } else {
            evaluate(zero.trim_matches(['(', ')']), &by_name)
        };
        defined.push(DefinedUnit {
            name: name.clone(),
            kind: row.kind.clone(),
            unit,
            size: evaluate(size, &by_name),
            zero,
        });
    }
    defined
}
