//! The text of one field's numbers, as the console reads and writes it.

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

/// What the console knows of a field's innermost type, if that is a number or a quantity.
pub struct NumberType {
    /// The type's name, or `""` if it holds any quantity.
    pub(crate) name: &'static str,
    /// The everyday units of its kind. It is empty if the type has no unit.
    pub(crate) symbols: SymbolTable,
    /// Gives the conversion between two units of its kind.
    pub(crate) converter: fn(&PackedUnit, &PackedUnit) -> Converter,
}

/// Reads and writes the numbers of one field.
#[derive(Clone, Copy)]
pub(crate) struct MinimalText {
    pub info: &'static FieldInfo,
    pub number_type: &'static NumberType,
}

impl NumberType {
    /// Converts a number. It is not inlined, since it is large on a processor that has no `f64`.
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
    /// Reads a number, and nothing else.
    pub fn number(self, text: &str) -> Result<Numeral, Error> {
        match self.leading_number(text)? {
            (numeral, "") => Ok(numeral),
            _ => Err(not_a_number(self.mark())),
        }
    }

    /// Reads a number and its unit.
    pub fn quantity(self, text: &str) -> Result<(Numeral, &'static PackedUnit), Error> {
        let (numeral, word) = self.leading_number(text)?;
        let of_infinity =
            || self.info.bare.or(self.info.unit).map(|unit| &unit.packed).or(self.base());
        let unit = match (self.unit_spelled(word), word.as_bytes()) {
            // An infinity is one in any unit, so it needs none.
            (_, []) if numeral.value.is_infinite() => of_infinity(),
            (None, [b'0'..=b'9' | b'.' | b',', ..]) => return Err(not_a_number(self.mark())),
            (None, []) => return Err(error!(MissingUnit, "the number needs a unit")),
            (unit, _) => unit,
        };
        Ok((numeral, unit.ok_or_else(|| error!(UnknownUnit, "the field does not take this unit"))?))
    }

    fn leading_number(self, text: &str) -> Result<(Numeral, &str), Error> {
        if text.len() > MAX_TEXT {
            return Err(error!(TooLarge, "the text is too long for a number"));
        }
        let text = trim_spaces(text);
        let (numeral, rest) = read_number(text, self.mark(), self.info.has(Flag::Infinite))?;
        Ok((numeral, trim_spaces(rest)))
    }

    fn mark(self) -> DecimalMark {
        self.info.parser.and_then(|parser| parser.decimal_mark).unwrap_or(DecimalMark::Point)
    }

    fn base(self) -> Option<&'static PackedUnit> {
        self.info.kind.map(|kind| &kind.0.base)
    }

    /// The unit that `word` stands for, which may be empty. It is `None` wherever the full reader
    /// might refuse the word, or read it otherwise.
    fn unit_spelled(self, word: &str) -> Option<&'static PackedUnit> {
        if word.is_empty() {
            const ONE: &PackedUnit = &units::ONE.packed;
            const RATIO: u64 = <kind::Ratio as Kind>::INFO.id;
            let is_ratio = self.info.unit.is_none() && self.info.kind?.0.id == RATIO;
            return self.info.plain_unit().map(|unit| &unit.packed).or(is_ratio.then_some(ONE));
        }
        let (mut found, mut is_doubtful) = (None, false);
        self.for_each_spelling(&mut |MinimalSpelling { unit, text, origin, .. }| {
            if found.is_none() && !is_doubtful && text == word && origin < SpellingSource::Unread {
                found = Some(unit);
            }
            is_doubtful |= match origin {
                // A user's unit comes first, even as one factor of a compound.
                SpellingSource::User | SpellingSource::OtherKind => has_word(word, text),
                // For a field in `mW`, `MW` is more likely a slip than a billion times as much.
                SpellingSource::Field | SpellingSource::Unread => {
                    text != word && text.eq_ignore_ascii_case(word)
                }
                SpellingSource::Catalogue => false,
            };
        });
        found
    }

    /// Gives `each` every spelling that bears on the field. The earlier of two takes precedence.
    #[inline(never)]
    fn for_each_spelling(self, each: &mut dyn FnMut(MinimalSpelling)) {
        let of_parser = self.info.parser.map_or(&[][..], |parser| parser.units);
        for units in [of_parser, self.info.unit.map_or(&[], core::slice::from_ref)] {
            for AnyUnit { packed: unit, kind, .. } in units {
                let origin = if *kind == self.info.kind {
                    SpellingSource::User
                } else {
                    SpellingSource::OtherKind
                };
                let custom = unit.custom().filter(|_| unit.is_lone());
                for (index, text) in
                    custom.map_or(&[][..], |custom| custom.spellings).iter().enumerate()
                {
                    each(MinimalSpelling { unit, text, is_symbol: index == 0, origin });
                }
            }
        }
        if let Some(own) = self.info.unit {
            let short =
                split_spellings(&own.packed, self.info.symbols, SpellingSource::Field, each);
            split_spellings(&own.packed, short, SpellingSource::Unread, each);
        }
        let SymbolTable { units, mut spellings } = self.number_type.symbols;
        for unit in units {
            spellings = split_spellings(unit, spellings, SpellingSource::Catalogue, each);
        }
    }

    /// Gives `each` the symbol of every unit that the field reads, once.
    pub fn for_each_symbol(self, each: &mut dyn FnMut(&'static PackedUnit, &'static str)) {
        self.for_each_spelling(&mut |MinimalSpelling { unit, text, is_symbol, origin }| {
            if is_symbol
                && origin < SpellingSource::Unread
                && self.unit_spelled(text).is_some_and(|read| core::ptr::eq(read, unit))
            {
                each(unit, text);
            }
        });
    }

    /// A symbol, perhaps empty, that the field reads as `unit`.
    pub fn symbol_of(self, unit: &PackedUnit) -> Option<&'static str> {
        let mut found = None;
        self.for_each_symbol(&mut |other, symbol| {
            if found.is_none() && is_same(unit, other) {
                found = Some(symbol);
            }
        });
        let is_plain = self.unit_spelled("").is_some_and(|plain| is_same(unit, plain));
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

    /// Writes a number of `unit`, so that the field reads it back.
    pub fn write(
        self,
        out: &mut dyn Write,
        mut number: MinimalNumber,
        unit: Option<&PackedUnit>,
    ) -> Result<(), Error> {
        let mut symbol = unit.map_or(Some(""), |unit| self.symbol_of(unit));
        // A field that keeps any unit may hold one that the console has no symbol for.
        if let (None, None, MinimalNumber::Float(float, _), Some(unit), Some(base)) =
            (symbol, self.info.unit, &mut number, unit, self.base())
        {
            (*float, symbol) =
                (self.number_type.convert(*float, unit, base).0, self.symbol_of(base));
        }
        let symbol =
            symbol.ok_or_else(|| error!(Unsupported, "the field's `parser` redefines its unit"))?;
        let space = if matches!(symbol, "" | "°") { "" } else { " " };
        let written = number.write(out, self.mark()).and_then(|()| write!(out, "{space}{symbol}"));
        written.map_err(unwritten)
    }
}

