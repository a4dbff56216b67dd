//! Follows a path, and writes to the value at its end as one step of a transaction.

use core::cell::Cell;

use super::batch::Batch;
use super::get::{Describe, get_in};
use super::{build, field_at};
use crate::by_name::node::{Container, FieldNode, Key, Node, Owner, Part, Visitor, Walk};
use crate::by_name::path::Path;
use crate::error::Error;
use crate::storage::{Codec, Input, Scope};
use crate::text::Parser;
use crate::write::copy::{self, Conversion};
use crate::write::steps::{FieldSlot, only_whole};
use crate::write::transaction::{self, Writes};
use crate::write::{
    Has, Location, Next, Position, Seen, Slot, Step, Transaction, hold, inspect, order,
};

/// One write, on its way to the value.
struct Request<'a, 'p> {
    /// Each step takes itself off the front.
    path: Cell<Path<'p>>,
    input: &'a Input<'a>,
    earlier: &'a Transaction<'a>,
    batch: &'a Batch<'p>,
}

impl Request<'_, '_> {
    #[inline]
    fn is_at_the_end(&self) -> bool {
        self.path.get().is_empty()
    }
}

/// A transaction of one write.
#[inline]
pub(crate) fn set<O: Owner>(root: &mut O, path: &str, input: &Input<'_>) -> Result<(), Error> {
    if let Some(index) = O::index_of(root.variant(), path)
        && O::visit(index, Setter { owner: root, input })?
    {
        return Ok(());
    }
    transact(root, Path::new(path, O::FIELDS)?, input)
}

#[inline(never)]
fn transact<O: Owner>(root: &mut O, path: Path<'_>, input: &Input<'_>) -> Result<(), Error> {
    transaction::run(root, order::check_owner, Writes::One, |root, earlier, commit| {
        in_owner(
            root,
            &Request { path: Cell::new(path), input, earlier, batch: &Batch::empty() },
            commit,
        )
    })
}

/// Writes a field of the root as its setter does, in a quarter of the time. This is a shortcut, so
/// `false` is always right.
struct Setter<'a, O> {
    owner: &'a mut O,
    input: &'a Input<'a>,
}

impl<O> Visitor<O> for Setter<'_, O> {
    type Output = bool;

    #[inline]
    fn visit<F: Position>(self) -> Result<bool, Error>
    where
        O: Has<F>,
    {
        if const { O::INFO.is_nested() || O::INFO.is_readonly() } {
            return Ok(false);
        }
        let new = order::admit_input::<O, F>(self.input);
        order::named::<O, F, _>(new.and_then(|new| order::commit::<O, F>(self.owner, new)))?;
        Ok(true)
    }
}

/// A transaction of one write for each pair.
pub(crate) fn set_all<O: Owner>(
    root: &mut O,
    pairs: &[(&str, &str)],
    parser: &Parser<'_>,
) -> Result<(), Error> {
    let batch = &Batch::new(pairs, parser, O::FIELDS)?;
    let count = if pairs.len() == 1 { Writes::One } else { Writes::Many };
    transaction::run(root, order::check_owner, count, |root, start, commit| {
        in_turn(root, batch, 0, start, commit)
    })
}

/// Writes the pairs from the one at `first`. A pair with nothing to write does not call on.
fn in_turn<O: Owner>(
    root: &dyn Slot<O>,
    batch: &Batch<'_>,
    first: usize,
    earlier: &Transaction<'_>,
    commit: Next<'_>,
) -> Result<(), Error> {
    let Some((path, text)) = batch.pairs.get(first) else { return commit(earlier) };
    let (steps, mut has_called_on) = (batch.steps.get(), false);
    let (path, input) =
        (Cell::new(Path::new(path, O::FIELDS)?), &Input::Text(text, batch.parser, None));
    in_owner(root, &Request { path, input, earlier, batch }, &mut |done| {
        has_called_on = true;
        in_turn(root, batch, first + 1, done, commit)
    })?;
    if has_called_on {
        return Ok(());
    }
    batch.steps.set(steps);
    in_turn(root, batch, first + 1, earlier, commit)
}

