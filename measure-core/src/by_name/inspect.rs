//! [`Inspect`], the one [`Query`] by which the console reads, describes and lists the value at a
//! path. [`walk`](super::walk) follows the path, and calls [`Query::answer`] on that value.

use core::fmt::{self, Write};

use super::node::Node;
use super::walk::{HasText, Listing, Query, paths_in};
use crate::error::Error;
use crate::field::FieldInfo;
use crate::field::minimal_text::NumberType;
use crate::storage::{Codec, Scope};

/// What the console wants from a value, besides the description that it always gets.
pub enum Wanted<'a> {
    /// Only the description.
    Description,
    /// An error if the value cannot be printed. A secret value is not tested.
    Printability,
    /// The value, printed to this writer even if it is secret. The `on_get` hooks run.
    Text(&'a mut dyn Write),
    /// The path of each value inside a `nested` value, or else the value's own path.
    Paths(Listing<'a>),
}

/// The description of the value at a path.
pub struct Inspected {
    /// The field that is the value, or that holds it as an entry.
    pub(crate) info: &'static FieldInfo,
    /// The field's innermost type, if that is a number or a quantity.
    pub(crate) number_type: Option<&'static NumberType>,
    /// Whether any field on the path is `secret`.
    pub(crate) is_secret: bool,
}

/// The console's query. One type serves every command, so that firmware has only one copy of the
/// code that follows a path.
pub(crate) struct Inspect<'a> {
    pub wanted: Wanted<'a>,
    /// Whether any field on the path so far is `secret`.
    pub is_secret: bool,
}

impl Query for Inspect<'_> {
    type Answer = Inspected;

    fn is_a_read(&self) -> bool {
        matches!(self.wanted, Wanted::Text(_))
    }

    fn start_field(&mut self, info: &FieldInfo) {
        self.is_secret |= info.is_secret();
    }

    fn answer<C: Node>(
        self,
        stored: &C::Stored,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<Inspected, Error> {
        match self.wanted {
            Wanted::Text(out) => C::write_minimal(stored, scope, out)?,
            Wanted::Printability if !self.is_secret => try_printing::<C>(stored, scope)?,
            Wanted::Paths(listing) if C::IS_NESTED => {
                paths_in::<C, Self>(stored, Listing { is_secret: self.is_secret, ..listing });
            }
            Wanted::Paths(listing) => (listing.each)(listing.at),
            _ => {}
        }
        Ok(Inspected {
            info: scope.info,
            number_type: scope.leaf.number_type,
            is_secret: self.is_secret,
        })
    }
}

impl HasText for Inspect<'_> {
    fn has_text<C: Codec>(stored: &C::Stored, scope: Scope<'_, C::Leaf>) -> bool {
        try_printing::<C>(stored, scope).is_ok()
    }
}

/// Prints a value and discards the text, to find out whether it can be printed. A number always
/// can.
fn try_printing<C: Codec>(stored: &C::Stored, scope: Scope<'_, C::Leaf>) -> Result<(), Error> {
    struct Sink;

    impl Write for Sink {
        fn write_str(&mut self, _: &str) -> fmt::Result {
            Ok(())
        }
    }

    if C::NUMBER_TYPE.is_some() { Ok(()) } else { C::write_minimal(stored, scope, &mut Sink) }
}
