//! Where a value is, inside the outermost one.

#[cfg(feature = "alloc")]
use alloc::string::ToString;
use core::fmt;

use crate::error::Error;
use crate::field::{FieldInfo, VariantInfo};

/// From a value to one of its parts.
#[derive(Clone, Copy)]
pub enum Step<'a> {
    /// To a field.
    Field(&'static FieldInfo),
    /// To an entry of a list.
    Index(usize),
    /// To an entry of a map.
    #[cfg(feature = "alloc")]
    Key(&'a dyn MapKey),
    /// Without maps there is no such step. This only uses the lifetime.
    #[cfg(not(feature = "alloc"))]
    Key(core::convert::Infallible, core::marker::PhantomData<&'a ()>),
}

/// The key of a map that paths go into.
#[cfg(feature = "alloc")]
pub trait MapKey: fmt::Display {
    /// Whether `text` reads as this key.
    fn is_written(&self, text: &str) -> bool;
}

#[cfg(feature = "alloc")]
impl<K: core::str::FromStr + fmt::Display + PartialEq> MapKey for K {
    fn is_written(&self, text: &str) -> bool {
        text.parse().is_ok_and(|key: K| key == *self)
    }
}

impl Step<'_> {
    /// The step to a field. The one field of a variant that only wraps it takes none.
    #[inline]
    pub(crate) fn to(field: &'static FieldInfo) -> Option<Self> {
        (!field.name.is_empty()).then_some(Step::Field(field))
    }

    /// Puts this step in front of the error's path.
    #[cold]
    pub(crate) fn add_path(self, error: Error) -> Error {
        match self {
            Self::Field(field) => field.add_path(error),
            Self::Index(index) => error.in_entry(index),
            #[cfg(feature = "alloc")]
            Self::Key(_) => error.in_path(&self.to_string()),
        }
    }
}

/// As a path has it, but for the point before a name.
impl fmt::Display for Step<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Field(field) => f.write_str(field.name),
            Self::Index(index) => write!(f, "[{index}]"),
            #[cfg(not(feature = "alloc"))]
            Self::Key(never, _) => match never {},
            #[cfg(feature = "alloc")]
            Self::Key(key) => match alloc::format!("{key}]") {
                key if !key.starts_with('"') && closing_bracket(&key) == Some(key.len() - 1) => {
                    write!(f, "[{key}")
                }
                _ => write!(f, "[\"{}\"]", key.to_string().replace('"', "\"\"")),
            },
        }
    }
}

/// Where the bracket closes that was opened just before `text`. A key may hold pairs of its own,
/// as `[::1]:80` does.
#[cfg(feature = "alloc")]
pub(crate) fn closing_bracket(text: &str) -> Option<usize> {
    let mut open = 1_usize;
    text.bytes().position(|byte| {
        open = open + usize::from(byte == b'[') - usize::from(byte == b']');
        open == 0
    })
}

impl PartialEq for Step<'_> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Field(this), Self::Field(other)) => this.name == other.name,
            (Self::Index(this), Self::Index(other)) => this == other,
            #[cfg(feature = "alloc")]
            (Self::Key(this), Self::Key(other)) => this.is_written(&other.to_string()),
            _ => false,
        }
    }
}

/// The steps to a value, whatever names a path used for them. Each is kept in a stack frame.
pub trait Location {
    /// What holds the value, and the step from there, if a path needs one. `None` for the root.
    fn last_step(&self) -> Option<(&dyn Location, Option<Step<'_>>)>;

    /// The variant that has the value, if the value is a field of an enum.
    fn variant(&self) -> Option<&'static VariantInfo> {
        None
    }
}

/// Puts the path of `location` in front of the error's.
#[cold]
pub(crate) fn add_path(location: &dyn Location, error: Error) -> Error {
    steps(location).fold(error, |error, step| step.add_path(error))
}

/// The steps from a value back to the root.
pub(crate) fn steps(location: &dyn Location) -> Steps<'_> {
    Steps(location)
}

#[derive(Clone)]
pub(crate) struct Steps<'a>(&'a dyn Location);

impl<'a> Iterator for Steps<'a> {
    type Item = Step<'a>;

    fn next(&mut self) -> Option<Step<'a>> {
        loop {
            let step;
            (self.0, step) = self.0.last_step()?;
            if step.is_some() {
                return step;
            }
        }
    }
}

/// As [`steps`], with a `None` for each value on the way that a path does not name.
fn levels(location: &dyn Location) -> impl Iterator<Item = Option<Step<'_>>> {
    let all = core::iter::successors(location.last_step(), |(outer, _)| outer.last_step());
    all.map(|(_, step)| step)
}

/// Whether the two are one value. An `Option` and its content share a path, but are two values.
pub(super) fn is_same(this: &dyn Location, other: &dyn Location) -> bool {
    levels(this).eq(levels(other))
}

/// Whether one of the two values is, or holds, the other.
pub(super) fn overlap(this: &dyn Location, other: &dyn Location) -> bool {
    let (mut this, mut other) = (steps(this), steps(other));
    let (mine, theirs) = (this.clone().count(), other.clone().count());
    // Only the steps nearest the root are compared, as many as the shorter path has.
    (0..mine.max(theirs)).rev().all(|level| {
        let this = if level < mine { this.next() } else { None };
        let other = if level < theirs { other.next() } else { None };
        this.is_none() || other.is_none() || this == other
    })
}
