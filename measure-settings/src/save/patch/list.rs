//! Applies the changes to a list entry by entry, so that each entry keeps its text and comments.
//!
//! [`Patch::value`] calls this for each list that has changed. It compares three versions:
//! `before` (the program's list at the last load or save), `after` (the program's list now) and
//! `reloaded` (what a load would give now, with other people's changes). [`align`] works out which
//! of their entries correspond.

use measure_core::ErrorKind;

use super::{ExpectedValue, Patch, ValueTypes, ValueVersions, align, file_form};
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
        // A list that the program has added has no expected_len version to compare with.
        let Some(before) = versions.before.and_then(TreeNode::as_list) else {
            return self.whole_list(types, after, in_file, path);
        };
        let is_set = matches!(
            self.schema.shape(types.in_program),
            TypeShape::List(ListType { is_set: true, .. })
        );
        let is_only_changed_by_us =
            self.schema.is_same(types.in_program, [versions.before, versions.reloaded]);
        // A later layer, such as a variable, gives the whole list in place of the file's.
        let is_replaced_later =
            versions.all_layers.is_some_and(|it| it.location.source > self.file_source);
        if is_replaced_later && after.iter().any(TreeNode::holds_secret) {
            let message = "cannot save this list, since it is set outside the file and has \
                secrets, which would be copied into the file: change it where it is set";
            self.record_refusal(ErrorKind::Unsupported, path, message);
        }
        // In these cases `reloaded[i]` need not come from `in_file[i]`: a set is sorted when it is
        // serialized, and a later layer's list is unrelated to the file's. A verbatim list has
        // already failed to load back when it was saved entry by entry.
        if is_set || is_replaced_later || self.is_verbatim(path) {
            if !is_only_changed_by_us {
                self.record_conflict(path);
            }
            let mut entries = self.whole_list(types, after, in_file, path);
            if is_set {
                // Keep the order of the file, and put the new entries last.
                entries.sort_by_key(|it| {
                    (it.location.source == SourceId::DEFAULT, it.location.value.range().start)
                });
            }
            return entries;
        }
        // `align` compares texts. If someone has only rewritten `"1 ft"` as `"12 in"`, it must not
        // see a change, so it gets `before` in place of `reloaded`.
        let reloaded = match is_only_changed_by_us {
            true => Some(before),
            false => versions.reloaded.and_then(TreeNode::as_list),
        };
        let Some((reloaded, aligned)) =
            reloaded.and_then(|it| Some((it, align::merge(before, after, it)?)))
        else {
            self.record_conflict(path);
            return in_file;
        };
        let mut in_file: Vec<_> = in_file.into_iter().map(Some).collect();
        let mut entries = Vec::new();
        for (index, indices) in aligned.into_iter().enumerate() {
            // An index in `reloaded` is also the entry's index in `all_layers` and `in_file`.
            let entry_versions = ValueVersions {
                before: indices.before.map(|at| &before[at]),
                after: indices.after.map(|at| &after[at]),
                reloaded: indices.reloaded.map(|at| &reloaded[at]),
                all_layers: indices.reloaded.and_then(|at| versions.all_layers?.as_list()?.get(at)),
                lower: None,
                must_write: indices.reloaded.is_none(),
            };
            let in_file = indices.reloaded.and_then(|at| in_file.get_mut(at)?.take());
            entries.push(self.entry(types, index, entry_versions, in_file, path));
        }
        // The list must load with no further entry.
        self.record_kept(None, entries.len(), path);
        // Entries at the end that only a variable or an override gives stay out of the file.
        let len = entries.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
        if let Some(gap) = entries[..len].iter().position(Option::is_none) {
            let message = "cannot save the entries after this one, since it is set outside the \
                file: add it to the file first";
            self.record_refusal(ErrorKind::Unsupported, path.join(&KeyStep::Index(gap)), message);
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
        let types = ValueTypes {
            in_program: self.schema.entry_type(list.in_program, index),
            in_file: self.schema.entry_type(list.in_file, index),
        };
        if !self.has_changed(types.in_program, versions) {
            self.record_kept(versions.reloaded, index, path);
            return in_file;
        }
        let location = in_file.as_ref().map(|node| node.location).unwrap_or_default();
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
        let expected_len = self.expected.len();
        let entry =
            |(index, entry)| self.entry(types, index, ValueVersions::added(entry), None, path);
        let mut entries: Vec<_> = after.iter().enumerate().filter_map(entry).collect();
        // Verify the list as one value, and not entry by entry.
        self.expected.truncate(expected_len);
        self.record_written(Some(&TreeValue::List(after.to_vec()).into()), path);
        let indices_in_file = align::equal_entries(&in_file, &entries);
        for (entry, index) in entries.iter_mut().zip(indices_in_file) {
            if let Some(index) = index {
                entry.clone_from(&in_file[index]);
            }
        }
        entries
    }

    /// The entries that an earlier layer or a default gives. Lists are not merged, so a list that
    /// the file gains has to start as a copy of these entries.
    fn lower_entries(&self, types: ValueTypes, lower: Option<&TreeNode>) -> Vec<TreeNode> {
        let list = lower.and_then(|lower| match lower.location.source {
            SourceId::DEFAULT => file_form(self.schema, types.in_program, lower),
            _ => Some(without_defaults(lower.clone())),
        });
        list.as_ref().and_then(TreeNode::as_list).unwrap_or_default().to_vec()
    }

    /// Records that the list must load with `value` at `index`, though the save does not write it.
    /// If `value` is `None`, the list must have nothing there.
    fn record_kept(&mut self, value: Option<&TreeNode>, index: usize, list: StackPath<'_>) {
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
            let from_layers =
                table.into_iter().filter(|(_, it)| it.location.source != SourceId::DEFAULT);
            TreeValue::Table(Box::new(
                from_layers.map(|(key, it)| (key, without_defaults(it))).collect(),
            ))
        }
        value => value,
    };
    TreeNode { value, ..node }
}
