//! A type that acts as another, by `via`.

use core::marker::PhantomData;

use super::conversion::Convert;
use crate::by_name::{Container, ConversionPair, Node, Pairs};
use crate::error::Error;
use crate::field::{FieldInfo, Value};
use crate::storage::{Codec, Held, Input, LoadRef, Scope, Shown};
use crate::write::Step;
#[cfg(feature = "console")]
use {crate::field::minimal_text::NumberType, crate::storage::Decoder, core::fmt::Write};

/// A `T` that holds what `C` stores, but only lends copies of it. `V` converts between the two.
///
/// `OWN` is whether a binary format gets `T` by its own serde impls, as in a `compact` type.
pub struct Via<T, C, V, const OWN: bool>(PhantomData<(T, C, V)>);

impl<T, C: Codec, V: Convert<T, C::Stored>, const OWN: bool> Via<T, C, V, OWN> {
    /// Converts to the field's own type.
    pub fn back(part: C::Stored) -> Result<T, Error> {
        V::from_via(part)
    }

    /// A conversion might clamp a value that is out of range, or panic on it.
    fn verify_and_back(part: C::Stored, scope: Scope<'_, C::Leaf>) -> Result<T, Error> {
        C::verify(&part, scope)?;
        Self::back(part)
    }
}

impl<T, C: Codec, V: Convert<T, C::Stored>, const OWN: bool> Codec for Via<T, C, V, OWN> {
    type Stored = T;
    type Value = C::Value;
    type Leaf = C::Leaf;
    type Seen = C::Seen;

    const HAS_UNIT: bool = C::HAS_UNIT;
    const IS_NESTED: bool = C::IS_NESTED;
    const MAY_BE_EMPTY: bool = C::MAY_BE_EMPTY;
    const MAY_REFUSE: bool = true;
    #[cfg(feature = "console")]
    const NUMBER_TYPE: Option<&'static NumberType> = C::NUMBER_TYPE;

    fn store(value: C::Value, scope: Scope<'_, C::Leaf>) -> Result<T, Error> {
        Self::verify_and_back(C::store(value, scope)?, scope)
    }

    fn load(stored: T, info: &FieldInfo) -> C::Value {
        Self::load_ref(&stored, info)
    }

    fn verify(stored: &T, scope: Scope<'_, C::Leaf>) -> Result<(), Error> {
        C::verify(&V::to_via(stored), scope)
    }

    fn decode(input: Input<'_>, scope: Scope<'_, C::Leaf>) -> Result<T, Error> {
        Self::verify_and_back(C::decode(input, scope)?, scope)
    }

    fn show(stored: &T, shown: Shown, scope: Scope<'_, C::Leaf>) -> Result<Value, Error> {
        C::show(&V::to_via(stored), shown, scope)
    }

    fn absent() -> Option<T> {
        Self::back(C::absent()?).ok()
    }

    #[cfg(feature = "console")]
    fn decode_minimal(
        text: &str,
        scope: Scope<'_, C::Leaf>,
        decoder: &impl Decoder,
    ) -> Result<T, Error> {
        Self::verify_and_back(C::decode_minimal(text, scope, decoder)?, scope)
    }

    #[cfg(feature = "console")]
    fn write_minimal(
        stored: &T,
        scope: Scope<'_, C::Leaf>,
        out: &mut dyn Write,
    ) -> Result<(), Error> {
        C::write_minimal(&V::to_via(stored), scope, out)
    }
}

impl<T, C: Codec, V: Convert<T, C::Stored>, const OWN: bool> LoadRef for Via<T, C, V, OWN> {
    fn load_ref(stored: &T, info: &FieldInfo) -> C::Value {
        C::load(V::to_via(stored), info)
    }
}

impl<T, C: Node, V: Convert<T, C::Stored>, const OWN: bool> Container for Via<T, C, V, OWN> {
    type Part = C;
    type PartKey = ();

    const CONVERTED: ConversionPair<Self> = Some((V::to_via, Self::back));

    fn part<'a>(stored: &'a T, (): &()) -> Result<Held<'a, C::Stored>, Error> {
        Ok(Held::Made(V::to_via(stored)))
    }

    fn part_mut<'a>(_: &'a mut T, (): &()) -> Option<&'a mut C::Stored> {
        None
    }

    fn for_each(stored: &T, mut each: impl FnMut(Option<Step<'_>>, &C::Stored)) {
        each(None, &V::to_via(stored));
    }

    fn build(
        pairs: Pairs<'_, '_>,
        part: impl Fn(Pairs<'_, '_>) -> Result<C::Stored, Error>,
    ) -> Result<T, Error> {
        Self::back(part(pairs)?)
    }
}

