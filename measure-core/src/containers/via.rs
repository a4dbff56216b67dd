//! The codec for a field with `via = U`, which is converted to and from `U` for every read and
//! write. For example, `via = u16` lets a `NonZeroU16` have a unit and bounds.

use core::marker::PhantomData;

use super::conversion::ViaConversion;
use crate::by_name::{Container, ConversionPair, Node, Pairs};
use crate::error::Error;
use crate::field::{FieldInfo, Value};
use crate::storage::{Codec, Held, Input, LoadRef, Scope, ShowPurpose};
use crate::write::Step;
#[cfg(feature = "console")]
use {crate::field::minimal_text::NumberType, crate::storage::Decoder, core::fmt::Write};

/// The codec for a field of type `T` that acts as the type that the codec `C` stores. A value of
/// that type is called the *part*. `V` converts between the two types, so the part is always a
/// temporary copy, and cannot be borrowed from the field.
///
/// `OWN` is whether a binary format uses the serde impls of `T` itself, and not those of the part.
/// That is so in a `compact` struct, if `T` has them.
pub struct Via<T, C, V, const OWN: bool>(PhantomData<(T, C, V)>);

impl<T, C: Codec, V: ViaConversion<T, C::Stored>, const OWN: bool> Via<T, C, V, OWN> {
    /// Converts the part back to the field's own type, without verifying it.
    pub fn back(part: C::Stored) -> Result<T, Error> {
        V::from_via(part)
    }

    /// Verifies `part` before converting it, since the conversion might clamp a value that is out
    /// of range, or panic on it.
    fn verify_and_convert(part: C::Stored, scope: Scope<'_, C::Leaf>) -> Result<T, Error> {
        C::verify(&part, scope)?;
        Self::back(part)
    }
}

impl<T, C: Codec, V: ViaConversion<T, C::Stored>, const OWN: bool> Codec for Via<T, C, V, OWN> {
    type Stored = T;
    type Value = C::Value;
    type Leaf = C::Leaf;
    type ValueCodec = C::ValueCodec;

    const HAS_UNIT: bool = C::HAS_UNIT;
    const IS_NESTED: bool = C::IS_NESTED;
    const MAY_BE_EMPTY: bool = C::MAY_BE_EMPTY;
    const MAY_REFUSE: bool = true;
    #[cfg(feature = "console")]
    const NUMBER_TYPE: Option<&'static NumberType> = C::NUMBER_TYPE;

    fn store(value: C::Value, scope: Scope<'_, C::Leaf>) -> Result<T, Error> {
        Self::verify_and_convert(C::store(value, scope)?, scope)
    }

    fn load(stored: T, info: &FieldInfo) -> C::Value {
        Self::load_ref(&stored, info)
    }

    fn verify(stored: &T, scope: Scope<'_, C::Leaf>) -> Result<(), Error> {
        C::verify(&V::to_via(stored), scope)
    }

    fn decode(input: Input<'_>, scope: Scope<'_, C::Leaf>) -> Result<T, Error> {
        Self::verify_and_convert(C::decode(input, scope)?, scope)
    }

    fn show(stored: &T, purpose: ShowPurpose, scope: Scope<'_, C::Leaf>) -> Result<Value, Error> {
        C::show(&V::to_via(stored), purpose, scope)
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
        Self::verify_and_convert(C::decode_minimal(text, scope, decoder)?, scope)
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

impl<T, C: Codec, V: ViaConversion<T, C::Stored>, const OWN: bool> LoadRef for Via<T, C, V, OWN> {
    fn load_ref(stored: &T, info: &FieldInfo) -> C::Value {
        C::load(V::to_via(stored), info)
    }
}

impl<T, C: Node, V: ViaConversion<T, C::Stored>, const OWN: bool> Container for Via<T, C, V, OWN> {
    type Part = C;
    type PartKey = ();

    const CONVERTED: ConversionPair<Self> = Some((V::to_via, Self::back));

    fn part<'a>(stored: &'a T, (): &()) -> Result<Held<'a, C::Stored>, Error> {
        Ok(Held::Owned(V::to_via(stored)))
    }

