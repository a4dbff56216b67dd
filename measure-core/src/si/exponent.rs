//! Arithmetic on exponents, as types.
//!
//! Stable Rust cannot compute a const parameter. But it can infer one: a bound
//! `E<A>: Plus<E<B>, Is = E<C>>` gives `C`. Each operation counts in steps, so that there are a few
//! impls for each number, and not one for each pair.

/// The exponent `N`.
pub struct E<const N: i8>;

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
    Up;
    /// `Self - 1`.
    Down;
    /// `Self + B`.
    Plus<B>;
    /// `Self - B`.
    Minus<B>;
    /// `Self · B`.
    Times<B>;
    /// `Self / B`, where that is whole.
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

/// Each row is a positive number, and the one before it.
macro_rules! steps {
    ($($n:literal $before:literal,)*) => {
        $(
            steps!(@one $before, $n);
            steps!(@one { -$n }, { -$before });

            impl<X: Times<E<$before>, Is: Plus<X>>> Times<E<$n>> for X {
                type Is = <X::Is as Plus<X>>::Is;
            }

            impl<X: Times<E<{ -$before }>, Is: Minus<X>>> Times<E<{ -$n }>> for X {
                type Is = <X::Is as Minus<X>>::Is;
            }

            steps!(@by Plus Up Down $n $before);
            steps!(@by Minus Down Up $n $before);
        )*
    };
    (@one $low:tt, $high:tt) => {
        impl Up for E<$low> {
            type Is = E<$high>;
        }

        impl Down for E<$high> {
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

/// Each row is a divisor, and the quotients that it leaves within ±12.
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
