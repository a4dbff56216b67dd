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

    /// The conversion of `quantity` to the field's unit.
    #[inline(always)]
    fn convert(quantity: Quantity<Q::Kind>, info: &FieldInfo) -> Converted {
        Converted::new(
            quantity.number,
            Converter::within::<Q::Kind>(&quantity.unit.packed, Self::unit(info)),
        )
    }

    /// Stores a quantity that has been read from an input, of which the functions tell more.
    #[inline]
    fn store_read(
        quantity: Quantity<Q::Kind>,
        converted: Converted,
        count_in: impl Fn(AnyUnit) -> Option<Count>,
        given: impl Fn() -> AnyQuantity,
        scope: Scope<'_, T>,
    ) -> Result<T, Error> {
        if let Some(count) = Self::long_count(quantity, count_in, scope.info) {
            return integer::narrow(Some(count), &count);
        }
        let stored = Self::store_converted(quantity, converted, given, scope)?;
        if stored.is_finite() {
            Ok(stored)
        } else {
            refuse_overflow(quantity.number, f64::INFINITY).map(|()| stored)
        }
    }

    /// Stores `quantity`. `given` is the same as it came in, which may be across a level.
    #[inline(always)]
    fn store_converted(
        quantity: Quantity<Q::Kind>,
        converted: Converted,
        given: impl Fn() -> AnyQuantity,
        Scope { info, checks_range, .. }: Scope<'_, T>,
    ) -> Result<T, Error> {
        let stored = match T::IS_INTEGER {
            true => Self::count(quantity, converted, info)?,
            false => T::from_f64(converted.number),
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
        converted: Converted,
        info: &FieldInfo,
    ) -> Result<T, Error> {
        let Converted { number, converter } = converted;
        let (whole, is_wide) = (paper::round(number), size_of::<T>() > 4);
        let is_exact = if !is_wide || number.abs() < paper::EXACT_INTEGERS {
            let tolerance =
                if converter.is_identity() { 0.0 } else { number.abs() * paper::TOLERANCE };
            (number - whole).abs() <= tolerance && (number - whole).abs() <= 1.0 / 16.0
        } else {
            // An `f64` this large has lost its last digits, unless they are known to be zeros.
            quantity.number.abs() < paper::EXACT_INTEGERS
                && (converter.is_binary_shift() || paper::is_short(number))
        };
        let integer = match is_wide && converter.is_binary_shift() && number.abs() < 1e38 {
            true => Some(Exact::signed(whole as i128)),
            false => integer::nearest_for::<T>(number),
        };
        let stored = integer::narrow::<T>(integer, &format_args!("{quantity:?}"));
        if stored.is_ok() && (is_exact || info.has(Flag::Round)) {
            return stored;
        }
        // The field's own range is the better reason.
        info.check_number_given(number, || quantity.to_any())?;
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

/// A number in a field's unit, and the converter that made it.
#[derive(Clone, Copy)]
pub(super) struct Converted {
    pub number: f64,
    converter: Converter,
}

impl Converted {
    #[inline(always)]
    pub(super) fn new(given: f64, converter: Converter) -> Self {
        Self { number: converter.convert(given), converter }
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
        Self::store_converted(
            quantity,
            Self::convert(quantity, scope.info),
            || quantity.to_any(),
            scope,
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
        let converted = Self::convert(quantity, scope.info);
        Self::store_read(
            quantity,
            converted,
            |unit| count_in(unit, input, scope.info),
            given,
            scope,
        )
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
        let converted = minimal::convert(
            Q::Kind::SCALE,
            quantity.number,
            &quantity.unit.packed,
            Self::unit(scope.info),
        );
        Self::store_read(quantity, converted, count_in, || quantity.to_any(), scope)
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
