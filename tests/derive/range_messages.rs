//! A value that is out of range is shown, with its bounds, in the unit that it was given in.

use std::time::Duration;

use measure::{prelude::*, units::*};

#[derive(Debug, Default, Measured)]
struct Shop {
    #[measure(unit = "°C", min = 10, max = 250)]
    oven: Option<f32>,
    #[measure(unit = "mm", above = 0, max = 1000)]
    cuts: Vec<u16>,
    #[measure(unit = "m", min = 1, max = 1)]
    gauge: Option<f64>,
    #[measure(unit = "L/100km", min = 0, max = 10)]
    thirst: Option<f64>,
    #[measure(unit = "dBm", max = 30)]
    radio: Option<f64>,
    #[measure(max = "2 h")]
    shift: Duration,
    #[measure(min = "0.5 kg")]
    load: Option<Mass>,
}

#[track_caller]
fn message(field: &str, text: &str) -> String {
    let message = Shop::default().set_by_name(field, text).unwrap_err().to_string();
    message.split_once(": ").unwrap().1.replace(" is out of range: it must be", ";")
}

#[test]
fn the_bounds_are_converted_and_then_given_as_they_were_declared() {
    assert_eq!(message("oven", "500 F"), "500 °F; from 50 °F to 482 °F (from 10 °C to 250 °C)");
    assert_eq!(message("oven", "300 °C"), "300 °C; from 10 °C to 250 °C");
    assert_eq!(message("shift", "150 min"), "150 min; at most 120 min (at most 2 h)");
    assert_eq!(message("load", "200 g"), "200 g; at least 500 g (at least 0.5 kg)");
    assert_eq!(message("radio", "2 W"), "2 W; at most 1 W (at most 30 dBm)");
}

#[test]
fn a_setter_and_an_entry_of_a_list_show_it_alike() {
    let error = Shop::default().set_oven(Some(500 * FAHRENHEIT)).unwrap_err();
    assert!(error.to_string().starts_with("oven: 500 °F is out of range: it must be from 50 °F"));
    let error = Shop::default().set_by_name("cuts", "5 mm, 2 m").unwrap_err();
    assert_eq!(
        error.to_string(),
        "cuts[1]: 2 m is out of range: it must be above 0 m and at most 1 m \
         (above 0 mm and at most 1000 mm)"
    );
}

#[test]
fn a_converted_bound_is_rounded_toward_the_inside_so_that_it_can_be_typed() {
    // 500 g is 1.1023113… lb.
    assert_eq!(message("load", "1 lb"), "1 lb; at least 1.10232 lb (at least 0.5 kg)");
    Shop::default().set_by_name("load", "1.10232 lb").unwrap();
    // No rounded number is inside a range of one value.
    assert!(message("gauge", "3 ft").starts_with("3 ft; from 3.280839895013123"));
}

#[test]
fn in_a_reciprocal_unit_the_upper_bound_is_the_lower() {
    assert_eq!(
        message("thirst", "5 km/L"),
        "5 km/L; at least 10 km/L (from 0 L/100km to 10 L/100km)"
    );
}
