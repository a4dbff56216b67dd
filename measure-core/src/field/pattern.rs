//! The `pattern` attribute, which requires a field's text to match a regular expression.

use std::sync::OnceLock;

use regex::{Regex, RegexBuilder};

use crate::error::{Error, Quoted, error};

/// A regular expression that is compiled on first use. The derive has checked its syntax.
pub struct Pattern {
    written: &'static str,
    anchored: &'static str,
    compiled: OnceLock<Result<Regex, regex::Error>>,
}

impl Pattern {
    /// The most bytes that a compiled pattern may take. This is above regex's default, to allow
    /// counted repetitions of Unicode classes such as `\w{1,255}`.
    const SIZE_LIMIT: usize = 256 << 20;

    /// `written` is the pattern as the user wrote it, for messages. `anchored` is the same pattern
    /// with anchors, so that it must match the whole text.
    pub const fn new(written: &'static str, anchored: &'static str) -> Self {
        Self { written, anchored, compiled: OnceLock::new() }
    }

    /// Refuses text that does not match.
    pub fn check(&self, text: &(impl AsRef<str> + ?Sized)) -> Result<(), Error> {
        let compile = || RegexBuilder::new(self.anchored).size_limit(Self::SIZE_LIMIT).build();
        let (text, pattern) = (text.as_ref(), self.written);
        match self.compiled.get_or_init(compile) {
            Ok(regex) if regex.is_match(text) => Ok(()),
            Ok(_) => {
                Err(error!(Rejected, "{} does not match the pattern `{pattern}`", Quoted(text)))
            }
            Err(cause) => Err(error!(TooLarge, "the pattern `{pattern}` cannot be used: {cause}")),
        }
    }
}
