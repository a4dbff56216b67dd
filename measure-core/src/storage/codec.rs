//! The [`Codec`] trait, and the types that its functions take and return.
//!
//! A field's value has three forms, and a codec converts the first to and from the others:
//!
//! - [`Codec::Stored`] is the type that the field is declared with.
//! - [`Codec::Value`] is the type that typed code sees, in which a number has its unit. `store` and
//!   `load` convert it.
//! - Access by name uses text or the dynamically typed enum [`Value`]. `decode` reads either, and
//!   `show` returns the enum.

use core::fmt::Write;
use core::ops::Deref;

#[cfg(feature = "console")]
use super::Decoder;
use crate::error::Error;
#[cfg(feature = "console")]
use crate::field::minimal_text::NumberType;
use crate::field::{FieldInfo, Value};
use crate::text::{ColumnUnit, Parser};

/// Describes how one type of field is stored, validated, read and shown.
///
/// A codec is a marker type that is never instantiated. The path in an error that it returns is
/// relative to the field, such as `[2]`, and the caller adds the field's name.
///
/// The examples below are for `#[measure(unit = "mm")] depth: Option<f32>`.
pub trait Codec {
    /// The type that the field is declared with: `Option<f32>`.
    type Stored;
    /// The type that setters, checks and hooks work with: `Option<Length>`.
    type Value;
    /// The innermost type, inside any containers: `f32`.
    type Leaf;
    /// The codec whose stored type is [`Value`](Self::Value). A field with a `with` attribute (an
    /// [`Intercept`](crate::Intercept)) reads its input through this codec, since `with` must see
    /// the value before it is converted to the field's unit.
    type ValueCodec: Codec<Stored = Self::Value, Leaf = Self::Leaf>;

    /// Whether the innermost type has a unit.
    const HAS_UNIT: bool = false;
    /// Whether the innermost type is a `nested` struct or enum, with measured fields of its own.
    const IS_NESTED: bool = false;
    /// Whether the type is an `Option`, possibly in a `Box`, or acts as one through `via`.
    const MAY_BE_EMPTY: bool = false;
    /// Whether the type may be unable to hold a setter's argument, as an integer cannot hold a
    /// fraction.
    const MAY_REFUSE: bool = false;

    /// The console's description of the innermost type, if that is a number or a quantity.
    #[cfg(feature = "console")]
    const NUMBER_TYPE: Option<&'static NumberType> = None;

