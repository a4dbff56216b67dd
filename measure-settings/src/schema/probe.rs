//! A deserializer with no data, which inspects a type through its `Deserialize` impl.
//!
//! A [`TypeProbe`] steers `Deserialize` along a [`ProbeRoute`] to one value inside the type. To
//! reach `port` in `struct Server { port: u16 }`, it poses as a table whose only key is `port`. At
//! the end of the route it does one of two things:
//!
//! - It records which method is called (here `deserialize_u16`), to build the schema.
//! - It deserializes that one value from a tree, to check the value apart from its neighbours.
//!
//! It then returns an error, which ends every `Deserialize` call on the way.

use std::any::type_name;
use std::cell::Cell;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::marker::PhantomData;

use measure_core::__private::settings::{Inspection, LoadError};
use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, Visitor};

use super::ScalarType;
use super::request::{ProbeResult, ProbeStep, TypeRequest};
use super::sample_key::SampleKey;
use crate::tree::NodeDeserializer;

/// The way to one value inside the settings type. It starts at the root, or at a field of a type
/// that has `#[measure(serde)]`.
#[derive(Clone)]
pub struct ProbeRoute {
    /// The function that calls the first `Deserialize` with a probe, and the field index to pass
    /// it.
    pub start: (fn(usize, TypeProbe<'_>), usize),
    /// The steps from that first type to the value.
    pub steps: Vec<ProbeStep>,
}

impl ProbeRoute {
    /// Returns this route extended by one step.
    pub fn then(&self, step: ProbeStep) -> Self {
        Self { start: self.start, steps: [&self.steps[..], &[step]].concat() }
    }

    /// Finds out what the type at the end of the route requests from its deserializer.
    pub fn inspect(&self) -> ProbeResult {
        let result = ProbeResult::default();
        self.start.0(
            self.start.1,
            TypeProbe { steps: &self.steps, goal: ProbeGoal::Inspect(&result) },
        );
        result
    }

    /// Deserializes `input` as the type at the end of the route, and drops the value. Returns
    /// `None` if the end is not reached.
    pub fn load(&self, input: NodeDeserializer<'_>) -> Option<Result<(), LoadError>> {
        let outcome = Cell::new(None);
        self.start.0(
            self.start.1,
            TypeProbe { steps: &self.steps, goal: ProbeGoal::Load(input, &outcome) },
        );
        outcome.into_inner()
    }
}

/// The deserializer that follows a route. It holds the remaining steps, and what to do after them.
///
/// The outcome is stored in a `Cell` and not in the error, which a `Deserialize` on the way may
/// discard.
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

/// Evaluates `$read` with `$input` bound to the next deserializer: the node to load if the route
/// has ended, and otherwise `$probe`. The result is the error that ends the calling `Deserialize`.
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

    /// Records the description that a quantity or a `Measured` type has returned as its error.
    fn record_description(self, answer: Option<Inspection>) {
        match answer {
            Some(Inspection::Quantity(info)) => _ = self.record(TypeRequest::Quantity(info)),
            Some(Inspection::Derived(derived)) => {
                _ = derived.downcast().map(|derived| self.record(TypeRequest::Derived(derived)));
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

    /// Records which field or variant a name stands for. serde's derive deserializes a name into an
    /// enum called `__Field`, in which a name and its aliases share one variant.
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
            [step, steps @ ..] => take(StepAccess(*step, Self { steps, ..self })),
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
        deserialize_bytes deserialize_byte_buf deserialize_ignored_any => TypeRequest::Special;
    }

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Inspection> {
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
            Err(continue_probe!(next.1, |input| visitor.visit_some(input)))
        })
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        self.descend(TypeRequest::Newtype(typeid::of::<V>()), |next| {
            Err(continue_probe!(next.1, |input| visitor.visit_newtype_struct(input)))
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
        let is_special = name.starts_with('$');
        let request = if is_special {
            TypeRequest::Special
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
        let is_tag = type_name::<V>().contains("AdjacentlyTagged");
        let request = if is_tag {
            TypeRequest::AdjacentTag
        } else {
            TypeRequest::Enum(typeid::of::<V>(), names)
        };
        self.descend(request, |next| visitor.visit_enum(next))
    }
}

/// A step that is being taken, and the probe that continues after it. It poses as a list, a map or
/// an enum whose only content is the value that the step leads to.
#[derive(Clone, Copy)]
struct StepAccess<'a>(ProbeStep, TypeProbe<'a>);

impl StepAccess<'_> {
    /// Gives `seed` the key or the variant name of this step.
    fn name<'de, S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value, Inspection> {
        let (ProbeStep::Key(name) | ProbeStep::Variant(name)) = self.0 else {
            return Err(Inspection::Stopped);
        };
        let result = match (self.1.goal, self.1.steps) {
            (ProbeGoal::Inspect(result), []) => Some(result),
            _ => None,
        };
        seed.deserialize(SampleKey { name, result }).inspect(|name| self.1.record_name(name))
    }
}

impl<'de> de::SeqAccess<'de> for StepAccess<'_> {
    type Error = Inspection;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Inspection> {
        Err(self.1.read_seed(seed))
    }
}

impl<'de> de::MapAccess<'de> for StepAccess<'_> {
    type Error = Inspection;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Inspection> {
        let key = self.name(seed);
        // Give the key only once, or a visitor that skips failed values would loop for ever.
        self.0 = ProbeStep::Inside;
        key.map(Some)
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<S::Value, Inspection> {
        Err(self.1.read_seed(seed))
    }
}

impl<'de> de::EnumAccess<'de> for StepAccess<'_> {
    type Error = Inspection;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'de>>(
        self,
        seed: S,
    ) -> Result<(S::Value, Self), Inspection> {
        Ok((self.name(seed)?, self))
    }
}

impl<'de> de::VariantAccess<'de> for StepAccess<'_> {
    type Error = Inspection;

    fn unit_variant(self) -> Result<(), Inspection> {
        Err(self.1.read_seed(PhantomData::<()>))
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(
        self,
        seed: S,
    ) -> Result<S::Value, Inspection> {
        Err(self.1.read_seed(seed))
    }

    fn tuple_variant<V: Visitor<'de>>(
        self,
        len: usize,
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        Err(continue_probe!(self.1, |input| input.deserialize_tuple(len, visitor)))
    }

    fn struct_variant<V: Visitor<'de>>(
        self,
        keys: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        Err(continue_probe!(self.1, |input| input.deserialize_struct("", keys, visitor)))
    }
}
