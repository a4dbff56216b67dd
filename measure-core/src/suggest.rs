//! Finds the name closest to a misspelled word, for "did you mean" messages.

/// The length in bytes of the longest candidate that can be suggested.
const LONGEST: usize = 48;
/// The largest edit distance at which a candidate is suggested.
const MOST_EDITS: usize = 2;

/// Returns the candidate closest to `word`, or `None` if none is close enough to be a likely typo.
///
/// Shorter words are allowed fewer edits. If several candidates are equally close, one that starts
/// with the same letter as `word` wins, because that letter is seldom mistyped: `minit` gives `min`
/// rather than `pint`. If that does not decide, the earliest candidate wins.
pub fn nearest<'c>(word: &str, candidates: impl IntoIterator<Item = &'c str>) -> Option<&'c str> {
    let allowed = match word.chars().count() {
        0 | 1 => 0,
        2..=4 => 1,
        _ => MOST_EDITS,
    };
    let initial = |text: &str| text.bytes().next().map(|byte| byte.to_ascii_lowercase());
    candidates
        .into_iter()
        .filter_map(|candidate| Some((distance(word.as_bytes(), candidate.as_bytes())?, candidate)))
        // Editing every letter of a short candidate would match anything.
        .filter(|&(edits, candidate)| edits <= allowed && edits < candidate.len())
        .min_by_key(|&(edits, candidate)| (edits, initial(candidate) != initial(word)))
        .map(|(_, candidate)| candidate)
}

/// Like [`nearest`], for use in the message of an [`Error`](crate::Error). Without `alloc` a
/// message cannot hold a suggestion, so this returns `None` without searching.
#[inline(always)]
pub(crate) fn for_error<'c>(
    word: &str,
    candidates: impl IntoIterator<Item = &'c str>,
) -> Option<&'c str> {
    if cfg!(feature = "alloc") { nearest(word, candidates) } else { None }
}

/// Counts the insertions, deletions, replacements and swaps of adjacent bytes that turn `a` into
/// `b`, ignoring ASCII case. Gives up with `None` once the count is sure to exceed [`MOST_EDITS`],
/// or if `b` is too long.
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
