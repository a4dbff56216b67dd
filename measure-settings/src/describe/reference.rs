//! Writes a Markdown table with a row for each setting, for
//! [`Loader::reference`](crate::Loader::reference).

use super::outline::{Presence, Setting, VariableNames, all_settings, outline};
use super::words::variant_condition;
use crate::schema::Schema;

/// Returns the table. It has a column of variables if there is a `prefix`.
pub fn reference(schema: &Schema, prefix: Option<&str>) -> String {
    let settings = outline(schema);
    let variables = VariableNames::new(prefix, &settings);
    let cells = |setting: &Setting| {
        let is_a_table = setting.section.as_ref().is_some_and(|section| section.is_setting_itself);
        let default = match &setting.presence {
            Presence::Required => "required".to_owned(),
            Presence::Default(value) if !is_a_table => code(&value.inline().to_string()),
            Presence::Default(_) | Presence::Optional => "optional".to_owned(),
        };
        let about: Vec<_> =
            schema.doc_lines(setting).into_iter().chain(variant_condition(setting)).collect();
        let mut cells = vec![code(&setting.path.to_string()), schema.in_words(setting.ty), default];
        cells.extend(variables.of(setting).as_deref().map(code));
        cells.push(about.join(" "));
        cells
    };
    let titles = ["setting", "value", "default"].into_iter().chain(prefix.map(|_| "variable"));
    let titles: Vec<_> = titles.chain(["description"]).map(str::to_owned).collect();
    let rule = vec!["---".to_owned(); titles.len()];
    [titles, rule]
        .into_iter()
        .chain(all_settings(&settings).into_iter().map(cells))
        .map(row)
        .collect()
}

/// Formats `text` as Markdown code, between more backticks than it contains.
fn code(text: &str) -> String {
    match text.matches('`').count() {
        0 => format!("`{text}`"),
        count => format!("{0} {text} {0}", "`".repeat(count + 1)),
    }
}

/// Formats a row, escaping any `|` or line break that would end a cell early.
fn row(cells: Vec<String>) -> String {
    let cell =
        |text: &String| format!(" {} |", text.replace('|', "\\|").replace(char::is_control, " "));
    format!("|{}\n", cells.iter().map(cell).collect::<String>())
}
