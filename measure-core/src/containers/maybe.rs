//! The codec for an `Option`.

use core::marker::PhantomData;

use crate::by_name::{Container, Node, Pairs};
use crate::error::{Error, error};
use crate::field::{FieldInfo, Value};
use crate::storage::{Codec, Held, Input, LoadRef, Scope, ShowPurpose};
use crate::write::Step;
#[cfg(feature = "console")]
use {
    crate::field::minimal_text::{NumberType, trim_spaces},
    crate::storage::Decoder,
    core::fmt::Write,
};

/// The codec for an `Option` of what the codec `C` stores. Empty text sets it to `None`, and it
/// adds no step to a path.
pub struct Maybe<C>(PhantomData<C>);

impl<C: Codec> Codec for Maybe<C> {
    type Stored = Option<C::Stored>;
    type Value = Option<C::Value>;
    type Leaf = C::Leaf;
    type ValueCodec = Maybe<C::ValueCodec>;

    const HAS_UNIT: bool = C::HAS_UNIT;
    const IS_NESTED: bool = C::IS_NESTED;
    const MAY_BE_EMPTY: bool = true;
    const MAY_REFUSE: bool = C::MAY_REFUSE;
    #[cfg(feature = "console")]
    const NUMBER_TYPE: Option<&'static NumberType> = C::NUMBER_TYPE;

    #[inline]
    fn store(value: Self::Value, scope: Scope<'_, Self::Leaf>) -> Result<Self::Stored, Error> {
        value.map(|value| C::store(value, scope)).transpose()
    }

    #[inline]
    fn load(stored: Self::Stored, info: &FieldInfo) -> Self::Value {
        stored.map(|stored| C::load(stored, info))
    }

    #[inline]
    fn verify(stored: &Self::Stored, scope: Scope<'_, C::Leaf>) -> Result<(), Error> {
        stored.as_ref().map_or(Ok(()), |stored| C::verify(stored, scope))
    }

    #[inline]
    fn decode(input: Input<'_>, scope: Scope<'_, C::Leaf>) -> Result<Self::Stored, Error> {
        if matches!(input, Input::Text("", ..) | Input::Value(Value::None)) {
            return Ok(None);
        }
        C::decode(input, scope).map(Some).or_else(|error| match input.with_text_unwrapped() {
            // Blank text is a value if the inner type accepts it, as `String` does, and otherwise
            // means `None`.
            Input::Text(text, ..) if text.trim().is_empty() => Ok(None),
            _ => Err(error),
        })
    }

    #[inline]
    fn show(
        stored: &Self::Stored,
        purpose: ShowPurpose,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<Value, Error> {
        let Some(stored) = stored else { return Ok(Value::None) };
        match C::show(stored, purpose, scope)? {
            Value::None if purpose == ShowPurpose::Losslessly => {
                Err(error!(Unsupported, "`Some(None)` would read back as `None`"))
            }
            value => Ok(value),
        }
    }

    #[inline(always)]
    fn store_number(number: f64, info: &FieldInfo) -> Option<Self::Stored> {
        C::store_number(number, info).map(Some)
    }

    fn absent() -> Option<Self::Stored> {
        Some(None)
    }

    #[cfg(feature = "console")]
    fn decode_minimal(
        text: &str,
        scope: Scope<'_, C::Leaf>,
        decoder: &impl Decoder,
    ) -> Result<Self::Stored, Error> {
        if text.is_empty() {
            return Ok(None);
        }
        let decoded = C::decode_minimal(text, scope, decoder).map(Some);
        decoded.or_else(|error| if trim_spaces(text).is_empty() { Ok(None) } else { Err(error) })
    }

    #[cfg(feature = "console")]
    fn write_minimal(
        stored: &Self::Stored,
        scope: Scope<'_, C::Leaf>,
        out: &mut dyn Write,
    ) -> Result<(), Error> {
        stored.as_ref().map_or(Ok(()), |stored| C::write_minimal(stored, scope, out))
    }
}

impl<C: LoadRef> LoadRef for Maybe<C> {
    #[inline]
    fn load_ref(stored: &Self::Stored, info: &FieldInfo) -> Self::Value {
        stored.as_ref().map(|stored| C::load_ref(stored, info))
    }
}

impl<C: Node> Container for Maybe<C> {
    type Part = C;
    type PartKey = ();

