//! Applies the program's changes to the tree of the file that is being saved.
//!
//! This is a three-way merge between the settings as they were loaded, as the program has them, and
//! as they would load now. A value that the program has not changed is left alone. So other
//! people's edits stay in the file, and the values of variables and overrides stay out of it.
//!
//! [`Patch::value`] visits the values recursively, through [`table`] (which has a worked example)
//! and [`list`]. It does not stop at a value that cannot be saved, but records the reason and goes
//! on, so that the report can list them all.

mod align;
mod list;
mod spelling;
mod table;

use measure_core::ErrorKind;

use crate::path::{KeyPath, StackPath};
use crate::schema::{Schema, TypeIndex};
use crate::tree::{SourceId, TreeNode, TreeValue};

/// The versions of one value that a save compares. A version is `None` where it lacks the value.
///
/// `before`, `after` and `reloaded` are serialized from the Rust type, so they can be compared with
/// one another. `all_layers` and `lower` have the keys and units that were typed in the layers.
#[derive(Clone, Copy, Default)]
pub struct ValueVersions<'a> {
    /// The program's value at the last load or save.
    before: Option<&'a TreeNode>,
    /// The program's current value, which is to be saved.
    after: Option<&'a TreeNode>,
    /// The value that loading all the layers again would give. It differs from `before` where
    /// someone else has made a change.
    reloaded: Option<&'a TreeNode>,
    /// The value in the merged tree that `reloaded` was loaded from. Its location tells which layer
    /// the value comes from.
    all_layers: Option<&'a TreeNode>,
    /// The value that the layers before the file give, or else the default.
    lower: Option<&'a TreeNode>,
    /// Whether to treat the value as changed without comparing it. That is so for a table, a
    /// variant or an entry that the program has added, for everything inside one, for a map's entry
    /// that the program has removed, for the entries of a list that is written afresh, and for an
    /// enum's tag that the file needs.
    must_write: bool,
}

impl<'a> ValueVersions<'a> {
    /// The versions of the whole settings: `[before, after, reloaded, all_layers, lower]`.
    pub fn of_root(roots: [&'a TreeNode; 5]) -> Self {
        let [before, after, reloaded, all_layers, lower] = roots.map(Some);
        Self { before, after, reloaded, all_layers, lower, must_write: false }
    }

    /// The versions of a value that the program has added.
    fn added(after: &'a TreeNode) -> Self {
        Self { after: Some(after), must_write: true, ..Self::default() }
    }
}

/// The two types of a value that is being saved. They differ only under a `legacy` key, where a
/// plain number may have another unit.
#[derive(Clone, Copy)]
struct ValueTypes {
    /// The type of the field, which the serialized value has.
    in_program: TypeIndex,
    /// The type that is read under the key that the file uses.
    in_file: TypeIndex,
}

impl From<TypeIndex> for ValueTypes {
    fn from(id: TypeIndex) -> Self {
        Self { in_program: id, in_file: id }
    }
}

/// A value that the layers must load with once the file is saved.
pub struct ExpectedValue {
    pub path: KeyPath,
    /// The serialized value, or `None` if there must be no value at `path`.
    pub value: Option<TreeNode>,
    /// Whether the save writes the value. If not, `path` leads to an unchanged entry of a changed
    /// list, or to just past that list's end.
    pub is_written: bool,
}

impl ExpectedValue {
    /// Whether `settings`, the whole settings serialized, have the expected value.
    pub fn is_met(&self, schema: &Schema, settings: &TreeNode) -> bool {
        match schema.descendant(settings, &self.path) {
            Some((id, node)) => schema.is_same(id, [self.value.as_ref(), Some(node)]),
            // `skip_serializing_if` may leave out a `None` or an empty value.
            None => self.value.as_ref().is_none_or(|it| it.is_null() || it.is_empty_container()),
        }
    }

