//! Applies environment variables, such as `PRESS_ZONES_0_POWER` for `zones[0].power`.
//!
//! A name is the prefix followed by the keys in upper case, with `_` or `__` between them.

use std::collections::HashMap;
use std::ffi::OsString;

use measure_core::__private::nearest;
use measure_core::ErrorKind;

use super::MergedLayers;
use super::lookup::{DeepestMiss, RemainingName, SettingMatch, SettingSearch};
use super::overrides::Assignment;
use crate::path::KeyPath;
use crate::report::{Finding, Origin};
use crate::tree::{SourceId, Table};

/// The longest name that is looked up, in bytes after the prefix.
const MAX_NAME: usize = 1024;

/// Spells a key as a variable does: `linePressure` and `line-pressure` become `LINE_PRESSURE`.
fn upper_snake_case(key: &str) -> String {
    let mut name = String::new();
    for (offset, letter) in key.char_indices() {
        name.extend(starts_word(key, offset).then_some('_'));
        name.extend(upper_or_underscore(letter));
    }
    name
}

/// Converts a letter or a digit to upper case, and any other character to `_`.
fn upper_or_underscore(letter: char) -> impl Iterator<Item = char> {
    if letter.is_alphanumeric() { letter } else { '_' }.to_uppercase()
}

/// Whether the character at `offset` starts a new word in camel case, as `H` and `S` do in
/// `maxHTTPSize`.
fn starts_word(key: &str, offset: usize) -> bool {
    let mut rest = key[offset..].chars();
    rest.next().is_some_and(char::is_uppercase)
        && key[..offset].chars().next_back().is_some_and(|before| match before.is_uppercase() {
            true => rest.next().is_some_and(char::is_lowercase),
            false => before.is_alphanumeric(),
        })
}

/// The name of the variable for the path `keys`, with `separator` between the keys.
pub fn variable_name(prefix: &str, keys: impl Iterator<Item = String>, separator: &str) -> String {
    let keys = keys.map(|key| upper_snake_case(&key)).collect::<Vec<_>>().join(separator);
    if prefix.is_empty() { keys } else { format!("{prefix}_{keys}") }
}

/// The part of a variable's name that has not been matched yet, in upper case.
#[derive(Clone, Copy)]
struct VariableSuffix<'a>(&'a str);

impl<'a> VariableSuffix<'a> {
    /// Strips the `_` or `__` that `text` starts with. An empty `text` is the end of the name, and
    /// is accepted too. Returns `None` if there is no separator, or nothing after it.
    fn after_separator(text: &'a str) -> Option<Self> {
        let rest = text.strip_prefix("__").or_else(|| text.strip_prefix('_'));
        rest.filter(|rest| !rest.is_empty()).or(text.is_empty().then_some("")).map(Self)
    }
}

impl RemainingName for VariableSuffix<'_> {
    const IS_EXACT: bool = false;

    fn len(self) -> usize {
        self.0.len()
    }

    /// A key such as `maxKVA` may also be spelled with no `_` between its words.
    fn after(self, key: &str) -> Option<Self> {
        let mut rest = self.0;
        for (offset, letter) in key.char_indices() {
            rest = rest.strip_prefix('_').filter(|_| starts_word(key, offset)).unwrap_or(rest);
            rest = upper_or_underscore(letter).try_fold(rest, str::strip_prefix)?;
        }
        Self::after_separator(rest)
    }

    /// A new key of a map is in lower case. It may contain `_`, but not `__`.
    fn splits(self) -> Vec<(String, Self)> {
        let longest = self.0.find("__").unwrap_or(self.0.len());
        let ends = self.0[..longest].match_indices('_').map(|(end, _)| end).chain([longest]);
        let split =
            |end| Some((self.0[..end].to_lowercase(), Self::after_separator(&self.0[end..])?));
        ends.filter(|end| *end > 0).filter_map(split).collect()
    }

    fn keys_in(self, table: &Table) -> Vec<(&str, Self)> {
        table.keys().filter_map(|key| Some((&**key, self.after(key)?))).collect()
    }
}

/// A variable that has the prefix and is not empty.
struct Variable<'a> {
    name: String,
    /// The name after the prefix, in upper case.
    rest: String,
    /// The value, or `None` if it is not valid Unicode.
    text: Option<&'a str>,
}

/// Selects the variables that have `prefix`, in the order in which to apply them: a table before
/// its fields, and entry 9 of a list before entry 10.
fn with_prefix<'a>(prefix: &str, pairs: &'a [(OsString, OsString)]) -> Vec<Variable<'a>> {
    let variable = |(name, text): &'a (OsString, OsString)| {
        let name = name.to_string_lossy().into_owned();
        let capitals = name.to_uppercase();
        let rest = capitals.strip_prefix(prefix)?;
        let rest = if prefix.is_empty() { rest } else { VariableSuffix::after_separator(rest)?.0 };
        let (rest, is_set) = (rest.to_owned(), !rest.is_empty() && !text.is_empty());
        is_set.then(|| Variable { name, rest, text: text.to_str() })
    };
    let mut variables: Vec<_> = pairs.iter().filter_map(variable).collect();
    variables.sort_by_cached_key(|variable| {
        let words = variable.rest.split('_').filter(|word| !word.is_empty());
        words.map(|word| (word.parse::<u64>().ok(), word.to_owned())).collect::<Vec<_>>()
    });
    variables
}

