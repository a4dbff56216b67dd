//! Reads a field for getters, descriptors and `get_by_name`, and runs its *read hooks*: the `read`
//! method of its `with`, and its `on_get`.

use crate::storage::Held;
use crate::write::{Spec, ValueOf, View};

/// Returns the field's value, after showing it to the field's `with` and `on_get`.
#[inline(always)]
pub(crate) fn read<'a, F: Spec>(field: &'a F, owner: &'a F::Owner) -> Held<'a, ValueOf<F>> {
    let value = F::View::view(field.get(owner), field.info());
    // The derive puts both read hooks in this one function.
    if let Some(on_get) = field.hooks().on_get {
        on_get(owner, &value);
    }
    value
}

/// Runs the field's read hooks, for a caller that then borrows the stored value directly.
#[inline(always)]
pub fn run_on_get<F: Spec>(field: &F, owner: &F::Owner) {
    if F::HAS_HOOKS && field.hooks().on_get.is_some() {
        read(field, owner);
    }
}
