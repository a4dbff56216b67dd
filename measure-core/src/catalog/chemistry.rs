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
        MOLES_PER_CUBIC_METER Compound ["mol/m³"] = MOLES / METERS^3;
        MOLES_PER_LITER Compound ["molar", "mol/L"; "M"] = MOLES / LITERS;
        MILLIMOLES_PER_LITER Compound ["mM", "millimolar", "mmol/L"] = MILLIMOLES / LITERS;
        MICROMOLES_PER_LITER Compound ["µM", "uM", "micromolar", "µmol/L"] = MICROMOLES / LITERS;
        NANOMOLES_PER_LITER Compound ["nM", "nanomolar", "nmol/L"] = NANOMOLES / LITERS;
    }
    Molality {
        MOLES_PER_KILOGRAM Compound ["molal", "mol/kg"] = MOLES / KILOGRAMS;
    }
    MolarMass {
        KILOGRAMS_PER_MOLE Compound ["kg/mol"] = KILOGRAMS / MOLES;
        GRAMS_PER_MOLE Compound ["g/mol"] = GRAMS / MOLES;
    }
    MolarVolume {
        CUBIC_METERS_PER_MOLE Compound ["m³/mol"] = METERS^3 / MOLES;
        LITERS_PER_MOLE Compound ["L/mol"] = LITERS / MOLES;
    }
    MolarEnergy {
        JOULES_PER_MOLE Compound ["J/mol"] = JOULES / MOLES;
        KILOJOULES_PER_MOLE Compound ["kJ/mol"] = KILOJOULES / MOLES;
        KILOCALORIES_PER_MOLE Compound ["kcal/mol"] = KILOCALORIES / MOLES;
    }
    MolarHeatCapacity {
        JOULES_PER_MOLE_KELVIN Compound [] = JOULES / MOLES / DELTA_KELVIN;
    }
    CatalyticActivity {
        KATALS Si ["kat", "katal", "katals"] = MOLES / SECONDS;
        ENZYME_UNITS Plain ["enzyme unit", "enzyme unit", "enzyme units"] = MICROMOLES / MINUTES;
    }
}
