//! The console's query of the value at the end of a path.

use core::fmt::{self, Write};

use super::node::Node;
use super::walk::{HasText, Listing, Query, paths_in};
use crate::error::Error;
use crate::field::FieldInfo;
use crate::field::minimal_text::NumberType;
use crate::storage::{Codec, Scope};

/// What is asked about the value, besides its description.
pub enum Wanted<'a> {
    /// Nothing.
    Description,
    /// An error if the value has no text, unless it is secret.
    Writability,
    /// Its text, even if it is secret. This is a read, so `on_get` hooks run.
    Text(&'a mut dyn Write),
    /// Its own location if it has no parts, and otherwise theirs.
    Locations(Listing<'a>),
}

/// The description of a value.
pub struct Inspected {
    /// Of the field that holds the value.
    pub(crate) info: &'static FieldInfo,
    pub(crate) number_type: Option<&'static NumberType>,
    /// Whether that field or any around it is `secret`.
    pub(crate) is_secret: bool,
}

/// One query serves every command, so that the walk is compiled once.
pub(crate) struct Inspect<'a> {
    pub wanted: Wanted<'a>,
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
            Wanted::Writability if !self.is_secret => try_writing::<C>(stored, scope)?,
            Wanted::Locations(listing) if C::IS_NESTED => {
                paths_in::<C, Self>(stored, Listing { is_secret: self.is_secret, ..listing });
            }
            Wanted::Locations(listing) => (listing.each)(listing.at),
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
        try_writing::<C>(stored, scope).is_ok()
    }
}

/// Writes a value to nowhere, to see whether it has a text. A number always has.
fn try_writing<C: Codec>(stored: &C::Stored, scope: Scope<'_, C::Leaf>) -> Result<(), Error> {
    struct Nowhere;

    impl Write for Nowhere {
        fn write_str(&mut self, _: &str) -> fmt::Result {
            Ok(())
        }
    }

    if C::NUMBER_TYPE.is_some() { Ok(()) } else { C::write_minimal(stored, scope, &mut Nowhere) }
}
