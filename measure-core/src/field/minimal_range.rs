//! A field's range in words, as the console writes it: in the field's own unit.

use core::fmt::{self, Display};

use super::StoredLimit;
use super::bounds::{rounded, write_range};
use super::minimal_text::{Amount, MinimalText};

/// Writes `from 0 °C to 300 °C`.
pub(crate) struct MinimalRange(pub MinimalText);

impl Display for MinimalRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(text) = *self;
        let end = |limit: &'static Option<StoredLimit>, is_lower| {
            limit.as_ref().map(|limit| (End { text, limit, is_lower }, limit.is_open))
        };
        write_range(f, [end(&text.info.min, true), end(&text.info.max, false)])
    }
}

struct End {
    text: MinimalText,
    limit: &'static StoredLimit,
    is_lower: bool,
}

impl Display for End {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut number, mut unit) = (Amount::Float(self.limit.number), self.text.info.unit);
        if let Some(limit) = self.limit.full {
            // A field with no unit of its own has the limit in the unit that it was written in.
            unit = unit.or(limit.quantity.as_ref().map(|given| &given.unit));
            if let Some(count) = limit.stored_count() {
                number = Amount::Exact(count, 0);
            } else if limit.slack > 0.0 {
                number = Amount::Float(rounded(limit.number, self.is_lower));
            }
        }
        self.text.write(f, number, unit.map(|unit| &unit.packed)).map_err(|_| fmt::Error)
    }
}