    /// The path to write again if the expectation is not met: that of the value if it is written,
    /// and otherwise that of the list around it.
    pub fn path_to_rewrite(&self) -> KeyPath {
        let len = self.path.0.len() - usize::from(!self.is_written);
        KeyPath(self.path.0[..len].to_vec())
    }
}

/// The changed tree of the file, with what to verify afterwards.
pub struct Patch<'a> {
    schema: &'a Schema,
    /// The source id of the file. Later layers have higher ids.
    file_source: SourceId,
    /// The paths of the values to write exactly as they serialize, ignoring the file's style,
    /// because a first attempt did not load back.
    verbatim: &'a [KeyPath],
    /// The new tree of the file. A value that replaces an old one has the old one's `location`, by
    /// which [`edit`](super::edit) finds it in the text.
    pub tree: TreeNode,
    /// The values that the new file must load with.
    pub expected: Vec<ExpectedValue>,
    /// The reasons why the file cannot be saved. It is empty if it can.
    pub refusals: Vec<(ErrorKind, KeyPath, String)>,
}

/// Converts a serialized value to the form that a file would have: a `None` has no key, unless a
/// default would then apply. Returns `None` if TOML cannot express the value.
pub fn file_form(schema: &Schema, id: TypeIndex, node: &TreeNode) -> Option<TreeNode> {
    let mut patch = Patch::empty(schema, &[]);
    let written = patch.value(id.into(), ValueVersions::added(node), None, StackPath::ROOT);
    written.filter(|_| patch.refusals.is_empty())
}

impl<'a> Patch<'a> {
    fn empty(schema: &'a Schema, verbatim: &'a [KeyPath]) -> Self {
        let (tree, expected, refusals) = (TreeValue::Null.into(), Vec::new(), Vec::new());
        Self { schema, file_source: SourceId::DEFAULT, verbatim, tree, expected, refusals }
    }

    /// Applies the changes in `versions` to `file`, the current tree of the file.
    pub fn new(
        schema: &'a Schema,
        versions: ValueVersions<'_>,
        file: &TreeNode,
        verbatim: &'a [KeyPath],
    ) -> Self {
        let mut patch = Self { file_source: file.location.source, ..Self::empty(schema, verbatim) };
        match patch.value(schema.root.into(), versions, Some(file.clone()), StackPath::ROOT) {
            Some(tree) if tree.as_table().is_some() => patch.tree = tree,
            _ => patch.record_refusal(
                ErrorKind::Unsupported,
                StackPath::ROOT,
                "cannot save these settings: TOML needs a struct or a map at the top",
            ),
        }
        patch
    }

    /// Returns the value that the file should have, given `in_file`, the one that it has. `None`
    /// means that the file has no such key.
    fn value(
        &mut self,
        types: ValueTypes,
        versions: ValueVersions<'_>,
        in_file: Option<TreeNode>,
        path: StackPath<'_>,
    ) -> Option<TreeNode> {
        if !self.has_changed(types.in_program, versions) {
            return in_file;
        }
        let location = in_file.as_ref().map(|node| node.location).unwrap_or_default();
        let value = match versions.after.filter(|after| !after.is_null()) {
            None => return self.cleared(types.in_program, versions, in_file, path),
            Some(after) => {
                // A list or a single value for an enum is the content of an untagged variant.
                let resolved = self.schema.resolve_untagged(types.in_program, after);
                let types = if types.in_program == types.in_file { resolved.into() } else { types };
                match &after.value {
                    TreeValue::Table(table) => {
                        self.table(resolved, table, versions, in_file, path)?.into()
                    }
                    TreeValue::List(entries) => {
                        TreeValue::List(self.list(types, entries, versions, in_file, path))
                    }
                    _ => self.leaf(types, after, in_file.as_ref().or(versions.lower), path),
                }
            }
        };
        Some(TreeNode::new(value, location))
    }

    /// Whether the program has changed the value, or it must be written in any case.
    fn has_changed(&self, id: TypeIndex, versions: ValueVersions<'_>) -> bool {
        versions.must_write || !self.schema.is_same(id, [versions.before, versions.after])
    }

