//! Reads an attribute's units and quantities for the derive, and rebuilds them in its output.
//!
//! The derive links this same version of the catalogue, so the indices of its rows agree.

use core::fmt::Write;

use crate::algebra::LevelConversion;
use crate::catalog::{self, COMMON, KINDS};
use crate::convert::{Converter, paper};
use crate::error::Error;
use crate::quantity::{AnyQuantity, Exact};
use crate::storage::QuantityType;
use crate::text::{Bare, Buffer, ConstText, Parser, ReadError};
use crate::unit::{AnyKind, AnyUnit, Atom, Compound, Divisor, Factor, Kind, OfKind, Prefix};

/// Reads a unit, of `kind` if that is known.
pub fn unit(text: &str, kind: Option<AnyKind>) -> Result<AnyUnit, ReadError<'_>> {
    Parser::new().for_field(kind, None).unit(text)
}

/// Reads a quantity, of `kind` if that is known, for a field that may have a `unit`.
pub fn quantity<'t>(
    text: &'t str,
    kind: Option<AnyKind>,
    unit: Option<&AnyUnit>,
) -> Result<AnyQuantity, ReadError<'t>> {
    // Only a crossing looks at the field's unit: in an attribute, `kb` is as written.
    let unit = unit
        .filter(|unit| kind.is_some() && LevelConversion::starting_at(&unit.signature()).is_some());
    Parser::new().for_field(kind, unit).quantity(text, Bare::Refused)
}

/// The kinds outside the prelude that `unit` is not of, each with the name of its type.
pub fn rarer_kinds_unlike(unit: AnyUnit) -> impl Iterator<Item = (&'static str, AnyKind)> {
    let rarer = KINDS[COMMON..].iter().copied();
    rarer.filter(move |&(_, kind)| unit.fitted_to(kind).is_none())
}

/// Whether two quantity types are of one kind.
pub const fn are_alike<A: OfKind, B: OfKind>() -> bool {
    A::Kind::INFO.id == B::Kind::INFO.id
}

/// The unit of a plain 0 for a field of the quantity `Q`.
pub const fn unit_of_zero<Q: OfKind>() -> AnyUnit {
    let base = AnyKind::of::<Q::Kind>().base_unit();
    assert!(
        !base.is_point() || !base.dimension.has_decibels(),
        "a level of 0 depends on its unit: write one, as in \"0 dBm\""
    );
    base
}

/// How many of `unit` a quantity's text is, if that is a whole number that an `f64` may not keep.
pub fn long_count(text: &str, unit: AnyUnit) -> Option<impl core::fmt::Display> {
    let parser = Parser::new();
    let count = parser.for_field(unit.kind, None).count(text, Bare::Refused, unit)?.exact();
    count.filter(|count| match *count {
        Exact::Natural(count) => count as f64 >= paper::SURE_INTEGERS,
        Exact::Negative(count) => -(count as f64) >= paper::SURE_INTEGERS,
    })
}

/// The sign and magnitude of the whole number of `unit` that is next to a bound's text, upwards or
/// downwards, if an `f64` may not keep it.
pub fn long_bound(text: &str, unit: AnyUnit, is_upwards: bool) -> Option<(bool, u128)> {
    let count = Parser::new().for_field(unit.kind, None).count(text, Bare::Refused, unit)?;
    count.rounded(is_upwards).filter(|&(_, magnitude)| magnitude as f64 >= paper::SURE_INTEGERS)
}

/// Each kind of the catalogue, with the name of its type.
pub fn kinds() -> &'static [(&'static str, AnyKind)] {
    KINDS
}

/// Those of the prelude.
pub fn common_kinds() -> &'static [(&'static str, AnyKind)] {
    &KINDS[..COMMON]
}

/// The number of `quantity` in `unit`, unless they are of different kinds or reciprocals.
pub fn number_in(quantity: AnyQuantity, unit: AnyUnit) -> Option<f64> {
    let converter = Converter::between(&quantity.unit, &unit).filter(|c| !c.is_reciprocal())?;
    Some(converter.convert(quantity.number))
}

/// A unit as few tokens: its divisor and its two marks, then each factor's row, prefix and
/// power, all in bytes.
pub fn dismantle(unit: &AnyUnit) -> impl Iterator<Item = u8> {
    let [high, low] = unit.packed.divisor().0.to_be_bytes();
    let factors = unit.packed.factors().flat_map(|Factor { atom, prefix, power }| {
        let [high, low] = atom.0.to_be_bytes();
        [high, low, prefix as u8, power as u8]
    });
    [high, low, unit.packed.is_inverted().into(), unit.packed.is_gauge().into()]
        .into_iter()
        .chain(factors)
}

/// The unit that was [dismantled](dismantle).
pub const fn rebuild(bytes: &[u8]) -> AnyUnit {
    let (&[high, low, inverted, gauge], factors) =
        bytes.split_first_chunk().expect("a unit's bytes");
    let mut unit = product(Divisor(u16::from_be_bytes([high, low])), factors);
    unit.packed = unit.packed.inverted(inverted == 1);
    if gauge == 1 { unit.to_gauge() } else { unit }
}

const fn product(divisor: Divisor, mut factors: &[u8]) -> AnyUnit {
    let (mut compound, is_lone) =
        (Compound::ONE, !divisor.is_some() && matches!(factors, [_, _, _, 1]));
    while let &[high, low, prefix, power, ref rest @ ..] = factors {
        let unit =
            catalog::prefixed(Prefix::ALL[prefix as usize], Atom(u16::from_be_bytes([high, low])));
        if is_lone {
            return unit;
        }
        assert!(compound.multiply(&unit, power as i8).is_ok());
        factors = rest;
    }
    assert!(compound.divide(divisor).is_ok());
    compound.finish()
}

/// A `default` that was given as text, as the field's type `Q`.
pub fn value<Q: QuantityType>(number: f64, unit: AnyUnit) -> Result<Q, Error> {
    Q::from_quantity(AnyQuantity::new(number, unit).try_into()?)
}

/// A `default` that is a [long count](long_count) of nanoseconds, as the field's type `Q`.
pub fn nanoseconds<Q: QuantityType>(count: u128) -> Result<Q, Error> {
    let rounded = || value(count as f64, catalog::units::NANOSECONDS.to_any());
    Q::from_billionths(count).map_or_else(rounded, Ok)
}

/// The unit of every row of the catalogue, in order, for tests that must miss none.
pub fn rows() -> impl Iterator<Item = AnyUnit> {
    catalog::atoms().map(catalog::unit)
}

/// What [`ConstText::of_unit`] gives for a constant, for any unit of the catalogue.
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

/// A unit as it follows a number.
pub fn suffix(unit: &AnyUnit) -> impl core::fmt::Display {
    unit.suffix()
}
