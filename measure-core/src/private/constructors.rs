//! The steps of `new`, `default` and the other constructors.

use crate::access::IntoValue;
use crate::error::{Error, error};
use crate::quantity::Number;
use crate::storage::{Codec, Input, Scope};
use crate::write::order::{admit, admit_absent, admit_stored, check_owner, named};
use crate::write::{Has, Layout, Position, Stored, ValueOf};

/// A constructor's argument.
#[inline]
pub fn argument<O: Has<F>, F: Position>(
    value: impl IntoValue<ValueOf<O, F>>,
) -> Result<Stored<O, F>, Error> {
    named::<O, F, _>(value.__into_value().and_then(admit::<O, F>))
}

/// A value of the field's own type, for a constructor.
pub fn stored_argument<O: Has<F>, F: Position>(
    stored: Stored<O, F>,
) -> Result<Stored<O, F>, Error> {
    named::<O, F, _>(admit_stored::<O, F>(stored))
}

/// The field's `default`, for a constructor.
pub fn initial<O: Has<F>, F: Position>() -> Result<Stored<O, F>, Error> {
    named::<O, F, _>(admit_absent::<O, F>())
}

/// The expression of a `default`, or of the part of one that has the codec `C`, as it is stored.
pub fn store<O: Has<F>, F: Position, C: Codec<Leaf = <O::Codec as Codec>::Leaf>>(
    value: impl IntoValue<C::Value>,
) -> Result<C::Stored, Error> {
    C::store(value.__into_value()?, Scope::new(O::INFO, &O::LEAF))
}

/// A `default` that is an infinity, or the part of one that has the codec `C`.
pub fn infinity<O: Has<F>, F: Position, C: Codec<Leaf = <O::Codec as Codec>::Leaf>>(
    number: f64,
) -> Result<C::Stored, Error> {
    C::decode(Input::Value(&number.into()), Scope::new(O::INFO, &O::LEAF))
}

/// A `default` that is a whole number, for a type that may be an alias of a float.
pub fn whole<T: Number>(literal: T::Whole) -> T {
    T::from_whole(literal)
}

/// The value of a field with no `#[measure]`, where a variant is built by name.
pub fn unmarked<T>(default: Option<fn() -> T>, name: &'static str) -> Result<T, Error> {
    let missing = || {
        error!(
            MissingField,
            "this field is not measured and has no `Default`, so it cannot be built"
        )
    };
    default.map(|default| default()).ok_or_else(|| missing().in_field(name))
}

/// The last step of every constructor.
#[inline]
pub fn checked<O: Layout>(owner: O) -> Result<O, Error> {
    check_owner(&owner).map(|()| owner)
}

/// The result of `Default::default`, which has no way to refuse.
#[track_caller]
pub fn expect_default<O>(build: impl FnOnce() -> Result<O, Error>) -> O {
    match build() {
        Ok(owner) => owner,
        Err(error) => {
            panic!("the default of `{}` is not valid: {error}", core::any::type_name::<O>())
        }
    }
}
