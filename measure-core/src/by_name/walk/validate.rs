//! Runs an owner's checks, up to the first that refuses.

use crate::by_name::node::{FieldNode, Owner, Visitor};
use crate::error::Error;
use crate::write::{Has, Position, order};

/// The first fault in `owner`.
pub(crate) fn validate<O: Owner>(owner: &O) -> Result<(), Error> {
    validate_fields(owner)?;
    order::check_owner(owner)
}

/// The same, without the owner's own check.
pub(crate) fn validate_fields<O: Owner>(owner: &O) -> Result<(), Error> {
    for index in O::fields_of(owner.variant()) {
        O::visit(index, Verify(owner))?;
    }
    Ok(())
}

struct Verify<'a, O>(&'a O);

impl<O> Visitor<O> for Verify<'_, O> {
    type Output = ();

    fn visit<F: Position>(self) -> Result<(), Error>
    where
        O: Has<F, Codec: FieldNode>,
    {
        match O::INFO.is_computed() {
            true => Ok(()),
            false => order::named::<O, F, _>(order::verify::<O, F>(&self.0.peek())),
        }
    }
}
