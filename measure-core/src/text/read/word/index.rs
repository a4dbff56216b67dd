//! A hash table of the catalogue's spellings, built at compile time.
//!
//! The table holds three sorts of entry:
//!
//! - Every spelling of every row (a unit of the catalogue, whose index is an [`Atom`]) and of every
//!   ambiguous word such as `ton`. The hash ignores case and separators, so `FL. OZ` finds `fl oz`.
//! - Every row that is made of other units, keyed by its factors, so that the row for `km/h` is
//!   found from `kilometers per hour` too. See [`row_written_as`].
//! - Every such row that is commonly typed ("everyday"), keyed by the letters of its symbols, so
//!   that `KG/M3` finds `kg/m³`. See [`rows_with_letters`].
//!
//! Next to the table is a filter that tells whether two words may be part of one name. See
//! [`may_join`].

use super::modifier::{MODIFIERS, WordModifier};
use crate::catalog::ambiguities::{AMBIGUITIES, Ambiguity};
use crate::catalog::{self, ROW_COUNT, Role, Spellings};
use crate::text::read::spelling::{self, Case};
use crate::unit::{Atom, PackedUnit, Prefix};

/// What a spelling names: a unit of the catalogue, or a word that is refused as ambiguous.
#[derive(Clone, Copy)]
pub(super) enum SpellingOf {
    Row(Atom),
    Ambiguity(&'static Ambiguity),
}

/// An entry of the hash table. It is a spelling, unless `len` is 0, in which case it is a row keyed
/// by its factors or its letters.
#[derive(Clone, Copy)]
pub(super) struct IndexEntry {
    /// The index of a row, or [`ROW_COUNT`] plus the index of an ambiguity.
    source: u16,
    /// The index of the next entry in the same bucket, or 0 at the end of the bucket.
    next: u16,
    /// The byte offset of this spelling in [`Spellings::all`].
    start: u8,
    /// The length of this spelling in bytes.
    len: u8,
    /// Whether the row is the spelling's default meaning or a secondary one. See also
    /// [`BY_LETTERS`].
    pub role: Role,
    /// Whether the spelling is a name rather than a symbol: it is the unit's singular or plural, or
    /// has at least four letters.
    pub is_name: bool,
}

/// The `role` that marks an entry as keyed by a row's letters rather than its factors. Neither sort
/// of entry has another use for that field.
const BY_LETTERS: Role = Role::Second;

/// The number of rows and ambiguities together.
const SOURCES: usize = ROW_COUNT + AMBIGUITIES.len();

#[inline]
const fn spellings_of(source: usize) -> Spellings {
    if source < ROW_COUNT {
        catalog::spellings(Atom(source as u16))
    } else {
        AMBIGUITIES[source - ROW_COUNT].spellings
    }
}

impl IndexEntry {
    #[inline]
    pub fn source(self) -> SpellingOf {
        match usize::from(self.source).checked_sub(ROW_COUNT) {
            Some(index) => SpellingOf::Ambiguity(&AMBIGUITIES[index]),
            None => SpellingOf::Row(Atom(self.source)),
        }
    }

    #[inline]
    pub fn spelling(self) -> &'static str {
        &spellings_of(self.source.into()).all[self.start.into()..][..self.len.into()]
    }

    #[inline]
    fn bytes(self) -> &'static [u8] {
        let all = match self.source() {
            SpellingOf::Row(atom) => catalog::spelling_bytes(atom),
            SpellingOf::Ambiguity(ambiguity) => ambiguity.spellings.all.as_bytes(),
        };
        &all[self.start.into()..][..self.len.into()]
    }

    /// Compares `word` with this spelling, and returns `None` if they do not match.
    ///
    /// A code in brackets, from the Unified Code for Units of Measure, must match in case too,
    /// since `[g]` is standard gravity and `[G]` is the gravitational constant.
    #[inline]
    pub fn compare(self, word: &str) -> Option<Case> {
        let tolerantly = || spelling::compare(word, self.spelling()).filter(|_| self.len > 0);
        spelling::compare_bytes(word.as_bytes(), self.bytes())
            .filter(|_| self.len > 0)
            .or_else(tolerantly)
            .filter(|case| *case == Case::Same || !word.ends_with(']'))
    }

    /// Whether this is the first spelling of its row, which for a named unit is the symbol.
    pub fn is_symbol(self) -> bool {
        self.start == 0
    }

    /// Whether this spelling is used like a symbol: it is the ASCII form of the symbol, such as
    /// `ohm`, or has at most two bytes, such as `l`.
    pub fn stands_for_symbol(self) -> bool {
        let primary_spellings = || spellings_of(self.source.into()).with_role(Role::First);
        self.len <= 2 || catalog::ascii_symbol(primary_spellings()) == Some(self.spelling())
    }
}

