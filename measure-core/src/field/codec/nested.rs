//! The codec for a value that has measured fields of its own.

use core::marker::PhantomData;

use super::{Codec, Input, Order, Other, Query, Scope, stage_whole, stored_as_is};
use crate::error::{Error, error};
use crate::field::pairs::Pairs;
use crate::field::path::{self, Trail};
use crate::field::staging::{Next, Site};
use crate::field::{FieldInfo, Measured, Value};

/// A `nested` value.
pub struct Nested<T>(PhantomData<T>);

#[cold]
fn name_a_part<T: Measured>() -> Error {
    let example = T::field_info().first().map_or("name", FieldInfo::name);
    error!(Unsupported, "this field has parts: name one, as in `.{example}`")
}

impl<T: Measured> Codec for Nested<T> {
    stored_as_is!(T);

    fn verify(stored: &T, _: Scope<'_, T>) -> Result<(), Error> {
        stored.validate()
    }

    fn decode(input: Input<'_>, scope: Scope<'_, T>) -> Result<T, Error> {
        if scope.leaf.parse.is_some() {
            Other::decode(input, scope)
        } else {
            Err(name_a_part::<T>())
        }
    }

    #[inline]
    fn query(stored: &T, path: &str, query: Query, scope: Scope<'_, T>) -> Result<Value, Error> {
        match path {
            "" if scope.leaf.show.is_none() && query != Query::Len => Err(name_a_part::<T>()),
            "" => Other::query(stored, path, query, scope),
            _ => stored.__query(path::after_point(path)?, query),
        }
    }

    fn build(pairs: Pairs<'_, '_>, scope: Scope<'_, T>) -> Result<T, Error> {
        match scope.leaf.build {
            _ if pairs.is_whole() => Self::decode(pairs.single()?, scope),
            Some(build) => build(pairs.past_point()?),
            None => Err(error!(
                Unsupported,
                "this field's type needs `#[measure(from_pairs)]` to be built from its parts"
            )),
        }
    }

    #[inline]
    fn pass_on(stored: &mut T, path: &str, input: &Input<'_>) -> Option<Result<(), Error>> {
        Some(stored.__set(path.strip_prefix('.')?, input))
    }

    fn stage(
        site: Site<'_, T>,
        trail: &Trail<'_>,
        order: &Order<'_>,
        scope: Scope<'_, T>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        if order.path.is_empty() {
            return stage_whole::<Self>(site, trail, order, scope, next);
        }
        match path::after_point(order.path) {
            Ok(path) => T::__stage(site, trail, &Order { path, ..*order }, next),
            Err(error) => Err(trail.blame(error)),
        }
    }
}