    /// Returns what to write for a value that is not a table or a list, in the style of `old` if
    /// possible. `old` is the file's value, or else the one that the file will override.
    fn leaf(
        &mut self,
        types: ValueTypes,
        after: &TreeNode,
        old: Option<&TreeNode>,
        path: StackPath<'_>,
    ) -> TreeValue {
        self.record_written(Some(after), path);
        if let TreeValue::Unserializable(reason) = &after.value {
            let reason = if after.is_secret { "this cannot be serialized" } else { reason };
            self.record_refusal(ErrorKind::Unsupported, path, reason);
        }
        // A default has no style to keep, since no one has typed it.
        let old =
            old.filter(|old| old.location.source != SourceId::DEFAULT && !self.is_verbatim(path));
        let spelled = old.and_then(|old| spelling::in_style_of(self.schema, types, old, after));
        spelled.unwrap_or_else(|| match types.in_program == types.in_file {
            true => after.value.clone(),
            // Under a legacy key, a plain number would be read in another unit.
            false => self.schema.with_explicit_units(types.in_program, after).value,
        })
    }

    /// Returns what to write for a value that has become `None` or has been removed. The key is
    /// removed, unless a lower layer or a default would then apply, in which case `"none"` is
    /// written. It is also written on the second attempt, if removing the key did not give `None`.
    fn cleared(
        &mut self,
        id: TypeIndex,
        versions: ValueVersions<'_>,
        in_file: Option<TreeNode>,
        path: StackPath<'_>,
    ) -> Option<TreeNode> {
        self.record_written(None, path);
        match versions.lower.is_none_or(TreeNode::is_null) && !self.is_verbatim(path) {
            true => None,
            false => self.none_text(self.schema.inside_option(id), in_file, path),
        }
    }

    /// Returns a text that loads as no value for the type `id`: `"none"`, or else `""`. Records a
    /// refusal if the type reads both texts as values, as `String` does, or if `id` is `None`, by
    /// which the caller says that no text would clear the value.
    fn none_text(
        &mut self,
        id: Option<TypeIndex>,
        in_file: Option<TreeNode>,
        path: StackPath<'_>,
    ) -> Option<TreeNode> {
        let location = in_file.map(|node| node.location).unwrap_or_default();
        let mut texts = ["none", ""]
            .into_iter()
            .map(|it| TreeNode::new(TreeValue::String(it.into()), location));
        let none = texts.find(|text| id.is_some_and(|id| self.schema.is_none_text(id, text)));
        if none.is_none() {
            let message = "cannot save this as having no value, since an earlier file or the \
                default would fill it in and `none` would not clear it: give it a value";
            self.record_refusal(ErrorKind::Unsupported, path, message);
        }
        none
    }

    /// Whether the value at `path` must be written exactly as it serializes.
    fn is_verbatim(&self, path: StackPath<'_>) -> bool {
        !self.verbatim.is_empty() && self.verbatim.contains(&path.to_path())
    }

    /// Records that the save writes `value` at `path`, to be verified afterwards.
    fn record_written(&mut self, value: Option<&TreeNode>, path: StackPath<'_>) {
        self.expected.push(ExpectedValue {
            path: path.to_path(),
            value: value.cloned(),
            is_written: true,
        });
    }

    /// Records a reason why the file cannot be saved.
    fn record_refusal(&mut self, kind: ErrorKind, path: StackPath<'_>, message: &str) {
        self.refusals.push((kind, path.to_path(), message.to_owned()));
    }

    /// Records that the file cannot be saved, since someone else has made a conflicting change.
    fn record_conflict(&mut self, path: StackPath<'_>) {
        let message = "this has been changed in the file too, and the two changes do not go \
            together: reload, and make the change again";
        self.record_refusal(ErrorKind::Ambiguous, path, message);
    }
}
