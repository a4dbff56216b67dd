//! Implements `*` and `/` between quantities, and the [`relation!`](crate::relation) macro, which
//! declares the kind of a product or a quotient.
//!
//! The simple cases are computed here. [`product`] handles those that have to choose a unit.

use core::ops::{Div, Mul};

use super::product;
use crate::catalog::kind::Ratio;
use crate::catalog::{quantities, units};
use crate::convert::rounding;
use crate::quantity::Quantity;
use crate::unit::{AnyKind, Dimensional, Kind, Linear, Scale, Unit};

/// Allows `Quantity<L> * Quantity<Self>`. [`relation!`](crate::relation) implements it.
#[diagnostic::on_unimplemented(
    message = "a `{L}` times a `{Self}` has no named kind: use `a.si() * b.si()`, or for a kind of yours `measure::relation!`",
    label = "no relation multiplies these kinds"
)]
pub trait Multiplies<L>: Kind {
    /// The kind of the product.
    type Output: Kind;
}

/// Allows `Quantity<L> / Quantity<Self>`. [`relation!`](crate::relation) implements it.
#[diagnostic::on_unimplemented(
    message = "a `{L}` over a `{Self}` has no named kind: use `a.si() / b.si()`, or for a kind of yours `measure::relation!`",
    label = "no relation divides these kinds"
)]
pub trait Divides<L>: Kind {
    /// The kind of the quotient.
    type Output: Kind;
}

impl<L: Kind, R: Multiplies<L>> Mul<Quantity<R>> for Quantity<L> {
    type Output = Quantity<R::Output>;

    #[inline]
    fn mul(self, right: Quantity<R>) -> Self::Output {
        multiply_or_divide(self, right, 1)
    }
}

impl<L: Kind, R: Divides<L>> Div<Quantity<R>> for Quantity<L> {
    type Output = Quantity<R::Output>;

    #[inline]
    fn div(self, right: Quantity<R>) -> Self::Output {
        multiply_or_divide(self, right, -1)
    }
}

/// Divides a number by a quantity, as in `1.0 / period`.
impl<R: Divides<Ratio>> Div<Quantity<R>> for f64 {
    type Output = Quantity<R::Output>;

    fn div(self, right: Quantity<R>) -> Self::Output {
        quantities::Ratio::new(self, units::ONE) / right
    }
}

/// Gives the ratio as a plain number: 70 % is 0.7.
impl From<quantities::Ratio> for f64 {
    fn from(ratio: quantities::Ratio) -> Self {
        ratio.get_in(units::ONE)
    }
}

/// Computes `left * right` if `sign` is 1, and `left / right` if it is -1. `O` is the result's
/// kind.
#[inline(always)]
fn multiply_or_divide<L: Kind, R: Kind, O: Kind>(
    left: Quantity<L>,
    right: Quantity<R>,
    sign: i8,
) -> Quantity<O> {
    let is_ratio = |kind: AnyKind| kind == AnyKind::of::<Ratio>();
    let (kind, right_kind) = (AnyKind::of::<O>(), AnyKind::of::<R>());
    // Scaling by a ratio keeps the unit: `10 ft * 50 %` is `5 ft`.
    if is_ratio(right_kind) && kind == AnyKind::of::<L>() {
        return scale_by_ratio(left, right, sign);
    }
    if is_ratio(AnyKind::of::<L>()) && kind == right_kind && sign > 0 {
        return scale_by_ratio(right, left, sign);
    }
    // Dividing two quantities of one kind gives a plain number.
    if is_ratio(kind) && right_kind == AnyKind::of::<L>() && sign < 0 {
        let number = left.number / right.number_in(&left.unit.packed);
        // In an inverted unit, such as `L/100km`, twice the number is half the fuel economy.
        let number = if left.unit.packed.is_inverted() { 1.0 / number } else { number };
        return Quantity::from_packed(rounding::snap_product(number), units::ONE.packed);
    }
    // The product of two SI units is the SI unit, so there is no unit to choose.
    if is_in_si(&left) && is_in_si(&right) && O::INFO.base.is_coherent() {
        let number = if sign > 0 { left.number * right.number } else { left.number / right.number };
        return Quantity::new(rounding::snap_product(number), Unit::BASE);
    }
    in_other_units(&left, &right, sign)
}

/// Multiplies (`sign` 1) or divides (`sign` -1) `quantity` by `ratio`, keeping the unit.
#[inline(always)]
fn scale_by_ratio<K: Kind, R: Kind, O: Kind>(
    quantity: Quantity<K>,
    ratio: Quantity<R>,
    sign: i8,
) -> Quantity<O> {
    let multiplier = ratio.number_in(&units::ONE.packed);
    let number = if sign > 0 { quantity.number * multiplier } else { quantity.number / multiplier };
    Quantity::from_packed(rounding::snap_product(number), quantity.unit.packed)
}

