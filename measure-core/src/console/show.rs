//! The commands `get` and `list`.

use core::fmt::Write;

use super::output::Output;
use super::refusal;
use crate::by_name::walk::{Secrets, past};
use crate::by_name::{Inspected, Link, Measured, Path, Wanted};
use crate::error::Error;
use crate::text::{Buffer, MAX_TEXT};
use crate::write::Location;

/// The description of the setting at `path`. If there is none, this writes the refusal.
pub(super) fn describe<T: Measured + ?Sized>(
    settings: &T,
    path: &str,
    out: &Output<'_>,
) -> Result<Inspected, Error> {
    settings
        .__inspect(path, Wanted::Description)
        .inspect_err(|error| refusal::of_path(out, path, error))
}

pub(super) fn get<T: Measured + ?Sized>(
    settings: &T,
    path: &str,
    out: &Output<'_>,
) -> Result<(), Error> {
    let found = settings.__inspect(path, Wanted::Writability);
    found.inspect_err(|error| refusal::of_path(out, path, error))?;
    value(settings, path, out);
    Ok(())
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
    if !outer.is_empty() {
        describe(settings, outer, out)?;
    }
    let start = Path::new(outer, &[]).unwrap_or_default();
    settings.__locations(Secrets::Hidden, &|at| {
        let mut around =
            core::iter::successors(Some(at as &dyn Location), |at| Some(at.last_step()?.0));
        if around.any(|location| past(start, location).is_some_and(Path::is_empty)) {
            with_path(at, &|path| value(settings, path, out));
        }
    });
    // One entry of a list of numbers has no line of its own among the others.
    if out.is_empty() && settings.__inspect(outer, Wanted::Writability).is_ok() {
        value(settings, outer, out);
    }
    Ok(())
}

/// Lends `then` the path of a location, unless that is too long to be read.
pub(super) fn with_path(at: &Link<'_>, then: &dyn Fn(&str)) {
    /// Not inlined, so that the large buffer is on the stack only when the small one has overflowed.
    #[inline(never)]
    fn in_buffer<const N: usize>(at: &Link<'_>, then: &dyn Fn(&str)) -> bool {
        let mut path = Buffer::<N>::new();
        write!(path, "{at}").map(|()| then(path.as_str())).is_ok()
    }
    let _ = in_buffer::<64>(at, then) || in_buffer::<MAX_TEXT>(at, then);
}
