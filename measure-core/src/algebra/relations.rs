//! `*` and `/` between kinds.

use core::ops::{Div, Mul};

use super::product;
use crate::catalog::kind::*;
use crate::catalog::{quantities, units};
use crate::convert::paper;
use crate::quantity::Quantity;
use crate::unit::{AnyKind, Dimensional, Kind, Linear};

/// `Quantity<L> * Quantity<Self>`.
#[diagnostic::on_unimplemented(
    message = "a `{L}` times a `{Self}` has no named kind: use `a.si() * b.si()`, or for a kind of yours `measure::relation!`",
    label = "no relation multiplies these kinds"
)]
pub trait Multiplies<L>: Kind {
    /// The kind of the product.
    type Output: Kind;
}

/// `Quantity<L> / Quantity<Self>`.
#[diagnostic::on_unimplemented(
    message = "a `{L}` over a `{Self}` has no named kind: use `a.si() / b.si()`, or for a kind of yours `measure::relation!`",
    label = "no relation divides these kinds"
)]
pub trait Divides<L>: Kind {
    /// The kind of the quotient.
    type Output: Kind;
}

impl<L: Kind, R: Multiplies<L>> Mul<Quantity<R>> for Quantity<L> {
    type Output = Quantity<R::Output>;

    #[inline]
    fn mul(self, right: Quantity<R>) -> Self::Output {
        related(self, right, 1)
    }
}

impl<L: Kind, R: Divides<L>> Div<Quantity<R>> for Quantity<L> {
    type Output = Quantity<R::Output>;

    #[inline]
    fn div(self, right: Quantity<R>) -> Self::Output {
        related(self, right, -1)
    }
}

/// A number over a quantity, as in `1.0 / period`.
impl<R: Divides<Ratio>> Div<Quantity<R>> for f64 {
    type Output = Quantity<R::Output>;

    fn div(self, right: Quantity<R>) -> Self::Output {
        quantities::Ratio::new(self, units::ONE) / right
    }
}

/// The plain number: 0.7 for 70 %.
impl From<quantities::Ratio> for f64 {
    fn from(ratio: quantities::Ratio) -> Self {
        ratio.get_in(units::ONE)
    }
}

#[inline]
fn related<L: Kind, R: Kind, O: Kind>(
    left: Quantity<L>,
    right: Quantity<R>,
    sign: i8,
) -> Quantity<O> {
    let is_ratio = |kind: AnyKind| kind == AnyKind::of::<Ratio>();
    let (kind, right_kind) = (AnyKind::of::<O>(), AnyKind::of::<R>());
    // A share of a quantity keeps its unit, and a kind over itself is a plain number.
    if is_ratio(right_kind) && kind == AnyKind::of::<L>() {
        let share = right.number_in(&units::ONE.packed);
        let number = if sign > 0 { left.number * share } else { left.number / share };
        return Quantity::from_packed(paper::product(number), left.unit.packed);
    }
    if is_ratio(AnyKind::of::<L>()) && kind == right_kind && sign > 0 {
        return related(right, left, 1);
    }
    if is_ratio(kind) && right_kind == AnyKind::of::<L>() && sign < 0 {
        let number = left.number / right.number_in(&left.unit.packed);
        let number = if left.unit.packed.is_inverted() { 1.0 / number } else { number };
        return Quantity::from_packed(paper::product(number), units::ONE.packed);
    }
    let (number, unit) = product::related(left.to_any(), right.to_any(), sign, kind);
    Quantity::from_packed(number, unit)
}

#[diagnostic::do_not_recommend]
impl<K: Linear> Divides<K> for K {
    type Output = Ratio;
}

#[diagnostic::do_not_recommend]
impl<K: Linear> Multiplies<Ratio> for K {
    type Output = K;
}

#[diagnostic::do_not_recommend]
impl<K: Dimensional> Multiplies<K> for Ratio {
    type Output = K;
}

#[diagnostic::do_not_recommend]
impl<K: Dimensional> Divides<K> for Ratio {
    type Output = K;
}

