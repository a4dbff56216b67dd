//! The parser's options.

use crate::unit::AnyUnit;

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

/// What a size such as `128M` or `2 KB` means, which is otherwise refused as ambiguous.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Sizes {
    /// `1K` is 1000 bytes, as on a disk's label.
    Decimal,
    /// `1K` is 1024 bytes, as in most flags for memory.
    Binary,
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
    pub(crate) sizes: Option<Sizes>,
    pub(crate) units: &'a [AnyUnit],
}

impl<'a> Parser<'a> {
    /// A parser that takes either decimal mark, US volumes, and the library's units.
    #[inline]
    pub const fn new() -> Self {
        Self { decimal_mark: None, volumes: Volumes::Us, sizes: None, units: &[] }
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

    /// Says what `128M` and `2 KB` are, and makes a `b` after a prefix a byte.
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

    /// Whether each spelling means just what the catalogue says.
    #[inline]
    pub(crate) fn keeps_spellings(&self) -> bool {
        self.units.is_empty() && self.volumes == Volumes::Us && self.sizes.is_none()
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
}
