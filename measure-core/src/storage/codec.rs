//! The trait for one type of field, and what its functions are given.

use core::fmt::Write;
use core::ops::Deref;

#[cfg(feature = "console")]
use super::Decoder;
use crate::error::Error;
#[cfg(feature = "console")]
use crate::field::minimal_text::NumberType;
use crate::field::{FieldInfo, Value};
use crate::text::{ColumnUnit, Parser};

/// One type of field. An error's path starts below the field.
pub trait Codec {
    /// The field's own type.
    type Stored;
    /// What descriptors, handles, checks and hooks see.
    type Value;
    /// The innermost type.
    type Leaf;
    /// The codec that keeps a [`Value`](Self::Value) as it is, which is how `with` has to see it.
    type Seen: Codec<Stored = Self::Value, Leaf = Self::Leaf>;

    /// Whether the innermost type has a unit.
    const HAS_UNIT: bool = false;
    /// Whether the innermost type has measured fields of its own.
    const IS_NESTED: bool = false;
    /// Whether this is an `Option`, or holds one that a path reaches with no step.
    const MAY_BE_EMPTY: bool = false;
    /// Whether a setter's argument may be more than the type can hold.
    const MAY_REFUSE: bool = false;

    /// The innermost type, if that is a number or a quantity.
    #[cfg(feature = "console")]
    const NUMBER_TYPE: Option<&'static NumberType> = None;

    /// Converts to the field's own type.
    fn store(value: Self::Value, scope: Scope<'_, Self::Leaf>) -> Result<Self::Stored, Error>;

    /// Converts from the field's own type.
    fn load(stored: Self::Stored, info: &FieldInfo) -> Self::Value;

    /// Runs the range and the pattern on each element, and validates what is nested.
    fn verify(stored: &Self::Stored, scope: Scope<'_, Self::Leaf>) -> Result<(), Error>;

    /// Reads the field's own type. A large integer keeps digits that `store` would not see.
    fn decode(input: Input<'_>, scope: Scope<'_, Self::Leaf>) -> Result<Self::Stored, Error>;

    /// The reverse of `decode`.
    fn show(
        stored: &Self::Stored,
        shown: Shown,
        scope: Scope<'_, Self::Leaf>,
    ) -> Result<Value, Error>;

    /// [`decode`](Self::decode) for the console, which reads less and links far less. `decoder`
    /// reads the fields of an enum's variant.
    #[cfg(feature = "console")]
    fn decode_minimal(
        text: &str,
        scope: Scope<'_, Self::Leaf>,
        decoder: &impl Decoder,
    ) -> Result<Self::Stored, Error>;

    /// Writes text that [`decode_minimal`](Self::decode_minimal) reads back.
    #[cfg(feature = "console")]
    fn write_minimal(
        stored: &Self::Stored,
        scope: Scope<'_, Self::Leaf>,
        out: &mut dyn Write,
    ) -> Result<(), Error>;

    /// A float's value from a number in the field's unit, if it plainly fits the field. This is a
    /// shortcut, so `None` is always right.
    #[inline]
    fn store_number(_: f64, _: &FieldInfo) -> Option<Self::Stored> {
        None
    }

    /// The value of a field that was left out, if it may be.
    fn absent() -> Option<Self::Stored> {
        None
    }
}

/// A codec that converts a borrowed value, so that the field's type needs no `Clone`.
pub trait LoadRef: Codec {
    /// [`Codec::load`], by reference.
    fn load_ref(stored: &Self::Stored, info: &FieldInfo) -> Self::Value;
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
        type Seen = Self;

        #[inline]
        fn store(value: $type, _: Scope<'_, $leaf>) -> Result<$type, Error> {
            Ok(value)
        }

        #[inline]
        fn load(stored: $type, _: &FieldInfo) -> $type {
            stored
        }
    };
}
pub(crate) use stored_as_is;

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
    pub(crate) fn unwrapped(self) -> Self {
        match self {
            #[cfg(feature = "alloc")]
            Self::Value(Value::Text(text)) => Self::Text(text, const { &Parser::new() }, None),
            input => input,
        }
    }
}

/// Whom a value is shown to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shown {
    /// A user.
    ToUser,
    /// The library, which is to store it. Even a nested list is given whole, a quantity whose
    /// number an `f64` would round is given as text, and what would not read back is refused.
    Losslessly,
}

/// A type's `FromStr`.
pub type Parse<T> = Option<ParseFn<T>>;
pub(super) type ParseFn<T> = fn(&str) -> Result<T, Error>;
/// A type's `Display`.
pub type Show<T> = Option<fn(&T, &mut dyn Write) -> Result<(), Error>>;
type PatternCheck<T> = Option<fn(&T) -> Result<(), Error>>;

/// What the innermost type of a field can do, as the derive found out.
#[allow(missing_docs)]
pub struct Leaf<T> {
    pub parse: Parse<T>,
    pub show: Show<T>,
    pub pattern: PatternCheck<T>,
    /// [`Codec::NUMBER_TYPE`] as data, so that the kinds of quantity share the code for each type.
    #[cfg(feature = "console")]
    pub number_type: Option<&'static NumberType>,
}

impl<T> Leaf<T> {
    /// For a type that can do none of it.
    pub(crate) const NONE: Self = Self {
        parse: None,
        show: None,
        pattern: None,
        #[cfg(feature = "console")]
        number_type: None,
    };

    /// What the codec `C` knows of its innermost type by itself.
    #[cfg_attr(not(feature = "console"), expect(clippy::extra_unused_type_parameters))]
    pub(crate) const fn of<C: Codec<Leaf = T>>() -> Self {
        Self {
            #[cfg(feature = "console")]
            number_type: C::NUMBER_TYPE,
            ..Self::NONE
        }
    }
}

/// The field that a codec is working for.
pub struct Scope<'a, T> {
    pub(crate) info: &'static FieldInfo,
    pub(crate) leaf: &'a Leaf<T>,
    /// Whether converting a quantity also checks its range. Only then is the unit that it was given
    /// in still known, for the message.
    pub(crate) checks_range: bool,
}

impl<'a, T> Scope<'a, T> {
    #[inline(always)]
    pub(crate) const fn new(info: &'static FieldInfo, leaf: &'a Leaf<T>) -> Self {
        Self { info, leaf, checks_range: false }
    }

    /// The scope for a value that will be verified next, with no `with` to change it first.
    #[inline(always)]
    pub(crate) const fn checking_range(self) -> Self {
        Self { checks_range: self.info.has_range(), ..self }
    }
}

impl<T> Clone for Scope<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Scope<'_, T> {}

/// A value that is lent if it is stored as it is, and otherwise made for the occasion.
pub enum Held<'a, T> {
    /// The field itself.
    Lent(&'a T),
    /// A packed, converted or computed value.
    Made(T),
}

impl<T: Clone> Held<'_, T> {
    #[inline]
    pub(crate) fn into_owned(self) -> T {
        match self {
            Self::Lent(value) => value.clone(),
            Self::Made(value) => value,
        }
    }
}

impl<T> Deref for Held<'_, T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        match self {
            Self::Lent(value) => value,
            Self::Made(value) => value,
        }
    }
}
