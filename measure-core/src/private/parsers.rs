//! The body of `parse_x`.

use crate::error::{Error, error};
#[cfg(feature = "alloc")]
use crate::field::Value;
use crate::storage::Input;
use crate::write::order::validate_input;
use crate::write::{Spec, Stored};

/// Admits the field with `text` as its only element, inside `lists` lists, and lets `element` take
/// that out again.
pub fn parse<F: Spec, T>(
    field: &F,
    text: &str,
    lists: usize,
    element: impl FnOnce(Stored<F>) -> Option<T>,
) -> Result<T, Error> {
    #[cfg(feature = "alloc")]
    let value = (0..lists).fold(Value::from(text), |entry, _| Value::List([entry].into()));
    #[cfg(feature = "alloc")]
    let input = Input::Value(&value);
    #[cfg(not(feature = "alloc"))]
    let (input, _) = (Input::Text(text, &crate::text::Parser::new(), None), lists);

    let element = validate_input(field, &input).map(element);
    field.with_path(
        element
            .and_then(|element| element.ok_or_else(|| error!(MissingField, "a value is needed"))),
    )
}

/// The element of an `Option` or a `Vec`.
pub fn first<C: IntoIterator>(container: Option<C>) -> Option<C::Item> {
    container?.into_iter().next()
}
