//! Reports a field's unsuitable type once, rather than at each of its uses.
//!
//! The derive spells the type as `<[(); require_number::<T>()] as Gate<T>>::Passed`. If the bound
//! does not hold, the length is an error, and the compiler says no more about what depends on it.

use crate::by_name::Measured;
use crate::containers::ActsAs;
use crate::quantity::Number;
use crate::storage::QuantityType;

/// Gives `T` back, once the array's length is known.
pub trait Gate<T> {
    /// `T`.
    type Passed;

    /// Gives `value` back, for an expression whose type has to pass the gate.
    fn pass(value: T) -> Self::Passed;
}

impl<T> Gate<T> for [(); 0] {
    type Passed = T;

    #[inline(always)]
    fn pass(value: T) -> T {
        value
    }
}

/// For a field with `unit`, `min` or `max`.
pub const fn require_number<T: Number>() -> usize {
    0
}

/// For a field whose type is spelled as a quantity.
pub const fn require_quantity<T: QuantityType>() -> usize {
    0
}

/// For a `nested` field.
pub const fn require_measured<T: Measured>() -> usize {
    0
}

/// For a field with `via = U`.
pub const fn require_via<T: ActsAs<U>, U>() -> usize {
    0
}

/// For the key of a `nested` map.
#[cfg(feature = "alloc")]
pub const fn require_key<K: crate::containers::TextKey>() -> usize {
    0
}

/// For a field that shares its name with one of an earlier variant.
pub const fn require_same<T: SameAs<U>, U>() -> usize {
    0
}

/// Equal types.
#[diagnostic::on_unimplemented(
    message = "this field is a `{Self}`, but a `{U}` in an earlier variant, and the two share their accessors: give one another `name = \"…\"`",
    label = "not a `{U}`"
)]
pub trait SameAs<U> {}

#[diagnostic::do_not_recommend]
impl<T> SameAs<T> for T {}
