//! Pairs the type and each of its fields with serde's interpretation of their attributes, and
//! answers the questions that the serde generators share.
//!
//! The only code generated here is small expressions, such as a field's default:
//!
//! ```text
//! <f64 as Default>::default()     // for #[serde(default)]
//! usual_width()                   // for #[serde(default = "usual_width")]
//! ```
//!
//! Those generators declare a [proxy type](super::proxy), a copy of the user's type for serde's
//! derive. A field is *marked* if it has `#[measure]`, and *stored* if it is declared and not
//! computed.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use serde_derive_internals::attr::{self, TagType};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{LitStr, Member};

use crate::expand::constructors;
use crate::model::{FieldModel, MeasuredField, SerdeModel, Shape, TypeModel, VariantModel};

/// A struct or an enum that gets at least one of serde's traits.
#[derive(Clone, Copy)]
pub struct SerdeContext<'a> {
    pub model: &'a TypeModel<'a>,
    pub serde_model: &'a SerdeModel,
}

/// A stored field, marked or not, of a type that gets at least one of serde's traits.
#[derive(Clone, Copy)]
pub struct SerdeField<'a> {
    /// The containing struct or enum.
    pub parent: SerdeContext<'a>,
    /// The index among the stored fields of all the variants.
    pub number: usize,
    pub field: &'a FieldModel,
    /// serde's interpretation of the field's attributes.
    pub attrs: &'a attr::Field,
}

/// An extra field in a proxy type, for a `legacy` key of a field that has a unit. A serde alias
/// would not do, because a plain number under the old key may be in another unit.
pub struct OldKeyField<'a> {
    /// The name of the extra field.
    pub member: Ident,
    /// The index among the field's `legacy` keys.
    number: usize,
    pub key: &'a LitStr,
}

impl OldKeyField<'_> {
    /// The `ReadField` type in measure-core that deserializes the value under this key.
    pub fn reader(&self) -> TokenStream {
        let number = Literal::usize_unsuffixed(self.number);
        quote!(__m::wire::ByOldKey<#number>)
    }
}

