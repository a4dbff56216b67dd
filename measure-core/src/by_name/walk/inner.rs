//! Finds the struct or enum that a value is, or that it holds in an `Option`, a `Box` or a `via`.
//!
//! A path has no step for those wrappers, so `valve` names the enum even in a field of type
//! `Option<Box<Valve>>`. The other walks ask here whether a value is an enum, and which variant it
//! has. `C` is the value's [`Codec`], the marker type that says how it is stored.

use crate::by_name::node::{Container, FieldOf, Node, PartKey, VisitFields, Visitor, Walk};
use crate::by_name::path::FieldPath;
use crate::error::Error;
use crate::field::{FieldInfo, VariantInfo};
use crate::storage::Codec;

/// What [`inner_info`] found. The variants and fields are empty if there is no struct or enum.
#[derive(Default)]
pub(super) struct InnerInfo {
    /// All the variants, if the type is an enum.
    pub variants: &'static [VariantInfo],
    /// The index of the current variant (0 for a struct), if there is a value.
    pub variant: Option<usize>,
    /// Whether the value, or one of the wrappers in it, is an empty `Option`.
    pub is_empty: bool,
    /// The fields of the struct or of the current variant.
    fields: &'static [FieldInfo],
}

/// Describes the struct or enum in `stored`, whose codec is `C`. With `None`, only `variants` is
/// filled in, since it depends on the type alone.
#[inline]
pub(super) fn inner_info<C: Node>(stored: Option<&C::Stored>) -> InnerInfo {
    C::walk(FindInner::<C>(stored))
}

/// Whether `C` is the codec of a `nested` enum, possibly in wrappers.
#[inline(always)]
pub(super) fn is_an_enum<C: Node>() -> bool {
    C::IS_NESTED && !inner_info::<C>(None).variants.is_empty()
}

/// Returns the empty path if `C` is an enum and `path` is its serde tag, and otherwise `path`.
/// With `#[serde(tag = "type")]`, the tag is `.type`.
#[inline]
pub(super) fn without_tag<C: Node>(path: FieldPath<'_>) -> FieldPath<'_> {
    if is_an_enum::<C>() { path.without_tag(inner_info::<C>(None).variants) } else { path }
}

/// The fields of a struct or of the current variant. For a newtype variant, the fields of the
/// wrapped value.
#[inline]
pub(crate) fn fields<O: VisitFields>(owner: &O) -> &'static [FieldInfo] {
    match O::VARIANTS.get(owner.variant()) {
        None => O::FIELDS,
        Some(variant) if variant.wrapped().is_none() => variant.fields,
        Some(variant) => O::visit(variant.first, NewtypeFields(owner)).unwrap_or_default(),
    }
}

/// Finds the fields of the value that a newtype variant wraps.
struct NewtypeFields<'a, O>(&'a O);

impl<O> Visitor<'_, O> for NewtypeFields<'_, O> {
    type Output = &'static [FieldInfo];

    fn visit<F: FieldOf<O>>(self, field: &F) -> Result<Self::Output, Error> {
        Ok(inner_info::<F::Codec>(Some(&field.get(self.0))).fields)
    }
}

/// The walk behind [`inner_info`].
struct FindInner<'a, C: Codec>(Option<&'a C::Stored>);

impl<C: Codec> Walk<C> for FindInner<'_, C> {
    type Output = InnerInfo;

    #[inline]
    fn leaf(self) -> InnerInfo {
        InnerInfo::default()
    }

    #[inline]
    fn container(self) -> InnerInfo
    where
        C: Container,
    {
        // A list or a map is not a wrapper: a path needs a step to get inside.
        if C::PartKey::IS_STEP {
            return InnerInfo::default();
        }
        let mut found = inner_info::<C::Part>(None);
        if let Some(stored) = self.0 {
            // This stands only if there is no content, so that the closure is never called.
            found.is_empty = true;
            C::for_each(stored, |_, part| found = inner_info::<C::Part>(Some(part)));
        }
        found
    }

    #[inline]
    fn struct_or_enum<O: VisitFields>(self) -> InnerInfo
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        InnerInfo {
            variants: O::VARIANTS,
            variant: self.0.map(O::variant),
            is_empty: false,
            fields: self.0.map_or(&[], fields),
        }
    }
}
