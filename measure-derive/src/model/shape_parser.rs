//! Works out a field's [`Shape`] from the spelling of its type and from its options.
//!
//! A macro cannot resolve names, so only the last segment of a path counts: `Vec<T>` and
//! `std::vec::Vec<T>` are both lists, and an alias of either is an unknown type. Options fill the
//! gap. For example, an unknown type that has a `unit` is assumed to be a number, and a
//! [gate](super::gate), which is a type alias with a trait bound, has the compiler confirm that.

use measure_core::__private::literals;
use measure_core::AnyKind;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{GenericArgument, Generics, PathArguments, Type, TypeParamBound, WherePredicate};

use super::kind_names;
use super::shape::{Hasher, LeafType, MapShape, PrimitiveType, Shape, UnitOption, ViaShape};
use crate::attr::{self, FieldOptions, GivenOption};
use crate::mistakes::{Mistakes, type_text};
use crate::tokens::{self, uses_self_or_generics};

/// Names of standard types that are never assumed to be a number or a quantity.
const NOT_NUMBERS: &[&str] =
    &["Box", "Rc", "Arc", "Cow", "PathBuf", "HashMap", "BTreeMap", "HashSet", "BTreeSet"];

/// Strips parentheses, and the invisible group of a `macro_rules!` fragment, from a type.
fn ungrouped(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => ungrouped(&group.elem),
        Type::Paren(paren) => ungrouped(&paren.elem),
        ty => ty,
    }
}

/// The name and the type arguments of a path's last segment: `(Vec, [f64])` for
/// `std::vec::Vec<f64>`. Returns `None` if `ty` is not a plain path, or has an argument that is not
/// a type.
fn last_segment<'a>(ty: &'a Type) -> Option<(&'a Ident, Vec<&'a Type>)> {
    let Type::Path(path) = ungrouped(ty) else { return None };
    let last = path.path.segments.last().filter(|_| path.qself.is_none())?;
    let as_type = |argument: &'a GenericArgument| {
        if let GenericArgument::Type(ty) = argument { Some(ty) } else { None }
    };
    match &last.arguments {
        PathArguments::None => Some((&last.ident, Vec::new())),
        PathArguments::AngleBracketed(list) => {
            Some((&last.ident, list.args.iter().map(as_type).collect::<Option<_>>()?))
        }
        PathArguments::Parenthesized(_) => None,
    }
}

/// The kind of quantity that `ty` is named after, such as length for `measure::Length`.
pub fn kind_of(ty: &Type) -> Option<AnyKind> {
    kind_names::kind_named(&last_segment(ty)?.0.to_string())
}

/// Works out the [`Shape`] of one field.
pub struct ShapeParser<'a> {
    pub options: &'a FieldOptions,
    /// The generics of the containing struct or enum.
    pub generics: &'a Generics,
    pub mistakes: &'a Mistakes,
}

