//! Levels and gauge pressures, in serde and in schemas.

use measure::{GaugePressure, PowerLevel, prelude::*, units::*};
use serde_json::json;

use crate::formats::*;

#[derive(Debug, PartialEq, Measured)]
#[measure(serde, schemars)]
struct Station {
    #[measure(unit = "dBm", bare, max = "1 W")]
    power: f64,
    #[measure(unit = "bar", quantity = GaugePressure, min = 0)]
    dry_air: f32,
}

#[test]
fn each_keeps_its_unit_in_every_format() {
    let gauge = GaugePressure::parse("1.5 kgf/cm²").unwrap();
    assert_round_trip(&(-3.5 * DBU, 94 * DB_SPL, 0.2 * DECIBELS_PER_100_FEET, gauge));
    assert_round_trip(&(gauge.to_any(), gauge.unit(), (3 * PSIG).to_any().unit(), DBUV));
    let station = Station { power: 17.5, dry_air: 0.25 };
    assert_eq!(written(&station), json!({ "power": 17.5, "dry_air": "0.25 barg" }));
    assert_round_trip(&station);
}

#[test]
fn a_level_and_its_linear_quantity_convert_and_the_bounds_apply() {
    for power in [json!("100 mW"), json!([100, "mW"]), json!([0.1, "W"]), json!(20)] {
        let station: Station = read(json!({ "power": power, "dry_air": [50.0, "kPa"] }));
        assert_eq!(station, Station { power: 20.0, dry_air: 0.5 });
    }
    assert_eq!(read::<PowerLevel>(json!([100, "mW"])), 20 * DBM);
    assert_eq!(read::<Power>(json!([20.0, "dBm"])), 100 * MILLIWATTS);
    let refused = |power, air| refusal::<Station>(json!({ "power": power, "dry_air": air }));
    assert!(refused("2 W", "0 bar").contains("at most 30 dBm"));
    assert!(refused("1 W", "1 bara").contains("is an absolute pressure"));
}

#[test]
fn a_schema_gives_the_unit_and_the_bounds_in_it() {
    let schema = schemars::schema_for!(Station).to_value();
    let [power, air] = ["power", "dry_air"].map(|name| &schema["properties"][name]);
    assert_eq!((&power["x-unit"], power["maximum"].as_f64()), (&json!("dBm"), Some(30.0)));
    assert_eq!((&air["x-unit"], &air["x-minimum"]), (&json!("barg"), &json!("0 barg")));
}
