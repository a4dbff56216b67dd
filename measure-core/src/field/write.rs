//! A write to a field: `with`, then range and pattern, the field's check, the store, the struct's
//! check, and `on_set`.

use core::any::Any;
use core::fmt::Display;
use core::mem;

use super::codec::{Codec, Input, Scope, View};
use super::spec::{Has, Held, Layout, Position, Stored, ValueOf, Visitor};
use super::{FieldInfo, IntoValue, Value};
use crate::error::{Error, error};

/// Runs the range, the pattern and the field's check on a value as it will be stored.
#[inline]
pub(crate) fn verify<O: Has<F>, F: Position>(stored: &Stored<O, F>) -> Result<(), Error> {
    O::Codec::verify(stored, Scope { info: O::INFO, leaf: &O::LEAF })?;
    check_value::<O, F>(stored)
}

#[inline]
pub(super) fn check_value<O: Has<F>, F: Position>(stored: &Stored<O, F>) -> Result<(), Error> {
    O::CHECK_VALUE.map_or(Ok(()), |check| check(&O::View::view(Held::Lent(stored), O::INFO)))
}

/// All that comes before the store. Every way in passes through here or [`admit_stored`].
#[inline(always)]
pub(crate) fn admit<O: Has<F>, F: Position>(
    mut value: ValueOf<O, F>,
) -> Result<Stored<O, F>, Error> {
    if let Some(intercept) = O::INTERCEPT {
        value = intercept(value)?;
    }
    let stored = O::Codec::store(value, O::INFO)?;
    verify::<O, F>(&stored).map(|()| stored)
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

/// [`admit_stored`], for nested structs that ran their own checks as they were built.
pub(crate) fn admit_checked<O: Has<F>, F: Position>(
    stored: Stored<O, F>,
) -> Result<Stored<O, F>, Error> {
    match O::INTERCEPT {
        Some(_) => admit_stored::<O, F>(stored),
        None => check_value::<O, F>(&stored).map(|()| stored),
    }
}

/// [`admit`], for a number that is in the field's unit. If it gives `None`, [`admit_input`]
/// decides.
#[inline]
pub(crate) fn admit_number<O: Has<F>, F: Position>(
    number: f64,
) -> Option<Result<Stored<O, F>, Error>> {
    // `with` sees a quantity in the unit that it was given.
    O::Codec::store_number(number).filter(|_| O::INTERCEPT.is_none()).map(admit_stored::<O, F>)
}

/// [`admit`], for text or a [`Value`].
#[inline]
pub(crate) fn admit_input<O: Has<F>, F: Position>(
    input: &Input<'_>,
) -> Result<Stored<O, F>, Error> {
    if let (Input::Value(Value::Quantity(given)), Some(unit)) = (input, &O::INFO.unit)
        && given.unit.is_plainly(unit)
        && let Some(admitted) = admit_number::<O, F>(given.number)
    {
        return admitted;
    }
    decode_and_admit::<O, F>(input)
}

fn decode_and_admit<O: Has<F>, F: Position>(input: &Input<'_>) -> Result<Stored<O, F>, Error> {
    let scope = Scope { info: O::INFO, leaf: &O::LEAF };
    match O::INTERCEPT {
        Some(_) => admit::<O, F>(O::Codec::decode(*input, scope)?),
        None => admit_stored::<O, F>(O::Codec::decode_stored(*input, scope)?),
    }
}

/// [`admit`], for a field that was left out: its `default`, or `None`.
pub(crate) fn admit_absent<O: Has<F>, F: Position>() -> Result<Stored<O, F>, Error> {
    match O::INITIAL {
        Some(initial) => admit_stored::<O, F>(initial()?),
        None => admit_stored::<O, F>(
            O::Codec::absent().ok_or_else(|| error!(MissingField, "a value is needed"))?,
        ),
    }
}

#[inline]
pub(crate) fn named<O: Has<F>, F: Position, T>(result: Result<T, Error>) -> Result<T, Error> {
    result.map_err(|error| error.in_field(O::INFO.name))
}

#[inline]
pub(super) fn writable(info: &FieldInfo) -> Result<(), Error> {
    if info.is_readonly() { Err(error!(ReadOnly, "this field is read-only")) } else { Ok(()) }
}

#[inline]
pub(super) fn check_struct<O: Layout>(owner: &O) -> Result<(), Error> {
    O::CHECK.map_or(Ok(()), |check| check(owner))
}

/// Puts the old value back when the struct's check refuses or panics.
struct Undo<'a, O: Has<F>, F: Position> {
    owner: &'a mut O,
    old: &'a mut Stored<O, F>,
}

