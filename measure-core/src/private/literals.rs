//! Parses the text in attributes such as `unit = "km/h"` and `max = "5 ft"` for the derive, and
//! rebuilds the results in the generated code.
//!
//! The derive calls most of these functions while it expands. It passes a unit to the generated
//! code as bytes, with [`encode_unit`] and [`decode_unit`]. The bytes hold indices into the
//! catalogue, the table of built-in units. That is safe because the derive links this same version
//! of the catalogue.
//!
//! A *kind* is what a quantity measures, such as length. A *level* is a quantity in decibels, such
//! as 20 dBm.

use core::fmt::Write;

use crate::algebra::LevelConversion;
use crate::catalog::{self, COMMON, KINDS};
use crate::convert::{Converter, rounding};
use crate::error::Error;
use crate::quantity::{AnyQuantity, Exact};
use crate::storage::QuantityType;
use crate::text::{BareNumber, Buffer, ConstText, Parser, ReadError};
use crate::unit::{AnyKind, AnyUnit, Atom, Compound, Divisor, Factor, Kind, OfKind, Prefix};

/// Parses a unit, with `kind` expected if that is known.
pub fn unit(text: &str, kind: Option<AnyKind>) -> Result<AnyUnit, ReadError<'_>> {
    Parser::new().for_field(kind, None).unit(text)
}

/// Parses a quantity, with `kind` expected if that is known. `unit` is the field's `unit`, if it
/// has one.
pub fn quantity<'t>(
    text: &'t str,
    kind: Option<AnyKind>,
    unit: Option<&AnyUnit>,
) -> Result<AnyQuantity, ReadError<'t>> {
    // The field's unit matters only for a conversion between a level (dBm) and its linear quantity
    // (mW). It is not used to guess at a spelling: in an attribute, `kb` means just what it says.
    let unit = unit
        .filter(|unit| kind.is_some() && LevelConversion::starting_at(&unit.signature()).is_some());
    Parser::new().for_field(kind, unit).quantity(text, BareNumber::Refused)
}

/// The kinds outside the prelude that `unit` cannot measure, each with the name of its type.
///
/// The derive does not recognize those types by name, so it has parsed an attribute's text with no
/// kind expected, and got `unit`. But the text may mean another unit for one of these kinds: for a
/// `GaugePressure`, `"bar"` is relative to the atmosphere. So the derive parses the text again for
/// each, and the generated code picks a result with [`have_same_kind`].
pub fn other_kinds_outside_prelude(unit: AnyUnit) -> impl Iterator<Item = (&'static str, AnyKind)> {
    let rarer = KINDS[COMMON..].iter().copied();
    rarer.filter(move |&(_, kind)| unit.as_unit_of_kind(kind).is_none())
}

/// Whether the quantity types `A` and `B` are of the same kind.
pub const fn have_same_kind<A: OfKind, B: OfKind>() -> bool {
    A::Kind::INFO.id == B::Kind::INFO.id
}

/// The unit for a 0 with no unit, as in `min = 0`, on a field of the quantity `Q`. Panics for a
/// level, since 0 dBm is not 0 dBW.
pub const fn unit_of_zero<Q: OfKind>() -> AnyUnit {
    let base = AnyKind::of::<Q::Kind>().base_unit();
    // A level is a point on a scale in decibels. A gain in dB is not a point, and 0 suits it.
    assert!(
        !base.is_point() || !base.dimension.has_decibels(),
        "a level of 0 depends on its unit: write one, as in \"0 dBm\""
    );
    base
}

/// The quantity in `text` as an exact integer count of `unit`. Returns `None` unless it is an
/// integer so large that converting it as an `f64` might change it.
pub fn long_count(text: &str, unit: AnyUnit) -> Option<impl core::fmt::Display> {
    let parser = Parser::new();
    let count = parser.for_field(unit.kind, None).count(text, BareNumber::Refused, unit)?.exact();
    count.filter(|count| match *count {
        Exact::Natural(count) => count as f64 >= rounding::EXACT_CONVERSION_LIMIT,
        Exact::Negative(count) => -(count as f64) >= rounding::EXACT_CONVERSION_LIMIT,
    })
}

/// The bound in `text` as a count of `unit`, rounded to an integer: up if `is_upwards`, and
/// otherwise down. Returns whether the integer is negative, and its magnitude, or `None` if it is
/// small enough to be converted as an `f64`.
pub fn long_bound(text: &str, unit: AnyUnit, is_upwards: bool) -> Option<(bool, u128)> {
    let count = Parser::new().for_field(unit.kind, None).count(text, BareNumber::Refused, unit)?;
    count
        .rounded(is_upwards)
        .filter(|&(_, magnitude)| magnitude as f64 >= rounding::EXACT_CONVERSION_LIMIT)
}

/// Each kind of the catalogue, with the name of its type.
pub fn kinds() -> &'static [(&'static str, AnyKind)] {
    KINDS
}

