//! Goes through a struct or an enum, and gives the location of each value that has a text.

use core::marker::PhantomData;

use super::present::is_an_enum;
use crate::by_name::link::Link;
use crate::by_name::node::{Container, FieldOf, Node, Owner, Visitor, Walk};
use crate::error::Error;
use crate::storage::{Codec, Scope};
use crate::write::Step;

/// Tells whether a value that has no unit can be written as text.
pub(crate) trait HasText {
    fn has_text<C: Codec>(stored: &C::Stored, scope: Scope<'_, C::Leaf>) -> bool;
}

/// Whether to list what is inside a `secret` field.
#[derive(Clone, Copy, PartialEq)]
pub enum Secrets {
    /// Every path is listed.
    Shown,
    /// An enum or a container in a secret field is listed whole, since the paths inside it would
    /// tell its variant, its length or its keys.
    Hidden,
}

/// Gives `each` the location of each enum, and of each field that is not nested and has a text.
pub(crate) fn paths<O: Owner, T: HasText>(root: &O, secrets: Secrets, each: &dyn Fn(&Link<'_>)) {
    in_owner::<O, T>(root, Listing { at: &Link::ROOT, secrets, is_hidden: false, each });
}

/// How far the walk has come.
#[derive(Clone, Copy)]
struct Listing<'a> {
    at: &'a Link<'a>,
    secrets: Secrets,
    /// Whether this is inside a secret field, and secrets are hidden.
    is_hidden: bool,
    each: &'a dyn Fn(&Link<'_>),
}

impl Listing<'_> {
    /// Lists the present location. A value that takes no step has the path of the one around it.
    fn list(&self) {
        if self.at.has_step() {
            (self.each)(self.at);
        }
    }
}

fn in_owner<O: Owner, T: HasText>(owner: &O, listing: Listing<'_>) {
    for index in O::fields_of(owner.variant()) {
        let info = &O::FIELDS[index];
        let at = &listing.at.then(Step::to(info)).in_variant(O::VARIANTS.get(owner.variant()));
        let is_hidden = listing.is_hidden || info.is_secret() && listing.secrets == Secrets::Hidden;
        let listing = &Listing { at, is_hidden, ..listing };
        let _ = O::visit(index, InField::<O, T> { owner, listing, test: PhantomData });
    }
}

struct InField<'a, O, T> {
    owner: &'a O,
    listing: &'a Listing<'a>,
    test: PhantomData<T>,
}

impl<O, T: HasText> Visitor<'_, O> for InField<'_, O, T> {
    type Output = ();

    fn visit<F: FieldOf<O>>(self, field: &F) -> Result<(), Error> {
        if !F::Codec::IS_NESTED {
            if F::Codec::HAS_UNIT || T::has_text::<F::Codec>(&field.get(self.owner), field.scope())
            {
                self.listing.list();
            }
        } else if !field.info().is_computed() {
            in_value::<F::Codec, T>(&field.get(self.owner), *self.listing);
        }
        Ok(())
    }
}

fn in_value<C: Node, T: HasText>(stored: &C::Stored, listing: Listing<'_>) {
    if is_an_enum::<C>() {
        listing.list();
        if listing.is_hidden {
            return;
        }
    }
    C::walk(InValue::<C, T> { stored, listing, test: PhantomData });
}

struct InValue<'a, C: Codec, T> {
    stored: &'a C::Stored,
    listing: Listing<'a>,
    test: PhantomData<T>,
}

impl<C: Codec, T: HasText> Walk<C> for InValue<'_, C, T> {
    type Output = ();

    fn leaf(self) {}

    fn container(self)
    where
        C: Container,
    {
        if self.listing.is_hidden {
            return self.listing.list();
        }
        C::for_each(self.stored, |step, part| {
            in_value::<C::Part, T>(
                part,
                Listing { at: &self.listing.at.then(step), ..self.listing },
            );
        });
    }

    fn owner<O: Owner>(self)
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        in_owner::<O, T>(self.stored, self.listing);
    }
}
