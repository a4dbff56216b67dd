//! The kinds and the units, as data: one file for each family, and one row for each unit.

pub(crate) mod ambiguities;
mod forms;
mod kinds;
#[cfg(test)]
mod manual;
mod row;
mod texts;
pub(crate) mod twins;
pub(crate) mod usage;

pub(crate) use kinds::{COMMON, KINDS};
pub use kinds::{kind, prelude, quantities};
pub(crate) use row::{Role, RowStyle, Spellings, System, ascii_symbol};
pub(crate) use texts::{spelling_bytes, spellings};

use crate::unit::{AnyKind, AnyUnit, Atom, Dimension, Factor, PackedUnit, Prefix};
use row::Row;

macro_rules! families {
    ($($family:ident)*) => {
        $(mod $family;)*

        /// The unit constants. Any other prefix or compound can be [parsed](crate::Unit::parse).
        pub mod units {
            $(pub use super::$family::*;)*
        }

        const FAMILIES: &[&[Row]] = &[$($family::FAMILY.rows,)*];
    };
}

// Each family names the one before it, to number its rows.
families!(length volume mass time ratio motion mechanics heat fluids electricity light chemistry information levels);

pub(crate) const ROW_COUNT: usize = {
    let (mut count, mut rest) = (0, FAMILIES);
    while let [family, tail @ ..] = rest {
        (count, rest) = (count + family.len(), tail);
    }
    assert!(count < Atom::CUSTOM.0 as usize, "a packed factor has no room for more rows");
    count
};

/// One column of every row. The columns are apart so that a program links only those it uses.
macro_rules! each_row {
    ($row:ident => $cell:expr) => {{
        let $row = &FAMILIES[0][0];
        let (mut cells, mut index, mut families) = ([$cell; ROW_COUNT], 0, FAMILIES);
        while let [family, later @ ..] = families {
            let mut rows = *family;
            while let [$row, tail @ ..] = rows {
                assert!($row.atom.0 as usize == index, "a family names the wrong predecessor");
                (cells[index], index, rows) = ($cell, index + 1, tail);
            }
            families = later;
        }
        cells
    }};
}
use each_row;

// No column holds a pointer, since each would also take a relocation of three times its size.
static UNITS: [PackedUnit; ROW_COUNT] = each_row!(row => row.unit);
static SORTS: [(kinds::KindIndex, RowStyle); ROW_COUNT] = each_row!(row => (row.kind, row.style));

/// Every row.
pub(crate) fn atoms() -> impl Iterator<Item = Atom> + Clone {
    (0..ROW_COUNT as u16).map(Atom)
}

/// A row's unit.
#[inline]
pub(crate) const fn unit(atom: Atom) -> AnyUnit {
    AnyUnit::of_kind(*packed(atom), kind_of(atom))
}

#[inline]
pub(crate) const fn packed(atom: Atom) -> &'static PackedUnit {
    &UNITS[atom.0 as usize]
}

#[inline]
pub(crate) const fn kind_of(atom: Atom) -> AnyKind {
    kinds::ALL[SORTS[atom.0 as usize].0 as usize]
}

#[inline]
pub(crate) const fn style(atom: Atom) -> RowStyle {
    SORTS[atom.0 as usize].1
}

/// The system of a factor's unit. `None` for one of no system, and for a user's.
#[inline]
pub(crate) const fn system(factor: Factor) -> Option<System> {
    if factor.atom.is_custom() { None } else { style(factor.atom).system() }
}

#[inline]
pub(crate) const fn takes(prefix: Prefix, atom: Atom) -> bool {
    forms::of(atom).taken.has(prefix)
}

/// A row with a prefix, as the row that takes the prefix: `km` is kilo on the meter.
#[inline]
pub(crate) const fn unprefixed(prefix: Prefix, atom: Atom) -> (Prefix, Atom) {
    if matches!(style(atom), RowStyle::Prefixed)
        && let Some(factor) = packed(atom).factor(0)
    {
        (factor.prefix, factor.atom)
    } else {
        (prefix, atom)
    }
}

/// Whether someone in its trade would type this unit, so that a guess may land on it.
#[inline]
pub(crate) const fn is_everyday(prefix: Prefix, atom: Atom) -> bool {
    let (prefix, atom) = unprefixed(prefix, atom);
    forms::of(atom).everyday.has(prefix)
}

/// Whether the row is an everyday unit whose symbol is made of everyday ones, and of no number: a
/// prefix on a unit, or a product of two units or more.
pub(crate) const fn is_of_everyday_symbols(atom: Atom) -> bool {
    let mut count = 0;
    while let Some(factor) = packed(atom).factor(count) {
        if !is_everyday(factor.prefix, factor.atom) {
            return false;
        }
        count += 1;
    }
    match style(atom) {
        RowStyle::Prefixed => true,
        RowStyle::Compound => {
            count > 1 && is_everyday(Prefix::None, atom) && !packed(atom).divisor().is_some()
        }
        _ => false,
    }
}

/// A row's unit, with a prefix that it takes or with none.
#[inline(always)]
pub(crate) const fn prefixed(prefix: Prefix, atom: Atom) -> AnyUnit {
    match prefix {
        Prefix::None => unit(atom),
        _ => AnyUnit { packed: packed(atom).prefixed(prefix), ..unit(atom) },
    }
}

/// One factor of `whole` as a unit of its own, without its power.
pub(crate) const fn unit_of(factor: Factor, whole: &PackedUnit) -> AnyUnit {
    match (whole.extra(), whole.custom()) {
        (Some(extra), Some(custom)) if factor.atom.is_custom() => {
            AnyUnit::of_kind(extra.unit::<()>().packed, custom.kind)
        }
        _ => prefixed(factor.prefix, factor.atom),
    }
}

/// The kind of the prelude that a dimension is taken for: the first that has it.
pub(crate) fn common_kind(dimension: Dimension) -> Option<AnyKind> {
    of_dimension(&kinds::ALL[..COMMON], dimension).next()
}

/// The kind that a compound unit is taken for when nothing says otherwise. Among the rarer kinds,
/// its `lead`ing factor chooses, so that `µSv/h` is a dose rate and `W/kg` is not.
pub(crate) fn default_kind(dimension: Dimension, lead: Option<AnyKind>) -> Option<AnyKind> {
    let is_led_alike = |kind: &AnyKind| lead_of(&kind.0.base) == lead;
    let rarer = || of_dimension(&kinds::ALL[COMMON..], dimension);
    common_kind(dimension).or_else(|| rarer().find(is_led_alike)).or_else(|| rarer().next())
}

/// The kind of the first factor, as the unit is printed.
pub(crate) fn lead_of(unit: &PackedUnit) -> Option<AnyKind> {
    unit_of(unit.by_side().next()?, unit).kind
}

fn of_dimension(kinds: &'static [AnyKind], dimension: Dimension) -> impl Iterator<Item = AnyKind> {
    let kinds = kinds.iter().copied();
    kinds.filter(move |kind| kind.0.dimension == dimension && !kind.base_unit().is_point())
}

impl AnyUnit {
    /// What the unit measures, or `None` if no kind has its dimension.
    ///
    /// A compound that was read from text is of the commonest kind of its dimension, so `N*m` is
    /// an energy. It still converts to a torque.
    pub fn kind(self) -> Option<AnyKind> {
        self.kind.or_else(|| default_kind(self.dimension, lead_of(&self.packed)))
    }
}

impl crate::quantity::AnyQuantity {
    /// The [kind of its unit](AnyUnit::kind).
    pub fn kind(self) -> Option<AnyKind> {
        self.unit.kind()
    }
}
