//! The one index of the catalogue: a hash table, keyed without case and built at compile time.
//!
//! It holds each spelling of each unit and ambiguity. It also holds the factors of each row that is
//! made of others, so that such a row is found however it was spelled, and the letters of the
//! everyday ones.

use super::lead::{LEADS, Lead};
use crate::catalog::ambiguities::{AMBIGUITIES, Ambiguity};
use crate::catalog::{self, ROW_COUNT, Role, Spellings};
use crate::text::read::spelling::{self, Case};
use crate::unit::{Atom, PackedUnit, Prefix};

/// What a spelling belongs to.
#[derive(Clone, Copy)]
pub(super) enum SpellingOf {
    Row(Atom),
    Ambiguity(&'static Ambiguity),
}

/// One spelling, or with no length the factors or the letters of a row.
#[derive(Clone, Copy)]
pub(super) struct IndexEntry {
    /// The rows are numbered first, and then the ambiguities.
    owner: u16,
    /// The next entry of the same bucket. The entry at 0 ends them all.
    next: u16,
    start: u8,
    len: u8,
    pub role: Role,
    /// Whether this is a unit's singular or plural, or has four letters or more.
    pub is_name: bool,
}

/// Tells an entry for a row's letters from one for its factors. Neither has a role of its own.
const BY_LETTERS: Role = Role::Second;

const OWNERS: usize = ROW_COUNT + AMBIGUITIES.len();

#[inline]
const fn spellings_of(owner: usize) -> Spellings {
    if owner < ROW_COUNT {
        catalog::spellings(Atom(owner as u16))
    } else {
        AMBIGUITIES[owner - ROW_COUNT].spellings
    }
}

impl IndexEntry {
    #[inline]
    pub fn owner(self) -> SpellingOf {
        match usize::from(self.owner).checked_sub(ROW_COUNT) {
            Some(index) => SpellingOf::Ambiguity(&AMBIGUITIES[index]),
            None => SpellingOf::Row(Atom(self.owner)),
        }
    }

    #[inline]
    pub fn spelling(self) -> &'static str {
        &spellings_of(self.owner.into()).all[self.start.into()..][..self.len.into()]
    }

    #[inline]
    fn bytes(self) -> &'static [u8] {
        let all = match self.owner() {
            SpellingOf::Row(atom) => catalog::spelling_bytes(atom),
            SpellingOf::Ambiguity(ambiguity) => ambiguity.spellings.all.as_bytes(),
        };
        &all[self.start.into()..][..self.len.into()]
    }

    /// `None` unless `word` is a way to write this. A UCUM code keeps its case, since `[g]` is
    /// standard gravity and `[G]` the constant of gravitation.
    #[inline]
    pub fn compare(self, word: &str) -> Option<Case> {
        let loosely = || spelling::compare(word, self.spelling()).filter(|_| self.len > 0);
        spelling::compare_bytes(word.as_bytes(), self.bytes())
            .filter(|_| self.len > 0)
            .or_else(loosely)
            .filter(|case| *case == Case::Same || !word.ends_with(']'))
    }

    pub fn is_symbol(self) -> bool {
        self.start == 0
    }

    /// Whether this is the ASCII form of the unit's symbol, as `ohm` is, or as short as `l`.
    pub fn stands_for_symbol(self) -> bool {
        let first_senses = || spellings_of(self.owner.into()).with_role(Role::First);
        self.len <= 2 || catalog::ascii_symbol(first_senses()) == Some(self.spelling())
    }
}

/// The hash of a spelling: the sum of its bytes' weights, so that every way to write it has the
/// same.
#[derive(Clone, Copy)]
struct SpellingHash(u32);

/// A gap weighs nothing, and a letter the same in either case.
static WEIGHTS: [u32; 256] = {
    let (mut weights, mut byte, mut random) = ([0; 256], 0, 1_u32);
    while byte < weights.len() {
        random = random.wrapping_mul(0x2c92_77b5).wrapping_add(0xac56_4b05);
        weights[byte] = match byte as u8 {
            small @ b'a'..=b'z' => weights[small.to_ascii_uppercase() as usize],
            gap if is_gap(gap) => 0,
            _ => random,
        };
        byte += 1;
    }
    weights
};

const fn is_gap(byte: u8) -> bool {
    byte.is_ascii() && spelling::is_gap(byte as char)
}

impl SpellingHash {
    const EMPTY: Self = Self(0);
    /// Where the key of a row's letters starts, to keep it apart from those of spellings.
    const SYMBOLS: Self = Self(1);

    #[inline]
    const fn and(self, byte: u8) -> Self {
        Self(self.0.wrapping_add(WEIGHTS[byte as usize]))
    }

    #[inline]
    fn of(word: &str) -> Self {
        let (key, bits) =
            word.bytes().fold((Self::EMPTY, 0), |(key, bits), b| (key.and(b), bits | b));
        if bits.is_ascii() { key } else { Self::of_look_alikes(word) }
    }

