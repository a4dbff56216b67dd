//! Access to a field that is chosen at compile time.
//!
//! - A [`Descriptor`], such as `Tank::DEPTH`, stands for a field of any instance.
//! - A handle ([`Bound`] or [`BoundMut`]), such as `tank.depth_mut()`, stands for a field of one
//!   instance.
//! - [`Place`] lets a function take either a handle or a plain variable.
//! - [`IntoValue`] is what a setter takes, and [`InUnits`] is what `get_in` can read.
//!
//! [`by_name`](crate::by_name) has the access to a field that is chosen at run time.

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
