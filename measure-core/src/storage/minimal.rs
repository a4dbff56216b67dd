//! What the codecs share to read and write the console's text.

use super::codec::{Codec, Scope};
use super::in_unit::Converted;
use crate::convert::Converter;
use crate::error::Error;
use crate::field::minimal_text::{MinimalText, NumberType};
use crate::quantity::Quantity;
use crate::text::Count;
use crate::text::minimal::Table;
use crate::unit::{AnyKind, AnyUnit, Kind, PackedUnit, Scale};

impl NumberType {
    /// A number with no unit.
    pub(super) const fn plain(name: &'static str) -> Self {
        Self { name, symbols: &[], to_base: None }
    }

    /// A number in a fixed unit of the kind `K`.
    pub(super) const fn in_unit<K: Kind>(name: &'static str) -> Self {
        Self { name, symbols: Table::<K>::SYMBOLS, to_base: None }
    }

    /// A quantity in any unit of the kind `K`.
    pub(super) const fn in_any_unit<K: Kind>(name: &'static str) -> Self {
        let to_base: fn(f64, &_) -> f64 =
            |number, unit| convert(K::SCALE, number, unit, &K::INFO.base).number;
        Self { to_base: Some(to_base), ..Self::in_unit::<K>(name) }
    }
}

/// Converts a number. It is not inlined, so that all the kinds share one copy.
#[inline(never)]
pub(super) fn convert(scale: Scale, number: f64, from: &PackedUnit, to: &PackedUnit) -> Converted {
    Converted::new(number, Converter::on_scale(scale, from, to))
}

/// The text of the field in `scope`, whose codec `C` is for a number or a quantity.
#[inline]
pub(super) fn text_of<C: Codec>(scope: Scope<'_, C::Leaf>) -> MinimalText {
    MinimalText { info: scope.info, number_type: const { C::NUMBER_TYPE.unwrap() } }
}

/// Reads a quantity. The function gives how many of some unit it is, digit for digit.
#[inline]
pub(super) fn read<K: Kind>(
    field: MinimalText,
    text: &str,
) -> Result<(Quantity<K>, impl Fn(AnyUnit) -> Option<Count>), Error> {
    let (numeral, unit) = field.quantity(text)?;
    let count_in = move |counted| {
        Count::of_signed(&numeral, &AnyUnit::of_kind(*unit, AnyKind::of::<K>()), &counted)
    };
    Ok((Quantity::from_packed(numeral.value, *unit), count_in))
}
