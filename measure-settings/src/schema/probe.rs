//! A deserializer with no data, which inspects a type through its `Deserialize` impl.
//!
//! A [`TypeProbe`] steers `Deserialize` along a [`ProbeRoute`] to one value inside the type. To
//! reach `port` in `struct Server { port: u16 }`, it poses as a table whose only key is `port`. The
//! [`Schema`](super::Schema) runs a probe for one of two goals:
//!
//! - To *inspect* the value: record which method its type calls (here `deserialize_u16`). The key
//!   that leads to the value is examined too. That reveals which names are aliases of one field,
//!   and which keys a map can have.
//! - To *load* the value from a tree, which validates it apart from its neighbours.
//!
//! The probe has no value to give the visitors along the route, so it ends them with an error, even
//! after a success. Its error type is [`Inspection`], and that error is `Inspection::Stopped`.
//!
//! Quantities and types with `#[measure(serde)]` call no method of the probe. Their `Deserialize`
//! sees that the deserializer's error type is `Inspection`, and at once returns a description of
//! the type as an `Inspection::Quantity` or an `Inspection::Derived`. The probe catches that error
//! and records it.

use std::any::type_name;
use std::cell::Cell;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::marker::PhantomData;

use measure_core::__private::settings::{Inspection, LoadError};
use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, Visitor};

use super::ScalarType;
use super::derived::Derived;
use super::request::{ProbeResult, ProbeStep, TypeRequest};
use super::sample_key::SampleKey;
use crate::tree::NodeDeserializer;

/// Calls the first `Deserialize` of a route with a probe. If the function serves all the fields of
/// a type, the `usize` selects one.
pub type RouteStart = fn(usize, TypeProbe<'_>);

/// The way to one value inside the settings type.
///
/// It starts at the root, or at a field of a type that has `#[measure(serde)]`. No route leads
/// through such a type, since it only describes itself to a probe. Instead, its description has a
/// function that deserializes any one of its fields.
#[derive(Clone)]
pub struct ProbeRoute {
    start: RouteStart,
    /// The index to pass to `start`.
    field_index: usize,
    /// The steps from the first type to the value.
    pub steps: Vec<ProbeStep>,
}

impl ProbeRoute {
    /// The route with no steps, which ends at the type that `start` deserializes.
    pub fn new(start: RouteStart, field_index: usize) -> Self {
        Self { start, field_index, steps: Vec::new() }
    }

    /// Returns this route extended by one step.
    pub fn then(&self, step: ProbeStep) -> Self {
        Self { steps: [&self.steps[..], &[step]].concat(), ..*self }
    }

    /// Sends a probe along the route.
    fn run(&self, goal: ProbeGoal<'_>) {
        (self.start)(self.field_index, TypeProbe { steps: &self.steps, goal });
    }

    /// Finds out what the type at the end of the route requests from its deserializer.
    pub fn inspect(&self) -> ProbeResult {
        let result = ProbeResult::default();
        self.run(ProbeGoal::Inspect(&result));
        result
    }

    /// Deserializes `input` as the type at the end of the route, and drops the value. Returns
    /// `None` if the end is not reached.
    pub fn load(&self, input: NodeDeserializer<'_>) -> Option<Result<(), LoadError>> {
        let outcome = Cell::new(None);
        self.run(ProbeGoal::Load(input, &outcome));
        outcome.into_inner()
    }
}

/// The deserializer that follows a route. It holds the remaining steps, and what to do after them.
///
/// What it finds is stored in the `Cell`s of its goal. It could not be passed up to the start of
/// the route in an error, since a `Deserialize` along the route may discard errors.
#[derive(Clone, Copy)]
pub struct TypeProbe<'a> {
    steps: &'a [ProbeStep],
    goal: ProbeGoal<'a>,
}

/// What a probe does at the end of its route.
#[derive(Clone, Copy)]
enum ProbeGoal<'a> {
    /// Records what the type requests.
    Inspect(&'a ProbeResult),
    /// Deserializes the node, and stores the outcome in the cell.
    Load(NodeDeserializer<'a>, &'a Cell<Option<Result<(), LoadError>>>),
}

/// Deserializes the next value on the route by evaluating `$read`, which takes `$input` as its
/// deserializer. `$probe` holds the steps that remain.
///
/// If none remain and the goal is to load, `$input` is the tree's deserializer, and the outcome is
/// stored. Otherwise `$input` is `$probe`, and any description that the type returns is recorded.
/// Either way the macro evaluates to `Inspection::Stopped`, for the caller to return as its error.
///
/// This is a macro because a closure cannot be generic over the two types of deserializer.
macro_rules! continue_probe {
    ($probe:expr, |$input:ident| $read:expr) => {{
        let probe: TypeProbe<'_> = $probe;
        match (probe.steps, probe.goal) {
            ([], ProbeGoal::Load($input, outcome)) => outcome.set(Some($read.map(drop))),
            _ => {
                let $input = probe;
                probe.record_description($read.err());
            }
        }
        Inspection::Stopped
    }};
}

