//! Facts about how people use units, for parsing, printing and arithmetic: which units correspond
//! to each other, which take a plural `s`, which are abbreviated, and so on.
//!
//! Most tables identify a named unit by its [`Atom`], which is its index in the catalogue.

use super::units::*;
use super::{System, kind, system};
use crate::unit::{AnyKind, AnyUnit, Atom, Factor, Kind, PackedUnit, Prefix, Unit};

/// The [`Atom`] of a named unit, ignoring any prefix: `KILOMETERS` gives that of the meter.
pub(crate) const fn atom<Q>(unit: Unit<Q>) -> Atom {
    unit.packed.factor(0).expect("a named unit").atom
}

/// Each temperature scale, and the unit of a difference on that scale.
const DIFFERENCES: [(Atom, Atom); 5] = [
    (atom(KELVIN), atom(DELTA_KELVIN)),
    (atom(CELSIUS), atom(DELTA_CELSIUS)),
    (atom(MILLIDEGREES_CELSIUS), atom(DELTA_MILLIDEGREES_CELSIUS)),
    (atom(FAHRENHEIT), atom(DELTA_FAHRENHEIT)),
    (atom(RANKINE), atom(DELTA_RANKINE)),
];

/// The unit of a difference on a temperature scale, such as `Δ°C` for `°C`.
pub(crate) fn difference_of(scale: Atom) -> Option<Atom> {
    second_of_pair(&DIFFERENCES, scale)
}

/// The unit of a difference on a temperature scale, with the scale's prefix, so `mK` gives `mΔK`.
/// Returns `None` unless `scale` is a built-in temperature scale.
#[inline]
pub(crate) fn degree_of(scale: &PackedUnit) -> Option<Factor> {
    let factor = scale.factor(0)?;
    Some(Factor { atom: difference_of(factor.atom)?, ..factor })
}

/// The temperature scale for a unit of difference, such as `°C` for `Δ°C`.
pub(crate) const fn scale_of(difference: Atom) -> Option<Atom> {
    first_of_pair(&DIFFERENCES, difference)
}

/// Each level in decibels whose 0 dB is exactly one of some unit, and that unit: 0 dBm is 1 mW.
pub(crate) static REFERENCES: [(PackedUnit, PackedUnit); 5] = [
    (DBW.packed, WATTS.packed),
    (DBM.packed, MILLIWATTS.packed),
    (DBV.packed, VOLTS.packed),
    (DBMV.packed, MILLIVOLTS.packed),
    (DBUV.packed, MICROVOLTS.packed),
];

/// Whether the gauge version of this unit is written with `g`, as in `barg`, instead of `(g)`.
pub(crate) const fn has_plain_g(unit: &PackedUnit) -> bool {
    unit.is_written_as(&BARS.packed)
        || unit.is_written_as(&MILLIBARS.packed)
        || unit.is_written_as(&PSI.packed)
}

/// Each US measure of volume, and the imperial measure of the same name.
const US_AND_IMPERIAL: [(Atom, Atom); 11] = [
    (atom(US_GALLONS), atom(IMPERIAL_GALLONS)),
    (atom(US_QUARTS), atom(IMPERIAL_QUARTS)),
    (atom(US_PINTS), atom(IMPERIAL_PINTS)),
    (atom(US_CUPS), atom(IMPERIAL_CUPS)),
    (atom(US_GILLS), atom(IMPERIAL_GILLS)),
    (atom(US_FLUID_OUNCES), atom(IMPERIAL_FLUID_OUNCES)),
    (atom(US_FLUID_DRAMS), atom(IMPERIAL_FLUID_DRAMS)),
    (atom(THOUSAND_US_GALLONS), atom(THOUSAND_IMPERIAL_GALLONS)),
    (atom(MILLION_US_GALLONS), atom(MILLION_IMPERIAL_GALLONS)),
    (atom(US_BUSHELS), atom(IMPERIAL_BUSHELS)),
    (atom(US_PECKS), atom(IMPERIAL_PECKS)),
];

/// The imperial measure with the same name as the US measure `us`, such as the gallon.
pub(crate) const fn imperial_counterpart(us: Atom) -> Option<Atom> {
    second_of_pair(&US_AND_IMPERIAL, us)
}

/// The US measure with the same name as the measure `imperial`.
pub(crate) fn us_counterpart(imperial: Atom) -> Option<Atom> {
    first_of_pair(&US_AND_IMPERIAL, imperial)
}

/// The unit of a trailing number that follows `unit`, such as the inches in `6 foot 4`.
pub(crate) fn implied_after(unit: Atom) -> Option<Atom> {
    const NEXT: [(Atom, Atom); 4] = [
        (atom(FEET), atom(INCHES)),
        (atom(STONES), atom(POUNDS)),
        (atom(POUNDS), atom(OUNCES)),
        (atom(HOURS), atom(MINUTES)),
    ];
    second_of_pair(&NEXT, unit)
}

/// Finds the pair that starts with `atom`, and returns its second element.
const fn second_of_pair(pairs: &[(Atom, Atom)], atom: Atom) -> Option<Atom> {
    match pairs {
        [(first, second), ..] if first.0 == atom.0 => Some(*second),
        [_, rest @ ..] => second_of_pair(rest, atom),
        [] => None,
    }
}

