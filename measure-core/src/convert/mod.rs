//! Converting as on paper.

mod converter;
mod decibels;
pub(crate) mod paper;
mod slice;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

pub use converter::Converter;
pub(crate) use decibels::Decibels;
pub use slice::Lanes;