/// A number that the console writes.
#[derive(Clone, Copy)]
pub(crate) enum MinimalNumber {
    /// A float of any width, and the function that rounds to that width.
    Float(f64, fn(f64) -> f64),
    /// An integer, and the power of ten that it counts.
    Exact(Exact, i32),
}

impl MinimalNumber {
    pub fn of_f64(number: f64) -> Self {
        Self::Float(number, core::convert::identity)
    }

    fn write(self, out: &mut dyn Write, mark: DecimalMark) -> fmt::Result {
        let (number, narrow) = match self {
            Self::Exact(whole, exponent) => {
                return PlainNumber::of_integer(whole, exponent).write(out, mark);
            }
            Self::Float(number, narrow) => (number, narrow),
        };
        match number {
            _ if number.is_finite() => PlainNumber::of_float(number, narrow).write(out, mark),
            _ if number.is_nan() => out.write_str("NaN"),
            _ => out.write_str(if number.is_sign_negative() { "-inf" } else { "inf" }),
        }
    }
}

/// The error for a `fmt::Write` that has failed.
pub(crate) fn unwritten(_: fmt::Error) -> Error {
    error!(Io, "the answer could not be written")
}

/// One way to write a unit.
struct MinimalSpelling {
    unit: &'static PackedUnit,
    text: &'static str,
    /// Whether it is the unit's first, which the console writes.
    is_symbol: bool,
    origin: SpellingSource,
}

/// Where a spelling comes from. The console reads the first three.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum SpellingSource {
    /// A unit of the field's kind that a user has defined.
    User,
    /// The symbol of the field's `unit`, or its ASCII form.
    Field,
    /// The table of the field's kind.
    Catalogue,
    /// Another spelling of the field's `unit`.
    Unread,
    /// A user's unit of another kind, which the field's `parser` has.
    OtherKind,
}

/// Gives `each` the spellings in `all`, which each end in `|`, up to an empty one. Returns the rest.
#[inline(never)]
fn split_spellings(
    unit: &'static PackedUnit,
    mut all: &'static str,
    origin: SpellingSource,
    each: &mut dyn FnMut(MinimalSpelling),
) -> &'static str {
    let mut is_symbol = true;
    while let Some((text, rest)) = split_at_byte(all, b'|') {
        all = rest;
        if text.is_empty() {
            break;
        }
        each(MinimalSpelling { unit, text, is_symbol: core::mem::take(&mut is_symbol), origin });
    }
    all
}

#[inline(never)]
fn is_same(unit: &PackedUnit, other: &PackedUnit) -> bool {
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
