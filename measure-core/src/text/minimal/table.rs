//! The everyday units of one kind, with their symbols, picked from the catalogue at compile time.

use core::marker::PhantomData;

use crate::catalog::{self, ROW_COUNT, RowStyle, usage};
use crate::text::write::constant::{ConstText, as_text, first_spelling, split_at_byte};
use crate::unit::{AnyKind, Atom, Dimension, Factor, Kind, PackedUnit, Prefix};

/// The units of one kind, from the smallest.
#[derive(Clone, Copy)]
pub(crate) struct SymbolTable {
    pub units: &'static [PackedUnit],
    /// For each unit in turn, its symbol and any other spellings, each ending in `|`, and one more `|`.
    pub spellings: &'static str,
}

/// The symbol of the number 1, for a field that takes a plain number in its `bare` unit.
pub(crate) const ONE_IN_BRACKETS: &str = "(1)";

/// The table of the kind `K`.
pub(crate) struct SymbolTableOf<K>(PhantomData<K>);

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

impl<K: Kind> SymbolTableOf<K> {
    const DRAFT: &Draft = &Draft::of(AnyKind::of::<K>());

    pub const SYMBOLS: SymbolTable = SymbolTable {
        units: shortened!(Self::DRAFT.units, Self::DRAFT.len, [1 2 3 4 5 6 7 8 9 10 12 14 16 18 20 24 28 32]),
        spellings: as_text(
            shortened!(Self::DRAFT.text.bytes, Self::DRAFT.text.len, [16 32 48 64 80 96 128 160 192 256 384]),
        ),
    };
}

const MAX_UNITS: usize = 48;

/// A table with room for any kind's.
pub(crate) struct Draft {
    units: [PackedUnit; MAX_UNITS],
    /// The row that each unit has its short name from, if any.
    rows: [Option<Atom>; MAX_UNITS],
    len: usize,
    text: ConstText<512>,
}

impl Draft {
    /// The units that [`AnyKind::units`] gives, and the base unit.
    pub const fn of(kind: AnyKind) -> Self {
        let mut draft =
            Self { units: [kind.0.base; _], rows: [None; _], len: 0, text: ConstText::EMPTY };
        let mut row = 0;
        while row < ROW_COUNT as u16 {
            let atom = Atom(row);
            if catalog::kind_of(atom).0.family == kind.0.family
                && !matches!(catalog::style(atom), RowStyle::Prefixed)
            {
                draft.add_row(atom);
            }
            row += 1;
        }
        draft.add(&kind.0.base, None);
        let mut index = 0;
        while index < draft.len {
            draft.spell(index);
            index += 1;
        }
        draft
    }

    const fn add_row(&mut self, atom: Atom) {
        let mut prefixes = Prefix::ALL;
        while let [prefix, rest @ ..] = prefixes {
            if catalog::is_everyday(*prefix, atom) {
                let row = if matches!(prefix, Prefix::None) { Some(atom) } else { None };
                self.add(&catalog::prefixed(*prefix, atom).packed, row);
            }
            prefixes = rest;
        }
    }

    /// Puts a unit in its place by size, unless it is there already.
    const fn add(&mut self, unit: &PackedUnit, row: Option<Atom>) {
        let (mut place, mut index) = (0, 0);
        while index < self.len {
            let other = &self.units[index];
            if other.is_written_as(unit) {
                return;
            }
            (place, index) = (place + (other.size().hi <= unit.size().hi) as usize, index + 1);
        }
        while index > place {
            (self.units[index], self.rows[index]) = (self.units[index - 1], self.rows[index - 1]);
            index -= 1;
        }
        (self.units[place], self.rows[place], self.len) = (*unit, row, self.len + 1);
    }

    /// Adds the spellings of the unit at `index` to the text.
    const fn spell(&mut self, index: usize) {
        let (unit, start) = (self.units[index], self.text.len);
        self.text.push_symbols(&unit);
        match self.rows[index] {
            _ if unit.factor(0).is_none() => self.add_spelling(start, ONE_IN_BRACKETS),
            Some(row) => self.add_spelling(start, short_name(row)),
            None => {}
        }
        self.add_degrees(&unit);
        self.text.push("|");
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

    /// The table, for a kind that is chosen at run time.
    #[cfg(test)]
    pub fn symbols(&'static self) -> SymbolTable {
        SymbolTable { units: &self.units[..self.len], spellings: self.text.as_str() }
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
    if matches!(catalog::style(atom), RowStyle::Compound) { first_spelling(atom) } else { "" }
}
