//! Deserializes and validates one `#[measure]` field.
//!
//! In the proxy type (the hidden copy of the user's type that has serde's derive), each such field
//! is a [`LoadedField`]. Its value is validated as soon as it is read, while the format can still
//! add the line and column to an error.
//!
//! There are two sorts of error, which an untagged enum treats differently (see [`failure`]). A
//! value is *misread* if the field cannot read it, and *refused* if it fails a bound or a `check`.

#[cfg(feature = "alloc")]
use alloc::boxed::Box;
use core::marker::PhantomData;

use serde::de::{self, Deserialize, Deserializer};

use super::has::{DeclaredType, HasField, ValueCodecOf};
use crate::error::{Error, error};
use crate::field::FieldInfo;
#[cfg(feature = "alloc")]
use crate::interop::wire::buffer::{Buffered, BufferedValue, Fit};
use crate::interop::wire::codecs::{Load, is_stored_without_unit};
use crate::interop::wire::error_path::{ErrorPath, refusal};
#[cfg(feature = "settings")]
use crate::interop::wire::settings::Inspection;
use crate::interop::wire::{failure, formats};
use crate::storage::Scope;
use crate::write::{REJECT, Spec, order};

/// A `#[measure]` field of the proxy type.
///
/// `O` is the user's struct or enum, `F` is the field's marker type (see [`HasField`]), and `R` is
/// the [`ReadField`] that reads it. The generated code takes the value out with
/// [`finish`](Self::finish).
pub struct LoadedField<O: HasField<F>, F, R> {
    pub(super) state: FieldState<DeclaredType<O, F>>,
    reader: PhantomData<R>,
}

/// What deserialization has found for a field of the type `T`.
pub enum FieldState<T> {
    /// The value was in the input, and has passed its checks.
    Validated(T),
    /// The value comes from the struct's `#[serde(default)]`, and has not been validated yet.
    FromStructDefault(T),
    /// The input does not have the field.
    Absent,
    /// A bound or a check refused the value while an untagged variant was being deserialized. The
    /// error is held back, since a later field may yet show that the input is of another variant.
    /// Its message already has the whole path.
    Refused(Error),
    /// The input for a field of a `compact` type, which cannot be read until the containing struct
    /// says which format it came from.
    #[cfg(feature = "alloc")]
    Buffered(Box<BufferedValue<'static>>),
}

/// A strategy for deserializing and validating a field. The derive chooses one from the field's
/// options.
pub trait ReadField<'de, O: HasField<F>, F> {
    /// Deserializes and validates the field.
    fn read<D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<FieldState<DeclaredType<O, F>>, D::Error>;

    /// Tests whether the field can read `input`, whatever its bounds and `check` would say, so that
    /// an untagged enum can choose a variant.
    #[cfg(feature = "alloc")]
    fn fit(input: Buffered<'_, 'de>) -> Fit;
}

impl<'de, O: HasField<F>, F, R: ReadField<'de, O, F>> Deserialize<'de> for LoadedField<O, F, R> {
    #[inline]
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::from_result(R::read(deserializer))
    }
}

impl<O: HasField<F>, F, R> Default for LoadedField<O, F, R> {
    fn default() -> Self {
        Self::new(FieldState::Absent)
    }
}

impl<O: HasField<F>, F, R> LoadedField<O, F, R> {
    #[inline]
    pub(super) fn new(state: FieldState<DeclaredType<O, F>>) -> Self {
        Self { state, reader: PhantomData }
    }

    /// Wraps the result of reading the field, and holds back a refusal as [`FieldState::Refused`].
    #[inline]
    fn from_result<E: de::Error>(
        read: Result<FieldState<DeclaredType<O, F>>, E>,
    ) -> Result<Self, E> {
        match read {
            Err(error) if failure::is_refusal(&error) => {
                Ok(FieldState::Refused(Error::rejected(error)))
            }
            read => read,
        }
        .map(Self::new)
    }

    /// Wraps the value that the struct's `#[serde(default)]` has for this field.
    pub fn from_struct_default(stored: DeclaredType<O, F>) -> Self {
        Self::new(FieldState::FromStructDefault(stored))
    }

    /// Deserializes the field with `read`, the user's `deserialize_with`, and validates the value.
    pub fn read_with<'de, D: Deserializer<'de>>(
        deserializer: D,
        read: impl FnOnce(D) -> Result<DeclaredType<O, F>, D::Error>,
    ) -> Result<Self, D::Error> {
        Self::from_result(read_and_validate::<O, F, _, D>(
            O::INFO,
            || read(deserializer),
            validate_stored::<O, F>,
        ))
    }

