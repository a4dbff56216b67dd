//! Units of amount of substance, concentration and other kinds that are used in chemistry.

super::row::units! {
    @after light;
    AmountOfSubstance {
        MOLES Si everyday(Pico Nano Micro Milli Centi Kilo) ["mol", "mole", "moles", "mols", "gmol", "gmole", "molc", "mol(+)"] = BASE;
        KILOMOLES Prefixed ["kmol"] = Kilo * MOLES;
        MILLIMOLES Prefixed ["mmol"] = Milli * MOLES;
        MICROMOLES Prefixed ["µmol"] = Micro * MOLES;
        NANOMOLES Prefixed ["nmol"] = Nano * MOLES;
        POUND_MOLES Customary everyday ["lbmol", "pound-mole", "pound-moles", "lb-mol"] = MOLES * POUNDS / GRAMS;
    }
    MolarConcentration {
        MOLES_PER_CUBIC_METER Compound everyday ["mol/m³"] = MOLES / METERS^3;
        MOLES_PER_LITER Compound everyday(Femto Pico) ["molar", "mol/L"; "M"] = MOLES / LITERS;
        MILLIMOLES_PER_LITER Compound everyday ["mM", "millimolar", "mmol/L"] = MILLIMOLES / LITERS;
        MICROMOLES_PER_LITER Compound everyday ["µM", "uM", "micromolar", "µmol/L"] = MICROMOLES / LITERS;
        NANOMOLES_PER_LITER Compound everyday ["nM", "nanomolar", "nmol/L"] = NANOMOLES / LITERS;
    }
    Molality {
        MOLES_PER_KILOGRAM Compound everyday ["molal", "mol/kg"] = MOLES / KILOGRAMS;
    }
    MolarMass {
        KILOGRAMS_PER_MOLE Compound everyday ["kg/mol"] = KILOGRAMS / MOLES;
        GRAMS_PER_MOLE Compound everyday ["g/mol"] = GRAMS / MOLES;
    }
    MolarVolume {
        CUBIC_METERS_PER_MOLE Compound everyday ["m³/mol"] = METERS^3 / MOLES;
        LITERS_PER_MOLE Compound everyday ["L/mol"] = LITERS / MOLES;
    }
    MolarEnergy {
        JOULES_PER_MOLE Compound everyday ["J/mol"] = JOULES / MOLES;
        KILOJOULES_PER_MOLE Compound everyday ["kJ/mol"] = KILOJOULES / MOLES;
        KILOCALORIES_PER_MOLE Compound everyday ["kcal/mol"] = KILOCALORIES / MOLES;
    }
    MolarHeatCapacity {
        JOULES_PER_MOLE_KELVIN Compound everyday [] = JOULES / MOLES / DELTA_KELVIN;
    }
    CatalyticActivity {
        KATALS Si everyday(Nano Micro) ["kat", "katal", "katals"] = MOLES / SECONDS;
        ENZYME_UNITS Plain everyday ["enzyme unit", "enzyme unit", "enzyme units"; "U"] = MICROMOLES / MINUTES;
    }
    MolarFlow {
        MOLES_PER_SECOND Compound everyday [] = MOLES / SECONDS;
        KILOMOLES_PER_HOUR Compound everyday [] = KILOMOLES / HOURS;
        POUND_MOLES_PER_HOUR Compound everyday [] = POUND_MOLES / HOURS;
    }
    MolarFlux {
        MOLES_PER_SQUARE_METER_SECOND Compound everyday [] = MOLES / METERS^2 / SECONDS;
        MICROMOLES_PER_SQUARE_METER_SECOND Compound everyday [] = MICROMOLES / METERS^2 / SECONDS;
    }
    NumberDensity {
        RECIPROCAL_CUBIC_METERS Compound everyday [] = 1 / METERS^3;
        RECIPROCAL_CUBIC_CENTIMETERS Compound everyday [] = 1 / CENTIMETERS^3;
        RECIPROCAL_LITERS Compound everyday [] = 1 / LITERS;
    }
    SpecificSurfaceArea {
        SQUARE_METERS_PER_KILOGRAM Compound everyday [] = METERS^2 / KILOGRAMS;
        SQUARE_METERS_PER_GRAM Compound everyday [] = METERS^2 / GRAMS;
        SQUARE_FEET_PER_POUND Compound everyday [] = FEET^2 / POUNDS;
    }
}
