//! The compact form in which a [`FieldInfo`](super::FieldInfo) keeps a [`Limit`], to save flash.

use core::cmp::Ordering;

use super::Limit;
use crate::convert::rounding;
use crate::quantity::Primitive;
use crate::unit::AnyUnit;

/// One bound of a field's range, in 16 bytes on a 32-bit target.
///
/// Most bounds are a short number in the field's own unit, which this holds by itself. Any other
/// bound points to its [`Limit`], which is ten times as large.
#[derive(Clone, Copy)]
pub struct StoredLimit {
    /// The bound, in the field's `unit` if it has one.
    pub(crate) number: f64,
    /// Whether the limit itself is outside the range, as for `above` and `below`.
    pub(crate) is_open: bool,
    /// Whether the bound was written as an integer.
    is_whole: bool,
    /// The full limit, if the other fields do not describe it.
    pub(crate) full: Option<&'static Limit>,
}

impl StoredLimit {
    /// An integer of at most 12 digits, in the field's unit if it has one.
    pub const fn whole(number: i64) -> Self {
        Self { is_whole: true, ..Self::float(number as f64) }
    }

    /// A float below 10¹², in the field's unit if it has one.
    pub const fn float(number: f64) -> Self {
        Self { number, is_open: false, is_whole: false, full: None }
    }

    /// Excludes the bound itself from the range, as `above` and `below` do.
    pub const fn open(self) -> Self {
        Self { is_open: true, ..self }
    }

    /// Points to a full limit, which has already been converted for its field.
    pub const fn of(limit: &'static Limit) -> Self {
        let (Limit { number, is_open, .. }, is_whole) = (*limit, limit.is_whole());
        Self { number, is_open, is_whole, full: Some(limit) }
    }

    /// Drops the pointer to the full limit, if a field stored in `unit` does not need it.
    pub(crate) const fn shrunk(self, unit: Option<&AnyUnit>) -> Self {
        match self.full {
            Some(limit) if limit.is_a_short_number_in(unit) => Self { full: None, ..self },
            _ => self,
        }
    }

    /// Returns the full limit, for a field stored in `unit`.
    #[inline]
    pub(crate) const fn expanded(&self, unit: Option<&AnyUnit>) -> Limit {
        if let Some(limit) = self.full {
            return *limit;
        }
        let limit = match self.is_whole {
            true => Limit::integer(self.number < 0.0, self.number.abs() as u64 as u128),
            false => Limit::float(self.number),
        };
        let limit = if self.is_open { limit.open() } else { limit };
        if let Some(unit) = unit { limit.in_unit(unit) } else { limit }
    }

    /// How far inside the bound a computed number can be and still equal the bound, but for
    /// rounding errors. A number within this margin needs the full range check.
    #[inline(always)]
    pub(super) fn margin(&self, unit: Option<&AnyUnit>) -> f64 {
        let slack = self.full.map_or(0.0, |limit| limit.slack);
        let (Some(AnyUnit { packed, .. }), true) = (unit, self.is_open) else { return slack };
        // A formula's result may be off by a few roundings. That matters for an excluded bound,
        // since a result that should equal the bound must be refused.
        let offset = (packed.zero().to_f64() / packed.size().to_f64()).abs();
        slack + (self.number.abs() + 2.0 * offset) * 2.0 * rounding::TOLERANCE
    }

    /// Compares `number` with this limit, at the precision of the field's type. So `0.1_f32` passes
    /// `max = 0.1`, although it is slightly more than `0.1_f64`.
    #[inline]
    pub(super) fn order_of<T: Primitive>(&self, number: T) -> Option<Ordering> {
        match self.full.and_then(|limit| limit.exact_order_of(number)) {
            Some(order) => Some(order),
            None if T::IS_INTEGER => number.as_f64().partial_cmp(&self.number),
            // A limit that overflows an `f32` is still less than infinity.
            None if !number.is_finite() => number.as_f64().partial_cmp(&self.number),
            None => number.partial_cmp(&T::from_f64(self.number)),
        }
    }
}