    /// Returns the field's value, or its validated default if the input did not have one.
    ///
    /// `fallback` is the field's `#[serde(default)]`, which takes precedence over a
    /// `#[measure(default)]`.
    #[inline]
    pub fn finish<E: de::Error>(
        self,
        fallback: Option<fn() -> DeclaredType<O, F>>,
    ) -> Result<DeclaredType<O, F>, E> {
        match self.state {
            FieldState::Validated(stored) => Ok(stored),
            state => Self::finish_unread(state, fallback),
        }
    }

    /// The part of [`finish`](Self::finish) for a field that has no validated value yet.
    fn finish_unread<E: de::Error>(
        state: FieldState<DeclaredType<O, F>>,
        fallback: Option<fn() -> DeclaredType<O, F>>,
    ) -> Result<DeclaredType<O, F>, E> {
        let validated = match (state, fallback) {
            (FieldState::FromStructDefault(stored), _) => validate_stored::<O, F>(stored),
            (FieldState::Refused(error), _) => {
                return Err(failure::refused(format_args!("{error}")));
            }
            (_, Some(fallback)) => validate_stored::<O, F>(fallback()),
            (_, None) if O::SPEC.default().is_some() || O::INFO.is_optional() => {
                order::validate_absent(&O::SPEC)
            }
            (_, None) => return Err(E::missing_field(O::INFO.key)),
        };
        validated.map_err(|error| refused_at(O::INFO, error))
    }
}

/// Makes the deserializer's error for a refused value of the field `info`, without quoting a
/// secret.
#[cold]
pub(super) fn refused_at<E: de::Error>(info: &FieldInfo, error: Error) -> E {
    match info.key {
        // The content of a newtype variant has no key.
        "" => refusal(info.without_secret(error)),
        key => ErrorPath(Some(&key)).refuse(info.without_secret(error)),
    }
}

/// Calls `read` and then `validate`. If the field is `secret`, an error from `read` is replaced
/// with one that does not quote the input.
#[inline]
fn read_and_validate<'de, O: HasField<F>, F, T, D: Deserializer<'de>>(
    info: &FieldInfo,
    read: impl FnOnce() -> Result<T, D::Error>,
    validate: impl FnOnce(T) -> Result<DeclaredType<O, F>, Error>,
) -> Result<FieldState<DeclaredType<O, F>>, D::Error> {
    match read() {
        Ok(value) => {
            validate(value).map(FieldState::Validated).map_err(|error| refused_at(info, error))
        }
        // Not a failure: measure-settings gets the description of a type as this error.
        #[cfg(feature = "settings")]
        Err(error) if Inspection::is::<D::Error>() => Err(error),
        // The format's own message may quote the value, unless it says that the key is missing.
        Err(error) if info.is_secret() && !formats::is_missing_field::<D>() => {
            let path = ErrorPath(Some(&info.key));
            let hidden =
                error!(Syntax, "this value is not valid (it is secret, so it is not shown)");
            Err(if failure::is_refusal(&error) {
                path.refuse(hidden)
            } else {
                path.misread(hidden)
            })
        }
        Err(error) => Err(error),
    }
}

/// Runs the field's `with`, bounds, pattern and `check` on a value of its declared type.
#[inline]
fn validate_stored<O: HasField<F>, F>(
    stored: DeclaredType<O, F>,
) -> Result<DeclaredType<O, F>, Error> {
    order::validate_stored(&O::SPEC, stored, REJECT)
}

/// Like [`validate_stored`], but does not validate a `nested` value again if its own `Deserialize`
/// has already done so.
fn validate_loaded<O: HasField<F>, F>(
    stored: DeclaredType<O, F>,
) -> Result<DeclaredType<O, F>, Error> {
    match (O::INFO.checks_on_load)() {
        true => order::validate_verified(&O::SPEC, stored, REJECT),
        false => validate_stored::<O, F>(stored),
    }
}

/// Reads a field with the `Deserialize` of its own type.
pub enum ByType {}

impl<'de, O: HasField<F>, F> ReadField<'de, O, F> for ByType
where
    DeclaredType<O, F>: Deserialize<'de>,
{
    #[inline]
    fn read<D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<FieldState<DeclaredType<O, F>>, D::Error> {
        let read = || Deserialize::deserialize(deserializer);
        read_and_validate::<O, F, _, D>(O::INFO, read, validate_loaded::<O, F>)
    }

    #[cfg(feature = "alloc")]
    fn fit(input: Buffered<'_, 'de>) -> Fit {
        input.fits_type::<DeclaredType<O, F>>()
    }
}

