//! The cells that mean "no value".

use measure_core::__private::table::{Numeral, TableField, is_same_number, leading_number};
use measure_core::{DecimalMark, FieldInfo};

use super::cell;

/// The caller's markers, besides the usual ones.
pub(super) struct Missing {
    texts: Vec<String>,
    numbers: Vec<Numeral>,
}

impl Missing {
    pub fn new(markers: &[String]) -> Self {
        let value = |marker: &String| {
            let read = |mark| cell::number(marker, Some(mark));
            read(DecimalMark::Point).or_else(|| read(DecimalMark::Comma))
        };
        Self { texts: markers.to_vec(), numbers: markers.iter().filter_map(value).collect() }
    }

    /// Whether a trimmed cell means "no value" in any field.
    pub fn has(&self, cell: &str) -> bool {
        cell::is_missing(cell) || self.texts.iter().any(|marker| marker == cell)
    }

    /// Whether a trimmed cell means "no value" in `field`.
    pub fn has_for(&self, cell: &str, field: &FieldInfo, mark: Option<DecimalMark>) -> bool {
        self.has(cell) || field.is_numeric() && self.has_number(cell, mark)
    }

    pub fn has_number(&self, cell: &str, mark: Option<DecimalMark>) -> bool {
        let is_marker =
            |cell: Numeral| self.numbers.iter().any(|marker| is_same_number(marker, &cell));
        cell::is_dash(cell)
            || !self.numbers.is_empty()
                && cell::number(&cell::narrowed(cell), mark).is_some_and(is_marker)
    }

    /// The number that `cell` starts with, unless it may be a marker.
    pub fn number_in(&self, cell: &str, mark: Option<DecimalMark>) -> Option<f64> {
        let (number, _) = leading_number(cell.trim(), mark)?;
        Some(number.value).filter(|number| !self.may_have(cell, *number))
    }

    /// Whether a cell that starts with this number may be a marker. It is quick to tell.
    #[inline]
    pub fn may_have(&self, cell: &str, number: f64) -> bool {
        let is_its_number = |marker: &Numeral| marker.value == number;
        !self.texts.is_empty() && (self.numbers.iter().any(is_its_number) || self.has(cell))
    }
}
