//! Saves the program's changes into the last file, and leaves the file's other bytes as they are.
//!
//! 1. [`patch`] applies the changes to the tree of the file, as it is on disk at that moment.
//! 2. [`edit`] applies the same changes to the file's text. [`foreign_keys`] adds a comment for any
//!    unknown key that is removed with its table.
//! 3. The layers are loaded with the new text, to verify that the changed values come back. If some
//!    do not, steps 1 to 3 are repeated once, with those values written exactly as they serialize.
//! 4. [`disk`] replaces the file.
//!
//! A saved value is *shadowed* if a later layer, such as a variable, also sets it. The save then
//! succeeds with a warning: see [`shadowing`].

mod disk;
mod edit;
mod foreign_keys;
mod patch;
mod shadowing;

pub use patch::file_form;

use measure_core::ErrorKind;
use serde::Serialize;
use serde::de::DeserializeOwned;

use self::disk::Destination;
use self::patch::{ExpectedValue, Patch, ValueVersions};
use crate::check::UnknownKeys;
use crate::layers::{FileLayer, FileText, LayerContent, LoadedSettings, MergedLayers};
use crate::path::KeyPath;
use crate::report::{Finding, Findings, Origin, Report, Sources};
use crate::schema::Schema;
use crate::tree::{SourceId, SourceSpan, Table, TreeNode, parse_document};

/// The inputs of one call to [`Settings::save`](crate::Settings::save).
pub struct SaveRequest<'a> {
    pub schema: &'a Schema,
    /// What a load does about a key that matches no field.
    pub unknown_keys: UnknownKeys,
    /// The file to write, and its index among the layers.
    pub file: (&'a FileLayer, usize),
    /// Reads the current content of every layer.
    pub read_layers: &'a dyn Fn() -> Vec<LayerContent>,
    /// The settings at the last load or save, serialized.
    pub before: &'a TreeNode,
    /// The settings to save, serialized.
    pub after: &'a TreeNode,
    /// The paths of shadowed values that earlier saves have written.
    pub shadowed: &'a [KeyPath],
}

/// The state of the layers after a save.
pub struct SavedLayers<T> {
    /// The settings as they load with the new file, where a saved value wins over a layer that
    /// shadows it.
    pub loaded: LoadedSettings<T>,
    /// The content of each layer, with the file's new text.
    pub contents: Vec<LayerContent>,
    /// The paths of the shadowed values that this save and earlier ones have written.
    pub shadowed: Vec<KeyPath>,
}

/// A new text for the file, which has been verified to load back.
struct SavePlan<T> {
    /// The file as it was read, or `None` if it did not exist.
    old: Option<FileText>,
    new: FileText,
    saved: SavedLayers<T>,
}

