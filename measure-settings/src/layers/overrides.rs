//! Applies overrides such as `zones[0].power=2 kW`.
//!
//! The code that assigns one value is here too, and is shared with environment variables.

use measure_core::__private::settings::{LoadError, quoted, split_path};
use measure_core::ErrorKind;

use super::MergedLayers;
use super::lookup::{DeepestMiss, RemainingName, SettingMatch, SettingSearch};
use super::merge::Merger;
use crate::path::{KeyPath, KeyStep};
use crate::report::{Finding, Origin};
use crate::schema::{Schema, TypeShape};
use crate::tree::{SourceId, SourceSpan, Table, TreeNode, TreeValue};

/// The steps of a path that have not been matched yet.
impl RemainingName for &[String] {
    const IS_EXACT: bool = true;

    fn len(self) -> usize {
        <[String]>::len(self)
    }

    fn after(self, key: &str) -> Option<Self> {
        self.split_first().filter(|(first, _)| *first == key).map(|(_, rest)| rest)
    }

    fn splits(self) -> Vec<(String, Self)> {
        Vec::from_iter(self.split_first().map(|(first, rest)| (first.clone(), rest)))
    }

    fn keys_in(self, table: &Table) -> Vec<(&str, Self)> {
        let found = |(first, rest)| Some((table.get_key_value::<String>(first)?.0.as_str(), rest));
        Vec::from_iter(self.split_first().and_then(found))
    }
}

/// The location of the value at `path`, or `None` if the settings have no value there.
pub fn location_of(schema: &Schema, root: &TreeNode, path: &str) -> Option<SourceSpan> {
    SettingSearch::run(schema, root, &split_path(path).ok()?[..]).matches.first()?.location
}

/// An override that has been split at its first `=`.
struct Override<'t> {
    source: SourceId,
    /// The path as it was typed.
    path: &'t str,
    /// The keys and indices in `path`.
    steps: Vec<String>,
    /// The value, as text.
    text: &'t str,
}

/// A variable or an override: the `name` of a setting, and the `text` of its new value.
pub(super) struct Assignment<'a, N> {
    pub source: SourceId,
    pub name: N,
    pub text: &'a str,
}

impl<'s> MergedLayers<'s> {
    /// Applies a layer of overrides in order, and reports each that names no setting.
    pub(super) fn add_overrides(&mut self, overrides: &[String]) {
        let first_source = self.sources.next_id();
        let parsed: Vec<_> = overrides.iter().filter_map(|it| self.parse_override(it)).collect();
        let assignments: Vec<_> = parsed
            .iter()
            .map(|it| Assignment { source: it.source, name: &it.steps[..], text: it.text })
            .collect();
        self.choose_variants(&assignments, first_source);
        for (assignment, Override { path: typed, .. }) in assignments.iter().zip(&parsed) {
            let search = SettingSearch::run(self.schema, &self.root, assignment.name);
            let (kind, path, message) = match search.matches.first() {
                _ if search.gave_up() => {
                    (ErrorKind::TooLarge, KeyPath::default(), "the path is too long".to_owned())
                }
                Some(_) if self.has_unreadable_layer => continue,
                Some(found) => match found.wrong_variant_message() {
                    Some(message) => (ErrorKind::UnknownField, found.path.clone(), message),
                    None => {
                        self.assign(found, assignment, first_source);
                        continue;
                    }
                },
                None => unknown_path(search.miss),
            };
            self.refuse_path(assignment.source, typed, kind, (path, &message));
        }
    }

