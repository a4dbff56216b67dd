//! What one field is: its description, its bounds and its value at run time.

mod bounds;
mod digits;
mod info;
mod intercept;
mod limit;
#[cfg(feature = "regex")]
mod pattern;
mod range;
mod secret;
#[cfg(any(feature = "serde", feature = "csv"))]
mod text;
mod value;

#[cfg(feature = "settings")]
pub(crate) use bounds::Bounds;
pub(crate) use digits::Digits;
pub use info::{FieldInfo, Flag, LegacyKey, VariantInfo, VariantKeys};
pub use intercept::Intercept;
pub use limit::Limit;
#[cfg(feature = "regex")]
pub use pattern::Pattern;
#[cfg(feature = "serde")]
pub(crate) use text::WithMark;
pub use value::Value;
