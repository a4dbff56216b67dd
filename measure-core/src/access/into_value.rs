//! [`IntoValue`], the conversion that lets a setter take `(2, FEET)` as well as a `Length`.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::time::Duration;

use crate::catalog::quantities::Time;
use crate::convert::{Converter, rounding};
use crate::error::Error;
use crate::quantity::{Number, Quantity};
use crate::si::{Fits, HasSi, any_dimension, in_si};
use crate::storage::{Array, QuantityType, Sequence, from_count};
use crate::text::ExactCount;
use crate::unit::{AnyKind, AnyUnit, PackedUnit, Unit, UnitOf};

/// Seals [`IntoValue`], since other crates cannot name this type. A foreign impl could return an
/// error to a setter that has no `Result` to report it in.
pub struct Seal;

/// An argument that a setter accepts for a value of type `V`.
///
/// It is the value itself or, where `V` has a unit, `(number, unit)` or an [`Si`](crate::Si). An
/// `Option` of a quantity also takes the quantity, and an array or a `Vec` takes `(numbers, unit)`.
///
/// Setters do not use `Into`, because the types of `10` and `None` could then not be inferred. This
/// trait is sealed.
///
/// ```
/// use measure::{IntoValue, Length, Measured, units::{FEET, INCHES}};
///
/// #[derive(Default, Measured)]
/// struct Plank {
///     #[measure(unit = "in")]
///     length: f64,
/// }
///
/// fn plank(length: impl IntoValue<Length>) -> Plank {
///     let mut plank = Plank::default();
///     plank.set_length(length);
///     plank
/// }
/// assert_eq!([plank((2, FEET)).length, plank(24 * INCHES).length], [24.0; 2]);
/// ```
#[diagnostic::on_unimplemented(
    message = "expected a `{V}`, but this is a `{Self}`: pass a quantity of that kind, or `(number, unit)`",
    label = "not a `{V}`"
)]
pub trait IntoValue<V> {
    #[doc(hidden)]
    const SEAL: Seal;

    /// Converts the argument. Fails if `V` cannot hold it, as a `Duration` cannot hold a negative
    /// time.
    #[doc(hidden)]
    fn __into_value(self) -> Result<V, Error>;

    /// If `self` is an `Si`, returns its number in `unit` by plain floating-point arithmetic, whose
    /// last digit may be off. Setters use this as a fast path.
    #[doc(hidden)]
    #[inline(always)]
    fn __number_in(&self, _unit: &PackedUnit) -> Option<f64> {
        None
    }
}

#[diagnostic::do_not_recommend]
impl<V> IntoValue<V> for V {
    const SEAL: Seal = Seal;

    #[inline]
    fn __into_value(self) -> Result<V, Error> {
        Ok(self)
    }
}

impl<V: QuantityType, N: Number, Q> IntoValue<V> for (N, Unit<Q>)
where
    Unit<Q>: UnitOf<V::Kind>,
{
    const SEAL: Seal = Seal;

    #[inline]
    fn __into_value(self) -> Result<V, Error> {
        // `BILLIONTH` is `Some` for a type that stores an integer count, as `Duration` does. From
        // `EXACT_INTEGERS` on, an `f64` no longer holds every integer.
        if const { V::BILLIONTH.is_some() && N::IS_INTEGER }
            && self.0.to_f64() >= rounding::EXACT_INTEGERS
            && let Some(value) = from_large_integer(self.0, self.1.packed)
        {
            return Ok(value);
        }
        V::from_quantity(Quantity::from_packed(self.0.to_f64(), self.1.packed))
    }
}

/// Converts an integer that an `f64` would round, keeping every digit. This is for a `V` that
/// stores an integer count, as `Duration` does. Returns `None` if the exact conversion is not
/// possible.
#[cold]
fn from_large_integer<V: QuantityType>(number: impl Number, unit: PackedUnit) -> Option<V> {
    let unit = AnyUnit::of_kind(unit, AnyKind::of::<V::Kind>());
    from_count(ExactCount::of_whole(number.to_exact()?, &unit, &V::BILLIONTH?)?)
}

impl<V: QuantityType, N: Number, Q> IntoValue<Option<V>> for (N, Unit<Q>)
where
    Unit<Q>: UnitOf<V::Kind>,
{
    const SEAL: Seal = Seal;

    #[inline]
    fn __into_value(self) -> Result<Option<V>, Error> {
        IntoValue::<V>::__into_value(self).map(Some)
    }
}

#[diagnostic::do_not_recommend]
impl<V: QuantityType> IntoValue<Option<V>> for V {
    const SEAL: Seal = Seal;

    #[inline]
    fn __into_value(self) -> Result<Option<V>, Error> {
        Ok(Some(self))
    }
}

#[diagnostic::do_not_recommend]
impl IntoValue<Duration> for Time {
    const SEAL: Seal = Seal;

    fn __into_value(self) -> Result<Duration, Error> {
        self.try_into()
    }
}

#[diagnostic::do_not_recommend]
impl IntoValue<Option<Duration>> for Time {
    const SEAL: Seal = Seal;

    fn __into_value(self) -> Result<Option<Duration>, Error> {
        self.try_into().map(Some)
    }
}

impl<V: QuantityType, N: Number, Q, const LEN: usize> IntoValue<[V; LEN]> for ([N; LEN], Unit<Q>)
where
    Unit<Q>: UnitOf<V::Kind>,
{
    const SEAL: Seal = Seal;

    fn __into_value(self) -> Result<[V; LEN], Error> {
        Array::collect(
            self.0.into_iter().map(|number| IntoValue::<V>::__into_value((number, self.1))),
        )
    }
}

#[cfg(feature = "alloc")]
impl<V: QuantityType, N: Number, Q> IntoValue<Vec<V>> for (Vec<N>, Unit<Q>)
where
    Unit<Q>: UnitOf<V::Kind>,
{
    const SEAL: Seal = Seal;

    fn __into_value(self) -> Result<Vec<V>, Error> {
        self.0.into_iter().map(|number| IntoValue::<V>::__into_value((number, self.1))).collect()
    }
}

/// Implements [`IntoValue`] for `Si`, a number in SI units whose dimension is in its type. Each
/// input line has a target type, and the function that wraps the quantity `V` in that type.
///
/// `any_dimension!` makes the impl generic over the exponents `M` to `BIT`, `in_si!()` is the `Si`
/// with those exponents, and `Fits` requires them to be those of `V`.
macro_rules! from_si {
    ($($value:ty, $wrap:expr;)*) => {$(
        any_dimension! {
            impl [V,] [IntoValue<$value> for in_si!()]
            where [V: QuantityType<Kind: HasSi<Value: Fits<V::Kind, M, KG, S, A, K, MOL, CD, BIT>>>]
            {
                const SEAL: Seal = Seal;

                #[inline(always)]
                fn __into_value(self) -> Result<$value, Error> {
                    V::from_quantity(self.into()).map($wrap)
                }

                #[inline(always)]
                fn __number_in(&self, unit: &PackedUnit) -> Option<f64> {
                    // `COHERENT` is the SI unit with no prefix, which an `Si` is always in.
                    let converter = Converter::within::<V::Kind>(&PackedUnit::COHERENT, unit);
                    Some(converter.convert_fast(self.value()))
                }
            }
        }
    )*};
}

from_si! {
    V, core::convert::identity;
    Option<V>, Some;
}
