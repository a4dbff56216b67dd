//! Quantities: a number with its unit.

mod any;
mod compare;
mod define;
mod number;
mod ops;
mod typed;

pub use any::AnyQuantity;
pub use number::Number;
pub(crate) use number::{Exact, Primitive};
pub use ops::{AddsTo, SubtractsFrom};
pub use typed::Quantity;
