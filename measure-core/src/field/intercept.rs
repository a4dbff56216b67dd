//! Behaviour that is written once for many fields.

use super::FieldInfo;
use crate::error::Error;

/// Sees each read of a field, and may change or refuse each new value. Attach it with `with = …`.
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
    /// Sees a user's read.
    fn read(&self, field: &FieldInfo, value: &V) {
        let _ = (field, value);
    }

    /// Gives the value to store in place of `new`. It runs before the field's checks, so a write
    /// that it sees may still be refused.
    ///
    /// # Errors
    /// To refuse the value, return [`Error::rejected`].
    fn write(&self, field: &FieldInfo, new: V) -> Result<V, Error> {
        let _ = field;
        Ok(new)
    }
}