impl<'a> SerdeContext<'a> {
    /// The stored fields of all the variants.
    pub fn fields(self) -> impl Iterator<Item = SerdeField<'a>> + Clone {
        let all = self.model.stored().zip(&self.serde_model.fields).enumerate();
        all.map(move |(number, (field, attrs))| SerdeField { parent: self, number, field, attrs })
    }

    pub fn fields_of(
        self,
        variant: &VariantModel<'_>,
    ) -> impl Iterator<Item = SerdeField<'a>> + Clone + use<'a> {
        let number = variant.index;
        self.fields().filter(move |field| field.field.variant == number)
    }

    /// serde's interpretation of a variant's attributes, or `None` for a struct.
    pub fn variant_attrs(self, variant: usize) -> Option<&'a attr::Variant> {
        self.serde_model.variants.get(variant)
    }

    /// Whether `#[serde(untagged)]` is on the variant or on the whole enum.
    pub fn is_untagged(self, variant: &VariantModel<'_>) -> bool {
        matches!(self.serde_model.container.tag(), TagType::None)
            || self.variant_attrs(variant.index).is_some_and(attr::Variant::untagged)
    }

    /// Whether the variant is deserialized, and not skipped.
    pub fn is_read(self, variant: usize) -> bool {
        !self.variant_attrs(variant).is_some_and(attr::Variant::skip_deserializing)
    }

    /// The path of the function behind the struct's `#[serde(default)]`, if it has that attribute.
    pub fn struct_default(self) -> Option<TokenStream> {
        match self.serde_model.container.default() {
            attr::Default::None => None,
            attr::Default::Default => Some(quote!(<Self as __m::Default>::default)),
            attr::Default::Path(path) => Some(quote!(#path)),
        }
    }
}

impl<'a> SerdeField<'a> {
    pub fn measure(self) -> Option<&'a MeasuredField> {
        self.field.measure.as_ref()
    }

    /// Returns `Some` if the field is *converted*: it has a unit, `via` or `infinite`, so
    /// measure-core reads and writes it in place of its own type's impls.
    pub fn converted(self) -> Option<&'a MeasuredField> {
        self.measure().filter(|measure| measure.is_converted())
    }

    /// Whether the field is deserialized, which it is unless it or its variant is skipped.
    pub fn is_read(self) -> bool {
        !self.attrs.skip_deserializing() && self.parent.is_read(self.field.variant)
    }

    /// Whether the field has a key of its own: it is named, and neither flattened nor transparent.
    fn has_key(self) -> bool {
        matches!(self.field.member(), Some(Member::Named(_)))
            && !self.parent.serde_model.container.transparent()
            && !self.attrs.flatten()
    }

    /// Whether the field's `#[measure(default)]` is used if the input lacks the field.
    /// [`TypeModel::takes_measure_default`] has the rules.
    pub fn takes_measure_default(self) -> bool {
        self.parent.model.takes_measure_default(self.field)
    }

    /// Generates the value of the field's `#[serde(default)]`, if it has one. serde also implies
    /// that attribute for a field that it skips.
    pub fn serde_default(self) -> Option<TokenStream> {
        match self.attrs.default() {
            // serde's parser was given a dummy `default` to stand for the one in `#[measure]`.
            _ if self.takes_measure_default() => None,
            attr::Default::None => None,
            attr::Default::Default => Some(constructors::trait_default(self.field)),
            attr::Default::Path(path) => Some(quote_spanned!(path.span()=> #path())),
        }
    }

    /// Whether the field has a default: from `#[measure]`, from `#[serde]` or from its struct. The
    /// first two both show in `attrs`.
    pub fn has_default(self) -> bool {
        !self.attrs.default().is_none() || self.parent.struct_default().is_some()
    }

    /// Whether the field is a converted `Option`, which becomes `None` if its key is missing. serde
    /// does that by itself only for an `Option` that it deserializes directly.
    pub fn is_optional(self) -> bool {
        self.has_key()
            && self.converted().is_some_and(|it| matches!(it.shape.without_via(), Shape::Option(_)))
    }

    /// The field's `legacy` keys. There are none if it has no key or is skipped.
    pub fn legacy_keys(self) -> impl Iterator<Item = &'a LitStr> {
        let measure = self.measure().filter(|_| self.has_key() && !self.attrs.skip_deserializing());
        measure.into_iter().flat_map(|measure| &measure.options.legacy).map(|old| &old.key)
    }

    fn has_unit(self) -> bool {
        self.measure().is_some_and(|measure| measure.shape.has_unit())
    }

    /// The extra proxy fields for the `legacy` keys. A field without a unit needs none, because its
    /// old keys are [plain aliases](Self::extra_keys).
    pub fn old_key_fields(self) -> impl Iterator<Item = OldKeyField<'a>> {
        self.legacy_keys().filter(move |_| self.has_unit()).enumerate().map(move |(number, key)| {
            OldKeyField { member: format_ident!("__old{}_{number}", self.number), number, key }
        })
    }

    /// The keys that the `alias` and `name` options add, without the `legacy` keys.
    pub fn aliases(self) -> Vec<String> {
        let Some(measure) = self.measure().filter(|_| self.has_key()) else { return Vec::new() };
        measure.options.aliases.iter().map(LitStr::value).chain(self.key_of_member()).collect()
    }

    /// The keys that the proxy field needs a `#[serde(alias)]` for, on top of the user's own.
    pub fn extra_keys(self) -> impl Iterator<Item = String> {
        let legacy = self.legacy_keys().filter(move |_| !self.has_unit());
        self.aliases().into_iter().chain(legacy.map(LitStr::value))
    }

    /// The key made from the field's Rust identifier, if that must be accepted as an alias.
    ///
    /// Take `#[serde(rename(serialize = "w"))] width_mm`, which serde's own derive reads from
    /// `width_mm`. Adding `#[measure(name = "width")]` changes that key to `width`, but existing
    /// files must still load.
    fn key_of_member(self) -> Option<String> {
        let (Some(Member::Named(member)), SerdeContext { model, serde_model }) =
            (self.field.member(), self.parent)
        else {
            return None;
        };
        let rules = match self.parent.variant_attrs(self.field.variant) {
            Some(variant) => {
                variant.rename_all_rules().or(serde_model.container.rename_all_fields_rules())
            }
            None => serde_model.container.rename_all_rules(),
        };
        let key_of = |name: &str| rules.deserialize.apply_to_field(name);
        let is_read_by_name = key_of(&self.measure()?.names.text) == self.key();
        let key = key_of(&member.unraw().to_string());
        let is_taken =
            || self.parent.fields_of(&model.variants[self.field.variant]).any(|it| it.key() == key);
        (self.field.serde.has_any(&["rename"]) && is_read_by_name && !is_taken()).then_some(key)
    }

    /// The field's main key for deserializing.
    fn key(self) -> &'a str {
        &self.attrs.name().deserialize_name().value
    }
}
