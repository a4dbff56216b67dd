//! Ratios and angles.

super::row::units! {
    @after time;
    Ratio {
        /// The unit of a pure number.
        ONE Compound [] = 1;
        PERCENT Plain ["%", "percent", "percent", "per cent", "pct", "% RH"] = 0.01;
        PERMILLE Plain ["‰", "permille", "permille", "per mille"] = 0.001;
        PARTS_PER_MILLION Plain ["ppm", "part per million", "parts per million"] = 1e-6;
        PARTS_PER_BILLION Plain ["ppb", "part per billion", "parts per billion"] = 1e-9;
        /// A turn as a count, so that `rev/min` can be a frequency.
        CYCLES Plain ["cycle", "cycle", "cycles"; "r", "rev", "revs", "revolution", "revolutions"] = 1;
    }
    Angle {
        RADIANS Si ["rad", "radian", "radians", "rads"] = BASE;
        MILLIRADIANS Prefixed ["mrad"] = Milli * RADIANS;
        REVOLUTIONS Plain ["rev", "revolution", "revolutions", "revs", "r", "turn", "turns"] = 2 * PI * RADIANS;
        DEGREES Plain ["°", "degree", "degrees", "deg", "degs", "degT", "degrees true", "degrees north", "degree north", "degrees east", "degree east"] = REVOLUTIONS / 360;
        ARCMINUTES Plain ["arcmin", "arcminute", "arcminutes", "arc minute", "arc minutes", "minute of arc", "minutes of arc", "MOA"; "'", "min", "minute", "minutes"] = DEGREES / 60;
        ARCSECONDS Si ["arcsec", "arcsecond", "arcseconds", "arc second", "arc seconds", "second of arc", "seconds of arc"; "\"", "''", "sec", "second", "seconds"] = ARCMINUTES / 60;
        GONS Plain ["gon", "gon", "gons", "gradian", "gradians", "grad", "grade"] = REVOLUTIONS / 400;
        ANGULAR_MILS Plain ["NATO mil", "angular mil", "angular mils", "NATO mils"; "mil", "mils"] = REVOLUTIONS / 6400;
    }
    SolidAngle {
        STERADIANS Si ["sr", "steradian", "steradians"] = RADIANS^2;
        SQUARE_DEGREES Compound [] = DEGREES^2;
    }
}
