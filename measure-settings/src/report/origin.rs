//! The files, variables and overrides that values come from.

use std::fmt::{self, Display};
use std::sync::{Arc, OnceLock};

use measure_core::__private::settings::quoted;

use crate::tree::{SourceId, SourceSpan};

/// Where a value is from.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Origin {
    /// No layer gives it.
    Default,
    /// A place in a TOML file or text. It is shown as `press.toml:3:8`.
    #[non_exhaustive]
    File {
        /// The path of the file as it was given, or the name of the text.
        name: String,
        /// Counted from 1.
        line: usize,
        /// Counted from 1, in characters.
        column: usize,
    },
    /// A layer that has no lines: one of [`values`](crate::Loader::values), or a file that cannot
    /// be read.
    #[non_exhaustive]
    Layer {
        /// Its name.
        name: String,
    },
    /// An environment variable.
    #[non_exhaustive]
    Variable {
        /// Its whole name.
        name: String,
    },
    /// One of the [`overrides`](crate::Loader::overrides).
    #[non_exhaustive]
    Override {
        /// What it has before the `=`.
        path: String,
    },
}

impl Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Default => f.write_str("default"),
            Self::File { name, line, column } => write!(f, "{name}:{line}:{column}"),
            Self::Layer { name } | Self::Variable { name } => f.write_str(name),
            Self::Override { path } if path.is_empty() => f.write_str("override"),
            Self::Override { path } => write!(f, "override {}", quoted(path)),
        }
    }
}

/// One file, variable or override.
enum Source {
    /// TOML, with the offset of each line once one is needed.
    Text { name: String, text: Arc<str>, line_starts: OnceLock<Vec<u32>> },
    /// Any other, whose values all have this origin.
    Other(Origin),
}

/// The sources of one load. A [`SourceId`] is an index here.
pub struct Sources(Vec<Source>);

/// The line of a text that an offset is in.
pub(super) struct Line<'a> {
    pub number: usize,
    pub start: usize,
    /// Without its line end.
    pub text: &'a str,
}

impl Sources {
    pub fn new() -> Self {
        Self(vec![Source::Other(Origin::Default)])
    }

    /// The number that the next source will get.
    pub fn next_id(&self) -> SourceId {
        SourceId(self.0.len() as u32)
    }

    pub fn add(&mut self, origin: Origin) -> SourceId {
        self.push(Source::Other(origin))
    }

    pub fn add_text(&mut self, name: &str, text: Arc<str>) -> SourceId {
        self.push(Source::Text { name: name.to_owned(), text, line_starts: OnceLock::new() })
    }

    /// Gives a variable or an override another origin.
    pub fn rename(&mut self, source: SourceId, origin: Origin) {
        self.0[source.0 as usize] = Source::Other(origin);
    }

    fn push(&mut self, source: Source) -> SourceId {
        let id = self.next_id();
        self.0.push(source);
        id
    }

    pub fn origin(&self, place: SourceSpan) -> Origin {
        self.origin_at(place.source, place.value.range().start)
    }

    pub(super) fn origin_at(&self, source: SourceId, offset: usize) -> Origin {
        match (&self.0[source.0 as usize], self.line(source, offset)) {
            (Source::Text { name, .. }, Some(line)) => {
                let before = line.text.get(..offset - line.start).unwrap_or(line.text);
                let column = 1 + before.chars().count();
                Origin::File { name: name.clone(), line: line.number, column }
            }
            (Source::Text { name, .. }, None) => Origin::Layer { name: name.clone() },
            (Source::Other(origin), _) => origin.clone(),
        }
    }

    pub(super) fn line(&self, source: SourceId, offset: usize) -> Option<Line<'_>> {
        let Source::Text { text, line_starts, .. } = &self.0[source.0 as usize] else {
            return None;
        };
        let starts = line_starts.get_or_init(|| {
            [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at as u32 + 1)).collect()
        });
        let number = starts.partition_point(|start| *start as usize <= offset);
        let start = starts[number - 1] as usize;
        let end = starts.get(number).map_or(text.len(), |next| *next as usize);
        Some(Line { number, start, text: text[start..end].trim_end_matches(['\r', '\n']) })
    }
}
