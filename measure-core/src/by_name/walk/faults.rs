//! Runs every check and collects all the errors, for `Measured::validate_all`.
//!
//! [`validate`](mod@super::validate) stops at the first error, and so needs no allocator.

use alloc::vec::Vec;

use crate::by_name::node::{Container, FieldOf, Node, VisitFields, Visitor, Walk};
use crate::by_name::path_link::PathLink;
use crate::error::Error;
use crate::storage::{Codec, Scope};
use crate::write::{REJECT, Step, add_path, order};

/// Returns the error of every check that fails in `root`, each with its path.
pub(crate) fn faults<O: VisitFields>(root: &O) -> Vec<Error> {
    let mut faults = Vec::new();
    collect_faults(root, &PathLink::ROOT, &mut faults);
    faults
}

/// Adds the error in `outcome`, if there is one, with the path `at`.
fn record(faults: &mut Vec<Error>, at: &PathLink<'_>, outcome: Result<(), Error>) {
    faults.extend(outcome.err().map(|error| add_path(at, error)));
}

/// Collects the errors of the fields of `owner` that are not computed, and then the error of the
/// `check` on `O` itself.
fn collect_faults<O: VisitFields>(owner: &O, at: &PathLink<'_>, faults: &mut Vec<Error>) {
    for index in O::fields_of(owner.variant()).filter(|&index| !O::FIELDS[index].is_computed()) {
        let _ = O::visit(index, &mut FieldFaults { owner, at, faults });
    }
    record(faults, at, order::check_whole(owner, REJECT));
}

/// Collects the errors of one field of `owner`. `at` is the path of `owner`.
struct FieldFaults<'a, O> {
    owner: &'a O,
    at: &'a PathLink<'a>,
    faults: &'a mut Vec<Error>,
}

impl<O> Visitor<'_, O> for &mut FieldFaults<'_, O> {
    type Output = ();

    fn visit<F: FieldOf<O>>(self, field: &F) -> Result<(), Error> {
        let (at, scope) = (&PathLink::Part(self.at, Step::of_field(field.info())), field.scope());
        let stored = &*field.get(self.owner);
        // `verify` tests the bounds and the pattern, and stops at the first error. So a field that
        // fails, or is `nested`, is walked to get an error for each entry and inner field.
        let is_known_valid = !field.info().is_nested() && F::Codec::verify(stored, scope).is_ok();
        if !is_known_valid {
            F::Codec::walk(ValueFaults::<F::Codec> { stored, at, scope, faults: self.faults });
        }
        // As in a write, the `check` of a field that is not `nested` sees only values in range.
        if is_known_valid || field.info().is_nested() {
            record(self.faults, at, field.check(stored, REJECT));
        }
        Ok(())
    }
}

/// The walk that collects the errors in a value, separately for each entry of a container.
struct ValueFaults<'a, C: Codec> {
    stored: &'a C::Stored,
    at: &'a PathLink<'a>,
    scope: Scope<'a, C::Leaf>,
    faults: &'a mut Vec<Error>,
}

impl<C: Codec> Walk<C> for ValueFaults<'_, C> {
    type Output = ();

    fn leaf(self) {
        record(self.faults, self.at, C::verify(self.stored, self.scope));
    }

    fn container(self)
    where
        C: Container,
    {
        C::for_each(self.stored, |step, stored| {
            let (at, scope) = (&PathLink::Part(self.at, step), self.scope);
            C::Part::walk(ValueFaults::<C::Part> { stored, at, scope, faults: self.faults });
        });
    }

    fn struct_or_enum<O: VisitFields>(self)
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        collect_faults(self.stored, self.at, self.faults);
    }
}
