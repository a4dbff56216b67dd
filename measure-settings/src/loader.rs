//! The list of layers that a program loads its settings from.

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

/// Where settings come from. A later layer goes over an earlier one.
///
/// Tables merge by key. A list replaces the one below it, and so does another variant. Only the end
/// state is checked, so a required value may come from any layer.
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
    /// A loader with no layer, which gives the defaults.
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

    /// Adds a TOML file, in UTF-8 or UTF-16. The last file is the one that [`Settings::save`]
    /// writes.
    pub fn file(self, path: impl AsRef<Path>) -> Self {
        self.with_file(path.as_ref(), false)
    }

    /// Adds a TOML file that need not be there. Any other failure to read it is a fault.
    pub fn optional_file(self, path: impl AsRef<Path>) -> Self {
        self.with_file(path.as_ref(), true)
    }

    /// Adds TOML that the program holds. Origins and faults call it `name`.
    pub fn text(self, name: &str, toml: &str) -> Self {
        self.with(Layer::Fixed(LayerContent::of_text(name, toml)))
    }

    /// Adds anything that is `Serialize`, such as parsed JSON or a struct of flags.
    ///
    /// A `None` in it gives nothing, and a JSON null clears what the layers below give.
    pub fn values<V: Serialize + ?Sized>(self, name: &str, values: &V) -> Self {
        let root = NodeSerializer::new(NoneIs::Absent).node(values);
        let input = root.map_or(LayerContent::Nothing, |root| LayerContent::Values {
            name: name.to_owned(),
            root,
        });
        self.with(Layer::Fixed(input))
    }

    /// Adds the environment variables that start with `prefix` and `_`. They are read at each load.
    ///
    /// The rest of a name is the keys in capitals, with `_` or `__` between them:
    /// `PRESS_RAM_SPEED`, `PRESS_ZONES_0_POWER`. The text is read as the setting's type. An empty
    /// variable is not set.
    pub fn env(self, prefix: &str) -> Self {
        self.with(Layer::Environment(normalized(prefix)))
    }

    /// Adds these names and values, as [`env`](Self::env) would if they were the environment.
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

    /// Adds settings that are each `path=text`, as a `--set` flag gives them: `zones[0].power=2
    /// kW`.
    pub fn overrides(self, overrides: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let overrides = overrides.into_iter().map(|it| it.as_ref().to_owned()).collect();
        self.with(Layer::Fixed(LayerContent::Overrides(overrides)))
    }

    /// Makes a key that no field has a warning, and not a fault: for a file that other programs
    /// share. An override still has to name a setting.
    pub fn allow_unknown(self) -> Self {
        Self { unknown_keys: UnknownKeys::Allowed, ..self }
    }

    /// Reads and merges the layers, and loads a `T` from them by its own `Deserialize`.
    ///
    /// # Errors
    ///
    /// Every fault, at once. If a layer cannot be read or parsed, the values are not checked, since
    /// it may have held any of them.
    pub fn load<T: DeserializeOwned>(&self) -> Result<Settings<T>, Report> {
        Settings::load(self.layers.clone(), self.unknown_keys)
    }

    /// A TOML file that describes each setting of `T`: its doc, unit, range, variants and variable.
    ///
    /// `##` starts prose, and `#` a default. No layer is read.
    pub fn template<T: DeserializeOwned>(&self) -> String {
        describe::template(&Schema::of::<T>(), self.prefix())
    }

    /// The same as the [`template`](Self::template), as a Markdown table.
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

/// A prefix in capitals, and without the `_` that some would end it with.
fn normalized(prefix: &str) -> String {
    prefix.trim_end_matches('_').to_uppercase()
}

/// Shows nothing of the layers, which may hold secrets.
impl Debug for Loader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Loader").field("layers", &self.layers.len()).finish_non_exhaustive()
    }
}
