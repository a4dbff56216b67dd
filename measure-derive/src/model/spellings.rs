//! The type names that make a field a quantity.
//!
//! These lists never grow: a new name would change the accessors of a user's type that has it. A
//! field of a later kind says `quantity = …`.

use measure_core::__private::literals;
use measure_core::AnyKind;

#[rustfmt::skip]
const OURS: &[&str] = &[
    "Length", "Mass", "Time", "Current", "Temperature", "TemperatureDelta", "AmountOfSubstance",
    "LuminousIntensity", "Angle", "Information", "Ratio", "Area", "Volume", "AreaMoment",
    "Wavenumber", "SolidAngle", "Frequency", "Speed", "Pace", "Acceleration", "Jerk",
    "AngularVelocity", "AngularAcceleration", "FuelEconomy", "Force", "Energy", "Torque", "Power",
    "Pressure", "Momentum", "MomentOfInertia", "Stiffness", "Density", "AreaDensity",
    "LinearDensity", "SpecificVolume", "SpecificEnergy", "EnergyDensity", "HeatCapacity",
    "SpecificHeatCapacity", "ThermalConductance", "ThermalResistance", "ThermalConductivity",
    "HeatTransferCoefficient", "ThermalInsulance", "TemperatureGradient", "TemperatureCoefficient",
    "VolumeFlow", "MassFlow", "MassFlux", "DynamicViscosity", "KinematicViscosity", "Fluidity",
    "Charge", "Voltage", "Resistance", "Conductance", "Capacitance", "Inductance", "Resistivity",
    "Conductivity", "ElectricField", "CurrentDensity", "Permittivity", "Permeability",
    "MagneticFlux", "MagneticFluxDensity", "MagneticFieldStrength", "ApparentPower",
    "ReactivePower", "LuminousFlux", "Illuminance", "Luminance", "LuminousEfficacy", "Irradiance",
    "RadiantExposure", "Radioactivity", "AbsorbedDose", "EquivalentDose", "RadiationExposure",
    "MolarConcentration", "Molality", "MolarMass", "MolarVolume", "MolarEnergy",
    "MolarHeatCapacity", "CatalyticActivity", "DataRate",
];

/// The names that std and uom have for our kinds, where they differ.
const THEIRS: &[(&str, &str)] = &[
    ("Duration", "Time"),
    ("ArealMassDensity", "AreaDensity"),
    ("AvailableEnergy", "SpecificEnergy"),
    ("DiffusionCoefficient", "KinematicViscosity"),
    ("ElectricCharge", "Charge"),
    ("ElectricCurrent", "Current"),
    ("ElectricCurrentDensity", "CurrentDensity"),
    ("ElectricPermittivity", "Permittivity"),
    ("ElectricPotential", "Voltage"),
    ("ElectricalConductance", "Conductance"),
    ("ElectricalConductivity", "Conductivity"),
    ("ElectricalResistance", "Resistance"),
    ("ElectricalResistivity", "Resistivity"),
    ("HeatFluxDensity", "Irradiance"),
    ("HeatTransfer", "HeatTransferCoefficient"),
    ("InformationRate", "DataRate"),
    ("InverseVelocity", "Pace"),
    ("LinearMassDensity", "LinearDensity"),
    ("MagneticPermeability", "Permeability"),
    ("MassConcentration", "Density"),
    ("MassDensity", "Density"),
    ("MassRate", "MassFlow"),
    ("ReciprocalLength", "Wavenumber"),
    ("SurfaceTension", "Stiffness"),
    ("TemperatureInterval", "TemperatureDelta"),
    ("ThermodynamicTemperature", "Temperature"),
    ("Velocity", "Speed"),
    ("VolumeRate", "VolumeFlow"),
];

/// The kind of the catalogue whose quantity type has this name.
pub fn kind_named(name: &str) -> Option<AnyKind> {
    let name = THEIRS.iter().find(|(theirs, _)| *theirs == name).map_or(name, |(_, ours)| ours);
    literals::kinds().iter().find(|(type_name, _)| *type_name == name).map(|&(_, kind)| kind)
}

pub fn type_name(kind: AnyKind) -> Option<&'static str> {
    literals::kinds().iter().find(|(_, listed)| *listed == kind).map(|&(name, _)| name)
}

pub fn is_quantity(name: &str) -> bool {
    OURS.contains(&name) || THEIRS.iter().any(|(theirs, _)| *theirs == name)
}
