//! Finds the differences between two values of the settings type, for [`diff`], reloading and
//! saving.
//!
//! Both values are serialized, and their trees are compared. So the type needs no `PartialEq`.

use std::fmt::{self, Debug, Display};

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::path::{KeyStep, StackPath};
use crate::schema::{Opaque, Schema, TypeIndex, TypeShape};
use crate::tree::{Table, TreeNode, TreeValue};

/// One setting that differs between two values, as listed by [`diff`] and
/// [`Settings::reload`](crate::Settings::reload).
///
/// It is displayed as `path: old -> new`, with `(secret)` for the value of a `secret` field.
///
/// ```
/// use measure::{Measured, settings};
///
/// #[derive(Measured)]
/// #[measure(serde)]
/// struct Oven {
///     #[measure(unit = "°C")]
///     heat: f32,
/// }
///
/// let changes = settings::diff(&Oven { heat: 210.0 }, &Oven { heat: 220.0 });
/// assert_eq!(changes[0].path(), "heat");
/// assert_eq!(changes[0].to_string(), r#"heat: "210 °C" -> "220 °C""#);
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Change {
    path: String,
    old: String,
    new: String,
}

impl Change {
    /// Returns the path of the setting, in the keys of a file: `zones[1].power`.
    pub fn path(&self) -> &str {
        &self.path
    }
}

impl Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let colon = if self.path.is_empty() { "" } else { ": " };
        write!(f, "{}{colon}{} -> {}", self.path, self.old, self.new)
    }
}

impl Debug for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

/// Lists the settings that differ between two values, in the order of the fields.
///
/// Quantities are compared by value, so 1 ft equals 12 in. An added or removed entry is one change,
/// and so is a switch to another variant. Lists are compared index by index.
///
/// ```
/// use measure::{Length, Measured, settings, units::*};
///
/// #[derive(Measured)]
/// #[measure(serde)]
/// struct Sheet {
///     width: Length,
///     height: Length,
/// }
///
/// let old = Sheet { width: 1 * FEET, height: 2 * FEET };
/// let new = Sheet { width: 12 * INCHES, height: 3 * FEET };
/// let [change] = &settings::diff(&old, &new)[..] else { unreachable!() };
/// assert_eq!(change.to_string(), r#"height: "2 ft" -> "3 ft""#);
/// ```
pub fn diff<T: Serialize + DeserializeOwned>(old: &T, new: &T) -> Vec<Change> {
    Schema::of::<T>().changes(old, new)
}

/// The old and the new version of a value. A version is `None` where it lacks the value.
type OldAndNew<'a> = [Option<&'a TreeNode>; 2];

impl Schema {
    /// Lists the differences between two values of the settings type.
    pub(crate) fn changes<T: Serialize>(&self, old: &T, new: &T) -> Vec<Change> {
        let trees = [old, new].map(|value| self.serialize(value));
        let mut changes = Vec::new();
        self.compare(self.root, trees.each_ref().map(Some), StackPath::ROOT, &mut |path, pair| {
            let shown = |node: &TreeNode| node.redacted().to_string();
            let [old, new] = pair.map(|node| node.map_or("none".to_owned(), shown));
            changes.push(Change { path: path.to_path().to_string(), old, new });
        });
        changes
    }

    /// Whether two serialized values of the type `id` are equal, in whatever units they are
    /// written.
    pub(crate) fn is_same(&self, id: TypeIndex, pair: OldAndNew<'_>) -> bool {
        let mut is_same = true;
        self.compare(id, pair, StackPath::ROOT, &mut |_, _| is_same = false);
        is_same
    }

    /// Calls `on_difference` with each part in which the two values differ. A missing value equals
    /// a null, except that an entry added to or removed from a map or a list is always a change.
    fn compare(
        &self,
        id: TypeIndex,
        pair: OldAndNew<'_>,
        path: StackPath<'_>,
        on_difference: &mut dyn FnMut(StackPath<'_>, OldAndNew<'_>),
    ) {
        let [old, new] = match pair.map(|node| node.filter(|node| !node.is_null())) {
            [old, new] if old == new => return,
            [Some(old), Some(new)] => [old, new],
            _ => return on_difference(path, pair),
        };
        if old.is_secret || new.is_secret {
            // A secret is one change, since a longer path would show the keys inside it.
            // The copies are not marked as secret, or `is_same` would come straight back here.
            let [old, new] = [old, new].map(|node| TreeNode { is_secret: false, ..node.clone() });
            if !self.is_same(id, [Some(&old), Some(&new)]) {
                on_difference(path, pair);
            }
            return;
        }
        // A list or a single value for an enum is the content of an untagged variant.
        let id = self.resolve_untagged(id, new);
        match (&old.value, &new.value) {
            (TreeValue::Table(old), TreeValue::Table(new))
                if self.is_same_variant(id, [old, new]) =>
            {
                let section = self.section(id, &[new]);
                for key in new.keys().chain(old.keys().filter(|key| !new.contains_key(*key))) {
                    let (ty, step) = (section.type_under(key), section.step(key));
                    let pair = [old.get(key), new.get(key)];
                    match pair.contains(&None) && section.is_map_entry(key) {
                        true => on_difference(path.join(&step), pair),
                        false => self.compare(ty, pair, path.join(&step), on_difference),
                    }
                }
            }
            (TreeValue::List(old), TreeValue::List(new)) => {
                for index in 0..old.len().max(new.len()) {
                    let (step, pair) = (KeyStep::Index(index), [old.get(index), new.get(index)]);
                    match pair {
                        [Some(_), Some(_)] => {
                            self.compare(
                                self.entry_type(id, index),
                                pair,
                                path.join(&step),
                                on_difference,
                            );
                        }
                        _ => on_difference(path.join(&step), pair),
                    }
                }
            }
            _ if self.is_same_quantity(id, [old, new]) => {}
            _ => on_difference(path, pair),
        }
    }

    /// Whether two tables are the same variant of an enum. It is `true` for a type that is not an
    /// enum.
    pub(crate) fn is_same_variant(&self, id: TypeIndex, [old, new]: [&Table; 2]) -> bool {
        match self.shape(id) {
            TypeShape::Enum(it) => {
                self.section(id, &[old]).variant(it) == self.section(id, &[new]).variant(it)
            }
            TypeShape::Opaque(Opaque::Tagged(tag)) => old.get(*tag) == new.get(*tag),
            _ => true,
        }
    }

    /// Whether two different texts are equal quantities, such as `"1 ft"` and `"12 in"`.
    ///
    /// Only a field that keeps its value's own unit, such as a `Length`, can have such texts. A
    /// field that is stored in a fixed unit writes each value in one way, so different texts are
    /// different values, even if they are large integers that would parse to the same `f64`.
    fn is_same_quantity(&self, id: TypeIndex, pair: [&TreeNode; 2]) -> bool {
        let TypeShape::Quantity(info) = self.shape(id) else { return false };
        let [old, new] = pair.map(|node| node.as_quantity(info));
        info.stored_in().is_none() && old.is_some() && old == new
    }
}
