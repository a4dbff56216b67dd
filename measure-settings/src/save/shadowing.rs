//! Finds the later layer, such as a variable, that shadows a value which is being saved.
//!
//! If `PRESS_HEAT` is set, a `heat` saved in the file has no effect on a load. To verify the save
//! anyway, the file's value is put back in place of the variable's.

use crate::layers::MergedLayers;
use crate::path::{KeyPath, KeyStep};
use crate::schema::{Schema, TypeIndex};
use crate::tree::{SourceId, SourceSpan, TreeNode, TreeValue};

/// Replaces the value at `path` in `all`, the merged tree of every layer, with the value from
/// `files`, the layers up to the saved file.
///
/// Returns the location of the value that shadowed it, or `None` if no later layer did.
pub(super) fn unshadow(
    schema: &Schema,
    all: &mut TreeNode,
    files: &MergedLayers<'_>,
    path: &KeyPath,
) -> Option<SourceSpan> {
    let unshadower = Unshadower { schema, first_later: files.sources.next_id() };
    unshadower.restore_inside(schema.root, all, &files.root, &path.0)
}

/// The state of one call to [`unshadow`].
struct Unshadower<'s> {
    schema: &'s Schema,
    /// The first source after the saved file.
    first_later: SourceId,
}

impl Unshadower<'_> {
    /// The location of a value in `node` that comes from a layer after the file, if there is one.
    fn shadow_in(&self, node: &TreeNode) -> Option<SourceSpan> {
        Some(node.latest_location()).filter(|location| location.source >= self.first_later)
    }

    /// Restores `in_file` over `all` if the path ends here or a later layer has replaced the whole
    /// value. Otherwise follows the remaining `steps`.
    fn restore(
        &self,
        id: TypeIndex,
        all: &mut TreeNode,
        in_file: &TreeNode,
        steps: &[KeyStep<'_>],
    ) -> Option<SourceSpan> {
        // A table or a list has a later layer's location only if that layer has replaced it whole.
        if !steps.is_empty() && all.location.source < self.first_later {
            return self.restore_inside(id, all, in_file, steps);
        }
        self.shadow_in(all).inspect(|_| all.clone_from(in_file))
    }

    /// Follows the first of `steps` in both trees.
    fn restore_inside(
        &self,
        id: TypeIndex,
        all: &mut TreeNode,
        in_file: &TreeNode,
        steps: &[KeyStep<'_>],
    ) -> Option<SourceSpan> {
        let ((step, rest), id) = (steps.split_first()?, self.schema.resolve_untagged(id, in_file));
        match (&mut all.value, &in_file.value, step) {
            (TreeValue::List(all), TreeValue::List(in_file), KeyStep::Index(index)) => {
                let ty = self.schema.entry_type(id, *index);
                self.restore(ty, all.get_mut(*index)?, in_file.get(*index)?, rest)
            }
            (TreeValue::Table(all), TreeValue::Table(in_file), _) => {
                let (section, key) = (self.schema.section(id, &[in_file, all]), step.key()?);
                let later_key = section.get(all, key).map(|(key, _)| key.to_owned());
                match (later_key, section.get(in_file, key)) {
                    (Some(later_key), Some((key, in_file))) => {
                        let node = all.get_mut(&later_key)?;
                        let shadow = self.restore(section.type_under(key), node, in_file, rest)?;
                        // Restore the file's key too: under a legacy key a plain number has its own
                        // unit.
                        let node = all.shift_remove(&later_key)?;
                        all.insert(key.to_owned(), node);
                        Some(shadow)
                    }
                    (Some(later_key), None) => self
                        .shadow_in(&all[&later_key])
                        .inspect(|_| _ = all.shift_remove(&later_key)),
                    // A later layer has removed the key, and the tree does not record which layer.
                    (None, Some((key, in_file))) => {
                        all.insert(key.to_owned(), in_file.clone());
                        Some(SourceSpan::default())
                    }
                    (None, None) => None,
                }
            }
            _ => None,
        }
    }
}
