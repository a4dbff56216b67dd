//! [`ByName`], the hidden supertrait that implements the methods of [`Measured`](super::Measured)
//! by calling the operations in [`walk`].

#[cfg(feature = "alloc")]
use alloc::{string::String, string::ToString, vec::Vec};

#[cfg(feature = "console")]
use super::inspect::{Inspect, Inspected, Wanted};
use super::node::{FieldSource, VisitFields, Walk};
use super::pairs::{Pairs, PathPair};
use super::path::FieldPath;
#[cfg(any(feature = "alloc", feature = "console"))]
use super::walk::Listing;
use super::walk::{self, FromGroups, GetInfo, GetLen, GetValue};
#[cfg(feature = "alloc")]
use super::{path_link::PathLink, walk::Secrets};
use crate::error::Error;
use crate::field::{FieldInfo, Value, VariantInfo};
#[cfg(feature = "console")]
use crate::storage::MinimalReader;
use crate::storage::{Codec, Decoder, FullReader, Input, ShowPurpose};
#[cfg(feature = "alloc")]
use crate::text::MAX_TEXT;
use crate::text::Parser;

/// Seals `Measured`, and is implemented for every type that has [`VisitFields`].
///
/// `VisitFields` cannot be the supertrait itself, because it does not work as `dyn`. Also, a bound
/// on `Measured` brings a supertrait's methods into scope, so these names start with `__` to keep
/// clear of the user's. A method with no comment backs the similarly named method of `Measured`.
#[allow(missing_docs)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no measured fields: add `#[derive(Measured)]` to it"
)]
pub trait ByName {
    #[doc(hidden)]
    fn __field_info() -> &'static [FieldInfo]
    where
        Self: Sized;
    /// The variants of an enum, or none for a struct.
    #[doc(hidden)]
    fn __variants() -> &'static [VariantInfo]
    where
        Self: Sized;
    /// Builds the variant called `name` from the defaults of its fields.
    #[doc(hidden)]
    fn __of_variant(name: &str, decoder: &impl Decoder) -> Result<Self, Error>
    where
        Self: Sized;
    /// Builds `Self` from pairs. For a struct, it sorts the pairs by field and calls `build`. An
    /// enum does not use `build`.
    #[doc(hidden)]
    fn __of_pairs<'a, 't>(
        pairs: Pairs<'a, 't>,
        build: fn(&mut FromGroups<'a, 't, FullReader>) -> Result<Self, Error>,
    ) -> Result<Self, Error>
    where
        Self: Sized;
    /// Builds a struct from the fields that `source` gives.
    #[doc(hidden)]
    fn __of_source(source: &mut impl FieldSource) -> Result<Self, Error>
    where
        Self: Sized;
    /// Whether the type's `Deserialize` runs every check ([`VisitFields::CHECKS_ON_LOAD`]).
    #[doc(hidden)]
    fn __checks_on_load() -> bool
    where
        Self: Sized;
    /// Calls [`Walk::struct_or_enum`], whose `VisitFields` bound a caller cannot prove from
    /// `Measured`.
    #[doc(hidden)]
    fn __walk<C: Codec<Stored = Self, Leaf = Self>, W: Walk<C>>(walk: W) -> W::Output
    where
        Self: Sized;
    #[doc(hidden)]
    fn __fields(&self) -> &'static [FieldInfo];
    #[doc(hidden)]
    fn __variant(&self) -> Option<&'static VariantInfo>;
    #[doc(hidden)]
    fn __info(&self, path: &str) -> Result<&'static FieldInfo, Error>;
    #[doc(hidden)]
    fn __get(&self, path: &str, purpose: ShowPurpose) -> Result<Value, Error>;
    #[doc(hidden)]
    fn __len(&self, path: &str) -> Result<usize, Error>;
    #[doc(hidden)]
    fn __set(&mut self, path: &str, input: &Input<'_>) -> Result<(), Error>;
    #[doc(hidden)]
    fn __set_all(&mut self, pairs: &[(&str, &str)], parser: &Parser<'_>) -> Result<(), Error>;
    #[doc(hidden)]
    fn __validate(&self) -> Result<(), Error>;
    #[doc(hidden)]
    #[cfg(feature = "alloc")]
    fn __paths(&self) -> Vec<String>;
    #[doc(hidden)]
    #[cfg(feature = "alloc")]
    fn __parts(&self, path: &str) -> Result<Vec<String>, Error>;
    /// Backs `validate_all`.
    #[doc(hidden)]
    #[cfg(feature = "alloc")]
    fn __faults(&self) -> Vec<Error>;
    /// Answers the console's query about the value at `path`.
    #[doc(hidden)]
    #[cfg(feature = "console")]
    fn __inspect(&self, path: &str, wanted: Wanted<'_>) -> Result<Inspected, Error>;
    /// Lists every path for the console.
    #[doc(hidden)]
    #[cfg(feature = "console")]
    fn __list(&self, listing: Listing<'_>);
    /// Writes the pairs of the console's `set` command, all or nothing.
    #[doc(hidden)]
    #[cfg(feature = "console")]
    fn __set_minimal(&mut self, reader: &MinimalReader<'_>) -> Result<(), Error>;
}

#[diagnostic::do_not_recommend]
impl<O: VisitFields> ByName for O {
    fn __field_info() -> &'static [FieldInfo] {
        if O::VARIANTS.is_empty() { O::FIELDS } else { &[] }
    }

    fn __variants() -> &'static [VariantInfo] {
        O::VARIANTS
    }

    fn __of_variant(name: &str, decoder: &impl Decoder) -> Result<O, Error> {
        // A pair with the empty path names the variant.
        walk::build_enum(
            Pairs::new(&mut [PathPair::new(FieldPath::default(), name)], &Parser::new()),
            decoder,
        )
    }

    #[inline]
    fn __of_pairs<'a, 't>(
        pairs: Pairs<'a, 't>,
        build: fn(&mut FromGroups<'a, 't, FullReader>) -> Result<O, Error>,
    ) -> Result<O, Error> {
        match O::VARIANTS {
            [] => build(&mut FromGroups {
                groups: walk::group_by_field::<O>(0, pairs)?,
                decoder: &FullReader,
            }),
            _ => walk::build_enum(pairs, &FullReader),
        }
    }

    #[inline]
    fn __of_source(source: &mut impl FieldSource) -> Result<O, Error> {
        O::build(0, source)
    }

    fn __checks_on_load() -> bool {
        O::CHECKS_ON_LOAD
    }

    #[inline(always)]
    fn __walk<C: Codec<Stored = O, Leaf = O>, W: Walk<C>>(walk: W) -> W::Output {
        walk.struct_or_enum()
    }

    fn __fields(&self) -> &'static [FieldInfo] {
        walk::fields(self)
    }

    fn __variant(&self) -> Option<&'static VariantInfo> {
        O::VARIANTS.get(self.variant())
    }

    fn __info(&self, path: &str) -> Result<&'static FieldInfo, Error> {
        walk::get(self, path, GetInfo)
    }

