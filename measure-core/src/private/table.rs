//! Everything that measure-table needs from this crate beyond the public API.

use alloc::string::{String, ToString};

use crate::algebra::LevelConversion;
pub use crate::by_name::{FieldOf, FieldSource};
pub use crate::error::{Quoted, TableError};
use crate::field::Flag;
pub use crate::storage::{Codec, Input, ShowPurpose};
pub use crate::text::number::{Numeral, plain as plain_number};
use crate::text::{BareNumber, ExactCount, ReadError, is_everyday_row, number};
pub use crate::text::{ColumnUnit, FloatBuffer, MAX_TEXT, to_half_width};
pub use crate::unit::Dimension;
use crate::unit::Signature;
pub use crate::write::order::{validate_absent, validate_input, validate_number};
pub use crate::write::{Spec, Stored};
use crate::{AnyQuantity, AnyUnit, DecimalMark, Error, ErrorKind, FieldInfo, Parser, Preferences};

/// The methods of [`FieldInfo`] that measure-table uses to read and write a field's column.
pub trait TableField {
    /// Whether the field's innermost type is a number or a quantity.
    fn is_numeric(&self) -> bool;
    /// Whether the field refuses a number that has no unit.
    fn needs_unit(&self) -> bool;
    /// Whether the field is marked `infinite`.
    fn allows_infinity(&self) -> bool;
    /// The decimal mark of the field's own `parser`, if that sets one.
    fn decimal_mark(&self) -> Option<DecimalMark>;
    /// Adds the field's name to `error`, and removes the value from the message if the field is
    /// `secret`.
    fn add_path(&self, error: Error) -> Error;
    /// Whether `unit` is a level (dBm) and the field holds its linear quantity (mW), or the
    /// reverse.
    fn converts_level(&self, unit: &AnyUnit) -> bool;
    /// Gives a column's `unit` the field's kind, so that the kind need not be checked for each
    /// cell. Fails if the unit measures something else. A unit that needs a conversion to or from a
    /// level is returned as it is.
    fn fit(&self, unit: AnyUnit) -> Result<AnyUnit, Error>;
    /// Parses a unit as the field would. The error is cheap until it is turned into an [`Error`].
    fn read_unit<'t>(&self, text: &'t str, parser: &Parser<'_>) -> Result<AnyUnit, ReadError<'t>>;
    /// The unit of `cell`, which is a number followed by `suffix`. Returns `None` unless `suffix`
    /// is a single unit: `in` is one, but `ft 3 in` is not.
    fn read_suffix(&self, cell: &str, suffix: &str, parser: &Parser<'_>) -> Option<AnyUnit>;
    /// Whether `text` is a quantity of this field's kind, with its unit.
    fn is_quantity(&self, text: &str, parser: &Parser<'_>) -> bool;
    /// Formats a unit so that the field reads it back.
    fn write_unit(&self, unit: AnyUnit) -> String;
    /// Formats a quantity so that the field reads it back.
    fn write_quantity(&self, quantity: AnyQuantity) -> Result<String, Error>;
}

/// Properties of a unit that [`AnyUnit`] does not make public.
pub struct UnitFacts {
    /// The unit's dimension.
    pub dimension: Dimension,
    /// Whether this is the unit of a pure number, which has no symbol.
    pub is_one: bool,
    /// Whether this is a single named unit, and not a product or a quotient.
    pub is_lone: bool,
    /// Whether the unit, or one of its factors, is user-defined.
    pub is_custom: bool,
    /// Whether the unit measures a point on a scale, and not an amount: a temperature, a level
    /// (dBm) or a gauge pressure.
    pub is_point: bool,
    /// Whether the unit has decibels in it.
    pub has_decibels: bool,
    /// Whether the unit measures a gauge pressure.
    pub is_gauge: bool,
    /// Whether each of the unit's factors is user-defined, or one that people commonly type, which
    /// the catalogue of units marks as `everyday`. This is true of `kg/h`, but also of `kg·h`.
    pub is_everyday: bool,
    /// Whether the unit as a whole is user-defined, or is listed in the catalogue as `everyday`.
    /// This is true of `km/h`, but not of `kg·h`.
    pub is_listed_everyday: bool,
}

/// Collects the [`UnitFacts`] of `unit`.
pub fn facts(unit: &AnyUnit) -> UnitFacts {
    let packed = &unit.packed;
    UnitFacts {
        dimension: unit.dimension,
        is_one: packed.factor(0).is_none(),
        is_lone: packed.is_single_unit(),
        is_custom: packed.custom().is_some(),
        is_point: unit.is_point(),
        has_decibels: unit.dimension.has_decibels(),
        is_gauge: packed.is_gauge(),
        is_everyday: packed
            .factors()
            .all(|it| it.atom.is_custom() || crate::catalog::is_everyday(it.prefix, it.atom)),
        is_listed_everyday: is_everyday_row(packed),
    }
}

/// Reads a unit of any kind.
pub fn read_any_unit(text: &str, parser: &Parser<'_>) -> Result<AnyUnit, ErrorKind> {
    parser.expecting(None).unit(text).map_err(|error| error.kind())
}

/// Parses the number that `text` starts with, in any notation. Returns the number and the rest of
/// the text.
pub fn leading_number(text: &str, mark: Option<DecimalMark>) -> Option<(Numeral, &str)> {
    number::signed(text, mark).ok()
}

/// Whether two numbers are equal. Integers are compared exactly, even if an `f64` would round them.
pub fn is_same_number(a: &Numeral, b: &Numeral) -> bool {
    let whole = |numeral| ExactCount::of_numeral(numeral)?.exact();
    a.value == b.value && whole(a) == whole(b)
}

/// The decimal mark that was set on `parser`, if any.
pub fn decimal_mark_of(parser: &Parser<'_>) -> Option<DecimalMark> {
    parser.decimal_mark
}

/// The individual units that `preferences` lists in addition to its system of units.
pub fn preferred_units<'a>(preferences: &Preferences<'a>) -> &'a [AnyUnit] {
    preferences.units
}

