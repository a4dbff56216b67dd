//! Writes a unit's symbols at compile time, so that firmware links only the ones that it uses.
//!
//! It gives what `unit.rs` gives at run time, for every unit that a constant can be. A test holds
//! the two together.

use crate::catalog::{self, ROW_COUNT, kind, units, usage};
use crate::text::read::SUPERSCRIPTS;
use crate::unit::{AnyUnit, Atom, Factor, Kind, PackedUnit, Prefix};

/// Up to `N` bytes of text that a `const fn` has written.
pub struct ConstText<const N: usize> {
    pub(in crate::text) bytes: [u8; N],
    pub(in crate::text) len: usize,
}

/// Which form of a symbol to write.
#[derive(Clone, Copy)]
enum Charset {
    Unicode,
    Ascii,
}

impl Charset {
    const fn pick(self, unicode: &'static str, ascii: &'static str) -> &'static str {
        if matches!(self, Self::Unicode) { unicode } else { ascii }
    }
}

impl ConstText<72> {
    /// The spellings of a field's unit: its symbol and its ASCII form, an empty one, and then its
    /// [other short spellings](Self::push_short_spellings). Each ends in `|`.
    ///
    /// A user's unit has none here, since it carries its own.
    pub const fn of_unit(unit: &AnyUnit) -> Self {
        let mut text = Self::EMPTY;
        if unit.packed.custom().is_none() {
            text.push_symbols(&unit.packed);
            text.push_short_spellings(unit);
        }
        text
    }
}

impl<const N: usize> ConstText<N> {
    pub(crate) const EMPTY: Self = Self { bytes: [0; N], len: 0 };

    /// The text.
    pub const fn as_str(&self) -> &str {
        as_text(self.bytes.split_at(self.len).0)
    }

    pub(in crate::text) const fn push(&mut self, text: &str) {
        let free = self.bytes.split_at_mut(self.len).1;
        free.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        self.len += text.len();
    }

    /// Adds the symbol and, if that is not ASCII, its ASCII form. Each ends in `|`.
    pub(in crate::text) const fn push_symbols(&mut self, unit: &PackedUnit) {
        if unit.factor(0).is_none() {
            return;
        }
        let start = self.len;
        self.push_unit(unit, Charset::Unicode);
        if !self.bytes.split_at(self.len).0.split_at(start).1.is_ascii() {
            self.push_unit(unit, Charset::Ascii);
        }
    }

    /// Adds an empty spelling, and then each one of at most three ASCII characters that `unit`
    /// has. The console does not read them, but takes one in another case for a slip: `kB`
    /// for a field in `kbit`, which is also spelled `kb`.
    pub(crate) const fn push_short_spellings(
        &mut self,
        AnyUnit { packed: unit, dimension, .. }: &AnyUnit,
    ) {
        self.push("|");
        // `mPa` is no everyday unit by itself. So where `MPa·s` is nearer, it is taken for a slip too.
        if dimension.is(kind::DynamicViscosity::DIMENSION) && unit.size().hi * unit.size().hi > 1e3
        {
            self.push("MPa·s|MPa*s|");
        }
        let Some(lead) = unit.factor(0) else { return };
        let is_a_quotient = matches!(
            (lead.power, unit.factor(1), unit.factor(2)),
            (1, Some(Factor { power: -1, .. }), None)
        );
        let mut row = 0;
        while row < ROW_COUNT as u16 {
            let listed = catalog::packed(Atom(row));
            if let Some(first) = listed.factor(0)
                && first.atom.0 == lead.atom.0
                && (first.prefix as u8 == lead.prefix as u8 || matches!(first.prefix, Prefix::None))
            {
                let added =
                    if matches!(first.prefix, Prefix::None) { lead.prefix } else { Prefix::None };
                if listed.prefixed(added).is_written_as(unit) {
                    self.push_short(added, Atom(row), None);
                } else if listed.is_lone() && is_a_quotient {
                    self.push_short(added, Atom(row), Some(unit));
                }
            }
            row += 1;
        }
    }

    /// Adds a row's short spellings, each with the factors that are under the line of `compound`.
    const fn push_short(&mut self, prefix: Prefix, row: Atom, compound: Option<&PackedUnit>) {
        let mut all = spellings(row);
        while let Some((spelling, rest)) = split_at_byte(all, b'|') {
            if spelling.len() <= 3 && spelling.is_ascii() {
                self.push(prefix.symbol());
                self.push(spelling);
                if let Some(compound) = compound {
                    self.push("/");
                    self.push_product(compound, -1, -1, Charset::Unicode);
                }
                self.push("|");
            }
            all = rest;
        }
    }

    const fn push_unit(&mut self, unit: &PackedUnit, charset: Charset) {
        match (unit.factor(0), abbreviation(unit)) {
            (Some(factor), _) if unit.is_lone() => self.push_name(factor, charset),
            (_, Some(abbreviation)) => self.push(abbreviation),
            _ => self.push_compound(unit, charset),
        }
        if unit.is_gauge() {
            self.push(if usage::has_plain_g(unit) { "g" } else { "(g)" });
        }
        self.push("|");
    }

