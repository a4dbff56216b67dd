//! [`Settings`], the result of a load, which keeps what is needed to explain, reload and save the
//! value.

use std::fmt::{self, Debug};
use std::sync::Arc;

use measure_core::ErrorKind;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::check::UnknownKeys;
use crate::compare::Change;
use crate::describe::explanation;
use crate::layers::{Layer, LayerContent, LoadedSettings, MergedLayers, location_of};
use crate::path::KeyPath;
use crate::report::{Origin, Report, Warning};
use crate::save::{SaveRequest, SavedLayers};
use crate::schema::Schema;
use crate::tree::{NodeDeserializer, TreeNode};

/// A loaded value of your settings type, which can be explained, reloaded and saved.
///
/// [`Loader::load`](crate::Loader::load) returns it.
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
#[derive(Clone)]
pub struct Settings<T> {
    loaded: LoadedSettings<T>,
    schema: Arc<Schema>,
    layers: Vec<Layer>,
    unknown_keys: UnknownKeys,
    /// For each layer, whether it was non-empty TOML at the last load or save.
    had_text: Vec<bool>,
    /// The value at the last save, serialized. Before the first save it is `None`, and the old
    /// value is rebuilt from the loaded tree, so that loading does not need `Serialize`.
    last_saved: Option<TreeNode>,
    /// The paths of saved values that a later layer, such as a variable, takes priority over.
    shadowed: Vec<KeyPath>,
}

/// For each layer, whether it is non-empty TOML.
fn has_text(contents: &[LayerContent]) -> Vec<bool> {
    contents
        .iter()
        .map(|it| matches!(it, LayerContent::Toml { text, .. } if !text.is_empty()))
        .collect()
}

impl<T: DeserializeOwned> Settings<T> {
    pub(crate) fn load(layers: Vec<Layer>, unknown_keys: UnknownKeys) -> Result<Self, Report> {
        let (schema, contents) =
            (Arc::new(Schema::of::<T>()), layers.iter().map(Layer::read).collect::<Vec<_>>());
        let (loaded, had_text) =
            (MergedLayers::new(&schema, &contents).load(unknown_keys)?, has_text(&contents));
        Ok(Self {
            loaded,
            schema,
            layers,
            unknown_keys,
            had_text,
            last_saved: None,
            shadowed: vec![],
        })
    }
}

impl<T> Settings<T> {
    /// Returns the value.
    pub fn get(&self) -> &T {
        &self.loaded.value
    }

    /// Returns the value for changing. Its setters run their checks at once, and
    /// [`save`](Self::save) runs all the checks again.
    pub fn get_mut(&mut self) -> &mut T {
        &mut self.loaded.value
    }

    /// Returns the value, and drops its origins and warnings.
    pub fn into_inner(self) -> T {
        self.loaded.value
    }

    /// Returns where the value at `path` came from, as of the last load or save, or `None` if the
    /// settings have no such value. `path` is written as in an override: `zones[0].power`.
    pub fn origin(&self, path: &str) -> Option<Origin> {
        Some(self.loaded.sources.origin(location_of(&self.schema, &self.loaded.root, path)?))
    }

    /// Returns the warnings of the last load or save. Show them, since they are how a user learns
    /// of a misspelt variable.
    pub fn warnings(&self) -> &[Warning] {
        &self.loaded.warnings
    }

    /// Reads each layer again. A file that has become empty counts as unreadable: editors empty a
    /// file before they write it, and loading it then would reset every setting to its default.
    fn read_layers(&self) -> Vec<LayerContent> {
        let read = |(layer, had_text): (&Layer, &bool)| match layer.read() {
            LayerContent::Toml { name, text } if *had_text && text.is_empty() => {
                let message =
                    "the file has become empty, so another program is probably writing it: \
                     try again, or put a comment in it if it is meant to be empty"
                        .to_owned();
                LayerContent::Unreadable { name, kind: ErrorKind::Io, message }
            }
            content => content,
        };
        self.layers.iter().zip(&self.had_text).map(read).collect()
    }
}

