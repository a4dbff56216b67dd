//! The panel as a user meets it, with no display.

mod editing;
mod files;
mod user;
