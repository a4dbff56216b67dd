//! The bodies of the setters.

use crate::access::IntoValue;
use crate::error::{Error, error};
use crate::storage::Codec;
use crate::write::order::{admit, admit_number, commit, named, writable};
use crate::write::{Has, Layout, Position, Stored, ValueOf};

/// `set_x(value)`.
#[inline(always)]
pub fn set<O: Has<F>, F: Position>(
    owner: &mut O,
    value: impl IntoValue<ValueOf<O, F>>,
) -> Result<(), Error> {
    let number = O::INFO.unit.as_ref().and_then(|unit| value.__number_in(&unit.packed));
    let new = match number.map(admit_number::<O, F>) {
        None => admit::<O, F>(named::<O, F, _>(value.__into_value())?),
        Some(Some(admitted)) => admitted,
        Some(None) => admit_exactly::<O, F>(value),
    };
    let new = named::<O, F, _>(new)?;
    named::<O, F, _>(commit::<O, F>(owner, new)).map(drop)
}

/// A formula's last digit may be off, so past a bound its exact number decides. This is out of
/// line, so that a simulation's step stays small.
#[cold]
#[inline(never)]
fn admit_exactly<O: Has<F>, F: Position>(
    value: impl IntoValue<ValueOf<O, F>>,
) -> Result<Stored<O, F>, Error> {
    admit::<O, F>(value.__into_value()?)
}

/// `set_x(value)` on an enum, where the field may be read-only in some variants.
#[inline]
pub fn set_in_variant<O: Has<F>, F: Position>(
    owner: &mut O,
    value: impl IntoValue<ValueOf<O, F>>,
) -> Result<(), Error> {
    named::<O, F, _>(writable(O::INFO))?;
    set::<O, F>(owner, value)
}

/// The same, in a variant that lacks the field.
#[cold]
pub fn not_in_variant<O: Layout>(owner: &O, name: &'static str) -> Result<(), Error> {
    let variant = O::VARIANTS.get(owner.variant()).map_or("", |variant| variant.name);
    Err(error!(UnknownField, "the variant `{variant}` has no such field").in_field(name))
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
