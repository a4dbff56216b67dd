//! Edits a list in square brackets or a table in braces item by item, keeping its layout.

use std::ops::Range;

use toml_parser::lexer::TokenKind;

use super::splice::Gap;
use super::{TomlEditor, TomlStyle, unmoved_indices};
use crate::path::toml_key;
use crate::tree::{Table, TreeNode};

/// One item in the old text: an entry of a list, or a key with its value.
struct InlineItem {
    span: Range<usize>,
    /// The offset of the comma after the item, if it has one.
    comma: Option<usize>,
    is_removed: bool,
}

impl InlineItem {
    /// The offset after the item and its comma.
    fn end(&self) -> usize {
        self.comma.map_or(self.span.end, |comma| comma + 1)
    }
}

/// The items between a pair of brackets or braces, and the changes to them.
struct InlineItems {
    /// The range between the opening and the closing bracket.
    inside: Range<usize>,
    old: Vec<InlineItem>,
    /// The new items, each as the index of the old item that it goes before, and its text.
    added: Vec<(usize, String)>,
}

impl InlineItems {
    /// Finds the items of `container`, an inline list or table in `text`.
    fn of(text: &str, container: &TreeNode) -> Self {
        let span = container.location.value.range();
        let inside = span.start + 1..span.end - 1;
        let (mut old, mut depth) = (Vec::<InlineItem>::new(), 0);
        for token in toml_parser::Source::new(&text[inside.clone()]).lex() {
            let span = inside.start + token.span().start()..inside.start + token.span().end();
            match token.kind() {
                TokenKind::Whitespace
                | TokenKind::Newline
                | TokenKind::Comment
                | TokenKind::Eof => continue,
                TokenKind::LeftSquareBracket | TokenKind::LeftCurlyBracket => depth += 1,
                TokenKind::RightSquareBracket | TokenKind::RightCurlyBracket => depth -= 1,
                _ => {}
            }
            // A token belongs to the last item, until that item has had its comma.
            match old.last_mut().filter(|item| item.comma.is_none()) {
                Some(item) if token.kind() == TokenKind::Comma && depth == 0 => {
                    item.comma = Some(span.start)
                }
                Some(item) => item.span.end = span.end,
                None => old.push(InlineItem { span, comma: None, is_removed: false }),
            }
        }
        Self { inside, old, added: Vec::new() }
    }
}

