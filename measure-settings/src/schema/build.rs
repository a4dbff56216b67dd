//! Builds a [`Schema`] by probing the settings type, and then each type that is found inside it.
//!
//! A [`ProbeRoute`] leads to one value inside the settings type. Inspecting the route gives a
//! [`TypeRequest`]: what that value's `Deserialize` asks for, such as a list. The builder turns the
//! request into a [`TypeShape`], and extends the route to inspect the value's parts.
//!
//! A *marked* field is one with a `#[measure]` attribute.

use std::collections::HashMap;

use measure_core::__private::wire::form::{self, Absence, FieldsStyle, Tagging, VariantLookup};
use measure_core::FieldInfo;
use serde::de::DeserializeOwned;

use super::derived::{Derived, FieldNames};
use super::probe::ProbeRoute;
use super::request::{ProbeStep, TypeRequest};
use super::sample_key::SAMPLE_KEYS;
use super::{
    Enum, ListType, Opaque, Schema, SchemaField, SchemaVariant, Struct, Type, TypeIndex, TypeShape,
};
use crate::tree::{NodeDeserializer, Table, TreeValue};

/// The longest route that is followed. It ends the recursion for a type that contains itself
/// through lists and maps alone.
const MAX_STEPS: usize = 32;

/// The shape of a type that could not be inspected.
const ANY: TypeShape = TypeShape::Opaque(Opaque::Any);

impl Schema {
    /// Builds the schema of `T`.
    pub fn of<T: DeserializeOwned>() -> Self {
        let mut builder = SchemaBuilder::default();
        // The first type is `TypeIndex::UNKNOWN`.
        builder.add_without_route(TypeShape::Opaque(Opaque::Leaf));
        let root = builder.add_at_route(ProbeRoute::new(|_, probe| probe.read::<T>(), 0), None);
        Self { types: builder.types, root }
    }
}

/// A [`Schema`] under construction.
#[derive(Default)]
struct SchemaBuilder {
    types: Vec<Type>,
    /// The structs, enums and newtypes met so far, so that a recursive one is inspected only once.
    /// The `bool` is `is_secret`: a type that is used both inside and outside a secret has two
    /// entries.
    definitions: HashMap<(std::any::TypeId, bool), TypeIndex>,
    /// Whether the value that is being inspected is a `secret` field, or inside one.
    is_secret: bool,
}

impl SchemaBuilder {
    /// Adds a type that no route leads to, so that it cannot be deserialized by itself.
    fn add_without_route(&mut self, shape: TypeShape) -> TypeIndex {
        self.types.push(Type { shape, route: None, info: None, is_secret: self.is_secret });
        TypeIndex(self.types.len() - 1)
    }

    /// Inspects and adds the type that `route` leads to. `info` is the marked field that holds it.
    fn add_at_route(&mut self, route: ProbeRoute, info: Option<&'static FieldInfo>) -> TypeIndex {
        let request = route.inspect().request.take().filter(|_| route.steps.len() < MAX_STEPS);
        let is_secret = self.is_secret || info.is_some_and(FieldInfo::is_secret);
        let was_secret = std::mem::replace(&mut self.is_secret, is_secret);
        let shape = request.map_or(ANY, |request| self.shape_of_request(request, &route, info));
        self.is_secret = was_secret;
        self.types.push(Type { shape, route: Some(route), info, is_secret });
        TypeIndex(self.types.len() - 1)
    }

    /// Works out the shape of the type at `route` from its `request`, and adds the types inside it.
    fn shape_of_request(
        &mut self,
        request: TypeRequest,
        route: &ProbeRoute,
        info: Option<&'static FieldInfo>,
    ) -> TypeShape {
        let inside = route.then(ProbeStep::Inside);
        // Only the outer type matters: a `Vec<HashSet<u8>>` is not a set.
        let without_generics = |name: &'static str| name.split('<').next().unwrap_or(name);
        match request {
            TypeRequest::Unit => TypeShape::Unit,
            TypeRequest::Scalar(scalar) => TypeShape::Scalar(scalar),
            TypeRequest::Quantity(quantity) => TypeShape::Quantity(quantity),
            TypeRequest::Optional => TypeShape::Optional(self.add_at_route(inside, info)),
            TypeRequest::List(name) => {
                let is_set =
                    ["HashSet", "BTreeSet"].iter().any(|set| without_generics(name).ends_with(set));
                TypeShape::List(ListType {
                    entries: self.add_at_route(inside, info),
                    len: None,
                    is_set,
                })
            }
            TypeRequest::Tuple(name, len) if is_array(name) => TypeShape::List(ListType {
                entries: self.add_at_route(inside, info),
                len: Some(len),
                is_set: false,
            }),
            // A probe has no values to give, so it cannot get past a tuple's first entry. All the
            // entries are therefore left unknown.
            TypeRequest::Tuple(_, len) => TypeShape::Tuple(vec![self.add_without_route(ANY); len]),
            TypeRequest::Map(name) => {
                self.map_shape(route, info, !without_generics(name).ends_with("HashMap"))
            }
            TypeRequest::Newtype(type_id) => {
                self.define_once(type_id, |this| TypeShape::SameAs(this.add_at_route(inside, None)))
            }
            TypeRequest::Struct(type_id, keys) => {
                self.define_once(type_id, |this| this.serde_struct_shape(route, keys))
            }
            TypeRequest::Enum(type_id, names) => {
                self.define_once(type_id, |this| this.serde_enum_shape(route, names))
            }
            TypeRequest::Derived(derived) => {
                self.define_once(derived.type_id, |this| this.derived_shape(&derived))
            }
            TypeRequest::InternallyTagged => {
                // Loading an empty table fails for want of the tag, and the error names its key.
                let empty = TreeValue::from(Table::default()).into();
                let error = route.load(NodeDeserializer(&empty)).and_then(Result::err);
                TypeShape::Opaque(
                    error.and_then(|it| it.missing_key).map_or(Opaque::Any, Opaque::Tagged),
                )
            }
            TypeRequest::OpaqueLeaf => TypeShape::Opaque(Opaque::Leaf),
            TypeRequest::Any | TypeRequest::AdjacentTag | TypeRequest::Identifier => ANY,
        }
    }

