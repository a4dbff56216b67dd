//! A write to a field of the root, which needs no transaction.

use crate::by_name::node::{FieldOf, Visitor};
use crate::error::Error;
use crate::storage::{FullReader, Input};
use crate::write::{Spec, Stored, order};

/// Writes a field of the root as its setter does, with no transaction. This is a fast path: if it
/// gives `false`, it has done nothing.
pub(super) struct SetDirectly<'a, O> {
    pub owner: &'a mut O,
    pub input: &'a Input<'a>,
}

impl<O> Visitor<'_, O> for SetDirectly<'_, O> {
    type Output = bool;

    /// The store of a number is inlined for each field, except in firmware.
    #[cfg_attr(all(feature = "std", not(debug_assertions)), inline(always))]
    #[cfg_attr(not(feature = "std"), inline(never))]
    fn visit<F: FieldOf<O>>(self, field: &F) -> Result<bool, Error> {
        if field.info().is_nested() || field.info().is_readonly() {
            return Ok(false);
        }
        if let Some(number) = order::number_in_own_unit(field.info(), self.input)
            && let Some(new) = order::validate_number(field, number)
        {
            return commit(field, self.owner, new);
        }
        decode_and_commit(field, self.owner, self.input)
    }
}

#[inline(never)]
fn decode_and_commit<F: Spec>(
    field: &F,
    owner: &mut F::Owner,
    input: &Input<'_>,
) -> Result<bool, Error> {
    commit(field, owner, order::validate_decoded(field, input, &FullReader))
}

#[inline(always)]
fn commit<F: Spec>(
    field: &F,
    owner: &mut F::Owner,
    admitted: Result<Stored<F>, Error>,
) -> Result<bool, Error> {
    field.with_path(order::commit(field, owner, field.with_path(admitted)?)).map(|_| true)
}
