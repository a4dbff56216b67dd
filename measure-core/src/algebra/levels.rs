//! Converts between a level in decibels and its linear quantity, such as 20 dBm and 100 mW, and
//! between a gain and a ratio.
//!
//! A level's *reference* is the linear quantity at 0 dB, such as 1 mW for `dBm`. A level is a point
//! on a scale and its linear quantity is not, so `is_point` tells the two apart in this file.
//!
//! This file says which kinds correspond. The arithmetic is in [`Decibels`].

use crate::catalog::quantities::*;
use crate::catalog::units::{DECIBELS, ONE};
use crate::catalog::{kind, usage};
use crate::convert::{Converter, Decibels};
use crate::error::{Error, error};
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{AnyKind, AnyUnit, Kind, PackedUnit, Signature, Size};

/// A conversion from a level to its linear quantity, or in the other direction.
#[derive(Clone, Copy)]
pub(crate) struct LevelConversion {
    from: AnyKind,
    pub to: AnyKind,
    decibels: Decibels,
}

/// Defines `TO_LINEAR`, and a method for each direction. An entry is the level's type, a doc
/// example, and `name_of_method_to_linear, LinearType, decibels;`.
macro_rules! levels {
    ($($level:ident $(#[$doc:meta])* $to_linear:ident, $linear:ident, $decibels:expr;)*) => {
        const TO_LINEAR: &[LevelConversion] = &[$(LevelConversion::new::<kind::$level, kind::$linear>($decibels),)*];

        $(
            impl $level {
                /// Converts the level to its linear quantity.
                ///
                /// The result is in the unit of the level's reference, such as `mW` for `dBm`. If
                /// the reference is not one of some unit, as 20 µPa is not, the result is in the
                /// base unit.
                ///
                /// A power of ten is exact. Any other result is as precise as the last bit of the
                /// level allows.
                ///
                $(#[$doc])*
                pub fn $to_linear(self) -> $linear {
                    LevelConversion::new::<kind::$level, kind::$linear>($decibels).apply_typed(self)
                }
            }

            impl $linear {
                /// Converts the quantity to a level in decibels.
                ///
                /// The result is in the level that has this unit as its reference, such as `dBm`
                /// for `mW`, or else in the level's base unit. Zero gives -∞, and a negative number
                /// gives NaN.
                ///
                /// A power of ten converts exactly. Otherwise the error is at most
                /// 1e-15 · (|level| + 10 dB), with 20 dB for a voltage or a pressure.
                pub fn to_level(self) -> $level {
                    LevelConversion::new::<kind::$linear, kind::$level>($decibels).apply_typed(self)
                }
            }
        )*
    };
}

levels! {
    PowerLevel
    /// ```
    /// # use measure::units::{DBM, MILLIWATTS};
    /// assert_eq!((20 * DBM).to_power().to_string(), "100 mW");
    /// assert_eq!((100 * MILLIWATTS).to_level().to_string(), "20 dBm");
    /// ```
    to_power, Power, Decibels::OF_POWER;

    VoltageLevel
    /// ```
    /// # use measure::units::DBUV;
    /// assert_eq!((60 * DBUV).to_voltage().to_string(), "1000 µV");
    /// ```
    to_voltage, Voltage, Decibels::OF_AMPLITUDE;

    SoundLevel
    /// ```
    /// # use measure::units::DB_SPL;
    /// assert_eq!((120 * DB_SPL).to_pressure().to_string(), "20 Pa");
    /// ```
    to_pressure, Pressure, Decibels::OF_AMPLITUDE.with_reference(const { Size::of_literal("20e-6") });
}

impl LevelConversion {
    const fn new<From: Kind, To: Kind>(decibels: Decibels) -> Self {
        Self { from: AnyKind::of::<From>(), to: AnyKind::of::<To>(), decibels }
    }

    /// The conversion from `from`, or `None` if `from` is neither a level nor the linear quantity
    /// of a level.
    pub fn starting_at(from: &Signature) -> Option<Self> {
        let both_ways =
            |&forward: &Self| [forward, Self { from: forward.to, to: forward.from, ..forward }];
        TO_LINEAR.iter().flat_map(both_ways).find(|conversion| converts_to(from, conversion.from))
    }

    /// The conversion from `from` to `to`, if one is a level and the other is its linear quantity.
    pub fn between(from: &Signature, to: &Signature) -> Option<Self> {
        Self::starting_at(from).filter(|conversion| converts_to(to, conversion.to))
    }

    /// Converts `quantity` to `unit`, or to [`Self::default_target`] if `unit` is `None`.
    fn apply(&self, quantity: AnyQuantity, unit: Option<&AnyUnit>) -> AnyQuantity {
        let (number, from) = (quantity.number, &quantity.unit.packed);
        let to =
            unit.copied().unwrap_or_else(|| AnyUnit::of_kind(self.default_target(from), self.to));
        let number = match to.is_point() {
            true => self.decibels.level(number, from, &to.packed),
            false => self.decibels.linear_value(number, from, &to.packed),
        };
        AnyQuantity::new(number, to)
    }

    /// Converts as [`Self::apply`] does. Returns `None` if a finite quantity converts to NaN or an
    /// infinity, or if the linear quantity underflows to zero.
    pub fn checked(&self, quantity: AnyQuantity, unit: Option<&AnyUnit>) -> Option<AnyQuantity> {
        let converted = self.apply(quantity, unit);
        let is_out_of_range =
            !converted.number.is_finite() || converted.number == 0.0 && !converted.unit.is_point();
        if is_out_of_range && quantity.number.is_finite() { None } else { Some(converted) }
    }

    /// Why [`Self::checked`] returned `None`. A message puts this right after the quantity.
    pub const fn failure_reason(&self) -> &'static str {
        match self.to.base_unit().is_point() {
            true => "cannot be converted to decibels: it must be above zero",
            false => "is too large or too small to convert from decibels",
        }
    }

    /// Like [`Self::apply`] with no target unit, for kinds that are known at compile time.
    fn apply_typed<From: Kind, To: Kind>(self, quantity: Quantity<From>) -> Quantity<To> {
        let converted = self.apply(quantity.to_any(), None);
        Quantity::from_packed(converted.number, converted.unit.packed)
    }

    /// The unit that corresponds to `unit`, such as `mW` for `dBm` and `dBm` for `mW`. If there is
    /// none, it is the base unit of the target kind.
    fn default_target(&self, unit: &PackedUnit) -> PackedUnit {
        let mut pairs =
            usage::REFERENCES.iter().flat_map(|(level, linear)| [(level, linear), (linear, level)]);
        pairs.find(|(from, _)| from.is_written_as(unit)).map_or(self.to.0.base, |(_, to)| *to)
    }
}

/// Whether a unit converts to `kind`. Its [`Signature`] holds what decides that, such as its
/// dimension.
fn converts_to(signature: &Signature, kind: AnyKind) -> bool {
    signature.relation_to(&Signature::of_kind(kind)).is_some()
}

impl AnyQuantity {
    /// Converts a level to its linear quantity or the reverse, where `wanted` describes the target,
    /// and `unit` is the target unit if the caller needs a particular one.
    ///
    /// Returns `None` if the two are not a level and its linear quantity, and `Some(Err(_))` if
    /// they are but this value cannot be converted.
    #[cold]
    pub(crate) fn try_convert_level(
        self,
        wanted: &Signature,
        unit: Option<&AnyUnit>,
    ) -> Option<Result<Self, Error>> {
        let conversion = LevelConversion::between(&self.unit.signature(), wanted)?;
        let out_of_range = || error!(OutOfRange, "{self:?} {}", conversion.failure_reason());
        Some(conversion.checked(self, unit).ok_or_else(out_of_range))
    }

    /// The number in `unit`, by an ordinary conversion or by one between a level and its linear
    /// quantity. Returns `None` if neither is possible.
    pub(crate) fn number_in_allowing_levels(self, unit: &AnyUnit) -> Option<f64> {
        let through_level = || {
            let conversion = LevelConversion::between(&self.unit.signature(), &unit.signature())?;
            Some(conversion.checked(self, Some(unit))?.number)
        };
        Converter::between(&self.unit, unit)
            .map(|converter| converter.convert(self.number))
            .or_else(through_level)
    }

    /// Converts to a `Quantity<K>`, keeping the unit as `try_into` does. It also converts between a
    /// level and its linear quantity, so that `20 dBm` is accepted as input for a power. `unit` is
    /// the target unit for that case only.
    #[inline]
    pub(crate) fn read_as<K: Kind>(self, unit: Option<&AnyUnit>) -> Result<Quantity<K>, Error> {
        let kind = AnyKind::of::<K>();
        match self.unit.as_unit_of_kind(kind) {
            Some(packed) => Ok(Quantity::from_packed(self.number, packed)),
            // If this is no such conversion either, `try_into` fails and describes the mismatch.
            None => self
                .try_convert_level(&Signature::of_kind(kind), unit)
                .unwrap_or(Ok(self))?
                .try_into(),
        }
    }
}

impl Gain {
    /// The ratio of two powers that differ by this gain.
    ///
    /// ```
    /// # use measure::{Gain, units::DECIBELS};
    /// assert_eq!((20 * DECIBELS).power_ratio(), 100.0);
    /// assert_eq!((20 * DECIBELS).amplitude_ratio(), 10.0);
    /// assert_eq!(Gain::from_power_ratio(0.001), -30 * DECIBELS);
    /// ```
    pub fn power_ratio(self) -> f64 {
        Decibels::OF_POWER.linear_value(self.number, &self.unit.packed, &ONE.packed)
    }

    /// The ratio of two amplitudes, such as voltages, that differ by this gain.
    pub fn amplitude_ratio(self) -> f64 {
        Decibels::OF_AMPLITUDE.linear_value(self.number, &self.unit.packed, &ONE.packed)
    }

    /// The gain that multiplies a power by `ratio`. Zero gives -∞, and a negative ratio gives
    /// NaN.
    pub fn from_power_ratio(ratio: f64) -> Self {
        Self::new(Decibels::OF_POWER.level(ratio, &ONE.packed, &DECIBELS.packed), DECIBELS)
    }

    /// The gain that multiplies an amplitude by `ratio`. Zero gives -∞, and a negative ratio gives
    /// NaN.
    pub fn from_amplitude_ratio(ratio: f64) -> Self {
        Self::new(Decibels::OF_AMPLITUDE.level(ratio, &ONE.packed, &DECIBELS.packed), DECIBELS)
    }
}
