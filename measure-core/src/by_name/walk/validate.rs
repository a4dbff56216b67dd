//! Runs the checks of a struct or an enum until one fails, for `Measured::validate`.

use crate::by_name::node::{FieldOf, VisitFields, Visitor};
use crate::error::Error;
use crate::write::{REJECT, order};

/// Validates each stored field of `owner`, and then runs the `check` on the type itself.
pub(crate) fn validate<O: VisitFields>(owner: &O) -> Result<(), Error> {
    validate_fields(owner)?;
    order::check_whole(owner, REJECT)
}

/// Validates each stored field of `owner`, but does not run the `check` on the type itself.
pub(crate) fn validate_fields<O: VisitFields>(owner: &O) -> Result<(), Error> {
    for index in O::fields_of(owner.variant()) {
        O::visit(index, ValidateField(owner))?;
    }
    Ok(())
}

/// Runs one field's bounds, pattern and `check`. A `nested` field's codec validates what is inside.
struct ValidateField<'a, O>(&'a O);

impl<O> Visitor<'_, O> for ValidateField<'_, O> {
    type Output = ();

    fn visit<F: FieldOf<O>>(self, field: &F) -> Result<(), Error> {
        match field.info().is_computed() {
            true => Ok(()),
            false => field.with_path(order::verify_out_of_line(field, &field.get(self.0), REJECT)),
        }
    }
}
