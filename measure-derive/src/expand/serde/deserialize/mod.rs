//! Generates `Deserialize`, by putting serde's derive on a [proxy type](super::proxy), which is a
//! hidden copy of the user's type.
//!
//! In the proxy type, each field with `#[measure]` validates itself as it is deserialized. The impl
//! moves the values into the user's type, and `wire::load` then runs that type's own `check`.
//!
//! ```text
//! const _: () = {
//!     #[derive(Deserialize)]
//!     pub struct Tube {
//!         width: wire::LoadedField<__Owner, __Field0, wire::ByCodec>,
//!     }
//!
//!     impl<'de> Deserialize<'de> for __Owner {
//!         fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
//!             __m::wire::load(|| {
//!                 let loaded: Tube = Deserialize::deserialize(deserializer)?;
//!                 Ok(match loaded {
//!                     Tube { width: __loaded0 } => __Owner { width: __loaded0.finish(None)? },
//!                 })
//!             })
//!         }
//!     }
//! };
//! ```
//!
//! Here `Tube` is the proxy type, and `__Owner` is an [alias](scope) of the user's type.
//!
//! The sketch omits the [`description`] for measure-settings, and a call to `wire::dry_run`. That
//! call does nothing unless an enclosing untagged enum is asking whether some input fits this type.
//! It then returns early, with the answer in an `Err`, since it builds no value. An enum that has
//! untagged variants itself is handled by [`untagged`].

mod description;
mod field;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;

use super::context::{OldKeyField, SerdeContext, SerdeField};
use super::proxy::{Proxy, declaration};
use super::{bounds, form, scope};
use crate::model::VariantModel;
use crate::tokens;

/// A proxy type for serde's `Deserialize` derive.
#[derive(Clone, Copy)]
struct DeserializeProxy<'a> {
    cx: SerdeContext<'a>,
    name: &'a Ident,
    /// The variants that this proxy type has. An enum with untagged variants has two proxy types.
    variants: &'a [&'a VariantModel<'a>],
    /// Whether this proxy type holds the untagged variants. It is then declared as externally
    /// tagged, and measure-core gives it the index of the variant to load.
    is_untagged: bool,
}

impl Proxy for DeserializeProxy<'_> {
    fn variant(&self, variant: &VariantModel<'_>) -> TokenStream {
        let left_out: &[_] = match self.is_untagged {
            true => &["bound", "borrow", "untagged", "other", "rename", "alias"],
            false => &["bound", "borrow"],
        };
        let kept = variant.serde.without(left_out);
        quote!(#[serde(#(#kept),*)])
    }

    fn field(&self, field: SerdeField<'_>) -> (TokenStream, TokenStream) {
        field::declared(field)
    }

    fn old_key(&self, field: SerdeField<'_>, old: &OldKeyField<'_>) -> Option<TokenStream> {
        field::old_key_type(field, old)
    }
}

