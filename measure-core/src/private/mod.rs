//! The items that the macros, their generated code, measure-settings and measure-table use. None of
//! this is public API.
//!
//! This module is exported as `__private`, and generated code calls it `__m`. That code takes even
//! `Option` and `bool` from here, so that a user's item with the same name cannot change its
//! meaning.

mod bound_expr;
mod constructors;
mod gate;
mod getters;
mod info_builder;
pub mod literals;
#[cfg(feature = "serde")]
mod nested_serde;
mod parsers;
mod probe;
mod setters;
#[cfg(feature = "settings")]
pub mod settings;
#[cfg(feature = "csv")]
pub mod table;
mod user_code;

#[cfg(feature = "alloc")]
pub use alloc::{boxed::Box, vec, vec::Vec};
pub use core::clone::Clone;
pub use core::convert::{From, TryFrom, identity};
pub use core::default::Default;
pub use core::iter::IntoIterator;
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, f64, str, usize};
pub use core::result::Result::{self, Err, Ok};
pub use core::{array, concat, ops::FnOnce};

#[cfg(feature = "serde")]
pub use self::nested_serde::{require_deserialize, require_serialize};
pub use self::probe::{Probe, ProbeFallback};
pub use self::{bound_expr::BoundExpr, info_builder::*, literals::decode_unit};
pub use self::{constructors::*, gate::*, getters::*, parsers::*, setters::*, user_code::*};
pub use crate::access::{descriptor, run_on_get};
pub use crate::algebra::{Divides, Multiplies};
pub use crate::by_name::{FieldSource, Nested, VisitFields, Visitor, no_field};
pub use crate::catalog::{prelude, quantities::*};
pub use crate::containers::*;
pub use crate::convert::SliceKernel;
#[cfg(feature = "regex")]
pub use crate::field::Pattern;
pub use crate::field::{Flag, LegacyKey, Limit, StoredLimit, VariantKeys};
pub use crate::si::{HasSi, Holds, If, has_si};
pub use crate::storage::*;
pub use crate::suggest::nearest;
pub use crate::text::ConstText;
pub use crate::unit::{
    Dimension, Dimensional, Extra, KindInfo, OfKind, Product, Scale, UnitDefinition,
    can_be_multiplied,
};
pub use crate::write::*;
pub use crate::{
    BoundMut, Descriptor, Error, Field, FieldInfo, FromPairs, Intercept, IntoValue, Measured,
    Unguarded, Unit, UnitOf, VariantInfo, place,
};
#[cfg(feature = "schemars")]
pub use {crate::interop::schema, schemars};
#[cfg(feature = "serde")]
pub use {crate::interop::wire, serde};

/// The kind of the quantity type `Q`, such as `kind::Length` for `Length`.
pub type KindOf<Q> = <Q as OfKind>::Kind;
