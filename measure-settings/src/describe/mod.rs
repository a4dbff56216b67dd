//! Describes the settings to a person: from the type alone as a template or a reference, and from a
//! value with the origin of each part.

mod explanation;
mod outline;
mod reference;
mod template;
mod words;

pub use explanation::explanation;
pub use reference::reference;
pub use template::template;
