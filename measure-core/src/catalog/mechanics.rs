//! Force, energy, power and pressure.

super::row::units! {
    @after motion;
    Force {
        NEWTONS Si ["N", "newton", "newtons"] = KILOGRAMS * METERS / SECONDS^2;
        MILLINEWTONS Prefixed ["mN"] = Milli * NEWTONS;
        KILONEWTONS Prefixed ["kN"] = Kilo * NEWTONS;
        MEGANEWTONS Prefixed ["MN"] = Mega * NEWTONS;
        DYNES Si ["dyn", "dyne", "dynes"] = 1e-5 * NEWTONS;
        GRAMS_FORCE Metric ["gf", "gram-force", "grams-force", "pond"; "g", "gram", "grams"] = GRAMS * STANDARD_GRAVITY;
        KILOGRAMS_FORCE Metric ["kgf", "kilogram-force", "kilograms-force", "kg-force", "kp", "kilopond", "kiloponds"; "kg", "kilogram", "kilograms"] = KILOGRAMS * STANDARD_GRAVITY;
        TONNES_FORCE Metric ["tf", "tonne-force", "tonnes-force", "metric ton-force"; "t", "tonne", "tonnes"] = TONNES * STANDARD_GRAVITY;
        POUNDS_FORCE Customary ["lbf", "pound-force", "pounds-force", "lb-force"; "lb", "lbs", "pound", "pounds"] = POUNDS * STANDARD_GRAVITY;
        OUNCES_FORCE Customary ["ozf", "ounce-force", "ounces-force"; "oz", "ounce", "ounces"] = POUNDS_FORCE / 16;
        KIPS Customary ["kip", "kip", "kips", "klbf"] = 1000 * POUNDS_FORCE;
        SHORT_TONS_FORCE Customary ["short tonf", "short ton-force", "short tons-force", "US ton-force"] = 2000 * POUNDS_FORCE;
        LONG_TONS_FORCE Customary ["long tonf", "long ton-force", "long tons-force"] = 2240 * POUNDS_FORCE;
        POUNDALS Customary ["pdl", "poundal", "poundals"] = POUNDS * FEET / SECONDS^2;
    }
    Energy {
        JOULES Si ["J", "joule", "joules"] = NEWTONS * METERS;
        MILLIJOULES Prefixed ["mJ"] = Milli * JOULES;
        KILOJOULES Prefixed ["kJ"] = Kilo * JOULES;
        MEGAJOULES Prefixed ["MJ"] = Mega * JOULES;
        GIGAJOULES Prefixed ["GJ"] = Giga * JOULES;
        WATT_HOURS Si ["Wh", "watt-hour", "watt-hours", "Whr", "Whrs"] = WATTS * HOURS;
        MILLIWATT_HOURS Prefixed ["mWh"] = Milli * WATT_HOURS;
        KILOWATT_HOURS Prefixed ["kWh"] = Kilo * WATT_HOURS;
        MEGAWATT_HOURS Prefixed ["MWh"] = Mega * WATT_HOURS;
        GIGAWATT_HOURS Prefixed ["GWh"] = Giga * WATT_HOURS;
        ERGS Metric ["erg", "erg", "ergs"] = 1e-7 * JOULES;
        ELECTRONVOLTS Si ["eV", "electronvolt", "electronvolts", "electron volt", "electron volts"] = ELEMENTARY_CHARGES * VOLTS;
        /// The thermochemical calorie.
        CALORIES Si ["cal", "calorie", "calories", "cal_th", "calorie_th", "thermochemical calorie"] = 4.184 * JOULES;
        /// The Calorie of food labels.
        KILOCALORIES Prefixed ["kcal", "kcals", "Cal", "Calorie", "Calories"] = Kilo * CALORIES;
        /// The International Table calorie.
        CALORIES_IT Si ["cal_IT", "calorie_IT", "calories_IT", "IT calorie"] = 4.1868 * JOULES;
        /// Measured: the figure that NIST prints.
        MEAN_CALORIES Si ["cal_mean", "mean calorie", "mean calories", "mean cal"] = 4.190_02 * JOULES;
        MEAN_KILOCALORIES Prefixed ["mean kcal", "mean kilocalorie", "mean kilocalories"] = Kilo * MEAN_CALORIES;
        /// The International Table Btu.
        BTU Customary ["Btu", "British thermal unit", "British thermal units", "BTU", "Btus", "BTUs", "Btu_IT"] = CALORIES_IT * POUNDS * DELTA_FAHRENHEIT / GRAMS / DELTA_KELVIN;
        /// The thermochemical Btu.
        BTU_TH Customary ["Btu_th", "thermochemical Btu", "thermochemical Btus"] = CALORIES * POUNDS * DELTA_FAHRENHEIT / GRAMS / DELTA_KELVIN;
        /// Measured: the figure that NIST prints.
        MEAN_BTU Customary ["Btu_mean", "mean Btu", "mean Btus"] = 1055.87 * JOULES;
        THOUSAND_BTU Customary ["kBtu", "thousand Btu", "thousand Btu", "kBtu_IT"] = 1000 * BTU;
        THOUSAND_BTU_TH Customary ["kBtu_th", "thousand Btu_th", "thousand Btu_th"] = 1000 * BTU_TH;
        MILLION_BTU Customary ["MMBtu", "million Btu", "million Btu", "dekatherm", "dekatherms"] = 1e6 * BTU;
        THERMS Customary ["thm", "therm", "therms"] = 1e5 * BTU;
        EC_THERMS Plain ["EC therm", "EC therm", "EC therms"] = 105_506_000 * JOULES;
        US_THERMS Plain ["US therm", "US therm", "US therms"] = 105_480_400 * JOULES;
        QUADS Customary ["quad", "quad", "quads"] = 1e15 * BTU;
        TONS_OF_TNT Large ["tTNT", "ton of TNT", "tons of TNT", "ton TNT", "tons TNT"] = 1e9 * CALORIES;
        FOOT_POUNDS Compound [; "ftlb", "ftlbs", "ftlbf"] = FEET * POUNDS_FORCE;
    }
    Torque {
        NEWTON_METERS Compound ["Nm"] = NEWTONS * METERS;
        MILLINEWTON_METERS Compound ["mNm"] = MILLINEWTONS * METERS;
        KILONEWTON_METERS Compound ["kNm"] = KILONEWTONS * METERS;
        NEWTON_CENTIMETERS Compound ["Ncm"] = NEWTONS * CENTIMETERS;
        KILOGRAM_FORCE_METERS Compound ["kgfm", "kpm"; "kgm"] = KILOGRAMS_FORCE * METERS;
        KILOGRAM_FORCE_CENTIMETERS Compound ["kgfcm"; "kgcm"] = KILOGRAMS_FORCE * CENTIMETERS;
        POUND_FEET Compound ["lbft", "lbfft", "ftlb", "ftlbs", "ftlbf"] = POUNDS_FORCE * FEET;
        POUND_INCHES Compound ["lbin", "inlb", "inlbs"] = POUNDS_FORCE * INCHES;
        OUNCE_INCHES Compound ["ozin", "inoz"] = OUNCES_FORCE * INCHES;
    }
    Power {
        WATTS Si ["W", "watt", "watts"] = JOULES / SECONDS;
        MICROWATTS Prefixed ["µW"] = Micro * WATTS;
        MILLIWATTS Prefixed ["mW"] = Milli * WATTS;
        KILOWATTS Prefixed ["kW"] = Kilo * WATTS;
        MEGAWATTS Prefixed ["MW"] = Mega * WATTS;
        GIGAWATTS Prefixed ["GW"] = Giga * WATTS;
        HORSEPOWER Customary ["hp", "horsepower", "horsepower", "horse power", "h p", "bhp", "shp", "brake horsepower", "mechanical horsepower"] = 550 * FEET * POUNDS_FORCE / SECONDS;
        METRIC_HORSEPOWER Metric ["PS", "metric horsepower", "metric horsepower", "metric hp", "CV"; "ch", "pk"] = 75 * KILOGRAMS_FORCE * METERS / SECONDS;
        ELECTRIC_HORSEPOWER Plain ["electric hp", "electric horsepower", "electric horsepower", "electrical horsepower"] = 746 * WATTS;
        /// The figure that NIST prints.
        BOILER_HORSEPOWER Plain ["boiler hp", "boiler horsepower", "boiler horsepower"] = 9809.5 * WATTS;
        /// The figure that NIST prints.
        WATER_HORSEPOWER Plain ["water hp", "water horsepower", "water horsepower"] = 746.043 * WATTS;
        /// The figure that NIST prints.
        UK_HORSEPOWER Plain ["UK hp", "UK horsepower", "UK horsepower", "imp horsepower", "imperial horsepower", "British horsepower"] = 745.7 * WATTS;
        BTU_PER_HOUR Compound ["Btuh", "Btu/h"] = BTU / HOURS;
        TONS_OF_REFRIGERATION Customary ["TR", "ton of refrigeration", "tons of refrigeration", "RT", "refrigeration ton", "refrigeration tons"; "ton", "tons"] = 12_000 * BTU / HOURS;
    }
    Pressure {
        PASCALS Si ["Pa", "pascal", "pascals"] = NEWTONS / METERS^2;
        HECTOPASCALS Prefixed ["hPa"] = Hecto * PASCALS;
        KILOPASCALS Prefixed ["kPa"] = Kilo * PASCALS;
        MEGAPASCALS Prefixed ["MPa"] = Mega * PASCALS;
        GIGAPASCALS Prefixed ["GPa"] = Giga * PASCALS;
        BARS Si ["bar", "bar", "bars"] = 100_000 * PASCALS;
        MILLIBARS Prefixed ["mbar"; "mb"] = Milli * BARS;
        ATMOSPHERES Plain ["atm", "atmosphere", "atmospheres", "standard atmosphere"] = 101_325 * PASCALS;
        TECHNICAL_ATMOSPHERES Metric ["technical atm", "technical atmosphere", "technical atmospheres"; "at"] = KILOGRAMS_FORCE / CENTIMETERS^2;
        TORR Si ["Torr", "torr", "torr", "torrs"] = ATMOSPHERES / 760;
        MILLITORR Prefixed ["mTorr"] = Milli * TORR;
        PSI Customary ["psi", "pound-force per square inch", "pounds-force per square inch", "psia", "p s i"] = POUNDS_FORCE / INCHES^2;
        KSI Customary ["ksi", "kip per square inch", "kips per square inch", "kpsi"] = 1000 * PSI;
        POUNDS_PER_SQUARE_FOOT Compound ["psf", "lbf/ft²"] = POUNDS_FORCE / FEET^2;
        /// Conventional, as all the heads of mercury and water are.
        MILLIMETERS_OF_MERCURY Metric ["mmHg", "millimeter of mercury", "millimeters of mercury", "millimetre of mercury", "millimetres of mercury", "mm Hg", "mm of Hg", "mm of mercury", "mm/Hg"] = 13.5951 * KILOGRAMS_FORCE * MILLIMETERS / LITERS;
        CENTIMETERS_OF_MERCURY Metric ["cmHg", "centimeter of mercury", "centimeters of mercury", "cm Hg"] = 10 * MILLIMETERS_OF_MERCURY;
        INCHES_OF_MERCURY Customary ["inHg", "inch of mercury", "inches of mercury", "in Hg", "inch Hg", "inches Hg", "in of Hg", "in/Hg", "\"Hg"] = 25.4 * MILLIMETERS_OF_MERCURY;
        FEET_OF_MERCURY Customary ["ftHg", "foot of mercury", "feet of mercury", "ft Hg"] = 12 * INCHES_OF_MERCURY;
        MILLIMETERS_OF_WATER Metric ["mmH₂O", "millimeter of water", "millimeters of water", "mmH2O", "mm H2O", "mm W C"] = KILOGRAMS_FORCE * MILLIMETERS / LITERS;
        CENTIMETERS_OF_WATER Metric ["cmH₂O", "centimeter of water", "centimeters of water", "cmH2O", "cm H2O"] = 10 * MILLIMETERS_OF_WATER;
        METERS_OF_WATER Metric ["mH₂O", "meter of water", "meters of water", "mH2O", "m H2O", "m W C"] = 1000 * MILLIMETERS_OF_WATER;
        INCHES_OF_WATER Customary ["inH₂O", "inch of water", "inches of water", "inH2O", "in H2O", "inches H2O", "in W C", "in W G", "in/H2O"] = 25.4 * MILLIMETERS_OF_WATER;
        FEET_OF_WATER Customary ["ftH₂O", "foot of water", "feet of water", "ftH2O", "ft H2O"] = 12 * INCHES_OF_WATER;
    }
    Momentum {
        NEWTON_SECONDS Compound [] = NEWTONS * SECONDS;
        KILOGRAM_METERS_PER_SECOND Compound [] = KILOGRAMS * METERS / SECONDS;
    }
    MomentOfInertia {
        KILOGRAM_SQUARE_METERS Compound [] = KILOGRAMS * METERS^2;
        POUND_SQUARE_FEET Compound [] = POUNDS * FEET^2;
    }
    Stiffness {
        NEWTONS_PER_METER Compound ["N/m"] = NEWTONS / METERS;
        NEWTONS_PER_MILLIMETER Compound ["N/mm"] = NEWTONS / MILLIMETERS;
        POUNDS_FORCE_PER_INCH Compound ["lbf/in"] = POUNDS_FORCE / INCHES;
    }
}
