//! Formulas with `Si`, checked against values from textbooks.

use std::f64::consts::PI;

use measure::prelude::*;
use measure::units::*;
use measure::{ErrorKind, InSi, Si};

#[track_caller]
fn assert_close(got: f64, wanted: f64, tolerance: f64) {
    assert!((got - wanted).abs() <= tolerance * wanted.abs(), "{got} is not {wanted}");
}

#[test]
fn a_value_is_one_float_in_si_units() {
    assert_eq!(size_of::<Si<Power>>(), size_of::<f64>());
    assert_eq!((2 * FEET).si().value(), 0.6096);
    assert_eq!((250 * GRAMS).si().value(), 0.25);
    assert_eq!((0 * CELSIUS).si().value(), 273.15);
    assert_eq!((180 * DEGREES).si().value(), PI);
    assert_eq!((50 * PERCENT).si().value(), 0.5);
    assert_eq!((2 * BYTES).si().value(), 16.0);
    assert_close((5 * LITERS_PER_100_KILOMETERS).si().value(), 2e7, 1e-15);
}

#[test]
fn a_seconds_pendulum_is_just_under_a_meter() {
    let period = 2.0 * PI * ((99.362 * CENTIMETERS).si() / (1 * STANDARD_GRAVITY).si()).sqrt();
    assert_close(period.get_in(SECONDS), 2.0, 1e-5);
}

#[test]
fn a_mole_of_gas_fills_its_tabled_volume() {
    const GAS_CONSTANT: Si<MolarHeatCapacity> = Si::<MolarHeatCapacity>::new(8.314_462_618);
    let volume = (1 * MOLES).si() * GAS_CONSTANT * (0 * CELSIUS).si() / (1 * ATMOSPHERES).si();
    assert_close(volume.get_in(LITERS), 22.413_969_54, 1e-9);
}

#[test]
fn the_sun_shines_with_the_fourth_power_of_its_temperature() {
    const STEFAN_BOLTZMANN: InSi<0, 1, -3, 0, -4> = InSi::new(5.670_374_419e-8);
    let area = 4.0 * PI * (695_700 * KILOMETERS).si().squared();
    let power = STEFAN_BOLTZMANN * area * (5772 * KELVIN).si().powi::<4>();
    assert_close(power.get_in(WATTS), 3.828e26, 1e-4);
}

#[test]
fn powers_and_roots_undo_each_other() {
    let side = (2 * METERS).si();
    assert_eq!(side.cubed().cbrt(), side);
    assert_eq!(side.powi::<-2>().recip().sqrt(), side);
    assert_eq!(side.powi::<12>().value(), 4096.0);
    assert_eq!(side.powi::<0>(), 1.0);
    assert_eq!((1 / side).get_in(RECIPROCAL_METERS), 0.5);
}

#[test]
fn terms_of_one_dimension_add_and_compare() {
    let (three, four) = ((3 * METERS).si(), (4 * METERS).si());
    let mut sum = three + four - -three;
    sum *= 2;
    sum /= 4.0;
    sum -= three;
    assert_eq!(sum.value(), 2.0);
    assert_eq!([three, four].iter().sum::<Si<Length>>().value(), 7.0);
    assert_eq!((three.hypot(four).value(), (four % three).value()), (5.0, 1.0));
    assert!(three < four && three.max(four) == four);
    // Bounds in the wrong order do not panic.
    assert_eq!(sum.clamp(four, three), four);
}

#[test]
fn a_pure_number_mixes_with_floats() {
    let turns = (3 * SECONDS).si() / (3 * SECONDS).si();
    assert_eq!(f64::from(1.0 - (-turns).exp()), 1.0 - (-1.0_f64).exp());
    assert_close((30 * DEGREES).si().sin().value(), 0.5, 1e-15);
    assert_eq!((1 * METERS).si().atan2((1 * METERS).si()).get_in(DEGREES), 45.0);
}

