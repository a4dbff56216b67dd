//! The steps of a write to a field, in the order that they run.
//!
//! 1. The field's `with` (an [`Intercept`](crate::Intercept)) sees the new value, and may change or
//!    refuse it.
//! 2. The value is converted to the field's declared type, and checked against the field's bounds
//!    and pattern. A `nested` value is validated.
//! 3. The field's `check` runs.
//! 4. The value is stored, and the `check` of the containing struct or enum runs. If that check
//!    refuses, the old value is put back.
//! 5. The field's `on_set` runs.
//!
//! In the names here, *check* is the user's `check` function alone, *verify* adds the bounds and
//! the pattern, and *validate* adds `with` and the conversion. So the `validate_*` functions do
//! steps 1 to 3, each for a different form of input. `commit` does steps 4 and 5 for one field. A
//! [`Transaction`](super::Transaction) does them for a nested field or a batch.
//!
//! `F` is the field's constant ([`Spec`]). For `#[measure(unit = "cm")] depth: f64`, [`Stored<F>`]
//! is the declared type `f64`, [`ValueOf<F>`] is `Length`, and the [`Codec`] converts between them.
//! A parameter `reject` turns the reason that a `check` gives into an error.
//!
//! # Which steps run
//!
//! | operation | steps |
//! | --- | --- |
//! | a setter, a descriptor, `BoundMut`, a write by name, the console's `set` | 1 to 5 |
//! | `new`, `from_pairs`, a table's row, building an enum's variant by name | 1 to 4 |
//! | the `Default` and `Deserialize` that `#[measure(default, serde)]` generates | 1 to 4 |
//! | `Measured::validate` | the checks of 2 to 4, on the values that are there |
//! | a write through [`Unguarded`](crate::Unguarded) | none |
//! | assigning to the field, a struct literal, the standard derives | none |
//!
//! - A write to a part of a field, such as `gains[1]`, does step 2 on that part
//!   (`validate_entry`). The module `field_part` then runs the field's `with`, `check`
//!   and `on_set` on the whole field.
//! - `x_mut()` returns an `Unguarded` only for a field that has nothing to run in any step.
//! - An `on_set` hook gets `&mut Self`, and nothing checks what it assigns. A computed field's
//!   `set` may assign to fields too. Their bounds and checks then run, but not their `with` or
//!   `on_set`.

use core::mem;

use super::has_fields::{HasFields, REJECT, Reject};
use super::spec::{Spec, Stored, ValueOf, ViewCodec};
use super::view::View;
use crate::error::{Error, error};
use crate::field::{FieldInfo, Flag, Value};
use crate::storage::{Codec, Decoder, FullReader, Held, Input, Scope};

/// Runs the field's bounds, pattern and `check` on a value of the field's declared type.
#[inline(always)]
pub(crate) fn verify<F: Spec>(
    field: &F,
    stored: &Stored<F>,
    reject: Reject<'_>,
) -> Result<(), Error> {
    F::Codec::verify(stored, field.scope())?;
    field.check(stored, reject)
}

/// [`verify`], for a field that is chosen at run time. Inlining the range check would gain nothing
/// there, and out of line all the fields with one codec share it.
#[inline]
pub(crate) fn verify_out_of_line<F: Spec>(
    field: &F,
    stored: &Stored<F>,
    reject: Reject<'_>,
) -> Result<(), Error> {
    #[inline(never)]
    fn verify_value<C: Codec>(stored: &C::Stored, scope: Scope<'_, C::Leaf>) -> Result<(), Error> {
        C::verify(stored, scope)
    }
    verify_value::<F::Codec>(stored, field.scope())?;
    field.check(stored, reject)
}

/// Runs the `check` on the struct or enum itself, and none of its fields' checks.
#[inline]
pub(crate) fn check_whole<O: HasFields>(owner: &O, reject: Reject<'_>) -> Result<(), Error> {
    O::CHECK.map_or(Ok(()), |check| check(owner, reject))
}

/// Validates a value of the type that a setter takes, and returns the value to store.
#[inline(always)]
pub(crate) fn validate_value<F: Spec>(
    field: &F,
    value: ValueOf<F>,
    reject: Reject<'_>,
) -> Result<Stored<F>, Error> {
    // `checking_range` also tests the bounds during the conversion, so that an error can use the
    // unit that the caller gave.
    let stored = F::Codec::store(intercept(field, value)?, field.scope().checking_range())?;
    verify(field, &stored, reject).map(|()| stored)
}

