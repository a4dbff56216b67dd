//! Operators and methods on quantities.

use std::cmp::Ordering;

use measure::ErrorKind;
use measure::prelude::*;
use measure::units::*;

#[track_caller]
fn assert_shows(quantity: impl std::fmt::Display, text: &str) {
    assert_eq!(quantity.to_string(), text);
}

#[test]
fn sums_keep_the_left_unit_and_come_out_as_on_paper() {
    assert_shows(0.1 * METERS + 20 * CENTIMETERS, "0.3 m");
    assert_shows(1 * FEET - 3 * INCHES, "0.75 ft");
    assert_shows(0.1 * METERS * 3, "0.3 m");
    assert_shows([0.1 * LITERS; 10].iter().sum::<Volume>(), "1 L");
    assert_shows(std::iter::empty::<Mass>().sum::<Mass>(), "0 kg");
    let mut length = 1 * YARDS;
    length += 18 * INCHES;
    length -= 3 * FEET;
    length *= 4;
    length /= 0.5;
    assert_shows(-length, "-4 yd");
}

#[test]
fn products_are_in_the_conventional_unit() {
    assert_shows((2 * METERS) * (30 * CENTIMETERS), "0.6 m²");
    assert_shows((60 * MILES_PER_HOUR) * (30 * MINUTES), "30 mi");
    assert_shows((90 * MILES) / (1.5 * HOURS), "60 mph");
    assert_shows((12 * VOLTS) * (2 * AMPERES), "24 W");
    assert_shows((2 * KILOWATTS) * (3 * HOURS), "6 kWh");
    assert_shows((10 * NEWTONS) * (2 * METERS), "20 J");
    assert_shows((30 * PSI) * (2 * SQUARE_INCHES), "60 lbf");
    assert_shows((10 * KNOTS) * (2 * HOURS), "20 nmi");
    assert_shows((10 * KNOTS) * (6 * MINUTES), "1852 m");
    assert_shows((8 * LITERS_PER_100_KILOMETERS) * (40 * LITERS), "500 km");
    assert_shows(1.0 / (4 * SECONDS), "0.25 Hz");
    assert_shows((6 * MILES) / (2 * MINUTES), "3 mi/min");
    assert_shows((1 * BARS) * (36 * CUBIC_METERS_PER_HOUR), "1000 W");
    assert_shows((3 * FEET) * (2 * POUNDS_FORCE), "6 ft·lbf");
}

#[test]
fn each_relation_holds_both_ways_round() {
    let (mass, acceleration) = (4 * KILOGRAMS, 2.5 * METERS_PER_SECOND_SQUARED);
    let force: Force = mass * acceleration;
    assert_eq!((force, acceleration * mass), (10 * NEWTONS, 10 * NEWTONS));
    assert_eq!((force / mass, force / acceleration), (acceleration, mass));
    let power: Power = (200 * NEWTON_METERS) * (50 * RADIANS_PER_SECOND);
    assert_eq!(power, 10 * KILOWATTS);
    let turning = (1 * NEWTON_METERS) * (60 * REVOLUTIONS_PER_MINUTE);
    assert!(turning.approx_eq(std::f64::consts::TAU * WATTS, 1e-14 * WATTS));
}

#[test]
fn the_formulas_of_flow_and_rotation_have_named_kinds_at_each_step() {
    let (water, gravity) = (1000 * KILOGRAMS_PER_CUBIC_METER, 10 * METERS_PER_SECOND_SQUARED);
    let (speed, bore) = (2 * METERS_PER_SECOND, 50 * MILLIMETERS);
    assert_eq!(speed * speed / (2 * gravity), 20 * CENTIMETERS);
    assert_eq!(water * speed * speed / 2, 2 * KILOPASCALS);
    assert_eq!([water * bore * gravity, gravity * bore * water], [500 * PASCALS; 2]);
    assert_eq!((water * speed * bore / (1 * MILLIPASCAL_SECONDS)).get_in(ONE), 100_000.0);
    assert_eq!((40 * RADIANS_PER_SECOND) * bore, speed);
    assert_eq!((3 * KILOGRAM_SQUARE_METERS) * (2 * RADIANS_PER_SECOND_SQUARED), 6 * NEWTON_METERS);
}

