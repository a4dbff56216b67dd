//! How a field's type is stored, checked, and read from text.
//!
//! The derive picks a codec from the spelling of the type, and codecs nest as types do: a
//! `Vec<Option<f32>>` with a `unit` is a `List<Vector, Maybe<InUnit<f32, Length>>>`.

#[cfg(feature = "alloc")]
mod boxed;
pub(crate) mod integer;
mod list;
mod maybe;
mod nested;
mod plain;
mod with_unit;

pub use list::{Array, List, Sequence};
pub use maybe::Maybe;
pub use nested::Nested;
pub use plain::{Flag, Numeric, Other};
pub use with_unit::{InUnit, OwnUnit};
#[cfg(feature = "alloc")]
pub use {boxed::Boxed, list::Vector};

use super::pairs::Pairs;
use super::park::park;
use super::path::{self, Trail};
use super::spec::Held;
use super::staging::{self, Next, Pending, Site};
use super::{FieldInfo, Value};
use crate::error::{Error, error};
use crate::text::{ColumnUnit, Parser};

/// What a field is set from at run time.
#[derive(Clone, Copy)]
pub enum Input<'a> {
    /// Text, and the unit of a number that has none, as a table's column gives it.
    Text(&'a str, &'a Parser<'a>, Option<&'a ColumnUnit>),
    /// A value.
    Value(&'a Value),
}

impl Input<'_> {
    /// The same, with a [`Value::Text`] as text.
    #[inline]
    fn unwrapped(self) -> Self {
        match self {
            #[cfg(feature = "alloc")]
            Self::Value(Value::Text(text)) => Self::Text(text, const { &Parser::new() }, None),
            input => input,
        }
    }
}

/// What is asked of a value that is reached by name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Query {
    /// The value, for a user.
    Value,
    /// How many entries it has.
    Len,
    /// The value for the library's own use. No hook runs, a list of any type is given whole, and a
    /// quantity whose number an `f64` would round is given as text.
    Lossless,
}

pub(super) type Parse<T> = Option<fn(&str) -> Result<T, Error>>;
pub(super) type Show<T> = Option<fn(&T) -> Result<Value, Error>>;
pub(super) type Build<T> = Option<fn(Pairs<'_, '_>) -> Result<T, Error>>;
type Match<T> = Option<fn(&T) -> Result<(), Error>>;

/// What the innermost type of a field can do, as the derive found out.
#[allow(missing_docs)]
pub struct Leaf<T> {
    pub parse: Parse<T>,
    pub show: Show<T>,
    pub build: Build<T>,
    pub pattern: Match<T>,
}

impl<T> Leaf<T> {
    /// Nothing.
    pub const NONE: Self = Self { parse: None, show: None, build: None, pattern: None };
}

/// The field that a codec is working for.
pub struct Scope<'a, T> {
    pub(crate) info: &'a FieldInfo,
    pub(crate) leaf: &'a Leaf<T>,
}

impl<T> Clone for Scope<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Scope<'_, T> {}

/// A write to the part of a value at the end of a path.
#[derive(Clone, Copy)]
pub struct Order<'a> {
    pub(super) path: &'a str,
    pub(super) input: &'a Input<'a>,
    pub(super) earlier: &'a Pending<'a>,
}

/// One type of field. An error's path starts below the field, except in `stage`.
pub trait Codec {
    /// The field's own type.
    type Stored;
    /// What descriptors, handles, checks and hooks see.
    type Value;
    /// The innermost type.
    type Leaf;

    /// Whether the innermost type has a unit.
    const HAS_UNIT: bool = false;
    /// Whether a setter's argument may be more than the type can hold.
    const MAY_REFUSE: bool = false;

    /// Converts to the field's own type.
    fn store(value: Self::Value, info: &FieldInfo) -> Result<Self::Stored, Error>;

    /// Converts from the field's own type.
    fn load(stored: Self::Stored, info: &FieldInfo) -> Self::Value;

