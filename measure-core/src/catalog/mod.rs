//! The catalogue: every built-in kind and unit, as data.
//!
//! The kinds are in [`kinds`]. The units are in one file for each family, such as `length.rs`, with
//! one row for each unit. [`row`] describes the syntax of a row. This file joins the families into
//! tables, and has the functions that read them. An [`Atom`] is the index of a row in those tables.

pub(crate) mod ambiguities;
pub(crate) mod counterparts;
mod kinds;
#[cfg(test)]
mod manual;
mod prefix_table;
mod row;
mod spelling_table;
pub(crate) mod usage;

pub(crate) use kinds::{COMMON, KINDS};
pub use kinds::{kind, prelude, quantities};
pub(crate) use row::{Role, RowStyle, Spellings, System, ascii_symbol};
pub(crate) use spelling_table::{spelling_bytes, spellings};

use crate::unit::{AnyKind, AnyUnit, Atom, Dimension, Factor, PackedUnit, Prefix};
use row::Row;

/// Declares the module of each family, and collects their constants and rows.
macro_rules! families {
    ($($family:ident)*) => {
        $(mod $family;)*

        /// The unit constants, such as [`METERS`](crate::units::METERS).
        ///
        /// Multiply a number by a constant to make a quantity. For a prefix or a compound unit that
        /// has no constant, use [`Unit::parse`](crate::Unit::parse). Each constant's page gives its
        /// exact definition, in which `BASE` stands for the base unit of its kind.
        ///
        /// ```
        /// use measure::units::{FEET, INCHES, METERS};
        /// use measure::{Length, Unit};
        ///
        /// assert_eq!((18 * INCHES).get_in(FEET), 1.5);
        ///
        /// let megameters: Unit<Length> = "Mm".parse()?;
        /// assert_eq!((2 * megameters).get_in(METERS), 2e6);
        /// # Ok::<(), measure::Error>(())
        /// ```
        pub mod units {
            $(pub use super::$family::*;)*
        }

        const FAMILIES: &[&[Row]] = &[$($family::FAMILY.rows,)*];
    };
}

// The order must agree with the `@after` in each file, which numbers the family's rows.
families!(length volume mass time ratio motion mechanics heat fluids electricity light chemistry information levels);

/// The number of rows in all families together.
pub(crate) const ROW_COUNT: usize = {
    let (mut count, mut rest) = (0, FAMILIES);
    while let [family, tail @ ..] = rest {
        (count, rest) = (count + family.len(), tail);
    }
    assert!(count < Atom::CUSTOM.0 as usize, "there are more rows than an `Atom` can index");
    count
};

/// Builds an array at compile time by evaluating `$cell` for every row. Each property of the rows
/// has its own array, so that a program links only the arrays that it uses.
macro_rules! each_row {
    ($row:ident => $cell:expr) => {{
        // The first row's value only fills the array until the loop overwrites it.
        let $row = &FAMILIES[0][0];
        let (mut cells, mut index, mut families) = ([$cell; ROW_COUNT], 0, FAMILIES);
        while let [family, later @ ..] = families {
            let mut rows = *family;
            while let [$row, tail @ ..] = rows {
                assert!($row.atom.0 as usize == index, "`@after` names the wrong family");
                (cells[index], index, rows) = ($cell, index + 1, tail);
            }
            families = later;
        }
        cells
    }};
}
use each_row;

// A row's kind is stored as an index. In a position-independent executable, each 8-byte pointer
// would also need a 24-byte relocation entry.
static UNITS: [PackedUnit; ROW_COUNT] = each_row!(row => row.unit);
static KINDS_AND_STYLES: [(kinds::KindIndex, RowStyle); ROW_COUNT] =
    each_row!(row => (row.kind, row.style));

/// The index of every row.
pub(crate) fn atoms() -> impl Iterator<Item = Atom> + Clone {
    (0..ROW_COUNT as u16).map(Atom)
}

/// The unit of the row `atom`.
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
    kinds::ALL[KINDS_AND_STYLES[atom.0 as usize].0 as usize]
}

#[inline]
pub(crate) const fn style(atom: Atom) -> RowStyle {
    KINDS_AND_STYLES[atom.0 as usize].1
}

/// The system that a factor's unit belongs to. It is `None` for a unit of no system, and for a
/// user-defined unit.
#[inline]
pub(crate) const fn system(factor: Factor) -> Option<System> {
    if factor.atom.is_custom() { None } else { style(factor.atom).system() }
}

