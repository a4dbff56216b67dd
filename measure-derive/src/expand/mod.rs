//! Writes the code. Nothing here can fail, and nothing here decides: the logic is in measure-core.
//!
//! The output sits in a `const _`, and reaches the library through the one alias `__m`.

mod access;
mod constructors;
mod conversion;
mod default;
mod descriptor;
mod gate;
mod getter;
mod info;
mod layout;
mod parser;
#[cfg(feature = "serde")]
mod serde;
mod setter;
mod spec;
mod text;
mod types;
mod variants;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{Attribute, Meta};

use crate::mistakes::Mistakes;
use crate::model::{FieldModel, MeasuredField, TypeModel, docs};

pub fn all(model: &TypeModel<'_>, mistakes: Mistakes) -> TokenStream {
    let library = model
        .options
        .library
        .as_ref()
        .map_or(quote!(::measure), |path| path.value.to_token_stream());
    let allowed = model
        .attributes
        .iter()
        .chain(model.variants.iter().flat_map(|variant| variant.attributes))
        .chain(model.fields.iter().flat_map(|field| &field.attributes))
        .filter_map(allowance);
    let fields: Vec<_> =
        model.measured().map(|(field, measure)| Expansion::new(model, field, measure)).collect();
    let named: Vec<_> = fields.iter().filter(|field| !field.measure.is_shadowed).collect();
    let (accessors, shared) = match model.is_enum {
        true => variants::accessors(&named),
        false => (named.iter().map(|field| accessors(field)).collect(), TokenStream::new()),
    };
    let new = constructors::new(model);
    let inherent = implement(model, None, None, quote!(#new #accessors));
    let layout = layout::layout(model, &fields);
    let (mut specs, access) = access::constants(model, &fields);
    specs.extend(fields.iter().zip(&access).map(|(field, access)| spec::constant(field, access)));
    let specs = implement(model, None, None, specs);
    let conversions = fields.iter().map(conversion::functions);
    let traits = [
        constructors::default(model),
        constructors::from_pairs(model),
        #[cfg(feature = "serde")]
        serde::impls(model, &fields, mistakes.count() > 0),
    ];
    let markers = fields.iter().filter_map(declare_marker);
    let gates = fields.iter().map(gate::aliases);
    let mistakes = mistakes.into_tokens();
    quote! {
        #(#allowed)*
        const _: () = {
            use #library::__private as __m;
            use __m::Lacks as _;
            #(#markers)*
            #mistakes
            #(#gates)*
            #shared
            #inherent
            #layout
            #[doc(hidden)]
            #specs
            #(#conversions)*
            #(#traits)*
        };
    }
}

/// The accessors and the descriptor of a struct's field.
fn accessors(field: &Expansion<'_>) -> TokenStream {
    let optional = [getter::getter, getter::in_unit, setter::setter, descriptor::handle];
    let optional = optional.into_iter().filter(|_| field.has_accessors);
    optional.chain([descriptor::constant, parser::parser]).map(|piece| piece(field)).collect()
}

/// The user's `allow` or `expect`, for the types and expressions of theirs that the output repeats.
fn allowance(attribute: &Attribute) -> Option<TokenStream> {
    let Meta::List(list) = &attribute.meta else { return None };
    let lints = &list.tokens;
    (list.path.is_ident("allow") || list.path.is_ident("expect")).then(|| quote!(#[allow(#lints)]))
}

/// The expression `Some(value)`, or `None`.
fn optional(value: Option<impl quote::ToTokens>) -> TokenStream {
    value.map_or(quote!(__m::None), |value| quote!(__m::Some(#value)))
}

/// An impl on the type, with its own generics and any `further` predicates.
fn implement(
    model: &TypeModel<'_>,
    of_trait: Option<TokenStream>,
    further: Option<TokenStream>,
    items: TokenStream,
) -> TokenStream {
    let (parameters, arguments, _) = model.generics.split_for_impl();
    let (name, predicates) = (&model.name, model.predicates());
    let of_trait = of_trait.map(|of_trait| quote!(#of_trait for));
    quote!(impl #parameters #of_trait #name #arguments where #predicates #further { #items })
}

/// The path of a variant. `Self::` could also mean an associated type of the same name.
fn variant_path(model: &TypeModel<'_>, variant: usize) -> TokenStream {
    let owner = &model.name;
    model.variants[variant].name.as_ref().map_or(quote!(Self), |name| quote!(#owner::#name))
}

/// The name of the private constant that describes a marked field.
fn spec_name(measure: &MeasuredField) -> Ident {
    format_ident!("__MEASURE_FIELD_{}", measure.index)
}

/// A reference to the constant that describes a marked field.
fn spec(measure: &MeasuredField) -> TokenStream {
    let name = spec_name(measure);
    quote!(&Self::#name)
}

/// The type that names a marked field, where a trait has to be implemented for each field.
fn marker(measure: &MeasuredField) -> TokenStream {
    format_ident!("__Field{}", measure.index).into_token_stream()
}

fn declare_marker(Expansion { model, measure, .. }: &Expansion<'_>) -> Option<TokenStream> {
    let is_needed =
        model.options.has_serde() || measure.shape.via().is_some_and(|via| via.has_functions);
    is_needed.then(|| marker(measure)).map(|marker| quote!(enum #marker {}))
}

/// One marked field, with the tokens that several pieces need.
struct Expansion<'a> {
    model: &'a TypeModel<'a>,
    field: &'a FieldModel,
    measure: &'a MeasuredField,
    /// A reference to the constant that describes the field.
    spec: TokenStream,
    /// The type that descriptors, handles, checks and hooks see.
    value: TokenStream,
    /// What the getter returns.
    returned: TokenStream,
    has_accessors: bool,
}

impl<'a> Expansion<'a> {
    fn new(model: &'a TypeModel<'a>, field: &'a FieldModel, measure: &'a MeasuredField) -> Self {
        let value = types::value(field, measure);
        let returned = getter::returned(model.getter(field, measure), measure, &value);
        let has_accessors = model.has_accessors(measure);
        Self { model, field, measure, spec: spec(measure), value, returned, has_accessors }
    }

    /// An accessor's docs and visibility. `summary` is one sentence.
    fn heading(&self, summary: &str) -> TokenStream {
        let docs = docs(&self.field.attributes);
        let gap = docs.clone().next().map(|_| quote!(#[doc = ""]));
        let vis = self.measure.options.vis.as_ref().map_or(self.model.vis, |vis| &vis.value);
        quote!(#[doc = #summary] #gap #(#docs)* #vis)
    }
}
