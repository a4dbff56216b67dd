//! Tells which entry of one version of a list is which entry of another.

use std::collections::{HashMap, VecDeque};

use crate::tree::TreeNode;

/// How many entries are compared with one that has changed, to find its old version.
const MAX_CANDIDATES: usize = 64;

/// An entry of the list that is to be saved, by its index in each version that has it.
pub(super) struct AlignedEntry {
    pub before: Option<usize>,
    pub after: Option<usize>,
    pub on_disk: Option<usize>,
}

/// For each entry of `new`, the index of an equal one in `old`. No index is used twice.
pub(super) fn equal_entries(old: &[TreeNode], new: &[TreeNode]) -> Vec<Option<usize>> {
    // An entry that has not moved is itself, though an equal one may come before it.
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

/// For each entry of `new`, the index of its version in `old`.
///
/// Equal entries go together first. A run of other entries between them is an edit of the run in
/// the same place, if the two are equally long. If not, each goes with the most similar there.
fn origins(old: &[TreeNode], new: &[TreeNode]) -> Vec<Option<usize>> {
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
                .map(|at| (shared(&old[at], &new[index]), at));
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

/// How many keys have the same value in two tables.
fn shared(old: &TreeNode, new: &TreeNode) -> usize {
    let Some((old, new)) = old.as_table().zip(new.as_table()) else { return 0 };
    old.iter().filter(|(key, value)| !value.is_null() && new.get(*key) == Some(value)).count()
}

/// The list with the changes from `before` to `after`, and those from `before` to `on_disk`.
///
/// It is `None` if they conflict: one side has changed an entry that the other has removed, or we
/// have reordered the list and the other side has added, removed or moved an entry.
pub(super) fn merge(
    before: &[TreeNode],
    after: &[TreeNode],
    on_disk: &[TreeNode],
) -> Option<Vec<AlignedEntry>> {
    let (ours, theirs) = (origins(before, after), origins(before, on_disk));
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
    // Their order counts. Each of our new entries goes before the entry that follows it for us.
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
