//! Matches up the entries of different versions of a list, as a line-based diff matches up lines.
//!
//! Entries have no identity, so they are matched by their values and positions. "Our" changes are
//! the program's, and "their" changes are those that someone else has saved in the meantime.

use std::collections::{HashMap, VecDeque};

use crate::tree::TreeNode;

/// How many old entries are compared with a changed entry to find its old version.
const MAX_CANDIDATES: usize = 64;

/// One entry of the list to save, given as its index in each version of the list that has it. The
/// versions are those of [`ValueVersions`](super::ValueVersions).
pub(super) struct AlignedEntry {
    pub before: Option<usize>,
    pub after: Option<usize>,
    pub on_disk: Option<usize>,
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
/// unmatched run at the same position in `old`. If the runs are equally long, they are matched in
/// order. Otherwise each entry is matched with the most similar one.
fn old_indices(old: &[TreeNode], new: &[TreeNode]) -> Vec<Option<usize>> {
    let (mut origins, mut is_taken) = (equal_entries(old, new), vec![false; old.len()]);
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
                    .min_by_key(|(count, _)| !count)
                    .map(|it| it.1),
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

/// Combines our changes (`before` to `after`) with theirs (`before` to `on_disk`).
///
/// Returns `None` if they conflict: one side has changed an entry that the other has removed, or we
/// have reordered the list while they have added, removed or moved an entry.
pub(super) fn merge(
    before: &[TreeNode],
    after: &[TreeNode],
    on_disk: &[TreeNode],
) -> Option<Vec<AlignedEntry>> {
    let (ours, theirs) = (old_indices(before, after), old_indices(before, on_disk));
    let [in_after, in_disk] = [&ours, &theirs].map(|origins| {
        let mut indices = vec![None; before.len()];
        origins
            .iter()
            .zip(0..)
            .for_each(|(old, new)| old.iter().for_each(|it| indices[*it] = Some(new)));
        indices
    });
    let is_lost = |(old, entry): (usize, &TreeNode)| match (in_after[old], in_disk[old]) {
        (Some::<usize>(ours), None) => after[ours] != *entry,
        (None, Some(theirs)) => on_disk[theirs] != *entry,
        _ => false,
    };
    if before.iter().enumerate().any(is_lost) {
        return None;
    }
    let of = |old: usize| AlignedEntry {
        before: Some(old),
        after: in_after[old],
        on_disk: in_disk[old],
    };
    let added = |new| AlignedEntry { before: None, after: Some(new), on_disk: None };
    if theirs.iter().copied().eq((0..before.len()).map(Some)) {
        return Some(ours.iter().zip(0..).map(|(old, new)| old.map_or(added(new), of)).collect());
    } else if !ours.iter().flatten().is_sorted() {
        return None;
    }
    // Keep their order. Each entry that we have added goes before the one that follows it in
    // `after`.
    let (mut ahead_of, mut waiting) = (HashMap::new(), Vec::new());
    for (old, new) in ours.iter().zip(0..) {
        match old {
            None => waiting.push(added(new)),
            Some(old) if in_disk[*old].is_some() => {
                _ = ahead_of.insert(*old, std::mem::take(&mut waiting))
            }
            Some(_) => {}
        }
    }
    let mut merged = Vec::new();
    for (old, now) in theirs.iter().zip(0..) {
        match old {
            None => merged.push(AlignedEntry { before: None, after: None, on_disk: Some(now) }),
            Some(old) => merged.extend(
                ahead_of.remove(old).into_iter().flat_map(|new| new.into_iter().chain([of(*old)])),
            ),
        }
    }
    merged.append(&mut waiting);
    Some(merged)
}
