//! The parser's options.

use crate::unit::{AnyUnit, Signature};

/// The character between a number's whole part and its fraction. The other one groups digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DecimalMark {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

impl DecimalMark {
    pub(crate) const fn char(self) -> char {
        match self {
            Self::Point => '.',
            Self::Comma => ',',
        }
    }
}

/// Whose gallons, quarts, pints, cups and fluid ounces are meant when the text does not say.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Volumes {
    /// A gallon is 3.785 411 784 L.
    #[default]
    Us,
    /// A gallon is 4.546 09 L.
    Imperial,
}

/// Reads text with options. With none set, it is what `parse` and `FromStr` use.
///
/// ```
/// use measure::{DecimalMark, Parser, Volume, Volumes, units::LITERS};
///
/// let british = Parser::new().decimal_mark(DecimalMark::Point).volumes(Volumes::Imperial);
/// let tank: Volume = british.parse("1,000 gal")?;
/// assert_eq!(tank.get_in(LITERS), 4546.09);
/// # Ok::<(), measure::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Parser<'a> {
    pub(crate) decimal_mark: Option<DecimalMark>,
    pub(crate) volumes: Volumes,
    pub(crate) units: &'a [AnyUnit],
}

impl<'a> Parser<'a> {
    /// A parser that takes either decimal mark, US volumes, and the library's units.
    #[inline]
    pub const fn new() -> Self {
        Self { decimal_mark: None, volumes: Volumes::Us, units: &[] }
    }

    /// Names the decimal mark, so that `1,500` is no longer ambiguous.
    #[must_use]
    pub const fn decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.decimal_mark = Some(mark);
        self
    }

    /// Says what a plain `gal`, `pint` or `mpg` is.
    #[must_use]
    pub const fn volumes(mut self, volumes: Volumes) -> Self {
        self.volumes = volumes;
        self
    }

    /// Tells the parser of units made with [`unit!`](crate::unit). Their spellings come first.
    ///
    /// ```
    /// use measure::{AnyUnit, Length, Parser, units::INCHES};
    ///
    /// measure::unit! {
    ///     RACK_UNITS: Length ["RU", "rack unit", "rack units"] = 1.75 * INCHES;
    /// }
    /// const OURS: Parser = Parser::new().units(&[RACK_UNITS.to_any()]);
    ///
    /// assert_eq!(OURS.parse::<Length>("4 rack units")?, 7 * INCHES);
    /// # Ok::<(), measure::Error>(())
    /// ```
    #[must_use]
    pub const fn units(mut self, units: &'a [AnyUnit]) -> Self {
        self.units = units;
        self
    }

    #[inline]
    pub(crate) const fn expecting(&'a self, expected: Option<Signature>) -> Context<'a> {
        Context { parser: self, expected, own_unit: None, fold_case: true }
    }
}

/// All that bears on what a spelling means.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub parser: &'a Parser<'a>,
    pub expected: Option<Signature>,
    /// A field's unit, which is known to that field even if it is a user's.
    pub own_unit: Option<&'a AnyUnit>,
    pub fold_case: bool,
}

impl Context<'_> {
    /// This context, expecting what converts to `unit`.
    pub const fn toward(&self, unit: &AnyUnit) -> Self {
        Self { expected: Some(unit.signature()), ..*self }
    }

    #[inline]
    pub fn accepts(&self, signature: &Signature) -> bool {
        self.expected.as_ref().is_none_or(|expected| signature.relation_to(expected).is_some())
    }

    /// The users' units that can be named.
    pub fn custom_units(&self) -> impl Iterator<Item = &AnyUnit> {
        let units = self.parser.units.iter().chain(self.own_unit);
        units.filter(|unit| unit.packed.is_lone() && unit.packed.custom().is_some())
    }

    /// Whether a spelling means just what the catalogue says.
    #[inline]
    pub fn is_plain(&self) -> bool {
        self.parser.units.is_empty()
            && self.parser.volumes == Volumes::Us
            && self.own_unit.is_none_or(|unit| unit.packed.custom().is_none())
    }
}
