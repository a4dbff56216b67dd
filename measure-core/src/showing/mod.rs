//! Quantities as a person wants to see them: in their own units, and with few digits.

mod menu;
mod preferences;
mod significant;
mod system;

pub use preferences::Preferences;
