//! Multiplies and divides quantities, and chooses the unit of the result: `mph · h` gives `mi`.
//!
//! The methods of [`AnyQuantity`], such as `try_mul`, call [`of`] or [`of_two`]. The operators `*`
//! and `/` of [`Quantity`] call [`of_kind`].
//!
//! A *factor* is a part of a unit, such as the `h⁻¹` in `km/h`. A *multiplier* is the number that
//! converts the product of the operands' numbers to the chosen unit.
//!
//! Some quantities are *points* on a scale whose zero is arbitrary. A temperature is multiplied as
//! kelvins above absolute zero. The other points, which are levels in decibels (`dBm`) and gauge
//! pressures (`barg`), cannot be multiplied.

use super::unit_cache::get_or_compute;
use crate::catalog;
use crate::convert::{Converter, rounding};
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{
    AnyKind, AnyUnit, Compound, CompoundError, Kind, MAX_FACTORS, PackedUnit, Scale, Size,
};

const MAX_OPERANDS: usize = 2;

/// The factors of a product, merged so that there is one unit for each dimension. The first unit of
/// a dimension is kept, so `km/h · min` becomes `km`.
struct MergedFactors {
    /// Each unit with its total power. There is room for every factor of every operand.
    factors: [Option<(AnyUnit, i8)>; MAX_OPERANDS * MAX_FACTORS],
    /// The size, in SI units, of the product of the operands' units before any merging.
    original_size: Size,
}

impl MergedFactors {
    const EMPTY: Self = Self { factors: [None; _], original_size: Size::ONE };

    /// Multiplies by `unit^power`. A number in the unit, such as the 100 in `L/100km`, is not a
    /// factor, so it ends up in the multiplier.
    fn multiply_by(&mut self, unit: &AnyUnit, power: i8) {
        self.original_size = self.original_size.times(unit.packed.size(), power);
        for factor in unit.packed.factors() {
            let factor_unit = catalog::unit_of(factor, &unit.packed);
            let factor_power = factor.power.saturating_mul(power);
            let is_free_or_same_dimension = |slot: &&mut Option<(AnyUnit, i8)>| {
                slot.is_none_or(|(held, _)| held.dimension == factor_unit.dimension)
            };
            // There is always such a slot, since there are at most `MAX_OPERANDS` calls.
            if let Some(slot) = self.factors.iter_mut().find(is_free_or_same_dimension) {
                let (_, total) = slot.get_or_insert((factor_unit, 0));
                *total = total.saturating_add(factor_power);
            }
        }
    }

    /// Returns the multiplier and the merged unit.
    fn finish(&self) -> Result<(f64, AnyUnit), CompoundError> {
        if !self.original_size.is_in_range() {
            return Err(CompoundError::Size);
        }
        let mut compound = Compound::ONE;
        let mut last_kind = None;
        for (unit, power) in self.factors.iter().flatten().filter(|(_, power)| *power != 0) {
            compound.multiply(unit, *power)?;
            last_kind = unit.kind;
        }
        let mut unit = compound.finish();
        // `dB·V` would be read back as a level: decibels relative to a reference of 1 V.
        if unit.is_decibels_times_unit() {
            return Err(CompoundError::UnknownReference);
        }
        // If one named unit is left, such as `km`, the result has the kind of that unit.
        unit.kind = last_kind.filter(|_| unit.packed.is_single_unit());
        // A user-defined temperature scale is a difference in `°Ré/min`, but `°Ré` alone would be
        // a temperature. It has no unit of difference, so kelvins are used.
        if unit.is_point() {
            unit = catalog::units::DELTA_KELVIN.to_any();
        }
        Ok((self.original_size.div(unit.packed.size()).to_f64(), unit))
    }
}

/// Multiplies `number`, the product of the operands' numbers, by `multiplier`. Floating-point error
/// is removed before and after, so that 0.1 · 3 is 0.3.
#[inline]
fn apply_multiplier(number: f64, multiplier: f64) -> f64 {
    let number = rounding::snap_product(number);
    if multiplier == 1.0 { number } else { rounding::snap_product(number * multiplier) }
}

/// Converts `quantity` to the base unit of `kind`, or returns it unchanged if it does not convert.
pub(crate) fn in_base_unit(quantity: AnyQuantity, kind: AnyKind) -> AnyQuantity {
    let base = kind.base_unit();
    Converter::between(&quantity.unit, &base)
        .map_or(quantity, |converter| AnyQuantity::new(converter.convert(quantity.number), base))
}

/// Converts a temperature to kelvins above absolute zero, and leaves other operands unchanged.
///
/// Any point here is a temperature. [`of`] rejects the other points at run time, and
/// [`relation!`](crate::relation) rejects them for the operators at compile time.
#[inline]
fn to_operand(quantity: AnyQuantity) -> AnyQuantity {
    if quantity.unit.is_point() {
        let kelvins = in_base_unit(quantity, AnyKind::of::<catalog::kind::Temperature>());
        AnyQuantity::new(kelvins.number, catalog::units::DELTA_KELVIN.to_any())
    } else {
        quantity
    }
}

/// The unit that [`to_operand`] would give. It is borrowed, because copying a unit costs more than
/// the arithmetic.
#[inline(always)]
fn operand_unit<K: Kind>(quantity: &Quantity<K>) -> &PackedUnit {
    const KELVINS: &PackedUnit = &catalog::units::DELTA_KELVIN.packed;
    if matches!(K::SCALE, Scale::Point) { KELVINS } else { &quantity.unit.packed }
}

