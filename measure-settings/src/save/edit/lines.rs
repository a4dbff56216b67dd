//! Edits the tables that are written as lines: the root, tables under headers, and tables of dotted
//! keys.
//!
//! A *block* is a `[header]` or a `[[header]]` with the `key = value` lines under it. A parameter
//! called `keys` is the path from the root to a table, with each key quoted as TOML needs.

use std::ops::Range;

use super::splice::Gap;
use super::{TomlEditor, TomlStyle, unmoved_indices};
use crate::path::toml_key;
use crate::tree::{Table, TreeNode, TreeValue};

/// Whether a new `node` is written under headers, as a table or a list of tables is.
fn needs_header(node: &TreeNode) -> bool {
    match &node.value {
        TreeValue::List(entries) => {
            !entries.is_empty() && entries.iter().all(|it| it.as_table().is_some())
        }
        value => matches!(value, TreeValue::Table(_)),
    }
}

impl TomlEditor<'_> {
    /// Changes a table that is not inline from `old` to `new`.
    ///
    /// `parent_header_len` is how many of `keys` are in the header that the parent's lines are
    /// under, or `None` for the root. If the table `a.b` is written as `b.c = 1` under `[a]`, it
    /// is 1, and a new key is written as `b.d = 2`.
    pub(super) fn edit_table(
        &mut self,
        keys: &mut Vec<String>,
        old: &TreeNode,
        new: &TreeNode,
        parent_header_len: Option<usize>,
    ) {
        let Some((old_table, new_table)) = old.as_table().zip(new.as_table()) else { return };
        let is_implicit = parent_header_len.is_some() && self.style(old) == TomlStyle::Implicit;
        // An implicit table has no header, so its lines are under the same one as its parent's.
        let header_len = parent_header_len.filter(|_| is_implicit).unwrap_or(keys.len());
        // The new keys, and those whose values cannot be changed in place.
        let mut added = Table::default();
        for (key, old) in old_table {
            keys.push(toml_key(key));
            let new = new_table.get(key);
            if !new.is_some_and(|new| self.edit_in_place(keys, old, new, header_len)) {
                self.remove(old);
                added.extend(new.map(|new| (key.clone(), new.clone())));
            }
            keys.pop();
        }
        let new_keys = new_table.iter().filter(|(key, _)| !old_table.contains_key(*key));
        added.extend(new_keys.map(|(key, node)| (key.clone(), node.clone())));
        if added.is_empty() {
            return;
        }

        let last_line = self.last_pair_lines(old);
        let end = if keys.is_empty() { self.text.len() } else { self.end_of(old) };
        if is_implicit && last_line.is_none() {
            // The table exists only through headers such as `[a.b]`, so it can be given an `[a]`.
            return self.insert_blocks(end, keys, &added, TableHeader::IfNeeded);
        }
        // A table of dotted keys gets no headers, since more of its parent's lines may follow.
        let (with_headers, lines): (Table, Table) =
            added.into_iter().partition(|(_, node)| needs_header(node) && !is_implicit);
        // New lines go after the last one, or else at the top of the file or under the header.
        let (offset, indent) = match last_line {
            Some(line) => (line.end, self.splicer.indent(line.start)),
            None if keys.is_empty() => (self.past_comments(0), ""),
            None => (self.splicer.next_line(old.location.value.range().start), ""),
        };
        let prefix: String = keys[header_len..].iter().map(|key| format!("{key}.")).collect();
        for (key, node) in &lines {
            let line = format!("{indent}{prefix}{} = {}\n", toml_key(key), node.inline());
            self.splicer.insert(offset, Gap::Line, line);
        }
        self.insert_blocks(end, keys, &with_headers, TableHeader::None);
    }

    /// Changes one value of a table where it is written. Returns `false` if the value has to be
    /// removed and added again instead. `keys` ends with the value's own key.
    fn edit_in_place(
        &mut self,
        keys: &mut Vec<String>,
        old: &TreeNode,
        new: &TreeNode,
        parent_header_len: usize,
    ) -> bool {
        match (self.style(old), &old.value, &new.value) {
            _ if old == new => {}
            (TomlStyle::Inline, ..) => {
                self.edit_inline(old, new);
                // Comments from inside the replaced text move to the lines above the key.
                self.splicer.keep_comments(self.lines_of(old).start);
            }
            // An implicit table would vanish from the text along with its last key.
            (TomlStyle::Implicit, _, TreeValue::Table(new)) if new.is_empty() => return false,
            (_, TreeValue::Table(_), TreeValue::Table(_)) => {
                self.edit_table(keys, old, new, Some(parent_header_len))
            }
            (_, TreeValue::List(old), TreeValue::List(entries)) if needs_header(new) => {
                self.edit_table_list(keys, old, entries);
            }
            _ => return false,
        }
        true
    }

    /// Changes a list of tables that have `[[…]]` headers.
    fn edit_table_list(&mut self, keys: &mut Vec<String>, old: &[TreeNode], new: &[TreeNode]) {
        // The first old entry that has been neither kept nor removed yet.
        let mut next_old = 0;
        for (entry, index) in new.iter().zip(unmoved_indices(old, new)) {
            if let Some(index) = index {
                old[next_old..index].iter().for_each(|entry| self.remove(entry));
                self.edit_table(keys, &old[index], entry, Some(keys.len()));
                next_old = index + 1;
                continue;
            }
            // A new or moved entry goes after the last one that was kept, or else at the front.
            let Some(table) = entry.as_table() else { continue };
            match next_old.checked_sub(1) {
                Some(previous) => {
                    self.insert_blocks(
                        self.end_of(&old[previous]),
                        keys,
                        table,
                        TableHeader::Entry,
                    );
                }
                None => {
                    let text = blocks(keys, table, TableHeader::Entry).join("\n") + "\n";
                    self.splicer.insert(self.lines_of(&old[0]).start, Gap::EmptyLine, text);
                }
            }
        }
        old[next_old..].iter().for_each(|entry| self.remove(entry));
    }

    /// Removes the lines that give `node`, and keeps their comments.
    fn remove(&mut self, node: &TreeNode) {
        let style = self.style(node);
        // An implicit table and a list of `[[…]]` tables have no line but those of their children.
        if style == TomlStyle::Inline || style == TomlStyle::Header && node.as_table().is_some() {
            self.splicer.remove_lines(self.lines_of(node));
        }
        if style != TomlStyle::Inline {
            node.children().for_each(|child| self.remove(child));
        }
    }

    /// The lines of a key and its inline value, or the line of a table's header.
    fn lines_of(&self, node: &TreeNode) -> Range<usize> {
        let (key, value) = (node.location.key.range(), node.location.value.range());
        let (start, end) = match self.style(node) {
            TomlStyle::Inline => (key.start, value.end),
            _ => (value.start, value.start),
        };
        self.splicer.line_start(start)..self.splicer.next_line(end)
    }

    /// The lines of the last `key = value` in `table`, not counting any under a nested header.
    fn last_pair_lines(&self, table: &TreeNode) -> Option<Range<usize>> {
        let last_line = |child: &TreeNode| match self.style(child) {
            TomlStyle::Inline => Some(self.lines_of(child)),
            TomlStyle::Implicit => self.last_pair_lines(child),
            TomlStyle::Header => None,
        };
        table.children().filter_map(last_line).max_by_key(|lines| lines.end)
    }

    /// The offset after the last line that belongs to `node` or to anything inside it.
    fn end_of(&self, node: &TreeNode) -> usize {
        let inside = node.children().filter(|_| self.style(node) != TomlStyle::Inline);
        inside.map(|child| self.end_of(child)).fold(self.lines_of(node).end, usize::max)
    }

    /// Skips the comments and empty lines at `offset`, and returns where to insert new text.
    /// Comments directly above the next header or key belong to it, so the result is the last empty
    /// line before that, or `offset` if there is none. If only comments follow, it is the end.
    fn past_comments(&self, offset: usize) -> usize {
        let (mut start, mut last_empty_line) = (offset, offset);
        for line in self.text[offset..].split_inclusive('\n') {
            match line.trim().chars().next() {
                None => last_empty_line = start,
                Some('#') => {}
                Some(_) => return last_empty_line,
            }
            start += line.len();
        }
        start
    }

    /// Inserts the [`blocks`] of `table` at the offset `after`, past any comments there.
    fn insert_blocks(&mut self, after: usize, keys: &[String], table: &Table, header: TableHeader) {
        let offset = self.past_comments(after);
        for block in blocks(keys, table, header) {
            self.splicer.insert(offset, Gap::EmptyLine, block);
        }
    }
}

