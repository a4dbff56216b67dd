//! Decibels, and gauge pressures. A level's zero is its reference, in decibels above the base
//! unit's.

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
        /// Above 1 W.
        DBW Plain everyday ["dBW", "decibel-watt", "decibel-watts", "dB W"] = BASE;
        /// Above 1 mW.
        DBM Plain everyday ["dBm", "decibel-milliwatt", "decibel-milliwatts", "dB mW"] = BASE, zero (MINUS * 30 * DECIBELS);
    }
    VoltageLevel {
        /// Above 1 V.
        DBV Plain everyday ["dBV", "decibel-volt", "decibel-volts", "dB V"] = BASE;
        /// Above 1 mV.
        DBMV Plain everyday ["dBmV", "decibel-millivolt", "decibel-millivolts", "dB mV"] = BASE, zero (MINUS * 60 * DECIBELS);
        /// Above 1 µV.
        DBUV Plain everyday ["dBµV", "decibel-microvolt", "decibel-microvolts", "dB µV", "dBuV", "dB uV"] = BASE, zero (MINUS * 120 * DECIBELS);
        /// Above √0.6 V, which puts 1 mW into 600 Ω. Its zero is 10·log₁₀ 0.6.
        DBU Plain everyday ["dBu", "dBu", "dBu"] = BASE, zero (MINUS * 2.218_487_496_163_563_674_912_332_02 * DECIBELS);
    }
    SoundLevel {
        /// Above 20 µPa, with no weighting.
        DB_SPL Plain everyday ["dB SPL", "decibel SPL", "decibels SPL"; ; "dB", "db", "decibel", "decibels"] = BASE;
    }
    // Any other unit of pressure takes a mark, as in `mbar(g)`.
    GaugePressure {
        PASCALS_GAUGE Gauge [] = PASCALS;
        KILOPASCALS_GAUGE Gauge everyday [] = KILOPASCALS;
        BARG Gauge everyday ["barg"] = BARS;
        PSIG Gauge everyday ["psig"] = PSI;
    }
}

/// -1, for the zeros.
const MINUS: Unit<quantities::Ratio> = Unit::from_packed(crate::unit::PackedUnit::lone(
    crate::unit::Size::exactly(-1.0),
    crate::unit::Factor::of(Atom(0)),
    None,
));
