//! Preserves, as comments, other programs' keys inside a table that a save removes.
//!
//! With [`allow_unknown`](crate::Loader::allow_unknown), a file may have keys that match no field.
//! Removing their table would otherwise delete them without a trace.

use std::collections::HashSet;

use crate::path::{KeyStep, StackPath};
use crate::schema::{Schema, TypeIndex};
use crate::tree::{SourceId, TreeNode, TreeValue};

/// Returns a comment line for each unknown key that is in `old` and not in `new`, the trees of the
/// file before and after the save.
pub(super) fn as_comments(schema: &Schema, old: &TreeNode, new: &TreeNode) -> String {
    let mut kept = HashSet::new();
    add_keys(new, old.location.source, &mut kept);
    let mut search = ForeignKeySearch { schema, kept, comments: String::new() };
    search.visit(schema.root, old, StackPath::ROOT);
    search.comments
}

/// Adds to `offsets` the end of each key inside `node` that comes from `file`.
fn add_keys(node: &TreeNode, file: SourceId, offsets: &mut HashSet<usize>) {
    for child in node.children() {
        offsets.extend((child.location.source == file).then(|| child.location.key.range().end));
        add_keys(child, file, offsets);
    }
}

/// The state of one call to [`as_comments`].
struct ForeignKeySearch<'s> {
    schema: &'s Schema,
    /// The keys that remain in the file, each identified by the offset at which it ends.
    kept: HashSet<usize>,
    comments: String,
}

impl ForeignKeySearch<'_> {
    /// Adds a comment for each unknown key inside `node` that is not kept.
    fn visit(&mut self, id: TypeIndex, node: &TreeNode, path: StackPath<'_>) {
        let id = if node.is_container() { self.schema.resolve_untagged(id, node) } else { id };
        match &node.value {
            TreeValue::List(entries) => entries.iter().enumerate().for_each(|(index, entry)| {
                self.visit(
                    self.schema.entry_type(id, index),
                    entry,
                    path.join(&KeyStep::Index(index)),
                );
            }),
            TreeValue::Table(table) if self.schema.is_section(id) => {
                // Another layer may choose the variant, so the keys of every variant count as
                // known.
                let (own, all) = (self.schema.section(id, &[table]), self.schema.section(id, &[]));
                for (key, child) in table.iter() {
                    let (section, step) =
                        (if own.accepts_key(key) { &own } else { &all }, own.step(key));
                    let path = path.join(&step);
                    if section.accepts_key(key) {
                        self.visit(section.type_under(key), child, path);
                    } else if !self.kept.contains(&child.location.key.range().end) {
                        let (path, value) = (path.to_path(), child.inline());
                        self.comments += &format!("# Removed with its section: {path} = {value}\n");
                    }
                }
            }
            _ => {}
        }
    }
}
