//! The rows of data: the `cells` of one as fields, with the `decimal` mark and a unit in a
//! `suffix`. Only the rows `ahead` tell one of `totals`.

mod ahead;
mod cells;
mod decimal;
mod suffix;
pub(super) mod totals;

pub(super) use ahead::Ahead;
pub(super) use cells::Cells;
