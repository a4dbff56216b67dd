//! The fast path of `set_by_name`: a field of the root itself is written without a transaction.

use crate::by_name::node::{FieldOf, Visitor};
use crate::error::Error;
use crate::storage::{FullReader, Input};
use crate::write::{Spec, Stored, order};

/// Writes a field of the root as its setter does.
///
/// The visitor returns `true` if it wrote the field. For a `nested` or read-only field it does
/// nothing and returns `false`, and the caller falls back to a transaction.
pub(super) struct SetDirectly<'a, O> {
    pub owner: &'a mut O,
    pub input: &'a Input<'a>,
}

impl<O> Visitor<'_, O> for SetDirectly<'_, O> {
    type Output = bool;

    /// Inlined in a release build with `std`, so that storing a number is specialized for each
    /// field. Firmware keeps one copy, to save flash.
    #[cfg_attr(all(feature = "std", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(feature = "std"), inline(never))]
    fn visit<F: FieldOf<O>>(self, field: &F) -> Result<bool, Error> {
        if field.info().is_nested() || field.info().is_readonly() {
            return Ok(false);
        }
        if let Some(number) = order::number_in_own_unit(field.info(), self.input)
            && let Some(new) = order::validate_number(field, number)
        {
            return commit_if_valid(field, self.owner, new);
        }
        decode_and_commit(field, self.owner, self.input)
    }
}

/// Parses or converts `input`, and stores it. This is out of line so that `visit` stays small.
#[inline(never)]
fn decode_and_commit<F: Spec>(
    field: &F,
    owner: &mut F::Owner,
    input: &Input<'_>,
) -> Result<bool, Error> {
    commit_if_valid(field, owner, order::decode_and_validate_slow(field, input, &FullReader))
}

/// Stores the value if it passed validation, and puts the field's name on any error. Returns
/// `true`, the visitor's answer for "written".
#[inline(always)]
fn commit_if_valid<F: Spec>(
    field: &F,
    owner: &mut F::Owner,
    validated: Result<Stored<F>, Error>,
) -> Result<bool, Error> {
    field.with_path(order::commit(field, owner, field.with_path(validated)?)).map(|_| true)
}
