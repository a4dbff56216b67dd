//! The bodies of the setters.

use crate::access::IntoValue;
use crate::error::{Error, error};
use crate::storage::Codec;
use crate::write::order::{admit, commit, named, writable};
use crate::write::{Has, Layout, Position, ValueOf};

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