/// Declares products and quotients that have a kind of yours as an operand.
///
/// A line gives one operation, with its operands in that order, and names the kinds' marker types.
/// The compiler checks the dimensions.
///
/// ```
/// use measure::kind::{Energy, Mass};
/// use measure::units::{JOULES, KILOGRAMS, KILOWATT_HOURS};
///
/// measure::quantity! {
///     FuelUse(FuelUseKind) "fuel use" = KILOGRAMS / JOULES;
/// }
/// measure::relation! {
///     FuelUseKind * Energy = Mass;
///     Mass / FuelUseKind = Energy;
/// }
///
/// let burnt = FuelUse::parse("220 g/kWh")? * (50 * KILOWATT_HOURS);
/// assert_eq!(burnt.get_in(KILOGRAMS), 11.0);
/// # Ok::<(), measure::Error>(())
/// ```
#[macro_export]
macro_rules! relation {
    ($($($left:ident)::+ $operator:tt $right:path = $output:ty;)*) => {
        $($crate::__relation!(@line $operator, $($left)::+, $right, $output);)*
    };
}

/// One line of [`relation!`].
#[doc(hidden)]
#[macro_export]
macro_rules! __relation {
    (@line *, $left:ty, $right:ty, $output:ty) => {
        $crate::__relation!(@checked $left, *, $right, $output);
    };
    (@line /, $left:ty, $right:ty, $output:ty) => {
        $crate::__relation!(@checked $left, /, $right, $output);
    };
    (@line $operator:tt, $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "a relation is a product or a quotient: write `*` or `/` in place of `",
            ::core::stringify!($operator),
            "`"
        ));
    };
    (@checked $left:ty, $operator:tt, $right:ty, $output:ty) => {
        $crate::__relation!($left, $operator, $right, $output);
        const _: () = ::core::assert!(
            <$left as $crate::Kind>::DIMENSION
                .times(<$right as $crate::Kind>::DIMENSION, $crate::__relation!($operator))
                .is(<$output as $crate::Kind>::DIMENSION),
            ::core::concat!(
                "`",
                ::core::stringify!($left $operator $right),
                "` does not have the dimension of `",
                ::core::stringify!($output),
                "`: correct one of the three kinds"
            ),
        );
    };
    (*) => {
        1
    };
    (/) => {
        -1
    };
    ($left:ty, *, $right:ty, $output:ty) => {
        #[diagnostic::do_not_recommend]
        impl $crate::__private::Multiplies<$left> for $right {
            type Output = $output;
        }
    };
    ($left:ty, /, $right:ty, $output:ty) => {
        #[diagnostic::do_not_recommend]
        impl $crate::__private::Divides<$left> for $right {
            type Output = $output;
        }
    };
}

/// `A * B = C` gives both products and both quotients.
macro_rules! products {
    ($($a:ident * $b:ident = $c:ident;)*) => {$(
        __relation!(@checked $a, *, $b, $c);
        __relation!($b, *, $a, $c);
        __relation!($c, /, $a, $b);
        __relation!($c, /, $b, $a);
    )*};
}

