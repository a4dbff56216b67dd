//! Generates the code that builds a value: `new`, `Default`, `FromPairs` and `VisitFields::build`.
//!
//! The first three exist only if their option is given. Each validates the marked fields, which are
//! those with `#[measure]`, and then `__m::checked` runs the type's own `check`.
//!
//! ```text
//! fn new(width: impl IntoValue<Length>) -> Result<Self, Error> {
//!     __m::checked(Self { width: __m::argument(&Self::__MEASURE_FIELD_0, width)? })
//! }
//!
//! impl Default for Tube {
//!     fn default() -> Self {
//!         __m::expect_default(|| __m::checked(Self {
//!             width: __m::stored_argument(&Self::__MEASURE_FIELD_0, f64::default())?,
//!         }))
//!     }
//! }
//!
//! impl FromPairs for Tube {}
//!
//! // In `impl VisitFields for Tube`:
//! fn build(variant: usize, source: &mut impl FieldSource) -> Result<Self, Error> {
//!     match variant {
//!         0 => {
//!             let built = Self { width: source.take(&Self::__MEASURE_FIELD_0)? };
//!             source.finish(built)
//!         }
//!         _ => __m::no_field(),
//!     }
//! }
//! ```
//!
//! `__m` is measure-core's module for generated code, and `__MEASURE_FIELD_0` is the [constant that
//! describes the field](mod@super::spec).

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Member;
use syn::ext::IdentExt;

use super::{impl_block, spec, types, variant_path};
use crate::mistakes::Mistakes;
use crate::model::{FieldModel, LeafType, TypeModel};
use crate::tokens;

