//! The step of a write into a field of a struct or an enum.

use core::marker::PhantomData;

use super::{Request, Set, WriteTarget};
use crate::by_name::node::{FieldOf, Node, VisitFields, Visitor};
use crate::by_name::walk::get::{GetInfo, get_in};
use crate::by_name::walk::{build, field_at};
use crate::error::Error;
use crate::storage::Decoder;
use crate::write::field_slot::FieldSlot;
use crate::write::{Continuation, Slot, Stored, ViewCodec, add_path, inspect, only_whole, order};

/// Takes a field's name off the request's path, and writes to that field or into it.
#[inline]
pub(super) fn in_owner<O: VisitFields, D: Decoder>(
    owner: &dyn Slot<O>,
    request: &Request<'_, '_, D>,
    next: Continuation<'_>,
) -> Result<(), Error> {
    match find_field(owner, request) {
        Ok(field) => field.write(owner, request, next),
        Err(error) => Err(error),
    }
}

#[inline]
fn find_field<'a, O: VisitFields + 'a, D: Decoder + 'a>(
    owner: &dyn Slot<O>,
    request: &Request<'_, '_, D>,
) -> Result<&'a dyn WritableField<O, D>, Error> {
    let variant = if O::VARIANTS.is_empty() { None } else { inspect(owner, O::variant) };
    let found =
        field_at::<O>(variant.unwrap_or(0), request.path.get()).and_then(|(index, rest)| {
            request.path.set(rest);
            let info = &O::FIELDS[index];
            request.decoder.start_field(info);
            order::require_writable(info).map_err(|error| info.add_path(error))?;
            O::visit(index, AsWritable(PhantomData))
        });
    found.map_err(|error| add_path(owner, error))
}

/// Returns the field and does not write to it, since in a debug build the stack frame of
/// [`VisitFields::visit`] grows with the number of fields.
struct AsWritable<D>(PhantomData<D>);

impl<'a, O: 'a, D: Decoder + 'a> Visitor<'a, O> for AsWritable<D> {
    type Output = &'a dyn WritableField<O, D>;

    #[inline(always)]
    fn visit<F: FieldOf<O>>(self, field: &'a F) -> Result<Self::Output, Error> {
        Ok(field)
    }
}

/// A field of `O`, whatever its type.
trait WritableField<O, D> {
    /// Writes to the field, or to the part of it that is left in the request's path.
    fn write(
        &self,
        owner: &dyn Slot<O>,
        request: &Request<'_, '_, D>,
        next: Continuation<'_>,
    ) -> Result<(), Error>;
}

impl<O, F: FieldOf<O>, D: Decoder> WritableField<O, D> for F {
    fn write(
        &self,
        owner: &dyn Slot<O>,
        request: &Request<'_, '_, D>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        let slot = &FieldSlot { field: self, owner };
        let scope = &self.scope();
        match find_target(slot, request) {
            Ok(WriteTarget::Whole { is_filled }) => {
                slot.replace(&|| admit(slot, is_filled, request), request.earlier, next)
            }
            Ok(WriteTarget::Inside) if F::HAS_HOOKS && slot.with_comes_first() => {
                before_with(slot, request, next)
            }
            Ok(WriteTarget::Inside) => slot.edit_part(
                request.earlier,
                &mut |slot, next| F::Codec::walk(&mut Set { slot, scope, request, next }),
                next,
            ),
            Ok(WriteTarget::Nothing) => Ok(()),
            Err(error) => Err(error),
        }
    }
}

/// What is to be written, after the step to a field.
#[inline]
fn find_target<O, F: FieldOf<O>, D>(
    slot: &FieldSlot<'_, F>,
    request: &Request<'_, '_, D>,
) -> Result<WriteTarget, Error> {
    let Request { batch, earlier, .. } = request;
    // The unnamed field of a variant has the path of its enum, which has been asked about already.
    let has_own_path = !slot.field.info().name.is_empty();
    Ok(if request.ends_at::<F::Codec>() {
        request.whole::<F::Codec>(slot)?
    } else if F::HAS_HOOKS && !slot.has_writable_parts() {
        return refuse_part(slot, request);
    } else if has_own_path && batch.rebuilds::<F::Codec>(slot, earlier) {
        WriteTarget::Nothing
    } else if batch.fills::<F::Codec>(slot) {
        WriteTarget::Whole { is_filled: true }
    } else {
        WriteTarget::Inside
    })
}

/// The field's new value, from the request's text or from all the pairs that lead into it.
#[inline]
fn admit<O, F: FieldOf<O>>(
    slot: &FieldSlot<'_, F>,
    is_filled: bool,
    &Request { input, batch, decoder, .. }: &Request<'_, '_, impl Decoder>,
) -> Result<Stored<F>, Error> {
    let built = batch.build::<F::Codec, _>(slot, is_filled, |pairs| {
        build::field(slot.field, pairs, None, decoder)
    });
    built.unwrap_or_else(|| order::decode_and_validate(slot.field, input, decoder))
}

/// Writes to a part of a field whose `with` has to see the new part before it is stored.
fn before_with<O, F: FieldOf<O>>(
    field: &FieldSlot<'_, F>,
    request: &Request<'_, '_, impl Decoder>,
    next: Continuation<'_>,
) -> Result<(), Error> {
    let scope = &field.field.scope();
    field.edit_part_before_with(
        request.earlier,
        &mut |slot, next| ViewCodec::<F>::walk(&mut Set { slot, scope, request, next }),
        next,
    )
}

/// Refuses a write to a part of a field that can only be written whole. If the part does not exist,
/// the error says that.
fn refuse_part<O, F: FieldOf<O>, D>(
    slot: &FieldSlot<'_, F>,
    request: &Request<'_, '_, D>,
) -> Result<WriteTarget, Error> {
    let found = inspect(slot, |stored| {
        get_in::<F::Codec, _>(stored, request.path.get(), GetInfo, slot.field.scope())
    });
    slot.with_path(Err(found.and_then(Result::err).unwrap_or_else(only_whole)))
}
