//! Constant expressions for the units and quantities that attributes give as text.
//!
//! The derive cannot tell a kind outside the prelude from a user's type of that name, so it reads
//! their text with no kind expected. Where such a kind would read the text otherwise, as a gauge
//! pressure does `bar`, each reading is written, and the compiler picks one.

use measure_core::__private::literals;
use measure_core::{AnyKind, AnyQuantity, AnyUnit};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::types;
use crate::model::Shape;

/// A unit that the derive has read.
pub fn rebuilt(unit: &AnyUnit) -> TokenStream {
    let bytes = dismantled(unit);
    quote!(__m::rebuild(#bytes))
}

pub fn dismantled(unit: &AnyUnit) -> Literal {
    Literal::byte_string(&literals::dismantle(unit).collect::<Vec<_>>())
}

/// What `write` makes of the unit `text`, which was read as `unit`, for a field of this shape.
pub fn unit(
    text: &str,
    unit: &AnyUnit,
    shape: &Shape,
    write: impl Fn(&AnyUnit) -> TokenStream,
) -> TokenStream {
    by_kind(shape, *unit, write(unit), |kind| Some(write(&literals::unit(text, Some(kind)).ok()?)))
}

/// The same for a quantity. `write` takes its number and its unit.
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
    let others = literals::rarer_kinds_unlike(unit)
        .filter_map(|(name, kind)| Some((format_ident!("{name}"), read_as(kind)?)));
    others.fold(written, |otherwise, (name, written)| {
        quote!(match __m::literals::are_alike::<#quantity, __m::#name>() {
            true => #written,
            false => #otherwise,
        })
    })
}
