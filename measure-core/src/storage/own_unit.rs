//! The codec for a quantity.

use core::marker::PhantomData;

use super::codec::{Codec, Input, LoadRef, Scope, Shown, stored_as_is};
use super::quantity_input::{as_given, count_in, read, refuse_overflow};
use super::quantity_type::{QuantityType, from_count};
use crate::convert::paper;
use crate::error::Error;
use crate::field::{Digits, FieldInfo, Value};
use crate::quantity::AnyQuantity;

/// A type with a unit of its own.
pub struct OwnUnit<T>(PhantomData<T>);

impl<T: QuantityType> OwnUnit<T> {
    /// A ratio that has no symbol, in the field's `bare` unit. As it is, it would print as a plain
    /// number, which the field reads in that unit.
    #[inline]
    pub(crate) fn in_bare_unit(quantity: AnyQuantity, info: &FieldInfo) -> Option<AnyQuantity> {
        let bare = info.bare.filter(|_| quantity.unit.packed.factor(0).is_none())?;
        quantity.try_to(bare).ok()
    }

    /// The value in full, if a quantity would round it.
    #[inline]
    pub(crate) fn digits(stored: T) -> Option<Digits> {
        Digits::of_billionths(stored.to_billionths()?, stored.to_quantity().unit.to_any())
    }
}

impl<T: QuantityType> Codec for OwnUnit<T> {
    stored_as_is!(T);

    const HAS_UNIT: bool = true;
    const MAY_REFUSE: bool = T::MAY_REFUSE;

    #[inline(always)]
    fn verify(stored: &T, scope: Scope<'_, T>) -> Result<(), Error> {
        scope.info.check_quantity(&stored.to_quantity().to_any(), stored.to_billionths())
    }

    #[inline]
    fn decode(input: Input<'_>, scope: Scope<'_, T>) -> Result<T, Error> {
        let quantity = read::<T::Kind>(input, scope.info)?;
        let counted = T::BILLIONTH
            .filter(|billionth| quantity.number_in(&billionth.packed) >= paper::SURE_INTEGERS)
            .and_then(|billionth| from_count(count_in(billionth, input, scope.info)?));
        let value = counted.map_or_else(|| T::from_quantity(quantity), Ok)?;
        refuse_overflow(quantity.number, value.to_quantity().number)?;
        // A longer count is refused later with all its digits, which the given `f64` may have lost.
        let is_short =
            value.to_billionths().is_none_or(|count| (count as f64) < paper::EXACT_INTEGERS);
        if scope.checks_range && is_short {
            let (held, given) =
                (value.to_quantity().to_any(), || as_given(input, scope.info, quantity));
            scope.info.check_quantity_given(&held, value.to_billionths(), given)?;
        }
        Ok(value)
    }

    #[inline]
    fn show(stored: &T, shown: Shown, scope: Scope<'_, T>) -> Result<Value, Error> {
        let quantity = stored.to_quantity().to_any();
        if shown == Shown::ToUser {
            return Ok(Self::in_bare_unit(quantity, scope.info).unwrap_or(quantity).into());
        }
        Self::digits(*stored).map_or(Ok(quantity.into()), |digits| Value::displayed(&digits))
    }
}

impl<T: QuantityType> LoadRef for OwnUnit<T> {
    #[inline]
    fn load_ref(stored: &T, _: &FieldInfo) -> T {
        *stored
    }
}
