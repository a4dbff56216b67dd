//! Reads and writes the numbers and units of one field for the console, such as `410 F`. The codecs
//! call this through `storage/minimal.rs`.
//!
//! The console's *minimal* reader takes one plain decimal number and one unit symbol. It must never
//! disagree with the *full* reader, which `set_by_name` uses, so it refuses any symbol that the
//! full reader might refuse or interpret differently.
//!
//! It knows the field's own unit, the user-defined units of the field's `parser`, and the
//! *everyday* units of the field's kind: those that the catalogue marks as commonly typed.

use core::fmt::{self, Write};

use super::{FieldInfo, Flag};
use crate::catalog::{kind, units};
use crate::convert::Converter;
use crate::error::{Error, error};
use crate::quantity::{Exact, Primitive};
use crate::text::minimal::{
    ONE_IN_BRACKETS, PlainNumber, SymbolTable, not_a_number, read_number, split_at_byte,
};
use crate::text::number::Numeral;
use crate::text::{DecimalMark, MAX_TEXT};
use crate::unit::{AnyUnit, Kind, PackedUnit};

/// What the console knows of a field's innermost type, such as the `f32` of an `Option<f32>`, if
/// that is a number or a quantity.
pub struct NumberType {
    /// The name of the type for messages, such as `f32`. It is `""` for a quantity type other than
    /// `Duration`.
    pub(crate) name: &'static str,
    /// The symbols of the everyday units of the field's kind. Empty if the field has no unit.
    pub(crate) symbols: SymbolTable,
    /// Returns the conversion between two units of the field's kind.
    pub(crate) converter: fn(&PackedUnit, &PackedUnit) -> Converter,
}

/// Reads and writes the numbers of one field.
#[derive(Clone, Copy)]
pub(crate) struct MinimalText {
    pub info: &'static FieldInfo,
    pub number_type: &'static NumberType,
}

impl NumberType {
    /// Converts `number` between two units, and also returns the converter. Never inlined, since
    /// the code is large on a processor with no `f64` hardware.
    #[inline(never)]
    pub(crate) fn convert(
        &self,
        number: f64,
        from: &PackedUnit,
        to: &PackedUnit,
    ) -> (f64, Converter) {
        let converter = (self.converter)(from, to);
        (converter.convert(number), converter)
    }
}

impl MinimalText {
    /// Reads text that is a number with no unit.
    pub fn number(self, text: &str) -> Result<Numeral, Error> {
        match self.leading_number(text)? {
            (numeral, "") => Ok(numeral),
            _ => Err(not_a_number(self.decimal_mark())),
        }
    }

    /// Reads a number and its unit.
    pub fn quantity(self, text: &str) -> Result<(Numeral, &'static PackedUnit), Error> {
        let (numeral, word) = self.leading_number(text)?;
        let unit_of_infinity =
            || self.info.bare.or(self.info.unit).map(|unit| &unit.packed).or(self.base_unit());
        let unit = match (self.find_unit(word), word.as_bytes()) {
            // Infinity is the same in every unit, so it needs no unit.
            (_, []) if numeral.value.is_infinite() => unit_of_infinity(),
            // More of a number follows, as in `1 000 m`, in a notation that this reader lacks.
            (None, [b'0'..=b'9' | b'.' | b',', ..]) => {
                return Err(not_a_number(self.decimal_mark()));
            }
            (None, []) => return Err(error!(MissingUnit, "the number needs a unit")),
            (unit, _) => unit,
        };
        Ok((numeral, unit.ok_or_else(|| error!(UnknownUnit, "the field does not take this unit"))?))
    }

    /// Reads the number at the start of `text`, and returns it with the rest of the text.
    fn leading_number(self, text: &str) -> Result<(Numeral, &str), Error> {
        if text.len() > MAX_TEXT {
            return Err(error!(TooLarge, "the text is too long for a number"));
        }
        let text = trim_spaces(text);
        let (numeral, rest) =
            read_number(text, self.decimal_mark(), self.info.has(Flag::Infinite))?;
        Ok((numeral, trim_spaces(rest)))
    }

    fn decimal_mark(self) -> DecimalMark {
        self.info.parser.and_then(|parser| parser.decimal_mark).unwrap_or(DecimalMark::Point)
    }

