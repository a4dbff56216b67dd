//! Codecs for values with a unit.

use core::fmt;
use core::marker::PhantomData;

use super::plain::wrong_value;
use super::{Codec, Input, Query, Scope, integer, no_parts, stored_as_is};
use crate::catalog::units;
use crate::convert::{Converter, paper};
use crate::error::{Error, ErrorKind, Quoted, error};
use crate::field::quantity_type::from_count;
use crate::field::{FieldInfo, QuantityType, Value, probe};
use crate::quantity::{AnyQuantity, Exact, Number, Quantity};
use crate::text::{Bare, ColumnUnit, Context, Count, Parser, number};
use crate::unit::{AnyKind, AnyUnit, Kind, OfKind, PackedUnit};

/// Reads a quantity of `kind` for a field.
#[inline]
fn read<K: Kind>(input: Input<'_>, info: &FieldInfo) -> Result<Quantity<K>, Error> {
    if let Input::Text(text, parser, column_unit) = input
        && column_unit.is_none_or(ColumnUnit::is_plain)
        && let Some(quantity) = parser.for_field(None, info.unit.as_ref()).usual(text)
    {
        return Ok(quantity);
    }
    match input {
        Input::Value(Value::Quantity(quantity)) => (*quantity).try_into(),
        _ => read_any(input, info, AnyKind::of::<K>())?.try_into(),
    }
}

/// How a field of `kind` reads text, from a column in `column_unit` if it has one.
#[inline]
fn reading<'a>(
    parser: &'a Parser<'a>,
    column_unit: Option<&'a ColumnUnit>,
    info: &'a FieldInfo,
    kind: AnyKind,
) -> (Context<'a>, Bare<'a>) {
    // For a field in percent, a plain 45 would be misread as 4500 %.
    let otherwise = if info.unit.is_some() { Bare::Refused } else { Bare::Ratio };
    let bare = column_unit.map(Bare::Under).or(info.bare_unit().map(Bare::In)).unwrap_or(otherwise);
    (parser.for_field(Some(kind), info.unit.as_ref()), bare)
}

fn read_any(input: Input<'_>, info: &FieldInfo, kind: AnyKind) -> Result<AnyQuantity, Error> {
    let own_unit = info.unit.as_ref();
    let number = match input.unwrapped() {
        Input::Text(text, parser, column_unit) => {
            let (context, bare) = reading(parser, column_unit, info, kind);
            return context.any_quantity(text, bare).map_err(|fault| {
                match (fault.kind(), own_unit) {
                    (ErrorKind::MissingUnit, Some(unit)) => {
                        error!(
                            MissingUnit,
                            "{} has no unit: add one, such as `{unit}`",
                            Quoted(text.trim())
                        )
                    }
                    _ => fault.into(),
                }
            });
        }
        Input::Value(Value::Quantity(quantity)) => return Ok(*quantity),
        Input::Value(&Value::Integer(integer)) => integer as f64,
        Input::Value(&Value::Float(number)) => number,
        Input::Value(other) => return Err(wrong_value(other, "a quantity")),
    };
    let missing = || {
        let example = match own_unit.copied().unwrap_or(kind.base_unit()) {
            unit if unit.packed.factor(0).is_some() => AnyQuantity::new(number, unit),
            // 0.7 is 70 %.
            _ => AnyQuantity::new(paper::product(number * 100.0), units::PERCENT.to_any()),
        };
        error!(MissingUnit, "{number} has no unit: write one, as in `{example}`")
    };
    info.bare_unit().map(|unit| AnyQuantity::new(number, *unit)).ok_or_else(missing)
}

/// How many of `unit` the input is, digit for digit.
fn count_in(unit: AnyUnit, input: Input<'_>, info: &FieldInfo) -> Option<Count> {
    match input.unwrapped() {
        Input::Text(text, parser, column_unit) => {
            let (context, bare) = reading(parser, column_unit, info, unit.kind?);
            context.count(text, bare, unit)
        }
        Input::Value(Value::Quantity(quantity)) => Count::of(*quantity, &unit),
        Input::Value(_) => None,
    }
}

