//! Describes the settings for a person to read.
//!
//! The [`template()`] and the [`reference()`] are made from the type alone. The [`explanation()`]
//! lists the loaded values with their origins.

mod explanation;
mod outline;
mod reference;
mod template;
mod words;

pub use explanation::explanation;
pub use reference::reference;
pub use template::template;
