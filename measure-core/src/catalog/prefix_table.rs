//! The table of the prefixes that each unit (each row) of the catalogue accepts, and of those that
//! are in common use with it.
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

const DEDUPLICATED: &DistinctPrefixes = &{
    let by_row = each_row!(row => row.prefixes);
    let (mut table, mut row) =
        (DistinctPrefixes { distinct: [by_row[0]; _], len: 0, indices: [0; _] }, 0);
    while row < ROW_COUNT {
        // Put a copy after the last distinct value, so that the search below always ends.
        table.distinct[table.len] = by_row[row];
        let mut index = 0;
        while !table.distinct[index].is(&by_row[row]) {
            index += 1;
        }
        table.len += (index == table.len) as usize;
        table.indices[row] = index as u8;
        row += 1;
    }
    table
};

static DISTINCT: [RowPrefixes; DEDUPLICATED.len] = *DEDUPLICATED.distinct.first_chunk().unwrap();
static INDICES: [u8; ROW_COUNT] = DEDUPLICATED.indices;

/// The prefixes of the row whose index is `atom`.
#[inline]
pub(super) const fn of(atom: Atom) -> &'static RowPrefixes {
    &DISTINCT[INDICES[atom.0 as usize] as usize]
}
