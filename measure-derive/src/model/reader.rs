//! Works out a field's shape from the spelling of its type, and its options.

use measure_core::__private::literals;
use measure_core::AnyKind;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{GenericArgument, Generics, PathArguments, Type, TypeParamBound, WherePredicate};

use super::shape::{Hasher, LeafType, MapShape, PrimitiveType, Shape, UnitOption, ViaShape};
use super::spellings;
use crate::attr::{self, FieldOptions, GivenOption};
use crate::mistakes::{Mistakes, shown};
use crate::tokens::{self, needs_the_impl};

/// Types that are surely no number, though the derive knows nothing else about them.
const NOT_NUMBERS: &[&str] =
    &["Box", "Rc", "Arc", "Cow", "PathBuf", "HashMap", "BTreeMap", "HashSet", "BTreeSet"];

/// A type without its parentheses, or the invisible group of a `macro_rules!` fragment.
fn bare(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => bare(&group.elem),
        Type::Paren(paren) => bare(&paren.elem),
        ty => ty,
    }
}

/// The last segment of a path: its name, and its arguments if they are all types.
fn spelling<'a>(ty: &'a Type) -> Option<(&'a Ident, Vec<&'a Type>)> {
    let Type::Path(path) = bare(ty) else { return None };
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

/// The kind of the catalogue that a type is spelled as.
pub fn kind_of(ty: &Type) -> Option<AnyKind> {
    spellings::kind_named(&spelling(ty)?.0.to_string())
}

/// Reads types for one field.
pub struct ShapeParser<'a> {
    pub options: &'a FieldOptions,
    pub generics: &'a Generics,
    pub mistakes: &'a Mistakes,
}