/// Finds the pair that ends with `atom`, and returns its first element.
const fn first_of_pair(pairs: &[(Atom, Atom)], atom: Atom) -> Option<Atom> {
    match pairs {
        [(first, second), ..] if second.0 == atom.0 => Some(*first),
        [_, rest @ ..] => first_of_pair(rest, atom),
        [] => None,
    }
}

/// Whether people write arbitrary fractions before this unit, as in `5/12 ft` and `3/2 cups`.
/// Before other units, such text may be a pair of values, as in `110/220 V`.
pub(crate) fn is_written_with_fractions(unit: &AnyUnit) -> bool {
    let is_customary = |factor| system(factor).is_some_and(|system| system != System::Metric);
    match unit.dimension {
        kind::Length::DIMENSION | kind::Volume::DIMENSION | kind::Mass::DIMENSION => {
            unit.packed.factors().all(is_customary)
        }
        kind::Time::DIMENSION => true,
        _ => [atom(HORSEPOWER), atom(REVOLUTIONS)]
            .iter()
            .any(|&named| unit.packed.is_single_unit_of(named)),
    }
}

/// Units that are the secondary meaning of a single letter, which only specialists use, such as `u`
/// for the dalton. The parser accepts that letter only in its exact case.
pub(crate) const WITH_RARE_SECONDARY_MEANING: [Atom; 3] =
    [atom(DALTONS), atom(BARNS), atom(DARCIES)];

/// Compound units that are printed as an abbreviation, and that abbreviation.
pub(crate) static ABBREVIATED: [(PackedUnit, &str); 5] = [
    (MILES_PER_HOUR.packed, "mph"),
    (REVOLUTIONS_PER_MINUTE.packed, "rpm"),
    (MILES_PER_US_GALLON.packed, "US mpg"),
    (MILES_PER_IMPERIAL_GALLON.packed, "imp mpg"),
    (LITERS_PER_100_KILOMETERS.packed, "L/100km"),
];

/// The kinds whose symbols people write with a plural `s`, as in `kms`. After a unit of force or
/// power, an `s` means seconds instead.
pub(crate) const PLURAL_KINDS: [AnyKind; 4] = [
    AnyKind::of::<kind::Length>(),
    AnyKind::of::<kind::Volume>(),
    AnyKind::of::<kind::Mass>(),
    AnyKind::of::<kind::Time>(),
];

/// The kinds whose symbols take a plural `s` only if the parser is told which kind to expect, as in
/// `kWhs` and `GBs`.
pub(crate) const PLURAL_KINDS_IF_EXPECTED: [AnyKind; 4] = [
    AnyKind::of::<kind::AngularVelocity>(),
    AnyKind::of::<kind::Energy>(),
    AnyKind::of::<kind::Charge>(),
    AnyKind::of::<kind::Information>(),
];

/// The series of units that `humanize` chooses from, to show 1500 m as 1.5 km. Each starts with its
/// smallest unit. For a unit that is in no series, `humanize` changes only the prefix.
pub(crate) static HUMANIZE_SERIES: [&[PackedUnit]; 11] = [
    &[
        FEMTOMETERS.packed,
        PICOMETERS.packed,
        NANOMETERS.packed,
        MICROMETERS.packed,
        MILLIMETERS.packed,
        METERS.packed,
        KILOMETERS.packed,
    ],
    &[INCHES.packed, FEET.packed, MILES.packed],
    &[
        SQUARE_MILLIMETERS.packed,
        SQUARE_CENTIMETERS.packed,
        SQUARE_METERS.packed,
        SQUARE_KILOMETERS.packed,
    ],
    &[SQUARE_INCHES.packed, SQUARE_FEET.packed, ACRES.packed, SQUARE_MILES.packed],
    &[
        LITERS.packed.prefixed(Prefix::Nano),
        MICROLITERS.packed,
        MILLILITERS.packed,
        LITERS.packed,
        CUBIC_METERS.packed,
    ],
    &[
        TEASPOONS.packed,
        TABLESPOONS.packed,
        US_FLUID_OUNCES.packed,
        US_CUPS.packed,
        US_QUARTS.packed,
        US_GALLONS.packed,
    ],
    &[IMPERIAL_FLUID_OUNCES.packed, IMPERIAL_PINTS.packed, IMPERIAL_GALLONS.packed],
    &[
        GRAMS.packed.prefixed(Prefix::Pico),
        NANOGRAMS.packed,
        MICROGRAMS.packed,
        MILLIGRAMS.packed,
        GRAMS.packed,
        KILOGRAMS.packed,
        TONNES.packed,
    ],
    &[OUNCES.packed, POUNDS.packed],
    &[
        PICOSECONDS.packed,
        NANOSECONDS.packed,
        MICROSECONDS.packed,
        MILLISECONDS.packed,
        SECONDS.packed,
        MINUTES.packed,
        HOURS.packed,
        DAYS.packed,
    ],
    &[OUNCES_FORCE.packed, POUNDS_FORCE.packed],
];
