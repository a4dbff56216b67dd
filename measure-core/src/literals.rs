//! Reads an attribute's units and quantities for the derive, and rebuilds them in its output.
//!
//! The derive links this same version of the catalogue, so the indices of its rows agree.

use crate::catalog::{self, KINDS};
use crate::convert::Converter;
use crate::error::Error;
use crate::field::QuantityType;
use crate::quantity::AnyQuantity;
use crate::text::{Bare, Fault, Parser};
use crate::unit::{AnyKind, AnyUnit, Atom, Compound, Divisor, Factor, Prefix, Signature};

/// Reads a unit, of `kind` if that is known.
pub fn unit(text: &str, kind: Option<AnyKind>) -> Result<AnyUnit, Fault<'_>> {
    Parser::new().expecting(kind.map(Signature::of_kind)).unit(text)
}

/// Reads a quantity, of `kind` if that is known.
pub fn quantity(text: &str, kind: Option<AnyKind>) -> Result<AnyQuantity, Fault<'_>> {
    Parser::new().expecting(kind.map(Signature::of_kind)).quantity(text, Bare::Refused)
}

/// Each kind of the catalogue, with the name of its type.
pub fn kinds() -> &'static [(&'static str, AnyKind)] {
    KINDS
}

/// The number of `quantity` in `unit`, unless they are of different kinds or reciprocals.
pub fn number_in(quantity: AnyQuantity, unit: AnyUnit) -> Option<f64> {
    let converter = Converter::between(&quantity.unit, &unit).filter(|c| !c.is_reciprocal())?;
    Some(converter.convert(quantity.number))
}

/// A factor as plain numbers: its row, its prefix and its power.
pub type Part = (u16, u8, i8);

/// The arguments for [`rebuild`].
pub fn dismantle(unit: &AnyUnit) -> (impl Iterator<Item = Part>, u16, bool) {
    let parts =
        unit.packed.factors().map(|factor| (factor.atom.0, factor.prefix as u8, factor.power));
    (parts, unit.packed.divisor().0, unit.packed.is_inverted())
}

/// The unit that was [dismantled](dismantle).
pub const fn rebuild(mut parts: &[Part], divisor: u16, inverted: bool) -> AnyUnit {
    let (mut compound, is_lone) = (Compound::ONE, divisor == 0 && matches!(parts, [(_, _, 1)]));
    while let [(atom, prefix, power), rest @ ..] = parts {
        let factor =
            Factor { atom: Atom(*atom), prefix: Prefix::ALL[*prefix as usize], power: *power };
        let unit = catalog::unit_of(factor, catalog::packed(factor.atom));
        if is_lone {
            return unit;
        }
        assert!(compound.multiply(&unit, *power).is_ok());
        parts = rest;
    }
    assert!(compound.divide(Divisor(divisor)).is_ok());
    let mut unit = compound.finish();
    unit.packed = unit.packed.inverted(inverted);
    unit
}

/// A `default` that was given as text, as the field's type `Q`.
pub fn value<Q: QuantityType>(number: f64, unit: AnyUnit) -> Result<Q, Error> {
    Q::from_quantity(AnyQuantity::new(number, unit).try_into()?)
}

/// The unit of every row of the catalogue, in order, for tests that must miss none.
pub fn rows() -> impl Iterator<Item = AnyUnit> {
    catalog::atoms().map(catalog::unit)
}
