//! A deserializer that has no data. It leads a type's `Deserialize` to one value inside the type,
//! and there either notes what is asked for, or loads that one value from a tree.

use std::any::type_name;
use std::cell::Cell;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::marker::PhantomData;

use measure_core::__private::settings::{Inspection, LoadError};
use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, Visitor};

use super::ScalarType;
use super::asked::{Answers, Asked, Turn};
use super::sample_key::SampleKey;
use crate::tree::NodeDeserializer;

/// The way to a value: from the root or from a field of a derived type, and then inwards.
#[derive(Clone)]
pub struct ProbeRoute {
    /// The function that starts a job, and its first argument.
    pub start: (fn(usize, Job<'_>), usize),
    pub turns: Vec<Turn>,
}

impl ProbeRoute {
    pub fn then(&self, turn: Turn) -> Self {
        Self { start: self.start, turns: [&self.turns[..], &[turn]].concat() }
    }

    pub fn inspect(&self) -> Answers {
        let answers = Answers::default();
        self.start.0(self.start.1, Job { turns: &self.turns, goal: Goal::Inspect(&answers) });
        answers
    }

    pub fn load(&self, input: NodeDeserializer<'_>) -> Option<Result<(), LoadError>> {
        let outcome = Cell::new(None);
        self.start.0(self.start.1, Job { turns: &self.turns, goal: Goal::Load(input, &outcome) });
        outcome.into_inner()
    }
}

/// The rest of a route, and what to do at its end.
///
/// The outcome goes into a cell and not into the error, which a `Deserialize` on the way may drop.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    turns: &'a [Turn],
    goal: Goal<'a>,
}

#[derive(Clone, Copy)]
enum Goal<'a> {
    Inspect(&'a Answers),
    Load(NodeDeserializer<'a>, &'a Cell<Option<Result<(), LoadError>>>),
}

/// Calls `$read` with whichever deserializer is next for `$job`, and evaluates to the error that
/// ends the calling `Deserialize`. A closure could not take both types.
macro_rules! go_on {
    ($job:expr, |$input:ident| $read:expr) => {{
        let job: Job<'_> = $job;
        match (job.turns, job.goal) {
            ([], Goal::Load($input, outcome)) => outcome.set(Some($read.map(drop))),
            _ => {
                let $input = job;
                job.note_answer($read.err());
            }
        }
        Inspection::Stopped
    }};
}

impl<'a> Job<'a> {
    /// Does the job with a `T`.
    pub fn read<'de, T: Deserialize<'de>>(self) {
        self.read_seed(PhantomData::<T>);
    }

