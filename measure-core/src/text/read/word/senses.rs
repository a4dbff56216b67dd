//! What one word may mean: as written, and in another case.

use super::index;
use super::lookup::{self, MatchKind, WordMatch};
use super::meaning::{CatalogUnit, Meaning};
use crate::catalog::{self, Role};
use crate::text::read::context::Context;
use crate::text::read::spelling::Case;
use crate::unit::{Atom, Dimension, Prefix};

/// How far a sense is from the plain meaning of its word.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rank {
    First,
    /// A first sense too, but of a name in another case.
    Name,
    /// `F` for Fahrenheit, or `lb` for a force.
    Second,
    /// `nm` for a torque: see [`Role::Alone`].
    Alone,
    Guess,
    /// A guess at a second sense, as `LB` is for a force.
    SecondGuess,
}

impl Rank {
    #[inline]
    pub fn is_guess(self) -> bool {
        self >= Self::Guess
    }

    #[inline]
    pub fn is_second(self) -> bool {
        !matches!(self, Self::First | Self::Name | Self::Guess)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Sense<'a> {
    pub meaning: Meaning<'a>,
    pub rank: Rank,
}

impl Sense<'_> {
    /// What fills the unused places of an array.
    pub const BLANK: Self =
        Self { meaning: Meaning::Listed(CatalogUnit::row(Atom(0))), rank: Rank::First };
}

/// No word has so many.
const MAX_SENSES: usize = 12;

/// The senses of one word. If it has a first sense, that comes first.
#[derive(Clone, Copy)]
pub(crate) struct Senses<'a> {
    list: [Sense<'a>; MAX_SENSES],
    len: usize,
}

/// The best of a word's meanings as written, so far.
struct Leader<'a> {
    meaning: Meaning<'a>,
    way: MatchKind,
    is_recased: bool,
    /// `MBPS` is two names in another case, and so is neither as written.
    is_tied: bool,
}

impl<'a> Senses<'a> {
    pub const NONE: Self = Self { list: [Sense::BLANK; MAX_SENSES], len: 0 };

    pub fn of(word: &str, context: &Context<'a>) -> Self {
        let mut senses = Self::NONE;
        senses.look_up(word, context, None);
        senses
    }

    /// As [`Self::of`], in place of none. With `wanted`, guesses of other dimensions may be left
    /// out.
    pub fn look_up(&mut self, word: &str, context: &Context<'a>, wanted: Option<Dimension>) {
        let mut leader = None;
        lookup::matches(word, context, wanted, &mut |found| self.take(found, &mut leader));
        let is_led_by = |sense: &Sense<'_>| {
            leader.as_ref().is_some_and(|leader| !leader.is_tied && leader.meaning == sense.meaning)
        };
        if let Some(place) = self.all().iter().position(is_led_by) {
            let is_recased = leader.is_some_and(|leader| leader.is_recased);
            self.list[place].rank = if is_recased { Rank::Name } else { Rank::First };
            self.list.swap(0, place);
        }
    }

    fn take(
        &mut self,
        WordMatch { meaning, way, role, case }: WordMatch<'a>,
        leader: &mut Option<Leader<'a>>,
    ) {
        let is_behind = |better| leader.as_ref().is_some_and(|leader| leader.way == better);
        let rank = match (role, way) {
            // A user's spelling comes first, and the catalogue's stays a second sense.
            (Role::First, _) if way != MatchKind::Guess && is_behind(MatchKind::Custom) => {
                Rank::Second
            }
            // Of those as written, all but the best are guesses.
            (Role::First, _) => Rank::Guess,
            (Role::Second, MatchKind::Guess) => Rank::SecondGuess,
            (Role::Second, _) => Rank::Second,
            (Role::Alone, _) => Rank::Alone,
        };
        match leader {
            _ if role != Role::First || way == MatchKind::Guess => {}
            Some(leader) if way >= leader.way => {
                leader.is_recased &= way > leader.way || case == Case::Other;
                leader.is_tied |=
                    way == leader.way && way != MatchKind::Custom && meaning != leader.meaning;
            }
            _ => {
                *leader =
                    Some(Leader { meaning, way, is_recased: case == Case::Other, is_tied: false })
            }
        }
        self.add(meaning, rank);
    }

    #[inline]
    pub fn add(&mut self, meaning: Meaning<'a>, rank: Rank) {
        // A row's spellings come one after another, and several may match: `ohm`, `Ohm`.
        let is_held =
            self.all().last().is_some_and(|held| held.rank == rank && held.meaning == meaning);
        if let Some(free) = self.list.get_mut(self.len).filter(|_| !is_held) {
            (*free, self.len) = (Sense { meaning, rank }, self.len + 1);
        }
    }

    #[inline]
    pub fn retain(&mut self, keep: impl Fn(&Sense<'a>) -> bool) {
        let mut kept = 0;
        for index in 0..self.len {
            if keep(&self.list[index]) {
                (self.list[kept], kept) = (self.list[index], kept + 1);
            }
        }
        self.len = kept;
    }

    #[inline]
    pub fn all(&self) -> &[Sense<'a>] {
        &self.list[..self.len]
    }

    #[inline]
    pub fn first(&self) -> Option<Sense<'a>> {
        self.all().first().copied().filter(|sense| sense.rank <= Rank::Name)
    }

    /// The likeliest sense, whatever is expected.
    pub fn plainest(&self) -> Option<Sense<'a>> {
        let counts = |sense: &Sense<'_>| match sense.rank {
            Rank::First | Rank::Name | Rank::Second => true,
            Rank::Alone => false,
            Rank::Guess | Rank::SecondGuess => sense.meaning.is_everyday(),
        };
        self.all().iter().copied().filter(counts).min_by_key(|sense| sense.rank)
    }
}

/// The row that has `word`, to the byte, as a first sense. A long word may have a common prefix's
/// name.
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
    catalog::takes(prefix, atom).then_some((prefix, atom))
}

/// What `word` means when nothing says otherwise.
#[inline]
pub(crate) fn first_sense<'a>(word: &str, context: &Context<'a>) -> Option<Sense<'a>> {
    match verbatim_with_prefix(word).filter(|_| context.is_plain()) {
        Some((prefix, atom)) => Some(Sense {
            meaning: Meaning::Listed(CatalogUnit { prefix, ..CatalogUnit::row(atom) }),
            rank: Rank::First,
        }),
        None => Senses::of(word, &Context { may_guess: false, ..*context }).first(),
    }
}
