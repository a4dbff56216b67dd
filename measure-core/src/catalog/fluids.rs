//! Flow and viscosity.

super::row::units! {
    @after heat;
    VolumeFlow {
        CUBIC_METERS_PER_SECOND Compound ["cumec", "cumecs", "m³/s"] = METERS^3 / SECONDS;
        CUBIC_METERS_PER_HOUR Compound ["cmh", "m³/h"] = METERS^3 / HOURS;
        LITERS_PER_SECOND Compound ["lps", "L/s"] = LITERS / SECONDS;
        LITERS_PER_MINUTE Compound ["lpm", "L/min"] = LITERS / MINUTES;
        LITERS_PER_HOUR Compound ["lph", "L/h"] = LITERS / HOURS;
        MILLILITERS_PER_MINUTE Compound ["mL/min"] = MILLILITERS / MINUTES;
        US_GALLONS_PER_MINUTE Compound ["gpm"] = US_GALLONS / MINUTES;
        US_GALLONS_PER_HOUR Compound ["gph"] = US_GALLONS / HOURS;
        US_GALLONS_PER_DAY Compound ["gpd"] = US_GALLONS / DAYS;
        MILLION_US_GALLONS_PER_DAY Compound ["MGD"] = MILLION_US_GALLONS / DAYS;
        CUBIC_FEET_PER_SECOND Compound ["cfs", "cusec", "cusecs", "ft³/s"] = FEET^3 / SECONDS;
        CUBIC_FEET_PER_MINUTE Compound ["cfm", "ft³/min"] = FEET^3 / MINUTES;
    }
    MassFlow {
        KILOGRAMS_PER_SECOND Compound ["kg/s"] = KILOGRAMS / SECONDS;
        KILOGRAMS_PER_HOUR Compound ["kg/h"] = KILOGRAMS / HOURS;
        GRAMS_PER_SECOND Compound ["g/s"] = GRAMS / SECONDS;
        POUNDS_PER_HOUR Compound ["lb/h"] = POUNDS / HOURS;
    }
    MassFlux {
        KILOGRAMS_PER_SQUARE_METER_SECOND Compound [] = KILOGRAMS / METERS^2 / SECONDS;
    }
    DynamicViscosity {
        PASCAL_SECONDS Compound [] = PASCALS * SECONDS;
        MILLIPASCAL_SECONDS Compound ["mPas"] = MILLIPASCALS * SECONDS;
        POISE Si ["P", "poise", "poise"] = 0.1 * PASCALS * SECONDS;
        CENTIPOISE Prefixed ["cP"; "cps", "cPs"] = Centi * POISE;
    }
    KinematicViscosity {
        SQUARE_METERS_PER_SECOND Compound ["m²/s"] = METERS^2 / SECONDS;
        SQUARE_MILLIMETERS_PER_SECOND Compound ["mm²/s"] = MILLIMETERS^2 / SECONDS;
        STOKES Si ["St", "stokes", "stokes", "stoke"] = CENTIMETERS^2 / SECONDS;
        CENTISTOKES Prefixed ["cSt"] = Centi * STOKES;
    }
    Fluidity {
        RECIPROCAL_PASCAL_SECONDS Compound [] = 1 / PASCALS / SECONDS;
        RHES Metric ["rhe", "rhe", "rhes"] = 1 / POISE;
    }
}

/// Has no row, since `mpa` by itself means megapascals.
const MILLIPASCALS: Unit<quantities::Pressure> =
    Unit::from_packed(PASCALS.packed.prefixed(crate::unit::Prefix::Milli));
