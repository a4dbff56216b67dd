//! Realistic configs, whose files were written before the program used `Measured`.

use std::collections::{BTreeMap, HashMap};
use std::net::SocketAddr;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use measure::{prelude::*, units::*};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// Loads `file`, and asserts that it survives saving and loading again, and that each path can be
/// read and written.
#[track_caller]
fn load_and_exercise<T: Measured + Serialize + DeserializeOwned + PartialEq + std::fmt::Debug>(
    file: &str,
) -> T {
    let loaded: T = toml::from_str(file).unwrap();
    let mut again: T = toml::from_str(&toml::to_string(&loaded).unwrap()).unwrap();
    for path in loaded.field_paths() {
        again.set_value_by_name(&path, &loaded.get_by_name(&path).unwrap()).unwrap();
    }
    assert_eq!(again, loaded);
    loaded
}

#[test]
fn a_slicers_existing_config_loads() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde, default)]
    #[serde(default)]
    struct Profile {
        #[measure(unit = "mm", bare, above = 0, default = 0.2)]
        layer_height: f64,
        #[measure(unit = "mm", bare, via = [f64; 2], above = 0, default = [220, 220])]
        bed: (f64, f64),
        #[measure(nested)]
        #[serde(flatten)]
        speeds: Speeds,
        #[measure(nested, copy)]
        infill: Infill,
        #[measure(nested)]
        #[serde(skip_serializing_if = "Option::is_none")]
        fan: Option<Fan>,
        #[measure(nested)]
        materials: HashMap<String, Material>,
        start_gcode: Vec<String>,
    }

    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde, default)]
    #[serde(default)]
    struct Speeds {
        #[measure(unit = "mm/s", default = 60, legacy(key = "feed_mm_min", unit = "mm/min"))]
        feed: f32,
    }

    #[derive(Clone, Copy, Debug, Default, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(rename_all = "lowercase")]
    enum Infill {
        #[default]
        Grid,
        Gyroid,
    }

    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(untagged)]
    enum Fan {
        Fixed(#[measure(name = "speed", unit = "%", bare, max = 100)] u8),
        Ramp {
            #[measure(unit = "%", bare, max = 100)]
            speed: u8,
            #[measure]
            from_layer: u32,
        },
    }

    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Material {
        #[measure(unit = "°C", max = 300, legacy(key = "temp_c"))]
        nozzle: u16,
        #[measure(bare = "g/cm^3")]
        #[serde(default)]
        density: Option<Density>,
    }

    let profile: Profile = load_and_exercise(
        r#"
        bed = [250.0, 210.0]
        feed_mm_min = 3000
        infill = "gyroid"
        fan = { speed = 80, from_layer = 3 }
        start_gcode = ["G28"]
        materials.PLA = { temp_c = 210, density = 1.24 }
        materials."PET-G" = { nozzle = "464 °F" }
        "#,
    );
    assert_eq!(
        (profile.bed, profile.speeds.feed, profile.infill()),
        ((250.0, 210.0), 50.0, Infill::Gyroid)
    );
    assert_eq!(profile.convert("materials.PLA.density", "kg/m^3"), Ok(1240.0));
    assert_eq!(profile.materials["PET-G"].nozzle, 240);
    let error = toml::from_str::<Profile>("fan = 120").unwrap_err();
    assert_eq!(error.message(), "fan.speed: 120 % is out of range: it must be at most 100 %");
}

