//! Looks a word up, and says of each spelling that it matches how well it does.

use core::fmt::Write;

use super::index::{self, IndexEntry, SpellingOf};
use super::lead::{self, Lead};
use super::meaning::{CatalogUnit, Meaning, has_imperial_form};
use super::size;
use crate::catalog::{self, Role, usage};
use crate::text::Buffer;
use crate::text::read::context::Context;
use crate::text::read::options::Volumes;
use crate::text::read::spelling::{self, Case};
use crate::unit::{Atom, Dimension, Factor, Prefix};

/// How a word comes by a meaning. All but the last are as written, and an earlier beats a later.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum MatchKind {
    /// A user's spelling.
    Custom,
    /// A spelling of the catalogue.
    Listed,
    /// A prefix symbol on a unit symbol. It beats a name, since `Grad` is how gigaradians are
    /// written.
    Symbols,
    /// A name in another case.
    Name,
    /// A prefix on a name, or a qualifier on a measure.
    PrefixedName,
    /// Any other match of the letters.
    Guess,
}

#[derive(Clone, Copy)]
pub(super) struct WordMatch<'a> {
    pub meaning: Meaning<'a>,
    pub way: MatchKind,
    pub role: Role,
    pub case: Case,
}

/// Hands `found` each match of `word`. With `wanted`, a guess is of use only if it has that
/// dimension.
#[inline]
pub(super) fn matches<'a>(
    word: &str,
    context: &Context<'a>,
    wanted: Option<Dimension>,
    found: &mut dyn FnMut(WordMatch<'a>),
) {
    plain_matches(word, context, wanted, found);
    let Some((name, qualifier)) = split_qualifier(word) else { return };
    // `gal (U.S.)` is `US gal`, and `Btu (IT)` is `Btu IT`.
    for (before, after) in [(qualifier, name), (name, qualifier)] {
        let mut joined = Buffer::<48>::new();
        let pieces = before.split('.').chain([" "]).chain(after.split('.'));
        if pieces.into_iter().try_for_each(|piece| joined.write_str(piece)).is_ok() {
            plain_matches(joined.as_str(), context, wanted, found);
        }
    }
}

#[inline]
fn split_qualifier(word: &str) -> Option<(&str, &str)> {
    let (name, qualifier) = word.strip_suffix(')')?.split_once('(')?;
    Some((name.trim_end(), qualifier.trim()))
}

fn plain_matches<'a>(
    word: &str,
    context: &Context<'a>,
    wanted: Option<Dimension>,
    found: &mut dyn FnMut(WordMatch<'a>),
) {
    for (unit, spellings) in context.custom_units() {
        for case in spellings.iter().filter_map(|spelling| spelling::compare(word, spelling)) {
            let way = if case == Case::Same { MatchKind::Custom } else { MatchKind::Guess };
            found(WordMatch { meaning: Meaning::Custom(unit), way, role: Role::First, case });
        }
    }
    if let Some(bytes) = size::abbreviated(word, context) {
        let meaning = Meaning::Listed(bytes);
        return found(WordMatch {
            meaning,
            way: MatchKind::Listed,
            role: Role::First,
            case: Case::Same,
        });
    }
    let mut leads = if context.may_guess { Leads::Any } else { Leads::AsWritten };
    for entry in index::near(word) {
        if let Some(case) = entry.compare(word)
            && let Some(matched) = whole(word, entry, case, context.volumes())
        {
            leads = leads.min(Leads::beside(&matched, wanted));
            found(matched);
        }
    }
    if leads == Leads::None {
        return;
    }
    for (lead, lead_case, rest) in lead::split(word) {
        if leads < Leads::Any && lead_case == Case::Other && matches!(lead, Lead::Symbol(_)) {
            continue;
        }
        for entry in index::near(rest) {
            let SpellingOf::Row(atom) = entry.owner() else { continue };
            let is_taken = match lead {
                Lead::Symbol(prefix) | Lead::Name(prefix) => catalog::takes(prefix, atom),
                Lead::Qualifier(_) => has_imperial_form(atom),
            };
            if is_taken
                && (entry.role == Role::Second
                    || entry.role == Role::First && leads > Leads::OnSecondSenses)
                && let Some(case) = entry.compare(rest)
                && let Some(matched) = (Cut { word, lead_case, entry, atom, case }).after(lead)
                && (leads == Leads::Any || matched.way != MatchKind::Guess)
            {
                found(matched);
            }
        }
    }
}

