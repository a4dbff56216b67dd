//! Maps type names, such as `Length` or uom's `Velocity`, to kinds of quantity (what a quantity
//! measures, such as length or speed), and back.
//!
//! A field is taken for a quantity if its type is named like one in `measure::prelude` or in the
//! list below. Neither may grow, because a new name would change the accessors of any field whose
//! type happens to have that name. A field of any other kind needs the `quantity` option.

use measure_core::__private::literals;
use measure_core::AnyKind;

/// Pairs of a type's name in std or uom and its name in the prelude, where the two differ.
const FOREIGN_NAMES: &[(&str, &str)] = &[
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

/// The kind of quantity that a type called `name` is assumed to be.
pub fn kind_named(name: &str) -> Option<AnyKind> {
    let name =
        FOREIGN_NAMES.iter().find(|(theirs, _)| *theirs == name).map_or(name, |(_, ours)| ours);
    literals::common_kinds().iter().find(|(type_name, _)| *type_name == name).map(|&(_, kind)| kind)
}

/// The name of the library's quantity type for `kind`, whether or not it is in the prelude.
pub fn type_name(kind: AnyKind) -> Option<&'static str> {
    literals::kinds().iter().find(|(_, listed)| *listed == kind).map(|&(name, _)| name)
}
