//! Units of speed, acceleration, rotation and fuel economy.

super::row::units! {
    @after ratio;
    Speed {
        METERS_PER_SECOND Compound everyday ["m/s", "mps"] = METERS / SECONDS;
        MILLIMETERS_PER_SECOND Compound everyday ["mm/s"] = MILLIMETERS / SECONDS;
        MILLIMETERS_PER_MINUTE Compound everyday ["mm/min"] = MILLIMETERS / MINUTES;
        MILLIMETERS_PER_HOUR Compound everyday ["mm/h"] = MILLIMETERS / HOURS;
        KILOMETERS_PER_SECOND Compound everyday ["km/s"] = KILOMETERS / SECONDS;
        KILOMETERS_PER_HOUR Compound everyday ["km/h", "k p h", "kmph", "kmh"] = KILOMETERS / HOURS;
        MILES_PER_HOUR Compound everyday ["mph", "m p h", "mi/h"] = MILES / HOURS;
        FEET_PER_SECOND Compound everyday ["ft/s", "fps"] = FEET / SECONDS;
        FEET_PER_MINUTE Compound everyday ["fpm", "ft/min", "sfpm", "sfm", "lfm"] = FEET / MINUTES;
        INCHES_PER_SECOND Compound everyday ["ips", "in/s"] = INCHES / SECONDS;
        INCHES_PER_MINUTE Compound everyday ["ipm", "in/min"] = INCHES / MINUTES;
        KNOTS Plain everyday ["kn", "knot", "knots", "kt", "kts", "KIAS", "KCAS", "KEAS", "KTAS", "[kn_i]"] = NAUTICAL_MILES / HOURS;
    }
    Pace {
        SECONDS_PER_METER Compound everyday ["s/m"] = SECONDS / METERS;
        MINUTES_PER_KILOMETER Compound everyday ["min/km"] = MINUTES / KILOMETERS;
        MINUTES_PER_MILE Compound everyday ["min/mi"] = MINUTES / MILES;
    }
    Acceleration {
        METERS_PER_SECOND_SQUARED Compound everyday ["m/s²"] = METERS / SECONDS^2;
        FEET_PER_SECOND_SQUARED Compound everyday ["ft/s²"] = FEET / SECONDS^2;
        STANDARD_GRAVITY Plain everyday(Micro Milli) ["gn", "standard gravity", "standard gravities", "gravity", "g₀", "g-force", "[g]"; "g", "G"] = 9.806_65 * METERS / SECONDS^2;
        GALILEOS Si everyday(Micro Milli) ["galileo", "galileo", "galileos"; "Gal"] = CENTIMETERS / SECONDS^2;
    }
    Jerk {
        METERS_PER_SECOND_CUBED Compound everyday ["m/s³"] = METERS / SECONDS^3;
    }
    AngularVelocity {
        RADIANS_PER_SECOND Compound everyday ["rad/s"] = RADIANS / SECONDS;
        DEGREES_PER_SECOND Compound everyday(Milli) ["dps"] = DEGREES / SECONDS;
        REVOLUTIONS_PER_MINUTE Compound everyday(Kilo) ["rpm", "r p m"] = REVOLUTIONS / MINUTES;
        REVOLUTIONS_PER_SECOND Compound everyday ["rps", "rev/s"] = REVOLUTIONS / SECONDS;
        REVOLUTIONS_PER_HOUR Compound everyday ["rph"] = REVOLUTIONS / HOURS;
    }
    AngularAcceleration {
        RADIANS_PER_SECOND_SQUARED Compound everyday ["rad/s²"] = RADIANS / SECONDS^2;
        DEGREES_PER_SECOND_SQUARED Compound everyday [] = DEGREES / SECONDS^2;
    }
    FuelEconomy {
        METERS_PER_CUBIC_METER Compound ["m/m³"] = METERS / METERS^3;
        KILOMETERS_PER_LITER Compound everyday ["kmpl", "kpl", "km/L"] = KILOMETERS / LITERS;
        MILES_PER_US_GALLON Compound everyday ["US mpg", "mpg", "m p g"] = MILES / US_GALLONS;
        MILES_PER_IMPERIAL_GALLON Compound everyday ["imp mpg"] = MILES / IMPERIAL_GALLONS;
        LITERS_PER_100_KILOMETERS Compound everyday ["L/100km"] = LITERS / 100 / KILOMETERS;
    }
    AngularJerk {
        RADIANS_PER_SECOND_CUBED Compound everyday [] = RADIANS / SECONDS^3;
        DEGREES_PER_SECOND_CUBED Compound everyday [] = DEGREES / SECONDS^3;
    }
}
