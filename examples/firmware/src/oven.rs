//! The oven's settings. To add one, edit only this file.

use measure::prelude::*;

#[derive(Measured)]
#[measure(default, check = Self::peak_is_below_the_cutout)]
pub struct Oven {
    /// The hottest that the board gets.
    #[measure(unit = "°C", min = 100, max = 300, default = 235)]
    peak: f32,
    /// Above this, the heater is switched off.
    #[measure(unit = "°C", max = 320, default = 260)]
    cutout: f32,
    /// How long the board stays at the peak.
    #[measure(unit = "ms", max = "2 min", default = "30 s")]
    dwell: u32,
    /// The speed of the conveyor.
    #[measure(unit = "mm/s", above = 0, max = 50, default = 12)]
    belt: f32,
    #[measure(nested, default)]
    gains: Gains,
    #[measure(nested, default)]
    fan: Fan,
    /// Unlocks the front panel.
    #[measure(secret, max = 9999, default)]
    pin: u16,
}

#[derive(Measured)]
#[measure(default)]
pub struct Gains {
    #[measure(min = 0, default = 4)]
    p: f32,
    #[measure(min = 0, default = 0.25)]
    i: f32,
}

#[derive(Default, Measured)]
pub enum Fan {
    #[default]
    Off,
    // `duty` needs a default, since `fan=Fixed` is restored before `fan.duty`.
    Fixed {
        #[measure(unit = "%", min = 20, max = 100, default = 50)]
        duty: u8,
    },
}

impl Oven {
    fn peak_is_below_the_cutout(&self) -> Result<(), &'static str> {
        if self.peak < self.cutout { Ok(()) } else { Err("the peak must be below the cutout") }
    }
}
