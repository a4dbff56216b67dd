//! Finds every unit that a word could name, and reports how closely each one matches.
//!
//! A word can match as a whole (`min`, the minute), or as a [`modifier`] followed by a spelling
//! (`kPa`). [`candidates`](super::candidates) calls [`matches()`] and ranks the results. The other
//! `pub(crate)` functions answer narrower questions, for the fast paths and the check for typos.
//!
//! A *row* is one unit of the catalogue, and an [`Atom`] is its index. Each spelling of a row has a
//! [`Role`]: `First` if the row is its default (*primary*) meaning, and otherwise `Second` or
//! `Alone` (*secondary*). An *everyday* unit is one that the catalogue marks as commonly typed.

use core::fmt::Write;

use super::byte_size;
use super::index::{self, IndexEntry, SpellingOf};
use super::meaning::{CatalogUnit, Meaning, has_imperial_form};
use super::modifier::{self, WordModifier};
use crate::catalog::{self, Role, usage};
use crate::text::Buffer;
use crate::text::read::context::Context;
use crate::text::read::options::Volumes;
use crate::text::read::spelling::{self, Case};
use crate::unit::{Atom, Dimension, Factor, Prefix};

/// How a word matches a unit, from the best match to the worst. Every variant but `Guess` counts as
/// the word being spelled correctly ("as written").
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum MatchKind {
    /// The exact spelling of a custom unit.
    Custom,
    /// A spelling that the catalogue lists.
    Listed,
    /// The symbol of a prefix followed by the symbol of a unit. This outranks `Name`, so that
    /// `Grad`, the correct symbol for gigaradians, parses as that.
    Symbols,
    /// A name in a different letter case, such as `Miles`.
    Name,
    /// A prefix followed by a name (`kilometre`), or a qualifier followed by a measure (`UK pint`).
    PrefixedName,
    /// Any other match, such as a symbol in the wrong case.
    Guess,
}

/// One way in which a word matches a unit.
#[derive(Clone, Copy)]
pub(super) struct WordMatch<'a> {
    pub meaning: Meaning<'a>,
    pub match_kind: MatchKind,
    /// Whether the matched spelling has this unit as its primary or a secondary meaning.
    pub role: Role,
    /// Whether the word has the same letter case as the matched spelling.
    pub case: Case,
}

/// Calls `found` with each match of `word`.
///
/// `wanted` is the expected dimension, if the word is the whole unit. It lets some guesses be
/// skipped.
#[inline]
pub(super) fn matches<'a>(
    word: &str,
    context: &Context<'a>,
    wanted: Option<Dimension>,
    found: &mut dyn FnMut(WordMatch<'a>),
) {
    direct_matches(word, context, wanted, found);
    let Some((name, qualifier)) = split_qualifier(word) else { return };
    // Try a qualifier on both sides: `gal (U.S.)` means `US gal`, and `Btu (IT)` means `Btu IT`.
    for (before, after) in [(qualifier, name), (name, qualifier)] {
        let mut joined = Buffer::<48>::new();
        let pieces = before.split('.').chain([" "]).chain(after.split('.'));
        if pieces.into_iter().try_for_each(|piece| joined.write_str(piece)).is_ok() {
            direct_matches(joined.as_str(), context, wanted, found);
        }
    }
}

/// Splits `gal (UK)` into `gal` and `UK`.
#[inline]
fn split_qualifier(word: &str) -> Option<(&str, &str)> {
    let (name, qualifier) = word.strip_suffix(')')?.split_once('(')?;
    Some((name.trim_end(), qualifier.trim()))
}

