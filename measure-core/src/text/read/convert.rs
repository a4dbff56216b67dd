//! Conversions whose units are given as text.

use super::context::Context;
use super::fault::ReadError;
use super::options::Parser;
use super::quantity::Bare;
use super::word::Senses;
use crate::error::{Error, ErrorKind, Quoted, error};
use crate::quantity::{AnyQuantity, Number, Quantity};
use crate::unit::{AnyUnit, Kind, OfKind, Unit};

mod sealed {
    pub enum ConvertInput<'t> {
        Known(super::AnyQuantity),
        Text(&'t str),
        NumberAndText(f64, &'t str),
    }

    pub trait Sealed {
        fn source(&self) -> ConvertInput<'_>;
    }

    pub trait Target {
        fn number_of(self, quantity: super::AnyQuantity) -> Result<f64, super::Error>;
    }
}
use sealed::{ConvertInput, Sealed};

/// What [`convert`] takes: a quantity, text, or a number with a unit or a unit's name. It is
/// sealed.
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

/// The number that `quantity` has in the unit named `unit`. Each settles what the other means.
///
/// # Errors
/// If either cannot be read in exactly one way, or they are of different kinds.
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
    /// As the free [`convert`], with this parser's options, and giving the unit with the number.
    ///
    /// # Errors
    /// If either cannot be read in exactly one way, or they are of different kinds.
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

    fn read_both<'t>(
        &self,
        source: &ConvertInput<'t>,
        unit: &'t str,
    ) -> Result<(AnyQuantity, AnyUnit), ReadError<'t>> {
        let open = self.expecting(None);
        if let ConvertInput::Known(quantity) = source {
            // The quantity's own unit can be named even if it is a user's.
            let own_unit = Some(&quantity.unit).filter(|unit| unit.packed.custom().is_some());
            return Ok((
                *quantity,
                Context { own_unit, ..open.toward(&quantity.unit) }.unit_or_level(unit)?,
            ));
        }
        // Any reading of both sides as written beats a guess at either.
        match settle(source, unit, &Context { may_guess: false, ..open }) {
            Err(fault) if fault.may_read_otherwise() => settle(source, unit, &open),
            outcome => outcome,
        }
    }
}

/// Lets the target's first sense decide the kind, or else the source's, or else the target's
/// others.
fn settle<'t>(
    source: &ConvertInput<'t>,
    unit: &'t str,
    open: &Context<'_>,
) -> Result<(AnyQuantity, AnyUnit), ReadError<'t>> {
    let read = |context: &Context<'_>| match *source {
        ConvertInput::Known(quantity) => Ok(quantity),
        ConvertInput::Text(text) => context.quantity(text, Bare::Ratio),
        ConvertInput::NumberAndText(number, text) => {
            Ok(AnyQuantity::new(number, context.unit_or_level(text)?))
        }
    };
    let with_target =
        |quantity: AnyQuantity| Ok((quantity, open.toward(&quantity.unit).unit(unit)?));
    let (mut refusal, target_was_read) = match open.unit(unit) {
        Ok(target) => match read(&open.toward(&target)) {
            Err(fault) if fault.may_read_otherwise() => (fault, true),
            outcome => return Ok((outcome?, target)),
        },
        Err(fault) if fault.kind() == ErrorKind::TooLarge => return Err(fault),
        Err(fault) => (fault, false),
    };
    match read(open).map(with_target) {
        Ok(Ok(both)) => return Ok(both),
        Ok(Err::<_, ReadError<'_>>(fault)) if !target_was_read || !fault.may_read_otherwise() => {
            refusal = fault
        }
        _ => {}
    }
    let senses = Senses::of(unit.trim(), open);
    let mut quantities =
        senses.all().iter().filter_map(|s| read(&open.toward(&s.meaning.unit())).ok());
    quantities.find_map(|quantity| with_target(quantity).ok()).ok_or(refusal)
}

/// What `try_get_in` takes: a unit's text, a [`Unit`] or an [`AnyUnit`]. It is sealed.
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
    /// The number in a unit whose kind is known only at run time.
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
    /// The number in another unit.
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
