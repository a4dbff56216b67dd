//! The walks. Each goes through any [`Node`](super::Node), and says what it does at a leaf, at a
//! container and at an owner.

mod batch;
mod build;
#[cfg(feature = "alloc")]
mod faults;
mod get;
#[cfg(feature = "alloc")]
mod parts;
#[cfg(any(feature = "alloc", feature = "console"))]
mod paths;
mod present;
mod set;
mod validate;

pub(super) use build::{FromGroups, by_field, variant};
#[cfg(feature = "alloc")]
pub(super) use faults::faults;
pub(super) use get::{GetInfo, Length, Read, get};
#[cfg(feature = "console")]
pub(super) use get::{Query, in_owner};
#[cfg(feature = "alloc")]
pub(super) use parts::parts;
#[cfg(feature = "console")]
pub(super) use paths::paths_in;
#[cfg(any(feature = "alloc", feature = "console"))]
pub(crate) use paths::{HasText, Listing, Secrets, paths};
pub(super) use present::fields;
pub(super) use set::{set, set_all};
pub(super) use validate::validate;
pub(crate) use validate::validate_fields;

use super::node::VisitFields;
use super::path::FieldPath;
use crate::error::Error;
use crate::field::FieldInfo;

/// The index of a variant's one field, if the variant only wraps that.
#[inline(always)]
fn wrapped_in<O: VisitFields>(variant: usize) -> Option<usize> {
    O::VARIANTS.get(variant).filter(|info| info.wrapped().is_some()).map(|info| info.first)
}

/// Takes the name of one of a variant's fields off `path`, and gives what `find` makes of it.
/// `wrapped` is the answer for a variant that only wraps a value, since the path goes on in that.
#[inline(always)]
fn name_at<'p, O: VisitFields, T>(
    variant: usize,
    path: FieldPath<'p>,
    find: impl Fn(&str) -> Option<T>,
    wrapped: impl FnOnce(usize) -> T,
) -> Result<(T, FieldPath<'p>), Error> {
    let path = O::VARIANTS.get(variant).map_or(path, |info| path.inside(info));
    if let Some(index) = wrapped_in::<O>(variant).filter(|_| !path.is_empty()) {
        return Ok((wrapped(index), path));
    }
    match O::VARIANTS.get(variant) {
        None => path.name(find, O::FIELDS),
        Some(info) => path.name(find, info.fields()).map_err(|error| {
            error.clone().reworded(format_args!("in the variant `{}`, {error}", info.name))
        }),
    }
}

/// [`name_at`], for the field's index.
#[inline(always)]
fn field_at<O: VisitFields>(
    variant: usize,
    path: FieldPath<'_>,
) -> Result<(usize, FieldPath<'_>), Error> {
    match O::VARIANTS {
        [] => field_of_struct(path, O::index_of, O::FIELDS),
        _ => name_at::<O, _>(variant, path, |name| O::index_of(variant, name), |index| index),
    }
}

/// [`field_at`] for any struct. Firmware has one copy for all of them.
#[cfg_attr(feature = "std", inline(always))]
#[cfg_attr(not(feature = "std"), inline(never))]
fn field_of_struct<'p>(
    path: FieldPath<'p>,
    index_of: fn(usize, &str) -> Option<usize>,
    fields: &[FieldInfo],
) -> Result<(usize, FieldPath<'p>), Error> {
    path.name(|name| index_of(0, name), fields)
}
