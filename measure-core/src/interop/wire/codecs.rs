//! [`Save`] and [`Load`], which serialize and deserialize the value of one field.
//!
//! They are implemented for each [`Codec`], the type that says how a field's type is stored. Unlike
//! serde's own traits, they are given the field's description, so an `f32` with `unit = "mm"` can
//! be written as `"5 mm"`. The impls for `Option`, lists and maps are in `containers`. This file
//! has those for the innermost types:
//!
//! - [`InUnit`]: a number with `unit = …`.
//! - [`Unstored`]: the quantity that such a field's `with` sees, before it is converted.
//! - [`OwnUnit`]: a quantity type, such as `Length` or `Duration`.
//! - [`Numeric`], [`Boolean`] and [`Other`]: a number with no unit, a `bool`, and any other type.
//! - [`Nested`]: a type that derives `Measured`.
//!
//! A [`Scope`] carries the field's description, as `scope.info`.

use serde::de::{Deserialize, DeserializeSeed, Deserializer};
use serde::ser::{self, Serialize, Serializer};

#[cfg(feature = "alloc")]
use super::buffer::{Buffered, Fit};
use super::error_path::ErrorPath;
use super::outer_path;
use super::quantity::{QuantityVisitor, writing};
use crate::by_name::{Measured, Nested};
use crate::catalog::{kind, units};
use crate::error::Error;
use crate::field::{FieldInfo, Flag, WithDecimalMark};
use crate::quantity::{AnyQuantity, Number, Primitive};
use crate::storage::{
    Boolean, Codec, InUnit, Input, Numeric, Other, OwnUnit, QuantityType, Scope, SerdeForm,
    Unstored,
};
use crate::text::Buffer;
use crate::unit::{AnyKind, OfKind};

/// A [`Codec`] whose values can be serialized.
pub trait Save: Codec {
    /// Serializes `stored`, a value of the field that `scope` describes.
    fn save<S: Serializer>(
        stored: &Self::Stored,
        scope: Scope<'_, Self::Leaf>,
        serializer: S,
    ) -> Result<S::Ok, S::Error>;
}

/// A [`Codec`] whose values can be deserialized.
pub trait Load<'de>: Codec {
    /// Deserializes a value of the field that `scope` describes. Errors start with `path`.
    fn load_from<D: Deserializer<'de>>(
        deserializer: D,
        path: ErrorPath<'_>,
        scope: Scope<'_, Self::Leaf>,
    ) -> Result<Self::Stored, D::Error>;

    /// Deserializes the content of an `Option`. A codec with a unit returns `None` for the text
    /// `"none"`.
    fn load_optional<D: Deserializer<'de>>(
        deserializer: D,
        path: ErrorPath<'_>,
        scope: Scope<'_, Self::Leaf>,
    ) -> Result<Option<Self::Stored>, D::Error> {
        Self::load_from(deserializer, path, scope).map(Some)
    }

    /// Tests whether this codec can read `input`, whatever the field's bounds, so that an untagged
    /// enum can choose a variant. A container overrides this to ask about each of its entries.
    #[cfg(feature = "alloc")]
    fn fit(input: Buffered<'_, 'de>, path: ErrorPath<'_>, scope: Scope<'_, Self::Leaf>) -> Fit {
        input.fits(|input| Self::load_from(input, path, scope))
    }
}

/// A value and its field's scope, as a `Serialize` that calls [`Save::save`].
pub(crate) struct SerializeCodec<'a, C: Codec>(pub &'a C::Stored, pub Scope<'a, C::Leaf>);

impl<C: Save> Serialize for SerializeCodec<'_, C> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        C::save(self.0, self.1, serializer)
    }
}

/// A `DeserializeSeed` that calls [`Load::load_from`] with this path and scope.
pub(crate) struct Seed<'a, C: Codec>(pub ErrorPath<'a>, pub Scope<'a, C::Leaf>);

impl<'de, C: Load<'de>> DeserializeSeed<'de> for Seed<'_, C> {
    type Value = C::Stored;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<C::Stored, D::Error> {
        C::load_from(deserializer, self.0, self.1)
    }
}

/// Whether the field is stored as serde's own derive would store it, with no unit. That is so for a
/// `compact` type in a binary format.
#[inline]
pub(crate) fn is_stored_without_unit(info: &FieldInfo, is_human_readable: bool) -> bool {
    !is_human_readable && info.has(Flag::Compact)
}

