//! Finds the name that a misspelling was meant to be.

/// Words longer than this get no suggestion.
const LONGEST: usize = 48;
const MOST_EDITS: usize = 2;

/// The candidate nearest to `word`, if one is near enough to be a slip. The first wins a tie.
pub fn nearest<'c>(word: &str, candidates: impl IntoIterator<Item = &'c str>) -> Option<&'c str> {
    let allowed = match word.chars().count() {
        0 | 1 => 0,
        2..=4 => 1,
        _ => MOST_EDITS,
    };
    candidates
        .into_iter()
        .filter_map(|candidate| Some((distance(word.as_bytes(), candidate.as_bytes())?, candidate)))
        .filter(|&(edits, candidate)| edits <= allowed && edits < candidate.len())
        .min_by_key(|&(edits, _)| edits)
        .map(|(_, candidate)| candidate)
}

/// [`nearest`], for the message of an [`Error`](crate::Error). Without `alloc` that cannot hold a
/// suggestion, so none is looked for.
#[inline(always)]
pub(crate) fn for_error<'c>(
    word: &str,
    candidates: impl IntoIterator<Item = &'c str>,
) -> Option<&'c str> {
    if cfg!(feature = "alloc") { nearest(word, candidates) } else { None }
}

/// Counts insertions, deletions, replacements and swaps of neighbours, ignoring case.
fn distance(a: &[u8], b: &[u8]) -> Option<usize> {
    if a.len().abs_diff(b.len()) > MOST_EDITS || b.len() > LONGEST {
        return None;
    }
    let same = |i: usize, j: usize| a[i - 1].eq_ignore_ascii_case(&b[j - 1]);
    let mut row: [usize; LONGEST + 1] = core::array::from_fn(|j| j);
    let mut above = row;
    for i in 1..=a.len() {
        let two_above = core::mem::replace(&mut above, row);
        row[0] = i;
        for j in 1..=b.len() {
            row[j] = (above[j - 1] + usize::from(!same(i, j))).min(above[j].min(row[j - 1]) + 1);
            if i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j) {
                row[j] = row[j].min(two_above[j - 2] + 1);
            }
        }
        if row[..=b.len()].iter().all(|&edits| edits > MOST_EDITS) {
            return None;
        }
    }
    Some(row[b.len()])
}
