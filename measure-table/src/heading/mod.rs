//! What the rows above the data say: which column fills each field, and in what unit.
//!
//! `search` finds the `header`, or `headless` that there is none. A `label` is one cell of it, read
//! as one of the `names`. `under` tells the rows below it from data, and the `plan` has the
//! outcome. `repeated` knows a header that comes again.

mod header;
mod headless;
mod label;
mod names;
mod plan;
pub(super) mod repeated;
mod search;
mod under;

pub(super) use names::{Fields, names_of, stated_unit};
pub(super) use plan::{Below, Column, Plan, no_unit};
pub(super) use search::find_header;
