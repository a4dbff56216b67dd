//! The codec for arrays and `Vec`s: how they are validated, read from text such as `[1 mm, 2 mm]`,
//! entered by a path, and serialized.

use core::marker::PhantomData;

#[cfg(feature = "console")]
use super::list_text::CountingWriter;
use super::list_text::{self, ListHints};
use crate::by_name::{Container, FieldPath, Node, Pairs};
use crate::error::{Error, error};
use crate::field::{FieldInfo, Flag, Value};
use crate::storage::{
    Codec, Held, Input, LoadRef, Scope, Sequence, ShowPurpose, takes_plain_numbers, wrong_value,
};
use crate::write::Step;
#[cfg(feature = "console")]
use {
    crate::field::minimal_text::{NumberType, trim_spaces, write_failed},
    crate::storage::Decoder,
    core::fmt::Write,
};

/// The codec for a list, whose entries have paths such as `name[0]`. `S` is the [`Sequence`] that
/// says whether it is an array or a `Vec`, and `C` is the codec of an entry.
pub struct List<S, C>(PhantomData<(S, C)>);

/// The error for a list that cannot be read or shown as one value.
#[cold]
fn index_needed() -> Error {
    error!(Unsupported, "this is a list: add the index of an entry, as in `[0]`")
}

impl<S: Sequence, C: Codec> Codec for List<S, C> {
    type Stored = S::Of<C::Stored>;
    type Value = S::Of<C::Value>;
    type Leaf = C::Leaf;
    type ValueCodec = List<S, C::ValueCodec>;

    const HAS_UNIT: bool = C::HAS_UNIT;
    const IS_NESTED: bool = C::IS_NESTED;
    const MAY_REFUSE: bool = C::MAY_REFUSE;
    #[cfg(feature = "console")]
    const NUMBER_TYPE: Option<&'static NumberType> = C::NUMBER_TYPE;

    fn store(value: Self::Value, scope: Scope<'_, Self::Leaf>) -> Result<Self::Stored, Error> {
        S::collect(value.into_iter().map(|entry| C::store(entry, scope)))
    }

    fn load(stored: Self::Stored, info: &FieldInfo) -> Self::Value {
        S::map(stored, |entry| C::load(entry, info))
    }

    fn verify(stored: &Self::Stored, scope: Scope<'_, C::Leaf>) -> Result<(), Error> {
        // A plain loop: a recursive type passes through here at each level, and iterator adapters
        // would each add a stack frame.
        for (index, entry) in stored.as_ref().iter().enumerate() {
            C::verify(entry, scope).map_err(|error| error.in_entry(index))?;
        }
        Ok(())
    }

    fn decode(input: Input<'_>, scope: Scope<'_, C::Leaf>) -> Result<Self::Stored, Error> {
        let is_number_or_bool = scope.info.has(Flag::Number) || scope.info.has(Flag::Boolean);
        match input.with_text_unwrapped() {
            // Only numbers, quantities and `bool`s are split, since other text may contain a comma.
            Input::Text(..) if !C::HAS_UNIT && !is_number_or_bool => Err(index_needed()),
            Input::Text(text, parser, column_unit) => {
                let hints = ListHints {
                    len: S::LEN,
                    takes_plain_numbers: is_number_or_bool
                        || takes_plain_numbers(column_unit, scope.info),
                    mark: scope.info.context(parser).decimal_mark(),
                };
                let entries = list_text::entries(text, hints)?;
                // The word `none` becomes empty text, which an `Option` reads as `None`.
                let entries = entries.map(|e| if e.trim() == Value::NO_ENTRY { "" } else { e });
                S::collect(
                    entries.map(|entry| C::decode(Input::Text(entry, parser, column_unit), scope)),
                )
            }
            #[cfg(feature = "alloc")]
            Input::Value(Value::List(entries)) => {
                S::collect(entries.iter().map(|entry| C::decode(Input::Value(entry), scope)))
            }
            Input::Value(other) => Err(wrong_value(other, "a list")),
        }
    }

