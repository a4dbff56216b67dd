//! The accessors of an enum, which the fields of one name share.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::{Expansion, getter, types};
use crate::mistakes::Mistakes;
use crate::model::{Getter, docs};
use crate::tokens::{self, needs_the_impl};

/// The accessors, and the aliases that they use.
pub fn accessors(fields: &[&Expansion<'_>]) -> (TokenStream, TokenStream) {
    let is_named =
        |a: &Expansion<'_>, b: &Expansion<'_>| a.measure.names.text == b.measure.names.text;
    let firsts = fields.iter().enumerate().filter(|(at, field)| {
        field.has_accessors && !fields[..*at].iter().any(|earlier| is_named(earlier, field))
    });
    let all = firsts.map(|(_, first)| {
        let shared = SameNameFields::new(
            fields.iter().copied().filter(|field| is_named(field, first)).collect(),
        );
        let pieces = [shared.getter(), shared.in_unit(), shared.setter()];
        (quote!(#(#pieces)*), shared.aliases)
    });
    all.unzip()
}

/// The fields of one name.
struct SameNameFields<'a> {
    /// The one whose types the accessors have, and the one whose docs.
    typed: &'a Expansion<'a>,
    documented: &'a Expansion<'a>,
    /// Each field, with a reference to its constant.
    fields: Vec<(&'a Expansion<'a>, TokenStream)>,
    aliases: TokenStream,
}

impl<'a> SameNameFields<'a> {
    fn new(fields: Vec<&'a Expansion<'a>>) -> Self {
        let first = |test: fn(&Expansion<'_>) -> bool| {
            fields.iter().copied().find(|field| test(field)).unwrap_or(fields[0])
        };
        let (typed, documented) = (
            first(|field| field.measure.is_mistaken),
            first(|field| docs(&field.field.attributes).next().is_some()),
        );
        let (specs, aliases): (Vec<_>, _) = fields.iter().map(|field| gated(field, typed)).unzip();
        Self { typed, documented, fields: fields.into_iter().zip(specs).collect(), aliases }
    }

    /// A `match` on the variant, with `arm` for each that has the field.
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
        let Expansion { model, field, measure, value, .. } = self.typed;
        let own = model.getter(field, measure);
        let is_agreed =
            self.fields.iter().all(|(other, _)| model.getter(other.field, other.measure) == own);
        let form = if is_agreed || measure.is_mistaken { own } else { Getter::Value };
        let read = |spec: &TokenStream| {
            let (copy, lent) = (quote!(__m::get(#spec, self)), quote!(__m::lend(#spec, self)));
            let read = match form {
                Getter::Value => copy,
                Getter::ArrayEntries | Getter::VecEntries | Getter::OwnedEntries => {
                    quote!(__m::IntoIterator::into_iter(#copy))
                }
                Getter::Reference | Getter::Str => lent,
                Getter::OptionalStr => quote!(__m::Option::as_deref(#lent)),
            };
            quote!(__m::Some(#read))
        };
        let (names, returned) = (&measure.names, getter::returned(form, measure, value));
        let heading =
            self.documented.heading(&format!(" Reads `{}`, if this variant has it.", names.text));
        let (name, body) = (&names.getter, self.select(read, quote!(__m::None)));
        quote!(#[inline] #heading fn #name(&self) -> __m::Option<#returned> { #body })
    }

    fn in_unit(&self) -> TokenStream {
        let (names, shape) = (&self.typed.measure.names, &self.typed.measure.shape);
        if !shape.has_unit() {
            return TokenStream::new();
        }
        let summary = format!(" Reads `{}` in `unit`, if this variant has it.", names.text);
        let (heading, name) = (self.documented.heading(&summary), &names.in_unit);
        let (quantity, numbers) = (types::quantity(shape), types::around(shape, &quote!(__m::f64)));
        let body = self
            .select(|spec| quote!(__m::Some(__m::get_in(#spec, self, unit))), quote!(__m::None));
        quote! {
            #[inline]
            #heading fn #name(&self, unit: impl __m::UnitOf<__m::KindOf<#quantity>>) -> __m::Option<#numbers> { #body }
        }
    }

    fn setter(&self) -> TokenStream {
        if self.fields.iter().all(|(field, _)| field.field.is_readonly()) {
            return TokenStream::new();
        }
        let Expansion { measure, value, .. } = self.typed;
        let (text, name) = (&measure.names.text, &measure.names.setter);
        let summary = format!(
            " Writes `{text}`, or refuses the value and changes nothing, as a variant without it does."
        );
        let (heading, argument) =
            (self.documented.heading(&summary), types::argument(measure, value));
        let body = self.select(
            |spec| quote!(__m::set_in_variant(#spec, self, value)),
            quote!(__m::not_in_variant(self, &#text)),
        );
        quote!(#[inline] #heading fn #name(&mut self, value: #argument) -> __m::Result<(), __m::Error> { #body })
    }
}

/// A reference to the constant of `field`, and the aliases that this uses. It is one reported error
/// if the field's value is not that of `typed`.
fn gated(field: &Expansion<'_>, typed: &Expansion<'_>) -> (TokenStream, TokenStream) {
    let (Expansion { spec, value, measure, .. }, wanted) = (field, &typed.value);
    let through = |gate: TokenStream| quote!(<#gate as __m::Gate<_>>::pass(#spec));
    if typed.measure.is_mistaken {
        return (through(Mistakes::unknown_type()), TokenStream::new());
    } else if measure.index == typed.measure.index
        || needs_the_impl(&quote!(#value #wanted), field.model.generics)
    {
        return (spec.clone(), TokenStream::new());
    }
    let alias = format_ident!("__Shared{}", measure.index);
    // An error is at the argument's first token, which has to be at the field.
    let own = tokens::ident(&format!("__Value{}", measure.index), tokens::start(&field.field.ty));
    let declaration = quote! {
        type #own = #value;
        type #alias = [(); __m::require_same::<#own, #wanted>()];
    };
    (through(alias.to_token_stream()), declaration)
}
