//! The table of built-in kinds, and the macro that generates their types.
//!
//! If several kinds have one dimension, the first is usually the default for a compound unit: `N*m`
//! is an energy and not a torque. [`default_kind`](super::default_kind) has the exceptions.

use crate::unit::{AnyKind, Dimension, KindInfo};

/// Generates the modules `quantities`, `kind` and `prelude`, and the tables of kinds.
///
/// A row is `Kind "name" BASE_UNIT = dimension;`. The dimension is the index of a base dimension,
/// `none`, or a product of other kinds. A point on a scale, such as a temperature, ends with
/// `, by Difference`, which names the kind of the difference of two points.
///
/// Do not add rows to `prelude`: a new name there could clash with a name in a user's code.
macro_rules! kinds {
    (prelude { $($first:tt)* } others { $($others:tt)* }) => {
        kinds!(@all $($first)* $($others)*);
        kinds!(@prelude $($first)*);
    };
    (@prelude $(
        $(#[$doc:meta])*
        $kind:ident $name:literal $base:ident = $first:tt $(* $above:ident)* $(/ $below:ident)*
        $(, by $difference:ident)?;
    )*) => {
        /// The quantity types of the prelude.
        pub mod prelude {
            pub use super::quantities::{$($kind),*};
        }

        /// The number of kinds in the prelude. They are the most common, and come first in [`ALL`].
        pub(crate) const COMMON: usize = [$($name),*].len();
    };
    (@all $(
        $(#[$doc:meta])*
        $kind:ident $name:literal $base:ident = $first:tt $(* $above:ident)* $(/ $below:ident)*
        $(, by $difference:ident)?;
    )*) => {
        /// The marker types that say what a [`Quantity`](crate::Quantity) measures.
        ///
        /// Each has an alias of the same name in [`quantities`](crate::quantities): `Length` is
        /// `Quantity<kind::Length>`. You need a marker only in generic code, for
        /// [`AnyKind::of`](crate::AnyKind::of), and in [`relation!`](crate::relation).
        ///
        /// ```
        /// use measure::{AnyKind, Quantity, kind, units::FEET};
        ///
        /// let height: Quantity<kind::Length> = 6 * FEET;
        /// assert_eq!(height.to_any().kind(), Some(AnyKind::of::<kind::Length>()));
        /// ```
        pub mod kind {
            $(
                #[doc = concat!(
                    "The marker type of [`quantities::", stringify!($kind), "`]",
                    "(crate::quantities::", stringify!($kind), ")."
                )]
                #[derive(Clone, Copy, Debug, PartialEq)]
                pub enum $kind {}
            )*
        }

        /// The quantity types, such as [`Length`](crate::quantities::Length).
        ///
        /// Each is an alias of [`Quantity`](crate::Quantity), whose page lists the methods. All of
        /// them can also be imported from the crate's root, as in `measure::Length`, and the common
        /// ones are in `measure::prelude`.
        ///
        /// ```
        /// use measure::quantities::{Length, Speed, Time};
        /// use measure::units::KILOMETERS_PER_HOUR;
        ///
        /// let speed: Speed = Length::parse("10 km")? / Time::parse("30 min")?;
        /// assert_eq!(speed.get_in(KILOMETERS_PER_HOUR), 20.0);
        /// # Ok::<(), measure::Error>(())
        /// ```
        pub mod quantities {
            $(
                $(#[$doc])*
                #[doc = concat!(
                    "\nIts base unit is [`", stringify!($base), "`](crate::units::", stringify!($base), ").\n\n",
                    "```\n",
                    "use measure::{", stringify!($kind), ", units::", stringify!($base), "};\n\n",
                    "let value: ", stringify!($kind), " = 2.5 * ", stringify!($base), ";\n",
                    "assert_eq!(value.get_in(", stringify!($base), "), 2.5);\n",
                    "assert_eq!(", stringify!($kind), "::parse(&value.to_string()), Ok(value));\n",
                    "```"
                )]
                pub type $kind = crate::quantity::Quantity<super::kind::$kind>;
            )*
        }

        $(kinds!(
            @impl $kind $($difference)?,
            kinds!(@dimension $first)
                $(.times(kind::$above::DIMENSION, 1))* $(.times(kind::$below::DIMENSION, -1))*,
            KindInfo::builtin::<kind::$kind>($name, super::units::$base.packed)
        );)*

        /// Each kind's index in [`ALL`].
        #[derive(Clone, Copy)]
        pub(super) enum KindIndex { $($kind,)* }

        /// Every kind. It is separate from [`KINDS`], so that a program need not link the type
        /// names.
        pub(super) static ALL: [AnyKind; [$($name),*].len()] = [$(AnyKind::of::<kind::$kind>(),)*];

        /// Every kind, with the name of its type.
        pub(crate) static KINDS: &[(&str, AnyKind)] =
            &[$((stringify!($kind), AnyKind::of::<kind::$kind>()),)*];
    };
    (@dimension none) => { Dimension::NONE };
    (@dimension $index:literal) => { Dimension::base($index) };
    (@dimension $kind:ident) => { kind::$kind::DIMENSION };
    (@impl $kind:ident $difference:ident, $dimension:expr, $info:expr) => {
        crate::__kind!(kind::$kind, $dimension, $info, Point, kind::$difference);
    };
    // `Ratio` is `Linear` but not `Dimensional`, which `@linear` would also implement.
    (@impl Ratio, $dimension:expr, $info:expr) => {
        crate::__kind!(kind::Ratio, $dimension, $info, Linear, Self);
        #[diagnostic::do_not_recommend]
        impl crate::unit::Linear for kind::Ratio {}
    };
    (@impl FuelEconomy, $dimension:expr, $info:expr) => {
        crate::__kind!(kind::FuelEconomy, $dimension, $info, Reciprocal, Self);
        crate::__kind!(@linear kind::FuelEconomy);
    };
    (@impl $kind:ident, $dimension:expr, $info:expr) => {
        crate::__kind!(kind::$kind, $dimension, $info);
    };
}

