//! Lists the path of every value that can be printed, for `Measured::field_paths` and the console.
//!
//! A list that is not `nested` is one value, so it gives `sides` and not `sides[0]`. `C` is a
//! value's [`Codec`], the marker type that says how it is stored.

use core::marker::PhantomData;

use super::inner::is_an_enum;
use crate::by_name::node::{Container, FieldOf, Node, VisitFields, Visitor, Walk};
use crate::by_name::path_link::PathLink;
use crate::error::Error;
use crate::storage::{Codec, Scope};
use crate::write::Step;

/// Tells whether a value can be printed. `field_paths` and the console print with different code,
/// so each has its own implementation.
pub(crate) trait HasText {
    fn has_text<C: Codec>(stored: &C::Stored, scope: Scope<'_, C::Leaf>) -> bool;
}

/// Whether to list what is inside a `secret` field.
#[derive(Clone, Copy, PartialEq)]
pub enum Secrets {
    /// Every path is listed.
    Shown,
    /// An enum or a container in a secret field is listed as one path, since the paths inside it
    /// would reveal its variant, its length or its keys.
    Hidden,
}

/// The state of a listing: the current path, and the callback that receives each path.
#[derive(Clone, Copy)]
pub struct Listing<'a> {
    /// The path of the current value.
    pub(crate) at: &'a PathLink<'a>,
    pub(crate) secrets: Secrets,
    /// Whether the current value is a `secret` field or inside one.
    pub(crate) is_secret: bool,
    /// Called with each path that is listed.
    pub(crate) each: &'a dyn Fn(&PathLink<'_>),
}

impl<'a> Listing<'a> {
    pub(crate) fn new(secrets: Secrets, each: &'a dyn Fn(&PathLink<'_>)) -> Self {
        Self { at: &PathLink::ROOT, secrets, is_secret: false, each }
    }

    /// Whether the paths inside the current enum or container must be left out.
    fn is_hidden(&self) -> bool {
        self.is_secret && self.secrets == Secrets::Hidden
    }

    /// Lists the current path, unless it is the same as the parent's, as for an `Option`'s content.
    fn list(&self) {
        if self.at.has_step() {
            (self.each)(self.at);
        }
    }
}

/// Lists each enum inside `owner`, and each field that is not `nested` and that `T` can print.
pub(crate) fn paths<O: VisitFields, T: HasText>(owner: &O, listing: Listing<'_>) {
    for index in O::fields_of(owner.variant()) {
        let info = &O::FIELDS[index];
        let at = &PathLink::Part(listing.at, Step::of_field(info));
        let listing = &Listing { at, is_secret: listing.is_secret || info.is_secret(), ..listing };
        // `FieldPaths` never fails.
        let _ = O::visit(index, FieldPaths::<O, T> { owner, listing, has_text: PhantomData });
    }
}

/// Lists one field of `owner`, or the paths inside the field if it is `nested`.
struct FieldPaths<'a, O, T> {
    owner: &'a O,
    listing: &'a Listing<'a>,
    has_text: PhantomData<T>,
}

impl<O, T: HasText> Visitor<'_, O> for FieldPaths<'_, O, T> {
    type Output = ();

    fn visit<F: FieldOf<O>>(self, field: &F) -> Result<(), Error> {
        if !F::Codec::IS_NESTED {
            // A quantity can always be printed.
            if F::Codec::HAS_UNIT || T::has_text::<F::Codec>(&field.get(self.owner), field.scope())
            {
                self.listing.list();
            }
        } else if !field.info().is_computed() {
            // The derive allows no `nested` on a computed field, so every `nested` field gets here.
            paths_in::<F::Codec, T>(&field.get(self.owner), *self.listing);
        }
        Ok(())
    }
}

/// [`paths`], for a `nested` value with the codec `C`, which may be a container.
pub(crate) fn paths_in<C: Node, T: HasText>(stored: &C::Stored, listing: Listing<'_>) {
    if is_an_enum::<C>() {
        listing.list();
        if listing.is_hidden() {
            return;
        }
    }
    C::walk(ValuePaths::<C, T> { stored, listing, has_text: PhantomData });
}

/// The walk behind [`paths_in`].
struct ValuePaths<'a, C: Codec, T> {
    stored: &'a C::Stored,
    listing: Listing<'a>,
    has_text: PhantomData<T>,
}

impl<C: Codec, T: HasText> Walk<C> for ValuePaths<'_, C, T> {
    type Output = ();

    // The innermost value of a `nested` field is a struct or an enum, so this is never reached.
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

    fn struct_or_enum<O: VisitFields>(self)
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        paths::<O, T>(self.stored, self.listing);
    }
}
