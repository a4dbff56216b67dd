//! The one order of a write, and the transaction, which makes several writes all or nothing.

pub(crate) mod copy;
mod hold;
pub(crate) mod location;
pub mod order;
mod slot;
mod spec;
pub mod steps;
pub mod transaction;
mod view;

pub(crate) use hold::hold;
#[cfg(feature = "alloc")]
pub use location::MapKey;
pub use location::{Location, Step};
pub use slot::Slot;
pub(crate) use slot::inspect;
pub use spec::*;
pub use transaction::{Inner, Next, Transaction};
pub use view::{AsLoaded, AsStored, View};
