//! The functions that reach the fields. All the fields of one type share a pair, which picks the
//! field by its index, since a pair for each field would take longer to compile.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::spec::call;
use super::{Expansion, variant_path};
use crate::model::{Storage, TypeModel};

/// The constants that hold the functions, and for each field the name of the one that reaches it.
pub fn constants(model: &TypeModel<'_>, fields: &[Expansion<'_>]) -> (TokenStream, Vec<Ident>) {
    let mut groups: Vec<(Option<String>, Ident, Vec<&Expansion<'_>>)> = Vec::new();
    let mut names = Vec::new();
    for this in fields {
        let is_shared = !this.field.is_computed() && !has_unknown_type(this);
        let ty = is_shared.then(|| this.field.ty.to_token_stream().to_string());
        let found = groups.iter().position(|(other, ..)| is_shared && *other == ty);
        let at = found.unwrap_or_else(|| {
            groups.push((ty, format_ident!("__MEASURE_ACCESS_{}", groups.len()), Vec::new()));
            groups.len() - 1
        });
        groups[at].2.push(this);
        names.push(groups[at].1.clone());
    }
    let constants = groups.iter().map(|(_, name, fields)| {
        let (ty, (get, edit)) = (&fields[0].field.ty, bodies(model, fields));
        quote! {
            const #name: __m::Access<Self, #ty> =
                __m::Access { get: |__owner, __index| #get, edit: |__owner, __index, __edit| #edit };
        }
    });
    (constants.collect(), names)
}

/// Whether a mistake in the field has been reported in place of its type.
fn has_unknown_type(this: &Expansion<'_>) -> bool {
    matches!(this.measure.shape.leaf().0, syn::Type::Verbatim(_))
}

/// The bodies of `get` and `edit`, for fields of one type.
fn bodies(model: &TypeModel<'_>, fields: &[&Expansion<'_>]) -> (TokenStream, TokenStream) {
    let first = fields[0];
    if has_unknown_type(first) {
        return (quote!(loop {}), quote!({}));
    } else if let Storage::Computed { getter, .. } = &first.field.storage {
        let ty = &first.field.ty;
        let value = call(getter, &["__owner"], &quote!(fn(&Self) -> #ty));
        return (quote!(__m::Held::Made(#value)), quote!({}));
    }
    let members: Vec<_> = fields.iter().map(|this| this.field.member()).collect();
    let mut indices: Vec<_> = fields
        .iter()
        .map(|this| Literal::usize_unsuffixed(this.measure.index).into_token_stream())
        .collect();
    if model.is_enum {
        let paths = fields.iter().map(|this| variant_path(model, this.field.variant));
        let arms = quote!(#((#indices, #paths { #members: __field, .. }) => __field,)*);
        return (
            quote!(__m::Held::Lent(match (__index, __owner) { #arms _ => __m::other_variant() })),
            quote!(__edit(match (__index, __owner) { #arms _ => return })),
        );
    }
    indices[fields.len() - 1] = quote!(_);
    if model.is_packed {
        let copy = quote!(match __index { #(#indices => __owner.#members),* });
        let write_back = quote!(match __index { #(#indices => __owner.#members = __copy),* });
        return (
            quote!(__m::Held::Made(#copy)),
            quote!({ let mut __copy = #copy; __edit(&mut __copy); #write_back }),
        );
    }
    (
        quote!(__m::Held::Lent(match __index { #(#indices => &__owner.#members),* })),
        quote!(__edit(match __index { #(#indices => &mut __owner.#members),* })),
    )
}