/// Which header a new table gets.
#[derive(Clone, Copy, PartialEq)]
enum TableHeader {
    /// No header, since the table already exists and only gains nested tables.
    None,
    /// `[…]`, unless the table holds only other tables, whose headers imply it.
    IfNeeded,
    /// `[[…]]`, for an entry of a list.
    Entry,
}

/// Formats the new `table`, whose path is `keys`, and each table inside it. Each string is one
/// header with its lines.
fn blocks(keys: &[String], table: &Table, header: TableHeader) -> Vec<String> {
    let (with_headers, lines): (Vec<_>, Vec<_>) =
        table.iter().partition(|(_, node)| needs_header(node));
    let path = keys.join(".");
    let header = match header {
        TableHeader::Entry => Some(format!("[[{path}]]\n")),
        TableHeader::IfNeeded if with_headers.is_empty() || !lines.is_empty() => {
            Some(format!("[{path}]\n"))
        }
        TableHeader::IfNeeded | TableHeader::None => None,
    };
    let line =
        |(key, node): &(&String, &TreeNode)| format!("{} = {}\n", toml_key(key), node.inline());
    let mut all =
        Vec::from_iter(header.map(|header| header + &String::from_iter(lines.iter().map(line))));
    for (key, node) in with_headers {
        let keys = [keys, &[toml_key(key)]].concat();
        let entries = node.as_list().unwrap_or_default().iter().filter_map(TreeNode::as_table);
        all.extend(entries.flat_map(|entry| blocks(&keys, entry, TableHeader::Entry)));
        all.extend(
            node.as_table().into_iter().flat_map(|it| blocks(&keys, it, TableHeader::IfNeeded)),
        );
    }
    all
}
