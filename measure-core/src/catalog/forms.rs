//! Every row's [`Forms`]. Most rows share theirs, so each set is kept once.

use super::row::Forms;
use super::{FAMILIES, ROW_COUNT, each_row};
use crate::unit::Atom;

struct DistinctForms {
    distinct: [Forms; u8::MAX as usize],
    len: usize,
    /// Which of them each row has.
    places: [u8; ROW_COUNT],
}

const SHARED: &DistinctForms = &{
    let of_rows = each_row!(row => row.forms);
    let (mut shared, mut row) =
        (DistinctForms { distinct: [of_rows[0]; _], len: 0, places: [0; _] }, 0);
    while row < ROW_COUNT {
        // The search ends at this copy, if not before.
        shared.distinct[shared.len] = of_rows[row];
        let mut place = 0;
        while !shared.distinct[place].is(&of_rows[row]) {
            place += 1;
        }
        shared.len += (place == shared.len) as usize;
        shared.places[row] = place as u8;
        row += 1;
    }
    shared
};

static DISTINCT: [Forms; SHARED.len] = *SHARED.distinct.first_chunk().unwrap();
static PLACES: [u8; ROW_COUNT] = SHARED.places;

#[inline]
pub(super) const fn of(atom: Atom) -> &'static Forms {
    &DISTINCT[PLACES[atom.0 as usize] as usize]
}
