//! The constant that describes one field to the library: its codec, its place, and the user's code.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{quote, quote_spanned};

use super::{Expansion, default, optional, spec_name, types};
use crate::attr::GivenOption;
use crate::model::{LeafType, Storage};
use crate::tokens;

/// The constant. `access` names the one that reaches the field.
pub fn constant(this: &Expansion<'_>, access: &Ident) -> TokenStream {
    let index = Literal::usize_unsuffixed(this.measure.index);
    let mut spec = quote!(Self::#access.field(#index));
    spec.extend(leaf(this).map(|leaf| quote!(.with_leaf(#leaf))));
    let (name, ty) = (spec_name(this.measure), spec_type(this));
    // The closures' parameters get their types from this.
    if this.measure.default.is_some() || this.measure.options.check.is_some() {
        let parameters = parameters(this);
        spec = quote!(__m::identity::<__m::FieldSpec<#parameters>>(#spec));
    }
    spec.extend(default::initial(this).map(|initial| quote!(.with_default(__m::Some(#initial)))));
    spec.extend(check(this).map(|check| quote!(.with_check(__m::Some(#check)))));
    if has_hooks(this) {
        let [intercept, on_get, on_set, snapshot, assign] =
            [intercept, on_get, on_set, snapshot, assign].map(|hook| optional(hook(this)));
        spec = quote!(__m::WithHooks(#spec, __m::Hooks {
            intercept: #intercept,
            on_get: #on_get,
            on_set: #on_set,
            snapshot: #snapshot,
            assign: #assign,
        }));
    }
    quote!(const #name: #ty = #spec;)
}

/// The type of the constant.
pub fn spec_type(this: &Expansion<'_>) -> TokenStream {
    let parameters = parameters(this);
    match has_hooks(this) {
        true => quote!(__m::WithHooks<#parameters>),
        false => quote!(__m::FieldSpec<#parameters>),
    }
}

fn parameters(this: &Expansion<'_>) -> TokenStream {
    let codec = types::codec(this, &this.measure.shape);
    let view = this.measure.shape.is_seen_as_stored().then(|| quote!(, __m::AsStored));
    quote!(Self, #codec #view)
}

fn has_hooks(Expansion { field, measure, .. }: &Expansion<'_>) -> bool {
    let options = &measure.options;
    let has_setter = matches!(field.storage, Storage::Computed { setter: Some(_), .. });
    has_setter || options.with.is_some() || options.on_get.is_some() || options.on_set.is_some()
}

/// The span for code around the user's, so that a mismatch is reported at theirs.
pub fn at(code: &TokenStream) -> proc_macro2::Span {
    tokens::ours_at(tokens::start(code))
}

/// A call to the user's function, whose arguments coerce as they would in the user's own call.
///
/// Their names start with two underscores, or they could hide a function named `value` or `old`.
pub fn call(function: &TokenStream, arguments: &[&str], signature: &TokenStream) -> TokenStream {
    let arguments = arguments.iter().map(|name| Ident::new(name, at(function)));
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
    quote_spanned!(at(check)=> |__value, __reject| __m::CheckResult::verdict(#call, __reject))
}

fn leaf(this: &Expansion<'_>) -> Option<TokenStream> {
    let (ty, leaf) = this.measure.shape.leaf();
    if !matches!(leaf, LeafType::String | LeafType::Copied | LeafType::Nested | LeafType::Other) {
        return None;
    }
    let probe = quote!(__m::Probe::<#ty>);
    let probed = quote!(__m::Leaf::probed([#probe::PARSE, #probe::PARSE_QUIETLY], [#probe::SHOW, #probe::SHOW_PATH]));
    let (Some(GivenOption { value: written, .. }), Some(anchored)) =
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
    let (with, spec, value) = (&this.measure.options.with.as_ref()?.value, &this.spec, &this.value);
    let method = Ident::new(method, at(with));
    let with = quote_spanned!(at(with)=> &(#with));
    Some(quote!(__m::Intercept::<#value>::#method(#with, __m::Spec::info(#spec), __value)))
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
        LeafType::Nested => true,
        // It may have no `Clone`, and is then written only whole.
        LeafType::Other => false,
        _ => shape.has_list(),
    };
    let codec = types::codec(this, shape);
    has_parts.then(|| match shape.is_seen_as_stored() {
        true => quote_spanned!(tokens::ours_at(key.span())=> __m::snapshot),
        false => quote!(<#codec as __m::LoadRef>::load_ref),
    })
}

fn assign(this: &Expansion<'_>) -> Option<TokenStream> {
    let Storage::Computed { setter: Some(setter), .. } = &this.field.storage else { return None };
    let value = &this.value;
    let call = call(setter, &["__copy", "__value"], &quote!(fn(&mut Self, #value) -> _));
    Some(quote_spanned!(at(setter)=> |__owner, __value| __m::on_copy(__owner, |__copy| #call)))
}
