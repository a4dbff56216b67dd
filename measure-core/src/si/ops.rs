//! The arithmetic operators of [`InSi`].
//!
//! `+`, `-` and `%` need two operands of one dimension. `*` and `/` take any two dimensions, and
//! compute the exponents of the result with the traits in [`exponent`](super::exponent).
//!
//! [`any_dimension!`] writes an impl for all exponents `M` to `BIT`, and `in_si!()` is the `InSi`
//! with those exponents. A bare `InSi` has every exponent 0, so it is a pure number.

use core::cmp::Ordering;
use core::iter::Sum;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

use super::exponent::{E, Minus, Plus};
use super::{InSi, any_dimension, in_si};

/// Implemented for `()` if the exponents `M` to `BIT` equal `M2` to `BIT2`. As a bound, it gives a
/// compile error that shows both dimensions.
#[diagnostic::on_unimplemented(
    message = "these terms differ in dimension: the left is in m^{M} kg^{KG} s^{S} A^{A} K^{K} mol^{MOL} cd^{CD} bit^{BIT}, and the right in m^{M2} kg^{KG2} s^{S2} A^{A2} K^{K2} mol^{MOL2} cd^{CD2} bit^{BIT2}",
    label = "only terms of one dimension add or subtract"
)]
pub trait SameDimension<
    const M: i8,
    const KG: i8,
    const S: i8,
    const A: i8,
    const K: i8,
    const MOL: i8,
    const CD: i8,
    const BIT: i8,
    const M2: i8,
    const KG2: i8,
    const S2: i8,
    const A2: i8,
    const K2: i8,
    const MOL2: i8,
    const CD2: i8,
    const BIT2: i8,
>
{
}

any_dimension! {
    #[diagnostic::do_not_recommend]
    impl [] [SameDimension<M, KG, S, A, K, MOL, CD, BIT, M, KG, S, A, K, MOL, CD, BIT> for ()] {}
}

/// A value that can be added to an [`InSi`] with these exponents.
///
/// `Self` is the right operand. The compiler does not infer it from the left operand, so a mistake
/// is reported with the message below, and not as "mismatched types".
#[diagnostic::on_unimplemented(
    message = "the left term is in m^{M} kg^{KG} s^{S} A^{A} K^{K} mol^{MOL} cd^{CD} bit^{BIT}, and the right is a `{Self}`: give it a unit, and call `.si()`",
    label = "not an `Si`"
)]
pub trait Term<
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
    /// The value in SI units.
    fn number(self) -> f64;
}

any_dimension! {
    impl [const M2: i8, const KG2: i8, const S2: i8, const A2: i8, const K2: i8, const MOL2: i8, const CD2: i8, const BIT2: i8,]
    [Term<M, KG, S, A, K, MOL, CD, BIT> for InSi<M2, KG2, S2, A2, K2, MOL2, CD2, BIT2>]
    where [(): SameDimension<M, KG, S, A, K, MOL, CD, BIT, M2, KG2, S2, A2, K2, MOL2, CD2, BIT2>]
    {
        #[inline]
        fn number(self) -> f64 {
            self.0
        }
    }
}

#[diagnostic::do_not_recommend]
impl Term<0, 0, 0, 0, 0, 0, 0, 0> for f64 {
    #[inline]
    fn number(self) -> f64 {
        self
    }
}

/// A primitive number that an [`InSi`] can be multiplied or divided by.
#[diagnostic::on_unimplemented(
    message = "a formula takes numbers and `Si` values, and this is a `{Self}`: call `.si()` on a quantity",
    label = "not a number"
)]
pub trait Scalar {
    /// Converts with an `as` cast.
    fn to_f64(self) -> f64;
}

macro_rules! scalars {
    ($($scalar:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Scalar for $scalar {
            #[inline]
            fn to_f64(self) -> f64 {
                self as f64
            }
        }
    )*};
}

scalars!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// Implements each operator whose two operands must have one dimension, and its assigning form.
macro_rules! additive_operators {
    ($($trait:ident $method:ident $assign:ident $assign_method:ident $operator:tt;)*) => {$(
        any_dimension! {
            impl [Right: Term<M, KG, S, A, K, MOL, CD, BIT>,] [$trait<Right> for in_si!()] {
                type Output = Self;

                #[inline]
                fn $method(self, right: Right) -> Self {
                    Self(self.0 $operator right.number())
                }
            }
        }

        any_dimension! {
            impl [Right: Term<M, KG, S, A, K, MOL, CD, BIT>,] [$assign<Right> for in_si!()] {
                #[inline]
                fn $assign_method(&mut self, right: Right) {
                    *self = *self $operator right;
                }
            }
        }

        impl $trait<InSi> for f64 {
            type Output = InSi;

            #[inline]
            fn $method(self, right: InSi) -> InSi {
                InSi(self $operator right.0)
            }
        }
    )*};
}

