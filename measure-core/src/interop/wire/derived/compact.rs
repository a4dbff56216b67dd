//! Reads a field of a `compact` type, which has one form in text and another in a binary format.
//!
//! Input that has been buffered, for `flatten` or an enum, no longer says which it is from. So the
//! field keeps it until its struct, which may have seen the format itself, is finished.

use serde::de::{self, Deserializer};

use super::field::{FieldState, LoadedField, ReadField, fit_by_codec, read_by_codec};
use super::has::{DeclaredType, Has};
use crate::error::error;
use crate::interop::wire::buffer::{Buffered, BufferedValue, Fit, InputInfo};
use crate::interop::wire::codecs::Load;
use crate::interop::wire::failure::Failure;
use crate::interop::wire::formats::{self, Format};
use crate::interop::wire::label::ErrorPath;

/// Reads a field of a `compact` type that has a unit, a `via` or `infinite`.
pub enum Compact {}

impl<'de, O: Has<F>, F> ReadField<'de, O, F> for Compact
where
    O::Codec: Load<'de, Seen: Load<'de>>,
{
    fn read<D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<FieldState<DeclaredType<O, F>>, D::Error> {
        let is_buffered = Buffered::downcast(&deserializer).is_some()
            || Format::claimed_by(&deserializer) == Format::Unknown;
        match is_buffered && !formats::is_missing_field::<D>() {
            true => {
                Ok(FieldState::Buffered(BufferedValue::read(deserializer)?.into_owned().into()))
            }
            false => read_by_codec::<O, F, D>(deserializer, O::INFO),
        }
    }

    fn fit(input: Buffered<'_, 'de>) -> Fit {
        in_its_format(input, |input| fit_by_codec::<O, F>(input, O::INFO))
    }
}

impl<O: Has<F>, F> LoadedField<O, F, Compact>
where
    O::Codec: Load<'static, Seen: Load<'static>>,
{
    /// Reads the input that was kept, if any, now that it is known to be in `format`.
    pub fn read_kept<E: de::Error>(self, format: Format) -> Result<Self, E> {
        let FieldState::Buffered(node) = &self.0 else { return Ok(self) };
        let source = InputInfo::new(format);
        let read = in_its_format(Buffered::new(node, &source), |input| {
            read_by_codec::<O, F, _>(input, O::INFO)
        });
        read.map(Self::new).map_err(|failure| match failure {
            Failure::Shape => ErrorPath(Some(&O::INFO.key)).misread(error!(Syntax, "{failure}")),
            failure => failure.pass_on(),
        })
    }
}

/// Reads `input` as its format has it. If that is unknown, it tries text and then binary.
fn in_its_format<'de, T>(
    input: Buffered<'_, 'de>,
    read: impl Fn(Buffered<'_, 'de>) -> Result<T, Failure>,
) -> Result<T, Failure> {
    match input.format() {
        Format::Text => read(input),
        Format::Binary => read(input.as_binary()),
        Format::Unknown => read(input).or_else(|as_text| match as_text {
            Failure::Refused(_) => Err(as_text),
            _ => read(input.as_binary()).map_err(|as_binary| match as_binary {
                Failure::Refused(_) => as_binary,
                _ => as_text,
            }),
        }),
    }
}
