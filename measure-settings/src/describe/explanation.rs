//! Lists each value of the settings with its origin.

use crate::path::{KeyStep, StackPath};
use crate::report::Sources;
use crate::schema::{Schema, TypeIndex};
use crate::tree::{TreeNode, TreeValue};

/// A line that is longer than this before its origin does not move the others' origins along.
const MAX_WIDTH: usize = 60;

/// `value` is the settings serialized, and `given` the tree that they were loaded from.
pub fn explanation(
    schema: &Schema,
    value: &TreeNode,
    given: &TreeNode,
    sources: &Sources,
) -> String {
    let mut lines = Lines { schema, sources, lines: Vec::new() };
    lines.add(schema.root, value, Some(given), StackPath::ROOT);
    let widths = lines.lines.iter().map(|(setting, _)| setting.chars().count());
    let width = widths.filter(|width| *width <= MAX_WIDTH).max().unwrap_or(0);
    lines.lines.iter().map(|(setting, origin)| format!("{setting:width$}  # {origin}\n")).collect()
}

struct Lines<'a> {
    schema: &'a Schema,
    sources: &'a Sources,
    /// Each `path = value`, with its origin.
    lines: Vec<(String, String)>,
}

impl Lines<'_> {
    fn add(
        &mut self,
        id: TypeIndex,
        value: &TreeNode,
        given: Option<&TreeNode>,
        path: StackPath<'_>,
    ) {
        let (schema, id) = (self.schema, self.schema.type_of(id, value));
        let mut add_part = |ty, step: KeyStep<'_>, part| {
            let given = given.and_then(|given| schema.child(id, given, &step));
            self.add(ty, part, given.map(|(_, given)| given), path.join(&step));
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
                    self.sources.origin(given.map(TreeNode::latest_place).unwrap_or_default());
                let setting =
                    format!("{} = {}", path.to_path(), schema.with_units(id, value).shown());
                self.lines.push((setting, origin.to_string()));
            }
        }
    }
}