/// The units that have `word` as a symbol, with or without a prefix, if its case is ignored.
pub(crate) fn symbols_in_any_case(word: &str) -> impl Iterator<Item = CatalogUnit> {
    /// A longer spelling, such as `Calorie`, is a name.
    const LONGEST_SYMBOL: usize = "mTorr".len();
    let prefixed = lead::split(word).filter_map(|(lead, _, rest)| match lead {
        Lead::Symbol(prefix) => Some((prefix, rest)),
        Lead::Name(_) | Lead::Qualifier(_) => None,
    });
    let whole = (word.len() <= LONGEST_SYMBOL).then_some((Prefix::None, word));
    whole.into_iter().chain(prefixed).flat_map(|(prefix, symbol)| {
        index::near(symbol).filter_map(move |entry| {
            let SpellingOf::Row(atom) = entry.owner() else { return None };
            let is_taken = prefix == Prefix::None || catalog::takes(prefix, atom);
            entry.compare(symbol).filter(|_| is_taken && entry.role == Role::First)?;
            let (prefix, atom) = catalog::unprefixed(prefix, atom);
            Some(CatalogUnit { prefix, ..CatalogUnit::row(atom) })
        })
    })
}

/// Whether `word` is listed, in any case, for something else of the dimension of `factor`.
#[inline]
pub(crate) fn has_rival(word: &str, factor: Factor) -> bool {
    let dimension = catalog::unit(factor.atom).dimension;
    index::near(word).any(|entry| {
        let (atom, is_other) = match entry.owner() {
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
    index::near(word).any(|entry| entry.compare(word) == Some(Case::Other))
}

/// Which readings of a word as a lead and a spelling count.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Leads {
    None,
    OnSecondSenses,
    AsWritten,
    Any,
}

impl Leads {
    /// A listed spelling leaves less room for a prefix.
    #[inline]
    fn beside(whole: &WordMatch<'_>, wanted: Option<Dimension>) -> Self {
        let Meaning::Listed(listed) = whole.meaning else { return Self::Any };
        match whole.way {
            _ if whole.role != Role::First || !listed.is_everyday() => Self::Any,
            // `Gy` is the gray and never a gigayear, but `mg` may be a thousandth of gravity.
            MatchKind::Listed if !listed.has_prefix() => Self::None,
            MatchKind::Listed => Self::OnSecondSenses,
            _ if wanted == Some(listed.dimension()) => Self::AsWritten,
            _ => Self::Any,
        }
    }
}

/// The match of a word that is a spelling by itself.
#[inline]
fn whole(
    word: &str,
    entry: IndexEntry,
    case: Case,
    volumes: Volumes,
) -> Option<WordMatch<'static>> {
    let (meaning, may_change_case) = match entry.owner() {
        SpellingOf::Ambiguity(ambiguity) => {
            (Meaning::Ambiguous(ambiguity), !spelling::has_capital(entry.spelling()))
        }
        SpellingOf::Row(atom) => {
            let listed = regional(atom, entry, volumes);
            (
                Meaning::Listed(listed),
                case == Case::Same || keeps_size(word, listed.leading_prefix()),
            )
        }
    };
    let way = match case {
        Case::Same => MatchKind::Listed,
        Case::Other if !may_change_case || entry.role == Role::Alone => return None,
        Case::Other if entry.is_name => MatchKind::Name,
        Case::Other => MatchKind::Guess,
    };
    Some(WordMatch { meaning, way, role: entry.role, case })
}

/// A word that is a lead and then a spelling of a row.
struct Cut<'w> {
    word: &'w str,
    lead_case: Case,
    entry: IndexEntry,
    atom: Atom,
    case: Case,
}

