//! Paths to values within the settings, such as `zones[0].power`.
//!
//! A path is made of the keys that a file uses, which may differ from the names of the Rust fields.

use std::borrow::Cow;
use std::fmt::{self, Display};

use measure_core::__private::settings::map_step;
use toml_writer::{ToTomlKey, TomlKeyBuilder};

/// One step of a path, from a table or a list to one of its values.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum KeyStep<'a> {
    /// The key of a struct's field, shown as `.power`.
    Field(Cow<'a, str>),
    /// The key of a map's entry, shown as `[small]`.
    Entry(Cow<'a, str>),
    /// The index of a list's entry, shown as `[0]`.
    Index(usize),
}

impl KeyStep<'_> {
    /// The key that this step looks up in a table, or `None` for an index.
    pub fn key(&self) -> Option<&str> {
        match self {
            Self::Field(key) | Self::Entry(key) => Some(key),
            Self::Index(_) => None,
        }
    }

    /// Copies the step, so that it owns its key.
    pub fn to_static(&self) -> KeyStep<'static> {
        match self {
            Self::Field(key) => KeyStep::Field(key.to_string().into()),
            Self::Entry(key) => KeyStep::Entry(key.to_string().into()),
            Self::Index(index) => KeyStep::Index(*index),
        }
    }
}

/// The steps from the root of the settings to a value.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct KeyPath(pub Vec<KeyStep<'static>>);

impl KeyPath {
    /// The dotted keys of the TOML header for this path, which leave out the indices of lists.
    pub fn header(&self) -> String {
        self.0.iter().filter_map(KeyStep::key).map(toml_key).collect::<Vec<_>>().join(".")
    }

    /// The key or the index of each step, as text.
    pub fn keys(&self) -> impl Iterator<Item = String> {
        self.0.iter().map(|step| match step {
            KeyStep::Field(key) | KeyStep::Entry(key) => key.to_string(),
            KeyStep::Index(index) => index.to_string(),
        })
    }
}

impl Display for KeyPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().enumerate().try_for_each(|(position, step)| match step {
            KeyStep::Field(key) if position == 0 => f.write_str(&toml_key(key)),
            KeyStep::Field(key) => write!(f, ".{}", toml_key(key)),
            KeyStep::Entry(key) if key.contains(char::is_control) => {
                write!(f, ".{}", toml_key(key))
            }
            KeyStep::Entry(key) => f.write_str(&map_step(key)),
            KeyStep::Index(index) => write!(f, "[{index}]"),
        })
    }
}

/// Formats a key for TOML, in quotes if it needs them.
pub fn toml_key(key: &str) -> String {
    let builder = TomlKeyBuilder::new(key);
    builder.as_unquoted().unwrap_or_else(|| builder.as_basic()).to_toml_key()
}

/// A path kept as a linked list in the stack frames of a recursive function.
///
/// Unlike a [`KeyPath`], it allocates nothing until there is something to report.
#[derive(Clone, Copy)]
pub struct StackPath<'a>(Option<(&'a StackPath<'a>, &'a KeyStep<'a>)>);

impl<'a> StackPath<'a> {
    /// The empty path, which leads to the settings as a whole.
    pub const ROOT: Self = Self(None);

    /// Returns this path extended by `step`.
    pub fn join(&'a self, step: &'a KeyStep<'a>) -> Self {
        Self(Some((self, step)))
    }

    /// Copies the steps into an owned path.
    pub fn to_path(self) -> KeyPath {
        let backwards = std::iter::successors(self.0, |(outer, _)| outer.0);
        let mut steps: Vec<_> = backwards.map(|(_, step)| step.to_static()).collect();
        steps.reverse();
        KeyPath(steps)
    }
}