/// Whether the quantity's number is its value in SI units. The size of the unit is not enough to
/// tell: `°C` has the size of the kelvin, but another zero.
#[inline(always)]
fn is_in_si<K: Kind>(quantity: &Quantity<K>) -> bool {
    K::SCALE == Scale::Linear && quantity.unit.packed.is_coherent()
}

/// The general case of [`multiply_or_divide`], which has to choose a unit for the result.
#[inline]
fn in_other_units<L: Kind, R: Kind, O: Kind>(
    left: &Quantity<L>,
    right: &Quantity<R>,
    sign: i8,
) -> Quantity<O> {
    let (number, unit) = product::of_kind(left, right, sign, AnyKind::of::<O>());
    Quantity::from_packed(number, unit)
}

// In order: `x / x`, `ratio * x`, `x * ratio` and `x / ratio`. `Self` is the right operand's kind.
// `Dimensional` leaves out `Ratio`, since the first two impls already cover two ratios.

#[diagnostic::do_not_recommend]
impl<K: Linear> Divides<K> for K {
    type Output = Ratio;
}

#[diagnostic::do_not_recommend]
impl<K: Linear> Multiplies<Ratio> for K {
    type Output = K;
}

#[diagnostic::do_not_recommend]
impl<K: Dimensional> Multiplies<K> for Ratio {
    type Output = K;
}

#[diagnostic::do_not_recommend]
impl<K: Dimensional> Divides<K> for Ratio {
    type Output = K;
}

/// Declares the kind of a product or a quotient that has a kind of your own as an operand.
///
/// Each line names the marker types of three kinds, and allows one operation, with the operands in
/// that order. A line whose dimensions do not agree is a compile error.
///
/// ```
/// use measure::kind::{Frequency, Voltage};
/// use measure::units::{HERTZ, MEGAHERTZ, MILLIVOLTS, VOLTS};
///
/// measure::quantity! {
///     Tuning(TuningKind) "tuning slope" = HERTZ / VOLTS;
/// }
/// measure::relation! {
///     TuningKind * Voltage = Frequency;
///     Frequency / TuningKind = Voltage;
/// }
///
/// let shift = Tuning::parse("25 MHz/V")? * (200 * MILLIVOLTS);
/// assert_eq!(shift.get_in(MEGAHERTZ), 5.0);
/// # Ok::<(), measure::Error>(())
/// ```
#[macro_export]
macro_rules! relation {
    ($($($left:ident)::+ $operator:tt $right:path = $output:ty;)*) => {
        $($crate::__relation!(@line $operator, $($left)::+, $right, $output);)*
    };
}

/// Expands one line of [`relation!`].
///
/// - `@line` checks the operator, and expands to the next two forms.
/// - `@can_multiply` asserts that no kind is a level in decibels or a gauge pressure.
/// - `@checked` writes the impl, and asserts that the dimensions agree.
/// - `*` or `/` alone gives the power of the right operand, 1 or -1.
/// - `Left, operator, Right, Output` writes the impl with no check.
#[doc(hidden)]
#[macro_export]
macro_rules! __relation {
    (@line *, $left:ty, $right:ty, $output:ty) => {
        $crate::__relation!(@can_multiply $left, $right, $output);
        $crate::__relation!(@checked $left, *, $right, $output);
    };
    (@line /, $left:ty, $right:ty, $output:ty) => {
        $crate::__relation!(@can_multiply $left, $right, $output);
        $crate::__relation!(@checked $left, /, $right, $output);
    };
    (@line $operator:tt, $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "a relation is a product or a quotient: write `*` or `/` in place of `",
            ::core::stringify!($operator),
            "`"
        ));
    };
    (@can_multiply $($kind:ty),*) => {
        const _: () = ::core::assert!(
            $($crate::__private::can_be_multiplied::<$kind>())&&*,
            "a level or a gauge pressure cannot be multiplied or divided: use a kind such as `Power` or `Pressure`",
        );
    };
    (@checked $left:ty, $operator:tt, $right:ty, $output:ty) => {
        $crate::__relation!($left, $operator, $right, $output);
        const _: () = ::core::assert!(
            <$left as $crate::Kind>::DIMENSION
                .times(<$right as $crate::Kind>::DIMENSION, $crate::__relation!($operator))
                .is(<$output as $crate::Kind>::DIMENSION),
            ::core::concat!(
                "`",
                ::core::stringify!($left $operator $right),
                "` does not have the dimension of `",
                ::core::stringify!($output),
                "`: correct one of the three kinds"
            ),
        );
    };
    (*) => {
        1
    };
    (/) => {
        -1
    };
    ($left:ty, *, $right:ty, $output:ty) => {
        #[diagnostic::do_not_recommend]
        impl $crate::__private::Multiplies<$left> for $right {
            type Output = $output;
        }
    };
    ($left:ty, /, $right:ty, $output:ty) => {
        #[diagnostic::do_not_recommend]
        impl $crate::__private::Divides<$left> for $right {
            type Output = $output;
        }
    };
}
