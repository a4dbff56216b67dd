//! Checks that a field's `pattern` is a valid regular expression, and stores in the model the forms
//! of it that the generated code needs.

use crate::mistakes::Mistakes;
use crate::model::MeasuredField;

/// Fills in `anchored_pattern`, which values are matched against, and `schema_pattern`, which goes
/// in a JSON Schema. Without the `regex` feature, any `pattern` is an error.
pub fn check(measure: &mut MeasuredField, mistakes: &Mistakes) {
    if let Some(pattern) = &measure.options.pattern {
        let anchored = anchored(&pattern.value.value());
        measure.anchored_pattern =
            anchored.map_err(|message| mistakes.add(&pattern.value, message)).ok();
        #[cfg(feature = "regex")]
        {
            measure.schema_pattern = super::ecma_262::translate(&pattern.value.value());
        }
    }
}

/// Wraps `pattern` in `\A(?:…)\z`, so that it must match the whole text. The error is a message for
/// the user.
#[cfg(feature = "regex")]
fn anchored(pattern: &str) -> Result<String, String> {
    regex_syntax::parse(pattern).map_err(|error| {
        let (cause, at) = match &error {
            regex_syntax::Error::Parse(error) => {
                (error.kind().to_string(), error.span().start.column)
            }
            regex_syntax::Error::Translate(error) => {
                (error.kind().to_string(), error.span().start.column)
            }
            _ => (error.to_string(), 1),
        };
        format!("this regular expression is not valid at character {at}: {cause}")
    })?;
    // A `# comment` at the end of a `(?x)` pattern would swallow the `)`, unless a newline ends it.
    let plain = format!(r"\A(?:{pattern})\z");
    Ok(if regex_syntax::parse(&plain).is_ok() { plain } else { format!("\\A(?:{pattern}\n)\\z") })
}

#[cfg(not(feature = "regex"))]
fn anchored(_: &str) -> Result<String, String> {
    Err(super::needs_feature("pattern", "regex"))
}