/// The kinds in the prelude, each with the name of its type.
pub fn common_kinds() -> &'static [(&'static str, AnyKind)] {
    &KINDS[..COMMON]
}

/// Converts `quantity` to a number in `unit`. Returns `None` if the two are of different kinds, or
/// if one is the reciprocal of the other.
pub fn number_in(quantity: AnyQuantity, unit: AnyUnit) -> Option<f64> {
    let converter = Converter::between(&quantity.unit, &unit).filter(|c| !c.is_reciprocal())?;
    Some(converter.convert(quantity.number))
}

/// Encodes a unit as bytes, so that it is a single token in the generated code.
///
/// There are four bytes for the unit as a whole:
///
/// - two for the divisor, the 100 in `L/100km`
/// - whether it is inverted, as `L/100km` is, since fuel economy is a length per volume
/// - whether it is a gauge pressure
///
/// Then each factor, such as the `km` in `km/h`, has four: the index of its named unit in the
/// catalogue (its `Atom`, two bytes), its prefix and its power.
pub fn encode_unit(unit: &AnyUnit) -> impl Iterator<Item = u8> {
    let [high, low] = unit.packed.divisor().0.to_be_bytes();
    let factors = unit.packed.factors().flat_map(|Factor { atom, prefix, power }| {
        let [high, low] = atom.0.to_be_bytes();
        [high, low, prefix as u8, power as u8]
    });
    [high, low, unit.packed.is_inverted().into(), unit.packed.is_gauge().into()]
        .into_iter()
        .chain(factors)
}

/// Decodes the bytes that [`encode_unit`] made of a unit.
pub const fn decode_unit(bytes: &[u8]) -> AnyUnit {
    let (&[high, low, inverted, gauge], factors) =
        bytes.split_first_chunk().expect("a unit's bytes");
    let mut unit = product(Divisor(u16::from_be_bytes([high, low])), factors);
    unit.packed = unit.packed.inverted(inverted == 1);
    if gauge == 1 { unit.to_gauge() } else { unit }
}

/// Multiplies the encoded `factors` together, and divides by `divisor`.
const fn product(divisor: Divisor, mut factors: &[u8]) -> AnyUnit {
    // A single factor with the power 1 is returned as the catalogue has it. A `Compound` would lose
    // its kind, and does not accept a level.
    let (mut compound, is_single_unit) =
        (Compound::ONE, !divisor.is_some() && matches!(factors, [_, _, _, 1]));
    while let &[high, low, prefix, power, ref rest @ ..] = factors {
        let unit =
            catalog::prefixed(Prefix::ALL[prefix as usize], Atom(u16::from_be_bytes([high, low])));
        if is_single_unit {
            return unit;
        }
        assert!(compound.multiply(&unit, power as i8).is_ok());
        factors = rest;
    }
    assert!(compound.divide(divisor).is_ok());
    compound.finish()
}

/// Converts a `default` that was given as text, such as `"10 min"`, to the field's type `Q`.
pub fn value<Q: QuantityType>(number: f64, unit: AnyUnit) -> Result<Q, Error> {
    Q::from_quantity(AnyQuantity::new(number, unit).try_into()?)
}

/// Converts a `default` that is a [`long_count`] of nanoseconds to the field's type `Q`. A
/// `Duration` keeps every digit.
pub fn nanoseconds<Q: QuantityType>(count: u128) -> Result<Q, Error> {
    let rounded = || value(count as f64, catalog::units::NANOSECONDS.to_any());
    Q::from_billionths(count).map_or_else(rounded, Ok)
}

/// Every unit that the catalogue lists, in order, for tests that must miss none.
pub fn rows() -> impl Iterator<Item = AnyUnit> {
    catalog::atoms().map(catalog::unit)
}

/// The spellings of `unit` that the console accepts, separated by `|`. The derive calls this
/// for a unit that is given as text. The result is the same as that of [`ConstText::of_unit`],
/// which the generated code calls for a unit that is given as a constant.
pub fn symbols(unit: &AnyUnit) -> impl core::fmt::Display {
    struct UnitSymbols(AnyUnit);

    impl core::fmt::Display for UnitSymbols {
        fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
            let (Self(unit), mut symbol, mut short) =
                (self, Buffer::<512>::new(), ConstText::<4096>::EMPTY);
            if unit.packed.factor(0).is_some() {
                write!(symbol, "{unit}|")?;
            }
            if !symbol.as_str().is_ascii() {
                write!(symbol, "{}|", unit.ascii())?;
            }
            short.push_short_spellings(unit);
            write!(f, "{}{}", symbol.as_str(), short.as_str())
        }
    }
    UnitSymbols(*unit)
}

/// The text of `unit` as it follows a number, with a space in front if it needs one.
pub fn suffix(unit: &AnyUnit) -> impl core::fmt::Display {
    unit.suffix()
}