#[test]
fn an_audio_filter_chains_existing_config_loads() {
    type Sample = f32;

    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(deny_unknown_fields)]
    struct Chain {
        #[measure(unit = "Hz", bare, min = "8 kHz", default = "48 kHz")]
        samplerate: usize,
        #[measure(nested)]
        filters: BTreeMap<String, Filter>,
        #[measure(nested, default)]
        pipeline: Vec<Stage>,
    }

    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(tag = "type", content = "parameters", deny_unknown_fields)]
    enum Filter {
        Biquad(#[measure(nested, name = "shape")] Biquad),
        Delay {
            #[measure(bare = "ms", alias = "delay")]
            time: Duration,
            #[measure]
            #[serde(default)]
            subsample: bool,
        },
        Mute,
    }

    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(tag = "type")]
    enum Biquad {
        Lowpass {
            #[measure(unit = "Hz", bare, above = 0)]
            freq: Sample,
            #[measure(above = 0, default = 1)]
            q: Sample,
        },
        Notch {
            #[measure(unit = "Hz", bare, above = 0)]
            freq: Sample,
            #[measure(unit = "Hz", bare, above = 0)]
            #[serde(rename = "bw")]
            bandwidth: Sample,
        },
    }

    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Stage {
        #[measure(below = 8)]
        channel: usize,
        names: Vec<String>,
    }

    let mut chain: Chain = load_and_exercise(
        r#"
        samplerate = 44100
        filters.rumble = { type = "Biquad", parameters = { type = "Lowpass", freq = 80 } }
        filters.align = { type = "Delay", parameters = { delay = 1.5 } }
        filters.off.type = "Mute"
        pipeline = [{ channel = 0, names = ["rumble", "align"] }]
        "#,
    );
    assert_eq!(chain.filters["align"].time(), Some(Duration::from_micros(1500)));
    let hum =
        [("", "biquad"), (".shape", "notch"), (".shape.freq", "0.05 kHz"), (".shape.bw", "2")];
    let hum = hum.map(|(path, text)| (format!("filters.off{path}"), text));
    chain.set_all_by_name(&hum.each_ref().map(|(path, text)| (&**path, *text))).unwrap();
    assert_eq!(chain.filters["off"], Filter::Biquad(Biquad::Notch { freq: 50.0, bandwidth: 2.0 }));
}

#[test]
fn a_servers_existing_config_loads() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(rename_all = "kebab-case")]
    struct Server {
        #[measure]
        listen: SocketAddr,
        #[measure(via = usize, max = 512)]
        workers: Option<NonZeroUsize>,
        #[measure(above = 0, legacy(key = "keep-alive-secs", unit = "s"))]
        #[serde(default = "Server::a_minute")]
        keep_alive: Duration,
        #[measure(unit = "B", bare, default = "1 MiB", legacy(key = "max-body-mb", unit = "MiB"))]
        max_body: u64,
        #[measure(nested)]
        #[serde(flatten)]
        store: Store,
        #[measure(nested, default)]
        routes: BTreeMap<String, Route>,
    }

    impl Server {
        fn a_minute() -> Duration {
            Duration::from_secs(60)
        }
    }

    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    #[serde(tag = "store", rename_all = "kebab-case")]
    enum Store {
        InMemory,
        OnDisk {
            #[measure]
            folder: PathBuf,
            #[measure(unit = "GiB", legacy(key = "quota_gb"))]
            quota: Option<u32>,
        },
    }

    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Route {
        #[measure(unit = "Hz", bare, above = 0)]
        limit: f64,
        #[serde(flatten)]
        headers: BTreeMap<String, String>,
    }

    let server: Server = load_and_exercise(
        r#"
        listen = "[::1]:8080"
        workers = 8
        max-body-mb = 16
        store = "on-disk"
        folder = "/var/lib/store"
        quota_gb = 20
        routes."/api/v1.2" = { limit = 100, cache-control = "no-store" }
        "#,
    );
    assert_eq!((server.max_body, server.keep_alive), (16 << 20, Server::a_minute()));
    assert_eq!(server.store.quota_in(TEBIBYTES), Some(Some(20.0 / 1024.0)));
    assert_eq!(server.convert("routes[/api/v1.2].limit", "kHz"), Ok(0.1));
    assert_eq!(server.get_by_name("store.folder").unwrap().to_string(), "/var/lib/store");
}