impl<O: Has<F>, F: Position> Drop for Undo<'_, O, F> {
    fn drop(&mut self) {
        self.owner.poke(|slot| mem::swap(slot, self.old));
    }
}

/// Stores an admitted value, runs the struct's check and `on_set`, and returns the old value.
#[inline]
pub(super) fn commit<O: Has<F>, F: Position>(
    owner: &mut O,
    mut value: Stored<O, F>,
) -> Result<Stored<O, F>, Error> {
    if O::ASSIGN.is_some() {
        let copy = assigned::<O, F>(owner, value)?;
        check_struct(&copy)?;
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

/// A copy of `owner` after a computed field's `set`, which may have written to any field directly.
pub(super) fn assigned<O: Has<F>, F: Position>(owner: &O, value: Stored<O, F>) -> Result<O, Error> {
    let assign = O::ASSIGN.ok_or_else(|| error!(ReadOnly, "this field is read-only"))?;
    let copy = assign(owner, O::Codec::load(value, O::INFO)).map_err(Error::flattened)?;
    verify_fields(&copy).map_err(Error::flattened).map(|()| copy)
}

pub(super) fn computed_value<O: Has<F>, F: Position>(owner: &O) -> Result<Stored<O, F>, Error> {
    match owner.peek() {
        Held::Made(value) => Ok(value),
        Held::Lent(_) => Err(error!(Unsupported, "this field is not computed")),
    }
}

/// A whole write. It returns the old value.
#[inline]
pub(super) fn replace<O: Has<F>, F: Position>(
    owner: &mut O,
    value: ValueOf<O, F>,
) -> Result<ValueOf<O, F>, Error> {
    let old = writable(O::INFO).and_then(|()| commit::<O, F>(owner, admit::<O, F>(value)?));
    named::<O, F, _>(old).map(|old| O::Codec::load(old, O::INFO))
}

/// `set_x(value)`.
#[inline(always)]
pub fn set<O: Has<F>, F: Position>(
    owner: &mut O,
    value: impl IntoValue<ValueOf<O, F>>,
) -> Result<(), Error> {
    let value = named::<O, F, _>(value.__into_value())?;
    let new = named::<O, F, _>(admit::<O, F>(value))?;
    named::<O, F, _>(commit::<O, F>(owner, new)).map(drop)
}

/// `set_x(value)`, where nothing refuses.
#[inline(always)]
pub fn set_certainly<O: Has<F>, F: Position>(owner: &mut O, value: impl IntoValue<ValueOf<O, F>>) {
    // Asserted here, and not in a callee, so that the compiler points at the user's struct.
    const { assert_never_refuses::<O::Codec>() };
    unrefused(set::<O, F>(owner, value));
}

/// Takes the value out of what cannot be an error, since nothing about the field refuses.
#[inline]
pub fn certain<O: Has<F>, F: Position, T>(result: Result<T, Error>) -> T {
    const { assert_never_refuses::<O::Codec>() };
    unrefused(result)
}

const fn assert_never_refuses<C: Codec>() {
    assert!(!C::MAY_REFUSE, "spell this field's type as `Duration`, so that its setter can refuse");
}

#[inline]
fn unrefused<T>(result: Result<T, Error>) -> T {
    result.unwrap_or_else(|_| unreachable!("nothing refuses a write to this field"))
}

/// A constructor's argument.
#[inline]
pub fn argument<O: Has<F>, F: Position>(
    value: impl IntoValue<ValueOf<O, F>>,
) -> Result<Stored<O, F>, Error> {
    named::<O, F, _>(value.__into_value().and_then(admit::<O, F>))
}

/// A value of the field's own type, for a constructor.
pub fn stored_argument<O: Has<F>, F: Position>(
    stored: Stored<O, F>,
) -> Result<Stored<O, F>, Error> {
    named::<O, F, _>(admit_stored::<O, F>(stored))
}

/// The field's `default`, for a constructor.
pub fn initial<O: Has<F>, F: Position>() -> Result<Stored<O, F>, Error> {
    named::<O, F, _>(admit_absent::<O, F>())
}

/// The expression of a `default`, or of the part of one that has the codec `C`, as it is stored.
pub fn store<O: Has<F>, F: Position, C: Codec>(
    value: impl IntoValue<C::Value>,
) -> Result<C::Stored, Error> {
    C::store(value.__into_value()?, O::INFO)
}

/// The last step of every constructor.
#[inline]
pub fn checked<O: Layout>(owner: O) -> Result<O, Error> {
    check_struct(&owner).map(|()| owner)
}

/// The result of `Default::default`, which has no way to refuse.
#[track_caller]
pub fn expect_default<O>(build: impl FnOnce() -> Result<O, Error>) -> O {
    match build() {
        Ok(owner) => owner,
        Err(error) => {
            panic!("the default of `{}` is not valid: {error}", core::any::type_name::<O>())
        }
    }
}

/// Runs the checks of every stored field.
pub(super) fn verify_fields<O: Layout>(owner: &O) -> Result<(), Error> {
    struct Verify<'a, O>(&'a O);

    impl<O> Visitor<O> for Verify<'_, O> {
        type Output = ();

        fn visit<F: Position>(self) -> Result<(), Error>
        where
            O: Has<F>,
        {
            if O::INFO.is_computed() {
                Ok(())
            } else {
                named::<O, F, _>(verify::<O, F>(&self.0.peek()))
            }
        }
    }

    for index in 0..O::FIELDS.len() {
        O::visit(index, Verify(owner))?;
    }
    Ok(())
}

