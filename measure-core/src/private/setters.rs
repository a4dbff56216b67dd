//! The bodies of the setters.

use crate::access::{BoundMut, Descriptor, IntoValue};
use crate::error::{Error, error};
use crate::storage::Codec;
use crate::write::order::{commit, require_writable, validate_number, validate_value};
use crate::write::{HasFields, REJECT, Spec, Stored, ValueOf};

/// `set_x(value)`.
#[inline(always)]
pub fn set<F: Spec>(
    field: &F,
    owner: &mut F::Owner,
    value: impl IntoValue<ValueOf<F>>,
) -> Result<(), Error> {
    // There is no closure here, since the compiler would weigh it before the field is known.
    let new = if let Some(unit) = field.info().unit
        && let Some(number) = value.__number_in(&unit.packed)
    {
        match validate_number(field, number) {
            Some(admitted) => admitted,
            None => admit_exactly(field, value),
        }
    } else {
        validate_value(field, field.with_path(value.__into_value())?, REJECT)
    };
    let new = field.with_path(new)?;
    field.with_path(commit(field, owner, new)).map(drop)
}

/// A formula's last digit may be off, so past a bound its exact number decides. This is out of
/// line, so that a simulation's step stays small.
#[cold]
#[inline(never)]
fn admit_exactly<F: Spec>(
    field: &F,
    value: impl IntoValue<ValueOf<F>>,
) -> Result<Stored<F>, Error> {
    validate_value(field, value.__into_value()?, REJECT)
}

/// `set_x(value)` on an enum, where the field may be read-only in some variants.
#[inline(always)]
pub fn set_in_variant<F: Spec>(
    field: &F,
    owner: &mut F::Owner,
    value: impl IntoValue<ValueOf<F>>,
) -> Result<(), Error> {
    field.with_path(require_writable(field.info()))?;
    set(field, owner, value)
}

/// The same, in a variant that lacks the field.
#[cold]
pub fn not_in_variant<O: HasFields>(owner: &O, name: &'static &'static str) -> Result<(), Error> {
    let variant = O::VARIANTS.get(owner.variant()).map_or("", |variant| variant.name);
    Err(error!(UnknownField, "the variant `{variant}` has no such field").in_field(name))
}

/// `set_x(value)`, where nothing refuses.
#[inline(always)]
pub fn set_certainly<F: Spec>(field: &F, owner: &mut F::Owner, value: impl IntoValue<ValueOf<F>>) {
    // Asserted here, and not in a callee, so that the compiler points at the user's struct.
    const { assert_never_refuses::<F::Codec>() };
    unrefused(set(field, owner, value));
}

/// `x_mut()`, for a field that has checks, hooks or a unit.
#[inline]
pub fn bind_mut<D: Descriptor>(descriptor: D, owner: &mut D::Owner) -> BoundMut<'_, D> {
    descriptor.bind_mut(owner)
}

/// Takes the value out of what cannot be an error, since nothing about the field refuses.
#[inline]
pub fn certain<F: Spec, T>(_: &F, result: Result<T, Error>) -> T {
    const { assert_never_refuses::<F::Codec>() };
    unrefused(result)
}

const fn assert_never_refuses<C: Codec>() {
    assert!(!C::MAY_REFUSE, "spell this field's type as `Duration`, so that its setter can refuse");
}

#[inline]
fn unrefused<T>(result: Result<T, Error>) -> T {
    result.unwrap_or_else(|_| unreachable!("nothing refuses a write to this field"))
}
