//! Volume. A US measure that has an imperial twin is written with its qualifier.

super::row::units! {
    @after length;
    Volume {
        CUBIC_METERS Compound ["m³", "m3", "cbm", "㎥"] = METERS^3;
        CUBIC_CENTIMETERS Compound ["cc", "ccm", "c c", "㏄", "cm³"] = CENTIMETERS^3;
        CUBIC_MILLIMETERS Compound ["mm³"] = MILLIMETERS^3;
        CUBIC_INCHES Compound ["cid", "in³"] = INCHES^3;
        CUBIC_FEET Compound ["cf", "ft³"] = FEET^3;
        CUBIC_YARDS Compound ["yd³"] = YARDS^3;
        LITERS Si ["L", "liter", "liters", "litre", "litres", "l", "ltr", "ltrs"] = DECIMETERS^3;
        HECTOLITERS Prefixed ["hL"] = Hecto * LITERS;
        DECILITERS Prefixed ["dL"] = Deci * LITERS;
        CENTILITERS Prefixed ["cL"] = Centi * LITERS;
        MILLILITERS Prefixed ["mL", "ml", "㎖"] = Milli * LITERS;
        MICROLITERS Prefixed ["µL"] = Micro * LITERS;
        STERES Metric ["stere", "stere", "steres"; "st"] = METERS^3;
        METRIC_CUPS Metric ["metric cup", "metric cup", "metric cups"] = 250 * MILLILITERS;
        METRIC_TABLESPOONS Metric ["metric tbsp", "metric tablespoon", "metric tablespoons"] = 15 * MILLILITERS;
        METRIC_TEASPOONS Metric ["metric tsp", "metric teaspoon", "metric teaspoons"] = 5 * MILLILITERS;

        US_GALLONS Customary ["US gal", "US gallon", "US gallons", "gal", "gallon", "gallons"] = 231 * INCHES^3;
        US_QUARTS Customary ["US qt", "US quart", "US quarts", "qt", "quart", "quarts", "liq qt", "liquid quart", "liquid quarts"] = US_GALLONS / 4;
        US_PINTS Customary ["US pt", "US pint", "US pints", "pt", "pint", "pints", "liq pt", "liquid pint", "liquid pints"] = US_GALLONS / 8;
        US_CUPS Customary ["US cup", "US cup", "US cups", "cup", "cups"; "c"] = US_GALLONS / 16;
        US_GILLS Customary ["US gi", "US gill", "US gills", "gi", "gill", "gills"] = US_GALLONS / 32;
        US_FLUID_OUNCES Customary ["US fl oz", "US fluid ounce", "US fluid ounces", "fl oz", "fluid ounce", "fluid ounces", "fl ounce", "fl ounces", "fluid oz", "oz fl"; "oz", "ounce", "ounces"] = US_GALLONS / 128;
        US_FLUID_DRAMS Customary ["US fl dr", "US fluid dram", "US fluid drams", "fl dr", "fluid dram", "fluid drams"] = US_FLUID_OUNCES / 8;
        TABLESPOONS Customary ["tbsp", "tablespoon", "tablespoons", "tbs", "US tbsp", "US tablespoon", "US tablespoons"] = US_FLUID_OUNCES / 2;
        TEASPOONS Customary ["tsp", "teaspoon", "teaspoons", "US tsp", "US teaspoon", "US teaspoons"] = TABLESPOONS / 3;
        THOUSAND_US_GALLONS Customary ["US kgal", "thousand US gallons", "thousand US gallons", "kgal"] = 1000 * US_GALLONS;
        MILLION_US_GALLONS Customary ["US Mgal", "million US gallons", "million US gallons", "Mgal"] = 1e6 * US_GALLONS;
        US_BUSHELS Customary ["US bu", "US bushel", "US bushels", "bu", "bushel", "bushels"] = 2150.42 * INCHES^3;
        US_PECKS Customary ["US pk", "US peck", "US pecks", "pk", "peck", "pecks"] = US_BUSHELS / 4;
        DRY_QUARTS Customary ["dry qt", "dry quart", "dry quarts", "US dry qt", "US dry quart", "US dry quarts"] = US_PECKS / 8;
        DRY_PINTS Customary ["dry pt", "dry pint", "dry pints", "US dry pt", "US dry pint", "US dry pints"] = US_PECKS / 16;
        OIL_BARRELS Customary ["bbl", "oil barrel", "oil barrels", "barrel", "barrels"] = 42 * US_GALLONS;
        CORDS Customary ["cord", "cord", "cords"] = 128 * FEET^3;
        BOARD_FEET Customary ["bd ft", "board foot", "board feet"] = 144 * INCHES^3;
        REGISTER_TONS Customary ["register ton", "register ton", "register tons"] = 100 * FEET^3;
        ACRE_FEET Customary ["ac-ft", "acre-foot", "acre-feet", "acre-ft"] = ACRES * FEET;
        US_SURVEY_ACRE_FEET Plain ["US survey ac-ft", "US survey acre-foot", "US survey acre-feet"] = US_SURVEY_ACRES * US_SURVEY_FEET;

        IMPERIAL_GALLONS Imperial ["imp gal", "imperial gallon", "imperial gallons"] = 4.54609 * LITERS;
        IMPERIAL_QUARTS Imperial ["imp qt", "imperial quart", "imperial quarts"] = IMPERIAL_GALLONS / 4;
        IMPERIAL_PINTS Imperial ["imp pt", "imperial pint", "imperial pints"] = IMPERIAL_GALLONS / 8;
        IMPERIAL_CUPS Imperial ["imp cup", "imperial cup", "imperial cups"] = IMPERIAL_GALLONS / 16;
        IMPERIAL_GILLS Imperial ["imp gi", "imperial gill", "imperial gills"] = IMPERIAL_GALLONS / 32;
        IMPERIAL_FLUID_OUNCES Imperial ["imp fl oz", "imperial fluid ounce", "imperial fluid ounces"] = IMPERIAL_GALLONS / 160;
        IMPERIAL_FLUID_DRAMS Imperial ["imp fl dr", "imperial fluid dram", "imperial fluid drams"] = IMPERIAL_FLUID_OUNCES / 8;
        THOUSAND_IMPERIAL_GALLONS Imperial ["imp kgal", "thousand imperial gallons", "thousand imperial gallons"] = 1000 * IMPERIAL_GALLONS;
        MILLION_IMPERIAL_GALLONS Imperial ["imp Mgal", "million imperial gallons", "million imperial gallons"] = 1e6 * IMPERIAL_GALLONS;
        IMPERIAL_BUSHELS Imperial ["imp bu", "imperial bushel", "imperial bushels"] = 8 * IMPERIAL_GALLONS;
        IMPERIAL_PECKS Imperial ["imp pk", "imperial peck", "imperial pecks"] = 2 * IMPERIAL_GALLONS;
    }
}
