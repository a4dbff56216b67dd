//! The operations on nested values. Each is a *walk*: it implements [`Walk`](super::node::Walk) to
//! say what it does at a value with no parts, at a container, and at a struct or an enum.
//!
//! | module | operation |
//! | --- | --- |
//! | [`get`](mod@get) | follows a path, and reads or describes the value at its end |
//! | [`set`](mod@set), [`batch`] | follows one path or several, and writes |
//! | [`build`] | makes a new value from `(path, text)` pairs |
//! | [`validate`](mod@validate), `faults` | runs the checks, for the first error or for all |
//! | `paths`, `parts` | lists every path, or the paths one level below a value |
//! | [`inner`] | finds the struct or enum inside an `Option` or a `Box` |
//!
//! This file has the step that several walks share: taking a field's name off a path. A
//! parameter `variant` is the index of an enum's variant, or 0 for a struct.

mod batch;
mod build;
#[cfg(feature = "alloc")]
mod faults;
mod get;
mod inner;
#[cfg(feature = "alloc")]
mod parts;
#[cfg(any(feature = "alloc", feature = "console"))]
mod paths;
mod set;
mod validate;

pub(super) use build::{FromGroups, build_enum, group_by_field};
#[cfg(feature = "alloc")]
pub(super) use faults::faults;
pub(super) use get::{GetInfo, GetLen, GetValue, get};
#[cfg(feature = "console")]
pub(super) use get::{Query, query_in_field};
pub(super) use inner::fields;
#[cfg(feature = "alloc")]
pub(super) use parts::parts;
#[cfg(feature = "console")]
pub(super) use paths::paths_in;
#[cfg(any(feature = "alloc", feature = "console"))]
pub(crate) use paths::{HasText, Listing, Secrets, paths};
pub(super) use set::{set, set_all};
pub(super) use validate::validate;
pub(crate) use validate::validate_fields;

use super::node::VisitFields;
use super::path::FieldPath;
use crate::error::Error;
use crate::field::FieldInfo;

/// The index of the only field of `variant`, if it is a newtype variant such as
/// `Looped(#[measure(nested)] Loop)`. Paths pass through that field without naming it.
#[inline(always)]
fn newtype_field<O: VisitFields>(variant: usize) -> Option<usize> {
    O::VARIANTS.get(variant).filter(|info| info.wrapped().is_some()).map(|info| info.first)
}

/// Takes the name of a field of `variant` off `path`. Returns what `find` gives for the name, and
/// the rest of the path.
///
/// A [newtype variant](newtype_field) has no name to take, so `for_newtype` is called with the
/// index of its field instead. A variant's name before the field's, as in `Drip.flow`, is skipped.
#[inline(always)]
fn split_field_name<'p, O: VisitFields, T>(
    variant: usize,
    path: FieldPath<'p>,
    find: impl Fn(&str) -> Option<T>,
    for_newtype: impl FnOnce(usize) -> T,
) -> Result<(T, FieldPath<'p>), Error> {
    let path = O::VARIANTS.get(variant).map_or(path, |info| path.skip_variant_key(info));
    if let Some(index) = newtype_field::<O>(variant).filter(|_| !path.is_empty()) {
        return Ok((for_newtype(index), path));
    }
    match O::VARIANTS.get(variant) {
        None => path.name(find, O::FIELDS),
        Some(info) => path.name(find, info.fields()).map_err(|error| {
            error.clone().reworded(format_args!("in the variant `{}`, {error}", info.name))
        }),
    }
}

/// Takes the name of a field of `variant` off `path`. Returns the field's index and the rest of the
/// path.
#[inline(always)]
fn split_field<O: VisitFields>(
    variant: usize,
    path: FieldPath<'_>,
) -> Result<(usize, FieldPath<'_>), Error> {
    match O::VARIANTS {
        [] => split_struct_field(path, O::index_of, O::FIELDS),
        _ => split_field_name::<O, _>(
            variant,
            path,
            |name| O::index_of(variant, name),
            |index| index,
        ),
    }
}

/// [`split_field`] for a struct. It is not generic, so that firmware has one copy for all its
/// structs.
#[cfg_attr(feature = "std", inline(always))]
#[cfg_attr(not(feature = "std"), inline(never))]
fn split_struct_field<'p>(
    path: FieldPath<'p>,
    index_of: fn(usize, &str) -> Option<usize>,
    fields: &[FieldInfo],
) -> Result<(usize, FieldPath<'p>), Error> {
    path.name(|name| index_of(0, name), fields)
}
