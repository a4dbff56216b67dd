//! Paths: one parser, one trait by which any value takes a step, and the walks that follow them.

mod from_pairs;
mod measured;
mod nested;
mod node;
mod pairs;
mod path;
mod quoted;
mod sealed;
pub(crate) mod walk;

pub use from_pairs::FromPairs;
pub use measured::Measured;
pub use nested::Nested;
#[cfg(feature = "csv")]
pub use node::FieldOf;
#[cfg(feature = "alloc")]
pub use node::Key;
pub use node::{Container, Converted, Node, Owner, Source, Visitor, no_field};
pub use pairs::{Build, Pairs};
pub use path::Path;
