//! Addition and subtraction for points, which are quantities on a scale whose zero is arbitrary:
//! temperatures, levels in decibels (`dBm`) and gauge pressures (`barg`).
//!
//! Two points subtract to give a difference (30 °C - 20 °C is 10 Δ°C), and a difference can be
//! added to a point. Two points cannot be added.

use crate::catalog::kind::*;
use crate::catalog::{self, usage};
use crate::convert::{Converter, rounding};
use crate::quantity::{AddsTo, Quantity, SubtractsFrom};
use crate::unit::{AnyKind, Kind, PackedUnit};

/// Adds a difference to a point. The result is in `point_unit`.
pub(super) fn add_difference(
    point: f64,
    point_unit: &PackedUnit,
    difference: f64,
    difference_unit: &PackedUnit,
) -> f64 {
    let converted = Converter::linear(difference_unit, point_unit).convert(difference);
    rounding::add_and_snap_counts(point, converted)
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
    let temperature_degree = || {
        usage::degree_of(scale).map(|degree| catalog::packed(degree.atom).prefixed(degree.prefix))
    };
    let matching = if scale.is_gauge() { Some(scale.gauge(false)) } else { temperature_degree() };
    let unit = matching.unwrap_or(kind.0.base);
    (Converter::linear(scale, &unit).convert(rounding::add_and_snap_counts(left, -right)), unit)
}

type Difference<Point> = <Point as Kind>::Difference;

/// Implements point + difference, difference + point, point - difference and point - point, for
/// each of these kinds. In [`AddsTo`] and [`SubtractsFrom`], `Self` is the kind of the right
/// operand.
macro_rules! points {
    ($($point:ident)*) => {
        /// The kind of the difference of two quantities of `kind`, or `None` if `kind` is not a
        /// point.
        pub(super) fn difference_kind_of(kind: AnyKind) -> Option<AnyKind> {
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
