//! Bare numbers in coherent SI units, whose dimension is in their type.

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
/// Any product, quotient, power or root has a type, and costs what it does for an `f64`.
/// [`Quantity::si`](crate::Quantity::si) leads here, and [`to`](InSi::to),
/// [`get_in`](InSi::get_in), `From` and any setter lead back. The methods are those of [`InSi`].
///
/// Kinds of one dimension share one type, a radian is 1, and a temperature is in kelvins.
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

/// What [`Si`] stands for: a number of m^`M` kg^`KG` s^`S` A^`A` K^`K` mol^`MOL` cd^`CD` bit^`BIT`.
///
/// Name it for a dimension that no kind has. Each exponent is from -12 to 12.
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

/// An impl for every `InSi`, whose exponents are `M` to `BIT`. Its other parameters, its trait and
/// its predicates each go in brackets.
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

/// The `InSi` of such an impl.
macro_rules! in_si {
    () => { $crate::si::InSi<M, KG, S, A, K, MOL, CD, BIT> };
}
pub(crate) use in_si;

any_dimension! {
    impl [] [InSi<M, KG, S, A, K, MOL, CD, BIT>] {
        /// This many of the coherent SI unit.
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
            AnyQuantity::new(self.0, unit([M, KG, S, A, K, MOL, CD, BIT])?).fmt(f)
        }
    }
}

any_dimension! {
    impl [] [fmt::Debug for in_si!()] {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            AnyQuantity::new(self.0, unit([M, KG, S, A, K, MOL, CD, BIT])?).fmt(f)
        }
    }
}

/// The unit to show. A power of one base unit stays as it is, since `1/s` need not be hertz.
fn unit(exponents: [i8; 8]) -> Result<AnyUnit, fmt::Error> {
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
