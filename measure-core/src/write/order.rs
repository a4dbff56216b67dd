//! A write to a field: `with`, then range and pattern, the field's check, the store, the owner's
//! check, and `on_set`.

use core::mem;

use super::spec::{Has, Layout, Position, Seen, Stored, ValueOf};
use super::view::View;
use crate::error::{Error, error};
use crate::field::{FieldInfo, Flag, Value};
use crate::storage::{Codec, Held, Input, Scope};

/// Runs the range, the pattern and the field's check on a value as it will be stored.
#[inline]
pub(crate) fn verify<O: Has<F>, F: Position>(stored: &Stored<O, F>) -> Result<(), Error> {
    verify_elements::<O, F>(stored)?;
    check_value::<O, F>(stored)
}

/// Runs the range and the pattern, and validates what is nested.
#[inline]
pub(crate) fn verify_elements<O: Has<F>, F: Position>(stored: &Stored<O, F>) -> Result<(), Error> {
    O::Codec::verify(stored, Scope::new(O::INFO, &O::LEAF))
}

#[inline]
pub(crate) fn check_value<O: Has<F>, F: Position>(stored: &Stored<O, F>) -> Result<(), Error> {
    O::CHECK_VALUE.map_or(Ok(()), |check| check(&O::View::view(Held::Lent(stored), O::INFO)))
}

/// All that comes before the store. Every way in passes through here or [`admit_stored`].
#[inline(always)]
pub(crate) fn admit<O: Has<F>, F: Position>(value: ValueOf<O, F>) -> Result<Stored<O, F>, Error> {
    let scope = Scope::new(O::INFO, &O::LEAF).checking_range();
    let stored = O::Codec::store(intercept::<O, F>(value)?, scope)?;
    verify::<O, F>(&stored).map(|()| stored)
}

/// What would be stored for `value`, once `with` has seen it.
#[inline(always)]
pub(super) fn intercepted<O: Has<F>, F: Position>(
    value: ValueOf<O, F>,
) -> Result<Stored<O, F>, Error> {
    O::Codec::store(intercept::<O, F>(value)?, Scope::new(O::INFO, &O::LEAF))
}

#[inline(always)]
fn intercept<O: Has<F>, F: Position>(value: ValueOf<O, F>) -> Result<ValueOf<O, F>, Error> {
    match O::INTERCEPT {
        Some(intercept) => intercept(value),
        None => Ok(value),
    }
}

/// [`admit`], for a value that is already of the field's own type.
#[inline]
pub(crate) fn admit_stored<O: Has<F>, F: Position>(
    stored: Stored<O, F>,
) -> Result<Stored<O, F>, Error> {
    match O::INTERCEPT {
        Some(_) => admit::<O, F>(O::Codec::load(stored, O::INFO)),
        None => verify::<O, F>(&stored).map(|()| stored),
    }
}

/// [`admit_stored`], for a value whose parts were verified as they were built.
pub(crate) fn admit_checked<O: Has<F>, F: Position>(
    stored: Stored<O, F>,
) -> Result<Stored<O, F>, Error> {
    match O::INTERCEPT {
        Some(_) => admit_stored::<O, F>(stored),
        None => check_value::<O, F>(&stored).map(|()| stored),
    }
}

/// `admit`, for a number that is in the field's unit. This is a shortcut: if it gives `None`, as
/// it does past a bound, the full way decides.
#[inline(always)]
pub fn admit_number<O: Has<F>, F: Position>(number: f64) -> Option<Result<Stored<O, F>, Error>> {
    // `with` sees a quantity in the unit that it was given.
    let stored = O::Codec::store_number(number, O::INFO).filter(|_| O::INTERCEPT.is_none())?;
    Some(check_value::<O, F>(&stored).map(|()| stored))
}

/// `admit`, for text or a [`Value`].
#[inline]
pub fn admit_input<O: Has<F>, F: Position>(input: &Input<'_>) -> Result<Stored<O, F>, Error> {
    if let (Input::Value(Value::Quantity(given)), Some(unit)) = (input, &O::INFO.unit)
        && given.unit.is_plainly(unit)
        && let Some(admitted) = admit_number::<O, F>(given.number)
    {
        return admitted;
    }
    decode_and_admit::<O, F>(input, O::INFO)
}