/// Runs the field's `with` on `value`, and converts the result to the declared type. The caller
/// still has to run the bounds and the `check`.
#[inline]
pub(super) fn intercept_and_convert<F: Spec>(
    field: &F,
    value: ValueOf<F>,
) -> Result<Stored<F>, Error> {
    F::Codec::store(intercept(field, value)?, field.scope())
}

/// Runs the field's `with` on `value`, if the field has one.
#[inline(always)]
fn intercept<F: Spec>(field: &F, value: ValueOf<F>) -> Result<ValueOf<F>, Error> {
    match field.hooks().intercept {
        Some(intercept) => intercept(value),
        None => Ok(value),
    }
}

/// Whether the field has a `with`.
#[inline]
pub(crate) fn is_intercepted<F: Spec>(field: &F) -> bool {
    F::HAS_HOOKS && field.hooks().intercept.is_some()
}

/// Validates a value that already has the field's declared type, such as a default.
#[inline(always)]
pub(crate) fn validate_stored<F: Spec>(
    field: &F,
    stored: Stored<F>,
    reject: Reject<'_>,
) -> Result<Stored<F>, Error> {
    if F::HAS_HOOKS && is_intercepted(field) {
        validate_value(field, F::Codec::load(stored, field.info()), reject)
    } else {
        verify(field, &stored, reject).map(|()| stored)
    }
}

/// [`validate_stored`], for a value that has passed step 2 as it was built. Only the field's
/// `check` runs, unless the field has a `with`, which may change the value.
#[inline]
pub(crate) fn validate_verified<F: Spec>(
    field: &F,
    stored: Stored<F>,
    reject: Reject<'_>,
) -> Result<Stored<F>, Error> {
    if F::HAS_HOOKS && is_intercepted(field) {
        validate_stored(field, stored, reject)
    } else {
        field.check(&stored, reject).map(|()| stored)
    }
}

/// Validates a number that is already in the field's unit.
///
/// This is a fast path. It returns `None` if it does not apply, as for a number out of bounds or a
/// field with a `with`. The caller must then use another `validate_*` function.
#[inline(always)]
pub fn validate_number<F: Spec>(field: &F, number: f64) -> Option<Result<Stored<F>, Error>> {
    // `with` must see the quantity in the unit that the caller gave, which a bare number has lost.
    let stored = F::Codec::store_number(number, field.info()).filter(|_| !is_intercepted(field))?;
    Some(field.check(&stored, REJECT).map(|()| stored))
}

/// The number for [`validate_number`], if `input` is a quantity in the field's own unit.
#[inline]
pub(crate) fn number_in_own_unit(info: &FieldInfo, input: &Input<'_>) -> Option<f64> {
    let Input::Value(Value::Quantity(given)) = input else { return None };
    given.unit.has_same_kind_and_size(info.unit?).then_some(given.number)
}

/// Reads text or a [`Value`] with the full parser, and validates the result.
#[inline]
pub fn validate_input<F: Spec>(field: &F, input: &Input<'_>) -> Result<Stored<F>, Error> {
    decode_and_validate(field, input, &FullReader)
}

/// Reads `input` with `decoder`, which is the full parser or the console's smaller one, and
/// validates the result.
#[inline]
pub(crate) fn decode_and_validate<F: Spec, D: Decoder>(
    field: &F,
    input: &Input<'_>,
    decoder: &D,
) -> Result<Stored<F>, Error> {
    if D::IS_FULL
        && let Some(number) = number_in_own_unit(field.info(), input)
        && let Some(validated) = validate_number(field, number)
    {
        return validated;
    }
    decode_and_validate_slow(field, input, decoder)
}

