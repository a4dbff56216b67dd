//! Matches up the entries of different versions of a list, as a line-based diff matches up lines.
//!
//! Entries have no identity, so they are matched by their values and positions. "Our" changes are
//! the program's, and "their" changes are those that someone else has saved in the meantime.

use std::cmp::Reverse;
use std::collections::{HashMap, VecDeque};

use crate::tree::TreeNode;

/// How many old entries are compared with a changed entry to find its old version.
const MAX_CANDIDATES: usize = 64;

/// One entry of the list to save, given as its index in each version of the list that has it.
pub(super) struct AlignedEntry {
    /// In the program's list at the last load or save. `None` if either side has added the entry.
    pub before: Option<usize>,
    /// In the program's current list. `None` if they have added the entry.
    pub after: Option<usize>,
    /// In the list that a load would give now. `None` if we have added the entry.
    pub reloaded: Option<usize>,
}

/// For each entry of `new`, returns the index of an equal entry in `old`. No index is used twice.
pub(super) fn equal_entries(old: &[TreeNode], new: &[TreeNode]) -> Vec<Option<usize>> {
    // Prefer the entry at the same index, even if an equal one comes before it.
    let is_in_place = |index| old.get(index).is_some_and(|it| Some(it) == new.get(index));
    let mut by_text = HashMap::<String, VecDeque<usize>>::new();
    for index in (0..old.len()).filter(|index| !is_in_place(*index)) {
        by_text.entry(old[index].inline().to_string()).or_default().push_back(index);
    }
    let find = |(index, entry): (usize, &TreeNode)| match is_in_place(index) {
        true => Some(index),
        false => by_text.get_mut(&entry.inline().to_string())?.pop_front(),
    };
    new.iter().enumerate().map(find).collect()
}

/// For each entry of `new`, returns the index of its old version, or `None` if it has been added.
///
/// Equal entries are matched first. Each run of unmatched entries is then compared with the
/// unmatched run that follows the same matched entry in `old`. If the runs are equally long, they
/// are matched in order: from `[a, b, c]` to `[a, x, c]`, `b` has become `x`. Otherwise each entry
/// is matched with the most similar one after the last match, if any is similar at all.
fn old_indices(old: &[TreeNode], new: &[TreeNode]) -> Vec<Option<usize>> {
    let mut origins = equal_entries(old, new);
    let mut is_taken = vec![false; old.len()];
    origins.iter().flatten().for_each(|index| is_taken[*index] = true);
    let (mut start, mut old_start) = (0, 0);
    while start < new.len() {
        if let Some(index) = origins[start] {
            (start, old_start) = (start + 1, index + 1);
            continue;
        }
        let len = origins[start..].iter().take_while(|origin| origin.is_none()).count();
        let old_len = is_taken[old_start..].iter().take_while(|is_taken| !**is_taken).count();
        let mut candidates = old_start..old_start + old_len;
        for index in start..start + len {
            let similar = candidates
                .clone()
                .take(MAX_CANDIDATES)
                .map(|at| (count_equal_values(&old[at], &new[index]), at));
            origins[index] = match len == old_len {
                true => Some(candidates.start),
                false => similar
                    .filter(|(count, _)| *count > 0)
                    .min_by_key(|(count, _)| Reverse(*count))
                    .map(|(_, at)| at),
            };
            if let Some(taken) = origins[index] {
                (is_taken[taken], candidates.start) = (true, taken + 1);
            }
        }
        start += len;
    }
    origins
}

/// Counts the keys that have the same value in two tables, as a measure of their similarity.
fn count_equal_values(old: &TreeNode, new: &TreeNode) -> usize {
    let Some((old, new)) = old.as_table().zip(new.as_table()) else { return 0 };
    old.iter().filter(|(key, value)| !value.is_null() && new.get(*key) == Some(value)).count()
}

/// Combines our changes (`before` to `after`) with theirs (`before` to `reloaded`).
///
/// Returns `None` if they conflict: one side has changed an entry that the other has removed, or we
/// have reordered the list while they have added, removed or moved an entry.
pub(super) fn merge(
    before: &[TreeNode],
    after: &[TreeNode],
    reloaded: &[TreeNode],
) -> Option<Vec<AlignedEntry>> {
    // For each entry of our list and of theirs, its index in `before`.
    let our_origins = old_indices(before, after);
    let their_origins = old_indices(before, reloaded);
    // The reverse: for each entry of `before`, its index in our list and in theirs.
    let [in_after, in_reloaded] = [&our_origins, &their_origins].map(|origins| {
        let mut indices = vec![None; before.len()];
        for (new, old) in origins.iter().enumerate() {
            if let Some(old) = old {
                indices[*old] = Some(new);
            }
        }
        indices
    });
    let is_changed_and_removed =
        |(old, entry): (usize, &TreeNode)| match (in_after[old], in_reloaded[old]) {
            (Some::<usize>(ours), None) => after[ours] != *entry,
            (None, Some(theirs)) => reloaded[theirs] != *entry,
            _ => false,
        };
    if before.iter().enumerate().any(is_changed_and_removed) {
        return None;
    }
    let kept = |old: usize| AlignedEntry {
        before: Some(old),
        after: in_after[old],
        reloaded: in_reloaded[old],
    };
    let added_by_us = |new| AlignedEntry { before: None, after: Some(new), reloaded: None };
    let added_by_them = |new| AlignedEntry { before: None, after: None, reloaded: Some(new) };

    // If they have added, removed and moved nothing, keep our order.
    if their_origins.iter().copied().eq((0..before.len()).map(Some)) {
        let entry = |(new, old): (usize, &Option<usize>)| old.map_or(added_by_us(new), kept);
        return Some(our_origins.iter().enumerate().map(entry).collect());
    }
    let have_we_reordered = !our_origins.iter().flatten().is_sorted();
    if have_we_reordered {
        return None;
    }
    // Keep their order. Each entry that we have added goes before the next one in `after` that
    // both sides have kept, or else at the end.
    let mut added_ahead_of = HashMap::new();
    let mut waiting = Vec::new();
    for (new, old) in our_origins.iter().enumerate() {
        match old {
            None => waiting.push(added_by_us(new)),
            Some(old) if in_reloaded[*old].is_some() => {
                _ = added_ahead_of.insert(*old, std::mem::take(&mut waiting))
            }
            Some(_) => {}
        }
    }
    let mut merged = Vec::new();
    for (new, old) in their_origins.iter().enumerate() {
        match old {
            None => merged.push(added_by_them(new)),
            // An entry that we have removed is not in `added_ahead_of`, so it is left out.
            Some(old) => {
                if let Some(added) = added_ahead_of.remove(old) {
                    merged.extend(added.into_iter().chain([kept(*old)]));
                }
            }
        }
    }
    merged.append(&mut waiting);
    Some(merged)
}
