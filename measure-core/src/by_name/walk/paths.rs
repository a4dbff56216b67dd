//! Goes through a struct or an enum, and gives the location of each value that has a text.

use core::marker::PhantomData;

use super::present::is_an_enum;
use crate::by_name::link::PathLink;
use crate::by_name::node::{Container, FieldOf, Node, VisitFields, Visitor, Walk};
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

/// How far the walk has come, and who is told of each value that it finds.
#[derive(Clone, Copy)]
pub struct Listing<'a> {
    pub(crate) at: &'a PathLink<'a>,
    pub(crate) secrets: Secrets,
    /// Whether this is inside a secret field.
    pub(crate) is_secret: bool,
    pub(crate) each: &'a dyn Fn(&PathLink<'_>),
}

impl<'a> Listing<'a> {
    pub(crate) fn new(secrets: Secrets, each: &'a dyn Fn(&PathLink<'_>)) -> Self {
        Self { at: &PathLink::ROOT, secrets, is_secret: false, each }
    }

    fn is_hidden(&self) -> bool {
        self.is_secret && self.secrets == Secrets::Hidden
    }

    /// Lists the present location. A value that takes no step has the path of the one around it.
    fn list(&self) {
        if self.at.has_step() {
            (self.each)(self.at);
        }
    }
}

/// Lists each enum, and each field that is not nested and has a text.
pub(crate) fn paths<O: VisitFields, T: HasText>(owner: &O, listing: Listing<'_>) {
    for index in O::fields_of(owner.variant()) {
        let info = &O::FIELDS[index];
        let at = &PathLink::Part(listing.at, Step::to(info));
        let listing = &Listing { at, is_secret: listing.is_secret || info.is_secret(), ..listing };
        let _ = O::visit(index, FieldPaths::<O, T> { owner, listing, test: PhantomData });
    }
}

struct FieldPaths<'a, O, T> {
    owner: &'a O,
    listing: &'a Listing<'a>,
    test: PhantomData<T>,
}

impl<O, T: HasText> Visitor<'_, O> for FieldPaths<'_, O, T> {
    type Output = ();

    fn visit<F: FieldOf<O>>(self, field: &F) -> Result<(), Error> {
        if !F::Codec::IS_NESTED {
            if F::Codec::HAS_UNIT || T::has_text::<F::Codec>(&field.get(self.owner), field.scope())
            {
                self.listing.list();
            }
        } else if !field.info().is_computed() {
            paths_in::<F::Codec, T>(&field.get(self.owner), *self.listing);
        }
        Ok(())
    }
}

/// [`paths`], for any nested value.
pub(crate) fn paths_in<C: Node, T: HasText>(stored: &C::Stored, listing: Listing<'_>) {
    if is_an_enum::<C>() {
        listing.list();
        if listing.is_hidden() {
            return;
        }
    }
    C::walk(ValuePaths::<C, T> { stored, listing, test: PhantomData });
}

struct ValuePaths<'a, C: Codec, T> {
    stored: &'a C::Stored,
    listing: Listing<'a>,
    test: PhantomData<T>,
}

impl<C: Codec, T: HasText> Walk<C> for ValuePaths<'_, C, T> {
    type Output = ();

    fn leaf(self) {}

    fn container(self)
    where
        C: Container,
    {
        if self.listing.is_hidden() {
            return self.listing.list();
        }
        C::for_each(self.stored, |step, part| {
            paths_in::<C::Part, T>(
                part,
                Listing { at: &PathLink::Part(self.listing.at, step), ..self.listing },
            );
        });
    }

    fn owner<O: VisitFields>(self)
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        paths::<O, T>(self.stored, self.listing);
    }
}
