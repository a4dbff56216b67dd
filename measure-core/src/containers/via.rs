//! A type that acts as another, by `via`.

use core::fmt::Display;
use core::marker::PhantomData;

use crate::by_name::{Container, Converted, Node, Pairs};
use crate::error::{Error, error};
use crate::field::{FieldInfo, Value};
use crate::storage::{Codec, Held, Input, Scope, Shown};
use crate::write::Step;

/// A `T` that holds what `C` stores, but only lends copies of it. `E` is whether the error of its
/// `TryFrom` has `Display`.
pub struct Via<T, C, const E: bool>(PhantomData<(T, C)>);

/// What `via = U` needs of a field's type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot act as `{U}`: it needs `Clone`, `Into<{U}>` and `TryFrom<{U}>`",
    label = "lacks one of the three"
)]
pub trait ActsAs<U>: Clone + Into<U> + TryFrom<U> {}

#[diagnostic::do_not_recommend]
impl<T: Clone + Into<U> + TryFrom<U>, U> ActsAs<U> for T {}

/// The error of a `TryFrom`.
pub trait Cause<const HAS_DISPLAY: bool> {
    /// The same, as ours.
    fn refusal(self) -> Error;
}

impl<E: Display> Cause<true> for E {
    fn refusal(self) -> Error {
        error!(Rejected, "the field's type cannot hold this value: {self}")
    }
}

impl<E> Cause<false> for E {
    fn refusal(self) -> Error {
        error!(Rejected, "the field's type cannot hold this value")
    }
}

impl<T: ActsAs<C::Stored, Error: Cause<E>>, C: Codec, const E: bool> Via<T, C, E> {
    fn there(stored: &T) -> C::Stored {
        stored.clone().into()
    }

    /// Converts to the field's own type.
    pub fn back(part: C::Stored) -> Result<T, Error> {
        T::try_from(part).map_err(Cause::refusal)
    }

    /// A conversion might clamp a value that is out of range, or panic on it.
    fn verify_and_back(part: C::Stored, scope: Scope<'_, C::Leaf>) -> Result<T, Error> {
        C::verify(&part, scope)?;
        Self::back(part)
    }
}

impl<T: ActsAs<C::Stored, Error: Cause<E>>, C: Codec, const E: bool> Codec for Via<T, C, E> {
    type Stored = T;
    type Value = C::Value;
    type Leaf = C::Leaf;
    type Seen = C::Seen;

    const HAS_UNIT: bool = C::HAS_UNIT;
    const MAY_REFUSE: bool = true;

    fn store(value: C::Value, scope: Scope<'_, C::Leaf>) -> Result<T, Error> {
        Self::verify_and_back(C::store(value, scope)?, scope)
    }

    fn load(stored: T, info: &FieldInfo) -> C::Value {
        C::load(stored.into(), info)
    }

    fn verify(stored: &T, scope: Scope<'_, C::Leaf>) -> Result<(), Error> {
        C::verify(&Self::there(stored), scope)
    }

    fn decode(input: Input<'_>, scope: Scope<'_, C::Leaf>) -> Result<T, Error> {
        Self::verify_and_back(C::decode(input, scope)?, scope)
    }

    fn show(stored: &T, shown: Shown, scope: Scope<'_, C::Leaf>) -> Result<Value, Error> {
        C::show(&Self::there(stored), shown, scope)
    }

    fn absent() -> Option<T> {
        Self::back(C::absent()?).ok()
    }
}

impl<T: ActsAs<C::Stored, Error: Cause<E>>, C: Node, const E: bool> Container for Via<T, C, E> {
    type Part = C;
    type Key = ();

    const CONVERTED: Converted<Self> = Some((Self::there, Self::back));

    fn part<'a>(stored: &'a T, (): &()) -> Result<Held<'a, C::Stored>, Error> {
        Ok(Held::Made(Self::there(stored)))
    }

    fn part_mut<'a>(_: &'a mut T, (): &()) -> Option<&'a mut C::Stored> {
        None
    }

    fn for_each(stored: &T, mut each: impl FnMut(Option<Step<'_>>, &C::Stored)) {
        each(None, &Self::there(stored));
    }

    fn build(
        pairs: Pairs<'_, '_>,
        part: impl Fn(Pairs<'_, '_>) -> Result<C::Stored, Error>,
    ) -> Result<T, Error> {
        Self::back(part(pairs)?)
    }
}

#[cfg(feature = "serde")]
mod in_serde {
    use serde::{Deserializer, Serializer};

    use super::{ActsAs, Cause, Scope, Via};
    use crate::interop::wire::{Label, Load, Save};

    impl<T: ActsAs<C::Stored, Error: Cause<E>>, C: Save, const E: bool> Save for Via<T, C, E> {
        fn save<S: Serializer>(
            stored: &T,
            scope: Scope<'_, C::Leaf>,
            serializer: S,
        ) -> Result<S::Ok, S::Error> {
            C::save(&Self::there(stored), scope, serializer)
        }
    }

    impl<'de, T, C: Load<'de>, const E: bool> Load<'de> for Via<T, C, E>
    where
        T: ActsAs<C::Stored, Error: Cause<E>>,
    {
        fn load_from<D: Deserializer<'de>>(
            deserializer: D,
            label: Label<'_>,
            scope: Scope<'_, C::Leaf>,
        ) -> Result<T, D::Error> {
            let part = C::load_from(deserializer, label, scope)?;
            Self::verify_and_back(part, scope).map_err(|error| label.refuse(error))
        }
    }
}

#[cfg(feature = "schemars")]
mod in_a_schema {
    use schemars::{Schema, SchemaGenerator};

    use super::{ActsAs, Cause, FieldInfo, Via};
    use crate::interop::schema::Describe;

    impl<T, C: Describe, const E: bool> Describe for Via<T, C, E>
    where
        T: ActsAs<C::Stored, Error: Cause<E>>,
    {
        fn describe(info: &FieldInfo, generator: &mut SchemaGenerator) -> Schema {
            C::describe(info, generator)
        }
    }
}
