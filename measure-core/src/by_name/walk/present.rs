//! Finds the owner that a value is, or that it holds with no step between, as an `Option` does.

use crate::by_name::node::{Container, FieldOf, Node, PartKey, VisitFields, Visitor, Walk};
use crate::by_name::path::FieldPath;
use crate::error::Error;
use crate::field::{FieldInfo, VariantInfo};
use crate::storage::Codec;

/// What is known of such an owner. It is all empty if there is none.
#[derive(Default)]
pub(super) struct Present {
    /// Those of its type.
    pub variants: &'static [VariantInfo],
    pub variant: Option<usize>,
    /// Whether the value is an empty `Option`, or holds one with no step between.
    pub is_empty: bool,
    fields: &'static [FieldInfo],
}

/// With no value, only the variants are known.
#[inline]
pub(super) fn present<C: Node>(stored: Option<&C::Stored>) -> Present {
    C::walk(Find::<C>(stored))
}

/// Whether the text of a `C` is the name of a variant.
#[inline(always)]
pub(super) fn is_an_enum<C: Node>() -> bool {
    C::IS_NESTED && !present::<C>(None).variants.is_empty()
}

/// `path`, or the empty path if `C` is an enum and `path` is the key of its tag.
#[inline]
pub(super) fn without_tag<C: Node>(path: FieldPath<'_>) -> FieldPath<'_> {
    if is_an_enum::<C>() { path.without_tag(present::<C>(None).variants) } else { path }
}

/// The fields that `owner` has now.
#[inline]
pub(crate) fn fields<O: VisitFields>(owner: &O) -> &'static [FieldInfo] {
    match O::VARIANTS.get(owner.variant()) {
        None => O::FIELDS,
        Some(variant) if variant.wrapped().is_none() => variant.fields,
        Some(variant) => O::visit(variant.first, NewtypeFields(owner)).unwrap_or_default(),
    }
}

struct NewtypeFields<'a, O>(&'a O);

impl<O> Visitor<'_, O> for NewtypeFields<'_, O> {
    type Output = &'static [FieldInfo];

    fn visit<F: FieldOf<O>>(self, field: &F) -> Result<Self::Output, Error> {
        Ok(present::<F::Codec>(Some(&field.get(self.0))).fields)
    }
}

struct Find<'a, C: Codec>(Option<&'a C::Stored>);

impl<C: Codec> Walk<C> for Find<'_, C> {
    type Output = Present;

    #[inline]
    fn leaf(self) -> Present {
        Present::default()
    }

    #[inline]
    fn container(self) -> Present
    where
        C: Container,
    {
        if C::PartKey::IS_STEP {
            return Present::default();
        }
        let mut found = present::<C::Part>(None);
        if let Some(stored) = self.0 {
            found.is_empty = true;
            C::for_each(stored, |_, part| found = present::<C::Part>(Some(part)));
        }
        found
    }

    #[inline]
    fn owner<O: VisitFields>(self) -> Present
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        Present {
            variants: O::VARIANTS,
            variant: self.0.map(O::variant),
            is_empty: false,
            fields: self.0.map_or(&[], fields),
        }
    }
}
