//! A console for firmware: settings by name, with no `std` and no allocator (feature `console`).
//!
//! [`run`] answers one line that a person has typed. To keep each setting in flash under its path,
//! use [`get`], [`set`] and [`for_each_path`].
//!
//! ```
//! use measure::{Measured, console};
//!
//! #[derive(Default, Measured)]
//! struct Heater {
//!     #[measure(unit = "°C", min = 0, max = 300)]
//!     target: f32,
//! }
//!
//! let (mut heater, mut answer) = (Heater::default(), String::new());
//! console::run(&mut heater, "set target 410 F", &mut answer)?;
//! assert_eq!((heater.target, answer.as_str()), (210.0, "target = 210 °C\n"));
//! # Ok::<(), measure::Error>(())
//! ```
//!
//! The console reads a quantity as a plain decimal number and one symbol: that of the field's own
//! unit, or of an [everyday unit](crate::AnyKind::units) of its kind. So a program links neither
//! the catalogue of units nor the much larger reader that [`Measured::set_by_name`] uses. Any text
//! that the console accepts gives exactly the same value as it does there, and every write runs the
//! same checks and hooks.

mod command;
mod help;
mod output;
mod path_text;
mod refusal;
mod show;

use core::cell::RefCell;
use core::fmt::{Display, Write};

use self::command::Command;
use self::output::Output;
use crate::by_name::walk::{Listing, Secrets};
use crate::by_name::{Measured, PathLink, Wanted};
use crate::error::Error;
use crate::storage::MinimalReader;

/// Runs one command, and writes its answer to `out`. Each line of the answer ends in `\n`.
///
/// | command | does |
/// | --- | --- |
/// | `get PATH` | Shows one setting, as `PATH = VALUE`. |
/// | `set PATH VALUE; PATH VALUE …` | Changes up to 16 settings, all or none, and shows what was stored. |
/// | `list`, `list PATH` | Shows every setting, or those inside one. |
/// | `help`, `help PATH` | Shows the commands, or a setting's doc comment, range and units. |
///
/// No command shows the value of a `secret` field. An empty line does nothing.
///
/// # Errors
///
/// Fails if the line is refused, in which case no setting has changed. The answer is then one line
/// that starts with `error: ` and says why.
///
/// If `out` fails, the command has still run, and the error is [`Io`](crate::ErrorKind::Io).
///
/// ```
/// use measure::{ErrorKind, Measured, console};
///
/// #[derive(Default, Measured)]
/// struct Fan {
///     #[measure(unit = "%", min = 20, max = 100)]
///     duty: u8,
/// }
///
/// let mut answer = String::new();
/// let refusal = console::run(&mut Fan::default(), "set duty 5 %", &mut answer).unwrap_err();
/// assert_eq!(refusal.kind(), ErrorKind::OutOfRange);
/// assert_eq!(answer, "error: cannot set `duty` to `5 %`: it must be from 20 % to 100 %\n");
/// ```
pub fn run<T: Measured + ?Sized>(
    settings: &mut T,
    line: &str,
    out: &mut impl Write,
) -> Result<(), Error> {
    answer(settings, line, &Output::new(out))
}

/// The body of [`run`]. It is not generic over the writer, so all types of writer share its code.
fn answer<T: Measured + ?Sized>(
    settings: &mut T,
    line: &str,
    out: &Output<'_>,
) -> Result<(), Error> {
    match Command::parse(line).inspect_err(|error| refusal::write_for_line(out, error))? {
        Command::Nothing => {}
        Command::Get(path) => {
            // Fail before any of the line is written, if the path is wrong or the value has no
            // text.
            show::inspect(settings, path, Wanted::Printability, out)?;
            show::write_value(settings, path, out);
        }
        Command::Set(pairs) => set_and_show(settings, pairs, out)?,
        Command::List(path) => show::list(settings, path, out)?,
        Command::Help("") => help::write_commands(out),
        Command::Help(path) => help::write_setting(
            out,
            path,
            &show::inspect(settings, path, Wanted::Description, out)?,
        ),
    }
    out.finish()
}

/// Runs the `set` command. Never inlined, so that only this command has the array of pairs on its
/// stack.
#[inline(never)]
fn set_and_show<T: Measured + ?Sized>(
    settings: &mut T,
    text: &str,
    out: &Output<'_>,
) -> Result<(), Error> {
    let mut buffer = [("", ""); command::MAX_PAIRS];
    let pairs = command::split_pairs(text, &mut buffer)
        .inspect_err(|error| refusal::write_for_line(out, error))?;
    let on_reject = |reader: &MinimalReader<'_>, reason: &dyn Display| {
        refusal::write_for_check(out, reader, reason)
    };
    let reader = &MinimalReader::new(pairs, &on_reject);
    settings
        .__set_minimal(reader)
        .inspect_err(|error| refusal::write_for_set(out, reader, error))?;
    pairs.iter().for_each(|(path, _)| show::write_value(settings, path, out));
    Ok(())
}

/// Writes the value at `path`, as text that [`set`] reads back to the same value.
///
/// Unlike the `get` command, this also writes the value of a `secret` field.
///
/// # Errors
///
/// Fails if there is no such path, if the value has no text, as for a nested struct, or if `out`
/// fails.
pub fn get<T: Measured + ?Sized>(
    settings: &T,
    path: &str,
    out: &mut impl Write,
) -> Result<(), Error> {
    let out = &Output::new(out);
    settings.__inspect(path, Wanted::Text(&mut &*out)).and(out.finish())
}

/// Sets the value at `path` from `text`, and runs every check and hook.
///
/// # Errors
///
/// Fails if there is no such path, if the text cannot be read, or if the value is refused. No
/// setting has then changed.
pub fn set<T: Measured + ?Sized>(settings: &mut T, path: &str, text: &str) -> Result<(), Error> {
    settings.__set_minimal(&MinimalReader::new(&[(path, text)], &|_, _| ()))
}

/// Calls `each` with the path of every setting, in the order of the fields. An enum comes before
/// the fields of its variant.
///
/// These are the paths that `Measured::field_paths` gives, so `readonly` and `secret` fields are
/// among them.
///
/// ```
/// use measure::{Measured, console};
///
/// #[derive(Debug, Default, PartialEq, Measured)]
/// struct Axis {
///     #[measure(unit = "mm/s")]
///     feed: f32,
///     #[measure]
///     reversed: bool,
/// }
///
/// let (old, mut new) = (Axis { feed: 12.5, reversed: true }, Axis::default());
/// console::for_each_path(&old, |path| {
///     let mut text = String::new();
///     console::get(&old, path, &mut text).unwrap();
///     console::set(&mut new, path, &text).unwrap();
/// });
/// assert_eq!(new, old);
/// ```
pub fn for_each_path<T: Measured + ?Sized>(settings: &T, each: impl FnMut(&str)) {
    let each = RefCell::new(each);
    let each = |at: &PathLink<'_>| path_text::with_path(at, &|path| each.borrow_mut()(path));
    settings.__list(Listing::new(Secrets::Shown, &each));
}
