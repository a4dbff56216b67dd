//! Arithmetic and conversions for [`AnyQuantity`] and [`AnyUnit`], which check kinds at run time
//! and return an error if the kinds do not allow the operation.
//!
//! A *point* is a quantity on a scale whose zero is arbitrary: a temperature, a level in decibels
//! (`dBm`) or a gauge pressure (`barg`). [`points`] has the rules for adding and subtracting them.

use core::fmt;

use super::{points, product};
use crate::catalog;
use crate::convert::{Converter, rounding};
use crate::error::{Error, error};
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{
    AnyKind, AnyUnit, Compound, CompoundError, Kind, MAX_POWER, OfKind, PackedUnit, Unit,
};

/// Displays a kind's name with its article, such as "a length" or "an area". `None` stands for a
/// dimension that no kind has.
pub(crate) struct KindWithArticle(pub Option<AnyKind>);

impl fmt::Display for KindWithArticle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.0.map_or("quantity of another dimension", AnyKind::name);
        let vowel = name.starts_with(['a', 'e', 'i', 'o', 'u']);
        write!(f, "{} {name}", if vowel { "an" } else { "a" })
    }
}

/// The error for a unit `from` that does not convert to the kind `to`.
#[cold]
fn mismatch(from: &AnyUnit, to: Option<AnyKind>) -> Error {
    let to = KindWithArticle(to);
    match from.kind() {
        None => error!(WrongDimension, "cannot convert a quantity in `{from}` to {to}"),
        kind => {
            error!(WrongDimension, "cannot convert {} in `{from}` to {to}", KindWithArticle(kind))
        }
    }
}

#[doc(hidden)]
impl From<CompoundError> for Error {
    fn from(cause: CompoundError) -> Self {
        match cause {
            CompoundError::LevelOrGauge | CompoundError::UnknownReference => {
                error!(WrongDimension, "{}", cause.message())
            }
            _ => error!(TooLarge, "{}", cause.message()),
        }
    }
}

impl Converter {
    /// Creates a converter between two units that are known only at run time.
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
    /// Returns this unit as a unit of `kind`, or an error if it does not convert to that kind.
    #[inline]
    pub(crate) fn try_as_unit_of_kind(&self, kind: AnyKind) -> Result<PackedUnit, Error> {
        self.as_unit_of_kind(kind).ok_or_else(|| mismatch(self, Some(kind)))
    }
}

impl<Q: OfKind> TryFrom<AnyUnit> for Unit<Q> {
    type Error = Error;

    #[inline]
    fn try_from(unit: AnyUnit) -> Result<Self, Error> {
        unit.try_as_unit_of_kind(AnyKind::of::<Q::Kind>()).map(Self::from_packed)
    }
}

impl<K: Kind> TryFrom<AnyQuantity> for Quantity<K> {
    type Error = Error;

    #[inline]
    fn try_from(quantity: AnyQuantity) -> Result<Self, Error> {
        Ok(Self::new(quantity.number, quantity.unit.try_into()?))
    }
}

/// These methods are the run-time counterparts of the operators on [`Quantity`]. In a product, a
/// temperature counts as kelvins above absolute zero, and a level or a gauge pressure is an error.
///
/// Unlike `*` and `/`, they multiply units as they are written. So `kW` times `h` gives `kW·h`, and
/// `L/100km` times `km` gives `L`.
///
/// # Errors
/// `WrongDimension` if the kinds do not allow the operation. `TooLarge` if the result's unit would
/// exceed a limit, such as 8 factors or an exponent of ±12.
impl AnyQuantity {
    /// Converts the quantity to `unit`.
    ///
    /// It also converts between a level and its linear quantity, such as `dBm` and `mW`. That fails
    /// with `OutOfRange` if the result does not exist, as for 0 mW, or overflows or underflows.
    #[inline]
    pub fn try_to(self, unit: impl Into<AnyUnit>) -> Result<Self, Error> {
        let unit = unit.into();
        match Converter::between(&self.unit, &unit) {
            Some(converter) => Ok(Self::new(converter.convert(self.number), unit)),
            None => self
                .try_convert_level(&unit.signature(), Some(&unit))
                .unwrap_or_else(|| Err(mismatch(&self.unit, unit.kind()))),
        }
    }