impl TableField for FieldInfo {
    #[inline]
    fn is_numeric(&self) -> bool {
        self.kind.is_some() || self.has(Flag::Number)
    }

    fn needs_unit(&self) -> bool {
        self.kind.is_some() && self.plain_unit().is_none()
    }

    fn allows_infinity(&self) -> bool {
        self.has(Flag::Infinite)
    }

    #[inline]
    fn decimal_mark(&self) -> Option<DecimalMark> {
        // This calls the inherent method, which is private to this crate.
        self.decimal_mark()
    }

    fn add_path(&self, error: Error) -> Error {
        TableError::in_field(self.without_secret(error), self.name)
    }

    fn converts_level(&self, unit: &AnyUnit) -> bool {
        let wanted = self.kind.map(Signature::of_kind);
        wanted.is_some_and(|wanted| LevelConversion::between(&unit.signature(), &wanted).is_some())
    }

    fn fit(&self, unit: AnyUnit) -> Result<AnyUnit, Error> {
        let Some(kind) = self.kind.filter(|_| !self.converts_level(&unit)) else { return Ok(unit) };
        // In a field of gauge pressure, a column in `bar` is relative to the atmosphere.
        let is_gauge = kind.0.base.is_gauge() && unit.is_pressure();
        Ok(AnyUnit::of_kind(
            if is_gauge { unit.to_gauge() } else { unit }.try_as_unit_of_kind(kind)?,
            kind,
        ))
    }

    fn read_unit<'t>(&self, text: &'t str, parser: &Parser<'_>) -> Result<AnyUnit, ReadError<'t>> {
        self.context(parser).unit_or_level(text)
    }

    fn read_suffix(&self, cell: &str, suffix: &str, parser: &Parser<'_>) -> Option<AnyUnit> {
        self.context(parser).unit_of_suffix(cell, suffix)
    }

    fn is_quantity(&self, text: &str, parser: &Parser<'_>) -> bool {
        self.context(parser).quantity(text, BareNumber::Refused).is_ok()
    }

    fn write_unit(&self, unit: AnyUnit) -> String {
        self.spelling_of(unit).map_or_else(|| unit.to_string(), |spelled| spelled.to_string())
    }

    fn write_quantity(&self, quantity: AnyQuantity) -> Result<String, Error> {
        let quantity = quantity.in_builtin_units()?;
        Ok(self.parser.map_or_else(|| quantity.to_string(), |_| self.text_of(quantity).to_string()))
    }
}
