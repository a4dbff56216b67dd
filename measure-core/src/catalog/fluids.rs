//! Units of flow, viscosity and change of pressure.

super::row::units! {
    @after heat;
    VolumeFlow {
        CUBIC_METERS_PER_SECOND Compound everyday ["cumec", "cumecs", "m³/s"] = METERS^3 / SECONDS;
        CUBIC_METERS_PER_HOUR Compound everyday ["cmh", "m³/h"] = METERS^3 / HOURS;
        CUBIC_METERS_PER_MINUTE Compound everyday ["cmm"] = METERS^3 / MINUTES;
        LITERS_PER_SECOND Compound everyday ["lps", "L/s"] = LITERS / SECONDS;
        LITERS_PER_MINUTE Compound everyday ["lpm", "L/min"] = LITERS / MINUTES;
        LITERS_PER_HOUR Compound everyday ["lph", "L/h"] = LITERS / HOURS;
        LITERS_PER_DAY Compound everyday ["lpd"] = LITERS / DAYS;
        MEGALITERS_PER_DAY Compound everyday ["MLD"] = MEGALITERS / DAYS;
        MILLILITERS_PER_MINUTE Compound everyday ["mL/min"] = MILLILITERS / MINUTES;
        US_GALLONS_PER_MINUTE Compound everyday ["gpm", "g p m"] = US_GALLONS / MINUTES;
        US_GALLONS_PER_HOUR Compound everyday ["gph"] = US_GALLONS / HOURS;
        US_GALLONS_PER_DAY Compound everyday ["gpd"] = US_GALLONS / DAYS;
        IMPERIAL_GALLONS_PER_MINUTE Compound everyday ["igpm"] = IMPERIAL_GALLONS / MINUTES;
        IMPERIAL_GALLONS_PER_HOUR Compound everyday ["igph"] = IMPERIAL_GALLONS / HOURS;
        MILLION_US_GALLONS_PER_DAY Compound everyday ["MGD"] = MILLION_US_GALLONS / DAYS;
        CUBIC_FEET_PER_SECOND Compound everyday ["cfs", "cusec", "cusecs", "ft³/s"] = FEET^3 / SECONDS;
        CUBIC_FEET_PER_MINUTE Compound everyday ["cfm", "c f m", "acfm", "ft³/min"] = FEET^3 / MINUTES;
        CUBIC_FEET_PER_HOUR Compound everyday ["cfh"] = FEET^3 / HOURS;
        THOUSAND_CUBIC_FEET_PER_DAY Compound everyday ["Mcfd"] = THOUSAND_CUBIC_FEET / DAYS;
        MILLION_CUBIC_FEET_PER_DAY Compound everyday ["MMcfd"] = MILLION_CUBIC_FEET / DAYS;
        OIL_BARRELS_PER_DAY Compound(Kilo) everyday ["bpd", "BOPD", "BWPD"] = OIL_BARRELS / DAYS;
        OIL_BARRELS_PER_HOUR Compound everyday ["bph"] = OIL_BARRELS / HOURS;
    }
    MassFlow {
        KILOGRAMS_PER_SECOND Compound everyday ["kg/s"] = KILOGRAMS / SECONDS;
        KILOGRAMS_PER_HOUR Compound everyday ["kg/h"] = KILOGRAMS / HOURS;
        GRAMS_PER_SECOND Compound everyday ["g/s"] = GRAMS / SECONDS;
        POUNDS_PER_HOUR Compound everyday ["lb/h", "pph"] = POUNDS / HOURS;
    }
    MassFlux {
        KILOGRAMS_PER_SQUARE_METER_SECOND Compound everyday [] = KILOGRAMS / METERS^2 / SECONDS;
    }
    DynamicViscosity {
        PASCAL_SECONDS Compound(Micro) everyday ["Pas"] = PASCALS * SECONDS;
        MILLIPASCAL_SECONDS Compound everyday ["mPas"] = MILLIPASCALS * SECONDS;
        POISE Si everyday(Centi) ["P", "poise", "poise"] = 0.1 * PASCALS * SECONDS;
        CENTIPOISE Prefixed ["cP"; "cps", "cPs"] = Centi * POISE;
    }
    KinematicViscosity {
        SQUARE_METERS_PER_SECOND Compound everyday ["m²/s"] = METERS^2 / SECONDS;
        SQUARE_MILLIMETERS_PER_SECOND Compound everyday ["mm²/s"] = MILLIMETERS^2 / SECONDS;
        STOKES Si everyday(Centi) ["St", "stokes", "stokes", "stoke"] = CENTIMETERS^2 / SECONDS;
        CENTISTOKES Prefixed ["cSt"] = Centi * STOKES;
    }
    Fluidity {
        RECIPROCAL_PASCAL_SECONDS Compound everyday [] = 1 / PASCALS / SECONDS;
        RHES Metric ["rhe", "rhe", "rhes"] = 1 / POISE;
    }
    PressureGradient {
        PASCALS_PER_METER Compound everyday [] = PASCALS / METERS;
        KILOPASCALS_PER_METER Compound everyday [] = KILOPASCALS / METERS;
        PSI_PER_FOOT Compound everyday [] = PSI / FEET;
    }
    PressureRate {
        PASCALS_PER_SECOND Compound everyday [] = PASCALS / SECONDS;
        HECTOPASCALS_PER_HOUR Compound everyday [] = HECTOPASCALS / HOURS;
        BARS_PER_MINUTE Compound everyday [] = BARS / MINUTES;
        PSI_PER_MINUTE Compound everyday [] = PSI / MINUTES;
    }
    Compressibility {
        RECIPROCAL_PASCALS Compound everyday [] = 1 / PASCALS;
        RECIPROCAL_BARS Compound everyday [] = 1 / BARS;
        RECIPROCAL_PSI Compound everyday [] = 1 / PSI;
    }
    LeakRate {
        PASCAL_CUBIC_METERS_PER_SECOND Compound everyday [] = PASCALS * METERS^3 / SECONDS;
        MILLIBAR_LITERS_PER_SECOND Compound everyday [] = MILLIBARS * LITERS / SECONDS;
        TORR_LITERS_PER_SECOND Compound everyday [] = TORR * LITERS / SECONDS;
        ATMOSPHERE_CUBIC_CENTIMETERS_PER_SECOND Compound everyday [] = ATMOSPHERES * CENTIMETERS^3 / SECONDS;
    }
}

/// Used only in a definition above. It has no row, so that `mpa` is read as megapascals.
const MILLIPASCALS: Unit<quantities::Pressure> =
    Unit::from_packed(PASCALS.packed.prefixed(crate::unit::Prefix::Milli));
