//! Fields: what the derive's output calls, and what it gives to users.
//!
//! The derive describes each field once, by implementing `spec::Has`. Every way in then ends in
//! `write::admit`, which is why a field's checks cannot be skipped.

mod by_name;
pub mod codec;
mod descriptor;
pub(crate) mod gate;
mod handle;
mod info;
mod intercept;
mod into_value;
mod limit;
mod measured;
pub(crate) mod pairs;
mod park;
mod path;
#[cfg(feature = "regex")]
mod pattern;
mod place;
pub mod probe;
mod quantity_type;
pub mod read;
pub mod spec;
mod staging;
mod then;
mod value;
pub mod write;

#[cfg(feature = "serde")]
pub(crate) use by_name::ByName;
pub use descriptor::{Descriptor, Field, descriptor};
pub use handle::{Bound, BoundMut};
pub use info::{FieldInfo, InfoBuilder};
pub use intercept::Intercept;
pub use into_value::IntoValue;
pub use limit::{Given, Limit};
pub use measured::Measured;
pub use pairs::FromPairs;
#[cfg(feature = "regex")]
pub use pattern::Pattern;
pub use place::{Place, PlaceExt, Unguarded, place};
pub use quantity_type::{InUnits, QuantityType};
pub use then::Then;
pub use value::Value;
