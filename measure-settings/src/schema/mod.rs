//! What a type reads from a file: its keys, its variants and the types of its values.
//!
//! It is found out by calling the type's `Deserialize` with a deserializer that has no data, which
//! is in `probe`. serde's own derive then names its keys. A type that derives `Measured` hands over
//! a fuller description, which is in `derived`.

mod asked;
mod build;
pub mod derived;
mod probe;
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

/// The types of the settings and of everything in them.
pub struct Schema {
    types: Vec<Type>,
    pub root: TypeIndex,
}

/// The index of a type in its schema.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct TypeIndex(usize);

impl TypeIndex {
    /// The type of a value of which nothing is known. It is the default.
    pub const UNKNOWN: Self = Self(0);
}

/// A type at one place in the settings.
struct Type {
    shape: TypeShape,
    /// How to load a value of it alone. The content of some variants has no such way.
    route: Option<ProbeRoute>,
    /// The marked field that it is, or that it is an entry of.
    info: Option<&'static FieldInfo>,
    /// Whether it is a `secret` field, or inside one.
    is_secret: bool,
}

pub enum TypeShape {
    /// The same as another type: a newtype, or a struct that is used in several places.
    Same(TypeIndex),
    Unit,
    Scalar(ScalarType),
    Quantity(QuantityInfo),
    Optional(TypeIndex),
    List(ListType),
    Tuple(Vec<TypeIndex>),
    /// `keys` are the only ones that it can have, if its keys are an enum.
    Map {
        values: TypeIndex,
        keys: &'static [&'static str],
        is_ordered: bool,
    },
    Struct(Struct),
    Enum(Enum),
    /// The tag of this enum.
    Tag(TypeIndex),
    Opaque(Opaque),
}

/// A type whose parts cannot be inspected.
#[derive(Clone, Copy, PartialEq)]
pub enum Opaque {
    /// One that has no fields, such as a date.
    Leaf,
    /// One that reads whatever comes, such as an untagged enum with serde's own derive.
    Any,
    /// A struct with serde's own derive and a `flatten`.
    Struct,
    /// An enum with serde's own derive and this `tag`.
    Tagged(&'static str),
}

#[derive(Clone, Copy, PartialEq)]
pub enum ScalarType {
    Bool,
    Integer,
    Float,
    Text,
}

#[derive(Clone, Copy)]
pub struct ListType {
    pub entries: TypeIndex,
    /// The length of an array.
    pub len: Option<usize>,
    /// Whether the order of the entries means nothing.
    pub is_set: bool,
}

pub struct Struct {
    pub fields: Vec<SchemaField>,
    /// The keys that the type writes and never reads.
    unread_keys: &'static [&'static str],
    /// For serde's own derive, the keys that turn out to be required.
    required_keys: OnceLock<Vec<&'static str>>,
}

#[derive(Default)]
pub struct SchemaField {
    /// Its name in the source, if that is known.
    pub name: &'static str,
    pub doc: &'static str,
    /// Its key, and then its aliases. A field with `flatten` has none.
    pub keys: Vec<&'static str>,
    /// Its `legacy` keys, each with the type that is read under it.
    pub old_keys: Vec<(&'static str, TypeIndex)>,
    /// The key that it is serialized under, if that is known.
    written_key: &'static str,
    pub ty: TypeIndex,
    /// Whether it has a default. For serde's own derive that is unknown.
    pub has_default: Option<bool>,
    /// Whether an `Option` that is left out is `None`, as it is unless a `deserialize_with` reads
    /// it.
    is_none_if_absent: bool,
    /// Its default as the attribute has it, if that is the text of a quantity.
    pub default_text: Option<&'static str>,
    /// The derive's function that gives the default, and its argument.
    default: Option<(derived::DefaultOf, usize)>,
}

pub struct Enum {
    pub tagging: Tagging,
    /// The key that names the variant, if it has one.
    pub tag: Option<SchemaField>,
    pub variants: Vec<SchemaVariant>,
    /// If a variant is untagged: loads a value, and gives the name of its variant.
    variant_of: Option<derived::VariantOf>,
}

pub struct SchemaVariant {
    /// Its name in the source.
    pub name: &'static str,
    pub doc: &'static str,
    /// Its name in a file, and then its aliases.
    pub keys: Vec<&'static str>,
    pub found: VariantLookup,
    /// What it holds, as a field of the enum's table: under the variant's name, under the enum's
    /// `content` key, or flattened.
    pub content: SchemaField,
}

impl SchemaField {
    pub fn is_flattened(&self) -> bool {
        self.keys.is_empty()
    }

    /// Its keys, old ones included, each with the type that is read under it.
    pub fn all_keys(&self) -> impl Iterator<Item = (&'static str, TypeIndex)> {
        self.keys.iter().map(|key| (*key, self.ty)).chain(self.old_keys.iter().copied())
    }

