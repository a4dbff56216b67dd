//! The option `infinite`, which lets a field hold an infinity to mean "no limit".

use measure::{ErrorKind, Value, prelude::*, units::*};

use crate::refusal;

#[derive(Debug, PartialEq, Measured)]
#[measure(default, from_pairs)]
struct Ray {
    #[measure(unit = "m", above = 0, infinite, default = "inf", parse)]
    reach: f32,
    #[measure(infinite, default = f64::NEG_INFINITY)]
    floor: f64,
    #[measure(infinite, default = "1 s")]
    life: Time,
    #[measure(unit = "W", max = 5, infinite, default)]
    powers: Vec<f64>,
}

#[test]
fn a_default_may_be_an_infinity() {
    let ray = Ray::default();
    assert_eq!((ray.reach, ray.floor), (f32::INFINITY, f64::NEG_INFINITY));
    ray.validate().unwrap();
}

#[test]
fn an_infinity_is_read_with_or_without_a_unit() {
    for text in ["inf", "+inf", "Infinity", "∞", "inf ft", " INF "] {
        let ray = Ray::from_pairs([("reach", text), ("life", &text.replace("ft", "h"))]).unwrap();
        assert_eq!((ray.reach, ray.life.get_in(SECONDS)), (f32::INFINITY, f64::INFINITY), "{text}");
        assert_eq!(Ray::parse_reach(text).unwrap(), f32::INFINITY);
    }
    let mut ray = Ray::default();
    ray.set_by_name("powers", "[-inf, 1 W]").unwrap();
    assert_eq!(ray.powers, [f64::NEG_INFINITY, 1.0]);
    assert!(ray.set_by_name("reach", "inf kg").is_err());
    assert!(ray.set_by_name("floor", "inf kg").is_err());
}

#[test]
fn what_get_by_name_gives_can_be_set_again() {
    let mut ray = Ray::from_pairs([("life", "inf"), ("powers", "[-inf]")]).unwrap();
    let same = Ray::from_pairs([("life", "inf"), ("powers", "[-inf]")]).unwrap();
    for name in ["reach", "floor", "life", "powers"] {
        let value = ray.get_by_name(name).unwrap();
        ray.set_value_by_name(name, &value).unwrap();
        ray.set_by_name(name, &value.to_string()).unwrap();
    }
    assert_eq!(ray, same);
}

#[test]
fn the_bounds_hold_for_an_infinity() {
    let mut ray = Ray::default();
    assert_eq!(refusal(ray.set_by_name("reach", "-inf")), (ErrorKind::OutOfRange, "reach".into()));
    assert_eq!(
        refusal(ray.set_by_name("powers", "[inf]")),
        (ErrorKind::OutOfRange, "powers[0]".into())
    );
    assert!(ray.set_reach((f64::NEG_INFINITY, METERS)).is_err());
    ray.set_reach((f64::INFINITY, FEET)).unwrap();
}

#[test]
fn nan_never_passes() {
    let mut ray = Ray::default();
    assert!(ray.set_floor(f64::NAN).is_err() && ray.set_life((f64::NAN, SECONDS)).is_err());
    assert!(ray.set_value_by_name("floor", &Value::Float(f64::NAN)).is_err());
    assert!(ray.set_by_name("floor", "NaN").is_err());
    assert!(Ray { floor: f64::NAN, ..ray }.validate().is_err());
}

#[test]
fn a_finite_number_that_is_too_large_does_not_become_an_infinity() {
    let mut ray = Ray::default();
    assert_eq!(ray.set_by_name("reach", "1e39 m").unwrap_err().kind(), ErrorKind::OutOfRange);
    assert_eq!(ray.set_reach((1e39, METERS)).unwrap_err().kind(), ErrorKind::OutOfRange);
    assert!(ray.set_by_name("floor", "1e999").is_err());
}

#[test]
fn a_field_without_the_option_refuses_an_infinity() {
    #[derive(Measured)]
    enum Stop {
        At(#[measure(name = "limit", unit = "m", min = 0)] f64),
        Beyond(#[measure(name = "limit", unit = "m", min = 0, infinite)] f64),
    }
    assert!(Stop::At(1.0).set_by_name("limit", "inf").is_err());
    assert!(Stop::At(1.0).set_limit((f64::INFINITY, METERS)).is_err());
    Stop::Beyond(1.0).set_by_name("limit", "inf").unwrap();
}
