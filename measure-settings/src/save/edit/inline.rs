//! Changes a list in square brackets or a table in braces, item by item.

use std::ops::Range;

use toml_parser::lexer::TokenKind;

use super::splice::Gap;
use super::{Editor, TomlStyle, staying};
use crate::path::toml_key;
use crate::tree::{Table, TreeNode};

/// An entry of a list, or a key and its value.
struct InlineItem {
    span: Range<usize>,
    /// The offset of the comma after it.
    comma: Option<usize>,
    is_removed: bool,
}

impl InlineItem {
    fn end(&self) -> usize {
        self.comma.map_or(self.span.end, |comma| comma + 1)
    }
}

/// The items between a pair of brackets or braces, and the changes to them.
struct InlineItems {
    /// What is between the two.
    inside: Range<usize>,
    old: Vec<InlineItem>,
    /// The text of each new item, after the index of the old one that it goes before.
    added: Vec<(usize, String)>,
}

impl InlineItems {
    fn of(text: &str, container: &TreeNode) -> Self {
        let span = container.place.value.range();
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

impl Editor<'_> {
    pub(super) fn edit_inline_list(&mut self, list: &TreeNode, old: &[TreeNode], new: &[TreeNode]) {
        let (mut items, mut next_old) = (InlineItems::of(self.text, list), 0);
        items.old.iter_mut().for_each(|item| item.is_removed = true);
        for (entry, index) in new.iter().zip(staying(old, new)) {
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

    pub(super) fn edit_inline_table(&mut self, old: &TreeNode, new: &TreeNode) {
        let mut items = InlineItems::of(self.text, old);
        if let Some((old, new)) = old.as_table().zip(new.as_table()) {
            self.edit_pairs("", old, new, &mut items);
        }
        self.splice_items(&items);
    }

    /// Changes the pairs of an inline table whose dotted keys start with `prefix`.
    fn edit_pairs(&mut self, prefix: &str, old: &Table, new: &Table, items: &mut InlineItems) {
        for (_, removed) in old.iter().filter(|(key, _)| !new.contains_key(*key)) {
            self.remove_pairs(removed, items);
        }
        for (key, new) in new {
            let (old, key) = (old.get(key), format!("{prefix}{}", toml_key(key)));
            let tables =
                old.and_then(TreeNode::as_table).zip(new.as_table().filter(|it| !it.is_empty()));
            match (old, tables) {
                (Some(old), _) if self.style(old) == TomlStyle::Inline => {
                    self.edit_inline(old, new)
                }
                (_, Some((old, new))) => self.edit_pairs(&format!("{key}."), old, new, items),
                _ => {
                    old.inspect(|old| self.remove_pairs(old, items));
                    items.added.push((items.old.len(), format!("{key} = {}", new.inline())));
                }
            }
        }
    }

    fn remove_pairs(&self, node: &TreeNode, items: &mut InlineItems) {
        if self.style(node) == TomlStyle::Implicit {
            return node.children().for_each(|child| self.remove_pairs(child, items));
        }
        let index = items.old.partition_point(|item| item.span.end < node.place.value.range().end);
        items.old[index].is_removed = true;
    }

    /// Makes the changes. Each item gets a comma but the last, which has one if the old last had.
    fn splice_items(&mut self, items: &InlineItems) {
        let has_last_comma = items.old.last().is_some_and(|item| item.comma.is_some());
        let mut left = items.added.len() + items.old.iter().filter(|it| !it.is_removed).count();
        let mut needs_comma = || {
            left -= 1;
            left > 0 || has_last_comma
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

    /// The end of an item and its comma, and of the spaces between that and a next item on its
    /// line.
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

    /// Inserts an item before the old one of this index, on a new line if that starts on one.
    fn insert_item(&mut self, items: &InlineItems, index: usize, text: String) {
        let (previous, next) =
            (index.checked_sub(1).map(|it| &items.old[it]), items.old.get(index));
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
            self.splicer.insert(if next.is_some() { end } else { start }, Gap::Space, text);
        }
    }
}
