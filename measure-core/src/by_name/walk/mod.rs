//! The walks. Each goes through any [`Node`](super::Node), and says what it does at a leaf, at a
//! container and at an owner.

mod build;
mod get;
mod set;
mod validate;

pub(super) use build::by_field;
pub(super) use get::{Length, Read, get};
pub(super) use set::{set, set_all};
pub(super) use validate::validate;
pub(crate) use validate::validate_fields;

use super::node::Owner;
use super::path::Path;
use crate::error::Error;

/// Takes the name of one of an owner's fields off `path`, and gives its index.
#[inline(always)]
fn field_at<O: Owner>(path: Path<'_>) -> Result<(usize, Path<'_>), Error> {
    path.name(O::index_of, O::FIELDS)
}
