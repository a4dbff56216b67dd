//! `Deserialize`, through a stand-in whose marked fields are checked as they are read.

mod description;
mod field;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;

use super::file::{Filed, FiledField, OldKeyField};
use super::stand_in::{StandIn, declaration};
use super::{bounds, form, scope};
use crate::model::VariantModel;
use crate::tokens;

/// The stand-in.
#[derive(Clone, Copy)]
struct DeserializeProxy<'a> {
    this: Filed<'a>,
    name: &'a Ident,
    variants: &'a [&'a VariantModel<'a>],
    /// Whether its variants are the untagged ones. It is then externally tagged, and is given the
    /// number of the variant to load.
    is_untagged: bool,
}

impl StandIn for DeserializeProxy<'_> {
    fn variant(&self, variant: &VariantModel<'_>) -> TokenStream {
        let left_out: &[_] = match self.is_untagged {
            true => &["bound", "borrow", "untagged", "other", "rename", "alias"],
            false => &["bound", "borrow"],
        };
        let kept = variant.serde.without(left_out);
        quote!(#[serde(#(#kept),*)])
    }

    fn field(&self, field: FiledField<'_>) -> (TokenStream, TokenStream) {
        field::declared(field)
    }

    fn old_key(&self, field: FiledField<'_>, old: &OldKeyField<'_>) -> Option<TokenStream> {
        field::of_old_key(field, old)
    }
}