impl ShapeParser<'_> {
    pub fn shape(&self, ty: &Type) -> Shape {
        self.shape_via(ty, self.options.via.as_ref().map(|via| &via.value))
    }

    /// The shape of `ty`. `via` is the type in the field's `via` option, and applies to the
    /// outermost type that is not an `Option`, an array or a `Vec`.
    fn shape_via(&self, ty: &Type, via: Option<&Type>) -> Shape {
        let inner = |ty| Box::new(self.shape_via(ty, via));
        if let Type::Array(array) = ungrouped(ty) {
            return Shape::Array(inner(&array.elem), array.len.to_token_stream());
        }
        let (name, arguments) = last_segment(ty).unzip();
        let (name, is_nested) = (name.map(Ident::to_string), self.options.nested.is_some());
        match (name.as_deref().zip(arguments.as_deref()), via) {
            (Some(("Option", [element])), _) => Shape::Option(inner(element)),
            (Some(("Vec", [element])), _) => Shape::Vec(inner(element)),
            (_, Some(acts_as)) => {
                let types = ViaShape {
                    stored: ty.clone(),
                    acts_as: acts_as.clone(),
                    has_user_functions: self.options.into.is_some() || self.options.from.is_some(),
                    is_concrete: !uses_self_or_generics(&quote!(#ty #acts_as), self.generics),
                };
                Shape::Via(Box::new(self.shape_via(acts_as, None)), Box::new(types))
            }
            (Some(("Box", [element])), _) if is_nested => Shape::Boxed(inner(element)),
            (Some(("BTreeMap" | "HashMap", [key, element, hasher @ ..])), _) if is_nested => {
                let map = MapShape {
                    ty: ty.clone(),
                    key: (*key).clone(),
                    hasher: self.hasher(hasher.first().copied()),
                };
                Shape::Map(inner(element), Box::new(map))
            }
            _ => Shape::Leaf(Box::new(ty.clone()), self.leaf(ty)),
        }
    }

    /// Works out whether a map's hasher implements `Default`. `ty` is the map's third type
    /// argument, if it has one.
    fn hasher(&self, ty: Option<&Type>) -> Hasher {
        let Some(ty) = ty else { return Hasher::Known { has_default: true } };
        if !uses_self_or_generics(ty, self.generics) {
            return Hasher::Named(Box::new(ty.clone()));
        }
        // A generic hasher implements `Default` only if one of its bounds says so.
        let is_default = |bound: &TypeParamBound| matches!(bound, TypeParamBound::Trait(bound) if bound.path.segments.last().is_some_and(|last| last.ident == "Default"));
        let parameters =
            self.generics.type_params().filter(|parameter| tokens::mentions(ty, &parameter.ident));
        let predicates = self.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        let where_bounds = predicates.filter_map(|predicate| match predicate {
            WherePredicate::Type(it) if type_text(&it.bounded_ty) == type_text(ty) => {
                Some(&it.bounds)
            }
            _ => None,
        });
        Hasher::Known {
            has_default: parameters
                .map(|parameter| &parameter.bounds)
                .chain(where_bounds)
                .flatten()
                .any(is_default),
        }
    }

    /// Classifies an innermost type by its name and the field's options together. An option that
    /// does not suit the type is ignored here, and the check stage reports it.
    fn leaf(&self, ty: &Type) -> LeafType {
        let options = self.options;
        let by_name = self.by_name(ty);
        let is_unknown = matches!(by_name, LeafType::Other) && self.may_be_alias(ty);
        match (&options.unit, by_name) {
            (_, LeafType::Other | LeafType::OwnUnit { .. }) if options.nested.is_some() => {
                LeafType::Nested
            }
            // `opaque` says that the type is only named like a quantity.
            (_, LeafType::OwnUnit { .. }) if options.opaque.is_some() => LeafType::Other,
            (Some(unit), LeafType::Number(primitive)) => self.in_unit(unit, primitive),
            (Some(unit), _) if is_unknown => self.in_unit(unit, None),
            (None, _)
                if is_unknown && (options.quantity.is_some() || options.is_quantity.is_some()) =>
            {
                let is_duration = options
                    .quantity
                    .as_ref()
                    .and_then(|q| last_segment(&q.value))
                    .is_some_and(|(name, _)| name == "Duration");
                LeafType::OwnUnit { kind: self.stated_kind(), is_duration }
            }
            (None, _)
                if is_unknown
                    && (options.min.is_some()
                        || options.max.is_some()
                        || options.infinite.is_some()) =>
            {
                LeafType::Number(None)
            }
            (_, by_name) => by_name,
        }
    }

    /// Classifies an innermost type by its name alone.
    fn by_name(&self, ty: &Type) -> LeafType {
        if matches!(ungrouped(ty), Type::Reference(reference) if reference.mutability.is_none()) {
            return LeafType::Copied;
        }
        let is_parameter =
            |name: &Ident| self.generics.type_params().any(|parameter| parameter.ident == *name);
        let Some((name, arguments)) = last_segment(ty).filter(|(name, _)| !is_parameter(name))
        else {
            return LeafType::Other;
        };
        match (name.to_string().as_str(), arguments.len()) {
            // The library's generic `Quantity<K>`.
            ("Quantity", 1) => LeafType::OwnUnit { kind: self.stated_kind(), is_duration: false },
            (_, 1..) => LeafType::Other,
            ("bool", _) => LeafType::Bool,
            ("char", _) => LeafType::Copied,
            ("String", _) => LeafType::String,
            (name, _) => match (kind_names::kind_named(name), PrimitiveType::named(name)) {
                (kind @ Some(_), _) => LeafType::OwnUnit { kind, is_duration: name == "Duration" },
                (_, primitive @ Some(_)) => LeafType::Number(primitive),
                _ => LeafType::Other,
            },
        }
    }

    /// Whether a type that the derive does not recognize could still be a number or a quantity.
    fn may_be_alias(&self, ty: &Type) -> bool {
        let Type::Path(path) = ungrouped(ty) else {
            return matches!(ungrouped(ty), Type::Macro(_));
        };
        path.path
            .segments
            .last()
            .is_some_and(|last| !NOT_NUMBERS.iter().any(|name| last.ident == name))
    }

    /// The kind in `quantity = …`, if the derive recognizes its name.
    fn stated_kind(&self) -> Option<AnyKind> {
        kind_of(&self.options.quantity.as_ref()?.value)
    }

    /// Classifies a number that has the `unit` option. `primitive` is `None` if the type is not
    /// spelled as a primitive.
    fn in_unit(&self, unit: &GivenOption, primitive: Option<PrimitiveType>) -> LeafType {
        let stated =
            self.options.quantity.as_ref().map(|quantity| quantity.value.to_token_stream());
        let written = unit.value.to_string().replace(' ', "");
        // Tells `unit = mm` from `unit = MM`: the name of a constant has no lowercase letters.
        let is_unquoted =
            |text: &str| text.contains(char::is_lowercase) && literals::unit(text, None).is_ok();
        let resolved = match (attr::string_literal(&unit.value), stated) {
            (Some(text), stated) => self.quoted_unit(&text, stated),
            (None, _) if syn::parse2::<syn::Lit>(unit.value.clone()).is_ok() => {
                self.mistakes.fail(&unit.value, "`unit` takes a string, as in `unit = \"mm\"`")
            }
            (None, _) if is_unquoted(&written) => {
                self.mistakes.fail(&unit.value, format!("a unit goes in quotes: write `unit = \"{written}\"`"))
            }
            (None, Some(stated)) => Some((UnitOption::Constant(unit.value.clone()), stated, self.stated_kind())),
            (None, None) => self.mistakes.fail(
                &unit.value,
                "a unit that is a constant needs a quantity type: add one, as in `quantity = Length`, or write the unit in quotes, as in `unit = \"mm\"`",
            ),
        };
        let (unit, quantity, kind) =
            resolved.unwrap_or((UnitOption::Unknown, Mistakes::unknown_type(), None));
        LeafType::InUnit { primitive, unit, quantity, kind }
    }

    /// Parses `unit = "…"`, where `stated` is the type in `quantity = …`. Returns the unit, the
    /// quantity type and, if it is known, the kind. Returns `None` after a mistake.
    fn quoted_unit(
        &self,
        text: &syn::LitStr,
        stated: Option<TokenStream>,
    ) -> Option<(UnitOption, TokenStream, Option<AnyKind>)> {
        if text.value().trim().is_empty() {
            return self
                .mistakes
                .fail(text, "`unit` is empty: name one, as in `unit = \"mm\"`, or remove it");
        }
        let kind = self.stated_kind();
        let unit = literals::unit(&text.value(), kind)
            .map_err(|fault| self.mistakes.add(text, fault))
            .ok()?;
        if let Some(stated) = stated {
            return Some((UnitOption::Text(Box::new(unit)), stated, kind));
        }
        let Some(name) = unit.kind().and_then(kind_names::type_name) else {
            let message = format!(
                "there is no built-in quantity type for `{unit}`: declare one with `measure::quantity!`, and name it in `quantity = …`"
            );
            return self.mistakes.fail(text, message);
        };
        let name = tokens::ident(name, text.span());
        Some((UnitOption::Text(Box::new(unit)), quote!(__m::#name), unit.kind()))
    }
}
