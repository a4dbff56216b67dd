//! Lines of `path=text`, as the overrides of some settings.

#![no_main]

use measure::settings::Loader;
use measure_fuzz::settings::{FILE, edit_and_save, loaded};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let loader = Loader::new().text("plant.toml", FILE).overrides(input.lines());
    let Some(settings) = loaded(&loader, input) else { return };
    input
        .lines()
        .filter_map(|it| it.split_once('='))
        .for_each(|(path, _)| _ = settings.origin(path));
    edit_and_save(FILE, |plant| *plant = settings.into_inner());
});
