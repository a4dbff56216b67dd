//! Paths: one parser, one trait by which any value takes a step, and the walks that follow them.

mod from_pairs;
#[cfg(feature = "console")]
mod inspect;
#[cfg(any(feature = "alloc", feature = "console"))]
mod link;
mod measured;
mod nested;
mod node;
mod pairs;
mod path;
mod quoted;
mod sealed;
pub(crate) mod walk;

pub use from_pairs::FromPairs;
#[cfg(feature = "console")]
pub(crate) use inspect::{Inspected, Wanted};
#[cfg(feature = "console")]
pub(crate) use link::PathLink;
pub use measured::Measured;
pub use nested::Nested;
#[cfg(feature = "csv")]
pub use node::FieldOf;
#[cfg(feature = "alloc")]
pub use node::PartKey;
pub use node::{Container, ConversionPair, FieldSource, Node, VisitFields, Visitor, no_field};
pub use pairs::{Build, Pairs};
pub use path::FieldPath;
