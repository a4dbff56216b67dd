//! The codec for a `Box` around a nested value.

use alloc::boxed::Box;
use core::marker::PhantomData;

use super::{Codec, Input, Order, Query, Scope, stored_as_is};
use crate::error::Error;
use crate::field::pairs::Pairs;
use crate::field::path::Trail;
use crate::field::staging::{Next, Site};
use crate::field::{FieldInfo, Value};

/// A `Box`, which a path passes through.
pub struct Boxed<C>(PhantomData<C>);

impl<T, C: Codec<Stored = T, Value = T>> Codec for Boxed<C> {
    stored_as_is!(Box<T>, C::Leaf);

    fn verify(stored: &Box<T>, scope: Scope<'_, C::Leaf>) -> Result<(), Error> {
        C::verify(stored, scope)
    }

    fn decode(input: Input<'_>, scope: Scope<'_, C::Leaf>) -> Result<Box<T>, Error> {
        C::decode(input, scope).map(Box::new)
    }

    #[inline]
    fn query(
        stored: &Box<T>,
        path: &str,
        query: Query,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<Value, Error> {
        C::query(stored, path, query, scope)
    }

    fn build(pairs: Pairs<'_, '_>, scope: Scope<'_, C::Leaf>) -> Result<Box<T>, Error> {
        C::build(pairs, scope).map(Box::new)
    }

    #[inline]
    fn pass_on(stored: &mut Box<T>, path: &str, input: &Input<'_>) -> Option<Result<(), Error>> {
        C::pass_on(stored, path, input)
    }

    fn stage(
        site: Site<'_, Box<T>>,
        trail: &Trail<'_>,
        order: &Order<'_>,
        scope: Scope<'_, C::Leaf>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        C::stage(&|edit| site(&mut |stored| edit(stored)), trail, order, scope, next)
    }
}
