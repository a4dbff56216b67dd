//! The typed ways in: descriptors, paths of them, handles and places.

mod descriptor;
mod in_units;
mod into_value;
mod place;
mod read;

pub use descriptor::{Bound, BoundMut, Descriptor, Field, Then, descriptor};
pub use in_units::InUnits;
pub use into_value::IntoValue;
pub use place::{Place, PlaceExt, Unguarded, place};
pub(crate) use read::read;
pub use read::run_on_get;
