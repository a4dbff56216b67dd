//! The spelling that an unknown word was meant to be.
//!
//! This alone goes through the rows one by one, and only when a refusal is put into words.

use super::word::{self, Lead};
use crate::catalog::{self, Role};
use crate::suggest;
use crate::unit::{AnyKind, Atom, Prefix};

/// The nearest spelling to `word`, with the prefix to put before it, preferring those of `kind`.
pub(super) fn nearest(word: &str, kind: Option<AnyKind>) -> Option<(Prefix, &'static str)> {
    of_kind(word, kind).or_else(|| of_kind(word, None).filter(|_| word.len() > 4))
}

fn of_kind(word: &str, kind: Option<AnyKind>) -> Option<(Prefix, &'static str)> {
    let after_name = |(lead, _, rest)| match lead {
        Lead::Name(prefix) => with_prefix(prefix, rest, kind),
        _ => None,
    };
    word::leads(word).find_map(after_name).or_else(|| with_prefix(Prefix::None, word, kind))
}

fn with_prefix(
    prefix: Prefix,
    word: &str,
    kind: Option<AnyKind>,
) -> Option<(Prefix, &'static str)> {
    let fits = |atom: &Atom| {
        kind.is_none_or(|kind| catalog::kind_of(*atom) == kind)
            && (prefix == Prefix::None || catalog::takes(prefix, *atom))
    };
    let rows = catalog::atoms().filter(fits).map(catalog::spellings);
    let spellings = rows.flat_map(|row| row.with_role(Role::First));
    // Of two equally near, the one that ends as the word does keeps its plural.
    let ends_alike = spellings.clone().filter(|s| s.ends_with('s') == word.ends_with('s'));
    suggest::nearest(word, ends_alike.chain(spellings)).map(|spelling| (prefix, spelling))
}
