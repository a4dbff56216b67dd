//! Writes what has changed into the last file, and leaves every other byte of it alone.
//!
//! 1. `patch` makes the changes in the tree of the file, as the file is now.
//! 2. `edit` makes the same changes in its text.
//! 3. The layers are loaded with that text, to prove that the changed values come back.
//! 4. `disk` replaces the file.

mod covers;
mod disk;
mod edit;
mod foreign_keys;
mod patch;

pub use patch::file_form;

use measure_core::ErrorKind;
use serde::Serialize;
use serde::de::DeserializeOwned;

use self::disk::Destination;
use self::patch::{ExpectedValue, Patch, Versions};
use crate::check::UnknownKeys;
use crate::layers::{FileLayer, FileText, LayerContent, LoadedSettings, Merged};
use crate::path::KeyPath;
use crate::report::{Finding, Findings, Origin, Report, Sources};
use crate::schema::Schema;
use crate::tree::{SourceId, SourceSpan, Table, TreeNode, parse_document};

/// One save.
pub struct SaveRequest<'a> {
    pub schema: &'a Schema,
    pub unknown_keys: UnknownKeys,
    /// The last file, and its position among the layers.
    pub file: (&'a FileLayer, usize),
    /// Reads every layer as it is now.
    pub read_layers: &'a dyn Fn() -> Vec<LayerContent>,
    /// The settings at the last load or save, serialized.
    pub before: &'a TreeNode,
    /// The settings now.
    pub after: &'a TreeNode,
    /// What earlier saves have written though a later layer covers it.
    pub covered: &'a [KeyPath],
}

/// The layers as a save leaves them.
pub struct SavedLayers<T> {
    pub loaded: LoadedSettings<T>,
    pub inputs: Vec<LayerContent>,
    pub covered: Vec<KeyPath>,
}

/// A save that is known to load back.
struct Plan<T> {
    /// The file as it was read.
    old: Option<FileText>,
    new: FileText,
    saved: SavedLayers<T>,
}

