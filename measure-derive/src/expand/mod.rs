//! Stage 4: generates the code from the checked model. Each submodule generates one piece, and its
//! doc has a sketch of that piece. A *marked* field is one that has a `#[measure]` attribute.
//!
//! This stage reports no errors. It does choose how the code is written, such as which impls,
//! bounds and `#[inline]`s it has. What happens at run time, such as converting and validating a
//! value, is left to generic functions in measure-core, which take a constant that describes the
//! field.
//!
//! The sketches are simplified. Unless they say otherwise, they are for this input:
//!
//! ```text
//! #[derive(Measured)]
//! struct Tube {
//!     #[measure(unit = "mm", min = 0)]
//!     width: f64,
//! }
//! ```
//!
//! The output is inside a `const _`, so that its helper items stay out of the user's module. It
//! reaches measure-core, and even `Option` and `Result`, through the one alias `__m`, so that it
//! compiles whatever names the user has in scope. The sketches leave `__m::` off types.
//!
//! ```text
//! const _: () = {
//!     use ::measure::__private as __m;
//!
//!     impl Tube {
//!         fn width(&self) -> Length { … }                        // getter.rs
//!         fn width_in(&self, unit: …) -> f64 { … }               // getter.rs
//!         fn set_width(&mut self, value: …) -> Result<…> { … }   // setter.rs
//!         fn width_mut(&mut self) -> BoundMut<…> { … }           // descriptor.rs
//!         const WIDTH: Field<Self, Length> = …;                  // descriptor.rs
//!     }
//!
//!     impl HasFields for Tube { … }                              // layout.rs, info.rs
//!     impl VisitFields for Tube { … }                            // layout.rs
//!     impl Measured for Tube {}                                  // layout.rs
//!
//!     impl Tube {
//!         const __MEASURE_ACCESS_0: Access<Self, f64> = …;       // access.rs
//!         const __MEASURE_FIELD_0: FieldSpec<Self, …> = …;       // spec.rs
//!     }
//! };
//! ```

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

