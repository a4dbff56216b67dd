//! The traits by which a codec is saved and loaded, and their impls for the innermost ones.

use serde::de::{Deserialize, DeserializeSeed, Deserializer};
use serde::ser::{self, Serialize, Serializer};

#[cfg(feature = "alloc")]
use super::buffer::{Buffered, Fit};
use super::label::ErrorPath;
use super::outer_path;
use super::quantity::{QuantityVisitor, writing};
use crate::by_name::{Measured, Nested};
use crate::catalog::{kind, units};
use crate::error::Error;
use crate::field::{FieldInfo, Flag, WithMark};
use crate::quantity::{AnyQuantity, Number, Primitive};
use crate::storage::{
    Boolean, Codec, InUnit, Input, Numeric, Other, OwnUnit, QuantityType, Scope, SerdeForm,
    Unstored,
};
use crate::text::Buffer;
use crate::unit::{AnyKind, OfKind};

/// A codec that can be serialized.
pub trait Save: Codec {
    /// Writes the stored value.
    fn save<S: Serializer>(
        stored: &Self::Stored,
        scope: Scope<'_, Self::Leaf>,
        serializer: S,
    ) -> Result<S::Ok, S::Error>;
}

/// A codec that can be deserialized.
pub trait Load<'de>: Codec {
    /// Reads the stored value.
    fn load_from<D: Deserializer<'de>>(
        deserializer: D,
        label: ErrorPath<'_>,
        scope: Scope<'_, Self::Leaf>,
    ) -> Result<Self::Stored, D::Error>;

    /// Reads the content of an `Option`. With a unit, that may be the text `none`.
    fn load_optional<D: Deserializer<'de>>(
        deserializer: D,
        label: ErrorPath<'_>,
        scope: Scope<'_, Self::Leaf>,
    ) -> Result<Option<Self::Stored>, D::Error> {
        Self::load_from(deserializer, label, scope).map(Some)
    }

    /// Whether `input` has this codec's shape and kind. A container asks about each of its parts.
    #[cfg(feature = "alloc")]
    fn fit(input: Buffered<'_, 'de>, label: ErrorPath<'_>, scope: Scope<'_, Self::Leaf>) -> Fit {
        input.fits(|input| Self::load_from(input, label, scope))
    }
}

/// Writes a `C`.
pub(crate) struct SerializeCodec<'a, C: Codec>(pub &'a C::Stored, pub Scope<'a, C::Leaf>);

impl<C: Save> Serialize for SerializeCodec<'_, C> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        C::save(self.0, self.1, serializer)
    }
}

/// Reads a `C`.
pub(crate) struct Seed<'a, C: Codec>(pub ErrorPath<'a>, pub Scope<'a, C::Leaf>);

impl<'de, C: Load<'de>> DeserializeSeed<'de> for Seed<'_, C> {
    type Value = C::Stored;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<C::Stored, D::Error> {
        C::load_from(deserializer, self.0, self.1)
    }
}

/// Whether the field is stored as serde's own derive would store it, with no unit.
#[inline]
pub(crate) fn is_native(info: &FieldInfo, is_human_readable: bool) -> bool {
    !is_human_readable && info.has(Flag::Compact)
}

/// Whether `number` is not finite, in a field that writes an infinity as text.
#[inline]
fn needs_text(number: impl Primitive, info: &FieldInfo) -> bool {
    info.has(Flag::Infinite) && !number.to_f64().is_finite()
}

/// Reads a quantity in any of its forms, as the stored value of `C`.
#[inline]
fn read<'de, C: Codec, D: Deserializer<'de>>(
    deserializer: D,
    label: ErrorPath<'_>,
    scope: Scope<'_, C::Leaf>,
) -> Result<C::Stored, D::Error> {
    read_as::<C, D, _>(deserializer, label, scope, |stored| stored, None)
}

/// Reads what an `Option` of a quantity holds.
fn read_optional<'de, C: Load<'de>, D: Deserializer<'de>>(
    deserializer: D,
    label: ErrorPath<'_>,
    scope: Scope<'_, C::Leaf>,
) -> Result<Option<C::Stored>, D::Error> {
    match is_native(scope.info, deserializer.is_human_readable()) {
        true => C::load_from(deserializer, label, scope).map(Some),
        false => read_as::<C, D, _>(deserializer, label, scope, Some, Some(|| None)),
    }
}

