//! Recognizes cells that mean "no value": the built-in markers such as `NA`, and the markers given
//! to [`Reader::missing`](crate::Reader::missing).

use measure_core::__private::table::{Numeral, TableField, is_same_number, leading_number};
use measure_core::{DecimalMark, FieldInfo};

use super::cell;

/// The caller's markers for a missing value. The methods also test for the built-in markers.
pub(super) struct MissingValues {
    /// Every marker, as the caller wrote it.
    texts: Vec<String>,
    /// The values of the markers that are numbers.
    numbers: Vec<Numeral>,
}

impl MissingValues {
    pub fn new(markers: &[String]) -> Self {
        let value = |marker: &String| {
            let parse = |mark| cell::parse_number(marker, Some(mark));
            parse(DecimalMark::Point).or_else(|| parse(DecimalMark::Comma))
        };
        Self { texts: markers.to_vec(), numbers: markers.iter().filter_map(value).collect() }
    }

    /// Whether a trimmed cell means "no value" in a field of any type.
    pub fn matches(&self, cell: &str) -> bool {
        cell::is_missing(cell) || self.texts.iter().any(|marker| marker == cell)
    }

    /// Whether a trimmed cell means "no value" in `field`. `mark` is the table's decimal mark, if
    /// known.
    pub fn matches_in_field(
        &self,
        cell: &str,
        field: &FieldInfo,
        mark: Option<DecimalMark>,
    ) -> bool {
        self.matches(cell) || field.is_numeric() && self.matches_dash_or_number(cell, mark)
    }

    /// Whether a trimmed cell is a dash, or a number equal to a marker. Both mean "no value" only
    /// in a numeric field. `mark` is the table's decimal mark, if known.
    pub fn matches_dash_or_number(&self, cell: &str, mark: Option<DecimalMark>) -> bool {
        let is_marker =
            |cell: Numeral| self.numbers.iter().any(|marker| is_same_number(marker, &cell));
        cell::is_dash(cell)
            || !self.numbers.is_empty()
                && cell::parse_number(&cell::half_width_text(cell), mark).is_some_and(is_marker)
    }

    /// Returns the number that `cell` starts with, or `None` if there is none or the cell may be a
    /// marker.
    pub fn number_unless_missing(&self, cell: &str, mark: Option<DecimalMark>) -> Option<f64> {
        let (number, _) = leading_number(cell.trim(), mark)?;
        Some(number.value).filter(|number| !self.may_match(cell, *number))
    }

    /// A quick test of whether `cell`, which starts with `number`, may be a marker. It can give a
    /// false positive, as for `-99 m` with the marker `-99`.
    #[inline]
    pub fn may_match(&self, cell: &str, number: f64) -> bool {
        let is_its_number = |marker: &Numeral| marker.value == number;
        !self.texts.is_empty() && (self.numbers.iter().any(is_its_number) || self.matches(cell))
    }
}