    /// The type that is read under `key`, if that is one of its keys.
    pub fn type_under(&self, key: &str) -> Option<TypeIndex> {
        let old = || self.old_keys.iter().find(|(old, _)| *old == key).map(|(_, ty)| *ty);
        self.keys.contains(&key).then_some(self.ty).or_else(old)
    }
}

impl Schema {
    /// `id`, and then each type that it only wraps, down to one that is no newtype or `Option`.
    fn wrappers(&self, id: TypeIndex) -> impl Iterator<Item = TypeIndex> {
        let inner = |id: &TypeIndex| match self.types[id.0].shape {
            TypeShape::Same(inner) | TypeShape::Optional(inner) => Some(inner),
            _ => None,
        };
        // `struct Count(Option<Box<Count>>)` wraps itself.
        std::iter::successors(Some(id), inner).take(self.types.len())
    }

    /// The shape of a value that is not `None`.
    pub fn shape(&self, id: TypeIndex) -> &TypeShape {
        &self.types[self.definition(id).0].shape
    }

    /// The innermost type that `id` wraps. It is the same wherever a struct or an enum is used.
    pub fn definition(&self, id: TypeIndex) -> TypeIndex {
        self.wrappers(id).last().unwrap_or(id)
    }

    /// What the type holds, if it is an `Option`.
    pub fn inside_option(&self, id: TypeIndex) -> Option<TypeIndex> {
        self.wrappers(id).find_map(|id| match self.types[id.0].shape {
            TypeShape::Optional(inner) => Some(inner),
            _ => None,
        })
    }

    pub fn is_optional(&self, id: TypeIndex) -> bool {
        self.inside_option(id).is_some()
    }

    /// Whether a file has the type's values as tables whose keys are known.
    pub fn is_section(&self, id: TypeIndex) -> bool {
        matches!(self.shape(id), TypeShape::Struct(_) | TypeShape::Enum(_) | TypeShape::Map { .. })
    }

    /// Whether a table of the type is merged over the default. That of a map counts only if no
    /// layer gives one, and so does that of a type which may be a map, or an enum with no tag.
    pub fn default_is_a_layer(&self, id: TypeIndex) -> bool {
        !matches!(
            self.shape(id),
            TypeShape::Map { .. } | TypeShape::Opaque(Opaque::Leaf | Opaque::Any)
        )
    }

    /// The marked fields that the type is. A newtype adds its own.
    pub fn infos(&self, id: TypeIndex) -> impl Iterator<Item = &'static FieldInfo> {
        self.wrappers(id).filter_map(|id| self.types[id.0].info)
    }

    pub fn is_secret(&self, id: TypeIndex) -> bool {
        self.wrappers(id).any(|id| self.types[id.0].is_secret)
    }

    /// Whether the type is secret, or has a secret anywhere inside it.
    pub fn holds_secret(&self, id: TypeIndex) -> bool {
        let (mut seen, mut next) = (vec![false; self.types.len()], vec![id]);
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

    /// Whether the settings have a secret, or a part that cannot be inspected for one.
    pub fn may_have_secret(&self) -> bool {
        self.types.iter().any(|ty| {
            ty.is_secret || matches!(ty.shape, TypeShape::Opaque(opaque) if opaque != Opaque::Leaf)
        })
    }

    /// Loads one value alone, with the checks of its field, and drops it. It is `None` if the type
    /// cannot be loaded alone.
    pub fn try_load(&self, id: TypeIndex, node: &TreeNode) -> Option<Result<(), LoadError>> {
        self.routes(id).next()?.load(NodeDeserializer(node))
    }

    /// The routes to `id` and to the types that it wraps, from the outermost.
    fn routes(&self, id: TypeIndex) -> impl Iterator<Item = &ProbeRoute> {
        self.wrappers(id).filter_map(|id| self.types[id.0].route.as_ref())
    }

    /// Whether `node` is the text `none`, and the type has no value of its own that is spelled so.
    pub fn is_none_text(&self, id: TypeIndex, node: &TreeNode) -> bool {
        node.as_str().is_some_and(|text| NONE_TEXTS.contains(&text))
            && (matches!(self.shape(id), TypeShape::Quantity(_) | TypeShape::List(_))
                || !matches!(self.try_load(id, node), Some(Ok(()))))
    }

    /// The type of the entry of a list that has this index.
    pub fn entry_type(&self, list: TypeIndex, index: usize) -> TypeIndex {
        match self.shape(list) {
            TypeShape::List(list) => list.entries,
            TypeShape::Tuple(entries) => entries.get(index).copied().unwrap_or_default(),
            _ => TypeIndex::UNKNOWN,
        }
    }

    /// The value at `path` in the tree of the root type, and its type.
    pub fn descendant<'n>(
        &self,
        root: &'n TreeNode,
        path: &KeyPath,
    ) -> Option<(TypeIndex, &'n TreeNode)> {
        path.0.iter().try_fold((self.root, root), |(id, node), step| self.child(id, node, step))
    }

    /// The value that `step` leads to, under whichever of its keys `node` has it, and its type.
    pub fn child<'n>(
        &self,
        id: TypeIndex,
        node: &'n TreeNode,
        step: &KeyStep<'_>,
    ) -> Option<(TypeIndex, &'n TreeNode)> {
        let id = self.type_of(id, node);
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
