//! Keeps settings as lines of `path=text`, such as `peak=235 °C`.
//!
//! Each line has its path and its unit, so a later firmware may add, reorder or drop fields, and change
//! their units.

use core::fmt::{self, Write};

use measure::{Measured, console};

/// Writes a line for each setting, secrets too. It fails if `out` is full.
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

/// Sets what `saved` has, with every check. A setting that is refused keeps its value, and `on_refusal`
/// is given its path.
pub fn restore(settings: &mut impl Measured, saved: &str, mut on_refusal: impl FnMut(&str)) {
    let lines = || saved.lines().map(|line| line.split_once('=').unwrap_or((line, "")));
    let mut is_refused = |&(path, text): &(&str, &str)| console::set(settings, path, text).is_err();

    // A check that compares two settings may refuse the first until the second is set. So repeat for as
    // long as fewer are refused.
    let mut refused = usize::MAX;
    loop {
        match lines().filter(&mut is_refused).count() {
            0 => return,
            count if count < refused => refused = count,
            _ => return lines().filter(is_refused).for_each(|(path, _)| on_refusal(path)),
        }
    }
}
