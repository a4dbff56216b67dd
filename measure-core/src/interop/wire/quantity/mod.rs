//! Reads and writes one quantity, in each of its forms.

mod duration;
mod number;
mod reading;
#[cfg(feature = "alloc")]
mod sense;
mod values;
pub(super) mod writing;

pub use reading::NONE_TEXTS;
pub(super) use reading::QuantityVisitor;
