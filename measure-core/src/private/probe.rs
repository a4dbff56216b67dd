//! Finds out what a type can do, without requiring it.
//!
//! An inherent constant whose bounds hold wins over a trait's constant of the same name. So in the
//! derive's output, `Probe::<T>::SHOW` is `Some` exactly when `T` is known to have `Display`.

use core::fmt::Display;
use core::marker::PhantomData;
use core::str::FromStr;
use core::time::Duration;

use crate::by_name::{Build, FromPairs};
use crate::error::{Quoted, error};
use crate::field::write_displayed;
use crate::quantity::Number;
use crate::storage::{Leaf, Parse, Show};

/// The abilities of `T`.
pub struct Probe<T>(PhantomData<T>);

/// The answers for a type that lacks an ability.
#[allow(missing_docs)]
pub trait Lacks<T> {
    const PARSE: Parse<T> = None;
    const PARSE_QUIETLY: Parse<T> = None;
    const SHOW: Show<T> = None;
    const SHOW_PATH: Show<T> = None;
    const BUILD: Build<T> = None;
    const DEFAULT: Option<fn() -> T> = None;
    const IS_INTEGER: bool = false;
    const IS_DURATION: bool = false;
    const SERIALIZES: bool = false;
    const DESERIALIZES: bool = false;
}

impl<T> Lacks<T> for Probe<T> {}

impl<T: FromStr<Err: Display>> Probe<T> {
    /// `FromStr`, with its error's message.
    pub const PARSE: Parse<T> = Some(|text| {
        text.parse().map_err(|cause| error!(Syntax, "cannot read {}: {cause}", Quoted(text)))
    });
}

impl<T: FromStr> Probe<T> {
    /// `FromStr`, whatever its error.
    pub const PARSE_QUIETLY: Parse<T> = Some(|text| {
        text.parse()
            .map_err(|_| error!(Syntax, "cannot read {} as this field's type", Quoted(text)))
    });
}

impl<T: Display> Probe<T> {
    /// `Display`.
    pub const SHOW: Show<T> = Some(|value, out| write_displayed(value, out));
}

#[cfg(feature = "std")]
impl<T: AsRef<std::path::Path>> Probe<T> {
    /// The text of a path, which has no `Display`.
    pub const SHOW_PATH: Show<T> = Some(|value, out| match value.as_ref().to_str() {
        Some(text) => write_displayed(&text, out),
        None => Err(error!(Unsupported, "this path is not Unicode, so it cannot be shown")),
    });
}

impl<T: FromPairs> Probe<T> {
    /// `FromPairs`.
    pub const BUILD: Build<T> = Some(T::__from_parts);
}

impl<T: Default> Probe<T> {
    /// `Default`.
    pub const DEFAULT: Option<fn() -> T> = Some(T::default);
}

impl<T: Number> Probe<T> {
    /// Whether a number is whole.
    pub const IS_INTEGER: bool = T::IS_INTEGER;
}

impl Probe<Duration> {
    /// Whether it is a `Duration`, under any name.
    pub const IS_DURATION: bool = true;
}

#[cfg(feature = "serde")]
impl<T: serde::Serialize> Probe<T> {
    /// Whether it has `Serialize`.
    pub const SERIALIZES: bool = true;
}

#[cfg(feature = "serde")]
impl<T: serde::de::DeserializeOwned> Probe<T> {
    /// Whether it has `Deserialize`.
    pub const DESERIALIZES: bool = true;
}

impl<T> Leaf<T> {
    /// Gathers the answers. Of each two, the first is the better.
    pub const fn probed(parse: [Parse<T>; 2], show: [Show<T>; 2]) -> Self {
        Self { parse: either(parse), show: either(show), ..Self::NONE }
    }
}

const fn either<T: Copy>([first, second]: [Option<T>; 2]) -> Option<T> {
    if first.is_some() { first } else { second }
}
