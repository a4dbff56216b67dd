//! Writes why a line was refused.
//!
//! Without an allocator an [`Error`] has only a fixed message. So the line is put together here,
//! from the kind of the error and the description of the field.

use core::fmt::{self, Display};

use super::help;
use super::output::Output;
use crate::error::{Error, ErrorKind};
use crate::field::MinimalRange;
use crate::field::minimal_text::MinimalText;
use crate::storage::{MinimalReader, Progress};

const NO_SUCH_SETTING: &str = "there is no such setting, and `list` shows those that there are";

/// A part of the line, in backticks and cut short.
struct Quoted<'t>(&'t str);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{:.60}`", self.0)
    }
}

/// Refuses a line as a whole. It is not quoted, since a part of it may be a secret.
pub(super) fn of_line(out: &Output<'_>, error: &Error) {
    writeln!(out, "error: {}", error.message());
}

/// Refuses a `get`, a `list` or a `help`.
pub(super) fn of_path(out: &Output<'_>, path: &str, error: &Error) {
    let reason = match error.kind() {
        ErrorKind::Unsupported => "it has no text of its own, and `list` shows any parts that have",
        _ => NO_SUCH_SETTING,
    };
    writeln!(out, "error: cannot show {}: {reason}", Quoted(path));
}

/// Refuses a `set` with the reason that a `check` gives, unless that might quote a secret.
pub(super) fn of_check(
    out: &Output<'_>,
    pairs: &[(&str, &str)],
    progress: Progress,
    reason: &dyn Display,
) {
    if !progress.has_secret {
        start(out, pairs, progress);
        writeln!(out, "{reason}");
    }
}

/// Refuses a `set`, unless [`of_check`] has done so.
pub(super) fn of_set(out: &Output<'_>, reader: &MinimalReader<'_>, error: &Error) {
    if !out.is_empty() {
        return;
    }
    let progress = reader.progress.get();
    start(out, reader.pairs, progress);
    let text = progress
        .field
        .zip(progress.number_type)
        .map(|(info, number_type)| MinimalText { info, number_type });
    // Only with `alloc` can a message quote a value.
    let may_tell_a_secret = cfg!(feature = "alloc") && progress.has_secret;
    match (error.kind(), progress.field, text) {
        // The setter of a computed field may have put another field out of range.
        (ErrorKind::OutOfRange, _, Some(text)) if !text.info.is_computed() => range(out, text),
        (ErrorKind::MissingUnit | ErrorKind::UnknownUnit, _, Some(text)) => {
            write!(out, "give it in one of these units: ");
            help::units(out, text);
        }
        (ErrorKind::Inexact, _, Some(text)) => {
            let symbol = text.info.unit.and_then(|unit| text.symbol_of(&unit.packed)).unwrap_or("");
            write!(
                out,
                "it must be a whole number{}{symbol}",
                if symbol.is_empty() { "" } else { " of " }
            );
        }
        (ErrorKind::Syntax, Some(info), _) if !info.variants().is_empty() => {
            write!(out, "name one of these variants: ");
            help::variants(out, info);
        }
        (ErrorKind::MissingField, Some(info), _) => {
            write!(out, "{} needs a value", Quoted(info.name))
        }
        (ErrorKind::UnknownField, ..) => write!(out, "{NO_SUCH_SETTING}"),
        (kind, ..) => {
            write!(out, "{}", if may_tell_a_secret { kind.summary() } else { error.message() })
        }
    }
    writeln!(out);
}

/// Writes "error: cannot set `target` to `900 F`: ".
fn start(out: &Output<'_>, pairs: &[(&str, &str)], progress: Progress) {
    write!(out, "error: cannot set ");
    match progress.pair.and_then(|index| pairs.get(index)) {
        // Text that has not been read may be a secret under a misspelt path.
        Some((path, text)) if progress.has_read && !progress.has_secret => {
            write!(out, "{} to {}: ", Quoted(path), Quoted(text));
        }
        Some((path, _)) => write!(out, "{}: ", Quoted(path)),
        None => write!(out, "these settings: "),
    }
}

/// Writes the field's bounds. Where it has none, its type is the limit.
fn range(out: &Output<'_>, text: MinimalText) {
    let (has_min, has_max) = (text.info.min.is_some(), text.info.max.is_some());
    write!(out, "it must ");
    if has_min || has_max {
        write!(out, "be {}", MinimalRange(text));
    }
    if !has_min || !has_max {
        let name =
            if text.number_type.name.is_empty() { "its type" } else { text.number_type.name };
        write!(out, "{}fit in {name}", if has_min || has_max { ", and " } else { "" });
    }
}
