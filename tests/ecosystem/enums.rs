//! Enums and maps in serde and in schemas.

use std::collections::BTreeMap;
use std::fmt::Debug;

use measure::{prelude::*, units::*};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(serde)]
#[cfg_attr(feature = "schemars", measure(schemars))]
struct Coil {
    #[measure(unit = "W", max = 500)]
    power: f64,
}

macro_rules! heaters {
    ($($name:ident($($representation:tt)*);)*) => {$(
        #[derive(Clone, Debug, PartialEq, Measured)]
        #[measure(serde, check = |heater| if heater.jets() == Some(13) { Err("unlucky") } else { Ok(()) })]
        #[cfg_attr(feature = "schemars", measure(schemars))]
        #[serde(rename_all = "snake_case", rename_all_fields = "kebab-case", $($representation)*)]
        enum $name {
            /// Burns gas.
            Burner {
                #[measure(unit = "°C", below = 900, legacy(key = "flame_k", unit = "K"))]
                flame_heat: f32,
                #[measure(min = 1, default = 2)]
                jets: u8,
            },
            #[serde(alias = "electric")]
            Coil(#[measure(nested)] Coil),
            Off,
        }

        impl $name {
            const ALL: [Self; 3] =
                [Self::Burner { flame_heat: 800.0, jets: 3 }, Self::Coil(Coil { power: 40.0 }), Self::Off];
        }
    )*};
}

heaters! {
    External();
    Internal(tag = "kind");
    Adjacent(tag = "kind", content = "with");
    Untagged(untagged);
}

pub fn load<T: DeserializeOwned>(file: Value) -> Result<T, String> {
    serde_json::from_value(file).map_err(|error| error.to_string())
}

#[track_caller]
fn assert_is_stored_as<T: Serialize + DeserializeOwned + PartialEq + Debug>(
    all: [T; 3],
    file: Value,
) {
    assert_eq!(serde_json::to_value(&all).unwrap(), file);
    assert_eq!(load::<[T; 3]>(file).unwrap(), all);
    let bytes = rmp_serde::to_vec_named(&all).unwrap();
    assert_eq!(rmp_serde::from_slice::<[T; 3]>(&bytes).unwrap(), all);
}

#[test]
fn each_of_serdes_representations_is_written_with_units_and_reads_back() {
    let (burner, coil) = (json!({ "flame-heat": "800 °C", "jets": 3 }), json!({ "power": "40 W" }));
    assert_is_stored_as(External::ALL, json!([{ "burner": burner }, { "coil": coil }, "off"]));
    assert_is_stored_as(
        Internal::ALL,
        json!([{ "kind": "burner", "flame-heat": "800 °C", "jets": 3 }, { "kind": "coil", "power": "40 W" }, { "kind": "off" }]),
    );
    assert_is_stored_as(
        Adjacent::ALL,
        json!([{ "kind": "burner", "with": burner }, { "kind": "coil", "with": coil }, { "kind": "off" }]),
    );
    assert_is_stored_as(Untagged::ALL, json!([burner, coil, null]));

    let bytes = postcard::to_allocvec(&External::ALL).unwrap();
    assert_eq!(postcard::from_bytes::<[External; 3]>(&bytes).unwrap(), External::ALL);
}

#[test]
fn every_representation_runs_the_checks_and_takes_defaults_and_old_keys() {
    for (variant, fields, outcome) in [
        ("burner", json!({ "flame_k": 1073.15 }), Ok((Some(800.0), Some(2)))),
        ("burner", json!({ "flame-heat": "900 °C" }), Err("flame-heat: 900 °C is out of range")),
        ("burner", json!({ "flame-heat": "9 kg" }), Err("flame-heat: ")),
        ("burner", json!({ "flame-heat": "9 °C", "jets": 0 }), Err("jets: 0 is out of range")),
        ("burner", json!({ "flame-heat": "9 °C", "jets": 13 }), Err("unlucky")),
        ("electric", json!({ "power": "1 kW" }), Err("power: 1 kW is out of range")),
    ] {
        let mut tagged = fields.clone();
        tagged["kind"] = variant.into();
        let all = [
            load(json!({ variant: fields }))
                .map(|it: External| (it.flame_heat_in(CELSIUS), it.jets())),
            load(tagged).map(|it: Internal| (it.flame_heat_in(CELSIUS), it.jets())),
            load(json!({ "kind": variant, "with": fields }))
                .map(|it: Adjacent| (it.flame_heat_in(CELSIUS), it.jets())),
            load(fields.clone()).map(|it: Untagged| (it.flame_heat_in(CELSIUS), it.jets())),
        ];
        for (way, loaded) in all.iter().enumerate() {
            let is_as_expected = match (loaded, outcome) {
                (Err(error), Err(start)) => error.starts_with(start),
                (loaded, outcome) => loaded.as_ref().ok() == outcome.as_ref().ok(),
            };
            assert!(is_as_expected, "{fields} in representation {way}: {loaded:?}");
        }
    }
}

#[test]
fn an_untagged_variant_is_chosen_by_its_shape_and_kind_and_never_by_its_range() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(untagged)]
    enum Margin {
        Fixed(#[measure(name = "width", unit = "mm", max = 10)] f64),
        Share(#[measure(name = "share", max = "50 %")] Ratio),
        Coil(#[measure(nested)] Coil),
        Named(String),
        Anything {},
    }
    assert_eq!(load(json!("0.5 cm")), Ok(Margin::Fixed(5.0)));
    assert_eq!(load(json!("20 %")), Ok(Margin::Share(20 * PERCENT)));
    assert_eq!(load(json!("auto")), Ok(Margin::Named("auto".into())));
    assert!(load::<Margin>(json!("2 cm")).unwrap_err().starts_with("width: 2 cm is out of range"));
    assert!(load::<Margin>(json!({ "power": "1 kW" })).unwrap_err().starts_with("power: 1 kW"));
    assert_eq!(load(json!({})), Ok(Margin::Anything {}));
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
#[cfg_attr(feature = "schemars", measure(schemars))]
struct House {
    #[measure(nested)]
    rooms: BTreeMap<String, Vec<Internal>>,
}

#[test]
fn a_refusal_inside_a_map_has_the_whole_path() {
    let house = |power| json!({ "rooms": { "hall": [{ "kind": "off" }, { "kind": "coil", "power": power }] } });
    assert!(load::<House>(house("1 kW")).unwrap_err().starts_with("rooms[hall][1].power: 1 kW"));
    assert_eq!(serde_json::to_value(load::<House>(house("1 W")).unwrap()).unwrap(), house("1 W"));
}

#[test]
fn serdes_attributes_on_a_variant_keep_their_meaning() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(tag = "kind", deny_unknown_fields)]
    enum Pump {
        #[serde(rename = "hand", rename_all = "UPPERCASE")]
        Manual {
            #[measure(unit = "cm")]
            stroke: f64,
        },
        #[serde(skip)]
        Broken(std::cell::Cell<u8>),
        #[serde(other)]
        Unknown,
    }
    assert_eq!(
        load(json!({ "kind": "hand", "STROKE": "1 in" })),
        Ok(Pump::Manual { stroke: 2.54 })
    );
    assert!(
        load::<Pump>(json!({ "kind": "hand", "STROKE": 1 }))
            .unwrap_err()
            .starts_with("STROKE: 1 has no unit")
    );
    assert!(load::<Pump>(json!({ "kind": "hand", "STROKE": "1 in", "x": 1 })).is_err());
    assert_eq!(load(json!({ "kind": "Broken" })), Ok(Pump::Unknown));
    assert!(serde_json::to_value(Pump::Broken(1.into())).is_err());
}

#[cfg(feature = "schemars")]
#[test]
fn the_schema_of_an_enum_has_each_variants_doc_units_and_bounds() {
    fn is_valid<T: schemars::JsonSchema>(file: impl Serialize) -> bool {
        jsonschema::is_valid(
            schemars::schema_for!(T).as_value(),
            &serde_json::to_value(file).unwrap(),
        )
    }
    assert!(is_valid::<[External; 3]>(External::ALL) && is_valid::<[Internal; 3]>(Internal::ALL));
    assert!(is_valid::<[Adjacent; 3]>(Adjacent::ALL) && is_valid::<[Untagged; 3]>(Untagged::ALL));

    let house = |heater| json!({ "rooms": { "hall": [heater] } });
    assert!(is_valid::<House>(house(json!({ "kind": "burner", "flame_k": 300 }))));
    for bad in [json!({ "kind": "burner" }), json!({ "kind": "burner", "flame_k": 300, "jets": 0 })]
    {
        assert!(!is_valid::<House>(house(bad)));
    }
    let schema = schemars::schema_for!(Internal).to_value();
    let burner = &schema["oneOf"][0];
    assert_eq!(burner["description"], "Burns gas.");
    assert_eq!(burner["properties"]["flame-heat"]["x-exclusiveMaximum"], "900 °C");
}