    fn base_unit(self) -> Option<&'static PackedUnit> {
        self.info.kind.map(|kind| &kind.0.base)
    }

    /// The unit that `word` spells. An empty `word` gives the unit of a plain number, if the field
    /// accepts one.
    ///
    /// Returns `None` wherever the full reader might refuse the word or interpret it differently.
    fn find_unit(self, word: &str) -> Option<&'static PackedUnit> {
        if word.is_empty() {
            const ONE: &PackedUnit = &units::ONE.packed;
            const RATIO: u64 = <kind::Ratio as Kind>::INFO.id;
            // A field of the type `Ratio` reads 0.45 as 45 %.
            let is_ratio = self.info.unit.is_none() && self.info.kind?.0.id == RATIO;
            return self.info.plain_unit().map(|unit| &unit.packed).or(is_ratio.then_some(ONE));
        }
        // The first spelling that equals `word` wins, unless an earlier one has cast doubt on the
        // word.
        let (mut found, mut is_doubtful) = (None, false);
        self.for_each_spelling(&mut |MinimalSpelling { unit, text, source, .. }| {
            if found.is_none()
                && !is_doubtful
                && text == word
                && source < SpellingSource::FieldAlias
            {
                found = Some(unit);
            }
            is_doubtful |= match source {
                // The full reader prefers a user-defined unit, even inside a compound like `m/s`.
                SpellingSource::User | SpellingSource::OtherKind => has_word(word, text),
                // For a field in `mW`, `MW` is more likely a typo than a billion times as much.
                SpellingSource::Field | SpellingSource::FieldAlias => {
                    text != word && text.eq_ignore_ascii_case(word)
                }
                SpellingSource::Catalogue => false,
            };
        });
        found
    }

    /// Calls `each` with every spelling that affects how this field reads a unit, in order of
    /// precedence: user-defined units, then the field's own unit, then the everyday units.
    #[inline(never)]
    fn for_each_spelling(self, each: &mut dyn FnMut(MinimalSpelling)) {
        let parser_units = self.info.parser.map_or(&[][..], |parser| parser.units);
        for units in [parser_units, self.info.unit.map_or(&[], core::slice::from_ref)] {
            for AnyUnit { packed: unit, kind, .. } in units {
                let source = if *kind == self.info.kind {
                    SpellingSource::User
                } else {
                    SpellingSource::OtherKind
                };
                let custom = unit.custom().filter(|_| unit.is_single_unit());
                for (index, text) in
                    custom.map_or(&[][..], |custom| custom.spellings).iter().enumerate()
                {
                    each(MinimalSpelling { unit, text, is_symbol: index == 0, source });
                }
            }
        }
        if let Some(AnyUnit { packed: unit, .. }) = self.info.unit {
            let aliases = split_spellings(unit, self.info.symbols, SpellingSource::Field, each);
            split_spellings(unit, aliases, SpellingSource::FieldAlias, each);
        }
        let SymbolTable { units, mut spellings } = self.number_type.symbols;
        for unit in units {
            spellings = split_spellings(unit, spellings, SpellingSource::Catalogue, each);
        }
    }

    /// Calls `each` once for every unit that the field reads, with that unit's symbol.
    pub fn for_each_symbol(self, each: &mut dyn FnMut(&'static PackedUnit, &'static str)) {
        self.for_each_spelling(&mut |MinimalSpelling { unit, text, is_symbol, source }| {
            if is_symbol
                && source < SpellingSource::FieldAlias
                && self.find_unit(text).is_some_and(|read| core::ptr::eq(read, unit))
            {
                each(unit, text);
            }
        });
    }

    /// A symbol that the field reads as `unit`, or `None` if there is none. It is `""` if the unit
    /// is written as a plain number.
    pub fn symbol_of(self, unit: &PackedUnit) -> Option<&'static str> {
        let mut found = None;
        self.for_each_symbol(&mut |other, symbol| {
            if found.is_none() && is_same_unit(unit, other) {
                found = Some(symbol);
            }
        });
        // `(1)`, the symbol of a plain ratio, is needed only if a plain number means something
        // else.
        let is_plain = self.find_unit("").is_some_and(|plain| is_same_unit(unit, plain));
        if is_plain && matches!(found, None | Some(ONE_IN_BRACKETS)) { Some("") } else { found }
    }

    /// Writes a value of the field's own type, and then the field's unit if it has one.
    pub fn write_stored<T: Primitive>(self, out: &mut dyn Write, stored: T) -> Result<(), Error> {
        let number = match stored.to_exact() {
            Some(whole) => MinimalNumber::Exact(whole, 0),
            None => MinimalNumber::Float(stored.as_f64(), |number| T::from_f64(number).as_f64()),
        };
        self.write(out, number, self.info.unit.map(|unit| &unit.packed))
    }

    /// Writes `number` and the symbol of `unit`, as text that the field reads back.
    pub fn write(
        self,
        out: &mut dyn Write,
        mut number: MinimalNumber,
        unit: Option<&PackedUnit>,
    ) -> Result<(), Error> {
        let mut symbol = unit.map_or(Some(""), |unit| self.symbol_of(unit));
        // A quantity field may hold a unit that the console has no symbol for. The value is then
        // written in the base unit.
        if let (None, None, MinimalNumber::Float(float, _), Some(unit), Some(base)) =
            (symbol, self.info.unit, &mut number, unit, self.base_unit())
        {
            (*float, symbol) =
                (self.number_type.convert(*float, unit, base).0, self.symbol_of(base));
        }
        let symbol =
            symbol.ok_or_else(|| error!(Unsupported, "the field's `parser` redefines its unit"))?;
        let space = if matches!(symbol, "" | "°") { "" } else { " " };
        let written =
            number.write(out, self.decimal_mark()).and_then(|()| write!(out, "{space}{symbol}"));
        written.map_err(write_failed)
    }
}

