//! A hash table of the catalogue's spellings, built at compile time.

use crate::catalog::{ROW_COUNT, SPELLINGS};
use crate::text::read::spelling::{self, Case};
use crate::unit::Atom;

/// One spelling of one row. A free slot has no length.
#[derive(Clone, Copy)]
pub(crate) struct Entry {
    pub atom: Atom,
    start: u8,
    len: u8,
}

impl Entry {
    #[inline]
    fn bytes(self) -> &'static [u8] {
        &SPELLINGS[self.atom.0 as usize].all.as_bytes()[self.start as usize..][..self.len as usize]
    }

    pub fn spelling(self) -> &'static str {
        &SPELLINGS[self.atom.0 as usize].all[self.start as usize..][..self.len as usize]
    }

    pub fn is_symbol(self) -> bool {
        self.start == 0
    }

    #[inline]
    pub fn is_first_sense(self) -> bool {
        (self.start as usize) < SPELLINGS[self.atom.0 as usize].other_senses
    }
}

const SLOT_BITS: u32 = 12;
const SLOTS: usize = 1 << SLOT_BITS;

/// Only ASCII letters count, in either case, so every way to write a spelling has one hash.
#[inline]
const fn mix(hash: u32, byte: u8) -> u32 {
    match byte | 0x20 {
        letter @ b'a'..=b'z' => (hash ^ letter as u32).wrapping_mul(0x9e37_79b1),
        _ => hash,
    }
}

#[inline]
const fn slot_of(hash: u32) -> usize {
    (hash >> (u32::BITS - SLOT_BITS)) as usize
}

static TABLE: [Entry; SLOTS] = {
    let mut table = [Entry { atom: Atom(0), start: 0, len: 0 }; SLOTS];
    let mut row = 0;
    while row < ROW_COUNT {
        let mut rest = SPELLINGS[row].all.as_bytes();
        assert!(rest.len() <= u8::MAX as usize, "a row's spellings are too long");
        let (mut start, mut len, mut hash) = (0, 0, 0);
        while let [byte, tail @ ..] = rest {
            if *byte == b'|' {
                let mut slot = slot_of(hash);
                while table[slot].len != 0 {
                    slot = (slot + 1) % SLOTS;
                }
                table[slot] = Entry { atom: Atom(row as u16), start, len };
                (start, len, hash) = (start + len + 1, 0, 0);
            } else {
                (len, hash) = (len + 1, mix(hash, *byte));
            }
            rest = tail;
        }
        row += 1;
    }
    table
};

#[inline]
fn bucket(hash: u32) -> impl Iterator<Item = Entry> {
    (slot_of(hash)..).map(|slot| TABLE[slot % SLOTS]).take_while(|entry| entry.len != 0)
}

/// The entries that `word` is a way to write.
pub(crate) fn find(word: &str, case: Case) -> impl Iterator<Item = Entry> {
    let letters = word.chars().filter_map(|c| u8::try_from(spelling::canonical(c)).ok());
    bucket(letters.fold(0, mix))
        .filter(move |entry| spelling::matches(word, entry.spelling(), case))
}

/// The row that has `text`, to the byte, as a first sense.
#[inline]
pub(crate) fn verbatim(text: &str) -> Option<Atom> {
    let text = text.as_bytes();
    // Spellings are a few bytes long, so a loop beats a call to `memcmp`.
    let is_text = |entry: &Entry| entry.len as usize == text.len() && entry.bytes().iter().eq(text);
    let mut entries = bucket(text.iter().copied().fold(0, mix));
    entries.find(|entry| is_text(entry) && entry.is_first_sense()).map(|entry| entry.atom)
}