    /// Runs the range and the pattern on each element, and validates what is nested.
    fn verify(stored: &Self::Stored, scope: Scope<'_, Self::Leaf>) -> Result<(), Error>;

    /// Reads a value.
    fn decode(input: Input<'_>, scope: Scope<'_, Self::Leaf>) -> Result<Self::Value, Error>;

    /// Reads a value and stores it, which for large integers is more exact than doing so in turn.
    #[inline]
    fn decode_stored(
        input: Input<'_>,
        scope: Scope<'_, Self::Leaf>,
    ) -> Result<Self::Stored, Error> {
        Self::store(Self::decode(input, scope)?, scope.info)
    }

    /// A float's value from a number in the field's unit, unless it is too large. This is a
    /// shortcut, so `None` is always right.
    #[inline]
    fn store_number(_: f64) -> Option<Self::Stored> {
        None
    }

    /// Answers for the part at `path`.
    fn query(
        stored: &Self::Stored,
        path: &str,
        query: Query,
        scope: Scope<'_, Self::Leaf>,
    ) -> Result<Value, Error>;

    /// The value of a field that was left out, if it may be.
    fn absent() -> Option<Self::Stored> {
        None
    }

    /// Builds a value from the pairs whose paths lead into it.
    fn build(pairs: Pairs<'_, '_>, scope: Scope<'_, Self::Leaf>) -> Result<Self::Stored, Error> {
        Self::decode_stored(pairs.single()?, scope)
    }

    /// Hands a write to the nested struct that `path` leads into, if it leads into one.
    fn pass_on(_: &mut Self::Stored, _path: &str, _: &Input<'_>) -> Option<Result<(), Error>> {
        None
    }

    /// Writes to a part of the value, or to all of it, as one step of a transaction.
    fn stage(
        site: Site<'_, Self::Stored>,
        trail: &Trail<'_>,
        order: &Order<'_>,
        scope: Scope<'_, Self::Leaf>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        stage_whole::<Self>(site, trail, order, scope, next)
    }
}

/// Replaces an entry of a list.
fn stage_whole<C: Codec + ?Sized>(
    site: Site<'_, C::Stored>,
    trail: &Trail<'_>,
    order: &Order<'_>,
    scope: Scope<'_, C::Leaf>,
    next: Next<'_>,
) -> Result<(), Error> {
    let admit = || {
        path::end(order.path)?;
        let new = C::decode_stored(*order.input, scope)?;
        C::verify(&new, scope).map(|()| new)
    };
    park(&|| admit().map_err(|error| trail.blame(error)), &mut |new| {
        staging::exchange(site, new, trail, order.earlier, &|_| {}, next)
    })
}

/// How a stored value is seen as a value.
pub trait View<C: Codec> {
    /// The value.
    fn view<'a>(stored: Held<'a, C::Stored>, info: &FieldInfo) -> Held<'a, C::Value>;

    /// The value to edit in place, if that is what is stored.
    fn view_mut(stored: &mut C::Stored) -> Option<&mut C::Value>;
}

/// The stored value is the value.
pub enum AsStored {}

impl<T, C: Codec<Stored = T, Value = T>> View<C> for AsStored {
    #[inline]
    fn view<'a>(stored: Held<'a, T>, _: &FieldInfo) -> Held<'a, T> {
        stored
    }

    #[inline]
    fn view_mut(stored: &mut T) -> Option<&mut T> {
        Some(stored)
    }
}

/// The stored numbers are seen as quantities.
pub enum AsQuantities {}

impl<C: Codec<Stored: Clone>> View<C> for AsQuantities {
    #[inline]
    fn view<'a>(stored: Held<'a, C::Stored>, info: &FieldInfo) -> Held<'a, C::Value> {
        Held::Made(C::load(stored.into_owned(), info))
    }

    fn view_mut(_: &mut C::Stored) -> Option<&mut C::Value> {
        None
    }
}

/// The part of a [`Codec`] whose value is stored as it is.
macro_rules! stored_as_is {
    ($type:ty) => {
        stored_as_is!($type, $type);
    };
    ($type:ty, $leaf:ty) => {
        type Stored = $type;
        type Value = $type;
        type Leaf = $leaf;

        #[inline]
        fn store(value: $type, _: &FieldInfo) -> Result<$type, Error> {
            Ok(value)
        }

        #[inline]
        fn load(stored: $type, _: &FieldInfo) -> $type {
            stored
        }
    };
}
use stored_as_is;

/// Refuses all but a plain read of a value that has no parts.
#[inline]
fn no_parts(path: &str, query: Query) -> Result<(), Error> {
    path::end(path)?;
    if query == Query::Len { Err(error!(Unsupported, "this is not a list")) } else { Ok(()) }
}
