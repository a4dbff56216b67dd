//! A settings panel for any [`Measured`](measure::Measured), and an editor of a printer's file.

mod editor;
mod file;
mod panel;
#[path = "../../printer/mod.rs"]
mod printer;
#[path = "../../text_file/mod.rs"]
mod text_file;

pub use editor::Editor;
pub use panel::Panel;