    /// Adds the letters of `text`, up to any `|`. An `f` and a `u` do not count, so that `lb` has the
    /// key of `lbf`, and `u` that of `µ`.
    #[inline]
    const fn and_letters(mut self, mut text: &[u8]) -> Self {
        while let [byte, rest @ ..] = text
            && *byte != b'|'
        {
            if byte.is_ascii_alphabetic() && !matches!(*byte | 0x20, b'f' | b'u') {
                self = self.and(*byte);
            }
            text = rest;
        }
        self
    }

    /// The key of the letters in the symbols of a row's factors.
    const fn of_symbols(row: Atom) -> Self {
        let (mut key, mut place) = (Self::SYMBOLS, 0);
        while let Some(factor) = catalog::packed(row).factor(place) {
            key = key.and_letters(factor.prefix.symbol().as_bytes());
            (key, place) =
                (key.and_letters(catalog::spellings(factor.atom).all.as_bytes()), place + 1);
        }
        key
    }

    fn of_look_alikes(word: &str) -> Self {
        let and =
            |key, c| spelling::canonical(c).encode_utf8(&mut [0; 4]).bytes().fold(key, Self::and);
        word.chars().fold(Self::EMPTY, and)
    }
}

/// How many bytes before a gap tell it from others. A word may have fewer.
const JOINT_BYTES: usize = 3;

/// Stands for the next byte after a lead, which any word may follow: `kilo-ohm`, `imp gal`.
const ANY_WORD: u8 = 0;

/// The bit in [`SpellingIndex::joints`] for a gap between these bytes and the byte `next`.
#[inline]
const fn joint(before: SpellingHash, next: u8) -> usize {
    place(before.0 ^ WEIGHTS[next as usize].rotate_left(16), JOINT_BITS)
}

/// A hash as one of `places`, which is a power of two.
#[inline]
const fn place(hash: u32, places: usize) -> usize {
    (hash.wrapping_mul(0x9e37_79b1) >> (u32::BITS - places.ilog2())) as usize
}

/// Without `std`, bytes count for more than the time that a fuller table takes.
const BUCKETS: usize = if cfg!(feature = "std") { 4096 } else { 1024 };
const JOINT_BITS: usize = 32_768;

const ENTRIES: usize = {
    let (mut count, mut owner) = (1, 0);
    while owner < OWNERS {
        count += spellings_of(owner).count as usize + is_made_of_others(owner) as usize;
        count += is_of_everyday_symbols(owner) as usize;
        owner += 1;
    }
    count
};

const fn is_made_of_others(owner: usize) -> bool {
    owner < ROW_COUNT && !catalog::style(Atom(owner as u16)).is_named()
}

const fn is_of_everyday_symbols(owner: usize) -> bool {
    owner < ROW_COUNT && catalog::is_of_everyday_symbols(Atom(owner as u16))
}

struct SpellingIndex {
    /// The first entry of each bucket.
    buckets: [u16; BUCKETS],
    entries: [IndexEntry; ENTRIES],
    /// A bit for each gap of each spelling, by the end of the word before it and the start of the
    /// next.
    joints: [u8; JOINT_BITS / 8],
    len: u16,
}

static INDEX: SpellingIndex = {
    let blank =
        IndexEntry { owner: 0, next: 0, start: 0, len: 0, role: Role::First, is_name: false };
    let mut index = SpellingIndex { buckets: [0; _], entries: [blank; _], joints: [0; _], len: 1 };
    // From the last, so that the commoner units come first in their buckets.
    let mut owner = OWNERS;
    while owner > 0 {
        owner -= 1;
        let entry = IndexEntry { owner: owner as u16, ..blank };
        index.add_spellings(entry);
        if is_made_of_others(owner) {
            index.add(catalog::packed(Atom(entry.owner)).fingerprint(), entry);
        }
        if is_of_everyday_symbols(owner) {
            index.add(
                SpellingHash::of_symbols(Atom(entry.owner)).0,
                IndexEntry { role: BY_LETTERS, ..entry },
            );
        }
    }
    let mut leads = LEADS.as_slice();
    while let [(lead, written), rest @ ..] = leads {
        if !matches!(lead, Lead::Symbol(_)) && !matches!(written.as_bytes(), [b'U', ..]) {
            index.add_joint(written.as_bytes(), ANY_WORD);
        }
        leads = rest;
    }
    index
};

impl SpellingIndex {
    const fn add(&mut self, hash: u32, entry: IndexEntry) {
        let first = &mut self.buckets[place(hash, BUCKETS)];
        self.entries[self.len as usize] = IndexEntry { next: *first, ..entry };
        (*first, self.len) = (self.len, self.len + 1);
    }

