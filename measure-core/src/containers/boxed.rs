//! The codec for a `Box` around a `nested` value.

use alloc::boxed::Box;
use core::marker::PhantomData;

use crate::by_name::{Container, Node, Pairs};
use crate::error::Error;
use crate::field::{FieldInfo, Value};
use crate::storage::{Codec, Held, Input, Scope, ShowPurpose, stored_as_is};
use crate::write::Step;
#[cfg(feature = "console")]
use {crate::storage::Decoder, core::fmt::Write};

/// The codec for a `Box` of what the codec `C` stores. The box adds no step to a path.
pub struct Boxed<C>(PhantomData<C>);

impl<T, C: Codec<Stored = T, Value = T>> Codec for Boxed<C> {
    stored_as_is!(Box<T>, C::Leaf);

    const IS_NESTED: bool = C::IS_NESTED;
    const MAY_BE_EMPTY: bool = C::MAY_BE_EMPTY;

    fn verify(stored: &Box<T>, scope: Scope<'_, C::Leaf>) -> Result<(), Error> {
        C::verify(stored, scope)
    }

    fn decode(input: Input<'_>, scope: Scope<'_, C::Leaf>) -> Result<Box<T>, Error> {
        C::decode(input, scope).map(Box::new)
    }

    fn show(
        stored: &Box<T>,
        purpose: ShowPurpose,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<Value, Error> {
        C::show(stored, purpose, scope)
    }

    fn absent() -> Option<Box<T>> {
        C::absent().map(Box::new)
    }

    #[cfg(feature = "console")]
    fn decode_minimal(
        text: &str,
        scope: Scope<'_, C::Leaf>,
        decoder: &impl Decoder,
    ) -> Result<Box<T>, Error> {
        C::decode_minimal(text, scope, decoder).map(Box::new)
    }

    #[cfg(feature = "console")]
    fn write_minimal(
        stored: &Box<T>,
        scope: Scope<'_, C::Leaf>,
        out: &mut dyn Write,
    ) -> Result<(), Error> {
        C::write_minimal(stored, scope, out)
    }
}

impl<T, C: Node<Stored = T, Value = T>> Container for Boxed<C> {
    type Part = C;
    type PartKey = ();

    fn part<'a>(stored: &'a Box<T>, (): &()) -> Result<Held<'a, T>, Error> {
        Ok(Held::Borrowed(stored))
    }

    fn part_mut<'a>(stored: &'a mut Box<T>, (): &()) -> Option<&'a mut T> {
        Some(stored)
    }

    fn for_each(stored: &Box<T>, mut each: impl FnMut(Option<Step<'_>>, &T)) {
        each(None, stored);
    }

    fn build(
        pairs: Pairs<'_, '_>,
        part: impl Fn(Pairs<'_, '_>) -> Result<T, Error>,
    ) -> Result<Box<T>, Error> {
        part(pairs).map(Box::new)
    }
}

#[cfg(feature = "serde")]
mod serde_impls {
    use serde::Deserializer;

    use super::{Box, Boxed, Scope};
    use crate::interop::wire::{Buffered, ErrorPath, Fit, Load};

    impl<'de, T, C: Load<'de, Stored = T, Value = T>> Load<'de> for Boxed<C> {
        fn load_from<D: Deserializer<'de>>(
            deserializer: D,
            path: ErrorPath<'_>,
            scope: Scope<'_, C::Leaf>,
        ) -> Result<Box<T>, D::Error> {
            C::load_from(deserializer, path, scope).map(Box::new)
        }

        fn fit(input: Buffered<'_, 'de>, path: ErrorPath<'_>, scope: Scope<'_, C::Leaf>) -> Fit {
            C::fit(input, path, scope)
        }
    }
}
