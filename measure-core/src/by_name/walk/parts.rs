//! Lists the steps that lead on from a value.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::get::{Query, get};
use super::wrapped_in;
use crate::by_name::node::{Container, FieldOf, Node, VisitFields, Visitor, Walk};
use crate::error::Error;
use crate::storage::{Codec, Scope};

/// The path of each field or entry of the value at `path`, or of `root` if that is empty.
pub(crate) fn parts<O: VisitFields>(root: &O, path: &str) -> Result<Vec<String>, Error> {
    let steps = if path.is_empty() { in_owner(root) } else { get(root, path, PartNames)? };
    let joined = |step: String| {
        let point = if path.is_empty() || step.starts_with('[') { "" } else { "." };
        [path, point, &step].concat()
    };
    Ok(steps.into_iter().map(joined).collect())
}

#[derive(Clone, Copy)]
struct PartNames;

impl Query for PartNames {
    type Answer = Vec<String>;

    fn answer<C: Node>(
        self,
        stored: &C::Stored,
        _: Scope<'_, C::Leaf>,
    ) -> Result<Vec<String>, Error> {
        Ok(C::walk(Onward::<C>(stored)))
    }
}

struct Onward<'a, C: Codec>(&'a C::Stored);

impl<C: Codec> Walk<C> for Onward<'_, C> {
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
            None => steps = C::Part::walk(Onward::<C::Part>(part)),
        });
        steps
    }

    fn owner<O: VisitFields>(self) -> Vec<String>
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        in_owner(self.0)
    }
}

fn in_owner<O: VisitFields>(owner: &O) -> Vec<String> {
    match wrapped_in::<O>(owner.variant()) {
        Some(index) => O::visit(index, NewtypeParts(owner)).unwrap_or_default(),
        None => O::fields_of(owner.variant()).map(|index| O::FIELDS[index].name.into()).collect(),
    }
}

struct NewtypeParts<'a, O>(&'a O);

impl<O> Visitor<'_, O> for NewtypeParts<'_, O> {
    type Output = Vec<String>;

    fn visit<F: FieldOf<O>>(self, field: &F) -> Result<Vec<String>, Error> {
        Ok(F::Codec::walk(Onward::<F::Codec>(&field.get(self.0))))
    }
}
