//! Converting as on paper.

mod converter;
mod decibels;
pub(crate) mod paper;
mod slice;

pub use converter::Converter;
pub(crate) use decibels::Decibels;
pub use slice::Lanes;
