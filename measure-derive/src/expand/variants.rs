//! Generates the accessors of an enum. Fields that have the same name in different variants share
//! one set, which matches on the current variant.
//!
//! If the first two variants each have a `width`:
//!
//! ```text
//! fn width(&self) -> Option<Length> {
//!     match HasFields::variant(self) {
//!         0 => Some(__m::get(&Self::__MEASURE_FIELD_0, self)),
//!         1 => Some(__m::get(&Self::__MEASURE_FIELD_1, self)),
//!         _ => None,
//!     }
//! }
//! ```
//!
//! `width_in` and `set_width` have the same form. Unlike a struct, an enum gets no descriptor
//! (`WIDTH`) and no handle (`width_mut`).
//!
//! `__m` is measure-core's module for generated code, and `__MEASURE_FIELD_0` is the [constant that
//! describes the field](mod@super::spec).

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::{FieldContext, getter, setter, types};
use crate::mistakes::Mistakes;
use crate::model::{Getter, docs};
use crate::tokens::{self, uses_self_or_generics};

/// Ends the first sentence of a getter's docs.
const OR_NONE: &str = ", or `None` if the current variant has no such field.";

/// Returns the accessors, which go in an impl, and the type aliases that they use, which go outside
/// it.
pub fn accessors(fields: &[&FieldContext<'_>]) -> (TokenStream, TokenStream) {
    let have_same_name =
        |a: &FieldContext<'_>, b: &FieldContext<'_>| a.measure.names.text == b.measure.names.text;
    // Fields with one name agree on `has_accessors`, so the first stands for all.
    let firsts = fields.iter().enumerate().filter(|(at, field)| {
        field.has_accessors && !fields[..*at].iter().any(|earlier| have_same_name(earlier, field))
    });
    let all = firsts.map(|(_, first)| {
        let shared = SameNameFields::new(
            fields.iter().copied().filter(|field| have_same_name(field, first)).collect(),
        );
        let pieces = [shared.getter(), shared.in_unit(), shared.setter()];
        (quote!(#(#pieces)*), shared.aliases)
    });
    all.unzip()
}

/// The fields that have one name, each in a different variant.
struct SameNameFields<'a> {
    /// The field that gives the accessors their types. It is the first, unless the derive has
    /// reported an error in one: that field's unknown type keeps rustc from adding more errors.
    type_source: &'a FieldContext<'a>,
    /// The field that gives the accessors their docs: the first that has any.
    documented: &'a FieldContext<'a>,
    /// Each field, with the expression that borrows its spec constant.
    fields: Vec<(&'a FieldContext<'a>, TokenStream)>,
    /// The declarations of the aliases that those expressions use.
    aliases: TokenStream,
}

impl<'a> SameNameFields<'a> {
    fn new(fields: Vec<&'a FieldContext<'a>>) -> Self {
        let first = |test: fn(&FieldContext<'_>) -> bool| {
            fields.iter().copied().find(|field| test(field)).unwrap_or(fields[0])
        };
        let (type_source, documented) = (
            first(|field| field.measure.has_mistake),
            first(|field| docs(&field.field.attributes).next().is_some()),
        );
        let (specs, aliases): (Vec<_>, _) =
            fields.iter().map(|field| gated(field, type_source)).unzip();
        Self { type_source, documented, fields: fields.into_iter().zip(specs).collect(), aliases }
    }

    /// Generates a `match` on the current variant. `arm` generates the result for a variant that
    /// has the field, from its spec constant, and `otherwise` is the result for the rest.
    fn select(
        &self,
        arm: impl Fn(&TokenStream) -> TokenStream,
        otherwise: TokenStream,
    ) -> TokenStream {
        let numbers =
            self.fields.iter().map(|(field, _)| Literal::usize_unsuffixed(field.field.variant));
        let arms = self.fields.iter().map(|(_, spec)| arm(spec));
        quote!(match __m::HasFields::variant(self) { #(#numbers => #arms,)* _ => #otherwise })
    }

    fn getter(&self) -> TokenStream {
        let FieldContext { model, field, measure, value, .. } = self.type_source;
        let preferred = model.getter(field, measure);
        let is_agreed = self
            .fields
            .iter()
            .all(|(other, _)| model.getter(other.field, other.measure) == preferred);
        // If the variants would return the field in different ways, it is returned by value.
        let form = if is_agreed || measure.has_mistake { preferred } else { Getter::Value };
        let read = |spec: &TokenStream| {
            let (copy, borrowed) =
                (quote!(__m::get(#spec, self)), quote!(__m::get_ref(#spec, self)));
            let read = match form {
                Getter::Value => copy,
                Getter::ArrayEntries | Getter::VecEntries | Getter::OwnedEntries => {
                    quote!(__m::IntoIterator::into_iter(#copy))
                }
                Getter::Reference | Getter::Str => borrowed,
                Getter::OptionalStr => quote!(__m::Option::as_deref(#borrowed)),
            };
            quote!(__m::Some(#read))
        };
        let (names, returned) = (&measure.names, getter::returned(form, measure, value));
        let summary = getter::summary(form, measure) + OR_NONE;
        let docs_and_vis = self.documented.docs_and_vis(&summary);
        let (name, body) = (&names.getter, self.select(read, quote!(__m::None)));
        quote!(#[inline] #docs_and_vis fn #name(&self) -> __m::Option<#returned> { #body })
    }

    fn in_unit(&self) -> TokenStream {
        let (names, shape) = (&self.type_source.measure.names, &self.type_source.measure.shape);
        if !shape.has_unit() {
            return TokenStream::new();
        }
        let summary = getter::in_unit_summary(self.type_source.measure) + OR_NONE;
        let (docs_and_vis, name) = (self.documented.docs_and_vis(&summary), &names.in_unit);
        let (quantity, numbers) =
            (types::quantity(shape), types::with_leaf(shape, &quote!(__m::f64)));
        let body = self
            .select(|spec| quote!(__m::Some(__m::get_in(#spec, self, unit))), quote!(__m::None));
        quote! {
            #[inline]
            #docs_and_vis fn #name(&self, unit: impl __m::UnitOf<__m::KindOf<#quantity>>) -> __m::Option<#numbers> { #body }
        }
    }

    fn setter(&self) -> TokenStream {
        // If only some are `readonly`, `set_in_variant` refuses those at run time.
        if self.fields.iter().all(|(field, _)| field.field.is_readonly()) {
            return TokenStream::new();
        }
        let FieldContext { measure, value, .. } = self.type_source;
        let (text, name) = (&measure.names.text, &measure.names.setter);
        let summary = format!(
            "{} Returns an error and changes nothing if the value is refused, or if the current variant has no such field.",
            setter::summary(measure)
        );
        let (docs_and_vis, argument) =
            (self.documented.docs_and_vis(&summary), types::argument(measure, value));
        let body = self.select(
            |spec| quote!(__m::set_in_variant(#spec, self, value)),
            quote!(__m::not_in_variant(self, &#text)),
        );
        quote!(#[inline] #docs_and_vis fn #name(&mut self, value: #argument) -> __m::Result<(), __m::Error> { #body })
    }
}

/// Returns an expression that borrows the spec constant of `field`, and the aliases that it uses.
///
/// Fields that share accessors must have the same value type. So the expression is passed through a
/// [gate](super::gate): an array type whose length compiles only if the value types of `field` and
/// `type_source` are the same. If they differ, rustc reports that once, and then treats the alias
/// as an error type, about which it says no more. An alias outside the impl cannot name `Self` or a
/// generic parameter, so a type that does gets no gate, and rustc's usual error.
fn gated(field: &FieldContext<'_>, type_source: &FieldContext<'_>) -> (TokenStream, TokenStream) {
    let (FieldContext { spec, value, measure, .. }, wanted) = (field, &type_source.value);
    let through = |gate: TokenStream| quote!(<#gate as __m::Gate<_>>::pass(#spec));
    if type_source.measure.has_mistake {
        return (through(Mistakes::unknown_type()), TokenStream::new());
    } else if measure.index == type_source.measure.index
        || uses_self_or_generics(&quote!(#value #wanted), field.model.generics)
    {
        return (spec.clone(), TokenStream::new());
    }
    let alias = format_ident!("__Shared{}", measure.index);
    // The error points at the first token of the type argument, so this alias has the field's span.
    let value_alias =
        tokens::ident(&format!("__Value{}", measure.index), tokens::first_span(&field.field.ty));
    let declaration = quote! {
        type #value_alias = #value;
        type #alias = [(); __m::require_same::<#value_alias, #wanted>()];
    };
    (through(alias.to_token_stream()), declaration)
}
