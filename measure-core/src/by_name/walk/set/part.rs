//! The step of a write into a part of a container.

use super::{Request, Set, WriteTarget};
use crate::by_name::node::{Container, Node, Part, PartKey};
use crate::by_name::walk::build::{self, FieldBuilder};
use crate::error::Error;
use crate::storage::{Decoder, Scope};
use crate::write::copy::{self, StoredConversion};
use crate::write::transaction::Swap;
use crate::write::{
    Continuation, Location, Reject, Slot, Step, add_path, hold, only_whole, order, transaction,
};

#[inline]
pub(super) fn in_container<C: Container>(
    set: &mut Set<'_, '_, C, impl Decoder>,
) -> Result<(), Error> {
    match find_part::<C>(set) {
        Ok((ref slot, WriteTarget::Whole { is_filled })) => {
            replace::<C::Part>(slot, is_filled, set.scope, set.request, set.next)
        }
        Ok((ref slot, WriteTarget::Inside)) => {
            C::Part::walk(&mut Set { slot, scope: set.scope, request: set.request, next: set.next })
        }
        Ok((_, WriteTarget::Nothing)) => Ok(()),
        Err(error) => Err(error),
    }
}

/// [`in_container`], for a container that lends only copies of its part.
pub(super) fn through_a_copy<C: Container>(
    set: &mut Set<'_, '_, C, impl Decoder>,
) -> Result<(), Error> {
    let Set { slot: whole, scope, request, .. } = *set;
    let (there, back) = C::CONVERTED.ok_or_else(only_whole)?;
    // Converting back may have changed any part.
    let verify = |stored: &_, _: Reject<'_>| C::verify(stored, *scope).map_err(Error::flattened);
    copy::through(
        whole,
        &StoredConversion { there: &there, back: &back },
        request.earlier,
        &mut |slot, next| C::Part::walk(&mut Set { slot, scope, request, next }),
        &mut |done| transaction::check_later(whole, &verify, done, set.next),
    )
}

/// Takes a key off the path, if the container has such a part.
#[inline]
fn find_part<'a, C: Container>(
    set: &Set<'a, '_, C, impl Decoder>,
) -> Result<(PartSlot<'a, C>, WriteTarget), Error> {
    let Set { slot: whole, request, .. } = *set;
    let (key, rest) =
        C::PartKey::split(request.path.get()).map_err(|error| add_path(whole, error))?;
    request.path.set(rest);
    let mut refusal = None;
    whole.look(&mut |whole| refusal = C::part(whole, &key).err());
    let part = PartSlot { whole, key };
    let target = match refusal {
        Some(error) => return Err(add_path(&part, error)),
        None if request.ends_at::<C::Part>() => request.whole::<C::Part>(&part)?,
        None if C::PartKey::IS_STEP
            && request.batch.rebuilds::<C::Part>(&part, request.earlier) =>
        {
            WriteTarget::Nothing
        }
        None if C::PartKey::IS_STEP && request.batch.fills::<C::Part>(&part) => {
            WriteTarget::Whole { is_filled: true }
        }
        None => WriteTarget::Inside,
    };
    Ok((part, target))
}

/// Gives a part a new value. It is compiled once for each type of part, whatever holds that.
fn replace<C: Node>(
    slot: &dyn Slot<C::Stored>,
    is_filled: bool,
    scope: &Scope<'_, C::Leaf>,
    request: &Request<'_, '_, impl Decoder>,
    next: Continuation<'_>,
) -> Result<(), Error> {
    let &Request { input, earlier, batch, decoder, .. } = request;
    let mut admit = || {
        let built = batch.build::<C, _>(slot, is_filled, |pairs| {
            build::value::<C>(pairs, &FieldBuilder { scope: *scope, build: None, decoder })
        });
        built
            .unwrap_or_else(|| order::validate_entry::<C>(input, *scope, decoder))
            .map_err(|error| add_path(slot, error))
    };
    hold(&mut admit, &mut |new| {
        transaction::exchange(&mut Swap { slot, value: new, hook: None }, slot, earlier, next)
    })
}

/// A part of the container in another slot.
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
    fn look(&self, look: &mut dyn FnMut(&Part<C>)) {
        self.whole.look(&mut |whole| {
            if let Ok(ref part) = C::part(whole, &self.key) {
                look(part);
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
