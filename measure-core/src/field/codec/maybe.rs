//! The codec for `Option`.

use core::marker::PhantomData;

use super::{Codec, Input, Order, Query, Scope, stage_whole};
use crate::error::{Error, error};
use crate::field::pairs::Pairs;
use crate::field::path::Trail;
use crate::field::staging::{self, Next, Site};
use crate::field::{FieldInfo, Value};

/// An `Option`, which empty text clears.
pub struct Maybe<C>(PhantomData<C>);

#[inline]
fn optional<T>(
    input: Input<'_>,
    decode: impl FnOnce(Input<'_>) -> Result<T, Error>,
) -> Result<Option<T>, Error> {
    if matches!(input, Input::Text("", ..) | Input::Value(Value::None)) {
        return Ok(None);
    }
    match input.unwrapped() {
        // Spaces, or an empty `Value::Text`, are a value only to a type that takes them.
        Input::Text(text, ..) => decode(input)
            .map(Some)
            .or_else(|error| text.trim().is_empty().then_some(None).ok_or(error)),
        Input::Value(_) => decode(input).map(Some),
    }
}

#[cold]
fn empty() -> Error {
    error!(UnknownField, "this field is empty, so it has no parts")
}

impl<C: Codec> Codec for Maybe<C> {
    type Stored = Option<C::Stored>;
    type Value = Option<C::Value>;
    type Leaf = C::Leaf;

    const HAS_UNIT: bool = C::HAS_UNIT;
    const MAY_REFUSE: bool = C::MAY_REFUSE;

    #[inline]
    fn store(value: Self::Value, info: &FieldInfo) -> Result<Self::Stored, Error> {
        value.map(|value| C::store(value, info)).transpose()
    }

    #[inline]
    fn load(stored: Self::Stored, info: &FieldInfo) -> Self::Value {
        stored.map(|stored| C::load(stored, info))
    }

    #[inline]
    fn verify(stored: &Self::Stored, scope: Scope<'_, C::Leaf>) -> Result<(), Error> {
        stored.as_ref().map_or(Ok(()), |stored| C::verify(stored, scope))
    }

    fn decode(input: Input<'_>, scope: Scope<'_, C::Leaf>) -> Result<Self::Value, Error> {
        optional(input, |input| C::decode(input, scope))
    }

    #[inline]
    fn decode_stored(input: Input<'_>, scope: Scope<'_, C::Leaf>) -> Result<Self::Stored, Error> {
        optional(input, |input| C::decode_stored(input, scope))
    }

    #[inline]
    fn store_number(number: f64) -> Option<Self::Stored> {
        C::store_number(number).map(Some)
    }

    #[inline]
    fn query(
        stored: &Self::Stored,
        path: &str,
        query: Query,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<Value, Error> {
        match stored {
            Some(stored) if query == Query::Lossless && C::absent().is_some() => {
                match C::query(stored, path, query, scope)? {
                    Value::None => {
                        Err(error!(Unsupported, "`Some(None)` would read back as `None`"))
                    }
                    value => Ok(value),
                }
            }
            Some(stored) => C::query(stored, path, query, scope),
            None if !path.is_empty() => Err(empty()),
            None if query == Query::Len => Ok(Value::Integer(0)),
            None => Ok(Value::None),
        }
    }

    fn absent() -> Option<Self::Stored> {
        Some(None)
    }

    fn build(pairs: Pairs<'_, '_>, scope: Scope<'_, C::Leaf>) -> Result<Self::Stored, Error> {
        if pairs.is_whole() {
            Self::decode_stored(pairs.single()?, scope)
        } else {
            C::build(pairs, scope).map(Some)
        }
    }

    #[inline]
    fn pass_on(
        stored: &mut Self::Stored,
        path: &str,
        input: &Input<'_>,
    ) -> Option<Result<(), Error>> {
        C::pass_on(stored.as_mut()?, path, input)
    }

    fn stage(
        site: Site<'_, Self::Stored>,
        trail: &Trail<'_>,
        order: &Order<'_>,
        scope: Scope<'_, C::Leaf>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        if order.path.is_empty() {
            return stage_whole::<Self>(site, trail, order, scope, next);
        }
        if staging::at(site, |stored| stored.is_some()) != Some(true) {
            return Err(trail.blame(empty()));
        }
        C::stage(
            &|edit| {
                site(&mut |stored| {
                    if let Some(value) = stored {
                        edit(value);
                    }
                })
            },
            trail,
            order,
            scope,
            next,
        )
    }
}
