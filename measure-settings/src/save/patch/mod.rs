//! Applies the program's changes to the tree of the file that is being saved.
//!
//! This is a three-way merge between the settings as they were loaded, as the program has them, and
//! as they are on disk. A value that the program has not changed is left alone. So other people's
//! edits stay in the file, and the values of variables and overrides stay out of it.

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
/// `before`, `after` and `on_disk` are serialized from the Rust type, so they can be compared with
/// one another. `merged` and `lower` are as the layers spell them.
#[derive(Clone, Copy, Default)]
pub struct ValueVersions<'a> {
    /// The program's value at the last load or save.
    before: Option<&'a TreeNode>,
    /// The program's current value, which is to be saved.
    after: Option<&'a TreeNode>,
    /// The value that loading the layers again would give.
    on_disk: Option<&'a TreeNode>,
    /// The value in the merged tree of all the layers, which tells what layer it comes from.
    merged: Option<&'a TreeNode>,
    /// The value that the layers below the file give, or else the default.
    lower: Option<&'a TreeNode>,
    /// Whether the value is part of a table, a variant or an entry that the program has added. Such
    /// a value is always written.
    is_new: bool,
}

impl<'a> ValueVersions<'a> {
    /// The versions of the whole settings: `[before, after, on_disk, merged, lower]`.
    pub fn of_root(roots: [&'a TreeNode; 5]) -> Self {
        let [before, after, on_disk, merged, lower] = roots.map(Some);
        Self { before, after, on_disk, merged, lower, is_new: false }
    }

    /// The versions of a value that the program has added.
    fn added(after: &'a TreeNode) -> Self {
        Self { after: Some(after), is_new: true, ..Self::default() }
    }
}

/// The two types of a value that is being saved. They differ only under a `legacy` key, where a
/// plain number may have another unit.
#[derive(Clone, Copy)]
struct ValueTypes {
    /// The type of the field, which the serialized value has.
    own: TypeIndex,
    /// The type that is read under the key that the file uses.
    in_file: TypeIndex,
}

impl From<TypeIndex> for ValueTypes {
    fn from(id: TypeIndex) -> Self {
        Self { own: id, in_file: id }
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
        // `skip_serializing_if` may leave out an empty value.
        match schema.descendant(settings, &self.path) {
            Some((id, node)) => schema.is_same(id, [self.value.as_ref(), Some(node)]),
            None => self.value.as_ref().is_none_or(|it| it.is_null() || it.is_empty_container()),
        }
    }

    /// The path to write again if the expectation is not met: the value's own path, or that of its
    /// list.
    pub fn path_to_rewrite(&self) -> KeyPath {
        let len = self.path.0.len() - usize::from(!self.is_written);
        KeyPath(self.path.0[..len].to_vec())
    }
}

/// The changed tree of the file, with what to verify afterwards.
pub struct Patch<'a> {
    schema: &'a Schema,
    /// The source id of the file. Later layers have higher ids.
    file: SourceId,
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
        Self { schema, file: SourceId::DEFAULT, verbatim, tree, expected, refusals }
    }

    /// Applies the changes in `versions` to `file`, the current tree of the file.
    pub fn new(
        schema: &'a Schema,
        versions: ValueVersions<'_>,
        file: &TreeNode,
        verbatim: &'a [KeyPath],
    ) -> Self {
        let mut patch = Self { file: file.location.source, ..Self::empty(schema, verbatim) };
        match patch.value(schema.root.into(), versions, Some(file.clone()), StackPath::ROOT) {
            Some(tree) if tree.as_table().is_some() => patch.tree = tree,
            _ => patch.refuse(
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
        if !self.has_changed(types.own, versions) {
            return in_file;
        }
        let location = in_file.as_ref().map(|node| node.location).unwrap_or_default();
        let value = match versions.after.filter(|after| !after.is_null()) {
            None => return self.cleared(types.own, versions, in_file, path),
            Some(after) => {
                let own = self.schema.resolve_untagged(types.own, after);
                let types = if types.own == types.in_file { own.into() } else { types };
                match &after.value {
                    TreeValue::Table(table) => {
                        self.table(own, table, versions, in_file, path)?.into()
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

    /// Whether the program has changed or added the value.
    fn has_changed(&self, id: TypeIndex, versions: ValueVersions<'_>) -> bool {
        versions.is_new || !self.schema.is_same(id, [versions.before, versions.after])
    }

    /// Returns what to write for a value that is not a table or a list, in the style of `old` if
    /// possible.
    fn leaf(
        &mut self,
        types: ValueTypes,
        after: &TreeNode,
        old: Option<&TreeNode>,
        path: StackPath<'_>,
    ) -> TreeValue {
        self.expect_written(Some(after), path);
        if let TreeValue::Unserializable(reason) = &after.value {
            let reason = if after.is_secret { "this cannot be serialized" } else { reason };
            self.refuse(ErrorKind::Unsupported, path, reason);
        }
        let old =
            old.filter(|old| old.location.source != SourceId::DEFAULT && !self.is_verbatim(path));
        let spelled = old.and_then(|old| spelling::in_style_of(self.schema, types, old, after));
        spelled.unwrap_or_else(|| match types.own == types.in_file {
            true => after.value.clone(),
            false => self.schema.with_units(types.own, after).value,
        })
    }

    /// Returns what to write for a value that has become `None` or has been removed. The key is
    /// removed, unless a lower layer or a default would then apply, in which case `"none"` is
    /// written.
    fn cleared(
        &mut self,
        id: TypeIndex,
        versions: ValueVersions<'_>,
        in_file: Option<TreeNode>,
        path: StackPath<'_>,
    ) -> Option<TreeNode> {
        self.expect_written(None, path);
        match versions.lower.is_none_or(TreeNode::is_null) && !self.is_verbatim(path) {
            true => None,
            false => self.none_text(self.schema.inside_option(id), in_file, path),
        }
    }

    /// Returns a text that loads as no value for the type `id`: `"none"`, or else `""`. Refuses the
    /// save if `id` is `None`, or if the type reads both texts as values.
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
            self.refuse(ErrorKind::Unsupported, path, message);
        }
        none
    }

    /// Whether the value at `path` must be written exactly as it serializes.
    fn is_verbatim(&self, path: StackPath<'_>) -> bool {
        !self.verbatim.is_empty() && self.verbatim.contains(&path.to_path())
    }

    /// Records that the save writes `value` at `path`, to be verified afterwards.
    fn expect_written(&mut self, value: Option<&TreeNode>, path: StackPath<'_>) {
        self.expected.push(ExpectedValue {
            path: path.to_path(),
            value: value.cloned(),
            is_written: true,
        });
    }

    fn refuse(&mut self, kind: ErrorKind, path: StackPath<'_>, message: &str) {
        self.refusals.push((kind, path.to_path(), message.to_owned()));
    }

    /// Refuses a change that conflicts with one that someone else has made to the file.
    fn refuse_conflict(&mut self, path: StackPath<'_>) {
        let message = "this has been changed in the file too, and the two changes do not go \
            together: reload, and make the change again";
        self.refuse(ErrorKind::Ambiguous, path, message);
    }
}
