//! Collects faults and warnings during a load or a save, and turns them into a [`Report`].
//!
//! Only the first 100 of each are kept, so memory stays bounded however many there are.

use std::fmt::Display;
use std::ops::Range;

use measure_core::ErrorKind;

use super::snippet::QuotedLine;
use super::{Diagnostic, Fault, Report, Sources, Warning};
use crate::path::KeyPath;
use crate::tree::{SourceId, SourceSpan};

/// The most faults that a report lists, and also the most warnings.
const MAX_LISTED: usize = 100;

/// A fault or a warning whose line and column have not been looked up yet.
pub struct Finding {
    path: KeyPath,
    message: String,
    source: SourceId,
    span: Range<usize>,
    /// Whether the text in `span` is known not to be a secret. If the settings may have a secret,
    /// the line is quoted only when this is set.
    is_quotable: bool,
}

impl Finding {
    /// A finding with no path, about a span of `source` that may hold a secret.
    pub fn in_text(source: SourceId, span: Range<usize>, message: impl Display) -> Self {
        let (path, message) = (KeyPath::default(), message.to_string());
        Self { path, message, source, span, is_quotable: false }
    }

    /// A finding that points at a value, which may be a secret.
    pub fn at_value(location: SourceSpan, path: KeyPath, message: impl Display) -> Self {
        Self { path, ..Self::in_text(location.source, location.value.range(), message) }
    }

    /// A finding that points at a value's key, which is safe to quote.
    pub fn at_key(location: SourceSpan, path: KeyPath, message: impl Display) -> Self {
        Self {
            path,
            is_quotable: true,
            ..Self::in_text(location.source, location.key.range(), message)
        }
    }

    /// Sets whether the text that the finding points at is known not to be a secret.
    pub fn quotable(self, is_quotable: bool) -> Self {
        Self { is_quotable, ..self }
    }

    /// Looks up the origin, and as much of the line as is safe to quote.
    fn into_diagnostic(self, sources: &Sources, may_have_secret: bool) -> Diagnostic {
        let Self { path, message, source, span, is_quotable } = self;
        let line = sources.line(source, span.start).and_then(|line| match may_have_secret {
            false => QuotedLine::whole(&line, &span),
            true => QuotedLine::up_to(&line, &span).filter(|_| is_quotable),
        });
        let origin = sources.origin_at(source, span.start);
        Diagnostic { path: path.to_string(), origin, message, line }
    }
}

/// The findings that come first by source and position, and a count of all. `T` is the data kept
/// with each: the [`ErrorKind`] of a fault, or `()` for a warning.
struct FirstFindings<T> {
    kept: Vec<(T, Finding)>,
    count: usize,
}

impl<T> Default for FirstFindings<T> {
    fn default() -> Self {
        Self { kept: Vec::new(), count: 0 }
    }
}

impl<T> FirstFindings<T> {
    fn push(&mut self, extra: T, finding: Finding) {
        self.count += 1;
        self.kept.push((extra, finding));
        if self.kept.len() == 2 * MAX_LISTED {
            self.sort_and_truncate();
        }
    }

    fn sort_and_truncate(&mut self) {
        self.kept.sort_by_key(|(_, finding)| (finding.source, finding.span.start));
        self.kept.truncate(MAX_LISTED);
    }
}

/// The faults and warnings found so far.
#[derive(Default)]
pub struct Findings {
    faults: FirstFindings<ErrorKind>,
    warnings: FirstFindings<()>,
}

impl Findings {
    pub fn fault(&mut self, kind: ErrorKind, finding: Finding) {
        self.faults.push(kind, finding);
    }

    pub fn warn(&mut self, finding: Finding) {
        self.warnings.push((), finding);
    }

    pub fn has_fault(&self) -> bool {
        self.faults.count > 0
    }

    /// Returns the warnings as [`into_report`](Self::into_report) would list them.
    pub fn into_warnings(self, sources: &Sources, may_have_secret: bool) -> Vec<Warning> {
        self.into_report(sources, may_have_secret).warnings
    }

    /// Builds the report. If the settings `may_have_secret`, lines are quoted only as far as is
    /// safe.
    pub fn into_report(self, sources: &Sources, may_have_secret: bool) -> Report {
        let Self { mut faults, mut warnings } = self;
        faults.sort_and_truncate();
        warnings.sort_and_truncate();
        if let unlisted @ 1.. = warnings.count - warnings.kept.len() {
            let count = format_args!("further warnings that are not shown: {unlisted}");
            warnings.kept.push(((), Finding::in_text(SourceId::DEFAULT, 0..0, count)));
        }
        let diagnostic = |finding: Finding| finding.into_diagnostic(sources, may_have_secret);
        let fault = |(kind, finding)| Fault { kind, diagnostic: diagnostic(finding) };
        Report {
            unlisted: faults.count - faults.kept.len(),
            faults: faults.kept.into_iter().map(fault).collect(),
            warnings: warnings.kept.into_iter().map(|((), it)| Warning(diagnostic(it))).collect(),
            unsaved: None,
        }
    }
}
