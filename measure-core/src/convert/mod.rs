//! Converting as on paper.

mod converter;
pub(crate) mod paper;
mod slice;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

pub use converter::Converter;
pub use slice::Lanes;
