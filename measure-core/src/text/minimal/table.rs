//! Builds, at compile time, a table of the commonly typed ("everyday") units of one kind, such as
//! length, and their symbols.
//!
//! The console looks units up in these tables, so firmware links only the kinds that its fields
//! have.

use core::marker::PhantomData;

use crate::catalog::{self, ROW_COUNT, RowStyle, usage};
use crate::text::write::constant::{ConstText, as_text, first_spelling, split_at_byte};
use crate::unit::{AnyKind, Atom, Dimension, Factor, Kind, PackedUnit, Prefix};

/// The everyday units of one kind, from the smallest to the largest.
#[derive(Clone, Copy)]
pub(crate) struct SymbolTable {
    pub units: &'static [PackedUnit],
    /// The spellings of each unit in turn, symbol first. Each spelling ends in `|`, and each unit
    /// in one more, as in `µm|um||mm||`.
    pub spellings: &'static str,
}

/// The symbol of the unit 1, that of a pure number. If a field's `bare` attribute makes `0.5` mean
/// 0.5 %, then one half is written `0.5 (1)`.
pub(crate) const ONE_IN_BRACKETS: &str = "(1)";

/// Holds the [`SymbolTable`] of the kind `K` as an associated constant.
pub(crate) struct SymbolTableOf<K>(PhantomData<K>);

/// Slices the first `len` items of a constant array, without linking much of the unused rest.
///
/// The length of an array cannot depend on `K`, so this copies the items into the smallest of the
/// listed sizes that holds them.
macro_rules! shortened {
    ($all:expr, $len:expr, [$($size:literal)*]) => {
        match $len {
            $(len if len <= $size => const { &{ *$all.first_chunk::<$size>().unwrap() } }.split_at(len).0,)*
            len => $all.split_at(len).0,
        }
    };
}

impl<K: Kind> SymbolTableOf<K> {
    const BUILDER: &SymbolTableBuilder = &SymbolTableBuilder::of(AnyKind::of::<K>());

    pub const SYMBOLS: SymbolTable = SymbolTable {
        units: shortened!(Self::BUILDER.units, Self::BUILDER.len, [1 2 3 4 5 6 7 8 9 10 12 14 16 18 20 24 28 32]),
        spellings: as_text(
            shortened!(Self::BUILDER.text.bytes, Self::BUILDER.text.len, [16 32 48 64 80 96 128 160 192 256 384]),
        ),
    };
}

const MAX_UNITS: usize = 48;

/// A [`SymbolTable`] under construction, with enough capacity for any kind.
pub(crate) struct SymbolTableBuilder {
    units: [PackedUnit; MAX_UNITS],
    /// The index in the catalogue (the *row*) of each unit, for [`short_name`]. `None` if a prefix
    /// was added to the row, or the unit was added as the base unit.
    rows: [Option<Atom>; MAX_UNITS],
    len: usize,
    text: ConstText<512>,
}

impl SymbolTableBuilder {
    /// Builds the table of the units that [`AnyKind::units`] lists, plus the kind's base unit.
    pub const fn of(kind: AnyKind) -> Self {
        let mut builder =
            Self { units: [kind.0.base; _], rows: [None; _], len: 0, text: ConstText::EMPTY };
        let mut row = 0;
        while row < ROW_COUNT as u16 {
            let atom = Atom(row);
            // A row such as `km` is skipped, since `add_row` makes it from the meter.
            if catalog::kind_of(atom).0.family == kind.0.family
                && !matches!(catalog::style(atom), RowStyle::Prefixed)
            {
                builder.add_row(atom);
            }
            row += 1;
        }
        builder.add(&kind.0.base, None);
        let mut index = 0;
        while index < builder.len {
            builder.push_spellings(index);
            index += 1;
        }
        builder
    }

    /// Adds the unit of a catalogue row with each of its everyday prefixes.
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

    /// Inserts a unit in order of size, unless it is already present.
    const fn add(&mut self, unit: &PackedUnit, row: Option<Atom>) {
        let (mut position, mut index) = (0, 0);
        while index < self.len {
            let other = &self.units[index];
            if other.is_written_as(unit) {
                return;
            }
            (position, index) =
                (position + (other.size().to_f64() <= unit.size().to_f64()) as usize, index + 1);
        }
        while index > position {
            (self.units[index], self.rows[index]) = (self.units[index - 1], self.rows[index - 1]);
            index -= 1;
        }
        (self.units[position], self.rows[position], self.len) = (*unit, row, self.len + 1);
    }

    /// Appends the spellings of the unit at `index` to the text.
    const fn push_spellings(&mut self, index: usize) {
        let (unit, start) = (self.units[index], self.text.len);
        self.text.push_symbols(&unit);
        match self.rows[index] {
            _ if unit.factor(0).is_none() => self.push_if_new(start, ONE_IN_BRACKETS),
            Some(row) => self.push_if_new(start, short_name(row)),
            None => {}
        }
        self.push_temperature_spellings(&unit);
        self.text.push("|");
    }

    /// Appends the extra spellings of a temperature unit: `°C` for `Δ°C`, and the letter `C` for
    /// both.
    const fn push_temperature_spellings(&mut self, unit: &PackedUnit) {
        let (Some(Factor { atom, prefix, .. }), true) = (unit.factor(0), unit.is_single_unit())
        else {
            return;
        };
        let mut scale = atom;
        if let Some(of_difference) = usage::scale_of(atom) {
            scale = of_difference;
            self.text.push_symbols(&catalog::prefixed(prefix, scale).packed);
        }
        // The two bytes are `°` in UTF-8.
        if catalog::unit(scale).dimension.is(Dimension::TEMPERATURE)
            && let [0xC2, 0xB0, letter @ ..] = first_spelling(scale).as_bytes()
        {
            self.text.push(as_text(letter));
            self.text.push("|");
        }
    }

    /// Appends a spelling, unless it is empty or already appears, ignoring case, after the byte
    /// offset `start`.
    const fn push_if_new(&mut self, start: usize, spelling: &str) {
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

    /// Returns the table, for tests that choose the kind at run time.
    #[cfg(test)]
    pub fn symbols(&'static self) -> SymbolTable {
        SymbolTable { units: &self.units[..self.len], spellings: self.text.as_str() }
    }
}

/// The short name of a compound unit, such as `kbps`, or `""` if it has none.
///
/// A name such as `gpm` is left out, because the full parser's options decide whether its gallon is
/// US or imperial.
const fn short_name(atom: Atom) -> &'static str {
    let mut index = 0;
    while let Some(factor) = catalog::packed(atom).factor(index) {
        if usage::imperial_counterpart(factor.atom).is_some() {
            return "";
        }
        index += 1;
    }
    if matches!(catalog::style(atom), RowStyle::Compound) { first_spelling(atom) } else { "" }
}
