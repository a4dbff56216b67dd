//! Settings that have been loaded.

use std::fmt::{self, Debug};

use measure_core::ErrorKind;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::check::UnknownKeys;
use crate::compare::Change;
use crate::describe::explanation;
use crate::layers::{Layer, LayerContent, LoadedSettings, Merged, place_of};
use crate::path::KeyPath;
use crate::report::{Origin, Report, Warning};
use crate::save::{SaveRequest, SavedLayers};
use crate::schema::Schema;
use crate::tree::{NodeDeserializer, TreeNode};

/// A value of your settings type, which knows where each part is from, and can be saved and
/// reloaded.
///
/// ```
/// use measure::{Measured, settings::Loader, units::CELSIUS};
///
/// #[derive(Measured)]
/// #[measure(serde)]
/// struct Oven {
///     #[measure(unit = "°C", max = 250)]
///     heat: f32,
/// }
///
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("oven.toml");
/// std::fs::write(&path, "heat = '356 °F' # for bread\n")?;
/// let mut settings = Loader::new().file(&path).load::<Oven>()?;
/// settings.get_mut().set_heat((220, CELSIUS))?;
/// settings.save()?;
/// assert_eq!(std::fs::read_to_string(&path)?, "heat = '428 °F' # for bread\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Settings<T> {
    loaded: LoadedSettings<T>,
    schema: Schema,
    layers: Vec<Layer>,
    unknown_keys: UnknownKeys,
    /// For each layer, whether it was a file with something in it.
    had_text: Vec<bool>,
    /// The value at the last save, serialized. Until then, the tree that it was loaded from says
    /// what it was, so that loading needs no `Serialize`.
    last_saved: Option<TreeNode>,
    /// What saves have written though a later layer covers it.
    covered: Vec<KeyPath>,
}

fn has_text(inputs: &[LayerContent]) -> Vec<bool> {
    inputs
        .iter()
        .map(|it| matches!(it, LayerContent::Toml { text, .. } if !text.is_empty()))
        .collect()
}

impl<T: DeserializeOwned> Settings<T> {
    pub(crate) fn load(layers: Vec<Layer>, unknown_keys: UnknownKeys) -> Result<Self, Report> {
        let (schema, inputs) =
            (Schema::of::<T>(), layers.iter().map(Layer::read).collect::<Vec<_>>());
        let (loaded, had_text) =
            (Merged::new(&schema, &inputs).load(unknown_keys)?, has_text(&inputs));
        Ok(Self {
            loaded,
            schema,
            layers,
            unknown_keys,
            had_text,
            last_saved: None,
            covered: vec![],
        })
    }
}

impl<T> Settings<T> {
    /// The value.
    pub fn get(&self) -> &T {
        &self.loaded.value
    }

    /// The value, to change it. Its setters run their checks at once, and a save runs them all.
    pub fn get_mut(&mut self) -> &mut T {
        &mut self.loaded.value
    }

    /// The value alone.
    pub fn into_inner(self) -> T {
        self.loaded.value
    }

    /// Where a value came from, at the last load or save. `path` is as in an override:
    /// `zones[0].power`. It is `None` if the settings have no such value.
    pub fn origin(&self, path: &str) -> Option<Origin> {
        Some(self.loaded.sources.origin(place_of(&self.schema, &self.loaded.root, path)?))
    }

    /// The warnings of the last load or save. Show them, since they are how a user learns of a
    /// misspelt variable.
    pub fn warnings(&self) -> &[Warning] {
        &self.loaded.warnings
    }

    /// Reads each layer again. An editor empties a file before it writes it, and to load that would
    /// put every setting back to its default.
    fn read_layers(&self) -> Vec<LayerContent> {
        let read = |(layer, had_text): (&Layer, &bool)| match layer.read() {
            LayerContent::Toml { name, text } if *had_text && text.is_empty() => {
                let message =
                    "the file has become empty, so it is probably being written".to_owned();
                LayerContent::Unreadable { name, kind: ErrorKind::Io, message }
            }
            input => input,
        };
        self.layers.iter().zip(&self.had_text).map(read).collect()
    }
}

impl<T: Serialize + DeserializeOwned> Settings<T> {
    /// A line for each value, with its [`origin`](Self::origin): `heat = "210 °C"  #
    /// press.toml:3:8`. No secret is shown.
    pub fn explain(&self) -> String {
        let LoadedSettings { value, root, sources, .. } = &self.loaded;
        explanation(&self.schema, &self.schema.serialize(value), root, sources)
    }

    /// Loads the layers again, and returns what has changed. A change that was not saved is lost.
    ///
    /// # Errors
    ///
    /// As for [`Loader::load`](crate::Loader::load), and if a file has shrunk to no bytes. The
    /// value then stays as it was.
    pub fn reload(&mut self) -> Result<Vec<Change>, Report> {
        let inputs = self.read_layers();
        let loaded = Merged::new(&self.schema, &inputs).load(self.unknown_keys)?;
        let changes = self.schema.changes(self.get(), &loaded.value);
        (self.loaded, self.had_text) = (loaded, has_text(&inputs));
        (self.last_saved, self.covered) = (None, Vec::new());
        Ok(changes)
    }

    /// Writes what has changed since the last load or save into the last file, as that is now.
    ///
    /// The rest of the file stays byte for byte: its comments, its other keys, and what others have
    /// written since. Those values reach this one only by [`reload`](Self::reload). If a variable
    /// or an override will cover a saved value, there is a [warning](Self::warnings).
    ///
    /// # Errors
    ///
    /// If there is no file among the layers, if it cannot be written, or if the layers would not
    /// load back with the changed values. The file then stays as it was.
    pub fn save(&mut self) -> Result<(), Report> {
        let file = self.layers.iter().enumerate().rev().find_map(|(position, layer)| match layer {
            Layer::File(file) => Some((file, position)),
            _ => None,
        });
        let unsupported = |message| Report::of_layer("save", ErrorKind::Unsupported, message);
        let file = file.ok_or_else(|| unsupported("none of the layers is a file"))?;
        let as_loaded = || T::deserialize(NodeDeserializer(&self.loaded.root)).ok();
        let before = self.last_saved.clone().or_else(|| Some(self.schema.serialize(&as_loaded()?)));
        let before =
            before.ok_or_else(|| unsupported("a check now refuses what was loaded: reload"))?;
        let after = self.schema.serialize(self.get());
        if self.schema.is_same(self.schema.root, [Some(&before), Some(&after)]) {
            return Ok(());
        }
        let save = SaveRequest {
            schema: &self.schema,
            unknown_keys: self.unknown_keys,
            file,
            read_layers: &|| self.read_layers(),
            before: &before,
            after: &after,
            covered: &self.covered,
        };
        let SavedLayers { loaded: LoadedSettings { root, sources, warnings, .. }, inputs, covered } =
            save.run::<T>()?;
        (self.loaded.root, self.loaded.sources, self.loaded.warnings) = (root, sources, warnings);
        (self.had_text, self.last_saved, self.covered) = (has_text(&inputs), Some(after), covered);
        Ok(())
    }
}

/// Shows no value, since the `Debug` of `T` would show its secrets.
impl<T> Debug for Settings<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Settings").field("warnings", &self.warnings()).finish_non_exhaustive()
    }
}