/// The hash of a spelling, which is the sum of the [`WEIGHTS`] of its bytes. It does not change
/// with letter case or separators.
#[derive(Clone, Copy)]
struct SpellingHash(u32);

/// A pseudo-random weight for each byte. Separators weigh 0, and both cases of a letter weigh the
/// same.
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
    /// The initial value for the hash of a row's letters, which keeps it distinct from the hash of
    /// a spelling with the same letters.
    const SYMBOLS: Self = Self(1);

    /// Adds one byte to the hash.
    #[inline]
    const fn and(self, byte: u8) -> Self {
        Self(self.0.wrapping_add(WEIGHTS[byte as usize]))
    }

    #[inline]
    fn of(word: &str) -> Self {
        let (hash, bits) =
            word.bytes().fold((Self::EMPTY, 0), |(hash, bits), b| (hash.and(b), bits | b));
        if bits.is_ascii() { hash } else { Self::of_look_alikes(word) }
    }

    /// Adds the ASCII letters of `text`, up to the first `|`, which ends the first spelling in a
    /// row's list. The letters `f` and `u` are skipped, so that `lb` hashes like `lbf`, and `u`
    /// like `µ`.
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

    /// Hashes the letters in the symbols of a row's factors.
    const fn of_symbols(row: Atom) -> Self {
        let (mut hash, mut position) = (Self::SYMBOLS, 0);
        while let Some(factor) = catalog::packed(row).factor(position) {
            hash = hash.and_letters(factor.prefix.symbol().as_bytes());
            (hash, position) =
                (hash.and_letters(catalog::spellings(factor.atom).all.as_bytes()), position + 1);
        }
        hash
    }

    /// Hashes a non-ASCII word, with each character in its canonical form.
    fn of_look_alikes(word: &str) -> Self {
        let and =
            |hash, c| spelling::canonical(c).encode_utf8(&mut [0; 4]).bytes().fold(hash, Self::and);
        word.chars().fold(Self::EMPTY, and)
    }
}

/// How many bytes before a gap (a separator within a name) the gap filter hashes, at most.
const BYTES_BEFORE_GAP: usize = 3;

/// The placeholder for the byte after a gap that any word may follow, as in `kilo-ohm` and
/// `imp gal`.
const ANY_WORD: u8 = 0;

/// The index of the bit in [`SpellingIndex::gap_filter`] for a gap that comes after the bytes
/// hashed in `before` and is followed by the byte `next`.
#[inline]
const fn gap_bit(before: SpellingHash, next: u8) -> usize {
    hash_to_index(before.0 ^ WEIGHTS[next as usize].rotate_left(16), GAP_FILTER_BITS)
}

/// Reduces a hash to an index below `size`, which must be a power of two. This is Fibonacci
/// hashing: the multiplier is about 2³² divided by the golden ratio.
#[inline]
const fn hash_to_index(hash: u32, size: usize) -> usize {
    (hash.wrapping_mul(0x9e37_79b1) >> (u32::BITS - size.ilog2())) as usize
}

/// The number of buckets. Without `std`, saving flash matters more than the speed of a lookup.
const BUCKETS: usize = if cfg!(feature = "std") { 4096 } else { 1024 };
const GAP_FILTER_BITS: usize = 32_768;

/// The number of entries, including the unused one at index 0.
const ENTRIES: usize = {
    let (mut count, mut source) = (1, 0);
    while source < SOURCES {
        count += spellings_of(source).count as usize + is_made_of_others(source) as usize;
        count += is_of_everyday_symbols(source) as usize;
        source += 1;
    }
    count
};

/// Whether `source` is a row with no name of its own, such as `km` or `m/s`.
const fn is_made_of_others(source: usize) -> bool {
    source < ROW_COUNT && !catalog::style(Atom(source as u16)).is_named()
}

