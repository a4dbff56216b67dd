//! Stage 2: builds a [`TypeModel`], which describes the user's type and each of its fields.
//!
//! A macro sees only how a type is spelled. So this stage works out from the spelling and the
//! options what each field holds (its [`Shape`]), parses its unit, bounds and default, and chooses
//! the names and signatures of its accessors.
//!
//! A field is *marked* if it has a `#[measure]` attribute. It is *stored* if the type declares it,
//! and *computed* if it comes from the option `computed(…)`.

mod accessors;
mod amount;
mod default;
mod field;
mod gate;
mod kind_names;
mod names;
mod plain_units;
#[cfg(feature = "serde")]
mod serde;
mod shape;
mod shape_parser;

pub use accessors::Getter;
pub use amount::{Amount, AmountValue};
pub use default::DefaultValue;
pub use field::{FieldModel, MeasuredField, Storage, docs};
pub use gate::GateAlias;
pub use names::AccessorNames;
pub use plain_units::PlainUnits;
#[cfg(feature = "serde")]
pub use serde::SerdeModel;
pub use shape::{Hasher, LeafType, MapShape, PrimitiveType, Shape, UnitOption, ViaShape};
pub use shape_parser::kind_of;

use proc_macro2::{Ident, TokenStream};
use syn::{Attribute, Data, DeriveInput, Generics, Meta, Visibility};

use crate::attr::{SerdeOptions, TypeOptions};
use crate::mistakes::Mistakes;
use crate::tokens;

/// The struct or enum that the derive is applied to.
pub struct TypeModel<'a> {
    /// The original declaration, for serde's attribute parser.
    #[cfg(feature = "serde")]
    input: &'a DeriveInput,
    pub name: Ident,
    pub vis: &'a Visibility,
    pub generics: &'a Generics,
    pub attributes: &'a [Attribute],
    pub options: TypeOptions,
    /// The type's `#[serde(…)]` items. It is empty unless the type gets one of serde's traits.
    pub serde: SerdeOptions,
    /// serde's interpretation of the attributes, which the check stage fills in. It stays `None` if
    /// the type gets neither of serde's traits, or if serde's parser reports an error.
    #[cfg(feature = "serde")]
    pub serde_model: Option<SerdeModel>,
    /// The value of `#[serde(tag = "…")]`, which the check stage fills in.
    pub tag: Option<String>,
    /// The value of `#[serde(content = "…")]`, which the check stage fills in.
    pub content: Option<String>,
    /// Whether the type is `#[repr(packed)]`, so that its fields cannot be borrowed.
    pub is_packed: bool,
    pub is_enum: bool,
    /// The variants of an enum. A struct is treated as one variant with no name.
    pub variants: Vec<VariantModel<'a>>,
    /// The stored fields of all the variants in order, marked or not, and then the computed fields.
    pub fields: Vec<FieldModel>,
}

/// A variant of an enum, or the body of a struct.
pub struct VariantModel<'a> {
    /// The index in [`TypeModel::variants`].
    pub index: usize,
    /// The variant's name, or `None` for a struct.
    pub name: Option<Ident>,
    pub attributes: &'a [Attribute],
    /// The variant's `#[serde(…)]` items.
    pub serde: SerdeOptions,
    /// The variant's name in serde, and then its aliases, which the check stage fills in. It is
    /// empty for a struct, and without serde.
    pub keys: Vec<String>,
    /// The fields as the user declared them.
    pub declared: &'a syn::Fields,
}

#[cfg(feature = "serde")]
impl VariantModel<'_> {
    pub fn is_tuple(&self) -> bool {
        matches!(self.declared, syn::Fields::Unnamed(_))
    }
}

impl<'a> TypeModel<'a> {
    /// Builds the model. Returns `None` only for a union: after any other mistake there is still a
    /// model to generate code from.
    pub fn new(input: &'a DeriveInput, mistakes: &Mistakes) -> Option<Self> {
        let variants = match &input.data {
            Data::Struct(data) => vec![(None, &[][..], &data.fields)],
            Data::Enum(data) => {
                let variants = data.variants.iter();
                variants
                    .map(|v| (Some(Self::respanned(&v.ident)), &v.attrs[..], &v.fields))
                    .collect()
            }
            Data::Union(_) => {
                let message = "`Measured` cannot be derived for a union: use a struct or an enum";
                return mistakes.fail(&input.ident, message);
            }
        };
        let (mut options, is_enum) =
            (TypeOptions::new(&input.attrs, mistakes), matches!(input.data, Data::Enum(_)));
        if is_enum {
            options.remove_struct_only(mistakes);
        }
        let computed = std::mem::take(&mut options.computed);
        let serde = |attributes| match options.has_serde() {
            true => SerdeOptions::new(attributes, mistakes),
            false => SerdeOptions::default(),
        };
        let variants =
            variants.into_iter().enumerate().map(|(index, (name, attributes, declared))| {
                VariantModel {
                    index,
                    name,
                    attributes,
                    serde: serde(attributes),
                    keys: Vec::new(),
                    declared,
                }
            });
        let mut model = Self {
            #[cfg(feature = "serde")]
            input,
            name: Self::respanned(&input.ident),
            vis: &input.vis,
            generics: &input.generics,
            attributes: &input.attrs,
            serde: serde(&input.attrs),
            variants: variants.collect(),
            options,
            #[cfg(feature = "serde")]
            serde_model: None,
            tag: None,
            content: None,
            is_packed: input.attrs.iter().any(is_packed),
            is_enum,
            fields: Vec::new(),
        };
        let mut fields = Vec::new();
        for variant in &model.variants {
            let declared = variant.declared.iter().enumerate();
            fields.extend(
                declared
                    .map(|(at, field)| FieldModel::stored(&model, variant, at, field, mistakes)),
            );
        }
        fields.extend(
            computed.into_iter().map(|field| FieldModel::computed(&model, field, mistakes)),
        );
        let measures = fields.iter_mut().filter_map(|field| field.measure.as_mut());
        measures.enumerate().for_each(|(index, measure)| measure.index = index);
        model.fields = fields;
        Some(model)
    }

    /// Gives `name` a [generated span](tokens::generated_span), so that using it causes no warning
    /// if it is `#[deprecated]`.
    fn respanned(name: &Ident) -> Ident {
        tokens::ident(&syn::ext::IdentExt::unraw(name).to_string(), name.span())
    }

    /// The marked fields, including the computed ones.
    pub fn measured(&self) -> impl Iterator<Item = (&FieldModel, &MeasuredField)> + Clone {
        self.fields.iter().filter_map(|field| Some((field, field.measure.as_ref()?)))
    }

    /// The fields that are declared in the type, marked or not.
    pub fn stored(&self) -> impl Iterator<Item = &FieldModel> + Clone {
        self.fields.iter().filter(|field| matches!(field.storage, Storage::Member(_)))
    }

    /// The stored fields of one variant.
    pub fn stored_in(&self, variant: usize) -> impl Iterator<Item = &FieldModel> + Clone {
        self.stored().filter(move |field| field.variant == variant)
    }

    /// The predicates of the type's `where` clause, each followed by a comma.
    pub fn predicates(&self) -> TokenStream {
        let predicates = self.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        quote::quote!(#(#predicates,)*)
    }
}

fn is_packed(attribute: &Attribute) -> bool {
    let packed = Ident::new("packed", proc_macro2::Span::call_site());
    matches!(&attribute.meta, Meta::List(list) if list.path.is_ident("repr") && tokens::mentions(&list.tokens, &packed))
}
