//! Collects the units that one word can mean, ranked by how likely each is.
//!
//! For example, the primary meaning of `F` is the farad, and the degree Fahrenheit is a secondary
//! meaning. `MM` is not a correct spelling of anything, but the millimeter is a guess.

use super::index;
use super::lookup::{self, MatchKind, WordMatch};
use super::meaning::{CatalogUnit, Meaning};
use crate::catalog::{self, Role};
use crate::text::read::context::Context;
use crate::text::read::spelling::Case;
use crate::unit::{Atom, Dimension, Prefix};

/// How likely a word is to have a given meaning, from the most likely to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rank {
    /// The word's default meaning, such as the meter for `m`.
    Primary,
    /// The default meaning of a name that is written in a different letter case, such as `Miles`.
    RecasedName,
    /// A meaning for when the primary one does not fit, such as the pound-force for `lb`.
    Secondary,
    /// A secondary meaning that applies only if the word is the whole unit, such as the newton
    /// meter for `nm`. See [`Role::Alone`].
    Alone,
    /// A meaning that assumes a mistake, such as the millimeter for `MM`.
    Guess,
    /// A guess at a secondary meaning, such as the pound-force for `LB`.
    SecondaryGuess,
}

impl Rank {
    #[inline]
    pub fn is_guess(self) -> bool {
        self >= Self::Guess
    }

    /// Whether this is `Secondary`, `Alone` or `SecondaryGuess`.
    #[inline]
    pub fn is_secondary(self) -> bool {
        !matches!(self, Self::Primary | Self::RecasedName | Self::Guess)
    }
}

/// One possible meaning of a word, with its rank.
#[derive(Clone, Copy)]
pub(crate) struct WordCandidate<'a> {
    pub meaning: Meaning<'a>,
    pub rank: Rank,
}

impl WordCandidate<'_> {
    /// A placeholder for the unused elements of an array.
    pub const BLANK: Self =
        Self { meaning: Meaning::Listed(CatalogUnit::row(Atom(0))), rank: Rank::Primary };
}

/// The capacity of [`WordCandidates`], which is more than any word needs.
const MAX_CANDIDATES: usize = 12;

/// The possible meanings of one word. The primary meaning, if there is one, comes first.
#[derive(Clone, Copy)]
pub(crate) struct WordCandidates<'a> {
    list: [WordCandidate<'a>; MAX_CANDIDATES],
    len: usize,
}

/// The best match so far among those that could be the word's primary meaning.
struct BestMatch<'a> {
    meaning: Meaning<'a>,
    match_kind: MatchKind,
    /// Whether the word matched only in a different letter case.
    is_recased: bool,
    /// Whether another unit matched equally well, in which case neither is primary. For example,
    /// `MBPS` matches both `Mbps` and `MBps`.
    is_tied: bool,
}

impl<'a> WordCandidates<'a> {
    pub const NONE: Self = Self { list: [WordCandidate::BLANK; MAX_CANDIDATES], len: 0 };

    /// Looks up all the meanings of `word`.
    pub fn of(word: &str, context: &Context<'a>) -> Self {
        let mut candidates = Self::NONE;
        candidates.look_up(word, context, None);
        candidates
    }