/// Like [`matches()`], but does not rearrange a qualifier in parentheses.
fn direct_matches<'a>(
    word: &str,
    context: &Context<'a>,
    wanted: Option<Dimension>,
    found: &mut dyn FnMut(WordMatch<'a>),
) {
    for (unit, spellings) in context.custom_units() {
        for case in spellings.iter().filter_map(|spelling| spelling::compare(word, spelling)) {
            let match_kind = if case == Case::Same { MatchKind::Custom } else { MatchKind::Guess };
            found(WordMatch {
                meaning: Meaning::Custom(unit),
                match_kind,
                role: Role::First,
                case,
            });
        }
    }
    // With the `sizes` option, a word such as `mb` means bytes and nothing else in the catalogue.
    if let Some(bytes) = byte_size::abbreviated(word, context) {
        let meaning = Meaning::Listed(bytes);
        return found(WordMatch {
            meaning,
            match_kind: MatchKind::Listed,
            role: Role::First,
            case: Case::Same,
        });
    }
    let mut allowed = if context.may_guess { AllowedSplits::Any } else { AllowedSplits::AsWritten };
    for entry in index::possible_entries(word) {
        if let Some(case) = entry.compare(word)
            && let Some(matched) = match_whole_word(word, entry, case, context.volumes())
        {
            allowed = allowed.min(AllowedSplits::given(&matched, wanted));
            found(matched);
        }
    }
    if allowed == AllowedSplits::None {
        return;
    }
    for (modifier, modifier_case, rest) in modifier::split(word) {
        if allowed < AllowedSplits::Any
            && modifier_case == Case::Other
            && matches!(modifier, WordModifier::Symbol(_))
        {
            continue;
        }
        for entry in index::possible_entries(rest) {
            let SpellingOf::Row(atom) = entry.source() else { continue };
            let accepts_modifier = match modifier {
                WordModifier::Symbol(prefix) | WordModifier::Name(prefix) => {
                    catalog::accepts_prefix(prefix, atom)
                }
                WordModifier::Qualifier(_) => has_imperial_form(atom),
            };
            if accepts_modifier
                && (entry.role == Role::Second
                    || entry.role == Role::First && allowed > AllowedSplits::SecondaryOnly)
                && let Some(case) = entry.compare(rest)
                && let Some(matched) =
                    (SplitWord { word, modifier_case, entry, atom, case }).after(modifier)
                && (allowed == AllowedSplits::Any || matched.match_kind != MatchKind::Guess)
            {
                found(matched);
            }
        }
    }
}

/// Iterates over the units that have `word` as a symbol, with or without a prefix, ignoring case.
pub(crate) fn symbols_in_any_case(word: &str) -> impl Iterator<Item = CatalogUnit> {
    /// A longer spelling, such as `Calorie`, is treated as a name.
    const LONGEST_SYMBOL: usize = "mTorr".len();
    let prefixed = modifier::split(word).filter_map(|(modifier, _, rest)| match modifier {
        WordModifier::Symbol(prefix) => Some((prefix, rest)),
        WordModifier::Name(_) | WordModifier::Qualifier(_) => None,
    });
    let whole = (word.len() <= LONGEST_SYMBOL).then_some((Prefix::None, word));
    whole.into_iter().chain(prefixed).flat_map(|(prefix, symbol)| {
        index::possible_entries(symbol).filter_map(move |entry| {
            let SpellingOf::Row(atom) = entry.source() else { return None };
            let accepts_modifier = prefix == Prefix::None || catalog::accepts_prefix(prefix, atom);
            entry.compare(symbol).filter(|_| accepts_modifier && entry.role == Role::First)?;
            let (prefix, atom) = catalog::unprefixed(prefix, atom);
            Some(CatalogUnit { prefix, ..CatalogUnit::row(atom) })
        })
    })
}

/// Whether `word`, ignoring case, could mean something else of the same dimension as `factor`:
/// another unit, or a word that the catalogue refuses as ambiguous.
#[inline]
pub(crate) fn has_other_meaning(word: &str, factor: Factor) -> bool {
    let dimension = catalog::unit(factor.atom).dimension;
    index::possible_entries(word).any(|entry| {
        let (atom, is_other) = match entry.source() {
            SpellingOf::Ambiguity(ambiguity) => (ambiguity.example, true),
            SpellingOf::Row(atom) => {
                (atom, catalog::unprefixed(Prefix::None, atom) != (factor.prefix, factor.atom))
            }
        };
        is_other && catalog::unit(atom).dimension == dimension && entry.compare(word).is_some()
    })
}

/// Whether some spelling differs from `word` only in case.
#[inline]
pub(crate) fn is_listed_in_another_case(word: &str) -> bool {
    index::possible_entries(word).any(|entry| entry.compare(word) == Some(Case::Other))
}

/// Which splits of a word into a modifier and a spelling are considered, from fewest to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum AllowedSplits {
    None,
    /// Only splits whose spelling has a secondary meaning.
    SecondaryOnly,
    /// Any split that is not a guess.
    AsWritten,
    Any,
}

