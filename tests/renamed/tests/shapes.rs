//! Runs the workspace's `tests/shapes.rs` in edition 2021.

// At the crate's root, this makes `::measure` a name for the library again.
extern crate gauge as measure;

#[path = "../../shapes.rs"]
pub mod shapes;
