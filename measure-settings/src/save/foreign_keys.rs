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
    add_key_offsets(new, old.location.source, &mut kept);
    let mut search = ForeignKeySearch { schema, kept, comments: String::new() };
    search.visit(schema.root, old, StackPath::ROOT);
    search.comments
}

/// Adds to `offsets` the offset at which each key inside `node` ends in the old text of `file`. A
/// key that the save adds has another source, and is left out.
fn add_key_offsets(node: &TreeNode, file: SourceId, offsets: &mut HashSet<usize>) {
    for child in node.children() {
        offsets.extend((child.location.source == file).then(|| child.location.key.range().end));
        add_key_offsets(child, file, offsets);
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
                // Another layer may choose an enum's variant, so the keys of every variant count as
                // known. The variant that this table chooses is tried first, for the value's type.
                let chosen_variant = self.schema.section(id, &[table]);
                let all_variants = self.schema.section(id, &[]);
                for (key, child) in table.iter() {
                    let section = match chosen_variant.accepts_key(key) {
                        true => &chosen_variant,
                        false => &all_variants,
                    };
                    let step = section.step(key);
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
