//! Units of ratio, angle and solid angle.

super::row::units! {
    @after time;
    Ratio {
        /// The unit of a pure number.
        ONE Compound everyday [] = 1;
        PERCENT Plain everyday ["%", "percent", "percent", "per cent", "pct", "% RH", "wt %", "vol %", "mol %", "at %", "% wt", "% vol", "% v/v", "% w/w", "% by volume", "% by weight", "% ABV", "% ABW", "% VWC"] = 0.01;
        PERMILLE Plain everyday ["‰", "permille", "permille", "per mille", "part per thousand", "parts per thousand"; "[ppth]"] = 0.001;
        PARTS_PER_MILLION Plain everyday ["ppm", "part per million", "parts per million", "ppmv", "ppmw", "[ppm]"] = 1e-6;
        PARTS_PER_BILLION Plain everyday ["ppb", "part per billion", "parts per billion", "ppbv", "ppbw", "[ppb]"] = 1e-9;
        PARTS_PER_TRILLION Plain everyday ["pptr", "part per trillion", "parts per trillion", "pptv", "pptw", "[pptr]"] = 1e-12;
        STRAIN Plain(Nano Milli) everyday(Micro) ["strain", "strain", "strain", "ε"] = 1;
        /// One cycle, revolution or other event, as a pure number, so that `rev/min` can be a
        /// frequency.
        CYCLES Plain everyday ["cycle", "cycle", "cycles"; "r", "rev", "revs", "revolution", "revolutions", "beat", "beats", "breath", "breaths", "count", "counts", "frame", "frames", "pulse", "pulses", "sample", "samples", "stroke", "strokes"] = 1;
    }
    Angle {
        RADIANS Si everyday(Micro Milli) ["rad", "radian", "radians", "rads"] = BASE;
        MILLIRADIANS Prefixed ["mrad"] = Milli * RADIANS;
        REVOLUTIONS Plain(Kilo) everyday ["rev", "revolution", "revolutions", "revs", "r", "turn", "turns"] = 2 * PI * RADIANS;
        DEGREES Plain(Micro) everyday(Milli) ["°", "degree", "degrees", "deg", "degs", "decimal degrees", "degT", "degrees true", "degrees north", "degree north", "degrees east", "degree east", "degrees N", "degree N", "deg N", "° N", "degrees E", "degree E", "deg E", "° E"] = REVOLUTIONS / 360;
        ARCMINUTES Plain everyday ["arcmin", "arcminute", "arcminutes", "arc minute", "arc minutes", "arc min", "arc mins", "minute of arc", "minutes of arc", "MOA"; "'", "min", "minute", "minutes"] = DEGREES / 60;
        ARCSECONDS Si everyday ["arcsec", "arcsecond", "arcseconds", "arc second", "arc seconds", "arc sec", "arc secs", "second of arc", "seconds of arc"; "\"", "''", "sec", "second", "seconds"] = ARCMINUTES / 60;
        MILLIARCSECONDS Prefixed ["mas"] = Milli * ARCSECONDS;
        MICROARCSECONDS Prefixed ["µas", "uas"] = Micro * ARCSECONDS;
        GONS Plain everyday(Milli Centi) ["gon", "gon", "gons", "gradian", "gradians", "grad", "grads"; "grade"] = REVOLUTIONS / 400;
        ANGULAR_MILS Plain everyday ["NATO mil", "angular mil", "angular mils", "NATO mils"; "mil", "mils"] = REVOLUTIONS / 6400;
    }
    SolidAngle {
        STERADIANS Si everyday ["sr", "steradian", "steradians"] = RADIANS^2;
        SQUARE_DEGREES Compound everyday [] = DEGREES^2;
    }
}
