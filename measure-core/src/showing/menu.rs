//! The units to offer for a kind.

use crate::catalog::{self, RowStyle, System, kind};
use crate::unit::{AnyKind, AnyUnit, Kind, Prefix};

impl AnyKind {
    /// The everyday units, for a menu: the metric ones, then the US, imperial and troy ones, then
    /// those of no system, each from the smallest. A kind that has none gives its base unit.
    ///
    /// ```
    /// use measure::{AnyKind, kind};
    ///
    /// let menu = AnyKind::of::<kind::Temperature>().units().map(|unit| unit.to_string());
    /// assert!(menu.eq(["mK", "K", "°C", "°F", "°R"]));
    /// ```
    pub fn units(self) -> impl Iterator<Item = AnyUnit> + Clone {
        // With no rival system, as for times, minutes go between seconds and years.
        let has_systems = everyday(self).any(|unit| system(&unit) > Some(System::Metric));
        let ranked = everyday(self).enumerate().map(move |(place, unit)| {
            let system = system(&unit).filter(|_| has_systems);
            // The bits of a positive float are in its order.
            ((system.is_none(), system, unit.packed.size().hi.to_bits(), place), unit)
        });
        // With nowhere to sort them, each step looks for the least that is left.
        let first = ranked.clone().min_by_key(|(rank, _)| *rank);
        let sorted = core::iter::successors(first, move |(last, _)| {
            ranked.clone().filter(|(rank, _)| rank > last).min_by_key(|(rank, _)| *rank)
        });
        sorted.map(|(_, unit)| unit).chain(first.is_none().then(|| self.base_unit()))
    }
}

/// In the order of the catalogue.
fn everyday(kind: AnyKind) -> impl Iterator<Item = AnyUnit> + Clone {
    let rows = catalog::atoms().filter(move |&atom| {
        catalog::kind_of(atom).0.family == kind.0.family
            && catalog::style(atom) != RowStyle::Prefixed
    });
    rows.flat_map(move |atom| {
        let prefixes =
            Prefix::ALL.iter().filter(move |prefix| catalog::is_everyday(**prefix, atom));
        prefixes.map(move |prefix| AnyUnit::of_kind(catalog::prefixed(*prefix, atom).packed, kind))
    })
}

/// That of its least metric factor. Every system counts time alike.
fn system(unit: &AnyUnit) -> Option<System> {
    let atoms = unit.packed.factors().map(|factor| factor.atom);
    let telling = atoms.filter(|&atom| catalog::unit(atom).dimension != kind::Time::DIMENSION);
    telling.filter_map(|atom| catalog::style(atom).system()).max()
}
