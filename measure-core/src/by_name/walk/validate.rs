//! Runs an owner's checks, up to the first that refuses.

use crate::by_name::node::{FieldOf, VisitFields, Visitor};
use crate::error::Error;
use crate::write::{REJECT, order};

/// The first fault in `owner`.
pub(crate) fn validate<O: VisitFields>(owner: &O) -> Result<(), Error> {
    validate_fields(owner)?;
    order::check_whole(owner, REJECT)
}

/// The first fault in the fields of `owner`. Its own `check` does not run.
pub(crate) fn validate_fields<O: VisitFields>(owner: &O) -> Result<(), Error> {
    for index in O::fields_of(owner.variant()) {
        O::visit(index, Verify(owner))?;
    }
    Ok(())
}

struct Verify<'a, O>(&'a O);

impl<O> Visitor<'_, O> for Verify<'_, O> {
    type Output = ();

    fn visit<F: FieldOf<O>>(self, field: &F) -> Result<(), Error> {
        match field.info().is_computed() {
            true => Ok(()),
            false => field.with_path(order::verify_by_name(field, &field.get(self.0), REJECT)),
        }
    }
}
