//! The [`QuantityType`] trait, and its implementations for [`Quantity`] and `Duration`.

use core::time::Duration;

use super::integer;
use crate::catalog::{kind, quantities::Time, units};
use crate::convert::rounding;
use crate::error::{Error, error};
use crate::quantity::{Exact, Quantity};
use crate::text::ExactCount;
use crate::unit::{AnyUnit, Kind, OfKind};

/// A type that needs no `unit` attribute, since it has a unit of its own: a [`Quantity`], a
/// `Duration`, or a quantity of the uom crate.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity: give a number a `unit`, or mark a type that is only named like a quantity `opaque`",
    label = "not a quantity of this library, a `core::time::Duration`, or a quantity of uom with the `uom` feature on"
)]
pub trait QuantityType: OfKind + Copy {
    /// The type whose serde impls a `compact` field uses, so that it is stored as serde's own
    /// derive would store it.
    #[cfg(feature = "serde")]
    type Serde: serde::Serialize + serde::de::DeserializeOwned + SerdeForm<Self>;

    /// Whether [`from_quantity`](Self::from_quantity) can fail.
    const MAY_REFUSE: bool = false;

    /// For a type that holds an integer count of billionths of its unit, the unit of that count. It
    /// is the nanosecond for `Duration`.
    const BILLIONTH: Option<AnyUnit> = None;

    /// Converts this value to a quantity.
    fn to_quantity(self) -> Quantity<Self::Kind>;
    /// Converts a quantity to this type, or fails if the type cannot hold it.
    fn from_quantity(quantity: Quantity<Self::Kind>) -> Result<Self, Error>;

    /// This value as an exact count of [`BILLIONTH`](Self::BILLIONTH), if the type has such a unit.
    fn to_billionths(self) -> Option<u128> {
        None
    }

    /// The reverse of [`to_billionths`](Self::to_billionths).
    fn from_billionths(_: u128) -> Option<Self> {
        None
    }
}

/// Converts between a `T` and its [`QuantityType::Serde`].
#[cfg(feature = "serde")]
pub trait SerdeForm<T> {
    /// Converts `value` for serializing.
    fn of(value: T) -> Self;
    /// Converts back after deserializing.
    fn into_value(self) -> T;
}

#[cfg(feature = "serde")]
impl<T> SerdeForm<T> for T {
    fn of(value: T) -> T {
        value
    }

    fn into_value(self) -> T {
        self
    }
}

/// Rounds a count of [`QuantityType::BILLIONTH`] to a `T`. Returns `None` if `T` cannot hold it.
pub(crate) fn from_count<T: QuantityType>(count: ExactCount) -> Option<T> {
    let Exact::Natural(count) = count.nearest()? else { return None };
    T::from_billionths(count)
}

impl<K: Kind> QuantityType for Quantity<K> {
    #[cfg(feature = "serde")]
    type Serde = Self;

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

/// Converts a `Duration` to a quantity in seconds.
pub(crate) const fn seconds(duration: Duration) -> Time {
    // While an `f64` holds the nanoseconds exactly, one division rounds only once. `as_secs_f64`
    // rounds twice, so its error has to be removed.
    let nanos = duration.as_nanos() as f64;
    let seconds = if nanos < rounding::EXACT_INTEGERS {
        nanos / 1e9
    } else {
        rounding::snap_product(duration.as_secs_f64())
    };
    Time::new(seconds, units::SECONDS)
}

impl OfKind for Duration {
    type Kind = kind::Time;
}

impl QuantityType for Duration {
    #[cfg(feature = "serde")]
    type Serde = Self;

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
            // `nanos` has lost no digits, or only zeros.
            Some(Exact::Natural(count))
                if nanos < rounding::EXACT_INTEGERS || rounding::is_short(nanos) =>
            {
                Self::from_billionths(count)
            }
            // Otherwise convert with integers, or failing that from the seconds.
            _ => ExactCount::of(time.to_any(), &units::NANOSECONDS.to_any())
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

/// Gives the duration in seconds.
impl From<Duration> for Time {
    fn from(duration: Duration) -> Self {
        seconds(duration)
    }
}

/// Rounds to the nearest nanosecond. A time that is negative, too long or NaN is an `OutOfRange`
/// error.
impl TryFrom<Time> for Duration {
    type Error = Error;

    fn try_from(time: Time) -> Result<Self, Error> {
        Self::from_quantity(time)
    }
}
