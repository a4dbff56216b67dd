//! The codec for a primitive number with a `unit` attribute, such as
//! `#[measure(unit = "mm")] depth: f32`.

use core::marker::PhantomData;

use super::codec::{Codec, Input, LoadRef, Scope, ShowPurpose, stored_as_is};
use super::converted::Converted;
use super::quantity_input::{as_given, convert_exactly, read, refuse_overflow};
use crate::convert::{Converter, rounding};
use crate::error::{Error, error};
use crate::field::{Digits, FieldInfo, Value};
use crate::quantity::{Number, Quantity};
use crate::text::ExactCount;
#[cfg(feature = "serde")]
use crate::text::number;
use crate::unit::{AnyUnit, OfKind, PackedUnit};
#[cfg(feature = "console")]
use {
    super::minimal,
    crate::field::minimal_text::{MinimalNumber, NumberType},
    crate::storage::Decoder,
    core::fmt::Write,
};

/// The codec for a number of type `T` that stands for a quantity `Q` in the field's unit.
pub struct InUnit<T, Q>(PhantomData<(T, Q)>);

impl<T: Number, Q: OfKind> InUnit<T, Q> {
    /// The field's unit. The derive uses this codec only for a field that has one, so the fallback
    /// merely avoids a panic.
    #[inline]
    fn unit(info: &FieldInfo) -> &PackedUnit {
        info.unit.map_or(&PackedUnit::COHERENT, |unit| &unit.packed)
    }

    /// Every digit of `stored`, if it is an integer that an `f64` would round.
    #[inline]
    pub(crate) fn digits(stored: T, info: &FieldInfo) -> Option<Digits> {
        let whole =
            stored.to_exact().filter(|_| stored.to_f64().abs() >= rounding::EXACT_INTEGERS)?;
        Some(Digits { whole, billionths: None, unit: Self::load(stored, info).unit.to_any() })
    }

    /// Converts the number of `quantity` to the field's unit.
    #[inline(always)]
    fn convert(quantity: Quantity<Q::Kind>, info: &FieldInfo) -> Converted {
        let converter = Converter::within::<Q::Kind>(&quantity.unit.packed, Self::unit(info));
        Converted::new(quantity.number, converter)
    }
}

impl<T: Number, Q: OfKind> Codec for InUnit<T, Q> {
    type Stored = T;
    type Value = Quantity<Q::Kind>;
    type Leaf = T;
    type ValueCodec = Unstored<T, Q>;

    const HAS_UNIT: bool = true;
    const MAY_REFUSE: bool = T::IS_INTEGER;
    #[cfg(feature = "console")]
    const NUMBER_TYPE: Option<&'static NumberType> = Some(&NumberType::in_unit::<Q::Kind>(T::NAME));

    #[inline(always)]
    fn store(quantity: Self::Value, scope: Scope<'_, T>) -> Result<T, Error> {
        Self::convert(quantity, scope.info).store(
            || quantity.to_any(),
            scope.info,
            scope.checks_range,
        )
    }

    #[inline]
    fn load(stored: T, info: &FieldInfo) -> Self::Value {
        Quantity::from_packed(stored.to_f64(), *Self::unit(info))
    }

    #[inline(always)]
    fn verify(stored: &T, scope: Scope<'_, T>) -> Result<(), Error> {
        scope.info.check_number(*stored)
    }

    #[inline(always)]
    fn store_number(number: f64, info: &FieldInfo) -> Option<T> {
        // With no range, only a number that overflows an `f32` is left to the slow path. For an
        // `f64` that is no test at all, so a loop of setters vectorizes.
        let stored = T::from_f64(number);
        let fits = match info.has_range() {
            true => info.is_plainly_within(stored),
            false => stored.is_finite() || !number.is_finite(),
        };
        (!T::IS_INTEGER && fits).then_some(stored)
    }

    #[inline]
    fn decode(input: Input<'_>, scope: Scope<'_, T>) -> Result<T, Error> {
        // A fast path for text that serde wrote, which is a plain number and the symbol of the
        // field's unit. A parser with units of its own might give that symbol another meaning.
        #[cfg(feature = "serde")]
        if let (Input::Text(text, parser, None), Some(suffix)) = (input, scope.info.suffix)
            && let Some((number, rest)) = number::plain(text, parser.decimal_mark)
            && rest == suffix
            && parser.units.is_empty()
            && let Some(stored) = Self::store_number(number, scope.info)
        {
            return Ok(stored);
        }
        let quantity = read::<Q::Kind>(input, scope.info)?;
        let given = || as_given(input, scope.info, quantity);
        let convert_exactly = |unit| convert_exactly(unit, input, scope.info);
        Self::convert(quantity, scope.info).store_input(
            convert_exactly,
            given,
            scope.info,
            scope.checks_range,
        )
    }

