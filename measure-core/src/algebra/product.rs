//! Multiplies and divides quantities, and chooses a natural unit for the result: `mph · h` gives
//! `mi`, and `kW · h` gives `kWh`.

use super::unit_cache::get_or_compute;
use crate::catalog;
use crate::convert::{Converter, rounding};
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{AnyKind, AnyUnit, Compound, CompoundError, Kind, MAX_FACTORS, PackedUnit, Size};

/// The factors of a product, merged so that there is one unit for each dimension. The first unit of
/// a dimension is kept, so `km/h · min` becomes `km`.
struct MergedFactors {
    /// Each unit with its total power.
    factors: [Option<(AnyUnit, i8)>; 2 * MAX_FACTORS],
    /// The size of the product of the original units, before any were merged.
    original_size: Size,
}

impl MergedFactors {
    const EMPTY: Self = Self { factors: [None; _], original_size: Size::ONE };

    /// Multiplies by `unit^power`.
    fn add(&mut self, unit: &AnyUnit, power: i8) {
        self.original_size = self.original_size.times(unit.packed.size(), power);
        for factor in unit.packed.factors() {
            let part = catalog::unit_of(factor, &unit.packed);
            let power = factor.power.saturating_mul(power);
            let is_free_or_same_dimension = |slot: &&mut Option<(AnyUnit, i8)>| {
                slot.is_none_or(|(held, _)| held.dimension == part.dimension)
            };
            if let Some(slot) = self.factors.iter_mut().find(is_free_or_same_dimension) {
                let (_, total) = slot.get_or_insert((part, 0));
                *total = total.saturating_add(power);
            }
        }
    }

    /// Returns the conversion factor from the original units to the merged unit, and the merged
    /// unit.
    fn finish(&self) -> Result<(f64, AnyUnit), CompoundError> {
        if !self.original_size.is_moderate() {
            return Err(CompoundError::Size);
        }
        let mut compound = Compound::ONE;
        let mut kind = None;
        for (unit, power) in self.factors.iter().flatten().filter(|(_, power)| *power != 0) {
            compound.multiply(unit, *power)?;
            kind = unit.kind;
        }
        let mut unit = compound.finish();
        if unit.is_decibels_times_unit() {
            return Err(CompoundError::UnknownReference);
        }
        unit.kind = kind.filter(|_| unit.packed.is_single_unit());
        Ok((self.original_size.div(unit.packed.size()).to_f64(), unit))
    }
}

/// Converts `number`, the product of the operands' numbers, to the result's unit by `factor`.
#[inline]
fn scaled(number: f64, factor: f64) -> f64 {
    let number = rounding::snap_product(number);
    if factor == 1.0 { number } else { rounding::snap_product(number * factor) }
}

/// Converts `quantity` to the base unit of `kind`, or returns it unchanged if it does not convert.
pub(crate) fn in_base_unit(quantity: AnyQuantity, kind: AnyKind) -> AnyQuantity {
    let base = kind.base_unit();
    Converter::between(&quantity.unit, &base)
        .map_or(quantity, |converter| AnyQuantity::new(converter.convert(quantity.number), base))
}

/// Prepares an operand for a product. A unit with an offset cannot be multiplied, so a temperature
/// is converted to kelvins above absolute zero.
#[inline]
fn as_factor(quantity: AnyQuantity) -> AnyQuantity {
    if quantity.unit.is_point() {
        let kelvins = in_base_unit(quantity, AnyKind::of::<catalog::kind::Temperature>());
        AnyQuantity::new(kelvins.number, catalog::units::DELTA_KELVIN.to_any())
    } else {
        quantity
    }
}

/// The unit of the result of [`as_factor`], by reference, since copying a unit costs more than the
/// arithmetic.
#[inline(always)]
fn unit_as_factor<K: Kind>(quantity: &Quantity<K>) -> &PackedUnit {
    const KELVINS: &PackedUnit = &catalog::units::DELTA_KELVIN.packed;
    if quantity.to_any().unit.is_point() { KELVINS } else { &quantity.unit.packed }
}