/// The step into a field.
#[inline]
fn in_owner<O: Owner>(
    owner: &dyn Slot<O>,
    request: &Request<'_, '_>,
    next: Next<'_>,
) -> Result<(), Error> {
    match find_field(owner, request) {
        Ok(write) => write(owner, request, next),
        Err(error) => Err(error),
    }
}

type WriteField<O> = fn(&dyn Slot<O>, &Request<'_, '_>, Next<'_>) -> Result<(), Error>;

/// Takes a field's name off the path, and gives the way to write to that field.
#[inline]
fn find_field<O: Owner>(
    owner: &dyn Slot<O>,
    request: &Request<'_, '_>,
) -> Result<WriteField<O>, Error> {
    let variant = if O::VARIANTS.is_empty() { None } else { inspect(owner, O::variant) };
    let picked =
        field_at::<O>(variant.unwrap_or(0), request.path.get()).and_then(|(index, rest)| {
            request.path.set(rest);
            O::visit(index, Pick { is_whole: rest.is_empty() })
        });
    picked.map_err(|error| owner.blame(error))
}

/// It only picks, since in a debug build the frame of `visit` grows with the number of fields.
struct Pick {
    is_whole: bool,
}

impl<O> Visitor<O> for Pick {
    type Output = WriteField<O>;

    #[inline]
    fn visit<F: Position>(self) -> Result<WriteField<O>, Error>
    where
        O: Has<F, Codec: FieldNode>,
    {
        order::named::<O, F, _>(order::writable(O::INFO))?;
        Ok(if self.is_whole {
            whole_field::<O, F>
        } else if const { FieldSlot::<O, F>::HAS_WRITABLE_PARTS } {
            part_of_field::<O, F>
        } else {
            refuse_part::<O, F>
        })
    }
}

fn whole_field<O: Has<F, Codec: FieldNode>, F: Position>(
    owner: &dyn Slot<O>,
    request: &Request<'_, '_>,
    next: Next<'_>,
) -> Result<(), Error> {
    let (field, Request { input, earlier, batch, .. }) = (&FieldSlot::<O, F>::new(owner), request);
    if batch.keeps::<O::Codec>(field, input)? {
        return Ok(());
    }
    let admit = || {
        let built = batch.variant::<O::Codec, _>(field, |pairs| build::field::<O, F>(pairs, None));
        built.unwrap_or_else(|| order::admit_input::<O, F>(input))
    };
    field.replace(admit, earlier, next)
}

fn part_of_field<O: Has<F, Codec: FieldNode>, F: Position>(
    owner: &dyn Slot<O>,
    request: &Request<'_, '_>,
    next: Next<'_>,
) -> Result<(), Error> {
    let scope = &Scope { info: O::INFO, leaf: &O::LEAF };
    let field = FieldSlot::<O, F>::new(owner);
    if const { !O::INFO.name.is_empty() }
        && request.batch.rebuilds::<O::Codec>(&field, request.earlier)
    {
        Ok(())
    } else if const { FieldSlot::<O, F>::WITH_COMES_FIRST } {
        field.edit_part_before_with(
            request.earlier,
            &mut |slot, next| Seen::<O, F>::walk(&mut Set { slot, scope, request, next }),
            next,
        )
    } else {
        field.edit_part(|slot, next| O::Codec::walk(&mut Set { slot, scope, request, next }), next)
    }
}

/// That the part does not exist is the better reason, if it is one.
fn refuse_part<O: Has<F, Codec: FieldNode>, F: Position>(
    owner: &dyn Slot<O>,
    request: &Request<'_, '_>,
    _: Next<'_>,
) -> Result<(), Error> {
    let (field, scope) = (FieldSlot::<O, F>::new(owner), Scope { info: O::INFO, leaf: &O::LEAF });
    let found = inspect(&field, |stored| {
        get_in::<O::Codec, _>(stored, request.path.get(), Describe, scope)
    });
    field.blamed(Err(found.and_then(Result::err).unwrap_or_else(only_whole)))
}

/// A write to a part of the value in `slot`.
struct Set<'a, 'p, C: Codec> {
    slot: &'a dyn Slot<C::Stored>,
    scope: &'a Scope<'a, C::Leaf>,
    request: &'a Request<'a, 'p>,
    next: Next<'a>,
}

impl<C: Codec> Walk<C> for &mut Set<'_, '_, C> {
    type Output = Result<(), Error>;

    fn leaf(self) -> Self::Output {
        Err(self.slot.blame(self.request.path.get().no_such_part()))
    }

    fn container(self) -> Self::Output
    where
        C: Container,
    {
        if const { C::CONVERTED.is_some() } {
            return self.through_a_copy();
        }
        match find_part::<C>(self.slot, self.request) {
            Ok(key) => {
                PartSlot::<C> { whole: self.slot, key }.write(self.scope, self.request, self.next)
            }
            Err(error) => Err(error),
        }
    }

    fn owner<O: Owner>(self) -> Self::Output
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        let Set { slot, request, .. } = *self;
        request.batch.step()?;
        match O::CHECK {
            None => in_owner(slot, request, self.next),
            Some(check) => in_owner(slot, request, &mut |done| {
                transaction::check_later(slot, &check, done, self.next)
            }),
        }
    }
}

