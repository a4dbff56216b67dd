//! Finds the spelling to suggest for an unknown unit, such as `meter` for `metr`.
//!
//! This scans the whole catalogue instead of using the index, which is acceptable because it runs
//! only when an error message is formatted.

use super::word::{self, WordModifier};
use crate::catalog::{self, Role};
use crate::suggest;
use crate::unit::{AnyKind, Atom, Prefix};

/// Returns the spelling closest to `word`, and the prefix whose name goes before it.
///
/// Units of `kind` are tried first. Other kinds are tried only for a word of more than four bytes,
/// since nearly every shorter word is close to some symbol.
pub(super) fn nearest(word: &str, kind: Option<AnyKind>) -> Option<(Prefix, &'static str)> {
    nearest_of_kind(word, kind).or_else(|| nearest_of_kind(word, None).filter(|_| word.len() > 4))
}

/// Searches the units of `kind`, or all units if it is `None`. A prefix name such as `kilo` is
/// split off first, if the word has one.
fn nearest_of_kind(word: &str, kind: Option<AnyKind>) -> Option<(Prefix, &'static str)> {
    let after_prefix_name = |(modifier, _, rest)| match modifier {
        WordModifier::Name(prefix) => nearest_after_prefix(prefix, rest, kind),
        _ => None,
    };
    word::modifiers(word)
        .find_map(after_prefix_name)
        .or_else(|| nearest_after_prefix(Prefix::None, word, kind))
}

/// Searches the units that accept `prefix`. `word` is the text after the prefix. A unit is offered
/// only by the spellings that mean it by default, so never the minute by `m`.
fn nearest_after_prefix(
    prefix: Prefix,
    word: &str,
    kind: Option<AnyKind>,
) -> Option<(Prefix, &'static str)> {
    let fits = |atom: &Atom| {
        kind.is_none_or(|kind| catalog::kind_of(*atom) == kind)
            && (prefix == Prefix::None || catalog::accepts_prefix(prefix, *atom))
    };
    let rows = catalog::atoms().filter(fits).map(catalog::spellings);
    let spellings = rows.flat_map(|row| row.with_role(Role::First));
    // Earlier candidates win a tie, so offer plurals first for a plural, and singulars first for a
    // singular.
    let ends_alike = spellings.clone().filter(|s| s.ends_with('s') == word.ends_with('s'));
    suggest::nearest(word, ends_alike.chain(spellings)).map(|spelling| (prefix, spelling))
}
