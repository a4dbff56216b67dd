//! The bodies of the getters.

use crate::access::{InUnits, announce, read};
use crate::field::Value;
use crate::storage::{Codec, Held, LoadRef, Scope, Shown};
use crate::unit::UnitOf;
use crate::write::{Has, Position, Stored, ValueOf};

/// `x()`, by value.
#[inline]
pub fn get<O: Has<F>, F: Position>(owner: &O) -> ValueOf<O, F>
where
    ValueOf<O, F>: Clone,
{
    read::<O, F>(owner).into_owned()
}

/// `x()` on an enum, by reference.
#[inline]
pub fn lend<O: Has<F>, F: Position>(owner: &O) -> &Stored<O, F> {
    announce::<O, F>(owner);
    match owner.peek() {
        Held::Lent(stored) => stored,
        Held::Made(_) => unreachable!("an enum has no field that is packed or computed"),
    }
}

/// What `peek` gives for another variant than the field's.
#[cold]
pub fn other_variant() -> ! {
    unreachable!("a field is read only in its own variant")
}

/// `x_in(unit)`.
#[inline(always)]
pub fn get_in<O: Has<F>, F: Position>(
    owner: &O,
    unit: impl UnitOf<<ValueOf<O, F> as InUnits>::Kind>,
) -> <ValueOf<O, F> as InUnits>::Numbers
where
    ValueOf<O, F>: InUnits,
{
    read::<O, F>(owner).numbers(unit)
}

/// What `x()` gives for a `Vec` of quantities that are stored as `S`.
pub type Entries<'a, S, V> = core::iter::Map<core::slice::Iter<'a, S>, fn(&S) -> V>;

/// `x()`, for a `Vec` whose entries have the codec `C`.
#[inline]
pub fn entries<O: Has<F>, F: Position, C: LoadRef>(
    stored: &[C::Stored],
) -> Entries<'_, C::Stored, C::Value> {
    stored.iter().map(|entry| C::load_ref(entry, O::INFO))
}

/// The field's `default`, for its [`FieldInfo`](crate::FieldInfo).
pub fn default_value<O: Has<F>, F: Position>() -> Option<Value> {
    let scope = Scope::new(O::INFO, &O::LEAF);
    O::Codec::show(&O::INITIAL?().ok()?, Shown::ToUser, scope).ok()
}
