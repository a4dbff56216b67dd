//! Deserializes a field with a unit from one of its old (`legacy`) keys.
//!
//! A plain number under an old key has a unit of its own, as in `idle_ms = 500`, so a serde alias
//! is not enough. Each old key is an extra field at the end of the proxy type (the hidden copy of
//! the user's type that has serde's derive). [`LoadedField::or`] merges it with the main field.

use core::any::TypeId;
use core::fmt;

use serde::de::{
    self, DeserializeSeed, Deserializer, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor,
};

#[cfg(feature = "alloc")]
use super::field::fit_by_codec;
use super::field::{FieldState, LoadedField, ReadField, read_by_codec};
use super::has::{DeclaredType, HasField};
use crate::error::error;
use crate::field::FieldInfo;
#[cfg(feature = "alloc")]
use crate::interop::wire::buffer::{Buffered, Fit};
use crate::interop::wire::codecs::Load;
use crate::interop::wire::error_path::refusal;

/// Reads a field under the old key at index `N` of its `legacy` keys.
pub enum ByOldKey<const N: usize> {}

impl<O: HasField<F>, F, const N: usize> LoadedField<O, F, ByOldKey<N>> {
    /// The field's description, with the old key and its unit in place of the field's own.
    pub(crate) const INFO: &'static FieldInfo = &O::INFO.under_legacy_key(N);

    /// Merges the value under this old key with `other`, the value under the field's other keys.
    /// Fails if the input has both.
    pub fn or<R, E: de::Error>(
        self,
        other: LoadedField<O, F, R>,
    ) -> Result<LoadedField<O, F, R>, E> {
        match (self.state, other.state) {
            (FieldState::Absent, state)
            | (state, FieldState::Absent | FieldState::FromStructDefault(_)) => {
                Ok(LoadedField::new(state))
            }
            _ => {
                let key = O::INFO.key;
                let error =
                    error!(Ambiguous, "this old key gives `{key}` a second value: remove it");
                Err(refusal(error.in_field(&Self::INFO.key)))
            }
        }
    }
}

impl<'de, O: HasField<F>, F, const N: usize> ReadField<'de, O, F> for ByOldKey<N>
where
    O::Codec: Load<'de, ValueCodec: Load<'de>>,
{
    fn read<D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<FieldState<DeclaredType<O, F>>, D::Error> {
        read_by_codec::<O, F, D>(deserializer, LoadedField::<O, F, Self>::INFO)
    }

    #[cfg(feature = "alloc")]
    fn fit(input: Buffered<'_, 'de>) -> Fit {
        fit_by_codec::<O, F>(input, LoadedField::<O, F, Self>::INFO)
    }
}

/// The `TypeId` of the type of an old key's field, for [`WithOldKeys`]. `T` need not be `'static`.
pub fn id_of<T>() -> TypeId {
    typeid::of::<T>()
}

/// Wraps a deserializer so that the proxy type's fields for old keys are never read by position.
/// It holds the wrapped value, and the types of those fields.
///
/// A format that goes by position, such as postcard or CSV with no header, stores nothing for an
/// old key, and would give it whatever comes next. The wrapper also wraps the visitor and the
/// access types, down to the `SeqAccess` of the struct's fields, which skips those types. Every
/// other method only forwards.
pub struct WithOldKeys<'a, T>(pub T, pub &'a [TypeId]);

impl<'de, D: Deserializer<'de>> Deserializer<'de> for WithOldKeys<'_, D> {
    type Error = D::Error;

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.0.deserialize_struct(name, fields, WithOldKeys(visitor, self.1))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, D::Error> {
        self.0.deserialize_enum(name, variants, WithOldKeys(visitor, self.1))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.0.deserialize_map(visitor)
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.0.deserialize_any(visitor)
    }

    // serde's derive calls none of these for a type that has named fields.
    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit
        unit_struct newtype_struct seq tuple tuple_struct identifier ignored_any
    }
}

impl<'de, V: Visitor<'de>> Visitor<'de> for WithOldKeys<'_, V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V::Value, A::Error> {
        self.0.visit_map(map)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, fields: A) -> Result<V::Value, A::Error> {
        self.0.visit_seq(WithOldKeys(fields, self.1))
    }

    fn visit_enum<A: EnumAccess<'de>>(self, variant: A) -> Result<V::Value, A::Error> {
        self.0.visit_enum(WithOldKeys(variant, self.1))
    }
}

impl<'de, A: SeqAccess<'de>> SeqAccess<'de> for WithOldKeys<'_, A> {
    type Error = A::Error;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, A::Error> {
        if self.1.contains(&id_of::<S::Value>()) {
            // serde's derive then gives the field its default, which is `FieldState::Absent`.
            Ok(None)
        } else {
            self.0.next_element_seed(seed)
        }
    }
}

impl<'a, 'de, A: EnumAccess<'de>> EnumAccess<'de> for WithOldKeys<'a, A> {
    type Error = A::Error;
    type Variant = WithOldKeys<'a, A::Variant>;

    fn variant_seed<S: DeserializeSeed<'de>>(
        self,
        seed: S,
    ) -> Result<(S::Value, Self::Variant), A::Error> {
        self.0.variant_seed(seed).map(|(name, content)| (name, WithOldKeys(content, self.1)))
    }
}

impl<'de, A: VariantAccess<'de>> VariantAccess<'de> for WithOldKeys<'_, A> {
    type Error = A::Error;

    fn unit_variant(self) -> Result<(), A::Error> {
        self.0.unit_variant()
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value, A::Error> {
        self.0.newtype_variant_seed(seed)
    }

    fn tuple_variant<V: Visitor<'de>>(self, len: usize, visitor: V) -> Result<V::Value, A::Error> {
        self.0.tuple_variant(len, visitor)
    }

    fn struct_variant<V: Visitor<'de>>(
        self,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, A::Error> {
        self.0.struct_variant(fields, WithOldKeys(visitor, self.1))
    }
}
