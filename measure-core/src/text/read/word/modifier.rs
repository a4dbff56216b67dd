//! Splits a modifier off the start of a word: the `k` of `kPa`, the `kilo` of `kilometer`, or the
//! `imp` of `imp gal`.

use crate::text::read::options::Volumes;
use crate::text::read::spelling::{self, Case};
use crate::unit::Prefix;

/// Something that may come before the spelling of a unit, and changes its size.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum WordModifier {
    /// The symbol of a prefix, such as `k`.
    Symbol(Prefix),
    /// The name of a prefix, such as `kilo`.
    Name(Prefix),
    /// A word that selects US or imperial measures, such as `UK`.
    Qualifier(Volumes),
}

/// The modifiers other than the standard symbols and names of prefixes. The space in `U S` matches
/// any separator or none, so it covers `US` and `U.S.`.
const VARIANTS: [(WordModifier, &str); 8] = [
    (WordModifier::Symbol(Prefix::Micro), "u"),
    (WordModifier::Symbol(Prefix::Micro), "mc"),
    (WordModifier::Name(Prefix::Deca), "deka"),
    (WordModifier::Qualifier(Volumes::Us), "U S"),
    (WordModifier::Qualifier(Volumes::Imperial), "U K"),
    (WordModifier::Qualifier(Volumes::Imperial), "imp"),
    (WordModifier::Qualifier(Volumes::Imperial), "imperial"),
    (WordModifier::Qualifier(Volumes::Imperial), "British"),
];

/// A symbol and a name for each prefix but `Prefix::None`, and the variants.
const COUNT: usize = 2 * (Prefix::ALL.len() - 1) + VARIANTS.len();

/// Every modifier, with its spelling.
pub(super) static MODIFIERS: [(WordModifier, &str); COUNT] = {
    let mut modifiers = [VARIANTS[0]; COUNT];
    let (variants, mut rest) = modifiers.split_at_mut(VARIANTS.len());
    variants.copy_from_slice(&VARIANTS);
    let mut prefixes = Prefix::ALL.split_at(1).1;
    while let ([prefix, later @ ..], [symbol, name, free @ ..]) = (prefixes, rest) {
        *symbol = (WordModifier::Symbol(*prefix), prefix.symbol());
        *name = (WordModifier::Name(*prefix), prefix.name());
        (prefixes, rest) = (later, free);
    }
    modifiers
};

/// Maps a byte to an index below 32, ignoring case. All non-ASCII bytes map to 0, since `µ` is the
/// only prefix that has any.
#[inline]
const fn letter(byte: u8) -> usize {
    if byte.is_ascii() { byte as usize % 32 } else { 0 }
}

/// `BY_LETTER[position][letter]` is the set of [`MODIFIERS`] that are possible if a word has that
/// letter at that position, with one bit for each.
static BY_LETTER: [[u128; 32]; 2] = {
    let (mut sets, mut index) = ([[0; 32]; 2], 0);
    while index < COUNT {
        let written = MODIFIERS[index].1.as_bytes();
        sets[0][letter(written[0])] |= 1 << index;
        let mut second = 0;
        while second < 32 {
            // Only a lowercase second letter restricts the word's second byte. After `k` or the `U`
            // of `U S`, anything may follow.
            if !matches!(written, [_, byte @ b'a'..=b'z', ..] if letter(*byte) != second) {
                sets[1][second] |= 1 << index;
            }
            second += 1;
        }
        index += 1;
    }
    sets
};

/// Iterates over the modifiers that `word` might start with, judging by its first two bytes.
#[inline]
fn possible_modifiers(word: &str) -> impl Iterator<Item = (WordModifier, &'static str)> {
    let mut left = match *word.as_bytes() {
        [first, second, ..] => BY_LETTER[0][letter(first)] & BY_LETTER[1][letter(second)],
        _ => 0,
    };
    core::iter::from_fn(move || {
        let modifier = MODIFIERS.get(left.trailing_zeros() as usize)?;
        // Clear the lowest set bit.
        left &= left - 1;
        Some(*modifier)
    })
}

/// Iterates over the modifiers that `word` starts with, ignoring case. Each comes with whether its
/// case matched and the rest of the word.
///
/// A separator is skipped after a name or a qualifier, as in `kilo-ohm`, but not after a symbol.
#[inline]
pub(crate) fn split(word: &str) -> impl Iterator<Item = (WordModifier, Case, &str)> {
    possible_modifiers(word).filter_map(move |(modifier, written)| {
        let (case, rest) = spelling::strip(word, written)?;
        Some((
            modifier,
            case,
            if matches!(modifier, WordModifier::Symbol(_)) {
                rest
            } else {
                spelling::skip_gaps(rest)
            },
        ))
    })
}
