//! `accessors = false`, for a type that has methods of its own.

use measure::{ErrorKind, prelude::*, units::*};

use crate::refusal;

#[derive(Clone, Measured)]
#[measure(accessors = false, new, computed(reach: Length = Self::twice))]
struct Arm {
    #[measure(unit = "cm", max = 90)]
    span: f64,
    #[measure(unit = "kg", accessors = true)]
    load: f64,
}

impl Arm {
    fn span(&self) -> &'static str {
        "its own"
    }
    fn set_span(&mut self) {
        self.span = 1.0;
    }
    fn span_in(&self) -> u8 {
        1
    }
    fn span_mut(&mut self) -> &mut f64 {
        &mut self.span
    }
    fn reach(&self) -> u8 {
        2
    }
    fn twice(&self) -> Length {
        Self::SPAN(self) * 2
    }
}

#[test]
fn a_type_keeps_each_method_that_is_named_like_an_accessor() {
    let mut arm = Arm::new((0.5, METERS), (2, KILOGRAMS)).unwrap();
    assert_eq!((arm.span(), arm.span_in(), arm.reach()), ("its own", 1, 2));
    arm.set_span();
    assert_eq!(*arm.span_mut(), 1.0);
}

#[test]
fn descriptors_and_names_still_reach_the_field_and_check_it() {
    let mut arm = Arm { span: 50.0, load: 0.0 };
    Arm::SPAN.set(&mut arm, 0.6 * METERS).unwrap();
    assert_eq!((Arm::SPAN.get_in(&arm, MILLIMETERS), Arm::REACH(&arm)), (600.0, 1.2 * METERS));
    assert_eq!(
        refusal(Arm::SPAN.set(&mut arm, 1 * METERS)),
        (ErrorKind::OutOfRange, "span".into())
    );
    assert_eq!(refusal(arm.set_by_name("span", "1 m")), (ErrorKind::OutOfRange, "span".into()));
}

#[test]
fn a_fields_option_goes_before_its_types() {
    let mut arm = Arm { span: 50.0, load: 0.0 };
    arm.set_load((500, GRAMS));
    assert_eq!(arm.load_in(KILOGRAMS), 0.5);
}

#[test]
fn an_enum_keeps_its_methods_too() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(accessors = false)]
    enum Fan {
        Steady {
            #[measure(unit = "rpm", max = 900)]
            speed: f64,
        },
        Pulsed(#[measure(name = "speed", unit = "Hz")] f64),
    }
    impl Fan {
        fn speed(&self) -> bool {
            matches!(self, Self::Steady { .. })
        }
    }
    let mut fan = Fan::Steady { speed: 0.0 };
    fan.set_by_name("speed", "600 rpm").unwrap();
    assert_eq!((fan.speed(), Fan::Pulsed(1.0).speed()), (true, false));
    assert_eq!(fan, Fan::Steady { speed: 600.0 });
}
