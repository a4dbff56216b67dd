//! Conversion and arithmetic, held against exact definitions.

mod arithmetic;
mod definitions;
mod kernel;
mod own_kinds;
mod slices;
