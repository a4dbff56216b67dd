//! uom's quantities: conversions, and as fields.

use measure::{ErrorKind, prelude::*, units::*};
use uom::si;

/// uom rounds its factors to 7 digits.
#[track_caller]
fn assert_near(number: f64, expected: f64, what: &str) {
    assert!((number / expected - 1.0).abs() < 1e-6, "{what}: {number} is not {expected}");
}

macro_rules! assert_agree {
    ($($theirs:ident $module:ident::$unit:ident = $ours:ident $text:literal;)*) => {$(
        let ours = measure::$ours::from(si::f64::$theirs::new::<si::$module::$unit>(2.5));
        assert_near(ours.try_get_in($text).unwrap(), 2.5, stringify!($theirs));
        let theirs = si::f64::$theirs::from(measure::$ours::parse(concat!("2.5 ", $text)).unwrap());
        assert_near(theirs.get::<si::$module::$unit>(), 2.5, stringify!($theirs));
    )*};
}

#[test]
fn every_shared_kind_agrees_with_uom_both_ways() {
    assert_agree! {
        Acceleration acceleration::foot_per_second_squared = Acceleration "ft/s^2";
        AmountOfSubstance amount_of_substance::millimole = AmountOfSubstance "mmol";
        Angle angle::degree = Angle "deg";
        AngularAcceleration angular_acceleration::degree_per_second_squared = AngularAcceleration "deg/s^2";
        AngularJerk angular_jerk::degree_per_second_cubed = AngularJerk "deg/s^3";
        AngularMomentum angular_momentum::newton_millimeter_second = AngularMomentum "N*mm*s";
        AngularVelocity angular_velocity::revolution_per_minute = AngularVelocity "rpm";
        Area area::hectare = Area "ha";
        ArealMassDensity areal_mass_density::gram_per_square_centimeter = AreaDensity "g/cm^2";
        AvailableEnergy available_energy::kilojoule_per_kilogram = SpecificEnergy "kJ/kg";
        Capacitance capacitance::microfarad = Capacitance "uF";
        CatalyticActivity catalytic_activity::millikatal = CatalyticActivity "mkat";
        CompressibilityCoefficient compressibility_coefficient::per_bar = Compressibility "1/bar";
        DiffusionCoefficient diffusion_coefficient::square_centimeter_per_second = KinematicViscosity "cm^2/s";
        DynamicViscosity dynamic_viscosity::centipoise = DynamicViscosity "cP";
        ElectricCharge electric_charge::ampere_hour = Charge "Ah";
        ElectricChargeArealDensity electric_charge_areal_density::coulomb_per_square_centimeter = SurfaceChargeDensity "C/cm^2";
        ElectricCurrent electric_current::milliampere = Current "mA";
        ElectricCurrentDensity electric_current_density::ampere_per_square_millimeter = CurrentDensity "A/mm^2";
        ElectricDisplacementField electric_displacement_field::coulomb_per_square_centimeter = SurfaceChargeDensity "C/cm^2";
        ElectricField electric_field::volt_per_centimeter = ElectricField "V/cm";
        ElectricPermittivity electric_permittivity::farad_per_meter = Permittivity "F/m";
        ElectricPotential electric_potential::kilovolt = Voltage "kV";
        ElectricalConductance electrical_conductance::millisiemens = Conductance "mS";
        ElectricalConductivity electrical_conductivity::siemens_per_centimeter = Conductivity "S/cm";
        ElectricalResistance electrical_resistance::kiloohm = Resistance "kohm";
        ElectricalResistivity electrical_resistivity::ohm_centimeter = Resistivity "ohm*cm";
        Energy energy::kilowatt_hour = Energy "kWh";
        Force force::pound_force = Force "lbf";
        Frequency frequency::kilohertz = Frequency "kHz";
        HeatCapacity heat_capacity::kilojoule_per_kelvin = HeatCapacity "kJ/K";
        HeatFluxDensity heat_flux_density::watt_per_square_centimeter = Irradiance "W/cm^2";
        HeatTransfer heat_transfer::watt_per_square_meter_kelvin = HeatTransferCoefficient "W/(m^2*K)";
        Illuminance illuminance::kilolux = Illuminance "klx";
        Inductance inductance::millihenry = Inductance "mH";
        Information information::kibibyte = Information "KiB";
        InformationRate information_rate::megabit_per_second = DataRate "Mbit/s";
        InverseVelocity inverse_velocity::minute_per_kilometer = Pace "min/km";
        Jerk jerk::foot_per_second_cubed = Jerk "ft/s^3";
        KinematicViscosity kinematic_viscosity::centistokes = KinematicViscosity "cSt";
        Length length::foot = Length "ft";
        LinearMassDensity linear_mass_density::gram_per_centimeter = LinearDensity "g/cm";
        LinearPowerDensity linear_power_density::watt_per_centimeter = LinearPowerDensity "W/cm";
        Luminance luminance::candela_per_square_centimeter = Luminance "cd/cm^2";
        LuminousIntensity luminous_intensity::millicandela = LuminousIntensity "mcd";
        MagneticFieldStrength magnetic_field_strength::oersted = MagneticFieldStrength "Oe";
        MagneticFlux magnetic_flux::maxwell = MagneticFlux "Mx";
        MagneticFluxDensity magnetic_flux_density::gauss = MagneticFluxDensity "gauss";
        MagneticMoment magnetic_moment::joule_per_tesla = MagneticMoment "J/T";
        MagneticPermeability magnetic_permeability::henry_per_meter = Permeability "H/m";
        Mass mass::pound = Mass "lb";
        MassConcentration mass_concentration::milligram_per_liter = Density "mg/L";
        MassDensity mass_density::gram_per_cubic_centimeter = Density "g/cm^3";
        MassFlux mass_flux::kilogram_per_square_meter_second = MassFlux "kg/(m^2*s)";
        MassPerEnergy mass_per_energy::gram_per_kilowatt_hour = SpecificFuelConsumption "g/kWh";
        MassRate mass_rate::kilogram_per_hour = MassFlow "kg/h";
        Molality molality::mole_per_kilogram = Molality "mol/kg";
        MolarConcentration molar_concentration::mole_per_liter = MolarConcentration "mol/L";
        MolarEnergy molar_energy::kilojoule_per_mole = MolarEnergy "kJ/mol";
        MolarFlux molar_flux::mole_per_square_meter_second = MolarFlux "mol/(m^2*s)";
        MolarHeatCapacity molar_heat_capacity::joule_per_kelvin_mole = MolarHeatCapacity "J/(K*mol)";
        MolarMass molar_mass::gram_per_mole = MolarMass "g/mol";
        MolarVolume molar_volume::cubic_centimeter_per_mole = MolarVolume "cm^3/mol";
        MomentOfInertia moment_of_inertia::kilogram_square_meter = MomentOfInertia "kg*m^2";
        Momentum momentum::kilogram_meter_per_second = Momentum "kg*m/s";
        Power power::horsepower = Power "hp";
        Pressure pressure::bar = Pressure "bar";
        RadiantExposure radiant_exposure::joule_per_square_centimeter = RadiantExposure "J/cm^2";
        Radioactivity radioactivity::curie = Radioactivity "Ci";
        Ratio ratio::percent = Ratio "%";
        ReciprocalLength reciprocal_length::reciprocal_centimeter = Wavenumber "1/cm";
        SolidAngle solid_angle::square_degree = SolidAngle "deg^2";
        SpecificArea specific_area::square_meter_per_gram = SpecificSurfaceArea "m^2/g";
        SpecificHeatCapacity specific_heat_capacity::kilojoule_per_kilogram_kelvin = SpecificHeatCapacity "kJ/(kg*K)";
        SpecificPower specific_power::horsepower_metric_per_pound = SpecificPower "PS/lb";
        SpecificRadioactivity specific_radioactivity::curie_per_kilogram = SpecificActivity "Ci/kg";
        SpecificVolume specific_volume::cubic_centimeter_per_gram = SpecificVolume "cm^3/g";
        SurfaceTension surface_tension::millinewton_per_meter = Stiffness "mN/m";
        TemperatureCoefficient temperature_coefficient::per_kelvin = TemperatureCoefficient "1/K";
        TemperatureGradient temperature_gradient::kelvin_per_kilometer = TemperatureGradient "K/km";
        TemperatureInterval temperature_interval::degree_fahrenheit = TemperatureDelta "°F";
        ThermalConductance thermal_conductance::milliwatt_per_kelvin = ThermalConductance "mW/K";
        ThermalConductivity thermal_conductivity::watt_per_meter_kelvin = ThermalConductivity "W/(m*K)";
        ThermalResistance thermal_resistance::kelvin_per_watt = ThermalResistance "K/W";
        ThermodynamicTemperature thermodynamic_temperature::degree_fahrenheit = Temperature "°F";
        Time time::hour = Time "h";
        Torque torque::pound_force_foot = Torque "lbf*ft";
        Velocity velocity::knot = Speed "knot";
        Volume volume::liter = Volume "L";
        VolumeRate volume_rate::liter_per_minute = VolumeFlow "L/min";
        VolumetricHeatCapacity volumetric_heat_capacity::calorie_per_cubic_meter_kelvin = VolumetricHeatCapacity "cal/(m^3*K)";
        VolumetricNumberDensity volumetric_number_density::per_liter = NumberDensity "1/L";
        VolumetricPowerDensity volumetric_power_density::watt_per_cubic_centimeter = PowerDensity "W/cm^3";
    }
}

