//! Between a quantity and its number in SI units.

use super::{InSi, any_dimension, in_si};
use crate::convert::Converter;
use crate::quantity::Quantity;
use crate::unit::{Kind, OfKind, PackedUnit, Unit, is_factor};

/// A kind whose quantities can enter a formula. `quantity!` implements it.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot enter a formula: convert it to a plain quantity first",
    label = "has no `si()`"
)]
pub trait HasSi: Kind {
    /// Its `InSi`.
    type Value: FromValue;
}

/// Whether `K` is plain: a logarithm is no multiple of an SI unit, and nor is a gauge pressure.
pub const fn has_si<K: Kind>() -> bool {
    is_factor::<K>() && !K::DIMENSION.has_decibels()
}

/// A condition, as a type.
pub struct If<const IS_TRUE: bool>;

/// A condition that is true.
pub trait Holds {}

impl Holds for If<true> {}

/// Any `InSi`.
pub trait FromValue {
    /// `InSi::new`.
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

/// The `InSi` of the kind `Wanted` has these exponents.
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
    /// The number in coherent SI units, as an [`Si`](crate::Si), for use in a formula.
    ///
    /// It is one multiplication, and so may miss the last digit.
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
        /// The number in `unit`, as on paper. The unit says whether kelvins are a temperature or a
        /// difference.
        #[inline(always)]
        pub fn get_in<Q>(self, unit: Unit<Q>) -> f64
        where
            Q: OfKind<Kind: HasSi<Value: Fits<Q::Kind, M, KG, S, A, K, MOL, CD, BIT>>>,
        {
            Converter::within::<Q::Kind>(&PackedUnit::COHERENT, &unit.packed).convert(self.0)
        }

        /// The quantity in `unit`, as on paper.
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
    /// In the kind's base unit.
    impl [Wanted,] [From<in_si!()> for Quantity<Wanted>]
    where [Wanted: HasSi<Value: Fits<Wanted, M, KG, S, A, K, MOL, CD, BIT>>]
    {
        #[inline(always)]
        fn from(value: in_si!()) -> Self {
            value.to(Unit::BASE)
        }
    }
}