    const fn push_compound(&mut self, unit: &PackedUnit, charset: Charset) {
        let (mut count, above) = (0, unit.count_above());
        while unit.factor(count).is_some() {
            count += 1;
        }
        if above == 0 && !unit.divisor().is_some() {
            return self.push_product(unit, -1, 1, charset);
        }
        if above == 0 {
            self.push("1");
        }
        self.push_product(unit, 1, 1, charset);
        if count > above {
            let needs_parentheses = count - above > 1 || above == 0;
            self.push(if needs_parentheses { "/(" } else { "/" });
            if unit.divisor().is_some() {
                self.push_number(unit.divisor().size().hi as u32, &DIGITS);
                self.push(" ");
            }
            self.push_product(unit, -1, -1, charset);
            self.push(if needs_parentheses { ")" } else { "" });
        }
    }

    /// Adds the factors whose power has the sign `side`, with each power multiplied by `sign`.
    const fn push_product(&mut self, unit: &PackedUnit, side: i8, sign: i8, charset: Charset) {
        let (mut index, mut joint) = (0, "");
        while let Some(factor) = unit.factor(index) {
            index += 1;
            if factor.power.signum() != side {
                continue;
            }
            self.push(joint);
            joint = charset.pick("·", "*");
            // Inside a compound a degree can only be a difference, so it needs no Δ.
            let scale = usage::scale_of(factor.atom);
            let atom = if let Some(scale) = scale { scale } else { factor.atom };
            self.push_name(Factor { atom, ..factor }, charset);
            self.push_power(factor.power * sign, charset);
        }
    }

    const fn push_power(&mut self, power: i8, charset: Charset) {
        if power != 1 {
            self.push(if power < 0 { charset.pick("⁻", "^-") } else { charset.pick("", "^") });
            let digits = if matches!(charset, Charset::Ascii) { &DIGITS } else { &SUPERSCRIPTS };
            self.push_number(power.unsigned_abs() as u32, digits);
        }
    }

    const fn push_number(&mut self, number: u32, digits: &[char; 10]) {
        if number >= 10 {
            self.push_number(number / 10, digits);
        }
        self.push(digits[number as usize % 10].encode_utf8(&mut [0; 4]));
    }

    const fn push_name(&mut self, Factor { atom, prefix, .. }: Factor, charset: Charset) {
        // Of all the constants' symbols, only `ML` and `kt` do not read back.
        match prefix {
            Prefix::Mega if atom.0 == usage::atom(units::LITERS).0 => {
                return self.push("megaliter");
            }
            Prefix::Kilo if atom.0 == usage::atom(units::TONNES).0 => {
                return self.push("kilotonne");
            }
            _ => {}
        }
        self.push(if matches!(prefix, Prefix::Micro) {
            charset.pick("µ", "u")
        } else {
            prefix.symbol()
        });
        self.push(charset.pick(first_spelling(atom), ascii_spelling(atom)));
    }
}

const DIGITS: [char; 10] = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9'];

pub(in crate::text) const fn as_text(bytes: &[u8]) -> &str {
    match str::from_utf8(bytes) {
        Ok(text) => text,
        Err(_) => panic!("only whole characters were written"),
    }
}

const fn abbreviation(unit: &PackedUnit) -> Option<&'static str> {
    let mut rest = usage::ABBREVIATED.as_slice();
    while let [(compound, abbreviation), later @ ..] = rest {
        if compound.is_written_as(unit) {
            return Some(abbreviation);
        }
        rest = later;
    }
    None
}

/// The spellings of a row that always mean it, each ending in `|`.
const fn spellings(atom: Atom) -> &'static str {
    let spellings = catalog::spellings(atom);
    spellings.all.split_at(spellings.second as usize).0
}

/// A row's first spelling, which for a named unit is its symbol. A compound may have none.
pub(in crate::text) const fn first_spelling(atom: Atom) -> &'static str {
    if let Some((first, _)) = split_at_byte(spellings(atom), b'|') { first } else { "" }
}

/// A named unit's symbol if that is ASCII, and otherwise its shortest spelling that is.
const fn ascii_spelling(atom: Atom) -> &'static str {
    let (mut best, mut rest) = (first_spelling(atom), spellings(atom));
    if best.is_ascii() {
        return best;
    }
    while let Some((spelling, later)) = split_at_byte(rest, b'|') {
        if spelling.is_ascii() && (!best.is_ascii() || spelling.len() < best.len()) {
            best = spelling;
        }
        rest = later;
    }
    best
}

/// [`str::split_once`] for an ASCII `separator`, as a `const fn` and in far less code.
pub(crate) const fn split_at_byte(text: &str, separator: u8) -> Option<(&str, &str)> {
    let mut at = 0;
    while at < text.len() && text.as_bytes()[at] != separator {
        at += 1;
    }
    match (text.split_at_checked(at), text.split_at_checked(at + 1)) {
        (Some((before, _)), Some((_, after))) => Some((before, after)),
        _ => None,
    }
}
