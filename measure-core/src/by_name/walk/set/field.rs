//! One step of a write by path: into a field of a struct or an enum, as in `.depth`.
//!
//! [`find_target`] decides whether the write replaces the field, goes on inside it, or has nothing
//! to do. A [`FieldSlot`] then does the writing, and calls `next`, the rest of the
//! [transaction](crate::write::transaction).

use core::marker::PhantomData;

use super::{SetWalk, WriteRequest, WriteTarget};
use crate::by_name::node::{FieldOf, Node, VisitFields, Visitor};
use crate::by_name::walk::get::{GetInfo, query_at};
use crate::by_name::walk::{build, split_field};
use crate::error::Error;
use crate::storage::Decoder;
use crate::write::field_slot::FieldSlot;
use crate::write::{
    Continuation, Slot, Stored, ViewCodec, add_path, inspect, order, part_not_writable,
};

/// Takes a field's name off the request's path, and writes to that field or to a part of it.
#[inline]
pub(super) fn set_field<O: VisitFields, D: Decoder>(
    owner: &dyn Slot<O>,
    request: &WriteRequest<'_, '_, D>,
    next: Continuation<'_>,
) -> Result<(), Error> {
    match find_field(owner, request) {
        Ok(field) => field.write(owner, request, next),
        Err(error) => Err(error),
    }
}

/// Takes a field's name off the request's path, and returns the field unless it is read-only. This
/// is a separate function so that its temporaries are off the stack before the write starts.
#[inline]
fn find_field<'a, O: VisitFields + 'a, D: Decoder + 'a>(
    owner: &dyn Slot<O>,
    request: &WriteRequest<'_, '_, D>,
) -> Result<&'a dyn WritableField<O, D>, Error> {
    let variant = if O::VARIANTS.is_empty() { None } else { inspect(owner, O::variant) };
    let found =
        split_field::<O>(variant.unwrap_or(0), request.path.get()).and_then(|(index, rest)| {
            request.path.set(rest);
            let info = &O::FIELDS[index];
            request.decoder.start_field(info);
            order::require_writable(info).map_err(|error| info.add_path(error))?;
            O::visit(index, AsWritable(PhantomData))
        });
    found.map_err(|error| add_path(owner, error))
}

/// A visitor that returns the field as a trait object instead of writing to it.
///
/// In a debug build the stack frame of [`VisitFields::visit`] grows with the number of fields, so
/// that frame must return before the write calls its continuation.
struct AsWritable<D>(PhantomData<D>);

impl<'a, O: 'a, D: Decoder + 'a> Visitor<'a, O> for AsWritable<D> {
    type Output = &'a dyn WritableField<O, D>;

    #[inline(always)]
    fn visit<F: FieldOf<O>>(self, field: &'a F) -> Result<Self::Output, Error> {
        Ok(field)
    }
}

/// A field of `O` with its type erased. `D` is the [`Decoder`] that reads the input.
trait WritableField<O, D> {
    /// Writes to the field, or to the part of it that the rest of the request's path names.
    fn write(
        &self,
        owner: &dyn Slot<O>,
        request: &WriteRequest<'_, '_, D>,
        next: Continuation<'_>,
    ) -> Result<(), Error>;
}

impl<O, F: FieldOf<O>, D: Decoder> WritableField<O, D> for F {
    fn write(
        &self,
        owner: &dyn Slot<O>,
        request: &WriteRequest<'_, '_, D>,
        next: Continuation<'_>,
    ) -> Result<(), Error> {
        let slot = &FieldSlot { field: self, owner };
        let scope = &self.scope();
        match find_target(slot, request) {
            Ok(WriteTarget::Whole { fills_option }) => {
                slot.replace(&|| new_value(slot, fills_option, request), request.before, next)
            }
            Ok(WriteTarget::Inside) if F::HAS_HOOKS && slot.intercepts_before_store() => {
                set_intercepted_part(slot, request, next)
            }
            Ok(WriteTarget::Inside) => slot.edit_part(
                request.before,
                &mut |slot, next| F::Codec::walk(&mut SetWalk { slot, scope, request, next }),
                next,
            ),
            Ok(WriteTarget::Nothing) => Ok(()),
            Err(error) => Err(error),
        }
    }
}

/// Decides what to write, once the field's name has been taken off the path.
#[inline]
fn find_target<O, F: FieldOf<O>, D>(
    slot: &FieldSlot<'_, F>,
    request: &WriteRequest<'_, '_, D>,
) -> Result<WriteTarget, Error> {
    let WriteRequest { batch, before, .. } = request;
    // The unnamed field of a variant such as `Looped(Loop)` has the same path as its enum. A pair
    // with that path names the enum's variant, and must not be taken to rebuild this field.
    let has_own_path = !slot.field.info().name.is_empty();
    Ok(if request.ends_at::<F::Codec>() {
        request.target_at_end::<F::Codec>(slot)?
    } else if F::HAS_HOOKS && !slot.has_writable_parts() {
        return part_error(slot, request);
    } else if has_own_path && batch.rebuilds_enum::<F::Codec>(slot, before) {
        WriteTarget::Nothing
    } else if batch.claim_empty_option::<F::Codec>(slot) {
        WriteTarget::Whole { fills_option: true }
    } else {
        WriteTarget::Inside
    })
}

/// Returns the field's validated new value. It is read from the request's input, or built from all
/// the batch's pairs that lead into the field. `fills_option` is true if the field is an empty
/// `Option` that those pairs fill.
#[inline]
fn new_value<O, F: FieldOf<O>>(
    slot: &FieldSlot<'_, F>,
    fills_option: bool,
    &WriteRequest { input, batch, decoder, .. }: &WriteRequest<'_, '_, impl Decoder>,
) -> Result<Stored<F>, Error> {
    let built = batch.build::<F::Codec, _>(slot, fills_option, |pairs| {
        build::build_field(slot.field, pairs, None, decoder)
    });
    built.unwrap_or_else(|| order::decode_and_validate(slot.field, input, decoder))
}

/// Writes to a part of a field whose `with` has to see the new part before it is stored. The path
/// continues in a copy of the type that `with` takes, whose codec is [`ViewCodec`].
fn set_intercepted_part<O, F: FieldOf<O>>(
    field_slot: &FieldSlot<'_, F>,
    request: &WriteRequest<'_, '_, impl Decoder>,
    next: Continuation<'_>,
) -> Result<(), Error> {
    let scope = &field_slot.field.scope();
    field_slot.edit_intercepted_part(
        request.before,
        &mut |slot, next| ViewCodec::<F>::walk(&mut SetWalk { slot, scope, request, next }),
        next,
    )
}

/// Returns the error for a write to a part of a field that can only be set as a whole. If the part
/// does not even exist, the error says so instead.
fn part_error<O, F: FieldOf<O>, D>(
    slot: &FieldSlot<'_, F>,
    request: &WriteRequest<'_, '_, D>,
) -> Result<WriteTarget, Error> {
    // The path is followed only to see whether that fails.
    let found = inspect(slot, |stored| {
        query_at::<F::Codec, _>(stored, request.path.get(), GetInfo, slot.field.scope())
    });
    slot.with_full_path(Err(found.and_then(Result::err).unwrap_or_else(part_not_writable)))
}
