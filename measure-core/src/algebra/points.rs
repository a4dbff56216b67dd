//! Addition and subtraction for points on a scale: temperatures, levels and gauge pressures.
//!
//! Two points subtract to give a difference (30 °C - 20 °C is 10 Δ°C), and a difference can be
//! added to a point. Two points cannot be added.

use crate::catalog::kind::*;
use crate::catalog::{self, usage};
use crate::convert::{Converter, rounding};
use crate::quantity::{AddsTo, Quantity, SubtractsFrom};
use crate::unit::{AnyKind, Kind, PackedUnit};

/// Adds the difference `by`, which is in `by_unit`, to the point `number`, which is in `unit`.
pub(super) fn add_difference(number: f64, unit: &PackedUnit, by: f64, by_unit: &PackedUnit) -> f64 {
    rounding::add_and_snap_counts(number, Converter::linear(by_unit, unit).convert(by))
}

/// Subtracts two points that are both in the unit `scale`, and returns the difference with its
/// unit.
///
/// That unit matches the scale if possible (`Δ°C` for `°C`, and `bar` for `barg`). Otherwise it is
/// the base unit of `kind`, the kind of the difference.
pub(super) fn subtract_points(
    left: f64,
    right: f64,
    scale: &PackedUnit,
    kind: AnyKind,
) -> (f64, PackedUnit) {
    let of_temperature = || {
        usage::degree_of(scale).map(|degree| catalog::packed(degree.atom).prefixed(degree.prefix))
    };
    let degree = if scale.is_gauge() { Some(scale.gauge(false)) } else { of_temperature() };
    let unit = degree.unwrap_or(kind.0.base);
    (Converter::linear(scale, &unit).convert(rounding::add_and_snap_counts(left, -right)), unit)
}

type Difference<Point> = <Point as Kind>::Difference;

/// Implements `+` and `-` between each of these kinds and its difference.
macro_rules! points {
    ($($point:ident)*) => {
        /// The kind of the difference of two quantities of `kind`, or `None` if `kind` is not a
        /// point.
        pub(super) fn difference_of(kind: AnyKind) -> Option<AnyKind> {
            let pairs = [$((AnyKind::of::<$point>(), AnyKind::of::<Difference<$point>>()),)*];
            pairs.into_iter().find(|(point, _)| *point == kind).map(|(_, difference)| difference)
        }

        $(points!(@operators $point, Difference<$point>);)*
    };
    (@operators $point:ident, $difference:ty) => {
        #[diagnostic::do_not_recommend]
        impl AddsTo<$point, $difference> for $difference {
            type Output = $point;

            fn add(point: Quantity<$point>, rise: Quantity<Self>) -> Quantity<$point> {
                point.with(add_difference(point.number, &point.unit.packed, rise.number, &rise.unit.packed))
            }
        }

        #[diagnostic::do_not_recommend]
        impl AddsTo<$difference, $difference> for $point {
            type Output = Self;

            fn add(rise: Quantity<$difference>, point: Quantity<Self>) -> Quantity<Self> {
                point + rise
            }
        }

        #[diagnostic::do_not_recommend]
        impl SubtractsFrom<$point> for $difference {
            type Output = $point;

            fn subtract(point: Quantity<$point>, fall: Quantity<Self>) -> Quantity<$point> {
                point + -fall
            }
        }

        #[diagnostic::do_not_recommend]
        impl SubtractsFrom<Self> for $point {
            type Output = $difference;

            fn subtract(left: Quantity<Self>, right: Quantity<Self>) -> Quantity<$difference> {
                let (right, kind) = (right.get_in(left.unit), AnyKind::of::<$difference>());
                let (number, unit) = subtract_points(left.number, right, &left.unit.packed, kind);
                Quantity::from_packed(number, unit)
            }
        }
    };
}

points!(Temperature PowerLevel VoltageLevel SoundLevel GaugePressure);
