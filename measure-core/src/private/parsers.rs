//! The body of the `parse_x` function that `#[measure(parse)]` generates for a field `x`, for use
//! as clap's `value_parser`.

use crate::error::{Error, error};
#[cfg(feature = "alloc")]
use crate::field::Value;
use crate::storage::Input;
use crate::write::order::validate_input;
use crate::write::{Spec, Stored};

/// Parses and validates `text` as one element of the field.
///
/// The field's `with` and `check` expect a value of the whole field. So for a `Vec`, the text is
/// wrapped in a list of one, once for each of the `list_depth` levels of `Vec`. `take_element` then
/// takes the element back out of the validated value.
pub fn parse<F: Spec, T>(
    field: &F,
    text: &str,
    list_depth: usize,
    take_element: impl FnOnce(Stored<F>) -> Option<T>,
) -> Result<T, Error> {
    #[cfg(feature = "alloc")]
    let value = (0..list_depth).fold(Value::from(text), |entry, _| Value::List([entry].into()));
    #[cfg(feature = "alloc")]
    let input = Input::Value(&value);
    #[cfg(not(feature = "alloc"))]
    let (input, _) = (Input::Text(text, &crate::text::Parser::new(), None), list_depth);

    let validated = validate_input(field, &input).map(take_element);
    field.with_path(
        validated
            .and_then(|element| element.ok_or_else(|| error!(MissingField, "a value is needed"))),
    )
}

/// Takes the first element out of an `Option` or a `Vec`, for `take_element` in [`parse`].
pub fn first<C: IntoIterator>(container: Option<C>) -> Option<C::Item> {
    container?.into_iter().next()
}
