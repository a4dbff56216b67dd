//! [`StoredLimit`], the compact form in which a [`FieldInfo`](super::FieldInfo) keeps one bound: a
//! `min`, `max`, `above` or `below`.
//!
//! The derive calls the constructors at compile time, and `range.rs` compares values with the
//! result. Throughout, `field_unit` is the field's `unit` attribute, or `None` if it has none.

use core::cmp::Ordering;

use super::Limit;
use crate::convert::rounding;
use crate::quantity::Primitive;
use crate::unit::AnyUnit;

/// One bound of a field's range, in 16 bytes on a 32-bit target.
///
/// Most bounds are just a number below 10¹² in the field's unit, as in `max = 300`, and this struct
/// describes them by itself. Any other bound, such as `max = "2 min"` for a field in `ms`, also
/// points to a [`Limit`], which takes ten times as much flash.
///
/// 10¹² is `rounding::EXACT_CONVERSION_LIMIT`. From there on, an `f64` that has been converted
/// may have lost the last digits of an integer, so a `Limit` keeps the exact integer too.
#[derive(Clone, Copy)]
pub struct StoredLimit {
    /// The bound, in the field's `unit` if it has one.
    pub(crate) number: f64,
    /// Whether the bound itself is outside the range, as for `above` and `below`.
    pub(crate) is_open: bool,
    is_written_as_integer: bool,
    /// The full description of the bound, if the other fields are not enough.
    pub(crate) full: Option<&'static Limit>,
}

impl StoredLimit {
    /// A bound that was written as an integer. The derive calls this only for a magnitude below
    /// 10¹², and uses [`Self::of`] for a larger one.
    pub const fn whole(number: i64) -> Self {
        Self { is_written_as_integer: true, ..Self::float(number as f64) }
    }

    /// A bound that was written as a float. As for [`Self::whole`], its magnitude is below 10¹².
    pub const fn float(number: f64) -> Self {
        Self { number, is_open: false, is_written_as_integer: false, full: None }
    }

    /// Excludes the bound itself from the range, as `above` and `below` do.
    pub const fn open(self) -> Self {
        Self { is_open: true, ..self }
    }

    /// A bound that points to `limit`, which `Limit::fitted` must already have converted to the
    /// field's unit.
    pub const fn of(limit: &'static Limit) -> Self {
        let (Limit { number, is_open, .. }, is_written_as_integer) =
            (*limit, limit.is_written_as_integer());
        Self { number, is_open, is_written_as_integer, full: Some(limit) }
    }

    /// Drops the pointer to the [`Limit`] if the other fields are enough after all. The derive
    /// cannot tell that for a bound such as `max = SOME_CONSTANT`.
    pub(crate) const fn shrunk(self, field_unit: Option<&AnyUnit>) -> Self {
        match self.full {
            Some(limit) if limit.is_just_a_number_in(field_unit) => Self { full: None, ..self },
            _ => self,
        }
    }

    /// Returns the bound as a [`Limit`]: the one that it points to, or one rebuilt from its fields.
    #[inline]
    pub(crate) const fn expanded(&self, field_unit: Option<&AnyUnit>) -> Limit {
        if let Some(limit) = self.full {
            return *limit;
        }
        let limit = match self.is_written_as_integer {
            true => Limit::integer(self.number < 0.0, self.number.abs() as u64 as u128),
            false => Limit::float(self.number),
        };
        let limit = if self.is_open { limit.open() } else { limit };
        if let Some(unit) = field_unit { limit.in_unit(unit) } else { limit }
    }

    /// The width of the zone just inside the bound where a number might really be the bound itself,
    /// moved by rounding. The fast path of a setter (`FieldInfo::is_plainly_within`) does not
    /// accept a number in that zone, and leaves it to the slow path.
    ///
    /// The fast path converts with plain floating-point arithmetic, so 0.3048 m may become
    /// 12.000000000000002 in, which would pass `above = 12`. The slow path removes the rounding
    /// error ([`rounding::snap`]), gets 12, and refuses it.
    #[inline(always)]
    pub(super) fn margin(&self, field_unit: Option<&AnyUnit>) -> f64 {
        let bound_error = self.full.map_or(0.0, |limit| limit.conversion_error);
        // The number's own error does not matter if the bound is included, since the number passes
        // either way. And with no `field_unit` the number is not converted, so it has no error.
        let (Some(AnyUnit { packed, .. }), true) = (field_unit, self.is_open) else {
            return bound_error;
        };
        // A conversion computes `scaled + offset`, where the offset is the start of the unit's
        // scale, measured in that unit: 273.15 for `°C`, and 0 for most units.
        let offset = (packed.zero().to_f64() / packed.size().to_f64()).abs();
        // `snap` moves the result by at most `TOLERANCE` times `|scaled| + |offset|`, and near the
        // bound `|scaled|` is at most `|bound| + |offset|`.
        let magnitude = self.number.abs() + 2.0 * offset;
        // Doubled to be safe, since a margin that is too wide costs only time.
        bound_error + magnitude * 2.0 * rounding::TOLERANCE
    }

    /// Compares `number` with this bound, at the precision of the field's type. So `0.1_f32` passes
    /// `max = 0.1`, although it is slightly more than `0.1_f64`.
    ///
    /// Returns `None` for NaN.
    #[inline]
    pub(super) fn order_of<T: Primitive>(&self, number: T) -> Option<Ordering> {
        match self.full.and_then(|limit| limit.exact_order_of(number)) {
            Some(order) => Some(order),
            None if T::IS_INTEGER => number.as_f64().partial_cmp(&self.number),
            // Compare an infinity as an `f64`. As an `f32`, a bound such as 1e300 would become
            // infinite too, and the two would be equal.
            None if !number.is_finite() => number.as_f64().partial_cmp(&self.number),
            None => number.partial_cmp(&T::from_f64(self.number)),
        }
    }
}
