//! The type names that make a field a quantity.
//!
//! They are those of the prelude, and the list below. Neither grows: a new name would change the
//! accessors of a user's type that has it. A field of another kind says `quantity`.

use measure_core::__private::literals;
use measure_core::AnyKind;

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

/// The kind that a type of this name is taken to hold.
pub fn kind_named(name: &str) -> Option<AnyKind> {
    let name = THEIRS.iter().find(|(theirs, _)| *theirs == name).map_or(name, |(_, ours)| ours);
    literals::common_kinds().iter().find(|(type_name, _)| *type_name == name).map(|&(_, kind)| kind)
}

pub fn type_name(kind: AnyKind) -> Option<&'static str> {
    literals::kinds().iter().find(|(_, listed)| *listed == kind).map(|&(name, _)| name)
}
