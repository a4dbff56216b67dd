//! Spellings that are refused, since people mean two things by them, or one that has no fixed size.

use super::Spellings;
use super::row::spellings;
use super::units::*;
use super::usage::atom;
use crate::unit::Atom;

/// What to tell someone whose text is refused.
#[derive(Debug)]
pub(crate) struct Advice {
    /// What they probably meant, unless it is simply one of the things to write.
    pub meant: Option<&'static str>,
    pub write: &'static str,
}

/// A spelling with a capital in it is ambiguous in just that case: `ml` is not `ML`.
pub(crate) struct Ambiguity {
    pub spellings: Spellings,
    /// One of the senses, for its kind.
    pub example: Atom,
    pub advice: Advice,
}

impl PartialEq for Ambiguity {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self, other)
    }
}

const fn write(write: &'static str) -> Advice {
    Advice { meant: None, write }
}

const fn meant(meant: &'static str, write: &'static str) -> Advice {
    Advice { meant: Some(meant), write }
}

pub(crate) const MONTHS: Advice = meant(
    "months, which have no one length",
    "`common month` (30 d) or `mean month` (30.4375 d), or `min` for minutes",
);

pub(crate) const SOUTH: Advice = meant("a latitude in the south", "`°` and a minus sign");
pub(crate) const WEST: Advice = meant("a longitude in the west", "`°` and a minus sign");

/// A row is `[spellings] AN_EXAMPLE: advice;`.
macro_rules! ambiguities {
    ($([$($spellings:tt)*] $example:ident: $advice:expr;)*) => {
        pub(crate) static AMBIGUITIES: &[Ambiguity] = &[$(Ambiguity {
            spellings: spellings!($($spellings)*),
            example: atom($example),
            advice: $advice,
        },)*];
    };
}

ambiguities! {
    ["ton", "tons"] TONNES: write("`short ton` (US), `long ton` (UK) or `tonne`");
    ["tonf", "ton-force"; "ton", "tons"] NEWTONS: write("`short ton-force` or `tonne-force`");
    ["cwt", "hundredweight", "hundredweights"] POUNDS: write("`short cwt` or `long cwt`");
    ["MT", "mt"] TONNES: write("`tonne` or `megatonne`");
    ["gr", "grs"] GRAMS: write("`g` or `grain`");
    ["ML", "Ml"] LITERS: write("`mL` or `megaliter`");
    ["mgal"] US_GALLONS: write("`kgal` or `Mgal`");
    ["mbbl"] OIL_BARRELS: write("`kbbl` or `MMbbl`");
    ["month", "months", "mo"] DAYS: write("`common month` (30 d) or `mean month` (30.4375 d)");
    [; ; "M"] DAYS: MONTHS;
    ["MBtu", "MBTU"] BTU: write("`kBtu` or `MMBtu`");
    ["KB", "KByte", "KBytes", "Kbyte", "Kbytes", "KBYTE", "KBYTES"; "Ko"] BYTES: write("`kB` (1000 B) or `KiB` (1024 B)");
    [; ; "k", "M", "G"] BYTES: write("`kB`, `MB` or `GB` for thousands, or `KiB`, `MiB` or `GiB` for 1024s");
    ["ppt"] PERCENT: write("`parts per thousand` or `parts per trillion`");
    // Parts lists are often in one case, and no part has a petafarad or a megahenry.
    ["PF"] FARADS: write("`pF` or `petafarad`");
    ["MF", "mf", "mfd"] FARADS: write("`µF`, `mF` or `megafarad`");
    ["Msec", "Msecs"] SECONDS: write("`ms` or `megasecond`");
    ["Mamp", "Mamps"] AMPERES: write("`mA` or `megaampere`");
    ["MH"] HENRIES: write("`mH` or `megahenry`");
    ["NL", "Nl", "NmL", "Nml", "SL", "sL", "Sl"] LITERS:
        meant("normal or standard liters, an amount of gas at reference conditions", "`L` if the conditions are understood, or `nL` for nanoliters");
    ["scf", "mscf", "mmscf"] LITERS:
        meant("standard cubic feet, an amount of gas at reference conditions", "`ft³` if the conditions are understood");
    ["dB A", "dB B", "dB C", "dB D", "dba"] DB_SPL:
        meant("a weighted sound level, which stands for no one pressure", "`dB SPL` if the weighting is understood");
    // Audio gear once used it for `dBu`.
    ["dBv"] DBV: write("`dBV` (above 1 V) or `dBu` (above 0.775 V)");
    ["degrees S", "degree S", "deg S", "° S", "degrees south", "degree south", "DegS"] DEGREES: SOUTH;
    ["degrees W", "degree W", "deg W", "° W", "degrees west", "degree west"] DEGREES: WEST;
}

/// Words that happen to be a prefix and a symbol, each with the unit that it is a word for: German
/// for degrees, a tablespoon and a teaspoon, and Spanish for hours.
pub(crate) const WORDS_LIKE_SYMBOLS: [(&str, Atom); 4] = [
    ("Grad", atom(DEGREES)),
    ("EL", atom(TABLESPOONS)),
    ("TL", atom(TEASPOONS)),
    ("hs", atom(HOURS)),
];
