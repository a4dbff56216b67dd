//! Makes the program's changes in the tree of the file.
//!
//! A value that the program has not changed is never touched. So whatever someone else has written
//! stays, and the values of variables and overrides stay out.

mod align;
mod list;
mod spelling;
mod table;

use measure_core::ErrorKind;

use crate::path::{KeyPath, StackPath};
use crate::schema::{Schema, TypeIndex};
use crate::tree::{SourceId, TreeNode, TreeValue};

/// The versions of one value.
#[derive(Clone, Copy, Default)]
pub struct Versions<'a> {
    /// As the program had it at the last load or save.
    before: Option<&'a TreeNode>,
    /// As the program has it now.
    after: Option<&'a TreeNode>,
    /// As the layers give it now. These three are serialized.
    on_disk: Option<&'a TreeNode>,
    /// As the layers have it now, merged but not loaded.
    given: Option<&'a TreeNode>,
    /// As the layers below the file give it, or else its default.
    lower: Option<&'a TreeNode>,
    /// Whether it is inside a section, a variant or an entry that the program has added. All of
    /// that is written.
    is_new: bool,
}

impl<'a> Versions<'a> {
    /// The versions of the whole settings, in the order of the fields.
    pub fn of_root(roots: [&'a TreeNode; 5]) -> Self {
        let [before, after, on_disk, given, lower] = roots.map(Some);
        Self { before, after, on_disk, given, lower, is_new: false }
    }

    fn added(after: &'a TreeNode) -> Self {
        Self { after: Some(after), is_new: true, ..Self::default() }
    }
}

/// The type of a value, and the type that reads it under the key that the file has. They differ for
/// a `legacy` key, under which a plain number has another unit.
#[derive(Clone, Copy)]
struct Types {
    own: TypeIndex,
    filed: TypeIndex,
}

impl From<TypeIndex> for Types {
    fn from(id: TypeIndex) -> Self {
        Self { own: id, filed: id }
    }
}

/// A value that the layers must give once the file is saved.
pub struct ExpectedValue {
    pub path: KeyPath,
    pub value: Option<TreeNode>,
    /// Whether the save writes it. If not, it is an entry that stays in a list that has changed.
    pub is_written: bool,
}

impl ExpectedValue {
    /// Whether `settings`, which are serialized, have the value.
    pub fn is_met(&self, schema: &Schema, settings: &TreeNode) -> bool {
        // `skip_serializing_if` may leave out what is empty.
        match schema.descendant(settings, &self.path) {
            Some((id, node)) => schema.is_same(id, [self.value.as_ref(), Some(node)]),
            None => self.value.as_ref().is_none_or(|it| it.is_null() || it.is_empty_container()),
        }
    }

    /// The path of what has to be written anew if this does not hold.
    pub fn whole(&self) -> KeyPath {
        let len = self.path.0.len() - usize::from(!self.is_written);
        KeyPath(self.path.0[..len].to_vec())
    }
}

/// The changed tree of the file, and what goes with it.
pub struct Patch<'a> {
    schema: &'a Schema,
    /// The source that the file is. Those of the later layers are higher.
    file: SourceId,
    /// The values to write as they serialize, whatever the file has.
    plain: &'a [KeyPath],
    /// A value that is still in its old place in the text has kept its `place`.
    pub tree: TreeNode,
    pub expected: Vec<ExpectedValue>,
    /// Why the file cannot be saved.
    pub refusals: Vec<(ErrorKind, KeyPath, String)>,
}

/// A serialized value as a file has it: with no key for a `None`, unless a default would fill it.
pub fn file_form(schema: &Schema, id: TypeIndex, node: &TreeNode) -> Option<TreeNode> {
    let mut patch = Patch::empty(schema, &[]);
    let written = patch.value(id.into(), Versions::added(node), None, StackPath::ROOT);
    written.filter(|_| patch.refusals.is_empty())
}

impl<'a> Patch<'a> {
    fn empty(schema: &'a Schema, plain: &'a [KeyPath]) -> Self {
        let (tree, expected, refusals) = (TreeValue::Null.into(), Vec::new(), Vec::new());
        Self { schema, file: SourceId::DEFAULT, plain, tree, expected, refusals }
    }

