//! [`convert`] and `try_get_in`: conversions in which the target unit, and perhaps the quantity
//! too, is given as text.
//!
//! Each side helps to interpret the other. In `convert("212 F", "C")`, farads do not convert to
//! coulombs, so both letters are taken as temperature scales.

use super::context::Context;
use super::error::ReadError;
use super::options::Parser;
use super::quantity::BareNumber;
use super::word::WordCandidates;
use crate::error::{Error, ErrorKind, Quoted, error};
use crate::quantity::{AnyQuantity, Number, Quantity};
use crate::unit::{AnyUnit, Kind, OfKind, Unit};

mod sealed {
    /// The forms in which the quantity to convert can be given.
    pub enum ConvertInput<'t> {
        /// A quantity that needs no parsing.
        Known(super::AnyQuantity),
        /// A number and its unit as text, such as `"5 ft"`.
        Text(&'t str),
        /// A number with the text of its unit, such as `(5, "ft")`.
        NumberAndText(f64, &'t str),
    }

    pub trait Sealed {
        fn source(&self) -> ConvertInput<'_>;
    }

    pub trait Target {
        /// Converts `quantity` to this unit, and returns the number.
        fn number_of(self, quantity: super::AnyQuantity) -> Result<f64, super::Error>;
    }
}
use sealed::{ConvertInput, Sealed};

/// A quantity in one of the forms that [`convert`] accepts.
///
/// It is implemented for quantities, for text, and for a tuple of a number and either a [`Unit`] or
/// the text of a unit. This trait is sealed.
///
/// ```
/// use measure::{convert, units::FEET};
///
/// assert_eq!(convert(3 * FEET, "in")?, 36.0);
/// assert_eq!(convert("3 ft", "in")?, 36.0);
/// assert_eq!(convert((3, FEET), "in")?, 36.0);
/// assert_eq!(convert((3, "ft"), "in")?, 36.0);
/// # Ok::<(), measure::Error>(())
/// ```
pub trait Convertible: Sealed {}

macro_rules! convertible {
    ($(impl[$($generics:tt)*] for $type:ty, |$this:ident| $source:expr;)*) => {$(
        impl<$($generics)*> Convertible for $type {}

        impl<$($generics)*> Sealed for $type {
            fn source(&self) -> ConvertInput<'_> {
                let $this = self;
                $source
            }
        }
    )*};
}

convertible! {
    impl[K: Kind] for Quantity<K>, |quantity| ConvertInput::Known(quantity.to_any());
    impl[] for AnyQuantity, |quantity| ConvertInput::Known(*quantity);
    impl[T: AsRef<str> + ?Sized] for &T, |text| ConvertInput::Text(text.as_ref());
    impl[N: Number, T: AsRef<str> + ?Sized] for (N, &T), |pair| ConvertInput::NumberAndText(pair.0.to_f64(), pair.1.as_ref());
    impl[N: Number, Q: OfKind] for (N, Unit<Q>), |pair| ConvertInput::Known(AnyQuantity::new(pair.0.to_f64(), pair.1.to_any()));
}

/// Converts `quantity` to the unit named by `unit`, and returns the number.
///
/// If a spelling has several meanings, the other argument decides between them: `F` is Fahrenheit
/// when it is converted to `C`.
///
/// # Errors
/// If either argument is malformed or ambiguous, or the two are of different kinds.
///
/// ```
/// use measure::convert;
///
/// assert_eq!(convert("5 ft 3 in", "cm")?, 160.02);
/// assert_eq!(convert((212, "F"), "C")?, 100.0);
/// # Ok::<(), measure::Error>(())
/// ```
pub fn convert(quantity: impl Convertible, unit: &str) -> Result<f64, Error> {
    Parser::new().convert(quantity, unit).map(AnyQuantity::number)
}

impl Parser<'_> {
    /// Like the [`convert`] function, but uses this parser's options and returns the number
    /// together with its unit.
    ///
    /// # Errors
    /// If either argument is malformed or ambiguous, or the two are of different kinds.
    ///
    /// ```
    /// let boiling = measure::Parser::new().convert("212 F", "celsius")?;
    /// assert_eq!(boiling.to_string(), "100 °C");
    /// # Ok::<(), measure::Error>(())
    /// ```
    pub fn convert(&self, quantity: impl Convertible, unit: &str) -> Result<AnyQuantity, Error> {
        self.convert_source(&quantity.source(), unit)
    }

    fn convert_source(&self, source: &ConvertInput<'_>, unit: &str) -> Result<AnyQuantity, Error> {
        let (quantity, target) = self.read_both(source, unit)?;
        let converted = quantity.try_to(target)?;
        if converted.number.is_finite() || !quantity.number.is_finite() {
            Ok(converted)
        } else {
            Err(error!(OutOfRange, "the result in {} is not finite", Quoted(unit)))
        }
    }

    /// Parses the quantity and the target unit.
    fn read_both<'t>(
        &self,
        source: &ConvertInput<'t>,
        unit: &'t str,
    ) -> Result<(AnyQuantity, AnyUnit), ReadError<'t>> {
        let unconstrained = self.expecting(None);
        if let ConvertInput::Known(quantity) = source {
            // The target may name the quantity's own unit, even if that is a custom unit.
            let own_unit = Some(&quantity.unit).filter(|unit| unit.packed.custom().is_some());
            return Ok((
                *quantity,
                Context { own_unit, ..unconstrained.expecting_kind_of(&quantity.unit) }
                    .unit_or_level(unit)?,
            ));
        }
        // Try both sides as written before guessing at either.
        match resolve_kind(source, unit, &Context { may_guess: false, ..unconstrained }) {
            Err(error) if error.may_fit_another_kind() => {
                resolve_kind(source, unit, &unconstrained)
            }
            outcome => outcome,
        }
    }
}

