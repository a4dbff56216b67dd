//! Goes through every part of an owner, to list its paths or its faults.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::present::is_an_enum;
use crate::by_name::node::{Container, FieldOf, Node, Owner, Visitor, Walk};
use crate::error::Error;
use crate::storage::{Codec, Scope, Shown};
use crate::text::MAX_TEXT;
use crate::write::location::steps;
use crate::write::{Location, REJECT, Step, order};

/// The path of each enum and of each field that is not nested, if that can be read.
pub(crate) fn paths<O: Owner>(root: &O) -> Vec<String> {
    let mut paths = Vec::new();
    in_owner(root, &At(None), &mut Found::Paths(&mut paths));
    paths
}

/// Every refusal of every check.
pub(crate) fn faults<O: Owner>(root: &O) -> Vec<Error> {
    let mut faults = Vec::new();
    in_owner(root, &At(None), &mut Found::Faults(&mut faults));
    faults
}

enum Found<'a> {
    Paths(&'a mut Vec<String>),
    Faults(&'a mut Vec<Error>),
}

impl Found<'_> {
    fn list(&mut self, at: &At<'_>) {
        let Self::Paths(paths) = self else { return };
        let joined = |rest: String, step: Step<'_>| {
            let point = if rest.is_empty() || rest.starts_with('[') { "" } else { "." };
            step.to_string() + point + &rest
        };
        paths.extend(Some(steps(at).fold(String::new(), joined)).filter(|p| p.len() <= MAX_TEXT));
    }

    fn check(&mut self, at: &At<'_>, check: impl FnOnce() -> Result<(), Error>) {
        if let Self::Faults(faults) = self {
            faults.extend(check().err().map(|error| at.add_path(error)));
        }
    }
}

struct At<'a>(Option<(&'a dyn Location, Option<Step<'a>>)>);

impl Location for At<'_> {
    fn last_step(&self) -> Option<(&dyn Location, Option<Step<'_>>)> {
        self.0
    }
}

fn in_owner<O: Owner>(owner: &O, at: &At<'_>, found: &mut Found<'_>) {
    for index in O::fields_of(owner.variant()) {
        let _ = O::visit(index, &mut InField { owner, at, found });
    }
    found.check(at, || order::check_owner(owner, REJECT));
}

struct InField<'a, 'f, O> {
    owner: &'a O,
    at: &'a At<'a>,
    found: &'a mut Found<'f>,
}

impl<O> Visitor<'_, O> for &mut InField<'_, '_, O> {
    type Output = ();

    fn visit<F: FieldOf<O>>(self, field: &F) -> Result<(), Error> {
        let (step, scope) = (Step::to(field.info()), field.scope());
        let at = &At(Some((self.at, step)));
        if !field.info().is_nested() && matches!(self.found, Found::Paths(_)) {
            let is_shown = || F::Codec::show(&field.get(self.owner), Shown::ToUser, scope).is_ok();
            if F::Codec::HAS_UNIT || is_shown() {
                self.found.list(at);
            }
            return Ok(());
        } else if field.info().is_computed() {
            return Ok(());
        }
        let stored = &*field.get(self.owner);
        let is_in_range = !field.info().is_nested() && F::Codec::verify(stored, scope).is_ok();
        if !is_in_range {
            in_part::<F::Codec>(stored, at, scope, self.found);
        }
        // As in a write, a plain field's check sees only what is in range.
        if is_in_range || field.info().is_nested() {
            self.found.check(at, || order::check_field(field, stored, REJECT));
        }
        Ok(())
    }
}

fn in_part<C: Node>(
    stored: &C::Stored,
    at: &At<'_>,
    scope: Scope<'_, C::Leaf>,
    found: &mut Found<'_>,
) {
    if matches!(at.0, Some((_, Some(_)))) && is_an_enum::<C>() {
        found.list(at);
    }
    C::walk(Traverse::<C> { stored, at, scope, found });
}

struct Traverse<'a, 'f, C: Codec> {
    stored: &'a C::Stored,
    at: &'a At<'a>,
    scope: Scope<'a, C::Leaf>,
    found: &'a mut Found<'f>,
}

impl<C: Codec> Walk<C> for Traverse<'_, '_, C> {
    type Output = ();

    fn leaf(self) {
        self.found.check(self.at, || C::verify(self.stored, self.scope));
    }

    fn container(self)
    where
        C: Container,
    {
        C::for_each(self.stored, |step, part| {
            in_part::<C::Part>(part, &At(Some((self.at, step))), self.scope, self.found);
        });
    }

    fn owner<O: Owner>(self)
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        in_owner(self.stored, self.at, self.found);
    }
}
