//! The types that hold a quantity, and the containers of them.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::time::Duration;

use super::codec::integer;
use crate::catalog::{kind, quantities::Time, units};
use crate::convert::paper;
use crate::error::{Error, error};
use crate::quantity::{Exact, Quantity};
use crate::text::Count;
use crate::unit::{AnyUnit, Kind, OfKind, PackedUnit, UnitOf};

/// A field's type that has a unit of its own: our quantities, `Duration`, and uom's quantities.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity: give a number a `unit`, or mark a type that is only named like a quantity `opaque`",
    label = "not a quantity of this library, a `core::time::Duration`, or a quantity of uom with the `uom` feature on"
)]
pub trait QuantityType: OfKind + Copy {
    /// Whether [`from_quantity`](Self::from_quantity) can fail.
    const MAY_REFUSE: bool = false;

    /// For a type that counts billionths of its unit, one of those.
    const BILLIONTH: Option<AnyUnit> = None;

    /// The quantity that this holds.
    fn to_quantity(self) -> Quantity<Self::Kind>;
    /// Holds `quantity`.
    fn from_quantity(quantity: Quantity<Self::Kind>) -> Result<Self, Error>;

    /// How many of [`BILLIONTH`](Self::BILLIONTH) this is, which may be more than an `f64` holds.
    fn to_billionths(self) -> Option<u128> {
        None
    }

    /// The reverse of [`to_billionths`](Self::to_billionths).
    fn from_billionths(_: u128) -> Option<Self> {
        None
    }
}

/// The value that is nearest to a count of [`QuantityType::BILLIONTH`], if `T` holds it.
pub(super) fn from_count<T: QuantityType>(count: Count) -> Option<T> {
    let Exact::Natural(count) = count.nearest()? else { return None };
    T::from_billionths(count)
}

impl<K: Kind> QuantityType for Quantity<K> {
    #[inline]
    fn to_quantity(self) -> Self {
        self
    }

    #[inline]
    fn from_quantity(quantity: Self) -> Result<Self, Error> {
        Ok(quantity)
    }
}

const BILLION: u128 = 1_000_000_000;

pub(super) const fn seconds(duration: Duration) -> Time {
    // One division rounds once, where the sum in `as_secs_f64` rounds twice.
    let nanos = duration.as_nanos() as f64;
    let seconds = if nanos < paper::EXACT_INTEGERS {
        nanos / 1e9
    } else {
        paper::product(duration.as_secs_f64())
    };
    Time::new(seconds, units::SECONDS)
}

impl OfKind for Duration {
    type Kind = kind::Time;
}

impl QuantityType for Duration {
    const MAY_REFUSE: bool = true;
    const BILLIONTH: Option<AnyUnit> = Some(units::NANOSECONDS.to_any());

    #[inline]
    fn to_quantity(self) -> Time {
        seconds(self)
    }

    fn from_quantity(time: Time) -> Result<Self, Error> {
        let seconds = time.get_in(units::SECONDS);
        let nanos = time.get_in(units::NANOSECONDS);
        let duration = match integer::nearest(nanos) {
            _ if time.number < 0.0 => None,
            Some(Exact::Natural(count))
                if nanos < paper::EXACT_INTEGERS || paper::is_short(nanos) =>
            {
                Self::from_billionths(count)
            }
            _ => Count::of(time.to_any(), &units::NANOSECONDS.to_any())
                .map_or_else(|| Self::try_from_secs_f64(seconds).ok(), from_count),
        };
        duration.ok_or_else(|| {
            error!(OutOfRange, "{time:?} is out of range: a `Duration` is from 0 to 2^64 s")
        })
    }

    fn to_billionths(self) -> Option<u128> {
        Some(self.as_nanos())
    }

    fn from_billionths(nanos: u128) -> Option<Self> {
        Some(Self::new((nanos / BILLION).try_into().ok()?, (nanos % BILLION) as u32))
    }
}

/// In seconds.
impl From<Duration> for Time {
    fn from(duration: Duration) -> Self {
        seconds(duration)
    }
}

/// To the nearest nanosecond. A time that is negative, too long or NaN is `OutOfRange`.
impl TryFrom<Time> for Duration {
    type Error = Error;

    fn try_from(time: Time) -> Result<Self, Error> {
        Self::from_quantity(time)
    }
}

/// A value that `get_in` can read: a quantity, or an `Option`, array or `Vec` of them.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no unit, so it cannot be read in one",
    label = "not a quantity"
)]
pub trait InUnits {
    /// The kind of the quantities.
    type Kind;
    /// The same shape, with an `f64` for each quantity.
    type Numbers;

    /// The numbers in `unit`, which is of the right kind.
    fn numbers_in(&self, unit: &PackedUnit) -> Self::Numbers;

    /// The numbers in `unit`.
    #[inline(always)]
    fn numbers(&self, unit: impl UnitOf<Self::Kind>) -> Self::Numbers {
        self.numbers_in(&unit.packed())
    }
}

#[diagnostic::do_not_recommend]
impl<Q: QuantityType> InUnits for Q {
    type Kind = Q::Kind;
    type Numbers = f64;

    #[inline(always)]
    fn numbers_in(&self, unit: &PackedUnit) -> f64 {
        self.to_quantity().number_in(unit)
    }
}

impl<T: InUnits> InUnits for Option<T> {
    type Kind = T::Kind;
    type Numbers = Option<T::Numbers>;

    #[inline(always)]
    fn numbers_in(&self, unit: &PackedUnit) -> Self::Numbers {
        Some(self.as_ref()?.numbers_in(unit))
    }
}

impl<T: InUnits, const N: usize> InUnits for [T; N] {
    type Kind = T::Kind;
    type Numbers = [T::Numbers; N];

    #[inline(always)]
    fn numbers_in(&self, unit: &PackedUnit) -> Self::Numbers {
        self.each_ref().map(|value| value.numbers_in(unit))
    }
}

#[cfg(feature = "alloc")]
impl<T: InUnits> InUnits for Vec<T> {
    type Kind = T::Kind;
    type Numbers = Vec<T::Numbers>;

    fn numbers_in(&self, unit: &PackedUnit) -> Self::Numbers {
        self.iter().map(|value| value.numbers_in(unit)).collect()
    }
}
