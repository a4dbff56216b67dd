//! Deserialization runs every check, and its errors give the path to the value.

use measure::{Error, FieldInfo, Intercept, prelude::*, units::*};
use serde::Deserialize;
use serde_json::json;

use crate::formats::*;

#[derive(Debug, PartialEq, Measured)]
#[measure(serde, check = |pipe| if pipe.wall_width < pipe.outer_width { Ok(()) } else { Err("no bore is left") })]
#[serde(rename_all = "kebab-case")]
struct Pipe {
    #[measure(unit = "mm", max = 200)]
    outer_width: f64,
    #[measure(unit = "mm", default = 1)]
    wall_width: f64,
    #[measure(max = 4, default, check = |bends| if *bends == 3 { Err("not made") } else { Ok(()) })]
    bend_count: u8,
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
#[serde(rename_all = "camelCase")]
struct House {
    #[measure(nested)]
    main_supply: Option<Pipe>,
    #[measure(nested, default)]
    storm_drains: Vec<Pipe>,
    #[measure(nested)]
    next_door: Option<Box<Self>>,
    spare: Option<Pipe>,
}

#[test]
fn nested_structs_round_trip() {
    let pipe = json!({ "outer-width": "2 in" });
    let house: House =
        read(json!({ "stormDrains": [pipe, pipe], "nextDoor": { "mainSupply": pipe } }));
    assert_eq!(house.convert("next_door.main_supply.outer_width", "mm").unwrap(), 50.8);
    assert_round_trip(&house);
}

#[test]
fn an_error_names_the_whole_path_as_the_file_spells_it() {
    let good = json!({ "outer-width": "2 in" });
    for (pipe, end) in [
        (json!({ "outer-width": "1 m" }), ".outer-width: 1 m is out of range"),
        (json!({ "outer-width": "1 kg" }), ".outer-width: `1 kg` is a mass"),
        (json!({ "outer-width": "9 mm", "bend-count": 5 }), ".bend-count: 5 is out of range"),
        (json!({ "outer-width": "9 mm", "bend-count": 3 }), ".bend-count: not made"),
        (json!({ "outer-width": "1 mm" }), ": no bore is left"),
    ] {
        for (house, path) in [
            (json!({ "mainSupply": pipe }), "mainSupply"),
            (json!({ "nextDoor": { "stormDrains": [good, pipe] } }), "nextDoor.stormDrains[1]"),
        ] {
            let message = refusal::<House>(house.clone());
            assert!(message.starts_with(&format!("{path}{end}")), "{message}");
            let error = rmp_serde::from_slice::<House>(&rmp_serde::to_vec(&house).unwrap());
            assert_eq!(error.unwrap_err().to_string(), message);
        }
    }
}

#[test]
fn a_path_restarts_below_a_field_that_is_not_nested() {
    let pipe = json!({ "outer-width": "1 m" });
    assert!(
        refusal::<House>(json!({ "nextDoor": { "spare": pipe } })).starts_with("outer-width: ")
    );
    assert!(refusal::<Pipe>(pipe).starts_with("outer-width: "));
}

#[test]
fn a_format_still_says_where_the_value_is() {
    for (line, value) in [("wall-width = '1 kg'", "'1 kg'"), ("bend-count = 5", "5")] {
        let file = format!("[[stormDrains]]\nouter-width = '2 in'\n{line}\n");
        let error = toml::from_str::<House>(&file).unwrap_err();
        assert_eq!(&file[error.span().unwrap()], value);
    }
    let yaml =
        serde_norway::from_str::<House>("mainSupply:\n  wall-width: 1 mm\n  outer-width: 1 kg\n");
    assert_eq!(yaml.unwrap_err().location().unwrap().line(), 3);
    let json = serde_json::from_str::<House>("{\"mainSupply\":\n{\"outer-width\": \"1 kg\"\n}\n}");
    assert_eq!(json.unwrap_err().line(), 2);
}

#[test]
fn a_nested_struct_that_serde_derives_is_validated() {
    #[derive(Measured, serde::Serialize, Deserialize)]
    struct Valve {
        #[measure(max = 9)]
        turns: u8,
    }

    #[derive(Measured)]
    #[measure(serde)]
    struct Tap {
        #[measure(nested)]
        valves: [Valve; 1],
    }

    assert!(
        refusal::<Tap>(json!({ "valves": [{ "turns": 10 }] }))
            .starts_with("valves[0].turns: 10 is out")
    );
}

#[test]
fn a_value_of_the_wrong_shape_names_the_users_struct() {
    assert_eq!(refusal::<Pipe>(json!(true)), "invalid type: boolean `true`, expected struct Pipe");
}

struct AtMost<T>(T);

impl<T: PartialOrd + Copy> Intercept<T> for AtMost<T> {
    fn write(&self, _: &FieldInfo, new: T) -> Result<T, Error> {
        Ok(if new > self.0 { self.0 } else { new })
    }
}

#[derive(Debug, PartialEq, Measured)]
#[measure(serde, computed(double: Length = |lift| lift.height() * 2))]
#[serde(deny_unknown_fields)]
struct Lift {
    #[measure(unit = "cm", max = 100, with = AtMost(Length::new(1.0, METERS)), on_set = |_, _| panic!("a write"))]
    height: u8,
    #[measure(max = 11, with = AtMost(11), on_get = |_, _| panic!("a read"))]
    speed: u8,
    #[measure(readonly, unit = "kg", max = 500, default = "0.2 t")]
    rating: f64,
}

#[test]
fn with_sees_a_loaded_value_first_and_no_hook_fires() {
    let lift: Lift = read(json!({ "height": "1 km", "speed": 20 }));
    assert_eq!(lift, Lift { height: 100, speed: 11, rating: 200.0 });
    assert_round_trip(&lift);
}

#[test]
fn a_readonly_field_is_loaded_and_checked() {
    assert_eq!(
        read::<Lift>(json!({ "height": "1 m", "speed": 1, "rating": "0.3 t" })).rating,
        300.0
    );
    assert!(refusal::<Lift>(json!({ "rating": "1 t" })).starts_with("rating: 1 t is out of range"));
}

#[test]
fn a_computed_field_is_neither_written_nor_read() {
    let lift = Lift { height: 5, speed: 1, rating: 2.0 };
    assert_eq!(written(&lift), json!({ "height": "5 cm", "speed": 1, "rating": "2 kg" }));
    assert!(refusal::<Lift>(json!({ "double": "1 m" })).starts_with("unknown field `double`"));
}

#[test]
fn a_cut_or_changed_file_is_refused_or_passes_the_checks() {
    let house: House = read(json!({ "stormDrains": [{ "outer-width": "2 in" }], "nextDoor": {} }));
    let (postcard, message_pack) =
        (postcard::to_allocvec(&house).unwrap(), rmp_serde::to_vec(&house).unwrap());
    type Open = fn(&[u8]) -> Option<House>;
    let formats: [(_, Open); 2] = [
        (postcard, |bytes| postcard::from_bytes(bytes).ok()),
        (message_pack, |bytes| rmp_serde::from_slice(bytes).ok()),
    ];
    for (bytes, open) in formats {
        for at in 0..bytes.len() {
            assert_eq!(open(&bytes[..at]), None);
            for byte in 0..=u8::MAX {
                let changed = [&bytes[..at], &[byte], &bytes[at + 1..]].concat();
                assert_eq!(open(&changed).map_or(Ok(()), |house| house.validate()), Ok(()));
            }
        }
    }
}
