//! One word of a unit: where it ends, and what it may mean.

mod index;
mod lead;
mod lookup;
mod meaning;
mod name;
mod senses;
mod size;

pub(crate) use index::{is_everyday_row, row_written_as};
pub(super) use index::{rows_with_letters, spelled};
pub(super) use lead::{Lead, split as leads};
pub(super) use lookup::{has_rival, is_listed_in_another_case, symbols_in_any_case};
pub(super) use meaning::{CatalogUnit, Meaning};
pub(super) use name::{is_known, split_name};
pub(super) use senses::{Rank, Sense, Senses, first_sense, verbatim_with_prefix};
