//! [`VariantInfo`], the run-time description of an enum's variant, and finding a variant by name.

use core::fmt;
use core::ops::Range;

use super::FieldInfo;
use crate::error::{Error, Quoted, QuotedNames, error};
use crate::suggest;

/// A variant's name, doc and fields, as [`FieldInfo::variants`] gives them.
///
/// ```
/// use measure::Measured;
///
/// #[derive(Measured)]
/// enum Cooling {
///     /// No moving parts.
///     Passive,
///     Fan {
///         #[measure(unit = "rpm", max = 3000)]
///         speed: f32,
///     },
/// }
///
/// #[derive(Measured)]
/// struct Case {
///     #[measure(nested)]
///     cooling: Cooling,
/// }
///
/// let [passive, fan] = Case::field_info()[0].variants() else { unreachable!() };
/// assert_eq!((passive.name(), passive.doc()), ("Passive", "No moving parts."));
/// assert_eq!(fan.fields()[0].name(), "speed");
/// ```
#[derive(Clone, Copy)]
pub struct VariantInfo {
    pub(crate) name: &'static str,
    pub(crate) doc: &'static str,
    pub(crate) keys: VariantKeys,
    /// The variant's own measured fields, in the order of their declaration.
    pub(crate) fields: &'static [FieldInfo],
    /// The index of the variant's first field among the fields of the whole enum.
    pub(crate) first: usize,
    /// Whether the variant has no fields at all, not even ones without `#[measure]`.
    pub(crate) has_no_fields: bool,
    /// Tests whether two names are equal if case, `_` and `-` are ignored. This is a pointer, so
    /// that a program whose variants are all ASCII does not link Unicode's 12 KB of case tables.
    pub(crate) is_alike: fn(&str, &str) -> bool,
}

/// How serde spells a variant in a file.
#[derive(Clone, Copy)]
pub struct VariantKeys {
    /// The variant's name in a file, followed by each `#[serde(alias)]`.
    pub names: &'static [&'static str],
    /// The enum's `#[serde(tag)]`.
    pub tag: Option<&'static str>,
    /// The enum's `#[serde(content)]`.
    pub content: Option<&'static str>,
}

impl VariantKeys {
    /// The keys of a variant whose enum has no `#[measure(serde)]`.
    pub const NONE: Self = Self { names: &[], tag: None, content: None };

    /// Chooses the function for [`VariantInfo::is_alike`]: the ASCII one if `name` and all of these
    /// keys are ASCII.
    pub(crate) const fn comparison(&self, name: &str) -> fn(&str, &str) -> bool {
        let (mut is_ascii, mut keys) = (name.is_ascii(), self.names);
        while let [key, rest @ ..] = keys {
            (is_ascii, keys) = (is_ascii && key.is_ascii(), rest);
        }
        if is_ascii { is_alike_in_ascii } else { is_alike_in_unicode }
    }
}

impl VariantInfo {
    /// The variant's name, as it is declared.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The variant's name in a file, after `#[serde(rename)]` and `rename_all`. On an enum with no
    /// `#[measure(serde)]` it is the [name](Self::name).
    ///
    /// If serializing and deserializing use different names, this is the name for deserializing.
    pub const fn key(&self) -> &'static str {
        if let [key, ..] = self.keys.names { key } else { self.name }
    }

    /// The variant's doc comment, or `""`.
    pub const fn doc(&self) -> &'static str {
        self.doc
    }

    /// The variant's measured fields. For a variant that wraps one `nested` struct, these are the
    /// fields of that struct.
    pub fn fields(&self) -> &'static [FieldInfo] {
        match self.wrapped() {
            // In `Many(Vec<Loop>)`, the fields belong to each entry and not to the variant.
            Some(field) if field.is_list() || field.is_map() => &[],
            Some(field) => field.nested(),
            None => self.fields,
        }
    }

    /// The field of a newtype variant such as `Looped(Loop)`, which is `nested` and has no name.
    #[inline]
    pub(crate) fn wrapped(&self) -> Option<&'static FieldInfo> {
        self.fields.first().filter(|field| field.name.is_empty())
    }

    /// The indices of this variant's fields among the fields of the whole enum.
    #[inline]
    pub(crate) fn indices(&self) -> Range<usize> {
        self.first..self.first + self.fields.len()
    }

    /// Whether `name` is exactly this variant's declared name, or one of its serde names.
    pub(crate) fn is_named(&self, name: &str) -> bool {
        self.name == name || self.keys.names.contains(&name)
    }

    /// Whether a path may use `name` for one of this variant's fields.
    pub(crate) fn has_field(&self, name: &str) -> bool {
        self.fields().iter().any(|field| field.is_reached_by(name))
    }

    /// Whether `name` may be the next step of a path into this variant: a field of the variant or
    /// of an enum that it wraps, or a key of a map that it wraps.
    pub(crate) fn may_have_part(&self, name: &str) -> bool {
        let has_part = |variant: &Self| variant.has_field(name);
        let may_be_inside =
            |field: &FieldInfo| field.is_map() || field.variants().iter().any(has_part);
        has_part(self) || self.wrapped().is_some_and(may_be_inside)
    }

    /// Returns the index of the variant that `text` names, by its declared name or a serde name. If
    /// nothing matches exactly, case, `_` and `-` are ignored.
    pub(crate) fn find(variants: &[Self], text: &str) -> Result<usize, Error> {
        let exact = |text| {
            let declared = variants.iter().position(|variant| variant.name == text);
            declared.or_else(|| variants.iter().position(|variant| variant.is_named(text)))
        };
        if let Some(index) = exact(text).or_else(|| exact(text.trim())) {
            return Ok(index);
        }
        let (text, names) = (text.trim(), || variants.iter().map(|variant| variant.name));
        // A declared name wins over a serde name, here as in an exact match.
        let by_name = |variant: &Self| (variant.is_alike)(variant.name, text);
        let by_key =
            |variant: &Self| variant.keys.names.iter().any(|key| (variant.is_alike)(key, text));
        let matches: &dyn Fn(&Self) -> bool =
            if variants.iter().any(by_name) { &by_name } else { &by_key };
        let mut alike = variants.iter().enumerate().filter(|(_, variant)| matches(variant));
        let shown = Quoted(text);
        match (alike.next(), alike.next()) {
            (Some((index, _)), None) => Ok(index),
            (Some((_, Self { name: one, .. })), Some((_, Self { name: other, .. }))) => Err(
                error!(Ambiguous, "{shown} may be `{one}` or `{other}`: spell it as one of them"),
            ),
            (None, _) => {
                let keys = variants.iter().map(Self::key);
                Err(match suggest::for_error(text, names().chain(keys)) {
                    Some(near) => error!(Syntax, "unknown variant {shown}: did you mean `{near}`?"),
                    None => {
                        error!(
                            Syntax,
                            "unknown variant {shown}: the variants are {}",
                            QuotedNames(names)
                        )
                    }
                })
            }
        }
    }
}

fn is_alike_in_ascii(one: &str, other: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        name.bytes().filter(|c| !matches!(c, b'_' | b'-')).map(|c| c.to_ascii_lowercase())
    }
    letters(one).eq(letters(other))
}

fn is_alike_in_unicode(one: &str, other: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = char> {
        name.chars().filter(|c| !matches!(c, '_' | '-')).flat_map(char::to_lowercase)
    }
    letters(one).eq(letters(other))
}

impl fmt::Debug for VariantInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("VariantInfo").field("name", &self.name).finish_non_exhaustive()
    }
}