    const fn add_spellings(&mut self, mut entry: IndexEntry) {
        let owner = entry.owner as usize;
        let (spellings, is_named) =
            (spellings_of(owner), owner < ROW_COUNT && !is_made_of_others(owner));
        let mut rest = spellings.all.as_bytes();
        assert!(rest.len() <= u8::MAX as usize, "a row's spellings are too long");
        let (mut key, mut letters, mut position) = (SpellingHash::EMPTY, 0, 0);
        while let [byte, tail @ ..] = rest {
            if *byte == b'|' {
                entry.role = spellings.role(entry.start);
                entry.is_name = letters >= 4 || is_named && matches!(position, 1 | 2);
                self.add(key.0, entry);
                (entry.start, entry.len) = (entry.start + entry.len + 1, 0);
                (key, letters, position) = (SpellingHash::EMPTY, 0, position + 1);
            } else {
                match *byte {
                    b'a'..=b'z' | b'A'..=b'Z' => letters += 1,
                    _ if is_gap(*byte) => {
                        let at = (entry.start + entry.len) as usize;
                        self.add_joint(spellings.all.as_bytes().split_at(at).0, tail[0]);
                    }
                    _ => {}
                }
                (key, entry.len) = (key.and(*byte), entry.len + 1);
            }
            rest = tail;
        }
    }

    const fn add_joint(&mut self, mut before: &[u8], next: u8) {
        let (mut key, mut len) = (SpellingHash::EMPTY, 0);
        while let [earlier @ .., byte] = before
            && len < JOINT_BYTES
            && *byte != b'|'
            && !is_gap(*byte)
        {
            (key, len, before) = (key.and(*byte), len + 1, earlier);
        }
        let bit = joint(key, next);
        self.joints[bit / 8] |= 1 << (bit % 8);
    }
}

#[inline]
fn bucket(hash: u32) -> impl Iterator<Item = IndexEntry> {
    let mut next = INDEX.buckets[place(hash, BUCKETS)];
    core::iter::from_fn(move || {
        let entry = *INDEX.entries.get(usize::from(next)).filter(|_| next != 0)?;
        next = entry.next;
        Some(entry)
    })
}

/// The entries that `word` may be a way to write. [`IndexEntry::compare`] tells which it is.
#[inline]
pub(super) fn near(word: &str) -> impl Iterator<Item = IndexEntry> {
    bucket(SpellingHash::of(word).0)
}

/// The rows that have `text` as a spelling, to the byte.
#[inline]
pub(crate) fn spelled(text: &str) -> impl Iterator<Item = (Atom, Role)> {
    // Spellings are a few bytes long, so a loop beats a call to `memcmp`.
    let is_text = move |entry: &IndexEntry| {
        usize::from(entry.len) == text.len()
            && usize::from(entry.owner) < ROW_COUNT
            && !text.is_empty()
            && entry.bytes().iter().zip(text.as_bytes()).all(|(a, b)| a == b)
    };
    let key = text.bytes().fold(SpellingHash::EMPTY, SpellingHash::and);
    bucket(key.0).filter(is_text).map(|entry| (Atom(entry.owner), entry.role))
}

/// The row that has `text`, to the byte, as a first sense.
#[inline]
pub(super) fn verbatim(text: &str) -> Option<Atom> {
    spelled(text).find(|(_, role)| *role == Role::First).map(|(atom, _)| atom)
}

/// Whether some spelling may have a gap between the end of `words` and the start of `next`. It is
/// seldom true if none has.
#[inline]
pub(super) fn may_join(words: &str, next: &str) -> bool {
    let has = |key, next| INDEX.joints[joint(key, next) / 8] >> (joint(key, next) % 8) & 1 == 1;
    let (mut key, next) = (SpellingHash::EMPTY, next.bytes().next().unwrap_or(ANY_WORD));
    for byte in words.bytes().rev().take(JOINT_BYTES) {
        key = key.and(byte);
        // A look-alike has other bytes.
        if !(byte | next).is_ascii() || has(key, next) {
            return true;
        }
    }
    has(key, ANY_WORD)
}

/// The row made of others that is written just as `unit` is, whatever the size of that.
#[inline]
pub(crate) fn row_written_as(unit: &PackedUnit) -> Option<Atom> {
    let rows = bucket(unit.fingerprint()).filter(|entry| entry.len == 0);
    rows.map(|entry| Atom(entry.owner)).find(|&atom| catalog::packed(atom).is_written_as(unit))
}

/// The everyday rows whose symbols may have just the letters of `text`, in any case.
#[inline]
pub(crate) fn rows_with_letters(text: &str) -> impl Iterator<Item = Atom> {
    let rows =
        bucket(SpellingHash::SYMBOLS.and_letters(text.as_bytes()).0).filter(|entry| entry.len == 0);
    rows.filter(|entry| entry.role == BY_LETTERS).map(|entry| Atom(entry.owner))
}

/// Whether `unit` is an everyday one with a row of its own, as `mm` and `kg/m³` are.
pub(crate) fn is_everyday_row(unit: &PackedUnit) -> bool {
    let named = unit.factor(0).filter(|factor| unit.is_lone() && factor.prefix == Prefix::None);
    let row = named.map(|factor| factor.atom).or_else(|| row_written_as(unit));
    row.is_some_and(|atom| atom.is_custom() || catalog::is_everyday(Prefix::None, atom))
}