    #[inline]
    fn show(stored: &T, purpose: ShowPurpose, scope: Scope<'_, T>) -> Result<Value, Error> {
        match (purpose == ShowPurpose::Losslessly)
            .then(|| Self::digits(*stored, scope.info))
            .flatten()
        {
            Some(digits) => Value::displayed(&digits),
            None => Ok(Self::load(*stored, scope.info).into()),
        }
    }

    #[cfg(feature = "console")]
    fn decode_minimal(text: &str, scope: Scope<'_, T>, _: &impl Decoder) -> Result<T, Error> {
        minimal::read_in_unit(minimal::field_text(scope), text)
    }

    #[cfg(feature = "console")]
    fn write_minimal(stored: &T, scope: Scope<'_, T>, out: &mut dyn Write) -> Result<(), Error> {
        minimal::field_text(scope).write_stored(out, *stored)
    }
}

impl<T: Number, Q: OfKind> LoadRef for InUnit<T, Q> {
    #[inline]
    fn load_ref(stored: &T, info: &FieldInfo) -> Self::Value {
        Self::load(*stored, info)
    }
}

/// The [`Codec::ValueCodec`] of [`InUnit`]: it reads the quantity that a field's `with` (an
/// [`Intercept`](crate::Intercept)) sees, which is still in the unit that it was given in. `InUnit`
/// then stores what `with` returns.
pub struct Unstored<T, Q>(PhantomData<(T, Q)>);

impl<T: Number, Q: OfKind> Unstored<T, Q> {
    /// Returns `quantity`, or an error if storing it would silently change the input. That is so if
    /// it overflows a float `T`, or if the input is an integer whose last digits the quantity's
    /// `f64` has lost. `convert_exactly` converts the input's own digits to a unit.
    fn check_storable(
        quantity: Quantity<Q::Kind>,
        convert_exactly: impl Fn(AnyUnit) -> Option<ExactCount>,
        scope: Scope<'_, T>,
    ) -> Result<Quantity<Q::Kind>, Error> {
        let converted = InUnit::<T, Q>::convert(quantity, scope.info);
        if let Some(count) = converted.exact_large_integer::<T>(convert_exactly, scope.info)
            && InUnit::<T, Q>::store(quantity, scope)
                .is_ok_and(|kept| kept.to_exact() != Some(count))
        {
            return Err(error!(
                Inexact,
                "{count} has more digits than this field keeps: write at most 15"
            ));
        }
        refuse_overflow(quantity.number, T::from_f64(converted.after).as_f64()).map(|()| quantity)
    }
}

impl<T: Number, Q: OfKind> Codec for Unstored<T, Q> {
    stored_as_is!(Quantity<Q::Kind>, T);

    const HAS_UNIT: bool = true;
    #[cfg(feature = "console")]
    const NUMBER_TYPE: Option<&'static NumberType> = InUnit::<T, Q>::NUMBER_TYPE;

    fn verify(quantity: &Self::Stored, scope: Scope<'_, T>) -> Result<(), Error> {
        scope.info.check_quantity(&quantity.to_any(), None)
    }

    fn decode(input: Input<'_>, scope: Scope<'_, T>) -> Result<Self::Stored, Error> {
        Self::check_storable(
            read(input, scope.info)?,
            |unit| convert_exactly(unit, input, scope.info),
            scope,
        )
    }

    fn show(quantity: &Self::Stored, _: ShowPurpose, _: Scope<'_, T>) -> Result<Value, Error> {
        Ok((*quantity).into())
    }

    #[cfg(feature = "console")]
    fn decode_minimal(
        text: &str,
        scope: Scope<'_, T>,
        _: &impl Decoder,
    ) -> Result<Self::Stored, Error> {
        let (quantity, convert_exactly) = minimal::read_quantity(minimal::field_text(scope), text)?;
        Self::check_storable(quantity, convert_exactly, scope)
    }

    #[cfg(feature = "console")]
    fn write_minimal(
        stored: &Self::Stored,
        scope: Scope<'_, T>,
        out: &mut dyn Write,
    ) -> Result<(), Error> {
        minimal::field_text(scope).write(
            out,
            MinimalNumber::of_f64(stored.number),
            Some(&stored.unit.packed),
        )
    }
}