/// [`decode_and_validate`], with no fast path for a number in the field's own unit.
pub(crate) fn decode_and_validate_slow<F: Spec>(
    field: &F,
    input: &Input<'_>,
    decoder: &impl Decoder,
) -> Result<Stored<F>, Error> {
    let (scope, reject): (_, Reject<'_>) = (field.scope(), &|reason| decoder.reject(reason));
    if F::HAS_HOOKS && is_intercepted(field) {
        // `with` takes a `ValueOf<F>`, so the input is read as that and not as the declared type.
        validate_value(field, decoder.decode::<ViewCodec<F>>(*input, scope)?, reject)
    } else {
        let stored = decoder.decode::<F::Codec>(*input, scope.checking_range())?;
        verify_out_of_line(field, &stored, reject).map(|()| stored)
    }
}

/// Reads one part of a field, such as an entry of a list, and checks it against the field's bounds
/// and pattern unless the field has a `with`. `C` is the part's codec, and `scope` describes the
/// field. The caller runs `with` and `check` on the whole field.
pub(crate) fn validate_entry<C: Codec>(
    input: &Input<'_>,
    scope: Scope<'_, C::Leaf>,
    decoder: &impl Decoder,
) -> Result<C::Stored, Error> {
    // `with` may bring the entry into range, so the whole field is verified after `with` instead.
    let is_verified_later = scope.info.has(Flag::With);
    let entry = decoder
        .decode::<C>(*input, if is_verified_later { scope } else { scope.checking_range() })?;
    if is_verified_later { Ok(entry) } else { C::verify(&entry, scope).map(|()| entry) }
}

/// Returns the validated value for a field that was left out: its `default`, or else `None` for an
/// `Option`. Any other field is a `MissingField` error.
pub fn validate_absent<F: Spec>(field: &F) -> Result<Stored<F>, Error> {
    let stored = match field.default() {
        Some(default) => default()?,
        None => F::Codec::absent().ok_or_else(|| error!(MissingField, "a value is needed"))?,
    };
    validate_stored(field, stored, REJECT)
}

/// Refuses a `readonly` field, and a computed field that has no `set`.
#[inline]
pub(crate) fn require_writable(info: &FieldInfo) -> Result<(), Error> {
    if info.is_readonly() { Err(error!(ReadOnly, "this field is read-only")) } else { Ok(()) }
}

/// A drop guard that puts the old value back if the struct's check refuses or panics.
struct RollBack<'a, F: Spec> {
    field: &'a F,
    owner: &'a mut F::Owner,
    old: &'a mut Stored<F>,
}

impl<F: Spec> Drop for RollBack<'_, F> {
    #[inline(always)]
    fn drop(&mut self) {
        self.field.edit(self.owner, &mut |stored| mem::swap(stored, self.old));
    }
}

/// Stores a validated value, runs the struct's check and the field's `on_set`, and returns the old
/// value.
#[inline(always)]
pub(crate) fn commit<F: Spec>(
    field: &F,
    owner: &mut F::Owner,
    mut value: Stored<F>,
) -> Result<Stored<F>, Error> {
    if F::HAS_HOOKS && field.hooks().assign.is_some() {
        return commit_computed(field, owner, value);
    }
    // From here on, `value` is the old value.
    field.edit(owner, &mut |stored| mem::swap(stored, &mut value));
    if let Some(check) = F::Owner::CHECK {
        let guard = RollBack { field, owner, old: &mut value };
        check(guard.owner, REJECT)?;
        mem::forget(guard);
    }
    run_on_set(field, owner, &value);
    Ok(value)
}

/// [`commit`] for a computed field. Its `set` may change any field, so it runs on a clone of the
/// struct, which replaces `owner` only if every check passes.
#[inline]
fn commit_computed<F: Spec>(
    field: &F,
    owner: &mut F::Owner,
    value: Stored<F>,
) -> Result<Stored<F>, Error> {
    let clone = assign_to_clone(field, owner, value)?;
    check_whole(&clone, REJECT)?;
    // The field's old value is computed from the old struct.
    computed_value(field, &mem::replace(owner, clone))
}

/// Calls the field's `on_set`, if it has one, with the `old` value.
#[inline(always)]
pub(super) fn run_on_set<F: Spec>(field: &F, owner: &mut F::Owner, old: &Stored<F>) {
    if let Some(on_set) = field.hooks().on_set {
        on_set(owner, &F::View::view(Held::Borrowed(old), field.info()));
    }
}

/// Returns a clone of `owner` on which the computed field's `set` has run with `value`.
#[inline]
pub(super) fn assign_to_clone<F: Spec>(
    field: &F,
    owner: &F::Owner,
    value: Stored<F>,
) -> Result<F::Owner, Error> {
    let assign = field.hooks().assign.ok_or_else(|| error!(ReadOnly, "this field is read-only"))?;
    assign(owner, F::Codec::load(value, field.info())).map_err(Error::flattened)
}

/// Calls the getter of a computed field.
#[inline]
pub(crate) fn computed_value<F: Spec>(field: &F, owner: &F::Owner) -> Result<Stored<F>, Error> {
    match field.get(owner) {
        Held::Owned(value) => Ok(value),
        Held::Borrowed(_) => Err(error!(Unsupported, "this field is not computed")),
    }
}

/// Runs all the steps of a write through a descriptor, and returns the old value.
#[inline(always)]
pub(crate) fn replace<F: Spec>(
    field: &F,
    owner: &mut F::Owner,
    value: ValueOf<F>,
) -> Result<ValueOf<F>, Error> {
    field.with_path(require_writable(field.info()))?;
    let new = field.with_path(validate_value(field, value, REJECT))?;
    let old = field.with_path(commit(field, owner, new))?;
    Ok(F::Codec::load(old, field.info()))
}
