//! Makes the schema of a type, by inspecting the type and each value inside it.

use std::collections::HashMap;

use measure_core::__private::wire::form::{self, Absence, FieldsStyle, Tagging, VariantLookup};
use measure_core::FieldInfo;
use serde::de::DeserializeOwned;

use super::asked::{Asked, Turn};
use super::derived::{Derived, FieldNames};
use super::probe::ProbeRoute;
use super::sample_key::SAMPLE_KEYS;
use super::{
    Enum, ListType, Opaque, Schema, SchemaField, SchemaVariant, Struct, Type, TypeIndex, TypeShape,
};
use crate::tree::{NodeDeserializer, Table, TreeValue};

/// Where inspection gives up on a type that holds itself through lists and maps alone.
const MAX_TURNS: usize = 32;

const ANY: TypeShape = TypeShape::Opaque(Opaque::Any);

impl Schema {
    pub fn of<T: DeserializeOwned>() -> Self {
        let mut builder = SchemaBuilder::default();
        // The first type is `TypeIndex::UNKNOWN`.
        builder.add(TypeShape::Opaque(Opaque::Leaf));
        let root =
            builder.at(ProbeRoute { start: (|_, job| job.read::<T>(), 0), turns: vec![] }, None);
        Self { types: builder.types, root }
    }
}

#[derive(Default)]
struct SchemaBuilder {
    types: Vec<Type>,
    /// The structs and enums that have been met, so that one which holds itself is inspected once.
    /// One that is used both inside a secret and outside is here twice.
    known: HashMap<(std::any::TypeId, bool), TypeIndex>,
    /// Whether the value that is being inspected is a `secret` field, or inside one.
    is_secret: bool,
}

impl SchemaBuilder {
    fn add(&mut self, shape: TypeShape) -> TypeIndex {
        self.types.push(Type { shape, route: None, info: None, is_secret: self.is_secret });
        TypeIndex(self.types.len() - 1)
    }

    /// Adds the type that `route` leads to.
    fn at(&mut self, route: ProbeRoute, info: Option<&'static FieldInfo>) -> TypeIndex {
        let asked = route.inspect().asked.take().filter(|_| route.turns.len() < MAX_TURNS);
        let is_secret = self.is_secret || info.is_some_and(FieldInfo::is_secret);
        let outer = std::mem::replace(&mut self.is_secret, is_secret);
        let shape = asked.map_or(ANY, |asked| self.shape(asked, &route, info));
        self.is_secret = outer;
        self.types.push(Type { shape, route: Some(route), info, is_secret });
        TypeIndex(self.types.len() - 1)
    }

    fn shape(
        &mut self,
        asked: Asked,
        route: &ProbeRoute,
        info: Option<&'static FieldInfo>,
    ) -> TypeShape {
        let inside = route.then(Turn::Inside);
        // The name without its generic arguments, which may be anything.
        let outer = |name: &'static str| name.split('<').next().unwrap_or(name);
        match asked {
            Asked::Unit => TypeShape::Unit,
            Asked::Scalar(scalar) => TypeShape::Scalar(scalar),
            Asked::Quantity(quantity) => TypeShape::Quantity(quantity),
            Asked::Optional => TypeShape::Optional(self.at(inside, info)),
            Asked::List(name) => {
                let is_set = ["HashSet", "BTreeSet"].iter().any(|set| outer(name).ends_with(set));
                TypeShape::List(ListType { entries: self.at(inside, info), len: None, is_set })
            }
            Asked::Tuple(name, len) if is_array(name) => TypeShape::List(ListType {
                entries: self.at(inside, info),
                len: Some(len),
                is_set: false,
            }),
            // No entry but the first can be reached without the values before it.
            Asked::Tuple(_, len) => TypeShape::Tuple(vec![self.add(ANY); len]),
            Asked::Map(name) => self.map(route, info, !outer(name).ends_with("HashMap")),
            Asked::Newtype(id) => self.once(id, |this| TypeShape::Same(this.at(inside, None))),
            Asked::Struct(id, keys) => self.once(id, |this| this.serde_struct(route, keys)),
            Asked::Enum(id, names) => self.once(id, |this| this.serde_enum(route, names)),
            Asked::Derived(derived) => self.once(derived.id, |this| this.derived(&derived)),
            Asked::InternallyTagged => {
                let empty = TreeValue::from(Table::default()).into();
                let error = route.load(NodeDeserializer(&empty)).and_then(Result::err);
                TypeShape::Opaque(
                    error.and_then(|it| it.missing_key).map_or(Opaque::Any, Opaque::Tagged),
                )
            }
            Asked::Special => TypeShape::Opaque(Opaque::Leaf),
            Asked::Any | Asked::AdjacentTag | Asked::Identifier => ANY,
        }
    }