#[test]
fn a_kind_over_itself_is_a_ratio_and_a_ratio_scales() {
    let share: Ratio = (3 * INCHES) / (1 * FEET);
    assert_eq!((share.get_in(PERCENT), f64::from(70 * PERCENT)), (25.0, 0.7));
    assert_shows((10 * PERCENT) * (80 * POUNDS), "8 lb");
    assert_shows((80 * POUNDS) / (50 * PERCENT), "160 lb");
    assert_eq!((10 * PERCENT) * (10 * PERCENT), 1 * PERCENT);
}

#[test]
fn temperatures_are_points() {
    assert_shows(70 * FAHRENHEIT - 20 * CELSIUS, "2 Δ°F");
    assert_shows(20 * CELSIUS + 9 * DELTA_FAHRENHEIT, "25 °C");
    assert_shows(9 * DELTA_FAHRENHEIT + 20 * CELSIUS, "25 °C");
    assert_shows(20 * CELSIUS - 0.1 * DELTA_KELVIN, "19.9 °C");
    let heat = (4186 * JOULES_PER_KELVIN) * (30 * CELSIUS - 20 * CELSIUS);
    assert_eq!(heat, 41.86 * KILOJOULES);
}

#[test]
fn equality_is_symmetric_and_order_follows_it() {
    let mut rng = fastrand::Rng::with_seed(4);
    for _ in 0..2000 {
        let feet = rng.f64() * 100.0 * FEET;
        let meters = feet.to(METERS);
        assert_eq!(
            (feet.partial_cmp(&meters), meters.partial_cmp(&feet)),
            (Some(Ordering::Equal), Some(Ordering::Equal))
        );
        let more = meters * 1.000_001;
        assert_eq!(
            (more.partial_cmp(&feet), feet.partial_cmp(&more)),
            (Some(Ordering::Greater), Some(Ordering::Less))
        );
    }
    assert_ne!(f64::MAX * MILES, f64::INFINITY * INCHES);
    assert_ne!(5e-324 * INCHES, 0 * MILES);
    assert_eq!((f64::NAN * FEET).partial_cmp(&(1 * FEET)), None);
}

#[test]
fn min_max_and_clamp_keep_the_winners_unit() {
    let (yard, meter) = (1 * YARDS, 1 * METERS);
    assert_shows(yard.min(meter), "1 yd");
    assert_shows(yard.max(meter), "1 m");
    assert_shows((f64::NAN * FEET).max(meter), "1 m");
    assert_shows((2 * FEET).clamp(meter, yard), "1 yd");
    assert_shows((-2 * FEET).abs(), "2 ft");
    assert_shows((0.35 * METERS).round_to(0.1 * METERS), "0.4 m");
    assert_shows((-0.01 * METERS).round_to(1 * METERS), "0 m");
    assert_shows((1 * FEET).round_to(0 * INCHES), "12 in");
}

#[test]
#[cfg(feature = "std")]
fn trigonometry_is_exact_where_it_is_on_paper() {
    let sines = [0, 30, 90, 150, 180, 270, -30, 750].map(|degrees| (degrees * DEGREES).sin());
    assert_eq!(sines, [0.0, 0.5, 1.0, 0.5, 0.0, -1.0, -0.5, 0.5]);
    assert_eq!((0.5 * REVOLUTIONS).cos(), -1.0);
    assert_eq!((1 * RADIANS).sin(), 1_f64.sin());
    assert_eq!(Angle::acos(0.5).get_in(DEGREES), 60.0);
    assert_eq!(Angle::atan(1.0).get_in(DEGREES), 45.0);
    assert!((f64::INFINITY * DEGREES).sin().is_nan());
}

