//! Keeps settings as lines of `path=text`, such as `peak=235 °C`.
//!
//! Each line has its path and its unit, so a later firmware may add, reorder or drop fields, and
//! change their units.

use core::fmt::{self, Write};

use measure::{Measured, console};

/// Writes a line for each setting, including secrets. Fails if `out` is full.
pub fn save(settings: &impl Measured, out: &mut impl Write) -> fmt::Result {
    let mut outcome = Ok(());
    console::for_each_path(settings, |path| {
        outcome = outcome.and_then(|()| {
            write!(out, "{path}=")?;
            console::get(settings, path, out).map_err(|_| fmt::Error)?;
            writeln!(out)
        });
    });
    outcome
}

/// Sets each setting in `saved`, with every check. If a value is refused, the setting keeps its
/// current value, and `on_refusal` is called with its path.
pub fn restore(settings: &mut impl Measured, saved: &str, mut on_refusal: impl FnMut(&str)) {
    let lines = || saved.lines().map(|line| line.split_once('=').unwrap_or((line, "")));
    // Tries to set one line, and returns whether that failed.
    let mut set_fails = |&(path, text): &(&str, &str)| console::set(settings, path, text).is_err();

    // A check that compares two settings may refuse the first until the second is set. So repeat
    // for as long as the number of refusals falls.
    let mut last_refusals = usize::MAX;
    loop {
        match lines().filter(&mut set_fails).count() {
            0 => return,
            count if count < last_refusals => last_refusals = count,
            // No progress, so a last pass reports the lines that are still refused.
            _ => return lines().filter(set_fails).for_each(|(path, _)| on_refusal(path)),
        }
    }
}