kinds! { prelude {
    /// A distance.
    Length "length" METERS = 0;
    /// An amount of matter.
    Mass "mass" KILOGRAMS = 1;
    /// A span of time.
    Time "time" SECONDS = 2;
    /// An electric current.
    Current "current" AMPERES = 3;
    /// A point on a temperature scale. Two temperatures can be subtracted, but not added.
    Temperature "temperature" KELVIN = 4, by TemperatureDelta;
    /// A difference between two temperatures.
    TemperatureDelta "temperature difference" DELTA_KELVIN = 4;
    /// A count of particles.
    AmountOfSubstance "amount of substance" MOLES = 5;
    /// Light per solid angle.
    LuminousIntensity "luminous intensity" CANDELAS = 6;
    /// A plane angle, which has a dimension of its own.
    Angle "angle" RADIANS = 7;
    /// An amount of data.
    Information "amount of information" BITS = 8;
    /// A pure number, such as a percentage or the quotient of two quantities of one kind.
    Ratio "ratio" ONE = none;

    /// The size of a surface.
    Area "area" SQUARE_METERS = Length * Length;
    /// The size of a space.
    Volume "volume" CUBIC_METERS = Area * Length;
    /// The second moment of a beam's cross-section.
    AreaMoment "area moment" METERS_TO_THE_FOURTH = Area * Area;
    /// Waves, or any other count, per length.
    Wavenumber "wavenumber" RECIPROCAL_METERS = none / Length;
    /// A field of view.
    SolidAngle "solid angle" STERADIANS = Angle * Angle;

    /// Cycles per time.
    Frequency "frequency" HERTZ = none / Time;
    /// Length per time.
    Speed "speed" METERS_PER_SECOND = Length / Time;
    /// Time per length, such as a runner's minutes per kilometer.
    Pace "pace" SECONDS_PER_METER = Time / Length;
    /// Change of speed per time.
    Acceleration "acceleration" METERS_PER_SECOND_SQUARED = Speed / Time;
    /// Change of acceleration per time.
    Jerk "jerk" METERS_PER_SECOND_CUBED = Acceleration / Time;
    /// Angle per time.
    AngularVelocity "angular velocity" RADIANS_PER_SECOND = Angle / Time;
    /// Change of angular velocity per time.
    AngularAcceleration "angular acceleration" RADIANS_PER_SECOND_SQUARED = AngularVelocity / Time;
    /// Distance per volume of fuel. `L/100km` converts as the reciprocal, so a larger number of it
    /// compares as less.
    FuelEconomy "fuel economy" METERS_PER_CUBIC_METER = Length / Volume;

    /// A push or a pull.
    Force "force" NEWTONS = Mass * Acceleration;
    /// Work or heat.
    Energy "energy" JOULES = Force * Length;
    /// A turning force. Its dimension is that of energy, with no angle.
    Torque "torque" NEWTON_METERS = Force * Length;
    /// Energy per time.
    Power "power" WATTS = Energy / Time;
    /// Force per area: a pressure or a stress.
    Pressure "pressure" PASCALS = Force / Area;
    /// Mass times speed, or an impulse.
    Momentum "momentum" NEWTON_SECONDS = Mass * Speed;
    /// Resistance to a change of rotation.
    MomentOfInertia "moment of inertia" KILOGRAM_SQUARE_METERS = Mass * Area;
    /// Force per length: a spring's rate, a line load or a surface tension.
    Stiffness "stiffness" NEWTONS_PER_METER = Force / Length;
    /// Mass per volume, or a concentration by mass.
    Density "density" KILOGRAMS_PER_CUBIC_METER = Mass / Volume;
    /// Mass per area.
    AreaDensity "area density" KILOGRAMS_PER_SQUARE_METER = Mass / Area;
    /// Mass per length.
    LinearDensity "linear density" KILOGRAMS_PER_METER = Mass / Length;
    /// Volume per mass.
    SpecificVolume "specific volume" CUBIC_METERS_PER_KILOGRAM = Volume / Mass;

    /// Energy per mass.
    SpecificEnergy "specific energy" JOULES_PER_KILOGRAM = Energy / Mass;
    /// Energy per volume.
    EnergyDensity "energy density" JOULES_PER_CUBIC_METER = Energy / Volume;
    /// Energy per degree, or an entropy.
    HeatCapacity "heat capacity" JOULES_PER_KELVIN = Energy / TemperatureDelta;
    /// Heat capacity per mass.
    SpecificHeatCapacity "specific heat capacity" JOULES_PER_KILOGRAM_KELVIN = HeatCapacity / Mass;
    /// Power per degree.
    ThermalConductance "thermal conductance" WATTS_PER_KELVIN = Power / TemperatureDelta;
    /// Degrees per power.
    ThermalResistance "thermal resistance" KELVIN_PER_WATT = TemperatureDelta / Power;
    /// How well a material conducts heat.
    ThermalConductivity "thermal conductivity" WATTS_PER_METER_KELVIN = ThermalConductance / Length;
    /// Thermal conductance per area: a U-value.
    HeatTransferCoefficient "heat transfer coefficient" WATTS_PER_SQUARE_METER_KELVIN = ThermalConductance / Area;
    /// Thermal resistance times area: an R-value.
    ThermalInsulance "thermal insulance" SQUARE_METER_KELVIN_PER_WATT = ThermalResistance * Area;
    /// Degrees per length.
    TemperatureGradient "temperature gradient" KELVIN_PER_METER = TemperatureDelta / Length;
    /// Relative change per degree, as in thermal expansion.
    TemperatureCoefficient "temperature coefficient" RECIPROCAL_KELVIN = none / TemperatureDelta;

    /// Volume per time.
    VolumeFlow "volume flow" CUBIC_METERS_PER_SECOND = Volume / Time;
    /// Mass per time.
    MassFlow "mass flow" KILOGRAMS_PER_SECOND = Mass / Time;
    /// Mass flow per area.
    MassFlux "mass flux" KILOGRAMS_PER_SQUARE_METER_SECOND = MassFlow / Area;
    /// A fluid's resistance to shear.
    DynamicViscosity "dynamic viscosity" PASCAL_SECONDS = Pressure * Time;
    /// Dynamic viscosity per density, or a diffusivity.
    KinematicViscosity "kinematic viscosity" SQUARE_METERS_PER_SECOND = Area / Time;
    /// The reciprocal of dynamic viscosity.
    Fluidity "fluidity" RECIPROCAL_PASCAL_SECONDS = none / DynamicViscosity;

    /// An electric charge.
    Charge "charge" COULOMBS = Current * Time;
    /// A difference of electric potential.
    Voltage "voltage" VOLTS = Power / Current;
    /// Voltage per current.
    Resistance "resistance" OHMS = Voltage / Current;
    /// Current per voltage.
    Conductance "conductance" SIEMENS = Current / Voltage;
    /// Charge per voltage.
    Capacitance "capacitance" FARADS = Charge / Voltage;
    /// Magnetic flux per current.
    Inductance "inductance" HENRIES = Resistance * Time;
    /// How much a material resists a current.
    Resistivity "resistivity" OHM_METERS = Resistance * Length;
    /// How well a material conducts a current.
    Conductivity "conductivity" SIEMENS_PER_METER = Conductance / Length;
    /// Voltage per length.
    ElectricField "electric field" VOLTS_PER_METER = Voltage / Length;
    /// Current per area.
    CurrentDensity "current density" AMPERES_PER_SQUARE_METER = Current / Area;
    /// Capacitance per length.
    Permittivity "permittivity" FARADS_PER_METER = Capacitance / Length;
    /// Inductance per length.
    Permeability "permeability" HENRIES_PER_METER = Inductance / Length;
    /// The magnetic field through a surface.
    MagneticFlux "magnetic flux" WEBERS = Voltage * Time;
    /// Magnetic flux per area: the field B.
    MagneticFluxDensity "magnetic flux density" TESLAS = MagneticFlux / Area;
    /// Current per length: the field H.
    MagneticFieldStrength "magnetic field strength" AMPERES_PER_METER = Current / Length;
    /// Voltage times current in an AC circuit, whatever their phase.
    ApparentPower "apparent power" VOLT_AMPERES = Voltage * Current;
    /// The part of apparent power that does no work.
    ReactivePower "reactive power" VARS = Voltage * Current;

    /// The light from a source.
    LuminousFlux "luminous flux" LUMENS = LuminousIntensity * SolidAngle;
    /// The light that falls on an area.
    Illuminance "illuminance" LUX = LuminousFlux / Area;
    /// The brightness of a surface.
    Luminance "luminance" CANDELAS_PER_SQUARE_METER = LuminousIntensity / Area;
    /// Light per power.
    LuminousEfficacy "luminous efficacy" LUMENS_PER_WATT = LuminousFlux / Power;
    /// Power per area, or a heat flux.
    Irradiance "irradiance" WATTS_PER_SQUARE_METER = Power / Area;
    /// Energy per area.
    RadiantExposure "radiant exposure" JOULES_PER_SQUARE_METER = Energy / Area;
    /// Decays per time.
    Radioactivity "radioactivity" BECQUERELS = none / Time;
    /// Radiation's energy per mass.
    AbsorbedDose "absorbed dose" GRAYS = Energy / Mass;
    /// Absorbed dose, weighted by the harm that it does.
    EquivalentDose "equivalent dose" SIEVERTS = Energy / Mass;
    /// The charge that radiation frees, per mass of air.
    RadiationExposure "radiation exposure" COULOMBS_PER_KILOGRAM = Charge / Mass;

    /// Amount of substance per volume.
    MolarConcentration "molar concentration" MOLES_PER_CUBIC_METER = AmountOfSubstance / Volume;
    /// Amount of substance per mass of solvent.
    Molality "molality" MOLES_PER_KILOGRAM = AmountOfSubstance / Mass;
    /// Mass per amount of substance.
    MolarMass "molar mass" KILOGRAMS_PER_MOLE = Mass / AmountOfSubstance;
    /// Volume per amount of substance.
    MolarVolume "molar volume" CUBIC_METERS_PER_MOLE = Volume / AmountOfSubstance;
    /// Energy per amount of substance.
    MolarEnergy "molar energy" JOULES_PER_MOLE = Energy / AmountOfSubstance;
    /// Heat capacity per amount of substance.
    MolarHeatCapacity "molar heat capacity" JOULES_PER_MOLE_KELVIN = HeatCapacity / AmountOfSubstance;
    /// Amount of substance per time.
    CatalyticActivity "catalytic activity" KATALS = AmountOfSubstance / Time;

    /// Information per time.
    DataRate "data rate" BITS_PER_SECOND = Information / Time;
} others {
    /// Change of angular acceleration per time.
    AngularJerk "angular jerk" RADIANS_PER_SECOND_CUBED = AngularAcceleration / Time;
    /// Moment of inertia times angular velocity, with no angle in its dimension.
    AngularMomentum "angular momentum" KILOGRAM_SQUARE_METERS_PER_SECOND = Momentum * Length;
    /// Torque per angle.
    RotationalStiffness "rotational stiffness" NEWTON_METERS_PER_RADIAN = Torque / Angle;
    /// Weight per volume.
    SpecificWeight "specific weight" NEWTONS_PER_CUBIC_METER = Force / Volume;
    /// Power per mass.
    SpecificPower "specific power" WATTS_PER_KILOGRAM = Power / Mass;
    /// Power per volume.
    PowerDensity "power density" WATTS_PER_CUBIC_METER = Power / Volume;
    /// Power per length.
    LinearPowerDensity "linear power density" WATTS_PER_METER = Power / Length;
    /// The mass of fuel that an engine burns for each unit of work.
    SpecificFuelConsumption "specific fuel consumption" KILOGRAMS_PER_JOULE = Mass / Energy;

    /// Degrees per time.
    TemperatureRate "temperature rate" KELVIN_PER_SECOND = TemperatureDelta / Time;
    /// Heat capacity per volume.
    VolumetricHeatCapacity "volumetric heat capacity" JOULES_PER_CUBIC_METER_KELVIN = HeatCapacity / Volume;

    /// Change of pressure per length.
    PressureGradient "pressure gradient" PASCALS_PER_METER = Pressure / Length;
    /// Change of pressure per time.
    PressureRate "pressure rate" PASCALS_PER_SECOND = Pressure / Time;
    /// Relative change of volume per pressure.
    Compressibility "compressibility" RECIPROCAL_PASCALS = none / Pressure;
    /// A flow of gas as pressure times volume per time, as used in vacuum technology.
    LeakRate "leak rate" PASCAL_CUBIC_METERS_PER_SECOND = Pressure * VolumeFlow;

    /// Apparent power times time.
    ApparentEnergy "apparent energy" VOLT_AMPERE_SECONDS = ApparentPower * Time;
    /// Reactive power times time.
    ReactiveEnergy "reactive energy" VAR_SECONDS = ReactivePower * Time;
    /// Change of voltage per time: a slew rate.
    VoltageRate "voltage rate" VOLTS_PER_SECOND = Voltage / Time;
    /// Change of current per time.
    CurrentRate "current rate" AMPERES_PER_SECOND = Current / Time;
    /// Charge per area, or the field D.
    SurfaceChargeDensity "surface charge density" COULOMBS_PER_SQUARE_METER = Charge / Area;
    /// The strength of a magnet or of a loop of current.
    MagneticMoment "magnetic moment" AMPERE_SQUARE_METERS = Current * Area;

    /// Radiant power per solid angle.
    RadiantIntensity "radiant intensity" WATTS_PER_STERADIAN = Power / SolidAngle;
    /// Radiant intensity per area.
    Radiance "radiance" WATTS_PER_SQUARE_METER_STERADIAN = RadiantIntensity / Area;
    /// Absorbed dose per time.
    AbsorbedDoseRate "absorbed dose rate" GRAYS_PER_SECOND = AbsorbedDose / Time;
    /// Equivalent dose per time.
    EquivalentDoseRate "equivalent dose rate" SIEVERTS_PER_SECOND = EquivalentDose / Time;
    /// Radioactivity per volume.
    ActivityConcentration "activity concentration" BECQUERELS_PER_CUBIC_METER = Radioactivity / Volume;
    /// Radioactivity per mass.
    SpecificActivity "specific activity" BECQUERELS_PER_KILOGRAM = Radioactivity / Mass;

    /// Amount of substance that flows per time.
    MolarFlow "molar flow" MOLES_PER_SECOND = AmountOfSubstance / Time;
    /// Molar flow per area, or a photon flux density.
    MolarFlux "molar flux" MOLES_PER_SQUARE_METER_SECOND = MolarFlow / Area;
    /// A count per volume.
    NumberDensity "number density" RECIPROCAL_CUBIC_METERS = none / Volume;
    /// Surface area per mass, such as that of a powder.
    SpecificSurfaceArea "specific surface area" SQUARE_METERS_PER_KILOGRAM = Area / Mass;

    /// A ratio in decibels. It does not convert to a `Ratio`, because it may compare either powers
    /// or amplitudes.
    Gain "gain" DECIBELS = 9;
    /// Gain, or loss, per length.
    Attenuation "attenuation" DECIBELS_PER_METER = Gain / Length;
    // A level is not really a product. Its dimension only keeps it apart from the other levels.
    /// A power in decibels relative to a reference. Two levels differ by a `Gain`, and cannot be
    /// added.
    PowerLevel "power level" DBW = Gain * Power, by Gain;
    /// A voltage in decibels relative to a reference. Two levels differ by a `Gain`, and cannot be
    /// added.
    VoltageLevel "voltage level" DBV = Gain * Voltage, by Gain;
    /// A sound pressure in decibels relative to 20 µPa. Two levels differ by a `Gain`, and cannot
    /// be added.
    SoundLevel "sound level" DB_SPL = Gain * Pressure, by Gain;
    /// A pressure relative to the ambient pressure. Two gauge pressures differ by a `Pressure`.
    GaugePressure "gauge pressure" PASCALS_GAUGE = Pressure, by Pressure;
}}
