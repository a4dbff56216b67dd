//! Speeds, accelerations and fuel economy.

super::row::units! {
    @after ratio;
    Speed {
        METERS_PER_SECOND Compound ["m/s", "mps"] = METERS / SECONDS;
        MILLIMETERS_PER_SECOND Compound ["mm/s"] = MILLIMETERS / SECONDS;
        MILLIMETERS_PER_MINUTE Compound ["mm/min"] = MILLIMETERS / MINUTES;
        MILLIMETERS_PER_HOUR Compound ["mm/h"] = MILLIMETERS / HOURS;
        KILOMETERS_PER_SECOND Compound ["km/s"] = KILOMETERS / SECONDS;
        KILOMETERS_PER_HOUR Compound ["km/h", "k p h", "kmph", "kmh"] = KILOMETERS / HOURS;
        MILES_PER_HOUR Compound ["mph", "m p h", "mi/h"] = MILES / HOURS;
        FEET_PER_SECOND Compound ["ft/s", "fps"] = FEET / SECONDS;
        FEET_PER_MINUTE Compound ["fpm", "ft/min"] = FEET / MINUTES;
        INCHES_PER_SECOND Compound ["ips", "in/s"] = INCHES / SECONDS;
        INCHES_PER_MINUTE Compound ["ipm", "in/min"] = INCHES / MINUTES;
        KNOTS Plain ["kn", "knot", "knots", "kt", "kts"] = NAUTICAL_MILES / HOURS;
    }
    Pace {
        SECONDS_PER_METER Compound ["s/m"] = SECONDS / METERS;
        MINUTES_PER_KILOMETER Compound ["min/km"] = MINUTES / KILOMETERS;
        MINUTES_PER_MILE Compound ["min/mi"] = MINUTES / MILES;
    }
    Acceleration {
        METERS_PER_SECOND_SQUARED Compound ["m/s²"] = METERS / SECONDS^2;
        FEET_PER_SECOND_SQUARED Compound ["ft/s²"] = FEET / SECONDS^2;
        STANDARD_GRAVITY Plain ["gn", "standard gravity", "standard gravities", "gravity", "g₀", "g-force"; "g", "G"] = 9.806_65 * METERS / SECONDS^2;
        GALILEOS Si ["galileo", "galileo", "galileos"; "Gal"] = CENTIMETERS / SECONDS^2;
    }
    Jerk {
        METERS_PER_SECOND_CUBED Compound ["m/s³"] = METERS / SECONDS^3;
    }
    AngularVelocity {
        RADIANS_PER_SECOND Compound ["rad/s"] = RADIANS / SECONDS;
        DEGREES_PER_SECOND Compound ["dps"] = DEGREES / SECONDS;
        REVOLUTIONS_PER_MINUTE Compound ["rpm", "r p m"] = REVOLUTIONS / MINUTES;
        REVOLUTIONS_PER_SECOND Compound ["rps", "rev/s"] = REVOLUTIONS / SECONDS;
    }
    AngularAcceleration {
        RADIANS_PER_SECOND_SQUARED Compound ["rad/s²"] = RADIANS / SECONDS^2;
        DEGREES_PER_SECOND_SQUARED Compound [] = DEGREES / SECONDS^2;
    }
    FuelEconomy {
        METERS_PER_CUBIC_METER Compound ["m/m³"] = METERS / METERS^3;
        KILOMETERS_PER_LITER Compound ["kmpl", "kpl", "km/L"] = KILOMETERS / LITERS;
        MILES_PER_US_GALLON Compound ["US mpg", "mpg", "m p g"] = MILES / US_GALLONS;
        MILES_PER_IMPERIAL_GALLON Compound ["imp mpg"] = MILES / IMPERIAL_GALLONS;
        LITERS_PER_100_KILOMETERS Compound ["L/100km"] = LITERS / 100 / KILOMETERS;
    }
}
