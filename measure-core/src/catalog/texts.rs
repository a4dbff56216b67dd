//! Every row's spellings, in one text.

use super::{FAMILIES, ROW_COUNT, Spellings, each_row};
use crate::unit::Atom;

const OF_ROWS: &[Spellings; ROW_COUNT] = &each_row!(row => row.spellings);

/// Where in [`TEXT`] each row starts, and then where the last one ends.
static STARTS: [u16; ROW_COUNT + 1] = {
    let (mut starts, mut row) = ([0; ROW_COUNT + 1], 0);
    while row < ROW_COUNT {
        starts[row + 1] = starts[row] + OF_ROWS[row].all.len() as u16;
        row += 1;
    }
    starts
};

static BYTES: [u8; STARTS[ROW_COUNT] as usize] = {
    let (mut bytes, mut row) = ([0; _], 0);
    while row < ROW_COUNT {
        let (own, rest) = (OF_ROWS[row].all.as_bytes(), bytes.split_at_mut(STARTS[row] as usize).1);
        rest.split_at_mut(own.len()).0.copy_from_slice(own);
        row += 1;
    }
    bytes
};

static TEXT: &str = match str::from_utf8(&BYTES) {
    Ok(text) => text,
    Err(_) => unreachable!(),
};

/// The rest of each row's [`Spellings`].
static MARKS: [[u8; 3]; ROW_COUNT] =
    each_row!(row => [row.spellings.count, row.spellings.second, row.spellings.alone]);

#[inline]
pub(crate) const fn spellings(atom: Atom) -> Spellings {
    let row = atom.0 as usize;
    let all = TEXT.split_at(STARTS[row + 1] as usize).0.split_at(STARTS[row] as usize).1;
    let [count, second, alone] = MARKS[row];
    Spellings { all, count, second, alone }
}

/// The bytes from a row's first spelling on, which are quicker to reach than its text.
#[inline]
pub(crate) const fn spelling_bytes(atom: Atom) -> &'static [u8] {
    BYTES.split_at(STARTS[atom.0 as usize] as usize).1
}