const fn is_of_everyday_symbols(source: usize) -> bool {
    source < ROW_COUNT && catalog::is_of_everyday_symbols(Atom(source as u16))
}

/// The hash table, whose buckets are linked lists through `entries`.
struct SpellingIndex {
    /// The index of the first entry of each bucket.
    buckets: [u16; BUCKETS],
    entries: [IndexEntry; ENTRIES],
    /// A Bloom filter of the gaps in multi-word spellings. Each gap sets one bit, chosen by the end
    /// of the word before it and the first byte of the word after it.
    gap_filter: [u8; GAP_FILTER_BITS / 8],
    /// The number of entries filled so far.
    len: u16,
}

static INDEX: SpellingIndex = {
    let blank =
        IndexEntry { source: 0, next: 0, start: 0, len: 0, role: Role::First, is_name: false };
    let mut index =
        SpellingIndex { buckets: [0; _], entries: [blank; _], gap_filter: [0; _], len: 1 };
    // Insert in reverse, so that the more common units end up first in their buckets.
    let mut source = SOURCES;
    while source > 0 {
        source -= 1;
        let entry = IndexEntry { source: source as u16, ..blank };
        index.add_spellings(entry);
        if is_made_of_others(source) {
            index.add(catalog::packed(Atom(entry.source)).fingerprint(), entry);
        }
        if is_of_everyday_symbols(source) {
            index.add(
                SpellingHash::of_symbols(Atom(entry.source)).0,
                IndexEntry { role: BY_LETTERS, ..entry },
            );
        }
    }
    // Any word may follow `kilo` or `imp`. `U S` and `U K` are left out, and `may_continue` in
    // `name.rs` tests for them instead.
    let mut modifiers = MODIFIERS.as_slice();
    while let [(modifier, written), rest @ ..] = modifiers {
        if !matches!(modifier, WordModifier::Symbol(_)) && !matches!(written.as_bytes(), [b'U', ..])
        {
            index.add_gap(written.as_bytes(), ANY_WORD);
        }
        modifiers = rest;
    }
    index
};

impl SpellingIndex {
    const fn add(&mut self, hash: u32, entry: IndexEntry) {
        let first = &mut self.buckets[hash_to_index(hash, BUCKETS)];
        self.entries[self.len as usize] = IndexEntry { next: *first, ..entry };
        (*first, self.len) = (self.len, self.len + 1);
    }

    /// Adds an entry for each spelling of `entry.source`, and records the gaps in those spellings.
    const fn add_spellings(&mut self, mut entry: IndexEntry) {
        let source = entry.source as usize;
        let (spellings, is_named) =
            (spellings_of(source), source < ROW_COUNT && !is_made_of_others(source));
        let mut rest = spellings.all.as_bytes();
        assert!(rest.len() <= u8::MAX as usize, "a row's spellings are too long");
        let (mut hash, mut letters, mut position) = (SpellingHash::EMPTY, 0, 0);
        while let [byte, tail @ ..] = rest {
            if *byte == b'|' {
                entry.role = spellings.role(entry.start);
                // A named unit lists its symbol, its singular and its plural, in that order.
                entry.is_name = letters >= 4 || is_named && matches!(position, 1 | 2);
                self.add(hash.0, entry);
                (entry.start, entry.len) = (entry.start + entry.len + 1, 0);
                (hash, letters, position) = (SpellingHash::EMPTY, 0, position + 1);
            } else {
                match *byte {
                    b'a'..=b'z' | b'A'..=b'Z' => letters += 1,
                    _ if is_gap(*byte) => {
                        let at = (entry.start + entry.len) as usize;
                        self.add_gap(spellings.all.as_bytes().split_at(at).0, tail[0]);
                    }
                    _ => {}
                }
                (hash, entry.len) = (hash.and(*byte), entry.len + 1);
            }
            rest = tail;
        }
    }

    /// Records a gap between the end of `before` and the byte `next`.
    const fn add_gap(&mut self, mut before: &[u8], next: u8) {
        let (mut hash, mut len) = (SpellingHash::EMPTY, 0);
        while let [earlier @ .., byte] = before
            && len < BYTES_BEFORE_GAP
            && *byte != b'|'
            && !is_gap(*byte)
        {
            (hash, len, before) = (hash.and(*byte), len + 1, earlier);
        }
        let bit = gap_bit(hash, next);
        self.gap_filter[bit / 8] |= 1 << (bit % 8);
    }
}