pub fn deserialize(this: &Filed<'_>) -> TokenStream {
    let (model, all): (_, Vec<_>) = (this.model, this.model.variants.iter().collect());
    let whole =
        DeserializeProxy { this: *this, name: &model.name, variants: &all, is_untagged: false };
    let (form, fit) = (form::form(this), field::fit(this));
    let dry_run = quote!(__m::wire::if_alloc!({ __m::wire::dry_run::<Self, __D>(&deserializer, #form, #fit)?; }););
    let items = if model.is_unit_struct() {
        let name = this.file.container.name().deserialize_name();
        let expecting = expecting(this, "unit struct");
        implementation(
            this,
            quote!(#dry_run __m::wire::load_unit_struct(deserializer, #name, #expecting).map(|()| Self)),
        )
    } else if all.iter().any(|variant| this.is_untagged(variant)) {
        // Without an allocator of ours, serde's own derive has to try the variants.
        let (ours, serdes) = (untagged(this, &form, &fit), whole.with_impl(None));
        quote!(__m::wire::if_alloc!({ #ours } else { #serdes });)
    } else {
        whole.with_impl(Some(dry_run))
    };
    let readers = this
        .fields()
        .filter_map(|field| field::reader(field, |name, rest| function(this, name, rest)));
    quote!(const _: () = { #(#readers)* #items };)
}

/// The user's `expecting`, or serde's words for this sort of type.
fn expecting(this: &Filed<'_>, sort: &str) -> String {
    let name = this.model.name.unraw();
    this.file.container.expecting().map_or_else(|| format!("{sort} {name}"), str::to_owned)
}

/// The type's own predicates and those of `Deserialize`.
fn predicates(this: &Filed<'_>) -> TokenStream {
    let (own, further) = (this.model.predicates(), bounds::deserialize(this));
    scope::moved(this.model, quote!(#own #further))
}

/// The impl, whose `body` reads the fields from `deserializer` and builds the type.
fn implementation(this: &Filed<'_>, body: TokenStream) -> TokenStream {
    let generics = scope::with_de(this.model.generics);
    let (parameters, predicates) =
        (scope::moved(this.model, generics.split_for_impl().0), predicates(this));
    let (_, arguments, _) = this.model.generics.split_for_impl();
    let description = description::statement(this);
    quote!(impl #parameters __m::serde::Deserialize<'de> for __Owner #arguments where #predicates {
        fn deserialize<__D: __m::serde::Deserializer<'de>>(deserializer: __D) -> __m::Result<Self, __D::Error> {
            #description
            __m::wire::load(|| { #body })
        }
    })
}

/// A function with the generics of the impl, that returns `read` of a `deserializer` as a `ty`.
fn function(this: &Filed<'_>, name: &Ident, (ty, read): (TokenStream, TokenStream)) -> TokenStream {
    let mut generics = scope::with_de(this.model.generics);
    generics.params.push(syn::parse_quote!(__D: __m::serde::Deserializer<'de>));
    let (parameters, predicates) = (generics.split_for_impl().0, predicates(this));
    let (parameters, ty) = (scope::moved(this.model, parameters), scope::moved(this.model, ty));
    quote!(fn #name #parameters(deserializer: __D) -> __m::Result<#ty, __D::Error> where #predicates { #read })
}

/// The stand-ins and the impl of an enum that has an untagged variant.
fn untagged(this: &Filed<'_>, form: &TokenStream, fit: &TokenStream) -> TokenStream {
    let (without, with): (Vec<_>, Vec<_>) =
        this.model.variants.iter().partition(|it| this.is_untagged(it));
    let tagged = DeserializeProxy {
        this: *this,
        name: &this.model.name,
        variants: &with,
        is_untagged: false,
    };
    let name = &format_ident!("__Untagged");
    let untagged = DeserializeProxy { name, variants: &without, is_untagged: true, ..tagged };
    let (of_tagged, load_tagged) = match with.is_empty() {
        true => (None, quote!(|_| __m::Err(__m::wire::Failure::Shape))),
        false => {
            let load = tagged.load();
            (Some(tagged.declared()), quote!(|deserializer| { #load }))
        }
    };
    let (of_untagged, load_untagged) = (untagged.declared(), untagged.load());
    let mismatch = expecting(this, "data did not match any variant of untagged enum");
    let implementation = implementation(
        this,
        quote! {
            __m::wire::load_untagged(
                deserializer, (#form, #mismatch), #fit, #load_tagged, |deserializer, __format| { #load_untagged },
            )
        },
    );
    quote!(#of_tagged #of_untagged #implementation)
}

impl DeserializeProxy<'_> {
    fn with_impl(self, dry_run: Option<TokenStream>) -> TokenStream {
        let (declared, load) = (self.declared(), self.load());
        let implementation = implementation(&self.this, quote!(#dry_run #load));
        quote!(#declared #implementation)
    }

    fn fields(&self) -> impl Iterator<Item = FiledField<'_>> {
        self.variants.iter().flat_map(|variant| self.this.fields_of(variant))
    }

    /// Whether it needs a further variant, to use the parameters that only other variants have.
    fn has_unused(self) -> bool {
        let model = self.this.model;
        self.variants.len() < model.variants.len() && !model.generics.params.is_empty()
    }

    fn declared(self) -> TokenStream {
        let Self { this, name, variants, is_untagged } = self;
        let (model, owner) = (this.model, scope::owner(this.model));
        let unused =
            self.has_unused().then(|| quote!(#[serde(skip)] __Unused(__m::wire::Unused<#owner>),));
        let declaration = declaration(&this, &self, name, (unused, variants));
        let kept: Vec<_> = match is_untagged {
            true => model.serde.only(&["rename_all_fields", "deny_unknown_fields"]).collect(),
            false => model.serde.without(&["bound", "default", "crate"]).collect(),
        };
        let mut bound = scope::moved(model, bounds::deserialize(&this));
        // serde's impl then has no `'de`.
        let lends_for_ever = |field: FiledField<'_>| {
            field.measure().is_none()
                && field.is_read()
                && field.attrs.borrowed_lifetimes().iter().any(|it| it.ident == "static")
        };
        if self.fields().any(lends_for_ever) {
            bound = tokens::map_idents(bound, &|it| {
                (it == "de").then(|| format_ident!("static").into_token_stream())
            });
        }
        let (bound, default) = (bound.to_string(), self.default());
        let has_default = default.as_ref().map(|_| quote!(default = "__default",));
        quote! {
            #[derive(__m::serde::Deserialize)]
            #[serde(crate = "__m::serde", bound = #bound, #has_default #(#kept),*)]
            #declaration
            #default
        }
    }

    /// The function that makes the stand-in of a struct's `#[serde(default)]`.
    fn default(self) -> Option<TokenStream> {
        let (Self { this, name, .. }, model) = (self, self.this.model);
        let whole = scope::moved(model, this.whole_default()?);
        let values = self.fields().map(|field| match (field.field.member(), field.measure()) {
            (member, Some(_)) => quote!(#member: __m::wire::LoadedField::given(whole.#member)),
            (member, None) => quote!(#member: whole.#member),
        });
        let old_keys = self.fields().flat_map(FiledField::old_keys).map(|old| old.member);
        let generics = scope::with_de(model.generics);
        let (parameters, predicates) =
            (scope::moved(model, generics.split_for_impl().0), predicates(&this));
        let (owner, (_, arguments, _)) = (scope::owner(model), model.generics.split_for_impl());
        Some(quote!(fn __default #parameters() -> #name #arguments where #predicates {
            let whole: #owner = #whole();
            #name { #(#values,)* #(#old_keys: __m::Default::default(),)* }
        }))
    }

    /// The code that reads the stand-in from `deserializer`, and moves its fields into the type.
    fn load(self) -> TokenStream {
        let (Self { this, name, .. }, (_, arguments, _)) =
            (self, self.this.model.generics.split_for_impl());
        let format = (this.model.options.compact.is_some() && !self.is_untagged)
            .then(|| quote!(let __format = __m::wire::Format::of(&deserializer);));
        let old_keys = self.fields().flat_map(|field| {
            field.old_keys().filter_map(move |old| field::of_old_key(field, &old))
        });
        let deserializer = match old_keys.collect::<Vec<_>>().as_slice() {
            [] => quote!(deserializer),
            types => {
                quote!(__m::wire::WithOldKeys(deserializer, &[#(__m::wire::id_of::<#types>()),*]))
            }
        };
        let unused =
            self.has_unused().then(|| quote!(#name::__Unused(unused) => unused.unreachable(),));
        let arms = self.variants.iter().map(|variant| self.arm(variant));
        quote! {
            #format
            let loaded: #name #arguments = __m::serde::Deserialize::deserialize(#deserializer)?;
            __m::Ok(match loaded { #unused #(#arms)* })
        }
    }

    fn arm(self, variant: &VariantModel<'_>) -> TokenStream {
        let (name, fields, of_variant) =
            (self.name, self.this.fields_of(variant), variant.name.iter());
        let binding = |field: FiledField<'_>| format_ident!("__loaded{}", field.number);
        let members: Vec<_> = fields.clone().map(|field| field.field.member()).collect();
        let (bindings, old_keys) =
            (fields.clone().map(binding), fields.clone().flat_map(FiledField::old_keys));
        let (old_keys, values) =
            (old_keys.map(|old| old.member), fields.map(|it| field::finished(it, &binding(it))));
        let path = quote!(#(::#of_variant)*);
        quote!(#name #path { #(#members: #bindings,)* #(#old_keys,)* } => __Owner #path { #(#members: #values),* },)
    }
}
