//! Turns an `f64` that has been converted to its field's unit into the field's primitive type, for
//! the codec [`InUnit`](super::InUnit).
//!
//! Nothing here depends on the kind of the quantity, such as length, so all the kinds share the
//! code for each type.

use super::integer;
use super::quantity_input::refuse_overflow;
use crate::convert::{Converter, rounding};
use crate::error::{Error, error};
use crate::field::{FieldInfo, Flag};
use crate::quantity::{AnyQuantity, Exact, Number};
use crate::text::ExactCount;
use crate::unit::AnyUnit;

/// A number before and after its conversion to the field's unit.
#[derive(Clone, Copy)]
pub(super) struct Converted {
    pub before: f64,
    pub after: f64,
    pub converter: Converter,
}

impl Converted {
    #[inline(always)]
    pub fn new(number: f64, converter: Converter) -> Self {
        Self { before: number, after: converter.convert(number), converter }
    }

    /// Returns the converted number as a `T`, and checks the field's bounds if `checks_range` is
    /// true. `given` returns the quantity as the user gave it, for an error message.
    #[inline(always)]
    pub fn store<T: Number>(
        self,
        given: impl Fn() -> AnyQuantity,
        info: &FieldInfo,
        checks_range: bool,
    ) -> Result<T, Error> {
        let stored =
            if T::IS_INTEGER { self.to_integer(&given, info)? } else { T::from_f64(self.after) };
        // An `infinite` field would take an overflow for an intended infinity. In any other field
        // the bounds refuse it, or with no bounds a setter stores it, as `as` would.
        if info.has(Flag::Infinite) {
            refuse_overflow(self.before, stored.as_f64())?;
        }
        if checks_range {
            info.check_number_given(stored, given)?;
        }
        Ok(stored)
    }

    /// Like [`store`](Self::store), for a number that was read from text or a `Value`. Such a
    /// number may never overflow to infinity.
    ///
    /// `convert_exactly` converts the input's own digits to a unit, so that a large integer keeps
    /// every one. The bounds of such an integer are left to `Codec::verify`.
    #[inline]
    pub fn store_input<T: Number>(
        self,
        convert_exactly: impl Fn(AnyUnit) -> Option<ExactCount>,
        given: impl Fn() -> AnyQuantity,
        info: &FieldInfo,
        checks_range: bool,
    ) -> Result<T, Error> {
        if let Some(count) = self.exact_large_integer::<T>(convert_exactly, info) {
            return integer::to_field_type(Some(count), &count);
        }
        let stored: T = self.store(given, info, checks_range)?;
        refuse_overflow(self.before, stored.as_f64()).map(|()| stored)
    }

    /// The exact integer from `convert_exactly`, if the number is so large that its `f64` may have
    /// lost a digit. Always `None` for a float, and for a type of at most 32 bits.
    #[inline]
    pub fn exact_large_integer<T: Number>(
        self,
        convert_exactly: impl Fn(AnyUnit) -> Option<ExactCount>,
        info: &FieldInfo,
    ) -> Option<Exact> {
        if !T::IS_INTEGER
            || size_of::<T>() <= 4
            || self.after.abs() < rounding::EXACT_CONVERSION_LIMIT
        {
            return None;
        }
        let count = convert_exactly(*info.unit?)?;
        if info.has(Flag::Round) { count.nearest() } else { count.exact() }
    }

    /// Returns the converted number as an integer. It must be whole, unless the field has `round`.
    #[inline]
    fn to_integer<T: Number>(
        self,
        given: &impl Fn() -> AnyQuantity,
        info: &FieldInfo,
    ) -> Result<T, Error> {
        let (integer, is_exact) = if size_of::<T>() <= 4 {
            let (integer, is_exact) = self.round_for_narrow_type();
            (Some(Exact::signed(integer.into())), is_exact)
        } else {
            self.round_for_wide_type()
        };
        match integer.and_then(T::from_exact) {
            Some(stored) if is_exact || info.has(Flag::Round) => Ok(stored),
            // `Some` here is a number that fits the type, but is not exact.
            stored => {
                Err(integer_error(self.after, stored.is_none().then_some(T::NAME), given, info))
            }
        }
    }

    /// Rounds to an integer for a type of at most 32 bits. The `bool` is whether the number was
    /// whole already, apart from the rounding error of the conversion.
    // Not inlined without `std`, so that firmware has one copy for all its integer types.
    #[cfg_attr(feature = "std", inline)]
    #[cfg_attr(not(feature = "std"), inline(never))]
    fn round_for_narrow_type(self) -> (i64, bool) {
        let whole = rounding::round(self.after);
        (rounding::small_integer(whole), (self.after - whole).abs() <= self.tolerance())
    }

    /// Like [`Self::round_for_narrow_type`], for a wider type, whose last digits an `f64` may have
    /// lost. The integer is `None` if it does not fit in 128 bits.
    #[inline]
    fn round_for_wide_type(self) -> (Option<Exact>, bool) {
        let Self { before, after, converter } = self;
        let whole = rounding::round(after);
        let is_exact = if after.abs() < rounding::EXACT_INTEGERS {
            // The tolerance grows with the number. Uncapped, it would excuse a real fraction.
            (after - whole).abs() <= self.tolerance().min(1.0 / 16.0)
        } else {
            // An `f64` this large has lost its last digits, unless they are known to be zeros.
            before.abs() < rounding::EXACT_INTEGERS
                && (converter.is_binary_shift() || rounding::is_short(after))
        };
        // A product with a power of two, as from `TiB` to bytes, is exact, so `nearest` must not
        // move it to a round decimal. 1e38 is a little below `i128::MAX`.
        match converter.is_binary_shift() && after.abs() < 1e38 {
            true => (Some(Exact::signed(whole as i128)), is_exact),
            false => (integer::nearest(after), is_exact),
        }
    }

    /// How far the conversion's rounding may have moved the number.
    #[inline]
    fn tolerance(self) -> f64 {
        if self.converter.is_identity() { 0.0 } else { self.after.abs() * rounding::TOLERANCE }
    }
}

/// The error for a `number` that an integer field cannot hold. `overflowed_type` is the name of the
/// field's type if the number is outside that type's range.
#[cold]
fn integer_error(
    number: f64,
    overflowed_type: Option<&str>,
    given: impl Fn() -> AnyQuantity,
    info: &FieldInfo,
) -> Error {
    // The field's own bounds are the more helpful reason, if the number breaks them too.
    if let Err(out_of_range) = info.check_number_given(number, &given) {
        return out_of_range;
    }
    let converted = || AnyQuantity::new(number, info.unit.copied().unwrap_or(given().unit));
    match overflowed_type {
        Some(name) => {
            error!(OutOfRange, "{:?} is out of range for the field's type, `{name}`", given())
        }
        None if number == rounding::round(number) => {
            error!(Inexact, "{:?} has more digits than a float keeps: give it as text", converted())
        }
        None => error!(
            Inexact,
            "{:?} is {:?}, and the field holds only whole numbers",
            given(),
            converted()
        ),
    }
}