/// Iterates over the entries in the bucket of `hash`.
#[inline]
fn bucket(hash: u32) -> impl Iterator<Item = IndexEntry> {
    let mut next = INDEX.buckets[hash_to_index(hash, BUCKETS)];
    core::iter::from_fn(move || {
        let entry = *INDEX.entries.get(usize::from(next)).filter(|_| next != 0)?;
        next = entry.next;
        Some(entry)
    })
}

/// Iterates over the entries that might match `word`. Check each with [`IndexEntry::compare`].
#[inline]
pub(super) fn possible_entries(word: &str) -> impl Iterator<Item = IndexEntry> {
    bucket(SpellingHash::of(word).0)
}

/// Iterates over the rows that have exactly `text` as a spelling, with the role of that spelling.
#[inline]
pub(crate) fn spelled(text: &str) -> impl Iterator<Item = (Atom, Role)> {
    // Spellings are a few bytes long, so a loop beats a call to `memcmp`.
    let is_text = move |entry: &IndexEntry| {
        usize::from(entry.len) == text.len()
            && usize::from(entry.source) < ROW_COUNT
            && !text.is_empty()
            && entry.bytes().iter().zip(text.as_bytes()).all(|(a, b)| a == b)
    };
    let hash = text.bytes().fold(SpellingHash::EMPTY, SpellingHash::and);
    bucket(hash.0).filter(is_text).map(|entry| (Atom(entry.source), entry.role))
}

/// Finds the row that is the default meaning of exactly `text`.
#[inline]
pub(super) fn verbatim(text: &str) -> Option<Atom> {
    spelled(text).find(|(_, role)| *role == Role::First).map(|(atom, _)| atom)
}

/// Whether some spelling may have a gap between the end of `words` and the start of `next`, as
/// `fl oz` has. False positives are possible but rare.
#[inline]
pub(super) fn may_join(words: &str, next: &str) -> bool {
    let has = |hash, next| {
        INDEX.gap_filter[gap_bit(hash, next) / 8] >> (gap_bit(hash, next) % 8) & 1 == 1
    };
    let (mut hash, next) = (SpellingHash::EMPTY, next.bytes().next().unwrap_or(ANY_WORD));
    for byte in words.bytes().rev().take(BYTES_BEFORE_GAP) {
        hash = hash.and(byte);
        // A non-ASCII character may be a look-alike, whose bytes the filter does not have.
        if !(byte | next).is_ascii() || has(hash, next) {
            return true;
        }
    }
    has(hash, ANY_WORD)
}

/// Finds the compound or prefixed row that has the same factors as `unit`. The size that `unit`
/// stores is ignored.
#[inline]
pub(crate) fn row_written_as(unit: &PackedUnit) -> Option<Atom> {
    let rows = bucket(unit.fingerprint()).filter(|entry| entry.len == 0);
    rows.map(|entry| Atom(entry.source)).find(|&atom| catalog::packed(atom).is_written_as(unit))
}

/// Iterates over the everyday rows whose symbols might have the same letters as `text`, ignoring
/// case. The caller must check each.
#[inline]
pub(crate) fn rows_with_letters(text: &str) -> impl Iterator<Item = Atom> {
    let rows =
        bucket(SpellingHash::SYMBOLS.and_letters(text.as_bytes()).0).filter(|entry| entry.len == 0);
    rows.filter(|entry| entry.role == BY_LETTERS).map(|entry| Atom(entry.source))
}

/// Whether `unit` is a custom unit, or a row that the catalogue marks as everyday, such as `mm` or
/// `kg/m³`.
pub(crate) fn is_everyday_row(unit: &PackedUnit) -> bool {
    let named =
        unit.factor(0).filter(|factor| unit.is_single_unit() && factor.prefix == Prefix::None);
    let row = named.map(|factor| factor.atom).or_else(|| row_written_as(unit));
    row.is_some_and(|atom| atom.is_custom() || catalog::is_everyday(Prefix::None, atom))
}
