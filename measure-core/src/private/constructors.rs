//! The functions that the generated `new`, `Default::default` and `from_pairs` call to validate
//! each field, and then the whole value.
//!
//! `field` is always the [`Spec`] constant that the derive generates for a field. [`Stored`] is the
//! field's declared type, such as `f32`, and [`ValueOf`] is the type that callers see, such as
//! `Length`. A [`Codec`] converts between the two.

use crate::access::IntoValue;
use crate::error::{Error, error};
use crate::quantity::Number;
use crate::storage::{Codec, Input};
use crate::write::order::{check_whole, validate_absent, validate_stored, validate_value};
use crate::write::{HasFields, LeafOf, REJECT, Spec, Stored, ValueOf};

/// Validates a constructor's argument, and converts it to the field's declared type.
#[inline(always)]
pub fn argument<F: Spec>(field: &F, value: impl IntoValue<ValueOf<F>>) -> Result<Stored<F>, Error> {
    field.with_path(value.__into_value().and_then(|value| validate_value(field, value, REJECT)))
}

/// Validates a value that already has the field's declared type, such as that type's `Default`.
pub fn stored_argument<F: Spec>(field: &F, stored: Stored<F>) -> Result<Stored<F>, Error> {
    field.with_path(validate_stored(field, stored, REJECT))
}

/// Evaluates and validates the field's `default`. An `Option` with no `default` is `None`.
pub fn initial<F: Spec>(field: &F) -> Result<Stored<F>, Error> {
    field.with_path(validate_absent(field))
}

/// Converts the expression of a `default` to the stored type. `C` is the codec of the field, or of
/// the part of it that the expression gives, such as one entry of a list.
pub fn store<C: Codec<Leaf = LeafOf<F>>, F: Spec>(
    field: &F,
    value: impl IntoValue<C::Value>,
) -> Result<C::Stored, Error> {
    C::store(value.__into_value()?, field.scope())
}

/// Like [`store`], for a `default` that is an infinity.
pub fn infinity<C: Codec<Leaf = LeafOf<F>>, F: Spec>(
    field: &F,
    number: f64,
) -> Result<C::Stored, Error> {
    C::decode(Input::Value(&number.into()), field.scope())
}

/// Converts a `default` that is an integer literal, for a field whose type may be an alias of a
/// float. Such a field could not take the literal `5` as it is.
pub fn from_integer_literal<T: Number>(literal: T::Whole) -> T {
    T::from_whole(literal)
}

/// Returns the value for a field with no `#[measure]`, in a variant that is built by name.
/// `default` is the `Default::default` of the field's type, if it has one.
pub fn unmarked_default<T>(
    default: Option<fn() -> T>,
    name: &'static &'static str,
) -> Result<T, Error> {
    let missing = || {
        error!(
            MissingField,
            "this field has no `#[measure]` and no `Default`, so it cannot be built"
        )
    };
    default.map(|default| default()).ok_or_else(|| missing().in_field(name))
}

/// Runs the `check` of the struct or enum, as the last step of a constructor.
#[inline]
pub fn checked<O: HasFields>(owner: O) -> Result<O, Error> {
    check_whole(&owner, REJECT).map(|()| owner)
}

/// Unwraps the result of `build` for `Default::default`, which cannot return an error.
///
/// # Panics
///
/// Panics if a bound or a check refuses the default.
#[track_caller]
pub fn expect_default<O>(build: impl FnOnce() -> Result<O, Error>) -> O {
    match build() {
        Ok(owner) => owner,
        Err(error) => {
            panic!("the default of `{}` is not valid: {error}", core::any::type_name::<O>())
        }
    }
}
