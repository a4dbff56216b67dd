//! Values that an `f64` would round.

use core::fmt;

use crate::quantity::Exact;
use crate::unit::AnyUnit;

/// A quantity with more digits than an `f64` keeps.
pub(crate) struct Digits {
    pub whole: Exact,
    pub billionths: Option<u128>,
    pub unit: AnyUnit,
}

impl fmt::Display for Digits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.whole)?;
        self.billionths.map_or(Ok(()), |billionths| write!(f, ".{billionths:09}"))?;
        write!(f, "{}", self.unit.suffix())
    }
}
