//! The [`Schema`] of a settings type: the keys, variants and types of value that it reads.
//!
//! Merging, variables, reports, templates and saving all need to know this. To find it out,
//! [`build`] calls the type's `Deserialize` with a deserializer that has no data ([`probe`]). A
//! type with serde's own derive then reveals its keys, and one with `#[measure(serde)]` returns a
//! fuller description ([`derived`]). So settings types need no trait but `Deserialize`.
//!
//! A *marked* field is one with a `#[measure]` attribute, and so with a [`FieldInfo`]. A *legacy*
//! key is one that a field used to have, and that is still read with a warning. A *tag* is
//! the key whose value names an enum's variant, as `type` does in `type = "fan"`.

mod build;
pub mod derived;
mod probe;
mod request;
mod required;
mod sample_key;
mod section;
mod serialized;
mod variant;

pub use section::Section;

use std::sync::OnceLock;

use measure_core::__private::settings::{LoadError, QuantityInfo};
use measure_core::__private::wire::NONE_TEXTS;
use measure_core::__private::wire::form::{Tagging, VariantLookup};
use measure_core::FieldInfo;

use self::probe::ProbeRoute;
use crate::path::{KeyPath, KeyStep};
use crate::tree::{NodeDeserializer, TreeNode, TreeValue};

/// Describes a settings type and every type inside it.
pub struct Schema {
    /// The types, which refer to one another by [`TypeIndex`].
    types: Vec<Type>,
    /// The settings type itself.
    pub root: TypeIndex,
}

/// The index of a type in its [`Schema`].
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct TypeIndex(usize);

impl TypeIndex {
    /// The type of a value about which nothing is known. This is also `TypeIndex::default()`.
    pub const UNKNOWN: Self = Self(0);
}

/// One use of a type in the settings. Two `f64` fields have one each, since their checks differ.
struct Type {
    shape: TypeShape,
    /// How to deserialize one value of this type by itself. It is `None` where that is impossible,
    /// as for the content of some variants.
    route: Option<ProbeRoute>,
    /// The marked field that has this type, or whose `Option`, list or map holds it.
    info: Option<&'static FieldInfo>,
    /// Whether the value is a `secret` field, or is inside one.
    is_secret: bool,
}

/// What sort of value a type reads, with the types of its parts.
pub enum TypeShape {
    /// Reads the same as another type: the content of a newtype, or the one definition that all
    /// uses of a struct or an enum share.
    SameAs(TypeIndex),
    /// `()`, a unit struct, or the content of a unit variant.
    Unit,
    Scalar(ScalarType),
    /// A number with a unit, such as `"5 mm"`.
    Quantity(QuantityInfo),
    Optional(TypeIndex),
    List(ListType),
    Tuple(Vec<TypeIndex>),
    /// A map, whose keys the file chooses.
    Map {
        values: TypeIndex,
        /// The possible keys, if the key type is an enum. Otherwise it is empty.
        keys: &'static [&'static str],
        /// Whether the map serializes its entries in a stable order, which a `HashMap` does not.
        is_ordered: bool,
    },
    Struct(Struct),
    Enum(Enum),
    /// The value that names a variant of the given enum, such as `"fan"` in `type = "fan"`.
    Tag(TypeIndex),
    Opaque(Opaque),
}

/// A type whose parts cannot be inspected.
#[derive(Clone, Copy, PartialEq)]
pub enum Opaque {
    /// A type that has no fields, such as a date. [`TypeIndex::UNKNOWN`] has this shape too.
    Leaf,
    /// A type that calls `deserialize_any`, such as an untagged enum with serde's own derive, or
    /// one that the probe cannot reach, such as an entry of a tuple.
    Any,
    /// A struct with serde's own derive and a `#[serde(flatten)]` field.
    Struct,
    /// An enum with serde's own derive and `#[serde(tag = …)]`. The string is the tag's key.
    Tagged(&'static str),
}

/// The type of a single value that has no unit.
#[derive(Clone, Copy, PartialEq)]
pub enum ScalarType {
    Bool,
    Integer,
    Float,
    Text,
}

/// A sequence, a set or an array.
#[derive(Clone, Copy)]
pub struct ListType {
    /// The type of each entry.
    pub entries: TypeIndex,
    /// The required length, if the type is an array.
    pub len: Option<usize>,
    /// Whether the type is a `HashSet` or a `BTreeSet`, so that the order of entries means nothing.
    pub is_set: bool,
}

/// A struct with named fields, or the content of a struct variant.
pub struct Struct {
    pub fields: Vec<SchemaField>,
    /// The keys that the type serializes but never reads, as with `#[serde(skip_deserializing)]`.
    unread_keys: &'static [&'static str],
    /// For a struct with serde's own derive, the required keys, which [`required`] finds on first
    /// use.
    required_keys: OnceLock<Vec<&'static str>>,
}

