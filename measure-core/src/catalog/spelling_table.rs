//! The table of the spellings of each unit (each row) of the catalogue. They are joined into one
//! string, so that a row needs only an offset, and not a pointer.

use super::{FAMILIES, ROW_COUNT, Spellings, each_row};
use crate::unit::Atom;

const BY_ROW: &[Spellings; ROW_COUNT] = &each_row!(row => row.spellings);

/// The offset in [`TEXT`] at which each row starts, followed by the length of the text.
static STARTS: [u16; ROW_COUNT + 1] = {
    let (mut starts, mut row) = ([0; ROW_COUNT + 1], 0);
    while row < ROW_COUNT {
        starts[row + 1] = starts[row] + BY_ROW[row].all.len() as u16;
        row += 1;
    }
    starts
};

static BYTES: [u8; STARTS[ROW_COUNT] as usize] = {
    let (mut bytes, mut row) = ([0; _], 0);
    while row < ROW_COUNT {
        // `split_at` stands in for slicing throughout this file, since slicing is not `const`.
        let (text, rest) = (BY_ROW[row].all.as_bytes(), bytes.split_at_mut(STARTS[row] as usize).1);
        rest.split_at_mut(text.len()).0.copy_from_slice(text);
        row += 1;
    }
    bytes
};

static TEXT: &str = match str::from_utf8(&BYTES) {
    Ok(text) => text,
    Err(_) => unreachable!(),
};

/// The other fields of each row's [`Spellings`]: how many there are, and where its two groups of
/// secondary meanings start.
static COUNTS_AND_OFFSETS: [[u8; 3]; ROW_COUNT] =
    each_row!(row => [row.spellings.count, row.spellings.second, row.spellings.alone]);

/// The spellings of the row whose index is `atom`.
#[inline]
pub(crate) const fn spellings(atom: Atom) -> Spellings {
    let row = atom.0 as usize;
    let all = TEXT.split_at(STARTS[row + 1] as usize).0.split_at(STARTS[row] as usize).1;
    let [count, second, alone] = COUNTS_AND_OFFSETS[row];
    Spellings { all, count, second, alone }
}

/// The bytes from the row's first spelling to the end of the whole table. This is faster than
/// [`spellings`], because it does not check character boundaries.
#[inline]
pub(crate) const fn spelling_bytes(atom: Atom) -> &'static [u8] {
    BYTES.split_at(STARTS[atom.0 as usize] as usize).1
}