/// Multiplies one or two `operands`, each of which is a quantity and its power. `multiply_numbers`
/// must compute the same product from the operands' numbers.
///
/// Each unit counts as it is written, whatever its kind, so `L/100km · km` gives `L`. The result is
/// in the merged factors, such as `kW·h`.
pub(super) fn of<const N: usize>(
    operands: [(AnyQuantity, i8); N],
    multiply_numbers: impl FnOnce([f64; N]) -> f64,
) -> Result<AnyQuantity, CompoundError> {
    const { assert!(N <= MAX_OPERANDS) };
    if !operands.iter().all(|(quantity, _)| quantity.unit.can_be_multiplied()) {
        return Err(CompoundError::LevelOrGauge);
    }
    let mut merged = MergedFactors::EMPTY;
    let numbers = operands.map(|(quantity, power)| {
        let operand = to_operand(quantity);
        merged.multiply_by(&operand.unit, power);
        operand.number
    });
    let (multiplier, unit) = merged.finish()?;
    Ok(AnyQuantity::new(apply_multiplier(multiply_numbers(numbers), multiplier), unit))
}

/// Computes `left · right` if `sign` is 1, and `left / right` if it is -1.
pub(super) fn of_two(
    left: AnyQuantity,
    right: AnyQuantity,
    sign: i8,
) -> Result<AnyQuantity, CompoundError> {
    of([(left, 1), (right, sign)], |[x, y]| if sign > 0 { x * y } else { x / y })
}

/// Computes `left · right` if `sign` is 1, and `left / right` if it is -1, where the result is
/// known to be of `kind`. Returns the result's number and unit.
///
/// It differs from [`of_two`] in three ways:
///
/// - An operand counts as its kind, and not as its unit is written. A fuel economy is a length per
///   volume, so one in `L/100km` (an *inverted* unit) is multiplied as its reciprocal.
/// - The result is in a usual unit of `kind`, such as `kWh` for `kW·h`. That choice is cached.
/// - It cannot fail, because it falls back on the base unit of `kind`.
#[inline(always)]
pub(super) fn of_kind<L: Kind, R: Kind>(
    left: &Quantity<L>,
    right: &Quantity<R>,
    sign: i8,
    kind: AnyKind,
) -> (f64, PackedUnit) {
    let operands = || [to_operand(left.to_any()), to_operand(right.to_any())];
    let units = [operand_unit(left), operand_unit(right)];
    let [AnyQuantity { number: x, .. }, AnyQuantity { number: y, .. }] = operands();
    let power_of = |unit: &PackedUnit| if unit.is_inverted() { -1 } else { 1 };
    let (left_power, right_power) = (power_of(units[0]), power_of(units[1]) * sign);
    let number = match (left_power, right_power) {
        (1, 1) => x * y,
        (1, _) => x / y,
        (_, 1) => y / x,
        _ => 1.0 / (x * y),
    };
    let (multiplier, unit) = get_or_compute(units, sign, kind, || {
        let [left_operand, right_operand] = operands();
        choose_unit([(left_operand.unit, left_power), (right_operand.unit, right_power)], kind)
    });
    (apply_multiplier(number, multiplier), unit)
}

// The two functions below compare sizes with `==`. A size is computed with about 20 digits and then
// rounded to an `f64`, so sizes that are equal on paper almost always have the same bits. If they
// do not, the result is still correct, in a less familiar unit.

/// Chooses the unit for a product of `kind`. Returns the multiplier and the chosen unit.
#[inline(never)]
fn choose_unit(operands: [(AnyUnit, i8); MAX_OPERANDS], kind: AnyKind) -> (f64, PackedUnit) {
    let mut merged = MergedFactors::EMPTY;
    operands.iter().for_each(|(unit, power)| merged.multiply_by(unit, *power));
    let base = kind.0.base;
    let multiplier_to_base = merged.original_size.div(base.size()).to_f64();
    // If the product has the size of the base unit, use the base unit: `V · A` is `W`.
    let candidate = merged.finish().ok().filter(|_| multiplier_to_base != 1.0);
    candidate
        .and_then(|(multiplier, unit)| Some((multiplier, conventional_form(&unit, kind)?)))
        .unwrap_or((multiplier_to_base, base))
}

/// Finds the usual way to write `unit` as a unit of `kind`, such as `kWh` for `kW·h`. The result
/// has the same size. Returns `None` if the base unit should be used instead.
fn conventional_form(unit: &AnyUnit, kind: AnyKind) -> Option<PackedUnit> {
    // The unit is not of `kind` if, for example, the product drops a radian: `N·m · rad/s` is a
    // power.
    let merged = unit.as_unit_of_kind(kind)?;
    let factor_count = merged.factors().count();
    if factor_count <= 1 {
        return Some(merged);
    }
    // Look among the built-in units of `kind` for one of the same size. An `Atom` is an index of
    // one.
    let builtin =
        catalog::atoms().filter(|&atom| catalog::kind_of(atom) == kind).map(catalog::packed);
    let mut same_size = builtin.filter(|other| other.size().to_f64() == merged.size().to_f64());
    if let Some(named) = same_size.clone().find(|other| other.is_single_unit()) {
        return Some(*named);
    }
    // Avoid a new unit with more factors than the base unit has: nobody writes a length in
    // `kn·min`.
    let is_as_short_as_the_base = factor_count <= kind.0.base.factors().count();
    if is_as_short_as_the_base { Some(merged) } else { same_size.next().copied() }
}
