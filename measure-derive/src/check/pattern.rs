//! `pattern`.

use crate::mistakes::Mistakes;
use crate::model::MeasuredField;

pub fn check(measure: &mut MeasuredField, mistakes: &Mistakes) {
    if let Some(pattern) = &measure.options.pattern {
        let anchored = anchored(&pattern.value.value());
        measure.anchored_pattern =
            anchored.map_err(|message| mistakes.add(&pattern.value, message)).ok();
        #[cfg(feature = "regex")]
        {
            measure.schema_pattern = super::portable::in_ecma_262(&pattern.value.value());
        }
    }
}

/// The pattern, as it matches only a whole text.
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
    // A comment at the end of a `(?x)` pattern would swallow the parenthesis.
    let plain = format!(r"\A(?:{pattern})\z");
    Ok(if regex_syntax::parse(&plain).is_ok() { plain } else { format!("\\A(?:{pattern}\n)\\z") })
}

#[cfg(not(feature = "regex"))]
fn anchored(_: &str) -> Result<String, String> {
    Err(super::needs_feature("pattern", "regex"))
}
