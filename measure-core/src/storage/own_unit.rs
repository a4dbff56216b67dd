//! The codec for a field whose type has its own unit, such as `Length` or `Duration`.

use core::marker::PhantomData;

use super::codec::{Codec, Input, LoadRef, Scope, ShowPurpose, stored_as_is};
use super::quantity_input::{as_given, convert_exactly, read, refuse_overflow};
use super::quantity_type::{QuantityType, from_count};
use crate::convert::rounding;
use crate::error::Error;
use crate::field::{Digits, FieldInfo, Value};
use crate::quantity::{AnyQuantity, Quantity};
use crate::text::ExactCount;
use crate::unit::AnyUnit;
#[cfg(feature = "console")]
use {
    super::minimal,
    crate::field::minimal_text::{MinimalNumber, NumberType},
    crate::quantity::Exact,
    crate::storage::Decoder,
    core::fmt::Write,
};

/// The codec for a [`QuantityType`].
pub struct OwnUnit<T>(PhantomData<T>);

impl<T: QuantityType> OwnUnit<T> {
    /// Converts a plain ratio, whose unit has no factors and so no symbol, to the unit of the
    /// field's `bare` attribute. Otherwise 0.45 would be shown as a plain number, and a field with
    /// `bare = "%"` would read it back as 0.45 %.
    ///
    /// Returns `None` if no conversion is needed.
    #[inline]
    pub(crate) fn in_bare_unit(quantity: AnyQuantity, info: &FieldInfo) -> Option<AnyQuantity> {
        let bare = info.bare_unit().filter(|_| quantity.unit.packed.factor(0).is_none())?;
        quantity.try_to(bare).ok()
    }

    /// Converts a quantity that was read from an input to a `T`.
    ///
    /// `convert_exactly` converts the input's own digits to a unit. `given` returns the quantity as
    /// the user gave it, for an error message.
    #[inline]
    fn store_input(
        quantity: Quantity<T::Kind>,
        convert_exactly: impl Fn(AnyUnit) -> Option<ExactCount>,
        given: impl Fn() -> AnyQuantity,
        scope: Scope<'_, T>,
    ) -> Result<T, Error> {
        // For a `Duration`, `BILLIONTH` is the nanosecond. From 10¹² of those on, the quantity's
        // `f64` may have lost some, so they are counted from the input's digits.
        let exact_value = T::BILLIONTH
            .filter(|billionth| {
                quantity.number_in(&billionth.packed) >= rounding::EXACT_CONVERSION_LIMIT
            })
            .and_then(|billionth| from_count(convert_exactly(billionth)?));
        let value = exact_value.map_or_else(|| T::from_quantity(quantity), Ok)?;
        refuse_overflow(quantity.number, value.to_quantity().number)?;
        // The bounds of a `Duration` with more nanoseconds than an `f64` keeps are left to
        // `verify`. Its error shows every digit, which `given` could not.
        let fits_an_f64 =
            value.to_billionths().is_none_or(|count| (count as f64) < rounding::EXACT_INTEGERS);
        if scope.checks_range && fits_an_f64 {
            let held = value.to_quantity().to_any();
            scope.info.check_quantity_given(&held, value.to_billionths(), given)?;
        }
        Ok(value)
    }

    /// Every digit of `stored`, if an `f64` would round it.
    #[inline]
    pub(crate) fn digits(stored: T) -> Option<Digits> {
        Digits::of_billionths(stored.to_billionths()?, stored.to_quantity().unit.to_any())
    }
}

impl<T: QuantityType> Codec for OwnUnit<T> {
    stored_as_is!(T);

    const HAS_UNIT: bool = true;
    const MAY_REFUSE: bool = T::MAY_REFUSE;
    #[cfg(feature = "console")]
    const NUMBER_TYPE: Option<&'static NumberType> =
        Some(&NumberType::in_unit::<T::Kind>(if T::BILLIONTH.is_some() { "Duration" } else { "" }));

    #[inline(always)]
    fn verify(stored: &T, scope: Scope<'_, T>) -> Result<(), Error> {
        scope.info.check_quantity(&stored.to_quantity().to_any(), stored.to_billionths())
    }

    #[inline]
    fn decode(input: Input<'_>, scope: Scope<'_, T>) -> Result<T, Error> {
        let quantity = read::<T::Kind>(input, scope.info)?;
        let given = || as_given(input, scope.info, quantity);
        Self::store_input(quantity, |unit| convert_exactly(unit, input, scope.info), given, scope)
    }

    #[inline]
    fn show(stored: &T, purpose: ShowPurpose, scope: Scope<'_, T>) -> Result<Value, Error> {
        let quantity = stored.to_quantity().to_any();
        if purpose == ShowPurpose::ToUser {
            return Ok(Self::in_bare_unit(quantity, scope.info).unwrap_or(quantity).into());
        }
        Self::digits(*stored).map_or(Ok(quantity.into()), |digits| Value::displayed(&digits))
    }

    #[cfg(feature = "console")]
    fn decode_minimal(text: &str, scope: Scope<'_, T>, _: &impl Decoder) -> Result<T, Error> {
        let (quantity, convert_exactly) = minimal::read_quantity(minimal::field_text(scope), text)?;
        Self::store_input(quantity, convert_exactly, || quantity.to_any(), scope)
    }

    #[cfg(feature = "console")]
    fn write_minimal(stored: &T, scope: Scope<'_, T>, out: &mut dyn Write) -> Result<(), Error> {
        let quantity = stored.to_quantity();
        let number = match stored.to_billionths() {
            Some(count) => MinimalNumber::Exact(Exact::Natural(count), -9),
            None => MinimalNumber::of_f64(quantity.number),
        };
        minimal::field_text(scope).write(out, number, Some(&quantity.unit.packed))
    }
}

impl<T: QuantityType> LoadRef for OwnUnit<T> {
    #[inline]
    fn load_ref(stored: &T, _: &FieldInfo) -> T {
        *stored
    }
}
