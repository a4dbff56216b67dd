//! The bodies of the generated setters, named here for a field `x`.
//!
//! `field` is the [`Spec`] constant that the derive generates for the field, and `owner` is the
//! struct or enum that holds it. [`Stored`] is the field's declared type, such as `f32`, and
//! [`ValueOf`] is the type that callers see, such as `Length`.

use crate::access::{BoundMut, Descriptor, IntoValue};
use crate::error::{Error, error};
use crate::storage::Codec;
use crate::write::order::{commit, require_writable, validate_number, validate_value};
use crate::write::{HasFields, REJECT, Spec, Stored, ValueOf};

/// The body of `set_x(value)`: validates the value, stores it, and runs the struct's `check` and
/// the field's `on_set`.
#[inline(always)]
pub fn set<F: Spec>(
    field: &F,
    owner: &mut F::Owner,
    value: impl IntoValue<ValueOf<F>>,
) -> Result<(), Error> {
    // The first branch is a fast path for an `Si`, the result of a formula. `__number_in` is `None`
    // for any other value.
    //
    // Avoid closures here: the compiler would decide whether to inline one before it knows which
    // field this is, and the code that does not apply would not be optimized away.
    let new = if let Some(unit) = field.info().unit
        && let Some(number) = value.__number_in(&unit.packed)
    {
        match validate_number(field, number) {
            Some(validated) => validated,
            None => validate_exactly(field, value),
        }
    } else {
        validate_value(field, field.with_path(value.__into_value())?, REJECT)
    };
    let new = field.with_path(new)?;
    field.with_path(commit(field, owner, new)).map(drop)
}

/// The slow path of [`set`], for an `Si` whose number [`validate_number`] did not accept.
///
/// The fast path computes in plain floating point, and may be off in the last digit. So the exact
/// conversion decides whether a value is out of range. This is not inlined, to keep callers' hot
/// loops small.
#[cold]
#[inline(never)]
fn validate_exactly<F: Spec>(
    field: &F,
    value: impl IntoValue<ValueOf<F>>,
) -> Result<Stored<F>, Error> {
    validate_value(field, value.__into_value()?, REJECT)
}

/// The body of an enum's `set_x(value)`, where the field may be read-only in some variants.
#[inline(always)]
pub fn set_in_variant<F: Spec>(
    field: &F,
    owner: &mut F::Owner,
    value: impl IntoValue<ValueOf<F>>,
) -> Result<(), Error> {
    field.with_path(require_writable(field.info()))?;
    set(field, owner, value)
}

/// The error from an enum's `set_x(value)` when the current variant does not have the field.
#[cold]
pub fn not_in_variant<O: HasFields>(owner: &O, name: &'static &'static str) -> Result<(), Error> {
    let variant = O::VARIANTS.get(owner.variant()).map_or("", |variant| variant.name);
    Err(error!(UnknownField, "the variant `{variant}` has no such field").in_field(name))
}

/// The body of a `set_x(value)` that returns no `Result`, since nothing can refuse the value.
#[inline(always)]
pub fn set_infallible<F: Spec>(field: &F, owner: &mut F::Owner, value: impl IntoValue<ValueOf<F>>) {
    // Asserted here, and not in a callee, so that the compiler points at the user's struct.
    const { assert_never_refuses::<F::Codec>() };
    unwrap_infallible(set(field, owner, value));
}

/// The body of `x_mut()`, for a field that has checks, hooks or a unit.
#[inline]
pub fn bind_mut<D: Descriptor>(descriptor: D, owner: &mut D::Owner) -> BoundMut<'_, D> {
    descriptor.bind_mut(owner)
}

/// Unwraps the result of validating a field that has nothing that could refuse a value. A
/// generated `new` that returns no `Result` calls this.
#[inline]
pub fn expect_infallible<F: Spec, T>(_: &F, result: Result<T, Error>) -> T {
    const { assert_never_refuses::<F::Codec>() };
    unwrap_infallible(result)
}

/// Fails to compile if the derive took a field to be infallible and it is not. That happens when an
/// alias hides a `Duration`, which cannot hold every `Time`.
const fn assert_never_refuses<C: Codec>() {
    assert!(!C::MAY_REFUSE, "spell this field's type as `Duration`, so that its setter can refuse");
}

#[inline]
fn unwrap_infallible<T>(result: Result<T, Error>) -> T {
    result.unwrap_or_else(|_| unreachable!("nothing refuses a write to this field"))
}