/// A field of a struct. The tag of an enum and the content of a variant are described as fields
/// too.
#[derive(Default)]
pub struct SchemaField {
    /// The field's name in the Rust source, or `""` if that is unknown.
    pub name: &'static str,
    pub doc: &'static str,
    /// The field's main key, followed by its aliases. A flattened field has no keys.
    ///
    /// serde's own derive lists them in alphabetical order, and does not tell which are aliases.
    /// For such a field, the first in that order counts as the main key.
    pub keys: Vec<&'static str>,
    /// The field's `legacy` keys. Each has its own type, since a plain number under a legacy key
    /// may be in another unit.
    pub legacy_keys: Vec<(&'static str, TypeIndex)>,
    /// The key that the field is serialized under, or `""` if that is unknown.
    written_key: &'static str,
    pub ty: TypeIndex,
    /// Whether the field has a default. It is `None` for serde's own derive, which does not tell.
    pub has_default: Option<bool>,
    /// Whether an `Option` field that is left out loads as `None`. A field with `deserialize_with`
    /// does not.
    is_none_if_absent: bool,
    /// The default as written in the attribute, if it is the text of a quantity: `"10 min"`.
    pub default_text: Option<&'static str>,
    /// The generated function that serializes the field's default, and the index to call it with.
    default: Option<(derived::DefaultOf, usize)>,
}

/// An enum, in any of serde's representations.
pub struct Enum {
    pub tagging: Tagging,
    /// The key whose value names the variant, if the enum is internally or adjacently tagged.
    pub tag: Option<SchemaField>,
    pub variants: Vec<SchemaVariant>,
    /// Deserializes a value and returns the name of its variant. Only an enum that has an untagged
    /// variant has this function.
    variant_of: Option<derived::VariantOf>,
}

/// One variant of an [`Enum`].
pub struct SchemaVariant {
    /// The variant's name in the Rust source. For serde's own derive, its name in a file.
    pub name: &'static str,
    pub doc: &'static str,
    /// The variant's name in a file, and its aliases. The first is the one that messages show.
    pub keys: Vec<&'static str>,
    /// How deserialization recognizes the variant: by its name, by its content, or as the fallback
    /// for unknown names.
    pub lookup: VariantLookup,
    /// The variant's data, described as a field of the enum's table. Its key is the variant's name
    /// (externally tagged), the enum's `content` key (adjacently tagged), or none, which means
    /// flattened (internally tagged or untagged).
    pub content: SchemaField,
}

impl SchemaField {
    pub fn is_flattened(&self) -> bool {
        self.keys.is_empty()
    }

    /// The field's main key, aliases and legacy keys, each with the type that is read under it.
    pub fn all_keys(&self) -> impl Iterator<Item = (&'static str, TypeIndex)> {
        self.keys.iter().map(|key| (*key, self.ty)).chain(self.legacy_keys.iter().copied())
    }

    /// The type that is read under `key`, or `None` if `key` is not one of the field's keys.
    pub fn type_under(&self, key: &str) -> Option<TypeIndex> {
        let legacy = || self.legacy_keys.iter().find(|(it, _)| *it == key).map(|(_, ty)| *ty);
        self.keys.contains(&key).then_some(self.ty).or_else(legacy)
    }
}

impl Schema {
    /// Yields `id`, and then each type that it wraps, down to one that is neither
    /// [`TypeShape::SameAs`] nor an `Option`.
    fn wrappers(&self, id: TypeIndex) -> impl Iterator<Item = TypeIndex> {
        let inner = |id: &TypeIndex| match self.types[id.0].shape {
            TypeShape::SameAs(inner) | TypeShape::Optional(inner) => Some(inner),
            _ => None,
        };
        // The limit is for a type that wraps itself, such as `struct Count(Option<Box<Count>>)`.
        std::iter::successors(Some(id), inner).take(self.types.len())
    }

    /// The shape of the type, looking through newtypes and `Option`s.
    pub fn shape(&self, id: TypeIndex) -> &TypeShape {
        &self.types[self.definition(id).0].shape
    }

    /// The innermost type that `id` wraps. All uses of one struct or enum have the same
    /// definition, so meeting a definition inside itself shows that a type is recursive.
    pub fn definition(&self, id: TypeIndex) -> TypeIndex {
        self.wrappers(id).last().unwrap_or(id)
    }

    /// The `T` of an `Option<T>`, or `None` if the type is not an `Option`.
    pub fn inside_option(&self, id: TypeIndex) -> Option<TypeIndex> {
        self.wrappers(id).find_map(|id| match self.types[id.0].shape {
            TypeShape::Optional(inner) => Some(inner),
            _ => None,
        })
    }

    pub fn is_optional(&self, id: TypeIndex) -> bool {
        self.inside_option(id).is_some()
    }

    /// Whether the type is a struct, an enum or a map, and is not [opaque](Opaque). For such a
    /// type, [`Schema::section`] tells which keys its table may have.
    pub fn is_section(&self, id: TypeIndex) -> bool {
        matches!(self.shape(id), TypeShape::Struct(_) | TypeShape::Enum(_) | TypeShape::Map { .. })
    }

