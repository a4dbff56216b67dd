//! serde's own attributes, which are passed on to serde's derive.

use syn::Attribute;

use super::{Argument, AttrItem, items_of};
use crate::mistakes::Mistakes;

/// The items of every `#[serde(…)]` on a type, a variant or a field.
#[derive(Default)]
pub struct SerdeOptions(pub Vec<AttrItem>);

// Without the feature, the attributes are read and never passed on.
#[cfg_attr(not(feature = "serde"), allow(dead_code))]
impl SerdeOptions {
    pub fn new(attributes: &[Attribute], mistakes: &Mistakes) -> Self {
        let mut items = items_of(attributes, "serde", mistakes).unwrap_or_default();
        items.retain(|item| !matches!(item.form, Argument::Mistaken));
        Self(items)
    }

    pub fn has_any(&self, keys: &[&str]) -> bool {
        self.only(keys).next().is_some()
    }

    pub fn only<'a>(&'a self, keys: &'a [&str]) -> impl Iterator<Item = &'a AttrItem> {
        self.0.iter().filter(|item| keys.iter().any(|key| item.key == key))
    }

    pub fn without<'a>(&'a self, keys: &'a [&str]) -> impl Iterator<Item = &'a AttrItem> {
        self.0.iter().filter(|item| !keys.iter().any(|key| item.key == key))
    }
}
