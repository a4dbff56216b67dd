//! Edits the text of a TOML file so that it parses to a changed tree.
//!
//! The text is spliced at the spans of the changed values, and is never printed afresh from the
//! tree. So every other byte stays as it was, and a comment stays even if its value is removed.
//!
//! `old` is always a part of the tree that was parsed from the text, so its locations are offsets
//! in the text. `new` is the corresponding part of the changed tree. [`lines`] edits the tables
//! that are written as lines, [`inline`] edits what is in brackets or braces, and [`splice`]
//! applies their edits.

mod inline;
mod lines;
mod splice;

use toml_writer::{ToTomlValue, TomlStringBuilder};

use self::splice::{Gap, Splicer};
use crate::tree::{TreeNode, TreeValue};

/// Returns `text`, which parses to `old`, edited so that it parses to `new`. `comments` is appended
/// at the end.
pub(super) fn edited(text: &str, old: &TreeNode, new: &TreeNode, comments: String) -> String {
    let mut editor = TomlEditor { text, splicer: Splicer::new(text) };
    editor.edit_table(&mut Vec::new(), old, new, None);
    if !comments.is_empty() {
        editor.splicer.insert(text.len(), Gap::EmptyLine, comments);
    }
    editor.splicer.finish()
}

/// Compares the old and new trees of a file, and collects the edits to its `text` in `splicer`.
struct TomlEditor<'t> {
    text: &'t str,
    splicer: Splicer<'t>,
}

/// How a value is written in the text.
#[derive(Clone, Copy, PartialEq)]
enum TomlStyle {
    /// After an `=`, or inside brackets or braces that follow one.
    Inline,
    /// A table under its own `[header]`, or a list of tables under `[[headers]]`.
    Header,
    /// A table that exists only as part of a longer name, as `a` does in `a.b = 1` or `[a.b]`.
    Implicit,
}

impl TomlEditor<'_> {
    /// How `node`, a value of the old tree, is written.
    fn style(&self, node: &TreeNode) -> TomlStyle {
        // A table's span starts at its header, at its opening brace, or else at its key.
        match (&node.value, self.text.as_bytes().get(node.location.value.range().start)) {
            (TreeValue::Table(_), Some(b'[')) => TomlStyle::Header,
            (TreeValue::Table(_), Some(b'{')) => TomlStyle::Inline,
            (TreeValue::Table(_), _) => TomlStyle::Implicit,
            // A list is under `[[headers]]` if its entries are.
            (TreeValue::List(entries), _) => {
                entries.first().map_or(TomlStyle::Inline, |it| self.style(it))
            }
            _ => TomlStyle::Inline,
        }
    }

    /// Changes the inline value `old` to `new`.
    fn edit_inline(&mut self, old: &TreeNode, new: &TreeNode) {
        match (&old.value, &new.value) {
            _ if old == new => {}
            (TreeValue::Table(_), TreeValue::Table(_)) => self.edit_inline_table(old, new),
            (TreeValue::List(entries), TreeValue::List(new)) => {
                self.edit_inline_list(old, entries, new)
            }
            _ => {
                let span = old.location.value.range();
                let written = written_like(&self.text[span.clone()], new);
                self.splicer.replace(span, written);
            }
        }
    }
}

/// Formats `new` with the same kind of quotes, or in the same number base, as the `old` text, where
/// that is possible.
fn written_like(old: &str, new: &TreeNode) -> String {
    match &new.value {
        // Text with a line break is escaped instead, so that it does not depend on line endings.
        TreeValue::String(text) if !text.contains(['\n', '\r']) => {
            let builder = TomlStringBuilder::new(text);
            let quoted = match old.as_bytes() {
                [b'\'', b'\'', b'\'', ..] => builder.as_ml_literal(),
                [b'"', b'"', b'"', ..] => Some(builder.as_ml_basic()),
                [b'\'', ..] => builder.as_literal(),
                _ => None,
            };
            quoted.unwrap_or_else(|| builder.as_basic()).to_toml_value()
        }
        TreeValue::Integer(number @ 0..) => match old.get(..2) {
            Some("0x") if old.contains(char::is_uppercase) => format!("{number:#X}"),
            Some("0x") => format!("{number:#x}"),
            Some("0o") => format!("{number:#o}"),
            Some("0b") => format!("{number:#b}"),
            _ => number.to_string(),
        },
        _ => new.inline().to_string(),
    }
}

/// For each entry of `new`, returns its index in `old` if its text can stay where it is.
///
/// An entry of `new` has the location of the old entry that it was made from, if there is one. If
/// the order has changed, as many entries as possible stay: those that form the longest increasing
/// subsequence of old indices. For the old indices `[2, 0, 1]`, the result is
/// `[None, Some(0), Some(1)]`, so the caller removes entry 2 and writes it again at the front.
fn unmoved_indices(old: &[TreeNode], new: &[TreeNode]) -> Vec<Option<usize>> {
    let index_in_old = |entry: &TreeNode| {
        let start = entry.location.value.range().start;
        let index = old.binary_search_by_key(&start, |it| it.location.value.range().start).ok()?;
        (old[index].location == entry.location).then_some(index)
    };
    let indices: Vec<_> = new.iter().map(index_in_old).collect();
    // Both hold positions in `new`. Of the subsequences of length `n + 1` so far, `ends[n]` ends
    // the one whose last old index is lowest. `previous[i]` comes before `i` in its subsequence.
    let (mut ends, mut previous) = (Vec::<usize>::new(), vec![None; new.len()]);
    for position in (0..new.len()).filter(|position| indices[*position].is_some()) {
        let len = ends.partition_point(|end| indices[*end] < indices[position]);
        previous[position] = len.checked_sub(1).map(|shorter| ends[shorter]);
        ends.splice(len..ends.len().min(len + 1), [position]);
    }
    let mut unmoved = vec![None; new.len()];
    for position in std::iter::successors(ends.last().copied(), |position| previous[*position]) {
        unmoved[position] = indices[position];
    }
    unmoved
}