impl ShapeParser<'_> {
    pub fn shape(&self, ty: &Type) -> Shape {
        self.shape_via(ty, self.options.via.as_ref().map(|via| &via.value))
    }

    /// The first type that is no `Option` and no list acts as `via`.
    fn shape_via(&self, ty: &Type, via: Option<&Type>) -> Shape {
        let inner = |ty| Box::new(self.shape_via(ty, via));
        if let Type::Array(array) = bare(ty) {
            return Shape::Array(inner(&array.elem), array.len.to_token_stream());
        }
        let (name, arguments) = spelling(ty).unzip();
        let (name, is_nested) = (name.map(Ident::to_string), self.options.nested.is_some());
        match (name.as_deref().zip(arguments.as_deref()), via) {
            (Some(("Option", [element])), _) => Shape::Maybe(inner(element)),
            (Some(("Vec", [element])), _) => Shape::Vec(inner(element)),
            (_, Some(other)) => {
                let types = ViaShape {
                    own: ty.clone(),
                    other: other.clone(),
                    has_functions: self.options.into.is_some() || self.options.from.is_some(),
                    is_concrete: !needs_the_impl(&quote!(#ty #other), self.generics),
                };
                Shape::Via(Box::new(self.shape_via(other, None)), Box::new(types))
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

    fn hasher(&self, ty: Option<&Type>) -> Hasher {
        let Some(ty) = ty else { return Hasher::Known { has_default: true } };
        if !needs_the_impl(ty, self.generics) {
            return Hasher::Named(Box::new(ty.clone()));
        }
        // A parameter has it only by a bound.
        let is_default = |bound: &TypeParamBound| matches!(bound, TypeParamBound::Trait(bound) if bound.path.segments.last().is_some_and(|last| last.ident == "Default"));
        let own =
            self.generics.type_params().filter(|parameter| tokens::mentions(ty, &parameter.ident));
        let predicates = self.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        let stated = predicates.filter_map(|predicate| match predicate {
            WherePredicate::Type(stated) if shown(&stated.bounded_ty) == shown(ty) => {
                Some(&stated.bounds)
            }
            _ => None,
        });
        Hasher::Known {
            has_default: own
                .map(|parameter| &parameter.bounds)
                .chain(stated)
                .flatten()
                .any(is_default),
        }
    }

    fn leaf(&self, ty: &Type) -> LeafType {
        let options = self.options;
        let spelled = self.spelled(ty);
        let is_unknown = matches!(spelled, LeafType::Other) && self.may_be_alias(ty);
        match (&options.unit, spelled) {
            (_, LeafType::Other | LeafType::OwnUnit { .. }) if options.nested.is_some() => {
                LeafType::Nested
            }
            (_, LeafType::OwnUnit { .. }) if options.opaque.is_some() => LeafType::Other,
            (Some(unit), LeafType::Number(primitive)) => self.in_unit(unit, primitive),
            (Some(unit), _) if is_unknown => self.in_unit(unit, None),
            (None, _)
                if is_unknown && (options.quantity.is_some() || options.is_quantity.is_some()) =>
            {
                let is_duration = options
                    .quantity
                    .as_ref()
                    .and_then(|q| spelling(&q.value))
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
            (_, spelled) => spelled,
        }
    }

    /// What the type is by its name alone.
    fn spelled(&self, ty: &Type) -> LeafType {
        if matches!(bare(ty), Type::Reference(reference) if reference.mutability.is_none()) {
            return LeafType::Copied;
        }
        let is_parameter =
            |name: &Ident| self.generics.type_params().any(|parameter| parameter.ident == *name);
        let Some((name, arguments)) = spelling(ty).filter(|(name, _)| !is_parameter(name)) else {
            return LeafType::Other;
        };
        match (name.to_string().as_str(), arguments.len()) {
            ("Quantity", 1) => LeafType::OwnUnit { kind: self.stated_kind(), is_duration: false },
            (_, 1..) => LeafType::Other,
            ("bool", _) => LeafType::Flag,
            ("char", _) => LeafType::Copied,
            ("String", _) => LeafType::String,
            (name, _) => match (spellings::kind_named(name), PrimitiveType::named(name)) {
                (kind @ Some(_), _) => LeafType::OwnUnit { kind, is_duration: name == "Duration" },
                (_, primitive @ Some(_)) => LeafType::Number(primitive),
                _ => LeafType::Other,
            },
        }
    }

    fn may_be_alias(&self, ty: &Type) -> bool {
        let Type::Path(path) = bare(ty) else { return matches!(bare(ty), Type::Macro(_)) };
        path.path
            .segments
            .last()
            .is_some_and(|last| !NOT_NUMBERS.iter().any(|name| last.ident == name))
    }

    /// The kind that `quantity` names, if it is one of the catalogue.
    fn stated_kind(&self) -> Option<AnyKind> {
        kind_of(&self.options.quantity.as_ref()?.value)
    }

    fn in_unit(&self, unit: &GivenOption, primitive: Option<PrimitiveType>) -> LeafType {
        let stated =
            self.options.quantity.as_ref().map(|quantity| quantity.value.to_token_stream());
        let written = unit.value.to_string().replace(' ', "");
        // A constant's name is in capitals.
        let is_unquoted =
            |text: &str| text.contains(char::is_lowercase) && literals::unit(text, None).is_ok();
        let resolved = match (attr::string(&unit.value), stated) {
            (Some(text), stated) => self.named_unit(&text, stated),
            (None, _) if syn::parse2::<syn::Lit>(unit.value.clone()).is_ok() => {
                self.mistakes.none(&unit.value, "`unit` takes a string, as in `unit = \"mm\"`")
            }
            (None, _) if is_unquoted(&written) => {
                self.mistakes.none(&unit.value, format!("a unit goes in quotes: write `unit = \"{written}\"`"))
            }
            (None, Some(stated)) => Some((UnitOption::Constant(unit.value.clone()), stated, self.stated_kind())),
            (None, None) => self.mistakes.none(
                &unit.value,
                "a unit that is a constant needs its kind beside it, as in `quantity = Length`; or write it in quotes, as in `unit = \"mm\"`",
            ),
        };
        let (unit, quantity, kind) =
            resolved.unwrap_or((UnitOption::Unknown, Mistakes::unknown_type(), None));
        LeafType::InUnit { primitive, unit, quantity, kind }
    }

    fn named_unit(
        &self,
        text: &syn::LitStr,
        stated: Option<TokenStream>,
    ) -> Option<(UnitOption, TokenStream, Option<AnyKind>)> {
        if text.value().trim().is_empty() {
            return self
                .mistakes
                .none(text, "`unit` is empty: name one, as in `unit = \"mm\"`, or remove it");
        }
        let kind = self.stated_kind();
        let unit = literals::unit(&text.value(), kind)
            .map_err(|fault| self.mistakes.add(text, fault))
            .ok()?;
        if let Some(stated) = stated {
            return Some((UnitOption::Text(Box::new(unit)), stated, kind));
        }
        let Some(name) = unit.kind().and_then(spellings::type_name) else {
            let message = format!(
                "no kind is measured in `{unit}`: declare one with `measure::quantity!`, and name it in `quantity = …`"
            );
            return self.mistakes.none(text, message);
        };
        let name = tokens::ident(name, text.span());
        Some((UnitOption::Text(Box::new(unit)), quote!(__m::#name), unit.kind()))
    }
}
