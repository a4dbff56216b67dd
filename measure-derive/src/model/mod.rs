//! What the type and each of its fields are, once the options and the types are put together.

mod accessors;
mod amount;
mod default;
mod field;
#[cfg(feature = "serde")]
mod file;
mod gate;
mod names;
mod plain;
mod reader;
mod shape;
mod spellings;

pub use accessors::Getter;
pub use amount::{Amount, AmountValue};
pub use default::DefaultValue;
pub use field::{FieldModel, MeasuredField, Storage, docs};
#[cfg(feature = "serde")]
pub use file::SerdeModel;
pub use gate::GateAlias;
pub use names::AccessorNames;
pub use plain::PlainUnits;
pub use reader::kind_of;
pub use shape::{Hasher, LeafType, MapShape, PrimitiveType, Shape, UnitOption, ViaShape};

use proc_macro2::{Ident, TokenStream};
use syn::{Attribute, Data, DeriveInput, Generics, Meta, Visibility};

use crate::attr::{SerdeOptions, TypeOptions};
use crate::mistakes::Mistakes;
use crate::tokens;

/// A struct or an enum.
pub struct TypeModel<'a> {
    #[cfg(feature = "serde")]
    input: &'a DeriveInput,
    pub name: Ident,
    pub vis: &'a Visibility,
    pub generics: &'a Generics,
    pub attributes: &'a [Attribute],
    pub options: TypeOptions,
    pub serde: SerdeOptions,
    /// It is `None` without either of serde's traits, and after a mistake in their attributes.
    #[cfg(feature = "serde")]
    pub file: Option<SerdeModel>,
    /// The keys of `#[serde(tag, content)]`.
    pub tag: Option<String>,
    pub content: Option<String>,
    pub is_packed: bool,
    pub is_enum: bool,
    /// A struct counts as one variant, which has no name.
    pub variants: Vec<VariantModel<'a>>,
    /// The stored fields in order, marked or not, and then the computed ones.
    pub fields: Vec<FieldModel>,
}

pub struct VariantModel<'a> {
    pub number: usize,
    pub name: Option<Ident>,
    pub attributes: &'a [Attribute],
    pub serde: SerdeOptions,
    /// Its name in a file, and then its aliases there. Without serde it has none.
    pub keys: Vec<String>,
    pub declared: &'a syn::Fields,
}

#[cfg(feature = "serde")]
impl VariantModel<'_> {
    pub fn is_tuple(&self) -> bool {
        matches!(self.declared, syn::Fields::Unnamed(_))
    }
}

impl<'a> TypeModel<'a> {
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
                let message = "a union does not know which field it holds: derive `Measured` for a struct or an enum";
                return mistakes.none(&input.ident, message);
            }
        };
        let (mut options, is_enum) =
            (TypeOptions::new(&input.attrs, mistakes), matches!(input.data, Data::Enum(_)));
        if is_enum {
            options.keep_those_of_an_enum(mistakes);
        }
        let computed = std::mem::take(&mut options.computed);
        let serde = |attributes| match options.has_serde() {
            true => SerdeOptions::new(attributes, mistakes),
            false => SerdeOptions::default(),
        };
        let variants =
            variants.into_iter().enumerate().map(|(number, (name, attributes, declared))| {
                VariantModel {
                    number,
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
            file: None,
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

    /// With our span, a use of a `#[deprecated]` name brings no warning.
    fn respanned(name: &Ident) -> Ident {
        tokens::ident(&syn::ext::IdentExt::unraw(name).to_string(), name.span())
    }

    /// The marked fields.
    pub fn measured(&self) -> impl Iterator<Item = (&FieldModel, &MeasuredField)> + Clone {
        self.fields.iter().filter_map(|field| Some((field, field.measure.as_ref()?)))
    }

    pub fn stored(&self) -> impl Iterator<Item = &FieldModel> + Clone {
        self.fields.iter().filter(|field| matches!(field.storage, Storage::Member(_)))
    }

    /// The stored fields of one variant.
    pub fn stored_in(&self, variant: usize) -> impl Iterator<Item = &FieldModel> + Clone {
        self.stored().filter(move |field| field.variant == variant)
    }

    /// The `where` predicates that the type declares.
    pub fn predicates(&self) -> TokenStream {
        let predicates = self.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        quote::quote!(#(#predicates,)*)
    }
}

fn is_packed(attribute: &Attribute) -> bool {
    let packed = Ident::new("packed", proc_macro2::Span::call_site());
    matches!(&attribute.meta, Meta::List(list) if list.path.is_ident("repr") && tokens::mentions(&list.tokens, &packed))
}
