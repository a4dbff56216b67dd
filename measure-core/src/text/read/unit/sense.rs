//! What one word may mean.

use super::index::{self, Entry};
use crate::catalog::{self, SPELLINGS, Style, kind, usage};
use crate::text::read::spelling::{self, Case, Initial};
use crate::text::read::{Context, Volumes};
use crate::unit::{AnyKind, AnyUnit, Atom, Compound, Dimension, Factor, Overflow, Prefix};

/// How far a sense is from the plain meaning of a word. Nearer ones are tried first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rank {
    First,
    /// `F` for Fahrenheit, or `lb` for a force.
    Other,
    /// Two symbols run together, as in `W/mK`.
    Joined,
    /// The same letters in another case.
    Folded,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Meaning<'a> {
    Listed {
        atom: Atom,
        prefix: Prefix,
        imperial: bool,
    },
    Custom(&'a AnyUnit),
    Joined(Atom, Atom),
    /// An index into [`usage::AMBIGUITIES`].
    Ambiguous(usize),
}

#[derive(Clone, Copy)]
pub(crate) struct Sense<'a> {
    pub meaning: Meaning<'a>,
    pub rank: Rank,
    /// Whether this is one of the word's other senses, in whatever case.
    pub is_other: bool,
}

impl Meaning<'_> {
    const fn listed(atom: Atom) -> Self {
        Self::Listed { atom, prefix: Prefix::None, imperial: false }
    }

    /// The unit, or for two joined symbols the second.
    pub fn unit(&self) -> AnyUnit {
        match *self {
            Self::Listed { atom, imperial: true, .. } => imperial_form(atom),
            Self::Listed { atom, prefix, .. } => catalog::prefixed(prefix, atom),
            Self::Custom(unit) => *unit,
            Self::Joined(_, atom) => catalog::unit(atom),
            Self::Ambiguous(index) => catalog::unit(usage::AMBIGUITIES[index].example),
        }
    }

    /// The dimension of the word with `power` on it, which of joined symbols is on the second.
    pub fn dimension(&self, power: i8, side: i8) -> Dimension {
        let of = |atom: Atom| catalog::unit(atom).dimension;
        match *self {
            Self::Listed { atom, .. } => of(atom).pow(power),
            Self::Joined(head, tail) => of(head).pow(side).times(of(tail), power),
            _ => self.unit().dimension.pow(power),
        }
    }

    pub fn multiply(&self, compound: &mut Compound, power: i8, side: i8) -> Result<(), Overflow> {
        if let Self::Joined(head, _) = *self {
            compound.multiply(&as_difference(catalog::unit(head)), side)?;
        }
        compound.multiply(&as_difference(self.unit()), power)
    }

    /// Whether this has a prefix that people seldom put on this unit.
    pub fn is_rare(&self) -> bool {
        matches!(self, Self::Listed { prefix, .. } if *prefix != Prefix::None)
            && !is_everyday(&self.unit())
    }

    /// Whether this is several symbols in one word, so that the power of `Nm²` may be on the last.
    pub fn is_run_together(&self) -> bool {
        let packed = self.unit().packed;
        packed.factor(1).is_some()
            && !usage::ABBREVIATED.iter().any(|(compound, _)| compound.is_written_as(&packed))
    }

    fn prefix(&self) -> Prefix {
        self.unit().packed.factor(0).map_or(Prefix::None, |factor| factor.prefix)
    }

    /// A prefix and a symbol that mean this and nothing else.
    pub fn spelling(&self) -> (Prefix, &'static str) {
        let symbol = |atom: Atom| SPELLINGS[atom.0 as usize].all.split('|').next().unwrap_or("");
        match *self {
            Self::Listed { atom, prefix, .. } => (prefix, symbol(atom)),
            Self::Custom(unit) => {
                (Prefix::None, unit.packed.custom().map_or("", |c| c.spellings[0]))
            }
            Self::Joined(_, atom) => (Prefix::None, symbol(atom)),
            Self::Ambiguous(index) => (Prefix::None, usage::AMBIGUITIES[index].spellings[0]),
        }
    }
}

