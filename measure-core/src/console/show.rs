//! The commands `get` and `list`.

use super::output::Output;
use super::path_text::with_path;
use super::refusal;
use crate::by_name::walk::{Listing, Secrets};
use crate::by_name::{Inspected, Measured, PathLink, Wanted};
use crate::error::Error;

/// Asks about the setting at `path`. If there is none, or it has no text, this writes the refusal.
pub(super) fn inspect<T: Measured + ?Sized>(
    settings: &T,
    path: &str,
    wanted: Wanted<'_>,
    out: &Output<'_>,
) -> Result<Inspected, Error> {
    settings.__inspect(path, wanted).inspect_err(|error| refusal::of_path(out, path, error))
}

/// Writes the line `PATH = VALUE`.
pub(super) fn value<T: Measured + ?Sized>(settings: &T, path: &str, out: &Output<'_>) {
    write!(out, "{path} = ");
    let instead = match settings.__inspect(path, Wanted::Writability) {
        Ok(Inspected { is_secret: true, .. }) => "(secret)",
        Ok(_) if settings.__inspect(path, Wanted::Text(&mut &*out)).is_ok() => "",
        _ => "(cannot be shown)",
    };
    writeln!(out, "{instead}");
}

/// Writes a line for each setting that is at `outer` or inside it. The empty path is the root.
pub(super) fn list<T: Measured + ?Sized>(
    settings: &T,
    outer: &str,
    out: &Output<'_>,
) -> Result<(), Error> {
    let each = |at: &PathLink<'_>| with_path(at, &|path| value(settings, path, out));
    let listing = Listing { at: &PathLink::Start(outer), ..Listing::new(Secrets::Hidden, &each) };
    match outer {
        "" => settings.__list(listing),
        _ => _ = inspect(settings, outer, Wanted::Locations(listing), out)?,
    }
    Ok(())
}
