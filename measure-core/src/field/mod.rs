//! What one field is: its description, its bounds and its value at run time.

mod bounds;
mod digits;
mod info;
mod intercept;
mod limit;
#[cfg(feature = "regex")]
mod pattern;
mod range;
mod value;

pub(crate) use digits::Digits;
pub use info::{FieldInfo, Flag, LegacyKey, VariantInfo};
pub use intercept::Intercept;
pub use limit::Limit;
#[cfg(feature = "regex")]
pub use pattern::Pattern;
pub use value::Value;
