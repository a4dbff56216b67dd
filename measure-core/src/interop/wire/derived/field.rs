//! A marked field of the stand-in that serde reads.
//!
//! It is checked as soon as it is read, so that a format can say where in the file it is.

#[cfg(feature = "alloc")]
use alloc::boxed::Box;
use core::marker::PhantomData;

use serde::de::{self, Deserialize, Deserializer};

use super::has::{DeclaredType, Has, ViewCodecOf};
use crate::error::{Error, error};
use crate::field::FieldInfo;
#[cfg(feature = "alloc")]
use crate::interop::wire::buffer::{Buffered, BufferedValue, Fit};
use crate::interop::wire::codecs::{Load, is_native};
use crate::interop::wire::label::{ErrorPath, refusal};
#[cfg(feature = "settings")]
use crate::interop::wire::settings::Inspection;
use crate::interop::wire::{failure, formats};
use crate::storage::Scope;
use crate::write::{REJECT, Spec, order};

/// The field `F` of `O`, which the [`ReadField`] `R` reads.
pub struct LoadedField<O: Has<F>, F, R>(pub(super) FieldState<DeclaredType<O, F>>, PhantomData<R>);

pub enum FieldState<T> {
    /// It was in the input, and has passed its checks.
    Admitted(T),
    /// It comes from the struct's `#[serde(default)]`, and is yet to be checked.
    Given(T),
    /// It was left out.
    Absent,
    /// A check refused it while an untagged variant was being loaded. That is the error only if the
    /// other fields fit too. The message has the whole path.
    Refused(Error),
    /// It is `compact`, and waits for its struct to say which format the input is in.
    #[cfg(feature = "alloc")]
    Buffered(Box<BufferedValue<'static>>),
}

/// One way to read and check a field.
pub trait ReadField<'de, O: Has<F>, F> {
    /// Reads the field.
    fn read<D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<FieldState<DeclaredType<O, F>>, D::Error>;

    /// Whether `input` has the field's shape and kind.
    #[cfg(feature = "alloc")]
    fn fit(input: Buffered<'_, 'de>) -> Fit;
}

impl<'de, O: Has<F>, F, R: ReadField<'de, O, F>> Deserialize<'de> for LoadedField<O, F, R> {
    #[inline]
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::of(R::read(deserializer))
    }
}

impl<O: Has<F>, F, R> Default for LoadedField<O, F, R> {
    fn default() -> Self {
        Self::new(FieldState::Absent)
    }
}

impl<O: Has<F>, F, R> LoadedField<O, F, R> {
    #[inline]
    pub(super) fn new(state: FieldState<DeclaredType<O, F>>) -> Self {
        Self(state, PhantomData)
    }

    #[inline]
    fn of<E: de::Error>(read: Result<FieldState<DeclaredType<O, F>>, E>) -> Result<Self, E> {
        match read {
            Err(error) if failure::is_refusal(&error) => {
                Ok(FieldState::Refused(Error::rejected(error)))
            }
            read => read,
        }
        .map(Self::new)
    }

    /// The field's part of the struct's `#[serde(default)]`.
    pub fn given(stored: DeclaredType<O, F>) -> Self {
        Self::new(FieldState::Given(stored))
    }

    /// Reads the field by its `deserialize_with`.
    pub fn read_with<'de, D: Deserializer<'de>>(
        deserializer: D,
        read: impl FnOnce(D) -> Result<DeclaredType<O, F>, D::Error>,
    ) -> Result<Self, D::Error> {
        Self::of(read_and_admit::<O, F, _, D>(O::INFO, || read(deserializer), admit_stored::<O, F>))
    }

    /// The field's value. `fallback` is its `#[serde(default)]`, which goes before its own.
    #[inline]
    pub fn finish<E: de::Error>(
        self,
        fallback: Option<fn() -> DeclaredType<O, F>>,
    ) -> Result<DeclaredType<O, F>, E> {
        match self.0 {
            FieldState::Admitted(stored) => Ok(stored),
            state => Self::finish_unread(state, fallback),
        }
    }

    fn finish_unread<E: de::Error>(
        state: FieldState<DeclaredType<O, F>>,
        fallback: Option<fn() -> DeclaredType<O, F>>,
    ) -> Result<DeclaredType<O, F>, E> {
        let admitted = match (state, fallback) {
            (FieldState::Given(stored), _) => admit_stored::<O, F>(stored),
            (FieldState::Refused(error), _) => {
                return Err(failure::refused(format_args!("{error}")));
            }
            (_, Some(fallback)) => admit_stored::<O, F>(fallback()),
            (_, None) if O::SPEC.default().is_some() || O::INFO.is_optional() => {
                order::validate_absent(&O::SPEC)
            }
            (_, None) => return Err(E::missing_field(O::INFO.key)),
        };
        admitted.map_err(|error| refused_at(O::INFO, error))
    }
}

/// The format's error for a refusal of the field.
#[cold]
pub(super) fn refused_at<E: de::Error>(info: &FieldInfo, error: Error) -> E {
    match info.key {
        "" => refusal(info.without_secret(error)),
        key => ErrorPath(Some(&key)).refuse(info.without_secret(error)),
    }
}

