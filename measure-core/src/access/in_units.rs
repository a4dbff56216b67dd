//! [`InUnits`], which lets `get_in` and `x_in` read a quantity, or a collection of quantities, as
//! plain numbers.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

use crate::storage::QuantityType;
use crate::unit::{PackedUnit, UnitOf};

/// A value that `get_in` can read: a quantity, or an `Option`, array or `Vec` of them.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no unit, so it cannot be read in one",
    label = "not a quantity"
)]
pub trait InUnits {
    /// The kind of the quantities, such as length.
    type Kind;
    /// `Self` with an `f64` in place of each quantity: `Vec<f64>` for `Vec<Length>`.
    type Numbers;

    /// Converts each quantity to a number in `unit`. The caller ensures that `unit` is of the right
    /// kind.
    fn numbers_in(&self, unit: &PackedUnit) -> Self::Numbers;

    /// Converts each quantity to a number in `unit`, whose kind the compiler checks.
    #[inline(always)]
    fn numbers(&self, unit: impl UnitOf<Self::Kind>) -> Self::Numbers {
        self.numbers_in(&unit.packed())
    }
}

#[diagnostic::do_not_recommend]
impl<Q: QuantityType> InUnits for Q {
    type Kind = Q::Kind;
    type Numbers = f64;

    #[inline(always)]
    fn numbers_in(&self, unit: &PackedUnit) -> f64 {
        self.to_quantity().number_in(unit)
    }
}

impl<T: InUnits> InUnits for Option<T> {
    type Kind = T::Kind;
    type Numbers = Option<T::Numbers>;

    #[inline(always)]
    fn numbers_in(&self, unit: &PackedUnit) -> Self::Numbers {
        Some(self.as_ref()?.numbers_in(unit))
    }
}

impl<T: InUnits, const N: usize> InUnits for [T; N] {
    type Kind = T::Kind;
    type Numbers = [T::Numbers; N];

    #[inline(always)]
    fn numbers_in(&self, unit: &PackedUnit) -> Self::Numbers {
        self.each_ref().map(|value| value.numbers_in(unit))
    }
}

#[cfg(feature = "alloc")]
impl<T: InUnits> InUnits for Vec<T> {
    type Kind = T::Kind;
    type Numbers = Vec<T::Numbers>;

    fn numbers_in(&self, unit: &PackedUnit) -> Self::Numbers {
        self.iter().map(|value| value.numbers_in(unit)).collect()
    }
}