#[test]
fn an_f32_quantity_converts_by_its_short_decimal() {
    let theirs = si::f32::Length::from(10 * CENTIMETERS);
    assert_eq!((theirs.value, Length::from(theirs)), (0.1, 10 * CENTIMETERS));
}

#[derive(Debug, Default, PartialEq, Measured)]
#[cfg_attr(feature = "serde", measure(serde))]
struct Drone {
    #[measure(max = "120 m")]
    ceiling: si::f64::Length,
    #[measure]
    cruise: Option<si::f32::Velocity>,
    #[measure(default = "20 °C")]
    air: si::f64::ThermodynamicTemperature,
}

#[test]
fn a_uom_field_takes_units_text_and_checks() {
    let mut drone = Drone::default();
    drone.set_ceiling((100, FEET)).unwrap();
    drone.set_by_name("cruise", "36 km/h").unwrap();
    assert_eq!(drone.set_by_name("ceiling", "400 ft").unwrap_err().kind(), ErrorKind::OutOfRange);
    assert_eq!(drone.set_by_name("cruise", "1e39 m/s").unwrap_err().kind(), ErrorKind::OutOfRange);
    assert_eq!((drone.ceiling().value, drone.cruise_in(METERS_PER_SECOND)), (30.48, Some(10.0)));
}

#[cfg(feature = "serde")]
#[test]
fn a_uom_field_is_written_with_its_unit() {
    use serde_json::json;

    use crate::formats::*;

    let drone: Drone = read(json!({ "ceiling": "100 ft", "cruise": "0.36 km/h" }));
    assert_eq!(
        written(&drone),
        json!({ "ceiling": "30.48 m", "cruise": "0.1 m/s", "air": "293.15 K" })
    );
    assert_round_trip(&drone);
    assert!(refusal::<Drone>(json!({ "ceiling": 30 })).starts_with("ceiling: 30 has no unit"));
}

#[test]
fn serdes_own_derive_beside_ours_writes_no_units() {
    #[derive(Measured, serde::Serialize)]
    struct Log {
        #[measure(unit = "mm")]
        #[serde(rename = "width_mm")]
        width: f64,
        #[measure]
        #[serde(skip)]
        ceiling: si::f64::Length,
    }

    let log = Log { width: 2.5, ceiling: (1 * FEET).into() };
    assert_eq!(serde_json::to_string(&log).unwrap(), r#"{"width_mm":2.5}"#);
    assert_eq!(log.ceiling_in(INCHES), 12.0);
}
