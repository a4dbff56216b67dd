//! Converts between a [`Quantity`] and an [`InSi`], and checks at compile time that their
//! dimensions agree.

use super::{InSi, any_dimension, in_si};
use crate::convert::Converter;
use crate::quantity::Quantity;
use crate::unit::{Kind, OfKind, PackedUnit, Unit, can_be_multiplied};

/// A kind whose quantities have an [`Si`](crate::Si) form. `quantity!` implements it.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` has no `Si` form: convert it first, with a method such as `to_power` or `to_absolute`",
    label = "has no `si()`"
)]
pub trait HasSi: Kind {
    /// The [`InSi`] type with this kind's dimension.
    type Value: FromValue;
}

/// Whether `K` has an [`Si`](crate::Si) form. Kinds with decibels in them, such as `dBm` and
/// `dB/m`, and gauge pressures do not: they are not multiples of an SI unit.
pub const fn has_si<K: Kind>() -> bool {
    can_be_multiplied::<K>() && !K::DIMENSION.has_decibels()
}

/// A `bool` as a type. The bound `If<{ condition }>: Holds` makes an impl depend on a constant.
pub struct If<const IS_TRUE: bool>;

/// Implemented only for `If<true>`.
pub trait Holds {}

impl Holds for If<true> {}

/// Implemented by every [`InSi`], so that generic code can create one.
pub trait FromValue {
    /// The same as `InSi::new`.
    fn from_value(value: f64) -> Self;
}

any_dimension! {
    impl [] [FromValue for in_si!()] {
        #[inline]
        fn from_value(value: f64) -> Self {
            Self(value)
        }
    }
}

/// A bound that checks that a formula has the dimension of the kind `Wanted`.
///
/// `Self` is the [`InSi`] type of `Wanted`, and `M` to `BIT` are the formula's exponents. The trait
/// is implemented only where they match. `Wanted` is a parameter so that the compile error can name
/// it.
#[diagnostic::on_unimplemented(
    message = "this formula is in m^{M} kg^{KG} s^{S} A^{A} K^{K} mol^{MOL} cd^{CD} bit^{BIT}, which is not a `{Wanted}`",
    label = "the wrong dimension"
)]
pub trait Fits<
    Wanted,
    const M: i8,
    const KG: i8,
    const S: i8,
    const A: i8,
    const K: i8,
    const MOL: i8,
    const CD: i8,
    const BIT: i8,
>
{
}

any_dimension! {
    #[diagnostic::do_not_recommend]
    impl [Wanted,] [Fits<Wanted, M, KG, S, A, K, MOL, CD, BIT> for in_si!()] {}
}

impl<K: Kind> Quantity<K> {
    /// Converts to an [`Si`](crate::Si), a number in coherent SI units, for use in a formula.
    ///
    /// It uses [`Converter::convert_fast`], so the last digit may be wrong.
    #[inline(always)]
    pub fn si<Value: FromValue>(self) -> Value
    where
        K: HasSi<Value = Value>,
    {
        let to_si = Converter::within::<K>(&self.unit.packed, &PackedUnit::COHERENT);
        Value::from_value(to_si.convert_fast(self.number))
    }
}

any_dimension! {
    impl [] [InSi<M, KG, S, A, K, MOL, CD, BIT>] {
        /// Returns the number converted to `unit`, and rounded as [`Converter::convert`] describes.
        /// For a value in kelvins, `unit` decides whether it is a temperature or a difference: 300
        /// gives 26.85 in `CELSIUS`, and 300 in `DELTA_CELSIUS`.
        #[inline(always)]
        pub fn get_in<Q>(self, unit: Unit<Q>) -> f64
        where
            Q: OfKind<Kind: HasSi<Value: Fits<Q::Kind, M, KG, S, A, K, MOL, CD, BIT>>>,
        {
            Converter::within::<Q::Kind>(&PackedUnit::COHERENT, &unit.packed).convert(self.0)
        }

        /// Converts to a quantity in `unit`, as [`get_in`](Self::get_in) does.
        #[inline(always)]
        pub fn to<Wanted>(self, unit: Unit<Quantity<Wanted>>) -> Quantity<Wanted>
        where
            Wanted: HasSi<Value: Fits<Wanted, M, KG, S, A, K, MOL, CD, BIT>>,
        {
            Quantity::new(self.get_in(unit), unit)
        }
    }
}

any_dimension! {
    /// The quantity is in the kind's base unit.
    impl [Wanted,] [From<in_si!()> for Quantity<Wanted>]
    where [Wanted: HasSi<Value: Fits<Wanted, M, KG, S, A, K, MOL, CD, BIT>>]
    {
        #[inline(always)]
        fn from(value: in_si!()) -> Self {
            value.to(Unit::BASE)
        }
    }
}
