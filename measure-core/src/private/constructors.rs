//! The steps of `new`, `default` and the other constructors.

use crate::access::IntoValue;
use crate::error::{Error, error};
use crate::quantity::Number;
use crate::storage::{Codec, Input};
use crate::write::order::{check_whole, validate_absent, validate_stored, validate_value};
use crate::write::{HasFields, LeafOf, REJECT, Spec, Stored, ValueOf};

/// A constructor's argument.
#[inline(always)]
pub fn argument<F: Spec>(field: &F, value: impl IntoValue<ValueOf<F>>) -> Result<Stored<F>, Error> {
    field.with_path(value.__into_value().and_then(|value| validate_value(field, value, REJECT)))
}

/// A value of the field's own type, for a constructor.
pub fn stored_argument<F: Spec>(field: &F, stored: Stored<F>) -> Result<Stored<F>, Error> {
    field.with_path(validate_stored(field, stored, REJECT))
}

/// The field's `default`, for a constructor.
pub fn initial<F: Spec>(field: &F) -> Result<Stored<F>, Error> {
    field.with_path(validate_absent(field))
}

/// The expression of a `default`, or of the part of one that has the codec `C`, as it is stored.
pub fn store<C: Codec<Leaf = LeafOf<F>>, F: Spec>(
    field: &F,
    value: impl IntoValue<C::Value>,
) -> Result<C::Stored, Error> {
    C::store(value.__into_value()?, field.scope())
}

/// A `default` that is an infinity, or the part of one that has the codec `C`.
pub fn infinity<C: Codec<Leaf = LeafOf<F>>, F: Spec>(
    field: &F,
    number: f64,
) -> Result<C::Stored, Error> {
    C::decode(Input::Value(&number.into()), field.scope())
}

/// A `default` that is a whole number, for a type that may be an alias of a float.
pub fn whole<T: Number>(literal: T::Whole) -> T {
    T::from_whole(literal)
}

/// The value of a field with no `#[measure]`, where a variant is built by name.
pub fn unmarked<T>(default: Option<fn() -> T>, name: &'static &'static str) -> Result<T, Error> {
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
pub fn checked<O: HasFields>(owner: O) -> Result<O, Error> {
    check_whole(&owner, REJECT).map(|()| owner)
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
