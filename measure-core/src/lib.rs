//! The run-time half of [`measure-rs`]. Depend on that package: this one has no stable API of its
//! own.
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

mod showing;

mod si;

mod field;

mod storage;

mod write;

mod access;

mod by_name;

mod interop;

mod containers;

#[cfg(feature = "console")]
pub mod console;

#[doc(hidden)]
#[path = "private/mod.rs"]
pub mod __private;

pub use access::{
    Bound, BoundMut, Descriptor, Field, IntoValue, Place, PlaceExt, Then, Unguarded, place,
};
pub use by_name::{FromPairs, Measured};
pub use catalog::{kind, quantities, units};
pub use convert::Converter;
pub use error::{Error, ErrorKind};
pub use field::{FieldInfo, Intercept, Value, VariantInfo};
pub use quantity::{AnyQuantity, Number, Quantity};
pub use showing::Preferences;
pub use si::{InSi, Si};
pub use text::{Convertible, DecimalMark, FromText, Parser, Sizes, TargetUnit, Volumes, convert};
pub use unit::{AnyKind, AnyUnit, Kind, Linear, Unit, UnitOf};
