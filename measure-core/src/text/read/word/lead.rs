//! What may stand before a spelling in one word: a prefix, or whose measure it is.

use crate::text::read::options::Volumes;
use crate::text::read::spelling::{self, Case};
use crate::unit::Prefix;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Lead {
    Symbol(Prefix),
    Name(Prefix),
    Qualifier(Volumes),
}

/// What is read but never written.
const VARIANTS: [(Lead, &str); 8] = [
    (Lead::Symbol(Prefix::Micro), "u"),
    (Lead::Symbol(Prefix::Micro), "mc"),
    (Lead::Name(Prefix::Deca), "deka"),
    (Lead::Qualifier(Volumes::Us), "U S"),
    (Lead::Qualifier(Volumes::Imperial), "U K"),
    (Lead::Qualifier(Volumes::Imperial), "imp"),
    (Lead::Qualifier(Volumes::Imperial), "imperial"),
    (Lead::Qualifier(Volumes::Imperial), "British"),
];

const COUNT: usize = 2 * (Prefix::ALL.len() - 1) + VARIANTS.len();

pub(super) static LEADS: [(Lead, &str); COUNT] = {
    let mut leads = [VARIANTS[0]; COUNT];
    let (variants, mut rest) = leads.split_at_mut(VARIANTS.len());
    variants.copy_from_slice(&VARIANTS);
    let mut prefixes = Prefix::ALL.split_at(1).1;
    while let ([prefix, later @ ..], [symbol, name, free @ ..]) = (prefixes, rest) {
        *symbol = (Lead::Symbol(*prefix), prefix.symbol());
        *name = (Lead::Name(*prefix), prefix.name());
        (prefixes, rest) = (later, free);
    }
    leads
};

/// A byte without its case. Those outside ASCII are all one, as only `µ` is a prefix.
#[inline]
const fn letter(byte: u8) -> usize {
    if byte.is_ascii() { byte as usize % 32 } else { 0 }
}

/// For each first letter and each second, a bit for each lead that could have it there.
static BY_LETTER: [[u128; 32]; 2] = {
    let (mut sets, mut index) = ([[0; 32]; 2], 0);
    while index < COUNT {
        let written = LEADS[index].1.as_bytes();
        sets[0][letter(written[0])] |= 1 << index;
        let mut second = 0;
        while second < 32 {
            if !matches!(written, [_, byte @ b'a'..=b'z', ..] if letter(*byte) != second) {
                sets[1][second] |= 1 << index;
            }
            second += 1;
        }
        index += 1;
    }
    sets
};

/// The leads that `word` could start with, by its first two bytes.
#[inline]
fn near(word: &str) -> impl Iterator<Item = (Lead, &'static str)> {
    let mut left = match *word.as_bytes() {
        [first, second, ..] => BY_LETTER[0][letter(first)] & BY_LETTER[1][letter(second)],
        _ => 0,
    };
    core::iter::from_fn(move || {
        let lead = LEADS.get(left.trailing_zeros() as usize)?;
        left &= left - 1;
        Some(*lead)
    })
}

/// Each lead that `word` starts with, in any case, and what follows it. Only a symbol has to touch
/// that.
#[inline]
pub(crate) fn split(word: &str) -> impl Iterator<Item = (Lead, Case, &str)> {
    near(word).filter_map(move |(lead, written)| {
        let (case, rest) = spelling::strip(word, written)?;
        Some((
            lead,
            case,
            if matches!(lead, Lead::Symbol(_)) { rest } else { spelling::skip_gaps(rest) },
        ))
    })
}
