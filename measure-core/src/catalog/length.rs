//! Length, area and their relatives.

super::row::units! {
    Length {
        METERS Si ["m", "meter", "meters", "metre", "metres", "mtr", "mtrs"] = BASE;
        KILOMETERS Prefixed ["km", "㎞"] = Kilo * METERS;
        DECIMETERS Prefixed ["dm"] = Deci * METERS;
        CENTIMETERS Prefixed ["cm", "㎝"] = Centi * METERS;
        MILLIMETERS Prefixed ["mm", "㎜"] = Milli * METERS;
        MICROMETERS Prefixed ["µm", "micron", "microns"; "µ"] = Micro * METERS;
        NANOMETERS Prefixed ["nm"] = Nano * METERS;
        PICOMETERS Prefixed ["pm"] = Pico * METERS;
        FEMTOMETERS Prefixed ["fm", "fermi", "fermis"] = Femto * METERS;
        ANGSTROMS Metric ["Å", "angstrom", "angstroms", "ångström", "ångströms"] = 1e-10 * METERS;
        INCHES Customary ["in", "inch", "inches", "\"", "''"] = 0.0254 * METERS;
        FEET Customary ["ft", "foot", "feet", "'"] = 12 * INCHES;
        YARDS Customary ["yd", "yard", "yards"] = 3 * FEET;
        MILES Customary ["mi", "mile", "miles", "statute mile", "statute miles"] = 5280 * FEET;
        MILS Customary ["mil", "mil", "mils", "thou"] = 0.001 * INCHES;
        MICROINCHES Customary ["µin", "microinch", "microinches", "uin"] = 1e-6 * INCHES;
        HANDS Customary ["hand", "hand", "hands"] = 4 * INCHES;
        FATHOMS Customary ["ftm", "fathom", "fathoms"] = 6 * FEET;
        RODS Customary ["rd", "rod", "rods"] = 16.5 * FEET;
        CHAINS Customary ["ch", "chain", "chains"] = 66 * FEET;
        FURLONGS Customary ["fur", "furlong", "furlongs"] = 660 * FEET;
        US_SURVEY_FEET Plain ["US survey ft", "US survey foot", "US survey feet", "survey foot", "survey feet", "ftUS"] = 1200 * METERS / 3937;
        US_SURVEY_FATHOMS Plain ["US survey ftm", "US survey fathom", "US survey fathoms"] = 6 * US_SURVEY_FEET;
        US_SURVEY_RODS Plain ["US survey rd", "US survey rod", "US survey rods"] = 16.5 * US_SURVEY_FEET;
        US_SURVEY_CHAINS Plain ["US survey ch", "US survey chain", "US survey chains"] = 66 * US_SURVEY_FEET;
        US_SURVEY_MILES Plain ["US survey mi", "US survey mile", "US survey miles", "survey mile", "survey miles"] = 5280 * US_SURVEY_FEET;
        NAUTICAL_MILES Plain ["nmi", "nautical mile", "nautical miles", "NM"] = 1852 * METERS;
        POINTS Plain ["point", "point", "points", "computer point"; "pt", "pts"] = INCHES / 72;
        PICAS Plain ["pica", "pica", "picas", "computer pica"] = INCHES / 6;
        PRINTERS_POINTS Plain ["printer's point", "printer's point", "printer's points", "printers point"] = 0.013837 * INCHES;
        PRINTERS_PICAS Plain ["printer's pica", "printer's pica", "printer's picas", "printers pica"] = 12 * PRINTERS_POINTS;
        ASTRONOMICAL_UNITS Plain ["au", "astronomical unit", "astronomical units", "AU", "ua"] = 149_597_870_700 * METERS;
        LIGHT_YEARS Plain ["ly", "light year", "light years"] = 299_792_458 * METERS * JULIAN_YEARS / SECONDS;
        PARSECS Large ["pc", "parsec", "parsecs"] = 648_000 * ASTRONOMICAL_UNITS / PI;
    }
    Area {
        SQUARE_METERS Compound ["m²", "m2", "㎡"] = METERS^2;
        SQUARE_KILOMETERS Compound ["km²"] = KILOMETERS^2;
        SQUARE_CENTIMETERS Compound ["cm²"] = CENTIMETERS^2;
        SQUARE_MILLIMETERS Compound ["mm²"] = MILLIMETERS^2;
        SQUARE_INCHES Compound ["in²"] = INCHES^2;
        SQUARE_FEET Compound ["sf", "ft²"] = FEET^2;
        SQUARE_YARDS Compound ["yd²"] = YARDS^2;
        SQUARE_MILES Compound ["mi²"] = MILES^2;
        ARES Metric ["are", "are", "ares"; "a"] = 100 * METERS^2;
        HECTARES Metric ["ha", "hectare", "hectares"] = 100 * ARES;
        BARNS Si ["barn", "barn", "barns"; "b"] = 1e-28 * METERS^2;
        ACRES Customary ["ac", "acre", "acres"] = 43_560 * FEET^2;
        US_SURVEY_ACRES Plain ["US survey ac", "US survey acre", "US survey acres"] = 43_560 * US_SURVEY_FEET^2;
        CIRCULAR_MILS Customary ["cmil", "circular mil", "circular mils"] = PI * MILS^2 / 4;
        THOUSAND_CIRCULAR_MILS Customary ["kcmil", "thousand circular mils", "thousand circular mils"] = 1000 * CIRCULAR_MILS;
        /// A unit of a rock's permeability.
        DARCIES Si ["darcy", "darcy", "darcies", "darcys"; "D"] = CENTIPOISE * CENTIMETERS^2 / SECONDS / ATMOSPHERES;
    }
    AreaMoment {
        METERS_TO_THE_FOURTH Compound [] = METERS^4;
        CENTIMETERS_TO_THE_FOURTH Compound [] = CENTIMETERS^4;
        INCHES_TO_THE_FOURTH Compound [] = INCHES^4;
    }
    Wavenumber {
        RECIPROCAL_METERS Compound [] = 1 / METERS;
        RECIPROCAL_CENTIMETERS Compound [] = 1 / CENTIMETERS;
        KAYSERS Metric ["kayser", "kayser", "kaysers"] = 1 / CENTIMETERS;
        DIOPTERS Metric ["dpt", "diopter", "diopters", "dioptre", "dioptres"] = 1 / METERS;
    }
}