    /// Adds `other`. The sum is in the unit of `self`, unless `other` is a point on a scale, such
    /// as a temperature, in which case it is in the unit of `other`.
    pub fn try_add(self, other: impl Into<Self>) -> Result<Self, Error> {
        let other = other.into();
        // If either is a point, `left` is one.
        let (left, right) = if other.unit.is_point() { (other, self) } else { (self, other) };
        let number = match left.unit.kind.and_then(points::difference_kind_of) {
            None => rounding::add_and_snap_counts(left.number, right.try_to(left.unit)?.number),
            Some(difference_kind) if right.unit.is_point() => {
                let [left_kind, right_kind, allowed_kind] =
                    [left.kind(), right.kind(), Some(difference_kind)].map(KindWithArticle);
                return Err(error!(
                    WrongDimension,
                    "{left_kind} and {right_kind} do not add: add {allowed_kind}"
                ));
            }
            Some(difference_kind) => {
                let right_unit = right.unit.try_as_unit_of_kind(difference_kind)?;
                points::add_difference(left.number, &left.unit.packed, right.number, &right_unit)
            }
        };
        Ok(Self::new(number, left.unit))
    }

    /// Subtracts `other`. The result is in the unit of `self`, except that two points on a scale
    /// give a unit of their difference: 30 °C minus 20 °C is 10 Δ°C.
    pub fn try_sub(self, other: impl Into<Self>) -> Result<Self, Error> {
        let other = other.into();
        let Some(kind) = other.unit.kind.and_then(points::difference_kind_of) else {
            // `other` is not a point, so it can be negated.
            return self.try_add(Self::new(-other.number, other.unit));
        };
        let right = Converter::try_new(other.unit, self.unit)?.convert(other.number);
        let (number, unit) = points::subtract_points(self.number, right, &self.unit.packed, kind);
        Ok(Self::new(number, AnyUnit::of_kind(unit, kind)))
    }

    /// Multiplies by `other`.
    pub fn try_mul(self, other: impl Into<Self>) -> Result<Self, Error> {
        Self::multiply_or_divide(self, other.into(), 1)
    }

    /// Divides by `other`.
    pub fn try_div(self, other: impl Into<Self>) -> Result<Self, Error> {
        Self::multiply_or_divide(self, other.into(), -1)
    }

    /// Raises the quantity to a power from -12 to 12.
    pub fn try_powi(self, power: i32) -> Result<Self, Error> {
        let in_range =
            i8::try_from(power).ok().filter(|power| power.unsigned_abs() <= MAX_POWER as u8);
        let power = in_range.ok_or(CompoundError::Power)?;
        let raise =
            |x: f64| (0..power.abs()).fold(1.0, |product, _| rounding::snap_product(product * x));
        Ok(product::of([(self, power)], |[x]| if power < 0 { 1.0 / raise(x) } else { raise(x) })?)
    }

    /// Multiplies (`sign` 1) or divides (`sign` -1). A unit can contain only one user-defined unit,
    /// so if there are two, `right` is first converted to built-in units.
    fn multiply_or_divide(left: Self, right: Self, sign: i8) -> Result<Self, Error> {
        Ok(match product::of_two(left, right, sign) {
            Err(CompoundError::CustomUnits) => {
                product::of_two(left, right.in_builtin_units()?, sign)
            }
            product => product,
        }?)
    }

    /// Converts a quantity whose unit contains a user-defined unit to built-in units.
    ///
    /// If the whole unit has a known kind, the result is in the base unit of that kind. Otherwise
    /// only the user-defined factor is replaced, so `cubit/h` gives `m/h`.
    pub(crate) fn in_builtin_units(self) -> Result<Self, Error> {
        let packed = &self.unit.packed;
        let Some(custom) = packed.custom() else { return Ok(self) };
        if let Some(kind) = self.unit.kind {
            return Ok(product::in_base_unit(self, kind));
        }
        let mut compound = Compound::ONE;
        for factor in packed.factors() {
            let builtin = match catalog::unit_of(factor, packed) {
                // In a compound unit, a temperature scale stands for a difference.
                unit if unit.is_point() => catalog::units::DELTA_KELVIN.to_any(),
                _ if factor.atom.is_custom() => custom.kind.base_unit(),
                unit => unit,
            };
            compound.multiply(&builtin, factor.power)?;
        }
        self.try_to(compound.finish())
    }
}
