//! [`Loader`], the builder that lists the layers which a program loads its settings from.

use std::ffi::OsStr;
use std::fmt::{self, Debug};
use std::path::{self, Path};

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::check::UnknownKeys;
use crate::describe;
use crate::layers::{FileLayer, Layer, LayerContent};
use crate::report::Report;
use crate::schema::Schema;
use crate::settings::Settings;
use crate::tree::{NodeSerializer, NoneIs};

/// Loads settings from a list of layers: files, environment variables and overrides.
///
/// A later layer takes priority over an earlier one. Tables merge key by key, but a list or a
/// different enum variant replaces the earlier value. Only the merged result is checked, so a
/// required value may come from any layer.
///
/// ```
/// use measure::{Measured, settings::Loader};
///
/// #[derive(Measured)]
/// #[measure(serde)]
/// struct Press {
///     #[measure(unit = "°C", max = 300)]
///     heat: f32,
///     #[measure(unit = "mm", default = 2)]
///     gap: f64,
/// }
///
/// let settings = Loader::new()
///     .text("press.toml", "heat = '410 °F'")
///     .vars("PRESS", [("PRESS_GAP", "1/8 in")])
///     .overrides(["heat=220 °C"])
///     .load::<Press>()?;
/// assert_eq!((settings.get().heat, settings.get().gap), (220.0, 3.175));
/// assert_eq!(settings.origin("gap").unwrap().to_string(), "PRESS_GAP");
/// # Ok::<(), measure::settings::Report>(())
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct Loader {
    layers: Vec<Layer>,
    unknown_keys: UnknownKeys,
}

impl Loader {
    /// Creates a loader with no layers. Loading from it gives the type's defaults.
    pub fn new() -> Self {
        Self::default()
    }

    fn with(mut self, layer: Layer) -> Self {
        self.layers.push(layer);
        self
    }

    fn with_file(self, given: &Path, is_optional: bool) -> Self {
        let path = path::absolute(given).unwrap_or_else(|_| given.to_owned());
        self.with(Layer::File(FileLayer { name: given.display().to_string(), path, is_optional }))
    }

    /// Adds a TOML file, which is read at each load and must exist.
    ///
    /// It may be in UTF-8 or UTF-16. Any other encoding is a fault, which gives the line.
    ///
    /// [`Settings::save`] writes to the last file that was added, by this method or by
    /// [`optional_file`](Self::optional_file).
    pub fn file(self, path: impl AsRef<Path>) -> Self {
        self.with_file(path.as_ref(), false)
    }

    /// Adds a TOML file that may be missing. Any other failure to read it is a fault.
    pub fn optional_file(self, path: impl AsRef<Path>) -> Self {
        self.with_file(path.as_ref(), true)
    }

    /// Adds TOML from a string, such as built-in defaults. Origins and reports call it `name`.
    pub fn text(self, name: &str, toml: &str) -> Self {
        self.with(Layer::Fixed(LayerContent::of_text(name, toml)))
    }

    /// Adds any value that is `Serialize`, such as parsed JSON or a struct of flags. Origins and
    /// reports call it `name`.
    ///
    /// A field that is `None` leaves its setting alone. A JSON null clears what the earlier layers
    /// give.
    pub fn values<V: Serialize + ?Sized>(self, name: &str, values: &V) -> Self {
        let root = NodeSerializer::new(NoneIs::Absent).node(values);
        let content = root.map_or(LayerContent::Nothing, |root| LayerContent::Values {
            name: name.to_owned(),
            root,
        });
        self.with(Layer::Fixed(content))
    }

    /// Adds the environment variables that start with `prefix` and `_`. They are read at each load.
    ///
    /// The rest of a name is the setting's keys in upper case, with `_` or `__` between them:
    /// `PRESS_RAM_SPEED`, `PRESS_ZONES_0_POWER`. `linePressure` and `line-pressure` are both
    /// `LINE_PRESSURE`. Case does not matter, in the prefix either. The value is parsed as the
    /// setting's type, and an empty variable counts as not set.
    ///
    /// A name is matched against the type's keys and the existing keys of maps. If it matches two
    /// settings, it sets the less deeply nested one, and a warning gives the other's name, with
    /// `__`. A key that a variable adds to a map is in lower case.
    pub fn env(self, prefix: &str) -> Self {
        self.with(Layer::Environment(normalized(prefix)))
    }

    /// Adds these names and values as if they were the environment of [`env`](Self::env), which is
    /// useful in tests.
    pub fn vars(
        self,
        prefix: &str,
        pairs: impl IntoIterator<Item = (impl AsRef<OsStr>, impl AsRef<OsStr>)>,
    ) -> Self {
        let pairs =
            pairs.into_iter().map(|(name, text)| (name.as_ref().into(), text.as_ref().into()));
        let prefix = normalized(prefix);
        self.with(Layer::Fixed(LayerContent::Variables { prefix, pairs: pairs.collect() }))
    }

    /// Adds overrides of the form `path=value`, such as the arguments of a `--set` flag.
    ///
    /// Each is split at its first `=`: `zones[0].power=2 kW`, `dies."a.b".width=1 in`. The value is
    /// parsed as the setting's type, so text needs no quotes.
    pub fn overrides(self, overrides: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let overrides = overrides.into_iter().map(|it| it.as_ref().to_owned()).collect();
        self.with(Layer::Fixed(LayerContent::Overrides(overrides)))
    }

    /// Makes a key that matches no field a warning instead of a fault, for a file that is shared
    /// with other programs. An override must still name a setting.
    pub fn allow_unknown(self) -> Self {
        Self { unknown_keys: UnknownKeys::Allowed, ..self }
    }

    /// Reads and merges the layers, and deserializes a `T` from them, which runs all its checks.
    ///
    /// # Errors
    ///
    /// Returns the faults of all the layers together. [`Report`] says which faults can hide others.
    pub fn load<T: DeserializeOwned>(&self) -> Result<Settings<T>, Report> {
        Settings::load(self.layers.clone(), self.unknown_keys)
    }

    /// Returns a TOML file that describes each setting of `T`: its doc comment, unit, range,
    /// variants and variable. No layer is read.
    ///
    /// A line that starts with `##` is a description or an example, and one with a single `#` is a
    /// default.
    pub fn template<T: DeserializeOwned>(&self) -> String {
        describe::template(&Schema::of::<T>(), self.prefix())
    }

    /// Returns a Markdown table with the same information as the [`template`](Self::template).
    pub fn reference<T: DeserializeOwned>(&self) -> String {
        describe::reference(&Schema::of::<T>(), self.prefix())
    }

    /// The prefix of the last layer of variables.
    fn prefix(&self) -> Option<&str> {
        self.layers.iter().rev().find_map(|layer| match layer {
            Layer::Environment(prefix) | Layer::Fixed(LayerContent::Variables { prefix, .. }) => {
                Some(&**prefix)
            }
            _ => None,
        })
    }
}

/// Converts a prefix to upper case and drops any trailing `_`, so that `"app_"` means `"APP"`.
fn normalized(prefix: &str) -> String {
    prefix.trim_end_matches('_').to_uppercase()
}

/// Shows only the number of layers, since their content may include secrets.
impl Debug for Loader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Loader").field("layers", &self.layers.len()).finish_non_exhaustive()
    }
}