#[inline]
fn refuse_overflow(given: f64, kept: f64) -> Result<(), Error> {
    if given.is_finite() && !kept.is_finite() {
        Err(error!(OutOfRange, "the value is too large for the field's type"))
    } else {
        Ok(())
    }
}

/// A quantity with more digits than an `f64` keeps.
pub(crate) struct Digits {
    whole: Exact,
    billionths: Option<u128>,
    unit: AnyUnit,
}

impl fmt::Display for Digits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.whole)?;
        self.billionths.map_or(Ok(()), |billionths| write!(f, ".{billionths:09}"))?;
        write!(f, "{}", self.unit.suffix())
    }
}

/// A number of type `T` that stands for a quantity `Q` in the field's unit.
pub struct InUnit<T, Q>(PhantomData<(T, Q)>);

impl<T: Number, Q: OfKind> InUnit<T, Q> {
    #[inline]
    fn unit(info: &FieldInfo) -> &PackedUnit {
        info.unit.as_ref().map_or(&Q::Kind::INFO.base, |unit| &unit.packed)
    }

    /// The value in full, if a quantity would round it.
    #[inline]
    pub(crate) fn digits(stored: T, info: &FieldInfo) -> Option<Digits> {
        let whole = stored.to_exact().filter(|_| stored.to_f64().abs() >= paper::EXACT_INTEGERS)?;
        Some(Digits { whole, billionths: None, unit: Self::load(stored, info).unit.to_any() })
    }

