//! Construction from names and text.

use super::codec::{Codec, Input, Scope};
use super::spec::{Has, Layout, Position, Stored};
use super::{Measured, path, staging, write};
use crate::error::{Error, error};
use crate::text::Parser;

/// Keyword construction from text, which `#[measure(from_pairs)]` implements.
///
/// A field that is left out takes its `default`, or `None`. A field with no `#[measure]` takes
/// `Default::default()`. Paths such as `pump.flow` build a nested field whose type has `from_pairs`
/// too.
///
/// ```
/// use measure::{FromPairs, Measured, units::BARS};
///
/// #[derive(Measured)]
/// #[measure(from_pairs)]
/// struct Tire {
///     #[measure(unit = "kPa")]
///     pressure: f64,
///     #[measure(default = 16)]
///     rim: u8,
/// }
///
/// let tire = Tire::from_pairs([("pressure", "2.4 bar")])?;
/// assert_eq!((tire.pressure_in(BARS), tire.rim()), (2.4, 16));
/// # Ok::<(), measure::Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be built from text: add `#[measure(from_pairs)]` to it",
    label = "has no `from_pairs`"
)]
pub trait FromPairs: Measured + Layout {
    /// Builds a value from paths and their texts, and runs every check.
    ///
    /// # Errors
    /// If a field is unknown, given twice or missing, or its text is refused. Without the `alloc`
    /// feature, more than 64 pairs are `TooLarge`.
    fn from_pairs(
        pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>,
    ) -> Result<Self, Error> {
        Self::from_pairs_with(pairs, &Parser::new())
    }

    /// [`from_pairs`](Self::from_pairs), with a parser's options.
    ///
    /// # Errors
    /// As `from_pairs`.
    fn from_pairs_with(
        pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>,
        parser: &Parser<'_>,
    ) -> Result<Self, Error> {
        let owned = gather(pairs.into_iter().map(|pair| Ok(Some(pair))))?;
        let mut list = gather(owned.iter().flatten().map(|(path, text)| {
            Ok(Pair { group: 0, path: path::within_limit(path.as_ref())?, text: text.as_ref() })
        }))?;
        build(Pairs { list: &mut list[..owned.iter().flatten().count()], parser })
    }

    #[doc(hidden)]
    fn __build(source: &mut impl Source) -> Result<Self, Error>;
}

/// Where a constructor gets its fields, in the order they are declared.
pub trait Source {
    /// The field's value, admitted.
    fn take<O: Has<F>, F: Position>(&mut self) -> Result<Stored<O, F>, Error>;
}

#[cfg(feature = "alloc")]
fn gather<T>(items: impl Iterator<Item = Result<T, Error>>) -> Result<alloc::vec::Vec<T>, Error> {
    items.collect()
}

#[cfg(not(feature = "alloc"))]
fn gather<T: Default>(items: impl Iterator<Item = Result<T, Error>>) -> Result<[T; 64], Error> {
    let mut slots = core::array::from_fn(|_| T::default());
    for (index, item) in items.enumerate() {
        *slots
            .get_mut(index)
            .ok_or_else(|| error!(TooLarge, "without `alloc`, at most 64 pairs are read"))? = item?;
    }
    Ok(slots)
}

#[derive(Default)]
struct Pair<'t> {
    group: usize,
    /// What is left of the path.
    path: &'t str,
    text: &'t str,
}

/// The pairs whose paths lead into one value.
pub struct Pairs<'a, 't> {
    list: &'a mut [Pair<'t>],
    parser: &'a Parser<'a>,
}

impl<'a, 't> Pairs<'a, 't> {
    /// Whether a pair gives the value itself, and not a part of it.
    pub(super) fn is_whole(&self) -> bool {
        self.list.iter().any(|pair| pair.path.is_empty())
    }

    /// Whether each pair gives a field of a nested struct, whose own `from_pairs` then checks it.
    fn lead_into_structs(&self) -> bool {
        self.list.iter().all(|pair| pair.path.contains('.'))
    }

    pub(super) fn single(&self) -> Result<Input<'_>, Error> {
        match &*self.list {
            [pair] => path::end(pair.path).map(|()| Input::Text(pair.text, self.parser, None)),
            [] => Err(error!(MissingField, "a value is needed")),
            _ => Err(staging::given_twice()),
        }
    }

    pub(super) fn past_point(self) -> Result<Self, Error> {
        for pair in self.list.iter_mut() {
            pair.path = path::after_point(pair.path)?;
        }
        Ok(self)
    }

    /// Takes the first step off each path, and sorts the pairs by it.
    #[inline]
    pub(super) fn group_by(
        self,
        split: fn(&str) -> Result<(usize, &str), Error>,
    ) -> Result<Groups<'a, 't>, Error> {
        for pair in self.list.iter_mut() {
            (pair.group, pair.path) = split(pair.path)?;
        }
        self.list.sort_unstable_by_key(|pair| pair.group);
        Ok(Groups(self))
    }
}

/// Pairs in the order of the field or the entry that they lead into.
pub(super) struct Groups<'a, 't>(Pairs<'a, 't>);

impl<'a, 't> Groups<'a, 't> {
    pub fn is_done(&self) -> bool {
        self.0.list.is_empty()
    }

    /// The pairs of `group`. Groups are taken in order.
    pub fn take(&mut self, group: usize) -> Option<Pairs<'a, 't>> {
        let count = self.0.list.iter().take_while(|pair| pair.group == group).count();
        let list = self.0.list.split_off_mut(..count).filter(|list| !list.is_empty())?;
        Some(Pairs { list, parser: self.0.parser })
    }
}

impl Source for Groups<'_, '_> {
    fn take<O: Has<F>, F: Position>(&mut self) -> Result<Stored<O, F>, Error> {
        let scope = Scope { info: O::INFO, leaf: &O::LEAF };
        let from_parts = |pairs: Pairs<'_, '_>| match pairs.lead_into_structs() {
            true => O::Codec::build(pairs, scope).and_then(write::admit_checked::<O, F>),
            false => O::Codec::build(pairs, scope).and_then(write::admit_stored::<O, F>),
        };
        // A nested struct may have a default for every field.
        let may_have_no_parts =
            scope.leaf.build.is_some() && O::INITIAL.is_none() && !O::INFO.is_optional();
        write::named::<O, F, _>(match Groups::take(self, F::INDEX) {
            Some(pairs) if pairs.is_whole() => {
                pairs.single().and_then(|input| write::admit_input::<O, F>(&input))
            }
            Some(pairs) => from_parts(pairs),
            None if may_have_no_parts => from_parts(Pairs { list: &mut [], parser: self.0.parser }),
            None => write::admit_absent::<O, F>(),
        })
    }
}

pub(super) fn build<O: FromPairs>(pairs: Pairs<'_, '_>) -> Result<O, Error> {
    let mut groups = pairs.group_by(path::split_field::<O>)?;
    match groups.0.list.last().map(|pair| &O::FIELDS[pair.group]) {
        Some(field) if field.is_computed() => {
            Err(error!(ReadOnly, "this field is computed, so it cannot be given")
                .in_field(field.name))
        }
        _ => O::__build(&mut groups),
    }
}
