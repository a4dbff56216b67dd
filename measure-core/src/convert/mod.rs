//! Converts numbers from one unit to another.
//!
//! [`Converter`] computes a factor and an offset, and [`rounding`] removes the floating-point error
//! from the result, so that 0.7 ft is 8.4 in and not 8.399999999999999 in.

mod converter;
mod decibels;
pub(crate) mod rounding;
mod slice;

pub use converter::Converter;
pub(crate) use decibels::Decibels;
pub use slice::SliceKernel;
