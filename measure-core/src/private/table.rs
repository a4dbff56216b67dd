//! What measure-table needs beyond the public API.

use alloc::string::{String, ToString};

use crate::algebra::LevelConversion;
pub use crate::by_name::{FieldOf, FieldSource};
pub use crate::error::{Quoted, TableError};
use crate::field::Flag;
pub use crate::storage::{Codec, Input, Shown};
pub use crate::text::number::{Numeral, plain as plain_number};
use crate::text::{Bare, Count, ReadError, is_everyday_row, number};
pub use crate::text::{ColumnUnit, Float, MAX_TEXT, narrow};
pub use crate::unit::Dimension;
use crate::unit::Signature;
pub use crate::write::order::{validate_absent, validate_input, validate_number};
pub use crate::write::{Spec, Stored};
use crate::{AnyQuantity, AnyUnit, DecimalMark, Error, ErrorKind, FieldInfo, Parser, Preferences};

/// How a field reads and writes text.
pub trait TableField {
    /// Whether its innermost type is a number or a quantity.
    fn is_numeric(&self) -> bool;
    /// Whether it refuses a number that has no unit.
    fn needs_unit(&self) -> bool;
    /// Whether it is marked `infinite`.
    fn allows_infinity(&self) -> bool;
    /// The decimal mark of its own `parser`.
    fn decimal_mark(&self) -> Option<DecimalMark>;
    /// Names this field in `error`, and takes the value out of the message if it is secret.
    fn add_path(&self, error: Error) -> Error;
    /// Whether `unit` is a level, such as dBm, and this field a plain quantity, or the reverse.
    fn converts_level(&self, unit: &AnyUnit) -> bool;
    /// `unit` as one of this field's kind, which needs no further check for each cell.
    fn fit(&self, unit: AnyUnit) -> Result<AnyUnit, Error>;
    /// Reads a unit. The error is cheap until it is turned into an [`Error`].
    fn read_unit<'t>(&self, text: &'t str, parser: &Parser<'_>) -> Result<AnyUnit, ReadError<'t>>;
    /// The unit of `cell`, if it is one number and then `suffix`, which is one unit.
    fn read_suffix(&self, cell: &str, suffix: &str, parser: &Parser<'_>) -> Option<AnyUnit>;
    /// Whether `text` is a quantity of this field's kind, with its unit.
    fn is_quantity(&self, text: &str, parser: &Parser<'_>) -> bool;
    /// Writes a unit so that this field reads it back.
    fn write_unit(&self, unit: AnyUnit) -> String;
    /// Writes a quantity so that this field reads it back.
    fn write_quantity(&self, quantity: AnyQuantity) -> Result<String, Error>;
}

/// What is known of a unit.
pub struct UnitFacts {
    /// Its dimension.
    pub dimension: Dimension,
    /// Whether it is the unit of a pure number, which has no symbol.
    pub is_one: bool,
    /// Whether it is one named unit, and no product or quotient.
    pub is_lone: bool,
    /// Whether a user has defined it, or one of its factors.
    pub is_custom: bool,
    /// Whether it counts from a zero of its own, as a temperature or a level does.
    pub is_point: bool,
    /// Whether it has decibels in it.
    pub has_decibels: bool,
    /// Whether it is of a gauge pressure.
    pub is_gauge: bool,
    /// Whether people commonly write each of its factors.
    pub is_everyday: bool,
    /// Whether the catalogue lists it as a whole, as it does `km/h`, and people commonly write it.
    pub is_listed_everyday: bool,
}

/// The facts about `unit`.
pub fn facts(unit: &AnyUnit) -> UnitFacts {
    let packed = &unit.packed;
    UnitFacts {
        dimension: unit.dimension,
        is_one: packed.factor(0).is_none(),
        is_lone: packed.is_lone(),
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
    parser.expecting(None).unit(text).map_err(|fault| fault.kind())
}

/// Reads the number that `text` starts with, in any notation, and returns the text after it.
pub fn leading_number(text: &str, mark: Option<DecimalMark>) -> Option<(Numeral, &str)> {
    number::signed(text, mark).ok()
}

/// Whether two numbers are equal, even if they are integers that an `f64` would round.
pub fn is_same_number(a: &Numeral, b: &Numeral) -> bool {
    let whole = |numeral| Count::of_numeral(numeral)?.exact();
    a.value == b.value && whole(a) == whole(b)
}

/// The decimal mark that `parser` names.
pub fn mark_of(parser: &Parser<'_>) -> Option<DecimalMark> {
    parser.decimal_mark
}

/// The units that `preferences` has beside its system.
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
        let is_gauge = kind.0.base.is_gauge() && unit.is_pressure();
        Ok(AnyUnit::of_kind(if is_gauge { unit.to_gauge() } else { unit }.try_fit(kind)?, kind))
    }

    fn read_unit<'t>(&self, text: &'t str, parser: &Parser<'_>) -> Result<AnyUnit, ReadError<'t>> {
        self.context(parser).unit_or_level(text)
    }

    fn read_suffix(&self, cell: &str, suffix: &str, parser: &Parser<'_>) -> Option<AnyUnit> {
        self.context(parser).unit_of_suffix(cell, suffix)
    }

    fn is_quantity(&self, text: &str, parser: &Parser<'_>) -> bool {
        self.context(parser).quantity(text, Bare::Refused).is_ok()
    }

    fn write_unit(&self, unit: AnyUnit) -> String {
        self.spelling_of(unit).map_or_else(|| unit.to_string(), |spelled| spelled.to_string())
    }

    fn write_quantity(&self, quantity: AnyQuantity) -> Result<String, Error> {
        let quantity = quantity.in_listed_units()?;
        Ok(self.parser.map_or_else(|| quantity.to_string(), |_| self.text_of(quantity).to_string()))
    }
}