/// A number that the console writes.
#[derive(Clone, Copy)]
pub(crate) enum MinimalNumber {
    /// A float, and a function that rounds an `f64` to the float's own type, such as `f32`.
    Float(f64, fn(f64) -> f64),
    /// An integer and an exponent, which stand for `integer × 10^exponent`.
    Exact(Exact, i32),
}

impl MinimalNumber {
    pub fn of_f64(number: f64) -> Self {
        Self::Float(number, core::convert::identity)
    }

    fn write(self, out: &mut dyn Write, mark: DecimalMark) -> fmt::Result {
        let (number, round_to_type) = match self {
            Self::Exact(whole, exponent) => {
                return PlainNumber::of_integer(whole, exponent).write(out, mark);
            }
            Self::Float(number, round_to_type) => (number, round_to_type),
        };
        match number {
            _ if number.is_finite() => {
                PlainNumber::of_float(number, round_to_type).write(out, mark)
            }
            _ if number.is_nan() => out.write_str("NaN"),
            _ => out.write_str(if number.is_sign_negative() { "-inf" } else { "inf" }),
        }
    }
}

/// The error for a `fmt::Write` that has failed.
pub(crate) fn write_failed(_: fmt::Error) -> Error {
    error!(Io, "the answer could not be written")
}

/// One way to write a unit.
struct MinimalSpelling {
    unit: &'static PackedUnit,
    text: &'static str,
    /// Whether this is the unit's first spelling, which is the one that the console writes.
    is_symbol: bool,
    source: SpellingSource,
}

/// Where a spelling comes from.
///
/// The order matters: the console reads spellings from the first three sources. The last two only
/// tell it which words to refuse.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum SpellingSource {
    /// A user-defined unit of the field's kind.
    User,
    /// The symbol of the field's `unit`, or its ASCII form.
    Field,
    /// An everyday unit of the field's kind.
    Catalogue,
    /// A short spelling of the field's `unit` other than its symbol. A field in `kbit` has `kb`,
    /// and so refuses `kB` as a likely typo.
    FieldAlias,
    /// A user-defined unit of another kind, which the field's `parser` knows.
    OtherKind,
}

/// Calls `each` with the spellings at the start of `all`, which are those of `unit`, and returns
/// the rest of `all`.
///
/// Each spelling ends in `|`, and an empty spelling ends the unit, as in `°C|degC||K||`.
#[inline(never)]
fn split_spellings(
    unit: &'static PackedUnit,
    mut all: &'static str,
    source: SpellingSource,
    each: &mut dyn FnMut(MinimalSpelling),
) -> &'static str {
    let mut is_symbol = true;
    while let Some((text, rest)) = split_at_byte(all, b'|') {
        all = rest;
        if text.is_empty() {
            break;
        }
        each(MinimalSpelling { unit, text, is_symbol: core::mem::take(&mut is_symbol), source });
    }
    all
}

#[inline(never)]
fn is_same_unit(unit: &PackedUnit, other: &PackedUnit) -> bool {
    unit.is_written_as(other) && unit.identity() == other.identity()
}

/// Whether `word` is in `text` with no letter before or after it.
fn has_word(text: &str, word: &str) -> bool {
    let is_letter = |at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_alphabetic);
    (0..text.len()).any(|at| {
        let end = at + word.len();
        text.as_bytes().get(at..end) == Some(word.as_bytes())
            && !is_letter(at.wrapping_sub(1))
            && !is_letter(end)
    })
}

/// `text` without the ASCII white space around it.
#[inline(never)]
pub(crate) fn trim_spaces(text: &str) -> &str {
    text.trim_ascii()
}