/// Whether the row `atom` accepts `prefix`.
#[inline]
pub(crate) const fn accepts_prefix(prefix: Prefix, atom: Atom) -> bool {
    prefix_table::of(atom).accepted.has(prefix)
}

/// Splits a row that is a prefixed unit into its prefix and its named unit: the row for `km` gives
/// kilo and the meter. For any other row, it returns its arguments.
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

/// Whether the row with this prefix is marked `everyday`, which means that people commonly type it.
/// When text is not a unit as written, the parser guesses only at everyday units.
#[inline]
pub(crate) const fn is_everyday(prefix: Prefix, atom: Atom) -> bool {
    let (prefix, atom) = unprefixed(prefix, atom);
    prefix_table::of(atom).everyday.has(prefix)
}

/// Whether the row is an everyday unit that is made only of everyday units: a prefixed unit such as
/// `km`, or a product of two or more units with no number, such as `km/h`. The parser indexes these
/// rows by their symbols, as a shortcut.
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

/// The unit of the row `atom` with `prefix`, which must be `Prefix::None` or one that the row
/// [`accepts_prefix`].
#[inline(always)]
pub(crate) const fn prefixed(prefix: Prefix, atom: Atom) -> AnyUnit {
    match prefix {
        Prefix::None => unit(atom),
        _ => AnyUnit { packed: packed(atom).prefixed(prefix), ..unit(atom) },
    }
}

/// Returns a `factor` of the unit `whole` as a separate unit, without its power. `whole` is needed
/// because it holds the definition of a user-defined unit.
pub(crate) const fn unit_of(factor: Factor, whole: &PackedUnit) -> AnyUnit {
    match (whole.extra(), whole.custom()) {
        (Some(extra), Some(custom)) if factor.atom.is_custom() => {
            // Only `packed` is used, so the quantity type does not matter.
            AnyUnit::of_kind(extra.unit::<()>().packed, custom.kind)
        }
        _ => prefixed(factor.prefix, factor.atom),
    }
}

/// The first of the common kinds, which are those in `measure::prelude`, that has `dimension`.
/// Points on a scale are skipped, so kelvins give a temperature difference and not a temperature.
pub(crate) fn common_kind(dimension: Dimension) -> Option<AnyKind> {
    of_dimension(&kinds::ALL[..COMMON], dimension).next()
}

/// The kind to assume for a compound unit of `dimension`, if nothing else decides.
///
/// A kind of the prelude is preferred. Next is a kind whose base unit starts with a factor of the
/// kind `first_kind`, as the unit does. So `µSv/h` is a dose rate and `W/kg` is a specific power,
/// although they have one dimension.
pub(crate) fn default_kind(dimension: Dimension, first_kind: Option<AnyKind>) -> Option<AnyKind> {
    let starts_alike = |kind: &AnyKind| first_factor_kind(&kind.0.base) == first_kind;
    let rarer = || of_dimension(&kinds::ALL[COMMON..], dimension);
    common_kind(dimension).or_else(|| rarer().find(starts_alike)).or_else(|| rarer().next())
}

/// The kind of the factor that is printed first.
pub(crate) fn first_factor_kind(unit: &PackedUnit) -> Option<AnyKind> {
    unit_of(unit.factors_numerator_first().next()?, unit).kind
}

/// The `kinds` that have `dimension`, except points on a scale, such as temperatures.
fn of_dimension(kinds: &'static [AnyKind], dimension: Dimension) -> impl Iterator<Item = AnyKind> {
    let kinds = kinds.iter().copied();
    kinds.filter(move |kind| kind.0.dimension == dimension && !kind.base_unit().is_point())
}

impl AnyUnit {
    /// What the unit measures, or `None` if no kind has its dimension.
    ///
    /// A compound unit that was parsed from text gets the most common kind of its dimension, so
    /// `N*m` is an energy. It still converts to a torque.
    pub fn kind(self) -> Option<AnyKind> {
        self.kind.or_else(|| default_kind(self.dimension, first_factor_kind(&self.packed)))
    }
}

impl crate::quantity::AnyQuantity {
    /// The [kind of its unit](AnyUnit::kind).
    pub fn kind(self) -> Option<AnyKind> {
        self.unit.kind()
    }
}