impl<T: Serialize + DeserializeOwned> Settings<T> {
    /// Returns a line for each value with its [`origin`](Self::origin), such as
    /// `heat = "210 °C"  # press.toml:3:8`. No secret is shown.
    pub fn explain(&self) -> String {
        let LoadedSettings { value, root, sources, .. } = &self.loaded;
        explanation(&self.schema, &self.schema.serialize(value), root, sources)
    }

    /// Loads the layers again, and returns what has changed. Changes that were not saved are lost.
    ///
    /// # Errors
    ///
    /// Fails as [`Loader::load`](crate::Loader::load) does, and also if a file has become empty,
    /// since an editor is probably writing it. The value then stays as it was.
    pub fn reload(&mut self) -> Result<Vec<Change>, Report> {
        let contents = self.read_layers();
        let loaded = MergedLayers::new(&self.schema, &contents).load(self.unknown_keys)?;
        let changes = self.schema.changes(self.get(), &loaded.value);
        (self.loaded, self.had_text) = (loaded, has_text(&contents));
        (self.last_saved, self.shadowed) = (None, Vec::new());
        Ok(changes)
    }

    /// Writes the values that have changed since the last load or save into the loader's last file.
    ///
    /// The rest of the file stays byte for byte: its comments, its other keys, and what others have
    /// written since the load. To pick up their changes, call [`reload`](Self::reload). If a
    /// variable or an override takes priority over a saved value, there is a
    /// [warning](Self::warnings).
    ///
    /// The file is replaced atomically, after `fsync` and under a lock on its folder. Where a
    /// folder cannot be locked, as on Windows, the lock is an empty `.lock` file beside the
    /// settings. The mode, the owner and a symbolic link are kept. A hard link keeps the old text,
    /// and extended attributes are not copied.
    ///
    /// # Errors
    ///
    /// The file stays as it was, and the report says why, if:
    ///
    /// - no layer is a file, or the file cannot be written, is read-only or would lose its owner;
    /// - the layers do not load as they are, or would not load back with the changed values;
    /// - the layers up to the file load without the later ones, and would stop doing so;
    /// - someone else has removed the entry or replaced the variant that you have changed, or has
    ///   changed a list's entry that you have removed;
    /// - you have changed a list that holds secrets, and a later layer gives that list;
    /// - TOML cannot express the change. If an earlier layer gives a value, a file cannot say that
    ///   an `Option<String>` is `None`, or remove a map's entry that is not a table.
    pub fn save(&mut self) -> Result<(), Report> {
        let file = self.layers.iter().enumerate().rev().find_map(|(position, layer)| match layer {
            Layer::File(file) => Some((file, position)),
            _ => None,
        });
        let unsupported = |message| Report::of_layer("save", ErrorKind::Unsupported, message);
        let file = file.ok_or_else(|| {
            unsupported("there is no file to save to: add one with `Loader::file`")
        })?;
        let as_loaded = || T::deserialize(NodeDeserializer(&self.loaded.root)).ok();
        let before = self.last_saved.clone().or_else(|| Some(self.schema.serialize(&as_loaded()?)));
        let before = before.ok_or_else(|| {
            unsupported(
                "the values as they were loaded fail a check now: reload, and make the \
                 change again",
            )
        })?;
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
            shadowed: &self.shadowed,
        };
        let SavedLayers {
            loaded: LoadedSettings { root, sources, warnings, .. },
            contents,
            shadowed,
        } = save.run::<T>()?;
        (self.loaded.root, self.loaded.sources, self.loaded.warnings) = (root, sources, warnings);
        (self.had_text, self.last_saved, self.shadowed) =
            (has_text(&contents), Some(after), shadowed);
        Ok(())
    }
}

/// Shows no value, since the `Debug` of `T` would show its secrets.
impl<T> Debug for Settings<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Settings").field("warnings", &self.warnings()).finish_non_exhaustive()
    }
}
