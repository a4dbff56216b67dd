//! Temperatures are points: two of them subtract, and a difference adds to one.

use crate::catalog::kind::{Temperature, TemperatureDelta};
use crate::catalog::{self, units, usage};
use crate::convert::{Converter, paper};
use crate::quantity::{AddsTo, Quantity, SubtractsFrom};
use crate::unit::PackedUnit;

/// `number` of `unit`, plus a difference.
pub(super) fn shifted(number: f64, unit: &PackedUnit, by: f64, by_unit: &PackedUnit) -> f64 {
    paper::total(number, Converter::linear(by_unit, unit).convert(by))
}

#[diagnostic::do_not_recommend]
impl AddsTo<Temperature, TemperatureDelta> for TemperatureDelta {
    type Output = Temperature;

    fn add(point: Quantity<Temperature>, rise: Quantity<Self>) -> Quantity<Temperature> {
        point.with(shifted(point.number, &point.unit.packed, rise.number, &rise.unit.packed))
    }
}

#[diagnostic::do_not_recommend]
impl AddsTo<TemperatureDelta, TemperatureDelta> for Temperature {
    type Output = Self;

    fn add(rise: Quantity<TemperatureDelta>, point: Quantity<Self>) -> Quantity<Self> {
        point + rise
    }
}

#[diagnostic::do_not_recommend]
impl SubtractsFrom<Temperature> for TemperatureDelta {
    type Output = Temperature;

    fn subtract(point: Quantity<Temperature>, fall: Quantity<Self>) -> Quantity<Temperature> {
        point + -fall
    }
}

#[diagnostic::do_not_recommend]
impl SubtractsFrom<Self> for Temperature {
    type Output = TemperatureDelta;

    fn subtract(left: Quantity<Self>, right: Quantity<Self>) -> Quantity<TemperatureDelta> {
        let scale = &left.unit.packed;
        let degrees = paper::total(left.number, -right.get_in(left.unit));
        // A user's scale has no unit for its differences.
        let unit = scale
            .factor(0)
            .and_then(|factor| {
                Some(catalog::packed(usage::difference_of(factor.atom)?).prefixed(factor.prefix))
            })
            .unwrap_or(units::DELTA_KELVIN.packed);
        Quantity::from_packed(Converter::linear(scale, &unit).convert(degrees), unit)
    }
}
