//! Where in its owner a value is, for the errors of a loader.

use core::fmt::{self, Display};

use serde::de;

use super::untagged;
use super::way::Way;
use crate::error::Error;
use crate::write::Step;

/// What an error names after the path to its struct: a field's key and any indices, or nothing.
#[derive(Clone, Copy)]
pub struct Label<'a>(pub Option<&'a dyn Display>);

impl Label<'_> {
    /// Lends `load` the label of a part.
    pub(crate) fn at<R>(self, step: Step<'_>, load: impl FnOnce(Label<'_>) -> R) -> R {
        load(Label(Some(&format_args!("{}{step}", self.0.unwrap_or(&"")))))
    }

    /// Says what a visitor expects.
    pub(crate) fn expects(self, what: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{} to be {what}", Way("."), self.0.unwrap_or(&"this"))
    }

    /// Gives the format an error whose own path goes on from here.
    pub(crate) fn refuse<E: de::Error>(self, error: Error) -> E {
        let point = separator(&error);
        misread(format_args!("{}{}{point}{error}", Way("."), self.0.unwrap_or(&"")))
    }

    pub(crate) fn blame<E: de::Error>(self, error: impl Display) -> E {
        match self.0 {
            Some(label) => misread(format_args!("{}{label}: {error}", Way("."))),
            None => misread(format_args!("{error}")),
        }
    }
}

/// What comes between a path and an error whose own path goes on from it.
pub(super) fn separator(error: &Error) -> &'static str {
    match error.field() {
        Some(path) if path.starts_with('[') => "",
        Some(_) => ".",
        None => ": ",
    }
}

fn misread<E: de::Error>(message: fmt::Arguments<'_>) -> E {
    untagged::note_misreading(message);
    E::custom(message)
}
