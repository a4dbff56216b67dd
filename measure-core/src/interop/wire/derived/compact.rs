//! Deserializes a field of a `#[measure(compact)]` type, which is `"5 mm"` in a human-readable
//! format and a plain `5.0` in a binary one.
//!
//! Input that has been buffered, for `flatten` or an enum, always claims to be human-readable. So
//! the field keeps such input unread until the containing struct, which may have seen the original
//! deserializer, calls [`LoadedField::read_buffered`].

use serde::de::{self, Deserializer};

use super::field::{FieldState, LoadedField, ReadField, fit_by_codec, read_by_codec};
use super::has::{DeclaredType, HasField};
use crate::error::error;
use crate::interop::wire::buffer::{Buffered, BufferedValue, Fit, InputInfo};
use crate::interop::wire::codecs::Load;
use crate::interop::wire::error_path::ErrorPath;
use crate::interop::wire::failure::Failure;
use crate::interop::wire::formats::{self, Format};

/// Reads a field that has a unit, `via` or `infinite`, in a `compact` type.
pub enum Compact {}

impl<'de, O: HasField<F>, F> ReadField<'de, O, F> for Compact
where
    O::Codec: Load<'de, ValueCodec: Load<'de>>,
{
    fn read<D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<FieldState<DeclaredType<O, F>>, D::Error> {
        let is_buffered = Buffered::downcast(&deserializer).is_some()
            || Format::reported_by(&deserializer) == Format::Unknown;
        // serde's deserializer for a missing key is `Unknown` too, but it has nothing to keep.
        match is_buffered && !formats::is_missing_field::<D>() {
            true => {
                Ok(FieldState::Buffered(BufferedValue::read(deserializer)?.into_owned().into()))
            }
            false => read_by_codec::<O, F, D>(deserializer, O::INFO),
        }
    }

    fn fit(input: Buffered<'_, 'de>) -> Fit {
        read_in_original_format(input, |input| fit_by_codec::<O, F>(input, O::INFO))
    }
}

impl<O: HasField<F>, F> LoadedField<O, F, Compact>
where
    O::Codec: Load<'static, ValueCodec: Load<'static>>,
{
    /// Deserializes the field's buffered input, if it has any. `format` is the format that the
    /// containing struct was read from.
    pub fn read_buffered<E: de::Error>(self, format: Format) -> Result<Self, E> {
        let FieldState::Buffered(node) = &self.state else { return Ok(self) };
        let input_info = InputInfo::new(format);
        let read = read_in_original_format(Buffered::new(node, &input_info), |input| {
            read_by_codec::<O, F, _>(input, O::INFO)
        });
        read.map(Self::new).map_err(|failure| match failure {
            // This failure has no message of its own, so it lacks the path that the others have.
            Failure::Shape => ErrorPath(Some(&O::INFO.key)).misread(error!(Syntax, "{failure}")),
            failure => failure.to_error(),
        })
    }
}

/// Calls `read` with `input` marked as human-readable or binary, as its original format was. If the
/// format is unknown, this tries human-readable first and then binary.
///
/// A [`Failure::Refused`] means that the value was read and then failed validation, so it settles
/// the format. If neither format can read the value, the error is the human-readable one.
fn read_in_original_format<'de, T>(
    input: Buffered<'_, 'de>,
    read: impl Fn(Buffered<'_, 'de>) -> Result<T, Failure>,
) -> Result<T, Failure> {
    match input.format() {
        Format::Text => read(input),
        Format::Binary => read(input.as_binary()),
        Format::Unknown => read(input).or_else(|text_failure| match text_failure {
            Failure::Refused(_) => Err(text_failure),
            _ => read(input.as_binary()).map_err(|binary_failure| match binary_failure {
                Failure::Refused(_) => binary_failure,
                _ => text_failure,
            }),
        }),
    }
}
