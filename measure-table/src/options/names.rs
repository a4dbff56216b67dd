//! The field that a name stands for.

use std::collections::HashMap;

use super::{ColumnOptions, names_of};
use crate::cell::{key, with_plus_minus};

/// The names that a header may use for the fields.
pub(crate) struct HeaderNames {
    /// The fields that have each key, the likeliest first.
    fields: HashMap<String, Vec<usize>>,
    /// The letters of the longest key. No more of a header is looked up.
    pub longest: usize,
    /// Whether a name starts with a digit. If none does, no cell that starts with one is a header.
    pub has_numbered: bool,
}

impl HeaderNames {
    pub(super) fn new(all: &[ColumnOptions]) -> Self {
        let wanted = || all.iter().filter(|field| field.is_wanted());
        let mut fields = HashMap::<String, Vec<_>>::new();
        let mut add = |name: &str, field: &ColumnOptions| {
            fields.entry(key(&with_plus_minus(name)).collect()).or_default().push(field.index);
        };
        // A header that the caller named beats a field's own name, and that beats an old key.
        let (named, others) = wanted().partition::<Vec<_>, _>(|f| f.named_header().is_some());
        for field in named.into_iter().rev().chain(others) {
            field.headers().into_iter().for_each(|name| add(name, field));
        }
        for field in wanted().filter(|field| field.column.is_none()) {
            field.info.legacy_keys().for_each(|(old, _)| add(old, field));
        }
        fields.remove("");
        let longest = fields.keys().map(|key| key.chars().count()).max().unwrap_or(0);
        let has_numbered = fields.keys().any(|key| key.starts_with(char::is_numeric));
        Self { fields, longest, has_numbered }
    }

    /// Of two fields that differ only in punctuation, it finds the one that is spelled as `name`.
    pub(super) fn find<'f>(
        &self,
        name: &str,
        all: &'f [ColumnOptions],
    ) -> Option<&'f ColumnOptions> {
        let alike = self.fields.get(&key(name).take(self.longest + 1).collect::<String>())?;
        let mut alike = alike.iter().map(|&index| &all[index]);
        let is_spelled_so = |field: &&ColumnOptions| {
            field.named_header().is_some() || names_of(field.info).any(|own| own == name.trim())
        };
        alike.clone().find(is_spelled_so).or(alike.next())
    }
}
