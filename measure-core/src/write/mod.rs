//! Writes to fields. Setters, descriptors, paths, loaders and the console all end up here.
//!
//! Read the files in this order:
//!
//! - `layout` and `spec` are what the derive says about a struct and about each field.
//! - `order` runs a field's checks and hooks around one write.
//! - `slot` and `location` reach a nested value again and again, and name it in errors.
//! - `transaction` makes several writes all or nothing. `field_slot` and `field_part` are its
//!   steps: a write to a field, and to a part of one.
//!
//! The rest serve those. `view` and `copy` are for a value that is stored in another form than it
//! is seen in, and `hold` keeps stack frames small.

pub(crate) mod copy;
mod field_part;
pub(crate) mod field_slot;
mod hold;
mod layout;
pub(crate) mod location;
pub mod order;
mod slot;
mod spec;
pub mod transaction;
mod view;

pub(crate) use field_part::only_whole;
pub(crate) use hold::hold;
pub(crate) use layout::REJECT;
pub use layout::{Check, HasFields, Reject};
#[cfg(feature = "alloc")]
pub use location::MapKey;
pub(crate) use location::add_path;
pub use location::{Location, Step};
pub use slot::Slot;
pub(crate) use slot::inspect;
pub use spec::{Access, FieldSpec, Hooks, LeafOf, Spec, Stored, ValueOf, ViewCodec, WithHooks};
pub use transaction::{Continuation, Transaction, WritePart};
pub use view::{AsLoaded, AsStored, View};
