//! Assertions over tables of text, which report every case that fails.

use std::fmt::Debug;

use measure::{ErrorKind, FromText, Kind, Parser, Quantity, Unit};

/// Fails, listing every message, unless `failures` is empty.
#[track_caller]
pub fn none(failures: impl Iterator<Item = String>) {
    let failures: Vec<_> = failures.collect();
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

/// Asserts that each text parses to the given number of `unit`.
#[track_caller]
pub fn reads<K: Kind>(unit: Unit<Quantity<K>>, cases: &[(&str, f64)]) {
    none(cases.iter().filter_map(|&(text, number)| match Quantity::<K>::parse(text) {
        Ok(read) if read.get_in(unit) == number => None,
        outcome => Some(format!("`{text}` is not {number} {unit}: {outcome:?}")),
    }));
}

/// Asserts that each of the `|`-separated texts parses to `quantity`.
#[track_caller]
pub fn all_are<K: Kind>(quantity: Quantity<K>, texts: &str) {
    let cases: Vec<_> = texts.split('|').map(|text| (text, quantity.number())).collect();
    reads(quantity.unit(), &cases);
}

/// Asserts that each of the `|`-separated texts is refused, with the error `kind` if one is given.
#[track_caller]
pub fn refused<T: FromText + Debug>(kind: impl Into<Option<ErrorKind>>, texts: &str) {
    let kind = kind.into();
    none(texts.split('|').filter_map(|text| match Parser::new().parse::<T>(text) {
        Err(error) if kind.is_none_or(|kind| kind == error.kind()) => None,
        outcome => Some(format!("`{text}` is not refused as {kind:?}: {outcome:?}")),
    }));
}
