//! Functions that the numeric codecs share to read and write the console's text, such as `410 F`.

use super::codec::Scope;
use super::converted::Converted;
use crate::convert::Converter;
use crate::error::{Error, error};
use crate::field::minimal_text::{MinimalText, NumberType};
use crate::quantity::{AnyQuantity, Number, Quantity};
use crate::text::ExactCount;
use crate::text::minimal::{SymbolTable, SymbolTableOf};
use crate::unit::{AnyKind, AnyUnit, Kind};

impl NumberType {
    /// Describes the primitive type `name` in a field with no unit.
    pub(super) const fn plain(name: &'static str) -> Self {
        Self {
            name,
            symbols: SymbolTable { units: &[], spellings: "" },
            converter: Converter::linear,
        }
    }

    /// Describes the type `name` in a field that holds a quantity of the kind `K`.
    pub(super) const fn in_unit<K: Kind>(name: &'static str) -> Self {
        Self { name, symbols: SymbolTableOf::<K>::SYMBOLS, converter: Converter::within::<K> }
    }
}

/// The reader and writer for the field in `scope`, whose innermost type must be a number or a
/// quantity.
#[inline]
pub(super) fn field_text<T>(scope: Scope<'_, T>) -> MinimalText {
    const UNKNOWN: &NumberType = &NumberType::plain("");
    MinimalText { info: scope.info, number_type: scope.leaf.number_type.unwrap_or(UNKNOWN) }
}

/// Reads a quantity, and converts it to a `T` in the field's `unit`.
#[inline(never)]
pub(super) fn read_in_unit<T: Number>(field: MinimalText, text: &str) -> Result<T, Error> {
    let (numeral, unit) = field.quantity(text)?;
    let (kind, field_unit) = field
        .info
        .kind
        .zip(field.info.unit)
        .ok_or_else(|| error!(Unsupported, "this field has no unit"))?;
    let given = || AnyQuantity::new(numeral.value, AnyUnit::of_kind(*unit, kind));
    let convert_exactly = |target| ExactCount::of_signed(&numeral, &given().unit, &target);
    let (after, converter) = field.number_type.convert(numeral.value, unit, &field_unit.packed);
    // `false` leaves the bounds to `Codec::verify`. The console always shows them in the field's
    // unit, so it gains nothing from checking while the given unit is known.
    Converted { before: numeral.value, after, converter }.store_input(
        convert_exactly,
        given,
        field.info,
        false,
    )
}

/// Reads a quantity, and leaves it in the unit of the text. Also returns a closure that converts
/// the text's digits to any unit exactly, for types that hold more digits than an `f64`.
#[inline]
#[expect(clippy::type_complexity, reason = "an alias cannot name the closure")]
pub(super) fn read_quantity<K: Kind>(
    field: MinimalText,
    text: &str,
) -> Result<(Quantity<K>, impl Fn(AnyUnit) -> Option<ExactCount>), Error> {
    let (numeral, unit) = field.quantity(text)?;
    let convert_exactly = move |target| {
        ExactCount::of_signed(&numeral, &AnyUnit::of_kind(*unit, AnyKind::of::<K>()), &target)
    };
    Ok((Quantity::from_packed(numeral.value, *unit), convert_exactly))
}
