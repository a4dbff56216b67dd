//! serde's own attributes, which are passed on to serde's derive.

use syn::{Attribute, LitStr};

use super::{Form, Item, items, items_of, string};
use crate::mistakes::Mistakes;

/// The items of every `#[serde(…)]` on a type, a variant or a field.
#[derive(Default)]
pub struct SerdeOptions(pub Vec<Item>);

// Without the feature, the attributes are read and never passed on.
#[cfg_attr(not(feature = "serde"), allow(dead_code))]
impl SerdeOptions {
    pub fn new(attributes: &[Attribute], mistakes: &Mistakes) -> Self {
        Self(items_of(attributes, "serde", mistakes).unwrap_or_default())
    }

    pub fn get(&self, key: &str) -> Option<&Item> {
        self.0.iter().find(|item| item.key == key)
    }

    pub fn has_any(&self, keys: &[&str]) -> bool {
        keys.iter().any(|key| self.get(key).is_some())
    }

    /// Whether a field is never read.
    pub fn is_skipped(&self) -> bool {
        self.has_any(&["skip", "skip_deserializing"])
    }

    pub fn without<'a>(&'a self, keys: &'a [&str]) -> impl Iterator<Item = &'a Item> {
        self.0.iter().filter(|item| !keys.iter().any(|key| item.key == key))
    }

    /// The text of `key = "…"`, or of `key(direction = "…")`.
    pub fn text(&self, key: &str, direction: &str) -> Option<LitStr> {
        self.0.iter().filter(|item| item.key == key).find_map(|item| match &item.form {
            Form::Alone | Form::Mistaken => None,
            Form::Equals(value) => string(value),
            // serde reports what is wrong in here.
            Form::List(list) => {
                Self(items(list.clone(), &Mistakes::default())).text(direction, direction)
            }
        })
    }
}
