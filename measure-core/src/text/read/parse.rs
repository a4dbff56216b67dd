//! The public entry points: [`Parser::parse`], and `parse` and `FromStr` on quantities and units.

use core::str::FromStr;

use super::options::Parser;
use super::quantity::BareNumber;
use crate::error::Error;
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{AnyKind, AnyUnit, Kind, OfKind, Signature, Unit};

mod sealed {
    pub trait Sealed: Sized {
        fn read(text: &str, parser: &super::Parser<'_>) -> Result<Self, super::Error>;
    }
}
use sealed::Sealed;

/// A type that [`Parser::parse`] can return.
///
/// It is implemented for [`Quantity`], [`Unit`], [`AnyQuantity`] and [`AnyUnit`]. This trait is
/// sealed.
///
/// ```
/// use measure::{Error, FromText, Length, Parser, units::METERS};
///
/// fn parse_list<T: FromText>(list: &str) -> Result<Vec<T>, Error> {
///     list.split(';').map(|item| Parser::new().parse(item)).collect()
/// }
///
/// assert_eq!(parse_list::<Length>("2 m; 50 cm")?, [2 * METERS, 0.5 * METERS]);
/// # Ok::<(), Error>(())
/// ```
pub trait FromText: Sealed {}

impl Parser<'_> {
    /// Parses a quantity or a unit with this parser's options.
    ///
    /// # Errors
    /// If the text is malformed, ambiguous, or of another kind than `T`.
    #[inline]
    pub fn parse<T: FromText>(&self, text: &str) -> Result<T, Error> {
        T::read(text, self)
    }

    /// Parses a quantity of the given kind. It is not generic, so that it is compiled only once.
    #[inline(never)]
    fn quantity_of(&self, kind: AnyKind, text: &str) -> Result<AnyQuantity, Error> {
        Ok(self.expecting(Some(Signature::of_kind(kind))).any_quantity(text, BareNumber::Ratio)?)
    }
}

impl<K: Kind> Sealed for Quantity<K> {
    #[inline]
    fn read(text: &str, parser: &Parser<'_>) -> Result<Self, Error> {
        // `simple_quantity` checks the kind itself. `read_as` converts a level such as dBm, if `K`
        // is its linear quantity, or the reverse.
        match parser.expecting(None).simple_quantity(text) {
            Some(quantity) => Ok(quantity),
            None => parser.quantity_of(AnyKind::of::<K>(), text)?.read_as(None),
        }
    }
}

impl Sealed for AnyQuantity {
    fn read(text: &str, parser: &Parser<'_>) -> Result<Self, Error> {
        Ok(parser.expecting(None).quantity(text, BareNumber::Ratio)?)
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
            /// If the text is malformed or ambiguous, or its unit is unknown or of the wrong kind.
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
    /// Parses a quantity of kind `K`. If a spelling has several meanings, the kind selects one.
    ///
    /// ```
    /// # use measure::{Length, Temperature, units::{CELSIUS, INCHES}};
    /// assert_eq!(Length::parse("5' 3 1/2\"")?, 63.5 * INCHES);
    /// assert_eq!(Temperature::parse("212 F")?, 100 * CELSIUS);
    /// # Ok::<(), measure::Error>(())
    /// ```
    impl<K: Kind> for Quantity<K>;
    /// Parses a quantity of any kind. Each spelling has its default meaning, so `F` is the farad.
    impl for AnyQuantity;
    /// Parses a unit of this kind. If a spelling has several meanings, the kind selects one.
    impl<Q: OfKind> for Unit<Q>;
    /// Parses a unit of any kind. Each spelling has its default meaning, so `F` is the farad.
    impl for AnyUnit;
}