    #[cfg_attr(not(feature = "alloc"), expect(unused_variables))]
    fn show(
        stored: &Self::Stored,
        purpose: ShowPurpose,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<Value, Error> {
        #[cfg(feature = "alloc")]
        if !scope.info.is_nested() || purpose == ShowPurpose::Losslessly {
            let entries = stored.as_ref().iter().map(|entry| C::show(entry, purpose, scope));
            return crate::storage::Vector::collect(entries).map(Value::List);
        }
        Err(index_needed())
    }

    #[cfg(feature = "console")]
    fn decode_minimal(
        text: &str,
        scope: Scope<'_, C::Leaf>,
        decoder: &impl Decoder,
    ) -> Result<Self::Stored, Error> {
        if C::NUMBER_TYPE.is_none() && !scope.info.has(Flag::Boolean) {
            return Err(index_needed());
        }
        let entries = || list_text::minimal_entries(trim_spaces(text)).map(trim_spaces);
        if S::LEN.is_some_and(|len| entries().count() != len) {
            return Err(error!(Syntax, "give every entry, with a comma and a space between them"));
        }
        let entries = entries().map(|entry| if entry == Value::NO_ENTRY { "" } else { entry });
        S::collect(entries.map(|entry| C::decode_minimal(entry, scope, decoder)))
    }

    #[cfg(feature = "console")]
    fn write_minimal(
        stored: &Self::Stored,
        scope: Scope<'_, C::Leaf>,
        out: &mut dyn Write,
    ) -> Result<(), Error> {
        if C::IS_NESTED {
            return Err(index_needed());
        }
        out.write_str("[").map_err(write_failed)?;
        for (index, entry) in stored.as_ref().iter().enumerate() {
            out.write_str(if index > 0 { ", " } else { "" }).map_err(write_failed)?;
            let mut counted = CountingWriter { out, len: 0 };
            C::write_minimal(entry, scope, &mut counted)?;
            // Only an `Option` has an `absent` value, and it writes nothing for `None`.
            if counted.len == 0 && C::absent().is_some() {
                out.write_str(Value::NO_ENTRY).map_err(write_failed)?;
            }
        }
        out.write_str("]").map_err(write_failed)
    }
}

impl<S: Sequence, C: LoadRef> LoadRef for List<S, C> {
    fn load_ref(stored: &Self::Stored, info: &FieldInfo) -> Self::Value {
        S::map_ref(stored, |entry| C::load_ref(entry, info))
    }
}

impl<S: Sequence, C: Node> Container for List<S, C> {
    type Part = C;
    type PartKey = usize;

    #[inline]
    fn part<'a>(stored: &'a Self::Stored, index: &usize) -> Result<Held<'a, C::Stored>, Error> {
        let entries = stored.as_ref();
        entries.get(*index).map(Held::Borrowed).ok_or_else(|| no_such_entry(entries.len()))
    }

    #[inline]
    fn part_mut<'a>(stored: &'a mut Self::Stored, index: &usize) -> Option<&'a mut C::Stored> {
        stored.as_mut().get_mut(*index)
    }

    fn len(stored: &Self::Stored) -> Option<usize> {
        Some(stored.as_ref().len())
    }

    fn for_each(stored: &Self::Stored, mut each: impl FnMut(Option<Step<'_>>, &C::Stored)) {
        for (index, entry) in stored.as_ref().iter().enumerate() {
            each(Some(Step::Index(index)), entry);
        }
    }

    fn build(
        pairs: Pairs<'_, '_>,
        part: impl Fn(Pairs<'_, '_>) -> Result<C::Stored, Error>,
    ) -> Result<Self::Stored, Error> {
        // Sort the pairs by the index that their paths start with, and build an entry from each
        // group in turn. `last` returns `None` once every group has been taken.
        let mut groups = pairs.group_by(FieldPath::index)?;
        S::collect((0..).map_while(|index| {
            groups.last()?;
            Some(match groups.take(index) {
                pairs if pairs.is_empty() => Err(error!(
                    MissingField,
                    "this entry needs a value, since a later entry has one"
                )),
                pairs => part(pairs),
            })
        }))
    }
}

#[cold]
fn no_such_entry(len: usize) -> Error {
    error!(
        UnknownField,
        "there is no such entry: the list's length is {len}, and indices start at 0"
    )
}

#[cfg(feature = "serde")]
mod serde_impls {
    use core::fmt;

    use serde::de::{self, Deserializer, SeqAccess, Visitor};
    use serde::ser::{SerializeTuple, Serializer};

    use super::{Codec, List, PhantomData, Scope, Sequence, error};
    #[cfg(feature = "alloc")]
    use crate::interop::wire::{Buffered, Fit};
    use crate::interop::wire::{
        ErrorPath, Load, NONE_TEXTS, Save, Seed, SerializeCodec, has_open_lists, is_buffer,
    };
    use crate::write::Step;

    impl<L: Sequence, C: Save> Save for List<L, C> {
        fn save<S: Serializer>(
            stored: &Self::Stored,
            scope: Scope<'_, C::Leaf>,
            serializer: S,
        ) -> Result<S::Ok, S::Error> {
            let mut entries = stored.as_ref().iter().map(|entry| SerializeCodec::<C>(entry, scope));
            let Some(len) = L::LEN else { return serializer.collect_seq(entries) };
            let mut tuple = serializer.serialize_tuple(len)?;
            entries.try_for_each(|entry| tuple.serialize_element(&entry))?;
            tuple.end()
        }
    }

