//! The units that are used for the same purpose in the metric, US and imperial systems, such as
//! kilometers and miles. [`Preferences`](crate::Preferences) converts between them.

use super::units::*;
use super::{kind, quantities};
use crate::unit::{AnyKind, AnyUnit, OfKind, Prefix, Unit};

/// A metric unit, its US counterpart and its imperial counterpart.
pub(crate) type CounterpartRow = [AnyUnit; 3];

/// A row with different US and imperial units.
const fn three<Q: OfKind>(metric: Unit<Q>, us: Unit<Q>, imperial: Unit<Q>) -> CounterpartRow {
    [metric.to_any(), us.to_any(), imperial.to_any()]
}

/// A row with the same unit for the US and imperial systems.
const fn two<Q: OfKind>(metric: Unit<Q>, customary: Unit<Q>) -> CounterpartRow {
    three(metric, customary, customary)
}

/// The counterparts of each unit. A unit is mapped by the first row that contains it, so `m` gives
/// `ft`, and the later row with `yd` only maps `yd` to `m`. A unit that is anywhere in the column
/// of the wanted system is kept. So `two(WATTS, WATTS)` keeps `W` in the US, although the next row
/// pairs it with `Btu/h`.
#[rustfmt::skip]
pub(crate) static COUNTERPARTS: &[CounterpartRow] = &[
    two(MILLIMETERS, INCHES),
    two(CENTIMETERS, INCHES),
    two(METERS, FEET),
    two(METERS, YARDS),
    two(KILOMETERS, MILES),
    two(MICROMETERS, MILS),
    two(MICROMETERS, MICROINCHES),

    two(SQUARE_MILLIMETERS, SQUARE_INCHES),
    two(SQUARE_METERS, SQUARE_FEET),
    two(HECTARES, ACRES),
    two(SQUARE_KILOMETERS, SQUARE_MILES),
    two(SQUARE_MILLIMETERS, THOUSAND_CIRCULAR_MILS),

    three(MILLILITERS, US_FLUID_OUNCES, IMPERIAL_FLUID_OUNCES),
    two(MILLILITERS, TEASPOONS),
    two(MILLILITERS, TABLESPOONS),
    three(DECILITERS, US_FLUID_OUNCES, IMPERIAL_FLUID_OUNCES),
    three(METRIC_CUPS, US_CUPS, IMPERIAL_CUPS),
    three(LITERS, US_GALLONS, IMPERIAL_GALLONS),
    three(LITERS, US_QUARTS, IMPERIAL_QUARTS),
    three(LITERS, US_PINTS, IMPERIAL_PINTS),
    three(KILOLITERS, US_GALLONS, IMPERIAL_GALLONS),
    three(MEGALITERS, MILLION_US_GALLONS, MILLION_IMPERIAL_GALLONS),
    two(CUBIC_CENTIMETERS, CUBIC_INCHES),
    two(CUBIC_METERS, CUBIC_FEET),
    two(CUBIC_METERS, THOUSAND_CUBIC_FEET),
    two(CUBIC_METERS, MILLION_CUBIC_FEET),
    two(CUBIC_METERS, BILLION_CUBIC_FEET),

    two(GRAMS, OUNCES),
    two(KILOGRAMS, POUNDS),
    three(KILOGRAMS, POUNDS, STONES),
    three(TONNES, SHORT_TONS, LONG_TONS),
    two(KILOGRAMS_PER_CUBIC_METER, POUNDS_PER_CUBIC_FOOT),
    two(GRAMS_PER_CUBIC_CENTIMETER, POUNDS_PER_CUBIC_FOOT),
    two(GRAMS_PER_SQUARE_METER, OUNCES_PER_SQUARE_YARD),
    two(KILOMOLES, POUND_MOLES),

    two(KILOMETERS_PER_HOUR, MILES_PER_HOUR),
    three(LITERS_PER_100_KILOMETERS, MILES_PER_US_GALLON, MILES_PER_IMPERIAL_GALLON),
    two(CUBIC_METERS_PER_HOUR, CUBIC_FEET_PER_MINUTE),
    two(PASCAL_SECONDS, PASCAL_SECONDS),

    two(NEWTONS, POUNDS_FORCE),
    two(KILONEWTONS, KIPS),
    two(MEGANEWTONS, KIPS),
    two(GRAMS_FORCE, OUNCES_FORCE),
    two(KILOGRAMS_FORCE, POUNDS_FORCE),
    three(TONNES_FORCE, SHORT_TONS_FORCE, LONG_TONS_FORCE),
    two(NEWTON_METERS, POUND_FEET),
    two(NEWTON_METERS, POUND_INCHES),
    two(NEWTON_CENTIMETERS, OUNCE_INCHES),
    two(MILLINEWTON_METERS, OUNCE_INCHES),

    two(KILOPASCALS, PSI),
    two(BARS, PSI),
    two(MEGAPASCALS, KSI),
    two(GIGAPASCALS, KSI),
    two(HECTOPASCALS, INCHES_OF_MERCURY),
    two(MILLIBARS, INCHES_OF_MERCURY),
    two(PASCALS, INCHES_OF_WATER),
    two(PASCALS, POUNDS_PER_SQUARE_FOOT),
    two(KILOPASCALS, KIPS_PER_SQUARE_FOOT),
    two(MILLIMETERS_OF_WATER, INCHES_OF_WATER),
    two(CENTIMETERS_OF_WATER, INCHES_OF_WATER),
    two(METERS_OF_WATER, FEET_OF_WATER),
    two(RECIPROCAL_PASCALS, RECIPROCAL_PSI),

    two(KILOJOULES, BTU),
    two(JOULES, BTU),
    two(JOULES, FOOT_POUNDS),
    two(MEGAJOULES, THOUSAND_BTU),
    two(GIGAJOULES, MILLION_BTU),
    two(WATTS, WATTS),
    two(WATTS, BTU_PER_HOUR),
    two(KILOWATTS, HORSEPOWER),
    two(KILOWATTS, THOUSAND_BTU_PER_HOUR),
    two(METRIC_HORSEPOWER, HORSEPOWER),
    two(KILOWATTS_PER_KILOGRAM, HORSEPOWER_PER_POUND),
    two(GRAMS_PER_KILOWATT_HOUR, POUNDS_PER_HORSEPOWER_HOUR),

    two(CELSIUS, FAHRENHEIT),
    two(KELVIN, KELVIN),
    two(KELVIN, RANKINE),
    two(DELTA_CELSIUS, DELTA_FAHRENHEIT),
    two(DELTA_KELVIN, DELTA_FAHRENHEIT),
    two(JOULES_PER_KILOGRAM_KELVIN, BTU_PER_POUND_FAHRENHEIT),
    two(WATTS_PER_METER_KELVIN, BTU_PER_HOUR_FOOT_FAHRENHEIT),
    two(WATTS_PER_SQUARE_METER_KELVIN, BTU_PER_HOUR_SQUARE_FOOT_FAHRENHEIT),
    two(SQUARE_METER_KELVIN_PER_WATT, R_VALUE),
    two(WATTS_PER_SQUARE_METER, BTU_PER_HOUR_SQUARE_FOOT),

    two(LUX, FOOTCANDLES),
    two(CANDELAS_PER_SQUARE_METER, CANDELAS_PER_SQUARE_METER),
    two(CANDELAS_PER_SQUARE_METER, FOOTLAMBERTS),
];

