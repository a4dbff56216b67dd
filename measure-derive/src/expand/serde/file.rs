//! The type and its fields, each beside what serde makes of its attributes.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use serde_derive_internals::attr::{self, TagType};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{LitStr, Member};

use crate::expand::constructors;
use crate::model::{FieldModel, MeasuredField, SerdeModel, Shape, TypeModel, VariantModel};

/// A type that has either of serde's traits.
#[derive(Clone, Copy)]
pub struct Filed<'a> {
    pub model: &'a TypeModel<'a>,
    pub file: &'a SerdeModel,
}

/// One of its stored fields.
#[derive(Clone, Copy)]
pub struct FiledField<'a> {
    pub owner: Filed<'a>,
    /// Its place among the stored fields of all the variants.
    pub number: usize,
    pub field: &'a FieldModel,
    pub attrs: &'a attr::Field,
}

/// An old key of a field with a unit. A plain number under it may be in another unit, so it is one
/// more field of a stand-in.
pub struct OldKeyField<'a> {
    pub member: Ident,
    number: usize,
    pub key: &'a LitStr,
}

impl OldKeyField<'_> {
    /// The library's type that reads the field under this key.
    pub fn reader(&self) -> TokenStream {
        let number = Literal::usize_unsuffixed(self.number);
        quote!(__m::wire::ByOldKey<#number>)
    }
}

impl<'a> Filed<'a> {
    pub fn fields(self) -> impl Iterator<Item = FiledField<'a>> + Clone {
        let all = self.model.stored().zip(&self.file.fields).enumerate();
        all.map(move |(number, (field, attrs))| FiledField { owner: self, number, field, attrs })
    }

    pub fn fields_of(
        self,
        variant: &VariantModel<'_>,
    ) -> impl Iterator<Item = FiledField<'a>> + Clone + use<'a> {
        let number = variant.number;
        self.fields().filter(move |field| field.field.variant == number)
    }

    /// What serde makes of a variant's attributes. A struct has none.
    pub fn attrs_of(self, variant: usize) -> Option<&'a attr::Variant> {
        self.file.variants.get(variant)
    }

    pub fn is_untagged(self, variant: &VariantModel<'_>) -> bool {
        matches!(self.file.container.tag(), TagType::None)
            || self.attrs_of(variant.number).is_some_and(attr::Variant::untagged)
    }

    pub fn is_read(self, variant: usize) -> bool {
        !self.attrs_of(variant).is_some_and(attr::Variant::skip_deserializing)
    }

    /// The function that gives the struct's `#[serde(default)]`, if it has one.
    pub fn whole_default(self) -> Option<TokenStream> {
        match self.file.container.default() {
            attr::Default::None => None,
            attr::Default::Default => Some(quote!(<Self as __m::Default>::default)),
            attr::Default::Path(path) => Some(quote!(#path)),
        }
    }
}

impl<'a> FiledField<'a> {
    pub fn measure(self) -> Option<&'a MeasuredField> {
        self.field.measure.as_ref()
    }

    /// Its options, if serde reaches it through its codec.
    pub fn converted(self) -> Option<&'a MeasuredField> {
        self.measure().filter(|measure| measure.is_converted())
    }

    /// Whether it is ever read from a file.
    pub fn is_read(self) -> bool {
        !self.attrs.skip_deserializing() && self.owner.is_read(self.field.variant)
    }

    /// Whether a file has it under a key.
    fn has_key(self) -> bool {
        matches!(self.field.member(), Some(Member::Named(_)))
            && !self.owner.file.container.transparent()
            && !self.attrs.flatten()
    }

    pub fn takes_own_default(self) -> bool {
        self.owner.model.takes_own_default(self.field)
    }

    /// The value of its own `#[serde(default)]`, which serde also gives to a field that it skips.
    pub fn serde_default(self) -> Option<TokenStream> {
        match self.attrs.default() {
            _ if self.takes_own_default() => None,
            attr::Default::None => None,
            attr::Default::Default => Some(constructors::standard_default(self.field)),
            attr::Default::Path(path) => Some(quote_spanned!(path.span()=> #path())),
        }
    }

    /// Whether it has a default of any sort.
    pub fn has_default(self) -> bool {
        !self.attrs.default().is_none() || self.owner.whole_default().is_some()
    }

    /// Whether it is converted, and `None` if its key is missing. serde works that out only for an
    /// `Option` that it reads itself.
    pub fn is_optional(self) -> bool {
        self.has_key()
            && self.converted().is_some_and(|it| matches!(it.shape.seen(), Shape::Maybe(_)))
    }

    /// Its `legacy` keys, if a file can have them.
    pub fn legacy(self) -> impl Iterator<Item = &'a LitStr> {
        let measure = self.measure().filter(|_| self.has_key() && !self.attrs.skip_deserializing());
        measure.into_iter().flat_map(|measure| &measure.options.legacy).map(|old| &old.key)
    }

    fn has_unit(self) -> bool {
        self.measure().is_some_and(|measure| measure.shape.has_unit())
    }

    pub fn old_keys(self) -> impl Iterator<Item = OldKeyField<'a>> {
        self.legacy().filter(move |_| self.has_unit()).enumerate().map(move |(number, key)| {
            OldKeyField { member: format_ident!("__old{}_{number}", self.number), number, key }
        })
    }

    /// The keys that our options add, beside the old ones.
    pub fn aliases(self) -> Vec<String> {
        let Some(measure) = self.measure().filter(|_| self.has_key()) else { return Vec::new() };
        measure.options.aliases.iter().map(LitStr::value).chain(self.key_of_member()).collect()
    }

    /// Every key that serde is to read it under, beside those of its own attributes.
    pub fn further_keys(self) -> impl Iterator<Item = String> {
        let legacy = self.legacy().filter(move |_| !self.has_unit());
        self.aliases().into_iter().chain(legacy.map(LitStr::value))
    }

    /// Stored files have the member's name as the key of a field that has a `name`, and is renamed
    /// only for writing.
    fn key_of_member(self) -> Option<String> {
        let (Some(Member::Named(member)), Filed { model, file }) =
            (self.field.member(), self.owner)
        else {
            return None;
        };
        let rules = match self.owner.attrs_of(self.field.variant) {
            Some(variant) => {
                variant.rename_all_rules().or(file.container.rename_all_fields_rules())
            }
            None => file.container.rename_all_rules(),
        };
        let key_of = |name: &str| rules.deserialize.apply_to_field(name);
        let is_read_by_name = key_of(&self.measure()?.names.text) == self.key();
        let key = key_of(&member.unraw().to_string());
        let is_taken =
            || self.owner.fields_of(&model.variants[self.field.variant]).any(|it| it.key() == key);
        (self.field.serde.has_any(&["rename"]) && is_read_by_name && !is_taken()).then_some(key)
    }

    /// The key that it is read under.
    fn key(self) -> &'a str {
        &self.attrs.name().deserialize_name().value
    }
}
