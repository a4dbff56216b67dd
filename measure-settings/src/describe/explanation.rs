//! Lists each value of the settings with its origin, for
//! [`Settings::explain`](crate::Settings::explain).

use crate::path::{KeyStep, StackPath};
use crate::report::Sources;
use crate::schema::{Schema, TypeIndex};
use crate::tree::{TreeNode, TreeValue};

/// Origins are aligned after the longest `path = value` that has at most this many characters.
const MAX_WIDTH: usize = 60;

/// Returns a line for each value. `value` is the settings serialized, and `merged` is the tree that
/// they were loaded from, which has the origins.
pub fn explanation(
    schema: &Schema,
    value: &TreeNode,
    merged: &TreeNode,
    sources: &Sources,
) -> String {
    let mut lines = ExplanationLines { schema, sources, lines: Vec::new() };
    lines.add(schema.root, value, Some(merged), StackPath::ROOT);
    let widths = lines.lines.iter().map(|(setting, _)| setting.chars().count());
    let width = widths.filter(|width| *width <= MAX_WIDTH).max().unwrap_or(0);
    lines.lines.iter().map(|(setting, origin)| format!("{setting:width$}  # {origin}\n")).collect()
}

/// Collects the lines of an explanation.
struct ExplanationLines<'a> {
    schema: &'a Schema,
    sources: &'a Sources,
    /// Each `path = value`, with its origin.
    lines: Vec<(String, String)>,
}

impl ExplanationLines<'_> {
    /// Adds a line for `value`, or for each of its parts. A secret gets one line, and so does a
    /// list of single values.
    fn add(
        &mut self,
        id: TypeIndex,
        value: &TreeNode,
        merged: Option<&TreeNode>,
        path: StackPath<'_>,
    ) {
        let (schema, id) = (self.schema, self.schema.resolve_untagged(id, value));
        let mut add_part = |ty, step: KeyStep<'_>, part| {
            let merged = merged.and_then(|merged| schema.child(id, merged, &step));
            self.add(ty, part, merged.map(|(_, merged)| merged), path.join(&step));
        };
        match &value.value {
            TreeValue::Table(table) if !value.is_secret && !table.is_empty() => {
                let section = schema.section(id, &[table]);
                table
                    .iter()
                    .for_each(|(key, it)| add_part(section.type_under(key), section.step(key), it));
            }
            TreeValue::List(entries)
                if !value.is_secret && entries.iter().any(TreeNode::is_container) =>
            {
                for (index, entry) in entries.iter().enumerate() {
                    add_part(schema.entry_type(id, index), KeyStep::Index(index), entry);
                }
            }
            _ => {
                let origin =
                    self.sources.origin(merged.map(TreeNode::latest_location).unwrap_or_default());
                let setting = format!(
                    "{} = {}",
                    path.to_path(),
                    schema.with_explicit_units(id, value).redacted()
                );
                self.lines.push((setting, origin.to_string()));
            }
        }
    }
}
