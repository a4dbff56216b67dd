//! The bodies of the generated getters, named here for a field `x`.
//!
//! `field` is the [`Spec`] constant that the derive generates for the field, and `owner` is the
//! struct or enum that holds it. [`Stored`] is the field's declared type, such as `f32`, and
//! [`ValueOf`] is the type that callers see, such as `Length`. Reading also runs the field's
//! `on_get`, through `read` or `run_on_get`.

use crate::access::{InUnits, read, run_on_get};
use crate::field::Value;
use crate::storage::{Codec, Held, LoadRef, ShowPurpose};
use crate::unit::UnitOf;
use crate::write::{HasFields, Spec, Stored, ValueOf};

/// The body of an `x()` that returns the field by value.
#[inline(always)]
pub fn get<F: Spec>(field: &F, owner: &F::Owner) -> ValueOf<F>
where
    ValueOf<F>: Clone,
{
    read(field, owner).into_owned()
}

/// The body of an enum's `x()` that returns a reference to the field.
#[inline(always)]
pub fn get_ref<'a, F: Spec>(field: &'a F, owner: &'a F::Owner) -> &'a Stored<F> {
    run_on_get(field, owner);
    match field.get(owner) {
        Held::Borrowed(stored) => stored,
        Held::Owned(_) => unreachable!("an enum has no field that is packed or computed"),
    }
}

/// The fallback arm of the generated `match` that finds a field in an enum. Callers check the
/// variant first, so it is never reached.
#[cold]
pub fn unreachable_variant() -> ! {
    unreachable!("a field is read only in its own variant")
}

/// The body of `x_in(unit)`, which returns the field as a number, or numbers, in `unit`.
#[inline(always)]
pub fn get_in<F: Spec>(
    field: &F,
    owner: &F::Owner,
    unit: impl UnitOf<<ValueOf<F> as InUnits>::Kind>,
) -> <ValueOf<F> as InUnits>::Numbers
where
    ValueOf<F>: InUnits,
{
    read(field, owner).numbers(unit)
}

/// The iterator that `x()` returns for a `Vec` of numbers with a unit. It converts each stored `S`
/// to the quantity `V`.
pub type QuantityEntries<'a, S, V> = core::iter::Map<core::slice::Iter<'a, S>, fn(&S) -> V>;

/// The body of `x()` for a `Vec` of numbers with a unit. `INDEX` is the field's index in
/// `O::FIELDS`, and `C` is the [`Codec`] that converts one entry. The generated code runs `on_get`.
#[inline]
pub fn entries<O: HasFields, const INDEX: usize, C: LoadRef>(
    stored: &[C::Stored],
) -> QuantityEntries<'_, C::Stored, C::Value> {
    stored.iter().map(|entry| C::load_ref(entry, &O::FIELDS[INDEX]))
}

/// The field's `default` as a [`Value`], for its [`FieldInfo`](crate::FieldInfo). Returns `None` if
/// there is no default, or if it cannot be built or shown.
pub fn default_value<F: Spec>(field: &F) -> Option<Value> {
    F::Codec::show(&field.default()?().ok()?, ShowPurpose::ToUser, field.scope()).ok()
}
