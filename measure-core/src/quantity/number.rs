//! Traits over the primitive integers and floats, so that a setter or a field can use any of them.

use core::fmt;

use crate::convert::rounding;

/// A primitive integer or float, such as the `12` in `(12, INCHES)`.
///
/// This trait is sealed.
///
/// ```
/// use measure::{Error, Number, convert, units::INCHES};
///
/// fn inches_to_feet(inches: impl Number) -> Result<f64, Error> {
///     convert((inches, INCHES), "ft")
/// }
/// assert_eq!((inches_to_feet(18_u8)?, inches_to_feet(1.2_f32)?), (1.5, 0.1));
/// # Ok::<(), Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number: use an integer or a float, or remove the field's `unit`, `min` and `max`",
    label = "not a primitive integer or float"
)]
pub trait Number: Primitive {}

/// An integer that can hold the value of any primitive integer type, from `i128::MIN` to
/// `u128::MAX`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exact {
    /// Below zero.
    Negative(i128),
    /// Zero or more.
    Natural(u128),
}

impl Exact {
    #[inline]
    pub(crate) const fn signed(integer: i128) -> Self {
        if integer < 0 { Self::Negative(integer) } else { Self::Natural(integer as u128) }
    }

    pub(crate) const fn to_f64(self) -> f64 {
        match self {
            Self::Negative(integer) => integer as f64,
            Self::Natural(integer) => integer as f64,
        }
    }
}

impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Negative(integer) => integer.fmt(f),
            Self::Natural(integer) => integer.fmt(f),
        }
    }
}

/// The private supertrait of [`Number`], with the conversions that the library uses.
pub trait Primitive: Copy + PartialOrd + fmt::Display + 'static {
    /// The type of an integer literal in a field's attribute, such as `default = 5`. It is `Self`
    /// for an integer. For a float it is `i128`, since `5` is not a valid `f64` in Rust.
    type Whole;
    /// Always `Self`. This type only carries the serde bounds. If they were supertraits, serde's
    /// methods would be in scope wherever a user writes `T: Number`.
    #[cfg(feature = "serde")]
    type Serde: serde::Serialize + serde::de::DeserializeOwned + From<Self> + Into<Self>;

    /// The type's name for messages, such as `"u8"`.
    const NAME: &'static str;
    const IS_INTEGER: bool;

    fn is_finite(self) -> bool;
    /// Converts to `f64`. An `f32` gives the decimal that it prints as, so `0.1_f32` gives 0.1.
    fn to_f64(self) -> f64;
    /// Converts with an `as` cast. For an `f32`, this takes less code than [`Self::to_f64`].
    fn as_f64(self) -> f64;
    /// Converts with an `as` cast, which truncates and saturates for an integer.
    fn from_f64(number: f64) -> Self;
    /// Converts an integer literal. A float rounds.
    fn from_whole(literal: Self::Whole) -> Self;
    /// Returns an integer's exact value, or `None` for a float.
    fn to_exact(self) -> Option<Exact>;
    /// Returns `None` if `Self` is an integer type that cannot hold `integer`. A float rounds.
    fn from_exact(integer: Exact) -> Option<Self>;
}

macro_rules! integers {
    ($($integer:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Number for $integer {}

        impl Primitive for $integer {
            type Whole = Self;
            #[cfg(feature = "serde")]
            type Serde = Self;

            const NAME: &'static str = stringify!($integer);
            const IS_INTEGER: bool = true;

            #[inline]
            fn is_finite(self) -> bool {
                true
            }

            #[inline]
            fn to_f64(self) -> f64 {
                self as f64
            }

            #[inline]
            fn as_f64(self) -> f64 {
                self as f64
            }

            #[inline]
            fn from_f64(number: f64) -> Self {
                number as Self
            }

            fn from_whole(literal: Self) -> Self {
                literal
            }

            #[inline]
            fn to_exact(self) -> Option<Exact> {
                Some(u128::try_from(self).map_or(Exact::Negative(self as i128), Exact::Natural))
            }

            #[inline]
            fn from_exact(integer: Exact) -> Option<Self> {
                match integer {
                    Exact::Negative(integer) => Self::try_from(integer).ok(),
                    Exact::Natural(integer) => Self::try_from(integer).ok(),
                }
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

macro_rules! floats {
    ($($float:ident $widen:path;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Number for $float {}

        impl Primitive for $float {
            type Whole = i128;
            #[cfg(feature = "serde")]
            type Serde = Self;

            const NAME: &'static str = stringify!($float);
            const IS_INTEGER: bool = false;

            #[inline]
            fn is_finite(self) -> bool {
                self.is_finite()
            }

            #[inline]
            fn to_f64(self) -> f64 {
                $widen(self)
            }

            #[inline]
            fn as_f64(self) -> f64 {
                self as f64
            }

            #[inline]
            fn from_f64(number: f64) -> Self {
                number as Self
            }

            fn from_whole(literal: i128) -> Self {
                literal as Self
            }

            #[inline]
            fn to_exact(self) -> Option<Exact> {
                None
            }

            #[inline]
            fn from_exact(integer: Exact) -> Option<Self> {
                Some(integer.to_f64() as Self)
            }
        }
    )*};
}

floats! {
    f32 rounding::widen;
    f64 core::convert::identity;
}
