//! Units of volume. A US measure with an imperial measure of the same name is printed with `US`, as
//! in `US gal`.

super::row::units! {
    @after length;
    Volume {
        CUBIC_METERS Compound everyday ["m³", "m3", "cbm", "㎥"] = METERS^3;
        CUBIC_CENTIMETERS Compound everyday ["cc", "ccm", "c c", "㏄", "cm³"] = CENTIMETERS^3;
        CUBIC_MILLIMETERS Compound everyday ["mm³"] = MILLIMETERS^3;
        CUBIC_INCHES Compound everyday ["cid", "in³", "[cin_i]"] = INCHES^3;
        CUBIC_FEET Compound everyday ["cf", "ft³", "[cft_i]"] = FEET^3;
        CUBIC_YARDS Compound everyday ["yd³", "[cyd_i]"; ; "CY"] = YARDS^3;
        HUNDRED_CUBIC_FEET Customary everyday ["CCF", "hundred cubic feet", "hundred cubic feet", "Ccf", "ccf", "HCF"] = 100 * FEET^3;
        /// In the gas industry, `M` stands for a thousand.
        THOUSAND_CUBIC_FEET Customary everyday ["Mcf", "thousand cubic feet", "thousand cubic feet", "MCF", "mcf"] = 1000 * FEET^3;
        MILLION_CUBIC_FEET Customary everyday ["MMcf", "million cubic feet", "million cubic feet"] = 1e6 * FEET^3;
        BILLION_CUBIC_FEET Customary everyday ["Bcf", "billion cubic feet", "billion cubic feet"] = 1e9 * FEET^3;
        TRILLION_CUBIC_FEET Customary everyday ["Tcf", "trillion cubic feet", "trillion cubic feet"] = 1e12 * FEET^3;
        LITERS Si everyday(Nano Micro Milli Centi Deci Deca Hecto Kilo) ["L", "liter", "liters", "litre", "litres", "l", "ltr", "ltrs"; ; "lt", "lts"] = DECIMETERS^3;
        HECTOLITERS Prefixed ["hL"] = Hecto * LITERS;
        DECILITERS Prefixed ["dL"] = Deci * LITERS;
        CENTILITERS Prefixed ["cL"] = Centi * LITERS;
        MILLILITERS Prefixed ["mL", "ml", "㎖"] = Milli * LITERS;
        MICROLITERS Prefixed ["µL"] = Micro * LITERS;
        MEGALITERS Prefixed [] = Mega * LITERS;
        STERES Metric ["stere", "stere", "steres"; "st"] = METERS^3;
        METRIC_CUPS Metric everyday ["metric cup", "metric cup", "metric cups"] = 250 * MILLILITERS;
        METRIC_TABLESPOONS Metric ["metric tbsp", "metric tablespoon", "metric tablespoons"] = 15 * MILLILITERS;
        METRIC_TEASPOONS Metric ["metric tsp", "metric teaspoon", "metric teaspoons"] = 5 * MILLILITERS;

        US_GALLONS Customary everyday ["US gal", "US gallon", "US gallons", "gal", "gallon", "gallons", "US G", "[gal_us]"] = 231 * INCHES^3;
        US_QUARTS Customary everyday ["US qt", "US quart", "US quarts", "qt", "quart", "quarts", "liq qt", "liquid quart", "liquid quarts", "[qt_us]"] = US_GALLONS / 4;
        US_PINTS Customary everyday ["US pt", "US pint", "US pints", "pt", "pint", "pints", "liq pt", "liquid pint", "liquid pints", "[pt_us]"] = US_GALLONS / 8;
        US_CUPS Customary everyday ["US cup", "US cup", "US cups", "cup", "cups", "[cup_us]"; "c"] = US_GALLONS / 16;
        US_GILLS Customary ["US gi", "US gill", "US gills", "gi", "gill", "gills"] = US_GALLONS / 32;
        US_FLUID_OUNCES Customary everyday ["US fl oz", "US fluid ounce", "US fluid ounces", "fl oz", "fluid ounce", "fluid ounces", "fl ounce", "fl ounces", "fluid oz", "oz fl", "[foz_us]"; "oz", "ounce", "ounces"] = US_GALLONS / 128;
        US_FLUID_DRAMS Customary ["US fl dr", "US fluid dram", "US fluid drams", "fl dr", "fluid dram", "fluid drams", "[fdr_us]"] = US_FLUID_OUNCES / 8;
        TABLESPOONS Customary everyday ["tbsp", "tablespoon", "tablespoons", "tbs", "tbsps", "US tbsp", "US tablespoon", "US tablespoons", "[tbs_us]"] = US_FLUID_OUNCES / 2;
        TEASPOONS Customary everyday ["tsp", "teaspoon", "teaspoons", "tsps", "US tsp", "US teaspoon", "US teaspoons", "[tsp_us]"] = TABLESPOONS / 3;
        THOUSAND_US_GALLONS Customary everyday ["US kgal", "thousand US gallons", "thousand US gallons", "kgal"] = 1000 * US_GALLONS;
        MILLION_US_GALLONS Customary everyday ["US Mgal", "million US gallons", "million US gallons", "Mgal"] = 1e6 * US_GALLONS;
        US_BUSHELS Customary everyday ["US bu", "US bushel", "US bushels", "bu", "bushel", "bushels", "[bu_us]"] = 2150.42 * INCHES^3;
        US_PECKS Customary ["US pk", "US peck", "US pecks", "pk", "peck", "pecks"] = US_BUSHELS / 4;
        DRY_QUARTS Customary ["dry qt", "dry quart", "dry quarts", "US dry qt", "US dry quart", "US dry quarts"] = US_PECKS / 8;
        DRY_PINTS Customary ["dry pt", "dry pint", "dry pints", "US dry pt", "US dry pint", "US dry pints"] = US_PECKS / 16;
        OIL_BARRELS Customary(Kilo) everyday ["bbl", "oil barrel", "oil barrels", "barrel", "barrels", "[bbl_us]"] = 42 * US_GALLONS;
        MILLION_OIL_BARRELS Customary everyday ["MMbbl", "million barrels", "million barrels"] = 1e6 * OIL_BARRELS;
        US_BEER_BARRELS Customary ["US beer bbl", "US beer barrel", "US beer barrels"] = 31 * US_GALLONS;
        CORDS Customary ["cord", "cord", "cords"] = 128 * FEET^3;
        BOARD_FEET Customary everyday ["bd ft", "board foot", "board feet", "[bf_i]"] = 144 * INCHES^3;
        REGISTER_TONS Customary ["register ton", "register ton", "register tons"] = 100 * FEET^3;
        ACRE_FEET Customary everyday ["ac-ft", "acre-foot", "acre-feet", "acre-ft"; ; "AF"] = ACRES * FEET;
        US_SURVEY_ACRE_FEET Plain ["US survey ac-ft", "US survey acre-foot", "US survey acre-feet"] = US_SURVEY_ACRES * US_SURVEY_FEET;

        IMPERIAL_GALLONS Imperial everyday ["imp gal", "imperial gallon", "imperial gallons", "[gal_br]"] = 4.54609 * LITERS;
        IMPERIAL_QUARTS Imperial everyday ["imp qt", "imperial quart", "imperial quarts", "[qt_br]"] = IMPERIAL_GALLONS / 4;
        IMPERIAL_PINTS Imperial everyday ["imp pt", "imperial pint", "imperial pints", "[pt_br]"] = IMPERIAL_GALLONS / 8;
        IMPERIAL_CUPS Imperial ["imp cup", "imperial cup", "imperial cups"] = IMPERIAL_GALLONS / 16;
        IMPERIAL_GILLS Imperial ["imp gi", "imperial gill", "imperial gills"] = IMPERIAL_GALLONS / 32;
        IMPERIAL_FLUID_OUNCES Imperial everyday ["imp fl oz", "imperial fluid ounce", "imperial fluid ounces", "[foz_br]"] = IMPERIAL_GALLONS / 160;
        IMPERIAL_FLUID_DRAMS Imperial ["imp fl dr", "imperial fluid dram", "imperial fluid drams"] = IMPERIAL_FLUID_OUNCES / 8;
        THOUSAND_IMPERIAL_GALLONS Imperial ["imp kgal", "thousand imperial gallons", "thousand imperial gallons"] = 1000 * IMPERIAL_GALLONS;
        MILLION_IMPERIAL_GALLONS Imperial ["imp Mgal", "million imperial gallons", "million imperial gallons"] = 1e6 * IMPERIAL_GALLONS;
        IMPERIAL_BEER_BARRELS Imperial ["imp beer bbl", "imperial beer barrel", "imperial beer barrels", "UK beer barrel", "UK beer barrels"] = 36 * IMPERIAL_GALLONS;
        FIRKINS Imperial ["firkin", "firkin", "firkins"] = 9 * IMPERIAL_GALLONS;
        IMPERIAL_BUSHELS Imperial ["imp bu", "imperial bushel", "imperial bushels"] = 8 * IMPERIAL_GALLONS;
        IMPERIAL_PECKS Imperial ["imp pk", "imperial peck", "imperial pecks"] = 2 * IMPERIAL_GALLONS;
    }
}
