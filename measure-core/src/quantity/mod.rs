//! Quantities, each a number with its unit, and the operations that keep their kind.
//!
//! Products and other operations that change the kind are in [`algebra`](crate::algebra).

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
