//! The product of two quantities, in the unit that one would write on paper.

use super::recent::remembered;
use crate::catalog;
use crate::convert::{Converter, paper};
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{AnyKind, AnyUnit, Compound, Kind, MAX_FACTORS, Overflow, PackedUnit, Size};

/// Factors with one unit for each dimension, so that `km/h · min` comes to `km`.
struct Gathered {
    factors: [Option<(AnyUnit, i8)>; 2 * MAX_FACTORS],
    /// The product as it was given, for its size.
    given: Size,
}

impl Gathered {
    const EMPTY: Self = Self { factors: [None; _], given: Size::ONE };

    fn add(&mut self, unit: &AnyUnit, power: i8) {
        self.given = self.given.times(unit.packed.size(), power);
        for factor in unit.packed.factors() {
            let part = catalog::unit_of(factor, &unit.packed);
            let power = factor.power.saturating_mul(power);
            let is_free_or_alike = |slot: &&mut Option<(AnyUnit, i8)>| {
                slot.is_none_or(|(held, _)| held.dimension == part.dimension)
            };
            if let Some(slot) = self.factors.iter_mut().find(is_free_or_alike) {
                let (_, total) = slot.get_or_insert((part, 0));
                *total = total.saturating_add(power);
            }
        }
    }

    /// The unit of the product, and how many of it the units as they were given make.
    fn finish(&self) -> Result<(f64, AnyUnit), Overflow> {
        if !self.given.is_moderate() {
            return Err(Overflow::Size);
        }
        let mut compound = Compound::ONE;
        let mut kind = None;
        for (unit, power) in self.factors.iter().flatten().filter(|(_, power)| *power != 0) {
            compound.multiply(unit, *power)?;
            kind = unit.kind;
        }
        let mut unit = compound.finish();
        if unit.names_a_reference() {
            return Err(Overflow::Reference);
        }
        unit.kind = kind.filter(|_| unit.packed.is_lone());
        Ok((self.given.div(unit.packed.size()).hi, unit))
    }
}

/// The operands' own `number`, in the unit of their product.
#[inline]
fn scaled(number: f64, factor: f64) -> f64 {
    let number = paper::product(number);
    if factor == 1.0 { number } else { paper::product(number * factor) }
}

/// `quantity` in its kind's base unit.
pub(crate) fn in_base_unit(quantity: AnyQuantity, kind: AnyKind) -> AnyQuantity {
    let base = kind.base_unit();
    Converter::between(&quantity.unit, &base)
        .map_or(quantity, |converter| AnyQuantity::new(converter.convert(quantity.number), base))
}

/// A factor must be a plain multiple: a temperature enters a product as kelvins above absolute
/// zero.
#[inline]
fn as_factor(quantity: AnyQuantity) -> AnyQuantity {
    if quantity.unit.is_point() {
        let kelvins = in_base_unit(quantity, AnyKind::of::<catalog::kind::Temperature>());
        AnyQuantity::new(kelvins.number, catalog::units::DELTA_KELVIN.to_any())
    } else {
        quantity
    }
}

/// The unit that [`as_factor`] gives. It is borrowed, since a copy costs more than the arithmetic.
#[inline(always)]
fn unit_as_factor<K: Kind>(quantity: &Quantity<K>) -> &PackedUnit {
    const KELVINS: &PackedUnit = &catalog::units::DELTA_KELVIN.packed;
    if quantity.to_any().unit.is_point() { KELVINS } else { &quantity.unit.packed }
}

/// `number · Π unit^power`, where `number` comes from the operands' own numbers.
pub(super) fn of<const N: usize>(
    operands: [(AnyQuantity, i8); N],
    number: impl FnOnce([f64; N]) -> f64,
) -> Result<AnyQuantity, Overflow> {
    if !operands.iter().all(|(quantity, _)| quantity.unit.is_factor()) {
        return Err(Overflow::Points);
    }
    let mut gathered = Gathered::EMPTY;
    let numbers = operands.map(|(quantity, power)| {
        let quantity = as_factor(quantity);
        gathered.add(&quantity.unit, power);
        quantity.number
    });
    let (factor, unit) = gathered.finish()?;
    Ok(AnyQuantity::new(scaled(number(numbers), factor), unit))
}

/// `a · b` for a `sign` of 1, and `a / b` for -1.
pub(super) fn of_two(a: AnyQuantity, b: AnyQuantity, sign: i8) -> Result<AnyQuantity, Overflow> {
    of([(a, 1), (b, sign)], |[a, b]| if sign > 0 { a * b } else { a / b })
}

/// As [`of_two`], for a relation whose result is of `kind`. It cannot fail: where no better unit
/// can be written, the answer is in the kind's base unit.
#[inline(always)]
pub(super) fn related<A: Kind, B: Kind>(
    a: &Quantity<A>,
    b: &Quantity<B>,
    sign: i8,
    kind: AnyKind,
) -> (f64, PackedUnit) {
    let factors = || [as_factor(a.to_any()), as_factor(b.to_any())];
    let units = [unit_as_factor(a), unit_as_factor(b)];
    let [AnyQuantity { number: a, .. }, AnyQuantity { number: b, .. }] = factors();
    // `L/100km` enters as its reciprocal.
    let side = |unit: &PackedUnit| if unit.is_inverted() { -1 } else { 1 };
    let (a_power, b_power) = (side(units[0]), side(units[1]) * sign);
    let number = match (a_power, b_power) {
        (1, 1) => a * b,
        (1, _) => a / b,
        (_, 1) => b / a,
        _ => 1.0 / (a * b),
    };
    let (factor, unit) = remembered(units, sign, kind, || {
        let [a, b] = factors();
        unit_of_relation([(a.unit, a_power), (b.unit, b_power)], kind)
    });
    (scaled(number, factor), unit)
}

/// The unit for a product of `kind`, and how many of it the operands' units make.
#[inline(never)]
fn unit_of_relation(operands: [(AnyUnit, i8); 2], kind: AnyKind) -> (f64, PackedUnit) {
    let mut gathered = Gathered::EMPTY;
    operands.iter().for_each(|(unit, power)| gathered.add(unit, *power));
    let base = kind.0.base;
    let in_base = gathered.given.div(base.size()).hi;
    // Units that multiply to the SI unit give that, whatever their factors.
    let own = gathered.finish().ok().filter(|_| in_base != 1.0);
    own.and_then(|(factor, unit)| Some((factor, readable(&unit, kind)?))).unwrap_or((in_base, base))
}

/// `unit` as one of `kind`, by its own name if it has one (`kW·h` is `kWh`), unless it is unwieldy.
fn readable(unit: &AnyUnit, kind: AnyKind) -> Option<PackedUnit> {
    let fitted = unit.fitted_to(kind)?;
    if fitted.factor(1).is_none() {
        return Some(fitted);
    }
    let alike =
        catalog::atoms().filter(|&atom| catalog::kind_of(atom) == kind).map(catalog::packed);
    let mut alike = alike.filter(|row| row.size().hi == fitted.size().hi);
    if let Some(named) = alike.clone().find(|row| row.is_lone()) {
        return Some(*named);
    }
    // Nobody writes a length in `kn·min`, or a power in `bar·m³/h`.
    let is_as_short_as_the_base = fitted.factors().count() <= kind.0.base.factors().count();
    if is_as_short_as_the_base { Some(fitted) } else { alike.next().copied() }
}
