//! [`Parser`] and its options. The methods that parse are in `parse.rs` and `convert.rs`.

use crate::unit::AnyUnit;

/// The character that separates the whole part of a number from its decimals.
///
/// Once one of the two is chosen as the decimal mark, the other can only group digits.
///
/// ```
/// use measure::{DecimalMark, Mass, Parser, units::KILOGRAMS};
///
/// let german = Parser::new().decimal_mark(DecimalMark::Comma);
/// assert_eq!(german.parse::<Mass>("1,500 kg")?, 1.5 * KILOGRAMS);
/// assert_eq!(german.parse::<Mass>("1.500 kg")?, 1500 * KILOGRAMS);
/// # Ok::<(), measure::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DecimalMark {
    /// A point, as in `1,234.5`.
    Point,
    /// A comma, as in `1.234,5`.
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

/// Whether gallons, quarts, pints, cups and fluid ounces are US or imperial measures when the text
/// does not say.
///
/// ```
/// use measure::{Parser, Volume, Volumes, units::{IMPERIAL_PINTS, US_PINTS}};
///
/// let british = Parser::new().volumes(Volumes::Imperial);
/// assert_eq!(british.parse::<Volume>("2 pints")?, 2 * IMPERIAL_PINTS);
/// assert_eq!(british.parse::<Volume>("2 US pints")?, 2 * US_PINTS);
/// # Ok::<(), measure::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Volumes {
    /// US measures, in which a gallon is 3.785 411 784 L.
    #[default]
    Us,
    /// Imperial measures, in which a gallon is 4.546 09 L.
    Imperial,
}

/// Whether an abbreviated size such as `128M` or `2 KB` counts in powers of 1000 or of 1024.
///
/// Without this option, these sizes are refused as ambiguous.
///
/// ```
/// use measure::{Information, Parser, Sizes, units::BYTES};
///
/// let parse = |sizes| Parser::new().sizes(sizes).parse::<Information>("2K");
/// assert_eq!(parse(Sizes::Decimal)?, 2000 * BYTES);
/// assert_eq!(parse(Sizes::Binary)?, 2048 * BYTES);
/// # Ok::<(), measure::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Sizes {
    /// `1K` is 1000 bytes, as on a disk's label.
    Decimal,
    /// `1K` is 1024 bytes, as in most flags for memory.
    Binary,
}

/// A parser for quantities and units, with options such as the decimal mark.
///
/// [`Quantity::parse`](crate::Quantity::parse) and `FromStr` use a parser with no options set.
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
    pub(crate) sizes: Option<Sizes>,
    pub(crate) units: &'a [AnyUnit],
}

impl<'a> Parser<'a> {
    /// Creates a parser that accepts either decimal mark, assumes US volumes, and knows only the
    /// built-in units.
    #[inline]
    pub const fn new() -> Self {
        Self { decimal_mark: None, volumes: Volumes::Us, sizes: None, units: &[] }
    }

    /// Sets the decimal mark, so that a number such as `1,500` is not ambiguous.
    #[must_use]
    pub const fn decimal_mark(mut self, mark: DecimalMark) -> Self {
        self.decimal_mark = Some(mark);
        self
    }

    /// Sets whether a plain `gal`, `pint` or `mpg` is a US or an imperial measure.
    #[must_use]
    pub const fn volumes(mut self, volumes: Volumes) -> Self {
        self.volumes = volumes;
        self
    }

    /// Sets the base of sizes such as `128M` and `2 KB`, and makes a `b` after a prefix mean bytes.
    ///
    /// The standard symbols keep their meaning: `MB` is a million bytes, and `Mi` or `MiB` is 2²⁰.
    /// For bits, write `Mbit`.
    ///
    /// ```
    /// use measure::{Information, Parser, Sizes, units::{BYTES, KIBIBYTES}};
    ///
    /// let memory = Parser::new().sizes(Sizes::Binary);
    /// assert_eq!(memory.parse::<Information>("64kb")?, 64 * KIBIBYTES);
    /// assert_eq!(memory.parse::<Information>("64 kB")?, 64_000 * BYTES);
    /// # Ok::<(), measure::Error>(())
    /// ```
    #[must_use]
    pub const fn sizes(mut self, sizes: Sizes) -> Self {
        self.sizes = Some(sizes);
        self
    }

    /// Whether these options leave every spelling with the meaning that the catalogue gives it.
    #[inline]
    pub(crate) fn keeps_spellings(&self) -> bool {
        self.units.is_empty() && self.volumes == Volumes::Us && self.sizes.is_none()
    }

    /// Sets the custom units, made with [`unit!`](macro@crate::unit), that the parser recognizes.
    /// Their spellings take priority over those of the built-in units.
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
}
