//! Assertions over tables of text, which report every case that fails.

use std::fmt::Debug;

use measure::{ErrorKind, FromText, Kind, Parser, Quantity, Unit};

#[track_caller]
pub fn none(faults: impl Iterator<Item = String>) {
    let faults: Vec<_> = faults.collect();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

/// Each text is that many of `unit`.
#[track_caller]
pub fn reads<K: Kind>(unit: Unit<Quantity<K>>, cases: &[(&str, f64)]) {
    none(cases.iter().filter_map(|&(text, number)| match Quantity::<K>::parse(text) {
        Ok(read) if read.get_in(unit) == number => None,
        outcome => Some(format!("`{text}` is not {number} {unit}: {outcome:?}")),
    }));
}

/// Each of the texts, which `|` separates, is `quantity`.
#[track_caller]
pub fn all_are<K: Kind>(quantity: Quantity<K>, texts: &str) {
    let cases: Vec<_> = texts.split('|').map(|text| (text, quantity.number())).collect();
    reads(quantity.unit(), &cases);
}

/// Each of the texts, which `|` separates, is refused, and with this kind of error if one is given.
#[track_caller]
pub fn refused<T: FromText + Debug>(kind: impl Into<Option<ErrorKind>>, texts: &str) {
    let kind = kind.into();
    none(texts.split('|').filter_map(|text| match Parser::new().parse::<T>(text) {
        Err(error) if kind.is_none_or(|kind| kind == error.kind()) => None,
        outcome => Some(format!("`{text}` is not refused as {kind:?}: {outcome:?}")),
    }));
}
