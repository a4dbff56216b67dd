//! The data that only a few units need, which is kept outside a [`PackedUnit`](super::PackedUnit).

use crate::unit::kind::hash_text;
use crate::unit::{AnyKind, Size};

/// Data that most units do not need. A unit refers to it by a pointer, and so stays small.
#[derive(Debug)]
pub enum Extra {
    /// The zero of a built-in scale, such as 273.15 K for `°C`.
    Zero(Zero),
    /// Marks a gauge pressure, which is measured relative to the ambient pressure.
    Gauge,
    /// The definition of the user-defined unit among the unit's factors.
    Custom(CustomUnit),
}

/// Where a scale starts, in its kind's base unit.
#[derive(Clone, Copy, Debug)]
pub struct Zero(pub(crate) Size);

/// A user-defined unit, as [`unit!`](crate::unit!) describes it.
#[derive(Debug)]
pub struct CustomUnit {
    /// The symbol, the singular, the plural, and any aliases.
    pub(crate) spellings: &'static [&'static str],
    pub(crate) kind: AnyKind,
    /// How many SI units it is.
    pub(crate) size: Size,
    /// Where the unit's scale starts, in the kind's base unit. It is 0 unless the kind is a
    /// temperature or a level in decibels.
    pub(crate) zero: Size,
}

impl CustomUnit {
    /// Whether the two define the same unit. It compares contents, because the compiler may give
    /// one constant several addresses. The symbols are hashed, since `==` on a `str` is not
    /// `const`.
    pub(crate) const fn is(&self, other: &Self) -> bool {
        self.kind.0.id == other.kind.0.id
            && self.size.to_f64() == other.size.to_f64()
            && hash_text(self.spellings[0]) == hash_text(other.spellings[0])
    }
}
