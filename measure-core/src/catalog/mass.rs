//! Units of mass and density.

super::row::units! {
    @after volume;
    Mass {
        GRAMS Si everyday(Pico Nano Micro Milli Kilo) ["g", "gram", "grams", "gramme", "grammes", "gm", "gms"; ; "G"] = 0.001 * BASE;
        KILOGRAMS Prefixed ["kg", "kilo", "kilos", "㎏"] = Kilo * GRAMS;
        MILLIGRAMS Prefixed ["mg", "㎎"] = Milli * GRAMS;
        MICROGRAMS Prefixed ["µg"] = Micro * GRAMS;
        NANOGRAMS Prefixed ["ng"] = Nano * GRAMS;
        TONNES Large everyday(Deci Mega) ["t", "tonne", "tonnes", "metric ton", "metric tons", "metric tonne", "metric tonnes"; ; "T"] = 1000 * KILOGRAMS;
        KILOTONNES Prefixed [; "kt"] = Kilo * TONNES;
        CARATS Metric everyday ["ct", "carat", "carats", "metric carat", "[car_m]"] = 200 * MILLIGRAMS;
        /// A measured value, from CODATA 2022.
        DALTONS Large everyday(Kilo) ["Da", "dalton", "daltons", "amu"; "u"] = 1.660_539_068_92e-27 * KILOGRAMS;
        POUNDS Customary everyday(Kilo) ["lb", "pound", "pounds", "lbs", "lbm", "pound-mass", "avoirdupois pound", "[lb_av]"] = 0.453_592_37 * KILOGRAMS;
        OUNCES Customary everyday ["oz", "ounce", "ounces", "avoirdupois ounce", "[oz_av]"] = POUNDS / 16;
        DRAMS Customary ["dr", "dram", "drams", "[dr_av]"] = OUNCES / 16;
        GRAINS Plain everyday ["grain", "grain", "grains", "[gr]"] = POUNDS / 7000;
        STONES Customary everyday ["st", "stone", "stones", "[stone_av]"; ; "St"] = 14 * POUNDS;
        SHORT_HUNDREDWEIGHTS Customary ["short cwt", "short hundredweight", "short hundredweights", "US cwt", "US hundredweight"] = 100 * POUNDS;
        LONG_HUNDREDWEIGHTS Customary ["long cwt", "long hundredweight", "long hundredweights", "imp cwt", "UK cwt", "imperial hundredweight"] = 112 * POUNDS;
        SHORT_TONS Customary everyday ["short ton", "short ton", "short tons", "US ton", "US tons", "[ston_av]"] = 2000 * POUNDS;
        LONG_TONS Customary everyday ["long ton", "long ton", "long tons", "imp ton", "imp tons", "UK ton", "UK tons", "imperial ton", "imperial tons", "[lton_av]"] = 2240 * POUNDS;
        SLUGS Customary ["slug", "slug", "slugs"] = POUNDS_FORCE * SECONDS^2 / FEET;
        TROY_OUNCES Troy everyday ["ozt", "troy ounce", "troy ounces", "troy oz", "oz t", "apothecary ounce", "apothecary ounces", "[oz_tr]"] = 480 * GRAINS;
        TROY_POUNDS Troy ["lbt", "troy pound", "troy pounds", "troy lb", "apothecary pound", "apothecary pounds", "[lb_tr]"] = 12 * TROY_OUNCES;
        PENNYWEIGHTS Troy ["dwt", "pennyweight", "pennyweights", "[pwt_tr]"] = 24 * GRAINS;
        APOTHECARY_DRAMS Troy ["ap dr", "apothecary dram", "apothecary drams"] = 60 * GRAINS;
        SCRUPLES Troy ["scruple", "scruple", "scruples", "apothecary scruple"] = 20 * GRAINS;
        ASSAY_TONS Plain ["assay ton", "assay ton", "assay tons"] = SHORT_TONS * MILLIGRAMS / TROY_OUNCES;
    }
    Density {
        KILOGRAMS_PER_CUBIC_METER Compound everyday ["kg/m³"] = KILOGRAMS / METERS^3;
        GRAMS_PER_CUBIC_CENTIMETER Compound everyday ["g/cm³"] = GRAMS / CENTIMETERS^3;
        KILOGRAMS_PER_LITER Compound everyday ["kg/L"] = KILOGRAMS / LITERS;
        GRAMS_PER_LITER Compound everyday ["g/L"] = GRAMS / LITERS;
        MILLIGRAMS_PER_LITER Compound everyday ["mg/L"] = MILLIGRAMS / LITERS;
        POUNDS_PER_CUBIC_FOOT Compound everyday ["pcf", "lb/ft³"] = POUNDS / FEET^3;
        POUNDS_PER_US_GALLON Compound everyday ["ppg"] = POUNDS / US_GALLONS;
    }
    AreaDensity {
        KILOGRAMS_PER_SQUARE_METER Compound everyday ["kg/m²"] = KILOGRAMS / METERS^2;
        GRAMS_PER_SQUARE_METER Compound everyday ["gsm", "g/m²"] = GRAMS / METERS^2;
        OUNCES_PER_SQUARE_YARD Compound everyday ["oz/yd²"] = OUNCES / YARDS^2;
    }
    LinearDensity {
        KILOGRAMS_PER_METER Compound everyday ["kg/m"] = KILOGRAMS / METERS;
        POUNDS_PER_FOOT Compound everyday ["lb/ft"] = POUNDS / FEET;
        TEX Si everyday(Deci) ["tex", "tex", "tex"] = GRAMS / KILOMETERS;
        DENIERS Plain everyday ["den", "denier", "deniers"] = TEX / 9;
    }
    SpecificVolume {
        CUBIC_METERS_PER_KILOGRAM Compound everyday ["m³/kg"] = METERS^3 / KILOGRAMS;
        CUBIC_FEET_PER_POUND Compound everyday ["ft³/lb"] = FEET^3 / POUNDS;
    }
}
