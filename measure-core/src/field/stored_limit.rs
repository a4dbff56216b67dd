//! A [`Limit`] in the small form that a field's description keeps.

use core::cmp::Ordering;

use super::Limit;
use crate::convert::paper;
use crate::quantity::Primitive;
use crate::unit::AnyUnit;

/// One end of a field's range, in 16 bytes on a 32-bit target.
///
/// Most bounds are a short number in the field's own unit, and need no more than this. Any other
/// points to its [`Limit`], which is ten times as large.
#[derive(Clone, Copy)]
pub struct StoredLimit {
    /// In the unit that the field is stored in, if it has one.
    pub(crate) number: f64,
    /// Whether the limit itself is outside the range, as for `above` and `below`.
    pub(crate) is_open: bool,
    /// Whether it was written as an integer.
    is_whole: bool,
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

    /// The same, for `above` or `below`.
    pub const fn open(self) -> Self {
        Self { is_open: true, ..self }
    }

    /// Any other limit. It has been fitted to its field.
    pub const fn of(limit: &'static Limit) -> Self {
        let (Limit { number, is_open, .. }, is_whole) = (*limit, limit.is_whole());
        Self { number, is_open, is_whole, full: Some(limit) }
    }

    /// The same without its pointer, if that says nothing more for a field stored in `unit`.
    pub(crate) const fn shrunk(self, unit: Option<&AnyUnit>) -> Self {
        match self.full {
            Some(limit) if limit.is_a_short_number_in(unit) => Self { full: None, ..self },
            _ => self,
        }
    }

    /// The whole limit, for a field stored in `unit`.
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

    /// How far inside the limit a number that was not rounded as on paper may still stand for it.
    #[inline(always)]
    pub(super) fn margin(&self, unit: Option<&AnyUnit>) -> f64 {
        let slack = self.full.map_or(0.0, |limit| limit.slack);
        let (Some(AnyUnit { packed, .. }), true) = (unit, self.is_open) else { return slack };
        // A formula's result may be off by its roundings, which matters where the limit is refused.
        let offset = (packed.zero().hi / packed.size().hi).abs();
        slack + (self.number.abs() + 2.0 * offset) * 2.0 * paper::TOLERANCE
    }

    /// Where a number stands, as the field's own type sees it: an `f32` may be 0.1 at most.
    #[inline]
    pub(super) fn order_of<T: Primitive>(&self, number: T) -> Option<Ordering> {
        match self.full.and_then(|limit| limit.exact_order_of(number)) {
            Some(order) => Some(order),
            None if T::IS_INTEGER => number.as_f64().partial_cmp(&self.number),
            // A limit that is too large for an `f32` is still short of infinity.
            None if !number.is_finite() => number.as_f64().partial_cmp(&self.number),
            None => number.partial_cmp(&T::from_f64(self.number)),
        }
    }
}
