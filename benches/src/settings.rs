//! Loading settings, beside Figment and beside itself.

use std::collections::BTreeMap;
use std::hint::black_box;

use figment::providers::{Format, Toml};
use measure::prelude::*;
use measure::settings::Loader;

use crate::report::ratio;
use crate::storing::{InUnits, Plain};
use crate::timing::compare;

#[derive(Measured)]
#[measure(serde)]
struct Line {
    #[measure(nested)]
    extruders: BTreeMap<String, InUnits>,
}

#[derive(serde::Deserialize)]
struct PlainLine {
    extruders: BTreeMap<String, Plain>,
}

/// A file with four settings for each extruder.
fn file(extruders: usize, [bore, feed, heat, density]: [&str; 4]) -> String {
    let keys = format!("bore = {bore}\nfeed = {feed}\nheat = {heat}\ndensity = {density}\n");
    (0..extruders).map(|number| format!("[extruders.e{number}] # Checked.\n{keys}\n")).collect()
}

fn load(text: &str) {
    black_box(Loader::new().text("line.toml", black_box(text)).load::<Line>().unwrap());
}

pub fn run() {
    // No value is in its field's own unit, so each has to be converted.
    let with_units = ["'0.07 in'", "'0.06 m/s'", "'410 F'", "'1240 kg/m3'"];
    let (usual, tenfold) = (file(250, with_units), file(2500, with_units));
    let plain = file(250, ["1.778", "60.0", "210.0", "1240.0"]);
    let by_figment = |(): &mut ()| {
        let line: PlainLine = figment::Figment::from(Toml::string(&plain)).extract().unwrap();
        black_box(line.extruders);
    };
    let times = compare(&mut (), |()| load(&usual), by_figment);
    ratio("loading 1,000 settings with units", "Figment, with `f64`s", times);

    let compound = file(250, ["'0.07 in'", "'3.6 m/min'", "'410 F'", "'1.24 g/cm3'"]);
    let times = compare(&mut (), |()| load(&compound), by_figment);
    ratio("the same, half in `m/min` or `g/cm3`", "Figment, with `f64`s", times);

    let times = compare(&mut (), |()| load(&tenfold), |()| load(&usual));
    ratio("loading 10,000", "loading 1,000", times);

    // The faults come last, so that serde reaches them late.
    let (sound, last) = usual.split_at(usual.find("[extruders.e200]").unwrap());
    let faulty = sound.to_owned() + &last.replace("410 F", "900 F");
    let report = |(): &mut ()| {
        let report = Loader::new().text("line.toml", &faulty).load::<Line>().unwrap_err();
        assert_eq!(black_box(report.to_string()).matches("error").count(), 50);
    };
    ratio(
        "the report of 50 faults in 1,000",
        "loading 1,000",
        compare(&mut (), report, |()| load(&usual)),
    );
}