    /// Returns a [`TypeShape::SameAs`] that refers to the one definition of a Rust type. The first
    /// time, `define` builds that definition.
    fn define_once(
        &mut self,
        type_id: std::any::TypeId,
        define: impl FnOnce(&mut Self) -> TypeShape,
    ) -> TypeShape {
        let key = (type_id, self.is_secret);
        if !self.definitions.contains_key(&key) {
            // Add a placeholder first, for a recursive type to refer to while `define` runs.
            let definition = self.add_without_route(TypeShape::Unit);
            self.definitions.insert(key, definition);
            self.types[definition.0].shape = define(self);
        }
        TypeShape::SameAs(self.definitions[&key])
    }

    /// The shape of a type that has requested a map. Tries sample keys until its key type accepts
    /// one.
    fn map_shape(
        &mut self,
        route: &ProbeRoute,
        info: Option<&'static FieldInfo>,
        is_ordered: bool,
    ) -> TypeShape {
        let reaches_a_value = |key: &&'static str| {
            let route = route.then(ProbeStep::Key(key));
            let result = route.inspect();
            Some((result.request.take()?, result.key_names.get(), route))
        };
        match SAMPLE_KEYS.iter().find_map(reaches_a_value) {
            // serde's derive requests a map for a struct that has a flattened field.
            Some((TypeRequest::Identifier, ..)) => TypeShape::Opaque(Opaque::Struct),
            Some((_, keys, route)) => {
                TypeShape::Map { values: self.add_at_route(route, info), keys, is_ordered }
            }
            None => TypeShape::Map { values: self.add_without_route(ANY), keys: &[], is_ordered },
        }
    }

    /// Describes the fields or the variants of a type with serde's own derive.
    ///
    /// serde lists each name next to its aliases in `names`, so neighbours that stand for the same
    /// field are grouped. `step` makes the step that leads to a name's value.
    fn serde_parts(
        &mut self,
        route: &ProbeRoute,
        names: &[&'static str],
        step: fn(&'static str) -> ProbeStep,
    ) -> Vec<SchemaField> {
        let mut parts = Vec::<SchemaField>::new();
        let mut last_name_id = None;
        for name in names {
            let route = route.then(step(name));
            let name_id = route.inspect().name_id.take();
            match parts.last_mut().filter(|_| name_id.is_some() && name_id == last_name_id) {
                Some(part) => part.keys.push(name),
                None => {
                    let ty = self.add_at_route(route, None);
                    parts.push(SchemaField { keys: vec![name], ty, ..SchemaField::default() });
                }
            }
            last_name_id = name_id;
        }
        parts
    }

    /// The shape of a type for which serde's own derive has requested a struct. An adjacently
    /// tagged enum makes that request too, with the keys of its tag and its content.
    fn serde_struct_shape(
        &mut self,
        route: &ProbeRoute,
        keys: &'static [&'static str],
    ) -> TypeShape {
        let is_tag = |key| {
            matches!(
                route.then(ProbeStep::Key(key)).inspect().request.take(),
                Some(TypeRequest::AdjacentTag)
            )
        };
        match keys {
            [tag, _] if is_tag(tag) => TypeShape::Opaque(Opaque::Tagged(tag)),
            _ => struct_shape(self.serde_parts(route, keys, ProbeStep::Key), &[]),
        }
    }

    /// The shape of an externally tagged enum with serde's own derive.
    fn serde_enum_shape(&mut self, route: &ProbeRoute, names: &[&'static str]) -> TypeShape {
        let variant = |content: SchemaField| {
            let keys = content.keys.clone();
            SchemaVariant { name: keys[0], doc: "", keys, lookup: VariantLookup::ByName, content }
        };
        let variants = self.serde_parts(route, names, ProbeStep::Variant).into_iter().map(variant);
        let (tagging, variants) = (Tagging::External, variants.collect());
        TypeShape::Enum(Enum { tagging, tag: None, variants, variant_of: None })
    }

    /// The shape of a struct or an enum that has `#[measure(serde)]`.
    fn derived_shape(&mut self, derived: &Derived) -> TypeShape {
        let form = derived.description.form;
        // One list has the names of the fields of all the variants, so each variant takes its part.
        let mut names = derived.description.fields.iter();
        // The shape of each variant's data. `form` describes a struct as a single variant.
        let mut contents = Vec::new();
        for variant in form.variants {
            let fields = variant.fields.iter().zip(&mut names);
            let fields: Vec<_> =
                fields.map(|(it, names)| self.derived_field(derived, it, names)).collect();
            contents.push(match variant.style {
                FieldsStyle::Unit => TypeShape::Unit,
                FieldsStyle::Transparent | FieldsStyle::Newtype => TypeShape::SameAs(fields[0].ty),
                FieldsStyle::Tuple => {
                    TypeShape::Tuple(fields.iter().map(|field| field.ty).collect())
                }
                FieldsStyle::Struct => struct_shape(fields, derived.description.unread_keys),
            });
        }
        let tag = match form.tagging {
            Tagging::Struct => return contents.pop().unwrap_or(ANY),
            Tagging::External => None,
            Tagging::Internal(key) | Tagging::Adjacent(key, _) => {
                let this_enum = self.definitions[&(derived.type_id, self.is_secret)];
                let ty = self.add_without_route(TypeShape::Tag(this_enum));
                Some(SchemaField {
                    keys: vec![key],
                    ty,
                    has_default: Some(false),
                    ..SchemaField::default()
                })
            }
        };
        let variants = form.variants.iter().zip(contents);
        let variants =
            variants.map(|(it, content)| self.derived_variant(derived, it, content)).collect();
        let variant_of = derived.description.variant_of;
        TypeShape::Enum(Enum { tagging: form.tagging, tag, variants, variant_of })
    }

    /// Describes a variant of an enum that has `#[measure(serde)]`. `content` is the shape of its
    /// data.
    fn derived_variant(
        &mut self,
        derived: &Derived,
        variant: &form::VariantForm,
        content: TypeShape,
    ) -> SchemaVariant {
        let info = derived.variants.iter().find(|info| info.key() == variant.names[0]);
        let (name, doc) = info.map_or((variant.names[0], ""), |info| (info.name(), info.doc()));
        // With no key, the content is flattened into the enum's table.
        let content_keys = match derived.description.form.tagging {
            _ if variant.lookup == VariantLookup::ByContent => vec![],
            Tagging::External => variant.names.to_vec(),
            Tagging::Adjacent(_, key) => vec![key],
            Tagging::Internal(_) | Tagging::Struct => vec![],
        };
        // The content of a unit variant may be left out.
        let has_default = Some(matches!(content, TypeShape::Unit));
        let ty = self.add_without_route(content);
        let content = SchemaField {
            name,
            doc,
            keys: content_keys,
            ty,
            has_default,
            is_none_if_absent: true,
            ..SchemaField::default()
        };
        SchemaVariant { name, doc, keys: variant.names.to_vec(), lookup: variant.lookup, content }
    }

    /// Describes a field of a type that has `#[measure(serde)]`, and adds the field's type.
    fn derived_field(
        &mut self,
        derived: &Derived,
        field: &form::FieldForm,
        names: &FieldNames,
    ) -> SchemaField {
        let info = names.marked.map(|index| &derived.infos[index]);
        let mut add_type =
            |index| self.add_at_route(ProbeRoute::new(derived.description.read, index), info);
        let ty = add_type(field.index);
        // If the field has a unit, each legacy key has its own type, at the indices that follow.
        let indexed_keys = field.old_keys.iter().zip(field.index + 1..);
        let mut legacy_keys: Vec<_> =
            indexed_keys.map(|(key, index)| (*key, add_type(index))).collect();
        // A legacy key of a field with no unit reaches serde as an alias, so it is among `keys`.
        let is_legacy =
            |key: &&str| info.is_some_and(|it| it.legacy_keys().any(|(legacy, _)| legacy == *key));
        let (legacy, mut keys): (Vec<_>, Vec<_>) = field.keys.iter().copied().partition(is_legacy);
        legacy_keys.extend(legacy.into_iter().map(|key| (key, ty)));
        // Move the main key to the front.
        keys.sort_by_key(|key| *key != names.key);
        SchemaField {
            name: names.name,
            doc: names.doc.trim(),
            keys,
            legacy_keys,
            written_key: names.written_key,
            ty,
            has_default: Some(field.absence == Absence::Default),
            is_none_if_absent: field.absence != Absence::Required,
            default_text: names.default_text,
            default: Some((derived.description.default, field.index)),
        }
    }
}

fn struct_shape(fields: Vec<SchemaField>, unread_keys: &'static [&'static str]) -> TypeShape {
    TypeShape::Struct(Struct { fields, unread_keys, required_keys: Default::default() })
}

/// Whether `name` is the `type_name` of an array. An optional array counts too, since the visitor
/// of a marked field builds the `Option` itself.
fn is_array(name: &str) -> bool {
    name.trim_start_matches("core::option::Option<").starts_with('[')
}
