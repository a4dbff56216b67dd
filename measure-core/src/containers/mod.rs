//! The types that hold others.
//!
//! Each implements [`Codec`](crate::storage::Codec), for how it is stored, and
//! [`Container`](crate::by_name::Container), for how a path steps into it. Under their features,
//! its shape in serde and in a schema are beside those.

#[cfg(feature = "alloc")]
mod boxed;
mod conversion;
mod list;
pub(crate) mod list_text;
#[cfg(feature = "alloc")]
mod map;
mod maybe;
mod via;

#[cfg(feature = "alloc")]
pub use boxed::Boxed;
pub use conversion::{ActsAs, ByFunctions, ByTraits, HasFunctions, Produces};
pub use list::List;
#[cfg(feature = "alloc")]
pub use map::{Map, TextKey};
pub use maybe::Maybe;
pub use via::Via;
