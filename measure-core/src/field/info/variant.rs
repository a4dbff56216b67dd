//! What is known of an enum's variants at run time.

use core::fmt;
use core::ops::Range;

use super::FieldInfo;
use crate::error::{Error, Listed, Quoted, error};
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
    /// As they are declared, and the index of the first among all of the enum's.
    pub(crate) fields: &'static [FieldInfo],
    pub(crate) first: usize,
    /// Whether it has no fields, not even unmarked ones.
    pub(crate) is_only_a_name: bool,
}

impl VariantInfo {
    /// The name, as it is declared.
    pub const fn name(&self) -> &'static str {
        self.name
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

    /// The number of the variant that `text` names, whatever its case, `_` and `-`.
    pub(crate) fn find(variants: &[Self], text: &str) -> Result<usize, Error> {
        fn letters(name: &str) -> impl Iterator<Item = char> {
            name.chars().filter(|c| !matches!(c, '_' | '-')).flat_map(char::to_lowercase)
        }
        let (text, names) = (text.trim(), || variants.iter().map(|variant| variant.name));
        if let Some(number) = names().position(|name| name == text) {
            return Ok(number);
        }
        let (shown, mut alike) =
            (Quoted(text), names().enumerate().filter(|(_, name)| letters(name).eq(letters(text))));
        match (alike.next(), alike.next()) {
            (Some((number, _)), None) => Ok(number),
            (Some((_, one)), Some((_, other))) => Err(error!(
                Ambiguous,
                "{shown} may be `{one}` or `{other}`: spell it as one of them"
            )),
            (None, _) => Err(match suggest::nearest(text, names()) {
                Some(near) => error!(Syntax, "unknown variant {shown}: did you mean `{near}`?"),
                None => {
                    error!(Syntax, "unknown variant {shown}: the variants are {}", Listed(names))
                }
            }),
        }
    }
}

impl fmt::Debug for VariantInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("VariantInfo").field("name", &self.name).finish_non_exhaustive()
    }
}
