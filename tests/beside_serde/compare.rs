//! Compares a type that has our impls with the same type that has those of serde and schemars.

use std::fmt::Debug;

use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::changes::Changer;
use crate::formats::{ALL, Format};

const SEED: u64 = 0x5EED;
const CHANGES_PER_SAMPLE: usize = 100;

pub trait Derived: Debug + Serialize + DeserializeOwned + JsonSchema {}

impl<T: Debug + Serialize + DeserializeOwned + JsonSchema> Derived for T {}

/// A loaded value, as `Debug` and each of the formats write it.
#[derive(Debug, PartialEq)]
struct Written {
    debug: String,
    forms: [Result<Vec<u8>, String>; 5],
}

type Load = fn(Format, &[u8]) -> Result<Written, String>;

fn load<T: Derived>(format: Format, input: &[u8]) -> Result<Written, String> {
    let value: T = format.read(input)?;
    Ok(Written { debug: format!("{value:?}"), forms: ALL.map(|format| format.write(&value)) })
}

fn schemas<T: Derived>() -> [Value; 2] {
    [SchemaSettings::default().for_deserialize(), SchemaSettings::default().for_serialize()]
        .map(|settings| settings.into_generator().into_root_schema_for::<T>().to_value())
}

/// Asserts that the two types have the same schemas, and treat `samples` and random changes to them
/// alike.
pub fn assert_equivalent<Ours: Derived, Theirs: Derived>(samples: &[Value]) {
    assert_eq!(schemas::<Ours>(), schemas::<Theirs>());
    assert_same_on_changed_samples([load::<Ours>, load::<Theirs>], samples);
}

fn assert_same_on_changed_samples(loads: [Load; 2], samples: &[Value]) {
    let mut changer = Changer::new(SEED, samples);
    for sample in samples {
        let written = assert_same_result(loads, Format::Json, sample.to_string().as_bytes());
        let written = written.unwrap_or_else(|| panic!("the sample {sample} is refused"));
        for (format, form) in ALL.into_iter().zip(&written.forms) {
            let Ok(form) = form else { continue };
            assert_same_result(loads, format, form);
            for _ in 0..CHANGES_PER_SAMPLE {
                let changed =
                    if format.is_text() { changer.text(form) } else { changer.bytes(form) };
                assert_same_result(loads, format, &changed);
            }
        }
        for _ in 0..CHANGES_PER_SAMPLE {
            let changed = changer.tree(sample);
            for format in [Format::Json, Format::Toml, Format::Ron, Format::Cbor] {
                format
                    .write(&changed)
                    .ok()
                    .and_then(|input| assert_same_result(loads, format, &input));
            }
        }
    }
}

/// Asserts that both types refuse `input`, or that both load the same value from it. Returns that
/// value.
fn assert_same_result(loads: [Load; 2], format: Format, input: &[u8]) -> Option<Written> {
    let [ours, theirs] = loads.map(|load| load(format, input));
    let case = || format!("{format:?} `{}`", input.escape_ascii());
    match (ours, theirs) {
        (Err(ours), Err(theirs)) => {
            assert!(!ours.contains("__") || theirs.contains("__"), "{}: {ours}", case());
            None
        }
        (Err(_), Ok(_)) if format == Format::Toml && has_too_many_entries(loads[1], input) => None,
        (ours, theirs) => {
            let shown = |it: &Result<Written, String>| {
                it.as_ref().map(|it| it.debug.clone()).map_err(String::clone)
            };
            assert_eq!(shown(&ours), shown(&theirs), "{}", case());
            assert_eq!(ours, theirs, "{}", case());
            ours.ok()
        }
    }
}

/// Whether an array in the TOML `input` is longer than its type.
///
/// toml lets serde drop the extra entries, where we refuse them. serde_json does count them.
fn has_too_many_entries(load: Load, input: &[u8]) -> bool {
    let tree: Value = Format::Toml.read(input).unwrap();
    load(Format::Json, tree.to_string().as_bytes()).is_err_and(|error| error.contains("trailing"))
}