/// [`admit_input`], where `info` says how the input is read.
pub(crate) fn decode_and_admit<O: Has<F>, F: Position>(
    input: &Input<'_>,
    info: &'static FieldInfo,
) -> Result<Stored<O, F>, Error> {
    let scope = Scope::new(info, &O::LEAF);
    match O::INTERCEPT {
        Some(_) => admit::<O, F>(Seen::<O, F>::decode(*input, scope)?),
        None => admit_stored::<O, F>(O::Codec::decode(*input, scope.checking_range())?),
    }
}

/// All that comes before the store of one entry of a field. The rest is for the field as a whole.
pub(crate) fn admit_entry<C: Codec>(
    input: &Input<'_>,
    scope: Scope<'_, C::Leaf>,
) -> Result<C::Stored, Error> {
    // `with` comes first, and then the whole field is verified.
    if scope.info.has(Flag::With) {
        return C::decode(*input, scope);
    }
    let entry = C::decode(*input, scope.checking_range())?;
    C::verify(&entry, scope).map(|()| entry)
}

/// `admit`, for a field that was left out: its `default`, or `None`.
pub fn admit_absent<O: Has<F>, F: Position>() -> Result<Stored<O, F>, Error> {
    match O::INITIAL {
        Some(initial) => admit_stored::<O, F>(initial()?),
        None => admit_stored::<O, F>(
            O::Codec::absent().ok_or_else(|| error!(MissingField, "a value is needed"))?,
        ),
    }
}

#[inline]
pub(crate) fn named<O: Has<F>, F: Position, T>(result: Result<T, Error>) -> Result<T, Error> {
    result.map_err(|error| O::INFO.blame(error))
}

#[inline]
pub(crate) fn writable(info: &FieldInfo) -> Result<(), Error> {
    if info.is_readonly() { Err(error!(ReadOnly, "this field is read-only")) } else { Ok(()) }
}

#[inline]
pub(crate) fn check_owner<O: Layout>(owner: &O) -> Result<(), Error> {
    O::CHECK.map_or(Ok(()), |check| check(owner))
}

/// Puts the old value back when the owner's check refuses or panics.
struct Undo<'a, O: Has<F>, F: Position> {
    owner: &'a mut O,
    old: &'a mut Stored<O, F>,
}

impl<O: Has<F>, F: Position> Drop for Undo<'_, O, F> {
    fn drop(&mut self) {
        self.owner.poke(|slot| mem::swap(slot, self.old));
    }
}

/// Stores an admitted value, runs the owner's check and `on_set`, and returns the old value.
#[inline]
pub(crate) fn commit<O: Has<F>, F: Position>(
    owner: &mut O,
    mut value: Stored<O, F>,
) -> Result<Stored<O, F>, Error> {
    if O::ASSIGN.is_some() {
        let copy = assigned::<O, F>(owner, value)?;
        check_owner(&copy)?;
        return computed_value::<O, F>(&mem::replace(owner, copy));
    }
    owner.poke(|slot| mem::swap(slot, &mut value));
    if let Some(check) = O::CHECK {
        let undo = Undo::<O, F> { owner, old: &mut value };
        check(undo.owner)?;
        mem::forget(undo);
    }
    fire::<O, F>(owner, &value);
    Ok(value)
}

#[inline]
pub(super) fn fire<O: Has<F>, F: Position>(owner: &mut O, old: &Stored<O, F>) {
    if let Some(on_set) = O::ON_SET {
        on_set(owner, &O::View::view(Held::Lent(old), O::INFO));
    }
}

/// A copy of `owner` after a computed field's `set`.
pub(super) fn assigned<O: Has<F>, F: Position>(owner: &O, value: Stored<O, F>) -> Result<O, Error> {
    let assign = O::ASSIGN.ok_or_else(|| error!(ReadOnly, "this field is read-only"))?;
    assign(owner, O::Codec::load(value, O::INFO)).map_err(Error::flattened)
}

pub(crate) fn computed_value<O: Has<F>, F: Position>(owner: &O) -> Result<Stored<O, F>, Error> {
    match owner.peek() {
        Held::Made(value) => Ok(value),
        Held::Lent(_) => Err(error!(Unsupported, "this field is not computed")),
    }
}

/// A whole write. It returns the old value.
#[inline]
pub(crate) fn replace<O: Has<F>, F: Position>(
    owner: &mut O,
    value: ValueOf<O, F>,
) -> Result<ValueOf<O, F>, Error> {
    let old = writable(O::INFO).and_then(|()| commit::<O, F>(owner, admit::<O, F>(value)?));
    named::<O, F, _>(old).map(|old| O::Codec::load(old, O::INFO))
}