/// Reads a `nested` field with the [`Load`] impl of its codec (the type that knows how the field is
/// stored). That goes entry by entry, so that errors inside it have their whole path.
pub enum ByNested {}

impl<'de, O: HasField<F, Codec: Load<'de>>, F> ReadField<'de, O, F> for ByNested {
    fn read<D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<FieldState<DeclaredType<O, F>>, D::Error> {
        let read =
            || O::Codec::load_from(deserializer, ErrorPath(Some(&O::INFO.key)), O::SPEC.scope());
        read_and_validate::<O, F, _, D>(O::INFO, read, validate_loaded::<O, F>)
    }

    #[cfg(feature = "alloc")]
    fn fit(input: Buffered<'_, 'de>) -> Fit {
        O::Codec::fit(input, ErrorPath(Some(&O::INFO.key)), O::SPEC.scope())
    }
}

/// Reads a field that has a unit, `via` or `infinite`, with the [`Load`] impl of its codec.
pub enum ByCodec {}

impl<'de, O: HasField<F>, F> ReadField<'de, O, F> for ByCodec
where
    O::Codec: Load<'de, ValueCodec: Load<'de>>,
{
    #[inline]
    fn read<D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<FieldState<DeclaredType<O, F>>, D::Error> {
        read_by_codec::<O, F, D>(deserializer, O::INFO)
    }

    #[cfg(feature = "alloc")]
    fn fit(input: Buffered<'_, 'de>) -> Fit {
        fit_by_codec::<O, F>(input, O::INFO)
    }
}

/// Without an allocator, `Compact` is an alias of [`ByCodec`], and buffers no input.
#[cfg(not(feature = "alloc"))]
impl<O: HasField<F>, F> LoadedField<O, F, ByCodec> {
    /// Returns the field unchanged, since it has no buffered input to read.
    pub fn read_buffered<E>(self, _: formats::Format) -> Result<Self, E> {
        Ok(self)
    }
}

/// Whether the field has a `with` that must see the quantity in the unit that the input gives,
/// before it is converted to the stored type.
#[inline]
fn has_with_before_conversion<O: HasField<F>, F>(
    info: &FieldInfo,
    is_human_readable: bool,
) -> bool {
    order::is_intercepted(&O::SPEC) && !is_stored_without_unit(info, is_human_readable)
}

/// The body of [`ByCodec`]'s `read`. `info` describes the field under the key that is being read,
/// which may be an old key.
#[inline]
pub(super) fn read_by_codec<'de, O: HasField<F>, F, D: Deserializer<'de>>(
    deserializer: D,
    info: &'static FieldInfo,
) -> Result<FieldState<DeclaredType<O, F>>, D::Error>
where
    O::Codec: Load<'de, ValueCodec: Load<'de>>,
{
    let spec = &O::SPEC;
    let (path, scope) = (ErrorPath(Some(&info.key)), Scope { info, ..spec.scope() });
    if O::Spec::HAS_HOOKS
        && has_with_before_conversion::<O, F>(info, deserializer.is_human_readable())
    {
        let read = || ValueCodecOf::<O, F>::load_from(deserializer, path, scope);
        return read_and_validate::<O, F, _, D>(info, read, |value| {
            order::validate_value(&O::SPEC, value, REJECT)
        });
    }
    // Checking the range while reading lets the error use the input's unit. But for a secret,
    // `read_and_validate` would replace that error with one that does not give the bounds. So its
    // range is left to the validation.
    let scope = if info.is_secret() { scope } else { scope.checking_range() };
    let read = || O::Codec::load_from(deserializer, path, scope);
    read_and_validate::<O, F, _, D>(info, read, validate_stored::<O, F>)
}

/// The body of [`ByCodec`]'s `fit`. `info` describes the field under the key that is being read.
#[cfg(feature = "alloc")]
pub(super) fn fit_by_codec<'de, O: HasField<F>, F>(
    input: Buffered<'_, 'de>,
    info: &'static FieldInfo,
) -> Fit
where
    O::Codec: Load<'de, ValueCodec: Load<'de>>,
{
    let spec = &O::SPEC;
    let (path, scope) = (ErrorPath(Some(&info.key)), Scope { info, ..spec.scope() });
    match has_with_before_conversion::<O, F>(info, input.is_human_readable()) {
        true => ValueCodecOf::<O, F>::fit(input, path, scope),
        false => O::Codec::fit(input, path, scope),
    }
}
