//! One field.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{Attribute, Index, Member, Type};

use super::reader::ShapeParser;
use super::{
    AccessorNames, Amount, DefaultValue, GateAlias, LeafType, PlainUnits, PrimitiveType, Shape,
    TypeModel, VariantModel,
};
use crate::attr::{Computed, FieldOptions, GivenOption, SerdeOptions};
use crate::mistakes::Mistakes;
use crate::tokens;

pub struct FieldModel {
    /// The number of its variant.
    pub variant: usize,
    pub storage: Storage,
    pub ty: Type,
    pub attributes: Vec<Attribute>,
    pub serde: SerdeOptions,
    /// `None` for a field with no `#[measure]`.
    pub measure: Option<MeasuredField>,
}

pub enum Storage {
    Member(Member),
    Computed { getter: TokenStream, setter: Option<TokenStream> },
}

/// What `#[measure]` makes of a field.
pub struct MeasuredField {
    /// Its place among the marked fields.
    pub index: usize,
    pub names: AccessorNames,
    /// Its key in a file, if the type has either of serde's traits.
    pub key: Option<String>,
    /// Whether a path may use the key too, as it may if that is no name of any field.
    pub is_reached_by_key: bool,
    pub options: FieldOptions,
    pub shape: Shape,
    pub gates: Vec<GateAlias>,
    pub plain_units: PlainUnits,
    pub min: Option<Amount>,
    pub max: Option<Amount>,
    pub default: Option<DefaultValue>,
    /// The pattern, as it matches only a whole text.
    pub anchored_pattern: Option<String>,
    /// The pattern as a JSON Schema holds it, if one can.
    pub schema_pattern: Option<String>,
    /// Whether an option had a mistake, so that what its accessors take and return is unknown.
    pub is_mistaken: bool,
    /// Whether it has no name, or its accessors would collide with others, so they are left out.
    pub is_shadowed: bool,
}

impl FieldModel {
    pub fn stored(
        owner: &TypeModel<'_>,
        variant: &VariantModel<'_>,
        position: usize,
        field: &syn::Field,
        mistakes: &Mistakes,
    ) -> Self {
        let before = mistakes.count();
        let at = tokens::start(&field.ty);
        let member = match &field.ident {
            Some(ident) => Member::Named(TypeModel::respanned(ident)),
            None => Member::Unnamed(Index { index: position as u32, span: tokens::ours_at(at) }),
        };
        let ty = quiet(owner, &field.ty);
        let measure = FieldOptions::new(&field.attrs, mistakes).and_then(|options| {
            // A mistaken option may have been the `name`.
            let unreported = Mistakes::default();
            let of_name =
                if mistakes.count() > before && field.ident.is_none() && options.name.is_none() {
                    &unreported
                } else {
                    mistakes
                };
            let names = names_of(field, variant, &options, of_name);
            let is_mistaken = mistakes.count() > before;
            Some(MeasuredField::new(owner, names?, options, &ty, is_mistaken, mistakes))
        });
        let serde = match owner.options.has_serde() {
            true => SerdeOptions::new(&field.attrs, mistakes),
            false => SerdeOptions::default(),
        };
        Self {
            variant: variant.number,
            storage: Storage::Member(member),
            ty,
            attributes: field.attrs.clone(),
            serde,
            measure,
        }
    }

    pub fn computed(owner: &TypeModel<'_>, field: Computed, mistakes: &Mistakes) -> Self {
        let Computed { attributes, name, ty, getter, setter, options, is_mistaken } = field;
        let measure = names(&name.unraw().to_string(), &name, mistakes)
            .map(|names| MeasuredField::new(owner, names, options, &ty, is_mistaken, mistakes));
        let storage = Storage::Computed { getter, setter: setter.map(|setter| setter.value) };
        Self { variant: 0, storage, ty, attributes, serde: SerdeOptions::default(), measure }
    }

    /// Gives a mistaken field every accessor, with types that the compiler has nothing to say
    /// about.
    pub fn forget_if_mistaken(&mut self) {
        let Some(measure) = self.measure.as_mut().filter(|measure| measure.is_mistaken) else {
            return;
        };
        self.ty = Type::Verbatim(Mistakes::unknown_type());
        let leaf = LeafType::OwnUnit { kind: None, is_duration: false };
        measure.shape = Shape::Leaf(Box::new(self.ty.clone()), leaf);
        let FieldOptions { vis, readonly, parse, accessors, .. } =
            std::mem::take(&mut measure.options);
        measure.options =
            FieldOptions { vis, readonly, parse, accessors, ..FieldOptions::default() };
        measure.plain_units = PlainUnits::default();
        (measure.min, measure.max) = (None, None);
        measure.default = measure.default.take().map(|_| DefaultValue::Unknown);
    }

    pub fn member(&self) -> Option<&Member> {
        match &self.storage {
            Storage::Member(member) => Some(member),
            Storage::Computed { .. } => None,
        }
    }

    pub fn is_computed(&self) -> bool {
        self.member().is_none()
    }

    pub fn is_readonly(&self) -> bool {
        matches!(self.storage, Storage::Computed { setter: None, .. })
            || self.measure.as_ref().is_some_and(|measure| measure.options.readonly.is_some())
    }
}

