//! The codec for a number with a `unit`.

use core::marker::PhantomData;

use super::codec::{Codec, Input, LoadRef, Scope, Shown, stored_as_is};
use super::integer;
use super::quantity_input::{as_given, count_in, read, refuse_overflow};
use crate::convert::{Converter, paper};
use crate::error::{Error, error};
use crate::field::{Digits, FieldInfo, Flag, Value};
use crate::quantity::{AnyQuantity, Exact, Number, Quantity};
use crate::text::Count;
#[cfg(feature = "serde")]
use crate::text::number;
use crate::unit::{AnyKind, AnyUnit, Kind, OfKind, PackedUnit};
#[cfg(feature = "console")]
use {
    super::minimal,
    crate::field::minimal_text::{Amount, NumberType},
    crate::storage::Decoder,
    core::fmt::Write,
};

/// A number of type `T` that stands for a quantity `Q` in the field's unit.
pub struct InUnit<T, Q>(PhantomData<(T, Q)>);

impl<T: Number, Q: OfKind> InUnit<T, Q> {
    #[inline]
    fn unit(info: &FieldInfo) -> &PackedUnit {
        info.unit.map_or(&Q::Kind::INFO.base, |unit| &unit.packed)
    }

    /// The value in full, if a quantity would round it.
    #[inline]
    pub(crate) fn digits(stored: T, info: &FieldInfo) -> Option<Digits> {
        let whole = stored.to_exact().filter(|_| stored.to_f64().abs() >= paper::EXACT_INTEGERS)?;
        Some(Digits { whole, billionths: None, unit: Self::load(stored, info).unit.to_any() })
    }

    /// The integer that `count_in` gives, if it is so long that `quantity` may have lost a digit of
    /// it. A type of 32 bits holds no such integer.
    #[inline]
    fn long_count(
        quantity: Quantity<Q::Kind>,
        count_in: impl Fn(AnyUnit) -> Option<Count>,
        info: &FieldInfo,
    ) -> Option<Exact> {
        if !T::IS_INTEGER
            || size_of::<T>() <= 4
            || quantity.number_in(Self::unit(info)).abs() < paper::SURE_INTEGERS
        {
            return None;
        }
        let count = count_in(AnyUnit::of_kind(*Self::unit(info), AnyKind::of::<Q::Kind>()))?;
        if info.has(Flag::Round) { count.nearest() } else { count.exact() }
    }

    /// Converts a quantity that has been read from an input, of which the functions tell more.
    #[inline]
    fn store_read(
        quantity: Quantity<Q::Kind>,
        count_in: impl Fn(AnyUnit) -> Option<Count>,
        given: impl Fn() -> AnyQuantity,
        scope: Scope<'_, T>,
    ) -> Result<T, Error> {
        if let Some(count) = Self::long_count(quantity, count_in, scope.info) {
            return integer::narrow(Some(count), &count);
        }
        let stored = Self::store_given(quantity, given, scope)?;
        if stored.is_finite() {
            Ok(stored)
        } else {
            refuse_overflow(quantity.number, f64::INFINITY).map(|()| stored)
        }
    }

    /// Converts `quantity`. `given` is the same as it came in, which may be across a level.
    #[inline(always)]
    fn store_given(
        quantity: Quantity<Q::Kind>,
        given: impl Fn() -> AnyQuantity,
        Scope { info, checks_range, .. }: Scope<'_, T>,
    ) -> Result<T, Error> {
        let converter = Converter::within::<Q::Kind>(&quantity.unit.packed, Self::unit(info));
        let stored = match T::IS_INTEGER {
            true => Self::count(quantity, converter, info)?,
            false => T::from_f64(converter.convert(quantity.number)),
        };
        if info.has(Flag::Infinite) {
            refuse_overflow(quantity.number, stored.to_f64())?;
        }
        if checks_range {
            info.check_number_given(stored, given)?;
        }
        Ok(stored)
    }

    #[inline]
    fn count(
        quantity: Quantity<Q::Kind>,
        converter: Converter,
        info: &FieldInfo,
    ) -> Result<T, Error> {
        let number = converter.convert(quantity.number);
        let whole = paper::round(number);
        let is_exact = if number.abs() < paper::EXACT_INTEGERS {
            let tolerance =
                if converter.is_identity() { 0.0 } else { number.abs() * paper::TOLERANCE };
            (number - whole).abs() <= tolerance.min(1.0 / 16.0)
        } else {
            // An `f64` this large has lost its last digits, unless they are known to be zeros.
            quantity.number.abs() < paper::EXACT_INTEGERS
                && (converter.is_binary_shift() || paper::is_short(number))
        };
        let integer = match integer::nearest(number) {
            _ if converter.is_binary_shift() && number.abs() < 1e38 => {
                Some(Exact::signed(whole as i128))
            }
            integer => integer,
        };
        let stored = integer::narrow::<T>(integer, &format_args!("{quantity:?}"));
        if stored.is_ok() && (is_exact || info.has(Flag::Round)) {
            return stored;
        }
        // The field's own range is the better reason.
        info.check_quantity(&quantity.to_any(), None)?;
        stored?;
        let converted = Quantity::<Q::Kind>::from_packed(number, *Self::unit(info));
        Err(match number == whole {
            true => {
                error!(Inexact, "{converted:?} has more digits than a float keeps: give it as text")
            }
            false => error!(
                Inexact,
                "{quantity:?} is {converted:?}, and the field holds only whole numbers"
            ),
        })
    }
}

