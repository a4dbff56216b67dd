//! Finds the variable or the override that covers a value which is being saved.

use crate::layers::Merged;
use crate::path::{KeyPath, KeyStep};
use crate::schema::{Schema, TypeIndex};
use crate::tree::{SourceId, SourceSpan, TreeNode, TreeValue};

/// Gives `all`, the tree of every layer, the value that `files` has at `path`. If a later layer had
/// put another there, this returns its place.
pub(super) fn uncover(
    schema: &Schema,
    all: &mut TreeNode,
    files: &Merged<'_>,
    path: &KeyPath,
) -> Option<SourceSpan> {
    let uncovering = Uncovering { schema, first_later: files.sources.next_id() };
    uncovering.inside(schema.root, all, &files.root, &path.0)
}

struct Uncovering<'s> {
    schema: &'s Schema,
    /// The first source after the file.
    first_later: SourceId,
}

impl Uncovering<'_> {
    fn cover_in(&self, node: &TreeNode) -> Option<SourceSpan> {
        Some(node.latest_place()).filter(|place| place.source >= self.first_later)
    }

    fn at(
        &self,
        id: TypeIndex,
        all: &mut TreeNode,
        filed: &TreeNode,
        steps: &[KeyStep<'_>],
    ) -> Option<SourceSpan> {
        // A table or a list has the place of a later layer only if that has replaced it.
        if !steps.is_empty() && all.place.source < self.first_later {
            return self.inside(id, all, filed, steps);
        }
        self.cover_in(all).inspect(|_| all.clone_from(filed))
    }

    fn inside(
        &self,
        id: TypeIndex,
        all: &mut TreeNode,
        filed: &TreeNode,
        steps: &[KeyStep<'_>],
    ) -> Option<SourceSpan> {
        let ((step, rest), id) = (steps.split_first()?, self.schema.type_of(id, filed));
        match (&mut all.value, &filed.value, step) {
            (TreeValue::List(all), TreeValue::List(filed), KeyStep::Index(index)) => {
                let ty = self.schema.entry_type(id, *index);
                self.at(ty, all.get_mut(*index)?, filed.get(*index)?, rest)
            }
            (TreeValue::Table(all), TreeValue::Table(filed), _) => {
                let (section, key) = (self.schema.section(id, &[filed, all]), step.key()?);
                let later_key = section.get(all, key).map(|(key, _)| key.to_owned());
                match (later_key, section.get(filed, key)) {
                    (Some(later_key), Some((key, filed))) => {
                        let node = all.get_mut(&later_key)?;
                        let cover = self.at(section.type_under(key), node, filed, rest)?;
                        // A plain number may mean something else under an old key.
                        let node = all.shift_remove(&later_key)?;
                        all.insert(key.to_owned(), node);
                        Some(cover)
                    }
                    (Some(later_key), None) => self
                        .cover_in(&all[&later_key])
                        .inspect(|_| _ = all.shift_remove(&later_key)),
                    // A later layer has removed it, and left no trace of which.
                    (None, Some((key, filed))) => {
                        all.insert(key.to_owned(), filed.clone());
                        Some(SourceSpan::default())
                    }
                    (None, None) => None,
                }
            }
            _ => None,
        }
    }
}
