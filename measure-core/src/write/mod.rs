//! Validates a new value for a field, stores it, and rolls it back if a check refuses it.
//!
//! Setters, descriptors, paths, constructors, deserialization, tables and the console all call into
//! this module. [`order`] says which steps each of them runs.
//!
//! Read the files in this order:
//!
//! 1. [`has_fields`] and [`spec`]: what the derive generates for a type and for each of its fields.
//! 2. [`order`]: the steps of one write. A setter such as `set_depth` needs nothing further.
//! 3. [`slot`] and [`location`]: how a nested value such as `tanks[0].depth` is reached without
//!    staying borrowed, and how it is named in errors.
//! 4. [`transaction`]: how a nested write, or a batch of writes, is made all or nothing.
//! 5. [`field_slot`] and [`field_part`]: a write to a whole field, and to a part of a field, inside
//!    a transaction.
//!
//! [`view`] and [`converted_copy`] handle a field whose declared type differs from the type that
//! its checks see. [`temporary`] keeps stack frames small.

pub(crate) mod converted_copy;
mod field_part;
pub(crate) mod field_slot;
mod has_fields;
pub(crate) mod location;
pub mod order;
mod slot;
mod spec;
mod temporary;
pub mod transaction;
mod view;

pub(crate) use field_part::part_not_writable;
pub(crate) use has_fields::REJECT;
pub use has_fields::{Check, HasFields, Reject};
#[cfg(feature = "alloc")]
pub use location::MapKey;
pub(crate) use location::add_path;
pub use location::{Location, Step};
pub use slot::Slot;
pub(crate) use slot::inspect;
pub use spec::{Access, FieldSpec, Hooks, LeafOf, Spec, Stored, ValueOf, ViewCodec, WithHooks};
pub(crate) use temporary::with_temporary;
pub use transaction::{Continuation, Transaction, WritePart};
pub use view::{AsLoaded, AsStored, View};
