//! Finds the later layer, such as a variable, that shadows a value which is being saved.
//!
//! If `PRESS_HEAT` is set, a `heat` saved in the file has no effect on a load. To verify the save
//! anyway, the file's value is put back in place of the variable's.
//!
//! Two merged trees are followed side by side: `all`, of every layer, and `saved`, of the layers up
//! to and including the saved file.

use crate::layers::MergedLayers;
use crate::path::{KeyPath, KeyStep};
use crate::schema::{Schema, TypeIndex};
use crate::tree::{SourceId, SourceSpan, TreeNode, TreeValue};

/// Replaces the value at `path` in `all`, the merged tree of every layer, with the value from
/// `up_to_file`, the layers up to and including the saved file. If those have no value there, the
/// key is removed from `all`.
///
/// Returns the location of the value that shadowed it, or `None` if no later layer did.
pub(super) fn unshadow(
    schema: &Schema,
    all: &mut TreeNode,
    up_to_file: &MergedLayers<'_>,
    path: &KeyPath,
) -> Option<SourceSpan> {
    let unshadower = Unshadower { schema, first_later: up_to_file.sources.next_id() };
    unshadower.restore_inside(schema.root, all, &up_to_file.root, &path.0)
}

/// The state of one call to [`unshadow`].
struct Unshadower<'s> {
    schema: &'s Schema,
    /// The first source after the saved file. Sources are numbered in the order of the layers.
    first_later: SourceId,
}

impl Unshadower<'_> {
    /// The location of a value in `node` that comes from a layer after the file, if there is one.
    fn shadow_in(&self, node: &TreeNode) -> Option<SourceSpan> {
        Some(node.latest_location()).filter(|location| location.source >= self.first_later)
    }

    /// Follows `steps` until they end, or until a value that a later layer has replaced whole. If a
    /// later layer gives any of that value, overwrites it with `saved`, and returns the location in
    /// that layer.
    fn restore(
        &self,
        id: TypeIndex,
        all: &mut TreeNode,
        saved: &TreeNode,
        steps: &[KeyStep<'_>],
    ) -> Option<SourceSpan> {
        // A table or a list has a later layer's location only if that layer has replaced it whole.
        if !steps.is_empty() && all.location.source < self.first_later {
            return self.restore_inside(id, all, saved, steps);
        }
        let shadow = self.shadow_in(all)?;
        all.clone_from(saved);
        Some(shadow)
    }

    /// Follows the first of `steps` in both trees, and [restores](Self::restore) the value there.
    fn restore_inside(
        &self,
        id: TypeIndex,
        all: &mut TreeNode,
        saved: &TreeNode,
        steps: &[KeyStep<'_>],
    ) -> Option<SourceSpan> {
        let (step, rest) = steps.split_first()?;
        let id = self.schema.resolve_untagged(id, saved);
        match (&mut all.value, &saved.value, step) {
            (TreeValue::List(all), TreeValue::List(saved), KeyStep::Index(index)) => {
                let ty = self.schema.entry_type(id, *index);
                self.restore(ty, all.get_mut(*index)?, saved.get(*index)?, rest)
            }
            (TreeValue::Table(all), TreeValue::Table(saved), _) => {
                let key = step.key()?;
                let section = self.schema.section(id, &[saved, all]);
                // Each tree may have the field under another of its keys, such as an alias.
                let key_in_all = section.get(all, key).map(|(key, _)| key.to_owned());
                match (key_in_all, section.get(saved, key)) {
                    (Some(key_in_all), Some((saved_key, saved))) => {
                        let node = all.get_mut(&key_in_all)?;
                        let ty = section.type_under(saved_key);
                        let shadow = self.restore(ty, node, saved, rest)?;
                        // Restore the file's key too: under a legacy key a plain number has its own
                        // unit.
                        let node = all.shift_remove(&key_in_all)?;
                        all.insert(saved_key.to_owned(), node);
                        Some(shadow)
                    }
                    // The saved file has no value here, and a later layer may give one.
                    (Some(key_in_all), None) => {
                        let shadow = self.shadow_in(&all[&key_in_all])?;
                        all.shift_remove(&key_in_all);
                        Some(shadow)
                    }
                    // A later layer has removed the key, and the tree does not record which layer.
                    (None, Some((saved_key, saved))) => {
                        all.insert(saved_key.to_owned(), saved.clone());
                        Some(SourceSpan::default())
                    }
                    (None, None) => None,
                }
            }
            _ => None,
        }
    }
}
