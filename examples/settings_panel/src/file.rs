//! A TOML file that is saved with its comments, and never half written.

use std::error::Error;
use std::fs;
use std::io::Write;
use std::path::{self, Path};

use serde::Serialize;
use serde::de::DeserializeOwned;
use toml_edit::{DocumentMut, Item, TableLike};

use crate::text_file;

/// A value, and the text that it was last read from or saved as.
pub struct Document<T> {
    pub value: T,
    text: String,
}

impl<T: Serialize + DeserializeOwned> Document<T> {
    pub fn parse(text: &str) -> Result<Self, toml::de::Error> {
        Ok(Self { value: toml::from_str(text)?, text: text.to_owned() })
    }

    pub fn open(path: &str) -> Result<Self, String> {
        Self::parse(&text_file::read(path)?).map_err(|cause| format!("{path}: {cause}"))
    }

    pub fn save(&mut self, path: &str) -> Result<(), String> {
        let saved = self.updated_text().and_then(|text| {
            replace(Path::new(path), &text)?;
            Ok(text)
        });
        self.text = saved.map_err(|cause| format!("cannot save {path}: {cause}"))?;
        Ok(())
    }

    /// The old text, with only the values that have changed written anew.
    fn updated_text(&self) -> Result<String, Box<dyn Error>> {
        let before: DocumentMut = toml::to_string(&Self::parse(&self.text)?.value)?.parse()?;
        let after: DocumentMut = toml::to_string(&self.value)?.parse()?;
        let mut document: DocumentMut = self.text.parse()?;
        update(document.as_table_mut(), before.as_table(), after.as_table());
        let text = document.to_string();
        // What would not open again is not saved.
        Self::parse(&text)?;
        Ok(text)
    }
}

/// Makes to `table` the changes that lead from `before` to `after`.
fn update(table: &mut dyn TableLike, before: &dyn TableLike, after: &dyn TableLike) {
    let has_changed = |key: &str| before.get(key).map(content) != after.get(key).map(content);
    // A key that is only in the file is an old name, and may be that of a value that has changed.
    let drops_old_names = after.iter().any(|(key, _)| has_changed(key) && !table.contains_key(key))
        || before.iter().any(|(key, _)| has_changed(key) && !table.contains_key(key));
    let gone = table.iter().map(|(key, _)| key.to_owned()).filter(|key| !after.contains_key(key));
    let gone: Vec<_> = gone.filter(|key| before.contains_key(key) || drops_old_names).collect();
    let has_lost_a_name = gone.iter().any(|key| !before.contains_key(key));
    gone.iter().for_each(|key| _ = table.remove(key));

    for (key, new) in after.iter() {
        let tables = before.get(key).and_then(Item::as_table_like).zip(new.as_table_like());
        match (table.get_mut(key), tables, new.as_value()) {
            (None, ..) if has_changed(key) || has_lost_a_name => _ = table.insert(key, new.clone()),
            (Some(old), Some((before, after)), _) if old.is_table_like() => {
                old.as_table_like_mut().into_iter().for_each(|old| update(old, before, after));
            }
            (Some(Item::Value(old)), _, Some(new)) if has_changed(key) => {
                let comments = old.decor().clone();
                *old = new.clone();
                *old.decor_mut() = comments;
            }
            (Some(old), ..) if has_changed(key) => *old = new.clone(),
            _ => {}
        }
    }
}

/// The text of an item with all that is under it.
fn content(item: &Item) -> Option<String> {
    Some(item.clone().into_value().ok()?.to_string())
}

/// Writes a new file beside the old one, and only then puts it in its place.
fn replace(path: &Path, text: &str) -> std::io::Result<()> {
    // A link stays one.
    let path = fs::canonicalize(path).or_else(|_| path::absolute(path))?;
    let mut file = tempfile::NamedTempFile::new_in(path.parent().unwrap_or(&path))?;
    file.write_all(text.as_bytes())?;
    if let Ok(old) = fs::metadata(&path) {
        if old.permissions().readonly() {
            return Err(std::io::Error::other("the file is read-only"));
        }
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file().sync_all()?;
    file.persist(path)?;
    Ok(())
}
