//! A user's read of a field.

use crate::storage::Held;
use crate::write::{Has, Position, ValueOf, View};

/// The value, once `with` and `on_get` have seen it.
#[inline]
pub(crate) fn read<O: Has<F>, F: Position>(owner: &O) -> Held<'_, ValueOf<O, F>> {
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
