//! Builds the model of one field from its declaration and its options.
//!
//! A field is *marked* if it has a `#[measure]` attribute, and *computed* if it is not declared in
//! the type but comes from the option `computed(…)`.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{Attribute, Index, Member, Type};

use super::shape_parser::ShapeParser;
use super::{
    AccessorNames, Amount, DefaultValue, GateAlias, LeafType, PlainUnits, PrimitiveType, Shape,
    TypeModel, VariantModel,
};
use crate::attr::{Computed, FieldOptions, GivenOption, SerdeOptions};
use crate::mistakes::Mistakes;
use crate::tokens;

/// A field of the user's type: marked, unmarked or computed.
pub struct FieldModel {
    /// The index of the field's variant, which is 0 in a struct.
    pub variant: usize,
    pub storage: Storage,
    pub ty: Type,
    pub attributes: Vec<Attribute>,
    /// The field's `#[serde(…)]` items. It is empty unless the type gets one of serde's traits.
    pub serde: SerdeOptions,
    /// What `#[measure]` adds, or `None` for an unmarked field.
    pub measure: Option<MeasuredField>,
}

/// Where a field's value comes from.
pub enum Storage {
    /// A declared field, by its name or its position in a tuple.
    Member(Member),
    /// The user's functions from `computed(…)`.
    Computed { getter: TokenStream, setter: Option<TokenStream> },
}

/// The part of the model that only a marked field has.
///
/// The check stage fills in `key`, `is_key_a_lookup_name`, `gates` and the two patterns.
pub struct MeasuredField {
    /// The index among the marked fields of all the variants, and so in the generated `FIELDS`.
    pub index: usize,
    pub names: AccessorNames,
    /// The field's key in serde. It is `None` without serde, and for a tuple field.
    pub key: Option<String>,
    /// Whether `set_by_name` and the like accept `key` too. They do unless it is already a name or
    /// an alias of some field in the variant.
    pub is_key_a_lookup_name: bool,
    pub options: FieldOptions,
    /// The field's type, taken apart into containers and an innermost type.
    pub shape: Shape,
    /// The type aliases in `shape` through which the compiler checks that the type suits the
    /// options.
    pub gates: Vec<GateAlias>,
    /// The units of `bare` and `legacy`, for input that is a number with no unit.
    pub plain_units: PlainUnits,
    /// The value of `min` or `above`.
    pub min: Option<Amount>,
    /// The value of `max` or `below`.
    pub max: Option<Amount>,
    pub default: Option<DefaultValue>,
    /// The `pattern`, anchored so that it must match the whole text.
    pub anchored_pattern: Option<String>,
    /// The `pattern` in the regex syntax of JSON Schema, if it can be translated.
    pub schema_pattern: Option<String>,
    /// Whether an option has a mistake, so that the types of the accessors are unknown.
    pub has_mistake: bool,
    /// Whether the field's name is empty or collides with another. The field then gets no accessors
    /// and no descriptor (the constant `WIDTH`), and cannot be looked up by name.
    pub lacks_usable_name: bool,
}

impl FieldModel {
    /// Builds the model of the declared field that is at `position` in `variant`.
    pub fn stored(
        model: &TypeModel<'_>,
        variant: &VariantModel<'_>,
        position: usize,
        field: &syn::Field,
        mistakes: &Mistakes,
    ) -> Self {
        let before = mistakes.count();
        let at = tokens::first_span(&field.ty);
        let member = match &field.ident {
            Some(ident) => Member::Named(TypeModel::respanned(ident)),
            None => {
                Member::Unnamed(Index { index: position as u32, span: tokens::generated_span(at) })
            }
        };
        let ty = respan_own_name(model, &field.ty);
        let measure = FieldOptions::new(&field.attrs, mistakes).and_then(|options| {
            // If a tuple field has an invalid option, that may have been meant as `name`. So an
            // error about the missing name goes to a collector that is thrown away.
            let unreported = Mistakes::default();
            let name_mistakes =
                if mistakes.count() > before && field.ident.is_none() && options.name.is_none() {
                    &unreported
                } else {
                    mistakes
                };
            let names = declared_field_names(field, variant, &options, name_mistakes);
            let has_mistake = mistakes.count() > before;
            Some(MeasuredField::new(model, names?, options, &ty, has_mistake, mistakes))
        });
        let serde = match model.options.has_serde() {
            true => SerdeOptions::new(&field.attrs, mistakes),
            false => SerdeOptions::default(),
        };
        Self {
            variant: variant.index,
            storage: Storage::Member(member),
            ty,
            attributes: field.attrs.clone(),
            serde,
            measure,
        }
    }