impl Cut<'_> {
    fn after(&self, lead: Lead) -> Option<WordMatch<'static>> {
        match lead {
            Lead::Symbol(prefix) => self.after_symbol(prefix),
            Lead::Name(prefix) => self.after_name(prefix),
            Lead::Qualifier(volumes) => self.after_qualifier(volumes),
        }
    }

    fn after_symbol(&self, prefix: Prefix) -> Option<WordMatch<'static>> {
        // In capitals, the `M` of `MVOLTS` says nothing.
        let is_name = self.entry.is_name && spelling::has_small_letter(self.word);
        let way = match (self.lead_case, self.case) {
            (Case::Other, _) if !keeps_size(self.word, prefix) => return None,
            (Case::Other, _) => MatchKind::Guess,
            (_, Case::Same) if self.is_symbol_for(prefix) => MatchKind::Symbols,
            (_, case) if (case == Case::Same || is_name) && goes_on_names(prefix) => {
                MatchKind::PrefixedName
            }
            _ => MatchKind::Guess,
        };
        self.prefixed(prefix, way)
    }

    /// A symbol takes any prefix. What stands for one, as `ohm` and `l` do, takes the familiar
    /// ones.
    fn is_symbol_for(&self, prefix: Prefix) -> bool {
        let is_familiar = prefix.power().abs() <= 12 && prefix != Prefix::Deca
            || catalog::is_everyday(prefix, self.atom);
        self.entry.is_symbol() || is_familiar && self.entry.stands_for_symbol()
    }

    fn after_name(&self, prefix: Prefix) -> Option<WordMatch<'static>> {
        // After a prefix's name, a letter or two more likely make another word, as in `decal`.
        let is_word =
            self.entry.is_name || self.case == Case::Same && self.entry.spelling().len() > 2;
        let is_recased = self.case == Case::Other && spelling::is_mixed_case(self.word);
        if !is_word && (is_recased || prefix == Prefix::Deca) {
            return None;
        }
        self.prefixed(prefix, if is_word { MatchKind::PrefixedName } else { MatchKind::Guess })
    }

    fn prefixed(&self, prefix: Prefix, way: MatchKind) -> Option<WordMatch<'static>> {
        let (listed, role) =
            (CatalogUnit { prefix, ..CatalogUnit::row(self.atom) }, self.entry.role);
        // A second sense takes only its everyday prefixes, and only as written: `mGal`, `Ma`.
        (role == Role::First || way != MatchKind::Guess && listed.is_everyday())
            .then_some(WordMatch { meaning: Meaning::Listed(listed), way, role, case: self.case })
    }

    fn after_qualifier(&self, volumes: Volumes) -> Option<WordMatch<'static>> {
        // `UK oz` is a fluid ounce, but `ukc` is no cup.
        let is_apart = self.entry.role == Role::First || self.word.contains(spelling::is_gap);
        let fits = is_apart && (volumes == Volumes::Us || !is_us(self.entry));
        let way = if self.case == Case::Same || self.entry.is_name {
            MatchKind::PrefixedName
        } else {
            MatchKind::Guess
        };
        let meaning = Meaning::Listed(regional(self.atom, self.entry, volumes));
        fits.then_some(WordMatch { meaning, way, role: Role::First, case: self.case })
    }
}

/// Whether the prefix's symbol is read on a name, as in `kgauss`. Others would make a unit of
/// `camp`.
fn goes_on_names(prefix: Prefix) -> bool {
    use Prefix::*;
    matches!(prefix, Pico | Nano | Micro | Milli | Kilo | Mega | Giga | Tera) || prefix.is_binary()
}

/// In a word of mixed case, a prefix keeps a case that tells it from something else: `m` from `M`,
/// `p` from `P`, `n` from the newton, and `d` from an old deca.
#[inline]
fn keeps_size(word: &str, prefix: Prefix) -> bool {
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

/// Whether the spelling itself says that it is a US measure.
fn is_us(entry: IndexEntry) -> bool {
    let mut words = entry.spelling().split([' ', '_']);
    words.any(|word| matches!(word, "US" | "us]" | "liq" | "liquid"))
}

#[inline]
fn regional(atom: Atom, entry: IndexEntry, volumes: Volumes) -> CatalogUnit {
    if volumes == Volumes::Us || !has_imperial_form(atom) || is_us(entry) {
        // `km` is to equal `k` on `m`.
        let (prefix, atom) = catalog::unprefixed(Prefix::None, atom);
        return CatalogUnit { prefix, ..CatalogUnit::row(atom) };
    }
    usage::imperial_twin(atom)
        .map_or(CatalogUnit { is_imperial: true, ..CatalogUnit::row(atom) }, CatalogUnit::row)
}