    /// Does the job with a `deserialize_with`, which is given once for each type of deserializer.
    pub fn read_with<T>(
        self,
        follow: impl FnOnce(Self) -> Result<T, Inspection>,
        load: impl FnOnce(NodeDeserializer<'a>) -> Result<T, LoadError>,
    ) {
        match (self.turns, self.goal) {
            ([], Goal::Load(input, outcome)) => outcome.set(Some(load(input).map(drop))),
            _ => self.note_answer(follow(self).err()),
        }
    }

    fn read_seed<'de, S: DeserializeSeed<'de>>(self, seed: S) -> Inspection {
        go_on!(self, |input| seed.deserialize(input))
    }

    fn note_answer(self, answer: Option<Inspection>) {
        match answer {
            Some(Inspection::Quantity(info)) => _ = self.note(Asked::Quantity(info)),
            Some(Inspection::Derived(derived)) => {
                _ = derived.downcast().map(|derived| self.note(Asked::Derived(derived)));
            }
            _ => {}
        }
    }

    fn note(self, asked: Asked) -> Inspection {
        if let Goal::Inspect(answers) = self.goal {
            answers.asked.set(Some(asked));
        }
        Inspection::Stopped
    }

    /// Notes which field or variant a name stands for. serde's derive reads a name as an enum
    /// called `__Field`, with one variant for a name and its aliases.
    fn note_name<T>(self, name: &T) {
        if let Goal::Inspect(answers) = self.goal {
            let hasher = BuildHasherDefault::<DefaultHasher>::default();
            let id = hasher.hash_one(std::mem::discriminant(name));
            answers.name_id.set(type_name::<T>().ends_with("__Field").then_some(id));
        }
    }

    /// At the end of the route, notes what is `asked`. Before it, takes the next turn.
    fn turn<T>(
        self,
        asked: Asked,
        take: impl FnOnce(Turned<'a>) -> Result<T, Inspection>,
    ) -> Result<T, Inspection> {
        match self.turns {
            [] => Err(self.note(asked)),
            [turn, turns @ ..] => take(Turned(*turn, Self { turns, ..self })),
        }
    }
}

macro_rules! ends {
    ($($($method:ident)* => $asked:expr;)*) => {$($(
        fn $method<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Inspection> {
            Err(self.note($asked))
        }
    )*)*};
}

impl<'de> Deserializer<'de> for Job<'_> {
    type Error = Inspection;

    ends! {
        deserialize_bool => Asked::Scalar(ScalarType::Bool);
        deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 deserialize_i128
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 deserialize_u128
            => Asked::Scalar(ScalarType::Integer);
        deserialize_f32 deserialize_f64 => Asked::Scalar(ScalarType::Float);
        deserialize_char deserialize_str deserialize_string deserialize_identifier
            => Asked::Scalar(ScalarType::Text);
        deserialize_unit => Asked::Unit;
        deserialize_bytes deserialize_byte_buf deserialize_ignored_any => Asked::Special;
    }

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Inspection> {
        let is_tagged = type_name::<V>().contains("TaggedContentVisitor");
        Err(self.note(if is_tagged { Asked::InternallyTagged } else { Asked::Any }))
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        self.deserialize_unit(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Inspection> {
        self.turn(Asked::Optional, |next| Err(go_on!(next.1, |input| visitor.visit_some(input))))
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        self.turn(Asked::Newtype(typeid::of::<V>()), |next| {
            Err(go_on!(next.1, |input| visitor.visit_newtype_struct(input)))
        })
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Inspection> {
        self.turn(Asked::List(type_name::<V::Value>()), |next| visitor.visit_seq(next))
    }

    fn deserialize_tuple<V: Visitor<'de>>(
        self,
        len: usize,
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        self.turn(Asked::Tuple(type_name::<V::Value>(), len), |next| visitor.visit_seq(next))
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
        self.turn(Asked::Map(type_name::<V::Value>()), |next| visitor.visit_map(next))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        keys: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        // Formats pass their own types, such as TOML's dates, as structs with such names.
        let is_special = name.starts_with('$');
        let asked =
            if is_special { Asked::Special } else { Asked::Struct(typeid::of::<V>(), keys) };
        self.turn(asked, |next| visitor.visit_map(next))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        let is_tag = type_name::<V>().contains("AdjacentlyTagged");
        let asked = if is_tag { Asked::AdjacentTag } else { Asked::Enum(typeid::of::<V>(), names) };
        self.turn(asked, |next| visitor.visit_enum(next))
    }
}

/// A turn that is being taken, and the job that is left after it. It is a list, a map or an enum
/// that has only the part to which the turn leads.
#[derive(Clone, Copy)]
struct Turned<'a>(Turn, Job<'a>);

impl Turned<'_> {
    fn name<'de, S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value, Inspection> {
        let (Turn::Key(name) | Turn::Variant(name)) = self.0 else {
            return Err(Inspection::Stopped);
        };
        let answers = match (self.1.goal, self.1.turns) {
            (Goal::Inspect(answers), []) => Some(answers),
            _ => None,
        };
        seed.deserialize(SampleKey { name, answers }).inspect(|name| self.1.note_name(name))
    }
}

impl<'de> de::SeqAccess<'de> for Turned<'_> {
    type Error = Inspection;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Inspection> {
        Err(self.1.read_seed(seed))
    }
}

impl<'de> de::MapAccess<'de> for Turned<'_> {
    type Error = Inspection;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Inspection> {
        let key = self.name(seed);
        // A visitor that skips a value which fails must not get the same key for ever.
        self.0 = Turn::Inside;
        key.map(Some)
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<S::Value, Inspection> {
        Err(self.1.read_seed(seed))
    }
}

impl<'de> de::EnumAccess<'de> for Turned<'_> {
    type Error = Inspection;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'de>>(
        self,
        seed: S,
    ) -> Result<(S::Value, Self), Inspection> {
        Ok((self.name(seed)?, self))
    }
}

impl<'de> de::VariantAccess<'de> for Turned<'_> {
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
        Err(go_on!(self.1, |input| input.deserialize_tuple(len, visitor)))
    }

    fn struct_variant<V: Visitor<'de>>(
        self,
        keys: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Inspection> {
        Err(go_on!(self.1, |input| input.deserialize_struct("", keys, visitor)))
    }
}