impl AllowedSplits {
    /// The splits that are still allowed when the unsplit word has the match `whole`.
    #[inline]
    fn given(whole: &WordMatch<'_>, wanted: Option<Dimension>) -> Self {
        let Meaning::Listed(listed) = whole.meaning else { return Self::Any };
        match whole.match_kind {
            _ if whole.role != Role::First || !listed.is_everyday() => Self::Any,
            // `Gy` is the gray and never a gigayear. `mg` is the milligram, but may also be `m`
            // before the secondary meaning of `g`, standard gravity.
            MatchKind::Listed if !listed.has_prefix() => Self::None,
            MatchKind::Listed => Self::SecondaryOnly,
            // The whole word already fits, if in another case, so guessing at splits is needless.
            _ if wanted == Some(listed.dimension()) => Self::AsWritten,
            _ => Self::Any,
        }
    }
}

/// Builds the match for a word that is the spelling in `entry`, with no modifier. Returns `None` if
/// the case differs and this spelling requires its exact case.
#[inline]
fn match_whole_word(
    word: &str,
    entry: IndexEntry,
    case: Case,
    volumes: Volumes,
) -> Option<WordMatch<'static>> {
    let (meaning, may_change_case) = match entry.source() {
        // An ambiguous word that is listed with a capital, such as `ML`, must match exactly.
        SpellingOf::Ambiguity(ambiguity) => {
            (Meaning::Ambiguous(ambiguity), !spelling::has_capital(entry.spelling()))
        }
        SpellingOf::Row(atom) => {
            let listed = us_or_imperial(atom, entry, volumes);
            (
                Meaning::Listed(listed),
                case == Case::Same || is_prefix_case_allowed(word, listed.leading_prefix()),
            )
        }
    };
    let match_kind = match case {
        Case::Same => MatchKind::Listed,
        Case::Other if !may_change_case || entry.role == Role::Alone => return None,
        Case::Other if entry.is_name => MatchKind::Name,
        Case::Other => MatchKind::Guess,
    };
    Some(WordMatch { meaning, match_kind, role: entry.role, case })
}

/// A word split into a modifier and a spelling of the row `atom`.
struct SplitWord<'w> {
    word: &'w str,
    /// Whether the modifier has the correct letter case.
    modifier_case: Case,
    entry: IndexEntry,
    atom: Atom,
    /// Whether the spelling after the modifier has the correct letter case.
    case: Case,
}

impl SplitWord<'_> {
    /// Builds the match for this split, or returns `None` if `modifier` cannot go with the
    /// spelling.
    fn after(&self, modifier: WordModifier) -> Option<WordMatch<'static>> {
        match modifier {
            WordModifier::Symbol(prefix) => self.after_symbol(prefix),
            WordModifier::Name(prefix) => self.after_name(prefix),
            WordModifier::Qualifier(volumes) => self.after_qualifier(volumes),
        }
    }

    fn after_symbol(&self, prefix: Prefix) -> Option<WordMatch<'static>> {
        // In an all-caps word such as `MVOLTS`, the `M` may be milli or mega, so it is a guess.
        let is_name = self.entry.is_name && spelling::has_small_letter(self.word);
        let match_kind = match (self.modifier_case, self.case) {
            (Case::Other, _) if !is_prefix_case_allowed(self.word, prefix) => return None,
            (Case::Other, _) => MatchKind::Guess,
            (_, Case::Same) if self.is_symbol_for(prefix) => MatchKind::Symbols,
            (_, case) if (case == Case::Same || is_name) && is_allowed_on_names(prefix) => {
                MatchKind::PrefixedName
            }
            _ => MatchKind::Guess,
        };
        self.prefixed(prefix, match_kind)
    }

    /// Whether the spelling counts as a symbol after `prefix`. A unit's real symbol does after any
    /// prefix. A substitute such as `ohm` or `l` does only after a prefix from pico to tera other
    /// than deca, or one that makes an everyday unit.
    fn is_symbol_for(&self, prefix: Prefix) -> bool {
        let is_familiar = prefix.power().abs() <= 12 && prefix != Prefix::Deca
            || catalog::is_everyday(prefix, self.atom);
        self.entry.is_symbol() || is_familiar && self.entry.stands_for_symbol()
    }

    fn after_name(&self, prefix: Prefix) -> Option<WordMatch<'static>> {
        // A prefix name plus one or two letters is more likely an unrelated word, such as `decal`.
        let is_word =
            self.entry.is_name || self.case == Case::Same && self.entry.spelling().len() > 2;
        let is_recased = self.case == Case::Other && spelling::is_mixed_case(self.word);
        if !is_word && (is_recased || prefix == Prefix::Deca) {
            return None;
        }
        self.prefixed(prefix, if is_word { MatchKind::PrefixedName } else { MatchKind::Guess })
    }

    fn prefixed(&self, prefix: Prefix, match_kind: MatchKind) -> Option<WordMatch<'static>> {
        let (listed, role) =
            (CatalogUnit { prefix, ..CatalogUnit::row(self.atom) }, self.entry.role);
        // A secondary meaning takes only its everyday prefixes, in the exact case: `mGal`, `Ma`.
        (role == Role::First || match_kind != MatchKind::Guess && listed.is_everyday()).then_some(
            WordMatch { meaning: Meaning::Listed(listed), match_kind, role, case: self.case },
        )
    }

    fn after_qualifier(&self, volumes: Volumes) -> Option<WordMatch<'static>> {
        // A secondary meaning needs a separator: `UK oz` is a fluid ounce, but `ukc` is not a cup.
        let is_apart = self.entry.role == Role::First || self.word.contains(spelling::is_gap);
        // `UK` cannot go before a spelling such as `US gal`.
        let fits = is_apart && (volumes == Volumes::Us || !is_explicitly_us(self.entry));
        let match_kind = if self.case == Case::Same || self.entry.is_name {
            MatchKind::PrefixedName
        } else {
            MatchKind::Guess
        };
        let meaning = Meaning::Listed(us_or_imperial(self.atom, self.entry, volumes));
        fits.then_some(WordMatch { meaning, match_kind, role: Role::First, case: self.case })
    }
}

