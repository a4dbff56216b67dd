//! Time and frequency.

super::row::units! {
    @after mass;
    Time {
        SECONDS Si ["s", "second", "seconds", "sec", "secs"; "\"", "''"] = BASE;
        MILLISECONDS Prefixed ["ms"] = Milli * SECONDS;
        MICROSECONDS Prefixed ["µs"] = Micro * SECONDS;
        NANOSECONDS Prefixed ["ns"] = Nano * SECONDS;
        PICOSECONDS Prefixed ["ps"] = Pico * SECONDS;
        MINUTES Plain ["min", "minute", "minutes", "mins"; "m", "mn", "'"] = 60 * SECONDS;
        HOURS Plain ["h", "hour", "hours", "hr", "hrs"] = 60 * MINUTES;
        DAYS Plain ["d", "day", "days"] = 24 * HOURS;
        WEEKS Plain ["wk", "week", "weeks"; "w"] = 7 * DAYS;
        FORTNIGHTS Plain ["fortnight", "fortnight", "fortnights"] = 14 * DAYS;
        JULIAN_YEARS Large ["yr", "year", "years", "yrs", "Julian year", "Julian years", "annum"; "y", "a"] = 365.25 * DAYS;
        MEAN_MONTHS Plain ["mean month", "mean month", "mean months"] = JULIAN_YEARS / 12;
        COMMON_MONTHS Plain ["common month", "common month", "common months"] = 30 * DAYS;
        COMMON_YEARS Plain ["common year", "common year", "common years"] = 365 * DAYS;
        /// Measured: the figure that NIST prints.
        SIDEREAL_YEARS Plain ["sidereal year", "sidereal year", "sidereal years"] = 3.155_815e7 * SECONDS;
        /// Measured: the figure that NIST prints.
        TROPICAL_YEARS Plain ["tropical year", "tropical year", "tropical years"] = 3.155_693e7 * SECONDS;
        /// Measured: the figure that NIST prints.
        SIDEREAL_DAYS Plain ["sidereal day", "sidereal day", "sidereal days"] = 86_164.09 * SECONDS;
        SIDEREAL_HOURS Plain ["sidereal hour", "sidereal hour", "sidereal hours"] = SIDEREAL_DAYS / 24;
        SIDEREAL_MINUTES Plain ["sidereal minute", "sidereal minute", "sidereal minutes"] = SIDEREAL_HOURS / 60;
        SIDEREAL_SECONDS Plain ["sidereal second", "sidereal second", "sidereal seconds"] = SIDEREAL_MINUTES / 60;
        SHAKES Plain ["shake", "shake", "shakes"] = 10 * NANOSECONDS;
    }
    Frequency {
        HERTZ Si ["Hz", "hertz", "hertz", "cps"; "fps"] = 1 / SECONDS;
        KILOHERTZ Prefixed ["kHz"] = Kilo * HERTZ;
        MEGAHERTZ Prefixed ["MHz"] = Mega * HERTZ;
        GIGAHERTZ Prefixed ["GHz"] = Giga * HERTZ;
        CYCLES_PER_MINUTE Compound ["cpm", "bpm"; "rpm", "r p m"] = 1 / MINUTES;
        CYCLES_PER_SECOND Compound [; "rps"] = 1 / SECONDS;
    }
}
