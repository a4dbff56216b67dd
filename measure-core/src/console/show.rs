//! The `get` and `list` commands, which show settings as `PATH = VALUE`.
//!
//! `Measured::__inspect` follows a path and returns a description of the setting there. Its
//! [`Wanted`] argument says what else to do: test that the value can be printed, print it, or list
//! the paths inside it.

use super::output::Output;
use super::path_text::with_path;
use super::refusal;
use crate::by_name::walk::{Listing, Secrets};
use crate::by_name::{Inspected, Measured, PathLink, Wanted};
use crate::error::Error;

/// Looks up the setting at `path`, and does what is `wanted` with it. On failure, this also writes
/// the error to `out`.
pub(super) fn inspect<T: Measured + ?Sized>(
    settings: &T,
    path: &str,
    wanted: Wanted<'_>,
    out: &Output<'_>,
) -> Result<Inspected, Error> {
    settings.__inspect(path, wanted).inspect_err(|error| refusal::write_for_path(out, path, error))
}

/// Writes the line `PATH = VALUE`, with a placeholder for a value that is secret or has no text.
pub(super) fn write_value<T: Measured + ?Sized>(settings: &T, path: &str, out: &Output<'_>) {
    write!(out, "{path} = ");
    // The first call prints nothing. The second, in the guard, prints the value to `out`.
    let placeholder = match settings.__inspect(path, Wanted::Printability) {
        Ok(Inspected { is_secret: true, .. }) => "(secret)",
        Ok(_) if settings.__inspect(path, Wanted::Text(&mut &*out)).is_ok() => "",
        _ => "(cannot be shown)",
    };
    writeln!(out, "{placeholder}");
}

/// Writes a line for each setting at or inside the path `prefix`. An empty `prefix` lists every
/// setting.
pub(super) fn list<T: Measured + ?Sized>(
    settings: &T,
    prefix: &str,
    out: &Output<'_>,
) -> Result<(), Error> {
    let each = |at: &PathLink<'_>| with_path(at, &|path| write_value(settings, path, out));
    // `Secrets::Hidden` lists a secret enum or container as one path, since the paths inside it
    // would reveal its variant, its length or its keys.
    let listing = Listing { at: &PathLink::Start(prefix), ..Listing::new(Secrets::Hidden, &each) };
    match prefix {
        "" => settings.__list(listing),
        _ => _ = inspect(settings, prefix, Wanted::Paths(listing), out)?,
    }
    Ok(())
}