/// Generates the whole output of the derive, including the errors in `mistakes`.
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
        .filter_map(allow_attribute);
    let fields: Vec<_> =
        model.measured().map(|(field, measure)| FieldContext::new(model, field, measure)).collect();
    let named: Vec<_> = fields.iter().filter(|field| !field.measure.lacks_usable_name).collect();
    let (accessors, accessor_aliases) = match model.is_enum {
        true => variants::accessors(&named),
        false => (named.iter().map(|field| struct_accessors(field)).collect(), TokenStream::new()),
    };
    let new = constructors::new(model);
    let inherent = impl_block(model, None, None, quote!(#new #accessors));
    let layout = layout::layout(model, &fields);
    let (mut constants, access_names) = access::constants(model, &fields);
    constants.extend(
        fields.iter().zip(&access_names).map(|(field, access)| spec::constant(field, access)),
    );
    let constants = impl_block(model, None, None, constants);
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
    // `Probe::<T>::SHOW` and the like test whether `T` implements a trait. `ProbeFallback`
    // supplies the answer for a `T` that does not, so it has to be in scope.
    quote! {
        #(#allowed)*
        const _: () = {
            use #library::__private as __m;
            use __m::ProbeFallback as _;
            #(#markers)*
            #mistakes
            #(#gates)*
            #accessor_aliases
            #inherent
            #layout
            #[doc(hidden)]
            #constants
            #(#conversions)*
            #(#traits)*
        };
    }
}

/// Generates the accessors, the descriptor and `parse_x` for one field of a struct.
fn struct_accessors(field: &FieldContext<'_>) -> TokenStream {
    let methods = [getter::getter, getter::in_unit, setter::setter, descriptor::handle];
    let methods = methods.into_iter().filter(|_| field.has_accessors);
    methods.chain([descriptor::constant, parser::parser]).map(|piece| piece(field)).collect()
}

/// Turns the user's `#[allow]` or `#[expect]` into an `#[allow]` for the output, which repeats the
/// user's types and expressions and so could trigger the same lints.
fn allow_attribute(attribute: &Attribute) -> Option<TokenStream> {
    let Meta::List(list) = &attribute.meta else { return None };
    let lints = &list.tokens;
    (list.path.is_ident("allow") || list.path.is_ident("expect")).then(|| quote!(#[allow(#lints)]))
}

/// Generates the expression `Some(value)` or `None`.
fn optional(value: Option<impl quote::ToTokens>) -> TokenStream {
    value.map_or(quote!(__m::None), |value| quote!(__m::Some(#value)))
}

/// Generates an impl of `of_trait` for the user's type, or an inherent impl if that is `None`. It
/// has the type's own generics and `where` clause, plus the `extra` predicates.
fn impl_block(
    model: &TypeModel<'_>,
    of_trait: Option<TokenStream>,
    extra: Option<TokenStream>,
    items: TokenStream,
) -> TokenStream {
    let (parameters, arguments, _) = model.generics.split_for_impl();
    let (name, predicates) = (&model.name, model.predicates());
    let of_trait = of_trait.map(|of_trait| quote!(#of_trait for));
    quote!(impl #parameters #of_trait #name #arguments where #predicates #extra { #items })
}

/// The path that builds or matches a variant: `Name::Variant`, or `Self` for a struct.
/// `Self::Variant` could be ambiguous with an associated type of the same name.
fn variant_path(model: &TypeModel<'_>, variant: usize) -> TokenStream {
    let owner = &model.name;
    model.variants[variant].name.as_ref().map_or(quote!(Self), |name| quote!(#owner::#name))
}

/// The name of the field's [spec constant](mod@spec).
fn spec_name(measure: &MeasuredField) -> Ident {
    format_ident!("__MEASURE_FIELD_{}", measure.index)
}

/// The expression `&Self::__MEASURE_FIELD_0`, which borrows the field's [spec constant](mod@spec).
fn spec(measure: &MeasuredField) -> TokenStream {
    let name = spec_name(measure);
    quote!(&Self::#name)
}

/// The name of the field's marker type, such as `__Field0`. As a type argument, it lets the user's
/// type implement one trait once for each field.
fn marker(measure: &MeasuredField) -> TokenStream {
    format_ident!("__Field{}", measure.index).into_token_stream()
}

/// Declares the field's [`marker`] type, if serde or `into` and `from` need it.
fn declare_marker(FieldContext { model, measure, .. }: &FieldContext<'_>) -> Option<TokenStream> {
    let is_needed =
        model.options.has_serde() || measure.shape.via().is_some_and(|via| via.has_user_functions);
    is_needed.then(|| marker(measure)).map(|marker| quote!(enum #marker {}))
}

/// One marked field and its containing type, with the tokens that several generators need.
struct FieldContext<'a> {
    model: &'a TypeModel<'a>,
    field: &'a FieldModel,
    /// The content of `field.measure`: the field's options, and what follows from them.
    measure: &'a MeasuredField,
    /// An expression that borrows the field's [spec constant](mod@spec).
    spec: TokenStream,
    /// The type in which the field is read, written and checked: `Length` for the `width` above.
    value: TokenStream,
    /// The getter's return type.
    returned: TokenStream,
    /// `false` if `accessors = false` applies to the field.
    has_accessors: bool,
}

impl<'a> FieldContext<'a> {
    fn new(model: &'a TypeModel<'a>, field: &'a FieldModel, measure: &'a MeasuredField) -> Self {
        let value = types::value(field, measure);
        let returned = getter::returned(model.getter(field, measure), measure, &value);
        let has_accessors = model.has_accessors(measure);
        Self { model, field, measure, spec: spec(measure), value, returned, has_accessors }
    }

    /// Generates what precedes the `fn` or `const` of an accessor: a doc comment made of `summary`
    /// and the field's own docs, and then the visibility.
    fn docs_and_vis(&self, summary: &str) -> TokenStream {
        let docs = docs(&self.field.attributes);
        let gap = docs.clone().next().map(|_| quote!(#[doc = ""]));
        let vis = self.measure.options.vis.as_ref().map_or(self.model.vis, |vis| &vis.value);
        quote!(#[doc = #summary] #gap #(#docs)* #vis)
    }
}
