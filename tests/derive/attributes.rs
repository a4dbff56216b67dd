//! The options that name, bound and describe a field.

use measure::ErrorKind::{MissingUnit, OutOfRange, ReadOnly};
use measure::{Value, prelude::*, units::*};

use crate::refusal;

measure::quantity! {
    Linen(LinenKind) "linen" = KILOGRAMS / METERS;
}
measure::unit! {
    SPANS: Length ["span", "span", "spans"] = 9 * INCHES;
}

const MOST: u8 = 9;
const REACH: Length = Length::new(2.0, METERS);
type Distance = Length;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Time(u8);

#[derive(Default, Measured)]
struct Loom {
    /// How wide the cloth is.
    #[measure(unit = "m", min = 0, max = "7 cm", name = "width", alias = "breadth", bare)]
    w: f64,
    #[measure(max = MOST)]
    shafts: u8,
    #[measure(quantity = Length, max = REACH)]
    arm: Distance,
    #[measure(unit = SPANS, quantity = Length, max = "1 yd")]
    cloth: f64,
    #[measure(unit = "g/km", quantity = Linen)]
    yarn: f64,
    #[measure(unit = "N m", quantity = Torque)]
    crank: f64,
    #[measure(readonly)]
    serial: u8,
    #[measure(opaque, copy, vis = "pub(crate)")]
    start: Time,
}

#[test]
fn bounds_are_inclusive_and_refuse_what_is_not_finite() {
    let mut loom = Loom::default();
    loom.set_width((0.07, METERS)).unwrap();
    for bad in [0.0701, -0.1, f64::NAN, f64::INFINITY] {
        assert_eq!(refusal(loom.set_width((bad, METERS))), (OutOfRange, "width".into()));
    }
}

#[test]
fn a_bound_may_be_a_constant() {
    let mut loom = Loom::default();
    loom.set_all_by_name(&[("shafts", "9"), ("arm", "200 cm")]).unwrap();
    assert_eq!(refusal(loom.set_shafts(10)).0, OutOfRange);
    assert_eq!(refusal(loom.set_arm((201, CENTIMETERS))).0, OutOfRange);
}

#[test]
fn a_field_may_have_a_users_unit_or_kind() {
    let mut loom = Loom::default();
    loom.set_all_by_name(&[("cloth", "4 spans"), ("yarn", "2 g/m"), ("crank", "3 kN m")]).unwrap();
    assert_eq!((loom.cloth_in(FEET), loom.yarn, loom.crank), (3.0, 2000.0, 3000.0));
    assert_eq!(refusal(loom.set_cloth((5, SPANS))).0, OutOfRange);
}

#[test]
fn only_a_bare_field_takes_a_number_with_no_unit() {
    let mut loom = Loom::default();
    loom.set_by_name("breadth", "0.05").unwrap();
    assert_eq!(loom.width(), 5 * CENTIMETERS);
    assert_eq!(refusal(loom.set_by_name("cloth", "1")).0, MissingUnit);
}

#[test]
fn a_readonly_field_refuses_every_write() {
    let mut loom = Loom::default();
    assert_eq!(refusal(Loom::SERIAL.set(&mut loom, 1)).0, ReadOnly);
    assert_eq!(refusal(loom.set_by_name("serial", "1")).0, ReadOnly);
    assert_eq!(refusal(loom.set_all_by_name(&[("serial", "1")])).0, ReadOnly);
}

#[test]
fn an_opaque_type_is_no_quantity() {
    assert_eq!((Loom::default().start(), Loom::START.info().kind()), (Time(0), None));
}

#[test]
fn field_info_repeats_the_attribute() {
    let width = Loom::field_info()[0];
    assert_eq!((width.name(), width.doc()), ("width", "How wide the cloth is."));
    assert_eq!((width.aliases(), width.unit()), (&["breadth"][..], Some(METERS.to_any())));
    assert_eq!(width.max(), Some(Value::from(7 * CENTIMETERS)));
    assert!(width.is_bare() && !width.is_readonly() && Loom::SERIAL.info().is_readonly());
}

#[test]
#[cfg(feature = "regex")]
fn a_pattern_must_match_the_whole_text() {
    #[derive(Default, Measured)]
    struct Tag {
        #[measure(pattern = "a|b+")]
        code: Option<String>,
    }
    let mut tag = Tag::default();
    tag.set_by_name("code", "bb").unwrap();
    assert!(tag.set_code(Some("ab".into())).is_err());
    assert_eq!(tag.code(), Some("bb"));
}
