//! The console answers any line, and the full reader reads to the same bits whatever the console reads.
//!
//! The input is a byte that chooses a setting, a line of text for that setting, and lines of commands.

#![no_main]

#[allow(missing_docs)]
#[path = "../../tests/console/machine.rs"]
mod machine;

use machine::Machine;
use measure::Measured;

libfuzzer_sys::fuzz_mutator!(|data: &mut [u8], size: usize, max_size: usize, seed: u32| {
    measure_fuzz::mutate(data, size, max_size, seed)
});

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&choice, input)) = input.split_first() else { return };
    let Ok(input) = str::from_utf8(input) else { return };
    let (text, commands) = input.split_once('\n').unwrap_or((input, ""));

    let mut machine = Machine::default();
    for line in commands.split('\n').take(8) {
        // A path need not be one that is listed.
        if let Some((path, text)) = line.strip_prefix("set ").and_then(|rest| rest.split_once(' '))
        {
            machine.assert_agreement(path, text);
        }
        machine.assert_answer(line);
    }
    let paths = machine.field_paths();
    machine.assert_agreement(&paths[usize::from(choice) % paths.len()], text);
});
