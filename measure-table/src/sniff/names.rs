//! The field that a name stands for.

use std::collections::HashMap;

use measure_core::__private::table::ColumnUnit;

use crate::cell::key;
use crate::options::{Field, Options, names_of};

/// The names that a header may use for the fields.
pub(super) struct Names {
    /// The fields that have each key, the likeliest first.
    fields: HashMap<String, Vec<usize>>,
    /// The letters of the longest key. No more of a header is looked up.
    pub longest: usize,
    /// Whether a name starts with a digit. If none does, no cell that starts with one is a header.
    pub has_numbered: bool,
}

impl Names {
    pub fn new(options: &Options) -> Self {
        let mut fields = HashMap::<String, Vec<_>>::new();
        let mut add = |name: &str, field: &Field| {
            fields.entry(key(&with_plus_minus(name)).collect()).or_default().push(field.index);
        };
        // A header that the caller named beats a field's own name, and that beats an old key.
        let (named, others) =
            options.wanted().partition::<Vec<_>, _>(|f| f.named_header().is_some());
        for field in named.into_iter().rev().chain(others) {
            field.headers().into_iter().for_each(|name| add(name, field));
        }
        for field in options.wanted().filter(|field| field.column.is_none()) {
            field.info.legacy_keys().for_each(|(old, _)| add(old, field));
        }
        fields.remove("");
        let longest = fields.keys().map(|key| key.chars().count()).max().unwrap_or(0);
        let has_numbered = fields.keys().any(|key| key.starts_with(char::is_numeric));
        Self { fields, longest, has_numbered }
    }

    /// Of two fields that differ only in punctuation, it finds the one that is spelled as `name`.
    pub fn find<'o>(&self, name: &str, options: &'o Options) -> Option<&'o Field> {
        let alike = self.fields.get(&key(name).take(self.longest + 1).collect::<String>())?;
        let mut alike = alike.iter().map(|&index| &options.fields[index]);
        let is_spelled_so = |field: &&Field| {
            field.named_header().is_some() || names_of(field.info).any(|own| own == name.trim())
        };
        alike.clone().find(is_spelled_so).or(alike.next())
    }
}

/// Writes `+/-` as `±`, which a key keeps.
pub(super) fn with_plus_minus(text: &str) -> String {
    text.replace("+/-", "±").replace("+/−", "±").replace("+-", "±")
}

/// The unit that `name` has by being an old key of `field`.
pub(super) fn legacy_unit(field: &Field, name: &str) -> Option<ColumnUnit> {
    let is_alike = |other| key(other).eq(key(name));
    let (old, unit) = field.info.legacy_keys().find(|(old, _)| is_alike(old))?;
    unit.filter(|_| old == name.trim() || !names_of(field.info).any(is_alike)).map(ColumnUnit::from)
}
