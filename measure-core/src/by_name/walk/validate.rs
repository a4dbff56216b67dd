//! Runs the checks of a struct or an enum until one fails, for `Measured::validate`.

use crate::by_name::node::{FieldOf, VisitFields, Visitor};
use crate::error::Error;
use crate::write::{REJECT, order};

/// Validates the fields of `owner`, and then runs the `check` on the type itself.
pub(crate) fn validate<O: VisitFields>(owner: &O) -> Result<(), Error> {
    validate_fields(owner)?;
    order::check_whole(owner, REJECT)
}

/// Validates each field of `owner` that is not computed. Does not run the `check` on the type.
pub(crate) fn validate_fields<O: VisitFields>(owner: &O) -> Result<(), Error> {
    for index in O::fields_of(owner.variant()) {
        O::visit(index, ValidateField(owner))?;
    }
    Ok(())
}

/// Runs one field's bounds, pattern and `check`. For a `nested` field, it validates what is inside.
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
