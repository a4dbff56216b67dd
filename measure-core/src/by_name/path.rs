//! Reads paths such as `drains[0].outer` or `motors[left].speed`, one step at a time.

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

/// What is left of a path: a name at the start, and later nothing, `.name` or `[key]`.
#[derive(Clone, Copy, Default)]
pub struct FieldPath<'p>(&'p str);

impl<'p> FieldPath<'p> {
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
        let text = self.after_point();
        // The whole text goes first, since an alias may have a point or a bracket in it.
        match find(text) {
            Some(found) => Ok((found, Self::default())),
            None => self.first_name(text, find, fields),
        }
    }

    #[inline]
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
    #[inline(always)]
    pub(crate) fn index(self) -> Result<(usize, Self), Error> {
        let inner = self.0.strip_prefix('[').unwrap_or_default();
        let digits = inner.bytes().take_while(u8::is_ascii_digit);
        let (index, len) = digits.fold((0_usize, 0), |(index, len), digit| {
            (index.saturating_mul(10).saturating_add((digit - b'0').into()), len + 1)
        });
        match inner.get(len..).and_then(|rest| rest.strip_prefix(']')).filter(|_| len > 0) {
            Some(rest) => Ok((index, Self::after_bracket(rest)?)),
            None => Err(self.no_index()),
        }
    }

    /// Takes the key of a map: `[key]`, `.key`, or either with the key in quotes.
    #[cfg(feature = "alloc")]
    pub(crate) fn key(self) -> Result<(Cow<'p, str>, Self), Error> {
        let Some(inner) = self.0.strip_prefix('[') else {
            return self.key_after_point();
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

    #[cfg(feature = "alloc")]
    fn key_after_point(self) -> Result<(Cow<'p, str>, Self), Error> {
        let text = self.after_point();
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

    /// The empty path if this is the key of the tag of an enum with these `variants`, since the tag
    /// stands for the enum itself. Any other path is returned as it is.
    #[inline]
    pub(crate) fn without_tag(self, variants: &[VariantInfo]) -> Self {
        let Some(tag) = variants.first().and_then(|variant| variant.keys.tag) else { return self };
        let is_a_field = |variant: &VariantInfo| variant.has_field(tag);
        let is_tag = self.after_point() == tag || split_name(self.after_point()) == (tag, "");
        if is_tag && !variants.iter().any(is_a_field) { Self::default() } else { self }
    }

    /// What is left after the step that a file has between an enum and the fields of `variant`: the
    /// variant's name, or the enum's `content` key. A path need not have that step.
    pub(crate) fn inside(self, variant: &VariantInfo) -> Self {
        let (name, rest) = split_name(self.after_point());
        let is_that_step = variant.is_named(name) || variant.keys.content == Some(name);
        if is_that_step && !rest.is_empty() && !variant.may_have_part(name) {
            Self(rest)
        } else {
            self
        }
    }

    /// The name that the path starts with.
    pub(crate) fn first(self) -> &'p str {
        split_name(self.after_point()).0
    }

    #[inline(always)]
    fn after_point(self) -> &'p str {
        self.0.strip_prefix('.').unwrap_or(self.0)
    }

    /// What is left after `step`, if the path starts with that under any of its names.
    pub(crate) fn past(self, step: Step<'_>) -> Option<Self> {
        match step {
            Step::Field(field) => {
                let mut splits =
                    [(self.after_point(), ""), split_name(self.after_point())].into_iter();
                splits.find(|(name, _)| field.is_reached_by(name)).map(|(_, rest)| Self(rest))
            }
            Step::Index(index) => {
                self.index().ok().filter(|found| found.0 == index).map(|found| found.1)
            }
            #[cfg(feature = "alloc")]
            Step::Key(key) => {
                self.key().ok().filter(|found| key.is_written(&found.0)).map(|found| found.1)
            }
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

/// The text up to the next step, without any quotes around it, and the text from there on.
#[inline]
fn split_name(text: &str) -> (&str, &str) {
    let end = || text.bytes().position(|byte| matches!(byte, b'.' | b'[')).unwrap_or(text.len());
    quoted::split(text).or_else(|| text.split_at_checked(end())).unwrap_or_default()
}

#[cold]
fn unknown_field(name: &str, fields: &[FieldInfo]) -> Error {
    const LISTED: usize = 8;
    if name.is_empty() {
        return error!(UnknownField, "a field's name is missing");
    }
    match suggest::for_error(name, fields.iter().flat_map(FieldInfo::names)) {
        Some(near) => {
            error!(UnknownField, "unknown field {}: did you mean `{near}`?", Quoted(name))
        }
        None if (1..=LISTED).contains(&fields.len()) => {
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
