//! Amount of substance.

super::row::units! {
    @after light;
    AmountOfSubstance {
        MOLES Si ["mol", "mole", "moles", "mols"] = BASE;
        KILOMOLES Prefixed ["kmol"] = Kilo * MOLES;
        MILLIMOLES Prefixed ["mmol"] = Milli * MOLES;
        MICROMOLES Prefixed ["µmol"] = Micro * MOLES;
        NANOMOLES Prefixed ["nmol"] = Nano * MOLES;
        POUND_MOLES Customary ["lbmol", "pound-mole", "pound-moles", "lb-mol"] = MOLES * POUNDS / GRAMS;
    }
    MolarConcentration {
        MOLES_PER_CUBIC_METER Compound [] = MOLES / METERS^3;
        MOLES_PER_LITER Compound ["molar"; "M"] = MOLES / LITERS;
        MILLIMOLES_PER_LITER Compound ["mM", "millimolar"] = MILLIMOLES / LITERS;
        MICROMOLES_PER_LITER Compound ["µM", "uM", "micromolar"] = MICROMOLES / LITERS;
        NANOMOLES_PER_LITER Compound ["nM", "nanomolar"] = NANOMOLES / LITERS;
    }
    Molality {
        MOLES_PER_KILOGRAM Compound ["molal"] = MOLES / KILOGRAMS;
    }
    MolarMass {
        KILOGRAMS_PER_MOLE Compound [] = KILOGRAMS / MOLES;
        GRAMS_PER_MOLE Compound [] = GRAMS / MOLES;
    }
    MolarVolume {
        CUBIC_METERS_PER_MOLE Compound [] = METERS^3 / MOLES;
        LITERS_PER_MOLE Compound [] = LITERS / MOLES;
    }
    MolarEnergy {
        JOULES_PER_MOLE Compound [] = JOULES / MOLES;
        KILOJOULES_PER_MOLE Compound [] = KILOJOULES / MOLES;
        KILOCALORIES_PER_MOLE Compound [] = KILOCALORIES / MOLES;
    }
    MolarHeatCapacity {
        JOULES_PER_MOLE_KELVIN Compound [] = JOULES / MOLES / DELTA_KELVIN;
    }
    CatalyticActivity {
        KATALS Si ["kat", "katal", "katals"] = MOLES / SECONDS;
        ENZYME_UNITS Plain ["enzyme unit", "enzyme unit", "enzyme units"] = MICROMOLES / MINUTES;
    }
}
