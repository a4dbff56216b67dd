//! What the struct and each of its fields are, once the options and the types are put together.

mod amount;
mod default;
mod field;
mod gate;
mod keys;
mod names;
mod plain;
mod reader;
mod shape;
mod spellings;

pub use amount::{Amount, Value};
pub use default::Initial;
pub use field::{Field, Getter, Measure, Storage};
pub use gate::Gate;
pub use keys::key;
pub use names::Names;
pub use plain::PlainUnits;
pub use reader::kind_of;
pub use shape::{Leaf, Primitive, Shape, Unit, Via};

use proc_macro2::{Ident, TokenStream};
use syn::{Attribute, Data, DeriveInput, Generics, Meta, Visibility};

use crate::attr::{SerdeOptions, StructOptions};
use crate::mistakes::Mistakes;
use crate::tokens;

pub struct Struct<'a> {
    pub name: Ident,
    pub vis: &'a Visibility,
    pub generics: &'a Generics,
    pub attributes: &'a [Attribute],
    pub options: StructOptions,
    pub serde: SerdeOptions,
    pub is_packed: bool,
    #[cfg(feature = "serde")]
    pub is_tuple: bool,
    /// The stored fields in order, marked or not, and then the computed ones.
    pub fields: Vec<Field>,
}

impl<'a> Struct<'a> {
    pub fn new(input: &'a DeriveInput, mistakes: &Mistakes) -> Option<Self> {
        let Data::Struct(data) = &input.data else {
            let message = "`Measured` can only be derived for a struct, since it describes fields";
            return mistakes.none(&input.ident, message);
        };
        let mut options = StructOptions::new(&input.attrs, mistakes);
        let computed = std::mem::take(&mut options.computed);
        let serde = match options.serde {
            Some(_) => SerdeOptions::new(&input.attrs, mistakes),
            None => SerdeOptions::default(),
        };
        let mut model = Self {
            name: Self::respanned(&input.ident),
            vis: &input.vis,
            generics: &input.generics,
            attributes: &input.attrs,
            options,
            serde,
            is_packed: input.attrs.iter().any(is_packed),
            #[cfg(feature = "serde")]
            is_tuple: matches!(data.fields, syn::Fields::Unnamed(_)),
            fields: Vec::new(),
        };
        let stored = data
            .fields
            .iter()
            .enumerate()
            .map(|(at, field)| Field::stored(&model, at, field, mistakes));
        let computed = computed.into_iter().map(|field| Field::computed(&model, field, mistakes));
        model.fields = stored.chain(computed).collect();
        let measures = model.fields.iter_mut().filter_map(|field| field.measure.as_mut());
        measures.enumerate().for_each(|(index, measure)| measure.index = index);
        Some(model)
    }

    /// With our span, a use of a `#[deprecated]` name brings no warning.
    fn respanned(name: &Ident) -> Ident {
        tokens::ident(&syn::ext::IdentExt::unraw(name).to_string(), name.span())
    }

    /// The marked fields.
    pub fn measured(&self) -> impl Iterator<Item = (&Field, &Measure)> + Clone {
        self.fields.iter().filter_map(|field| Some((field, field.measure.as_ref()?)))
    }

    pub fn stored(&self) -> impl Iterator<Item = &Field> + Clone {
        self.fields.iter().filter(|field| matches!(field.storage, Storage::Member(_)))
    }

    /// The `where` predicates that the struct declares.
    pub fn predicates(&self) -> TokenStream {
        let predicates = self.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        quote::quote!(#(#predicates,)*)
    }
}

fn is_packed(attribute: &Attribute) -> bool {
    let packed = Ident::new("packed", proc_macro2::Span::call_site());
    matches!(&attribute.meta, Meta::List(list) if list.path.is_ident("repr") && tokens::mentions(&list.tokens, &packed))
}
