//! Finds out what a type can do, without requiring it.
//!
//! An inherent constant whose bounds hold wins over a trait's constant of the same name. So in the
//! derive's output, `Probe::<T>::SHOW` is `Some` exactly when `T` is known to have `Display`.

use core::fmt::Display;
use core::marker::PhantomData;
use core::str::FromStr;

use super::codec::{Build, Leaf, Parse, Show};
use super::{FromPairs, Value, pairs};
use crate::error::{Error, Quoted, error};

/// The abilities of `T`.
pub struct Probe<T>(PhantomData<T>);

/// The answers for a type that lacks an ability.
#[allow(missing_docs)]
pub trait Lacks<T> {
    const PARSE: Parse<T> = None;
    const PARSE_QUIETLY: Parse<T> = None;
    const SHOW: Show<T> = None;
    const BUILD: Build<T> = None;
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
    pub const SHOW: Show<T> = Some(|value| show(value));
}

impl<T: FromPairs> Probe<T> {
    /// `FromPairs`.
    pub const BUILD: Build<T> = Some(pairs::build);
}

impl<T> Leaf<T> {
    /// Gathers the answers.
    pub const fn probed(
        parse: Parse<T>,
        quietly: Parse<T>,
        show: Show<T>,
        build: Build<T>,
    ) -> Self {
        Self { parse: if parse.is_some() { parse } else { quietly }, show, build, pattern: None }
    }
}

#[cfg(feature = "alloc")]
pub(super) fn show(value: &dyn Display) -> Result<Value, Error> {
    use core::fmt::Write;

    let mut text = alloc::string::String::new();
    write!(text, "{value}")
        .map_err(|_| error!(Unsupported, "this value failed to display itself"))?;
    Ok(Value::Text(text))
}

#[cfg(not(feature = "alloc"))]
pub(super) fn show(_: &dyn Display) -> Result<Value, Error> {
    Err(error!(Unsupported, "a value is given as text only with the `alloc` feature"))
}
