//! Which untagged variant wins when several could read the same text.

use measure::{prelude::*, units::*};
use serde_json::json;

use crate::enums::load;

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
#[serde(untagged)]
enum Reading {
    Gauge(#[measure(name = "gauge", unit = "barg")] f64),
    Wait(#[measure(name = "wait", unit = "s")] f64),
    Power(#[measure(name = "power", unit = "W")] f64),
    Heat(#[measure(name = "heat", unit = "°C", max = 300)] f64),
    Absolute(#[measure(name = "absolute", unit = "bar", max = 10)] f64),
    Distance(#[measure(name = "distance", unit = "m")] f64),
    Level(#[measure(name = "level", unit = "dBm")] f64),
    Preset(String),
}

#[test]
fn text_goes_to_a_later_untagged_variant_of_its_usual_kind() {
    use Reading::*;
    for saved in [Gauge(2.0), Wait(5.0), Power(0.1), Absolute(2.0), Distance(5.0), Level(20.0)] {
        let text = serde_json::to_string(&saved).unwrap();
        assert_eq!(serde_json::from_str::<Reading>(&text).unwrap(), saved);
        let bytes = rmp_serde::to_vec(&saved).unwrap();
        assert_eq!(rmp_serde::from_slice::<Reading>(&bytes).unwrap(), saved);
    }
    assert!(load::<Reading>(json!("11 bar")).unwrap_err().contains("at most 10 bar"));
}

#[test]
fn text_keeps_its_less_usual_meaning_if_no_later_variant_takes_it_as_a_quantity() {
    assert_eq!(load(json!("212 F")), Ok(Reading::Heat(100.0)));
    assert_eq!(load(json!("eco")), Ok(Reading::Preset("eco".into())));
    assert!(load::<Reading>(json!("400 C")).unwrap_err().contains("at most 300 °C"));
}

#[test]
fn an_untagged_enum_inside_another_competes_for_text_by_the_same_rule() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(untagged)]
    enum Input {
        Pause(#[measure(name = "pause", unit = "min")] f64),
        Other(#[measure(nested)] Reading),
    }
    assert_eq!(load(json!("5 m")), Ok(Input::Other(Reading::Distance(5.0))));
    assert_eq!(load(json!("212 F")), Ok(Input::Other(Reading::Heat(100.0))));
    assert_eq!(load(json!("2 bar")), Ok(Input::Other(Reading::Absolute(2.0))));
}

#[test]
fn a_variant_that_reads_the_text_and_then_fails_does_not_compete_for_it() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(untagged)]
    enum Trigger {
        Timed {
            #[measure(unit = "s", max = 60, legacy(key = "pause"))]
            every: f64,
        },
        Rolled {
            #[measure(name = "distance")]
            #[serde(rename = "every")]
            every: Length,
            #[measure]
            wheel: Length,
        },
        Off {},
    }
    assert_eq!(load(json!({"every": "1 m"})), Ok(Trigger::Timed { every: 60.0 }));
    let rolled = Trigger::Rolled { every: 1 * METERS, wheel: 2 * FEET };
    assert_eq!(load(json!({"every": "1 m", "wheel": "2 ft"})), Ok(rolled));
    for file in [json!({"every": "5 m"}), json!({"pause": 300}), json!({"pause": "5 m"})] {
        assert!(load::<Trigger>(file).unwrap_err().contains("at most 60 s"));
    }
}

#[test]
fn a_variant_that_its_tag_names_keeps_its_text() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(tag = "by")]
    enum Step {
        Clock {
            #[measure(unit = "s")]
            size: f64,
        },
        #[serde(untagged)]
        Other {
            #[measure(name = "distance")]
            #[serde(rename = "size")]
            size: Length,
        },
    }
    assert_eq!(load(json!({"by": "Clock", "size": "5 m"})), Ok(Step::Clock { size: 300.0 }));
    assert_eq!(load(json!({"size": "5 m"})), Ok(Step::Other { size: 5 * METERS }));
}

#[test]
fn torques_long_counts_and_units_come_back_as_their_own_variants() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(untagged)]
    enum Entry {
        Work(#[measure(name = "work", unit = "kWh")] f64),
        Twist(#[measure(name = "twist", unit = "Nm")] f64),
        Wait(#[measure(name = "wait", unit = "s")] f64),
        Far(#[measure(name = "far", unit = "m")] u64),
        Clock(Unit<Time>),
        Ruler(Unit<Length>),
    }
    for saved in [Entry::Twist(50.0), Entry::Far((1 << 53) + 1), Entry::Ruler(METERS)] {
        let text = serde_json::to_string(&saved).unwrap();
        assert_eq!(serde_json::from_str::<Entry>(&text).unwrap(), saved);
        let bytes = rmp_serde::to_vec(&saved).unwrap();
        assert_eq!(rmp_serde::from_slice::<Entry>(&bytes).unwrap(), saved);
    }
}
