//! Formats the symbols of a unit at compile time, so that firmware links only the symbols that it
//! uses instead of the whole catalogue.
//!
//! For every unit constant, the output is the same as that of [`unit`](super::unit) at run time. A
//! test checks this.
//!
//! A *row* is one unit of the catalogue, and an [`Atom`] is its index.

use crate::catalog::{self, ROW_COUNT, kind, units, usage};
use crate::text::read::SUPERSCRIPTS;
use crate::unit::{AnyUnit, Atom, Factor, Kind, PackedUnit, Prefix};

/// A string of up to `N` bytes that can be built in a `const fn`.
pub struct ConstText<const N: usize> {
    pub(in crate::text) bytes: [u8; N],
    pub(in crate::text) len: usize,
}

/// Whether to write a symbol with Unicode characters (`µm²`) or in ASCII (`um^2`).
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
    /// Lists the spellings of a field's unit, each followed by `|`: its symbol, its ASCII form if
    /// that differs, an empty spelling as a divider, and the short spellings from
    /// `push_short_spellings`. For micrometers, the list starts with `µm|um||`.
    ///
    /// The list is empty for a custom unit, which carries its own spellings.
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

    /// Returns the text that has been written.
    pub const fn as_str(&self) -> &str {
        as_text(self.bytes.split_at(self.len).0)
    }

    pub(in crate::text) const fn push(&mut self, text: &str) {
        let free = self.bytes.split_at_mut(self.len).1;
        free.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        self.len += text.len();
    }

    /// Appends the symbol of `unit` and, if that is not ASCII, its ASCII form. Each is followed by
    /// `|`.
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

    /// Appends an empty spelling as a divider, and then each spelling of `unit` that has at most
    /// three ASCII characters, not counting a prefix or a denominator.
    ///
    /// The console does not accept these spellings, but uses them to detect typos. For a field in
    /// `kbit`, which is also spelled `kb`, it refuses `kB`.
    pub(crate) const fn push_short_spellings(
        &mut self,
        AnyUnit { packed: unit, dimension, .. }: &AnyUnit,
    ) {
        self.push("|");
        // The full parser takes `mPa·s` for a typo in a field whose unit is closer to `MPa·s`,
        // because `mPa` alone is not commonly typed. List `MPa·s` so that the console agrees. A
        // size is closer to 10⁶ than to 10⁻³, as a ratio, if its square is above 10³.
        if dimension.is(kind::DynamicViscosity::DIMENSION)
            && unit.size().to_f64() * unit.size().to_f64() > 1e3
        {
            self.push("MPa·s|MPa*s|");
        }
        let Some(leading) = unit.factor(0) else { return };
        let is_a_quotient = matches!(
            (leading.power, unit.factor(1), unit.factor(2)),
            (1, Some(Factor { power: -1, .. }), None)
        );
        // Look for the rows that spell the whole unit, or the numerator of a quotient: `kb` for
        // `kbit/s`. `added` is the prefix that the row lacks.
        let mut row = 0;
        while row < ROW_COUNT as u16 {
            let listed = catalog::packed(Atom(row));
            if let Some(first) = listed.factor(0)
                && first.atom.0 == leading.atom.0
                && (first.prefix as u8 == leading.prefix as u8
                    || matches!(first.prefix, Prefix::None))
            {
                let added = if matches!(first.prefix, Prefix::None) {
                    leading.prefix
                } else {
                    Prefix::None
                };
                if listed.prefixed(added).is_written_as(unit) {
                    self.push_short(added, Atom(row), None);
                } else if listed.is_single_unit() && is_a_quotient {
                    self.push_short(added, Atom(row), Some(unit));
                }
            }
            row += 1;
        }
    }

    /// Appends the short spellings of `row`, each followed by the denominator of `compound`, if
    /// given.
    const fn push_short(&mut self, prefix: Prefix, row: Atom, compound: Option<&PackedUnit>) {
        let mut all = default_spellings(row);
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
            (Some(factor), _) if unit.is_single_unit() => self.push_name(factor, charset),
            (_, Some(abbreviation)) => self.push(abbreviation),
            _ => self.push_compound(unit, charset),
        }
        if unit.is_gauge() {
            self.push(if usage::has_plain_g(unit) { "g" } else { "(g)" });
        }
        self.push("|");
    }

    const fn push_compound(&mut self, unit: &PackedUnit, charset: Charset) {
        let (mut count, numerator_len) = (0, unit.numerator_len());
        while unit.factor(count).is_some() {
            count += 1;
        }
        if numerator_len == 0 && !unit.divisor().is_some() {
            return self.push_product(unit, -1, 1, charset);
        }
        if numerator_len == 0 {
            self.push("1");
        }
        self.push_product(unit, 1, 1, charset);
        if count > numerator_len {
            let needs_parentheses = count - numerator_len > 1 || numerator_len == 0;
            self.push(if needs_parentheses { "/(" } else { "/" });
            if unit.divisor().is_some() {
                self.push_number(unit.divisor().size().to_f64() as u32, &DIGITS);
                self.push(" ");
            }
            self.push_product(unit, -1, -1, charset);
            self.push(if needs_parentheses { ")" } else { "" });
        }
    }

    /// Appends the factors whose power has the sign `with_sign`, with each power multiplied by
    /// `multiplier`. Both are -1 for the factors after a `/`.
    const fn push_product(
        &mut self,
        unit: &PackedUnit,
        with_sign: i8,
        multiplier: i8,
        charset: Charset,
    ) {
        let (mut index, mut separator) = (0, "");
        while let Some(factor) = unit.factor(index) {
            index += 1;
            if factor.power.signum() != with_sign {
                continue;
            }
            self.push(separator);
            separator = charset.pick("·", "*");
            // A degree inside a compound unit is always a difference, so the Δ is left out.
            let scale = usage::scale_of(factor.atom);
            let atom = if let Some(scale) = scale { scale } else { factor.atom };
            self.push_name(Factor { atom, ..factor }, charset);
            self.push_power(factor.power * multiplier, charset);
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
        // `ML` and `kt` would not parse back as these units. Every other constant's symbol does.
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

/// Converts bytes that are known to be UTF-8 to a string, in a `const fn`.
pub(in crate::text) const fn as_text(bytes: &[u8]) -> &str {
    match str::from_utf8(bytes) {
        Ok(text) => text,
        Err(_) => panic!("only whole characters were written"),
    }
}

/// The abbreviation that a compound unit is written as, such as `mph`.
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

/// The spellings that have this row as their default meaning, each followed by `|`.
const fn default_spellings(atom: Atom) -> &'static str {
    let spellings = catalog::spellings(atom);
    spellings.all.split_at(spellings.second as usize).0
}

/// A row's first spelling, which for a named unit is its symbol. It is empty for a compound that
/// lists no spelling.
pub(in crate::text) const fn first_spelling(atom: Atom) -> &'static str {
    if let Some((first, _)) = split_at_byte(default_spellings(atom), b'|') { first } else { "" }
}

/// The symbol of a named unit if that is ASCII, and otherwise its shortest ASCII spelling.
const fn ascii_spelling(atom: Atom) -> &'static str {
    let (mut best, mut rest) = (first_spelling(atom), default_spellings(atom));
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

/// Like [`str::split_once`] for an ASCII `separator`, but `const` and far smaller in code size.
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
