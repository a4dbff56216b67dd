//! The module `settings` of [`measure-rs`]. Depend on that package: this one has no stable API of
//! its own.
//!
//! Each layer becomes a tree whose values know where they are from. The trees are merged as the
//! type's schema says, and the result is loaded by the type's own `Deserialize`, so every check
//! runs as it does for any other format.
//!
//! [`measure-rs`]: crate

// A module imports only from those above it.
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