/// Whether `number` is infinite or NaN and the field is `infinite`, so that a human-readable format
/// needs [`writing::non_finite`].
#[inline]
fn needs_text(number: impl Primitive, info: &FieldInfo) -> bool {
    info.has(Flag::Infinite) && !number.to_f64().is_finite()
}

/// Deserializes a quantity in any of its forms, and converts it to the stored type of `C`.
#[inline]
fn read<'de, C: Codec, D: Deserializer<'de>>(
    deserializer: D,
    path: ErrorPath<'_>,
    scope: Scope<'_, C::Leaf>,
) -> Result<C::Stored, D::Error> {
    read_as::<C, D, _>(deserializer, path, scope, |stored| stored, None)
}

/// Deserializes the content of an `Option` of a quantity, where the text `"none"` means `None`.
fn read_optional<'de, C: Load<'de>, D: Deserializer<'de>>(
    deserializer: D,
    path: ErrorPath<'_>,
    scope: Scope<'_, C::Leaf>,
) -> Result<Option<C::Stored>, D::Error> {
    match is_stored_without_unit(scope.info, deserializer.is_human_readable()) {
        true => C::load_from(deserializer, path, scope).map(Some),
        false => read_as::<C, D, _>(deserializer, path, scope, Some, Some(|| None)),
    }
}

/// Deserializes a quantity, and passes the stored value through `wrap`. If `none` is given, it
/// makes the result for the text `"none"`.
#[inline]
fn read_as<'de, C: Codec, D: Deserializer<'de>, T>(
    deserializer: D,
    path: ErrorPath<'_>,
    scope: Scope<'_, C::Leaf>,
    wrap: impl Fn(C::Stored) -> T,
    none: Option<fn() -> T>,
) -> Result<T, D::Error> {
    // If measure-settings is only asking what this field reads, this returns the answer as `Err`.
    #[cfg(feature = "settings")]
    super::settings::Inspection::quantity::<C::Leaf, _>(scope.info.kind, Some(scope.info))?;
    let visitor = QuantityVisitor {
        path,
        kind: scope.info.kind,
        field: Some(scope.info),
        decode: &|input| decode::<C>(input, scope).map(&wrap),
        is_out_of_bounds: &|input| {
            scope.checks_range && decode::<C>(input, Scope { checks_range: false, ..scope }).is_ok()
        },
        none,
    };
    visitor.read(deserializer)
}

/// Implements [`Load::load_optional`] for the codec of a quantity.
macro_rules! optional_quantity {
    () => {
        fn load_optional<D: Deserializer<'de>>(
            deserializer: D,
            path: ErrorPath<'_>,
            scope: Scope<'_, T>,
        ) -> Result<Option<Self::Stored>, D::Error> {
            read_optional::<Self, D>(deserializer, path, scope)
        }
    };
}

/// Converts `input` to the stored type of `C`, with [`as_plain_ratio`] as a fallback.
#[inline(always)]
fn decode<C: Codec>(input: &Input<'_>, scope: Scope<'_, C::Leaf>) -> Result<C::Stored, Error> {
    C::decode(*input, scope)
        .or_else(|error| as_plain_ratio::<C>(input, scope).unwrap_or(Err(error)))
}

/// Reads text such as `"0.5"` as a half, for a field whose `unit` is a user-defined unit of ratio.
/// Returns `None` for any other field or input.
///
/// The field would otherwise require a unit, and the base unit of ratio has no symbol to give.
#[cold]
fn as_plain_ratio<C: Codec>(
    input: &Input<'_>,
    scope: Scope<'_, C::Leaf>,
) -> Option<Result<C::Stored, Error>> {
    let (&Input::Text(text, parser, None), info) = (input, scope.info) else { return None };
    let is_user_defined_ratio = info.kind == Some(AnyKind::of::<kind::Ratio>())
        && info.unit.is_some_and(|unit| unit.packed.custom().is_some())
        && !info.is_bare();
    is_user_defined_ratio
        .then(|| C::decode(Input::Text(text, parser, Some(&units::ONE.to_any().into())), scope))
}

