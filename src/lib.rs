//! Measure.
#![no_std]
pub use measure_core::*;
/// p
pub mod prelude {
    pub use measure_core::*;
}