/// The kinds that are given in metric units in every system.
pub(crate) static ALWAYS_METRIC: &[AnyKind] = &[
    AnyKind::of::<kind::Wavenumber>(),
    AnyKind::of::<kind::Fluidity>(),
    AnyKind::of::<kind::Resistivity>(),
    AnyKind::of::<kind::Conductivity>(),
    AnyKind::of::<kind::Permittivity>(),
    AnyKind::of::<kind::Permeability>(),
    AnyKind::of::<kind::MagneticFieldStrength>(),
    AnyKind::of::<kind::MagneticMoment>(),
    AnyKind::of::<kind::SurfaceChargeDensity>(),
    AnyKind::of::<kind::Radiance>(),
    AnyKind::of::<kind::RadiationExposure>(),
    AnyKind::of::<kind::ActivityConcentration>(),
    AnyKind::of::<kind::SpecificActivity>(),
    AnyKind::of::<kind::MolarConcentration>(),
    AnyKind::of::<kind::Molality>(),
    AnyKind::of::<kind::MolarMass>(),
    AnyKind::of::<kind::MolarVolume>(),
    AnyKind::of::<kind::MolarEnergy>(),
    AnyKind::of::<kind::MolarHeatCapacity>(),
    AnyKind::of::<kind::MolarFlux>(),
    AnyKind::of::<kind::NumberDensity>(),
    AnyKind::of::<kind::SpecificSurfaceArea>(),
    AnyKind::of::<kind::LeakRate>(),
];

const KILOLITERS: Unit<quantities::Volume> =
    Unit::from_packed(LITERS.packed.prefixed(Prefix::Kilo));

/// The unit of an R-value in the US.
const R_VALUE: Unit<quantities::ThermalInsulance> = Unit::from_packed(
    crate::__product!(Product: HOURS * FEET^2 * DELTA_FAHRENHEIT / BTU)
        .builtin::<kind::ThermalInsulance>(),
);
