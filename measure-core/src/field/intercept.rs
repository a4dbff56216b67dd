//! The [`Intercept`] trait, for logic that many fields share through the `with` attribute.

use super::FieldInfo;
use crate::error::Error;

/// Observes each read of a field, and may change or refuse each new value.
///
/// Attach an implementation to a field with `#[measure(with = …)]`. `V` is the type of the field's
/// value, which is a quantity if the field has a `unit`.
///
/// ```
/// use measure::{Error, FieldInfo, Intercept, Measured};
///
/// struct Trimmed;
///
/// impl Intercept<String> for Trimmed {
///     fn write(&self, _: &FieldInfo, new: String) -> Result<String, Error> {
///         Ok(new.trim().to_owned())
///     }
/// }
///
/// #[derive(Measured)]
/// #[measure(new)]
/// struct Probe {
///     #[measure(with = Trimmed)]
///     label: String,
/// }
///
/// assert_eq!(Probe::new("  inlet ".to_owned())?.label(), "inlet");
/// # Ok::<(), Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be this field's `with`: implement `Intercept<{V}>` for it",
    label = "does not implement `Intercept<{V}>`"
)]
pub trait Intercept<V> {
    /// Called with the field's value when user code reads it. The default does nothing.
    fn read(&self, field: &FieldInfo, value: &V) {
        let _ = (field, value);
    }

    /// Returns the value to store in place of `new`. This runs before the field's checks, so the
    /// write may still be refused afterwards.
    ///
    /// # Errors
    /// To refuse the value, return [`Error::rejected`].
    fn write(&self, field: &FieldInfo, new: V) -> Result<V, Error> {
        let _ = field;
        Ok(new)
    }
}
