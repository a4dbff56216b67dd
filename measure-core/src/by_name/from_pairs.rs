//! Construction from names and text.

use super::measured::Measured;
use super::node::FieldSource;
use super::pairs::{Pairs, PathPair, gather};
use super::path::FieldPath;
use crate::error::Error;
use crate::text::Parser;

/// Keyword construction from text, which `#[measure(from_pairs)]` implements.
///
/// A field that is left out takes its `default`, or `None`. A field with no `#[measure]` takes
/// `Default::default()`. Paths such as `pump.flow` build a nested field whose type has `from_pairs`
/// too. An enum is given by the name of its variant, which for `Self` is the text of the path `""`.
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
    /// As `from_pairs`.
    fn from_pairs_with(
        pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>,
        parser: &Parser<'_>,
    ) -> Result<Self, Error> {
        let owned = gather(pairs.into_iter().map(|pair| Ok(Some(pair))))?;
        let owned = || owned.iter().flatten();
        let mut list = gather(owned().map(|(path, text)| {
            Ok(PathPair::new(FieldPath::new(path.as_ref(), Self::__field_info())?, text.as_ref()))
        }))?;
        Self::__from_parts(Pairs::new(&mut list[..owned().count()], parser))
    }

    #[doc(hidden)]
    fn __from_parts(pairs: Pairs<'_, '_>) -> Result<Self, Error> {
        Self::__of_pairs(pairs, Self::__build)
    }

    /// The derive replaces this where an unmarked field has `Default` only for some parameters.
    #[doc(hidden)]
    #[inline]
    fn __build(source: &mut impl FieldSource) -> Result<Self, Error> {
        Self::__of_source(source)
    }
}