impl<'s> MergedLayers<'s> {
    /// Applies those of the variables in `pairs` that have `prefix`.
    pub(super) fn add_variables(&mut self, prefix: &str, pairs: &[(OsString, OsString)]) {
        let (variables, first_source) = (with_prefix(prefix, pairs), self.sources.next_id());
        let assignments: Vec<_> = variables
            .iter()
            .map(|Variable { name, rest, text }| Assignment {
                source: self.sources.add(Origin::Variable { name: name.escape_debug().collect() }),
                name: VariableSuffix(if rest.len() > MAX_NAME { "_" } else { rest }),
                text: text.unwrap_or_default(),
            })
            .collect();
        self.choose_variants(&assignments, first_source);
        let mut set_by = HashMap::<KeyPath, &Variable<'_>>::new();
        for (variable, assignment) in variables.iter().zip(&assignments) {
            let Some(found) = self.look_up(prefix, variable, assignment) else { continue };
            let earlier = set_by.insert(found.path.clone(), variable);
            let conflicting =
                earlier.filter(|it| it.name != variable.name && it.text != variable.text);
            let (kind, message) = match (variable.text, conflicting) {
                (None, _) => (ErrorKind::Syntax, "the value is not valid UTF-8 text".to_owned()),
                (_, Some(Variable { name, .. })) => (
                    ErrorKind::Ambiguous,
                    format!("{name} gives this setting a different value: unset one of the two"),
                ),
                _ => {
                    self.assign(&found, assignment, first_source);
                    continue;
                }
            };
            self.findings
                .fault(kind, Finding::at_value(assignment.source.into(), found.path, message));
        }
    }

    /// Finds the setting that a variable is for. Warns if there is none, or if two match equally
    /// well.
    fn look_up(
        &mut self,
        prefix: &str,
        variable: &Variable<'_>,
        assignment: &Assignment<'_, VariableSuffix<'_>>,
    ) -> Option<SettingMatch<'s>> {
        let (search, source) =
            (SettingSearch::run(self.schema, &self.root, assignment.name), assignment.source);
        if search.gave_up() || variable.rest.len() > MAX_NAME {
            let finding = Finding::in_text(source, 0..0, "the name is too long");
            self.findings.fault(ErrorKind::TooLarge, finding);
            return None;
        }
        let mut matches = search.matches.into_iter();
        let Some(best) = matches.next() else {
            // With no prefix, most variables are for other programs.
            if !prefix.is_empty() {
                let message = self.unknown_name_message(prefix, variable, &search.miss);
                self.warn(source, &KeyPath::default(), &message);
            }
            return None;
        };
        if let Some(mismatch) = best.wrong_variant_message() {
            self.warn(source, &best.path, &format!("{mismatch}, so the variable is ignored"));
            return None;
        }
        if let Some(other) = matches.next().filter(|other| other.rank() == best.rank()) {
            let name = variable_name(prefix, other.path.keys(), "__");
            let remedy = match name == variable.name {
                true => "set that one in a file".to_owned(),
                false => format!("to set that one, use {name}"),
            };
            self.warn(
                source,
                &best.path,
                &format!("the variable's name also matches `{}`: {remedy}", other.path),
            );
        }
        Some(best)
    }

    fn warn(&mut self, source: SourceId, path: &KeyPath, message: &str) {
        self.findings.warn(Finding::at_value(source.into(), path.clone(), message));
    }

    /// The warning for a variable that matches no setting. It suggests a name that does match one,
    /// if correcting or completing a single key gives such a name.
    fn unknown_name_message(
        &self,
        prefix: &str,
        variable: &Variable<'_>,
        miss: &DeepestMiss<VariableSuffix<'_>>,
    ) -> String {
        const UNKNOWN: &str = "this variable matches no setting, so it is ignored";
        let keys: Vec<_> = miss.keys.iter().map(|key| upper_snake_case(key)).collect();
        let keys = || keys.iter().map(String::as_str);
        let matched = &variable.rest[..variable.rest.len() - miss.rest.len()];
        let mut corrections = miss.rest.splits().into_iter().rev().filter_map(|(word, rest)| {
            let completed = || keys().find(|key| key.starts_with(miss.rest.0) && rest.len() == 0);
            let key = nearest(&word, keys()).or_else(completed)?;
            let separator = if rest.len() > 0 { "_" } else { "" };
            Some(format!("{matched}{key}{separator}{}", rest.0))
        });
        let is_a_setting = |name: &String| {
            !SettingSearch::run(self.schema, &self.root, VariableSuffix(name)).matches.is_empty()
        };
        match corrections.find(is_a_setting) {
            Some(name) => format!("{UNKNOWN}: did you mean {prefix}_{name}?"),
            None => UNKNOWN.to_owned(),
        }
    }
}
