//! The order of a write to a field. Every way to set a field runs the functions here.
//!
//! 1. The field's `with` sees the new value, and may change it.
//! 2. The value is converted to the field's type, and checked against its range and pattern.
//! 3. The field's `check` runs. A value that has got this far is *admitted*.
//! 4. The value is stored, and the `check` of the struct runs. A refusal rolls the store back.
//! 5. The field's `on_set` runs.
//!
//! The `validate_value` functions do steps 1 to 3, each for another form of input. `commit` does steps 4
//! and 5 for one field, and a [`Transaction`](super::Transaction) does them for several.

use core::mem;

use super::layout::{HasFields, REJECT, Reject};
use super::spec::{Spec, Stored, ValueOf, ViewCodec};
use super::view::View;
use crate::error::{Error, error};
use crate::field::{FieldInfo, Flag, Value};
use crate::storage::{Codec, Decoder, FullReader, Held, Input, Scope};

/// Runs the range, the pattern and the field's check on a value as it will be stored.
#[inline(always)]
pub(crate) fn verify<F: Spec>(
    field: &F,
    stored: &Stored<F>,
    reject: Reject<'_>,
) -> Result<(), Error> {
    F::Codec::verify(stored, field.scope())?;
    field.check(stored, reject)
}

/// [`verify`], for a field that is chosen at run time. Nothing would fold away if the range check
/// were inlined, and out of line the fields of one stored type can share it.
#[inline]
pub(crate) fn verify_by_name<F: Spec>(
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

/// Runs the `check` of a struct or an enum.
#[inline]
pub(crate) fn check_whole<O: HasFields>(owner: &O, reject: Reject<'_>) -> Result<(), Error> {
    O::CHECK.map_or(Ok(()), |check| check(owner, reject))
}

/// Admits a value as a setter takes it.
#[inline(always)]
pub(crate) fn validate_value<F: Spec>(
    field: &F,
    value: ValueOf<F>,
    reject: Reject<'_>,
) -> Result<Stored<F>, Error> {
    let stored = F::Codec::store(intercept(field, value)?, field.scope().checking_range())?;
    verify(field, &stored, reject).map(|()| stored)
}

/// What would be stored for `value`, once `with` has seen it.
#[inline]
pub(super) fn intercepted<F: Spec>(field: &F, value: ValueOf<F>) -> Result<Stored<F>, Error> {
    F::Codec::store(intercept(field, value)?, field.scope())
}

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

/// Admits a value that is already of the field's declared type.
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

/// Admits a value of the field's declared type whose parts were verified as they were built.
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

/// Admits a number that is in the field's unit. This is a fast path: if it gives `None`, as it does
/// past a bound, the caller uses another `validate_value` function.
#[inline(always)]
pub fn validate_number<F: Spec>(field: &F, number: f64) -> Option<Result<Stored<F>, Error>> {
    // `with` sees a quantity in the unit that it was given.
    let stored = F::Codec::store_number(number, field.info()).filter(|_| !is_intercepted(field))?;
    Some(field.check(&stored, REJECT).map(|()| stored))
}

/// The number for [`validate_number`], if `input` is a quantity in the field's own unit.
#[inline]
pub(crate) fn number_in_own_unit(info: &FieldInfo, input: &Input<'_>) -> Option<f64> {
    let Input::Value(Value::Quantity(given)) = input else { return None };
    given.unit.is_plainly(info.unit?).then_some(given.number)
}

/// Admits text or a [`Value`].
#[inline]
pub fn validate_input<F: Spec>(field: &F, input: &Input<'_>) -> Result<Stored<F>, Error> {
    decode_and_validate(field, input, &FullReader)
}

/// Admits the value that `decoder` reads from `input`.
#[inline]
pub(crate) fn decode_and_validate<F: Spec, D: Decoder>(
    field: &F,
    input: &Input<'_>,
    decoder: &D,
) -> Result<Stored<F>, Error> {
    if D::IS_FULL
        && let Some(number) = number_in_own_unit(field.info(), input)
        && let Some(admitted) = validate_number(field, number)
    {
        return admitted;
    }
    validate_decoded(field, input, decoder)
}

/// [`decode_and_validate`], with no fast path for a number in the field's own unit.
pub(crate) fn validate_decoded<F: Spec>(
    field: &F,
    input: &Input<'_>,
    decoder: &impl Decoder,
) -> Result<Stored<F>, Error> {
    let (scope, reject): (_, Reject<'_>) = (field.scope(), &|reason| decoder.reject(reason));
    if F::HAS_HOOKS && is_intercepted(field) {
        validate_value(field, decoder.decode::<ViewCodec<F>>(*input, scope)?, reject)
    } else {
        let stored = decoder.decode::<F::Codec>(*input, scope.checking_range())?;
        verify_by_name(field, &stored, reject).map(|()| stored)
    }
}

/// Reads and verifies one entry of a field. `with` and `check` then run on the field as a whole.
pub(crate) fn validate_entry<C: Codec>(
    input: &Input<'_>,
    scope: Scope<'_, C::Leaf>,
    decoder: &impl Decoder,
) -> Result<C::Stored, Error> {
    // `with` comes first, and then the whole field is verified.
    let is_verified_later = scope.info.has(Flag::With);
    let entry = decoder
        .decode::<C>(*input, if is_verified_later { scope } else { scope.checking_range() })?;
    if is_verified_later { Ok(entry) } else { C::verify(&entry, scope).map(|()| entry) }
}

/// Admits the value of a field that was left out: its `default`, or `None`.
pub fn validate_absent<F: Spec>(field: &F) -> Result<Stored<F>, Error> {
    let stored = match field.default() {
        Some(default) => default()?,
        None => F::Codec::absent().ok_or_else(|| error!(MissingField, "a value is needed"))?,
    };
    validate_stored(field, stored, REJECT)
}

#[inline]
pub(crate) fn require_writable(info: &FieldInfo) -> Result<(), Error> {
    if info.is_readonly() { Err(error!(ReadOnly, "this field is read-only")) } else { Ok(()) }
}

/// Puts the old value back when the struct's check refuses or panics.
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

/// Stores an admitted value, runs the struct's check and `on_set`, and returns the old value.
#[inline(always)]
pub(crate) fn commit<F: Spec>(
    field: &F,
    owner: &mut F::Owner,
    mut value: Stored<F>,
) -> Result<Stored<F>, Error> {
    if F::HAS_HOOKS && field.hooks().assign.is_some() {
        return commit_computed(field, owner, value);
    }
    field.edit(owner, &mut |stored| mem::swap(stored, &mut value));
    if let Some(check) = F::Owner::CHECK {
        let guard = RollBack { field, owner, old: &mut value };
        check(guard.owner, REJECT)?;
        mem::forget(guard);
    }
    run_on_set(field, owner, &value);
    Ok(value)
}

/// [`commit`] for a computed field, whose `set` runs on a copy of the struct.
#[inline]
fn commit_computed<F: Spec>(
    field: &F,
    owner: &mut F::Owner,
    value: Stored<F>,
) -> Result<Stored<F>, Error> {
    let copy = assigned(field, owner, value)?;
    check_whole(&copy, REJECT)?;
    computed_value(field, &mem::replace(owner, copy))
}

#[inline(always)]
pub(super) fn run_on_set<F: Spec>(field: &F, owner: &mut F::Owner, old: &Stored<F>) {
    if let Some(on_set) = field.hooks().on_set {
        on_set(owner, &F::View::view(Held::Lent(old), field.info()));
    }
}

/// A copy of `owner` after a computed field's `set`.
#[inline]
pub(super) fn assigned<F: Spec>(
    field: &F,
    owner: &F::Owner,
    value: Stored<F>,
) -> Result<F::Owner, Error> {
    let assign = field.hooks().assign.ok_or_else(|| error!(ReadOnly, "this field is read-only"))?;
    assign(owner, F::Codec::load(value, field.info())).map_err(Error::flattened)
}

#[inline]
pub(crate) fn computed_value<F: Spec>(field: &F, owner: &F::Owner) -> Result<Stored<F>, Error> {
    match field.get(owner) {
        Held::Made(value) => Ok(value),
        Held::Lent(_) => Err(error!(Unsupported, "this field is not computed")),
    }
}

/// Runs all the steps of a write, and returns the old value.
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