impl<'a> TypeProbe<'a> {
    /// Runs the probe on a `T`.
    pub fn read<'de, T: Deserialize<'de>>(self) {
        self.read_seed(PhantomData::<T>);
    }

    /// Runs the probe on a field's `deserialize_with` function. `follow` and `load` are that same
    /// function, instantiated for each of the two deserializers.
    pub fn read_with<T>(
        self,
        follow: impl FnOnce(Self) -> Result<T, Inspection>,
        load: impl FnOnce(NodeDeserializer<'a>) -> Result<T, LoadError>,
    ) {
        match (self.steps, self.goal) {
            ([], ProbeGoal::Load(input, outcome)) => outcome.set(Some(load(input).map(drop))),
            _ => self.record_description(follow(self).err()),
        }
    }

    /// Runs the probe on `seed`, and returns the error that ends the calling `Deserialize`.
    fn read_seed<'de, S: DeserializeSeed<'de>>(self, seed: S) -> Inspection {
        continue_probe!(self, |input| seed.deserialize(input))
    }

    /// If `error` is the description of a quantity or of a `#[measure(serde)]` type, records it.
    fn record_description(self, error: Option<Inspection>) {
        match error {
            Some(Inspection::Quantity(info)) => _ = self.record(TypeRequest::Quantity(info)),
            Some(Inspection::Derived(derived)) => {
                // The box is a `dyn Any` because measure-core cannot name `Derived`. Only another
                // version of this crate could box anything else, and the type is then left unknown.
                if let Ok(derived) = derived.downcast::<Derived>() {
                    self.record(TypeRequest::Derived(derived));
                }
            }
            _ => {}
        }
    }

    /// Records `request` if the goal is to inspect, and returns the error that ends the probe.
    fn record(self, request: TypeRequest) -> Inspection {
        if let ProbeGoal::Inspect(result) = self.goal {
            result.request.set(Some(request));
        }
        Inspection::Stopped
    }

    /// Records which field or variant a name stands for, given what the name was deserialized into.
    ///
    /// serde's derive deserializes a name into an enum called `__Field`, in which a name and its
    /// aliases share one variant. So the discriminant identifies the field. It is hashed because
    /// that is the only way to turn a `Discriminant<T>` into a number. Any other `T` gets no id.
    fn record_name<T>(self, name: &T) {
        if let ProbeGoal::Inspect(result) = self.goal {
            let hasher = BuildHasherDefault::<DefaultHasher>::default();
            let id = hasher.hash_one(std::mem::discriminant(name));
            result.name_id.set(type_name::<T>().ends_with("__Field").then_some(id));
        }
    }

    /// Records `request` if the route has ended. Otherwise calls `take` with the next step.
    fn descend<T>(
        self,
        request: TypeRequest,
        take: impl FnOnce(StepAccess<'a>) -> Result<T, Inspection>,
    ) -> Result<T, Inspection> {
        match self.steps {
            [] => Err(self.record(request)),
            [step, steps @ ..] => {
                take(StepAccess { step: Some(*step), rest: Self { steps, ..self } })
            }
        }
    }
}

/// Defines the `deserialize_*` methods of types with no parts, which only record the request.
macro_rules! leaf_requests {
    ($($($method:ident)* => $request:expr;)*) => {$($(
        fn $method<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Inspection> {
            Err(self.record($request))
        }
    )*)*};
}

// Two ways to tell types apart are used here. `typeid::of::<V>()` is the `TypeId` of the visitor,
// which need not be `'static`. It is unique, so it shows that a type has been met before.
// `type_name` need not be unique, but it can be searched for a name such as `HashSet`.
impl<'de> Deserializer<'de> for TypeProbe<'_> {
    type Error = Inspection;

    leaf_requests! {
        deserialize_bool => TypeRequest::Scalar(ScalarType::Bool);
        deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 deserialize_i128
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 deserialize_u128
            => TypeRequest::Scalar(ScalarType::Integer);
        deserialize_f32 deserialize_f64 => TypeRequest::Scalar(ScalarType::Float);
        deserialize_char deserialize_str deserialize_string deserialize_identifier
            => TypeRequest::Scalar(ScalarType::Text);
        deserialize_unit => TypeRequest::Unit;
        deserialize_bytes deserialize_byte_buf deserialize_ignored_any => TypeRequest::OpaqueLeaf;
    }

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Inspection> {
        // For an enum with `#[serde(tag = …)]`, serde's derive calls this method with a private
        // visitor. Nothing but that visitor's name tells such an enum from any other caller.
        let is_tagged = type_name::<V>().contains("TaggedContentVisitor");
        Err(self.record(if is_tagged { TypeRequest::InternallyTagged } else { TypeRequest::Any }))
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        self.deserialize_unit(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Inspection> {
        self.descend(TypeRequest::Optional, |next| {
            Err(continue_probe!(next.rest, |input| visitor.visit_some(input)))
        })
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        self.descend(TypeRequest::Newtype(typeid::of::<V>()), |next| {
            Err(continue_probe!(next.rest, |input| visitor.visit_newtype_struct(input)))
        })
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Inspection> {
        self.descend(TypeRequest::List(type_name::<V::Value>()), |next| visitor.visit_seq(next))
    }

    fn deserialize_tuple<V: Visitor<'de>>(
        self,
        len: usize,
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        self.descend(TypeRequest::Tuple(type_name::<V::Value>(), len), |next| {
            visitor.visit_seq(next)
        })
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        len: usize,
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        self.deserialize_tuple(len, visitor)
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Inspection> {
        self.descend(TypeRequest::Map(type_name::<V::Value>()), |next| visitor.visit_map(next))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        keys: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        // A format passes its own types, such as TOML's dates, as structs whose names start with
        // `$`.
        let is_format_type = name.starts_with('$');
        let request = if is_format_type {
            TypeRequest::OpaqueLeaf
        } else {
            TypeRequest::Struct(typeid::of::<V>(), keys)
        };
        self.descend(request, |next| visitor.visit_map(next))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        // With `#[serde(tag = …, content = …)]`, serde's derive requests a struct of two fields,
        // and reads the tag as an enum with its private `AdjacentlyTaggedEnumVariantVisitor`.
        let is_tag = type_name::<V>().contains("AdjacentlyTagged");
        let request = if is_tag {
            TypeRequest::AdjacentTag
        } else {
            TypeRequest::Enum(typeid::of::<V>(), names)
        };
        self.descend(request, |next| visitor.visit_enum(next))
    }
}

/// Poses as a list, a map or an enum whose only content is the value that one step leads to.
///
/// Reading that value always ends in an error. So only the first entry of a list or a tuple can be
/// reached, and the schema does not look inside tuples.
struct StepAccess<'a> {
    /// The step to take, or `None` once it has been taken. A list or a map then reports its end.
    /// If it did not, a visitor that skips invalid entries would ask for the next one for ever.
    step: Option<ProbeStep>,
    /// The probe that continues after the step.
    rest: TypeProbe<'a>,
}

impl StepAccess<'_> {
    /// Takes the step, and gives `seed` its key or its variant name.
    fn give_name<'de, S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Inspection> {
        let Some(ProbeStep::Key(name) | ProbeStep::Variant(name)) = self.step.take() else {
            return Err(Inspection::Stopped);
        };
        // What the key's type requests matters only for the last step of an inspection.
        let result = match (self.rest.goal, self.rest.steps) {
            (ProbeGoal::Inspect(result), []) => Some(result),
            _ => None,
        };
        seed.deserialize(SampleKey { name, result }).inspect(|name| self.rest.record_name(name))
    }
}

impl<'de> de::SeqAccess<'de> for StepAccess<'_> {
    type Error = Inspection;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Inspection> {
        match self.step.take() {
            Some(_) => Err(self.rest.read_seed(seed)),
            None => Ok(None),
        }
    }
}

