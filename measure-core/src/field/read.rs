//! A user's read of a field.

use super::codec::{Codec, Query, Scope, View};
use super::spec::{Has, Held, Position, ValueOf};
use super::{InUnits, Value};
use crate::unit::UnitOf;

/// The value, once `with` and `on_get` have seen it.
#[inline]
pub fn read<O: Has<F>, F: Position>(owner: &O) -> Held<'_, ValueOf<O, F>> {
    let value = O::View::view(owner.peek(), O::INFO);
    if let Some(on_get) = O::ON_GET {
        on_get(owner, &value);
    }
    value
}

/// Runs the hooks of a read that takes the stored value for itself.
#[inline]
pub fn announce<O: Has<F>, F: Position>(owner: &O) {
    if O::ON_GET.is_some() {
        read::<O, F>(owner);
    }
}

/// `x()`, by value.
#[inline]
pub fn get<O: Has<F>, F: Position>(owner: &O) -> ValueOf<O, F>
where
    ValueOf<O, F>: Clone,
{
    read::<O, F>(owner).into_owned()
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
pub fn entries<O: Has<F>, F: Position, C: Codec<Stored: Clone>>(
    stored: &[C::Stored],
) -> Entries<'_, C::Stored, C::Value> {
    stored.iter().map(|entry| C::load(entry.clone(), O::INFO))
}

/// The field's `default`, for its [`FieldInfo`](super::FieldInfo).
pub fn default_value<O: Has<F>, F: Position>() -> Option<Value> {
    let scope = Scope { info: O::INFO, leaf: &O::LEAF };
    O::Codec::query(&O::INITIAL?().ok()?, "", Query::Value, scope).ok()
}
