//! Reads the layers of a [`Loader`](crate::Loader), and merges them into one tree.
//!
//! A [`Layer`] says where to look, and reading it gives a [`LayerContent`]. [`MergedLayers`]
//! combines the contents in order and deserializes the result. An earlier layer is called *lower*,
//! and a later one, which takes priority, *upper*.

mod file;
mod lookup;
mod merge;
mod overrides;
mod text;
mod variables;

pub use file::FileText;
pub use overrides::location_of;
pub use variables::variable_name;

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;

use measure_core::ErrorKind;
use serde::de::DeserializeOwned;

use self::merge::Merger;
use crate::check::{self, UnknownKeys};
use crate::report::{Finding, Findings, Origin, Report, Sources, Warning};
use crate::schema::Schema;
use crate::tree::{Table, TreeNode, TreeValue, parse_document};

/// A source of settings, as the program has specified it. It is read again at each load.
#[derive(Clone)]
pub enum Layer {
    File(FileLayer),
    /// The environment variables of the process that have this prefix.
    Environment(String),
    /// Content that the program has supplied, which is the same at every load.
    Fixed(LayerContent),
}

/// A TOML file to read.
#[derive(Clone)]
pub struct FileLayer {
    /// The path as it was given, for messages.
    pub name: String,
    /// The absolute path, so that a save finds the file after the working directory has changed.
    pub path: PathBuf,
    /// Whether the file may be missing.
    pub is_optional: bool,
}

/// What a layer held when it was read. Each `name` is the layer's name in reports.
#[derive(Clone)]
pub enum LayerContent {
    /// An optional file that does not exist, or an argument of
    /// [`Loader::values`](crate::Loader::values) that is `None`.
    Nothing,
    /// The text of a file or of [`Loader::text`](crate::Loader::text), not yet parsed.
    Toml { name: String, text: Arc<str> },
    /// A layer that could not be read, with the fault to report.
    Unreadable { name: String, kind: ErrorKind, message: String },
    /// The serialized argument of [`Loader::values`](crate::Loader::values).
    Values { name: String, root: TreeNode },
    /// The names and values of variables, including those that lack the `prefix`.
    Variables { prefix: String, pairs: Vec<(OsString, OsString)> },
    /// Assignments of the form `path=text`.
    Overrides(Vec<String>),
}

impl Layer {
    /// Reads the layer as it is at this moment.
    pub fn read(&self) -> LayerContent {
        match self {
            Self::File(file) => file.content(file.read()),
            Self::Environment(prefix) => LayerContent::Variables {
                prefix: prefix.clone(),
                pairs: std::env::vars_os().collect(),
            },
            Self::Fixed(content) => content.clone(),
        }
    }
}

/// The tree that results from merging layers, before its values are checked.
pub struct MergedLayers<'s> {
    schema: &'s Schema,
    pub root: TreeNode,
    pub sources: Sources,
    /// The faults and warnings from reading and merging.
    pub findings: Findings,
    /// Whether a layer could not be read or parsed. The tree is then incomplete, so checking it or
    /// applying variables to it would report false faults, such as a list's entry being missing.
    /// Overrides are then only checked for naming a setting.
    has_unreadable_layer: bool,
}

/// Settings that have been deserialized, with the merged tree that they came from.
#[derive(Clone)]
pub struct LoadedSettings<T> {
    pub value: T,
    pub root: TreeNode,
    pub sources: Sources,
    pub warnings: Vec<Warning>,
}

impl<'s> MergedLayers<'s> {
    /// Merges `contents` in order, so that the last has the highest priority.
    pub fn new(schema: &'s Schema, contents: &[LayerContent]) -> Self {
        let (root, sources) = (TreeValue::from(Table::default()).into(), Sources::new());
        let findings = Findings::default();
        let mut merged = Self { schema, root, sources, findings, has_unreadable_layer: false };
        contents.iter().for_each(|content| merged.add(content));
        merged
    }

    fn add(&mut self, content: &LayerContent) {
        match content {
            LayerContent::Nothing => {}
            LayerContent::Toml { name, text } => self.add_toml(name, text),
            LayerContent::Unreadable { name, kind, message } => {
                let source = self.sources.add(Origin::Layer { name: name.clone() });
                // The span is empty, since there is no text to point into.
                self.refuse_layer(*kind, Finding::in_text(source, 0..0, message));
            }
            LayerContent::Values { name, root } => {
                let mut root = root.clone();
                root.set_source(self.sources.add(Origin::Layer { name: name.clone() }));
                self.add_tree(root);
            }
            LayerContent::Variables { .. } if self.has_unreadable_layer => {}
            LayerContent::Variables { prefix, pairs } => self.add_variables(prefix, pairs),
            LayerContent::Overrides(overrides) => self.add_overrides(overrides),
        }
    }

    fn add_toml(&mut self, name: &str, text: &Arc<str>) {
        let source = self.sources.add_text(name, text.clone());
        match parse_document(text, source) {
            Ok(root) => self.add_tree(root),
            Err(error) => {
                self.refuse_layer(error.kind, Finding::in_text(source, error.span, error.message));
            }
        }
    }

    /// Records that a layer could not be read or parsed.
    fn refuse_layer(&mut self, kind: ErrorKind, finding: Finding) {
        self.has_unreadable_layer = true;
        self.findings.fault(kind, finding);
    }

    /// Merges the tree of one whole layer over the layers so far.
    fn add_tree(&mut self, upper: TreeNode) {
        let (schema, findings, first_source) =
            (self.schema, &mut self.findings, upper.location.source);
        let merger = Merger { schema, findings, first_source, keeps_map_defaults: false };
        merger.merge_into(&mut self.root, upper);
    }

    /// Removes unknown keys from the tree and deserializes it, or reports the faults in it and in
    /// the layers. If a layer is unreadable, the tree is not checked.
    pub fn load<T: DeserializeOwned>(
        mut self,
        unknown_keys: UnknownKeys,
    ) -> Result<LoadedSettings<T>, Report> {
        let value = match self.has_unreadable_layer {
            true => None,
            false => check::load(self.schema, &mut self.root, unknown_keys, &mut self.findings),
        };
        let Some(value) = value else { return Err(self.into_report()) };
        let warnings = self.findings.into_warnings(&self.sources, self.schema.may_have_secret());
        Ok(LoadedSettings { value, root: self.root, sources: self.sources, warnings })
    }

    /// Fails if a layer could not be read or parsed.
    pub fn require_all_layers(self) -> Result<Self, Report> {
        if self.has_unreadable_layer { Err(self.into_report()) } else { Ok(self) }
    }

    /// Reports the faults and warnings found so far.
    pub fn into_report(self) -> Report {
        self.findings.into_report(&self.sources, self.schema.may_have_secret())
    }
}