    pub fn new(
        schema: &'a Schema,
        versions: Versions<'_>,
        file: &TreeNode,
        plain: &'a [KeyPath],
    ) -> Self {
        let mut patch = Self { file: file.place.source, ..Self::empty(schema, plain) };
        match patch.value(schema.root.into(), versions, Some(file.clone()), StackPath::ROOT) {
            Some(tree) if tree.as_table().is_some() => patch.tree = tree,
            _ => {
                patch.refuse(ErrorKind::Unsupported, StackPath::ROOT, "a TOML file must be a table")
            }
        }
        patch
    }

    /// What the file is to have for a value, given what it has now.
    fn value(
        &mut self,
        types: Types,
        versions: Versions<'_>,
        filed: Option<TreeNode>,
        path: StackPath<'_>,
    ) -> Option<TreeNode> {
        if !self.has_changed(types.own, versions) {
            return filed;
        }
        let place = filed.as_ref().map(|node| node.place).unwrap_or_default();
        let value = match versions.after.filter(|after| !after.is_null()) {
            None => return self.cleared(types.own, versions, filed, path),
            Some(after) => {
                let own = self.schema.type_of(types.own, after);
                let types = if types.own == types.filed { own.into() } else { types };
                match &after.value {
                    TreeValue::Table(table) => {
                        self.table(own, table, versions, filed, path)?.into()
                    }
                    TreeValue::List(entries) => {
                        TreeValue::List(self.list(types, entries, versions, filed, path))
                    }
                    _ => self.leaf(types, after, filed.as_ref().or(versions.lower), path),
                }
            }
        };
        Some(TreeNode::new(value, place))
    }

    fn has_changed(&self, id: TypeIndex, versions: Versions<'_>) -> bool {
        versions.is_new || !self.schema.is_same(id, [versions.before, versions.after])
    }

    fn leaf(
        &mut self,
        types: Types,
        after: &TreeNode,
        old: Option<&TreeNode>,
        path: StackPath<'_>,
    ) -> TreeValue {
        self.expect_written(Some(after), path);
        if let TreeValue::Unwritable(reason) = &after.value {
            let reason = if after.is_secret { "this cannot be serialized" } else { reason };
            self.refuse(ErrorKind::Unsupported, path, reason);
        }
        let old = old.filter(|old| old.place.source != SourceId::DEFAULT && !self.is_plain(path));
        let spelled = old.and_then(|old| spelling::like(self.schema, types, old, after));
        spelled.unwrap_or_else(|| match types.own == types.filed {
            true => after.value.clone(),
            false => self.schema.with_units(types.own, after).value,
        })
    }

    /// A value that is `None` or gone. The file loses its key, unless a lower layer or a default
    /// would then show through.
    fn cleared(
        &mut self,
        id: TypeIndex,
        versions: Versions<'_>,
        filed: Option<TreeNode>,
        path: StackPath<'_>,
    ) -> Option<TreeNode> {
        self.expect_written(None, path);
        match versions.lower.is_none_or(TreeNode::is_null) && !self.is_plain(path) {
            true => None,
            false => self.none_text(self.schema.inside_option(id), filed, path),
        }
    }

    /// The text that stands for no value of the type `id`. Without such a type or such a text, the
    /// save is refused.
    fn none_text(
        &mut self,
        id: Option<TypeIndex>,
        filed: Option<TreeNode>,
        path: StackPath<'_>,
    ) -> Option<TreeNode> {
        let place = filed.map(|node| node.place).unwrap_or_default();
        let mut texts =
            ["none", ""].into_iter().map(|it| TreeNode::new(TreeValue::String(it.into()), place));
        let none = texts.find(|text| id.is_some_and(|id| self.schema.is_none_text(id, text)));
        if none.is_none() {
            let message = "TOML cannot say that this has no value: leaving it out would not, and \
                `none` would be read as one";
            self.refuse(ErrorKind::Unsupported, path, message);
        }
        none
    }

    fn is_plain(&self, path: StackPath<'_>) -> bool {
        !self.plain.is_empty() && self.plain.contains(&path.to_path())
    }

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

    /// Refuses a change to something that someone else has removed or replaced.
    fn refuse_conflict(&mut self, path: StackPath<'_>) {
        let message = "this has been changed in the file too, and the two changes do not go \
            together: reload, and make the change again";
        self.refuse(ErrorKind::Ambiguous, path, message);
    }
}
