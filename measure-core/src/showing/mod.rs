//! Prepares quantities for display: converts them to a user's preferred units, lists the units to
//! offer in a menu, and rounds to significant digits.

mod menu;
mod preferences;
mod significant;
mod system;

pub use preferences::Preferences;
