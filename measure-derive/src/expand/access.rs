//! Generates the functions through which measure-core reads and changes a field's storage.
//!
//! Fields whose types are spelled alike share a pair of closures, which select the field by its
//! index. A pair for each field would take longer to compile. With the two `f64` fields `width` and
//! `height`:
//!
//! ```text
//! const __MEASURE_ACCESS_0: Access<Self, f64> = Access {
//!     get: |owner, index| Held::Borrowed(match index { 0 => &owner.width, _ => &owner.height }),
//!     edit: |owner, index, edit| {
//!         edit(match index { 0 => &mut owner.width, _ => &mut owner.height })
//!     },
//! };
//! ```
//!
//! An enum also matches on the variant. A packed struct copies the field out and back. A computed
//! field has a pair of its own, whose `get` calls the user's getter.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::spec::call;
use super::{FieldContext, variant_path};
use crate::model::{Storage, TypeModel};

/// The fields that share one `Access` constant.
struct AccessGroup<'a> {
    /// Their type as text, or `None` for a field that gets a constant to itself.
    ty: Option<String>,
    name: Ident,
    fields: Vec<&'a FieldContext<'a>>,
}

/// Returns the declarations of the `Access` constants, and the name of the constant for each field.
pub fn constants(model: &TypeModel<'_>, fields: &[FieldContext<'_>]) -> (TokenStream, Vec<Ident>) {
    let mut groups: Vec<AccessGroup<'_>> = Vec::new();
    let mut names = Vec::new();
    for cx in fields {
        let is_shared = !cx.field.is_computed() && !has_unknown_type(cx);
        let ty = is_shared.then(|| cx.field.ty.to_token_stream().to_string());
        let found = groups.iter().position(|group| is_shared && group.ty == ty);
        let at = found.unwrap_or_else(|| {
            let name = format_ident!("__MEASURE_ACCESS_{}", groups.len());
            groups.push(AccessGroup { ty, name, fields: Vec::new() });
            groups.len() - 1
        });
        groups[at].fields.push(cx);
        names.push(groups[at].name.clone());
    }
    let constants = groups.iter().map(|AccessGroup { name, fields, .. }| {
        let (ty, (get, edit)) = (&fields[0].field.ty, bodies(model, fields));
        quote! {
            const #name: __m::Access<Self, #ty> =
                __m::Access { get: |__owner, __index| #get, edit: |__owner, __index, __edit| #edit };
        }
    });
    (constants.collect(), names)
}

/// Whether a mistake has replaced the field's type with
/// [`unknown_type`](crate::mistakes::Mistakes::unknown_type).
fn has_unknown_type(cx: &FieldContext<'_>) -> bool {
    matches!(cx.measure.shape.leaf().0, syn::Type::Verbatim(_))
}

/// Generates the bodies of `get` and `edit`, for `fields` that all have the same type.
fn bodies(model: &TypeModel<'_>, fields: &[&FieldContext<'_>]) -> (TokenStream, TokenStream) {
    let first = fields[0];
    if has_unknown_type(first) {
        return (quote!(loop {}), quote!({}));
    } else if let Storage::Computed { getter, .. } = &first.field.storage {
        let ty = &first.field.ty;
        let value = call(getter, &["__owner"], &quote!(fn(&Self) -> #ty));
        return (quote!(__m::Held::Owned(#value)), quote!({}));
    }
    let members: Vec<_> = fields.iter().map(|cx| cx.field.member()).collect();
    let mut indices: Vec<_> = fields
        .iter()
        .map(|cx| Literal::usize_unsuffixed(cx.measure.index).into_token_stream())
        .collect();
    if model.is_enum {
        let paths = fields.iter().map(|cx| variant_path(model, cx.field.variant));
        let arms = quote!(#((#indices, #paths { #members: __field, .. }) => __field,)*);
        return (
            quote!(__m::Held::Borrowed(match (__index, __owner) { #arms _ => __m::unreachable_variant() })),
            quote!(__edit(match (__index, __owner) { #arms _ => return })),
        );
    }
    // The last arm takes any index, so that the `match` needs no arm that panics.
    indices[fields.len() - 1] = quote!(_);
    if model.is_packed {
        let copy = quote!(match __index { #(#indices => __owner.#members),* });
        let write_back = quote!(match __index { #(#indices => __owner.#members = __copy),* });
        return (
            quote!(__m::Held::Owned(#copy)),
            quote!({ let mut __copy = #copy; __edit(&mut __copy); #write_back }),
        );
    }
    (
        quote!(__m::Held::Borrowed(match __index { #(#indices => &__owner.#members),* })),
        quote!(__edit(match __index { #(#indices => &mut __owner.#members),* })),
    )
}
