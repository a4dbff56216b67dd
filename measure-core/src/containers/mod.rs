//! The codecs for types that hold other values: `Option`, `Box`, lists, maps, and `via` fields,
//! which act as another type.
//!
//! A *codec* is a marker type that implements [`Codec`](crate::storage::Codec), which says how a
//! field's type is stored, validated, read and shown. Each one here wraps the codec of the inner
//! value, which is called its *part*, and also implements these traits in its file:
//!
//! - [`Container`](crate::by_name::Container) says how a path steps into a part, and how to build
//!   the container from pairs of a path and an input.
//! - `Load` and `Save` deserialize and serialize the value, and `HasSchema` gives its JSON Schema.
//!   A `Box` and a map need only `Load`.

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