    /// The integer that `input` gives, if it is so long that `quantity` may have lost a digit of
    /// it.
    #[inline]
    fn long_count(
        quantity: Quantity<Q::Kind>,
        input: Input<'_>,
        info: &FieldInfo,
    ) -> Option<Exact> {
        if !T::IS_INTEGER || quantity.number_in(Self::unit(info)).abs() < paper::SURE_INTEGERS {
            return None;
        }
        let unit = AnyUnit::of_kind(*Self::unit(info), AnyKind::of::<Q::Kind>());
        match input {
            // A plain number is in the field's unit.
            Input::Value(&Value::Integer(integer)) => Some(Exact::signed(integer)),
            _ if info.has(FieldInfo::ROUND) => count_in(unit, input, info)?.nearest(),
            _ => count_in(unit, input, info)?.exact(),
        }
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
        if stored.is_ok() && (is_exact || info.has(FieldInfo::ROUND)) {
            return stored;
        }
        // The field's own range is the better reason.
        info.check_quantity(&quantity.to_any())?;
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

    const HAS_UNIT: bool = true;
    const MAY_REFUSE: bool = T::IS_INTEGER;

    #[inline(always)]
    fn store(quantity: Self::Value, info: &FieldInfo) -> Result<T, Error> {
        let converter = Converter::within::<Q::Kind>(&quantity.unit.packed, Self::unit(info));
        if T::IS_INTEGER {
            Self::count(quantity, converter, info)
        } else {
            Ok(T::from_f64(converter.convert(quantity.number)))
        }
    }

    #[inline]
    fn load(stored: T, info: &FieldInfo) -> Self::Value {
        Quantity::from_packed(stored.to_f64(), *Self::unit(info))
    }

    #[inline]
    fn verify(stored: &T, scope: Scope<'_, T>) -> Result<(), Error> {
        scope.info.check_number(*stored)
    }

    fn decode(input: Input<'_>, scope: Scope<'_, T>) -> Result<Self::Value, Error> {
        let quantity = read(input, scope.info)?;
        if let Some(count) = Self::long_count(quantity, input, scope.info)
            && Self::store(quantity, scope.info).is_ok_and(|kept| kept.to_exact() != Some(count))
        {
            return Err(error!(
                Inexact,
                "{count} has more digits than the quantity that `with` sees"
            ));
        }
        let kept = T::from_f64(quantity.number_in(Self::unit(scope.info)));
        refuse_overflow(quantity.number, kept.to_f64()).map(|()| quantity)
    }

    #[inline]
    fn store_number(number: f64) -> Option<T> {
        Some(T::from_f64(number)).filter(|stored| !T::IS_INTEGER && stored.is_finite())
    }

    #[inline]
    fn decode_stored(input: Input<'_>, scope: Scope<'_, T>) -> Result<T, Error> {
        // What was saved is in the field's own unit.
        if let (Input::Text(text, parser, None), Some(suffix)) = (input, scope.info.suffix)
            && let Some((number, rest)) = number::plain(text, parser.decimal_mark)
            && rest == suffix
            && parser.units.is_empty()
            && let Some(stored) = Self::store_number(number)
        {
            return Ok(stored);
        }
        let quantity = read::<Q::Kind>(input, scope.info)?;
        if let Some(count) = Self::long_count(quantity, input, scope.info) {
            return integer::narrow(Some(count), &count);
        }
        let stored = Self::store(quantity, scope.info)?;
        if stored.is_finite() {
            Ok(stored)
        } else {
            refuse_overflow(quantity.number, f64::INFINITY).map(|()| stored)
        }
    }

    #[inline]
    fn query(stored: &T, path: &str, query: Query, scope: Scope<'_, T>) -> Result<Value, Error> {
        no_parts(path, query)?;
        match (query == Query::Lossless).then(|| Self::digits(*stored, scope.info)).flatten() {
            Some(digits) => probe::show(&digits),
            None => Ok(Self::load(*stored, scope.info).into()),
        }
    }
}

/// A type with a unit of its own.
pub struct OwnUnit<T>(PhantomData<T>);

impl<T: QuantityType> OwnUnit<T> {
    /// The value in full, if a quantity would round it.
    #[inline]
    pub(crate) fn digits(stored: T) -> Option<Digits> {
        // An `f64` keeps 12 digits through any conversion.
        let survives = |count: &u128| {
            *count < 10_u128.pow(12) || count.is_multiple_of(1_000_000) && *count < 10_u128.pow(18)
        };
        let count = stored.to_billionths().filter(|count| !survives(count))?;
        Some(Digits {
            whole: Exact::Natural(count / 1_000_000_000),
            billionths: Some(count % 1_000_000_000),
            unit: stored.to_quantity().unit.to_any(),
        })
    }
}

impl<T: QuantityType> Codec for OwnUnit<T> {
    stored_as_is!(T);

    const HAS_UNIT: bool = true;
    const MAY_REFUSE: bool = T::MAY_REFUSE;

    #[inline]
    fn verify(stored: &T, scope: Scope<'_, T>) -> Result<(), Error> {
        scope.info.check_quantity(&stored.to_quantity().to_any())
    }

    #[inline]
    fn decode(input: Input<'_>, scope: Scope<'_, T>) -> Result<T, Error> {
        let quantity = read::<T::Kind>(input, scope.info)?;
        if let Some(billionth) = T::BILLIONTH
            && quantity.number_in(&billionth.packed) >= paper::SURE_INTEGERS
            && let Some(value) = count_in(billionth, input, scope.info).and_then(from_count)
        {
            return Ok(value);
        }
        let value = T::from_quantity(quantity)?;
        refuse_overflow(quantity.number, value.to_quantity().number).map(|()| value)
    }

    #[inline]
    fn query(stored: &T, path: &str, query: Query, _: Scope<'_, T>) -> Result<Value, Error> {
        no_parts(path, query)?;
        match (query == Query::Lossless).then(|| Self::digits(*stored)).flatten() {
            Some(digits) => probe::show(&digits),
            None => Ok(stored.to_quantity().into()),
        }
    }
}