impl<'de> de::MapAccess<'de> for StepAccess<'_> {
    type Error = Inspection;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Inspection> {
        match self.step {
            Some(_) => self.give_name(seed).map(Some),
            None => Ok(None),
        }
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<S::Value, Inspection> {
        Err(self.rest.read_seed(seed))
    }
}

impl<'de> de::EnumAccess<'de> for StepAccess<'_> {
    type Error = Inspection;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'de>>(
        mut self,
        seed: S,
    ) -> Result<(S::Value, Self), Inspection> {
        Ok((self.give_name(seed)?, self))
    }
}

impl<'de> de::VariantAccess<'de> for StepAccess<'_> {
    type Error = Inspection;

    fn unit_variant(self) -> Result<(), Inspection> {
        Err(self.rest.read_seed(PhantomData::<()>))
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(
        self,
        seed: S,
    ) -> Result<S::Value, Inspection> {
        Err(self.rest.read_seed(seed))
    }

    fn tuple_variant<V: Visitor<'de>>(
        self,
        len: usize,
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        Err(continue_probe!(self.rest, |input| input.deserialize_tuple(len, visitor)))
    }

    fn struct_variant<V: Visitor<'de>>(
        self,
        keys: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        Err(continue_probe!(self.rest, |input| input.deserialize_struct("", keys, visitor)))
    }
}
