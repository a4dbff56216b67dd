//! [`PathLink`], the location of a value for the operations that only read, such as listing paths.
//!
//! A write reaches a value through a chain of [`Slot`](crate::write::Slot)s, which doubles as its
//! [`Location`]. These operations use plain references, so each level of their recursion keeps one
//! link on the stack instead.

use core::fmt;

use crate::write::{Location, Step};

/// The last link of a path, which points back to the links before it. It prints as the whole path.
pub enum PathLink<'a> {
    /// The value at which the operation started, and that value's path.
    Start(&'a str),
    /// A part of another value. The step is `None` for the content of an `Option` or a `Box`.
    Part(&'a PathLink<'a>, Option<Step<'a>>),
}

impl PathLink<'_> {
    pub(crate) const ROOT: Self = Self::Start("");

    /// Whether this link adds anything to the printed path.
    pub(crate) fn has_step(&self) -> bool {
        !matches!(self, Self::Start("") | Self::Part(_, None))
    }

    /// Whether the whole path prints as nothing.
    fn is_root(&self) -> bool {
        match self {
            Self::Part(outer, None) => outer.is_root(),
            _ => !self.has_step(),
        }
    }
}

/// As a `Location`, the path begins after `Start`, and leaves out its text.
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
