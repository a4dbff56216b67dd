//! Lists the paths one level below a value, for `Measured::parts_by_name`.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::get::{Query, get};
use super::newtype_field;
use crate::by_name::node::{Container, FieldOf, Node, VisitFields, Visitor, Walk};
use crate::error::Error;
use crate::storage::{Codec, Scope};

/// The path of each field or entry of the value at `path`. An empty `path` stands for `root`.
pub(crate) fn parts<O: VisitFields>(root: &O, path: &str) -> Result<Vec<String>, Error> {
    let steps = if path.is_empty() { field_steps(root) } else { get(root, path, PartNames)? };
    let joined = |step: String| {
        let dot = if path.is_empty() || step.starts_with('[') { "" } else { "." };
        [path, dot, &step].concat()
    };
    Ok(steps.into_iter().map(joined).collect())
}

/// The query that returns the step to each part of a value, such as `depth` or `[0]`.
#[derive(Clone, Copy)]
struct PartNames;

impl Query for PartNames {
    type Answer = Vec<String>;

    fn answer<C: Node>(
        self,
        stored: &C::Stored,
        _: Scope<'_, C::Leaf>,
    ) -> Result<Vec<String>, Error> {
        Ok(C::walk(NextSteps::<C>(stored)))
    }
}

/// The walk behind [`PartNames`]. It looks through an `Option` or a `Box`.
struct NextSteps<'a, C: Codec>(&'a C::Stored);

impl<C: Codec> Walk<C> for NextSteps<'_, C> {
    type Output = Vec<String>;

    fn leaf(self) -> Vec<String> {
        Vec::new()
    }

    fn container(self) -> Vec<String>
    where
        C: Container,
    {
        let mut steps = Vec::new();
        C::for_each(self.0, |step, part| match step {
            Some(step) => steps.push(step.to_string()),
            None => steps = C::Part::walk(NextSteps::<C::Part>(part)),
        });
        steps
    }

    fn struct_or_enum<O: VisitFields>(self) -> Vec<String>
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        field_steps(self.0)
    }
}

/// The names of the current variant's fields. For a newtype variant such as `Looped(Loop)`, the
/// steps into the wrapped value.
fn field_steps<O: VisitFields>(owner: &O) -> Vec<String> {
    match newtype_field::<O>(owner.variant()) {
        Some(index) => O::visit(index, NewtypeParts(owner)).unwrap_or_default(),
        None => O::fields_of(owner.variant()).map(|index| O::FIELDS[index].name.into()).collect(),
    }
}

/// Lists the steps into the value that a newtype variant wraps.
struct NewtypeParts<'a, O>(&'a O);

impl<O> Visitor<'_, O> for NewtypeParts<'_, O> {
    type Output = Vec<String>;

    fn visit<F: FieldOf<O>>(self, field: &F) -> Result<Vec<String>, Error> {
        Ok(F::Codec::walk(NextSteps::<F::Codec>(&field.get(self.0))))
    }
}
