//! Tests of the library together with serde, schemars, clap, uom and `Duration`, one topic to a
//! module.
#![cfg(feature = "std")]

mod command_line;
#[cfg(feature = "serde")]
mod compact;
mod duration;
#[cfg(feature = "serde")]
mod enums;
#[cfg(feature = "serde")]
mod fields;
#[cfg(feature = "serde")]
mod format_limits;
#[cfg(feature = "serde")]
mod formats;
#[cfg(feature = "serde")]
mod keys;
#[cfg(feature = "serde")]
mod levels;
mod loading;
#[cfg(feature = "serde")]
mod moving_in;
#[cfg(feature = "schemars")]
mod no_warnings;
#[cfg(feature = "serde")]
mod options;
#[cfg(feature = "serde")]
mod other_formats;
#[cfg(feature = "serde")]
mod programs;
#[cfg(feature = "schemars")]
mod schema;
#[cfg(feature = "schemars")]
mod schema_options;
#[cfg(feature = "serde")]
mod serde_attributes;
#[cfg(feature = "serde")]
mod shapes;
#[cfg(feature = "serde")]
mod stored;
#[cfg(feature = "serde")]
mod stored_more;
#[cfg(feature = "serde")]
mod stored_options;
#[cfg(feature = "serde")]
mod untagged;
#[cfg(feature = "serde")]
mod untagged_search;
#[cfg(feature = "uom")]
mod uom_kinds;
#[cfg(feature = "serde")]
mod values;
#[cfg(feature = "serde")]
mod whole;