    impl<'de, L: Sequence, C: Load<'de>> Load<'de> for List<L, C> {
        fn load_from<D: Deserializer<'de>>(
            deserializer: D,
            path: ErrorPath<'_>,
            scope: Scope<'_, C::Leaf>,
        ) -> Result<Self::Stored, D::Error> {
            let entries = ListVisitor::<L, C, D> { path, scope, types: PhantomData };
            match L::LEN {
                Some(len) => deserializer.deserialize_tuple(len, entries),
                None => deserializer.deserialize_seq(entries),
            }
        }

        fn load_optional<D: Deserializer<'de>>(
            deserializer: D,
            path: ErrorPath<'_>,
            scope: Scope<'_, C::Leaf>,
        ) -> Result<Option<Self::Stored>, D::Error> {
            let entries =
                OptionalListVisitor(ListVisitor::<L, C, D> { path, scope, types: PhantomData });
            match L::LEN {
                // Buffered input, as for `flatten` or an untagged enum, passes the text `none` to
                // the visitor only through `deserialize_any`.
                _ if C::HAS_UNIT && is_buffer::<D>() => deserializer.deserialize_any(entries),
                Some(len) => deserializer.deserialize_tuple(len, entries),
                None => deserializer.deserialize_seq(entries),
            }
        }

        /// Tests whether `input` has the shape of this list, so that an untagged enum can choose a
        /// variant.
        #[cfg(feature = "alloc")]
        fn fit(input: Buffered<'_, 'de>, path: ErrorPath<'_>, scope: Scope<'_, C::Leaf>) -> Fit {
            let count = input.entries()?.enumerate().try_fold(0, |count, (index, entry)| {
                path.at(Step::Index(index), |path| C::fit(entry, path, scope)).map(|()| count + 1)
            })?;
            // Collecting `count` dummy entries gives an array's error for a wrong length.
            let length_check = L::collect((0..count).map(|_| Ok(())));
            length_check.map(drop).map_err(|error| path.misread(error))
        }
    }

    /// The serde visitor for a list. `D` is the type of the deserializer, by which
    /// [`has_open_lists`] recognizes CSV.
    struct ListVisitor<'a, L, C: Codec, D> {
        path: ErrorPath<'a>,
        scope: Scope<'a, C::Leaf>,
        types: PhantomData<(L, D)>,
    }

    impl<'de, L: Sequence, C: Load<'de>, D> Visitor<'de> for ListVisitor<'_, L, C, D> {
        type Value = L::Of<C::Stored>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.path.expects("a list", f)
        }

        fn visit_seq<A: SeqAccess<'de>>(self, mut entries: A) -> Result<Self::Value, A::Error> {
            // Read past an array's length to detect an extra entry, which TOML would silently drop.
            // The exception is a format such as CSV, where the next value is another field's.
            let end = L::LEN.filter(|_| has_open_lists::<D, A>()).unwrap_or(usize::MAX);
            // `collect` can only be stopped with our own `Error`. So the deserializer's error,
            // which has the position in the file, is kept here and returned in place of that one.
            let mut failure = None;
            let list = L::collect((0..end).map_while(|index| {
                let entry = self.path.at(Step::Index(index), |path| {
                    entries.next_element_seed(Seed::<C>(path, self.scope))
                });
                let stop = |error| {
                    failure = Some(error);
                    error!(Syntax, "an entry cannot be read")
                };
                entry.map_err(stop).transpose()
            }));
            list.map_err(|error| failure.unwrap_or_else(|| self.path.misread(error)))
        }
    }

    /// The serde visitor for a list in an `Option`. If the entries have a unit, the text `none`
    /// stands for `None`.
    struct OptionalListVisitor<'a, L, C: Codec, D>(ListVisitor<'a, L, C, D>);

    impl<'de, L: Sequence, C: Load<'de>, D> Visitor<'de> for OptionalListVisitor<'_, L, C, D> {
        type Value = Option<L::Of<C::Stored>>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.expecting(f)
        }

        fn visit_seq<A: SeqAccess<'de>>(self, entries: A) -> Result<Self::Value, A::Error> {
            self.0.visit_seq(entries).map(Some)
        }

        fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
            match C::HAS_UNIT && NONE_TEXTS.contains(&text) {
                true => Ok(None),
                // The default `visit_str` gives serde's error for a wrong type.
                false => self.0.visit_str(text).map(Some),
            }
        }
    }
}

#[cfg(feature = "schemars")]
mod schema_impls {
    use schemars::{Schema, SchemaGenerator, json_schema};

    use super::{FieldInfo, List, Sequence};
    use crate::interop::schema::HasSchema;

    impl<L: Sequence, C: HasSchema> HasSchema for List<L, C> {
        fn describe(info: &FieldInfo, generator: &mut SchemaGenerator) -> Schema {
            let items = C::describe(info, generator);
            match L::LEN {
                Some(len) => {
                    json_schema!({ "type": "array", "items": items, "minItems": len, "maxItems": len })
                }
                None => json_schema!({ "type": "array", "items": items }),
            }
        }
    }
}
