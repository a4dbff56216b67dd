//! Generates `JsonSchema`, by putting schemars' derive on a [proxy type](super::proxy), which is a
//! hidden copy of the user's type.
//!
//! A field with a unit, `via` or `infinite` gets a type from measure-core that describes it. Other
//! facts, such as the bounds of a plain number, are added by `#[schemars(transform = …)]`.
//!
//! ```text
//! const _: () = {
//!     #[derive(JsonSchema)]
//!     pub struct Tube {
//!         width: schema::FieldSchema<__Owner, __Field0>,
//!     }
//!
//!     impl JsonSchema for __Owner {
//!         fn json_schema(generator: &mut SchemaGenerator) -> Schema {
//!             __m::schema::with_other_keys(Tube::json_schema(generator), generator)
//!         }
//!         …
//!     }
//! };
//! ```
//!
//! Here `Tube` is the proxy type, `__Owner` is an [alias](scope) of the user's type, and `__Field0`
//! is an empty type that stands for the field. `with_other_keys` adds aliases and `legacy` keys.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Attribute;

use super::context::{OldKeyField, SerdeContext, SerdeField};
use super::proxy::{Proxy, declaration, passed_on};
use super::scope;
use crate::expand::{marker, optional};
use crate::model::{LeafType, MeasuredField, TypeModel, VariantModel};

/// The proxy type for schemars' derive.
struct SchemaProxy<'a> {
    model: &'a TypeModel<'a>,
}

