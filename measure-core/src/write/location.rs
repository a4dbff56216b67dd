//! Where a value is, inside the outermost one.

use core::fmt;

use crate::error::Error;
use crate::field::FieldInfo;

/// From a value to one of its parts.
#[derive(Clone, Copy)]
pub enum Step {
    /// To a field.
    Field(&'static FieldInfo),
    /// To an entry of a list.
    Index(usize),
}

impl Step {
    /// Puts this step in front of the error's path.
    #[cold]
    pub(crate) fn blame(self, error: Error) -> Error {
        match self {
            Self::Field(field) => error.in_field(field.name),
            Self::Index(index) => error.in_entry(index),
        }
    }
}

/// As a path has it, but for the point before a name.
impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Field(field) => f.write_str(field.name),
            Self::Index(index) => write!(f, "[{index}]"),
        }
    }
}

impl PartialEq for Step {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Field(this), Self::Field(other)) => this.name == other.name,
            (Self::Index(this), Self::Index(other)) => this == other,
            _ => false,
        }
    }
}

/// The steps to a value, whatever names a path used for them. Each is kept in a stack frame.
pub trait Location {
    /// What holds the value, and the step from there, if a path needs one. `None` for the root.
    fn last_step(&self) -> Option<(&dyn Location, Option<Step>)>;

    /// Puts this path in front of the error's.
    #[cold]
    fn blame(&self, error: Error) -> Error {
        steps(self).fold(error, |error, step| step.blame(error))
    }
}

/// From the value back to the root.
fn steps(location: &(impl Location + ?Sized)) -> impl Iterator<Item = Step> {
    let all = core::iter::successors(location.last_step(), |(outer, _)| outer.last_step());
    all.filter_map(|(_, step)| step)
}

/// Whether one of the two values is, or holds, the other.
pub(super) fn overlap(this: &dyn Location, other: &dyn Location) -> bool {
    let (mine, theirs) = (steps(this).count(), steps(other).count());
    let shared = mine.min(theirs);
    steps(this).skip(mine - shared).eq(steps(other).skip(theirs - shared))
}