    #[inline]
    fn part<'a>(stored: &'a Self::Stored, (): &()) -> Result<Held<'a, C::Stored>, Error> {
        match stored {
            Some(part) => Ok(Held::Borrowed(part)),
            None => Err(error!(
                UnknownField,
                "this field is empty, so it has no parts: fill it with `set_all_by_name`"
            )),
        }
    }

    #[inline]
    fn part_mut<'a>(stored: &'a mut Self::Stored, (): &()) -> Option<&'a mut C::Stored> {
        stored.as_mut()
    }

    fn for_each(stored: &Self::Stored, mut each: impl FnMut(Option<Step<'_>>, &C::Stored)) {
        stored.iter().for_each(|part| each(None, part));
    }

    fn build(
        pairs: Pairs<'_, '_>,
        part: impl Fn(Pairs<'_, '_>) -> Result<C::Stored, Error>,
    ) -> Result<Self::Stored, Error> {
        if pairs.is_empty() { Ok(None) } else { part(pairs).map(Some) }
    }
}

#[cfg(feature = "serde")]
mod serde_impls {
    use core::fmt;

    use serde::de::{Deserializer, Visitor};
    use serde::ser::{Serialize, Serializer};

    use super::{Codec, Maybe, Scope};
    #[cfg(feature = "alloc")]
    use crate::interop::wire::{Buffered, Fit, NONE_TEXTS};
    use crate::interop::wire::{ErrorPath, Load, Save, SerializeCodec};

    impl<C: Save> Save for Maybe<C> {
        fn save<S: Serializer>(
            stored: &Self::Stored,
            scope: Scope<'_, C::Leaf>,
            serializer: S,
        ) -> Result<S::Ok, S::Error> {
            stored.as_ref().map(|stored| SerializeCodec::<C>(stored, scope)).serialize(serializer)
        }
    }

    impl<'de, C: Load<'de>> Load<'de> for Maybe<C> {
        fn load_from<D: Deserializer<'de>>(
            deserializer: D,
            path: ErrorPath<'_>,
            scope: Scope<'_, C::Leaf>,
        ) -> Result<Self::Stored, D::Error> {
            deserializer.deserialize_option(OptionVisitor::<C> { path, scope })
        }

        /// Tests whether `input` stands for `None` or has the shape of the inner type, so that an
        /// untagged enum can choose a variant.
        #[cfg(feature = "alloc")]
        fn fit(input: Buffered<'_, 'de>, path: ErrorPath<'_>, scope: Scope<'_, C::Leaf>) -> Fit {
            let is_none = |text| C::HAS_UNIT && NONE_TEXTS.contains(&text);
            let part = input.some().filter(|part| !part.text().is_some_and(is_none));
            part.map_or(Ok(()), |part| C::fit(part, path, scope))
        }
    }

    struct OptionVisitor<'a, C: Codec> {
        path: ErrorPath<'a>,
        scope: Scope<'a, C::Leaf>,
    }

    impl<'de, C: Load<'de>> Visitor<'de> for OptionVisitor<'_, C> {
        type Value = Option<C::Stored>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a value or nothing")
        }

        fn visit_none<E>(self) -> Result<Self::Value, E> {
            Ok(None)
        }

        fn visit_unit<E>(self) -> Result<Self::Value, E> {
            Ok(None)
        }

        fn visit_some<D: Deserializer<'de>>(self, part: D) -> Result<Self::Value, D::Error> {
            // This may still give `None`: a value with a unit can be the text `none`, for formats
            // such as TOML that have no null.
            C::load_optional(part, self.path, self.scope)
        }
    }
}

#[cfg(feature = "schemars")]
mod schema_impls {
    use alloc::vec::Vec;

    use schemars::{Schema, SchemaGenerator, json_schema};

    use super::{FieldInfo, Maybe};
    use crate::interop::schema::HasSchema;
    use crate::interop::wire::NONE_TEXTS;

    impl<C: HasSchema> HasSchema for Maybe<C> {
        fn describe(info: &FieldInfo, generator: &mut SchemaGenerator) -> Schema {
            // Add `null` to the types that the inner schema lists, or if it lists none, wrap it.
            let mut schema = C::describe(info, generator);
            let Some(types) = schema.remove("type") else {
                return json_schema!({ "anyOf": [schema, { "type": "null" }] });
            };
            let mut types = types.as_array().cloned().unwrap_or_else(|| alloc::vec![types]);
            types.retain(|name| name != "null");
            // A value with a unit may also be given as a text such as `none`.
            if C::HAS_UNIT && generator.contract().is_deserialize() {
                let none = alloc::format!("^({})$", NONE_TEXTS.join("|"));
                let inner_pattern = schema.get("pattern").and_then(|pattern| pattern.as_str());
                let pattern =
                    inner_pattern.into_iter().chain([&*none]).collect::<Vec<_>>().join("|");
                schema.insert("pattern".into(), pattern.into());
                types.retain(|name| name != "string");
                types.push("string".into());
            }
            types.push("null".into());
            schema.insert("type".into(), types.into());
            schema
        }
    }
}
