//! Generates constant expressions for the units and quantities that attributes give as text.
//!
//! The derive parses `"mm"` at compile time and encodes the unit as a few bytes, which a `const fn`
//! decodes. So the program needs no parser for it:
//!
//! ```text
//! __m::decode_unit(b"…")
//! ```
//!
//! Text can depend on the kind: for a `GaugePressure`, `"bar"` is relative to the atmosphere. The
//! derive cannot tell such a kind, which is outside the prelude, from a user's type of the same
//! name. So for an unrecognized type `Q` it generates every interpretation, and the compiler
//! selects one:
//!
//! ```text
//! match __m::literals::have_same_kind::<Q, GaugePressure>() {
//!     true => __m::decode_unit(b"…"),    // gauge bar
//!     false => __m::decode_unit(b"…"),   // absolute bar
//! }
//! ```

use measure_core::__private::literals;
use measure_core::{AnyKind, AnyQuantity, AnyUnit};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::types;
use crate::model::Shape;

/// Generates a constant expression that equals `unit`.
pub fn rebuilt(unit: &AnyUnit) -> TokenStream {
    let bytes = dismantled(unit);
    quote!(__m::decode_unit(#bytes))
}

/// Encodes `unit` as the byte string that `__m::decode_unit` takes.
pub fn dismantled(unit: &AnyUnit) -> Literal {
    Literal::byte_string(&literals::encode_unit(unit).collect::<Vec<_>>())
}

/// Generates an expression from the unit in `text`, for a field of this `shape`. `unit` is the
/// derive's own interpretation of `text`, and `write` generates the code for one interpretation.
pub fn unit(
    text: &str,
    unit: &AnyUnit,
    shape: &Shape,
    write: impl Fn(&AnyUnit) -> TokenStream,
) -> TokenStream {
    by_kind(shape, *unit, write(unit), |kind| Some(write(&literals::unit(text, Some(kind)).ok()?)))
}

/// Like [`unit()`], for a quantity. `write` takes the expressions for the number and the unit.
pub fn quantity(
    text: &str,
    quantity: AnyQuantity,
    shape: &Shape,
    write: impl Fn(TokenStream, TokenStream) -> TokenStream,
) -> TokenStream {
    let write = |read: AnyQuantity| write(types::float(read.number()), rebuilt(&read.unit()));
    let read_as = |kind| literals::quantity(text, Some(kind), None).ok().map(write);
    by_kind(shape, quantity.unit(), write(quantity), read_as)
}

/// Returns `written` if the field's kind is known. Otherwise, wraps it in a `match` for each kind
/// outside the prelude that interprets the text differently. `read_as` generates the code for such
/// a kind, or returns `None` if the text is not valid for it.
fn by_kind(
    shape: &Shape,
    unit: AnyUnit,
    written: TokenStream,
    read_as: impl Fn(AnyKind) -> Option<TokenStream>,
) -> TokenStream {
    if shape.leaf().1.kind().is_some() {
        return written;
    }
    let quantity = types::quantity(shape);
    let others = literals::other_kinds_outside_prelude(unit)
        .filter_map(|(name, kind)| Some((format_ident!("{name}"), read_as(kind)?)));
    others.fold(written, |otherwise, (name, written)| {
        quote!(match __m::literals::have_same_kind::<#quantity, __m::#name>() {
            true => #written,
            false => #otherwise,
        })
    })
}