/// Whether the catalogue has a row that is written just so.
pub(crate) fn is_everyday(unit: &AnyUnit) -> bool {
    catalog::atoms().any(|atom| catalog::packed(atom).is_written_as(&unit.packed))
}

/// Inside a compound unit a degree is a difference.
fn as_difference(unit: AnyUnit) -> AnyUnit {
    let difference = unit
        .packed
        .factor(0)
        .filter(|_| unit.is_point())
        .and_then(|factor| Some(Factor { atom: usage::difference_of(factor.atom)?, ..factor }));
    difference.map_or(unit, |factor| catalog::unit_of(factor, &unit.packed))
}

fn has_imperial_form(atom: Atom) -> bool {
    catalog::packed(atom).factors().any(|factor| usage::imperial_twin(factor.atom).is_some())
}

/// A row's unit, with each US measure replaced by its imperial twin.
fn imperial_form(atom: Atom) -> AnyUnit {
    let us = catalog::unit(atom);
    let mut compound = Compound::ONE;
    let built = us.packed.factors().try_for_each(|factor| {
        let atom = usage::imperial_twin(factor.atom).unwrap_or(factor.atom);
        compound.multiply(&catalog::unit_of(Factor { atom, ..factor }, &us.packed), factor.power)
    });
    built.map_or(us, |()| AnyUnit { kind: us.kind, ..compound.finish() })
}

/// The words that say whose measure follows.
const QUALIFIERS: [(&str, Volumes); 5] = [
    ("U S", Volumes::Us),
    ("imperial", Volumes::Imperial),
    ("imp", Volumes::Imperial),
    ("U K", Volumes::Imperial),
    ("British", Volumes::Imperial),
];

const MAX_SENSES: usize = 12;

/// The senses of one word, nearest first.
#[derive(Clone, Copy)]
pub(crate) struct Senses<'a> {
    list: [Option<Sense<'a>>; MAX_SENSES],
}

impl<'a> Senses<'a> {
    pub const NONE: Self = Self { list: [None; MAX_SENSES] };

    /// Every sense of `word` up to the rank `furthest`.
    pub fn of(word: &str, context: &'a Context<'_>, furthest: Rank) -> Self {
        let mut senses = Self::NONE;
        let is_first_enough =
            furthest == Rank::First && context.expected.is_some() && context.is_plain();
        if is_first_enough && let Some(atom) = index::verbatim(word) {
            senses.push(Meaning::listed(atom), Case::Exact, false);
            return senses;
        }
        senses.gather(word, context, Case::Exact);
        if furthest >= Rank::Other {
            senses.add_differences();
        }
        if furthest >= Rank::Joined && context.expected.is_some() {
            senses.add_joined(word);
        }
        if furthest >= Rank::Folded && context.fold_case {
            let exact = senses;
            senses.gather(word, context, Case::Ignored);
            senses.add_plural(word, context.parser.volumes);
            senses.add_differences();
            if let Some(meant) = exact.deliberate(word) {
                senses = exact.with_those_of(&senses, meant.prefix());
            }
        }
        senses
    }

