//! A field with a unit, or a nested one, in the shape that serde gives its type.

use core::fmt::{self, Display};
use core::marker::PhantomData;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, SeqAccess, Visitor};
use serde::ser::{Serialize, SerializeTuple, Serializer};

use super::reading::{Label, Reading};
use super::way::{self, Way};
use super::writing;
use crate::error::{Error, error};
#[cfg(feature = "alloc")]
use crate::field::codec::Boxed;
use crate::field::codec::{Codec, InUnit, Input, List, Maybe, Nested, OwnUnit, Scope, Sequence};
use crate::field::{FieldInfo, Measured, QuantityType};
use crate::quantity::{AnyQuantity, Number, Primitive};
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

struct Saved<'a, C: Codec>(&'a C::Stored, Scope<'a, C::Leaf>);

impl<C: Save> Serialize for Saved<'_, C> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        C::save(self.0, self.1, serializer)
    }
}

impl<T: Number, Q: OfKind> InUnit<T, Q> {
    /// The quantity, out of a user's unit if it comes back equal. If not, the field knows that
    /// unit.
    #[inline]
    fn for_any_reader(stored: T, info: &FieldInfo) -> AnyQuantity {
        let own = Self::load(stored, info).to_any();
        let comes_back = |listed: &AnyQuantity| {
            let back = (*listed).try_into().and_then(|listed| Self::store(listed, info));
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
                None => writing::as_it_is(Self::for_any_reader(*stored, scope.info), serializer),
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

impl<C: Save> Save for Maybe<C> {
    fn save<S: Serializer>(
        stored: &Self::Stored,
        scope: Scope<'_, C::Leaf>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        stored.as_ref().map(|stored| Saved::<C>(stored, scope)).serialize(serializer)
    }
}

impl<L: Sequence, C: Save> Save for List<L, C> {
    fn save<S: Serializer>(
        stored: &Self::Stored,
        scope: Scope<'_, C::Leaf>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        let mut entries = stored.as_ref().iter().map(|entry| Saved::<C>(entry, scope));
        let Some(len) = L::LEN else { return serializer.collect_seq(entries) };
        let mut tuple = serializer.serialize_tuple(len)?;
        entries.try_for_each(|entry| tuple.serialize_element(&entry))?;
        tuple.end()
    }
}

/// Loads the field's own type, which keeps every digit of an integer.
pub enum ToStored {}
/// Loads the value that `with` has to see first.
pub enum ToValue {}

/// A codec that can be deserialized, to the target `M`.
pub trait Load<'de, M>: Codec {
    /// The stored value, or the value.
    type Output;

    /// Reads it.
    fn load_from<D: Deserializer<'de>>(
        deserializer: D,
        label: Label<'_>,
        scope: Scope<'_, Self::Leaf>,
    ) -> Result<Self::Output, D::Error>;
}

macro_rules! load_leaves {
    ($($target:ident $output:ident $decode:ident;)*) => {$(
        load_leaves!(@impl [T: Number, Q: OfKind] InUnit<T, Q>, $target $output $decode);
        load_leaves!(@impl [T: QuantityType] OwnUnit<T>, $target $output $decode);
    )*};
    (@impl [$($generics:tt)*] $codec:ty, $target:ident $output:ident $decode:ident) => {
        impl<'de, $($generics)*> Load<'de, $target> for $codec {
            type Output = Self::$output;

            fn load_from<D: Deserializer<'de>>(deserializer: D, label: Label<'_>, scope: Scope<'_, T>) -> Result<Self::$output, D::Error> {
                let decode = &|input: Input<'_>| Self::$decode(input, scope);
                Reading { label, kind: scope.info.kind, own_unit: scope.info.unit.as_ref(), decode }.read(deserializer)
            }
        }
    };
}

load_leaves! {
    ToStored Stored decode_stored;
    ToValue Value decode;
}

impl<'de, T: Measured + Deserialize<'de>> Load<'de, ToStored> for Nested<T> {
    type Output = T;

    fn load_from<D: Deserializer<'de>>(
        deserializer: D,
        label: Label<'_>,
        _: Scope<'_, T>,
    ) -> Result<T, D::Error> {
        way::toward::<T, _>(label.0.unwrap_or(&""), || T::deserialize(deserializer))
    }
}

#[cfg(feature = "alloc")]
impl<'de, M, T, C: Load<'de, M, Stored = T, Value = T>> Load<'de, M> for Boxed<C> {
    type Output = alloc::boxed::Box<C::Output>;

    fn load_from<D: Deserializer<'de>>(
        deserializer: D,
        label: Label<'_>,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<Self::Output, D::Error> {
        C::load_from(deserializer, label, scope).map(Into::into)
    }
}

/// Reads a `C`, or as a visitor an `Option` of one.
struct Seed<'a, M, C: Codec>(Label<'a>, Scope<'a, C::Leaf>, PhantomData<M>);

impl<'de, M, C: Load<'de, M>> DeserializeSeed<'de> for Seed<'_, M, C> {
    type Value = C::Output;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<C::Output, D::Error> {
        C::load_from(deserializer, self.0, self.1)
    }
}

impl<'de, M, C: Load<'de, M>> Visitor<'de> for Seed<'_, M, C> {
    type Value = Option<C::Output>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value or nothing")
    }

    fn visit_none<E>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        self.deserialize(deserializer).map(Some)
    }
}

impl<'de, M, C: Load<'de, M>> Load<'de, M> for Maybe<C> {
    type Output = Option<C::Output>;

    fn load_from<D: Deserializer<'de>>(
        deserializer: D,
        label: Label<'_>,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<Self::Output, D::Error> {
        deserializer.deserialize_option(Seed::<M, C>(label, scope, PhantomData))
    }
}

struct Entries<'a, M, L, C: Codec>(Label<'a>, Scope<'a, C::Leaf>, PhantomData<(M, L)>);

struct Entry<'a>(Label<'a>, usize);

impl Display for Entry<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[{}]", self.0.0.unwrap_or(&""), self.1)
    }
}

impl<'de, M, L: Sequence, C: Load<'de, M>> Visitor<'de> for Entries<'_, M, L, C> {
    type Value = L::Of<C::Output>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{} to be a list", Way("."), self.0.0.unwrap_or(&"this"))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut entries: A) -> Result<Self::Value, A::Error> {
        // The format's own error is kept aside, since it knows where in the file it is.
        let mut failure = None;
        let list = L::collect((0..).map_while(|index| {
            let entry = Entry(self.0, index);
            let seed = Seed::<M, C>(Label(Some(&entry)), self.1, PhantomData);
            entries.next_element_seed(seed).map_err(|error| stop(&mut failure, error)).transpose()
        }));
        list.map_err(|error| failure.unwrap_or_else(|| self.0.blame(error)))
    }
}

fn stop<E>(failure: &mut Option<E>, error: E) -> Error {
    *failure = Some(error);
    error!(Syntax, "an entry cannot be read")
}

impl<'de, M, L: Sequence, C: Load<'de, M>> Load<'de, M> for List<L, C> {
    type Output = L::Of<C::Output>;

    fn load_from<D: Deserializer<'de>>(
        deserializer: D,
        label: Label<'_>,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<Self::Output, D::Error> {
        let entries = Entries::<M, L, C>(label, scope, PhantomData);
        match L::LEN {
            Some(len) => deserializer.deserialize_tuple(len, entries),
            None => deserializer.deserialize_seq(entries),
        }
    }
}