#[cfg(feature = "serde")]
mod in_serde {
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

    use super::{Codec, Convert, Scope, Via};
    use crate::interop::wire::{ErrorPath, Load, Save, is_native};

    /// `Serialize`, which is required only if `OWN` is true.
    pub trait SaveOwn<const OWN: bool> {
        /// Writes the value by its own impl, or gives the serializer back.
        fn save_own<S: Serializer>(&self, serializer: S) -> Result<Result<S::Ok, S::Error>, S>;
    }

    impl<T: Serialize> SaveOwn<true> for T {
        fn save_own<S: Serializer>(&self, serializer: S) -> Result<Result<S::Ok, S::Error>, S> {
            Ok(self.serialize(serializer))
        }
    }

    impl<T> SaveOwn<false> for T {
        fn save_own<S: Serializer>(&self, serializer: S) -> Result<Result<S::Ok, S::Error>, S> {
            Err(serializer)
        }
    }

    /// `Deserialize`, which is required only if `OWN` is true.
    pub trait LoadOwn<'de, const OWN: bool>: Sized {
        /// Reads the value by its own impl, or gives the deserializer back.
        fn load_own<D: Deserializer<'de>>(deserializer: D) -> Result<Result<Self, D::Error>, D>;
    }

    impl<'de, T: Deserialize<'de>> LoadOwn<'de, true> for T {
        fn load_own<D: Deserializer<'de>>(deserializer: D) -> Result<Result<T, D::Error>, D> {
            Ok(T::deserialize(deserializer))
        }
    }

    impl<'de, T> LoadOwn<'de, false> for T {
        fn load_own<D: Deserializer<'de>>(deserializer: D) -> Result<Result<T, D::Error>, D> {
            Err(deserializer)
        }
    }

    impl<T: SaveOwn<OWN>, C: Save, V, const OWN: bool> Save for Via<T, C, V, OWN>
    where
        V: Convert<T, C::Stored>,
    {
        fn save<S: Serializer>(
            stored: &T,
            scope: Scope<'_, C::Leaf>,
            serializer: S,
        ) -> Result<S::Ok, S::Error> {
            let save_via = |serializer| C::save(&V::to_via(stored), scope, serializer);
            match is_native(scope.info, serializer.is_human_readable()) {
                true => stored.save_own(serializer).unwrap_or_else(save_via),
                false => save_via(serializer),
            }
        }
    }

    impl<'de, T: LoadOwn<'de, OWN>, C: Load<'de>, V, const OWN: bool> Load<'de> for Via<T, C, V, OWN>
    where
        V: Convert<T, C::Stored>,
    {
        fn load_from<D: Deserializer<'de>>(
            deserializer: D,
            label: ErrorPath<'_>,
            scope: Scope<'_, C::Leaf>,
        ) -> Result<T, D::Error> {
            let load_via = |deserializer| {
                Self::loaded(C::load_from(deserializer, label, scope)?, label, scope)
            };
            match is_native(scope.info, deserializer.is_human_readable()) {
                true => T::load_own(deserializer).unwrap_or_else(load_via),
                false => load_via(deserializer),
            }
        }

        fn load_optional<D: Deserializer<'de>>(
            deserializer: D,
            label: ErrorPath<'_>,
            scope: Scope<'_, C::Leaf>,
        ) -> Result<Option<T>, D::Error> {
            if is_native(scope.info, deserializer.is_human_readable()) {
                return Self::load_from(deserializer, label, scope).map(Some);
            }
            let part = C::load_optional(deserializer, label, scope)?;
            part.map(|part| Self::loaded(part, label, scope)).transpose()
        }
    }

    impl<T, C: Codec, V: Convert<T, C::Stored>, const OWN: bool> Via<T, C, V, OWN> {
        /// Checks a value that has been read, and converts it to the field's own type.
        fn loaded<E: de::Error>(
            part: C::Stored,
            label: ErrorPath<'_>,
            scope: Scope<'_, C::Leaf>,
        ) -> Result<T, E> {
            C::verify(&part, scope).map_err(|error| label.refuse::<E>(error))?;
            Self::back(part).map_err(|error| label.misread(error))
        }
    }
}

#[cfg(feature = "schemars")]
mod in_a_schema {
    use schemars::{Schema, SchemaGenerator};

    use super::{Convert, FieldInfo, Via};
    use crate::interop::schema::HasSchema;

    impl<T, C: HasSchema, V: Convert<T, C::Stored>, const OWN: bool> HasSchema for Via<T, C, V, OWN> {
        fn describe(info: &FieldInfo, generator: &mut SchemaGenerator) -> Schema {
            C::describe(info, generator)
        }
    }
}