/// Generates the proxy types and the impl.
pub fn deserialize(cx: &SerdeContext<'_>) -> TokenStream {
    let (model, all): (_, Vec<_>) = (cx.model, cx.model.variants.iter().collect());
    let proxy = DeserializeProxy { cx: *cx, name: &model.name, variants: &all, is_untagged: false };
    let (form, fit) = (form::form(cx), field::fit(cx));
    let dry_run = quote!(__m::wire::if_alloc!({ __m::wire::dry_run::<Self, __D>(&deserializer, #form, #fit)?; }););
    let items = if model.is_unit_struct() {
        let name = cx.serde_model.container.name().deserialize_name();
        let expecting = expecting(cx, "unit struct");
        implementation(
            cx,
            quote!(#dry_run __m::wire::load_unit_struct(deserializer, #name, #expecting).map(|()| Self)),
        )
    } else if all.iter().any(|variant| cx.is_untagged(variant)) {
        // Without measure-core's `alloc` feature there is no buffer, so serde tries the variants.
        let (buffered, by_serde) = (untagged(cx, &form, &fit), proxy.with_impl(None));
        quote!(__m::wire::if_alloc!({ #buffered } else { #by_serde });)
    } else {
        proxy.with_impl(Some(dry_run))
    };
    let wrappers = cx
        .fields()
        .filter_map(|field| field::wrapper(field, |name, rest| function(cx, name, rest)));
    quote!(const _: () = { #(#wrappers)* #items };)
}

/// The text of the user's `#[serde(expecting)]`, or else `prefix` and the type's name, which is how
/// serde words it.
fn expecting(cx: &SerdeContext<'_>, prefix: &str) -> String {
    let name = cx.model.name.unraw();
    cx.serde_model.container.expecting().map_or_else(|| format!("{prefix} {name}"), str::to_owned)
}

/// The type's own `where` predicates, and those that `Deserialize` needs.
fn predicates(cx: &SerdeContext<'_>) -> TokenStream {
    let (declared, extra) = (cx.model.predicates(), bounds::deserialize(cx));
    scope::rescope(cx.model, quote!(#declared #extra))
}

/// Generates the impl around `body`, which reads from `deserializer` and builds the user's type.
fn implementation(cx: &SerdeContext<'_>, body: TokenStream) -> TokenStream {
    let generics = scope::with_de(cx.model.generics);
    let (parameters, predicates) =
        (scope::rescope(cx.model, generics.split_for_impl().0), predicates(cx));
    let (_, arguments, _) = cx.model.generics.split_for_impl();
    let description = description::statement(cx);
    quote!(impl #parameters __m::serde::Deserialize<'de> for __Owner #arguments where #predicates {
        fn deserialize<__D: __m::serde::Deserializer<'de>>(deserializer: __D) -> __m::Result<Self, __D::Error> {
            #description
            __m::wire::load(|| { #body })
        }
    })
}

/// Declares a free function that has the impl's generics and takes a `deserializer`. Its body is
/// `read`, and it returns a `Result` of `ty`.
fn function(
    cx: &SerdeContext<'_>,
    name: &Ident,
    (ty, read): (TokenStream, TokenStream),
) -> TokenStream {
    let mut generics = scope::with_de(cx.model.generics);
    generics.params.push(syn::parse_quote!(__D: __m::serde::Deserializer<'de>));
    let (parameters, predicates) = (generics.split_for_impl().0, predicates(cx));
    let (parameters, ty) = (scope::rescope(cx.model, parameters), scope::rescope(cx.model, ty));
    quote!(fn #name #parameters(deserializer: __D) -> __m::Result<#ty, __D::Error> where #predicates { #read })
}

/// Generates the proxy types and the impl for an enum that has an untagged variant.
///
/// serde's derive would treat a failed check as the wrong variant, and try the next. So
/// `load_untagged` first chooses the variant, from `form`, the table of the type's keys, and `fit`,
/// a closure that tests whether a value suits a field. Only then does it deserialize. The tagged
/// variants are in one proxy type, and the untagged variants in another.
fn untagged(cx: &SerdeContext<'_>, form: &TokenStream, fit: &TokenStream) -> TokenStream {
    let (untagged_variants, tagged_variants): (Vec<_>, Vec<_>) =
        cx.model.variants.iter().partition(|it| cx.is_untagged(it));
    let tagged = DeserializeProxy {
        cx: *cx,
        name: &cx.model.name,
        variants: &tagged_variants,
        is_untagged: false,
    };
    let name = &format_ident!("__Untagged");
    let untagged =
        DeserializeProxy { name, variants: &untagged_variants, is_untagged: true, ..tagged };
    let (of_tagged, load_tagged) = match tagged_variants.is_empty() {
        // `Failure::Shape` says that the input has the wrong structure.
        true => (None, quote!(|_| __m::Err(__m::wire::Failure::Shape))),
        false => {
            let load = tagged.load_code();
            (Some(tagged.declared()), quote!(|deserializer| { #load }))
        }
    };
    let (of_untagged, load_untagged) = (untagged.declared(), untagged.load_code());
    let mismatch = expecting(cx, "data did not match any variant of untagged enum");
    let implementation = implementation(
        cx,
        quote! {
            __m::wire::load_untagged(
                deserializer, (#form, #mismatch), #fit, #load_tagged, |deserializer, __format| { #load_untagged },
            )
        },
    );
    quote!(#of_tagged #of_untagged #implementation)
}

impl DeserializeProxy<'_> {
    /// Generates this proxy type and an impl that loads it, after the `dry_run` statement if any.
    fn with_impl(self, dry_run: Option<TokenStream>) -> TokenStream {
        let (declared, load) = (self.declared(), self.load_code());
        let implementation = implementation(&self.cx, quote!(#dry_run #load));
        quote!(#declared #implementation)
    }

    fn fields(&self) -> impl Iterator<Item = SerdeField<'_>> {
        self.variants.iter().flat_map(|variant| self.cx.fields_of(variant))
    }

    /// Whether this proxy type needs a dummy variant that uses the generic parameters, because they
    /// may occur only in variants that it lacks.
    fn needs_dummy_variant(self) -> bool {
        let model = self.cx.model;
        self.variants.len() < model.variants.len() && !model.generics.params.is_empty()
    }

    /// Declares this proxy type, with its derive and attributes.
    fn declared(self) -> TokenStream {
        let Self { cx, name, variants, is_untagged } = self;
        let (model, owner) = (cx.model, scope::owner(cx.model));
        let unused = self
            .needs_dummy_variant()
            .then(|| quote!(#[serde(skip)] __Unused(__m::wire::Unused<#owner>),));
        let declaration = declaration(&cx, &self, name, (unused, variants));
        let kept: Vec<_> = match is_untagged {
            true => model.serde.only(&["rename_all_fields", "deny_unknown_fields"]).collect(),
            false => model.serde.without(&["bound", "default", "crate"]).collect(),
        };
        let mut bound = scope::rescope(model, bounds::deserialize(&cx));
        // If a field borrows for `'static`, serde's impl has `'static` in place of `'de`.
        let borrows_static = |field: SerdeField<'_>| {
            field.measure().is_none()
                && field.is_read()
                && field.attrs.borrowed_lifetimes().iter().any(|it| it.ident == "static")
        };
        if self.fields().any(borrows_static) {
            bound = tokens::map_idents(bound, &|it| {
                (it == "de").then(|| format_ident!("static").into_token_stream())
            });
        }
        let (bound, default) = (bound.to_string(), self.default_function());
        let has_default = default.as_ref().map(|_| quote!(default = "__default",));
        quote! {
            #[derive(__m::serde::Deserialize)]
            #[serde(crate = "__m::serde", bound = #bound, #has_default #(#kept),*)]
            #declaration
            #default
        }
    }

    /// For a struct with `#[serde(default)]`, generates the function `__default`, which converts
    /// that default to the proxy type.
    fn default_function(self) -> Option<TokenStream> {
        let (Self { cx, name, .. }, model) = (self, self.cx.model);
        let struct_default = scope::rescope(model, cx.struct_default()?);
        let values = self.fields().map(|field| match (field.field.member(), field.measure()) {
            (member, Some(_)) => {
                quote!(#member: __m::wire::LoadedField::from_struct_default(whole.#member))
            }
            (member, None) => quote!(#member: whole.#member),
        });
        let old_keys = self.fields().flat_map(SerdeField::old_key_fields).map(|old| old.member);
        let generics = scope::with_de(model.generics);
        let (parameters, predicates) =
            (scope::rescope(model, generics.split_for_impl().0), predicates(&cx));
        let (owner, (_, arguments, _)) = (scope::owner(model), model.generics.split_for_impl());
        Some(quote!(fn __default #parameters() -> #name #arguments where #predicates {
            let whole: #owner = #struct_default();
            #name { #(#values,)* #(#old_keys: __m::Default::default(),)* }
        }))
    }

    /// Generates the code that deserializes this proxy type, and moves its fields into the user's.
    fn load_code(self) -> TokenStream {
        let (Self { cx, name, .. }, (_, arguments, _)) =
            (self, self.cx.model.generics.split_for_impl());
        // The fields of a `compact` type need `__format` (see `field::finished`). For the untagged
        // proxy type, `load_untagged` passes it in.
        let format = (cx.model.options.compact.is_some() && !self.is_untagged)
            .then(|| quote!(let __format = __m::wire::Format::of(&deserializer);));
        let old_keys = self.fields().flat_map(|field| {
            field.old_key_fields().filter_map(move |old| field::old_key_type(field, &old))
        });
        // `WithOldKeys` hides the extra fields for `legacy` keys from a format that reads by
        // position.
        let deserializer = match old_keys.collect::<Vec<_>>().as_slice() {
            [] => quote!(deserializer),
            types => {
                quote!(__m::wire::WithOldKeys(deserializer, &[#(__m::wire::id_of::<#types>()),*]))
            }
        };
        let unused = self
            .needs_dummy_variant()
            .then(|| quote!(#name::__Unused(unused) => unused.unreachable(),));
        let arms = self.variants.iter().map(|variant| self.arm(variant));
        quote! {
            #format
            let loaded: #name #arguments = __m::serde::Deserialize::deserialize(#deserializer)?;
            __m::Ok(match loaded { #unused #(#arms)* })
        }
    }

    /// Generates the match arm that converts one variant of the proxy type to the user's type.
    fn arm(self, variant: &VariantModel<'_>) -> TokenStream {
        let (name, fields, of_variant) =
            (self.name, self.cx.fields_of(variant), variant.name.iter());
        let binding = |field: SerdeField<'_>| format_ident!("__loaded{}", field.number);
        let members: Vec<_> = fields.clone().map(|field| field.field.member()).collect();
        let (bindings, old_keys) =
            (fields.clone().map(binding), fields.clone().flat_map(SerdeField::old_key_fields));
        let (old_keys, values) =
            (old_keys.map(|old| old.member), fields.map(|it| field::finished(it, &binding(it))));
        let path = quote!(#(::#of_variant)*);
        quote!(#name #path { #(#members: #bindings,)* #(#old_keys,)* } => __Owner #path { #(#members: #values),* },)
    }
}