impl SaveRequest<'_> {
    pub fn run<T: Serialize + DeserializeOwned>(&self) -> Result<SavedLayers<T>, Report> {
        self.write().map_err(|report| report.not_saving(&self.file.0.name))
    }

    fn write<T: Serialize + DeserializeOwned>(&self) -> Result<SavedLayers<T>, Report> {
        let file = self.file.0;
        let failed = |cause| {
            Report::of_layer(&file.name, ErrorKind::Io, format_args!("cannot save: {cause}"))
        };
        let destination = Destination::of(&file.path).map_err(failed)?;
        if !destination.has_folder() {
            // A save that is refused leaves no folder behind.
            self.plan::<T>()?;
        }
        let _lock = destination.lock().map_err(failed)?;
        let Plan { old, new, saved } = self.plan()?;
        if old.as_ref().is_none_or(|old| *old != new) {
            let bytes = new.encode().map_err(|cause| cause.report(&file.name))?;
            let is_as_read = || file.read().is_ok_and(|now| now == old);
            let is_private =
                self.schema.holds_secret(self.schema.root) || self.after.holds_secret();
            destination.replace(&bytes, is_private, is_as_read).map_err(failed)?;
        }
        Ok(saved)
    }

    /// Works out the new text. If a value does not come back as it was first written, in the unit
    /// or among the entries that the file had, it is written once more as it serializes.
    fn plan<T: Serialize + DeserializeOwned>(&self) -> Result<Plan<T>, Report> {
        let (file, position) = self.file;
        let old = file.read().map_err(|cause| cause.report(&file.name))?;
        let mut inputs = (self.read_layers)();
        if !matches!(inputs[position], LayerContent::Unreadable { .. }) {
            inputs[position] = file.input(Ok(old.clone()));
        }
        let (now, _) = self.load::<T>(&inputs, self.covered)?;
        let on_disk = self.schema.serialize(&now.value);
        let loaded_alone = self.load_files::<T>(&inputs).is_ok();

        let lower = Merged::new(self.schema, &inputs[..position]);
        let FileText { text, encoding } = old.clone().unwrap_or_default();
        let source = lower.sources.next_id();
        let empty = || TreeNode::new(Table::default().into(), source.into());
        let tree = parse_document(&text, source).unwrap_or_else(|_| empty());
        let versions =
            Versions::of_root([self.before, self.after, &on_disk, &now.root, &lower.root]);

        let mut plain = Vec::new();
        loop {
            let patch = Patch::new(self.schema, versions, &tree, &plain);
            if !patch.refusals.is_empty() {
                return Err(self.refuse(patch.refusals));
            }
            let comments = foreign_keys::as_comments(self.schema, &tree, &patch.tree);
            let new =
                FileText { text: edit::edited(&text, &tree, &patch.tree, comments), encoding };
            inputs[position] = file.input(Ok(Some(new.clone())));
            let written =
                patch.expected.iter().filter(|it| it.is_written).map(|it| it.path.clone());
            let paths: Vec<_> = self.covered.iter().cloned().chain(written).collect();
            let (mut loaded, covered) = self.load::<T>(&inputs, &paths)?;
            let wrong = self.not_loaded_back(&patch.expected, &mut loaded, source);
            if wrong.is_empty() {
                if loaded_alone {
                    self.load_files::<T>(&inputs)?;
                }
                return Ok(Plan { old, new, saved: SavedLayers { loaded, inputs, covered } });
            } else if !plain.is_empty() {
                let message = "this would not load back from the file with its new value";
                let refusal = |path| (ErrorKind::Unsupported, path, message.to_owned());
                return Err(self.refuse(wrong.into_iter().map(refusal).collect()));
            }
            plain = wrong;
        }
    }

    /// Loads the layers up to the file.
    fn load_files<T: DeserializeOwned>(
        &self,
        inputs: &[LayerContent],
    ) -> Result<LoadedSettings<T>, Report> {
        Merged::new(self.schema, &inputs[..=self.file.1]).load(self.unknown_keys)
    }

    /// Loads all the layers, but with the file's own values at the `written` paths. It also returns
    /// those of them at which a later layer has a value.
    fn load<T: DeserializeOwned>(
        &self,
        inputs: &[LayerContent],
        written: &[KeyPath],
    ) -> Result<(LoadedSettings<T>, Vec<KeyPath>), Report> {
        let mut all = Merged::new(self.schema, inputs).require_all_layers()?;
        let mut covered = Vec::new();
        if !written.is_empty() && self.file.1 + 1 < inputs.len() {
            let files = Merged::new(self.schema, &inputs[..=self.file.1]);
            for path in written {
                let Some(cover) = covers::uncover(self.schema, &mut all.root, &files, path) else {
                    continue;
                };
                all.findings.warn(self.cover_warning(cover, path.clone()));
                covered.push(path.clone());
            }
        }
        Ok((all.load(self.unknown_keys)?, covered))
    }

    /// The paths at which the settings have not loaded as expected.
    ///
    /// A variable for an entry of a list stays with its index when the entries move. That cannot be
    /// helped, so it is a warning.
    fn not_loaded_back<T: Serialize>(
        &self,
        expected: &[ExpectedValue],
        loaded: &mut LoadedSettings<T>,
        file: SourceId,
    ) -> Vec<KeyPath> {
        let back = self.schema.serialize(&loaded.value);
        let unmet = expected.iter().filter(|it| !it.is_met(self.schema, &back));
        let mut unmet: Vec<_> = unmet.map(|it| (it.whole(), it.is_written)).collect();
        unmet.dedup();
        let (mut wrong, mut findings) = (Vec::new(), Findings::default());
        for (path, is_written) in unmet {
            let given = self.schema.descendant(&loaded.root, &path);
            match given.map(|(_, node)| node.latest_place()) {
                Some(cover) if cover.source > file && !is_written => {
                    findings.warn(self.cover_warning(cover, path));
                }
                _ => wrong.push(path),
            }
        }
        loaded.warnings.extend(findings.into_warnings(&loaded.sources, true));
        wrong
    }

    fn cover_warning(&self, cover: SourceSpan, path: KeyPath) -> Finding {
        let message = format!("this will cover the value that is saved in {}", self.file.0.name);
        Finding::at_value(cover, path, message)
    }

    fn refuse(&self, refusals: Vec<(ErrorKind, KeyPath, String)>) -> Report {
        let (mut sources, mut findings) = (Sources::new(), Findings::default());
        let file = sources.add(Origin::Layer { name: self.file.0.name.clone() });
        for (kind, path, message) in refusals {
            findings.fault(kind, Finding::at_value(file.into(), path, message));
        }
        findings.into_report(&sources, true)
    }
}
