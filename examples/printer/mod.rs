//! A 3D printer's settings.

use std::collections::BTreeMap;
use std::time::Duration;

use measure::prelude::*;

#[derive(Measured)]
#[measure(serde, check = Self::layer_fits_nozzle)]
#[serde(rename_all = "kebab-case")]
pub struct Printer {
    /// What the printer is called on the network.
    #[measure]
    name: String,
    /// How hot the nozzle is while it prints.
    #[measure(unit = "°C", min = 150, max = 300)]
    nozzle: f32,
    /// The width of the hole in the nozzle.
    #[measure(unit = "mm", min = 0.1, max = 2, default = 0.4)]
    nozzle_bore: f64,
    /// The thickness of each layer, which must not exceed the nozzle's bore.
    #[measure(unit = "mm", min = 0.01)]
    layer_height: f64,
    /// How fast the head moves between lines.
    #[measure(unit = "mm/s", bare, min = 1, max = "1 m/s")]
    travel_speed: f64,
    /// How much filament is left, if that is known.
    #[measure(min = "0 g")]
    spool: Option<Mass>,
    /// How long the heaters stay on with no job.
    #[measure(default = "10 min")]
    idle_timeout: Duration,
    /// The plate that a print stands on.
    #[measure(nested)]
    bed: Bed,
    /// What cools each new layer.
    #[measure(nested, default)]
    cooling: Cooling,
    /// The materials, by name.
    #[measure(nested, default)]
    filaments: BTreeMap<String, Filament>,
}

#[derive(Measured)]
#[measure(serde)]
pub struct Bed {
    /// The size of the bed from left to right.
    #[measure(min = "1 cm", max = "1 m")]
    width: Length,
    /// The size of the bed from front to back.
    #[measure(min = "1 cm", max = "1 m")]
    depth: Length,
    /// How hot the bed is. Leave it out for a bed with no heater.
    #[measure(unit = "°C", min = 0, max = 120)]
    heat: Option<f32>,
}

#[derive(Default, Measured)]
#[measure(serde)]
#[serde(tag = "type", rename_all = "kebab-case")]
pub enum Cooling {
    #[default]
    Off,
    Fan {
        /// The speed of the fan, as a share of its full speed.
        #[measure(unit = "%", above = 0, max = 100, default = 100)]
        power: u8,
    },
    Air {
        /// The flow of compressed air.
        #[measure(unit = "L/min", above = 0)]
        flow: f64,
    },
}

#[derive(Measured)]
#[measure(serde)]
pub struct Filament {
    /// The thickness of the strand.
    #[measure(unit = "mm", above = 0, default = 1.75, legacy(key = "diameter_mm"))]
    diameter: f64,
    /// The density, which is used to work out the weight of a print.
    #[measure(above = 0)]
    density: Density,
}

impl Printer {
    fn layer_fits_nozzle(&self) -> Result<(), String> {
        let (layer, bore) = (self.layer_height(), self.nozzle_bore());
        if layer <= bore {
            return Ok(());
        }
        Err(format!("layer-height ({layer}) must be at most nozzle-bore ({bore})"))
    }
}