/// Reads a quantity, and gives the stored value to `wrap`. `none` is the result for the text
/// `none`.
#[inline]
fn read_as<'de, C: Codec, D: Deserializer<'de>, T>(
    deserializer: D,
    label: ErrorPath<'_>,
    scope: Scope<'_, C::Leaf>,
    wrap: impl Fn(C::Stored) -> T,
    none: Option<fn() -> T>,
) -> Result<T, D::Error> {
    #[cfg(feature = "settings")]
    super::settings::Inspection::quantity::<C::Leaf, _>(scope.info.kind, Some(scope.info))?;
    let reading = QuantityVisitor {
        label,
        kind: scope.info.kind,
        field: Some(scope.info),
        decode: &|input| decode::<C>(input, scope).map(&wrap),
        is_out_of_bounds: &|input| {
            scope.checks_range && decode::<C>(input, Scope { checks_range: false, ..scope }).is_ok()
        },
        none,
    };
    reading.read(deserializer)
}

/// `Load::load_optional`, for the codec of a quantity.
macro_rules! optional_quantity {
    () => {
        fn load_optional<D: Deserializer<'de>>(
            deserializer: D,
            label: ErrorPath<'_>,
            scope: Scope<'_, T>,
        ) -> Result<Option<Self::Stored>, D::Error> {
            read_optional::<Self, D>(deserializer, label, scope)
        }
    };
}

#[inline(always)]
fn decode<C: Codec>(input: &Input<'_>, scope: Scope<'_, C::Leaf>) -> Result<C::Stored, Error> {
    C::decode(*input, scope)
        .or_else(|error| as_plain_ratio::<C>(input, scope).unwrap_or(Err(error)))
}

/// Decodes text for a field in a user's unit of ratio. Stored files have such a value in the base
/// unit, which has no symbol: `"0.5"` is a half.
#[cold]
fn as_plain_ratio<C: Codec>(
    input: &Input<'_>,
    scope: Scope<'_, C::Leaf>,
) -> Option<Result<C::Stored, Error>> {
    let (&Input::Text(text, parser, None), info) = (input, scope.info) else { return None };
    let is_own_ratio = info.kind == Some(AnyKind::of::<kind::Ratio>())
        && info.unit.is_some_and(|unit| unit.packed.custom().is_some())
        && !info.is_bare();
    is_own_ratio
        .then(|| C::decode(Input::Text(text, parser, Some(&units::ONE.to_any().into())), scope))
}

impl<T: Number, Q: OfKind> InUnit<T, Q> {
    /// The quantity, out of a user's unit if it comes back equal. If not, the field knows that
    /// unit.
    #[inline]
    fn for_any_reader(stored: T, scope: Scope<'_, T>) -> AnyQuantity {
        let own = Self::load(stored, scope.info).to_any();
        let comes_back = |listed: &AnyQuantity| {
            let back = (*listed).try_into().and_then(|listed| Self::store(listed, scope));
            listed.unit.packed.factor(0).is_some()
                && back.is_ok_and(|back| back.to_f64().total_cmp(&stored.to_f64()).is_eq())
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
        let (info, is_text, mut text) = (scope.info, serializer.is_human_readable(), Buffer::new());
        if let Some(suffix) = info.suffix
            && is_text
            && !info.is_bare()
            && Self::digits(*stored, info).is_none()
            && writing::with_suffix(&mut text, stored.to_f64(), suffix).is_ok()
        {
            return serializer.serialize_str(text.as_str());
        } else if is_native(info, is_text) {
            return T::Serde::from(*stored).serialize(serializer);
        } else if is_text && needs_text(*stored, info) {
            return writing::non_finite(stored.to_f64(), serializer);
        }
        let (quantity, is_bare) = (Self::load(*stored, info).to_any(), info.is_bare() && is_text);
        // TOML has no integer past 64 signed bits.
        match stored.to_exact().map(i64::from_exact) {
            Some(Some(integer)) if is_bare => serializer.serialize_i64(integer),
            None if is_bare => {
                writing::refuse_non_finite(quantity)?;
                serializer.serialize_f64(quantity.number)
            }
            _ => match Self::digits(*stored, info) {
                Some(digits) => writing::in_full(digits, serializer),
                None => writing::for_field(Self::for_any_reader(*stored, scope), info, serializer),
            },
        }
    }
}

impl<'de, T: Number, Q: OfKind> Load<'de> for InUnit<T, Q> {
    optional_quantity!();

