//! The bodies of the getters.

use crate::access::{InUnits, read, run_on_get};
use crate::field::Value;
use crate::storage::{Codec, Held, LoadRef, Shown};
use crate::unit::UnitOf;
use crate::write::{HasFields, Spec, Stored, ValueOf};

/// `x()`, by value.
#[inline(always)]
pub fn get<F: Spec>(field: &F, owner: &F::Owner) -> ValueOf<F>
where
    ValueOf<F>: Clone,
{
    read(field, owner).into_owned()
}

/// `x()` on an enum, by reference.
#[inline(always)]
pub fn lend<'a, F: Spec>(field: &'a F, owner: &'a F::Owner) -> &'a Stored<F> {
    run_on_get(field, owner);
    match field.get(owner) {
        Held::Lent(stored) => stored,
        Held::Made(_) => unreachable!("an enum has no field that is packed or computed"),
    }
}

/// Stands for a field's value in a variant that lacks the field.
#[cold]
pub fn other_variant() -> ! {
    unreachable!("a field is read only in its own variant")
}

/// `x_in(unit)`.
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

/// What `x()` gives for a `Vec` of quantities that are stored as `S`.
pub type QuantityEntries<'a, S, V> = core::iter::Map<core::slice::Iter<'a, S>, fn(&S) -> V>;

/// `x()`, for the `Vec` at `INDEX` in the fields of `O`, whose entries have the codec `C`.
#[inline]
pub fn entries<O: HasFields, const INDEX: usize, C: LoadRef>(
    stored: &[C::Stored],
) -> QuantityEntries<'_, C::Stored, C::Value> {
    stored.iter().map(|entry| C::load_ref(entry, &O::FIELDS[INDEX]))
}

/// The field's `default`, for its [`FieldInfo`](crate::FieldInfo).
pub fn default_value<F: Spec>(field: &F) -> Option<Value> {
    F::Codec::show(&field.default()?().ok()?, Shown::ToUser, field.scope()).ok()
}
