//! Records the files, variables and overrides that values come from, and turns a value's location
//! into an [`Origin`].

use std::fmt::{self, Display};
use std::sync::{Arc, OnceLock};

use measure_core::__private::settings::quoted;

use crate::tree::{SourceId, SourceSpan};

/// Where a value came from, as given by [`Settings::origin`](crate::Settings::origin) and by each
/// fault and warning.
///
/// ```
/// use measure::Measured;
/// use measure::settings::{Loader, Origin};
///
/// #[derive(Measured)]
/// #[measure(serde)]
/// struct Oven {
///     #[measure(unit = "°C")]
///     heat: f32,
///     #[measure(default = 2)]
///     racks: u8,
/// }
///
/// let settings = Loader::new().text("oven.toml", "heat = '200 °C'").load::<Oven>()?;
/// assert!(matches!(settings.origin("heat"), Some(Origin::File { line: 1, column: 8, .. })));
/// assert_eq!(settings.origin("racks"), Some(Origin::Default));
/// # Ok::<(), measure::settings::Report>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Origin {
    /// No layer gives the value, so it is the type's default.
    #[default]
    Default,
    /// A position in a TOML file or text, displayed as `press.toml:3:8`.
    #[non_exhaustive]
    File {
        /// The path of the file as it was given, or the name of the text.
        name: String,
        /// The line, counted from 1.
        line: usize,
        /// The column, counted in characters from 1.
        column: usize,
    },
    /// A layer as a whole: one added by [`values`](crate::Loader::values), or a file that cannot be
    /// read or saved.
    #[non_exhaustive]
    Layer {
        /// The name of the layer, or the path of the file as it was given.
        name: String,
    },
    /// An environment variable.
    #[non_exhaustive]
    Variable {
        /// The name of the variable, including the prefix.
        name: String,
    },
    /// One of the [`overrides`](crate::Loader::overrides).
    #[non_exhaustive]
    Override {
        /// The text before the `=`. It is empty if it is withheld because it may hold a secret.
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

/// One source of values.
#[derive(Clone)]
enum Source {
    /// A TOML text. `line_starts` holds the offset of each line, and is filled on first use.
    Text { name: String, text: Arc<str>, line_starts: OnceLock<Vec<u32>> },
    /// A source with no lines, whose values all have this origin.
    Other(Origin),
}

/// The sources of one load, indexed by [`SourceId`]. The first is the type's defaults.
#[derive(Clone)]
pub struct Sources(Vec<Source>);

/// One line of a TOML text.
pub(super) struct SourceLine<'a> {
    /// The line number, counted from 1.
    pub number: usize,
    /// The offset in the text at which the line starts.
    pub start: usize,
    /// The line, without its line ending.
    pub text: &'a str,
}

impl Sources {
    pub fn new() -> Self {
        Self(vec![Source::Other(Origin::Default)])
    }

    /// The id that the next source will get.
    pub fn next_id(&self) -> SourceId {
        SourceId(self.0.len() as u32)
    }

    /// Adds a source that has no lines, such as a variable.
    pub fn add(&mut self, origin: Origin) -> SourceId {
        self.push(Source::Other(origin))
    }

    /// Adds a TOML file or text.
    pub fn add_text(&mut self, name: &str, text: Arc<str>) -> SourceId {
        self.push(Source::Text { name: name.to_owned(), text, line_starts: OnceLock::new() })
    }

    /// Replaces the origin of a variable or an override, to keep its name out of a report.
    pub fn set_origin(&mut self, source: SourceId, origin: Origin) {
        self.0[source.0 as usize] = Source::Other(origin);
    }

    fn push(&mut self, source: Source) -> SourceId {
        let id = self.next_id();
        self.0.push(source);
        id
    }

    /// The origin of the value at `location`.
    pub fn origin(&self, location: SourceSpan) -> Origin {
        self.origin_at(location.source, location.value.range().start)
    }

    /// The origin of the byte at `offset` in `source`.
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

    /// The line that contains `offset`, or `None` if `source` is not a text.
    pub(super) fn line(&self, source: SourceId, offset: usize) -> Option<SourceLine<'_>> {
        let Source::Text { text, line_starts, .. } = &self.0[source.0 as usize] else {
            return None;
        };
        let starts = line_starts.get_or_init(|| {
            [0].into_iter().chain(text.match_indices('\n').map(|(at, _)| at as u32 + 1)).collect()
        });
        let number = starts.partition_point(|start| *start as usize <= offset);
        let start = starts[number - 1] as usize;
        let end = starts.get(number).map_or(text.len(), |next| *next as usize);
        Some(SourceLine { number, start, text: text[start..end].trim_end_matches(['\r', '\n']) })
    }
}
