//! Changes the text of a file so that it parses to a changed tree.
//!
//! The text is spliced at the spans of the values, and is never printed from a tree. So every byte
//! outside a changed value stays as it was, and a comment stays even where its value goes.

mod inline;
mod lines;
mod splice;

use toml_writer::{ToTomlValue, TomlStringBuilder};

use self::splice::{Gap, Splicer};
use crate::tree::{TreeNode, TreeValue};

/// `text`, which parses to `old`, changed so that it parses to `new`. Any `comments` go at its end.
pub(super) fn edited(text: &str, old: &TreeNode, new: &TreeNode, comments: String) -> String {
    let mut editor = Editor { text, splicer: Splicer::new(text) };
    editor.edit_table(&mut Vec::new(), old, new, None);
    if !comments.is_empty() {
        editor.splicer.insert(text.len(), Gap::EmptyLine, comments);
    }
    editor.splicer.finish()
}

struct Editor<'t> {
    text: &'t str,
    splicer: Splicer<'t>,
}

/// How a value stands in the text.
#[derive(Clone, Copy, PartialEq)]
enum TomlStyle {
    /// After a `=`, or inside something that is.
    Inline,
    /// A table under a header of its own, or a list of such tables.
    Header,
    /// A table that is only named, in dotted keys or in the headers of the tables inside it.
    Implicit,
}

impl Editor<'_> {
    fn style(&self, node: &TreeNode) -> TomlStyle {
        match (&node.value, self.text.as_bytes().get(node.place.value.range().start)) {
            (TreeValue::Table(_), Some(b'[')) => TomlStyle::Header,
            (TreeValue::Table(_), Some(b'{')) => TomlStyle::Inline,
            (TreeValue::Table(_), _) => TomlStyle::Implicit,
            (TreeValue::List(entries), _) => {
                entries.first().map_or(TomlStyle::Inline, |it| self.style(it))
            }
            _ => TomlStyle::Inline,
        }
    }

    /// Changes a value that is inline.
    fn edit_inline(&mut self, old: &TreeNode, new: &TreeNode) {
        match (&old.value, &new.value) {
            _ if old == new => {}
            (TreeValue::Table(_), TreeValue::Table(_)) => self.edit_inline_table(old, new),
            (TreeValue::List(entries), TreeValue::List(new)) => {
                self.edit_inline_list(old, entries, new)
            }
            _ => {
                let span = old.place.value.range();
                let written = written_like(&self.text[span.clone()], new);
                self.splicer.replace(span, written);
            }
        }
    }
}

/// `new`, with the quotes or the base of the `old` text if it can have them.
fn written_like(old: &str, new: &TreeNode) -> String {
    match &new.value {
        // A line break is escaped, so that it does not depend on the file's line ends.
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

/// For each entry of `new`, its index in `old` if it can stay where it is in the text.
///
/// An entry is known by its place. Of those that have moved past one another, as many as possible
/// stay: they are the longest increasing subsequence.
fn staying(old: &[TreeNode], new: &[TreeNode]) -> Vec<Option<usize>> {
    let index_in_old = |entry: &TreeNode| {
        let start = entry.place.value.range().start;
        let index = old.binary_search_by_key(&start, |it| it.place.value.range().start).ok()?;
        (old[index].place == entry.place).then_some(index)
    };
    let indices: Vec<_> = new.iter().map(index_in_old).collect();
    // For each length, the entry that ends the best subsequence, and for each entry the one before.
    let (mut ends, mut previous) = (Vec::<usize>::new(), vec![None; new.len()]);
    for position in (0..new.len()).filter(|position| indices[*position].is_some()) {
        let len = ends.partition_point(|end| indices[*end] < indices[position]);
        previous[position] = len.checked_sub(1).map(|shorter| ends[shorter]);
        ends.splice(len..ends.len().min(len + 1), [position]);
    }
    let mut staying = vec![None; new.len()];
    for position in std::iter::successors(ends.last().copied(), |position| previous[*position]) {
        staying[position] = indices[position];
    }
    staying
}