    /// Refers to the type `id`, which `define` describes if it is new.
    fn once(
        &mut self,
        id: std::any::TypeId,
        define: impl FnOnce(&mut Self) -> TypeShape,
    ) -> TypeShape {
        let id = (id, self.is_secret);
        if !self.known.contains_key(&id) {
            let definition = self.add(TypeShape::Unit);
            self.known.insert(id, definition);
            self.types[definition.0].shape = define(self);
        }
        TypeShape::Same(self.known[&id])
    }

    fn map(
        &mut self,
        route: &ProbeRoute,
        info: Option<&'static FieldInfo>,
        is_ordered: bool,
    ) -> TypeShape {
        let reaches_a_value = |key: &&'static str| {
            let route = route.then(Turn::Key(key));
            let answers = route.inspect();
            Some((answers.asked.take()?, answers.key_names.get(), route))
        };
        match SAMPLE_KEYS.iter().find_map(reaches_a_value) {
            Some((Asked::Identifier, ..)) => TypeShape::Opaque(Opaque::Struct),
            Some((_, keys, route)) => {
                TypeShape::Map { values: self.at(route, info), keys, is_ordered }
            }
            None => TypeShape::Map { values: self.add(ANY), keys: &[], is_ordered },
        }
    }

    /// The fields or the variants that serde's own derive has named, each with its aliases.
    fn serde_parts(
        &mut self,
        route: &ProbeRoute,
        names: &[&'static str],
        turn: fn(&'static str) -> Turn,
    ) -> Vec<SchemaField> {
        let (mut parts, mut last_id) = (Vec::<SchemaField>::new(), None);
        for name in names {
            let route = route.then(turn(name));
            let id = route.inspect().name_id.take();
            match parts.last_mut().filter(|_| id.is_some() && id == last_id) {
                Some(part) => part.keys.push(name),
                None => {
                    let ty = self.at(route, None);
                    parts.push(SchemaField { keys: vec![name], ty, ..SchemaField::default() });
                }
            }
            last_id = id;
        }
        parts
    }

    fn serde_struct(&mut self, route: &ProbeRoute, keys: &'static [&'static str]) -> TypeShape {
        let is_tag = |key| {
            matches!(route.then(Turn::Key(key)).inspect().asked.take(), Some(Asked::AdjacentTag))
        };
        match keys {
            [tag, _] if is_tag(tag) => TypeShape::Opaque(Opaque::Tagged(tag)),
            _ => structure(self.serde_parts(route, keys, Turn::Key), &[]),
        }
    }

    fn serde_enum(&mut self, route: &ProbeRoute, names: &[&'static str]) -> TypeShape {
        let variant = |content: SchemaField| {
            let keys = content.keys.clone();
            SchemaVariant { name: keys[0], doc: "", keys, found: VariantLookup::ByName, content }
        };
        let variants = self.serde_parts(route, names, Turn::Variant).into_iter().map(variant);
        let (tagging, variants) = (Tagging::External, variants.collect());
        TypeShape::Enum(Enum { tagging, tag: None, variants, variant_of: None })
    }

    fn derived(&mut self, derived: &Derived) -> TypeShape {
        let (form, mut names) = (derived.description.form, derived.description.fields.iter());
        let mut contents = Vec::new();
        for variant in form.variants {
            let fields = variant.fields.iter().zip(&mut names);
            let fields: Vec<_> = fields.map(|(it, names)| self.field(derived, it, names)).collect();
            contents.push(match variant.style {
                FieldsStyle::Unit => TypeShape::Unit,
                FieldsStyle::Transparent | FieldsStyle::Newtype => TypeShape::Same(fields[0].ty),
                FieldsStyle::Tuple => {
                    TypeShape::Tuple(fields.iter().map(|field| field.ty).collect())
                }
                FieldsStyle::Struct => structure(fields, derived.description.unread_keys),
            });
        }
        let tag = match form.tagging {
            Tagging::Struct => return contents.pop().unwrap_or(ANY),
            Tagging::External => None,
            Tagging::Internal(key) | Tagging::Adjacent(key, _) => {
                let ty = self.add(TypeShape::Tag(self.known[&(derived.id, self.is_secret)]));
                Some(SchemaField {
                    keys: vec![key],
                    ty,
                    has_default: Some(false),
                    ..SchemaField::default()
                })
            }
        };
        let variants = form.variants.iter().zip(contents);
        let variants = variants.map(|(it, content)| self.variant(derived, it, content)).collect();
        let variant_of = derived.description.variant_of;
        TypeShape::Enum(Enum { tagging: form.tagging, tag, variants, variant_of })
    }

    fn variant(
        &mut self,
        derived: &Derived,
        variant: &form::VariantForm,
        content: TypeShape,
    ) -> SchemaVariant {
        let info = derived.variants.iter().find(|info| info.key() == variant.names[0]);
        let (name, doc) = info.map_or((variant.names[0], ""), |info| (info.name(), info.doc()));
        let content_keys = match derived.description.form.tagging {
            _ if variant.found == VariantLookup::ByContent => vec![],
            Tagging::External => variant.names.to_vec(),
            Tagging::Adjacent(_, key) => vec![key],
            Tagging::Internal(_) | Tagging::Struct => vec![],
        };
        let (has_default, ty) = (Some(matches!(content, TypeShape::Unit)), self.add(content));
        let content = SchemaField {
            name,
            doc,
            keys: content_keys,
            ty,
            has_default,
            is_none_if_absent: true,
            ..SchemaField::default()
        };
        SchemaVariant { name, doc, keys: variant.names.to_vec(), found: variant.found, content }
    }

    fn field(
        &mut self,
        derived: &Derived,
        field: &form::FieldForm,
        names: &FieldNames,
    ) -> SchemaField {
        let info = names.marked.map(|index| &derived.infos[index]);
        let mut read_at = |index| {
            self.at(ProbeRoute { start: (derived.description.read, index), turns: vec![] }, info)
        };
        let ty = read_at(field.index);
        let with_unit = field.old_keys.iter().zip(field.index + 1..);
        let mut old_keys: Vec<_> = with_unit.map(|(key, index)| (*key, read_at(index))).collect();
        // To serde, an old key of a field with no unit is an alias.
        let is_old = |key: &&str| info.is_some_and(|it| it.legacy_keys().any(|old| old.0 == *key));
        let (old, mut keys): (Vec<_>, Vec<_>) = field.keys.iter().copied().partition(is_old);
        old_keys.extend(old.into_iter().map(|key| (key, ty)));
        keys.sort_by_key(|key| *key != names.key);
        SchemaField {
            name: names.name,
            doc: names.doc.trim(),
            keys,
            old_keys,
            written_key: names.written_key,
            ty,
            has_default: Some(field.absence == Absence::Default),
            is_none_if_absent: field.absence != Absence::Refused,
            default_text: names.default_text,
            default: Some((derived.description.default, field.index)),
        }
    }
}

fn structure(fields: Vec<SchemaField>, unread_keys: &'static [&'static str]) -> TypeShape {
    TypeShape::Struct(Struct { fields, unread_keys, required_keys: Default::default() })
}

/// Whether this is the name of an array type. In an `Option`, our own visitor makes that too.
fn is_array(name: &str) -> bool {
    name.trim_start_matches("core::option::Option<").starts_with('[')
}