    pub fn iter(&self) -> impl Iterator<Item = Sense<'a>> + Clone {
        self.list.iter().map_while(|sense| *sense)
    }

    pub fn get(&self, index: usize) -> Option<Sense<'a>> {
        *self.list.get(index)?
    }

    pub fn first(&self) -> Option<Sense<'a>> {
        self.get(0).filter(|sense| sense.rank == Rank::First)
    }

    /// `Nm` in mixed case is the newton meter it says it is, and never a length.
    fn deliberate(&self, word: &str) -> Option<Meaning<'a>> {
        let first = self.first().filter(|_| spelling::is_mixed_case(word))?;
        Some(first.meaning).filter(|meaning| !meaning.is_rare())
    }

    /// These senses, and those of `folded` that have `prefix`: data sheets write `mS` for `ms`.
    fn with_those_of(mut self, folded: &Self, prefix: Prefix) -> Self {
        for sense in folded.iter().filter(|sense| sense.rank == Rank::Folded) {
            if prefix != Prefix::None && sense.meaning.prefix() == prefix {
                self.push(sense.meaning, Case::Ignored, sense.is_other);
            }
        }
        self
    }

    fn push(&mut self, meaning: Meaning<'a>, case: Case, is_other: bool) {
        let rank = match case {
            Case::Ignored => Rank::Folded,
            Case::Exact if matches!(meaning, Meaning::Joined(..)) => Rank::Joined,
            Case::Exact if is_other || self.list[0].is_some() => Rank::Other,
            Case::Exact => Rank::First,
        };
        // Changing both the case and the sense of a real symbol goes too far: `W` is never a week.
        let too_far =
            rank == Rank::Folded && is_other && self.first().is_some_and(|s| !s.meaning.is_rare());
        // Nor does a change of case get around an ambiguity.
        let evades = |held: Sense<'_>| {
            matches!(held.meaning, Meaning::Ambiguous(_))
                && held.meaning.dimension(1, 1) == meaning.dimension(1, 1)
        };
        if !too_far
            && !self.iter().any(|held| held.meaning == meaning || evades(held))
            && let Some(free) = self.list.iter_mut().find(|slot| slot.is_none())
        {
            *free = Some(Sense { meaning, rank, is_other: is_other || rank == Rank::Other });
        }
    }

    fn gather(&mut self, word: &str, context: &'a Context<'_>, case: Case) {
        for unit in context.custom_units() {
            let spellings = unit.packed.custom().map_or(&[][..], |custom| custom.spellings);
            if spellings.iter().any(|spelling| spelling::matches(word, spelling, case)) {
                self.push(Meaning::Custom(unit), case, false);
            }
        }
        let Some(initial) = spelling::initial(word) else { return };
        for (index, ambiguity) in usage::AMBIGUITIES.iter().enumerate() {
            // Those with capitals are ambiguous by their case alone: `ml` is not `ML`.
            let matches = |s: &&str| {
                let has_capital = s.bytes().any(|b| b.is_ascii_uppercase());
                spelling::matches(word, s, if has_capital { Case::Exact } else { case })
            };
            if ambiguity.spellings.iter().filter(|s| initial.starts(s)).any(matches) {
                self.push(Meaning::Ambiguous(index), case, false);
            }
        }
        let volumes = context.parser.volumes;
        let mut is_a_name = false;
        for first_senses in [true, false] {
            for entry in index::find(word, case).filter(|e| e.is_first_sense() == first_senses) {
                if case == Case::Exact || keeps_prefix(word, entry) {
                    is_a_name |= first_senses && catalog::style(entry.atom) != Style::Prefixed;
                    self.push(regional(entry, volumes), case, !first_senses);
                }
            }
            // `Pa` is no peta-annum, and `ft` no femtotonne.
            // A prefix, another sense and another case are too many guesses: `ma` is no megayear.
            if !is_a_name && (first_senses || case == Case::Exact) {
                self.add_prefixed(word, initial, case, first_senses);
            }
        }
        for &(qualifier, volumes) in QUALIFIERS.iter().filter(|(word, _)| initial.starts(word)) {
            let Some(rest) = spelling::strip(word, qualifier, Case::Ignored) else { continue };
            let entries = index::find(rest.trim_start_matches(spelling::is_gap), case);
            for entry in entries.filter(|e| has_imperial_form(e.atom) && !is_qualified(*e)) {
                self.push(regional(entry, volumes), case, false);
            }
        }
    }

    fn add_prefixed(&mut self, word: &str, initial: Initial, case: Case, first_senses: bool) {
        for &(prefix, written) in Prefix::SPELLINGS.iter().filter(|(_, word)| initial.starts(word))
        {
            let is_name = written.len() > 2;
            let Some(mut rest) = spelling::strip(word, written, case) else { continue };
            if is_name {
                rest = rest.trim_start_matches(spelling::is_gap);
            } else if case == Case::Ignored && (is_exotic(prefix) || !keeps_case(word, written)) {
                continue;
            }
            for entry in index::find(rest, case).filter(|e| e.is_first_sense() == first_senses) {
                // An exotic symbol on a whole word is more likely another word, as in `ramp`.
                let goes_with = is_name || entry.is_symbol() || !is_exotic(prefix);
                if goes_with && catalog::style(entry.atom).takes(prefix) {
                    let meaning = Meaning::Listed { atom: entry.atom, prefix, imperial: false };
                    self.push(meaning, case, !first_senses);
                }
            }
        }
    }

    /// Every spelling of a temperature scale also means its degree as a difference.
    fn add_differences(&mut self) {
        for sense in Self::iter(&{ *self }) {
            let Meaning::Listed { atom, prefix, imperial } = sense.meaning else { continue };
            if let Some(atom) = usage::difference_of(atom) {
                let case = if sense.rank == Rank::Folded { Case::Ignored } else { Case::Exact };
                self.push(Meaning::Listed { atom, prefix, imperial }, case, sense.is_other);
            }
        }
    }

    fn add_joined(&mut self, word: &str) {
        for (at, _) in word.char_indices().skip(1).take(4) {
            let (head, tail) = word.split_at(at);
            let (Some(head), Some(tail)) = (index::verbatim(head), index::verbatim(tail)) else {
                continue;
            };
            let joined = Meaning::Joined(head, tail);
            let (a, b) = (catalog::unit(head).dimension, catalog::unit(tail).dimension);
            // `mm` is no square meter, and `VA` has a meaning of its own.
            let is_taken = self.iter().any(|sense| {
                sense.meaning.dimension(1, 1) == joined.dimension(1, 1)
                    && !sense.meaning.is_run_together()
            });
            let is_plain = |atom: Atom| catalog::packed(atom).is_lone() && !has_imperial_form(atom);
            if a != b
                && a != Dimension::NONE
                && b != Dimension::NONE
                && !is_taken
                && is_plain(head)
                && is_plain(tail)
            {
                self.push(joined, Case::Exact, false);
            }
        }
    }

    /// People put an `s` on the symbols of things that they count out: `kms`, `kgs`, `yds`.
    fn add_plural(&mut self, word: &str, volumes: Volumes) {
        const COUNTED: [AnyKind; 4] = [
            AnyKind::of::<kind::Length>(),
            AnyKind::of::<kind::Mass>(),
            AnyKind::of::<kind::Volume>(),
            AnyKind::of::<kind::Time>(),
        ];
        let Some(singular) = word.strip_suffix(['s', 'S']).filter(|s| s.len() > 1) else { return };
        for entry in index::find(singular, Case::Ignored) {
            // `pcs` are pieces, and never parsecs.
            let is_counted = COUNTED.contains(&catalog::kind_of(entry.atom))
                && catalog::style(entry.atom) != Style::Large;
            let is_short = entry.spelling().len() <= 4 && !entry.spelling().ends_with('s');
            if entry.is_first_sense() && is_counted && is_short && keeps_prefix(word, entry) {
                self.push(regional(entry, volumes), Case::Ignored, false);
            }
        }
    }
}

