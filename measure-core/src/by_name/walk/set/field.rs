//! The step of a write into a field of an owner.

use super::{Request, Set};
use crate::by_name::node::{FieldNode, Node, Owner, Visitor};
use crate::by_name::path::Path;
use crate::by_name::walk::get::{Describe, get_in};
use crate::by_name::walk::present::without_tag;
use crate::by_name::walk::{build, field_at};
use crate::error::Error;
use crate::storage::Scope;
use crate::write::steps::{FieldSlot, only_whole};
use crate::write::{Has, Next, Position, Seen, Slot, inspect, order};

#[inline]
pub(super) fn in_owner<O: Owner>(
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
            O::visit(index, Pick { rest })
        });
    picked.map_err(|error| owner.blame(error))
}

/// It only picks, since in a debug build the frame of `visit` grows with the number of fields.
struct Pick<'p> {
    rest: Path<'p>,
}

impl<O> Visitor<O> for Pick<'_> {
    type Output = WriteField<O>;

    #[inline]
    fn visit<F: Position>(self) -> Result<WriteField<O>, Error>
    where
        O: Has<F, Codec: FieldNode>,
    {
        order::named::<O, F, _>(order::writable(O::INFO))?;
        Ok(if without_tag::<O::Codec>(self.rest).is_empty() {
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
    let field = &FieldSlot::<O, F>::new(owner);
    if request.batch.keeps::<O::Codec>(field, request.input)? {
        return Ok(());
    }
    replace(field, false, request, next)
}

/// Gives the field a new value, from the request's text or from all the pairs that lead into it.
#[inline]
fn replace<O: Has<F, Codec: FieldNode>, F: Position>(
    field: &FieldSlot<'_, O, F>,
    is_filled: bool,
    Request { input, earlier, batch, .. }: &Request<'_, '_>,
    next: Next<'_>,
) -> Result<(), Error> {
    let admit = || {
        let built =
            batch.build::<O::Codec, _>(field, is_filled, |pairs| build::field::<O, F>(pairs, None));
        built.unwrap_or_else(|| order::admit_input::<O, F>(input))
    };
    field.replace(admit, earlier, next)
}

fn part_of_field<O: Has<F, Codec: FieldNode>, F: Position>(
    owner: &dyn Slot<O>,
    request: &Request<'_, '_>,
    next: Next<'_>,
) -> Result<(), Error> {
    let scope = &Scope::new(O::INFO, &O::LEAF);
    let field = FieldSlot::<O, F>::new(owner);
    // What a variant wraps is where the variant is, and that has been asked about.
    if const { !O::INFO.name.is_empty() }
        && request.batch.rebuilds::<O::Codec>(&field, request.earlier)
    {
        Ok(())
    } else if request.batch.fills::<O::Codec>(&field) {
        replace(&field, true, request, next)
    } else if const { FieldSlot::<O, F>::WITH_COMES_FIRST } {
        field.edit_part_before_with(
            request.earlier,
            &mut |slot, next| Seen::<O, F>::walk(&mut Set { slot, scope, request, next }),
            next,
        )
    } else {
        field.edit_part(
            request.earlier,
            |slot, next| O::Codec::walk(&mut Set { slot, scope, request, next }),
            next,
        )
    }
}

/// That the part does not exist is the better reason, if it is one.
fn refuse_part<O: Has<F, Codec: FieldNode>, F: Position>(
    owner: &dyn Slot<O>,
    request: &Request<'_, '_>,
    _: Next<'_>,
) -> Result<(), Error> {
    let (field, scope) = (FieldSlot::<O, F>::new(owner), Scope::new(O::INFO, &O::LEAF));
    let found = inspect(&field, |stored| {
        get_in::<O::Codec, _>(stored, request.path.get(), Describe, scope)
    });
    field.blamed(Err(found.and_then(Result::err).unwrap_or_else(only_whole)))
}
