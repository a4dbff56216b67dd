//! The table of products and quotients of built-in kinds, such as `Speed * Time = Length`.
//!
//! `catalog/manual.rs` reads the text of this file to generate `docs/relations.md`, so each
//! relation must stay on a line of its own.

use crate::catalog::kind::*;
use crate::{__relation, relation};

/// For each row `A * B = C`, implements `A * B`, `B * A`, `C / A` and `C / B`. The dimensions are
/// checked once, since the other three follow from the first.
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

    AngularJerk * Time = AngularAcceleration;
    Momentum * Length = AngularMomentum;
    Torque * Time = AngularMomentum;
    RotationalStiffness * Angle = Torque;
    Density * Acceleration = SpecificWeight;
    SpecificWeight * Volume = Force;
    SpecificPower * Mass = Power;
    SpecificPower * Time = SpecificEnergy;
    PowerDensity * Volume = Power;
    PowerDensity * Time = EnergyDensity;
    LinearPowerDensity * Length = Power;
    SpecificFuelConsumption * Energy = Mass;
    SpecificFuelConsumption * Power = MassFlow;
    TemperatureRate * Time = TemperatureDelta;
    HeatCapacity * TemperatureRate = Power;
    VolumetricHeatCapacity * Volume = HeatCapacity;
    SpecificHeatCapacity * Density = VolumetricHeatCapacity;
    PressureGradient * Length = Pressure;
    PressureRate * Time = Pressure;
    PressureRate * Volume = LeakRate;
    Compressibility * Pressure = Ratio;
    ApparentPower * Time = ApparentEnergy;
    ReactivePower * Time = ReactiveEnergy;
    VoltageRate * Time = Voltage;
    Capacitance * VoltageRate = Current;
    CurrentRate * Time = Current;
    Inductance * CurrentRate = Voltage;
    SurfaceChargeDensity * Area = Charge;
    Permittivity * ElectricField = SurfaceChargeDensity;
    Current * Area = MagneticMoment;
    RadiantIntensity * SolidAngle = Power;
    Radiance * Area = RadiantIntensity;
    Radiance * SolidAngle = Irradiance;
    AbsorbedDoseRate * Time = AbsorbedDose;
    EquivalentDoseRate * Time = EquivalentDose;
    ActivityConcentration * Volume = Radioactivity;
    SpecificActivity * Mass = Radioactivity;
    MolarFlow * MolarMass = MassFlow;
    MolarConcentration * VolumeFlow = MolarFlow;
    MolarFlux * Area = MolarFlow;
    NumberDensity * Volume = Ratio;
    SpecificSurfaceArea * Mass = Area;
    Attenuation * Length = Gain;
}

// Each of these rows allows only the operation as written. In `products!`, one of its four
// operations would be implemented twice: a square has only two, and `Force * Length` is already an
// `Energy`, so it cannot also be a `Torque`.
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
    SpecificWeight * Length = Pressure;
    Length * SpecificWeight = Pressure;
    Pressure / SpecificWeight = Length;
    LeakRate / Pressure = VolumeFlow;
    LeakRate / VolumeFlow = Pressure;
    MagneticMoment * MagneticFluxDensity = Torque;
    MagneticFluxDensity * MagneticMoment = Torque;
    MolarFlow * Time = AmountOfSubstance;
    Time * MolarFlow = AmountOfSubstance;
    AmountOfSubstance / MolarFlow = Time;
}

// These drop or gain a radian: `N·m * rad/s` is `W`. An angle has a dimension here, so they use the
// form of the macro that does not check dimensions. The result is in the base unit.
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
__relation!(MomentOfInertia, *, AngularVelocity, AngularMomentum);
__relation!(AngularVelocity, *, MomentOfInertia, AngularMomentum);
__relation!(AngularMomentum, /, MomentOfInertia, AngularVelocity);
__relation!(AngularMomentum, /, AngularVelocity, MomentOfInertia);
