//! A settings panel for any [`Measured`](measure::Measured), and an editor of a printer's file.

mod editor;
mod panel;
#[path = "../../printer/mod.rs"]
mod printer;

pub use editor::Editor;
pub use panel::Panel;
