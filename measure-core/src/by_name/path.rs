//! Parses paths such as `drains[0].outer` or `motors[left].speed`, one step at a time.
//!
//! A path is not split up front, because the meaning of a step depends on the value that it is
//! applied to: `.left` is a field of a struct but a key of a map. Each value on the way takes its
//! own step off the front, with [`FieldPath::name`], [`FieldPath::index`] or `FieldPath::key`.

#[cfg(feature = "alloc")]
use alloc::borrow::Cow;

use super::quoted;
use crate::error::{Error, Quoted, QuotedNames, error};
use crate::field::{FieldInfo, VariantInfo};
use crate::suggest;
use crate::text::MAX_TEXT;
use crate::write::Step;
#[cfg(feature = "alloc")]
use crate::write::location::closing_bracket;

/// The part of a path that has not been followed yet.
///
/// A whole path usually starts with a name. After a step, the rest is empty or starts with `.` or
/// `[`.
#[derive(Clone, Copy, Default)]
pub struct FieldPath<'p>(&'p str);

impl<'p> FieldPath<'p> {
    /// Starts on a whole path into a struct or an enum that has these `fields`. Refuses a path that
    /// is too long.
    #[inline]
    pub(crate) fn new(text: &'p str, fields: &[FieldInfo]) -> Result<Self, Error> {
        if text.len() <= MAX_TEXT && !text.starts_with('.') {
            Ok(Self(text))
        } else {
            Self::new_unusual(text, fields)
        }
    }

    /// Handles a path that is too long, or that starts with a dot.
    #[cold]
    fn new_unusual(text: &'p str, fields: &[FieldInfo]) -> Result<Self, Error> {
        if text.len() > MAX_TEXT {
            let shown = Quoted(text);
            return Err(error!(
                TooLarge,
                "the path {shown} is longer than the limit of {MAX_TEXT} bytes"
            ));
        }
        // Only an alias such as `".hidden"` may start with a dot. The field's name replaces it.
        let field = fields.iter().find(|field| field.is_named(text));
        field.map(|field| Self(field.name)).ok_or_else(|| unknown_field("", fields))
    }

    #[inline]
    pub(crate) fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    /// The length of the remaining text, in bytes.
    #[inline]
    pub(crate) fn len(self) -> usize {
        self.0.len()
    }

    /// Takes a field's name off the front. Returns what `find` gives for the name, and the rest of
    /// the path. If `find` gives `None`, the error suggests a name from `fields`.
    #[inline(always)]
    pub(crate) fn name<T>(
        self,
        find: impl Fn(&str) -> Option<T>,
        fields: &[FieldInfo],
    ) -> Result<(T, Self), Error> {
        let text = self.without_dot();
        // Try the whole text first, since an alias may contain a dot or a bracket.
        match find(text) {
            Some(found) => Ok((found, Self::default())),
            None => self.find_first_name(text, find, fields),
        }
    }

    /// [`name`](Self::name), for a `text` that is not a name as a whole: looks up its first step.
    #[inline]
    fn find_first_name<T>(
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

    /// Takes an index such as `[0]` off the front, and returns it with the rest of the path.
    #[inline(always)]
    pub(crate) fn index(self) -> Result<(usize, Self), Error> {
        let inner = self.0.strip_prefix('[').unwrap_or_default();
        let digits = inner.bytes().take_while(u8::is_ascii_digit);
        // An index too large for `usize` saturates, and so is out of bounds for every list.
        let (index, len) = digits.fold((0_usize, 0), |(index, len), digit| {
            (index.saturating_mul(10).saturating_add((digit - b'0').into()), len + 1)
        });
        match inner.get(len..).and_then(|rest| rest.strip_prefix(']')).filter(|_| len > 0) {
            Some(rest) => Ok((index, Self::after_bracket(rest)?)),
            None => Err(self.invalid_index()),
        }
    }

    /// Takes a map's key off the front, and returns it with the rest of the path. The key is
    /// written `[key]` or `.key`, and may be in [quotes](quoted).
    #[cfg(feature = "alloc")]
    pub(crate) fn key(self) -> Result<(Cow<'p, str>, Self), Error> {
        let Some(inner) = self.0.strip_prefix('[') else {
            return self.key_after_dot();
        };
        let split = match inner.strip_prefix('"') {
            Some(text) => quoted::in_brackets(text),
            None => closing_bracket(inner).map(|end| (inner[..end].into(), &inner[end + 1..])),
        };
        let shown = Quoted(self.0);
        let (key, rest) = split
            .ok_or_else(|| error!(Syntax, "cannot read {shown}: a key is written as `[key]`"))?;
        Ok((key, Self::after_bracket(rest)?))
    }

    /// [`key`](Self::key), for the forms `.key`, `."key"` and `.'key'`. Only `"` has escapes.
    #[cfg(feature = "alloc")]
    fn key_after_dot(self) -> Result<(Cow<'p, str>, Self), Error> {
        let text = self.without_dot();
        let (key, rest) = match (quoted::split(text), split_name(text)) {
            (Some((key, rest)), _) if text.starts_with('"') => {
                let unknown = || {
                    let shown = Quoted(key);
                    error!(
                        Syntax,
                        "the key {shown} has an unknown escape: write `\\\\` for a backslash"
                    )
                };
                (quoted::unescaped(key).ok_or_else(unknown)?.into(), rest)
            }
            (None, ("", _)) => {
                return Err(error!(UnknownField, "a key is missing: name one, as in `[key]`"));
            }
            (_, (key, rest)) => (key.into(), rest),
        };
        Ok((key, Self(rest)))
    }

    /// Returns the empty path if this path is the serde tag of an enum with these `variants`, and
    /// otherwise `self`. With `#[serde(tag = "type")]`, this makes `air.type` mean the same as
    /// `air`, unless some variant has a field called `type`.
    #[inline]
    pub(crate) fn without_tag(self, variants: &[VariantInfo]) -> Self {
        let Some(tag) = variants.first().and_then(|variant| variant.keys.tag) else { return self };
        let is_a_field = |variant: &VariantInfo| variant.has_field(tag);
        let is_tag = self.without_dot() == tag || split_name(self.without_dot()) == (tag, "");
        if is_tag && !variants.iter().any(is_a_field) { Self::default() } else { self }
    }

    /// Skips the key that a serialized enum has before the fields of `variant`: the variant's name,
    /// or the key in `#[serde(content = …)]`. So `valve.Drip.flow` means the same as `valve.flow`.
    /// The key is not skipped if it ends the path, or could name something inside the variant.
    pub(crate) fn skip_variant_key(self, variant: &VariantInfo) -> Self {
        let (name, rest) = split_name(self.without_dot());
        let is_variant_key = variant.is_named(name) || variant.keys.content == Some(name);
        if is_variant_key && !rest.is_empty() && !variant.may_have_part(name) {
            Self(rest)
        } else {
            self
        }
    }

    /// The name that the path starts with.
    pub(crate) fn first_name(self) -> &'p str {
        split_name(self.without_dot()).0
    }