impl<T: Number, Q: OfKind> InUnit<T, Q> {
    /// The quantity to serialize for `stored`.
    ///
    /// Another program may not know a user-defined unit, so the value is converted to the base unit
    /// if that has a symbol and the value converts back exactly. Otherwise it stays in the user's
    /// unit, which this field can read.
    #[inline]
    fn portable_quantity(stored: T, scope: Scope<'_, T>) -> AnyQuantity {
        let quantity = Self::load(stored, scope.info).to_any();
        let round_trips = |converted: &AnyQuantity| {
            let back = (*converted).try_into().and_then(|typed| Self::store(typed, scope));
            let has_symbol = converted.unit.packed.factor(0).is_some();
            has_symbol && back.is_ok_and(|back| back.to_f64().total_cmp(&stored.to_f64()).is_eq())
        };
        match quantity.unit.packed.custom() {
            Some(_) => quantity.in_builtin_units().ok().filter(round_trips).unwrap_or(quantity),
            None => quantity,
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
        // The fast path: the derive has already formatted the unit, as `suffix`. `Self::digits` is
        // `Some` only for an integer that an `f64` would round.
        if let Some(suffix) = info.suffix
            && is_text
            && !info.is_bare()
            && Self::digits(*stored, info).is_none()
            && writing::write_with_suffix(&mut text, stored.to_f64(), suffix).is_ok()
        {
            return serializer.serialize_str(text.as_str());
        } else if is_stored_without_unit(info, is_text) {
            return T::Serde::from(*stored).serialize(serializer);
        } else if is_text && needs_text(*stored, info) {
            return writing::non_finite(stored.to_f64(), serializer);
        }
        let (quantity, is_bare) = (Self::load(*stored, info).to_any(), info.is_bare() && is_text);
        // A `bare` field is written as a plain number. But TOML has no integer outside the range of
        // `i64`, so a larger one is written as text.
        match stored.to_exact().map(i64::from_exact) {
            Some(Some(integer)) if is_bare => serializer.serialize_i64(integer),
            // `T` is a float.
            None if is_bare => {
                writing::require_finite(quantity)?;
                serializer.serialize_f64(quantity.number)
            }
            _ => match Self::digits(*stored, info) {
                Some(digits) => writing::with_all_digits(digits, serializer),
                None => {
                    writing::for_field(Self::portable_quantity(*stored, scope), info, serializer)
                }
            },
        }
    }
}

impl<'de, T: Number, Q: OfKind> Load<'de> for InUnit<T, Q> {
    optional_quantity!();

    #[inline]
    fn load_from<D: Deserializer<'de>>(
        deserializer: D,
        path: ErrorPath<'_>,
        scope: Scope<'_, T>,
    ) -> Result<T, D::Error> {
        match is_stored_without_unit(scope.info, deserializer.is_human_readable()) {
            true => T::Serde::deserialize(deserializer).map(Into::into),
            false => read::<Self, D>(deserializer, path, scope),
        }
    }
}

impl<'de, T: Number, Q: OfKind> Load<'de> for Unstored<T, Q> {
    optional_quantity!();

    fn load_from<D: Deserializer<'de>>(
        deserializer: D,
        path: ErrorPath<'_>,
        scope: Scope<'_, T>,
    ) -> Result<Self::Stored, D::Error> {
        read::<Self, D>(deserializer, path, scope)
    }
}

impl<T: QuantityType> Save for OwnUnit<T> {
    fn save<S: Serializer>(
        stored: &T,
        Scope { info, .. }: Scope<'_, T>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        let is_text = serializer.is_human_readable();
        if is_stored_without_unit(info, is_text) {
            return T::Serde::of(*stored).serialize(serializer);
        } else if let Some(digits) = Self::digits(*stored) {
            return writing::with_all_digits(WithDecimalMark(digits, info), serializer);
        }
        let quantity =
            stored.to_quantity().to_any().in_builtin_units().map_err(ser::Error::custom)?;
        // A ratio of 0.45 is written as `45 %` in a field with `bare = "%"`, if that is exact.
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
        path: ErrorPath<'_>,
        scope: Scope<'_, T>,
    ) -> Result<T, D::Error> {
        match is_stored_without_unit(scope.info, deserializer.is_human_readable()) {
            true => T::Serde::deserialize(deserializer).map(SerdeForm::into_value),
            false => read::<Self, D>(deserializer, path, scope),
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
        path: ErrorPath<'_>,
        scope: Scope<'_, T>,
    ) -> Result<T, D::Error> {
        match scope.info.has(Flag::Infinite) && deserializer.is_human_readable() {
            true => read::<Self, D>(deserializer, path, scope),
            false => T::Serde::deserialize(deserializer).map(Into::into),
        }
    }
}

/// Implements [`Save`] and [`Load`] with the stored type's own serde impls, for codecs of types
/// that are not numbers. A field needs these impls only when it has `via`.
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
        path: ErrorPath<'_>,
        _: Scope<'_, T>,
    ) -> Result<T, D::Error> {
        outer_path::with_step::<T, _>(path.0.unwrap_or(&""), || T::deserialize(deserializer))
    }
}
