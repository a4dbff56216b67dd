//! A settings type with a field of every shape, and random edits to it. The fuzzers use it too.

use std::collections::BTreeMap;
use std::time::Duration;

use fastrand::Rng;
use measure::{prelude::*, units::*};

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(serde)]
pub struct Plant {
    pub name: String,
    #[measure(unit = "°C", max = 500, default = 20, legacy(key = "heat_f", unit = "°F"))]
    pub heat: Option<f32>,
    #[measure(default = "1 min")]
    pub pause: Duration,
    #[measure(unit = "mm", bare, default = [1, 2])]
    pub stops: Vec<f64>,
    #[serde(default)]
    pub grid: Vec<Vec<Option<u8>>>,
    #[measure(nested)]
    #[serde(flatten)]
    pub site: Site,
    #[measure(nested)]
    #[serde(flatten)]
    pub mode: Option<Mode>,
    #[measure(nested, default)]
    pub drive: Drive,
    #[measure(nested, default)]
    pub feed: Feed,
    #[measure(nested, default = Limit::Count { runs: 1 })]
    pub limit: Limit,
    #[measure(nested, default)]
    pub tanks: Vec<Tank>,
    #[measure(nested, default = [("spare".to_owned(), Tank::empty())].into())]
    pub stores: BTreeMap<String, Tank>,
    #[serde(default)]
    pub log: Log,
}

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(serde)]
pub struct Site {
    #[serde(default)]
    pub hall: String,
    #[measure(max = 9, default = 0)]
    pub floor: u8,
}

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(serde)]
#[serde(tag = "mode", rename_all = "lowercase")]
pub enum Mode {
    Manual,
    Timed {
        #[measure(unit = "s")]
        period: u32,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Measured)]
#[measure(serde)]
#[serde(rename_all = "lowercase")]
pub enum Drive {
    #[default]
    Direct,
    Gears(u8, u8),
    Belt {
        #[measure(unit = "mm")]
        width: f64,
        #[measure(default = 20)]
        teeth: u8,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Measured)]
#[measure(serde)]
#[serde(tag = "by", content = "with", rename_all = "lowercase")]
pub enum Feed {
    #[default]
    Hand,
    Batch(u16),
    Screw {
        #[measure(unit = "mm", above = 0)]
        pitch: f64,
    },
}

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(serde)]
#[serde(untagged)]
pub enum Limit {
    Fixed(#[measure(name = "pressure", unit = "bar", max = 50)] f64),
    Window {
        #[measure(unit = "bar", min = 0)]
        low: f64,
        #[measure(unit = "bar", max = 50)]
        high: f64,
    },
    Count {
        runs: u8,
    },
}

#[derive(Clone, Debug, PartialEq, Measured)]
#[measure(serde)]
pub struct Tank {
    #[measure(min = "0 m", default = "1 m")]
    pub depth: Length,
    #[measure(secret)]
    pub lock: Option<u16>,
    #[measure(nested)]
    pub valve: Option<Mode>,
    #[measure(nested, default)]
    pub inner: Vec<Tank>,
}

#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
#[serde(default)]
pub struct Log {
    pub is_on: bool,
    pub rate: Option<f64>,
}

impl Tank {
    fn empty() -> Self {
        Self { depth: 1 * METERS, lock: None, valve: None, inner: Vec::new() }
    }

    fn random(rng: &mut Rng, levels: u8) -> Self {
        let mut tank = Self::empty();
        (0..rng.u8(..4)).for_each(|_| tank.edit(rng, levels));
        tank
    }

    fn edit(&mut self, rng: &mut Rng, levels: u8) {
        match rng.u8(..3 + levels.min(1)) {
            0 => self.depth = number(rng) * [INCHES, METERS][rng.usize(..2)],
            1 => self.lock = rng.bool().then(|| rng.u16(..)),
            2 => self.valve = mode(rng),
            _ => edit_tanks(rng, &mut self.inner, levels - 1),
        }
    }
}

fn number(rng: &mut Rng) -> f64 {
    f64::from(rng.u8(1..200)) / [4.0, 7.0, 10.0][rng.usize(..3)]
}

fn words(rng: &mut Rng) -> String {
    const WORDS: [&str; 10] =
        ["", "a", "b", "spare", "none", "a.b", "it's", "\"#\\", "é\r\n\t", "[x]"];
    WORDS[rng.usize(..WORDS.len())].to_owned()
}

fn mode(rng: &mut Rng) -> Option<Mode> {
    [None, Some(Mode::Manual), Some(Mode::Timed { period: rng.u32(..) })][rng.usize(..3)].clone()
}

/// Adds, removes, moves or replaces an entry.
fn edit_list<T>(rng: &mut Rng, list: &mut Vec<T>, mut new: impl FnMut(&mut Rng) -> T) {
    let (len, index) = (list.len(), rng.usize(..list.len().max(1)));
    match rng.u8(..8) {
        0 => list.clear(),
        1 if len > 0 => _ = list.remove(index),
        2 if len > 0 => list.swap(index, rng.usize(..len)),
        3 if len > 0 => list[index] = new(rng),
        _ => (0..rng.u8(1..3)).for_each(|_| list.insert(rng.usize(..=len), new(rng))),
    }
}

fn edit_tanks(rng: &mut Rng, tanks: &mut Vec<Tank>, levels: u8) {
    let index = rng.usize(..=2 * tanks.len());
    match tanks.get_mut(index) {
        Some(tank) => tank.edit(rng, levels),
        None => edit_list(rng, tanks, |rng| Tank::random(rng, levels)),
    }
}

impl Plant {
    /// The number of fields that [`edit`](Self::edit) can change.
    pub const FIELDS: u8 = 13;

    /// Makes a random, valid change to the field with the index `field`.
    pub fn edit(&mut self, field: u8, rng: &mut Rng) {
        let [a, b] = [(); 2].map(|()| number(rng));
        let (byte, which) = (rng.u8(..), rng.usize(..3));
        match field {
            0 => self.name = words(rng),
            1 => self.heat = rng.bool().then_some(a as f32),
            2 => self.pause = Duration::from_millis(rng.u64(..) >> rng.u8(..64)),
            3 => edit_list(rng, &mut self.stops, number),
            4 => edit_list(rng, &mut self.grid, |rng| vec![rng.bool().then_some(byte); which]),
            5 => self.site = Site { hall: words(rng), floor: byte % 10 },
            6 => self.mode = mode(rng),
            7 => {
                let belt = Drive::Belt { width: a, teeth: byte };
                self.drive = [Drive::Direct, Drive::Gears(byte, 1), belt][which].clone();
            }
            8 => {
                self.feed =
                    [Feed::Hand, Feed::Batch(byte.into()), Feed::Screw { pitch: a }][which].clone()
            }
            9 => {
                let window = Limit::Window { low: a, high: b };
                self.limit = [Limit::Fixed(a), window, Limit::Count { runs: byte }][which].clone();
            }
            10 => edit_tanks(rng, &mut self.tanks, 2),
            11 => match (which, self.stores.values_mut().next()) {
                (0, _) => _ = self.stores.pop_last(),
                (1, Some(tank)) => tank.edit(rng, 1),
                _ => _ = self.stores.insert(words(rng), Tank::random(rng, 1)),
            },
            _ => self.log = Log { is_on: rng.bool(), rate: rng.bool().then_some(a) },
        }
    }
}
