//! A user's read of a field.

use crate::storage::Held;
use crate::write::{Spec, ValueOf, View};

/// The value, once `with` and `on_get` have seen it.
#[inline(always)]
pub(crate) fn read<'a, F: Spec>(field: &'a F, owner: &'a F::Owner) -> Held<'a, ValueOf<F>> {
    let value = F::View::view(field.get(owner), field.info());
    if let Some(on_get) = field.hooks().on_get {
        on_get(owner, &value);
    }
    value
}

/// Runs the hooks of a read that takes the stored value for itself.
#[inline(always)]
pub fn run_on_get<F: Spec>(field: &F, owner: &F::Owner) {
    if F::HAS_HOOKS && field.hooks().on_get.is_some() {
        read(field, owner);
    }
}
