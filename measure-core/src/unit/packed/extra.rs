//! What few units have.

use crate::unit::kind::hash;
use crate::unit::{AnyKind, Size};

/// What few units have, kept behind a pointer.
#[derive(Debug)]
pub enum Extra {
    /// A scale of the catalogue, with its zero.
    Zero(Zero),
    /// The mark of a pressure that counts from that of the air around it.
    Gauge,
    /// The user's unit among the factors.
    Custom(CustomUnit),
}

/// Where a scale starts, in its kind's base unit.
#[derive(Clone, Copy, Debug)]
pub struct Zero(pub(crate) Size);

/// The definition that [`unit!`](crate::unit) emits.
#[derive(Debug)]
pub struct CustomUnit {
    /// The symbol, the singular, the plural, and any aliases.
    pub(crate) spellings: &'static [&'static str],
    pub(crate) kind: AnyKind,
    pub(crate) size: Size,
    pub(crate) zero: Size,
}

impl CustomUnit {
    /// Compares by content, since a constant may have several addresses.
    pub(crate) const fn is(&self, other: &Self) -> bool {
        self.kind.0.id == other.kind.0.id
            && self.size.hi == other.size.hi
            && hash(self.spellings[0]) == hash(other.spellings[0])
    }
}
