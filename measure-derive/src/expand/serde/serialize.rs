//! `Serialize`, through a remote derive that reads the type's own fields.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

use super::file::{Filed, FiledField};
use super::stand_in::{StandIn, declaration, passed_on};
use super::{bounds, scope};
use crate::expand::{implement, marker};
use crate::model::VariantModel;

struct SerializeProxy;

impl StandIn for SerializeProxy {
    fn variant(&self, variant: &VariantModel<'_>) -> TokenStream {
        let kept = variant.serde.without(&["bound", "borrow"]);
        quote!(#[serde(#(#kept),*)])
    }

    fn field(&self, field: FiledField<'_>) -> (TokenStream, TokenStream) {
        let with = field.converted().map(|measure| {
            let (owner, marker) = (scope::owner(field.owner.model), marker(measure));
            let path = quote!(__m::wire::save::<#owner, #marker, _>).to_string();
            quote!(serialize_with = #path)
        });
        let with = with.or_else(|| as_secret(field));
        let kept = passed_on(field, &["default"]);
        (quote!(#[serde(#kept #with)]), field.field.ty.to_token_stream())
    }
}

/// The attribute by which a `secret` field tells measure-settings not to show its value. That finds
/// it even inside a type whose fields it cannot inspect.
fn as_secret(field: FiledField<'_>) -> Option<TokenStream> {
    field.measure()?.options.secret.as_ref()?;
    (cfg!(feature = "settings") && field.attrs.serialize_with().is_none())
        .then(|| quote!(serialize_with = "__m::wire::save_secret"))
}

pub fn serialize(this: &Filed<'_>) -> TokenStream {
    let (model, predicates) = (this.model, bounds::serialize(this));
    let variants: Vec<_> = model.variants.iter().collect();
    let declaration =
        declaration(this, &SerializeProxy, &format_ident!("__Saved"), (None, &variants));
    let kept = model.serde.without(&["rename", "bound", "default", "crate"]);
    let (name, remote) = (this.file.container.name().serialize_name(), model.name.to_string());
    let bound = scope::moved(model, &predicates).to_string();
    let packed = model.is_packed.then(|| quote!(#[repr(Rust, packed)]));
    let items = quote! {
        fn serialize<__S: __m::serde::Serializer>(&self, serializer: __S) -> __m::Result<__S::Ok, __S::Error> {
            __Saved::serialize(self, serializer)
        }
    };
    let implementation =
        implement(model, Some(quote!(__m::serde::Serialize)), Some(predicates), items);
    quote! {
        #[derive(__m::serde::Serialize)]
        #[serde(crate = "__m::serde", remote = #remote, rename = #name, bound = #bound, #(#kept),*)]
        #packed
        #declaration
        #implementation
    }
}
