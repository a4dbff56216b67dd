//! What the macros and their output need. None of it is public API.

#[cfg(feature = "alloc")]
pub use alloc::{boxed::Box, vec, vec::Vec};
pub use core::clone::Clone;
pub use core::convert::{From, identity};
pub use core::default::Default;
pub use core::iter::IntoIterator;
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, f64, str, usize};
pub use core::result::Result::{self, Ok};
pub use core::{array, concat, ops::FnOnce};

pub use crate::algebra::{Divides, Multiplies};
pub use crate::catalog::quantities::*;
pub use crate::convert::Lanes;
#[cfg(feature = "regex")]
pub use crate::field::Pattern;
pub use crate::field::codec::*;
pub use crate::field::gate::*;
pub use crate::field::pairs::Source;
pub use crate::field::probe::{Lacks, Probe};
pub use crate::field::read::*;
pub use crate::field::spec::*;
pub use crate::field::write::*;
pub use crate::field::{Given, InfoBuilder, Limit, descriptor};
pub use crate::literals::rebuild;
pub use crate::suggest::nearest;
pub use crate::unit::{Amount, Dimension, Dimensional, Extra, KindInfo, OfKind, Product, Scale};
pub use crate::{
    BoundMut, Descriptor, Error, Field, FieldInfo, FromPairs, Intercept, IntoValue, Measured,
    Unguarded, Unit, UnitOf, place,
};
#[cfg(feature = "schemars")]
pub use {crate::interop::schema, schemars};
#[cfg(feature = "serde")]
pub use {crate::interop::wire, serde};

/// The kind of a quantity type.
pub type KindOf<Q> = <Q as OfKind>::Kind;

/// An attribute's units and quantities.
pub mod literals {
    pub use crate::literals::*;
}

/// The quantity types.
pub mod quantities {
    pub use crate::catalog::quantities::*;
}
