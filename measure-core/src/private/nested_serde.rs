//! Words the compile error for a `nested` field whose type lacks one of serde's traits.
//!
//! serde's own error advises `#[derive(Serialize)]`, which would ignore that type's units. The
//! derive calls these functions in a [gate](super::gate), so that their error comes first.

use serde::{Deserialize, Serialize};

/// Requires `Serialize`, for a `nested` field that is serialized.
pub const fn require_serialize<T: NestedSerialize>() -> usize {
    0
}

/// Requires `Deserialize`, for a `nested` field that is deserialized.
pub const fn require_deserialize<T: NestedDeserialize>() -> usize {
    0
}

/// `Serialize`, with a compile error that says how a `nested` type should get it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be serialized: add `#[measure(serde)]` to it, under its `#[derive(Measured)]`",
    label = "does not implement `Serialize`",
    note = "serde's own derive would ignore the units of `{Self}`"
)]
pub trait NestedSerialize {}

#[diagnostic::do_not_recommend]
impl<T: Serialize> NestedSerialize for T {}

/// `Deserialize`, with a compile error that says how a `nested` type should get it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be deserialized: add `#[measure(serde)]` to it, under its `#[derive(Measured)]`",
    label = "does not implement `Deserialize`",
    note = "serde's own derive would ignore the units of `{Self}`"
)]
pub trait NestedDeserialize {}

// With `'static`, this also accepts a type that borrows from its input.
#[diagnostic::do_not_recommend]
impl<T: Deserialize<'static>> NestedDeserialize for T {}