/// Reads a `T` from a `D`, and runs `with` and the checks on it.
#[inline]
fn read_and_admit<'de, O: Has<F>, F, T, D: Deserializer<'de>>(
    info: &FieldInfo,
    read: impl FnOnce() -> Result<T, D::Error>,
    admit: impl FnOnce(T) -> Result<DeclaredType<O, F>, Error>,
) -> Result<FieldState<DeclaredType<O, F>>, D::Error> {
    match read() {
        Ok(read) => admit(read).map(FieldState::Admitted).map_err(|error| refused_at(info, error)),
        #[cfg(feature = "settings")]
        Err(error) if Inspection::is::<D::Error>() => Err(error),
        // The format's own message quotes the value.
        Err(error) if info.is_secret() && !formats::is_missing_field::<D>() => {
            let label = ErrorPath(Some(&info.key));
            let hidden =
                error!(Syntax, "this is no valid value (it is secret, so it is not shown)");
            Err(if failure::is_refusal(&error) {
                label.refuse(hidden)
            } else {
                label.misread(hidden)
            })
        }
        Err(error) => Err(error),
    }
}

#[inline]
fn admit_stored<O: Has<F>, F>(stored: DeclaredType<O, F>) -> Result<DeclaredType<O, F>, Error> {
    order::validate_stored(&O::SPEC, stored, REJECT)
}

/// Checks a value that holds nested ones. Those that checked themselves as they were loaded are not
/// checked again.
fn admit_loaded<O: Has<F>, F>(stored: DeclaredType<O, F>) -> Result<DeclaredType<O, F>, Error> {
    match (O::INFO.checks_on_load)() {
        true => order::validate_verified(&O::SPEC, stored, REJECT),
        false => admit_stored::<O, F>(stored),
    }
}

/// Reads a field by its type's own `Deserialize`.
pub enum ByType {}

impl<'de, O: Has<F>, F> ReadField<'de, O, F> for ByType
where
    DeclaredType<O, F>: Deserialize<'de>,
{
    #[inline]
    fn read<D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<FieldState<DeclaredType<O, F>>, D::Error> {
        let read = || Deserialize::deserialize(deserializer);
        read_and_admit::<O, F, _, D>(O::INFO, read, admit_loaded::<O, F>)
    }

    #[cfg(feature = "alloc")]
    fn fit(input: Buffered<'_, 'de>) -> Fit {
        input.fits_type::<DeclaredType<O, F>>()
    }
}

/// Reads a `nested` field part by part, so that the errors inside it have their whole path.
pub enum ByNested {}

impl<'de, O: Has<F, Codec: Load<'de>>, F> ReadField<'de, O, F> for ByNested {
    fn read<D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<FieldState<DeclaredType<O, F>>, D::Error> {
        let read =
            || O::Codec::load_from(deserializer, ErrorPath(Some(&O::INFO.key)), O::SPEC.scope());
        read_and_admit::<O, F, _, D>(O::INFO, read, admit_loaded::<O, F>)
    }

    #[cfg(feature = "alloc")]
    fn fit(input: Buffered<'_, 'de>) -> Fit {
        O::Codec::fit(input, ErrorPath(Some(&O::INFO.key)), O::SPEC.scope())
    }
}

/// Reads a field that has a unit, a `via` or `infinite`.
pub enum ByCodec {}

impl<'de, O: Has<F>, F> ReadField<'de, O, F> for ByCodec
where
    O::Codec: Load<'de, Seen: Load<'de>>,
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

/// Without an allocator a `compact` field keeps no input for later.
#[cfg(not(feature = "alloc"))]
impl<O: Has<F>, F> LoadedField<O, F, ByCodec> {
    /// The field as it is.
    pub fn read_kept<E>(self, _: formats::Format) -> Result<Self, E> {
        Ok(self)
    }
}

/// Whether the field is read as its `with` sees it, in the unit that it is given in.
#[inline]
fn is_intercepted<O: Has<F>, F>(info: &FieldInfo, is_human_readable: bool) -> bool {
    order::is_intercepted(&O::SPEC) && !is_native(info, is_human_readable)
}

/// [`ByCodec`], where `info` says how the input is read.
#[inline]
pub(super) fn read_by_codec<'de, O: Has<F>, F, D: Deserializer<'de>>(
    deserializer: D,
    info: &'static FieldInfo,
) -> Result<FieldState<DeclaredType<O, F>>, D::Error>
where
    O::Codec: Load<'de, Seen: Load<'de>>,
{
    let spec = &O::SPEC;
    let (label, scope) = (ErrorPath(Some(&info.key)), Scope { info, ..spec.scope() });
    if O::Spec::HAS_HOOKS && is_intercepted::<O, F>(info, deserializer.is_human_readable()) {
        let read = || ViewCodecOf::<O, F>::load_from(deserializer, label, scope);
        return read_and_admit::<O, F, _, D>(info, read, |value| {
            order::validate_value(&O::SPEC, value, REJECT)
        });
    }
    // While it is being read, an error about a secret could say nothing of the bounds.
    let scope = if info.is_secret() { scope } else { scope.checking_range() };
    let read = || O::Codec::load_from(deserializer, label, scope);
    read_and_admit::<O, F, _, D>(info, read, admit_stored::<O, F>)
}

#[cfg(feature = "alloc")]
pub(super) fn fit_by_codec<'de, O: Has<F>, F>(
    input: Buffered<'_, 'de>,
    info: &'static FieldInfo,
) -> Fit
where
    O::Codec: Load<'de, Seen: Load<'de>>,
{
    let spec = &O::SPEC;
    let (label, scope) = (ErrorPath(Some(&info.key)), Scope { info, ..spec.scope() });
    match is_intercepted::<O, F>(info, input.is_human_readable()) {
        true => ViewCodecOf::<O, F>::fit(input, label, scope),
        false => O::Codec::fit(input, label, scope),
    }
}
