//! Serializes and deserializes one quantity, as text (`"9.25 in"`), as a pair (`(9.25, "in")`) or
//! as a plain number.

mod duration;
#[cfg(feature = "alloc")]
mod interpretation;
mod number;
mod reading;
mod values;
pub(super) mod writing;

pub use reading::NONE_TEXTS;
pub(super) use reading::QuantityVisitor;
