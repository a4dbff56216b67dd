//! Generates a field's *spec constant*, which is how measure-core learns about the field. The
//! accessors only pass it to a generic function.
//!
//! Its type names the field's [codec](types::codec), a type that says how the field is stored and
//! converted. Its value has the field's index, the [functions that reach its
//! storage](super::access), and closures that call the user's code. For `#[measure(unit = "mm",
//! check = is_thin, on_set = Self::changed)] width: f64`:
//!
//! ```text
//! const __MEASURE_FIELD_0: WithHooks<Self, InUnit<f64, Length>> = WithHooks(
//!     Self::__MEASURE_ACCESS_0
//!         .field(0)
//!         .with_check(Some(|value, reject| CheckResult::into_result(is_thin(value), reject))),
//!     Hooks { on_set: Some(|owner, old| Self::changed(owner, old)), … },
//! );
//! ```
//!
//! The *hooks* are the options `with`, `on_get` and `on_set`, and a computed field's `set`. A field
//! with none of them has a plain `FieldSpec`, with no `WithHooks` around it.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{quote, quote_spanned};

use super::{FieldContext, default, optional, spec_name, types};
use crate::attr::GivenOption;
use crate::model::{LeafType, Storage};
use crate::tokens;

/// Generates the constant. `access` is the name of the field's `Access` constant.
pub fn constant(cx: &FieldContext<'_>, access: &Ident) -> TokenStream {
    let index = Literal::usize_unsuffixed(cx.measure.index);
    let mut spec = quote!(Self::#access.field(#index));
    spec.extend(leaf(cx).map(|leaf| quote!(.with_leaf(#leaf))));
    let (name, ty) = (spec_name(cx.measure), spec_type(cx));
    // Naming the type here lets the compiler infer the signatures of the closures that follow.
    if cx.measure.default.is_some() || cx.measure.options.check.is_some() {
        let parameters = parameters(cx);
        spec = quote!(__m::identity::<__m::FieldSpec<#parameters>>(#spec));
    }
    spec.extend(default::closure(cx).map(|closure| quote!(.with_default(__m::Some(#closure)))));
    spec.extend(check(cx).map(|check| quote!(.with_check(__m::Some(#check)))));
    if has_hooks(cx) {
        let [intercept, on_get, on_set, snapshot, assign] =
            [intercept, on_get, on_set, snapshot, assign].map(|hook| optional(hook(cx)));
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

/// The type of the field's spec constant.
pub fn spec_type(cx: &FieldContext<'_>) -> TokenStream {
    let parameters = parameters(cx);
    match has_hooks(cx) {
        true => quote!(__m::WithHooks<#parameters>),
        false => quote!(__m::FieldSpec<#parameters>),
    }
}

/// The type arguments of `FieldSpec` and `WithHooks`.
fn parameters(cx: &FieldContext<'_>) -> TokenStream {
    let codec = types::codec(cx, &cx.measure.shape);
    // `AsStored` lets checks and hooks borrow the field, where the default would convert a copy.
    let view = cx.measure.shape.is_seen_as_stored().then(|| quote!(, __m::AsStored));
    quote!(Self, #codec #view)
}

fn has_hooks(FieldContext { field, measure, .. }: &FieldContext<'_>) -> bool {
    let options = &measure.options;
    let has_setter = matches!(field.storage, Storage::Computed { setter: Some(_), .. });
    has_setter || options.with.is_some() || options.on_get.is_some() || options.on_set.is_some()
}

/// The span for generated code that wraps the user's `code`, so that a type error points at `code`.
pub fn span_of(code: &TokenStream) -> proc_macro2::Span {
    tokens::generated_span(tokens::first_span(code))
}

/// Generates a call to the user's `function`, which is a path or a closure. A direct call lets the
/// arguments coerce as usual, as from `&String` to `&str`. `signature` is the function pointer type
/// that a closure is coerced to.
///
/// The names in `arguments` must start with two underscores, so that they cannot shadow a user's
/// function called `value` or `old`.
pub fn call(function: &TokenStream, arguments: &[&str], signature: &TokenStream) -> TokenStream {
    let arguments = arguments.iter().map(|name| Ident::new(name, span_of(function)));
    // The compiler must know a closure's parameter types before it checks the body.
    let is_closure = tokens::ungrouped(function)
        .first()
        .is_some_and(|first| tokens::is_punct(first, '|') || first.to_string() == "move");
    if is_closure {
        quote_spanned!(span_of(function)=> __m::identity::<#signature>(#function)(#(#arguments),*))
    } else {
        quote_spanned!(span_of(function)=> #function(#(#arguments),*))
    }
}

/// Generates a closure that calls the user's `check`, and turns its refusal into an `Error`.
pub fn check_closure(check: &TokenStream, signature: &TokenStream) -> TokenStream {
    let call = call(check, &["__value"], signature);
    quote_spanned!(span_of(check)=> |__value, __reject| __m::CheckResult::into_result(#call, __reject))
}

/// Generates the `Leaf`, which has the operations on an innermost type that is not a number, a
/// quantity or a `bool`: the field's `pattern`, and the type's `FromStr` and `Display`. Each
/// `Probe` constant is `None` if the type lacks the trait.
fn leaf(cx: &FieldContext<'_>) -> Option<TokenStream> {
    let (ty, leaf) = cx.measure.shape.leaf();
    if !matches!(leaf, LeafType::String | LeafType::Copied | LeafType::Nested | LeafType::Other) {
        return None;
    }
    let probe = quote!(__m::Probe::<#ty>);
    let probed = quote!(__m::Leaf::probed([#probe::PARSE, #probe::PARSE_WITHOUT_CAUSE], [#probe::SHOW, #probe::SHOW_PATH]));
    let (Some(GivenOption { value: written, .. }), Some(anchored)) =
        (&cx.measure.options.pattern, &cx.measure.anchored_pattern)
    else {
        return Some(probed);
    };
    let check = quote_spanned!(tokens::generated_span(written.span())=> PATTERN.check(text));
    Some(quote!(__m::Leaf {
        pattern: __m::Some(|text| {
            static PATTERN: __m::Pattern = __m::Pattern::new(#written, #anchored);
            #check
        }),
        ..#probed
    }))
}

/// Generates a call to `method`, which is `read` or `write`, on the value of the field's `with`
/// option. That value implements the trait `Intercept`.
fn intercept_call(cx: &FieldContext<'_>, method: &str) -> Option<TokenStream> {
    let (with, spec, value) = (&cx.measure.options.with.as_ref()?.value, &cx.spec, &cx.value);
    let method = Ident::new(method, span_of(with));
    let with = quote_spanned!(span_of(with)=> &(#with));
    Some(quote!(__m::Intercept::<#value>::#method(#with, __m::Spec::info(#spec), __value)))
}

/// Generates the hook that passes a new value through the field's `with`.
fn intercept(cx: &FieldContext<'_>) -> Option<TokenStream> {
    intercept_call(cx, "write").map(|write| quote!(|__value| #write))
}

/// Generates the closure for the field's `check`.
fn check(cx: &FieldContext<'_>) -> Option<TokenStream> {
    let value = &cx.value;
    Some(check_closure(&cx.measure.options.check.as_ref()?.value, &quote!(fn(&#value) -> _)))
}

/// Generates the hook for a read, which calls the field's `with` and then its `on_get`.
fn on_get(cx: &FieldContext<'_>) -> Option<TokenStream> {
    let value = &cx.value;
    let hook = cx
        .measure
        .options
        .on_get
        .as_ref()
        .map(|hook| call(&hook.value, &["__owner", "__value"], &quote!(fn(&Self, &#value))));
    let calls: Vec<_> = intercept_call(cx, "read").into_iter().chain(hook).collect();
    (!calls.is_empty()).then(|| quote!(|__owner, __value| { #(#calls);* }))
}

/// Generates the hook that calls the field's `on_set`.
fn on_set(cx: &FieldContext<'_>) -> Option<TokenStream> {
    let value = &cx.value;
    let hook = call(
        &cx.measure.options.on_set.as_ref()?.value,
        &["__owner", "__old"],
        &quote!(fn(&mut Self, &#value)),
    );
    Some(quote!(|__owner, __old| #hook))
}

/// Generates the hook that copies the field. `with` and `on_set` take the whole value, so they need
/// a copy when only a part is written, as in `set_by_name("points[1]", …)`.
fn snapshot(cx: &FieldContext<'_>) -> Option<TokenStream> {
    let (options, shape) = (&cx.measure.options, &cx.measure.shape);
    let key = &options.with.as_ref().or(options.on_set.as_ref())?.key;
    let has_parts = match cx.measure.leaf() {
        LeafType::Nested => true,
        // An unknown type may not implement `Clone`, so a list of it can only be written whole.
        LeafType::Other => false,
        _ => shape.has_list(),
    };
    let codec = types::codec(cx, shape);
    has_parts.then(|| match shape.is_seen_as_stored() {
        true => quote_spanned!(tokens::generated_span(key.span())=> __m::snapshot),
        false => quote!(<#codec as __m::LoadRef>::load_ref),
    })
}

/// Generates the hook that runs a computed field's `set` on a copy of the struct.
fn assign(cx: &FieldContext<'_>) -> Option<TokenStream> {
    let Storage::Computed { setter: Some(setter), .. } = &cx.field.storage else { return None };
    let value = &cx.value;
    let call = call(setter, &["__copy", "__value"], &quote!(fn(&mut Self, #value) -> _));
    Some(
        quote_spanned!(span_of(setter)=> |__owner, __value| __m::set_on_clone(__owner, |__copy| #call)),
    )
}