    #[inline(always)]
    fn __get(&self, path: &str, purpose: ShowPurpose) -> Result<Value, Error> {
        walk::get(self, path, GetValue(purpose))
    }

    fn __len(&self, path: &str) -> Result<usize, Error> {
        walk::get(self, path, GetLen)
    }

    #[inline]
    fn __set(&mut self, path: &str, input: &Input<'_>) -> Result<(), Error> {
        walk::set(self, path, input)
    }

    fn __set_all(&mut self, pairs: &[(&str, &str)], parser: &Parser<'_>) -> Result<(), Error> {
        walk::set_all(self, pairs, parser, &FullReader)
    }

    fn __validate(&self) -> Result<(), Error> {
        walk::validate(self)
    }

    #[cfg(feature = "alloc")]
    fn __paths(&self) -> Vec<String> {
        let paths = core::cell::RefCell::new(Vec::new());
        // `get_by_name` would refuse a longer path.
        let add = |at: &PathLink<'_>| {
            paths.borrow_mut().extend(Some(at.to_string()).filter(|path| path.len() <= MAX_TEXT));
        };
        walk::paths::<O, GetValue>(self, Listing::new(Secrets::Shown, &add));
        paths.into_inner()
    }

    #[cfg(feature = "alloc")]
    fn __parts(&self, path: &str) -> Result<Vec<String>, Error> {
        walk::parts(self, path)
    }

    #[cfg(feature = "alloc")]
    fn __faults(&self) -> Vec<Error> {
        walk::faults(self)
    }

    #[cfg(feature = "console")]
    fn __inspect(&self, path: &str, wanted: Wanted<'_>) -> Result<Inspected, Error> {
        walk::query_in_field(
            self,
            FieldPath::new(path, O::FIELDS)?,
            Inspect { wanted, is_secret: false },
        )
    }

    #[cfg(feature = "console")]
    fn __list(&self, listing: Listing<'_>) {
        walk::paths::<O, Inspect<'_>>(self, listing);
    }

    #[cfg(feature = "console")]
    fn __set_minimal(&mut self, reader: &MinimalReader<'_>) -> Result<(), Error> {
        // The reader parses the text itself, and ignores this `Parser`.
        walk::set_all(self, reader.pairs, const { &Parser::new() }, reader)
    }
}
