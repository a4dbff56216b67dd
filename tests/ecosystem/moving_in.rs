//! Loading files that were written before their fields had units, with `bare` and `legacy`.

use std::num::NonZeroU32;
use std::time::Duration;

use measure::prelude::*;
use serde_json::json;

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
#[cfg_attr(feature = "schemars", measure(schemars))]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Pool {
    #[measure(
        above = 0,
        legacy(key = "idle_secs", unit = "s"),
        legacy(key = "idle_ms", unit = "ms")
    )]
    max_idle: Duration,
    #[measure(unit = "KiB", via = u32, below = "1 GiB", legacy(key = "buffer_kib"))]
    buffer: Option<NonZeroU32>,
    #[measure(unit = "s", default, legacy(key = "backoff_ms", unit = "ms"))]
    backoff: Vec<f64>,
    #[measure(bare = "ms", max = "1 min", default = "1 s")]
    timeout: Duration,
    #[measure(via = u32, above = 1, default = 4, legacy(key = "threads"))]
    workers: NonZeroU32,
}

fn load(file: serde_json::Value) -> Result<Pool, String> {
    serde_json::from_value(file).map_err(|error| error.to_string())
}

fn old_file() -> serde_json::Value {
    json!({ "idle_secs": 90, "buffer_kib": 64, "backoff_ms": [100, 2500.5], "timeout": 250, "threads": 8 })
}

#[test]
fn old_keys_are_read_and_only_the_new_ones_are_written() {
    let written = serde_json::to_value(load(old_file()).unwrap()).unwrap();
    let new_file = json!({
        "max-idle": "90 s", "buffer": "64 KiB", "backoff": ["0.1 s", "2.5005 s"], "timeout": "0.25 s", "workers": 8,
    });
    assert_eq!(written, new_file);
    assert_eq!(load(new_file), load(old_file()));
}

#[test]
fn a_refusal_names_the_key_that_the_file_has() {
    for (file, start) in [
        (json!({ "idle_secs": 0 }), "idle_secs: 0 s is out of range"),
        (json!({ "idle_secs": 1, "buffer_kib": 0 }), "buffer_kib: the field's type cannot hold"),
        (json!({ "idle_secs": 1, "backoff_ms": [1, "2 kg"] }), "backoff_ms[1]: "),
        (
            json!({ "idle_secs": 1, "idle_ms": 1 }),
            "idle_ms: this old key gives `max-idle` a second",
        ),
        (
            json!({ "idle_ms": 1, "max-idle": "1 s" }),
            "idle_ms: this old key gives `max-idle` a second",
        ),
        (json!({ "idle_ms": 1, "workers": 1 }), "workers: 1 is out of range"),
        (json!({ "max-idle": 90 }), "max-idle: 90 has no unit"),
        (json!({}), "missing field `max-idle`"),
    ] {
        let error = load(file).unwrap_err();
        assert!(error.starts_with(start), "{error}");
    }
}

#[test]
fn old_keys_take_no_room_in_a_binary_format_and_are_read_from_one_that_has_keys() {
    let pools = [load(old_file()).unwrap(), load(json!({ "idle_ms": 1 })).unwrap()];
    let bytes = postcard::to_allocvec(&pools).unwrap();
    assert_eq!(postcard::from_bytes::<[Pool; 2]>(&bytes).unwrap(), pools);
    for bytes in [rmp_serde::to_vec(&pools), rmp_serde::to_vec_named(&pools)] {
        assert_eq!(rmp_serde::from_slice::<[Pool; 2]>(&bytes.unwrap()).unwrap(), pools);
    }

    let old = std::collections::BTreeMap::from([("idle_ms", 1500), ("buffer_kib", 300)]);
    let old = rmp_serde::to_vec(&old).unwrap();
    assert_eq!(rmp_serde::from_slice::<Pool>(&old).unwrap().max_idle, Duration::from_millis(1500));
    assert!(rmp_serde::from_slice::<Pool>(&old[..old.len() - 1]).is_err(), "it is cut short");
}

#[test]
fn an_old_key_goes_before_the_structs_own_default() {
    #[derive(Default, Measured)]
    #[measure(serde)]
    #[serde(default)]
    struct Skirt {
        #[measure(unit = "mm", legacy(key = "gap_cm", unit = "cm"))]
        gap: f64,
    }
    let gap = |file| toml::from_str::<Skirt>(file).unwrap().gap;
    assert_eq!([gap("gap_cm = 1.5"), gap("")], [15.0, 0.0]);
}

#[test]
fn a_path_may_use_the_files_key() {
    let mut pool = load(old_file()).unwrap();
    pool.set_by_name("max-idle", "2 min").unwrap();
    assert_eq!(pool.convert("max_idle", "s"), Ok(120.0));
}

#[cfg(feature = "schemars")]
#[test]
fn the_schema_takes_the_files_that_load_and_knows_the_bounds_of_plain_numbers() {
    let schema = schemars::schema_for!(Pool).to_value();
    for file in [
        old_file(),
        json!({ "max-idle": "1 h", "timeout": 60_000, "workers": 2, "buffer": null }),
        json!({ "max-idle": "1 h", "timeout": 60_001 }),
        json!({ "max-idle": "1 h", "workers": 1 }),
        json!({ "max-idle": "1 h", "buffer_kib": 1 << 20 }),
        json!({ "max-idle": "1 h", "idle_ms": 5 }),
        json!({ "idle_secs": 0 }),
        json!({}),
    ] {
        assert_eq!(jsonschema::is_valid(&schema, &file), load(file.clone()).is_ok(), "{file}");
    }
    let properties = &schema["properties"];
    assert_eq!(properties["idle_ms"]["deprecated"], true);
    assert_eq!(properties["buffer"]["x-exclusiveMaximum"], "1 GiB");
    assert_eq!(
        [&properties["timeout"]["x-unit"], &properties["timeout"]["default"]],
        ["ms", "1 s"]
    );
    assert_eq!(properties["workers"]["default"], 4);
}
