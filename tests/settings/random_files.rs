//! Writes a table as TOML in a random layout, with numbered comments.

use fastrand::Rng;
use toml::{Table, Value};

pub struct RandomTomlWriter<'r> {
    pub rng: &'r mut Rng,
    /// A counter that makes each comment unique. A comment has the form `# <n>`.
    pub comments: usize,
}

fn key(key: &str) -> String {
    let is_bare = !key.is_empty() && key.chars().all(|it| it.is_ascii_alphanumeric() || it == '_');
    if is_bare { key.to_owned() } else { string(key) }
}

fn string(text: &str) -> String {
    serde_json::to_string(text).unwrap()
}

impl RandomTomlWriter<'_> {
    pub fn file(&mut self, table: &Table) -> String {
        let text = self.line_end() + &self.section("", table);
        let text = if self.rng.bool() { text.trim_end() } else { &text };
        text.replace('\n', if self.rng.bool() { "\n" } else { "\r\n" })
    }

    /// Ends a line, and may add comments and empty lines.
    fn line_end(&mut self) -> String {
        let lines = [1, 1, 1, 2, 3][self.rng.usize(..5)];
        let mut line = || {
            self.comments += 1;
            if self.rng.u8(..3) == 0 {
                format!(" # <{}>\n", self.comments)
            } else {
                "\n".to_owned()
            }
        };
        (0..lines).map(|_| line()).collect()
    }

    /// Writes the lines of a table, and then the tables inside it that have headers.
    fn section(&mut self, path: &str, table: &Table) -> String {
        let (mut pairs, mut sections) = (Vec::new(), Vec::new());
        for (name, value) in table {
            let path = format!("{path}{}", key(name));
            match value {
                Value::Table(table) if self.rng.bool() => {
                    let is_implicit =
                        !table.is_empty() && table.values().all(Value::is_table) && self.rng.bool();
                    if is_implicit {
                        let inner =
                            table.iter().map(|(name, it)| (key(name), it.as_table().unwrap()));
                        sections.extend(
                            inner.map(|(name, it)| self.header(&format!("{path}.{name}"), 1, it)),
                        );
                    } else {
                        sections.push(self.header(&path, 1, table));
                    }
                }
                Value::Array(list)
                    if list.first().is_some_and(Value::is_table) && self.rng.bool() =>
                {
                    sections.push(
                        list.iter()
                            .map(|it| self.header(&path, 2, it.as_table().unwrap()))
                            .collect(),
                    );
                }
                _ => self.pairs(key(name), value, &mut pairs),
            }
        }
        self.rng.shuffle(&mut pairs);
        self.rng.shuffle(&mut sections);
        pairs.into_iter().map(|pair| pair + &self.line_end()).chain(sections).collect()
    }

    fn header(&mut self, path: &str, brackets: usize, table: &Table) -> String {
        let header = format!("{}{path}{}", "[".repeat(brackets), "]".repeat(brackets));
        header + &self.line_end() + &self.section(&format!("{path}."), table)
    }

    /// Adds to `pairs` one `key = value`, or several with dotted keys.
    fn pairs(&mut self, path: String, value: &Value, pairs: &mut Vec<String>) {
        match value {
            Value::Table(table) if !table.is_empty() && self.rng.bool() => {
                table
                    .iter()
                    .for_each(|(name, it)| self.pairs(format!("{path}.{}", key(name)), it, pairs));
            }
            _ => {
                let (indent, equals) =
                    (["", "  "][self.rng.usize(..2)], ["=", " = "][self.rng.usize(..2)]);
                pairs.push(format!("{indent}{path}{equals}{}", self.inline(value)));
            }
        }
    }

    fn inline(&mut self, value: &Value) -> String {
        match value {
            Value::String(text) => string(text),
            Value::Array(list) => {
                let items = list.iter().map(|entry| self.inline(entry)).collect();
                format!("[{}]", self.items(items))
            }
            Value::Table(table) => {
                let mut pairs = Vec::new();
                table.iter().for_each(|(name, it)| self.pairs(key(name), it, &mut pairs));
                self.rng.shuffle(&mut pairs);
                format!("{{{}}}", self.items(pairs))
            }
            _ => value.to_string(),
        }
    }

    fn items(&mut self, items: Vec<String>) -> String {
        let (has_lines, has_last_comma, count) =
            (self.rng.u8(..3) == 0, self.rng.bool(), items.len());
        let mut gap = || match self.rng.u8(..4) {
            0 | 1 if has_lines => self.line_end(),
            2 => " ".to_owned(),
            _ => String::new(),
        };
        let mut text = gap();
        for (position, item) in items.into_iter().enumerate() {
            let comma = if position + 1 < count || has_last_comma { "," } else { "" };
            text += &format!("{item}{}{comma}{}", gap(), gap());
        }
        text
    }
}
