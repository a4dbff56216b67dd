//! The impls of serde and schemars bring no warning, whatever the shape and the options.
#![deny(warnings, unused, unreachable_pub, clippy::pedantic)]

use measure::Measured;
use serde_json::json;

/// Declares the types once for each set of options, and tests that each loads its sample and writes
/// it back.
macro_rules! with_each {
    ($($module:ident($($option:tt)*))*) => {$(
        mod $module {
            use super::*;

            #[derive(Measured)]
            #[measure($($option)*)]
            struct Unit;

            #[derive(Measured)]
            #[measure($($option)*)]
            struct Newtype(#[measure(name = "unit", nested)] Unit);

            #[derive(Measured)]
            #[measure($($option)*)]
            struct Tuple(#[measure(name = "width", unit = "mm")] f64, u8, Box<str>);

            #[derive(Measured)]
            #[measure($($option)*)]
            #[serde(rename_all = "UPPERCASE")]
            struct Named<T> {
                #[measure(unit = "mm", legacy(key = "width_in", unit = "in"))]
                width: f64,
                #[measure(max = 9, default = 1)]
                r#type: u8,
                unmarked: T,
                #[serde(skip)]
                #[measure]
                skipped: bool,
            }

            #[derive(Measured)]
            #[measure($($option)*)]
            enum External {
                Unit,
                Newtype(#[measure(name = "inner", nested)] Newtype),
                Tuple(#[measure(name = "count")] u8, bool),
                Named {
                    #[measure(unit = "s")]
                    wait: f32,
                    unmarked: bool,
                    #[serde(skip)]
                    #[measure]
                    skipped: bool,
                },
            }

            #[derive(Measured)]
            #[measure($($option)*)]
            #[serde(tag = "kind")]
            enum PartlyTagged<T> {
                Tagged { item: T },
                #[serde(untagged)]
                Untagged(#[measure(name = "count")] u8),
            }

            #[test]
            fn each_shape_is_loaded_and_written() {
                type All = (Newtype, Tuple, Named<bool>, [External; 2], [PartlyTagged<u8>; 2]);
                let sample = json!([
                    null,
                    ["2 mm", 3, "a"],
                    { "WIDTH": "4 mm", "TYPE": 5, "UNMARKED": true },
                    ["Unit", { "Named": { "wait": "6 s", "unmarked": false } }],
                    [{ "kind": "Tagged", "item": 7 }, 8],
                ]);
                let all: All = serde_json::from_value(sample.clone()).unwrap();
                assert_eq!(json!(all), sample);
            }
        }
    )*};
}

with_each! {
    serde_alone(serde)
    with_a_schema(serde, schemars)
    without_accessors(serde, schemars, accessors = false)
    compact(serde, schemars, compact)
}

#[test]
fn a_type_may_have_one_half_of_serde() {
    #[derive(Measured)]
    #[measure(deserialize, schemars)]
    enum Request {
        Move(#[measure(name = "distance", unit = "mm")] f64),
        Stop {
            at_once: bool,
        },
        #[serde(skip)]
        Idle(u8),
    }
    #[derive(Measured)]
    #[measure(serialize, schemars)]
    struct Reply(#[measure(name = "distance", unit = "mm")] f64, bool);

    let reply = |request| match serde_json::from_value(request).unwrap_or(Request::Idle(0)) {
        Request::Move(distance) => json!(Reply(distance, false)),
        Request::Stop { at_once } => json!(Reply(0.0, at_once)),
        Request::Idle(code) => json!(code),
    };
    assert_eq!(reply(json!({ "Move": "1 in" })), json!(["25.4 mm", false]));
    assert_eq!(reply(json!({ "Stop": { "at_once": true } })), json!(["0 mm", true]));
    assert_eq!(reply(json!({ "Idle": 1 })), json!(0));
}
