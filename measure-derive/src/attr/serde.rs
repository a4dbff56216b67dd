//! Splits the user's `#[serde(…)]` attributes into items, so that each can be checked, and then
//! passed on to serde's derive or left out.

use syn::Attribute;

use super::{Argument, AttrItem, parse_attributes};
use crate::mistakes::Mistakes;

/// The items of every `#[serde(…)]` on a type, a variant or a field.
#[derive(Default)]
pub struct SerdeOptions(pub Vec<AttrItem>);

// Without the `serde` feature nothing is passed on, so these methods are unused.
#[cfg_attr(not(feature = "serde"), allow(dead_code))]
impl SerdeOptions {
    /// Collects the items. One with invalid syntax is reported and left out.
    pub fn new(attributes: &[Attribute], mistakes: &Mistakes) -> Self {
        let mut items = parse_attributes(attributes, "serde", mistakes).unwrap_or_default();
        items.retain(|item| !matches!(item.argument, Argument::Invalid));
        Self(items)
    }

    pub fn has_any(&self, keys: &[&str]) -> bool {
        self.only(keys).next().is_some()
    }

    /// The items whose key is in `keys`.
    pub fn only<'a>(&'a self, keys: &'a [&str]) -> impl Iterator<Item = &'a AttrItem> {
        self.0.iter().filter(|item| keys.iter().any(|key| item.key == key))
    }

    /// The items whose key is not in `keys`.
    pub fn without<'a>(&'a self, keys: &'a [&str]) -> impl Iterator<Item = &'a AttrItem> {
        self.0.iter().filter(|item| !keys.iter().any(|key| item.key == key))
    }
}
