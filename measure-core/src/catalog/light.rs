//! Units of light and radiation.

super::row::units! {
    @after electricity;
    LuminousIntensity {
        CANDELAS Si everyday(Milli) ["cd", "candela", "candelas"] = BASE;
        MILLICANDELAS Prefixed ["mcd"] = Milli * CANDELAS;
    }
    LuminousFlux {
        LUMENS Si everyday(Kilo) ["lm", "lumen", "lumens"] = CANDELAS * STERADIANS;
    }
    Illuminance {
        LUX Si everyday(Kilo) ["lx", "lux", "lux"] = LUMENS / METERS^2;
        FOOTCANDLES Customary everyday ["fc", "footcandle", "footcandles", "foot candle", "foot candles"] = LUMENS / FEET^2;
        PHOTS Metric ["phot", "phot", "phots"; "ph"] = LUMENS / CENTIMETERS^2;
    }
    Luminance {
        CANDELAS_PER_SQUARE_METER Compound everyday ["nit", "nits", "cd/m²"] = CANDELAS / METERS^2;
        STILBS Metric ["sb", "stilb", "stilbs"] = CANDELAS / CENTIMETERS^2;
        LAMBERTS Si ["lambert", "lambert", "lamberts"] = STILBS / PI;
        FOOTLAMBERTS Customary everyday ["ftL", "footlambert", "footlamberts", "foot lambert", "foot lamberts"] = CANDELAS / FEET^2 / PI;
    }
    LuminousEfficacy {
        LUMENS_PER_WATT Compound everyday ["lm/W"] = LUMENS / WATTS;
    }
    Irradiance {
        WATTS_PER_SQUARE_METER Compound everyday ["W/m²"] = WATTS / METERS^2;
        KILOWATTS_PER_SQUARE_METER Compound everyday ["kW/m²"] = KILOWATTS / METERS^2;
        BTU_PER_HOUR_SQUARE_FOOT Compound everyday [] = BTU / HOURS / FEET^2;
    }
    RadiantExposure {
        JOULES_PER_SQUARE_METER Compound everyday [] = JOULES / METERS^2;
        MEGAJOULES_PER_SQUARE_METER Compound everyday [] = MEGAJOULES / METERS^2;
        KILOWATT_HOURS_PER_SQUARE_METER Compound everyday [] = KILOWATT_HOURS / METERS^2;
        LANGLEYS Plain everyday ["Ly", "langley", "langleys"] = CALORIES / CENTIMETERS^2;
    }
    Radioactivity {
        BECQUERELS Si everyday(Milli Kilo Mega Giga Tera) ["Bq", "becquerel", "becquerels"] = 1 / SECONDS;
        CURIES Si everyday(Pico Nano Micro Milli) ["Ci", "curie", "curies"] = 3.7e10 * BECQUERELS;
        PICOCURIES Prefixed ["pCi"] = Pico * CURIES;
        DISINTEGRATIONS_PER_MINUTE Plain everyday ["dpm", "disintegration per minute", "disintegrations per minute"] = BECQUERELS / 60;
    }
    AbsorbedDose {
        GRAYS Si everyday(Nano Micro Milli Centi Kilo) ["Gy", "gray", "grays"] = JOULES / KILOGRAMS;
        MILLIGRAYS Prefixed ["mGy"] = Milli * GRAYS;
        RADS Si everyday(Milli Kilo Mega) ["rad_dose", "rad_dose", "rads_dose"; "rad", "rads"] = 0.01 * GRAYS;
    }
    EquivalentDose {
        SIEVERTS Si everyday(Nano Micro Milli) ["Sv", "sievert", "sieverts"] = JOULES / KILOGRAMS;
        MILLISIEVERTS Prefixed ["mSv"] = Milli * SIEVERTS;
        MICROSIEVERTS Prefixed ["µSv"] = Micro * SIEVERTS;
        REMS Si everyday(Micro Milli) ["rem", "rem", "rems"] = 0.01 * SIEVERTS;
        MILLIREMS Prefixed ["mrem"] = Milli * REMS;
    }
    RadiationExposure {
        COULOMBS_PER_KILOGRAM Compound everyday ["C/kg"] = COULOMBS / KILOGRAMS;
        ROENTGENS Si everyday(Micro Milli) ["R", "roentgen", "roentgens", "röntgen"] = 2.58e-4 * COULOMBS / KILOGRAMS;
    }
    RadiantIntensity {
        WATTS_PER_STERADIAN Compound everyday [] = WATTS / STERADIANS;
        MILLIWATTS_PER_STERADIAN Compound everyday [] = MILLIWATTS / STERADIANS;
    }
    Radiance {
        WATTS_PER_SQUARE_METER_STERADIAN Compound everyday [] = WATTS / METERS^2 / STERADIANS;
    }
    AbsorbedDoseRate {
        GRAYS_PER_SECOND Compound everyday [] = GRAYS / SECONDS;
        GRAYS_PER_MINUTE Compound everyday [] = GRAYS / MINUTES;
        MILLIGRAYS_PER_HOUR Compound everyday [] = MILLIGRAYS / HOURS;
    }
    EquivalentDoseRate {
        SIEVERTS_PER_SECOND Compound [] = SIEVERTS / SECONDS;
        MICROSIEVERTS_PER_HOUR Compound everyday [] = MICROSIEVERTS / HOURS;
        MILLISIEVERTS_PER_YEAR Compound everyday [] = MILLISIEVERTS / JULIAN_YEARS;
        MILLIREMS_PER_HOUR Compound everyday [] = MILLIREMS / HOURS;
    }
    ActivityConcentration {
        BECQUERELS_PER_CUBIC_METER Compound everyday [] = BECQUERELS / METERS^3;
        BECQUERELS_PER_LITER Compound everyday [] = BECQUERELS / LITERS;
        PICOCURIES_PER_LITER Compound everyday [] = PICOCURIES / LITERS;
    }
    SpecificActivity {
        BECQUERELS_PER_KILOGRAM Compound everyday [] = BECQUERELS / KILOGRAMS;
        BECQUERELS_PER_GRAM Compound everyday [] = BECQUERELS / GRAMS;
        PICOCURIES_PER_GRAM Compound everyday [] = PICOCURIES / GRAMS;
    }
}