    /// Splits `path=text`. Reports a fault and returns `None` if the override is malformed.
    fn parse_override<'t>(&mut self, whole: &'t str) -> Option<Override<'t>> {
        let Some((path, text)) = whole.split_once('=') else {
            let shown = if self.schema.may_have_secret() { "" } else { whole };
            let source = self.sources.add(Origin::Override { path: shown.to_owned() });
            let finding = Finding::in_text(
                source,
                0..0,
                "the `=` is missing: write `path=value`, where `path` is the setting's key",
            );
            self.findings.fault(ErrorKind::Syntax, finding);
            return None;
        };
        // In `name = Hall 2` the spaces are padding, but in `indent= ` the space is the value.
        let text = if path.ends_with(' ') { text.trim_start_matches(' ') } else { text };
        let path = path.trim();
        let source = self.sources.add(Origin::Override { path: path.to_owned() });
        let steps = split_path(path).inspect_err(|error| {
            self.refuse_path(source, path, error.kind(), (KeyPath::default(), &error.to_string()));
        });
        Some(Override { source, path, steps: steps.ok()?, text })
    }

    /// Reports a fault in the path of an override, which was `typed` before the `=`.
    ///
    /// If a user types `token:c2VjcmV0==` by mistake, that path is most of a secret. So if the
    /// settings may have a secret, a path with unusual characters is not shown.
    fn refuse_path(
        &mut self,
        source: SourceId,
        typed: &str,
        kind: ErrorKind,
        (mut path, mut message): (KeyPath, &str),
    ) {
        let is_usual = |it: char| it.is_alphanumeric() || "_-.[]".contains(it);
        if self.schema.may_have_secret() && !typed.chars().all(is_usual) {
            self.sources.set_origin(source, Origin::Override { path: String::new() });
            path = KeyPath::default();
            message =
                "what is before the `=` names no setting (it may be secret, so it is not shown)";
        }
        self.findings.fault(kind, Finding::at_value(source.into(), path, message));
    }

    /// Applies the assignments that choose a variant ahead of the others, so that a variant's
    /// fields may come before its name.
    ///
    /// Faults are discarded here. They are found again when all the assignments are applied in
    /// order.
    pub(super) fn choose_variants<N: RemainingName>(
        &mut self,
        assignments: &[Assignment<'_, N>],
        first_source: SourceId,
    ) {
        let findings = std::mem::take(&mut self.findings);
        for assignment in assignments {
            let search = SettingSearch::run(self.schema, &self.root, assignment.name);
            if let Some(found) =
                search.matches.first().filter(|found| found.wrong_variant_message().is_none())
                && matches!(self.schema.shape(found.ty), TypeShape::Enum(_) | TypeShape::Tag(_))
            {
                self.assign(found, assignment, first_source);
            }
        }
        self.findings = findings;
    }

    /// Parses the assignment's text as the type of the setting `found`, and merges the value in.
    pub(super) fn assign<N>(
        &mut self,
        found: &SettingMatch<'s>,
        &Assignment { source, text, .. }: &Assignment<'_, N>,
        first_source: SourceId,
    ) {
        let (schema, findings) = (self.schema, &mut self.findings);
        let value = match schema.read_text(found.ty, text, found.is_text) {
            Ok(value) => value,
            Err(error) => {
                let is_secret = schema.holds_secret(found.ty);
                let message = if is_secret {
                    "cannot tell where each entry of the list ends: put `; ` between them"
                } else {
                    &error.to_string()
                };
                let finding = Finding::at_value(source.into(), found.path.clone(), message);
                return findings.fault(error.kind(), finding);
            }
        };
        let mut upper = found.path.0.iter().rfold(value, |inner, step| match step {
            KeyStep::Index(index) => TreeValue::ListEntry(*index, inner.into()).into(),
            KeyStep::Field(key) | KeyStep::Entry(key) => {
                TreeValue::from(Table::from_iter([(key.to_string(), inner)])).into()
            }
        });
        upper.set_source(source);
        let merger = Merger { schema, findings, first_source, keeps_map_defaults: true };
        merger.merge_into(&mut self.root, upper);
    }
}

impl SettingMatch<'_> {
    /// Explains why the setting cannot be set, if it belongs to a variant that is not the chosen
    /// one.
    pub fn wrong_variant_message(&self) -> Option<String> {
        let (own, chosen) =
            self.wrong_variant.map(|(own, chosen)| (own.keys[0], chosen.keys[0]))?;
        Some(format!("this setting is for `{own}`, but `{chosen}` is chosen"))
    }
}

/// The kind, the path and the message of the fault for an override that matches no setting.
fn unknown_path(miss: DeepestMiss<&[String]>) -> (ErrorKind, KeyPath, String) {
    let DeepestMiss { mut path, rest, keys, is_list } = miss;
    let key = rest.first().cloned().unwrap_or_default();
    let message = match is_list {
        true => format!(
            "this is a list: give an entry's number, as in `[0]`, instead of {}",
            quoted(&key)
        ),
        false => {
            let error = LoadError::unknown(ErrorKind::UnknownField, "key", &key, &keys);
            path.0.push(KeyStep::Field(key.into()));
            error.to_string()
        }
    };
    (ErrorKind::UnknownField, path, message)
}