/// Whether the symbol of `prefix` may come before the name of a unit, as in `kgauss`. Allowing
/// every prefix would turn `camp` into centiamperes.
fn is_allowed_on_names(prefix: Prefix) -> bool {
    use Prefix::*;
    matches!(prefix, Pico | Nano | Micro | Milli | Kilo | Mega | Giga | Tera) || prefix.is_binary()
}

/// Whether the first letter of `word` may stand for `prefix`, even if it is in the wrong case.
///
/// In a mixed-case word the case is taken to be deliberate, so it must be right where it matters:
/// `m` or `M`, `p` or `P`, `n` or `N` (the newton), and `d` or `D` (an old symbol for deca). A
/// prefix that is spelled out, as in `Millivolt`, may have any case.
#[inline]
fn is_prefix_case_allowed(word: &str, prefix: Prefix) -> bool {
    let other_case = match prefix {
        Prefix::Milli | Prefix::Micro => 'M',
        Prefix::Mega => 'm',
        Prefix::Pico => 'P',
        Prefix::Peta => 'p',
        Prefix::Nano => 'N',
        Prefix::Deci => 'D',
        _ => return true,
    };
    !word.starts_with(other_case)
        || !spelling::is_mixed_case(word)
        || spelling::strip(word, &prefix.name()[..3]).is_some()
}

/// Whether the spelling explicitly names a US measure, as `US gal`, `liquid pint` and the code
/// `[gal_us]` do.
fn is_explicitly_us(entry: IndexEntry) -> bool {
    let mut words = entry.spelling().split([' ', '_']);
    words.any(|word| matches!(word, "US" | "us]" | "liq" | "liquid"))
}

/// Returns the unit of the row `atom`, or its imperial counterpart if `volumes` asks for that and
/// the spelling is not explicitly US.
#[inline]
fn us_or_imperial(atom: Atom, entry: IndexEntry, volumes: Volumes) -> CatalogUnit {
    if volumes == Volumes::Us || !has_imperial_form(atom) || is_explicitly_us(entry) {
        // Normalize the row `km` to kilo plus meter, so that both forms compare equal.
        let (prefix, atom) = catalog::unprefixed(Prefix::None, atom);
        return CatalogUnit { prefix, ..CatalogUnit::row(atom) };
    }
    usage::imperial_counterpart(atom)
        .map_or(CatalogUnit { is_imperial: true, ..CatalogUnit::row(atom) }, CatalogUnit::row)
}
