//! Collects faults and warnings during a load, in constant memory however many there are.

use std::fmt::Display;
use std::ops::Range;

use measure_core::ErrorKind;

use super::snippet::QuotedLine;
use super::{Diagnostic, Fault, Report, Sources, Warning};
use crate::path::KeyPath;
use crate::tree::{SourceId, SourceSpan};

/// How many faults are listed, and how many warnings.
const LISTED: usize = 100;

/// A fault or a warning whose line has not been looked up yet.
pub struct Finding {
    path: KeyPath,
    message: String,
    source: SourceId,
    span: Range<usize>,
    /// Whether the text in the span is known to be no secret.
    is_public: bool,
}

impl Finding {
    /// About some text of a source, which may be a secret.
    pub fn in_text(source: SourceId, span: Range<usize>, message: impl Display) -> Self {
        let (path, message) = (KeyPath::default(), message.to_string());
        Self { path, message, source, span, is_public: false }
    }

    /// About a value, which may be a secret.
    pub fn at_value(place: SourceSpan, path: KeyPath, message: impl Display) -> Self {
        Self { path, ..Self::in_text(place.source, place.value.range(), message) }
    }

    /// About the key of a value.
    pub fn at_key(place: SourceSpan, path: KeyPath, message: impl Display) -> Self {
        Self { path, is_public: true, ..Self::in_text(place.source, place.key.range(), message) }
    }

    /// Says whether the value is known to be no secret.
    pub fn public(self, is_public: bool) -> Self {
        Self { is_public, ..self }
    }

    fn into_remark(self, sources: &Sources, may_have_secret: bool) -> Diagnostic {
        let Self { path, message, source, span, is_public } = self;
        let line = sources.line(source, span.start).and_then(|line| match may_have_secret {
            false => QuotedLine::whole(&line, &span),
            true => QuotedLine::up_to(&line, &span).filter(|_| is_public),
        });
        let origin = sources.origin_at(source, span.start);
        Diagnostic { path: path.to_string(), origin, message, line }
    }
}

/// The earliest findings, each with a `T`, and a count of all.
struct Earliest<T> {
    kept: Vec<(T, Finding)>,
    count: usize,
}

impl<T> Default for Earliest<T> {
    fn default() -> Self {
        Self { kept: Vec::new(), count: 0 }
    }
}

impl<T> Earliest<T> {
    fn push(&mut self, extra: T, finding: Finding) {
        self.count += 1;
        self.kept.push((extra, finding));
        if self.kept.len() == 2 * LISTED {
            self.cut();
        }
    }

    fn cut(&mut self) {
        self.kept.sort_by_key(|(_, finding)| (finding.source, finding.span.start));
        self.kept.truncate(LISTED);
    }
}

#[derive(Default)]
pub struct Findings {
    faults: Earliest<ErrorKind>,
    warnings: Earliest<()>,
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

    pub fn into_warnings(self, sources: &Sources, may_have_secret: bool) -> Vec<Warning> {
        self.into_report(sources, may_have_secret).warnings
    }

    pub fn into_report(self, sources: &Sources, may_have_secret: bool) -> Report {
        let Self { mut faults, mut warnings } = self;
        faults.cut();
        warnings.cut();
        if let unlisted @ 1.. = warnings.count - warnings.kept.len() {
            let count = format_args!("{unlisted} more warnings");
            warnings.kept.push(((), Finding::in_text(SourceId::DEFAULT, 0..0, count)));
        }
        let remark = |finding: Finding| finding.into_remark(sources, may_have_secret);
        let fault = |(kind, finding)| Fault { kind, remark: remark(finding) };
        Report {
            unlisted: faults.count - faults.kept.len(),
            faults: faults.kept.into_iter().map(fault).collect(),
            warnings: warnings.kept.into_iter().map(|((), it)| Warning(remark(it))).collect(),
            unsaved: None,
        }
    }
}
