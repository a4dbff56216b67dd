//! A TOML file, which is loaded, edited at random and saved.

#![no_main]

use measure_fuzz::plant::Plant;
use measure_fuzz::settings::edit_and_save;

libfuzzer_sys::fuzz_target!(|file: &str| {
    let seed =
        file.bytes().fold(0_u64, |seed, byte| seed.wrapping_mul(31).wrapping_add(byte.into()));
    let rng = &mut fastrand::Rng::with_seed(seed);
    // Bytes that start with a NUL are read as UTF-16, which this is not.
    if !file.contains('\0') {
        edit_and_save(file, |plant| {
            (0..rng.u8(1..12)).for_each(|_| plant.edit(rng.u8(..Plant::FIELDS), rng))
        });
    }
});