products! {
    Area * Length = Volume;
    Volume * Length = AreaMoment;
    Wavenumber * Length = Ratio;
    Frequency * Time = Ratio;
    Speed * Time = Length;
    Frequency * Length = Speed;
    Pace * Length = Time;
    Pace * Speed = Ratio;
    Acceleration * Time = Speed;
    Jerk * Time = Acceleration;
    AngularVelocity * Time = Angle;
    AngularAcceleration * Time = AngularVelocity;
    FuelEconomy * Volume = Length;

    Mass * Acceleration = Force;
    Force * Length = Energy;
    Power * Time = Energy;
    Force * Speed = Power;
    Energy * Frequency = Power;
    Pressure * Area = Force;
    Pressure * Length = Stiffness;
    AreaDensity * Acceleration = Pressure;
    Acceleration * Length = SpecificEnergy;
    SpecificEnergy * Density = Pressure;
    Pressure * Volume = Energy;
    Mass * Speed = Momentum;
    Force * Time = Momentum;
    Momentum * Speed = Energy;
    Mass * Area = MomentOfInertia;
    Stiffness * Length = Force;
    Density * Volume = Mass;
    AreaDensity * Area = Mass;
    LinearDensity * Length = Mass;
    Density * Length = AreaDensity;
    Density * Area = LinearDensity;
    SpecificVolume * Mass = Volume;
    SpecificVolume * Density = Ratio;

    SpecificEnergy * Mass = Energy;
    SpecificEnergy * MassFlow = Power;
    HeatCapacity * TemperatureDelta = Energy;
    SpecificHeatCapacity * Mass = HeatCapacity;
    SpecificHeatCapacity * TemperatureDelta = SpecificEnergy;
    SpecificHeatCapacity * MassFlow = ThermalConductance;
    ThermalConductance * TemperatureDelta = Power;
    ThermalResistance * Power = TemperatureDelta;
    ThermalResistance * ThermalConductance = Ratio;
    ThermalConductivity * Length = ThermalConductance;
    ThermalConductivity * TemperatureGradient = Irradiance;
    HeatTransferCoefficient * Area = ThermalConductance;
    HeatTransferCoefficient * Length = ThermalConductivity;
    HeatTransferCoefficient * TemperatureDelta = Irradiance;
    HeatTransferCoefficient * ThermalInsulance = Ratio;
    ThermalResistance * Area = ThermalInsulance;
    ThermalInsulance * ThermalConductivity = Length;
    TemperatureGradient * Length = TemperatureDelta;
    TemperatureCoefficient * TemperatureDelta = Ratio;

    VolumeFlow * Time = Volume;
    Speed * Area = VolumeFlow;
    Pressure * VolumeFlow = Power;
    MassFlow * Time = Mass;
    Density * VolumeFlow = MassFlow;
    MassFlux * Area = MassFlow;
    Density * Speed = MassFlux;
    MassFlux * Speed = Pressure;
    MassFlux * Length = DynamicViscosity;
    MassFlow * Speed = Force;
    Pressure * Time = DynamicViscosity;
    KinematicViscosity * Density = DynamicViscosity;
    KinematicViscosity * Time = Area;
    Speed * Length = KinematicViscosity;
    Fluidity * DynamicViscosity = Ratio;

    Current * Time = Charge;
    Voltage * Current = Power;
    Voltage * Charge = Energy;
    Resistance * Current = Voltage;
    Conductance * Voltage = Current;
    Resistance * Conductance = Ratio;
    Capacitance * Voltage = Charge;
    Resistance * Capacitance = Time;
    Resistance * Time = Inductance;
    Inductance * Current = MagneticFlux;
    Voltage * Time = MagneticFlux;
    Resistance * Length = Resistivity;
    Conductivity * Length = Conductance;
    Conductivity * Resistivity = Ratio;
    ElectricField * Length = Voltage;
    ElectricField * Charge = Force;
    CurrentDensity * Area = Current;
    Permittivity * Length = Capacitance;
    Permeability * Length = Inductance;
    MagneticFluxDensity * Area = MagneticFlux;
    MagneticFieldStrength * Length = Current;
    Permeability * MagneticFieldStrength = MagneticFluxDensity;

    LuminousIntensity * SolidAngle = LuminousFlux;
    Illuminance * Area = LuminousFlux;
    Luminance * Area = LuminousIntensity;
    LuminousEfficacy * Power = LuminousFlux;
    Irradiance * Area = Power;
    Irradiance * Time = RadiantExposure;
    RadiantExposure * Area = Energy;
    RadiationExposure * Mass = Charge;

    MolarConcentration * Volume = AmountOfSubstance;
    Molality * Mass = AmountOfSubstance;
    MolarMass * AmountOfSubstance = Mass;
    MolarMass * MolarConcentration = Density;
    MolarVolume * AmountOfSubstance = Volume;
    MolarEnergy * AmountOfSubstance = Energy;
    MolarHeatCapacity * AmountOfSubstance = HeatCapacity;
    MolarHeatCapacity * TemperatureDelta = MolarEnergy;
    CatalyticActivity * Time = AmountOfSubstance;

    DataRate * Time = Information;
}

// Squares, and relations that hold one way only because another kind has the reverse.
relation! {
    Length * Length = Area;
    Area / Length = Length;
    Area * Area = AreaMoment;
    AreaMoment / Area = Area;
    Speed * Speed = SpecificEnergy;
    SpecificEnergy / Speed = Speed;
    Torque / Length = Force;
    Torque / Force = Length;
    EnergyDensity * Volume = Energy;
    Volume * EnergyDensity = Energy;
    Energy / EnergyDensity = Volume;
    AbsorbedDose * Mass = Energy;
    Mass * AbsorbedDose = Energy;
    ApparentPower / Voltage = Current;
    ApparentPower / Current = Voltage;
}

// These drop or gain a radian, so they go unchecked and answer in the base unit.
__relation!(Torque, *, AngularVelocity, Power);
__relation!(AngularVelocity, *, Torque, Power);
__relation!(Power, /, AngularVelocity, Torque);
__relation!(Power, /, Torque, AngularVelocity);
__relation!(Torque, *, Angle, Energy);
__relation!(Angle, *, Torque, Energy);
__relation!(AngularVelocity, *, Length, Speed);
__relation!(Length, *, AngularVelocity, Speed);
__relation!(MomentOfInertia, *, AngularAcceleration, Torque);
__relation!(AngularAcceleration, *, MomentOfInertia, Torque);
__relation!(Torque, /, MomentOfInertia, AngularAcceleration);
