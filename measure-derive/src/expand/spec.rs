//! The impl that describes one field to the library: its codec, its place, and the user's code.

use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};

use super::{Expansion, default, implement, types, variant_path};
use crate::attr::Given;
use crate::model::{Leaf, Storage};
use crate::tokens;

pub fn spec(this: &Expansion<'_>) -> TokenStream {
    let Expansion { model, measure, position, .. } = this;
    let codec = types::codec(this, &measure.shape);
    let view = if measure.shape.is_seen_as_stored() { quote!(AsStored) } else { quote!(AsLoaded) };
    let constants = [
        (quote!(LEAF: __m::LeafOf), leaf(this)),
        (quote!(INITIAL: __m::Initial), default::initial(this).map(some)),
        (quote!(INTERCEPT: __m::Interception), intercept(this).map(some)),
        (quote!(CHECK_VALUE: __m::Check), check(this).map(some)),
        (quote!(ON_GET: __m::OnGet), on_get(this).map(some)),
        (quote!(ON_SET: __m::OnSet), on_set(this).map(some)),
        (quote!(SNAPSHOT: __m::Snapshot), snapshot(this).map(some)),
        (quote!(ASSIGN: __m::Assign), assign(this).map(some)),
    ];
    let constants = constants.into_iter().filter_map(|(head, value)| {
        value.map(|value| quote!(const #head<Self, #position> = #value;))
    });
    let (access, number) = (access(this), Literal::usize_unsuffixed(this.field.variant));
    let variant = model.is_enum.then(|| quote!(const VARIANT: __m::usize = #number;));
    let items =
        quote!(type Codec = #codec; type View = __m::#view; #variant #(#constants)* #access);
    implement(model, Some(quote!(__m::Has<#position>)), None, items)
}

fn some(value: TokenStream) -> TokenStream {
    quote!(__m::Some(#value))
}

/// The span for code around the user's, so that a mismatch is reported at theirs.
pub fn at(code: &TokenStream) -> proc_macro2::Span {
    tokens::ours_at(tokens::start(code))
}

/// A call to the user's function, whose arguments coerce as they would in the user's own call.
///
/// Their names start with two underscores, or they could hide a function named `value` or `old`.
pub fn call(function: &TokenStream, arguments: &[&str], signature: &TokenStream) -> TokenStream {
    let arguments = arguments.iter().map(|name| proc_macro2::Ident::new(name, at(function)));
    // A closure has to be told its parameters' types before its body is checked.
    let is_closure = tokens::ungrouped(function)
        .first()
        .is_some_and(|first| tokens::is_punct(first, '|') || first.to_string() == "move");
    if is_closure {
        quote_spanned!(at(function)=> __m::identity::<#signature>(#function)(#(#arguments),*))
    } else {
        quote_spanned!(at(function)=> #function(#(#arguments),*))
    }
}

/// A closure that runs a `check`.
pub fn verdict(check: &TokenStream, signature: &TokenStream) -> TokenStream {
    let call = call(check, &["__value"], signature);
    quote_spanned!(at(check)=> |__value| __m::Verdict::verdict(#call))
}

fn access(this: &Expansion<'_>) -> TokenStream {
    let ty = &this.field.ty;
    let (peek, poke) = match &this.field.storage {
        _ if matches!(this.measure.shape.leaf().0, syn::Type::Verbatim(_)) => {
            (quote!(loop {}), None)
        }
        Storage::Computed { getter, .. } => {
            let value = call(getter, &["self"], &quote!(fn(&Self) -> #ty));
            (quote!(__m::Held::Made(#value)), None)
        }
        Storage::Member(member) if this.model.is_enum => {
            let path = variant_path(this.model, this.field.variant);
            let matched = |own: TokenStream, other: TokenStream| {
                let other = (this.model.variants.len() > 1).then(|| quote!(_ => #other));
                quote!(match self { #path { #member: __field, .. } => #own, #other })
            };
            let peek = matched(quote!(__m::Held::Lent(__field)), quote!(__m::other_variant()));
            (peek, Some(matched(quote!(edit(__field)), quote!({}))))
        }
        Storage::Member(member) if this.model.is_packed => (
            quote!(__m::Held::Made(self.#member)),
            Some(quote!(let mut copy = self.#member; edit(&mut copy); self.#member = copy;)),
        ),
        Storage::Member(member) => {
            (quote!(__m::Held::Lent(&self.#member)), Some(quote!(edit(&mut self.#member))))
        }
    };
    let poke =
        poke.map(|poke| quote!(fn poke(&mut self, edit: impl __m::FnOnce(&mut #ty)) { #poke }));
    quote!(#[inline] fn peek(&self) -> __m::Held<'_, #ty> { #peek } #poke)
}

fn leaf(this: &Expansion<'_>) -> Option<TokenStream> {
    let (ty, leaf) = this.measure.shape.leaf();
    if !matches!(leaf, Leaf::String | Leaf::Copied | Leaf::Nested | Leaf::Other) {
        return None;
    }
    let probe = quote!(__m::Probe::<#ty>);
    let probed = quote!(__m::Leaf::probed([#probe::PARSE, #probe::PARSE_QUIETLY], [#probe::SHOW, #probe::SHOW_PATH]));
    let (Some(Given { value: written, .. }), Some(anchored)) =
        (&this.measure.options.pattern, &this.measure.anchored_pattern)
    else {
        return Some(probed);
    };
    let check = quote_spanned!(tokens::ours_at(written.span())=> PATTERN.check(text));
    Some(quote!(__m::Leaf {
        pattern: __m::Some(|text| {
            static PATTERN: __m::Pattern = __m::Pattern::new(#written, #anchored);
            #check
        }),
        ..#probed
    }))
}

/// A call to a method of the `with`.
fn intercepted(this: &Expansion<'_>, method: &str) -> Option<TokenStream> {
    let (with, position, value) =
        (&this.measure.options.with.as_ref()?.value, &this.position, &this.value);
    let method = proc_macro2::Ident::new(method, at(with));
    let with = quote_spanned!(at(with)=> &(#with));
    Some(
        quote!(__m::Intercept::<#value>::#method(#with, <Self as __m::Has<#position>>::INFO, __value)),
    )
}

fn intercept(this: &Expansion<'_>) -> Option<TokenStream> {
    intercepted(this, "write").map(|write| quote!(|__value| #write))
}

fn check(this: &Expansion<'_>) -> Option<TokenStream> {
    let value = &this.value;
    Some(verdict(&this.measure.options.check.as_ref()?.value, &quote!(fn(&#value) -> _)))
}

fn on_get(this: &Expansion<'_>) -> Option<TokenStream> {
    let value = &this.value;
    let hook = this
        .measure
        .options
        .on_get
        .as_ref()
        .map(|hook| call(&hook.value, &["__owner", "__value"], &quote!(fn(&Self, &#value))));
    let calls: Vec<_> = intercepted(this, "read").into_iter().chain(hook).collect();
    (!calls.is_empty()).then(|| quote!(|__owner, __value| { #(#calls);* }))
}

fn on_set(this: &Expansion<'_>) -> Option<TokenStream> {
    let value = &this.value;
    let hook = call(
        &this.measure.options.on_set.as_ref()?.value,
        &["__owner", "__old"],
        &quote!(fn(&mut Self, &#value)),
    );
    Some(quote!(|__owner, __old| #hook))
}

/// After a write to a part of the field, `with` and `on_set` need a copy of the whole.
fn snapshot(this: &Expansion<'_>) -> Option<TokenStream> {
    let (options, shape) = (&this.measure.options, &this.measure.shape);
    let key = &options.with.as_ref().or(options.on_set.as_ref())?.key;
    let has_parts = match this.measure.leaf() {
        Leaf::Nested => true,
        // It may have no `Clone`, and is then written only whole.
        Leaf::Other => false,
        _ => shape.has_list(),
    };
    let position = &this.position;
    has_parts.then(|| match shape.is_seen_as_stored() {
        true => quote_spanned!(tokens::ours_at(key.span())=> __m::snapshot),
        false => quote!(__m::converted_snapshot::<Self, #position>),
    })
}

fn assign(this: &Expansion<'_>) -> Option<TokenStream> {
    let Storage::Computed { setter: Some(setter), .. } = &this.field.storage else { return None };
    let value = &this.value;
    let call = call(setter, &["__copy", "__value"], &quote!(fn(&mut Self, #value) -> _));
    Some(quote_spanned!(at(setter)=> |__owner, __value| __m::on_copy(__owner, |__copy| #call)))
}
