//! Converting as on paper.

mod converter;
pub(crate) mod paper;
mod slice;

pub use converter::Converter;
