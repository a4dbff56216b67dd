//! Makes the compiler report a field's unsuitable type once, rather than at each use of the field.
//!
//! The derive writes the type `T` as `<[(); require_number::<T>()] as Gate<T>>::Passed`. Each
//! `require_*` function returns 0, so that is just `T` if the function's bound holds. If it does
//! not, the array's length is an error, and the compiler reports nothing more about code that
//! depends on it.

use crate::by_name::Measured;
use crate::containers::ActsAs;
use crate::quantity::Number;
use crate::storage::QuantityType;

/// Maps `[(); 0]` to `T`, so that `T` is known only once the array's length has compiled.
pub trait Gate<T> {
    /// Always `T`.
    type Passed;

    /// Returns `value`. This does for an expression what [`Passed`](Self::Passed) does for a type.
    fn pass(value: T) -> Self::Passed;
}

impl<T> Gate<T> for [(); 0] {
    type Passed = T;

    #[inline(always)]
    fn pass(value: T) -> T {
        value
    }
}

/// Requires a number, for a field with `unit`, `min` or `max`.
pub const fn require_number<T: Number>() -> usize {
    0
}

/// Requires a quantity type, for a field that the derive takes to be a quantity.
pub const fn require_quantity<T: QuantityType>() -> usize {
    0
}

/// Requires a type that derives `Measured`, for a `nested` field.
pub const fn require_measured<T: Measured>() -> usize {
    0
}

/// Requires conversions to and from `U`, for a field with `via = U`.
pub const fn require_via<T: ActsAs<U>, U>() -> usize {
    0
}

/// Requires a type that can be a key in a path, for the keys of a `nested` map.
#[cfg(feature = "alloc")]
pub const fn require_key<K: crate::containers::TextKey>() -> usize {
    0
}

/// Requires `T` to be `U`, for a field that has the same name as a field of an earlier variant.
pub const fn require_same<T: SameAs<U>, U>() -> usize {
    0
}

/// Implemented only when `Self` is `U`. The trait exists for its error message.
#[diagnostic::on_unimplemented(
    message = "this field is a `{Self}`, but a `{U}` in an earlier variant, and the two share their accessors: give one of them a different `name = \"…\"`",
    label = "not a `{U}`"
)]
pub trait SameAs<U> {}

#[diagnostic::do_not_recommend]
impl<T> SameAs<T> for T {}
