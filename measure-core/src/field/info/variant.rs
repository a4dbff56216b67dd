//! What is known of an enum's variants at run time.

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
    /// As they are declared, and the index of the first among all of the enum's.
    pub(crate) fields: &'static [FieldInfo],
    pub(crate) first: usize,
    /// Whether it has no fields, not even unmarked ones.
    pub(crate) is_only_a_name: bool,
    /// Whether two names differ only in case, `_` and `-`. It is a pointer, so that a program whose
    /// variants are spelled in ASCII does not link Unicode's table of cases, which has 12 KB.
    pub(crate) is_alike: fn(&str, &str) -> bool,
}

/// How a file spells a variant.
#[derive(Clone, Copy)]
pub struct VariantKeys {
    /// Its name there, and then each `#[serde(alias)]`.
    pub names: &'static [&'static str],
    /// The enum's `#[serde(tag)]`.
    pub tag: Option<&'static str>,
    /// The enum's `#[serde(content)]`.
    pub content: Option<&'static str>,
}

impl VariantKeys {
    /// For an enum with no `#[measure(serde)]`.
    pub const NONE: Self = Self { names: &[], tag: None, content: None };

    /// The function that compares a text with these keys, or with the variant's `name`.
    pub(crate) const fn comparison(&self, name: &str) -> fn(&str, &str) -> bool {
        let (mut is_ascii, mut keys) = (name.is_ascii(), self.names);
        while let [key, rest @ ..] = keys {
            (is_ascii, keys) = (is_ascii && key.is_ascii(), rest);
        }
        if is_ascii { is_alike_in_ascii } else { is_alike_in_unicode }
    }
}

impl VariantInfo {
    /// The name, as it is declared.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The variant's name in a file, after `#[serde(rename)]` and `rename_all`. On an enum with no
    /// `#[measure(serde)]` it is the [name](Self::name).
    ///
    /// If reading and writing use two names, this is the one that is read.
    pub const fn key(&self) -> &'static str {
        if let [key, ..] = self.keys.names { key } else { self.name }
    }

    /// The variant's doc comment, or `""`.
    pub const fn doc(&self) -> &'static str {
        self.doc
    }

    /// Its measured fields. For a variant that wraps one `nested` struct, they are that struct's.
    pub fn fields(&self) -> &'static [FieldInfo] {
        match self.wrapped() {
            Some(field) if field.is_list() || field.is_map() => &[],
            Some(field) => field.nested(),
            None => self.fields,
        }
    }

    /// Its one field, if that is `nested` and has no name.
    #[inline]
    pub(crate) fn wrapped(&self) -> Option<&'static FieldInfo> {
        self.fields.first().filter(|field| field.name.is_empty())
    }

    #[inline]
    pub(crate) fn indices(&self) -> Range<usize> {
        self.first..self.first + self.fields.len()
    }

    /// Whether `name` is this variant's, in the source or in a file.
    pub(crate) fn is_named(&self, name: &str) -> bool {
        self.name == name || self.keys.names.contains(&name)
    }

    /// Whether a path may use `name` for one of this variant's fields.
    pub(crate) fn has_field(&self, name: &str) -> bool {
        self.fields().iter().any(|field| field.is_reached_by(name))
    }

    /// Whether a path that goes on with `name` may mean something inside this variant.
    pub(crate) fn may_have_part(&self, name: &str) -> bool {
        let has_part = |variant: &Self| variant.has_field(name);
        let wraps_it = |field: &FieldInfo| field.is_map() || field.variants().iter().any(has_part);
        has_part(self) || self.wrapped().is_some_and(wraps_it)
    }

    /// The number of the variant that `text` names, in the source or in a file. If none is spelled
    /// exactly so, case, `_` and `-` are ignored.
    pub(crate) fn find(variants: &[Self], text: &str) -> Result<usize, Error> {
        let exact = |text| {
            let declared = variants.iter().position(|variant| variant.name == text);
            declared.or_else(|| variants.iter().position(|variant| variant.is_named(text)))
        };
        if let Some(number) = exact(text).or_else(|| exact(text.trim())) {
            return Ok(number);
        }
        let (text, names) = (text.trim(), || variants.iter().map(|variant| variant.name));
        let by_name = |variant: &Self| (variant.is_alike)(variant.name, text);
        let by_key =
            |variant: &Self| variant.keys.names.iter().any(|key| (variant.is_alike)(key, text));
        let matches: &dyn Fn(&Self) -> bool =
            if variants.iter().any(by_name) { &by_name } else { &by_key };
        let mut alike = variants.iter().enumerate().filter(|(_, variant)| matches(variant));
        let shown = Quoted(text);
        match (alike.next(), alike.next()) {
            (Some((number, _)), None) => Ok(number),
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
