//! [`Si`] and [`InSi`]: an `f64` in coherent SI units, with its dimension in its type.
//!
//! A coherent unit is a product of SI base units with no number in front, such as `m/s` or `N`.
//!
//! A [`Quantity`](crate::Quantity) carries its unit at run time, and multiplies only where the
//! result has a named kind. An `Si` allows any formula, and is as fast as an `f64`.

mod exponent;
mod functions;
mod kinds;
mod ops;

pub use kinds::{Fits, HasSi, Holds, If, has_si};

use core::fmt;

use crate::catalog::{self, units};
use crate::quantity::AnyQuantity;
use crate::unit::{AnyUnit, Compound, OfKind};

/// A quantity of the type `Q` as one `f64` in coherent SI units, for formulas and inner loops.
///
/// Products, quotients, powers and roots all have a type, and cost the same as for an `f64`. Create
/// a value with [`Quantity::si`](crate::Quantity::si). Convert it back with [`to`](InSi::to),
/// [`get_in`](InSi::get_in) or `From`, or pass it to a setter. See [`InSi`] for the methods.
///
/// Kinds of one dimension share one type, a radian counts as 1, and a temperature is in kelvins.
///
/// ```
/// use measure::{Acceleration, Si, units::*};
///
/// const GRAVITY: Si<Acceleration> = Si::<Acceleration>::new(9.80665);
///
/// let pressure = (1 * KILOGRAMS_PER_LITER).si() * GRAVITY * (20 * METERS).si();
/// assert_eq!(format!("{:.3}", pressure.to(BARS)), "1.961 bar");
/// ```
pub type Si<Q> = <<Q as OfKind>::Kind as HasSi>::Value;

/// An `f64` in SI units, with the exponent of each base unit in its type.
///
/// The unit is m^`M` kg^`KG` s^`S` A^`A` K^`K` mol^`MOL` cd^`CD` bit^`BIT`.
///
/// [`Si`] is an alias of this type. Use `InSi` directly for a dimension that no kind has. Each
/// exponent is from -12 to 12, and defaults to 0.
///
/// A plain number on the left of `*` or `/` must be an `f64` or an `i32`. On the right it can be
/// any primitive number.
///
/// ```
/// use measure::{InSi, units::*};
///
/// const G: InSi<3, -1, -2> = InSi::new(6.6743e-11);
///
/// let pull = G * (1 * TONNES).si().squared() / (1 * METERS).si().squared();
/// assert_eq!(format!("{:.1}", pull.get_in(NEWTONS) * 1e6), "66.7");
/// ```
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct InSi<
    const M: i8 = 0,
    const KG: i8 = 0,
    const S: i8 = 0,
    const A: i8 = 0,
    const K: i8 = 0,
    const MOL: i8 = 0,
    const CD: i8 = 0,
    const BIT: i8 = 0,
>(f64);

/// Writes an impl that is generic over the eight exponents of [`InSi`], named `M` to `BIT`.
///
/// The syntax is `impl [other parameters,] [Trait for Type] where [bounds] { items }`.
macro_rules! any_dimension {
    ($(#[$attribute:meta])* impl [$($generics:tt)*] [$($head:tt)*] $(where [$($bounds:tt)*])? { $($items:tt)* }) => {
        $(#[$attribute])*
        impl<
            $($generics)* const M: i8, const KG: i8, const S: i8, const A: i8, const K: i8,
            const MOL: i8, const CD: i8, const BIT: i8,
        > $($head)* $(where $($bounds)*)? { $($items)* }
    };
}
pub(crate) use any_dimension;

/// The type `InSi<M, KG, …, BIT>`, for use inside [`any_dimension!`].
macro_rules! in_si {
    () => { $crate::si::InSi<M, KG, S, A, K, MOL, CD, BIT> };
}
pub(crate) use in_si;

any_dimension! {
    impl [] [InSi<M, KG, S, A, K, MOL, CD, BIT>] {
        /// Wraps a number that is in the coherent SI unit.
        #[inline]
        pub const fn new(value: f64) -> Self {
            Self(value)
        }

        /// The number, in the coherent SI unit.
        #[inline]
        pub const fn value(self) -> f64 {
            self.0
        }
    }
}

any_dimension! {
    impl [] [fmt::Display for in_si!()] {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            AnyQuantity::new(self.0, display_unit([M, KG, S, A, K, MOL, CD, BIT])?).fmt(f)
        }
    }
}

any_dimension! {
    impl [] [fmt::Debug for in_si!()] {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            AnyQuantity::new(self.0, display_unit([M, KG, S, A, K, MOL, CD, BIT])?).fmt(f)
        }
    }
}

/// The unit in which to print a value with these exponents: the default unit of the usual kind with
/// that dimension, such as `N` for `m·kg/s²`. If there is no such kind, it is the product of the SI
/// base units. So is a power of just one of them, since `1/s` need not mean hertz.
fn display_unit(exponents: [i8; 8]) -> Result<AnyUnit, fmt::Error> {
    use units::*;
    let bases = [
        METERS.to_any(),
        KILOGRAMS.to_any(),
        SECONDS.to_any(),
        AMPERES.to_any(),
        KELVIN.to_any(),
        MOLES.to_any(),
        CANDELAS.to_any(),
        BITS.to_any(),
    ];
    let mut compound = Compound::ONE;
    for (base, power) in bases.iter().zip(exponents).filter(|(_, power)| *power != 0) {
        compound.multiply(base, power).map_err(|_| fmt::Error)?;
    }
    let unit = compound.finish();
    let kind = catalog::default_kind(unit.dimension, None).filter(|_| compound.factors().len() > 1);
    Ok(kind.map_or(unit, |kind| kind.base_unit()))
}
