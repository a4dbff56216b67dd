//! Units of force, energy, power, pressure and related kinds.

super::row::units! {
    @after motion;
    Force {
        NEWTONS Si everyday(Micro Milli Deca Kilo Mega) ["N", "newton", "newtons"] = KILOGRAMS * METERS / SECONDS^2;
        MILLINEWTONS Prefixed ["mN"] = Milli * NEWTONS;
        KILONEWTONS Prefixed ["kN"; ; "kn"] = Kilo * NEWTONS;
        MEGANEWTONS Prefixed ["MN"] = Mega * NEWTONS;
        DYNES Si everyday ["dyn", "dyne", "dynes"] = 1e-5 * NEWTONS;
        GRAMS_FORCE Metric everyday ["gf", "gram-force", "grams-force", "pond"; "g", "gram", "grams"] = GRAMS * STANDARD_GRAVITY;
        KILOGRAMS_FORCE Metric everyday ["kgf", "kilogram-force", "kilograms-force", "kg-force", "kp", "kilopond", "kiloponds"; "kg", "kilogram", "kilograms"] = KILOGRAMS * STANDARD_GRAVITY;
        TONNES_FORCE Metric everyday ["tf", "tonne-force", "tonnes-force", "metric ton-force"; "t", "tonne", "tonnes"] = TONNES * STANDARD_GRAVITY;
        POUNDS_FORCE Customary everyday ["lbf", "pound-force", "pounds-force", "lb-force", "[lbf_av]"; "lb", "lbs", "pound", "pounds"] = POUNDS * STANDARD_GRAVITY;
        OUNCES_FORCE Customary everyday ["ozf", "ounce-force", "ounces-force"; "oz", "ounce", "ounces"] = POUNDS_FORCE / 16;
        KIPS Customary everyday ["kip", "kip", "kips", "klbf", "kipf"; "klb", "klbs"] = 1000 * POUNDS_FORCE;
        SHORT_TONS_FORCE Customary ["short tonf", "short ton-force", "short tons-force", "US ton-force"] = 2000 * POUNDS_FORCE;
        LONG_TONS_FORCE Customary ["long tonf", "long ton-force", "long tons-force"] = 2240 * POUNDS_FORCE;
        POUNDALS Customary ["pdl", "poundal", "poundals"] = POUNDS * FEET / SECONDS^2;
    }
    Energy {
        JOULES Si everyday(Pico Nano Micro Milli Kilo Mega Giga Tera Peta) ["J", "joule", "joules"] = NEWTONS * METERS;
        MILLIJOULES Prefixed ["mJ"] = Milli * JOULES;
        KILOJOULES Prefixed ["kJ"] = Kilo * JOULES;
        MEGAJOULES Prefixed ["MJ"] = Mega * JOULES;
        GIGAJOULES Prefixed ["GJ"] = Giga * JOULES;
        WATT_HOURS Si everyday(Milli Kilo Mega Giga Tera) ["Wh", "watt-hour", "watt-hours", "Whr", "Whrs"] = WATTS * HOURS;
        MILLIWATT_HOURS Prefixed ["mWh"] = Milli * WATT_HOURS;
        KILOWATT_HOURS Prefixed ["kWh"] = Kilo * WATT_HOURS;
        MEGAWATT_HOURS Prefixed ["MWh"] = Mega * WATT_HOURS;
        GIGAWATT_HOURS Prefixed ["GWh"] = Giga * WATT_HOURS;
        ERGS Metric everyday ["erg", "erg", "ergs"] = 1e-7 * JOULES;
        ELECTRONVOLTS Si everyday(Milli Kilo Mega Giga Tera) ["eV", "electronvolt", "electronvolts", "electron volt", "electron volts"] = ELEMENTARY_CHARGES * VOLTS;
        /// A measured value, from CODATA 2022.
        HARTREES Plain ["E_h", "hartree", "hartrees"] = 4.359_744_722_206_0e-18 * JOULES;
        /// The thermochemical calorie.
        CALORIES Si everyday(Kilo Mega Giga) ["cal", "calorie", "calories", "cal_th", "calorie_th", "thermochemical calorie"] = 4.184 * JOULES;
        /// The Calorie of food labels.
        KILOCALORIES Prefixed ["kcal", "kcals", "Cal", "Calorie", "Calories", "[Cal]"] = Kilo * CALORIES;
        /// The International Table calorie.
        CALORIES_IT Si ["cal_IT", "calorie_IT", "calories_IT", "IT calorie"] = 4.1868 * JOULES;
        /// A measured value, as published by NIST.
        MEAN_CALORIES Si ["cal_mean", "mean calorie", "mean calories", "mean cal"] = 4.190_02 * JOULES;
        MEAN_KILOCALORIES Prefixed ["mean kcal", "mean kilocalorie", "mean kilocalories"] = Kilo * MEAN_CALORIES;
        /// The International Table Btu.
        BTU Customary everyday ["Btu", "British thermal unit", "British thermal units", "BTU", "Btus", "BTUs", "Btu_IT", "[Btu_IT]"] = CALORIES_IT * POUNDS * DELTA_FAHRENHEIT / GRAMS / DELTA_KELVIN;
        /// The thermochemical Btu.
        BTU_TH Customary ["Btu_th", "thermochemical Btu", "thermochemical Btus", "[Btu]", "[Btu_th]"] = CALORIES * POUNDS * DELTA_FAHRENHEIT / GRAMS / DELTA_KELVIN;
        /// A measured value, as published by NIST.
        MEAN_BTU Customary ["Btu_mean", "mean Btu", "mean Btus"] = 1055.87 * JOULES;
        THOUSAND_BTU Customary everyday ["kBtu", "thousand Btu", "thousand Btu", "kBtu_IT"] = 1000 * BTU;
        THOUSAND_BTU_TH Customary ["kBtu_th", "thousand Btu_th", "thousand Btu_th"] = 1000 * BTU_TH;
        MILLION_BTU Customary everyday ["MMBtu", "million Btu", "million Btu", "dekatherm", "dekatherms", "Dth"] = 1e6 * BTU;
        THERMS Customary everyday ["thm", "therm", "therms"] = 1e5 * BTU;
        EC_THERMS Plain ["EC therm", "EC therm", "EC therms"] = 105_506_000 * JOULES;
        US_THERMS Plain ["US therm", "US therm", "US therms"] = 105_480_400 * JOULES;
        QUADS Customary ["quad", "quad", "quads"] = 1e15 * BTU;
        TONS_OF_TNT Large ["tTNT", "ton of TNT", "tons of TNT", "ton TNT", "tons TNT"] = 1e9 * CALORIES;
        TONNES_OF_OIL_EQUIVALENT Metric(Giga) everyday(Kilo Mega) ["toe", "tonne of oil equivalent", "tonnes of oil equivalent"] = 1e10 * CALORIES_IT;
        FOOT_POUNDS Compound everyday [; "ftlb", "ftlbs", "ftlbf"] = FEET * POUNDS_FORCE;
    }
    Torque {
        NEWTON_METERS Compound(Mega) everyday(Micro Centi Deca) ["Nm"; ; "nm", "NM"] = NEWTONS * METERS;
        MILLINEWTON_METERS Compound everyday ["mNm"] = MILLINEWTONS * METERS;
        KILONEWTON_METERS Compound everyday ["kNm"] = KILONEWTONS * METERS;
        NEWTON_CENTIMETERS Compound everyday ["Ncm"] = NEWTONS * CENTIMETERS;
        KILOGRAM_FORCE_METERS Compound everyday ["kgfm", "kpm"; "kgm"] = KILOGRAMS_FORCE * METERS;
        KILOGRAM_FORCE_CENTIMETERS Compound everyday ["kgfcm"; "kgcm"] = KILOGRAMS_FORCE * CENTIMETERS;
        POUND_FEET Compound everyday ["lbft", "lbfft", "ftlb", "ftlbs", "ftlbf"] = POUNDS_FORCE * FEET;
        POUND_INCHES Compound everyday ["lbin", "inlb", "inlbs"] = POUNDS_FORCE * INCHES;
        OUNCE_INCHES Compound everyday ["ozin", "inoz"] = OUNCES_FORCE * INCHES;
    }
    Power {
        WATTS Si everyday(Nano Micro Milli Kilo Mega Giga Tera) ["W", "watt", "watts", "We", "Wel", "Wth", "Wp", "Wac", "Wdc"] = JOULES / SECONDS;
        MICROWATTS Prefixed ["µW"] = Micro * WATTS;
        MILLIWATTS Prefixed ["mW"] = Milli * WATTS;
        KILOWATTS Prefixed ["kW"] = Kilo * WATTS;
        MEGAWATTS Prefixed ["MW"] = Mega * WATTS;
        GIGAWATTS Prefixed ["GW"] = Giga * WATTS;
        HORSEPOWER Customary everyday ["hp", "horsepower", "horsepower", "horse power", "h p", "bhp", "shp", "brake horsepower", "mechanical horsepower", "[HP]"] = 550 * FEET * POUNDS_FORCE / SECONDS;
        METRIC_HORSEPOWER Metric everyday ["PS", "metric horsepower", "metric horsepower", "metric hp", "CV"; "ch", "pk"; "ps"] = 75 * KILOGRAMS_FORCE * METERS / SECONDS;
        ELECTRIC_HORSEPOWER Plain ["electric hp", "electric horsepower", "electric horsepower", "electrical horsepower"] = 746 * WATTS;
        /// The value published by NIST.
        BOILER_HORSEPOWER Plain ["boiler hp", "boiler horsepower", "boiler horsepower"] = 9809.5 * WATTS;
        /// The value published by NIST.
        WATER_HORSEPOWER Plain ["water hp", "water horsepower", "water horsepower"] = 746.043 * WATTS;
        /// The value published by NIST.
        UK_HORSEPOWER Plain ["UK hp", "UK horsepower", "UK horsepower", "imp horsepower", "imperial horsepower", "British horsepower"] = 745.7 * WATTS;
        BTU_PER_HOUR Compound everyday ["Btuh", "Btu/h"] = BTU / HOURS;
        THOUSAND_BTU_PER_HOUR Compound everyday ["MBH", "kBtuh", "kBtu/h"] = THOUSAND_BTU / HOURS;
        TONS_OF_REFRIGERATION Customary everyday ["TR", "ton of refrigeration", "tons of refrigeration", "RT", "refrigeration ton", "refrigeration tons"; "ton", "tons"] = 12_000 * BTU / HOURS;
    }
    Pressure {
        PASCALS Si everyday(Micro Deca Hecto Kilo Mega Giga) ["Pa", "pascal", "pascals"] = NEWTONS / METERS^2;
        HECTOPASCALS Prefixed ["hPa"] = Hecto * PASCALS;
        KILOPASCALS Prefixed ["kPa"] = Kilo * PASCALS;
        MEGAPASCALS Prefixed ["MPa"] = Mega * PASCALS;
        GIGAPASCALS Prefixed ["GPa"] = Giga * PASCALS;
        BARS Si everyday(Micro Milli Centi Deci Kilo) ["bar", "bar", "bars"] = 100_000 * PASCALS;
        MILLIBARS Prefixed ["mbar"; "mb"] = Milli * BARS;
        CENTIBARS Prefixed ["cbar"; ; "cb"] = Centi * BARS;
        ATMOSPHERES Plain everyday ["atm", "atmosphere", "atmospheres", "standard atmosphere"] = 101_325 * PASCALS;
        TECHNICAL_ATMOSPHERES Metric ["technical atm", "technical atmosphere", "technical atmospheres", "ksc"; "at"] = KILOGRAMS_FORCE / CENTIMETERS^2;
        TORR Si everyday(Milli) ["Torr", "torr", "torr", "torrs"] = ATMOSPHERES / 760;
        MILLITORR Prefixed ["mTorr"] = Milli * TORR;
        PSI Customary(Mega) everyday ["psi", "pound-force per square inch", "pounds-force per square inch", "psia", "p s i", "[psi]"] = POUNDS_FORCE / INCHES^2;
        KSI Customary everyday ["ksi", "kip per square inch", "kips per square inch", "kpsi"] = 1000 * PSI;
        POUNDS_PER_SQUARE_FOOT Compound everyday ["psf", "lbf/ft²"] = POUNDS_FORCE / FEET^2;
        KIPS_PER_SQUARE_FOOT Compound everyday ["ksf"] = KIPS / FEET^2;
        SHORT_TONS_FORCE_PER_SQUARE_FOOT Compound everyday ["tsf"] = SHORT_TONS_FORCE / FEET^2;
        /// The conventional value, like every unit here that is a height of mercury or water.
        MILLIMETERS_OF_MERCURY Metric everyday ["mmHg", "millimeter of mercury", "millimeters of mercury", "millimetre of mercury", "millimetres of mercury", "mm Hg", "mm of Hg", "mm of mercury", "mm/Hg", "mm[Hg]"] = 13.5951 * KILOGRAMS_FORCE * MILLIMETERS / LITERS;
        MICROMETERS_OF_MERCURY Metric ["µmHg", "micrometer of mercury", "micrometers of mercury", "umHg", "µm Hg", "um Hg", "micron Hg", "microns Hg"] = 0.001 * MILLIMETERS_OF_MERCURY;
        CENTIMETERS_OF_MERCURY Metric everyday ["cmHg", "centimeter of mercury", "centimeters of mercury", "cm Hg", "cm[Hg]"] = 10 * MILLIMETERS_OF_MERCURY;
        INCHES_OF_MERCURY Customary everyday ["inHg", "inch of mercury", "inches of mercury", "in Hg", "inch Hg", "inches Hg", "in of Hg", "in/Hg", "\"Hg", "[in_i'Hg]"] = 25.4 * MILLIMETERS_OF_MERCURY;
        FEET_OF_MERCURY Customary ["ftHg", "foot of mercury", "feet of mercury", "ft Hg"] = 12 * INCHES_OF_MERCURY;
        MILLIMETERS_OF_WATER Metric everyday ["mmH₂O", "millimeter of water", "millimeters of water", "mmH2O", "mm H2O", "mm W C", "mm W G", "mm WS", "mm Aq", "mm of water", "mm water", "mm[H2O]"] = KILOGRAMS_FORCE * MILLIMETERS / LITERS;
        CENTIMETERS_OF_WATER Metric everyday ["cmH₂O", "centimeter of water", "centimeters of water", "cmH2O", "cm H2O", "cm W C", "cm W G", "cm WS", "cm Aq", "cm of water", "cm water", "cm[H2O]"] = 10 * MILLIMETERS_OF_WATER;
        METERS_OF_WATER Metric everyday ["mH₂O", "meter of water", "meters of water", "mH2O", "m H2O", "m W C", "m W G", "m Aq", "m[H2O]"; "m WS"] = 1000 * MILLIMETERS_OF_WATER;
        INCHES_OF_WATER Customary everyday ["inH₂O", "inch of water", "inches of water", "inH2O", "in H2O", "inches H2O", "in W C", "in W G", "inch W C", "inch W G", "inches W C", "inches W G", "in of water", "inches of water column", "\" W C", "\" W G", "\" H2O", "in/H2O", "in Aq", "[in_i'H2O]"; "iwc", "iwg"] = 25.4 * MILLIMETERS_OF_WATER;
        FEET_OF_WATER Customary everyday ["ftH₂O", "foot of water", "feet of water", "ftH2O", "ft H2O", "ft W C", "ft W G"] = 12 * INCHES_OF_WATER;
    }
    Momentum {
        NEWTON_SECONDS Compound everyday [; "Ns"] = NEWTONS * SECONDS;
        KILOGRAM_METERS_PER_SECOND Compound everyday [] = KILOGRAMS * METERS / SECONDS;
    }
    MomentOfInertia {
        KILOGRAM_SQUARE_METERS Compound everyday [] = KILOGRAMS * METERS^2;
        POUND_SQUARE_FEET Compound everyday [] = POUNDS * FEET^2;
    }
    Stiffness {
        NEWTONS_PER_METER Compound everyday ["N/m"] = NEWTONS / METERS;
        NEWTONS_PER_MILLIMETER Compound everyday ["N/mm"] = NEWTONS / MILLIMETERS;
        POUNDS_FORCE_PER_INCH Compound everyday ["lbf/in"] = POUNDS_FORCE / INCHES;
        POUNDS_FORCE_PER_FOOT Compound everyday ["plf"] = POUNDS_FORCE / FEET;
        KIPS_PER_FOOT Compound everyday ["klf"] = KIPS / FEET;
    }
    AngularMomentum {
        KILOGRAM_SQUARE_METERS_PER_SECOND Compound everyday [] = KILOGRAMS * METERS^2 / SECONDS;
        NEWTON_METER_SECONDS Compound everyday(Milli) [; "Nms"] = NEWTONS * METERS * SECONDS;
        POUND_FOOT_SECONDS Compound everyday [] = POUNDS_FORCE * FEET * SECONDS;
    }
    RotationalStiffness {
        NEWTON_METERS_PER_RADIAN Compound everyday [] = NEWTONS * METERS / RADIANS;
        NEWTON_METERS_PER_DEGREE Compound everyday [] = NEWTONS * METERS / DEGREES;
        POUND_FEET_PER_DEGREE Compound everyday [] = POUNDS_FORCE * FEET / DEGREES;
    }
    SpecificWeight {
        NEWTONS_PER_CUBIC_METER Compound everyday [] = NEWTONS / METERS^3;
        KILONEWTONS_PER_CUBIC_METER Compound everyday [] = KILONEWTONS / METERS^3;
        POUNDS_FORCE_PER_CUBIC_FOOT Compound everyday [; "pcf"] = POUNDS_FORCE / FEET^3;
    }
    SpecificPower {
        WATTS_PER_KILOGRAM Compound everyday [] = WATTS / KILOGRAMS;
        KILOWATTS_PER_KILOGRAM Compound everyday [] = KILOWATTS / KILOGRAMS;
        HORSEPOWER_PER_POUND Compound everyday [] = HORSEPOWER / POUNDS;
    }
    PowerDensity {
        WATTS_PER_CUBIC_METER Compound everyday [] = WATTS / METERS^3;
        KILOWATTS_PER_LITER Compound everyday [] = KILOWATTS / LITERS;
        WATTS_PER_CUBIC_INCH Compound everyday [] = WATTS / INCHES^3;
    }
    LinearPowerDensity {
        WATTS_PER_METER Compound everyday [] = WATTS / METERS;
        WATTS_PER_FOOT Compound everyday [] = WATTS / FEET;
    }
    SpecificFuelConsumption {
        KILOGRAMS_PER_JOULE Compound [] = KILOGRAMS / JOULES;
        GRAMS_PER_KILOWATT_HOUR Compound everyday [] = GRAMS / KILOWATT_HOURS;
        POUNDS_PER_HORSEPOWER_HOUR Compound everyday [] = POUNDS / HORSEPOWER / HOURS;
    }
}
