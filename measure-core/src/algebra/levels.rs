//! Crosses between a level and its plain quantity, and between a gain and a ratio.

use crate::catalog::quantities::*;
use crate::catalog::units::{DECIBELS, ONE};
use crate::catalog::{kind, usage};
use crate::convert::{Converter, Decibels};
use crate::error::{Error, error};
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{AnyKind, AnyUnit, Kind, PackedUnit, Signature, Size};

/// The way from a level to its plain quantity, or back.
#[derive(Clone, Copy)]
pub(crate) struct LevelConversion {
    from: AnyKind,
    pub to: AnyKind,
    decibels: Decibels,
}

/// A row is a level and its plain quantity, each with its method, and how the two are related.
macro_rules! levels {
    ($($level:ident $(#[$doc:meta])* $to_plain:ident, $plain:ident, $decibels:expr;)*) => {
        const TO_PLAIN: &[LevelConversion] = &[$(LevelConversion::new::<kind::$level, kind::$plain>($decibels),)*];

        $(
            impl $level {
                /// The plain quantity, in the unit that the level refers to.
                ///
                $(#[$doc])*
                pub fn $to_plain(self) -> $plain {
                    LevelConversion::new::<kind::$level, kind::$plain>($decibels).typed(self)
                }
            }

            impl $plain {
                /// The level: in the one that refers to this unit, as `dBm` does to `mW`, or else
                /// in the base unit. As for any logarithm, zero gives -∞ and less gives NaN.
                pub fn to_level(self) -> $level {
                    LevelConversion::new::<kind::$plain, kind::$level>($decibels).typed(self)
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
    to_pressure, Pressure, Decibels::OF_AMPLITUDE.above(const { Size::of_literal("20e-6") });
}

impl LevelConversion {
    const fn new<From: Kind, To: Kind>(decibels: Decibels) -> Self {
        Self { from: AnyKind::of::<From>(), to: AnyKind::of::<To>(), decibels }
    }

    /// The one that starts at `from`, if that is a level or has one.
    pub fn starting_at(from: &Signature) -> Option<Self> {
        let both_ways = |&way: &Self| [way, Self { from: way.to, to: way.from, ..way }];
        TO_PLAIN.iter().flat_map(both_ways).find(|crossing| is_of(from, crossing.from))
    }

    pub fn between(from: &Signature, to: &Signature) -> Option<Self> {
        Self::starting_at(from).filter(|crossing| is_of(to, crossing.to))
    }

    /// `quantity` in `unit`, or with none in the one that goes with its own.
    fn apply(&self, quantity: AnyQuantity, unit: Option<&AnyUnit>) -> AnyQuantity {
        let (number, from) = (quantity.number, &quantity.unit.packed);
        let to = unit.copied().unwrap_or_else(|| AnyUnit::of_kind(self.partner_of(from), self.to));
        let number = match to.is_point() {
            true => self.decibels.level(number, from, &to.packed),
            false => self.decibels.plain(number, from, &to.packed),
        };
        AnyQuantity::new(number, to)
    }

    /// As [`Self::apply`], unless the result is no number or has lost the quantity.
    pub fn checked(&self, quantity: AnyQuantity, unit: Option<&AnyUnit>) -> Option<AnyQuantity> {
        let crossed = self.apply(quantity, unit);
        let is_lost =
            !crossed.number.is_finite() || crossed.number == 0.0 && !crossed.unit.is_point();
        if is_lost && quantity.number.is_finite() { None } else { Some(crossed) }
    }

    /// Why [`Self::checked`] gives nothing.
    pub const fn objection(&self) -> &'static str {
        match self.to.base_unit().is_point() {
            true => "has no level in decibels: it would have to be above zero",
            false => "is past the range of a 64-bit float as a plain quantity",
        }
    }

    fn typed<From: Kind, To: Kind>(self, quantity: Quantity<From>) -> Quantity<To> {
        let crossed = self.apply(quantity.to_any(), None);
        Quantity::from_packed(crossed.number, crossed.unit.packed)
    }

    fn partner_of(&self, unit: &PackedUnit) -> PackedUnit {
        let mut pairs = usage::REFERENCES.iter().flat_map(|(a, b)| [(a, b), (b, a)]);
        pairs.find(|(this, _)| this.is_written_as(unit)).map_or(self.to.0.base, |(_, other)| *other)
    }
}

fn is_of(signature: &Signature, kind: AnyKind) -> bool {
    signature.relation_to(&Signature::of_kind(kind)).is_some()
}

impl AnyQuantity {
    /// This quantity on the other side of a crossing, if there is one to what is `wanted`.
    #[cold]
    pub(crate) fn crossed(
        self,
        wanted: &Signature,
        unit: Option<&AnyUnit>,
    ) -> Option<Result<Self, Error>> {
        let crossing = LevelConversion::between(&self.unit.signature(), wanted)?;
        let refusal = || error!(OutOfRange, "{self:?} {}", crossing.objection());
        Some(crossing.checked(self, unit).ok_or_else(refusal))
    }

    /// The number in `unit`, which may be across a level. `None` if there is no such number.
    pub(crate) fn convert_level(self, unit: &AnyUnit) -> Option<f64> {
        let crossed = || {
            let crossing = LevelConversion::between(&self.unit.signature(), &unit.signature())?;
            Some(crossing.checked(self, Some(unit))?.number)
        };
        Converter::between(&self.unit, unit).map(|to| to.convert(self.number)).or_else(crossed)
    }

    /// As `try_into`, for what was read from text, which may cross. It then ends in `unit`.
    #[inline]
    pub(crate) fn read_as<K: Kind>(self, unit: Option<&AnyUnit>) -> Result<Quantity<K>, Error> {
        let kind = AnyKind::of::<K>();
        match self.unit.fitted_to(kind) {
            Some(packed) => Ok(Quantity::from_packed(self.number, packed)),
            None => self.crossed(&Signature::of_kind(kind), unit).unwrap_or(Ok(self))?.try_into(),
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
        Decibels::OF_POWER.plain(self.number, &self.unit.packed, &ONE.packed)
    }

    /// The ratio of two amplitudes, such as voltages, that differ by this gain.
    pub fn amplitude_ratio(self) -> f64 {
        Decibels::OF_AMPLITUDE.plain(self.number, &self.unit.packed, &ONE.packed)
    }

    /// The gain that multiplies a power by `ratio`. Zero gives -∞, and less gives NaN.
    pub fn from_power_ratio(ratio: f64) -> Self {
        Self::new(Decibels::OF_POWER.level(ratio, &ONE.packed, &DECIBELS.packed), DECIBELS)
    }

    /// The gain that multiplies an amplitude by `ratio`. Zero gives -∞, and less gives NaN.
    pub fn from_amplitude_ratio(ratio: f64) -> Self {
        Self::new(Decibels::OF_AMPLITUDE.level(ratio, &ONE.packed, &DECIBELS.packed), DECIBELS)
    }
}
