//! Fields that hold levels and gauge pressures.

use measure::prelude::*;
use measure::units::*;
use measure::{ErrorKind, GaugePressure, PowerLevel};

#[derive(Debug, PartialEq, Measured)]
#[measure(default)]
struct Radio {
    #[measure(unit = "dBm", min = "1 mW", max = "2 W", default = "100 mW")]
    setting: f64,
    #[measure(unit = "dBm")]
    step: i8,
    #[measure(unit = "W", max = "40 dBm", default = "30 dBm")]
    rating: f32,
    #[measure(quantity, max = "2 W", default = "10 mW")]
    reading: PowerLevel,
    #[measure(unit = "dBW", quantity = PowerLevel, max = "100 mW", default = "1 mW")]
    limit: f64,
}

#[test]
fn defaults_bounds_and_text_are_converted_to_the_fields_kind() {
    let mut radio = Radio::default();
    let reading = 10 * DBM;
    assert_eq!(radio, Radio { setting: 20.0, step: 0, rating: 1.0, reading, limit: -30.0 });
    let allowed = [
        ("setting", "2000 mW"),
        ("step", "10 W"),
        ("rating", "10 dBW"),
        ("reading", "2 W"),
        ("limit", "20 dBm"),
    ];
    radio.set_all_by_name(&allowed).unwrap();
    assert_eq!((radio.step, radio.rating, radio.limit), (40, 10.0, -10.0));
    assert_eq!(radio.setting().to_power(), 2 * WATTS);

    let past = [("setting", "2.001 W"), ("setting", "0 W"), ("rating", "41 dBm")];
    for (name, text) in past.into_iter().chain([("reading", "34 dBm"), ("limit", "0.2 W")]) {
        let error = radio.set_by_name(name, text).unwrap_err();
        assert_eq!((error.kind(), error.field()), (ErrorKind::OutOfRange, Some(name)));
    }
    assert_eq!(radio.set_by_name("step", "2 W").unwrap_err().kind(), ErrorKind::Inexact);
    assert_eq!(radio.set_by_name("step", "3 dB").unwrap_err().kind(), ErrorKind::WrongDimension);
}

#[test]
fn an_attributes_text_is_read_as_the_kind_that_the_compiler_finds() {
    type Noise = measure::SoundLevel;

    #[derive(Measured)]
    #[measure(default)]
    struct Site {
        #[measure(quantity, max = "85 dB", default = "2 mPa")]
        noise: Noise,
        #[measure(unit = "pcf", quantity = measure::SpecificWeight, default = "120 lb/ft³")]
        soil: f64,
    }
    let mut site = Site::default();
    assert_eq!((site.noise, site.soil()), (40 * DB_SPL, 120 * POUNDS_FORCE_PER_CUBIC_FOOT));
    assert!(site.set_noise(85 * DB_SPL).is_ok() && site.set_noise(86 * DB_SPL).is_err());
}

#[derive(Debug, PartialEq, Measured)]
#[measure(default)]
struct Compressor {
    #[measure(unit = "kPa(g)", max = "8 bar", default = "1 bar")]
    tank: f64,
    #[measure(unit = "bar", quantity = GaugePressure, max = "800 kPa", default = 2)]
    line: f64,
    #[measure(quantity, bare = "psi", min = 0, max = "100 psi", default = "30 psi")]
    tool: GaugePressure,
}

#[test]
fn a_plain_unit_is_a_gauge_one_where_the_field_says_so() {
    let mut compressor = Compressor::default();
    assert_eq!(compressor, Compressor { tank: 100.0, line: 2.0, tool: 30 * PSIG });
    assert_eq!(compressor.line().to_string(), "2 barg");
    compressor.set_all_by_name(&[("tank", "8 barg"), ("line", "50 kPa"), ("tool", "90")]).unwrap();
    assert_eq!(compressor, Compressor { tank: 800.0, line: 0.5, tool: 90 * PSIG });
    for name in ["tank", "line", "tool"] {
        let mut refusal = |text| compressor.set_by_name(name, text).unwrap_err().kind();
        assert_eq!(refusal("9 bar"), ErrorKind::OutOfRange);
        assert_eq!(refusal("2 bara"), ErrorKind::WrongDimension);
    }
}
