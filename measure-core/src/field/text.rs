//! Writes a quantity as text that its field reads back, for serde, settings files and tables.
//!
//! A field's `parser` can change the decimal mark or the meaning of a symbol. For example, a parser
//! for imperial volumes needs US gallons to be written as `US gal`.

use core::fmt::{self, Display, Write};

use super::FieldInfo;
use crate::catalog::units;
use crate::quantity::AnyQuantity;
use crate::text::{Buffer, DecimalMark, Parser};
use crate::unit::AnyUnit;

/// A unit that displays in a chosen style: as `gal`, by its name, or as `US gal`.
#[derive(Clone, Copy)]
pub(crate) struct SpelledUnit(AnyUnit, SpellingStyle);

#[derive(Clone, Copy)]
enum SpellingStyle {
    Symbol,
    Name,
    /// The symbol with `US` in front, for a US volume when the parser assumes imperial volumes.
    UsSymbol,
}

impl Display for SpelledUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self(unit, SpellingStyle::Symbol) => write!(f, "{unit}"),
            Self(unit, SpellingStyle::Name) => write!(f, "{unit:#}"),
            Self(unit, SpellingStyle::UsSymbol) => write!(f, "US {unit}"),
        }
    }
}

/// Displays a quantity as text that its field reads back. [`FieldInfo::text_of`] makes it.
pub(crate) struct FieldText<'a> {
    pub number: f64,
    pub unit: SpelledUnit,
    info: &'a FieldInfo,
}

impl Display for FieldText<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // The unit `ONE` has no symbol, so this prints only the number, as a quantity prints it.
        let digits = AnyQuantity::new(self.number, units::ONE.to_any());
        write!(f, "{}", WithDecimalMark(format_args!("{digits:?}"), self.info))?;
        match self.unit {
            // A unit with no factors is a plain ratio, and has no symbol. It needs `(1)`, or the
            // number would be read in the unit of the field's `bare` attribute.
            SpelledUnit(unit, _) if unit.packed.factor(0).is_none() => f.write_str(" (1)"),
            unit => write!(f, " {unit}"),
        }
    }
}

/// Displays a `T` with each `.` replaced by the decimal mark of the field's `parser`.
pub(crate) struct WithDecimalMark<'a, T>(pub T, pub &'a FieldInfo);

impl<T: Display> Display for WithDecimalMark<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        struct MarkReplacer<'a> {
            out: &'a mut dyn Write,
            mark: char,
        }

        impl Write for MarkReplacer<'_> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                text.chars()
                    .try_for_each(|c| self.out.write_char(if c == '.' { self.mark } else { c }))
            }
        }

        let Self(value, info) = self;
        let mark = info.decimal_mark().unwrap_or(DecimalMark::Point);
        write!(MarkReplacer { out: f, mark: mark.char() }, "{value}")
    }
}

impl FieldInfo {
    /// The decimal mark of the field's `parser`.
    #[inline]
    pub(crate) fn decimal_mark(&self) -> Option<DecimalMark> {
        self.parser?.decimal_mark
    }

    /// The first spelling of `unit` that this field reads back as the same unit, if there is one.
    pub(crate) fn spelling_of(&self, unit: AnyUnit) -> Option<SpelledUnit> {
        let reads_back = |spelled: &SpelledUnit| {
            let mut text = Buffer::<128>::new();
            let is_same = |read: AnyUnit| read.packed.ratio(&unit.packed) == 1.0;
            write!(text, "{spelled}").is_ok()
                && self.context(const { &Parser::new() }).unit(text.as_str()).is_ok_and(is_same)
        };
        let spellings = [SpellingStyle::Symbol, SpellingStyle::Name, SpellingStyle::UsSymbol];
        spellings.into_iter().map(|spelling| SpelledUnit(unit, spelling)).find(reads_back)
    }

    /// The text of `quantity`. If this field would read no spelling of the quantity's unit back
    /// correctly, the quantity is converted to the base unit of its kind.
    pub(crate) fn text_of(&self, quantity: AnyQuantity) -> FieldText<'_> {
        let (number, unit) = match self.spelling_of(quantity.unit) {
            Some(unit) => (quantity.number, unit),
            None => {
                let in_base_unit =
                    self.kind.and_then(|kind| quantity.try_to(kind.base_unit()).ok());
                let AnyQuantity { number, unit } = in_base_unit.unwrap_or(quantity);
                (number, SpelledUnit(unit, SpellingStyle::Symbol))
            }
        };
        FieldText { number, unit, info: self }
    }
}
