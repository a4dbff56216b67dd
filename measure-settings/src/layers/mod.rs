//! Reads the layers, and merges them into one tree.

mod file;
mod lookup;
mod merge;
mod overrides;
mod text;
mod variables;

pub use file::FileText;
pub use overrides::place_of;
pub use variables::variable_name;

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;

use measure_core::ErrorKind;
use serde::de::DeserializeOwned;

use self::merge::Merger;
use crate::check::{self, UnknownKeys};
use crate::path::StackPath;
use crate::report::{Finding, Findings, Origin, Report, Sources, Warning};
use crate::schema::Schema;
use crate::tree::{Table, TreeNode, TreeValue, parse_document};

/// A layer as the program has asked for it.
#[derive(Clone)]
pub enum Layer {
    File(FileLayer),
    /// The variables of the process that have this prefix.
    Environment(String),
    /// One that is the same at every load.
    Fixed(LayerContent),
}

#[derive(Clone)]
pub struct FileLayer {
    /// The path as it was given, for messages.
    pub name: String,
    /// Absolute, so that a save finds it after the program has changed its working directory.
    pub path: PathBuf,
    pub is_optional: bool,
}

/// What a layer holds at one moment.
#[derive(Clone)]
pub enum LayerContent {
    /// An optional file that is not there, or values that are all `None`.
    Nothing,
    Toml {
        name: String,
        text: Arc<str>,
    },
    Unreadable {
        name: String,
        kind: ErrorKind,
        message: String,
    },
    Values {
        name: String,
        root: TreeNode,
    },
    Variables {
        prefix: String,
        pairs: Vec<(OsString, OsString)>,
    },
    Overrides(Vec<String>),
}

impl Layer {
    pub fn read(&self) -> LayerContent {
        match self {
            Self::File(file) => file.input(file.read()),
            Self::Environment(prefix) => LayerContent::Variables {
                prefix: prefix.clone(),
                pairs: std::env::vars_os().collect(),
            },
            Self::Fixed(input) => input.clone(),
        }
    }
}

/// Layers that have been merged.
pub struct Merged<'s> {
    schema: &'s Schema,
    pub root: TreeNode,
    pub sources: Sources,
    pub findings: Findings,
    /// Whether a layer could not be read, so that the tree is not what the user meant.
    lacks_a_layer: bool,
}

/// Settings that have loaded, with the tree that they were loaded from.
pub struct LoadedSettings<T> {
    pub value: T,
    pub root: TreeNode,
    pub sources: Sources,
    pub warnings: Vec<Warning>,
}

impl<'s> Merged<'s> {
    pub fn new(schema: &'s Schema, inputs: &[LayerContent]) -> Self {
        let (root, sources) = (TreeValue::from(Table::default()).into(), Sources::new());
        let findings = Findings::default();
        let mut merged = Self { schema, root, sources, findings, lacks_a_layer: false };
        inputs.iter().for_each(|input| merged.add(input));
        merged
    }

    fn add(&mut self, input: &LayerContent) {
        match input {
            LayerContent::Nothing => {}
            LayerContent::Toml { name, text } => self.add_toml(name, text),
            LayerContent::Unreadable { name, kind, message } => {
                let source = self.sources.add(Origin::Layer { name: name.clone() });
                self.refuse_layer(*kind, Finding::in_text(source, 0..0, message));
            }
            LayerContent::Values { name, root } => {
                let mut root = root.clone();
                root.set_source(self.sources.add(Origin::Layer { name: name.clone() }));
                self.add_tree(root);
            }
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

    fn refuse_layer(&mut self, kind: ErrorKind, finding: Finding) {
        self.lacks_a_layer = true;
        self.findings.fault(kind, finding);
    }

    fn add_tree(&mut self, upper: TreeNode) {
        let (schema, findings, first_source) =
            (self.schema, &mut self.findings, upper.place.source);
        let merger = Merger { schema, findings, first_source, edits_one_value: false };
        merger.merge_into(&mut self.root, upper);
    }

    /// Loads the tree, or reports every fault in it and in the layers.
    pub fn load<T: DeserializeOwned>(
        mut self,
        unknown_keys: UnknownKeys,
    ) -> Result<LoadedSettings<T>, Report> {
        let value = match self.lacks_a_layer {
            true => None,
            false => check::load(self.schema, &mut self.root, unknown_keys, &mut self.findings),
        };
        let Some(value) = value else { return Err(self.into_report()) };
        let warnings = self.findings.into_warnings(&self.sources, self.schema.may_have_secret());
        Ok(LoadedSettings { value, root: self.root, sources: self.sources, warnings })
    }

    /// Fails if a layer could not be read.
    pub fn require_all_layers(self) -> Result<Self, Report> {
        if self.lacks_a_layer { Err(self.into_report()) } else { Ok(self) }
    }

    pub fn into_report(self) -> Report {
        self.findings.into_report(&self.sources, self.schema.may_have_secret())
    }
}

impl Merger<'_> {
    fn merge_into(mut self, root: &mut TreeNode, upper: TreeNode) {
        let lower = std::mem::replace(root, TreeValue::Null.into());
        *root = self.merge(self.schema.root, Some(lower), upper, StackPath::ROOT);
    }
}