/// The lines of a doc comment.
pub fn docs(attributes: &[Attribute]) -> impl Iterator<Item = &Attribute> + Clone {
    attributes.iter().filter(|attribute| {
        attribute.path().is_ident("doc") && attribute.meta.require_name_value().is_ok()
    })
}

/// The names of a stored field. After a `name` that cannot be one, it has its own.
fn names_of(
    field: &syn::Field,
    variant: &VariantModel<'_>,
    options: &FieldOptions,
    mistakes: &Mistakes,
) -> Option<AccessorNames> {
    let given = options.name.as_ref().map(|name| names(&name.value.value(), &name.value, mistakes));
    // Such a variant has the value's fields as its own.
    let is_wrapped = variant.name.is_some()
        && variant.declared.len() == 1
        && options.nested.is_some()
        && options.aliases.is_empty();
    match (given, &field.ident) {
        (Some(Some(names)), _) => Some(names),
        (_, Some(ident)) => names(&ident.unraw().to_string(), ident, mistakes),
        _ if is_wrapped => Some(AccessorNames::none(field.ty.to_token_stream())),
        (Some(None), None) => None,
        (None, None) => {
            let kind = if variant.name.is_some() { "variant" } else { "struct" };
            let remedy = "add `name = \"…\"` to its `#[measure]`";
            mistakes.none(&field.ty, format!("a field of a tuple {kind} needs a name: {remedy}"))
        }
    }
}

fn names(name: &str, at: impl ToTokens, mistakes: &Mistakes) -> Option<AccessorNames> {
    let message = || {
        format!(
            "`{name}` cannot be the name of a method: use an identifier for `name`, and any text for `alias`"
        )
    };
    AccessorNames::new(name, at.to_token_stream()).or_else(|| mistakes.none(at, message()))
}

/// `ty`, with our span on the struct's own name in case that is `#[deprecated]`.
fn quiet(owner: &TypeModel<'_>, ty: &Type) -> Type {
    if !tokens::mentions(ty, &owner.name) {
        return ty.clone();
    }
    let respan = |ident: &proc_macro2::Ident| {
        (*ident == owner.name).then(|| TypeModel::respanned(ident).into_token_stream())
    };
    syn::parse2(tokens::map_idents(ty, &respan)).unwrap_or_else(|_| ty.clone())
}

impl MeasuredField {
    fn new(
        owner: &TypeModel<'_>,
        names: AccessorNames,
        options: FieldOptions,
        ty: &Type,
        is_mistaken: bool,
        mistakes: &Mistakes,
    ) -> Self {
        let before = mistakes.count();
        let shape = ShapeParser { options: &options, generics: owner.generics, mistakes }.shape(ty);
        let leaf = shape.leaf().1;
        let is_ordered = matches!(
            leaf,
            LeafType::Number(_) | LeafType::InUnit { .. } | LeafType::OwnUnit { .. }
        );
        // Until the field's unit is settled, there is no telling whether its amounts are right.
        let is_unsettled = match leaf {
            LeafType::InUnit { .. } => false,
            LeafType::OwnUnit { .. } => options.unit.is_some(),
            _ => is_mistaken || options.unit.is_some() || options.quantity.is_some(),
        };
        let unreported = Mistakes::default();
        let of_amounts = if is_unsettled { &unreported } else { mistakes };
        let bound = |bound: &Option<GivenOption>| {
            Amount::new(&bound.as_ref().filter(|_| is_ordered)?.value, leaf, of_amounts)
        };
        let (min, max) = (bound(&options.min), bound(&options.max));
        let default = options
            .default
            .as_ref()
            .map(|default| DefaultValue::new(default.value.as_ref(), &shape, of_amounts));
        let plain_units = PlainUnits::new(&options, &shape, of_amounts);
        let is_mistaken = is_mistaken || mistakes.count() > before;
        let is_shadowed = names.text.is_empty();
        Self {
            index: 0,
            names,
            key: None,
            is_reached_by_key: false,
            options,
            shape,
            gates: Vec::new(),
            plain_units,
            min,
            max,
            default,
            anchored_pattern: None,
            schema_pattern: None,
            is_mistaken,
            is_shadowed,
        }
    }

    pub fn leaf(&self) -> &LeafType {
        self.shape.leaf().1
    }

    /// Whether serde and schemars reach the field through its codec, and not by its type's impls.
    pub fn is_converted(&self) -> bool {
        self.shape.is_converted() || self.options.infinite.is_some()
    }

    /// Whether its text is a number or a quantity, which a `Parser` reads.
    pub fn is_numeric(&self) -> bool {
        matches!(self.leaf(), LeafType::Number(_)) || self.shape.has_unit()
    }

    /// Whether the field itself can refuse a value.
    pub fn may_refuse(&self) -> bool {
        let options = &self.options;
        let may_not_fit = match self.leaf() {
            LeafType::InUnit { primitive, .. } => *primitive != Some(PrimitiveType::Float),
            LeafType::OwnUnit { is_duration, .. } => *is_duration,
            _ => false,
        };
        let has_code = [&options.min, &options.max, &options.check, &options.with]
            .iter()
            .any(|option| option.is_some());
        may_not_fit
            || has_code
            || options.via.is_some()
            || options.infinite.is_some()
            || options.pattern.is_some()
            || options.nested.is_some()
    }
}
