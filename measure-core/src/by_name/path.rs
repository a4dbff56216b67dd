//! Reads paths such as `drains[0].outer`, one step at a time.

use core::fmt;

use crate::error::{Error, Quoted, error};
use crate::field::FieldInfo;
use crate::suggest;
use crate::text::MAX_TEXT;

/// What is left of a path: a name at the start, and later nothing, `.name` or `[key]`.
#[derive(Clone, Copy, Default)]
pub struct Path<'p>(&'p str);

impl<'p> Path<'p> {
    /// A whole path, into an owner of these `fields`.
    #[inline]
    pub(crate) fn new(text: &'p str, fields: &[FieldInfo]) -> Result<Self, Error> {
        if text.len() <= MAX_TEXT && !text.starts_with('.') {
            Ok(Self(text))
        } else {
            Self::odd(text, fields)
        }
    }

    #[cold]
    fn odd(text: &'p str, fields: &[FieldInfo]) -> Result<Self, Error> {
        if text.len() > MAX_TEXT {
            let shown = Quoted(text);
            return Err(error!(
                TooLarge,
                "the path {shown} is longer than the limit of {MAX_TEXT} bytes"
            ));
        }
        // Only an alias may start with a point.
        let field = fields.iter().find(|field| field.is_named(text));
        field.map(|field| Self(field.name)).ok_or_else(|| unknown_field("", fields))
    }

    #[inline]
    pub(crate) fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    /// Takes a name that `find` knows. `fields` are those that an error suggests.
    #[inline(always)]
    pub(crate) fn name<T>(
        self,
        find: impl Fn(&str) -> Option<T>,
        fields: &[FieldInfo],
    ) -> Result<(T, Self), Error> {
        let text = self.0.strip_prefix('.').unwrap_or(self.0);
        // The whole text goes first, since an alias may have a point or a bracket in it.
        match find(text) {
            Some(found) => Ok((found, Self::default())),
            None => self.first_name(text, find, fields),
        }
    }

    fn first_name<T>(
        self,
        text: &'p str,
        find: impl Fn(&str) -> Option<T>,
        fields: &[FieldInfo],
    ) -> Result<(T, Self), Error> {
        let (name, rest) = split_name(text);
        match find(name) {
            Some(found) => Ok((found, Self(rest))),
            None if self.0.starts_with('[') => Err(self.no_such_part()),
            None => Err(unknown_field(name, fields)),
        }
    }

    /// Takes an index, as in `[0]`.
    #[inline]
    pub(crate) fn index(self) -> Result<(usize, Self), Error> {
        let inner = self.0.strip_prefix('[').unwrap_or_default();
        let (digits, rest) = inner.split_at(inner.bytes().take_while(u8::is_ascii_digit).count());
        match rest.strip_prefix(']').filter(|_| !digits.is_empty()) {
            Some(rest) => Ok((digits.parse().unwrap_or(usize::MAX), Self::after_bracket(rest)?)),
            None => Err(self.no_index()),
        }
    }

    #[inline]
    fn after_bracket(rest: &'p str) -> Result<Self, Error> {
        match rest.as_bytes() {
            [] | [b'.' | b'[', ..] => Ok(Self(rest)),
            _ => Err(Self(rest).no_such_part()),
        }
    }

    #[cold]
    fn no_index(self) -> Error {
        let shown = Quoted(self.0);
        match self.0.starts_with('[') {
            true => error!(Syntax, "cannot read {shown}: an index is written as `[0]`"),
            false => {
                error!(UnknownField, "this is a list: name an entry, as in `[0]`, before {shown}")
            }
        }
    }

    /// The refusal of a path that goes on past a value with no parts.
    #[cold]
    pub(crate) fn no_such_part(self) -> Error {
        error!(UnknownField, "this value has no part {}", Quoted(self.0))
    }
}

/// The text up to the next step, and from there on.
#[inline]
fn split_name(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().position(|byte| matches!(byte, b'.' | b'[')).unwrap_or(text.len()))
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
