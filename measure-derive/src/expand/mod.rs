//! Writes the code. Nothing here can fail, and nothing here decides: the logic is in measure-core.
//!
//! The output sits in a `const _`, and reaches the library through the one alias `__m`.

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

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{Attribute, Meta};

use crate::mistakes::Mistakes;
use crate::model::{Field, Measure, Owner, docs};

pub fn all(model: &Owner<'_>, mistakes: Mistakes) -> TokenStream {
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
    let (layout, specs) = (layout::layout(model, &fields), fields.iter().map(spec::spec));
    let conversions = fields.iter().map(conversion::functions);
    let traits = [
        constructors::default(model),
        constructors::from_pairs(model),
        #[cfg(feature = "serde")]
        serde::impls(model, mistakes.count() > 0),
    ];
    let positions = fields.iter().map(position_alias);
    let gates = fields.iter().map(gate::aliases);
    let mistakes = mistakes.into_tokens();
    quote! {
        #(#allowed)*
        const _: () = {
            use #library::__private as __m;
            use __m::Lacks as _;
            enum __Tag {}
            #(#positions)*
            #mistakes
            #(#gates)*
            #shared
            #inherent
            #layout
            #(#specs)*
            #(#conversions)*
            #(#traits)*
        };
    }
}

/// Those of a struct's field.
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
    model: &Owner<'_>,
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
fn variant_path(model: &Owner<'_>, variant: usize) -> TokenStream {
    let owner = &model.name;
    model.variants[variant].name.as_ref().map_or(quote!(Self), |name| quote!(#owner::#name))
}

/// The type that names a marked field.
fn position(measure: &Measure) -> TokenStream {
    format_ident!("__Field{}", measure.index).into_token_stream()
}

/// Spelled out at each use, the index would be one more constant for the compiler to check.
fn position_alias(Expansion { measure, position, .. }: &Expansion<'_>) -> TokenStream {
    let index = Literal::usize_unsuffixed(measure.index);
    quote!(type #position = __m::At<__Tag, #index>;)
}

/// One marked field, with the tokens that several pieces need.
struct Expansion<'a> {
    model: &'a Owner<'a>,
    field: &'a Field,
    measure: &'a Measure,
    position: TokenStream,
    /// The type that descriptors, handles, checks and hooks see.
    value: TokenStream,
    /// What the getter returns.
    returned: TokenStream,
    has_accessors: bool,
}

impl<'a> Expansion<'a> {
    fn new(model: &'a Owner<'a>, field: &'a Field, measure: &'a Measure) -> Self {
        let value = types::value(field, measure);
        let returned = getter::returned(model.getter(field, measure), measure, &value);
        let has_accessors = model.has_accessors(measure);
        Self { model, field, measure, position: position(measure), value, returned, has_accessors }
    }

    /// An accessor's docs and visibility. `summary` is one sentence.
    fn heading(&self, summary: &str) -> TokenStream {
        let docs = docs(&self.field.attributes);
        let gap = docs.clone().next().map(|_| quote!(#[doc = ""]));
        let vis = self.measure.options.vis.as_ref().map_or(self.model.vis, |vis| &vis.value);
        quote!(#[doc = #summary] #gap #(#docs)* #vis)
    }
}
