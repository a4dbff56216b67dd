//! The old keys of a field with a unit, each of which is one more field at the end of the stand-in.

use core::any::TypeId;
use core::fmt;

use serde::de::{
    self, DeserializeSeed, Deserializer, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor,
};

#[cfg(feature = "alloc")]
use super::field::fit_by_codec;
use super::field::{FieldState, LoadedField, ReadField, read_by_codec};
use super::has::{DeclaredType, Has};
use crate::error::error;
use crate::field::FieldInfo;
#[cfg(feature = "alloc")]
use crate::interop::wire::buffer::{Buffered, Fit};
use crate::interop::wire::codecs::Load;
use crate::interop::wire::label::refusal;

/// Reads a field under its old key number `N`.
pub enum ByOldKey<const N: usize> {}

impl<O: Has<F>, F, const N: usize> LoadedField<O, F, ByOldKey<N>> {
    pub(crate) const INFO: &'static FieldInfo = &O::INFO.under_legacy_key(N);

    /// The field, given what the input has under its other keys.
    pub fn or<R, E: de::Error>(
        self,
        other: LoadedField<O, F, R>,
    ) -> Result<LoadedField<O, F, R>, E> {
        match (self.0, other.0) {
            (FieldState::Absent, state) | (state, FieldState::Absent | FieldState::Given(_)) => {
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

impl<'de, O: Has<F>, F, const N: usize> ReadField<'de, O, F> for ByOldKey<N>
where
    O::Codec: Load<'de, Seen: Load<'de>>,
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

/// The identity of the type of a stand-in's field, for [`WithOldKeys`].
pub fn id_of<T>() -> TypeId {
    typeid::of::<T>()
}

/// Wraps a deserializer, so that the fields of these types are never read by position.
///
/// A format that goes by position, such as postcard or CSV with no header, has nothing stored for
/// an old key, and would give it whatever comes next. The wrapper passes itself on to the visitor
/// and the accessors, as far as the list of a struct's fields.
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
