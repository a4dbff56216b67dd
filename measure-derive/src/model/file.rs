//! How the type is laid out in a file.
//!
//! serde's own parser reads the `#[serde(…)]` attributes. So they mean just what they do to serde's
//! derive, and one that it would refuse is reported once, in its words.

use std::collections::BTreeSet;

use quote::format_ident;
use serde_derive_internals::ast::{Container, Data};
use serde_derive_internals::{Ctxt, Derive, attr};
use syn::{Attribute, DeriveInput, Member, parse_quote, parse_quote_spanned};

use super::{FieldModel, TypeModel};
use crate::attr::SerdeOptions;
use crate::mistakes::Mistakes;
use crate::tokens;

/// What serde makes of the type's attributes.
pub struct SerdeModel {
    pub container: attr::Container,
    /// A struct has none.
    pub variants: Vec<attr::Variant>,
    /// Those of the stored fields, in order. A field's key comes from its `name`, if it has one.
    pub fields: Vec<attr::Field>,
}

impl SerdeModel {
    /// `None` after a mistake.
    pub fn new(model: &TypeModel<'_>, mistakes: &Mistakes) -> Option<Self> {
        let (input, context) = (as_serde_sees_it(model), Ctxt::new());
        let halves = [
            (model.options.is_written(), Derive::Serialize),
            (model.options.is_read(), Derive::Deserialize),
        ];
        let parse =
            |(_, half)| Container::from_ast(&context, &input, half, &format_ident!("__private"));
        let parsed: Vec<_> =
            halves.into_iter().filter(|(is_on, _)| *is_on).filter_map(parse).collect();
        if let Err(errors) = context.check() {
            // Each half finds the same mistakes, and a second `skip` is one for each half.
            let mut seen = BTreeSet::new();
            let is_new = |error: &syn::Error| seen.insert(format!("{:?}", error.span()));
            errors.into_iter().filter(is_new).for_each(|error| mistakes.add_error(error));
            return None;
        }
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

    /// Gives the fields and the variants their names in a file.
    pub fn name_all(&self, model: &mut TypeModel<'_>) {
        let is_read = model.options.is_read();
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
    /// Whether a missing field takes its `#[measure(default)]`: it has no `#[serde(default)]`, and
    /// is in a place where it can be left out.
    pub fn takes_own_default(&self, field: &FieldModel) -> bool {
        let has_ours =
            |field: &FieldModel| field.measure.as_ref().is_some_and(|m| m.default.is_some());
        let is_skipped = |field: &FieldModel| field.serde.has_any(&["skip", "skip_deserializing"]);
        let ends_tuple = || {
            let mut later =
                self.stored_in(field.variant).skip_while(|other| other.member() != field.member());
            self.serde.has_any(&["default"])
                || later.all(|it| has_ours(it) || is_skipped(it) || it.serde.has_any(&["default"]))
        };
        let can_be_left_out = !self.serde.has_any(&["transparent"])
            && (!self.variants[field.variant].is_tuple() || ends_tuple());
        has_ours(field)
            && !field.serde.has_any(&["default"])
            && (can_be_left_out || is_skipped(field))
    }

    /// Whether this is a unit struct in a file too. With a `tag` or a `default`, which serde does
    /// not allow on one, it is a struct with no fields.
    pub fn is_unit_struct(&self) -> bool {
        !self.is_enum
            && matches!(self.variants[0].declared, syn::Fields::Unit)
            && !self.serde.has_any(&["tag", "default"])
    }
}

/// The declaration, with only the attributes that are passed on, and with what our options imply.
fn as_serde_sees_it(model: &TypeModel<'_>) -> DeriveInput {
    let mut input = model.input.clone();
    keep_only(&mut input.attrs, &model.serde, None);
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
                keep_only(&mut declared.attrs, &variant.serde, None);
                &mut declared.fields
            });
            fields.collect()
        }
        syn::Data::Union(_) => Vec::new(),
    };
    for (declared, field) in all.into_iter().zip(model.stored()) {
        // A path, since serde takes a plain `default` to need `Default` of the type.
        let default =
            model.takes_own_default(field).then(|| parse_quote!(#[serde(default = "own")]));
        keep_only(&mut declared.attrs, &field.serde, default);
        if let (Some(ident), Some(measure)) = (&mut declared.ident, &field.measure) {
            *ident = tokens::ident(&measure.names.text, ident.span());
        }
    }
    input
}

/// Leaves a `#[serde(…)]` for each of `options`, and one for `further`.
///
/// serde stops reading an attribute at its first mistake. An error about the whole item starts at
/// the first `#`, and one about a missing value is at the closing parenthesis, so both get a span.
fn keep_only(attributes: &mut Vec<Attribute>, options: &SerdeOptions, further: Option<Attribute>) {
    let first = attributes.iter().find(|it| it.path().is_ident("serde")).map(|it| it.pound_token);
    let kept = options.0.iter().map(|item| Attribute {
        pound_token: first.unwrap_or_default(),
        ..parse_quote_spanned!(item.key.span()=> #[serde(#item)])
    });
    *attributes = kept.chain(further).collect();
}
