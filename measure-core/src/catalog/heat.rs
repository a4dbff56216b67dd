//! Units of temperature, heat capacity and heat transfer.

super::row::units! {
    @after mechanics;
    Temperature {
        KELVIN Si everyday(Milli) ["K", "kelvin", "kelvins", "° K", "deg K", "degree K", "degrees K", "degree Kelvin", "degrees Kelvin"] = BASE;
        CELSIUS Metric everyday ["°C", "degree Celsius", "degrees Celsius", "degC", "deg C", "° C", "℃", "degree C", "degrees C", "deg Celsius", "° Celsius", "Celsius", "celsius", "centigrade", "degree centigrade", "degrees centigrade"; "C", "oC", "Cel"] = KELVIN, zero (273.15 * KELVIN);
        /// The unit that many temperature sensors and their drivers report.
        MILLIDEGREES_CELSIUS Metric ["mdegC", "millidegree Celsius", "millidegrees Celsius"; ; "m°C"] = 0.001 * KELVIN, zero (273.15 * KELVIN);
        FAHRENHEIT Customary everyday ["°F", "degree Fahrenheit", "degrees Fahrenheit", "degF", "deg F", "° F", "℉", "degree F", "degrees F", "deg Fahrenheit", "° Fahrenheit", "Fahrenheit", "fahrenheit", "[degF]"; "F", "oF"] = RANKINE, zero (459.67 * RANKINE);
        RANKINE Customary everyday ["°R", "degree Rankine", "degrees Rankine", "degR", "deg R", "° R", "degree R", "degrees R", "Rankine", "rankine", "[degR]"; "R"] = KELVIN / 1.8;
    }
    // The parser also accepts each spelling of a scale, such as `°C`, for the difference on that
    // scale.
    TemperatureDelta {
        DELTA_KELVIN Si everyday(Milli) ["ΔK", "delta kelvin", "delta kelvins", "delta_K"] = BASE;
        DELTA_CELSIUS Metric everyday ["Δ°C", "delta degree Celsius", "delta degrees Celsius", "delta_degC", "delta °C", "delta Celsius", "ΔC", "ΔdegC"] = DELTA_KELVIN;
        DELTA_MILLIDEGREES_CELSIUS Metric ["delta_mdegC", "delta millidegree Celsius", "delta millidegrees Celsius"] = 0.001 * DELTA_KELVIN;
        DELTA_FAHRENHEIT Customary everyday ["Δ°F", "delta degree Fahrenheit", "delta degrees Fahrenheit", "delta_degF", "delta °F", "delta Fahrenheit", "ΔF", "ΔdegF"] = DELTA_RANKINE;
        DELTA_RANKINE Customary everyday ["Δ°R", "delta degree Rankine", "delta degrees Rankine", "delta_degR", "delta °R", "ΔdegR"] = DELTA_KELVIN / 1.8;
    }
    SpecificEnergy {
        JOULES_PER_KILOGRAM Compound everyday ["J/kg"] = JOULES / KILOGRAMS;
        KILOJOULES_PER_KILOGRAM Compound everyday ["kJ/kg"] = KILOJOULES / KILOGRAMS;
        WATT_HOURS_PER_KILOGRAM Compound everyday ["Wh/kg"] = WATT_HOURS / KILOGRAMS;
        BTU_PER_POUND Compound everyday ["Btu/lb"] = BTU / POUNDS;
    }
    EnergyDensity {
        JOULES_PER_CUBIC_METER Compound everyday [] = JOULES / METERS^3;
        WATT_HOURS_PER_LITER Compound everyday [] = WATT_HOURS / LITERS;
        BTU_PER_CUBIC_FOOT Compound everyday [] = BTU / FEET^3;
    }
    HeatCapacity {
        JOULES_PER_KELVIN Compound everyday ["J/K"] = JOULES / DELTA_KELVIN;
        BTU_PER_FAHRENHEIT Compound everyday [] = BTU / DELTA_FAHRENHEIT;
    }
    SpecificHeatCapacity {
        JOULES_PER_KILOGRAM_KELVIN Compound everyday [] = JOULES / KILOGRAMS / DELTA_KELVIN;
        BTU_PER_POUND_FAHRENHEIT Compound everyday [] = BTU / POUNDS / DELTA_FAHRENHEIT;
    }
    ThermalConductance {
        WATTS_PER_KELVIN Compound everyday ["W/K"] = WATTS / DELTA_KELVIN;
    }
    ThermalResistance {
        KELVIN_PER_WATT Compound everyday ["K/W"] = DELTA_KELVIN / WATTS;
    }
    ThermalConductivity {
        WATTS_PER_METER_KELVIN Compound everyday [] = WATTS / METERS / DELTA_KELVIN;
        BTU_PER_HOUR_FOOT_FAHRENHEIT Compound everyday [] = BTU / HOURS / FEET / DELTA_FAHRENHEIT;
    }
    HeatTransferCoefficient {
        WATTS_PER_SQUARE_METER_KELVIN Compound everyday [] = WATTS / METERS^2 / DELTA_KELVIN;
        BTU_PER_HOUR_SQUARE_FOOT_FAHRENHEIT Compound everyday [] = BTU / HOURS / FEET^2 / DELTA_FAHRENHEIT;
    }
    ThermalInsulance {
        SQUARE_METER_KELVIN_PER_WATT Compound everyday [] = METERS^2 * DELTA_KELVIN / WATTS;
        /// The value published by NIST.
        CLO Plain everyday ["clo", "clo", "clo"] = 0.155 * SQUARE_METER_KELVIN_PER_WATT;
        TOGS Plain everyday ["tog", "tog", "togs"] = 0.1 * SQUARE_METER_KELVIN_PER_WATT;
    }
    TemperatureGradient {
        KELVIN_PER_METER Compound everyday ["K/m"] = DELTA_KELVIN / METERS;
    }
    TemperatureCoefficient {
        RECIPROCAL_KELVIN Compound everyday [] = 1 / DELTA_KELVIN;
        PARTS_PER_MILLION_PER_KELVIN Compound everyday ["ppm/K"] = PARTS_PER_MILLION / DELTA_KELVIN;
    }
    TemperatureRate {
        KELVIN_PER_SECOND Compound everyday [] = DELTA_KELVIN / SECONDS;
        KELVIN_PER_MINUTE Compound everyday [] = DELTA_KELVIN / MINUTES;
        CELSIUS_PER_MINUTE Compound everyday [] = DELTA_CELSIUS / MINUTES;
        CELSIUS_PER_HOUR Compound everyday [] = DELTA_CELSIUS / HOURS;
        FAHRENHEIT_PER_MINUTE Compound everyday [] = DELTA_FAHRENHEIT / MINUTES;
        FAHRENHEIT_PER_HOUR Compound everyday [] = DELTA_FAHRENHEIT / HOURS;
    }
    VolumetricHeatCapacity {
        JOULES_PER_CUBIC_METER_KELVIN Compound everyday [] = JOULES / METERS^3 / DELTA_KELVIN;
        BTU_PER_CUBIC_FOOT_FAHRENHEIT Compound everyday [] = BTU / FEET^3 / DELTA_FAHRENHEIT;
    }
}
