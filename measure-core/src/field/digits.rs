//! Displays every digit of a quantity that an `f64` would round, such as `u64::MAX` bytes or a long
//! `Duration`.

use core::fmt;

use crate::quantity::Exact;
use crate::unit::AnyUnit;

/// A quantity with more digits than an `f64` keeps.
pub(crate) struct Digits {
    /// The integer part.
    pub whole: Exact,
    /// The nine decimal places, or `None` for an integer.
    pub billionths: Option<u128>,
    pub unit: AnyUnit,
}

impl Digits {
    /// The digits of `count` billionths of `unit`, or `None` if an `f64` holds them safely.
    #[inline]
    pub fn of_billionths(count: u128, unit: AnyUnit) -> Option<Self> {
        // An `f64` keeps 12 digits through any conversion. So it is enough for a count of at most
        // 12 digits, or of at most 12 digits and then six zeros.
        let fits_an_f64 =
            count < 10_u128.pow(12) || count.is_multiple_of(1_000_000) && count < 10_u128.pow(18);
        (!fits_an_f64).then_some(Self {
            whole: Exact::Natural(count / 1_000_000_000),
            billionths: Some(count % 1_000_000_000),
            unit,
        })
    }
}

impl fmt::Display for Digits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.whole)?;
        self.billionths.map_or(Ok(()), |billionths| write!(f, ".{billionths:09}"))?;
        write!(f, "{}", self.unit.suffix())
    }
}