    /// Converts a value to the field's declared type. This writes to no field.
    fn store(value: Self::Value, scope: Scope<'_, Self::Leaf>) -> Result<Self::Stored, Error>;

    /// Converts the field's declared type to a value. This is the reverse of `store`.
    fn load(stored: Self::Stored, info: &FieldInfo) -> Self::Value;

    /// Checks each innermost value against the field's bounds and pattern, and validates a nested
    /// struct or enum. The caller runs the field's own `check` function.
    fn verify(stored: &Self::Stored, scope: Scope<'_, Self::Leaf>) -> Result<(), Error>;

    /// Reads the field's declared type from text or a [`Value`]. This does not go through `store`,
    /// whose `f64` would lose digits of a large integer.
    fn decode(input: Input<'_>, scope: Scope<'_, Self::Leaf>) -> Result<Self::Stored, Error>;

    /// Converts the field to a dynamically typed [`Value`]. This is the reverse of `decode`.
    fn show(
        stored: &Self::Stored,
        purpose: ShowPurpose,
        scope: Scope<'_, Self::Leaf>,
    ) -> Result<Value, Error>;

    /// The console's version of [`decode`](Self::decode), which accepts fewer notations and links
    /// far less code. `decoder` reads the fields of an enum's variant.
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

    /// The fast path for a float with a `unit`: converts a number that is already in that unit to
    /// the declared type, if it is clearly within the bounds. Returning `None` is always correct,
    /// and makes the caller take the slow path.
    #[inline]
    fn store_number(_: f64, _: &FieldInfo) -> Option<Self::Stored> {
        None
    }

    /// The value for a field that has no `default` and that the input leaves out. It is
    /// `Some(None)` for an `Option`, and `None` if the type needs a value.
    fn absent() -> Option<Self::Stored> {
        None
    }
}

/// A codec that can load from a reference, so that the field's type need not be `Clone`.
pub trait LoadRef: Codec {
    /// Like [`Codec::load`], but borrows the stored value.
    fn load_ref(stored: &Self::Stored, info: &FieldInfo) -> Self::Value;
}

/// Implements the associated types, `store` and `load` of a [`Codec`] whose `Stored` and `Value`
/// are the same type. The optional second argument is the `Leaf` type.
macro_rules! stored_as_is {
    ($type:ty) => {
        stored_as_is!($type, $type);
    };
    ($type:ty, $leaf:ty) => {
        type Stored = $type;
        type Value = $type;
        type Leaf = $leaf;
        type ValueCodec = Self;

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

/// The input from which a field is set at run time.
#[derive(Clone, Copy)]
pub enum Input<'a> {
    /// Text, the parser to read it with, and the unit of a plain number if a table's column or a
    /// `legacy` key gives one.
    Text(&'a str, &'a Parser<'a>, Option<&'a ColumnUnit>),
    /// A dynamically typed value.
    Value(&'a Value),
}

impl Input<'_> {
    /// Turns a `Value::Text` into [`Input::Text`], and leaves any other input unchanged.
    #[inline]
    pub(crate) fn with_text_unwrapped(self) -> Self {
        match self {
            #[cfg(feature = "alloc")]
            Self::Value(Value::Text(text)) => Self::Text(text, const { &Parser::new() }, None),
            input => input,
        }
    }
}

/// What the result of [`Codec::show`] is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ShowPurpose {
    /// The value is for the caller of a method such as `get_by_name`.
    ToUser,
    /// The value will be written to a table, and must read back unchanged. A list of nested values
    /// is given whole, a quantity that an `f64` would round is given as text, and a value that
    /// would not read back is an error.
    Losslessly,
}

/// A function that calls the `FromStr` of `T`, or `None` if `T` has none.
pub type Parse<T> = Option<ParseFn<T>>;
pub(super) type ParseFn<T> = fn(&str) -> Result<T, Error>;
/// A function that calls the `Display` of `T`, or `None` if `T` has none.
pub type Show<T> = Option<fn(&T, &mut dyn Write) -> Result<(), Error>>;
/// A function that checks a `T` against the field's `pattern`, or `None` if there is no pattern.
type PatternCheck<T> = Option<fn(&T) -> Result<(), Error>>;

/// The optional operations on a field's innermost type `T`, which is [`Codec::Leaf`]. The derive
/// fills them in, since generic code cannot test whether `T` implements a trait.
#[allow(missing_docs)]
pub struct Leaf<T> {
    pub parse: Parse<T>,
    pub show: Show<T>,
    pub pattern: PatternCheck<T>,
    /// [`Codec::NUMBER_TYPE`] as a run-time value, so that all kinds of quantity share one copy of
    /// the code for each stored type.
    #[cfg(feature = "console")]
    pub number_type: Option<&'static NumberType>,
}

impl<T> Leaf<T> {
    /// A `Leaf` with no operations.
    pub(crate) const NONE: Self = Self {
        parse: None,
        show: None,
        pattern: None,
        #[cfg(feature = "console")]
        number_type: None,
    };

    /// A `Leaf` with only what the codec `C` knows without the derive's help.
    #[cfg_attr(not(feature = "console"), expect(clippy::extra_unused_type_parameters))]
    pub(crate) const fn of<C: Codec<Leaf = T>>() -> Self {
        Self {
            #[cfg(feature = "console")]
            number_type: C::NUMBER_TYPE,
            ..Self::NONE
        }
    }
}

/// What a codec needs to know about the field that it is working on. `T` is the field's innermost
/// type.
pub struct Scope<'a, T> {
    pub(crate) info: &'static FieldInfo,
    pub(crate) leaf: &'a Leaf<T>,
    /// Whether to check the bounds already while a quantity is converted, ahead of
    /// [`Codec::verify`]. Only then is the unit of the input still known, so that a person who
    /// gives `900 °F` to a field in `°C` is told the bounds in `°F`.
    pub(crate) checks_range: bool,
}

impl<'a, T> Scope<'a, T> {
    #[inline(always)]
    pub(crate) const fn new(info: &'static FieldInfo, leaf: &'a Leaf<T>) -> Self {
        Self { info, leaf, checks_range: false }
    }

    /// Turns on [`Self::checks_range`] if the field has a range. Use this only for a value that
    /// will be verified next, with no `with` to change it first.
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

/// A borrowed or an owned value, like a `Cow` that needs neither `alloc` nor `Clone`.
pub enum Held<'a, T> {
    /// A reference to the stored value.
    Borrowed(&'a T),
    /// A temporary: a converted or computed value, or a copy of a field of a packed struct.
    Owned(T),
}

impl<T: Clone> Held<'_, T> {
    #[inline]
    pub(crate) fn into_owned(self) -> T {
        match self {
            Self::Borrowed(value) => value.clone(),
            Self::Owned(value) => value,
        }
    }
}

impl<T> Deref for Held<'_, T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        match self {
            Self::Borrowed(value) => value,
            Self::Owned(value) => value,
        }
    }
}
