//! The library with other crates, a topic to a module.
#![cfg(feature = "std")]

mod command_line;
mod duration;
#[cfg(feature = "serde")]
mod enums;
#[cfg(feature = "serde")]
mod fields;
#[cfg(feature = "serde")]
mod formats;
#[cfg(feature = "serde")]
mod levels;
mod loading;
#[cfg(feature = "serde")]
mod moving_in;
#[cfg(feature = "serde")]
mod programs;
#[cfg(feature = "schemars")]
mod schema;
#[cfg(feature = "serde")]
mod serde_attributes;
#[cfg(feature = "serde")]
mod shapes;
#[cfg(feature = "serde")]
mod stored;
mod stored_more;
#[cfg(feature = "serde")]
mod untagged;
#[cfg(feature = "uom")]
mod uom_kinds;
#[cfg(feature = "serde")]
mod values;
#[cfg(feature = "serde")]
mod whole;
