//! Adds, subtracts, negates and scales a [`Quantity`], and implements `12 * INCHES`.
//!
//! A result is in the unit of the left quantity, with floating-point error removed by [`rounding`].
//! The impls here are for [`Linear`] kinds. Those for temperatures and other points on a scale,
//! such as `°C + Δ°C`, are in `algebra/points.rs`.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::Quantity;
use crate::convert::rounding;
use crate::unit::{Kind, Linear, Unit};

// In both traits, `Self` is the kind of the right operand. If it were that of the left, the
// compiler would infer the right operand from the only impl, and report "mismatched types" instead
// of the messages below.

/// Allows `Quantity<L> + Quantity<Self>`. `D` is the kind that can be added to an `L`
/// ([`Kind::Difference`]). It is a parameter only so that the compile error can name it.
#[diagnostic::on_unimplemented(
    message = "cannot add a `{Self}` to a `{L}`: only a `{D}` can be added to it",
    label = "these kinds do not add"
)]
pub trait AddsTo<L, D>: Kind {
    /// The kind of the sum.
    type Output;
    /// Computes `left + right`.
    fn add(left: Quantity<L>, right: Quantity<Self>) -> Quantity<Self::Output>;
}

/// Allows `Quantity<L> - Quantity<Self>`.
#[diagnostic::on_unimplemented(
    message = "cannot subtract a `{Self}` from a `{L}`: subtract another `{L}`",
    label = "these kinds do not subtract"
)]
pub trait SubtractsFrom<L>: Kind {
    /// The kind of the difference.
    type Output;
    /// Computes `left - right`.
    fn subtract(left: Quantity<L>, right: Quantity<Self>) -> Quantity<Self::Output>;
}

#[diagnostic::do_not_recommend]
impl<K: Linear> AddsTo<K, K> for K {
    type Output = K;

    #[inline]
    fn add(left: Quantity<K>, right: Quantity<K>) -> Quantity<K> {
        left.with(rounding::add_and_snap_counts(left.number, right.get_in(left.unit)))
    }
}

#[diagnostic::do_not_recommend]
impl<K: Linear> SubtractsFrom<K> for K {
    type Output = K;

    #[inline]
    fn subtract(left: Quantity<K>, right: Quantity<K>) -> Quantity<K> {
        left + -right
    }
}

impl<L: Kind, R: AddsTo<L, L::Difference>> Add<Quantity<R>> for Quantity<L> {
    type Output = Quantity<R::Output>;

    #[inline]
    fn add(self, right: Quantity<R>) -> Self::Output {
        R::add(self, right)
    }
}

impl<L: Kind, R: SubtractsFrom<L>> Sub<Quantity<R>> for Quantity<L> {
    type Output = Quantity<R::Output>;

    #[inline]
    fn sub(self, right: Quantity<R>) -> Self::Output {
        R::subtract(self, right)
    }
}

impl<L: Kind, R: AddsTo<L, L::Difference, Output = L>> AddAssign<Quantity<R>> for Quantity<L> {
    #[inline]
    fn add_assign(&mut self, right: Quantity<R>) {
        *self = *self + right;
    }
}

impl<L: Kind, R: SubtractsFrom<L, Output = L>> SubAssign<Quantity<R>> for Quantity<L> {
    #[inline]
    fn sub_assign(&mut self, right: Quantity<R>) {
        *self = *self - right;
    }
}

impl<K: Linear> Neg for Quantity<K> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.with(-self.number)
    }
}

/// The sum is in the unit of the first term. An empty sum is zero in the base unit.
impl<K: Linear> Sum for Quantity<K> {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.reduce(|sum, term| sum + term).unwrap_or_default()
    }
}

impl<'a, K: Linear> Sum<&'a Self> for Quantity<K> {
    fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
        terms.copied().sum()
    }
}

/// Implements `number * UNIT`, and scaling a quantity by a number.
///
/// It is used only for `f64` and `i32`, the default types of literals. With more types,
/// `4.35 * METERS` would need a type annotation.
macro_rules! scalars {
    ($($scalar:ty)*) => {$(
        impl<K: Kind> Mul<Unit<Quantity<K>>> for $scalar {
            type Output = Quantity<K>;

            #[inline]
            fn mul(self, unit: Unit<Quantity<K>>) -> Quantity<K> {
                Quantity::new(f64::from(self), unit)
            }
        }

        impl<K: Linear> Mul<Quantity<K>> for $scalar {
            type Output = Quantity<K>;

            #[inline]
            fn mul(self, quantity: Quantity<K>) -> Quantity<K> {
                quantity * self
            }
        }

        impl<K: Linear> Mul<$scalar> for Quantity<K> {
            type Output = Self;

            #[inline]
            fn mul(self, scalar: $scalar) -> Self {
                self.with(rounding::snap_product(self.number * f64::from(scalar)))
            }
        }

        impl<K: Linear> Div<$scalar> for Quantity<K> {
            type Output = Self;

            #[inline]
            fn div(self, scalar: $scalar) -> Self {
                self.with(rounding::snap_product(self.number / f64::from(scalar)))
            }
        }

        impl<K: Linear> MulAssign<$scalar> for Quantity<K> {
            #[inline]
            fn mul_assign(&mut self, scalar: $scalar) {
                *self = *self * scalar;
            }
        }

        impl<K: Linear> DivAssign<$scalar> for Quantity<K> {
            #[inline]
            fn div_assign(&mut self, scalar: $scalar) {
                *self = *self / scalar;
            }
        }
    )*};
}

scalars!(f64 i32);
