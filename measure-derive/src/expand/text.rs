//! Generates constant expressions for the units and quantities that attributes give as text.
//!
//! The derive parses `"mm"` at compile time and encodes the unit as a few bytes, which a `const fn`
//! decodes. So the program needs no parser for it:
//!
//! ```text
//! __m::decode_unit(b"…")
//! ```
//!
//! What text means can depend on the kind of quantity: for a `GaugePressure`, `"bar"` is relative
//! to the atmosphere. But the derive recognizes only the quantity types in `measure::prelude`, and
//! `GaugePressure` is not one of them. So for an unrecognized type `Q` it generates every
//! interpretation, and the compiler selects one:
//!
//! ```text
//! match __m::literals::have_same_kind::<Q, GaugePressure>() {
//!     true => __m::decode_unit(b"…"),    // gauge bar
//!     false => __m::decode_unit(b"…"),   // absolute bar
//! }
//! ```
//!
//! `__m` is measure-core's module for generated code.

use measure_core::__private::literals;
use measure_core::{AnyKind, AnyQuantity, AnyUnit};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::types;
use crate::model::Shape;

/// Generates a constant expression that equals `unit`.
pub fn unit_constant(unit: &AnyUnit) -> TokenStream {
    let bytes = encoded_unit(unit);
    quote!(__m::decode_unit(#bytes))
}

/// Encodes `unit` as the byte string that `__m::decode_unit` takes.
pub fn encoded_unit(unit: &AnyUnit) -> Literal {
    Literal::byte_string(&literals::encode_unit(unit).collect::<Vec<_>>())
}

/// Generates an expression from the unit in `text`, for a field of this `shape`. `unit` is the
/// derive's own interpretation of `text`, and `generate` generates the code for one interpretation.
pub fn unit(
    text: &str,
    unit: &AnyUnit,
    shape: &Shape,
    generate: impl Fn(&AnyUnit) -> TokenStream,
) -> TokenStream {
    by_kind(shape, *unit, generate(unit), |kind| {
        Some(generate(&literals::unit(text, Some(kind)).ok()?))
    })
}

/// Like [`unit()`], for a quantity. `generate` takes the expressions for the number and the unit.
pub fn quantity(
    text: &str,
    quantity: AnyQuantity,
    shape: &Shape,
    generate: impl Fn(TokenStream, TokenStream) -> TokenStream,
) -> TokenStream {
    let generate =
        |read: AnyQuantity| generate(types::float(read.number()), unit_constant(&read.unit()));
    let read_as = |kind| literals::quantity(text, Some(kind), None).ok().map(generate);
    by_kind(shape, quantity.unit(), generate(quantity), read_as)
}

/// Chooses the code for the field's kind of quantity. `usual` is the code for the derive's own
/// interpretation of the text, whose unit is `unit`, and is returned as it is if the kind is known.
///
/// Otherwise it is wrapped in a `match` for each kind outside the prelude that interprets the text
/// differently. `read_as` generates the code for such a kind, or returns `None` if the text is not
/// valid for it.
fn by_kind(
    shape: &Shape,
    unit: AnyUnit,
    usual: TokenStream,
    read_as: impl Fn(AnyKind) -> Option<TokenStream>,
) -> TokenStream {
    if shape.leaf().1.kind().is_some() {
        return usual;
    }
    let quantity = types::quantity(shape);
    let others = literals::other_kinds_outside_prelude(unit)
        .filter_map(|(name, kind)| Some((format_ident!("{name}"), read_as(kind)?)));
    others.fold(usual, |otherwise, (name, for_kind)| {
        quote!(match __m::literals::have_same_kind::<#quantity, __m::#name>() {
            true => #for_kind,
            false => #otherwise,
        })
    })
}
