//! Displays a field's bounds for the console's `help` and its errors.
//!
//! Unlike [`Bounds`](super::bounds::Bounds), this converts no bound at run time, and links neither
//! the float formatting of `core` nor the catalogue of units.

use core::fmt::{self, Display};

use super::bounds::write_range;
use super::minimal_text::{MinimalNumber, MinimalText};
use super::{Limit, StoredLimit};

/// Displays a field's bounds, such as `from 0 °C to 300 °C`. The [`MinimalText`] has the field's
/// description, and writes its numbers.
pub(crate) struct MinimalRange(pub MinimalText);

impl Display for MinimalRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(field) = *self;
        let end = |limit: &'static Option<StoredLimit>, is_lower| {
            limit.as_ref().map(|limit| (MinimalLimit { field, limit, is_lower }, limit.is_open))
        };
        write_range(f, [end(&field.info.min, true), end(&field.info.max, false)])
    }
}

/// Displays one bound with its unit, such as `300 °C`.
struct MinimalLimit {
    field: MinimalText,
    limit: &'static StoredLimit,
    is_lower: bool,
}

impl Display for MinimalLimit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let full = self.limit.full;
        let number = match full.and_then(Limit::exact_in_field_unit) {
            Some(count) => MinimalNumber::Exact(count, 0),
            None => MinimalNumber::of_f64(
                // Round a lower bound up and an upper bound down, so that the number shown is in
                // range.
                full.map_or(self.limit.number, |limit| limit.rounded(self.is_lower)),
            ),
        };
        // If the field has no `unit`, the bound is in the unit that its attribute gave.
        let unit = self.field.info.unit.or_else(|| Some(&full?.quantity.as_ref()?.unit));
        self.field.write(f, number, unit.map(|unit| &unit.packed)).map_err(|_| fmt::Error)
    }
}