/// `Clone`, with the reason that it is needed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` needs `Clone`, since a write is tried on a copy of it: add `#[derive(Clone)]`",
    label = "`with` and `on_set` on a nested field, and `set` on a computed one, need a copy"
)]
pub trait Copied: Sized {
    /// A clone.
    fn copied(&self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Clone> Copied for T {
    fn copied(&self) -> Self {
        self.clone()
    }
}

/// A copy of a field, from before a write to a part of it.
pub fn snapshot<T: Copied>(stored: &T) -> T {
    stored.copied()
}

/// Runs a computed field's `set` on a copy of the struct.
pub fn on_copy<O: Copied, R: Outcome>(
    owner: &O,
    set: impl FnOnce(&mut O) -> R,
) -> Result<O, Error> {
    let mut copy = owner.copied();
    set(&mut copy).outcome().map(|()| copy)
}

/// What a `check` returns.
#[diagnostic::on_unimplemented(
    message = "a `check` returns `Result<(), E>`, where `E` has `Display`, but this one returns `{Self}`",
    label = "return `Err(reason)` to refuse"
)]
pub trait Verdict {
    /// A refusal as [`Rejected`](crate::ErrorKind::Rejected).
    fn verdict(self) -> Result<(), Error>;
}

impl<E: Display> Verdict for Result<(), E> {
    #[inline]
    fn verdict(self) -> Result<(), Error> {
        self.map_err(Error::rejected)
    }
}

/// What a computed field's `set` returns.
#[diagnostic::on_unimplemented(
    message = "a computed field's `set` returns `()` or `Result<(), E>`, but this one returns `{Self}`",
    label = "return `Err(reason)` to refuse"
)]
pub trait Outcome {
    /// An [`Error`] as it is, and any other refusal as [`Rejected`](crate::ErrorKind::Rejected).
    fn outcome(self) -> Result<(), Error>;
}

impl Outcome for () {
    fn outcome(self) -> Result<(), Error> {
        Ok(())
    }
}

impl<E: Display + 'static> Outcome for Result<(), E> {
    fn outcome(self) -> Result<(), Error> {
        self.map_err(|cause| {
            (&cause as &dyn Any).downcast_ref().cloned().unwrap_or_else(|| Error::rejected(&cause))
        })
    }
}
