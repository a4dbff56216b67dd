//! The module `settings` of [`measure-rs`]. Depend on that package: this one has no stable API of
//! its own.
//!
//! A *layer* is one source of settings: a file, the environment, a list of overrides. A load has
//! four steps:
//!
//! 1. `schema` finds out which keys and values the settings type reads.
//! 2. `layers` turns each layer into a `tree` of values that record their origin, and merges the
//!    trees as the schema directs.
//! 3. `check` passes the merged tree to the type's own `Deserialize`, so every check runs as it
//!    does for any other format.
//! 4. If that fails, `check` deserializes each part separately to find the other faults, and
//!    `report` formats them.
//!
//! [`measure-rs`]: crate

// Each module imports only from the modules above it.
mod path;

mod tree;

mod schema;

mod report;

mod check;

mod layers;

mod compare;

mod save;

mod describe;

mod settings;

mod loader;

pub use compare::{Change, diff};
pub use loader::Loader;
pub use report::{Fault, Origin, Report, Warning};
#[doc(hidden)]
pub use schema::derived;
pub use settings::Settings;
