//! The traits by which a codec is saved and loaded, and their impls for the innermost ones.

use serde::de::{Deserialize, DeserializeSeed, Deserializer};
use serde::ser::{Serialize, Serializer};

use super::label::Label;
use super::reading::Reading;
use super::{way, writing};
use crate::by_name::{Measured, Nested};
use crate::quantity::{AnyQuantity, Number, Primitive};
use crate::storage::{
    Boolean, Codec, InUnit, Input, Numeric, Other, OwnUnit, QuantityType, Scope, Unstored,
};
use crate::text::Buffer;
use crate::unit::OfKind;

/// A codec that can be serialized.
pub trait Save: Codec {
    /// Writes the stored value.
    fn save<S: Serializer>(
        stored: &Self::Stored,
        scope: Scope<'_, Self::Leaf>,
        serializer: S,
    ) -> Result<S::Ok, S::Error>;
}

/// Writes a `C`.
pub(crate) struct Saved<'a, C: Codec>(pub &'a C::Stored, pub Scope<'a, C::Leaf>);

impl<C: Save> Serialize for Saved<'_, C> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        C::save(self.0, self.1, serializer)
    }
}

impl<T: Number, Q: OfKind> InUnit<T, Q> {
    /// The quantity, out of a user's unit if it comes back equal. If not, the field knows that
    /// unit.
    #[inline]
    fn for_any_reader(stored: T, scope: Scope<'_, T>) -> AnyQuantity {
        let own = Self::load(stored, scope.info).to_any();
        let comes_back = |listed: &AnyQuantity| {
            let back = (*listed).try_into().and_then(|listed| Self::store(listed, scope));
            back.is_ok_and(|back| back.to_f64().total_cmp(&stored.to_f64()).is_eq())
        };
        match own.unit.packed.custom() {
            Some(_) => own.in_listed_units().ok().filter(comes_back).unwrap_or(own),
            None => own,
        }
    }
}

impl<T: Number, Q: OfKind> Save for InUnit<T, Q> {
    fn save<S: Serializer>(
        stored: &T,
        scope: Scope<'_, T>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        let mut text = Buffer::new();
        if let Some(suffix) = scope.info.suffix
            && serializer.is_human_readable()
            && !scope.info.is_bare()
            && Self::digits(*stored, scope.info).is_none()
            && writing::with_suffix(&mut text, stored.to_f64(), suffix).is_ok()
        {
            return serializer.serialize_str(text.as_str());
        }
        let quantity = Self::load(*stored, scope.info).to_any();
        let is_bare = scope.info.is_bare() && serializer.is_human_readable();
        // TOML has no integer past 64 signed bits.
        match stored.to_exact().map(i64::from_exact) {
            Some(Some(integer)) if is_bare => serializer.serialize_i64(integer),
            None if is_bare => {
                writing::refuse_non_finite(quantity)?;
                serializer.serialize_f64(quantity.number)
            }
            _ => match Self::digits(*stored, scope.info) {
                Some(digits) => writing::in_full(digits, serializer),
                None => writing::as_it_is(Self::for_any_reader(*stored, scope), serializer),
            },
        }
    }
}

impl<T: QuantityType> Save for OwnUnit<T> {
    fn save<S: Serializer>(stored: &T, _: Scope<'_, T>, serializer: S) -> Result<S::Ok, S::Error> {
        match Self::digits(*stored) {
            Some(digits) => writing::in_full(digits, serializer),
            None => writing::in_listed_units(stored.to_quantity().to_any(), serializer),
        }
    }
}

/// A codec that can be deserialized.
pub trait Load<'de>: Codec {
    /// Reads the stored value.
    fn load_from<D: Deserializer<'de>>(
        deserializer: D,
        label: Label<'_>,
        scope: Scope<'_, Self::Leaf>,
    ) -> Result<Self::Stored, D::Error>;
}

/// Reads a `C`.
pub(crate) struct Seed<'a, C: Codec>(pub Label<'a>, pub Scope<'a, C::Leaf>);

impl<'de, C: Load<'de>> DeserializeSeed<'de> for Seed<'_, C> {
    type Value = C::Stored;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<C::Stored, D::Error> {
        C::load_from(deserializer, self.0, self.1)
    }
}

macro_rules! load_quantities {
    ($([$($generics:tt)*] $codec:ty;)*) => {$(
        impl<'de, $($generics)*> Load<'de> for $codec {
            fn load_from<D: Deserializer<'de>>(
                deserializer: D,
                label: Label<'_>,
                scope: Scope<'_, T>,
            ) -> Result<Self::Stored, D::Error> {
                let (kind, own_unit) = (scope.info.kind, scope.info.unit.as_ref().or(scope.info.bare.as_ref()));
                let decode = &|input: Input<'_>| Self::decode(input, scope);
                Reading { label, kind, own_unit, stored_in: scope.info.stored_in(), decode }.read(deserializer)
            }
        }
    )*};
}

load_quantities! {
    [T: Number, Q: OfKind] InUnit<T, Q>;
    [T: Number, Q: OfKind] Unstored<T, Q>;
    [T: QuantityType] OwnUnit<T>;
}

/// What has no unit is saved and loaded by its own rules. These serve a field with `via`.
macro_rules! as_serde_does {
    ($([$($generics:tt)*] $codec:ty, $type:ty;)*) => {$(
        impl<$($generics)*> Save for $codec where $type: Serialize {
            fn save<S: Serializer>(stored: &$type, _: Scope<'_, $type>, serializer: S) -> Result<S::Ok, S::Error> {
                stored.serialize(serializer)
            }
        }

        impl<'de, $($generics)*> Load<'de> for $codec where $type: Deserialize<'de> {
            fn load_from<D: Deserializer<'de>>(
                deserializer: D,
                _: Label<'_>,
                _: Scope<'_, $type>,
            ) -> Result<$type, D::Error> {
                Deserialize::deserialize(deserializer)
            }
        }
    )*};
}

as_serde_does! {
    [] Boolean, bool;
    [T: Number] Numeric<T>, T;
    [T] Other<T>, T;
}

impl<T: Measured + Serialize> Save for Nested<T> {
    fn save<S: Serializer>(stored: &T, _: Scope<'_, T>, serializer: S) -> Result<S::Ok, S::Error> {
        stored.serialize(serializer)
    }
}

impl<'de, T: Measured + Deserialize<'de>> Load<'de> for Nested<T> {
    fn load_from<D: Deserializer<'de>>(
        deserializer: D,
        label: Label<'_>,
        _: Scope<'_, T>,
    ) -> Result<T, D::Error> {
        way::toward::<T, _>(label.0.unwrap_or(&""), || T::deserialize(deserializer))
    }
}
