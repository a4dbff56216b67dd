//! Looks up one word of a unit in the catalogue.
//!
//! Given the text `fl oz/min`:
//!
//! 1. [`split_name`] finds that the first word is `fl oz`, since a name may contain spaces.
//! 2. [`lookup`] finds each unit that the word matches. It searches the [`index`] for the whole
//!    word, and for what is left after each [`modifier`] such as `k` or `UK`. If the parser has the
//!    `sizes` option, [`byte_size`] handles words such as `KB` first.
//! 3. [`WordCandidates`] collects the matches as [`Meaning`]s, each with a [`Rank`].
//!
//! This module only lists the candidates. [`unit`](mod@super::unit) chooses among them, because the
//! choice depends on the other words and on the expected kind.

mod byte_size;
mod candidates;
mod index;
mod lookup;
mod meaning;
mod modifier;
mod name;

pub(super) use candidates::{
    Rank, WordCandidate, WordCandidates, primary_candidate, verbatim_with_prefix,
};
pub(crate) use index::{is_everyday_row, row_written_as};
pub(super) use index::{rows_with_letters, spelled};
pub(super) use lookup::{has_other_meaning, is_listed_in_another_case, symbols_in_any_case};
pub(super) use meaning::{CatalogUnit, Meaning};
pub(super) use modifier::{WordModifier, split as modifiers};
pub(super) use name::{is_known, split_name};
