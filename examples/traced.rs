//! Logs every read and write of two fields with one `Intercept`.
//!
//! `halve` takes any `Place<Length>`. It knows neither struct, yet the logging and the cable's
//! minimum still apply.

use std::fmt::Display;

use measure::prelude::*;
use measure::units::{CENTIMETERS, INCHES};
use measure::{Error, FieldInfo, Intercept};

struct Logged;

impl<V: Display> Intercept<V> for Logged {
    fn read(&self, field: &FieldInfo, value: &V) {
        println!("read  {} = {value}", field.name());
    }

    fn write(&self, field: &FieldInfo, new: V) -> Result<V, Error> {
        println!("write {} = {new}", field.name());
        Ok(new)
    }
}

#[derive(Measured)]
struct Plank {
    #[measure(with = Logged)]
    length: Length,
}

#[derive(Measured)]
struct Cable {
    #[measure(unit = "cm", min = "0.5 m", with = Logged)]
    slack: f64,
}

fn halve(mut length: impl Place<Length>) -> Result<(), Error> {
    length.update(|length| *length /= 2)
}

fn main() -> Result<(), Error> {
    let (mut plank, mut cable) = (Plank { length: 96 * INCHES }, Cable { slack: 120.0 });
    halve(plank.length_mut())?;
    halve(cable.slack_mut())?;
    if let Err(error) = halve(cable.slack_mut()) {
        println!("refused, {error}");
    }
    println!("the cable keeps {} cm", cable.slack_in(CENTIMETERS));
    Ok(())
}