    /// Whether a file's table for this type is merged over the field's default, key by key.
    ///
    /// If not, the table replaces the default. That is so for a map, and for an opaque type that
    /// might be a map or an untagged enum.
    pub fn merges_with_default(&self, id: TypeIndex) -> bool {
        !matches!(
            self.shape(id),
            TypeShape::Map { .. } | TypeShape::Opaque(Opaque::Leaf | Opaque::Any)
        )
    }

    /// The descriptions of the marked fields whose bounds apply to the value, outermost first.
    /// There are several if a marked field holds a newtype whose own field is marked.
    pub fn infos(&self, id: TypeIndex) -> impl Iterator<Item = &'static FieldInfo> {
        self.wrappers(id).filter_map(|id| self.types[id.0].info)
    }

    /// Whether the value is a `secret` field, or is inside one.
    pub fn is_secret(&self, id: TypeIndex) -> bool {
        self.wrappers(id).any(|id| self.types[id.0].is_secret)
    }

    /// Whether the type is secret, or has a secret anywhere inside it.
    pub fn holds_secret(&self, id: TypeIndex) -> bool {
        let mut seen = vec![false; self.types.len()];
        let mut next = vec![id];
        while let Some(id) = next.pop() {
            if self.is_secret(id) {
                return true;
            } else if std::mem::replace(&mut seen[id.0], true) {
                continue;
            }
            match self.shape(id) {
                TypeShape::List(ListType { entries: inner, .. })
                | TypeShape::Map { values: inner, .. } => {
                    next.push(*inner);
                }
                TypeShape::Tuple(entries) => next.extend(entries),
                TypeShape::Struct(it) => next.extend(it.fields.iter().map(|field| field.ty)),
                TypeShape::Enum(it) => next.extend(it.variants.iter().map(|it| it.content.ty)),
                _ => {}
            }
        }
        false
    }

    /// Whether the settings have a secret, or an opaque part that might hold one.
    pub fn may_have_secret(&self) -> bool {
        self.types.iter().any(|ty| {
            ty.is_secret || matches!(ty.shape, TypeShape::Opaque(opaque) if opaque != Opaque::Leaf)
        })
    }

    /// Deserializes `node` as the type `id`, with the checks of its field, and drops the value.
    /// Returns `None` if the type cannot be deserialized by itself.
    pub fn try_load(&self, id: TypeIndex, node: &TreeNode) -> Option<Result<(), LoadError>> {
        self.routes(id).next()?.load(NodeDeserializer(node))
    }

    /// The routes to `id` and to the types that it wraps, outermost first.
    fn routes(&self, id: TypeIndex) -> impl Iterator<Item = &ProbeRoute> {
        self.wrappers(id).filter_map(|id| self.types[id.0].route.as_ref())
    }

    /// Whether `node` is a text that stands for no value (`"none"` or `""`), and is not a value of
    /// the type `id`. For a `String`, `"none"` is a value. For a quantity or a list it never is.
    pub fn is_none_text(&self, id: TypeIndex, node: &TreeNode) -> bool {
        node.as_str().is_some_and(|text| NONE_TEXTS.contains(&text))
            && (matches!(self.shape(id), TypeShape::Quantity(_) | TypeShape::List(_))
                || !matches!(self.try_load(id, node), Some(Ok(()))))
    }

    /// The type of the entry at `index` in a list or a tuple.
    pub fn entry_type(&self, list: TypeIndex, index: usize) -> TypeIndex {
        match self.shape(list) {
            TypeShape::List(list) => list.entries,
            TypeShape::Tuple(entries) => entries.get(index).copied().unwrap_or_default(),
            _ => TypeIndex::UNKNOWN,
        }
    }

    /// Follows `path` from `root`, a tree of the whole settings. Returns the type and the value
    /// there.
    pub fn descendant<'n>(
        &self,
        root: &'n TreeNode,
        path: &KeyPath,
    ) -> Option<(TypeIndex, &'n TreeNode)> {
        path.0.iter().try_fold((self.root, root), |(id, node), step| self.child(id, node, step))
    }

    /// Follows one step from `node`, whose type is `id`. Returns the type and the value there. A
    /// field is found under any of its keys.
    pub fn child<'n>(
        &self,
        id: TypeIndex,
        node: &'n TreeNode,
        step: &KeyStep<'_>,
    ) -> Option<(TypeIndex, &'n TreeNode)> {
        let id = self.resolve_untagged(id, node);
        match (step, &node.value) {
            (KeyStep::Index(index), TreeValue::List(entries)) => {
                Some((self.entry_type(id, *index), entries.get(*index)?))
            }
            (_, TreeValue::Table(table)) => {
                let section = self.section(id, &[table]);
                let (key, child) = section.get(table, step.key()?)?;
                Some((section.type_under(key), child))
            }
            _ => None,
        }
    }
}
