//! [`Location`], the position of a value inside the outermost struct (the *root*), such as
//! `tanks[0].depth`.
//!
//! A location gives an error its path, and tells whether two writes of a batch overlap. It is a
//! linked list from the value back to the root whose links live in stack frames, so no path is
//! formatted unless an error needs it.

#[cfg(feature = "alloc")]
use alloc::string::ToString;
use core::fmt;

use crate::error::Error;
use crate::field::{FieldInfo, VariantInfo};

/// One step of a path, from a value to one of its parts.
#[derive(Clone, Copy)]
pub enum Step<'a> {
    /// A field, as in `.depth`.
    Field(&'static FieldInfo),
    /// An entry of a list, as in `[0]`.
    Index(usize),
    /// An entry of a map, as in `[left]`.
    #[cfg(feature = "alloc")]
    Key(&'a dyn MapKey),
    /// Never constructed, since there are no maps without `alloc`. It only keeps `'a` in use.
    #[cfg(not(feature = "alloc"))]
    Key(core::convert::Infallible, core::marker::PhantomData<&'a ()>),
}

/// A map's key with its type erased, so that a [`Step`] can print it and compare it.
#[cfg(feature = "alloc")]
pub trait MapKey: fmt::Display {
    /// Whether `text` parses to this key. For a `u8` key, both `"7"` and `"07"` match 7.
    fn matches_text(&self, text: &str) -> bool;
}

#[cfg(feature = "alloc")]
impl<K: core::str::FromStr + fmt::Display + PartialEq> MapKey for K {
    fn matches_text(&self, text: &str) -> bool {
        text.parse().is_ok_and(|key: K| key == *self)
    }
}

impl Step<'_> {
    /// The step to `field`. It is `None` for the unnamed field of a newtype variant such as
    /// `Looped(Loop)`, which paths pass through without naming it.
    #[inline]
    pub(crate) fn of_field(field: &'static FieldInfo) -> Option<Self> {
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

/// Prints the step as it appears in a path, but without the `.` before a field's name. A key is
/// quoted if it would not read back otherwise.
impl fmt::Display for Step<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Field(field) => f.write_str(field.name),
            Self::Index(index) => write!(f, "[{index}]"),
            #[cfg(not(feature = "alloc"))]
            Self::Key(never, _) => match never {},
            // A key needs no quotes if the parser would stop at the `]` that follows it. That is so
            // for `[::1]:80`, but not for `a]b`.
            #[cfg(feature = "alloc")]
            Self::Key(key) => match alloc::format!("{key}]") {
                text if !text.starts_with('"')
                    && closing_bracket(&text) == Some(text.len() - 1) =>
                {
                    write!(f, "[{text}")
                }
                _ => write!(f, "[\"{}\"]", key.to_string().replace('"', "\"\"")),
            },
        }
    }
}

/// The offset of the `]` that closes a `[` just before `text`. Balanced brackets are skipped, since
/// a key such as `[::1]:80` may contain them.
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
            (Self::Key(this), Self::Key(other)) => this.matches_text(&other.to_string()),
            _ => false,
        }
    }
}

/// The position of a value inside the root. It is the same whichever aliases a path used.
pub trait Location {
    /// The parent's location and the step from the parent to this value, or `None` for the root.
    ///
    /// The step is `None` where a path does not spell it, as from an `Option` to its content.
    fn last_step(&self) -> Option<(&dyn Location, Option<Step<'_>>)>;

    /// The variant that the value is a field of, if its parent is an enum.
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

/// The iterator that [`steps`] returns.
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

/// Like [`steps`], but also yields a `None` for each step that a path does not spell.
fn all_steps(location: &dyn Location) -> impl Iterator<Item = Option<Step<'_>>> {
    let all = core::iter::successors(location.last_step(), |(outer, _)| outer.last_step());
    all.map(|(_, step)| step)
}

/// Whether two locations are the same value. An `Option` and its content have the same path, but
/// are different values.
pub(super) fn is_same(this: &dyn Location, other: &dyn Location) -> bool {
    all_steps(this).eq(all_steps(other))
}

/// Whether one of the two values is, or holds, the other.
pub(super) fn overlap(this: &dyn Location, other: &dyn Location) -> bool {
    let (mut this, mut other) = (steps(this), steps(other));
    let (this_len, other_len) = (this.clone().count(), other.clone().count());
    // The steps come last first, and `level` counts down to 0 at the root. The shorter path joins
    // in at its own last step: for `a.b.c` and `a.b`, `c` is passed over, and `b` and `a` compared.
    (0..this_len.max(other_len)).rev().all(|level| {
        let this_step = if level < this_len { this.next() } else { None };
        let other_step = if level < other_len { other.next() } else { None };
        this_step.is_none() || other_step.is_none() || this_step == other_step
    })
}
