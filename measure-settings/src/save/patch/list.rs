//! Applies the changes to a list entry by entry, so that each entry keeps its text and comments.

use measure_core::ErrorKind;

use super::align::{self, AlignedEntry};
use super::{ExpectedValue, Patch, ValueTypes, ValueVersions, file_form};
use crate::path::{KeyStep, StackPath};
use crate::schema::{ListType, TypeShape};
use crate::tree::{SourceId, TreeNode, TreeValue};

impl Patch<'_> {
    /// Returns the entries that the file's list should have. `after` is the program's list, and
    /// `in_file` the file's.
    pub(super) fn list(
        &mut self,
        types: ValueTypes,
        after: &[TreeNode],
        versions: ValueVersions<'_>,
        in_file: Option<TreeNode>,
        path: StackPath<'_>,
    ) -> Vec<TreeNode> {
        let in_file = match in_file.map(|node| node.value) {
            Some(TreeValue::List(entries)) => entries,
            _ => self.lower_entries(types, versions.lower),
        };
        let Some(before) = versions.before.and_then(TreeNode::as_list) else {
            return self.whole_list(types, after, in_file, path);
        };
        let is_set =
            matches!(self.schema.shape(types.own), TypeShape::List(ListType { is_set: true, .. }));
        let is_untouched = self.schema.is_same(types.own, [versions.before, versions.on_disk]);
        let is_replaced_later = versions.merged.is_some_and(|it| it.location.source > self.file);
        if is_replaced_later && after.iter().any(TreeNode::holds_secret) {
            let message = "cannot save this list, since it is set outside the file and has \
                secrets, which would be copied into the file: change it where it is set";
            self.refuse(ErrorKind::Unsupported, path, message);
        }
        if is_set || is_replaced_later || self.is_verbatim(path) {
            if !is_untouched {
                self.refuse_conflict(path);
            }
            let mut entries = self.whole_list(types, after, in_file, path);
            if is_set {
                entries.sort_by_key(|it| {
                    (it.location.source == SourceId::DEFAULT, it.location.value.range().start)
                });
            }
            return entries;
        }
        // An equal quantity in another unit is not a change, so compare with `before` in that case.
        let on_disk =
            if is_untouched { Some(before) } else { versions.on_disk.and_then(TreeNode::as_list) };
        let Some((on_disk, plan)) =
            on_disk.and_then(|it| Some((it, align::merge(before, after, it)?)))
        else {
            self.refuse_conflict(path);
            return in_file;
        };
        let mut in_file: Vec<_> = in_file.into_iter().map(Some).collect();
        let mut entries = Vec::new();
        for (index, AlignedEntry { before: old, after: new, on_disk: now }) in
            plan.into_iter().enumerate()
        {
            let [before, after, on_disk] = [(before, old), (after, new), (on_disk, now)]
                .map(|(list, index)| index.map(|index| &list[index]));
            let merged = now.and_then(|now| versions.merged?.as_list()?.get(now));
            let versions = ValueVersions {
                before,
                after,
                on_disk,
                merged,
                lower: None,
                is_new: now.is_none(),
            };
            let in_file = now.and_then(|now| in_file.get_mut(now)?.take());
            entries.push(self.entry(types, index, versions, in_file, path));
        }
        self.expect_kept(None, entries.len(), path);
        // Entries at the end that only a variable or an override gives stay out of the file.
        let len = entries.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
        if let Some(gap) = entries[..len].iter().position(Option::is_none) {
            let message = "cannot save the entries after this one, since it is set outside the \
                file: add it to the file first";
            self.refuse(ErrorKind::Unsupported, path.join(&KeyStep::Index(gap)), message);
        }
        entries.into_iter().flatten().collect()
    }

    /// Returns what the file should have at `index`. It is `None` for an unchanged entry that the
    /// file does not have.
    fn entry(
        &mut self,
        list: ValueTypes,
        index: usize,
        versions: ValueVersions<'_>,
        in_file: Option<TreeNode>,
        path: StackPath<'_>,
    ) -> Option<TreeNode> {
        let [own, type_in_file] =
            [list.own, list.in_file].map(|id| self.schema.entry_type(id, index));
        if !self.has_changed(own, versions) {
            self.expect_kept(versions.on_disk, index, path);
            return in_file;
        }
        let location = in_file.as_ref().map(|node| node.location).unwrap_or_default();
        let types = ValueTypes { own, in_file: type_in_file };
        let entry = self.value(types, versions, in_file, path.join(&KeyStep::Index(index)));
        // A list cannot leave out a `None`.
        entry.or(Some(TreeNode::new(TreeValue::Null, location)))
    }

    /// Writes the whole list afresh. An entry that equals one in the file keeps that entry's text.
    fn whole_list(
        &mut self,
        types: ValueTypes,
        after: &[TreeNode],
        in_file: Vec<TreeNode>,
        path: StackPath<'_>,
    ) -> Vec<TreeNode> {
        let earlier = self.expected.len();
        let entry =
            |(index, entry)| self.entry(types, index, ValueVersions::added(entry), None, path);
        let mut entries: Vec<_> = after.iter().enumerate().filter_map(entry).collect();
        self.expected.truncate(earlier);
        self.expect_written(Some(&TreeValue::List(after.to_vec()).into()), path);
        for (old, new) in align::equal_entries(&in_file, &entries).into_iter().zip(&mut entries) {
            old.inspect(|old| new.clone_from(&in_file[*old]));
        }
        entries
    }

    /// The entries that a lower layer or a default gives. The file's list will replace that list,
    /// so it has to start as a copy.
    fn lower_entries(&self, types: ValueTypes, lower: Option<&TreeNode>) -> Vec<TreeNode> {
        let list = lower.and_then(|lower| match lower.location.source {
            SourceId::DEFAULT => file_form(self.schema, types.own, lower),
            _ => Some(without_defaults(lower.clone())),
        });
        list.as_ref().and_then(TreeNode::as_list).unwrap_or_default().to_vec()
    }

    /// Records that the list must load with `value` at `index`, or with nothing there if it is
    /// `None`.
    fn expect_kept(&mut self, value: Option<&TreeNode>, index: usize, list: StackPath<'_>) {
        let path = list.join(&KeyStep::Index(index)).to_path();
        self.expected.push(ExpectedValue { path, value: value.cloned(), is_written: false });
    }
}

/// Removes from `node` the defaults that merging has put into its tables.
fn without_defaults(node: TreeNode) -> TreeNode {
    let value = match node.value {
        TreeValue::List(entries) => {
            TreeValue::List(entries.into_iter().map(without_defaults).collect())
        }
        TreeValue::Table(table) => {
            let merged =
                table.into_iter().filter(|(_, it)| it.location.source != SourceId::DEFAULT);
            TreeValue::Table(Box::new(
                merged.map(|(key, it)| (key, without_defaults(it))).collect(),
            ))
        }
        value => value,
    };
    TreeNode { value, ..node }
}
