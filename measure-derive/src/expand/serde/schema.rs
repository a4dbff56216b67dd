//! `JsonSchema`, which schemars' own derive works out for a stand-in.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Attribute;

use super::file::{Filed, FiledField, OldKeyField};
use super::scope;
use super::stand_in::{StandIn, declaration, passed_on};
use crate::expand::{marker, optional};
use crate::model::{LeafType, MeasuredField, TypeModel, VariantModel};

struct SchemaProxy<'a>(&'a TypeModel<'a>);

impl StandIn for SchemaProxy<'_> {
    fn variant(&self, variant: &VariantModel<'_>) -> TokenStream {
        let (own, kept) =
            (kept(self.0, variant.attributes), variant.serde.without(&["bound", "borrow"]));
        quote!(#own #[serde(#(#kept),*)])
    }

    fn field(&self, field: FiledField<'_>) -> (TokenStream, TokenStream) {
        let transforms =
            field.measure().map(|measure| transforms(field, measure)).unwrap_or_default();
        let (transforms, own) = (
            transforms.iter().map(|it| scope::moved(self.0, it)),
            kept(self.0, &field.field.attributes),
        );
        let (serde, ty) = match field.converted() {
            Some(measure) => converted(field, measure),
            None => plain(field),
        };
        (quote!(#(#[schemars(transform = #transforms)])* #own #[serde(#serde)]), ty)
    }

    fn old_key(&self, field: FiledField<'_>, old: &OldKeyField<'_>) -> Option<TokenStream> {
        let (marker, reader) = (marker(field.measure()?), old.reader());
        Some(quote!(__m::schema::FieldSchema<Self, #marker, #reader>))
    }
}

/// The attributes that schemars reads, beside serde's.
fn kept(model: &TypeModel<'_>, attributes: &[Attribute]) -> TokenStream {
    const NAMES: &[&str] = &["doc", "deprecated", "schemars", "validate", "garde"];
    let kept = attributes.iter().filter(|it| NAMES.iter().any(|name| it.path().is_ident(name)));
    scope::moved(model, quote!(#(#kept)*))
}

/// The `#[serde(…)]` items and the type of a field that its own type describes.
fn plain(field: FiledField<'_>) -> (TokenStream, TokenStream) {
    let default = field.measure().filter(|_| field.takes_own_default()).map(|measure| {
        let (owner, marker) = (scope::owner(field.owner.model), marker(measure));
        let path = quote!(__m::schema::initial::<#owner, #marker>).to_string();
        quote!(default = #path)
    });
    let kept = passed_on(field, &[]);
    (quote!(#kept #default), field.field.ty.to_token_stream())
}

/// The same for a field that its codec describes.
fn converted(field: FiledField<'_>, measure: &MeasuredField) -> (TokenStream, TokenStream) {
    let default = (field.has_default() || field.is_optional()).then(|| quote!(default,));
    let sometimes = field
        .attrs
        .skip_serializing_if()
        .map(|_| quote!(skip_serializing_if = "__m::schema::never"));
    let (kept, marker) = (passed_on(field, &["default", "skip_serializing_if"]), marker(measure));
    (quote!(#kept #default #sometimes), quote!(__m::schema::FieldSchema<Self, #marker>))
}

/// The functions that add what our options say to the schema of a marked field.
fn transforms(field: FiledField<'_>, measure: &MeasuredField) -> Vec<TokenStream> {
    let (options, marker) = (&measure.options, marker(measure));
    let is_ranged = measure.min.is_some() || measure.max.is_some() || options.pattern.is_some();
    let range = (is_ranged && !measure.is_converted())
        .then(|| quote!(__m::schema::constrain::<Self, #marker>));
    // Any other type that a field acts as may lack `Serialize`.
    let is_written =
        measure.is_numeric() || matches!(measure.leaf(), LeafType::Flag | LeafType::String);
    let default = (measure.is_converted() && is_written && field.has_default()).then(|| {
        let whole = field.owner.whole_default().filter(|_| !field.takes_own_default());
        let member = field.field.member();
        let value = optional(field.serde_default().or(whole.map(|whole| quote!(#whole().#member))));
        quote!(__m::schema::with_default::<Self, #marker>(#value))
    });
    let secret = options.secret.as_ref().map(|_| quote!(__m::schema::hide));
    let aliases = field.aliases().into_iter().map(|key| quote!(__m::schema::note_alias(#key)));
    let old_keys = field.legacy().map(|key| quote!(__m::schema::note_old_key(#key)));
    [range, default, secret].into_iter().flatten().chain(aliases).chain(old_keys).collect()
}

pub fn schema(this: &Filed<'_>) -> TokenStream {
    let (model, name) = (this.model, &this.model.name);
    let variants: Vec<_> = model.variants.iter().collect();
    let declaration = declaration(this, &SchemaProxy(model), name, (None, &variants));
    let (own, kept) =
        (kept(model, model.attributes), model.serde.without(&["bound", "default", "crate"]));
    let default =
        this.whole_default().map(|path| scope::moved(model, path).to_string()).into_iter();
    let (parameters, arguments, _) = model.generics.split_for_impl();
    let (parameters, predicates) =
        (scope::moved(model, parameters), scope::moved(model, model.predicates()));
    let of_stand_in = quote!(<#name #arguments as __m::schemars::JsonSchema>);
    quote!(const _: () = {
        #[derive(__m::schemars::JsonSchema)]
        #[schemars(crate = "__m::schemars")]
        #own
        #[serde(#(default = #default,)* #(#kept),*)]
        #declaration

        impl #parameters __m::schemars::JsonSchema for __Owner #arguments
        where #predicates #name #arguments: __m::schemars::JsonSchema
        {
            fn inline_schema() -> __m::bool { #of_stand_in::inline_schema() }
            fn schema_name() -> __m::schema::SchemaName { #of_stand_in::schema_name() }
            fn schema_id() -> __m::schema::SchemaName { #of_stand_in::schema_id() }
            fn json_schema(generator: &mut __m::schemars::SchemaGenerator) -> __m::schemars::Schema {
                __m::schema::with_other_keys(#of_stand_in::json_schema(generator), generator)
            }
            // schemars' derive has these too. They say that a transparent `Option` may be left out.
            fn _schemars_private_is_option() -> __m::bool { #of_stand_in::_schemars_private_is_option() }
            fn _schemars_private_non_optional_json_schema(
                generator: &mut __m::schemars::SchemaGenerator,
            ) -> __m::schemars::Schema {
                __m::schema::with_other_keys(#of_stand_in::_schemars_private_non_optional_json_schema(generator), generator)
            }
        }
    };)
}
