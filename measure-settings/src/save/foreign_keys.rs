//! Finds the keys of other programs that would go with a section which a save removes.

use std::collections::HashSet;

use crate::path::{KeyStep, StackPath};
use crate::schema::{Schema, TypeIndex};
use crate::tree::{SourceId, TreeNode, TreeValue};

/// A comment for each key of `old` that no field has, and that is not in `new`. They are the trees
/// of a file before and after a save.
pub(super) fn as_comments(schema: &Schema, old: &TreeNode, new: &TreeNode) -> String {
    let mut kept = HashSet::new();
    add_keys(new, old.place.source, &mut kept);
    let mut search = ForeignKeySearch { schema, kept, comments: String::new() };
    search.inside(schema.root, old, StackPath::ROOT);
    search.comments
}

/// Adds the offset of each key inside `node` that is from `file`.
fn add_keys(node: &TreeNode, file: SourceId, offsets: &mut HashSet<usize>) {
    for child in node.children() {
        offsets.extend((child.place.source == file).then(|| child.place.key.range().end));
        add_keys(child, file, offsets);
    }
}

struct ForeignKeySearch<'s> {
    schema: &'s Schema,
    /// Where each key that stays ends in the text.
    kept: HashSet<usize>,
    comments: String,
}

impl ForeignKeySearch<'_> {
    fn inside(&mut self, id: TypeIndex, node: &TreeNode, path: StackPath<'_>) {
        let id = if node.is_container() { self.schema.type_of(id, node) } else { id };
        match &node.value {
            TreeValue::List(entries) => entries.iter().enumerate().for_each(|(index, entry)| {
                self.inside(
                    self.schema.entry_type(id, index),
                    entry,
                    path.join(&KeyStep::Index(index)),
                );
            }),
            TreeValue::Table(table) if self.schema.is_section(id) => {
                // The variant may be named in another layer, so the keys of each count as ours.
                let (own, all) = (self.schema.section(id, &[table]), self.schema.section(id, &[]));
                for (key, child) in table.iter() {
                    let (section, step) = (if own.takes(key) { &own } else { &all }, own.step(key));
                    let path = path.join(&step);
                    if section.takes(key) {
                        self.inside(section.type_under(key), child, path);
                    } else if !self.kept.contains(&child.place.key.range().end) {
                        let (path, value) = (path.to_path(), child.inline());
                        self.comments += &format!("# Removed with its section: {path} = {value}\n");
                    }
                }
            }
            _ => {}
        }
    }
}
