//! Arithmetic and conversion on quantities whose kinds are checked at run time.

use core::fmt;

use super::{points, product};
use crate::catalog;
use crate::convert::{Converter, paper};
use crate::error::{Error, error};
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{
    AnyKind, AnyUnit, Compound, Kind, MAX_POWER, OfKind, Overflow, PackedUnit, Unit,
};

/// "a length" or "an area", for messages.
pub(crate) struct AKind(pub Option<AnyKind>);

impl fmt::Display for AKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.0.map_or("quantity of another dimension", AnyKind::name);
        let vowel = name.starts_with(['a', 'e', 'i', 'o', 'u']);
        write!(f, "{} {name}", if vowel { "an" } else { "a" })
    }
}

#[cold]
fn mismatch(from: &AnyUnit, to: Option<AnyKind>) -> Error {
    error!(WrongDimension, "cannot convert {} to {}", AKind(from.kind()), AKind(to))
}

#[doc(hidden)]
impl From<Overflow> for Error {
    fn from(overflow: Overflow) -> Self {
        match overflow {
            Overflow::Points | Overflow::Reference => {
                error!(WrongDimension, "{}", overflow.message())
            }
            _ => error!(TooLarge, "{}", overflow.message()),
        }
    }
}

impl Converter {
    /// The conversion between two units that are known only at run time.
    ///
    /// # Errors
    /// `WrongDimension` if they do not convert.
    ///
    /// ```
    /// # use measure::{AnyUnit, Converter};
    /// let converter = Converter::try_new(AnyUnit::parse("psi")?, AnyUnit::parse("ksi")?)?;
    /// assert_eq!(converter.convert(1500.0), 1.5);
    /// # Ok::<(), measure::Error>(())
    /// ```
    #[inline]
    pub fn try_new(from: impl Into<AnyUnit>, to: impl Into<AnyUnit>) -> Result<Self, Error> {
        let (from, to) = (from.into(), to.into());
        Self::between(&from, &to).ok_or_else(|| mismatch(&from, to.kind()))
    }
}

impl AnyUnit {
    #[inline]
    pub(crate) fn try_fit(&self, kind: AnyKind) -> Result<PackedUnit, Error> {
        self.fitted_to(kind).ok_or_else(|| mismatch(self, Some(kind)))
    }
}

impl<Q: OfKind> TryFrom<AnyUnit> for Unit<Q> {
    type Error = Error;

    #[inline]
    fn try_from(unit: AnyUnit) -> Result<Self, Error> {
        unit.try_fit(AnyKind::of::<Q::Kind>()).map(Self::from_packed)
    }
}

impl<K: Kind> TryFrom<AnyQuantity> for Quantity<K> {
    type Error = Error;

    #[inline]
    fn try_from(quantity: AnyQuantity) -> Result<Self, Error> {
        Ok(Self::new(quantity.number, quantity.unit.try_into()?))
    }
}

/// These follow the operators of [`Quantity`]. In a product, a temperature counts as kelvins above
/// absolute zero, and a level or a gauge pressure is refused.
///
/// # Errors
/// `WrongDimension` if the kinds do not fit, and `TooLarge` for a unit past the limits.
impl AnyQuantity {
    /// The same quantity in another unit. A level and its plain quantity convert to each other.
    #[inline]
    pub fn try_to(self, unit: impl Into<AnyUnit>) -> Result<Self, Error> {
        let unit = unit.into();
        match Converter::between(&self.unit, &unit) {
            Some(converter) => Ok(Self::new(converter.convert(self.number), unit)),
            None => self
                .crossed(&unit.signature(), Some(&unit))
                .unwrap_or_else(|| Err(mismatch(&self.unit, unit.kind()))),
        }
    }

    /// The sum, in the unit of `self`, or of the one that is a point such as a temperature.
    pub fn try_add(self, other: impl Into<Self>) -> Result<Self, Error> {
        let other = other.into();
        let (left, right) = if other.unit.is_point() { (other, self) } else { (self, other) };
        let number = match left.unit.kind.and_then(points::difference_of) {
            None => paper::total(left.number, right.try_to(left.unit)?.number),
            Some(difference) if right.unit.is_point() => {
                let [left, right, difference] =
                    [left.kind(), right.kind(), Some(difference)].map(AKind);
                return Err(error!(
                    WrongDimension,
                    "{left} and {right} do not add: add {difference}"
                ));
            }
            Some(difference) => {
                let rise = right.unit.try_fit(difference)?;
                points::shifted(left.number, &left.unit.packed, right.number, &rise)
            }
        };
        Ok(Self::new(number, left.unit))
    }

    /// The difference, in the unit of `self`.
    pub fn try_sub(self, other: impl Into<Self>) -> Result<Self, Error> {
        let other = other.into();
        let Some(kind) = other.unit.kind.and_then(points::difference_of) else {
            return self.try_add(Self::new(-other.number, other.unit));
        };
        let right = Converter::try_new(other.unit, self.unit)?.convert(other.number);
        let (number, unit) = points::gap(self.number, right, &self.unit.packed, kind);
        Ok(Self::new(number, AnyUnit::of_kind(unit, kind)))
    }

    /// The product.
    pub fn try_mul(self, other: impl Into<Self>) -> Result<Self, Error> {
        Self::combine(self, other.into(), 1)
    }

    /// The quotient.
    pub fn try_div(self, other: impl Into<Self>) -> Result<Self, Error> {
        Self::combine(self, other.into(), -1)
    }

    /// A whole power, up to ±12.
    pub fn try_powi(self, power: i32) -> Result<Self, Error> {
        let power =
            i8::try_from(power).ok().filter(|power| power.unsigned_abs() <= MAX_POWER as u8);
        let power = power.ok_or(Overflow::Power)?;
        let raise = |x: f64| (0..power.abs()).fold(1.0, |product, _| paper::product(product * x));
        Ok(product::of([(self, power)], |[x]| if power < 0 { 1.0 / raise(x) } else { raise(x) })?)
    }

    fn combine(left: Self, right: Self, sign: i8) -> Result<Self, Error> {
        Ok(match product::of_two(left, right, sign) {
            Err(Overflow::CustomUnits) => product::of_two(left, right.in_listed_units()?, sign),
            product => product,
        }?)
    }

    /// The same quantity, with any user's unit replaced by its kind's base unit.
    pub(crate) fn in_listed_units(self) -> Result<Self, Error> {
        let packed = &self.unit.packed;
        let Some(custom) = packed.custom() else { return Ok(self) };
        if let Some(kind) = self.unit.kind {
            return Ok(product::in_base_unit(self, kind));
        }
        let mut compound = Compound::ONE;
        for factor in packed.factors() {
            let listed = match catalog::unit_of(factor, packed) {
                unit if unit.is_point() => catalog::units::DELTA_KELVIN.to_any(),
                _ if factor.atom.is_custom() => custom.kind.base_unit(),
                unit => unit,
            };
            compound.multiply(&listed, factor.power)?;
        }
        self.try_to(compound.finish())
    }
}
