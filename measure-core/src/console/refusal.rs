//! Writes the `error: …` line that tells why a command was refused.
//!
//! Without an allocator, an [`Error`] has only a fixed message. So the line is assembled here, from
//! the kind of the error and the description of the field. For a `set`, the [`MinimalReader`] has
//! recorded which path and which field the command had reached.
//!
//! A quoted path or value is cut to 60 characters.

use core::fmt::Display;

use super::help;
use super::output::Output;
use crate::error::{Error, ErrorKind, RangeCause};
use crate::field::MinimalRange;
use crate::field::minimal_text::MinimalText;
use crate::storage::MinimalReader;

const NO_SUCH_SETTING: &str = "no such setting (`list` shows them)";

/// Writes the error for a line that cannot be parsed. The line is not quoted, since it may contain
/// a secret.
pub(super) fn write_for_line(out: &Output<'_>, error: &Error) {
    writeln!(out, "error: {}", error.message());
}

/// Writes the error for a `get`, a `list` or a `help` of `path`.
pub(super) fn write_for_path(out: &Output<'_>, path: &str, error: &Error) {
    let reason = match error.kind() {
        ErrorKind::Unsupported => "it has no text (`list` shows its parts)",
        _ => NO_SUCH_SETTING,
    };
    writeln!(out, "error: cannot show `{path:.60}`: {reason}");
}

/// Writes the error for a `set` that a `check` refused with `reason`. This runs during the write,
/// while the reason still exists. If the reason might quote a secret, the error is left to
/// [`write_for_set`].
pub(super) fn write_for_check(out: &Output<'_>, reader: &MinimalReader<'_>, reason: &dyn Display) {
    if !reader.progress.get().has_secret {
        write_prefix(out, reader);
        writeln!(out, "{reason}");
    }
}

/// Writes the error for a `set`, unless [`write_for_check`] has written it already.
pub(super) fn write_for_set(out: &Output<'_>, reader: &MinimalReader<'_>, error: &Error) {
    if !out.is_empty() {
        return;
    }
    let progress = reader.progress.get();
    write_prefix(out, reader);
    // `Some` if the text was read as a number or a quantity.
    let numeric = progress
        .field
        .zip(progress.number_type)
        .map(|(info, number_type)| MinimalText { info, number_type });
    // Only with `alloc` can a message quote a value.
    let may_quote_a_secret = cfg!(feature = "alloc") && progress.has_secret;
    let message = if may_quote_a_secret { error.kind().summary() } else { error.message() };
    match (error.kind(), progress.field, numeric) {
        // Not for a computed field: its setter may have put another field out of range, and then
        // its own bounds would mislead.
        (ErrorKind::OutOfRange, _, Some(numeric)) if !numeric.info.is_computed() => {
            write_allowed_range(out, numeric, error.range_cause())
        }
        (ErrorKind::MissingUnit | ErrorKind::UnknownUnit, _, Some(numeric)) => {
            write!(out, "give it in one of these units: ");
            help::write_units(out, numeric);
        }
        (ErrorKind::Inexact, _, Some(numeric)) => {
            let symbol =
                numeric.info.unit.and_then(|unit| numeric.symbol_of(&unit.packed)).unwrap_or("");
            write!(
                out,
                "it must be a whole number{}{symbol}",
                if symbol.is_empty() { "" } else { " of " }
            );
        }
        (ErrorKind::Syntax, Some(info), _) if !info.variants().is_empty() => {
            write!(out, "name one of these variants: ");
            help::write_variants(out, info);
        }
        (ErrorKind::MissingField, Some(info), _) => {
            write!(out, "`{}` needs a value", info.name)
        }
        (ErrorKind::UnknownField, ..) => write!(out, "{NO_SUCH_SETTING}"),
        // A nested struct was given as one value, and only the summary of the error is available.
        (ErrorKind::Unsupported, Some(info), _)
            if info.is_nested()
                && progress.has_begun_reading
                && message == ErrorKind::Unsupported.summary() =>
        {
            write!(out, "set its fields one by one (`list` shows them)")
        }
        _ => write!(out, "{message}"),
    }
    writeln!(out);
}

/// Writes the start of the line, such as "error: cannot set `target` to `900 F`: ".
fn write_prefix(out: &Output<'_>, reader: &MinimalReader<'_>) {
    let progress = reader.progress.get();
    match progress.pair.and_then(|index| reader.pairs.get(index)) {
        // Text that never reached a field is not quoted: it may be a secret with a misspelled path.
        Some((path, text)) if progress.has_begun_reading && !progress.has_secret => {
            write!(out, "error: cannot set `{path:.60}` to `{text:.60}`: ");
        }
        Some((path, _)) => write!(out, "error: cannot set `{path:.60}`: "),
        None => write!(out, "error: cannot set these together: "),
    }
}

/// Writes what a value that is out of range must be: within the field's bounds, within its type, or
/// both.
fn write_allowed_range(out: &Output<'_>, numeric: MinimalText, cause: RangeCause) {
    let (has_min, has_max) = (numeric.info.min.is_some(), numeric.info.max.is_some());
    write!(out, "it must ");
    if has_min || has_max {
        write!(out, "be {}", MinimalRange(numeric));
        // The type matters only if it refused the value, and one side of the range has no bound.
        if cause == RangeCause::Bounds || has_min && has_max {
            return;
        }
        write!(out, ", and ");
    }
    let name =
        if numeric.number_type.name.is_empty() { "its type" } else { numeric.number_type.name };
    write!(out, "fit in {name}");
}
