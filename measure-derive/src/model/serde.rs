//! Works out how serde represents the type: its keys, tags, defaults and skipped fields.
//!
//! The `#[serde(…)]` attributes are parsed by `serde_derive_internals`, which is the parser of
//! serde's own derive. So they mean exactly what they mean to serde, and an invalid one is reported
//! once, with serde's message.

use std::collections::BTreeSet;

use quote::format_ident;
use serde_derive_internals::ast::{Container, Data};
use serde_derive_internals::{Ctxt, Derive, attr};
use syn::{Attribute, DeriveInput, Member, parse_quote, parse_quote_spanned};

use super::{FieldModel, TypeModel};
use crate::attr::SerdeOptions;
use crate::mistakes::Mistakes;
use crate::tokens;

/// The type's attributes, as serde's parser interprets them.
pub struct SerdeModel {
    pub container: attr::Container,
    /// One entry for each variant of an enum. It is empty for a struct.
    pub variants: Vec<attr::Variant>,
    /// One entry for each declared field of all the variants, in order. If a field has the `name`
    /// option, its key is derived from that and not from its identifier.
    pub fields: Vec<attr::Field>,
}

impl SerdeModel {
    /// Runs serde's parser. Returns `None` if that reports an error, or if the type gets neither of
    /// serde's traits.
    pub fn new(model: &TypeModel<'_>, mistakes: &Mistakes) -> Option<Self> {
        let (input, context) = (input_for_serde(model), Ctxt::new());
        let traits = [
            (model.options.has_serialize(), Derive::Serialize),
            (model.options.has_deserialize(), Derive::Deserialize),
        ];
        let parse = |(_, derive)| {
            Container::from_ast(&context, &input, derive, &format_ident!("__private"))
        };
        let parsed: Vec<_> =
            traits.into_iter().filter(|(is_on, _)| *is_on).filter_map(parse).collect();
        if let Err(errors) = context.check() {
            // Keep one error for each span. The parser runs once for each trait and finds the same
            // mistakes, and it reports a duplicate `skip` for both directions.
            let mut seen = BTreeSet::new();
            let is_first_at_span = |error: &syn::Error| seen.insert(format!("{:?}", error.span()));
            errors.into_iter().filter(is_first_at_span).for_each(|error| mistakes.add_error(error));
            return None;
        }
        // If the type gets both traits, this takes the result for `Deserialize`.
        let Container { attrs: container, data, .. } = parsed.into_iter().next_back()?;
        let (variants, fields): (_, Vec<_>) = match data {
            Data::Struct(_, fields) => (Vec::new(), vec![fields]),
            Data::Enum(all) => {
                all.into_iter().map(|variant| (variant.attrs, variant.fields)).unzip()
            }
        };
        let fields = fields.into_iter().flatten().map(|field| field.attrs).collect();
        Some(Self { container, variants, fields })
    }

    /// Copies the keys of the fields and variants, and the tag, into `model`. Where a key differs
    /// between the two directions, the one for deserializing wins if the type gets `Deserialize`.
    pub fn assign_keys(&self, model: &mut TypeModel<'_>) {
        let is_read = model.options.has_deserialize();
        let key = |name: &serde_derive_internals::name::MultiName| {
            if is_read { name.deserialize_name() } else { name.serialize_name() }.value.clone()
        };
        for (field, attrs) in model.fields.iter_mut().zip(&self.fields) {
            let has_key = matches!(field.member(), Some(Member::Named(_)));
            if let Some(measure) = field.measure.as_mut().filter(|_| has_key) {
                measure.key = Some(key(attrs.name()));
            }
        }
        for (variant, attrs) in model.variants.iter_mut().zip(&self.variants) {
            let (key, aliases) = (key(attrs.name()), attrs.aliases().iter().filter(|_| is_read));
            let aliases = aliases.map(|alias| alias.value.clone()).filter(|alias| *alias != key);
            variant.keys = [key.clone()].into_iter().chain(aliases).collect();
        }
        (model.tag, model.content) = match self.container.tag() {
            attr::TagType::Internal { tag } => (Some(tag.clone()), None),
            attr::TagType::Adjacent { tag, content } => (Some(tag.clone()), Some(content.clone())),
            attr::TagType::External | attr::TagType::None => (None, None),
        };
    }
}