/// Multiplies the `operands`, each of which is a quantity and its power. `number` must compute the
/// same product from the operands' numbers.
pub(super) fn of<const N: usize>(
    operands: [(AnyQuantity, i8); N],
    number: impl FnOnce([f64; N]) -> f64,
) -> Result<AnyQuantity, CompoundError> {
    if !operands.iter().all(|(quantity, _)| quantity.unit.is_factor()) {
        return Err(CompoundError::LevelOrGauge);
    }
    let mut merged = MergedFactors::EMPTY;
    let numbers = operands.map(|(quantity, power)| {
        let quantity = as_factor(quantity);
        merged.add(&quantity.unit, power);
        quantity.number
    });
    let (factor, unit) = merged.finish()?;
    Ok(AnyQuantity::new(scaled(number(numbers), factor), unit))
}

/// Computes `a · b` if `sign` is 1, and `a / b` if it is -1.
pub(super) fn of_two(
    a: AnyQuantity,
    b: AnyQuantity,
    sign: i8,
) -> Result<AnyQuantity, CompoundError> {
    of([(a, 1), (b, sign)], |[a, b]| if sign > 0 { a * b } else { a / b })
}

/// Like [`of_two`], for the operators, which know that the result is of `kind`. Returns the
/// result's number and unit. It cannot fail, because it falls back on the kind's base unit.
#[inline(always)]
pub(super) fn of_kind<A: Kind, B: Kind>(
    a: &Quantity<A>,
    b: &Quantity<B>,
    sign: i8,
    kind: AnyKind,
) -> (f64, PackedUnit) {
    let factors = || [as_factor(a.to_any()), as_factor(b.to_any())];
    let units = [unit_as_factor(a), unit_as_factor(b)];
    let [AnyQuantity { number: a, .. }, AnyQuantity { number: b, .. }] = factors();
    // An inverted unit, such as `L/100km`, is multiplied as its reciprocal.
    let side = |unit: &PackedUnit| if unit.is_inverted() { -1 } else { 1 };
    let (a_power, b_power) = (side(units[0]), side(units[1]) * sign);
    let number = match (a_power, b_power) {
        (1, 1) => a * b,
        (1, _) => a / b,
        (_, 1) => b / a,
        _ => 1.0 / (a * b),
    };
    let (factor, unit) = get_or_compute(units, sign, kind, || {
        let [a, b] = factors();
        choose_unit([(a.unit, a_power), (b.unit, b_power)], kind)
    });
    (scaled(number, factor), unit)
}

/// Chooses the unit for a product of `kind`. Returns the conversion factor from the product of the
/// operands' units, and the chosen unit.
#[inline(never)]
fn choose_unit(operands: [(AnyUnit, i8); 2], kind: AnyKind) -> (f64, PackedUnit) {
    let mut merged = MergedFactors::EMPTY;
    operands.iter().for_each(|(unit, power)| merged.add(unit, *power));
    let base = kind.0.base;
    let in_base = merged.original_size.div(base.size()).to_f64();
    // If the product has the size of the base unit, use the base unit: `V · A` is `W`.
    let own = merged.finish().ok().filter(|_| in_base != 1.0);
    own.and_then(|(factor, unit)| Some((factor, conventional_form(&unit, kind)?)))
        .unwrap_or((in_base, base))
}

/// Finds the usual way to write `unit` as a unit of `kind`, such as `kWh` for `kW·h`. Returns
/// `None` if the base unit should be used instead.
fn conventional_form(unit: &AnyUnit, kind: AnyKind) -> Option<PackedUnit> {
    let fitted = unit.fitted_to(kind)?;
    if fitted.factor(1).is_none() {
        return Some(fitted);
    }
    let rows = catalog::atoms().filter(|&atom| catalog::kind_of(atom) == kind).map(catalog::packed);
    let mut same_size = rows.filter(|row| row.size().to_f64() == fitted.size().to_f64());
    if let Some(named) = same_size.clone().find(|row| row.is_single_unit()) {
        return Some(*named);
    }
    // Avoid more factors than the base unit has: nobody writes a length in `kn·min`.
    let is_as_short_as_the_base = fitted.factors().count() <= kind.0.base.factors().count();
    if is_as_short_as_the_base { Some(fitted) } else { same_size.next().copied() }
}
