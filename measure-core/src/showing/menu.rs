//! Lists the commonly used units of a kind, for a drop-down menu or a help text.

use crate::catalog::{self, RowStyle, System, kind};
use crate::unit::{AnyKind, AnyUnit, Kind, Prefix};

impl AnyKind {
    /// The commonly used units of this kind, in an order that suits a menu.
    ///
    /// Metric units come first, then US, imperial and troy units, then units of no system. Each
    /// group is sorted from the smallest. If the kind has only metric units and units of no system,
    /// all are sorted together. A kind with no commonly used units gives its base unit.
    ///
    /// ```
    /// use measure::{AnyKind, kind};
    ///
    /// let menu = AnyKind::of::<kind::Temperature>().units().map(|unit| unit.to_string());
    /// assert!(menu.eq(["mK", "K", "°C", "°F", "°R"]));
    /// ```
    pub fn units(self) -> impl Iterator<Item = AnyUnit> + Clone {
        // Group by system only if there is a non-metric one. So the degree, which has no system,
        // comes between `mrad` and `rad`. `Metric` is the least `System`.
        let is_grouped = common_units(self).any(|unit| system_of(&unit) > Some(System::Metric));
        let ranked = common_units(self).enumerate().map(move |(index, unit)| {
            let system = system_of(&unit).filter(|_| is_grouped);
            // Positive floats sort in the same order as their bits. `index` makes each rank unique.
            ((system.is_none(), system, unit.packed.size().to_f64().to_bits(), index), unit)
        });
        // There is no allocator to sort with, so each step finds the smallest remaining unit.
        let first = ranked.clone().min_by_key(|(rank, _)| *rank);
        let sorted = core::iter::successors(first, move |(last, _)| {
            ranked.clone().filter(|(rank, _)| rank > last).min_by_key(|(rank, _)| *rank)
        });
        sorted.map(|(_, unit)| unit).chain(first.is_none().then(|| self.base_unit()))
    }
}

/// The units of `kind` that the catalogue marks as commonly typed (`everyday`), with each prefix
/// that is so marked, in the order of the catalogue.
fn common_units(kind: AnyKind) -> impl Iterator<Item = AnyUnit> + Clone {
    // An atom is the index of a built-in unit. Comparing families gives a user-defined kind the
    // units of the kind that it is based on. `km` is skipped here, since it comes from `m` and its
    // prefixes.
    let atoms = catalog::atoms().filter(move |&atom| {
        catalog::kind_of(atom).0.family == kind.0.family
            && catalog::style(atom) != RowStyle::Prefixed
    });
    atoms.flat_map(move |atom| {
        let prefixes =
            Prefix::ALL.iter().filter(move |prefix| catalog::is_everyday(**prefix, atom));
        prefixes.map(move |prefix| AnyUnit::of_kind(catalog::prefixed(*prefix, atom).packed, kind))
    })
}

/// The system of `unit`. If its factors differ, the last in [`System`]'s order wins, so `mi/L` is
/// customary and not metric. Units of time are ignored, because every system uses them.
fn system_of(unit: &AnyUnit) -> Option<System> {
    let atoms = unit.packed.factors().map(|factor| factor.atom);
    let without_time = atoms.filter(|&atom| catalog::unit(atom).dimension != kind::Time::DIMENSION);
    without_time.filter_map(|atom| catalog::style(atom).system()).max()
}