    /// Like [`Self::of`], but fills `self`, which must be empty. If `wanted` is given, guesses of
    /// other dimensions may be left out.
    pub fn look_up(&mut self, word: &str, context: &Context<'a>, wanted: Option<Dimension>) {
        let mut best = None;
        lookup::matches(word, context, wanted, &mut |found| self.add_match(found, &mut best));
        let is_best = |candidate: &WordCandidate<'_>| {
            best.as_ref().is_some_and(|best| !best.is_tied && best.meaning == candidate.meaning)
        };
        if let Some(index) = self.all().iter().position(is_best) {
            let is_recased = best.is_some_and(|best| best.is_recased);
            self.list[index].rank = if is_recased { Rank::RecasedName } else { Rank::Primary };
            self.list.swap(0, index);
        }
    }

    /// Adds a match with a provisional rank, and updates `best`.
    ///
    /// The [`Role`] is what the catalogue says of the spelling: `First` for its default meaning,
    /// `Second` or `Alone` for another. The [`MatchKind`] is how closely the word matches it.
    fn add_match(
        &mut self,
        WordMatch { meaning, match_kind, role, case }: WordMatch<'a>,
        best: &mut Option<BestMatch<'a>>,
    ) {
        let best_is = |better| best.as_ref().is_some_and(|best| best.match_kind == better);
        let rank = match (role, match_kind) {
            // A custom unit takes over the spelling, and the built-in unit becomes secondary.
            (Role::First, _) if match_kind != MatchKind::Guess && best_is(MatchKind::Custom) => {
                Rank::Secondary
            }
            // `look_up` promotes the best of these to primary. The others remain guesses.
            (Role::First, _) => Rank::Guess,
            (Role::Second, MatchKind::Guess) => Rank::SecondaryGuess,
            (Role::Second, _) => Rank::Secondary,
            (Role::Alone, _) => Rank::Alone,
        };
        match best {
            _ if role != Role::First || match_kind == MatchKind::Guess => {}
            // A greater `MatchKind` is a worse match, and changes nothing. An equal one is either
            // another spelling of the same unit, perhaps in the right case, or a tie.
            Some(best) if match_kind >= best.match_kind => {
                best.is_recased &= match_kind > best.match_kind || case == Case::Other;
                best.is_tied |= match_kind == best.match_kind
                    && match_kind != MatchKind::Custom
                    && meaning != best.meaning;
            }
            _ => {
                *best = Some(BestMatch {
                    meaning,
                    match_kind,
                    is_recased: case == Case::Other,
                    is_tied: false,
                })
            }
        }
        self.add(meaning, rank);
    }

    /// Appends a candidate, unless it repeats the last one or the list is full.
    #[inline]
    pub fn add(&mut self, meaning: Meaning<'a>, rank: Rank) {
        // Several spellings of one unit may match (`ohm`, `Ohm`), but they arrive consecutively.
        let is_repeat =
            self.all().last().is_some_and(|last| last.rank == rank && last.meaning == meaning);
        if let Some(free) = self.list.get_mut(self.len).filter(|_| !is_repeat) {
            (*free, self.len) = (WordCandidate { meaning, rank }, self.len + 1);
        }
    }

    #[inline]
    pub fn retain(&mut self, keep: impl Fn(&WordCandidate<'a>) -> bool) {
        let mut kept = 0;
        for index in 0..self.len {
            if keep(&self.list[index]) {
                (self.list[kept], kept) = (self.list[index], kept + 1);
            }
        }
        self.len = kept;
    }

    #[inline]
    pub fn all(&self) -> &[WordCandidate<'a>] {
        &self.list[..self.len]
    }

    /// The primary meaning, if the word has one.
    #[inline]
    pub fn primary(&self) -> Option<WordCandidate<'a>> {
        self.all().first().copied().filter(|candidate| candidate.rank <= Rank::RecasedName)
    }

    /// The most likely meaning, regardless of the expected kind. [`Rank::Alone`] and guesses at
    /// units that are not commonly typed are ignored.
    pub fn likeliest(&self) -> Option<WordCandidate<'a>> {
        let counts = |candidate: &WordCandidate<'_>| match candidate.rank {
            Rank::Primary | Rank::RecasedName | Rank::Secondary => true,
            Rank::Alone => false,
            Rank::Guess | Rank::SecondaryGuess => candidate.meaning.is_everyday(),
        };
        self.all().iter().copied().filter(counts).min_by_key(|candidate| candidate.rank)
    }
}

/// The fast path for a lookup: finds the unit that is the primary meaning of exactly `word`, which
/// may start with the name of a common prefix such as `kilo`. Returns that prefix, and the index of
/// the unit in the catalogue.
#[inline(always)]
pub(crate) fn verbatim_with_prefix(word: &str) -> Option<(Prefix, Atom)> {
    let prefix = match word.as_bytes() {
        [b'k', b'i', b'l', b'o', _, _, _, ..] => Prefix::Kilo,
        [b'm', b'e', b'g', b'a', _, _, _, ..] => Prefix::Mega,
        [b'm', b'i', b'l', b'l', b'i', _, _, _, ..] => Prefix::Milli,
        [b'c', b'e', b'n', b't', b'i', _, _, _, ..] => Prefix::Centi,
        [b'm', b'i', b'c', b'r', b'o', _, _, _, ..] => Prefix::Micro,
        _ => return Some((Prefix::None, index::verbatim(word)?)),
    };
    let atom = index::verbatim(&word[prefix.name().len()..])?;
    catalog::accepts_prefix(prefix, atom).then_some((prefix, atom))
}

/// Returns the primary meaning of `word`, without guessing.
#[inline]
pub(crate) fn primary_candidate<'a>(
    word: &str,
    context: &Context<'a>,
) -> Option<WordCandidate<'a>> {
    match verbatim_with_prefix(word).filter(|_| context.has_default_spellings()) {
        Some((prefix, atom)) => Some(WordCandidate {
            meaning: Meaning::Listed(CatalogUnit { prefix, ..CatalogUnit::row(atom) }),
            rank: Rank::Primary,
        }),
        None => WordCandidates::of(word, &Context { may_guess: false, ..*context }).primary(),
    }
}
