//! The settings type and the sample file that most of the tests load, and functions that they
//! share.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use measure::prelude::*;
use measure::settings::{Loader, Report, Settings};
use serde::de::DeserializeOwned;

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(serde, check = Self::holds_below_the_peak)]
#[serde(rename_all = "kebab-case")]
pub struct Kiln {
    /// What the potters call it.
    pub label: String,
    /// The highest temperature of a firing.
    #[measure(unit = "°C", min = 100, max = 1300)]
    pub peak: f32,
    #[measure(unit = "°C", default = 600)]
    pub hold: Option<f32>,
    #[measure(unit = "mm", default = 60, legacy(key = "wall_cm", unit = "cm"), alias = "lining")]
    pub wall: f64,
    #[serde(default)]
    pub shelves: u8,
    #[serde(default)]
    pub glazes: Vec<String>,
    #[measure(nested, default)]
    pub vent: Vent,
    #[measure(nested, default)]
    pub ramps: Vec<Ramp>,
    #[measure(nested, default)]
    pub probes: BTreeMap<String, Probe>,
    #[measure(nested)]
    pub portal: Option<Portal>,
}

#[derive(Clone, Debug, Default, PartialEq, Measured)]
#[measure(serde)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Vent {
    /// No air moves.
    #[default]
    Closed,
    Damper {
        #[measure(unit = "%", max = 100)]
        open: u8,
    },
    DownDraft {
        #[measure(unit = "L/min", above = 0)]
        flow: f64,
        #[measure(max = 3, default = 1)]
        fans: u8,
    },
}

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(serde)]
pub struct Ramp {
    #[measure(unit = "°C", max = 1300)]
    pub to: f32,
    #[measure(unit = "min", default = 30)]
    pub over: u32,
}

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(serde)]
pub struct Probe {
    #[measure(max = "1 m")]
    pub depth: Length,
}

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(serde)]
pub struct Portal {
    pub user: String,
    #[measure(secret, pattern = ".{6,}")]
    pub token: String,
}

impl Kiln {
    fn holds_below_the_peak(&self) -> Result<(), &'static str> {
        let is_below = self.hold.is_none_or(|hold| hold < self.peak);
        is_below.then_some(()).ok_or("the hold must be below the peak")
    }
}

pub const FILE: &str = r#"# By the north wall.
label = 'Old Smoky'
peak = "1832 F" # cone 06

[vent]
kind = "damper"
open = "40 %"

# Slowly at first.
[[ramps]]
to = "200 °C" # dries the clay
over = "2 h"

[[ramps]]
to = "900 °C" # burns it out

[probes.top]
depth = "4 in"
"#;

/// A loader with the sample [`FILE`] as its one layer.
pub fn base() -> Loader {
    Loader::new().text("kiln.toml", FILE)
}

/// A loader with `toml` as its one layer, named `test.toml`.
pub fn text(toml: &str) -> Loader {
    Loader::new().text("test.toml", toml)
}

#[track_caller]
pub fn load<T: DeserializeOwned>(loader: Loader) -> T {
    loader.load().unwrap().into_inner()
}

/// The report of a load that must fail.
#[track_caller]
pub fn refused<T: DeserializeOwned>(loader: Loader) -> Report {
    loader.load::<T>().unwrap_err()
}

/// The path of each fault.
pub fn paths(report: &Report) -> Vec<&str> {
    report.faults().iter().map(|fault| fault.path()).collect()
}

pub fn warnings<T>(settings: &Settings<T>) -> Vec<String> {
    settings.warnings().iter().map(ToString::to_string).collect()
}

/// A settings file in a temporary folder, which is removed when this is dropped.
pub struct Scratch {
    pub folder: tempfile::TempDir,
    pub path: PathBuf,
}

impl Scratch {
    pub fn new(bytes: impl AsRef<[u8]>) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("kiln.toml");
        fs::write(&path, bytes).unwrap();
        Self { folder, path }
    }

    pub fn loader(&self) -> Loader {
        Loader::new().file(&self.path)
    }

    pub fn text(&self) -> String {
        fs::read_to_string(&self.path).unwrap()
    }

    pub fn write(&self, bytes: impl AsRef<[u8]>) {
        fs::write(&self.path, bytes).unwrap();
    }
}
