//! The primitive numbers that quantities are made from and stored in.

use core::fmt;

use crate::convert::paper;

/// A primitive integer or float, as in `(12, INCHES)`. It is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number: use an integer or a float, or remove the field's `unit`, `min` and `max`",
    label = "not a primitive integer or float"
)]
pub trait Number: Primitive {}

/// A whole number of any primitive type.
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

/// What the library needs of a [`Number`].
pub trait Primitive: Copy + PartialOrd + fmt::Display + 'static {
    /// The type of a literal with no point that stands for one.
    type Whole;
    /// `Self`, with serde's traits. As supertraits, their methods would be in scope for users.
    #[cfg(feature = "serde")]
    type Serde: serde::Serialize + serde::de::DeserializeOwned + From<Self> + Into<Self>;

    const NAME: &'static str;
    const IS_INTEGER: bool;

    fn is_finite(self) -> bool;
    /// The decimal that the number stands for.
    fn to_f64(self) -> f64;
    /// The number exactly as it is stored, which takes less code for an `f32`.
    fn as_f64(self) -> f64;
    /// As `as` does.
    fn from_f64(number: f64) -> Self;
    fn from_whole(literal: Self::Whole) -> Self;
    /// `None` for a float.
    fn to_exact(self) -> Option<Exact>;
    /// `None` if an integer type is too small for it.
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
    f32 paper::widen;
    f64 core::convert::identity;
}
