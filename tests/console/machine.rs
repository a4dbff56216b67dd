//! A settings struct with every sort of field, and assertions that hold for any input. The fuzzer
//! uses this file too.

use std::num::NonZeroU16;
use std::time::Duration;

use measure::{DecimalMark, Error, Intercept, Parser, Volumes, console, prelude::*, units::*};

measure::unit! {
    TENTHS: Temperature ["d°C", "tenth of a degree", "tenths of a degree"] = 0.1 * CELSIUS;
    RACK_UNITS: Length ["RU", "rack unit", "rack units"] = 1.75 * INCHES;
    MILS: Length ["m", "mil", "mils"] = 0.001 * INCHES;
}

const BRITISH: Parser = Parser::new().volumes(Volumes::Imperial).decimal_mark(DecimalMark::Comma);
const WORKSHOP: Parser = Parser::new().units(&[RACK_UNITS.to_any(), MILS.to_any()]);

/// The value of the `secret` field, which no answer may show.
pub const SECRET: u32 = 7_364_519;

#[derive(Clone, Debug, Measured)]
#[measure(default, check = Self::is_below_the_cutout)]
pub struct Machine {
    /// What the block is held at.
    #[measure(default, unit = "°C", min = 0, max = 300)]
    pub target: f32,
    #[measure(default = "250 °C", unit = TENTHS, quantity = Temperature, round)]
    pub cutout: i16,
    #[measure(default, unit = "°C", quantity = TemperatureDelta)]
    pub band: f32,
    #[measure(default, unit = "mm/s²", alias = "accel")]
    pub ramp: f64,
    #[measure(default, unit = "ms")]
    pub soak: u32,
    #[measure(default, unit = "mW", bare)]
    pub laser: f32,
    #[measure(default, unit = "%", max = 100)]
    pub duty: u8,
    #[measure(default, unit = "B")]
    pub size: u64,
    #[measure(default, unit = "km", min = 0, infinite)]
    pub reach: f64,
    #[measure(default, unit = "L/min", parser = BRITISH)]
    pub flow: f64,
    #[measure(default, unit = "mm", parser = WORKSHOP)]
    pub rack: f64,
    #[measure(default, unit = "dBm", quantity = measure::PowerLevel)]
    pub signal: i8,
    #[measure(default, unit = "V", with = Clamped)]
    pub supply: f32,
    #[measure(default)]
    pub gain: f32,
    #[measure(default)]
    pub count: i128,
    #[measure(default, round)]
    pub steps: u16,
    #[measure(default)]
    pub on: bool,
    #[measure(default)]
    pub name: String,
    #[measure(default, max = "1 h")]
    pub wait: Duration,
    #[measure(default)]
    pub uptime: Duration,
    #[measure(default)]
    pub width: Length,
    #[measure]
    pub fuel: Option<FuelEconomy>,
    #[measure(bare = "%")]
    pub share: Option<Ratio>,
    #[measure(unit = "ms", via = u16)]
    pub beat: Option<NonZeroU16>,
    #[measure(default = [1, 2], unit = "m", max = 100)]
    pub span: [f64; 2],
    #[measure(default)]
    pub laps: Vec<Option<Time>>,
    #[measure(readonly, default = 4711)]
    pub serial: u32,
    #[measure(secret, default = SECRET)]
    pub pin: u32,
    #[measure(nested, default)]
    pub loops: [Loop; 2],
    #[measure(nested, default)]
    pub fan: Fan,
    #[measure(nested)]
    pub spare: Option<Loop>,
}

#[derive(Clone, Debug, Default, Measured)]
pub struct Loop {
    #[measure(default, min = 0)]
    pub gain: f32,
    #[measure(default, unit = "Hz", max = 1000)]
    pub rate: u16,
}

#[derive(Clone, Debug, Default, Measured)]
pub enum Fan {
    #[default]
    Off,
    Fixed {
        #[measure(unit = "%", max = 100, default = 50)]
        duty: u8,
    },
    Tracking {
        #[measure(unit = "rpm", check = |speed| if speed.get_in(REVOLUTIONS_PER_MINUTE) == 666.0 { Err("it resonates") } else { Ok(()) })]
        speed: u16,
    },
    Looped(#[measure(nested)] Loop),
}

/// Limits a voltage to at most 24 V.
struct Clamped;

impl Intercept<Voltage> for Clamped {
    fn write(&self, _: &measure::FieldInfo, voltage: Voltage) -> Result<Voltage, Error> {
        Ok(if voltage > 24 * VOLTS { 24 * VOLTS } else { voltage })
    }
}

impl Machine {
    fn is_below_the_cutout(&self) -> Result<(), &'static str> {
        if self.target() <= self.cutout() { Ok(()) } else { Err("the target is above the cutout") }
    }

    /// The `Debug` text of every field, for exact comparisons.
    pub fn state(&self) -> String {
        format!("{self:?}")
    }

    /// Sets `path` to `text` with the console, and returns whether that was accepted.
    ///
    /// If it was, asserts that the full reader gives exactly the same value, and that the text
    /// which the console writes reads back to it. Otherwise, asserts that nothing changed.
    pub fn assert_agreement(&self, path: &str, text: &str) -> bool {
        let (mut minimal, mut full, mut again) = (self.clone(), self.clone(), self.clone());
        if console::set(&mut minimal, path, text).is_err() {
            assert_eq!(minimal.state(), self.state(), "{path} = {text:?}");
            return false;
        }
        full.set_all_by_name(&[(path, text)]).unwrap_or_else(|error| panic!("{text:?}: {error}"));
        assert_eq!(minimal.state(), full.state(), "{path} = {text:?}");
        let mut written = String::new();
        // A path into an `Option` that has just been cleared has no value to get.
        if console::get(&minimal, path, &mut written).is_ok() {
            console::set(&mut again, path, &written).unwrap_or_else(|e| panic!("{written:?}: {e}"));
            assert_eq!(again.state(), minimal.state(), "{path} = {text:?}, as {written:?}");
        }
        true
    }

    /// Runs a line. Asserts that a refusal is one line and changes nothing, and that the answer
    /// does not show the secret, unless the line or another field contains it.
    pub fn assert_answer(&mut self, line: &str) {
        let (before, mut out) = (self.state(), String::new());
        if console::run(self, line, &mut out).is_err() {
            assert_eq!(self.state(), before, "{line:?}");
            assert!(out.starts_with("error: ") && out.find('\n') == Some(out.len() - 1), "{out:?}");
        }
        self.validate().unwrap();
        let secret = SECRET.to_string();
        let is_elsewhere = line.contains(&secret[..3]) || before.matches(&secret[..3]).count() > 1;
        assert!(is_elsewhere || !out.contains(&secret), "{line:?} gave {out:?}");
    }
}
