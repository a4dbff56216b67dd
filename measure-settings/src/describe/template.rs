//! Writes a TOML file that describes every setting, for
//! [`Loader::template`](crate::Loader::template).
//!
//! A line that starts with `##` is a description or an example, and one with a single `#` is a
//! default. Uncommenting the defaults must not change the settings. So a default gets `##` if
//! uncommenting it would add an optional table or an entry.

use super::outline::{InnerTable, Presence, Setting, VariableNames, outline};
use super::words::variant_condition;
use crate::path::{KeyStep, toml_key};
use crate::schema::Schema;

/// The first lines of a template, for a person who has never seen one.
const HEADING: &str = "\
## To give a setting, remove the `#` or `##` from its line and from its [header], and edit the
## value. A line with one `#` shows the default.
";

/// Returns the template. It names each setting's variable if there is a `prefix`.
pub fn template(schema: &Schema, prefix: Option<&str>) -> String {
    let settings = outline(schema);
    let variables = VariableNames::new(prefix, &settings);
    let mut template = Template { schema, variables, paragraphs: vec![HEADING.to_owned()] };
    template.add_table(&settings);
    template.paragraphs.join("\n")
}

/// A template under construction, with a paragraph for each setting and each header.
struct Template<'a> {
    schema: &'a Schema,
    variables: VariableNames<'a>,
    paragraphs: Vec<String>,
}

impl Template<'_> {
    /// Adds the settings of one table. Its `key = value` lines come before its nested tables, since
    /// in TOML a header ends the table above it.
    fn add_table(&mut self, settings: &[Setting]) {
        let is_a_table = |it: &&Setting| it.section.as_ref().is_some_and(|it| it.is_setting_itself);
        settings.iter().filter(|it| !is_a_table(it)).for_each(|setting| self.add_value(setting));
        for setting in settings {
            setting.section.iter().for_each(|section| self.add_section(setting, section));
        }
    }

    /// Adds the description and the `key = value` line of a setting.
    fn add_value(&mut self, setting: &Setting) {
        let mut facts = vec![capitalized(&self.schema.in_words(setting.ty)) + "."];
        facts.extend(self.presence(setting));
        facts.extend(self.variables.of(setting).map(|name| format!("Variable: {name}")));
        let key = toml_key(setting.key);
        let line = match &setting.presence {
            Presence::Default(value) if setting.exists_by_default => {
                format!("#{key} = {}", value.inline())
            }
            Presence::Default(value) => format!("## {key} = {}", value.inline()),
            _ => format!("## {key} = {}", self.schema.placeholder(setting.ty)),
        };
        self.add_paragraph(self.schema.doc_lines(setting), &facts, &line);
    }

    /// Adds the header of a nested table, and then its settings.
    fn add_section(&mut self, setting: &Setting, section: &InnerTable) {
        let keys = section.path.0.iter().filter_map(|step| match step {
            KeyStep::Field(key) => Some(toml_key(key)),
            _ => None,
        });
        let keys = keys.collect::<Vec<_>>().join(".");
        let line = match (section.path.0.last(), &setting.presence) {
            (Some(KeyStep::Entry(_)), _) => format!("## [[{keys}]]"),
            _ if !section.is_setting_itself || !setting.exists_by_default => format!("## [{keys}]"),
            (_, Presence::Required) => format!("[{keys}]"),
            _ => format!("#[{keys}]"),
        };
        match section.is_setting_itself {
            false => {
                let choice = format!("In place of the line `{} = …`:", toml_key(setting.key));
                self.add_paragraph(Vec::new(), &[choice], &line);
            }
            true => {
                self.add_paragraph(self.schema.doc_lines(setting), &self.presence(setting), &line)
            }
        }
        self.add_table(&section.settings);
    }

    /// The sentences that say whether a setting has to be given, and with which variants.
    fn presence(&self, setting: &Setting) -> Vec<String> {
        let presence = match setting.presence {
            Presence::Required => Some("Required."),
            Presence::Optional => Some("Optional."),
            Presence::Default(_) => {
                self.schema.takes_none(setting.ty).then_some("May be \"none\".")
            }
        };
        variant_condition(setting).into_iter().chain(presence.map(str::to_owned)).collect()
    }

    /// Adds `prose` and a line of `facts` as comments, followed by `line`.
    fn add_paragraph(&mut self, mut prose: Vec<String>, facts: &[String], line: &str) {
        prose.extend((!facts.is_empty()).then(|| facts.join(" ")));
        // A control character in a doc or a pattern must not end the comment.
        let comment = |text: String| {
            format!("{}\n", format!("## {}", text.replace(char::is_control, " ")).trim_end())
        };
        self.paragraphs.push(prose.into_iter().map(comment).collect::<String>() + line + "\n");
    }
}

fn capitalized(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