    #[inline]
    fn load_from<D: Deserializer<'de>>(
        deserializer: D,
        label: ErrorPath<'_>,
        scope: Scope<'_, T>,
    ) -> Result<T, D::Error> {
        match is_native(scope.info, deserializer.is_human_readable()) {
            true => T::Serde::deserialize(deserializer).map(Into::into),
            false => read::<Self, D>(deserializer, label, scope),
        }
    }
}

impl<'de, T: Number, Q: OfKind> Load<'de> for Unstored<T, Q> {
    optional_quantity!();

    fn load_from<D: Deserializer<'de>>(
        deserializer: D,
        label: ErrorPath<'_>,
        scope: Scope<'_, T>,
    ) -> Result<Self::Stored, D::Error> {
        read::<Self, D>(deserializer, label, scope)
    }
}

impl<T: QuantityType> Save for OwnUnit<T> {
    fn save<S: Serializer>(
        stored: &T,
        Scope { info, .. }: Scope<'_, T>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        let is_text = serializer.is_human_readable();
        if is_native(info, is_text) {
            return T::Serde::of(*stored).serialize(serializer);
        } else if let Some(digits) = Self::digits(*stored) {
            return writing::in_full(WithMark(digits, info), serializer);
        }
        let quantity =
            stored.to_quantity().to_any().in_listed_units().map_err(ser::Error::custom)?;
        let is_exact = |converted: &AnyQuantity| {
            is_text && converted.try_get_in(quantity.unit) == Ok(quantity.number)
        };
        let quantity = Self::in_bare_unit(quantity, info).filter(is_exact).unwrap_or(quantity);
        writing::for_field(quantity, info, serializer)
    }
}

impl<'de, T: QuantityType> Load<'de> for OwnUnit<T> {
    optional_quantity!();

    fn load_from<D: Deserializer<'de>>(
        deserializer: D,
        label: ErrorPath<'_>,
        scope: Scope<'_, T>,
    ) -> Result<T, D::Error> {
        match is_native(scope.info, deserializer.is_human_readable()) {
            true => T::Serde::deserialize(deserializer).map(SerdeForm::into_value),
            false => read::<Self, D>(deserializer, label, scope),
        }
    }
}

impl<T: Number> Save for Numeric<T> {
    fn save<S: Serializer>(
        stored: &T,
        scope: Scope<'_, T>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        match serializer.is_human_readable() && needs_text(*stored, scope.info) {
            true => writing::non_finite(stored.to_f64(), serializer),
            false => T::Serde::from(*stored).serialize(serializer),
        }
    }
}

impl<'de, T: Number> Load<'de> for Numeric<T> {
    fn load_from<D: Deserializer<'de>>(
        deserializer: D,
        label: ErrorPath<'_>,
        scope: Scope<'_, T>,
    ) -> Result<T, D::Error> {
        match scope.info.has(Flag::Infinite) && deserializer.is_human_readable() {
            true => read::<Self, D>(deserializer, label, scope),
            false => T::Serde::deserialize(deserializer).map(Into::into),
        }
    }
}

/// What is no number is saved and loaded by its own rules. These serve a field with `via`.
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
                _: ErrorPath<'_>,
                _: Scope<'_, $type>,
            ) -> Result<$type, D::Error> {
                Deserialize::deserialize(deserializer)
            }
        }
    )*};
}

as_serde_does! {
    [] Boolean, bool;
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
        label: ErrorPath<'_>,
        _: Scope<'_, T>,
    ) -> Result<T, D::Error> {
        outer_path::toward::<T, _>(label.0.unwrap_or(&""), || T::deserialize(deserializer))
    }
}
