//! Units of length, area, area moment and wavenumber.

super::row::units! {
    Length {
        METERS Si everyday(Nano Micro Milli Centi Deci Kilo) ["m", "meter", "meters", "metre", "metres", "mtr", "mtrs", "m a s l", "m AMSL", "m MSL", "m AGL"] = BASE;
        KILOMETERS Prefixed ["km", "㎞"] = Kilo * METERS;
        DECIMETERS Prefixed ["dm"] = Deci * METERS;
        CENTIMETERS Prefixed ["cm", "㎝"] = Centi * METERS;
        MILLIMETERS Prefixed ["mm", "㎜"] = Milli * METERS;
        MICROMETERS Prefixed ["µm", "micron", "microns"; "µ"] = Micro * METERS;
        NANOMETERS Prefixed ["nm"] = Nano * METERS;
        PICOMETERS Prefixed ["pm"] = Pico * METERS;
        FEMTOMETERS Prefixed ["fm", "fermi", "fermis"] = Femto * METERS;
        ANGSTROMS Metric ["Å", "angstrom", "angstroms", "ångström", "ångströms", "Ångström", "Ångströms"; "Ao"] = 1e-10 * METERS;
        INCHES Customary everyday ["in", "inch", "inches", "\"", "''", "[in_i]"] = 0.0254 * METERS;
        FEET Customary(Kilo) everyday ["ft", "foot", "feet", "'", "[ft_i]", "ift", "intl ft", "international foot", "international feet", "lin ft", "linear foot", "linear feet", "ft a s l", "ft AMSL", "ft MSL", "ft AGL"; ; "LF"] = 12 * INCHES;
        YARDS Customary everyday ["yd", "yard", "yards", "[yd_i]"] = 3 * FEET;
        MILES Customary everyday ["mi", "mile", "miles", "statute mile", "statute miles", "stat mi", "[mi_i]"; ; "SM"] = 5280 * FEET;
        MILS Customary everyday ["mil", "mil", "mils", "thou", "[mil_i]"] = 0.001 * INCHES;
        MICROINCHES Customary everyday ["µin", "microinch", "microinches", "uin"] = 1e-6 * INCHES;
        HANDS Customary ["hand", "hand", "hands"] = 4 * INCHES;
        FATHOMS Customary ["ftm", "fathom", "fathoms", "[fth_i]"] = 6 * FEET;
        /// A surveyor's link. The word "link" alone is not read as this unit, since it more often
        /// means a part of a machine.
        GUNTERS_LINKS Customary ["Gunter's link", "Gunter's link", "Gunter's links", "survey link", "survey links"; ; "links", "li", "lk", "lks"] = 0.66 * FEET;
        RODS Customary ["rd", "rod", "rods"; ; "perch", "perches"] = 16.5 * FEET;
        CHAINS Customary ["ch", "chain", "chains", "chs"] = 66 * FEET;
        FURLONGS Customary ["fur", "furlong", "furlongs"] = 660 * FEET;
        US_SURVEY_FEET Plain ["US survey ft", "US survey foot", "US survey feet", "survey foot", "survey feet", "survey ft", "U S survey ft", "U S survey foot", "U S survey feet", "ftUS", "US ft", "US foot", "US feet", "[ft_us]"; ; "sft"] = 1200 * METERS / 3937;
        US_SURVEY_FATHOMS Plain ["US survey ftm", "US survey fathom", "US survey fathoms"] = 6 * US_SURVEY_FEET;
        US_SURVEY_RODS Plain ["US survey rd", "US survey rod", "US survey rods"] = 16.5 * US_SURVEY_FEET;
        US_SURVEY_CHAINS Plain ["US survey ch", "US survey chain", "US survey chains"] = 66 * US_SURVEY_FEET;
        US_SURVEY_MILES Plain ["US survey mi", "US survey mile", "US survey miles", "survey mile", "survey miles", "[mi_us]"] = 5280 * US_SURVEY_FEET;
        NAUTICAL_MILES Plain everyday ["nmi", "nautical mile", "nautical miles", "NM", "naut mi", "naut mile", "naut miles", "[nmi_i]"] = 1852 * METERS;
        POINTS Plain everyday ["point", "point", "points", "computer point", "[pnt]"; "pt", "pts"] = INCHES / 72;
        PICAS Plain ["pica", "pica", "picas", "computer pica"] = INCHES / 6;
        PRINTERS_POINTS Plain ["printer's point", "printer's point", "printer's points", "printers point"] = 0.013837 * INCHES;
        PRINTERS_PICAS Plain ["printer's pica", "printer's pica", "printer's picas", "printers pica"] = 12 * PRINTERS_POINTS;
        ASTRONOMICAL_UNITS Plain everyday ["au", "astronomical unit", "astronomical units", "AU", "ua"] = 149_597_870_700 * METERS;
        LIGHT_YEARS Plain(Kilo Mega Giga) ["ly", "light year", "light years", "[ly]"] = 299_792_458 * METERS * JULIAN_YEARS / SECONDS;
        PARSECS Large ["pc", "parsec", "parsecs"] = 648_000 * ASTRONOMICAL_UNITS / PI;
    }
    Area {
        SQUARE_METERS Compound everyday ["m²", "m2", "㎡"] = METERS^2;
        SQUARE_KILOMETERS Compound everyday ["km²"] = KILOMETERS^2;
        SQUARE_CENTIMETERS Compound everyday ["cm²"] = CENTIMETERS^2;
        SQUARE_MILLIMETERS Compound everyday ["mm²"] = MILLIMETERS^2;
        SQUARE_INCHES Compound everyday ["in²", "[sin_i]"] = INCHES^2;
        SQUARE_FEET Compound everyday ["sf", "ft²", "[sft_i]"; ; "sft"] = FEET^2;
        SQUARE_YARDS Compound everyday ["yd²", "[syd_i]"; ; "SY"] = YARDS^2;
        SQUARE_MILES Compound everyday ["mi²"] = MILES^2;
        ARES Metric ["are", "are", "ares"; "a", "ar"] = 100 * METERS^2;
        HECTARES Metric everyday(Kilo Mega) ["ha", "hectare", "hectares"] = 100 * ARES;
        BARNS Si everyday(Femto Pico Nano Micro Milli) ["barn", "barn", "barns"; "b"] = 1e-28 * METERS^2;
        ACRES Customary everyday ["ac", "acre", "acres"] = 43_560 * FEET^2;
        US_SURVEY_ACRES Plain ["US survey ac", "US survey acre", "US survey acres", "[acr_us]"] = 43_560 * US_SURVEY_FEET^2;
        CIRCULAR_MILS Customary everyday ["cmil", "circular mil", "circular mils"] = PI * MILS^2 / 4;
        THOUSAND_CIRCULAR_MILS Customary everyday ["kcmil", "thousand circular mils", "thousand circular mils", "MCM"] = 1000 * CIRCULAR_MILS;
        /// A unit of a rock's permeability.
        DARCIES Si everyday(Nano Micro Milli) ["darcy", "darcy", "darcies", "darcys"; "D"] = CENTIPOISE * CENTIMETERS^2 / SECONDS / ATMOSPHERES;
    }
    AreaMoment {
        METERS_TO_THE_FOURTH Compound everyday [] = METERS^4;
        CENTIMETERS_TO_THE_FOURTH Compound everyday [] = CENTIMETERS^4;
        INCHES_TO_THE_FOURTH Compound everyday [] = INCHES^4;
    }
    Wavenumber {
        RECIPROCAL_METERS Compound everyday [] = 1 / METERS;
        RECIPROCAL_CENTIMETERS Compound everyday [] = 1 / CENTIMETERS;
        KAYSERS Metric ["kayser", "kayser", "kaysers"] = 1 / CENTIMETERS;
        DIOPTERS Metric everyday ["dpt", "diopter", "diopters", "dioptre", "dioptres"] = 1 / METERS;
    }
}
