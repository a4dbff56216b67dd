//! One step of a write by path: into a part of a [`Container`], such as the entry `[0]` of a list
//! or the content of an `Option`.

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
    set: &mut SetWalk<'_, '_, C, impl Decoder>,
) -> Result<(), Error> {
    match find_part::<C>(set) {
        Ok((ref slot, WriteTarget::Whole { is_filled })) => {
            replace::<C::Part>(slot, is_filled, set.scope, set.request, set.next)
        }
        Ok((ref slot, WriteTarget::Inside)) => C::Part::walk(&mut SetWalk {
            slot,
            scope: set.scope,
            request: set.request,
            next: set.next,
        }),
        Ok((_, WriteTarget::Nothing)) => Ok(()),
        Err(error) => Err(error),
    }
}

/// [`set_part`], for a `via` container, whose part exists only as a converted copy.
pub(super) fn set_converted_part<C: Container>(
    set: &mut SetWalk<'_, '_, C, impl Decoder>,
) -> Result<(), Error> {
    let SetWalk { slot: whole, scope, request, .. } = *set;
    let (to_value, to_stored) = C::CONVERTED.ok_or_else(part_not_writable)?;
    // Converting back may have changed any part.
    let verify = |stored: &_, _: Reject<'_>| C::verify(stored, *scope).map_err(Error::flattened);
    converted_copy::write_part(
        whole,
        &StoredConversion { to_value: &to_value, to_stored: &to_stored },
        request.earlier,
        &mut |slot, next| C::Part::walk(&mut SetWalk { slot, scope, request, next }),
        &mut |done| transaction::check_later(whole, &verify, done, set.next),
    )
}

/// Takes an index or a key off the path. Returns the part's slot and what to write there, or an
/// error if the container has no such part.
#[inline]
fn find_part<'a, C: Container>(
    set: &SetWalk<'a, '_, C, impl Decoder>,
) -> Result<(PartSlot<'a, C>, WriteTarget), Error> {
    let SetWalk { slot: whole, request, .. } = *set;
    let (key, rest) =
        C::PartKey::split(request.path.get()).map_err(|error| add_path(whole, error))?;
    request.path.set(rest);
    let mut refusal = None;
    whole.read(&mut |whole| refusal = C::part(whole, &key).err());
    let part = PartSlot { whole, key };
    let target = match refusal {
        Some(error) => return Err(add_path(&part, error)),
        None if request.ends_at::<C::Part>() => request.whole::<C::Part>(&part)?,
        None if C::PartKey::IS_STEP
            && request.batch.rebuilds_enum::<C::Part>(&part, request.earlier) =>
        {
            WriteTarget::Nothing
        }
        None if C::PartKey::IS_STEP && request.batch.claim_empty_option::<C::Part>(&part) => {
            WriteTarget::Whole { is_filled: true }
        }
        None => WriteTarget::Inside,
    };
    Ok((part, target))
}

/// Replaces the part in `slot`, whose codec is `C`, and calls `next`. It is not generic over the
/// container, so it is compiled once for each type of part.
fn replace<C: Node>(
    slot: &dyn Slot<C::Stored>,
    is_filled: bool,
    scope: &Scope<'_, C::Leaf>,
    request: &WriteRequest<'_, '_, impl Decoder>,
    next: Continuation<'_>,
) -> Result<(), Error> {
    let &WriteRequest { input, earlier, batch, decoder, .. } = request;
    let mut new_value = || {
        let built = batch.build::<C, _>(slot, is_filled, |pairs| {
            build::value::<C>(pairs, &FieldBuilder { scope: *scope, build: None, decoder })
        });
        built
            .unwrap_or_else(|| order::validate_entry::<C>(input, *scope, decoder))
            .map_err(|error| add_path(slot, error))
    };
    with_temporary(&mut new_value, &mut |new| {
        transaction::swap_and_continue(
            &mut Swap { slot, value: new, hook: None },
            slot,
            earlier,
            next,
        )
    })
}

/// The slot of the part at `key`, which is reached through the slot of the container.
struct PartSlot<'a, C: Container> {
    whole: &'a dyn Slot<C::Stored>,
    key: C::PartKey,
}

impl<C: Container> Location for PartSlot<'_, C> {
    fn last_step(&self) -> Option<(&dyn Location, Option<Step<'_>>)> {
        Some((self.whole, self.key.step()))
    }
}

impl<C: Container> Slot<Part<C>> for PartSlot<'_, C> {
    fn read(&self, read: &mut dyn FnMut(&Part<C>)) {
        self.whole.read(&mut |whole| {
            if let Ok(ref part) = C::part(whole, &self.key) {
                read(part);
            }
        });
    }

    fn edit(&self, edit: &mut dyn FnMut(&mut Part<C>)) {
        self.whole.edit(&mut |whole| {
            if let Some(part) = C::part_mut(whole, &self.key) {
                edit(part);
            }
        });
    }
}