impl<T: Number, Q: OfKind> Codec for InUnit<T, Q> {
    type Stored = T;
    type Value = Quantity<Q::Kind>;
    type Leaf = T;
    type Seen = Unstored<T, Q>;

    const HAS_UNIT: bool = true;
    const MAY_REFUSE: bool = T::IS_INTEGER;
    #[cfg(feature = "console")]
    const NUMBER_TYPE: Option<&'static NumberType> = Some(&NumberType::in_unit::<Q::Kind>(T::NAME));

    #[inline(always)]
    fn store(quantity: Self::Value, scope: Scope<'_, T>) -> Result<T, Error> {
        Self::store_given(quantity, || quantity.to_any(), scope)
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
        // For an `f64` with no range this is no test at all, so a loop of setters vectorizes.
        let fits = |stored: &T| match info.has_range() {
            true => info.is_plainly_within(*stored),
            false => stored.is_finite() || !number.is_finite(),
        };
        Some(T::from_f64(number)).filter(|stored| !T::IS_INTEGER && fits(stored))
    }

    #[inline]
    fn decode(input: Input<'_>, scope: Scope<'_, T>) -> Result<T, Error> {
        // What was saved is in the field's own unit.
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
        Self::store_read(quantity, |unit| count_in(unit, input, scope.info), given, scope)
    }

    #[inline]
    fn show(stored: &T, shown: Shown, scope: Scope<'_, T>) -> Result<Value, Error> {
        match (shown == Shown::Losslessly).then(|| Self::digits(*stored, scope.info)).flatten() {
            Some(digits) => Value::displayed(&digits),
            None => Ok(Self::load(*stored, scope.info).into()),
        }
    }

    #[cfg(feature = "console")]
    fn decode_minimal(text: &str, scope: Scope<'_, T>, _: &impl Decoder) -> Result<T, Error> {
        let (quantity, count_in) = minimal::read(minimal::text_of::<Self>(scope), text)?;
        Self::store_read(quantity, count_in, || quantity.to_any(), scope)
    }

    #[cfg(feature = "console")]
    fn write_minimal(stored: &T, scope: Scope<'_, T>, out: &mut dyn Write) -> Result<(), Error> {
        minimal::text_of::<Self>(scope).write_stored(out, *stored)
    }
}

impl<T: Number, Q: OfKind> LoadRef for InUnit<T, Q> {
    #[inline]
    fn load_ref(stored: &T, info: &FieldInfo) -> Self::Value {
        Self::load(*stored, info)
    }
}

/// A quantity in the unit that it was given in, on its way to an [`InUnit`].
pub struct Unstored<T, Q>(PhantomData<(T, Q)>);

impl<T: Number, Q: OfKind> Unstored<T, Q> {
    /// `quantity`, unless it has lost digits of the input, or is too large for a `T`.
    fn if_storable(
        quantity: Quantity<Q::Kind>,
        count_in: impl Fn(AnyUnit) -> Option<Count>,
        scope: Scope<'_, T>,
    ) -> Result<Quantity<Q::Kind>, Error> {
        if let Some(count) = InUnit::<T, Q>::long_count(quantity, count_in, scope.info)
            && InUnit::<T, Q>::store(quantity, scope)
                .is_ok_and(|kept| kept.to_exact() != Some(count))
        {
            return Err(error!(
                Inexact,
                "{count} has more digits than the quantity that `with` sees"
            ));
        }
        let kept = T::from_f64(quantity.number_in(InUnit::<T, Q>::unit(scope.info)));
        refuse_overflow(quantity.number, kept.to_f64()).map(|()| quantity)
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
        Self::if_storable(read(input, scope.info)?, |unit| count_in(unit, input, scope.info), scope)
    }

    fn show(quantity: &Self::Stored, _: Shown, _: Scope<'_, T>) -> Result<Value, Error> {
        Ok((*quantity).into())
    }

    #[cfg(feature = "console")]
    fn decode_minimal(
        text: &str,
        scope: Scope<'_, T>,
        _: &impl Decoder,
    ) -> Result<Self::Stored, Error> {
        let (quantity, count_in) = minimal::read(minimal::text_of::<Self>(scope), text)?;
        Self::if_storable(quantity, count_in, scope)
    }

    #[cfg(feature = "console")]
    fn write_minimal(
        stored: &Self::Stored,
        scope: Scope<'_, T>,
        out: &mut dyn Write,
    ) -> Result<(), Error> {
        minimal::text_of::<Self>(scope).write(
            out,
            Amount::Float(stored.number),
            Some(&stored.unit.packed),
        )
    }
}