/// Generates a struct expression for a struct or a variant. `value` gives each field's expression.
pub fn struct_expression(
    model: &TypeModel<'_>,
    variant: usize,
    value: impl Fn(&FieldModel) -> TokenStream,
) -> TokenStream {
    let (path, fields) = (variant_path(model, variant), model.stored_in(variant));
    let (members, values) = (fields.clone().map(FieldModel::member), fields.map(value));
    quote!(#path { #(#members: #values),* })
}

fn has_default(field: &FieldModel) -> bool {
    field.measure.as_ref().is_some_and(|measure| measure.default.is_some())
}

/// The name of the field's parameter in `new`.
fn parameter(field: &FieldModel) -> TokenStream {
    match (&field.measure, field.member()) {
        (Some(measure), _) if !measure.lacks_usable_name => measure.names.getter.to_token_stream(),
        (_, Some(Member::Unnamed(index))) => {
            format_ident!("field_{}", index.index).into_token_stream()
        }
        (_, member) => member.to_token_stream(),
    }
}

/// Generates `new`, if the type has that option. It returns a `Result` only if it can fail.
pub fn new(model: &TypeModel<'_>) -> Option<TokenStream> {
    model.options.new.as_ref()?;
    let stored = || model.measured().filter(|(field, _)| !field.is_computed());
    let may_refuse =
        model.options.check.is_some() || stored().any(|(_, measure)| measure.may_refuse());
    let parameters = model.stored().filter(|field| !has_default(field)).map(|field| {
        let ty = field
            .measure
            .as_ref()
            .map_or(field.ty.to_token_stream(), |m| types::argument(m, &types::value(field, m)));
        let name = parameter(field);
        quote!(#name: #ty)
    });
    let built = struct_expression(model, 0, |field| {
        let name = parameter(field);
        let Some(spec) = field.measure.as_ref().map(spec) else { return name };
        let validated = match has_default(field) {
            true => quote!(__m::initial(#spec)),
            false => quote!(__m::argument(#spec, #name)),
        };
        if may_refuse {
            quote!(#validated?)
        } else {
            quote!(__m::expect_infallible(#spec, #validated))
        }
    });
    let (returned, body) = match may_refuse {
        true => (quote!(__m::Result<Self, __m::Error>), quote!(__m::checked(#built))),
        false => (quote!(Self), built),
    };
    let returned = if stored().any(|(_, measure)| measure.has_mistake) {
        Mistakes::unknown_type()
    } else {
        returned
    };
    let errors = may_refuse.then(|| quote!(#[doc = " Returns an error if a value is refused."]));
    let vis = model.vis;
    Some(quote! {
        /// Creates a value from the given fields. Any other field gets its default.
        #errors
        #vis fn new(#(#parameters),*) -> #returned { #body }
    })
}

/// Generates `<T as Default>::default()` for the field's type. If `T` has no `Default`, the error
/// points at the field.
pub fn trait_default(field: &FieldModel) -> TokenStream {
    let ty = &field.ty;
    quote_spanned!(tokens::generated_span(tokens::first_span(ty))=> <#ty as __m::Default>::default())
}

/// Whether the field's type mentions a type parameter or a const parameter.
fn is_generic(model: &TypeModel<'_>, field: &FieldModel) -> bool {
    let types = model.generics.type_params().map(|parameter| &parameter.ident);
    let mut parameters =
        types.chain(model.generics.const_params().map(|parameter| &parameter.ident));
    parameters.any(|parameter| tokens::mentions(&field.ty, parameter))
}

/// Generates a `T: Default` predicate for each of `fields` whose type `T` is generic.
fn default_bounds<'a>(
    model: &TypeModel<'_>,
    fields: impl Iterator<Item = &'a FieldModel>,
) -> TokenStream {
    let types = fields.filter(|field| is_generic(model, field)).map(|field| &field.ty);
    quote!(#(#types: __m::Default,)*)
}

/// Generates the `Default` impl, if the type has the `default` option.
pub fn default(model: &TypeModel<'_>) -> Option<TokenStream> {
    model.options.default.as_ref()?;
    let built = struct_expression(model, 0, |field| {
        match (field.measure.as_ref().map(spec), trait_default(field)) {
            (Some(spec), _) if has_default(field) => quote!(__m::initial(#spec)?),
            (Some(spec), of_type) => {
                quote!(__m::stored_argument(#spec, #of_type)?)
            }
            (None, of_type) => of_type,
        }
    });
    let bounds = default_bounds(model, model.stored().filter(|field| !has_default(field)));
    let items = quote!(#[track_caller] fn default() -> Self { __m::expect_default(|| __m::checked(#built)) });
    Some(impl_block(model, Some(quote!(__m::Default)), Some(bounds), items))
}

/// Generates a struct expression that takes each marked field from the variable `source`, a
/// `FieldSource`, which supplies values by field name. `unmarked` gives the expression for each
/// other field.
fn from_source(
    model: &TypeModel<'_>,
    variant: usize,
    unmarked: impl Fn(&FieldModel) -> TokenStream,
) -> TokenStream {
    struct_expression(model, variant, |field| match &field.measure {
        Some(measure) => match (spec(measure), measure.shape.leaf()) {
            // `BUILD` is `Some` if the nested type implements `FromPairs`.
            (spec, (ty, LeafType::Nested)) => {
                quote!(source.take_nested(#spec, __m::Probe::<#ty>::BUILD)?)
            }
            (spec, _) => quote!(source.take(#spec)?),
        },
        None => unmarked(field),
    })
}

/// Generates `VisitFields::build`. Every type gets it, even without `from_pairs`, because an enum's
/// variant may wrap the type, and setting a variant by name has to build it.
pub fn build(model: &TypeModel<'_>) -> TokenStream {
    let unmarked = |field: &FieldModel| {
        // An unmarked field gets its type's `Default`. If there is none, that is a compile error in
        // a struct with `from_pairs`, which must be buildable, and otherwise an error at run time.
        if model.options.from_pairs.is_some() && !model.is_enum && !is_generic(model, field) {
            return trait_default(field);
        }
        let name = match field.member() {
            Some(Member::Named(name)) => name.unraw().to_string(),
            _ => String::new(),
        };
        let ty = &field.ty;
        quote!(__m::unmarked_default(__m::Probe::<#ty>::DEFAULT, &#name)?)
    };
    let arms = model.variants.iter().map(|variant| {
        let (number, built) =
            (Literal::usize_unsuffixed(variant.index), from_source(model, variant.index, unmarked));
        quote!(#number => { let __built = #built; source.finish(__built) },)
    });
    quote! {
        #[inline]
        fn build(variant: __m::usize, source: &mut impl __m::FieldSource) -> __m::Result<Self, __m::Error> {
            match variant { #(#arms)* _ => __m::no_field() }
        }
    }
}

/// Generates the `FromPairs` impl, if the type has that option.
///
/// The impl is empty unless an unmarked field is generic. [`build`] has no `Default` bound for such
/// a field, so the impl adds the bound and builds the struct itself.
pub fn from_pairs(model: &TypeModel<'_>) -> Option<TokenStream> {
    model.options.from_pairs.as_ref()?;
    let unmarked = model.stored().filter(|field| field.measure.is_none() && !model.is_enum);
    let bounds = default_bounds(model, unmarked);
    let items = (!bounds.is_empty()).then(|| {
        let built = from_source(model, 0, trait_default);
        quote! {
            #[inline]
            fn __build(source: &mut impl __m::FieldSource) -> __m::Result<Self, __m::Error> { __m::checked(#built) }
        }
    });
    Some(impl_block(model, Some(quote!(__m::FromPairs)), Some(bounds), items.unwrap_or_default()))
}
