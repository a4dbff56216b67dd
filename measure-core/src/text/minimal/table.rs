//! The everyday units of one kind, with their symbols, picked from the catalogue at compile time.

use core::marker::PhantomData;

use crate::catalog::{self, ROW_COUNT, Style, usage};
use crate::text::write::constant::{ConstText, as_text, first_spelling, split_at_byte};
use crate::unit::{AnyKind, Atom, Dimension, Factor, Kind, PackedUnit, Prefix};

/// A unit and its spellings.
#[derive(Clone, Copy)]
pub struct Symbol {
    pub(crate) unit: PackedUnit,
    /// The symbol, and then any other forms. Each ends in `|`.
    pub(crate) spellings: &'static str,
}

/// The table of the kind `K`.
pub(crate) struct Table<K>(PhantomData<K>);

/// The first `len` items of a constant array, in an allocation that is not much longer. The length
/// of an array cannot depend on `K`, so this takes the shortest of several that is long enough.
macro_rules! shortened {
    ($all:expr, $len:expr, [$($size:literal)*]) => {
        match $len {
            $(len if len <= $size => const { &{ *$all.first_chunk::<$size>().unwrap() } }.split_at(len).0,)*
            len => $all.split_at(len).0,
        }
    };
}

impl<K: Kind> Table<K> {
    const DRAFT: &Draft = &Draft::of(AnyKind::of::<K>());
    const TEXT: &str = as_text(
        shortened!(Self::DRAFT.text.bytes, Self::DRAFT.text.len, [32 64 96 128 192 256 384]),
    );
    const PADDED: &[Symbol; MAX_UNITS] = &Self::DRAFT.symbols(Self::TEXT);

    /// The units, from the smallest.
    pub const SYMBOLS: &[Symbol] =
        shortened!(Self::PADDED, Self::DRAFT.len, [2 4 6 8 10 12 14 16 20 24 32]);
}

const MAX_UNITS: usize = 48;

/// A table with room for any kind's.
pub(crate) struct Draft {
    /// Each unit, and where its spellings start and end in `text`.
    units: [(PackedUnit, usize, usize); MAX_UNITS],
    len: usize,
    text: ConstText<512>,
}

impl Draft {
    /// The units that [`AnyKind::units`] gives, and the base unit.
    pub const fn of(kind: AnyKind) -> Self {
        let mut draft = Self { units: [(kind.0.base, 0, 0); _], len: 0, text: ConstText::EMPTY };
        let mut row = 0;
        while row < ROW_COUNT as u16 {
            let atom = Atom(row);
            if catalog::kind_of(atom).0.family == kind.0.family
                && !matches!(catalog::style(atom), Style::Prefixed)
            {
                draft.add_row(atom);
            }
            row += 1;
        }
        draft.add(&kind.0.base, "");
        draft
    }

    const fn add_row(&mut self, atom: Atom) {
        let mut prefixes = Prefix::ALL;
        while let [prefix, rest @ ..] = prefixes {
            if catalog::is_everyday(*prefix, atom) {
                let alias = if matches!(prefix, Prefix::None) { short_name(atom) } else { "" };
                self.add(&catalog::prefixed(*prefix, atom).packed, alias);
            }
            prefixes = rest;
        }
    }

    /// Puts a unit in its place by size, unless it is there already.
    const fn add(&mut self, unit: &PackedUnit, alias: &str) {
        let (mut place, mut index) = (0, 0);
        while index < self.len {
            let other = &self.units[index].0;
            if other.is_written_as(unit) {
                return;
            }
            (place, index) = (place + (other.size().hi <= unit.size().hi) as usize, index + 1);
        }
        while index > place {
            (self.units[index], index) = (self.units[index - 1], index - 1);
        }
        let start = self.text.len;
        self.text.push_symbols(unit);
        // A plain number may be in the field's `bare` unit, so the number 1 needs a symbol too.
        self.add_spelling(start, if unit.factor(0).is_none() { "(1)" } else { alias });
        self.add_degrees(unit);
        (self.units[place], self.len) = ((*unit, start, self.text.len), self.len + 1);
    }

    /// Lets `°C` stand for `Δ°C`, and the letter `C` for either.
    const fn add_degrees(&mut self, unit: &PackedUnit) {
        let (Some(Factor { atom, prefix, .. }), true) = (unit.factor(0), unit.is_lone()) else {
            return;
        };
        let mut scale = atom;
        if let Some(of_difference) = usage::scale_of(atom) {
            scale = of_difference;
            self.text.push_symbols(&catalog::prefixed(prefix, scale).packed);
        }
        if catalog::unit(scale).dimension.is(Dimension::TEMPERATURE)
            && let [0xC2, 0xB0, letter @ ..] = first_spelling(scale).as_bytes()
        {
            self.text.push(as_text(letter));
            self.text.push("|");
        }
    }

    /// Adds a spelling, unless it is empty or is among those from `start` on.
    const fn add_spelling(&mut self, start: usize, spelling: &str) {
        let mut rest = self.text.as_str().split_at(start).1;
        while let Some((other, later)) = split_at_byte(rest, b'|') {
            if other.eq_ignore_ascii_case(spelling) {
                return;
            }
            rest = later;
        }
        if !spelling.is_empty() {
            self.text.push(spelling);
            self.text.push("|");
        }
    }

    /// The units with their spellings, which point into `text`, a copy of the draft's.
    pub const fn symbols(&self, text: &'static str) -> [Symbol; MAX_UNITS] {
        let (mut symbols, mut index) = ([Symbol { unit: self.units[0].0, spellings: "" }; _], 0);
        while index < self.len {
            let (unit, start, end) = self.units[index];
            symbols[index] = Symbol { unit, spellings: text.split_at(end).0.split_at(start).1 };
            index += 1;
        }
        symbols
    }

    /// The table, for a kind that is chosen at run time.
    #[cfg(test)]
    pub fn leak(self) -> &'static [Symbol] {
        extern crate std;
        let text = std::string::String::from(self.text.as_str()).leak();
        self.symbols(text)[..self.len].to_vec().leak()
    }
}

/// The short name of a compound, such as `kbps`. One with a gallon in it has none here, since a
/// parser may take that for an imperial one.
const fn short_name(atom: Atom) -> &'static str {
    let mut index = 0;
    while let Some(factor) = catalog::packed(atom).factor(index) {
        if usage::imperial_twin(factor.atom).is_some() {
            return "";
        }
        index += 1;
    }
    if matches!(catalog::style(atom), Style::Compound) { first_spelling(atom) } else { "" }
}
