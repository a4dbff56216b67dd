//! The [`quantity!`](crate::quantity!) macro, which defines a kind, and the trait impls that every
//! kind needs.

/// Defines kinds of your own.
///
/// Write each as `QuantityType(MarkerType) "name for messages" = BASE_UNIT;`, where the base unit
/// is made of built-in units. Add named units with [`unit!`](crate::unit!), and products and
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
            const __BASE: $crate::__private::Product = $crate::__product!(@first_kind $crate::__product!(
                Product: $first $(^ $first_power)?
                $(* $above $(^ $above_power)?)* $(/ $below $(^ $below_power)?)*
            ), $first);

            $crate::__kind!($kind, __BASE.dimension(), $crate::__private::KindInfo::custom(
                $name,
                // The line tells apart kinds of one name in two functions of a module.
                ::core::concat!(::core::module_path!(), "::", ::core::stringify!($kind), ::core::line!()),
                __BASE.finish(),
            ));
        };
    )*};
}

/// Implements `Kind` and the related traits for the marker type of a built-in or user-defined kind.
///
/// With three arguments it defines an ordinary linear kind. Two more give the `Scale` and the kind
/// of a difference, and leave it to the caller to add `@linear`, which implements `Linear`. `@si`
/// implements `HasSi`, which gives the kind's quantities their `si()` method.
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

        // The indices of the base dimensions that `InSi` has. It leaves out the angle (7), because
        // a radian counts as 1, and the decibel (9).
        $crate::__kind!(@si $kind, 0 1 2 3 4 5 6 8);
    };
    (@si $kind:ty, $($index:literal)*) => {
        #[diagnostic::do_not_recommend]
        impl $crate::__private::HasSi for $kind
        where
            // Without `for<'a>`, a bound that is false would be a compile error instead of
            // disabling the impl.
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