    fn part_mut<'a>(_: &'a mut T, (): &()) -> Option<&'a mut C::Stored> {
        // A write changes a copy instead, and converts it back with `CONVERTED`.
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
mod serde_impls {
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

    use super::{Codec, Scope, Via, ViaConversion};
    use crate::interop::wire::{ErrorPath, Load, Save, is_stored_without_unit};

    /// A `Serialize` bound that applies only if `OWN` is true.
    pub trait SaveOwn<const OWN: bool> {
        /// Serializes the value with its own impl. If `OWN` is false, returns the serializer as
        /// `Err`.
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

    /// A `Deserialize` bound that applies only if `OWN` is true.
    pub trait LoadOwn<'de, const OWN: bool>: Sized {
        /// Deserializes a value with its own impl. If `OWN` is false, returns the deserializer as
        /// `Err`.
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
        V: ViaConversion<T, C::Stored>,
    {
        fn save<S: Serializer>(
            stored: &T,
            scope: Scope<'_, C::Leaf>,
            serializer: S,
        ) -> Result<S::Ok, S::Error> {
            // `is_stored_without_unit` means a `compact` type in a binary format.
            let save_via = |serializer| C::save(&V::to_via(stored), scope, serializer);
            match is_stored_without_unit(scope.info, serializer.is_human_readable()) {
                true => stored.save_own(serializer).unwrap_or_else(save_via),
                false => save_via(serializer),
            }
        }
    }

    impl<'de, T: LoadOwn<'de, OWN>, C: Load<'de>, V, const OWN: bool> Load<'de> for Via<T, C, V, OWN>
    where
        V: ViaConversion<T, C::Stored>,
    {
        fn load_from<D: Deserializer<'de>>(
            deserializer: D,
            path: ErrorPath<'_>,
            scope: Scope<'_, C::Leaf>,
        ) -> Result<T, D::Error> {
            let load_via = |deserializer| {
                Self::finish_loading(C::load_from(deserializer, path, scope)?, path, scope)
            };
            match is_stored_without_unit(scope.info, deserializer.is_human_readable()) {
                true => T::load_own(deserializer).unwrap_or_else(load_via),
                false => load_via(deserializer),
            }
        }

        fn load_optional<D: Deserializer<'de>>(
            deserializer: D,
            path: ErrorPath<'_>,
            scope: Scope<'_, C::Leaf>,
        ) -> Result<Option<T>, D::Error> {
            if is_stored_without_unit(scope.info, deserializer.is_human_readable()) {
                return Self::load_from(deserializer, path, scope).map(Some);
            }
            let part = C::load_optional(deserializer, path, scope)?;
            part.map(|part| Self::finish_loading(part, path, scope)).transpose()
        }
    }

    impl<T, C: Codec, V: ViaConversion<T, C::Stored>, const OWN: bool> Via<T, C, V, OWN> {
        /// Like `verify_and_convert`, with the deserializer's errors. An untagged enum stops at a
        /// value that is refused (`refuse`), but tries its next variant after one that the field's
        /// type cannot hold (`misread`).
        fn finish_loading<E: de::Error>(
            part: C::Stored,
            path: ErrorPath<'_>,
            scope: Scope<'_, C::Leaf>,
        ) -> Result<T, E> {
            C::verify(&part, scope).map_err(|error| path.refuse::<E>(error))?;
            Self::back(part).map_err(|error| path.misread(error))
        }
    }
}

#[cfg(feature = "schemars")]
mod schema_impls {
    use schemars::{Schema, SchemaGenerator};

    use super::{FieldInfo, Via, ViaConversion};
    use crate::interop::schema::HasSchema;

    impl<T, C: HasSchema, V: ViaConversion<T, C::Stored>, const OWN: bool> HasSchema
        for Via<T, C, V, OWN>
    {
        fn describe(info: &FieldInfo, generator: &mut SchemaGenerator) -> Schema {
            C::describe(info, generator)
        }
    }
}
