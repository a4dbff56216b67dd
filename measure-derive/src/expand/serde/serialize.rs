//! `Serialize`, through a remote derive that reads the type's own fields.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

use super::{StandIn, passed_on, stand_in, wire_path};
use crate::expand::{implement, position};
use crate::model::{Field, Owner, Variant};
use crate::tokens;

/// What only reading needs, and what could not be compiled for a stand-in that is only written.
const LEFT_OUT: &[&str] = &["default", "crate", "borrow"];

struct Saved;

impl StandIn for Saved {
    const NAME: &str = "__Saved";

    fn variant(_: &Owner<'_>, variant: &Variant<'_>) -> TokenStream {
        let kept = variant.serde.without(LEFT_OUT);
        quote!(#[serde(#(#kept),*)])
    }

    fn field(model: &Owner<'_>, field: &Field) -> (TokenStream, TokenStream) {
        let kept = field.serde.without(LEFT_OUT).map(|item| passed_on(model, item));
        let converted = field.measure.as_ref().filter(|measure| measure.shape.is_converted());
        let with = converted.map(|measure| {
            let path = wire_path(model, "save", &position(measure), ", _");
            quote!(serialize_with = #path,)
        });
        (quote!(#[serde(#with #(#kept),*)]), field.ty.to_token_stream())
    }
}

pub fn serialize(model: &Owner<'_>) -> TokenStream {
    let declaration = stand_in::<Saved>(model);
    let (kept, remote) = (model.serde.without(LEFT_OUT), model.name.to_string());
    let packed = model.is_packed.then(|| quote!(#[repr(Rust, packed)]));
    let items = quote! {
        fn serialize<__S: __m::serde::Serializer>(&self, serializer: __S) -> __m::Result<__S::Ok, __S::Error> {
            __Saved::serialize(self, serializer)
        }
    };
    let implementation =
        implement(model, Some(quote!(__m::serde::Serialize)), Some(bounds(model)), items);
    quote! {
        #[derive(__m::serde::Serialize)]
        #[serde(remote = #remote, #(#kept),*)]
        #packed
        #declaration
        #implementation
    }
}

/// The user's own `bound`s, and `Serialize` for each parameter that a field without one writes.
fn bounds(model: &Owner<'_>) -> TokenStream {
    let stated = |text: syn::LitStr| {
        let predicates = text.parse::<TokenStream>().unwrap_or_default();
        let predicates = tokens::ungrouped(&predicates);
        let comma =
            predicates.last().filter(|last| !tokens::is_punct(last, ',')).map(|_| quote!(,));
        quote!(#(#predicates)* #comma)
    };
    let of_variants = model.variants.iter().map(|variant| &variant.serde);
    let of_fields = model.stored().map(|field| &field.serde).chain(of_variants);
    let of_fields = of_fields.filter_map(|options| options.text("bound", "serialize"));
    let mut bounds: TokenStream =
        of_fields.chain(model.serde.text("bound", "serialize")).map(stated).collect();
    if model.serde.text("bound", "serialize").is_none() {
        let is_written = |field: &&Field| {
            let unbound = ["skip", "skip_serializing", "with", "serialize_with", "bound"];
            !field.serde.has_any(&unbound)
                && !model.variants[field.variant].serde.has_any(&unbound)
                && !field.measure.as_ref().is_some_and(|measure| measure.shape.is_converted())
                && !tokens::mentions(&field.ty, &format_ident!("PhantomData"))
        };
        let written =
            model.stored().filter(is_written).flat_map(|field| super::generic_parts(model, field));
        bounds.extend(quote!(#(#written: __m::serde::Serialize,)*));
    }
    bounds
}