    /// The remaining text, without a `.` at its start.
    #[inline(always)]
    fn without_dot(self) -> &'p str {
        self.0.strip_prefix('.').unwrap_or(self.0)
    }

    /// Returns the rest of the path if it starts with `step`, under any name or spelling of that
    /// step: an alias for a field, or `.left` for `[left]`.
    pub(crate) fn strip_step(self, step: Step<'_>) -> Option<Self> {
        match step {
            Step::Field(field) => {
                // The whole text comes first, since an alias may contain a dot or a bracket.
                let mut splits =
                    [(self.without_dot(), ""), split_name(self.without_dot())].into_iter();
                splits.find(|(name, _)| field.is_reached_by(name)).map(|(_, rest)| Self(rest))
            }
            Step::Index(index) => {
                self.index().ok().filter(|found| found.0 == index).map(|found| found.1)
            }
            #[cfg(feature = "alloc")]
            Step::Key(key) => {
                self.key().ok().filter(|found| key.matches_text(&found.0)).map(|found| found.1)
            }
        }
    }

    /// Checks that the text after a `]` is empty or starts another step.
    #[inline]
    fn after_bracket(rest: &'p str) -> Result<Self, Error> {
        match rest.as_bytes() {
            [] | [b'.' | b'[', ..] => Ok(Self(rest)),
            _ => Err(Self(rest).no_such_part()),
        }
    }

    /// The error for a path into a list that does not start with a valid index.
    #[cold]
    fn invalid_index(self) -> Error {
        let shown = Quoted(self.0);
        match self.0.starts_with('[') {
            true => error!(Syntax, "cannot read {shown}: an index is written as `[0]`"),
            false => {
                error!(UnknownField, "this is a list: name an entry, as in `[0]`, before {shown}")
            }
        }
    }

    /// The error for a path that continues where the value has no such field or entry.
    #[cold]
    pub(crate) fn no_such_part(self) -> Error {
        error!(UnknownField, "this value has no field or entry {}", Quoted(self.0))
    }
}

/// Splits `text` into its first name, without any quotes around it, and the rest of the path.
#[inline]
fn split_name(text: &str) -> (&str, &str) {
    let end = || text.bytes().position(|byte| matches!(byte, b'.' | b'[')).unwrap_or(text.len());
    quoted::split(text).or_else(|| text.split_at_checked(end())).unwrap_or_default()
}

/// The error for an unknown `name`. It suggests a similar name, or lists `fields` if they are few.
#[cold]
fn unknown_field(name: &str, fields: &[FieldInfo]) -> Error {
    const MAX_LISTED: usize = 8;
    if name.is_empty() {
        return error!(UnknownField, "the path lacks a field name");
    }
    match suggest::for_error(name, fields.iter().flat_map(FieldInfo::names)) {
        Some(near) => {
            error!(UnknownField, "unknown field {}: did you mean `{near}`?", Quoted(name))
        }
        None if (1..=MAX_LISTED).contains(&fields.len()) => {
            error!(
                UnknownField,
                "unknown field {}: the fields are {}",
                Quoted(name),
                QuotedNames(|| fields.iter().map(FieldInfo::name))
            )
        }
        None => error!(UnknownField, "unknown field {}", Quoted(name)),
    }
}
