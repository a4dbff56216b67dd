//! The run-time description of one field ([`FieldInfo`]), its bounds, and its dynamically typed
//! [`Value`].
//!
//! A *bound* is a field's `min`, `max`, `above` or `below`. A [`Limit`] describes one bound, and a
//! [`StoredLimit`] is its compact form. `range.rs` checks a value against the bounds, and
//! `bounds.rs` displays them. The `minimal_*` files read and write text for the console, in little
//! flash.
//!
//! How a field's type stores a value is in [`storage`](crate::storage).

mod bounds;
mod digits;
mod info;
mod intercept;
mod limit;
#[cfg(feature = "console")]
mod minimal_range;
#[cfg(feature = "console")]
pub(crate) mod minimal_text;
#[cfg(feature = "regex")]
mod pattern;
mod range;
mod secret;
mod stored_limit;
#[cfg(any(feature = "serde", feature = "csv"))]
mod text;
mod value;

#[cfg(feature = "settings")]
pub(crate) use bounds::Bounds;
pub(crate) use digits::Digits;
pub use info::{FieldInfo, Flag, LegacyKey, VariantInfo, VariantKeys};
pub use intercept::Intercept;
pub use limit::Limit;
#[cfg(feature = "console")]
pub(crate) use minimal_range::MinimalRange;
#[cfg(feature = "regex")]
pub use pattern::Pattern;
pub use stored_limit::StoredLimit;
#[cfg(feature = "serde")]
pub(crate) use text::WithDecimalMark;
pub use value::Value;
pub(crate) use value::write_displayed;
