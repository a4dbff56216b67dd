//! Generates `Serialize`, by putting serde's derive on a [proxy type](super::proxy), which is a
//! hidden copy of the user's type.
//!
//! With serde's `remote` attribute, the derived code reads the fields of the user's type directly,
//! so no value of the proxy type is ever built.
//!
//! ```text
//! #[derive(Serialize)]
//! #[serde(remote = "Tube", rename = "Tube")]
//! pub struct __SerializeProxy {
//!     #[serde(serialize_with = "__m::wire::save::<__Owner, __Field0, _>")]
//!     width: f64,
//! }
//!
//! impl Serialize for Tube {
//!     fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
//!         __SerializeProxy::serialize(self, serializer)
//!     }
//! }
//! ```
//!
//! `__Owner` is an [alias](scope) of the user's type, and `__Field0` is an empty type that stands
//! for the field. A field goes through `save` only if it has a unit, `via` or `infinite`.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

use super::context::{SerdeContext, SerdeField};
use super::proxy::{Proxy, declaration, passed_on};
use super::{bounds, scope};
use crate::expand::{impl_block, marker, types};
use crate::model::VariantModel;

/// The proxy type for serde's `Serialize` derive.
struct SerializeProxy;

impl Proxy for SerializeProxy {
    fn variant(&self, variant: &VariantModel<'_>) -> TokenStream {
        let kept = variant.serde.without(&["bound", "borrow"]);
        quote!(#[serde(#(#kept),*)])
    }

    fn field(&self, field: SerdeField<'_>) -> (TokenStream, TokenStream) {
        let with = field.converted().map(|measure| {
            let (owner, marker) = (scope::owner(field.parent.model), marker(measure));
            let path = quote!(__m::wire::save::<#owner, #marker, _>).to_string();
            quote!(serialize_with = #path)
        });
        let with = with.or_else(|| as_secret(field));
        let kept = passed_on(field, &["default"]);
        // For a `nested` field this is the same type, but spelled with its gate (`model/gate.rs`).
        // If the gate reports that `Serialize` is missing, serde's derive then adds no error,
        // except for a map or for a field of an enum, where it still sees the declared type.
        let ty = match field.measure() {
            Some(measure) if measure.is_plain_nested() => types::stored(&measure.shape),
            _ => field.field.ty.to_token_stream(),
        };
        (quote!(#[serde(#kept #with)]), ty)
    }
}

/// Generates the `serialize_with` that tells measure-settings not to show a `secret` field's value.
/// The mark is part of the serialized data, so it works even if this type is inside one whose
/// fields measure-settings cannot inspect.
fn as_secret(field: SerdeField<'_>) -> Option<TokenStream> {
    field.measure()?.options.secret.as_ref()?;
    (cfg!(feature = "settings") && field.attrs.serialize_with().is_none())
        .then(|| quote!(serialize_with = "__m::wire::save_secret"))
}

/// Generates the proxy type and the impl.
pub fn serialize(cx: &SerdeContext<'_>) -> TokenStream {
    let (model, predicates) = (cx.model, bounds::serialize(cx));
    let variants: Vec<_> = model.variants.iter().collect();
    let declaration =
        declaration(cx, &SerializeProxy, &format_ident!("__SerializeProxy"), (None, &variants));
    let kept = model.serde.without(&["rename", "bound", "default", "crate"]);
    let (name, remote) = (cx.serde_model.container.name().serialize_name(), model.name.to_string());
    let bound = scope::rescope(model, &predicates).to_string();
    // This makes serde's derive copy each field, and not borrow it.
    let packed = model.is_packed.then(|| quote!(#[repr(Rust, packed)]));
    let items = quote! {
        fn serialize<__S: __m::serde::Serializer>(&self, serializer: __S) -> __m::Result<__S::Ok, __S::Error> {
            __SerializeProxy::serialize(self, serializer)
        }
    };
    let implementation =
        impl_block(model, Some(quote!(__m::serde::Serialize)), Some(predicates), items);
    quote! {
        #[derive(__m::serde::Serialize)]
        #[serde(crate = "__m::serde", remote = #remote, rename = #name, bound = #bound, #(#kept),*)]
        #packed
        #declaration
        #implementation
    }
}
