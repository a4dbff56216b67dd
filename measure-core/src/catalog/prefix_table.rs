//! The table of the prefixes that each row of the catalogue accepts.
//!
//! Most rows have the same [`RowPrefixes`] as some other row, so each distinct value is stored
//! once, and a row has a one-byte index.

use super::row::RowPrefixes;
use super::{FAMILIES, ROW_COUNT, each_row};
use crate::unit::Atom;

/// The result of removing duplicates at compile time. Only the first `len` of `distinct` are used.
struct DistinctPrefixes {
    distinct: [RowPrefixes; u8::MAX as usize],
    len: usize,
    /// For each row, the index of its value in `distinct`.
    indices: [u8; ROW_COUNT],
}

const SHARED: &DistinctPrefixes = &{
    let of_rows = each_row!(row => row.prefixes);
    let (mut shared, mut row) =
        (DistinctPrefixes { distinct: [of_rows[0]; _], len: 0, indices: [0; _] }, 0);
    while row < ROW_COUNT {
        // Put a copy after the last distinct value, so that the search below always ends.
        shared.distinct[shared.len] = of_rows[row];
        let mut index = 0;
        while !shared.distinct[index].is(&of_rows[row]) {
            index += 1;
        }
        shared.len += (index == shared.len) as usize;
        shared.indices[row] = index as u8;
        row += 1;
    }
    shared
};

static DISTINCT: [RowPrefixes; SHARED.len] = *SHARED.distinct.first_chunk().unwrap();
static INDICES: [u8; ROW_COUNT] = SHARED.indices;

/// The prefixes of the row `atom`.
#[inline]
pub(super) const fn of(atom: Atom) -> &'static RowPrefixes {
    &DISTINCT[INDICES[atom.0 as usize] as usize]
}