fn is_qualified(entry: Entry) -> bool {
    entry.spelling().split(' ').any(|word| matches!(word, "US" | "liq" | "liquid"))
}

fn regional(entry: Entry, volumes: Volumes) -> Meaning<'static> {
    if volumes == Volumes::Imperial && !is_qualified(entry) && has_imperial_form(entry.atom) {
        Meaning::Listed { atom: entry.atom, prefix: Prefix::None, imperial: true }
    } else {
        Meaning::listed(entry.atom)
    }
}

fn is_exotic(prefix: Prefix) -> bool {
    !prefix.is_binary() && (prefix.power().abs() > 12 || prefix == Prefix::Deca)
}

/// In a word of mixed case the prefix keeps its case. `K`, `H` and `C` are no other prefix, so they pass.
fn keeps_case(word: &str, prefix: &str) -> bool {
    !spelling::is_mixed_case(word)
        || matches!(prefix, "k" | "K" | "h" | "c")
        || spelling::strip(word, prefix, Case::Exact).is_some()
}

/// [`keeps_case`], for a row whose spelling has a prefix in it.
fn keeps_prefix(word: &str, entry: Entry) -> bool {
    let prefix = catalog::packed(entry.atom).factor(0).map_or("", |factor| factor.prefix.symbol());
    let is_symbol = spelling::strip(entry.spelling(), prefix, Case::Ignored).is_some()
        && entry.spelling().len() <= 5;
    !is_symbol || keeps_case(word, prefix)
}
