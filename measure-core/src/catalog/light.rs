//! Light and radiation.

super::row::units! {
    @after electricity;
    LuminousIntensity {
        CANDELAS Si ["cd", "candela", "candelas"] = BASE;
        MILLICANDELAS Prefixed ["mcd"] = Milli * CANDELAS;
    }
    LuminousFlux {
        LUMENS Si ["lm", "lumen", "lumens"] = CANDELAS * STERADIANS;
    }
    Illuminance {
        LUX Si ["lx", "lux", "lux"] = LUMENS / METERS^2;
        FOOTCANDLES Customary ["fc", "footcandle", "footcandles", "foot candle", "foot candles"] = LUMENS / FEET^2;
        PHOTS Metric ["phot", "phot", "phots"; "ph"] = LUMENS / CENTIMETERS^2;
    }
    Luminance {
        CANDELAS_PER_SQUARE_METER Compound ["nit", "nits", "cd/m²"] = CANDELAS / METERS^2;
        STILBS Metric ["sb", "stilb", "stilbs"] = CANDELAS / CENTIMETERS^2;
        LAMBERTS Si ["lambert", "lambert", "lamberts"] = STILBS / PI;
        FOOTLAMBERTS Customary ["ftL", "footlambert", "footlamberts", "foot lambert", "foot lamberts"] = CANDELAS / FEET^2 / PI;
    }
    LuminousEfficacy {
        LUMENS_PER_WATT Compound ["lm/W"] = LUMENS / WATTS;
    }
    Irradiance {
        WATTS_PER_SQUARE_METER Compound ["W/m²"] = WATTS / METERS^2;
        KILOWATTS_PER_SQUARE_METER Compound ["kW/m²"] = KILOWATTS / METERS^2;
        BTU_PER_HOUR_SQUARE_FOOT Compound [] = BTU / HOURS / FEET^2;
    }
    RadiantExposure {
        JOULES_PER_SQUARE_METER Compound [] = JOULES / METERS^2;
        MEGAJOULES_PER_SQUARE_METER Compound [] = MEGAJOULES / METERS^2;
        KILOWATT_HOURS_PER_SQUARE_METER Compound [] = KILOWATT_HOURS / METERS^2;
        LANGLEYS Plain ["Ly", "langley", "langleys"] = CALORIES / CENTIMETERS^2;
    }
    Radioactivity {
        BECQUERELS Si ["Bq", "becquerel", "becquerels"] = 1 / SECONDS;
        CURIES Si ["Ci", "curie", "curies"] = 3.7e10 * BECQUERELS;
    }
    AbsorbedDose {
        GRAYS Si ["Gy", "gray", "grays"] = JOULES / KILOGRAMS;
        MILLIGRAYS Prefixed ["mGy"] = Milli * GRAYS;
        RADS Si ["rad_dose", "rad_dose", "rads_dose"; "rad", "rads"] = 0.01 * GRAYS;
    }
    EquivalentDose {
        SIEVERTS Si ["Sv", "sievert", "sieverts"] = JOULES / KILOGRAMS;
        MILLISIEVERTS Prefixed ["mSv"] = Milli * SIEVERTS;
        MICROSIEVERTS Prefixed ["µSv"] = Micro * SIEVERTS;
        REMS Si ["rem", "rem", "rems"] = 0.01 * SIEVERTS;
    }
    RadiationExposure {
        COULOMBS_PER_KILOGRAM Compound ["C/kg"] = COULOMBS / KILOGRAMS;
        ROENTGENS Si ["R", "roentgen", "roentgens", "röntgen"] = 2.58e-4 * COULOMBS / KILOGRAMS;
    }
}
