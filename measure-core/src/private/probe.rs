//! Lets generated code find out whether a type implements a trait, without requiring that it does.
//!
//! An inherent constant whose bounds hold takes precedence over a trait's constant of the same
//! name. [`Probe`] has the inherent constants, and [`ProbeFallback`] has the fallbacks. So in
//! generated code, `Probe::<T>::SHOW` is `Some` exactly when `T` is known to implement `Display`.
//! For a generic parameter, only its bounds are known.

use core::fmt::Display;
use core::marker::PhantomData;
use core::str::FromStr;
use core::time::Duration;

use crate::by_name::{Build, FromPairs};
use crate::error::{Quoted, error};
use crate::field::write_displayed;
use crate::quantity::Number;
use crate::storage::{Leaf, Parse, Show};

/// Has an inherent constant for each trait of interest that `T` implements.
pub struct Probe<T>(PhantomData<T>);

/// The fallback for each constant of [`Probe`], which applies when `T` lacks the trait.
#[allow(missing_docs)]
pub trait ProbeFallback<T> {
    const PARSE: Parse<T> = None;
    const PARSE_WITHOUT_CAUSE: Parse<T> = None;
    const SHOW: Show<T> = None;
    const SHOW_PATH: Show<T> = None;
    const BUILD: Build<T> = None;
    const DEFAULT: Option<fn() -> T> = None;
    const IS_INTEGER: bool = false;
    const IS_DURATION: bool = false;
    const SERIALIZES: bool = false;
    const DESERIALIZES: bool = false;
}

impl<T> ProbeFallback<T> for Probe<T> {}

impl<T: FromStr<Err: Display>> Probe<T> {
    /// Parses with `FromStr`, and includes the message of its error.
    pub const PARSE: Parse<T> = Some(|text| {
        text.parse().map_err(|cause| error!(Syntax, "cannot read {}: {cause}", Quoted(text)))
    });
}

impl<T: FromStr> Probe<T> {
    /// Parses with `FromStr`, for a type whose error does not implement `Display`.
    pub const PARSE_WITHOUT_CAUSE: Parse<T> = Some(|text| {
        text.parse()
            .map_err(|_| error!(Syntax, "cannot read {} as this field's type", Quoted(text)))
    });
}

impl<T: Display> Probe<T> {
    /// Writes the value with `Display`.
    pub const SHOW: Show<T> = Some(|value, out| write_displayed(value, out));
}

#[cfg(feature = "std")]
impl<T: AsRef<std::path::Path>> Probe<T> {
    /// Writes a file path, which does not implement `Display`.
    pub const SHOW_PATH: Show<T> = Some(|value, out| match value.as_ref().to_str() {
        Some(text) => write_displayed(&text, out),
        None => Err(error!(Unsupported, "this path is not Unicode, so it cannot be shown")),
    });
}

impl<T: FromPairs> Probe<T> {
    /// Builds the value with `FromPairs`.
    pub const BUILD: Build<T> = Some(T::__from_parts);
}

impl<T: Default> Probe<T> {
    /// Builds the value with `Default`.
    pub const DEFAULT: Option<fn() -> T> = Some(T::default);
}

impl<T: Number> Probe<T> {
    /// Whether `T` is an integer type.
    pub const IS_INTEGER: bool = T::IS_INTEGER;
}

impl Probe<Duration> {
    /// `T` is `Duration`, even if the field names it by an alias.
    pub const IS_DURATION: bool = true;
}

#[cfg(feature = "serde")]
impl<T: serde::Serialize> Probe<T> {
    /// `T` implements `Serialize`.
    pub const SERIALIZES: bool = true;
}

#[cfg(feature = "serde")]
impl<T: serde::de::DeserializeOwned> Probe<T> {
    /// `T` implements `DeserializeOwned`.
    pub const DESERIALIZES: bool = true;
}

impl<T> Leaf<T> {
    /// Builds a `Leaf`, the optional operations on a field's innermost type, from the constants of
    /// [`Probe`]. In each array, the first entry that is `Some` is used.
    pub const fn probed(parse: [Parse<T>; 2], show: [Show<T>; 2]) -> Self {
        Self { parse: first_some(parse), show: first_some(show), ..Self::NONE }
    }
}

const fn first_some<T: Copy>([first, second]: [Option<T>; 2]) -> Option<T> {
    if first.is_some() { first } else { second }
}
