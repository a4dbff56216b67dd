//! Writes a TOML file that describes every setting. `##` starts prose, and `#` a default.
//!
//! It gives the same settings whether or not the defaults are uncommented. So a default that would
//! add a section or an entry is in the prose.

use super::outline::{InnerTable, Presence, Setting, VariableNames, outline};
use super::words::condition;
use crate::path::{KeyStep, toml_key};
use crate::schema::Schema;

pub fn template(schema: &Schema, prefix: Option<&str>) -> String {
    let settings = outline(schema);
    let variables = VariableNames::new(prefix, &settings);
    let mut template = Template { schema, variables, paragraphs: Vec::new() };
    template.add_table(&settings);
    template.paragraphs.join("\n")
}

struct Template<'a> {
    schema: &'a Schema,
    variables: VariableNames<'a>,
    paragraphs: Vec<String>,
}

impl Template<'_> {
    /// The values come first, since in TOML a header ends the table before it.
    fn add_table(&mut self, settings: &[Setting]) {
        let is_a_table = |it: &&Setting| it.section.as_ref().is_some_and(|it| it.is_the_setting);
        settings.iter().filter(|it| !is_a_table(it)).for_each(|setting| self.add_value(setting));
        for setting in settings {
            setting.section.iter().for_each(|section| self.add_section(setting, section));
        }
    }

    fn add_value(&mut self, setting: &Setting) {
        let mut facts = vec![capitalized(&self.schema.in_words(setting.ty)) + "."];
        facts.extend(self.presence(setting));
        facts.extend(self.variables.of(setting).map(|name| format!("Variable: {name}")));
        let key = toml_key(setting.key);
        let line = match &setting.presence {
            Presence::Default(value) if setting.is_there_by_default => {
                format!("#{key} = {}", value.inline())
            }
            Presence::Default(value) => format!("## {key} = {}", value.inline()),
            _ => format!("## {key} = {}", self.schema.placeholder(setting.ty)),
        };
        self.add_paragraph(self.schema.doc_lines(setting), &facts, &line);
    }

    fn add_section(&mut self, setting: &Setting, section: &InnerTable) {
        let keys = section.path.0.iter().filter_map(|step| match step {
            KeyStep::Field(key) => Some(toml_key(key)),
            _ => None,
        });
        let keys = keys.collect::<Vec<_>>().join(".");
        let line = match (section.path.0.last(), &setting.presence) {
            (Some(KeyStep::Entry(_)), _) => format!("## [[{keys}]]"),
            _ if !section.is_the_setting || !setting.is_there_by_default => format!("## [{keys}]"),
            (_, Presence::Required) => format!("[{keys}]"),
            _ => format!("#[{keys}]"),
        };
        match section.is_the_setting {
            false => self.add_paragraph(Vec::new(), &[], &line),
            true => {
                self.add_paragraph(self.schema.doc_lines(setting), &self.presence(setting), &line)
            }
        }
        self.add_table(&section.settings);
    }

    /// The sentences that say when a setting is to be given.
    fn presence(&self, setting: &Setting) -> Vec<String> {
        let presence = match setting.presence {
            Presence::Required => Some("Required."),
            Presence::Optional => Some("Optional."),
            Presence::Default(_) => {
                self.schema.takes_none(setting.ty).then_some("May be \"none\".")
            }
        };
        condition(setting).into_iter().chain(presence.map(str::to_owned)).collect()
    }

    fn add_paragraph(&mut self, mut prose: Vec<String>, facts: &[String], line: &str) {
        prose.extend((!facts.is_empty()).then(|| facts.join(" ")));
        // A doc or a pattern must not end its comment.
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
