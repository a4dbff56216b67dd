//! Units of gain, levels in decibels, and units of gauge pressure.
//!
//! The `zero` of a level is its reference, in decibels relative to the reference of the base unit.
//! 1 mW is -30 dBW, so `DBM` has its zero at -30 dB.

super::row::units! {
    @after information;
    Gain {
        DECIBELS Plain everyday ["dB", "decibel", "decibels"; "dBi", "dBc"] = BASE;
        BELS Plain ["bel", "bel", "bels"] = 10 * DECIBELS;
        /// 20 / ln 10 decibels.
        NEPERS Plain everyday ["Np", "neper", "nepers"] = 8.685_889_638_065_036_553_022_578_378 * DECIBELS;
    }
    Attenuation {
        DECIBELS_PER_METER Compound everyday [] = DECIBELS / METERS;
        DECIBELS_PER_CENTIMETER Compound everyday [] = DECIBELS / CENTIMETERS;
        DECIBELS_PER_KILOMETER Compound everyday [] = DECIBELS / KILOMETERS;
        DECIBELS_PER_100_FEET Compound everyday [] = DECIBELS / 100 / FEET;
    }
    PowerLevel {
        /// Decibels relative to 1 W.
        DBW Plain everyday ["dBW", "decibel-watt", "decibel-watts", "dB W"] = BASE;
        /// Decibels relative to 1 mW.
        DBM Plain everyday ["dBm", "decibel-milliwatt", "decibel-milliwatts", "dB mW"] = BASE, zero (MINUS * 30 * DECIBELS);
    }
    VoltageLevel {
        /// Decibels relative to 1 V.
        DBV Plain everyday ["dBV", "decibel-volt", "decibel-volts", "dB V"] = BASE;
        /// Decibels relative to 1 mV.
        DBMV Plain everyday ["dBmV", "decibel-millivolt", "decibel-millivolts", "dB mV"] = BASE, zero (MINUS * 60 * DECIBELS);
        /// Decibels relative to 1 µV.
        DBUV Plain everyday ["dBµV", "decibel-microvolt", "decibel-microvolts", "dB µV", "dBuV", "dB uV"] = BASE, zero (MINUS * 120 * DECIBELS);
        // The zero is 10·log₁₀ 0.6.
        /// Decibels relative to √0.6 V, the voltage that dissipates 1 mW in 600 Ω.
        DBU Plain everyday ["dBu", "dBu", "dBu"] = BASE, zero (MINUS * 2.218_487_496_163_563_674_912_332_02 * DECIBELS);
    }
    SoundLevel {
        /// Decibels relative to 20 µPa, with no frequency weighting.
        DB_SPL Plain everyday ["dB SPL", "decibel SPL", "decibels SPL"; ; "dB", "db", "decibel", "decibels"] = BASE;
    }
    // The parser also accepts any other unit of pressure with a gauge suffix, as in `kgf/cm²(g)`.
    GaugePressure {
        /// Relative to the ambient pressure.
        PASCALS_GAUGE Gauge [] = PASCALS;
        /// Relative to the ambient pressure.
        KILOPASCALS_GAUGE Gauge everyday [] = KILOPASCALS;
        /// Relative to the ambient pressure.
        BARG Gauge everyday ["barg"] = BARS;
        /// Relative to the ambient pressure.
        PSIG Gauge everyday ["psig"] = PSI;
    }
}

/// The factor -1, since a definition cannot contain a negative number.
const MINUS: Unit<quantities::Ratio> = Unit::from_packed(crate::unit::PackedUnit::from_factor(
    crate::unit::Size::exactly(-1.0),
    crate::unit::Factor::of(Atom(0)),
    None,
));
