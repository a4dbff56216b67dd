//! The codecs for types that hold other values: `Option`, `Box`, lists, maps, and `via` fields.
//!
//! Each implements [`Codec`](crate::storage::Codec), which says how it is stored, and
//! [`Container`](crate::by_name::Container), which says how a path steps into it. Any serde and
//! JSON Schema support that it needs is in the same file.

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
