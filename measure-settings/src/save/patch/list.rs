//! Makes the changes to a list, entry by entry, so that each keeps its place and its comments.

use measure_core::ErrorKind;

use super::align::{self, AlignedEntry};
use super::{ExpectedValue, Patch, Types, Versions, file_form};
use crate::path::{KeyStep, StackPath};
use crate::schema::{ListType, TypeShape};
use crate::tree::{SourceId, TreeNode, TreeValue};

impl Patch<'_> {
    /// The new entries of the file's list.
    pub(super) fn list(
        &mut self,
        types: Types,
        after: &[TreeNode],
        versions: Versions<'_>,
        filed: Option<TreeNode>,
        path: StackPath<'_>,
    ) -> Vec<TreeNode> {
        let filed = match filed.map(|node| node.value) {
            Some(TreeValue::List(entries)) => entries,
            _ => self.lower_entries(types, versions.lower),
        };
        let Some(before) = versions.before.and_then(TreeNode::as_list) else {
            return self.whole_list(types, after, filed, path);
        };
        let is_set =
            matches!(self.schema.shape(types.own), TypeShape::List(ListType { is_set: true, .. }));
        let is_untouched = self.schema.is_same(types.own, [versions.before, versions.on_disk]);
        let is_replaced_later = versions.given.is_some_and(|it| it.place.source > self.file);
        if is_replaced_later && after.iter().any(TreeNode::holds_secret) {
            let message =
                "a later layer gives this list, and its secrets are not copied to the file";
            self.refuse(ErrorKind::Unsupported, path, message);
        }
        if is_set || is_replaced_later || self.is_plain(path) {
            if !is_untouched {
                self.refuse_conflict(path);
            }
            let mut entries = self.whole_list(types, after, filed, path);
            if is_set {
                entries.sort_by_key(|it| {
                    (it.place.source == SourceId::DEFAULT, it.place.value.range().start)
                });
            }
            return entries;
        }
        // The file may have an equal quantity in another unit, which is no change by anyone.
        let on_disk =
            if is_untouched { Some(before) } else { versions.on_disk.and_then(TreeNode::as_list) };
        let Some((on_disk, plan)) =
            on_disk.and_then(|it| Some((it, align::merge(before, after, it)?)))
        else {
            self.refuse_conflict(path);
            return filed;
        };
        let mut filed: Vec<_> = filed.into_iter().map(Some).collect();
        let mut entries = Vec::new();
        for (index, AlignedEntry { before: old, after: new, on_disk: now }) in
            plan.into_iter().enumerate()
        {
            let [before, after, on_disk] = [(before, old), (after, new), (on_disk, now)]
                .map(|(list, index)| index.map(|index| &list[index]));
            let given = now.and_then(|now| versions.given?.as_list()?.get(now));
            let versions =
                Versions { before, after, on_disk, given, lower: None, is_new: now.is_none() };
            let filed = now.and_then(|now| filed.get_mut(now)?.take());
            entries.push(self.entry(types, index, versions, filed, path));
        }
        self.expect_kept(None, entries.len(), path);
        // An entry that only a variable or an override gives stays out of the file.
        let len = entries.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
        if let Some(gap) = entries[..len].iter().position(Option::is_none) {
            let message = "the file lacks this entry, so it cannot have a later one";
            self.refuse(ErrorKind::Unsupported, path.join(&KeyStep::Index(gap)), message);
        }
        entries.into_iter().flatten().collect()
    }

    fn entry(
        &mut self,
        list: Types,
        index: usize,
        versions: Versions<'_>,
        filed: Option<TreeNode>,
        path: StackPath<'_>,
    ) -> Option<TreeNode> {
        let [own, filed_type] = [list.own, list.filed].map(|id| self.schema.entry_type(id, index));
        if !self.has_changed(own, versions) {
            self.expect_kept(versions.on_disk, index, path);
            return filed;
        }
        let place = filed.as_ref().map(|node| node.place).unwrap_or_default();
        let types = Types { own, filed: filed_type };
        let entry = self.value(types, versions, filed, path.join(&KeyStep::Index(index)));
        // A list cannot leave out a `None`.
        entry.or(Some(TreeNode::new(TreeValue::Null, place)))
    }

    /// Writes every entry anew. One that the file has already keeps its place.
    fn whole_list(
        &mut self,
        types: Types,
        after: &[TreeNode],
        filed: Vec<TreeNode>,
        path: StackPath<'_>,
    ) -> Vec<TreeNode> {
        let earlier = self.expected.len();
        let entry = |(index, entry)| self.entry(types, index, Versions::added(entry), None, path);
        let mut entries: Vec<_> = after.iter().enumerate().filter_map(entry).collect();
        self.expected.truncate(earlier);
        self.expect_written(Some(&TreeValue::List(after.to_vec()).into()), path);
        for (old, new) in align::equal_entries(&filed, &entries).into_iter().zip(&mut entries) {
            old.inspect(|old| new.clone_from(&filed[*old]));
        }
        entries
    }

    /// The list that a lower layer or a default gives, which the file's will replace.
    fn lower_entries(&self, types: Types, lower: Option<&TreeNode>) -> Vec<TreeNode> {
        let list = lower.and_then(|lower| match lower.place.source {
            SourceId::DEFAULT => file_form(self.schema, types.own, lower),
            _ => Some(without_defaults(lower.clone())),
        });
        list.as_ref().and_then(TreeNode::as_list).unwrap_or_default().to_vec()
    }

    fn expect_kept(&mut self, value: Option<&TreeNode>, index: usize, list: StackPath<'_>) {
        let path = list.join(&KeyStep::Index(index)).to_path();
        self.expected.push(ExpectedValue { path, value: value.cloned(), is_written: false });
    }
}

/// `node` without the defaults that merging has put into its tables.
fn without_defaults(node: TreeNode) -> TreeNode {
    let value = match node.value {
        TreeValue::List(entries) => {
            TreeValue::List(entries.into_iter().map(without_defaults).collect())
        }
        TreeValue::Table(table) => {
            let given = table.into_iter().filter(|(_, it)| it.place.source != SourceId::DEFAULT);
            TreeValue::Table(Box::new(given.map(|(key, it)| (key, without_defaults(it))).collect()))
        }
        value => value,
    };
    TreeNode { value, ..node }
}