impl TypeModel<'_> {
    /// Whether deserializing uses the field's `#[measure(default)]` when the field is missing.
    ///
    /// A `#[serde(default)]` on the field takes priority. Otherwise the default is used if serde
    /// skips the field, or lets the input omit it. The input cannot omit the field of a transparent
    /// struct. It can omit a tuple's field only if the struct, or each later field, has a default
    /// too.
    pub fn takes_measure_default(&self, field: &FieldModel) -> bool {
        let has_measure_default =
            |field: &FieldModel| field.measure.as_ref().is_some_and(|m| m.default.is_some());
        let is_skipped = |field: &FieldModel| field.serde.has_any(&["skip", "skip_deserializing"]);
        let may_end_tuple_early = || {
            let mut later =
                self.stored_in(field.variant).skip_while(|other| other.member() != field.member());
            self.serde.has_any(&["default"])
                || later.all(|it| {
                    has_measure_default(it) || is_skipped(it) || it.serde.has_any(&["default"])
                })
        };
        let can_be_left_out = !self.serde.has_any(&["transparent"])
            && (!self.variants[field.variant].is_tuple() || may_end_tuple_early());
        has_measure_default(field)
            && !field.serde.has_any(&["default"])
            && (can_be_left_out || is_skipped(field))
    }

    /// For the `nested` field at `position` in [`Self::fields`], names a [gate](super::gate)
    /// function for each of serde's traits that its innermost type must implement.
    ///
    /// A trait is not required if the field is skipped, or if `via`, a `with` function or a `bound`
    /// of the user's may make it unnecessary.
    pub fn serde_gate_functions(&self, position: usize) -> Vec<&'static str> {
        let field = &self.fields[position];
        let is_plain_nested = field.measure.as_ref().is_some_and(|it| it.is_plain_nested());
        let Some(serde) = self.serde_model.as_ref().filter(|_| is_plain_nested) else {
            return Vec::new();
        };
        let (attrs, variant) = (&serde.fields[position], serde.variants.get(field.variant));
        let has_bound = [&self.serde, &self.variants[field.variant].serde, &field.serde]
            .iter()
            .any(|options| options.has_any(&["bound"]));
        let is_serialized = self.options.has_serialize()
            && !attrs.skip_serializing()
            && !variant.is_some_and(attr::Variant::skip_serializing)
            && attrs.serialize_with().is_none();
        let is_deserialized = self.options.has_deserialize()
            && !attrs.skip_deserializing()
            && !variant.is_some_and(attr::Variant::skip_deserializing)
            && attrs.deserialize_with().is_none()
            && (attrs.transparent() || !serde.container.transparent());
        [(is_serialized, "require_serialize"), (is_deserialized, "require_deserialize")]
            .into_iter()
            .filter_map(|(is_needed, function)| (is_needed && !has_bound).then_some(function))
            .collect()
    }

    /// Whether serde treats the type as a unit struct. serde allows no `tag` or `default` on a unit
    /// struct, so with either of them it is treated as `struct Name {}`.
    pub fn is_unit_struct(&self) -> bool {
        !self.is_enum
            && matches!(self.variants[0].declared, syn::Fields::Unit)
            && !self.serde.has_any(&["tag", "default"])
    }
}

/// Builds the declaration for serde's parser. It has only the `#[serde(…)]` items that passed the
/// check stage, and reflects each field's `name` and `default` options.
fn input_for_serde(model: &TypeModel<'_>) -> DeriveInput {
    let mut input = model.input.clone();
    replace_attributes(&mut input.attrs, &model.serde, None);
    let all: Vec<_> = match &mut input.data {
        syn::Data::Struct(data) => {
            if matches!(data.fields, syn::Fields::Unit) && !model.is_unit_struct() {
                data.fields = syn::Fields::Named(parse_quote!({}));
            }
            data.fields.iter_mut().collect()
        }
        syn::Data::Enum(data) => {
            let variants = data.variants.iter_mut().zip(&model.variants);
            let fields = variants.flat_map(|(declared, variant)| {
                replace_attributes(&mut declared.attrs, &variant.serde, None);
                &mut declared.fields
            });
            fields.collect()
        }
        syn::Data::Union(_) => Vec::new(),
    };
    for (declared, field) in all.into_iter().zip(model.stored()) {
        // This tells serde that the field may be missing. The path is a dummy that is never called:
        // a plain `default` would imply that the field's type needs `Default`.
        let default =
            model.takes_measure_default(field).then(|| parse_quote!(#[serde(default = "dummy")]));
        replace_attributes(&mut declared.attrs, &field.serde, default);
        if let (Some(ident), Some(measure)) = (&mut declared.ident, &field.measure) {
            *ident = tokens::ident(&measure.names.text, ident.span());
        }
    }
    input
}

/// Replaces `attributes` with one `#[serde(…)]` for each item of `options`, and then `extra`.
///
/// Each item gets its own attribute because serde stops reading an attribute at its first mistake.
/// The `#` and the parentheses get the user's spans, because an error about the whole declaration
/// starts at the first `#`, and an error about a missing value is at the `)`.
fn replace_attributes(
    attributes: &mut Vec<Attribute>,
    options: &SerdeOptions,
    extra: Option<Attribute>,
) {
    let first = attributes.iter().find(|it| it.path().is_ident("serde")).map(|it| it.pound_token);
    let kept = options.0.iter().map(|item| Attribute {
        pound_token: first.unwrap_or_default(),
        ..parse_quote_spanned!(item.key.span()=> #[serde(#item)])
    });
    *attributes = kept.chain(extra).collect();
}
