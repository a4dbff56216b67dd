//! [`FromPairs`], the public trait that builds a value from `(path, text)` pairs.

use super::measured::Measured;
use super::node::FieldSource;
use super::pairs::{Pairs, PathPair, try_collect};
use super::path::FieldPath;
use crate::error::Error;
use crate::text::Parser;

/// Builds a value from `(path, text)` pairs, like keyword arguments.
///
/// `#[measure(from_pairs)]` implements this trait. A field that no pair names takes its `default`,
/// or `None` if it is an `Option`. Paths such as `pump.flow` build a nested field whose type has
/// `from_pairs` too. The text for an enum is the name of a variant; if `Self` is the enum, give
/// that name under the path `""`.
///
/// ```
/// use measure::{ErrorKind, FromPairs, Measured, units::BARS};
///
/// #[derive(Measured)]
/// #[measure(from_pairs)]
/// struct Tire {
///     #[measure(unit = "kPa")]
///     pressure: f64,
///     #[measure(default = 16)]
///     rim: u8,
///     punctures: u32,
/// }
///
/// let tire = Tire::from_pairs([("pressure", "2.4 bar")])?;
/// assert_eq!((tire.pressure_in(BARS), tire.rim(), tire.punctures), (2.4, 16, 0));
///
/// let error = Tire::from_pairs([("pressure", "2 bar"), ("punctures", "1")]).err();
/// assert_eq!(error.map(|error| error.kind()), Some(ErrorKind::UnknownField));
/// # Ok::<(), measure::Error>(())
/// ```
///
/// # Fields with no `#[measure]`
///
/// Such a field takes the `Default` of its own type. The struct's `Default` and `#[serde(default)]`
/// are not used. A pair cannot set the field: naming it is an `UnknownField` error.
///
/// If the field's type has no `Default`, a struct with `from_pairs` does not compile. An enum does
/// compile, and building the variant that has the field is a `MissingField` error.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be built from text: add `#[measure(from_pairs)]` to it",
    label = "has no `from_pairs`"
)]
pub trait FromPairs: Measured + Sized {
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
    /// The same as for `from_pairs`.
    fn from_pairs_with(
        pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>,
        parser: &Parser<'_>,
    ) -> Result<Self, Error> {
        // The pairs are collected first, so that `list` can borrow their text. Without `alloc`
        // both are arrays of 64: `None` fills the rest of one, and the other is cut to length.
        let collected = try_collect(pairs.into_iter().map(|pair| Ok(Some(pair))))?;
        let given = || collected.iter().flatten();
        let mut list = try_collect(given().map(|(path, text)| {
            Ok(PathPair::new(FieldPath::new(path.as_ref(), Self::__field_info())?, text.as_ref()))
        }))?;
        Self::__from_parts(Pairs::new(&mut list[..given().count()], parser))
    }

    /// Builds the value from pairs whose paths are relative to it. A parent's `from_pairs` calls
    /// this.
    #[doc(hidden)]
    fn __from_parts(pairs: Pairs<'_, '_>) -> Result<Self, Error> {
        Self::__of_pairs(pairs, Self::__build)
    }

    /// Builds a struct from `source`. The derive overrides this method if the type of a field with
    /// no `#[measure]` is generic, since only the impl of `FromPairs` has the `Default` bound for
    /// it.
    #[doc(hidden)]
    #[inline]
    fn __build(source: &mut impl FieldSource) -> Result<Self, Error> {
        Self::__of_source(source)
    }
}
