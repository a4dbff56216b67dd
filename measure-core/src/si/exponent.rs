//! Type-level arithmetic on the exponents of an [`InSi`](super::InSi).
//!
//! Stable Rust cannot compute a const parameter, as in `InSi<{ A + B }>`, but it can infer one: the
//! bound `E<A>: Plus<E<B>, Is = E<C>>` determines `C`. Addition is defined by repeated steps of
//! one, and multiplication by repeated addition, so each number needs only a few impls, instead of
//! one for every other number.

/// The exponent `N` as a type.
pub struct E<const N: i8>;

/// Declares a trait for each operation, whose associated type `Is` is the result.
macro_rules! operations {
    ($($(#[$doc:meta])* $name:ident $(<$other:ident>)?;)*) => {$(
        $(#[$doc])*
        #[diagnostic::on_unimplemented(
            message = "an exponent of this formula is past ±12: split it, or take `.value()` of a part"
        )]
        pub trait $name $(<$other>)? {
            /// The result.
            type Is;
        }
    )*};
}

operations! {
    /// `Self + 1`.
    Increment;
    /// `Self - 1`.
    Decrement;
    /// `Self + B`.
    Plus<B>;
    /// `Self - B`.
    Minus<B>;
    /// `Self · B`.
    Times<B>;
    /// `Self / B`, implemented only for a `B` of 2 or 3, and where the division is exact.
    #[cfg_attr(not(feature = "std"), allow(dead_code))]
    Over<B>;
}

impl<X> Plus<E<0>> for X {
    type Is = X;
}

impl<X> Minus<E<0>> for X {
    type Is = X;
}

impl<X> Times<E<0>> for X {
    type Is = E<0>;
}

/// Implements every operation but division. Each row is a positive number `n`, and then `n - 1`. An
/// operation with ±`n` is defined by the operation with ±(`n - 1`) and one more step.
///
/// `@neighbors` implements the step of one between two numbers. `@by` implements `Plus` or `Minus`
/// of ±`n`, given the step to take for `n` and the step for `-n`.
macro_rules! steps {
    ($($n:literal $before:literal,)*) => {
        $(
            steps!(@neighbors $before, $n);
            steps!(@neighbors { -$n }, { -$before });

            impl<X: Times<E<$before>, Is: Plus<X>>> Times<E<$n>> for X {
                type Is = <X::Is as Plus<X>>::Is;
            }

            impl<X: Times<E<{ -$before }>, Is: Minus<X>>> Times<E<{ -$n }>> for X {
                type Is = <X::Is as Minus<X>>::Is;
            }

            steps!(@by Plus Increment Decrement $n $before);
            steps!(@by Minus Decrement Increment $n $before);
        )*
    };
    (@neighbors $low:tt, $high:tt) => {
        impl Increment for E<$low> {
            type Is = E<$high>;
        }

        impl Decrement for E<$high> {
            type Is = E<$low>;
        }
    };
    (@by $operation:ident $positive:ident $negative:ident $n:literal $before:literal) => {
        impl<X: $operation<E<$before>, Is: $positive>> $operation<E<$n>> for X {
            type Is = <X::Is as $positive>::Is;
        }

        impl<X: $operation<E<{ -$before }>, Is: $negative>> $operation<E<{ -$n }>> for X {
            type Is = <X::Is as $negative>::Is;
        }
    };
}

steps!(1 0, 2 1, 3 2, 4 3, 5 4, 6 5, 7 6, 8 7, 9 8, 10 9, 11 10, 12 11,);

/// Implements division. Each row is a divisor, and every quotient whose dividend is from -12 to 12.
macro_rules! quotients {
    ($($divisor:literal: $($quotient:literal)*;)*) => {$($(
        impl Over<E<$divisor>> for E<{ i8::wrapping_mul($divisor, $quotient) }> {
            type Is = E<{ $quotient }>;
        }
    )*)*};
}

quotients! {
    2: -6 -5 -4 -3 -2 -1 0 1 2 3 4 5 6;
    3: -4 -3 -2 -1 0 1 2 3 4;
}