additive_operators! {
    Add add AddAssign add_assign +;
    Sub sub SubAssign sub_assign -;
    Rem rem RemAssign rem_assign %;
}

/// Implements each operator whose operands may have any dimensions, and its assigning form. A row
/// ends with the operation to apply to the exponents.
macro_rules! multiplicative_operators {
    ($($trait:ident $method:ident $assign:ident $assign_method:ident $operator:tt $exponents:ident;)*) => {$(
        any_dimension! {
            impl [
                const M2: i8, const KG2: i8, const S2: i8, const A2: i8, const K2: i8, const MOL2: i8, const CD2: i8, const BIT2: i8,
                const M3: i8, const KG3: i8, const S3: i8, const A3: i8, const K3: i8, const MOL3: i8, const CD3: i8, const BIT3: i8,
            ]
            // `M2` to `BIT2` are the exponents of the right operand, and `M3` to `BIT3` of the
            // result.
            [$trait<InSi<M2, KG2, S2, A2, K2, MOL2, CD2, BIT2>> for in_si!()]
            where [
                E<M>: $exponents<E<M2>, Is = E<M3>>,
                E<KG>: $exponents<E<KG2>, Is = E<KG3>>,
                E<S>: $exponents<E<S2>, Is = E<S3>>,
                E<A>: $exponents<E<A2>, Is = E<A3>>,
                E<K>: $exponents<E<K2>, Is = E<K3>>,
                E<MOL>: $exponents<E<MOL2>, Is = E<MOL3>>,
                E<CD>: $exponents<E<CD2>, Is = E<CD3>>,
                E<BIT>: $exponents<E<BIT2>, Is = E<BIT3>>,
            ]
            {
                type Output = InSi<M3, KG3, S3, A3, K3, MOL3, CD3, BIT3>;

                #[inline]
                fn $method(self, right: InSi<M2, KG2, S2, A2, K2, MOL2, CD2, BIT2>) -> Self::Output {
                    InSi(self.0 $operator right.0)
                }
            }
        }

        any_dimension! {
            impl [N: Scalar,] [$trait<N> for in_si!()] {
                type Output = Self;

                #[inline]
                fn $method(self, right: N) -> Self {
                    Self(self.0 $operator right.to_f64())
                }
            }
        }

        any_dimension! {
            impl [Right,] [$assign<Right> for in_si!()] where [Self: $trait<Right, Output = Self>] {
                #[inline]
                fn $assign_method(&mut self, right: Right) {
                    *self = *self $operator right;
                }
            }
        }

        // A number on the left can only be one of the two default types of literals. With more
        // types, `(0.5 * mass).value()` would need a type annotation.
        multiplicative_operators!(@left f64, $trait $method $operator);
        multiplicative_operators!(@left i32, $trait $method $operator);
    )*};
    (@left $scalar:ty, $trait:ident $method:ident $operator:tt) => {
        any_dimension! {
            impl [] [$trait<in_si!()> for $scalar] where [InSi: $trait<in_si!()>] {
                type Output = <InSi as $trait<in_si!()>>::Output;

                #[inline]
                fn $method(self, right: in_si!()) -> Self::Output {
                    <InSi>::new(self.into()) $operator right
                }
            }
        }
    };
}

multiplicative_operators! {
    Mul mul MulAssign mul_assign * Plus;
    Div div DivAssign div_assign / Minus;
}

any_dimension! {
    impl [] [Neg for in_si!()] {
        type Output = Self;

        #[inline]
        fn neg(self) -> Self {
            Self(-self.0)
        }
    }
}

any_dimension! {
    impl [] [Sum for in_si!()] {
        fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
            Self(terms.fold(0.0, |sum, term| sum + term.0))
        }
    }
}

any_dimension! {
    impl ['a,] [Sum<&'a Self> for in_si!()] {
        fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
            terms.copied().sum()
        }
    }
}

impl PartialEq<f64> for InSi {
    #[inline]
    fn eq(&self, other: &f64) -> bool {
        self.0 == *other
    }
}

impl PartialOrd<f64> for InSi {
    #[inline]
    fn partial_cmp(&self, other: &f64) -> Option<Ordering> {
        self.0.partial_cmp(other)
    }
}

impl From<f64> for InSi {
    #[inline]
    fn from(number: f64) -> Self {
        Self(number)
    }
}

impl From<InSi> for f64 {
    #[inline]
    fn from(number: InSi) -> Self {
        number.0
    }
}
