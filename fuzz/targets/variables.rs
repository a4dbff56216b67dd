//! Lines of `NAME=text`, as the environment of some settings.

#![no_main]

use measure::settings::{Loader, diff};
use measure_fuzz::settings::{FILE, loaded};

libfuzzer_sys::fuzz_target!(|input: &str| {
    // A process has each name once.
    let pairs: std::collections::BTreeMap<_, _> =
        input.lines().filter_map(|it| it.split_once('=')).collect();
    let base = Loader::new().text("plant.toml", FILE);
    let loaders = [base.clone().vars("P", &pairs), base.vars("P", pairs.iter().rev())];
    match loaders.map(|loader| loaded(&loader, input)) {
        [Some(forwards), Some(backwards)] => assert_eq!(diff(forwards.get(), backwards.get()), []),
        [forwards, backwards] => assert!(forwards.is_none() && backwards.is_none()),
    }
});