    /// Builds the model of a field from `computed(…)`.
    pub fn computed(model: &TypeModel<'_>, field: Computed, mistakes: &Mistakes) -> Self {
        let Computed { attributes, name, ty, getter, setter, options, has_mistake } = field;
        let measure = checked_names(&name.unraw().to_string(), &name, mistakes)
            .map(|names| MeasuredField::new(model, names, options, &ty, has_mistake, mistakes));
        let storage = Storage::Computed { getter, setter: setter.map(|setter| setter.value) };
        Self { variant: 0, storage, ty, attributes, serde: SerdeOptions::default(), measure }
    }

    /// If the field has a mistake, replaces its type with the [unknown
    /// type](Mistakes::unknown_type) and drops most of its options.
    ///
    /// The field is then treated as a quantity, so it gets every accessor, `x_in` included, and no
    /// call to one of them causes a further error.
    pub fn erase_if_invalid(&mut self) {
        let Some(measure) = self.measure.as_mut().filter(|measure| measure.has_mistake) else {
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

    /// The field's name or position in the declaration, or `None` for a computed field.
    pub fn member(&self) -> Option<&Member> {
        match &self.storage {
            Storage::Member(member) => Some(member),
            Storage::Computed { .. } => None,
        }
    }

    pub fn is_computed(&self) -> bool {
        self.member().is_none()
    }

    /// Whether the field is `readonly`, or is computed and has no `set`.
    pub fn is_readonly(&self) -> bool {
        matches!(self.storage, Storage::Computed { setter: None, .. })
            || self.measure.as_ref().is_some_and(|measure| measure.options.readonly.is_some())
    }
}

/// The `#[doc = …]` attributes, which are the lines of a doc comment.
pub fn docs(attributes: &[Attribute]) -> impl Iterator<Item = &Attribute> + Clone {
    attributes.iter().filter(|attribute| {
        attribute.path().is_ident("doc") && attribute.meta.require_name_value().is_ok()
    })
}

/// Chooses the names of a declared field: from its `name` option if that is valid, and otherwise
/// from its identifier. Returns `None` after a mistake that leaves it with no name.
fn declared_field_names(
    field: &syn::Field,
    variant: &VariantModel<'_>,
    options: &FieldOptions,
    mistakes: &Mistakes,
) -> Option<AccessorNames> {
    let given =
        options.name.as_ref().map(|name| checked_names(&name.value.value(), &name.value, mistakes));
    // A variant such as `Echo(#[measure(nested)] Echo)` exposes the fields of the value that it
    // wraps as its own, so the wrapping field needs no name.
    let is_wrapped = variant.name.is_some()
        && variant.declared.len() == 1
        && options.nested.is_some()
        && options.aliases.is_empty();
    match (given, &field.ident) {
        (Some(Some(names)), _) => Some(names),
        (_, Some(ident)) => checked_names(&ident.unraw().to_string(), ident, mistakes),
        _ if is_wrapped => Some(AccessorNames::unnamed(field.ty.to_token_stream())),
        (Some(None), None) => None,
        (None, None) => {
            let container = if variant.name.is_some() { "variant" } else { "struct" };
            let remedy = "add `name = \"…\"` to its `#[measure]`";
            mistakes
                .fail(&field.ty, format!("a field of a tuple {container} needs a name: {remedy}"))
        }
    }
}

/// Makes the names from `name`, or reports at `at` that it is not an identifier.
fn checked_names(name: &str, at: impl ToTokens, mistakes: &Mistakes) -> Option<AccessorNames> {
    let message = || {
        format!(
            "`{name}` cannot be the name of a method: use an identifier for `name`, and any text for `alias`"
        )
    };
    AccessorNames::new(name, at.to_token_stream()).or_else(|| mistakes.fail(at, message()))
}

/// Returns `ty` with each mention of the derived type's own name [respanned](TypeModel::respanned),
/// in case that type is `#[deprecated]`.
fn respan_own_name(model: &TypeModel<'_>, ty: &Type) -> Type {
    if !tokens::mentions(ty, &model.name) {
        return ty.clone();
    }
    let respan = |ident: &proc_macro2::Ident| {
        (*ident == model.name).then(|| TypeModel::respanned(ident).into_token_stream())
    };
    syn::parse2(tokens::map_idents(ty, &respan)).unwrap_or_else(|_| ty.clone())
}

impl MeasuredField {
    /// Parses the field's shape, bounds and default. `has_mistake` is whether a mistake has already
    /// been reported in `options`.
    fn new(
        model: &TypeModel<'_>,
        names: AccessorNames,
        options: FieldOptions,
        ty: &Type,
        has_mistake: bool,
        mistakes: &Mistakes,
    ) -> Self {
        let before = mistakes.count();
        let shape = ShapeParser { options: &options, generics: model.generics, mistakes }.shape(ty);
        let leaf = shape.leaf().1;
        let is_ordered = matches!(
            leaf,
            LeafType::Number(_) | LeafType::InUnit { .. } | LeafType::OwnUnit { .. }
        );
        // While the field's unit is in doubt, errors in its bounds and default could be spurious,
        // so they go to a collector that is thrown away.
        let is_unit_in_doubt = match leaf {
            LeafType::InUnit { .. } => false,
            LeafType::OwnUnit { .. } => options.unit.is_some(),
            _ => has_mistake || options.unit.is_some() || options.quantity.is_some(),
        };
        let unreported = Mistakes::default();
        let amount_mistakes = if is_unit_in_doubt { &unreported } else { mistakes };
        let bound = |bound: &Option<GivenOption>| {
            Amount::new(&bound.as_ref().filter(|_| is_ordered)?.value, leaf, amount_mistakes)
        };
        let (min, max) = (bound(&options.min), bound(&options.max));
        let default = options
            .default
            .as_ref()
            .map(|default| DefaultValue::new(default.value.as_ref(), &shape, amount_mistakes));
        let plain_units = PlainUnits::new(&options, &shape, amount_mistakes);
        let has_mistake = has_mistake || mistakes.count() > before;
        let lacks_usable_name = names.text.is_empty();
        Self {
            index: 0,
            names,
            key: None,
            is_key_a_lookup_name: false,
            options,
            shape,
            gates: Vec::new(),
            plain_units,
            min,
            max,
            default,
            anchored_pattern: None,
            schema_pattern: None,
            has_mistake,
            lacks_usable_name,
        }
    }

    /// What the innermost type is, inside any containers.
    pub fn leaf(&self) -> &LeafType {
        self.shape.leaf().1
    }

    /// Whether the field has a unit, `via` or `infinite`. serde and schemars then use
    /// measure-core's code for it, in place of the impls of the field's own type.
    pub fn is_converted(&self) -> bool {
        self.shape.has_unit_or_via() || self.options.infinite.is_some()
    }

    /// Whether the field is `nested`, and serde reads and writes it through its own type's impls.
    #[cfg(feature = "serde")]
    pub fn is_plain_nested(&self) -> bool {
        self.options.nested.is_some() && !self.is_converted()
    }

    /// Whether the field holds numbers or quantities, so that the `parser` option applies to it.
    pub fn is_numeric(&self) -> bool {
        matches!(self.leaf(), LeafType::Number(_)) || self.shape.has_unit()
    }

    /// Whether the field's type or options can refuse a value. The `check` of the containing struct
    /// is not counted.
    pub fn may_refuse(&self) -> bool {
        let options = &self.options;
        // An integer or a `Duration` cannot hold every quantity. An alias may be of an integer.
        let may_not_fit = match self.leaf() {
            LeafType::InUnit { primitive, .. } => *primitive != Some(PrimitiveType::Float),
            LeafType::OwnUnit { is_duration, .. } => *is_duration,
            _ => false,
        };
        let has_bound_or_user_code = [&options.min, &options.max, &options.check, &options.with]
            .iter()
            .any(|option| option.is_some());
        may_not_fit
            || has_bound_or_user_code
            || options.via.is_some()
            || options.infinite.is_some()
            || options.pattern.is_some()
            || options.nested.is_some()
    }
}
