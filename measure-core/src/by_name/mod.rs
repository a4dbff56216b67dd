//! Access to a field that is chosen at run time, by a path such as `"tanks[0].depth"`.
//!
//! [`Measured`] and [`FromPairs`] are the public traits. Behind them:
//!
//! - [`path`] parses a path, one step at a time.
//! - [`node`] has the traits by which generic code steps into any field, list, map or `Option`.
//! - [`walk`] has the operations (get, set, build, validate, list), each written once for all
//!   types.
//! - [`sealed`] connects each method of `Measured` to its operation.
//! - [`nested`] lets those operations continue into a `#[measure(nested)]` field.
//! - [`pairs`] sorts the `(path, text)` pairs from which a value is built.

mod from_pairs;
#[cfg(feature = "console")]
mod inspect;
mod measured;
mod nested;
mod node;
mod pairs;
mod path;
#[cfg(any(feature = "alloc", feature = "console"))]
mod path_link;
mod quoted;
mod sealed;
pub(crate) mod walk;

pub use from_pairs::FromPairs;
#[cfg(feature = "console")]
pub(crate) use inspect::{Inspected, Wanted};
pub use measured::Measured;
pub use nested::Nested;
#[cfg(feature = "csv")]
pub use node::FieldOf;
#[cfg(feature = "alloc")]
pub use node::PartKey;
pub use node::{Container, ConversionPair, FieldSource, Node, VisitFields, Visitor, no_field};
pub use pairs::{Build, Pairs};
pub use path::FieldPath;
#[cfg(feature = "console")]
pub(crate) use path_link::PathLink;