impl TomlEditor<'_> {
    /// Changes the entries of the inline `list` from `old` to `new`.
    pub(super) fn edit_inline_list(&mut self, list: &TreeNode, old: &[TreeNode], new: &[TreeNode]) {
        let mut items = InlineItems::of(self.text, list);
        // The index after the last old item that was kept, which is where a new item goes.
        let mut next_old = 0;
        // Every old item is removed, unless the loop finds that it stays.
        items.old.iter_mut().for_each(|item| item.is_removed = true);
        for (entry, index) in new.iter().zip(unmoved_indices(old, new)) {
            match index {
                Some(index) => {
                    self.edit_inline(&old[index], entry);
                    (items.old[index].is_removed, next_old) = (false, index + 1);
                }
                None => items.added.push((next_old, entry.inline().to_string())),
            }
        }
        self.splice_items(&items);
    }

    /// Changes the inline table `old` to `new`.
    pub(super) fn edit_inline_table(&mut self, old: &TreeNode, new: &TreeNode) {
        let mut items = InlineItems::of(self.text, old);
        if let Some((old, new)) = old.as_table().zip(new.as_table()) {
            self.edit_pairs("", old, new, &mut items);
        }
        self.splice_items(&items);
    }

    /// Changes the `key = value` pairs of an inline table. `prefix` is empty for the table itself.
    /// For the table `a` inside `{ a.b = 1, a.c = 2 }`, whose pairs are among the same `items`, it
    /// is `"a."`.
    fn edit_pairs(&mut self, prefix: &str, old: &Table, new: &Table, items: &mut InlineItems) {
        for (_, removed) in old.iter().filter(|(key, _)| !new.contains_key(*key)) {
            self.remove_pairs(removed, items);
        }
        for (key, new) in new {
            let old = old.get(key);
            let key = format!("{prefix}{}", toml_key(key));
            let tables =
                old.and_then(TreeNode::as_table).zip(new.as_table().filter(|it| !it.is_empty()));
            match (old, tables) {
                (Some(old), _) if self.style(old) == TomlStyle::Inline => {
                    self.edit_inline(old, new)
                }
                // The old value is a table of dotted keys, and keeps at least one.
                (_, Some((old, new))) => self.edit_pairs(&format!("{key}."), old, new, items),
                // The key is new, or its dotted keys give way to a single value or to `{}`.
                _ => {
                    if let Some(old) = old {
                        self.remove_pairs(old, items);
                    }
                    items.added.push((items.old.len(), format!("{key} = {}", new.inline())));
                }
            }
        }
    }

    /// Marks as removed the item that gives `node`, or all of them if it is a table of dotted keys.
    fn remove_pairs(&self, node: &TreeNode, items: &mut InlineItems) {
        if self.style(node) == TomlStyle::Implicit {
            return node.children().for_each(|child| self.remove_pairs(child, items));
        }
        let index =
            items.old.partition_point(|item| item.span.end < node.location.value.range().end);
        items.old[index].is_removed = true;
    }

    /// Turns the changes in `items` into edits. Each item gets a comma, except that the last has
    /// one only if the old last item did.
    fn splice_items(&mut self, items: &InlineItems) {
        let has_last_comma = items.old.last().is_some_and(|item| item.comma.is_some());
        let mut remaining =
            items.added.len() + items.old.iter().filter(|it| !it.is_removed).count();
        // Must be called once for each item of the result, in order.
        let mut needs_comma = || {
            remaining -= 1;
            remaining > 0 || has_last_comma
        };
        let mut added = items.added.iter().peekable();
        for index in 0..=items.old.len() {
            while let Some((_, text)) = added.next_if(|(before, _)| *before == index) {
                self.insert_item(
                    items,
                    index,
                    format!("{text}{}", if needs_comma() { "," } else { "" }),
                );
            }
            let Some(item) = items.old.get(index) else { break };
            if item.is_removed {
                self.remove_item(items, index);
                continue;
            }
            match (needs_comma(), item.comma) {
                (true, None) => self.splicer.insert(item.span.end, Gap::None, ",".to_owned()),
                (false, Some(comma)) => {
                    self.splicer.replace(comma..self.end_with_spaces(items, index), String::new());
                }
                _ => {}
            }
        }
    }

    /// The offset after an item and its comma. If another item follows on the same line, the spaces
    /// before that item are included.
    fn end_with_spaces(&self, items: &InlineItems, index: usize) -> usize {
        let (end, next) =
            (items.old[index].end(), items.old.get(index + 1).map(|it| it.span.start));
        next.filter(|next| !self.text[end..*next].contains('\n')).unwrap_or(end)
    }

    /// Removes an item, with its line if it has one to itself.
    fn remove_item(&mut self, items: &InlineItems, index: usize) {
        let (start, end) = (items.old[index].span.start, self.end_with_spaces(items, index));
        let before = self.text[..start].trim_end_matches([' ', '\t']);
        let after = self.text[end..].trim_start_matches([' ', '\t']);
        match before.ends_with('\n') && after.starts_with(['\r', '\n', '#']) {
            true => self.splicer.remove_lines(before.len()..self.splicer.next_line(end)),
            false => self.splicer.replace(start..end, String::new()),
        }
    }

    /// Inserts `text` before the old item at `index`. It gets a line of its own if there is a line
    /// break at that point.
    fn insert_item(&mut self, items: &InlineItems, index: usize, text: String) {
        let previous = index.checked_sub(1).map(|it| &items.old[it]);
        let next = items.old.get(index);
        let start = previous.map_or(items.inside.start, InlineItem::end);
        let end = next.map_or(items.inside.end, |next| next.span.start);
        if self.text[start..end].contains('\n') {
            let indent = previous.or(next).map_or("    ", |it| self.splicer.indent(it.span.start));
            self.splicer.insert(
                self.splicer.next_line(start),
                Gap::Line,
                format!("{indent}{text}\n"),
            );
        } else if next.is_some_and(|next| !next.is_removed) {
            self.splicer.insert(end, Gap::Space, text + " ");
        } else {
            // Take the place of the removed item, or else follow the last one.
            self.splicer.insert(if next.is_some() { end } else { start }, Gap::Space, text);
        }
    }
}
