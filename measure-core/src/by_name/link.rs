//! The location of a value, for a walk that writes nothing.

use core::fmt;

use crate::write::{Location, Step};

/// Where a walk starts, or a step from another location. It prints as a path.
pub enum PathLink<'a> {
    /// The value at this path.
    Start(&'a str),
    /// A part of another value. An `Option` or a `Box` takes no step to its part.
    Part(&'a PathLink<'a>, Option<Step<'a>>),
}

impl PathLink<'_> {
    pub(crate) const ROOT: Self = Self::Start("");

    /// Whether its path is longer than that of the value around it.
    pub(crate) fn has_step(&self) -> bool {
        !matches!(self, Self::Start("") | Self::Part(_, None))
    }

    fn is_root(&self) -> bool {
        match self {
            Self::Part(outer, None) => outer.is_root(),
            _ => !self.has_step(),
        }
    }
}

impl Location for PathLink<'_> {
    fn last_step(&self) -> Option<(&dyn Location, Option<Step<'_>>)> {
        if let Self::Part(outer, step) = *self { Some((outer, step)) } else { None }
    }
}

impl fmt::Display for PathLink<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Start(path) => f.write_str(path),
            Self::Part(outer, None) => outer.fmt(f),
            Self::Part(outer, Some(step @ Step::Field(_))) if !outer.is_root() => {
                write!(f, "{outer}.{step}")
            }
            Self::Part(outer, Some(step)) => write!(f, "{outer}{step}"),
        }
    }
}