impl<C: Container> Set<'_, '_, C> {
    fn through_a_copy(&mut self) -> Result<(), Error> {
        let Set { slot: whole, scope, request, .. } = *self;
        let (there, back) = C::CONVERTED.ok_or_else(only_whole)?;
        // The way back may have changed any part.
        let verify = |stored: &_| C::verify(stored, *scope).map_err(Error::flattened);
        copy::through(
            whole,
            &Conversion { there: &there, back: &back },
            request.earlier,
            &mut |slot, next| C::Part::walk(&mut Set { slot, scope, request, next }),
            &mut |done| transaction::check_later(whole, &verify, done, self.next),
        )
    }
}

/// Takes a key off the path, if the container has such a part.
#[inline]
fn find_part<C: Container>(
    whole: &dyn Slot<C::Stored>,
    request: &Request<'_, '_>,
) -> Result<C::Key, Error> {
    let (key, rest) = C::Key::split(request.path.get()).map_err(|error| whole.blame(error))?;
    request.path.set(rest);
    let mut refusal = None;
    whole.look(&mut |whole| refusal = C::part(whole, &key).err());
    match refusal {
        None => Ok(key),
        Some(error) => Err(PartSlot::<C> { whole, key }.blame(error)),
    }
}

fn whole_entry<C: Node>(
    slot: &dyn Slot<C::Stored>,
    scope: &Scope<'_, C::Leaf>,
    request: &Request<'_, '_>,
    next: Next<'_>,
) -> Result<(), Error> {
    let Request { input, earlier, batch, .. } = request;
    if batch.keeps::<C>(slot, input)? {
        return Ok(());
    }
    let mut admit = || {
        let built = batch.variant::<C, _>(slot, |pairs| build::value::<C>(pairs, *scope, None));
        built
            .unwrap_or_else(|| order::admit_entry::<C>(input, *scope))
            .map_err(|error| slot.blame(error))
    };
    hold(&mut admit, &mut |new| transaction::exchange(slot, new, slot, earlier, None, next))
}

/// A part of the container in another slot.
struct PartSlot<'a, C: Container> {
    whole: &'a dyn Slot<C::Stored>,
    key: C::Key,
}

impl<C: Container> PartSlot<'_, C> {
    #[inline]
    fn write(
        &self,
        scope: &Scope<'_, C::Leaf>,
        request: &Request<'_, '_>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        if request.is_at_the_end() {
            whole_entry::<C::Part>(self, scope, request, next)
        } else if C::Key::IS_STEP && request.batch.rebuilds::<C::Part>(self, request.earlier) {
            Ok(())
        } else {
            C::Part::walk(&mut Set { slot: self, scope, request, next })
        }
    }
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