#[test]
fn the_unit_chooses_among_kinds_of_one_dimension() {
    let product = (10 * NEWTONS).si() * (2 * METERS).si();
    assert_eq!(product.to(NEWTON_METERS), 20 * NEWTON_METERS);
    assert_eq!(Energy::from(product), 20 * JOULES);

    let kelvins = (300 * KELVIN).si();
    assert_eq!((kelvins.get_in(CELSIUS), kelvins.get_in(DELTA_CELSIUS)), (26.85, 300.0));
}

#[test]
fn a_value_is_shown_with_its_unit() {
    assert_eq!(((6 * NEWTONS).si() * (2 * METERS).si()).to_string(), "12 J");
    assert_eq!(format!("{:.1}", (1 * FEET).si()), "0.3 m");
    assert_eq!((1 * METERS).si().powi::<5>().to_string(), "1 m⁵");
}

#[test]
fn a_users_kind_enters_and_leaves() {
    measure::quantity! {
        Snap(SnapKind) "snap" = METERS / SECONDS^4;
    }
    let snap = Snap::parse("2 km/s^4").unwrap().si();
    let jerk = snap * (3 * SECONDS).si();
    assert_eq!(jerk.get_in(METERS_PER_SECOND_CUBED), 6000.0);
    assert_eq!(Snap::from(jerk / (1 * MINUTES).si()).number(), 100.0);
}

#[derive(Default, Measured)]
struct Oven {
    #[measure(unit = "°C", max = 250)]
    air: f64,
    #[measure(unit = "in", max = 12)]
    shelf: f64,
    #[measure(unit = "min")]
    timer: u8,
    #[measure(unit = "kW")]
    grill: Option<f32>,
    #[measure]
    depth: Length,
}

#[test]
fn a_setter_takes_a_formula_and_runs_its_checks() {
    let mut oven = Oven::default();
    oven.set_air((400 * KELVIN).si()).unwrap();
    assert_close(oven.air, 126.85, 1e-14);
    assert_eq!(oven.set_air(oven.air().si() * 2).unwrap_err().kind(), ErrorKind::OutOfRange);
    assert_eq!(oven.set_air(oven.air().si() * f64::NAN).map_err(drop), Err(()));
    assert_close(oven.air, 126.85, 1e-14);

    oven.set_grill((230 * VOLTS).si() * (10 * AMPERES).si());
    oven.set_depth((1 * SQUARE_METERS).si().sqrt());
    assert_eq!((oven.grill, oven.depth), (Some(2.3), 1 * METERS));
}

#[test]
fn the_last_digit_never_decides_a_bound_or_a_whole_number() {
    let mut oven = Oven::default();
    oven.set_shelf((1 * FEET).si()).unwrap();
    assert!(oven.shelf <= 12.0);
    for minutes in 0..=u8::MAX {
        oven.set_timer((f64::from(minutes) * MINUTES).si()).unwrap();
        assert_eq!(oven.timer, minutes);
    }
    assert!(oven.set_timer((90 * SECONDS).si()).is_err());
}

#[test]
fn a_formula_that_comes_to_an_open_bound_is_refused() {
    #[derive(Default, Measured)]
    struct Pond {
        #[measure(unit = "in", below = 12)]
        ice: f64,
        #[measure(unit = "°C", above = 0)]
        water: f64,
    }
    let mut pond = Pond::default();
    assert_eq!(pond.set_ice((1 * FEET).si()).unwrap_err().kind(), ErrorKind::OutOfRange);
    assert_eq!(pond.set_water((32 * FAHRENHEIT).si()).unwrap_err().kind(), ErrorKind::OutOfRange);
    pond.set_ice((11.999_999_999 * INCHES).si()).unwrap();
    pond.set_water((1e-9 * CELSIUS).si()).unwrap();
    pond.set_by_name("ice", "11.999999999999998 in").unwrap();
}
