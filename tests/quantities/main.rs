//! Tests of conversion and arithmetic against the exact definitions of the units.

mod arithmetic;
mod definitions;
mod formulas;
mod gauges;
mod kernel;
mod levels;
mod own_kinds;
mod rarer_kinds;
mod showing;
mod slices;
