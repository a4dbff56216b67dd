//! The public ways to read text.

use core::str::FromStr;

use super::options::Parser;
use super::quantity::Bare;
use crate::error::Error;
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{AnyKind, AnyUnit, Kind, OfKind, Signature, Unit};

mod sealed {
    pub trait Sealed: Sized {
        fn read(text: &str, parser: &super::Parser<'_>) -> Result<Self, super::Error>;
    }
}
use sealed::Sealed;

/// What a [`Parser`] reads: a [`Quantity`], a [`Unit`], an [`AnyQuantity`] or an [`AnyUnit`]. It is
/// sealed.
pub trait FromText: Sealed {}

impl Parser<'_> {
    /// Reads a quantity or a unit.
    ///
    /// # Errors
    /// Whatever cannot be read in exactly one way is refused, with the cause.
    #[inline]
    pub fn parse<T: FromText>(&self, text: &str) -> Result<T, Error> {
        T::read(text, self)
    }

    /// Apart from the generic code, so that it is compiled once.
    #[inline(never)]
    fn quantity_of(&self, kind: AnyKind, text: &str) -> Result<AnyQuantity, Error> {
        Ok(self.expecting(Some(Signature::of_kind(kind))).any_quantity(text, Bare::Ratio)?)
    }
}

impl<K: Kind> Sealed for Quantity<K> {
    #[inline]
    fn read(text: &str, parser: &Parser<'_>) -> Result<Self, Error> {
        match parser.expecting(None).usual(text) {
            Some(quantity) => Ok(quantity),
            None => parser.quantity_of(AnyKind::of::<K>(), text)?.read_as(None),
        }
    }
}

impl Sealed for AnyQuantity {
    fn read(text: &str, parser: &Parser<'_>) -> Result<Self, Error> {
        Ok(parser.expecting(None).quantity(text, Bare::Ratio)?)
    }
}

impl<Q: OfKind> Sealed for Unit<Q> {
    fn read(text: &str, parser: &Parser<'_>) -> Result<Self, Error> {
        parser.expecting(Some(Signature::of_kind(AnyKind::of::<Q::Kind>()))).unit(text)?.try_into()
    }
}

impl Sealed for AnyUnit {
    fn read(text: &str, parser: &Parser<'_>) -> Result<Self, Error> {
        Ok(parser.expecting(None).unit(text)?)
    }
}

macro_rules! from_text {
    ($($(#[$doc:meta])* impl$(<$parameter:ident: $bound:ident>)? for $type:ty;)*) => {$(
        impl$(<$parameter: $bound>)? FromText for $type {}

        impl$(<$parameter: $bound>)? $type {
            $(#[$doc])*
            ///
            /// # Errors
            /// Whatever cannot be read in exactly one way is refused, with the cause.
            #[inline]
            pub fn parse(text: &str) -> Result<Self, Error> {
                Parser::new().parse(text)
            }
        }

        impl$(<$parameter: $bound>)? FromStr for $type {
            type Err = Error;

            #[inline]
            fn from_str(text: &str) -> Result<Self, Error> {
                Self::parse(text)
            }
        }
    )*};
}

from_text! {
    /// Reads a quantity of this kind, which settles what a spelling means.
    ///
    /// ```
    /// # use measure::{Length, Temperature, units::{CELSIUS, INCHES}};
    /// assert_eq!(Length::parse("5' 3 1/2\"")?, 63.5 * INCHES);
    /// assert_eq!(Temperature::parse("212 F")?, 100 * CELSIUS);
    /// # Ok::<(), measure::Error>(())
    /// ```
    impl<K: Kind> for Quantity<K>;
    /// Reads a quantity of any kind, taking each spelling in its first sense.
    impl for AnyQuantity;
    /// Reads a unit of this kind, which settles what a spelling means.
    impl<Q: OfKind> for Unit<Q>;
    /// Reads a unit of any kind, taking each spelling in its first sense.
    impl for AnyUnit;
}
