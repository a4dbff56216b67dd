//! One step of a write by path: into a part of a [`Container`], such as the entry `[0]` of a list
//! or the content of an `Option`.
//!
//! [`find_part`] decides whether the write replaces the part, goes on inside it, or has nothing to
//! do. `next` is the rest of the [`transaction`].

use super::{SetWalk, WriteRequest, WriteTarget};
use crate::by_name::node::{Container, Node, Part, PartKey};
use crate::by_name::walk::build::{self, FieldBuilder};
use crate::error::Error;
use crate::storage::{Decoder, Scope};
use crate::write::converted_copy::{self, StoredConversion};
use crate::write::transaction::Swap;
use crate::write::{
    Continuation, Location, Reject, Slot, Step, add_path, order, part_not_writable, transaction,
    with_temporary,
};

/// Takes an index or a key off the request's path, and writes to that part or to something inside
/// it.
#[inline]
pub(super) fn set_part<C: Container>(
    walk: &mut SetWalk<'_, '_, C, impl Decoder>,
) -> Result<(), Error> {
    match find_part::<C>(walk) {
        Ok((ref slot, WriteTarget::Whole { fills_option })) => {
            replace::<C::Part>(slot, fills_option, walk.scope, walk.request, walk.next)
        }
        Ok((ref slot, WriteTarget::Inside)) => C::Part::walk(&mut SetWalk {
            slot,
            scope: walk.scope,
            request: walk.request,
            next: walk.next,
        }),
        Ok((_, WriteTarget::Nothing)) => Ok(()),
        Err(error) => Err(error),
    }
}

/// [`set_part`], for a field with `via`, whose part exists only as a converted copy. With
/// `via = [f64; 2]` on a `Span`, the container is the `Span` and its one part is the array.
pub(super) fn set_converted_part<C: Container>(
    walk: &mut SetWalk<'_, '_, C, impl Decoder>,
) -> Result<(), Error> {
    let SetWalk { slot: container, scope, request, .. } = *walk;
    let (to_value, to_stored) = C::CONVERTED.ok_or_else(part_not_writable)?;
    // Converting back may have changed any entry, so all are verified. The error gets the path of
    // the write, so `flattened` moves the path of the faulty entry into the message.
    let verify = |stored: &_, _: Reject<'_>| C::verify(stored, *scope).map_err(Error::flattened);
    converted_copy::write_part(
        container,
        &StoredConversion { to_value: &to_value, to_stored: &to_stored },
        request.before,
        &mut |slot, next| C::Part::walk(&mut SetWalk { slot, scope, request, next }),
        &mut |after| transaction::check_later(container, &verify, after, walk.next),
    )
}

/// Takes an index or a key off the path. Returns the part's slot and what to write there, or an
/// error if the container has no such part.
#[inline]
fn find_part<'a, C: Container>(
    walk: &SetWalk<'a, '_, C, impl Decoder>,
) -> Result<(PartSlot<'a, C>, WriteTarget), Error> {
    let SetWalk { slot: container, request, .. } = *walk;
    let (key, rest) =
        C::PartKey::split(request.path.get()).map_err(|error| add_path(container, error))?;
    request.path.set(rest);
    let mut missing = None;
    container.read(&mut |stored| missing = C::part(stored, &key).err());
    let part = PartSlot { container, key };
    let target = match missing {
        Some(error) => return Err(add_path(&part, error)),
        None if request.ends_at::<C::Part>() => request.target_at_end::<C::Part>(&part)?,
        // `IS_STEP` is false for the content of an `Option` or a `Box`. That has the same path as
        // its container, for which the batch has been asked already.
        None if C::PartKey::IS_STEP
            && request.batch.rebuilds_enum::<C::Part>(&part, request.before) =>
        {
            WriteTarget::Nothing
        }
        None if C::PartKey::IS_STEP && request.batch.claim_empty_option::<C::Part>(&part) => {
            WriteTarget::Whole { fills_option: true }
        }
        None => WriteTarget::Inside,
    };
    Ok((part, target))
}

/// Replaces the part in `slot`, whose codec is `C`, and calls `next`. `fills_option` is true if
/// the part is an empty `Option` that the batch's pairs fill.
///
/// This function is not generic over the container, so it is compiled once for each type of part.
fn replace<C: Node>(
    slot: &dyn Slot<C::Stored>,
    fills_option: bool,
    scope: &Scope<'_, C::Leaf>,
    request: &WriteRequest<'_, '_, impl Decoder>,
    next: Continuation<'_>,
) -> Result<(), Error> {
    let &WriteRequest { input, before, batch, decoder, .. } = request;
    let mut new_value = || {
        let built = batch.build::<C, _>(slot, fills_option, |pairs| {
            build::build_value::<C>(
                pairs,
                &FieldBuilder { scope: *scope, from_pairs: None, decoder },
            )
        });
        built
            .unwrap_or_else(|| order::validate_entry::<C>(input, *scope, decoder))
            .map_err(|error| add_path(slot, error))
    };
    with_temporary(&mut new_value, &mut |new| {
        transaction::swap_and_continue(
            &mut Swap { slot, value: new, on_set: None },
            slot,
            before,
            next,
        )
    })
}

/// The slot of the part at `key`, which is reached through the slot of the container.
struct PartSlot<'a, C: Container> {
    container: &'a dyn Slot<C::Stored>,
    key: C::PartKey,
}

impl<C: Container> Location for PartSlot<'_, C> {
    fn last_step(&self) -> Option<(&dyn Location, Option<Step<'_>>)> {
        Some((self.container, self.key.step()))
    }
}

impl<C: Container> Slot<Part<C>> for PartSlot<'_, C> {
    fn read(&self, read: &mut dyn FnMut(&Part<C>)) {
        self.container.read(&mut |stored| {
            if let Ok(ref part) = C::part(stored, &self.key) {
                read(part);
            }
        });
    }

    fn edit(&self, edit: &mut dyn FnMut(&mut Part<C>)) {
        self.container.edit(&mut |stored| {
            if let Some(part) = C::part_mut(stored, &self.key) {
                edit(part);
            }
        });
    }
}
