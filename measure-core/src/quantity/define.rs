//! Users' own kinds.

/// Defines kinds of your own.
///
/// Each has a quantity type, a marker type for the kind, a name for messages, and a base unit that
/// is made of the library's units. Add named units with [`unit!`](crate::unit), and products and
/// quotients with [`relation!`](crate::relation).
///
/// ```
/// use measure::units::{HERTZ, VOLTS};
///
/// measure::quantity! {
///     /// How far a voltage moves an oscillator.
///     pub Tuning(TuningKind) "tuning slope" = HERTZ / VOLTS;
/// }
///
/// let oscillator = Tuning::parse("25 MHz/V")?;
/// assert_eq!(oscillator.try_get_in("kHz/mV")?, 25.0);
/// assert_eq!(
///     Tuning::parse("5 kg").unwrap_err().to_string(),
///     "`5 kg` is a mass, but a tuning slope is needed, in a unit such as `Hz/V`",
/// );
/// # Ok::<(), measure::Error>(())
/// ```
#[macro_export]
macro_rules! quantity {
    ($(
        $(#[$attribute:meta])*
        $vis:vis $quantity:ident($kind:ident) $name:literal
        = $first:tt $(^ $first_power:literal)?
        $(* $above:tt $(^ $above_power:literal)?)*
        $(/ $below:tt $(^ $below_power:literal)?)*;
    )*) => {$(
        $(#[$attribute])*
        $vis type $quantity = $crate::Quantity<$kind>;

        #[doc = ::core::concat!("The kind of [`", ::core::stringify!($quantity), "`].")]
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, ::core::cmp::PartialEq)]
        $vis enum $kind {}

        const _: () = {
            const __BASE: $crate::__private::Product = $crate::__product!(@lead $crate::__product!(
                Product: $first $(^ $first_power)?
                $(* $above $(^ $above_power)?)* $(/ $below $(^ $below_power)?)*
            ), $first);

            $crate::__kind!($kind, __BASE.dimension(), $crate::__private::KindInfo::custom(
                $name,
                ::core::concat!(::core::module_path!(), "::", ::core::stringify!($kind), ::core::line!()),
                __BASE.finish(),
            ));
        };
    )*};
}

/// Implements the traits of a kind, for users' kinds and the catalogue's alike.
#[doc(hidden)]
#[macro_export]
macro_rules! __kind {
    ($kind:ty, $dimension:expr, $info:expr) => {
        $crate::__kind!($kind, $dimension, $info, Linear, Self);
        $crate::__kind!(@linear $kind);
    };
    ($kind:ty, $dimension:expr, $info:expr, $scale:ident, $difference:ty) => {
        impl $crate::Kind for $kind {
            type Difference = $difference;
            const DIMENSION: $crate::__private::Dimension = $dimension;
            const SCALE: $crate::__private::Scale = $crate::__private::Scale::$scale;
            const INFO: &'static $crate::__private::KindInfo = &$info;
        }

        // Dimension 7 is the angle, and a radian is 1.
        $crate::__kind!(@si $kind, 0 1 2 3 4 5 6 8);
    };
    (@si $kind:ty, $($index:literal)*) => {
        #[diagnostic::do_not_recommend]
        impl $crate::__private::HasSi for $kind
        where
            // With no lifetime in it, a bound that fails would be an error here.
            for<'a> $crate::__private::If<{ $crate::__private::has_si::<$kind>() }>: $crate::__private::Holds,
        {
            type Value = $crate::InSi<$({ <$kind as $crate::Kind>::DIMENSION.exponent($index) }),*>;
        }
    };
    (@linear $kind:ty) => {
        #[diagnostic::do_not_recommend]
        impl $crate::Linear for $kind {}
        impl $crate::__private::Dimensional for $kind {}
    };
}
