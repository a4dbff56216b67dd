//! Spellings that the parser refuses, with the advice for its error message.
//!
//! Each has more than one common meaning, such as `ton`, or has no fixed size, such as `month`.

use super::Spellings;
use super::row::spellings;
use super::units::*;
use super::usage::atom;
use crate::unit::Atom;

/// The variable parts of the error message for an ambiguous spelling.
#[derive(Debug)]
pub(crate) struct Advice {
    /// What the text probably means, for "`M` probably means …". With `None`, the message says "is
    /// ambiguous" instead.
    pub meant: Option<&'static str>,
    /// What to write instead. It follows the word "write" in the message.
    pub write: &'static str,
}

/// Spellings that are refused with the same advice.
pub(crate) struct Ambiguity {
    /// A spelling that contains a capital is ambiguous only in that exact case: `ML` is, and `ml`
    /// is not.
    pub spellings: Spellings,
    /// The index of a unit of the kind that the spellings would measure. It stands in for them
    /// while the parser checks the dimension.
    pub example: Atom,
    pub advice: Advice,
}

/// Compares addresses, since every `Ambiguity` is in [`AMBIGUITIES`].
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

/// The advice for `M` as a unit of time.
pub(crate) const MONTHS: Advice = meant(
    "months, which vary in length",
    "`common month` (30 d) or `mean month` (30.4375 d), or `min` for minutes",
);

/// The advice for an angle such as `33° S`.
pub(crate) const SOUTH: Advice = meant("a latitude in the south", "`°` and a minus sign");
/// The advice for an angle such as `70° W`.
pub(crate) const WEST: Advice = meant("a longitude in the west", "`°` and a minus sign");

/// Defines [`AMBIGUITIES`]. A row is `[spellings] UNIT_OF_THE_SAME_KIND: advice;`.
///
/// As for a unit, each `;` in the spellings starts the next [`Role`](super::Role). After one, they
/// are secondary meanings. After two, they count only as the whole unit where that kind is
/// expected, so `5 M` is refused as a time or an amount of data, but can still be molar.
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
    [; ; "k", "M", "G"] BYTES: write("`kB`, `MB` or `GB` for powers of 1000, or `KiB`, `MiB` or `GiB` for powers of 1024");
    ["ppt"] PERCENT: write("`parts per thousand` or `parts per trillion`");
    // Parts lists are often in one case, and no real part has petafarads or megahenries.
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
        meant("a weighted sound level, which cannot be converted to a pressure", "`dB SPL` if the weighting is understood");
    // Older audio equipment uses `dBv` to mean `dBu`.
    ["dBv"] DBV: write("`dBV` (relative to 1 V) or `dBu` (relative to 0.775 V)");
    ["degrees S", "degree S", "deg S", "° S", "degrees south", "degree south", "DegS"] DEGREES: SOUTH;
    ["degrees W", "degree W", "deg W", "° W", "degrees west", "degree west"] DEGREES: WEST;
}

/// Words in other languages that look like a prefix and a symbol, each with the unit that it means.
/// `Grad`, `EL` and `TL` are German, and `hs` is Spanish.
pub(crate) const WORDS_LIKE_SYMBOLS: [(&str, Atom); 4] = [
    ("Grad", atom(DEGREES)),
    ("EL", atom(TABLESPOONS)),
    ("TL", atom(TEASPOONS)),
    ("hs", atom(HOURS)),
];
