//! Writes a Markdown table with a row for each setting.

use super::outline::{Presence, Setting, VariableNames, flattened, outline};
use super::words::condition;
use crate::schema::Schema;

pub fn reference(schema: &Schema, prefix: Option<&str>) -> String {
    let settings = outline(schema);
    let variables = VariableNames::new(prefix, &settings);
    let cells = |setting: &Setting| {
        let is_a_table = setting.section.as_ref().is_some_and(|section| section.is_the_setting);
        let default = match &setting.presence {
            Presence::Required => "required".to_owned(),
            Presence::Default(value) if !is_a_table => code(&value.inline().to_string()),
            Presence::Default(_) | Presence::Optional => "optional".to_owned(),
        };
        let about: Vec<_> =
            schema.doc_lines(setting).into_iter().chain(condition(setting)).collect();
        let mut cells = vec![code(&setting.path.to_string()), schema.in_words(setting.ty), default];
        cells.extend(variables.of(setting).as_deref().map(code));
        cells.push(about.join(" "));
        cells
    };
    let titles = ["setting", "value", "default"].into_iter().chain(prefix.map(|_| "variable"));
    let titles: Vec<_> = titles.chain(["description"]).map(str::to_owned).collect();
    let rule = vec!["---".to_owned(); titles.len()];
    [titles, rule].into_iter().chain(flattened(&settings).into_iter().map(cells)).map(row).collect()
}

/// `text` as code, between more backticks than it has.
fn code(text: &str) -> String {
    match text.matches('`').count() {
        0 => format!("`{text}`"),
        count => format!("{0} {text} {0}", "`".repeat(count + 1)),
    }
}

/// A row whose cells cannot end it, or one another.
fn row(cells: Vec<String>) -> String {
    let cell =
        |text: &String| format!(" {} |", text.replace('|', "\\|").replace(char::is_control, " "));
    format!("|{}\n", cells.iter().map(cell).collect::<String>())
}
