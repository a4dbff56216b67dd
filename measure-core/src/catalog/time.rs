//! Units of time and frequency.

super::row::units! {
    @after mass;
    Time {
        SECONDS Si everyday(Femto Pico Nano Micro Milli) ["s", "second", "seconds", "sec", "secs"; "\"", "''"; "S"] = BASE;
        MILLISECONDS Prefixed ["ms"; ; "mS"] = Milli * SECONDS;
        MICROSECONDS Prefixed ["µs"; ; "µS", "uS"] = Micro * SECONDS;
        NANOSECONDS Prefixed ["ns"; ; "nS"] = Nano * SECONDS;
        PICOSECONDS Prefixed ["ps"] = Pico * SECONDS;
        MINUTES Plain everyday ["min", "minute", "minutes", "mins"; "m", "mn", "'"] = 60 * SECONDS;
        HOURS Plain everyday ["h", "hour", "hours", "hr", "hrs"; ; "H"] = 60 * MINUTES;
        DAYS Plain everyday ["d", "day", "days"] = 24 * HOURS;
        WEEKS Plain everyday ["wk", "week", "weeks"; "w"] = 7 * DAYS;
        FORTNIGHTS Plain ["fortnight", "fortnight", "fortnights"] = 14 * DAYS;
        JULIAN_YEARS Large everyday(Kilo Mega Giga) ["yr", "year", "years", "yrs", "Julian year", "Julian years", "annum"; "y", "a", "a_j"] = 365.25 * DAYS;
        MEAN_MONTHS Plain ["mean month", "mean month", "mean months"; "mo_j"] = JULIAN_YEARS / 12;
        COMMON_MONTHS Plain ["common month", "common month", "common months"] = 30 * DAYS;
        COMMON_YEARS Plain ["common year", "common year", "common years"] = 365 * DAYS;
        /// A measured value, as published by NIST.
        SIDEREAL_YEARS Plain ["sidereal year", "sidereal year", "sidereal years"] = 3.155_815e7 * SECONDS;
        /// A measured value, as published by NIST.
        TROPICAL_YEARS Plain ["tropical year", "tropical year", "tropical years"] = 3.155_693e7 * SECONDS;
        /// A measured value, as published by NIST.
        SIDEREAL_DAYS Plain ["sidereal day", "sidereal day", "sidereal days"] = 86_164.09 * SECONDS;
        SIDEREAL_HOURS Plain ["sidereal hour", "sidereal hour", "sidereal hours"] = SIDEREAL_DAYS / 24;
        SIDEREAL_MINUTES Plain ["sidereal minute", "sidereal minute", "sidereal minutes"] = SIDEREAL_HOURS / 60;
        SIDEREAL_SECONDS Plain ["sidereal second", "sidereal second", "sidereal seconds"] = SIDEREAL_MINUTES / 60;
        SHAKES Plain ["shake", "shake", "shakes"] = 10 * NANOSECONDS;
    }
    Frequency {
        HERTZ Si everyday(Kilo Mega Giga Tera) ["Hz", "hertz", "hertz", "cps", "sps"; "fps"] = 1 / SECONDS;
        KILOHERTZ Prefixed ["kHz"; ; "kS/s", "kSa/s"] = Kilo * HERTZ;
        MEGAHERTZ Prefixed ["MHz"; ; "MS/s", "MSa/s"] = Mega * HERTZ;
        GIGAHERTZ Prefixed ["GHz"; ; "GS/s", "GSa/s"] = Giga * HERTZ;
        /// Symbols per second.
        BAUDS Plain everyday(Kilo Mega Giga) ["Bd", "baud", "baud", "bauds"] = 1 / SECONDS;
        CYCLES_PER_MINUTE Compound everyday ["cpm", "bpm"; "rpm", "r p m"] = 1 / MINUTES;
        CYCLES_PER_HOUR Compound everyday ["ACH"] = 1 / HOURS;
        CYCLES_PER_SECOND Compound everyday [; "rps"] = 1 / SECONDS;
    }
}
