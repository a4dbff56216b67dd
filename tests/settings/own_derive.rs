//! Parts of the settings whose types use serde's own derive instead of `#[measure(serde)]`.

use std::collections::HashMap;
use std::fmt;

use measure::prelude::*;
use measure::settings::Loader;
use serde::de::{MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use crate::kiln::*;

#[derive(Debug, PartialEq, Measured)]
#[measure(serde)]
struct Service {
    #[serde(default)]
    log: Log,
    store: Option<Store>,
    #[serde(default)]
    sink: Sink,
    extra: Option<Extra>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Log {
    level: Level,
    #[serde(alias = "file")]
    path: String,
    keep: u8,
}

impl Default for Log {
    fn default() -> Self {
        Self { level: Level::Quiet, path: "out.log".into(), keep: 3 }
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Level {
    Quiet,
    Sampled { every: u16 },
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Store {
    url: String,
    size: Length,
    #[serde(default)]
    ramps: HashMap<String, Ramp>,
    since: Option<toml::value::Datetime>,
}

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(tag = "to", deny_unknown_fields)]
enum Sink {
    #[default]
    Nowhere,
    Pipe {
        name: String,
        lines: u8,
    },
    Socket {
        port: u16,
    },
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Extra {
    count: u8,
    #[serde(flatten)]
    ramp: Ramp,
}

#[test]
fn a_section_with_serdes_derive_has_defaults_aliases_and_variables() {
    let pairs = [("S_LOG_PATH", "007"), ("S_LOG_LEVEL_SAMPLED_EVERY", "5")];
    let service: Service = load(text("log.file = 'a'").vars("S", pairs));
    assert_eq!(
        service.log,
        Log { level: Level::Sampled { every: 5 }, path: "007".into(), keep: 3 }
    );
}

#[test]
fn every_fault_in_a_section_with_serdes_derive_is_found() {
    let file =
        "[log]\nkeep = 300\nlevle = 1\npath = 2\n[store.ramps.a]\nto = '1 m'\nover = '1 m m'";
    let expected = [
        "log.keep",
        "log.levle",
        "log.path",
        "store.url",
        "store.size",
        "store.ramps[a].to",
        "store.ramps[a].over",
    ];
    assert_eq!(paths(&refused::<Service>(text(file))), expected);
}

#[test]
fn where_serde_buffers_files_still_merge() {
    let lower = "sink = { to = 'Pipe', name = 'a', lines = 1 }\nextra = { count = 1, to = '1 °C' }";
    let merged: Service =
        load(text(lower).text("b", "sink.lines = 2").overrides(["extra.count=2"]));
    assert_eq!(merged.sink, Sink::Pipe { name: "a".into(), lines: 2 });
    assert_eq!(merged.extra, Some(Extra { count: 2, ramp: Ramp { to: 1.0, over: 30 } }));
    let replaced: Service = load(text(lower).text("b", "sink = { to = 'Socket', port = 1 }"));
    assert_eq!(replaced.sink, Sink::Socket { port: 1 });
    let report = refused::<Service>(text(lower).text("b", "extra.to = '1 kg'"));
    assert!(
        paths(&report) == ["extra"] && report.to_string().contains("to: `1 kg` is a mass"),
        "{report}"
    );
}

#[test]
fn a_section_with_serdes_derive_is_saved_under_the_keys_that_were_typed() {
    let file = "log.file = 'a'\nsink = { to = 'Pipe', name = 'a', lines = 1 }\n[store]\nurl = ''\nsize = '1 ft'\nsince = 2020-01-01\n";
    let scratch = Scratch::new(file);
    let mut settings = scratch.loader().load::<Service>().unwrap();
    let service = settings.get_mut();
    (service.log.path, service.sink) = ("b".into(), Sink::Socket { port: 1 });
    let store = service.store.as_mut().unwrap();
    (store.size, store.since) = (Length::parse("24 in").unwrap(), "2021-02-03".parse().ok());
    settings.save().unwrap();
    let expected = "log.file = 'b'\nsink = { to = 'Socket', port = 1 }\n[store]\nurl = ''\nsize = '2 ft'\nsince = 2021-02-03\n";
    assert_eq!(scratch.text(), expected);
}

#[test]
fn the_template_has_the_keys_and_defaults_of_a_section_with_serdes_derive() {
    let template = Loader::new().template::<Service>();
    for part in
        ["#[log]\n", "#level = \"quiet\"\n", "#path = \"out.log\"\n", "Text. Required.\n## url ="]
    {
        assert!(template.contains(part), "{part} in\n{template}");
    }
}

#[test]
fn the_root_may_have_serdes_own_derive_too() {
    assert_eq!(load::<Store>(text("url = 'a'").overrides(["size=1 m"])).url, "a");
}

/// The numbers in a list or a table, without the entries that are not numbers.
struct ValidNumbers<const IS_TABLE: bool>(Vec<u8>);

impl<'de, const IS_TABLE: bool> Deserialize<'de> for ValidNumbers<IS_TABLE> {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let visitor = SkipInvalid;
        if IS_TABLE { input.deserialize_map(visitor) } else { input.deserialize_seq(visitor) }
            .map(Self)
    }
}

struct SkipInvalid;

impl SkipInvalid {
    /// Calls `next` until it reports the end, and ignores its errors.
    fn collect<E>(mut next: impl FnMut() -> Result<Option<u8>, E>) -> Vec<u8> {
        let entries: Vec<_> = std::iter::from_fn(|| next().transpose()).take(100).collect();
        assert!(entries.len() < 100, "the entries never end");
        entries.into_iter().flatten().collect()
    }
}

impl<'de> Visitor<'de> for SkipInvalid {
    type Value = Vec<u8>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("numbers")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Vec<u8>, A::Error> {
        Ok(Self::collect(|| list.next_element()))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Vec<u8>, A::Error> {
        Ok(Self::collect(|| map.next_entry::<String, _>().map(|entry| Some(entry?.1))))
    }
}

#[test]
fn a_list_whose_visitor_skips_invalid_entries_loads() {
    let lists = load::<HashMap<String, ValidNumbers<false>>>(text("pins = [1, 'x', 3]"));
    assert_eq!(lists["pins"].0, [1, 3]);
}

#[test]
fn a_map_whose_visitor_skips_invalid_entries_loads() {
    assert_eq!(load::<ValidNumbers<true>>(text("a = 1\nb = 'x'\nc = 3")).0, [1, 3]);
}