/// Finds meanings for the source quantity and the target `unit` that convert to each other.
///
/// The kind is taken from the first of these that works: the target's default meaning, the source's
/// default meaning, and each other meaning of the target. `unconstrained` expects no kind.
fn resolve_kind<'t>(
    source: &ConvertInput<'t>,
    unit: &'t str,
    unconstrained: &Context<'_>,
) -> Result<(AnyQuantity, AnyUnit), ReadError<'t>> {
    let read_source = |context: &Context<'_>| match *source {
        ConvertInput::Known(quantity) => Ok(quantity),
        ConvertInput::Text(text) => context.quantity(text, BareNumber::Ratio),
        ConvertInput::NumberAndText(number, text) => {
            Ok(AnyQuantity::new(number, context.unit_or_level(text)?))
        }
    };
    let with_target = |quantity: AnyQuantity| {
        Ok((quantity, unconstrained.expecting_kind_of(&quantity.unit).unit(unit)?))
    };
    let (mut refusal, target_was_read) = match unconstrained.unit(unit) {
        Ok(target) => match read_source(&unconstrained.expecting_kind_of(&target)) {
            Err(error) if error.may_fit_another_kind() => (error, true),
            outcome => return Ok((outcome?, target)),
        },
        Err(error) if error.kind() == ErrorKind::TooLarge => return Err(error),
        Err(error) => (error, false),
    };
    match read_source(unconstrained).map(with_target) {
        Ok(Ok(both)) => return Ok(both),
        // The source parsed but the target did not fit it. Report that, unless it would only
        // repeat from the other side that the kinds differ.
        Ok(Err::<_, ReadError<'_>>(error)) if !target_was_read || !error.may_fit_another_kind() => {
            refusal = error
        }
        _ => {}
    }
    let candidates = WordCandidates::of(unit.trim(), unconstrained);
    let mut quantities = candidates
        .all()
        .iter()
        .filter_map(|c| read_source(&unconstrained.expecting_kind_of(&c.meaning.unit())).ok());
    quantities.find_map(|quantity| with_target(quantity).ok()).ok_or(refusal)
}

/// A unit in one of the forms that [`Quantity::try_get_in`] accepts.
///
/// It is implemented for text, [`Unit`] and [`AnyUnit`]. This trait is sealed.
///
/// ```
/// use measure::units::{FEET, INCHES};
///
/// let length = 18 * INCHES;
/// assert_eq!(length.try_get_in("ft")?, 1.5);
/// assert_eq!(length.try_get_in(FEET)?, 1.5);
/// assert_eq!(length.try_get_in(FEET.to_any())?, 1.5);
/// # Ok::<(), measure::Error>(())
/// ```
pub trait TargetUnit: sealed::Target {}

impl<T: AsRef<str> + ?Sized> TargetUnit for &T {}
impl<Q: OfKind> TargetUnit for Unit<Q> {}
impl TargetUnit for AnyUnit {}

impl<T: AsRef<str> + ?Sized> sealed::Target for &T {
    fn number_of(self, quantity: AnyQuantity) -> Result<f64, Error> {
        convert(quantity, self.as_ref())
    }
}

impl<Q: OfKind> sealed::Target for Unit<Q> {
    #[inline]
    fn number_of(self, quantity: AnyQuantity) -> Result<f64, Error> {
        self.to_any().number_of(quantity)
    }
}

impl sealed::Target for AnyUnit {
    #[inline]
    fn number_of(self, quantity: AnyQuantity) -> Result<f64, Error> {
        quantity.try_to(self).map(AnyQuantity::number)
    }
}

impl<K: Kind> Quantity<K> {
    /// Converts to a unit that is known only at run time, and returns the number.
    ///
    /// # Errors
    /// If the unit cannot be read, or is of another kind.
    ///
    /// ```
    /// # use measure::units::INCHES;
    /// assert_eq!((18 * INCHES).try_get_in("feet")?, 1.5);
    /// # Ok::<(), measure::Error>(())
    /// ```
    pub fn try_get_in(self, unit: impl TargetUnit) -> Result<f64, Error> {
        unit.number_of(self.to_any())
    }
}

impl AnyQuantity {
    /// Converts to `unit`, and returns the number.
    ///
    /// # Errors
    /// If the unit cannot be read, or is of another kind.
    ///
    /// ```
    /// # use measure::{AnyQuantity, units::FEET};
    /// let length = AnyQuantity::parse("18 in")?;
    /// assert_eq!([length.try_get_in(FEET)?, length.try_get_in("yd")?], [1.5, 0.5]);
    /// # Ok::<(), measure::Error>(())
    /// ```
    #[inline]
    pub fn try_get_in(self, unit: impl TargetUnit) -> Result<f64, Error> {
        unit.number_of(self)
    }
}
