//! What the targets for settings share.

use measure::Measured;
use measure::settings::{Loader, Settings, diff};
use toml_parser::lexer::TokenKind;

use crate::plant::Plant;

/// The lowest layer, to which the fuzzed variables and overrides are applied.
pub const FILE: &str = r#"name = "a" # one
drive.belt = { width = "1 in" }

# two
[[tanks]]
lock = 54321

[stores.a_b]
depth = "2 ft" # three
"#;

/// Loads the settings, and asserts that they pass their checks if they load. No report or
/// explanation may show the secret of [`FILE`], unless `input` has it too.
pub fn loaded(loader: &Loader, input: &str) -> Option<Settings<Plant>> {
    let outcome = loader.load::<Plant>();
    let shown = match &outcome {
        Ok(settings) => format!("{} {:?}", settings.explain(), settings.warnings()),
        Err(report) => format!("{report} {:?}", report.faults()),
    };
    assert!(!shown.contains("= 54321") || input.contains("321"), "{shown}");
    assert!(outcome.as_ref().err().is_none_or(|report| !report.faults().is_empty()));
    outcome.ok().inspect(|settings| settings.get().validate().unwrap())
}

/// Loads `file`, edits the settings and saves them. They must load back, with every comment kept.
pub fn edit_and_save(file: &str, edit: impl FnOnce(&mut Plant)) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plant.toml");
    std::fs::write(&path, file).unwrap();
    let loader = Loader::new().text("lower", "name = 'a'").file(&path).allow_unknown();
    let Some(mut settings) = loaded(&loader, file) else { return };
    edit(settings.get_mut());
    settings.save().unwrap();
    let saved = std::fs::read_to_string(&path).unwrap();
    assert_eq!(diff(settings.get(), loader.load().unwrap().get()), [], "{saved}");
    let mut kept = comments(&saved).into_iter();
    assert!(comments(file).iter().all(|comment| kept.any(|it| it == *comment)), "{saved}");
}

/// The comments of a TOML text. They are sorted, so that a subset is a subsequence.
fn comments(text: &str) -> Vec<&str> {
    let tokens = toml_parser::Source::new(text).lex().filter(|it| it.kind() == TokenKind::Comment);
    let mut comments: Vec<_> = tokens.map(|it| &text[it.span().start()..it.span().end()]).collect();
    comments.sort_unstable();
    comments
}
