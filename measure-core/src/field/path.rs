//! Paths such as `drains[0].outer`.

use core::fmt;

use super::FieldInfo;
use super::spec::Layout;
use crate::error::{Error, Quoted, error};
use crate::suggest;
use crate::text::MAX_TEXT;

#[inline]
pub(super) fn within_limit(path: &str) -> Result<&str, Error> {
    if path.len() <= MAX_TEXT {
        Ok(path)
    } else {
        Err(error!(
            TooLarge,
            "the path {} is longer than the limit of {MAX_TEXT} bytes",
            Quoted(path)
        ))
    }
}

/// The index of the field that `path` starts with, and the rest of the path.
#[inline(always)]
pub(super) fn split_field<O: Layout>(path: &str) -> Result<(usize, &str), Error> {
    // The whole path goes first, since an alias may have a point or a bracket in it.
    if let Some(index) = O::index_of(path) {
        return Ok((index, ""));
    }
    split_first_name::<O>(path)
}

fn split_first_name<O: Layout>(path: &str) -> Result<(usize, &str), Error> {
    let end = path.bytes().position(|byte| matches!(byte, b'.' | b'[')).unwrap_or(path.len());
    let (name, rest) = path.split_at(end);
    O::index_of(name).map(|index| (index, rest)).ok_or_else(|| unknown_field(name, O::FIELDS))
}

#[cold]
fn unknown_field(name: &str, fields: &[FieldInfo]) -> Error {
    const LISTED: usize = 8;
    if name.is_empty() {
        return error!(UnknownField, "a field's name is missing");
    }
    match suggest::nearest(name, fields.iter().flat_map(FieldInfo::names)) {
        Some(near) => {
            error!(UnknownField, "unknown field {}: did you mean `{near}`?", Quoted(name))
        }
        None if (1..=LISTED).contains(&fields.len()) => {
            error!(UnknownField, "unknown field {}: the fields are {}", Quoted(name), Names(fields))
        }
        None => error!(UnknownField, "unknown field {}", Quoted(name)),
    }
}

struct Names<'a>(&'a [FieldInfo]);

impl fmt::Display for Names<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = self.0.iter().enumerate();
        fields.try_for_each(|(at, field)| {
            write!(f, "{}`{}`", if at > 0 { ", " } else { "" }, field.name)
        })
    }
}

/// The index of the `[0]` that `path` starts with, and the rest of the path.
#[inline]
pub(super) fn split_entry(path: &str) -> Result<(usize, &str), Error> {
    let Some(inner) = path.strip_prefix('[') else {
        return Err(error!(
            UnknownField,
            "this is a list: name an entry, as in `[0]`, before {}",
            Quoted(path)
        ));
    };
    let (digits, rest) = inner.split_at(inner.bytes().take_while(u8::is_ascii_digit).count());
    match rest.strip_prefix(']').filter(|_| !digits.is_empty()) {
        Some(rest) => Ok((digits.parse().unwrap_or(usize::MAX), rest)),
        None => Err(error!(Syntax, "cannot read {}: an index is written as `[0]`", Quoted(path))),
    }
}

/// What follows the point that `path` starts with.
#[inline]
pub(super) fn after_point(path: &str) -> Result<&str, Error> {
    path.strip_prefix('.').ok_or_else(|| no_such_part(path))
}

/// Refuses a path that goes on past a value with no parts.
#[inline]
pub(super) fn end(path: &str) -> Result<(), Error> {
    if path.is_empty() { Ok(()) } else { Err(no_such_part(path)) }
}

#[cold]
fn no_such_part(path: &str) -> Error {
    error!(UnknownField, "this value has no part {}", Quoted(path))
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Field(&'static str),
    Entry(usize),
}

/// The way from the root to a value, by the fields' own names, kept on the stack.
pub struct Trail<'a> {
    pub(super) parent: Option<&'a Trail<'a>>,
    pub(super) step: Step,
}

impl Trail<'_> {
    /// From the value back to the root.
    fn steps(&self) -> impl Iterator<Item = Step> {
        core::iter::successors(Some(self), |trail| trail.parent).map(|trail| trail.step)
    }

    /// Puts this path in front of the error's.
    #[cold]
    pub(super) fn blame(&self, error: Error) -> Error {
        self.steps().fold(error, |error, step| match step {
            Step::Field(name) => error.in_field(name),
            Step::Entry(index) => error.in_entry(index),
        })
    }

    /// Whether one of the two values is, or holds, the other.
    pub(super) fn overlaps(&self, other: &Trail<'_>) -> bool {
        let (mine, theirs) = (self.steps().count(), other.steps().count());
        let shared = mine.min(theirs);
        self.steps().skip(mine - shared).eq(other.steps().skip(theirs - shared))
    }
}