#[test]
fn any_quantity_checks_kinds_at_run_time() -> Result<(), measure::Error> {
    let any = AnyQuantity::parse;
    assert_shows(any("3 kg")?.try_mul(2 * METERS)?, "6 kg·m");
    assert_shows(any("3 ft")?.try_powi(-2)?.try_mul(18 * SQUARE_FEET)?, "2");
    assert_shows(any("1 m")?.try_add(50 * CENTIMETERS)?, "1.5 m");
    assert_shows(any("30 °C")?.try_sub(68 * FAHRENHEIT)?, "10 Δ°C");
    assert_eq!(Energy::try_from(any("2 J/K")?.try_mul(26.85 * CELSIUS)?)?, 600 * JOULES);

    let kind = |outcome: Result<AnyQuantity, measure::Error>| outcome.unwrap_err().kind();
    assert_eq!(kind(any("1 m")?.try_add(1 * SECONDS)), ErrorKind::WrongDimension);
    assert_eq!(kind(any("1 °C")?.try_add(1 * CELSIUS)), ErrorKind::WrongDimension);
    assert_eq!(kind(any("1 Hz")?.try_to(BECQUERELS)), ErrorKind::WrongDimension);
    assert_eq!(kind(any("1 m^7")?.try_powi(2)), ErrorKind::TooLarge);
    assert_eq!(any("60 1/min")?.try_to(BECQUERELS)?.number(), 1.0);
    assert_eq!(any("1 m")?.partial_cmp(&any("1 s")?), None);
    Ok(())
}

#[test]
#[cfg(feature = "std")]
fn a_failed_conversion_names_the_unit_that_was_given() {
    let message = |text| Mass::try_from(AnyQuantity::parse(text).unwrap()).unwrap_err().to_string();
    assert_eq!(message("3 ft"), "cannot convert a length in `ft` to a mass");
    assert_eq!(message("3 kg·m"), "cannot convert a quantity in `kg·m` to a mass");
}

#[test]
fn whole_numbers_add_up_to_the_last_digit_that_a_float_has() {
    let cases: [(i128, i128); 6] = [
        (4_000_000_000_000_000, 1),
        (1_999_999_999_999_999, 2),
        (8_000_000_000_000_001, -8_000_000_000_000_000),
        (10_000_000_000_000_000, 2),
        (10_000_000_000_000_002, -10_000_000_000_000_000),
        (11 * 10_i128.pow(22), 10_i128.pow(22)),
    ];
    for (a, b) in cases {
        let (left, right) = (a as f64 * BYTES, b as f64 * BYTES);
        for sum in [left + right, left - -right, [right, left].into_iter().sum()] {
            assert_eq!(sum.get_in(BYTES), (a + b) as f64, "{a} + {b}");
        }
    }
    assert_eq!((1e20 / 3.0 * BYTES + 2e20 / 3.0 * BYTES).get_in(BYTES), 1e20);
}

#[test]
fn a_product_does_not_depend_on_the_cached_units_of_earlier_products() {
    let lengths = [METERS, FEET, INCHES, MILES, KILOMETERS, YARDS, MILLIMETERS, NAUTICAL_MILES];
    let times = [SECONDS, MINUTES, HOURS, DAYS, MILLISECONDS];
    let products = |length: Unit<Length>, time: Unit<Time>| {
        let speed = 12 * length / (4 * time);
        [speed.to_string(), (speed * (2 * time)).to_string(), (speed / (2 * time)).to_string()]
    };
    for _ in 0..2 {
        for (length, time) in lengths.iter().flat_map(|&length| times.map(|time| (length, time))) {
            let on_a_new_thread = std::thread::spawn(move || products(length, time));
            assert_eq!(products(length, time), on_a_new_thread.join().unwrap());
            assert_eq!(12 * length / (4 * time) * (2 * time), 6 * length);
        }
    }
}
