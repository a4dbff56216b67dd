//! The run-time half of [`measure-rs`]. Depend on that package: this one has no stable API of its own.
//!
//! [`measure-rs`]: crate

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// A module imports only from those above it.
mod error;

mod suggest;

mod unit;

mod convert;

mod quantity;

mod catalog;

mod algebra;

mod text;

mod field;

mod interop;

#[cfg(feature = "csv")]
pub mod table;

mod literals;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use catalog::quantities::*;
pub use catalog::{kind, units};
pub use convert::Converter;
pub use error::{Error, ErrorKind};
pub use field::{
    Bound, BoundMut, Descriptor, Field, FieldInfo, FromPairs, Intercept, IntoValue, Measured,
    Place, PlaceExt, Then, Unguarded, Value, place,
};
pub use quantity::{AnyQuantity, Number, Quantity};
pub use text::{Convertible, DecimalMark, FromText, Parser, TargetUnit, Volumes, convert};
pub use unit::{AnyKind, AnyUnit, Kind, Linear, Unit, UnitOf};
