//! `From` conversions between uom's quantities and this crate's.
//!
//! Each of uom's quantities also gets [`QuantityType`], so that a `uom::si::f64::Velocity` can be
//! the type of a `#[measure]` field.

use core::marker::PhantomData;

use uom::si;

use crate::catalog::{kind, quantities, units};
use crate::error::Error;
use crate::quantity::Primitive;
use crate::storage::QuantityType;
use crate::unit::{OfKind, Unit};

/// The number in uom's base unit, which is all that uom's own serde impls store of a quantity. A
/// `compact` type writes a uom field in this form to a binary format.
#[cfg(feature = "serde")]
#[derive(serde::Serialize, serde::Deserialize)]
#[serde(transparent)]
pub struct BaseValue<V>(V);

#[cfg(feature = "serde")]
impl<D, U, V> crate::storage::SerdeForm<si::Quantity<D, U, V>> for BaseValue<V>
where
    D: si::Dimension + ?Sized,
    U: si::Units<V> + ?Sized,
    V: uom::num::Num + uom::Conversion<V>,
{
    fn of(quantity: si::Quantity<D, U, V>) -> Self {
        Self(quantity.value)
    }

    fn into_value(self) -> si::Quantity<D, U, V> {
        si::Quantity { dimension: PhantomData, units: PhantomData, value: self.0 }
    }
}

/// Implements the conversions for each row, for both `f32` and `f64`.
///
/// A row is `UomQuantity = OurQuantity;`. It ends in `in UNIT` if uom stores its number in a unit
/// other than our base unit. `OurQuantity` also names the type in [`kind`].
macro_rules! shared_kinds {
    ($($theirs:ident = $ours:ident $(in $unit:ident)?;)*) => {$(
        shared_kinds!(@float f32 $theirs $ours shared_kinds!(@unit $($unit)?));
        shared_kinds!(@float f64 $theirs $ours shared_kinds!(@unit $($unit)?));
    )*};
    (@unit) => { Unit::BASE };
    (@unit $unit:ident) => { units::$unit };
    (@float $float:ident $theirs:ident $ours:ident $unit:expr) => {
        impl From<si::$float::$theirs> for quantities::$ours {
            #[inline]
            fn from(theirs: si::$float::$theirs) -> Self {
                Self::new(theirs.value.to_f64(), $unit)
            }
        }

        impl From<quantities::$ours> for si::$float::$theirs {
            #[inline]
            fn from(ours: quantities::$ours) -> Self {
                let unit: Unit<quantities::$ours> = $unit;
                let value = <$float>::from_f64(ours.get_in(unit));
                Self { dimension: PhantomData, units: PhantomData, value }
            }
        }

        #[diagnostic::do_not_recommend]
        impl OfKind for si::$float::$theirs {
            type Kind = kind::$ours;
        }

        #[diagnostic::do_not_recommend]
        impl QuantityType for si::$float::$theirs {
            #[cfg(feature = "serde")]
            type Serde = BaseValue<$float>;

            #[inline]
            fn to_quantity(self) -> quantities::$ours {
                self.into()
            }

            #[inline]
            fn from_quantity(ours: quantities::$ours) -> Result<Self, Error> {
                Ok(ours.into())
            }
        }
    };
}

shared_kinds! {
    Acceleration = Acceleration;
    AmountOfSubstance = AmountOfSubstance;
    Angle = Angle;
    AngularAcceleration = AngularAcceleration;
    AngularJerk = AngularJerk;
    AngularMomentum = AngularMomentum;
    AngularVelocity = AngularVelocity;
    Area = Area;
    ArealMassDensity = AreaDensity;
    AvailableEnergy = SpecificEnergy;
    Capacitance = Capacitance;
    CatalyticActivity = CatalyticActivity;
    CompressibilityCoefficient = Compressibility;
    DiffusionCoefficient = KinematicViscosity;
    DynamicViscosity = DynamicViscosity;
    ElectricCharge = Charge;
    ElectricChargeArealDensity = SurfaceChargeDensity;
    ElectricCurrent = Current;
    ElectricCurrentDensity = CurrentDensity;
    ElectricDisplacementField = SurfaceChargeDensity;
    ElectricField = ElectricField;
    ElectricPermittivity = Permittivity;
    ElectricPotential = Voltage;
    ElectricalConductance = Conductance;
    ElectricalConductivity = Conductivity;
    ElectricalResistance = Resistance;
    ElectricalResistivity = Resistivity;
    Energy = Energy;
    Force = Force;
    Frequency = Frequency;
    HeatCapacity = HeatCapacity;
    HeatFluxDensity = Irradiance;
    HeatTransfer = HeatTransferCoefficient;
    Illuminance = Illuminance;
    Inductance = Inductance;
    Information = Information in BYTES;
    InformationRate = DataRate in BYTES_PER_SECOND;
    InverseVelocity = Pace;
    Jerk = Jerk;
    KinematicViscosity = KinematicViscosity;
    Length = Length;
    LinearMassDensity = LinearDensity;
    LinearPowerDensity = LinearPowerDensity;
    Luminance = Luminance;
    LuminousIntensity = LuminousIntensity;
    MagneticFieldStrength = MagneticFieldStrength;
    MagneticFlux = MagneticFlux;
    MagneticFluxDensity = MagneticFluxDensity;
    MagneticMoment = MagneticMoment;
    MagneticPermeability = Permeability;
    Mass = Mass;
    MassConcentration = Density;
    MassDensity = Density;
    MassFlux = MassFlux;
    MassPerEnergy = SpecificFuelConsumption;
    MassRate = MassFlow;
    Molality = Molality;
    MolarConcentration = MolarConcentration;
    MolarEnergy = MolarEnergy;
    MolarFlux = MolarFlux;
    MolarHeatCapacity = MolarHeatCapacity;
    MolarMass = MolarMass;
    MolarVolume = MolarVolume;
    MomentOfInertia = MomentOfInertia;
    Momentum = Momentum;
    Power = Power;
    Pressure = Pressure;
    RadiantExposure = RadiantExposure;
    Radioactivity = Radioactivity;
    Ratio = Ratio;
    ReciprocalLength = Wavenumber;
    SolidAngle = SolidAngle;
    SpecificArea = SpecificSurfaceArea;
    SpecificHeatCapacity = SpecificHeatCapacity;
    SpecificPower = SpecificPower;
    SpecificRadioactivity = SpecificActivity;
    SpecificVolume = SpecificVolume;
    SurfaceTension = Stiffness;
    TemperatureCoefficient = TemperatureCoefficient;
    TemperatureGradient = TemperatureGradient;
    TemperatureInterval = TemperatureDelta;
    ThermalConductance = ThermalConductance;
    ThermalConductivity = ThermalConductivity;
    ThermalResistance = ThermalResistance;
    ThermodynamicTemperature = Temperature;
    Time = Time;
    Torque = Torque;
    Velocity = Speed;
    Volume = Volume;
    VolumeRate = VolumeFlow;
    VolumetricHeatCapacity = VolumetricHeatCapacity;
    VolumetricNumberDensity = NumberDensity;
    VolumetricPowerDensity = PowerDensity;
}
