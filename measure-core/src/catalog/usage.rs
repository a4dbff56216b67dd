//! How people use the units: which go together, and which stand for each other.

use super::units::*;
use super::{System, kind, system};
use crate::unit::{AnyKind, AnyUnit, Atom, Factor, Kind, PackedUnit, Prefix, Unit};

/// The row of a named unit.
pub(crate) const fn atom<Q>(unit: Unit<Q>) -> Atom {
    unit.packed.factor(0).expect("a named unit").atom
}

/// Each temperature scale, and its degree as a difference.
const DIFFERENCES: [(Atom, Atom); 5] = [
    (atom(KELVIN), atom(DELTA_KELVIN)),
    (atom(CELSIUS), atom(DELTA_CELSIUS)),
    (atom(MILLIDEGREES_CELSIUS), atom(DELTA_MILLIDEGREES_CELSIUS)),
    (atom(FAHRENHEIT), atom(DELTA_FAHRENHEIT)),
    (atom(RANKINE), atom(DELTA_RANKINE)),
];

pub(crate) fn difference_of(scale: Atom) -> Option<Atom> {
    partner(&DIFFERENCES, scale)
}

/// The degree of a temperature scale as a difference, with the scale's prefix.
#[inline]
pub(crate) fn degree_of(scale: &PackedUnit) -> Option<Factor> {
    let factor = scale.factor(0)?;
    Some(Factor { atom: difference_of(factor.atom)?, ..factor })
}

pub(crate) const fn scale_of(difference: Atom) -> Option<Atom> {
    partner_before(&DIFFERENCES, difference)
}

/// Each level whose reference is one of a unit, and that unit.
pub(crate) static REFERENCES: [(PackedUnit, PackedUnit); 5] = [
    (DBW.packed, WATTS.packed),
    (DBM.packed, MILLIWATTS.packed),
    (DBV.packed, VOLTS.packed),
    (DBMV.packed, MILLIVOLTS.packed),
    (DBUV.packed, MICROVOLTS.packed),
];

/// Whether the gauge mark of a unit of pressure is a plain `g`. Any other has `(g)`.
pub(crate) const fn has_plain_g(unit: &PackedUnit) -> bool {
    unit.is_written_as(&BARS.packed)
        || unit.is_written_as(&MILLIBARS.packed)
        || unit.is_written_as(&PSI.packed)
}

/// Each US measure, and the imperial one that shares its plain name.
const MEASURES: [(Atom, Atom); 11] = [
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

pub(crate) const fn imperial_twin(us: Atom) -> Option<Atom> {
    partner(&MEASURES, us)
}

pub(crate) fn us_twin(imperial: Atom) -> Option<Atom> {
    partner_before(&MEASURES, imperial)
}

/// The unit of a last part that omits its own, as in `6 foot 4`.
pub(crate) fn implied_after(unit: Atom) -> Option<Atom> {
    const NEXT: [(Atom, Atom); 4] = [
        (atom(FEET), atom(INCHES)),
        (atom(STONES), atom(POUNDS)),
        (atom(POUNDS), atom(OUNCES)),
        (atom(HOURS), atom(MINUTES)),
    ];
    partner(&NEXT, unit)
}

const fn partner(pairs: &[(Atom, Atom)], atom: Atom) -> Option<Atom> {
    match pairs {
        [(first, second), ..] if first.0 == atom.0 => Some(*second),
        [_, rest @ ..] => partner(rest, atom),
        [] => None,
    }
}

const fn partner_before(pairs: &[(Atom, Atom)], atom: Atom) -> Option<Atom> {
    match pairs {
        [(first, second), ..] if second.0 == atom.0 => Some(*first),
        [_, rest @ ..] => partner_before(rest, atom),
        [] => None,
    }
}

/// Whether people write fractions of any terms before the unit, as in `5/12 ft` and `3/2 cups`.
pub(crate) fn is_cut_into_fractions(unit: &AnyUnit) -> bool {
    let is_customary = |factor| system(factor).is_some_and(|system| system != System::Metric);
    match unit.dimension {
        kind::Length::DIMENSION | kind::Volume::DIMENSION | kind::Mass::DIMENSION => {
            unit.packed.factors().all(is_customary)
        }
        kind::Time::DIMENSION => true,
        _ => [atom(HORSEPOWER), atom(REVOLUTIONS)].iter().any(|&atom| unit.packed.is_lone_of(atom)),
    }
}

/// The units whose second sense is a letter that only specialists write, as `u` is for the dalton.
pub(crate) const WITH_RARE_SECOND_SENSE: [Atom; 3] = [atom(DALTONS), atom(BARNS), atom(DARCIES)];

/// Compounds that are written by an abbreviation.
pub(crate) static ABBREVIATED: [(PackedUnit, &str); 5] = [
    (MILES_PER_HOUR.packed, "mph"),
    (REVOLUTIONS_PER_MINUTE.packed, "rpm"),
    (MILES_PER_US_GALLON.packed, "US mpg"),
    (MILES_PER_IMPERIAL_GALLON.packed, "imp mpg"),
    (LITERS_PER_100_KILOMETERS.packed, "L/100km"),
];

/// The kinds whose symbols people put an `s` on, as in `kms`. On a force or a power it is a second.
pub(crate) const COUNTED: [AnyKind; 4] = [
    AnyKind::of::<kind::Length>(),
    AnyKind::of::<kind::Volume>(),
    AnyKind::of::<kind::Mass>(),
    AnyKind::of::<kind::Time>(),
];

/// Those where the `s` is a plural only if the kind is expected, as in `kWhs` and `GBs`.
pub(crate) const OFTEN_COUNTED: [AnyKind; 4] = [
    AnyKind::of::<kind::AngularVelocity>(),
    AnyKind::of::<kind::Energy>(),
    AnyKind::of::<kind::Charge>(),
    AnyKind::of::<kind::Information>(),
];

/// The units that `humanize` chooses among, smallest first. Other units only change their prefix.
pub(crate) static LADDERS: [&[PackedUnit]; 11] = [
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