impl SaveRequest<'_> {
    /// The file to write.
    fn file_layer(&self) -> &FileLayer {
        self.file.0
    }

    /// Merges the layers up to and including the file.
    fn merge_up_to_file(&self, contents: &[LayerContent]) -> MergedLayers<'_> {
        let (_, position) = self.file;
        MergedLayers::new(self.schema, &contents[..=position])
    }

    /// Saves the file. After an error the file is unchanged, and the report says so.
    pub fn run<T: Serialize + DeserializeOwned>(&self) -> Result<SavedLayers<T>, Report> {
        self.write().map_err(|report| report.with_unsaved_file(&self.file_layer().name))
    }

    /// Locks the folder, works out the new text, and replaces the file if the text differs.
    fn write<T: Serialize + DeserializeOwned>(&self) -> Result<SavedLayers<T>, Report> {
        let file = self.file_layer();
        let failed = |cause| {
            Report::of_layer(&file.name, ErrorKind::Io, format_args!("cannot save: {cause}"))
        };
        let destination = Destination::of(&file.path).map_err(failed)?;
        if !destination.has_folder() {
            // Locking creates the folder, so first make sure that the save will not be refused.
            self.plan::<T>()?;
        }
        let _lock = destination.lock().map_err(failed)?;
        let SavePlan { old, new, saved } = self.plan()?;
        if old.as_ref().is_none_or(|old| *old != new) {
            let bytes = new.encode().map_err(|cause| cause.report(&file.name))?;
            let is_unchanged = || file.read().is_ok_and(|now| now == old);
            let is_private =
                self.schema.holds_secret(self.schema.root) || self.after.holds_secret();
            destination.replace(&bytes, is_private, is_unchanged).map_err(failed)?;
        }
        Ok(saved)
    }

    /// Works out the file's new text, and verifies it.
    ///
    /// The first attempt follows the file's style: its units, and the entries that its lists
    /// already have. Any value that does not load back that way is written again exactly as it
    /// serializes. If that fails too, the save is refused.
    fn plan<T: Serialize + DeserializeOwned>(&self) -> Result<SavePlan<T>, Report> {
        let (file, position) = self.file;
        let old = file.read().map_err(|cause| cause.report(&file.name))?;
        let mut contents = (self.read_layers)();
        // Load the very text that will be edited, in case the file has changed between the two
        // reads. But if the layer counts as unreadable, keep that error, so that the load fails.
        if !matches!(contents[position], LayerContent::Unreadable { .. }) {
            contents[position] = file.content(Ok(old.clone()));
        }
        let (current, _) = self.load_unshadowed::<T>(&contents, self.shadowed)?;
        let reloaded = self.schema.serialize(&current.value);
        // If the settings load without the later layers, such as variables, they must still do so
        // after the save: the next run of the program may not have those variables.
        let load_up_to_file = |contents: &[LayerContent]| {
            self.merge_up_to_file(contents).load::<T>(self.unknown_keys)
        };
        let loads_without_later_layers = load_up_to_file(&contents).is_ok();

        let lower = MergedLayers::new(self.schema, &contents[..position]);
        let FileText { text, encoding } = old.clone().unwrap_or_default();
        // The id that the file has when all the layers are merged.
        let source = lower.sources.next_id();
        let empty = || TreeNode::new(Table::default().into(), source.into());
        let tree = parse_document(&text, source).unwrap_or_else(|_| empty());
        let versions = ValueVersions::of_root([
            self.before,
            self.after,
            &reloaded,
            &current.root,
            &lower.root,
        ]);

        // The paths to write exactly as they serialize. It is empty on the first attempt.
        let mut verbatim = Vec::new();
        loop {
            let patch = Patch::new(self.schema, versions, &tree, &verbatim);
            if !patch.refusals.is_empty() {
                return Err(self.refusal_report(patch.refusals));
            }
            let comments = foreign_keys::as_comments(self.schema, &tree, &patch.tree);
            let new =
                FileText { text: edit::edited(&text, &tree, &patch.tree, comments), encoding };
            contents[position] = file.content(Ok(Some(new.clone())));
            let written =
                patch.expected.iter().filter(|it| it.is_written).map(|it| it.path.clone());
            let paths: Vec<_> = self.shadowed.iter().cloned().chain(written).collect();
            let (mut loaded, shadowed) = self.load_unshadowed::<T>(&contents, &paths)?;
            let wrong = self.not_loaded_back(&patch.expected, &mut loaded, source);
            if wrong.is_empty() {
                if loads_without_later_layers {
                    load_up_to_file(&contents)?;
                }
                return Ok(SavePlan {
                    old,
                    new,
                    saved: SavedLayers { loaded, contents, shadowed },
                });
            } else if !verbatim.is_empty() {
                let message =
                    "cannot save the new value, since it would load back as a different one";
                let refusal = |path| (ErrorKind::Unsupported, path, message.to_owned());
                return Err(self.refusal_report(wrong.into_iter().map(refusal).collect()));
            }
            verbatim = wrong;
        }
    }

    /// Loads all the layers, but takes the values at the `written` paths from the file, even if a
    /// later layer shadows them. Also returns the paths that are shadowed, each of which gets a
    /// warning.
    fn load_unshadowed<T: DeserializeOwned>(
        &self,
        contents: &[LayerContent],
        written: &[KeyPath],
    ) -> Result<(LoadedSettings<T>, Vec<KeyPath>), Report> {
        let mut all = MergedLayers::new(self.schema, contents).require_all_layers()?;
        let mut shadowed = Vec::new();
        let (_, position) = self.file;
        let has_later_layers = position + 1 < contents.len();
        if !written.is_empty() && has_later_layers {
            let up_to_file = self.merge_up_to_file(contents);
            for path in written {
                let Some(shadow) =
                    shadowing::unshadow(self.schema, &mut all.root, &up_to_file, path)
                else {
                    continue;
                };
                all.findings.warn(self.shadow_warning(shadow, path.clone()));
                shadowed.push(path.clone());
            }
        }
        Ok((all.load(self.unknown_keys)?, shadowed))
    }

    /// Returns the paths at which `loaded` does not have the `expected` value.
    ///
    /// One mismatch cannot be avoided. If a variable sets `zones[1].power` and the program removes
    /// `zones[0]`, the variable then applies to a different entry. The list's path is not returned
    /// in that case, and a warning is added to `loaded` instead.
    fn not_loaded_back<T: Serialize>(
        &self,
        expected: &[ExpectedValue],
        loaded: &mut LoadedSettings<T>,
        file: SourceId,
    ) -> Vec<KeyPath> {
        let serialized = self.schema.serialize(&loaded.value);
        let unmet = expected.iter().filter(|it| !it.is_met(self.schema, &serialized));
        let mut unmet: Vec<_> = unmet.map(|it| (it.path_to_rewrite(), it.is_written)).collect();
        unmet.dedup();
        let (mut wrong, mut findings) = (Vec::new(), Findings::default());
        for (path, is_written) in unmet {
            let merged = self.schema.descendant(&loaded.root, &path);
            match merged.map(|(_, node)| node.latest_location()) {
                Some(shadow) if shadow.source > file && !is_written => {
                    findings.warn(self.shadow_warning(shadow, path));
                }
                _ => wrong.push(path),
            }
        }
        loaded.warnings.extend(findings.into_warnings(&loaded.sources, true));
        wrong
    }

    /// The warning that the value at `shadow` takes priority over the one saved at `path`.
    fn shadow_warning(&self, shadow: SourceSpan, path: KeyPath) -> Finding {
        let message = format!(
            "this takes priority over the value saved in {}: remove it to use the \
             saved value",
            self.file_layer().name
        );
        Finding::at_value(shadow, path, message)
    }

    /// Makes a report of `refusals`, each with the file as its origin.
    fn refusal_report(&self, refusals: Vec<(ErrorKind, KeyPath, String)>) -> Report {
        let (mut sources, mut findings) = (Sources::new(), Findings::default());
        let file = sources.add(Origin::Layer { name: self.file_layer().name.clone() });
        for (kind, path, message) in refusals {
            findings.fault(kind, Finding::at_value(file.into(), path, message));
        }
        findings.into_report(&sources, true)
    }
}
