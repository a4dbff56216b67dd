//! Units of electricity and magnetism. The electrostatic CGS units are defined by the speed of
//! light, 299 792 458 m/s.

super::row::units! {
    @after fluids;
    Current {
        AMPERES Si everyday(Pico Nano Micro Milli Kilo) ["A", "ampere", "amperes", "amp", "amps", "ampère", "ampères"; "A rms"] = BASE;
        MICROAMPERES Prefixed ["µA"] = Micro * AMPERES;
        MILLIAMPERES Prefixed ["mA"] = Milli * AMPERES;
        KILOAMPERES Prefixed ["kA"] = Kilo * AMPERES;
        ABAMPERES Plain ["abA", "abampere", "abamperes", "Bi", "biot", "biots"] = 10 * AMPERES;
        STATAMPERES Plain ["statA", "statampere", "statamperes"] = STATCOULOMBS / SECONDS;
        /// A unit of magnetomotive force.
        GILBERTS Plain ["gilbert", "gilbert", "gilberts"; ; "Gi"] = ABAMPERES / 4 / PI;
    }
    Charge {
        COULOMBS Si everyday(Nano Micro Milli) ["C", "coulomb", "coulombs"] = AMPERES * SECONDS;
        AMPERE_HOURS Si everyday(Micro Milli Kilo) ["Ah", "ampere-hour", "ampere-hours", "amp-hour", "amp-hours", "Ahr"] = AMPERES * HOURS;
        MILLIAMPERE_HOURS Prefixed ["mAh"] = Milli * AMPERE_HOURS;
        ELEMENTARY_CHARGES Plain ["elementary charge", "elementary charge", "elementary charges"] = 1.602_176_634e-19 * COULOMBS;
        FARADAYS Plain ["faraday", "faraday", "faradays"] = 6.022_140_76e23 * ELEMENTARY_CHARGES;
        ABCOULOMBS Plain ["abC", "abcoulomb", "abcoulombs"] = 10 * COULOMBS;
        STATCOULOMBS Plain ["statC", "statcoulomb", "statcoulombs", "Fr", "franklin", "franklins"] = 0.1 * COULOMBS / 299_792_458;
    }
    Voltage {
        VOLTS Si everyday(Nano Micro Milli Kilo) ["V", "volt", "volts", "V DC", "V AC", "volts DC", "volts AC", "V rms"] = WATTS / AMPERES;
        MICROVOLTS Prefixed ["µV"] = Micro * VOLTS;
        MILLIVOLTS Prefixed ["mV"] = Milli * VOLTS;
        KILOVOLTS Prefixed ["kV"] = Kilo * VOLTS;
        ABVOLTS Plain ["abV", "abvolt", "abvolts"] = 1e-8 * VOLTS;
        STATVOLTS Plain ["statV", "statvolt", "statvolts"] = ERGS / STATCOULOMBS;
    }
    Resistance {
        OHMS Si everyday(Micro Milli Kilo Mega Giga) ["Ω", "ohm", "ohms", "Ohm", "Ohms"; ; "R"] = VOLTS / AMPERES;
        MILLIOHMS Prefixed ["mΩ"] = Milli * OHMS;
        KILOOHMS Prefixed ["kΩ", "kilohm", "kilohms"] = Kilo * OHMS;
        MEGAOHMS Prefixed ["MΩ", "megohm", "megohms"] = Mega * OHMS;
        ABOHMS Plain ["abΩ", "abohm", "abohms"] = ABVOLTS / ABAMPERES;
        STATOHMS Plain ["statΩ", "statohm", "statohms"] = STATVOLTS / STATAMPERES;
    }
    Conductance {
        SIEMENS Si everyday(Nano Micro Milli Deci) ["S", "siemens", "siemens", "mho", "mhos", "℧"] = AMPERES / VOLTS;
        MILLISIEMENS Prefixed ["mS"] = Milli * SIEMENS;
        MICROSIEMENS Prefixed ["µS"; ; "us"] = Micro * SIEMENS;
        ABMHOS Plain ["abmho", "abmho", "abmhos", "absiemens"] = 1 / ABOHMS;
        STATMHOS Plain ["statmho", "statmho", "statmhos", "statsiemens"] = 1 / STATOHMS;
    }
    Capacitance {
        FARADS Si everyday(Pico Nano Micro Milli) ["F", "farad", "farads"] = COULOMBS / VOLTS;
        MILLIFARADS Prefixed ["mF"] = Milli * FARADS;
        MICROFARADS Prefixed ["µF"] = Micro * FARADS;
        NANOFARADS Prefixed ["nF"] = Nano * FARADS;
        PICOFARADS Prefixed ["pF"] = Pico * FARADS;
        ABFARADS Plain ["abF", "abfarad", "abfarads"] = ABCOULOMBS / ABVOLTS;
        STATFARADS Plain ["statF", "statfarad", "statfarads"] = STATCOULOMBS / STATVOLTS;
    }
    Inductance {
        HENRIES Si everyday(Nano Micro Milli) ["H", "henry", "henries", "henrys"] = WEBERS / AMPERES;
        MILLIHENRIES Prefixed ["mH"] = Milli * HENRIES;
        MICROHENRIES Prefixed ["µH"] = Micro * HENRIES;
        NANOHENRIES Prefixed ["nH"] = Nano * HENRIES;
        ABHENRIES Plain ["abH", "abhenry", "abhenries"] = ABOHMS * SECONDS;
        STATHENRIES Plain ["statH", "stathenry", "stathenries"] = STATOHMS * SECONDS;
    }
    Resistivity {
        OHM_METERS Compound everyday [] = OHMS * METERS;
        OHM_CENTIMETERS Compound everyday [] = OHMS * CENTIMETERS;
    }
    Conductivity {
        SIEMENS_PER_METER Compound everyday ["S/m"] = SIEMENS / METERS;
        MICROSIEMENS_PER_CENTIMETER Compound everyday ["µS/cm"] = MICROSIEMENS / CENTIMETERS;
        MILLISIEMENS_PER_CENTIMETER Compound everyday ["mS/cm"] = MILLISIEMENS / CENTIMETERS;
    }
    ElectricField {
        VOLTS_PER_METER Compound everyday ["V/m"] = VOLTS / METERS;
    }
    CurrentDensity {
        AMPERES_PER_SQUARE_METER Compound everyday ["A/m²"] = AMPERES / METERS^2;
    }
    Permittivity {
        FARADS_PER_METER Compound everyday ["F/m"] = FARADS / METERS;
    }
    Permeability {
        HENRIES_PER_METER Compound everyday ["H/m"] = HENRIES / METERS;
    }
    MagneticFlux {
        WEBERS Si everyday(Micro Milli) ["Wb", "weber", "webers"] = VOLTS * SECONDS;
        MAXWELLS Plain ["Mx", "maxwell", "maxwells"] = 1e-8 * WEBERS;
        UNIT_POLES Plain ["unit pole", "unit pole", "unit poles"] = 4 * PI * MAXWELLS;
    }
    MagneticFluxDensity {
        TESLAS Si everyday(Nano Micro Milli) ["T", "tesla", "teslas"] = WEBERS / METERS^2;
        MILLITESLAS Prefixed ["mT"] = Milli * TESLAS;
        MICROTESLAS Prefixed ["µT"] = Micro * TESLAS;
        NANOTESLAS Prefixed ["nT", "gamma", "gammas", "γ"] = Nano * TESLAS;
        GAUSS Si everyday(Milli) ["G", "gauss", "gauss"; "Gs"] = 1e-4 * TESLAS;
    }
    MagneticFieldStrength {
        AMPERES_PER_METER Compound everyday ["A/m"] = AMPERES / METERS;
        OERSTEDS Si everyday(Kilo) ["Oe", "oersted", "oersteds"] = GILBERTS / CENTIMETERS;
    }
    ApparentPower {
        VOLT_AMPERES Si everyday(Kilo Mega) ["VA", "voltampere", "voltamperes"] = VOLTS * AMPERES;
        KILOVOLT_AMPERES Prefixed ["kVA"] = Kilo * VOLT_AMPERES;
    }
    ReactivePower {
        VARS Si everyday(Kilo Mega) ["var", "var", "vars", "VAr", "VAR"] = VOLTS * AMPERES;
        KILOVARS Prefixed ["kvar"] = Kilo * VARS;
    }
    ApparentEnergy {
        VOLT_AMPERE_SECONDS Compound [] = VOLT_AMPERES * SECONDS;
        VOLT_AMPERE_HOURS Si everyday(Kilo Mega Giga) ["VAh", "voltampere-hour", "voltampere-hours"] = VOLT_AMPERES * HOURS;
        KILOVOLT_AMPERE_HOURS Prefixed ["kVAh"] = Kilo * VOLT_AMPERE_HOURS;
    }
    ReactiveEnergy {
        VAR_SECONDS Compound [] = VARS * SECONDS;
        VAR_HOURS Si everyday(Kilo Mega Giga) ["varh", "varhour", "varhours", "VArh", "VARh"] = VARS * HOURS;
        KILOVAR_HOURS Prefixed ["kvarh"] = Kilo * VAR_HOURS;
    }
    VoltageRate {
        VOLTS_PER_SECOND Compound everyday [] = VOLTS / SECONDS;
        MILLIVOLTS_PER_SECOND Compound everyday [] = MILLIVOLTS / SECONDS;
        VOLTS_PER_MICROSECOND Compound everyday [] = VOLTS / MICROSECONDS;
    }
    CurrentRate {
        AMPERES_PER_SECOND Compound everyday [] = AMPERES / SECONDS;
        AMPERES_PER_MICROSECOND Compound everyday [] = AMPERES / MICROSECONDS;
    }
    SurfaceChargeDensity {
        COULOMBS_PER_SQUARE_METER Compound everyday [] = COULOMBS / METERS^2;
    }
    MagneticMoment {
        AMPERE_SQUARE_METERS Compound everyday [] = AMPERES * METERS^2;
        JOULES_PER_TESLA Compound everyday [] = JOULES / TESLAS;
    }
}
