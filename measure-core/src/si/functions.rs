//! The methods of [`InSi`] that mirror those of `f64`, such as `abs`, `powi` and `sqrt`. Functions
//! such as `exp` and `sin` exist only for a value without a dimension.
//!
//! [`any_dimension!`] writes an impl for all exponents `M` to `BIT`. A bare `InSi` has every
//! exponent 0, so it is a pure number.

use core::cmp::Ordering;

use super::exponent::{E, Over, Times};
use super::kinds::FromValue;
use super::{InSi, any_dimension};

/// Declares a trait that applies an operation of [`exponent`](super::exponent), with the operand
/// `N`, to all eight exponents. The trait is implemented for `()`, and `Is` is the resulting
/// `InSi`.
macro_rules! on_each_exponent {
    ($($(#[$attribute:meta])* $name:ident $operation:ident;)*) => {$(
        $(#[$attribute])*
        pub trait $name<const N: i8, const M: i8, const KG: i8, const S: i8, const A: i8, const K: i8, const MOL: i8, const CD: i8, const BIT: i8> {
            /// The result.
            type Is: FromValue;
        }

        any_dimension! {
            #[diagnostic::do_not_recommend]
            impl [const N: i8, const M2: i8, const KG2: i8, const S2: i8, const A2: i8, const K2: i8, const MOL2: i8, const CD2: i8, const BIT2: i8,]
            [$name<N, M, KG, S, A, K, MOL, CD, BIT> for ()]
            where [
                E<M>: $operation<E<N>, Is = E<M2>>,
                E<KG>: $operation<E<N>, Is = E<KG2>>,
                E<S>: $operation<E<N>, Is = E<S2>>,
                E<A>: $operation<E<N>, Is = E<A2>>,
                E<K>: $operation<E<N>, Is = E<K2>>,
                E<MOL>: $operation<E<N>, Is = E<MOL2>>,
                E<CD>: $operation<E<N>, Is = E<CD2>>,
                E<BIT>: $operation<E<N>, Is = E<BIT2>>,
            ]
            {
                type Is = InSi<M2, KG2, S2, A2, K2, MOL2, CD2, BIT2>;
            }
        }
    )*};
}

on_each_exponent! {
    /// Computes the type of the `N`th power.
    #[diagnostic::on_unimplemented(
        message = "this formula is in m^{M} kg^{KG} s^{S} A^{A} K^{K} mol^{MOL} cd^{CD} bit^{BIT}, so its power {N} has an exponent past ±12"
    )]
    Power Times;
    /// Computes the type of the `N`th root.
    #[diagnostic::on_unimplemented(
        message = "this formula is in m^{M} kg^{KG} s^{S} A^{A} K^{K} mol^{MOL} cd^{CD} bit^{BIT}, which has no such root: each exponent has to be a multiple of {N}",
        label = "a factor may be missing"
    )]
    #[cfg_attr(not(feature = "std"), allow(dead_code))]
    Root Over;
}

/// Defines methods that raise to a power. A row is `name: exponent, |x| value;`.
macro_rules! powers {
    ($($(#[$attribute:meta])* $name:ident $(<const $generic:ident>)?: $n:tt, |$x:ident| $value:expr;)*) => {$(
        $(#[$attribute])*
        #[inline]
        pub fn $name $(<const $generic: i8>)? (self) -> <() as Power<$n, M, KG, S, A, K, MOL, CD, BIT>>::Is
        where
            (): Power<$n, M, KG, S, A, K, MOL, CD, BIT>,
        {
            let $x = self.0;
            FromValue::from_value($value)
        }
    )*};
}

/// Defines methods that take a root. A row is `name: degree;`, where `name` is a method of `f64`.
///
/// The return type is a type parameter, so that the square root of a length gives the message of
/// [`Root`]. If it were written as an associated type, the compiler would report a missing method.
macro_rules! roots {
    ($($(#[$attribute:meta])* $name:ident: $n:literal;)*) => {$(
        $(#[$attribute])*
        #[cfg(feature = "std")]
        #[inline]
        pub fn $name<Is: FromValue>(self) -> Is
        where
            (): Root<$n, M, KG, S, A, K, MOL, CD, BIT, Is = Is>,
        {
            Is::from_value(self.0.$name())
        }
    )*};
}

/// Defines methods that call the `f64` method of the same name, and keep the dimension.
macro_rules! forward_to_f64 {
    ($($(#[$attribute:meta])* $name:ident($($argument:ident),*);)*) => {$(
        #[doc = concat!("See [`f64::", stringify!($name), "`].")]
        $(#[$attribute])*
        #[inline]
        #[must_use]
        pub fn $name(self $(, $argument: Self)*) -> Self {
            Self(self.0.$name($($argument.0),*))
        }
    )*};
}

any_dimension! {
    impl [] [InSi<M, KG, S, A, K, MOL, CD, BIT>] {
        powers! {
            /// The square.
            squared: 2, |x| x * x;
            /// The cube.
            cubed: 3, |x| x * x * x;
            /// The reciprocal, `1 / self`.
            recip: { -1 }, |x| 1.0 / x;
            /// Raises the value to the power `N`, as in `powi::<4>()`.
            powi<const N>: N, |x| {
                let raised = (0..N.unsigned_abs()).fold(1.0, |product, _| product * x);
                if N < 0 { 1.0 / raised } else { raised }
            };
        }

        roots! {
            /// The square root. Every exponent must be even.
            sqrt: 2;
            /// The cube root. Every exponent must be a multiple of three.
            cbrt: 3;
        }

        forward_to_f64! {
            abs();
            min(other);
            max(other);
            copysign(sign);
            midpoint(other);
            #[cfg(feature = "std")]
            hypot(other);
            #[cfg(feature = "std")]
            rem_euclid(divisor);
        }

        /// Restricts the value to the range from `min` to `max`. Unlike [`f64::clamp`], it never
        /// panics: if `min` is above `max`, it returns `min`.
        #[inline]
        #[must_use]
        pub fn clamp(self, min: Self, max: Self) -> Self {
            let capped = if self > max { max } else { self };
            if capped < min { min } else { capped }
        }

        /// See [`f64::signum`].
        #[inline]
        pub fn signum(self) -> f64 {
            self.0.signum()
        }

        /// See [`f64::is_finite`].
        #[inline]
        pub fn is_finite(self) -> bool {
            self.0.is_finite()
        }

        /// See [`f64::is_nan`].
        #[inline]
        pub fn is_nan(self) -> bool {
            self.0.is_nan()
        }

        /// See [`f64::total_cmp`].
        #[inline]
        pub fn total_cmp(&self, other: &Self) -> Ordering {
            self.0.total_cmp(&other.0)
        }

        /// The angle from the positive x-axis to the point (`x`, `self`), in radians.
        #[cfg(feature = "std")]
        #[inline]
        pub fn atan2(self, x: Self) -> InSi {
            InSi(self.0.atan2(x.0))
        }
    }
}

/// These methods need a pure number, or an angle in radians.
#[cfg(feature = "std")]
impl InSi {
    forward_to_f64! {
        exp(); exp2(); exp_m1(); ln(); ln_1p(); log2(); log10();
        sin(); cos(); tan(); asin(); acos(); atan();
        sinh(); cosh(); tanh(); asinh(); acosh(); atanh();
        floor(); ceil(); round(); trunc(); fract();
    }

    /// See [`f64::powf`].
    #[inline]
    #[must_use]
    pub fn powf(self, power: impl Into<f64>) -> Self {
        Self(self.0.powf(power.into()))
    }
}
