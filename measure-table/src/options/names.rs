//! An index from column names to fields, which ignores case, accents and punctuation.

use std::collections::HashMap;

use super::{ColumnOptions, names_of};
use crate::cell::{normalize_plus_minus, normalized};

/// Every name by which a header may refer to a field.
pub(crate) struct HeaderNames {
    /// Maps each [`normalized`] name to the indices of the fields that have it, best match first.
    fields: HashMap<String, Vec<usize>>,
    /// The number of characters in the longest normalized name. It limits how much of a header is
    /// looked up.
    pub max_chars: usize,
    /// Whether any name starts with a digit. If none does, a cell that starts with a number cannot
    /// be a header.
    pub has_leading_digit: bool,
}

impl HeaderNames {
    pub(super) fn new(all: &[ColumnOptions]) -> Self {
        let wanted = || all.iter().filter(|field| field.is_read_from_table());
        let mut fields = HashMap::<String, Vec<_>>::new();
        let mut add = |name: &str, field: &ColumnOptions| {
            fields
                .entry(normalized(&normalize_plus_minus(name)).collect())
                .or_default()
                .push(field.index);
        };
        // A header that the caller gave has priority over a field's own name, which has priority
        // over an old name from a `legacy` attribute. If the caller gave two fields the same
        // header, the last field gets it.
        let (with_given_header, others) =
            wanted().partition::<Vec<_>, _>(|f| f.given_header().is_some());
        for field in with_given_header.into_iter().rev().chain(others) {
            field.headers().into_iter().for_each(|name| add(name, field));
        }
        for field in wanted().filter(|field| field.given_column.is_none()) {
            field.info.legacy_keys().for_each(|(old, _)| add(old, field));
        }
        fields.remove("");
        let max_chars = fields.keys().map(|key| key.chars().count()).max().unwrap_or(0);
        let has_leading_digit = fields.keys().any(|key| key.starts_with(char::is_numeric));
        Self { fields, max_chars, has_leading_digit }
    }

    /// Returns the field among `all` that `name` refers to. If several fields have the same
    /// normalized name, prefers a field whose header the caller gave or that is spelled exactly as
    /// `name`.
    pub(super) fn find<'f>(
        &self,
        name: &str,
        all: &'f [ColumnOptions],
    ) -> Option<&'f ColumnOptions> {
        // One character more than the longest name is enough to rule out a match.
        let alike =
            self.fields.get(&normalized(name).take(self.max_chars + 1).collect::<String>())?;
        let mut alike = alike.iter().map(|&index| &all[index]);
        let is_preferred = |field: &&ColumnOptions| {
            field.given_header().is_some() || names_of(field.info).any(|it| it == name.trim())
        };
        alike.clone().find(is_preferred).or(alike.next())
    }
}