impl Proxy for SchemaProxy<'_> {
    fn variant(&self, variant: &VariantModel<'_>) -> TokenStream {
        let (attributes, kept) = (
            schemars_attributes(self.model, variant.attributes),
            variant.serde.without(&["bound", "borrow"]),
        );
        quote!(#attributes #[serde(#(#kept),*)])
    }

    fn field(&self, field: SerdeField<'_>) -> (TokenStream, TokenStream) {
        let transforms =
            field.measure().map(|measure| transforms(field, measure)).unwrap_or_default();
        let (transforms, attributes) = (
            transforms.iter().map(|it| scope::rescope(self.model, it)),
            schemars_attributes(self.model, &field.field.attributes),
        );
        let (serde, ty) = match field.converted() {
            Some(measure) => converted_field(field, measure),
            None => plain_field(field),
        };
        (quote!(#(#[schemars(transform = #transforms)])* #attributes #[serde(#serde)]), ty)
    }

    fn old_key(&self, field: SerdeField<'_>, old: &OldKeyField<'_>) -> Option<TokenStream> {
        let (marker, reader) = (marker(field.measure()?), old.reader());
        Some(quote!(__m::schema::FieldSchema<Self, #marker, #reader>))
    }
}

/// The user's attributes that schemars reads, other than `#[serde(…)]`.
fn schemars_attributes(model: &TypeModel<'_>, attributes: &[Attribute]) -> TokenStream {
    const NAMES: &[&str] = &["doc", "deprecated", "schemars", "validate", "garde"];
    let kept = attributes.iter().filter(|it| NAMES.iter().any(|name| it.path().is_ident(name)));
    scope::rescope(model, quote!(#(#kept)*))
}

/// The `#[serde(…)]` items and the type of a proxy field that uses its own type's schema.
fn plain_field(field: SerdeField<'_>) -> (TokenStream, TokenStream) {
    let default = field.measure().filter(|_| field.takes_measure_default()).map(|measure| {
        let (owner, marker) = (scope::owner(field.parent.model), marker(measure));
        let path = quote!(__m::schema::initial::<#owner, #marker>).to_string();
        quote!(default = #path)
    });
    let kept = passed_on(field, &[]);
    (quote!(#kept #default), field.field.ty.to_token_stream())
}

/// The `#[serde(…)]` items and the type of a proxy field that has a unit, `via` or `infinite`.
fn converted_field(field: SerdeField<'_>, measure: &MeasuredField) -> (TokenStream, TokenStream) {
    let default = (field.has_default() || field.is_optional()).then(|| quote!(default,));
    // The user's function takes the declared type, which the proxy field does not have. `never`
    // stands in for it, to tell schemars that the output may lack the field.
    let may_be_skipped = field
        .attrs
        .skip_serializing_if()
        .map(|_| quote!(skip_serializing_if = "__m::schema::never"));
    let (kept, marker) = (passed_on(field, &["default", "skip_serializing_if"]), marker(measure));
    (quote!(#kept #default #may_be_skipped), quote!(__m::schema::FieldSchema<Self, #marker>))
}

/// Generates the functions that add a marked field's bounds, default, secrecy and other keys to its
/// schema.
fn transforms(field: SerdeField<'_>, measure: &MeasuredField) -> Vec<TokenStream> {
    let (options, marker) = (&measure.options, marker(measure));
    let is_ranged = measure.min.is_some() || measure.max.is_some() || options.pattern.is_some();
    let range = (is_ranged && !measure.is_converted())
        .then(|| quote!(__m::schema::constrain::<Self, #marker>));
    // The default has to be serialized, and any other `via` type may not implement `Serialize`.
    let is_serializable =
        measure.is_numeric() || matches!(measure.leaf(), LeafType::Bool | LeafType::String);
    let default = (measure.is_converted() && is_serializable && field.has_default()).then(|| {
        let of_struct = field.parent.struct_default().filter(|_| !field.takes_measure_default());
        let member = field.field.member();
        let value = optional(
            field.serde_default().or(of_struct.map(|of_struct| quote!(#of_struct().#member))),
        );
        quote!(__m::schema::with_default::<Self, #marker>(#value))
    });
    let secret = options.secret.as_ref().map(|_| quote!(__m::schema::hide));
    let aliases = field.aliases().into_iter().map(|key| quote!(__m::schema::note_alias(#key)));
    let old_keys = field.legacy_keys().map(|key| quote!(__m::schema::note_old_key(#key)));
    [range, default, secret].into_iter().flatten().chain(aliases).chain(old_keys).collect()
}

/// Generates the proxy type and the impl.
pub fn schema(cx: &SerdeContext<'_>) -> TokenStream {
    let (model, name) = (cx.model, &cx.model.name);
    let variants: Vec<_> = model.variants.iter().collect();
    let declaration = declaration(cx, &SchemaProxy { model }, name, (None, &variants));
    let (attributes, kept) = (
        schemars_attributes(model, model.attributes),
        model.serde.without(&["bound", "default", "crate"]),
    );
    let default =
        cx.struct_default().map(|path| scope::rescope(model, path).to_string()).into_iter();
    let (parameters, arguments, _) = model.generics.split_for_impl();
    let (parameters, predicates) =
        (scope::rescope(model, parameters), scope::rescope(model, model.predicates()));
    let of_proxy = quote!(<#name #arguments as __m::schemars::JsonSchema>);
    quote!(const _: () = {
        #[derive(__m::schemars::JsonSchema)]
        #[schemars(crate = "__m::schemars")]
        #attributes
        #[serde(#(default = #default,)* #(#kept),*)]
        #declaration

        impl #parameters __m::schemars::JsonSchema for __Owner #arguments
        where #predicates #name #arguments: __m::schemars::JsonSchema
        {
            fn inline_schema() -> __m::bool { #of_proxy::inline_schema() }
            fn schema_name() -> __m::schema::SchemaName { #of_proxy::schema_name() }
            fn schema_id() -> __m::schema::SchemaName { #of_proxy::schema_id() }
            fn json_schema(generator: &mut __m::schemars::SchemaGenerator) -> __m::schemars::Schema {
                __m::schema::with_other_keys(#of_proxy::json_schema(generator), generator)
            }
            // schemars' derive also generates these two. They make a transparent `Option` optional.
            fn _schemars_private_is_option() -> __m::bool { #of_proxy::_schemars_private_is_option() }
            fn _schemars_private_non_optional_json_schema(
                generator: &mut __m::schemars::SchemaGenerator,
            ) -> __m::schemars::Schema {
                __m::schema::with_other_keys(#of_proxy::_schemars_private_non_optional_json_schema(generator), generator)
            }
        }
    };)
}
