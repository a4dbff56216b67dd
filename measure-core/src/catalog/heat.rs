//! Temperature and the flow of heat.

super::row::units! {
    @after mechanics;
    Temperature {
        KELVIN Si ["K", "kelvin", "kelvins", "° K", "deg K", "degree K", "degrees K", "degree Kelvin", "degrees Kelvin"] = BASE;
        CELSIUS Metric ["°C", "degree Celsius", "degrees Celsius", "degC", "deg C", "° C", "℃", "degree C", "degrees C", "deg Celsius", "° Celsius", "Celsius", "celsius", "centigrade", "degree centigrade", "degrees centigrade"; "C", "oC"] = KELVIN, zero (273.15 * KELVIN);
        FAHRENHEIT Customary ["°F", "degree Fahrenheit", "degrees Fahrenheit", "degF", "deg F", "° F", "℉", "degree F", "degrees F", "deg Fahrenheit", "° Fahrenheit", "Fahrenheit", "fahrenheit"; "F", "oF"] = RANKINE, zero (459.67 * RANKINE);
        RANKINE Customary ["°R", "degree Rankine", "degrees Rankine", "degR", "deg R", "° R", "degree R", "degrees R", "Rankine", "rankine"; "R"] = KELVIN / 1.8;
    }
    // Each of these is also another sense of every spelling of its scale.
    TemperatureDelta {
        DELTA_KELVIN Si ["ΔK", "delta kelvin", "delta kelvins", "delta_K"] = BASE;
        DELTA_CELSIUS Metric ["Δ°C", "delta degree Celsius", "delta degrees Celsius", "delta_degC", "delta °C", "delta Celsius", "ΔC"] = DELTA_KELVIN;
        DELTA_FAHRENHEIT Customary ["Δ°F", "delta degree Fahrenheit", "delta degrees Fahrenheit", "delta_degF", "delta °F", "delta Fahrenheit", "ΔF"] = DELTA_RANKINE;
        DELTA_RANKINE Customary ["Δ°R", "delta degree Rankine", "delta degrees Rankine", "delta_degR", "delta °R"] = DELTA_KELVIN / 1.8;
    }
    SpecificEnergy {
        JOULES_PER_KILOGRAM Compound ["J/kg"] = JOULES / KILOGRAMS;
        KILOJOULES_PER_KILOGRAM Compound ["kJ/kg"] = KILOJOULES / KILOGRAMS;
        WATT_HOURS_PER_KILOGRAM Compound ["Wh/kg"] = WATT_HOURS / KILOGRAMS;
        BTU_PER_POUND Compound ["Btu/lb"] = BTU / POUNDS;
    }
    EnergyDensity {
        JOULES_PER_CUBIC_METER Compound [] = JOULES / METERS^3;
        WATT_HOURS_PER_LITER Compound [] = WATT_HOURS / LITERS;
        BTU_PER_CUBIC_FOOT Compound [] = BTU / FEET^3;
    }
    HeatCapacity {
        JOULES_PER_KELVIN Compound ["J/K"] = JOULES / DELTA_KELVIN;
        BTU_PER_FAHRENHEIT Compound [] = BTU / DELTA_FAHRENHEIT;
    }
    SpecificHeatCapacity {
        JOULES_PER_KILOGRAM_KELVIN Compound [] = JOULES / KILOGRAMS / DELTA_KELVIN;
        BTU_PER_POUND_FAHRENHEIT Compound [] = BTU / POUNDS / DELTA_FAHRENHEIT;
    }
    ThermalConductance {
        WATTS_PER_KELVIN Compound ["W/K"] = WATTS / DELTA_KELVIN;
    }
    ThermalResistance {
        KELVIN_PER_WATT Compound ["K/W"] = DELTA_KELVIN / WATTS;
    }
    ThermalConductivity {
        WATTS_PER_METER_KELVIN Compound [] = WATTS / METERS / DELTA_KELVIN;
        BTU_PER_HOUR_FOOT_FAHRENHEIT Compound [] = BTU / HOURS / FEET / DELTA_FAHRENHEIT;
    }
    HeatTransferCoefficient {
        WATTS_PER_SQUARE_METER_KELVIN Compound [] = WATTS / METERS^2 / DELTA_KELVIN;
        BTU_PER_HOUR_SQUARE_FOOT_FAHRENHEIT Compound [] = BTU / HOURS / FEET^2 / DELTA_FAHRENHEIT;
    }
    ThermalInsulance {
        SQUARE_METER_KELVIN_PER_WATT Compound [] = METERS^2 * DELTA_KELVIN / WATTS;
        /// The figure that NIST prints.
        CLO Plain ["clo", "clo", "clo"] = 0.155 * SQUARE_METER_KELVIN_PER_WATT;
        TOGS Plain ["tog", "tog", "togs"] = 0.1 * SQUARE_METER_KELVIN_PER_WATT;
    }
    TemperatureGradient {
        KELVIN_PER_METER Compound ["K/m"] = DELTA_KELVIN / METERS;
    }
    TemperatureCoefficient {
        RECIPROCAL_KELVIN Compound [] = 1 / DELTA_KELVIN;
        PARTS_PER_MILLION_PER_KELVIN Compound ["ppm/K"] = PARTS_PER_MILLION / DELTA_KELVIN;
    }
}
