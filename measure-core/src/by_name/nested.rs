//! [`Nested`], the [`Codec`] for the struct or enum in a `#[measure(nested)]` field.
//!
//! A codec says how one type of field is stored, validated, read and shown. The `_minimal` methods
//! are the console's smaller versions of `decode` and `show`.

use core::marker::PhantomData;

use super::measured::Measured;
use super::node::{Node, Walk};
use crate::error::{Error, error};
use crate::field::{FieldInfo, Value};
use crate::storage::{
    Codec, FullReader, Input, Other, Scope, ShowPurpose, stored_as_is, wrong_value,
};
#[cfg(feature = "console")]
use {crate::field::minimal_text::write_failed, crate::storage::Decoder, core::fmt::Write};

/// The codec for a `T` that derives `Measured`, which lets paths and validation go inside it.
///
/// As text, an enum is the name of its variant. A struct can be read or printed as a whole only if
/// it has `FromStr` or `Display`.
pub struct Nested<T>(PhantomData<T>);

/// The error for a path that ends at a struct that has no text form.
#[cold]
fn needs_field_name<T: Measured>() -> Error {
    let example = T::field_info().first().map_or("name", FieldInfo::name);
    error!(Unsupported, "this is a group of fields: add one to the path, as in `.{example}`")
}

impl<T: Measured> Codec for Nested<T> {
    stored_as_is!(T);

    const IS_NESTED: bool = true;

    fn verify(stored: &T, _: Scope<'_, T>) -> Result<(), Error> {
        stored.validate()
    }

    fn decode(input: Input<'_>, scope: Scope<'_, T>) -> Result<T, Error> {
        if !T::__variants().is_empty() {
            match input.with_text_unwrapped() {
                Input::Text(name, ..) => T::__of_variant(name, &FullReader),
                Input::Value(other) => Err(wrong_value(other, "the name of a variant")),
            }
        } else if scope.leaf.parse.is_some() {
            // The struct has `FromStr`, so it is read like a field that is not `nested`.
            Other::decode(input, scope)
        } else {
            Err(needs_field_name::<T>())
        }
    }

    fn show(stored: &T, purpose: ShowPurpose, scope: Scope<'_, T>) -> Result<Value, Error> {
        if let Some(variant) = stored.__variant() {
            let name = variant.name;
            // The other purpose is writing to a table, from which the value must read back.
            match purpose == ShowPurpose::ToUser || variant.has_no_fields {
                true => Value::displayed(&name),
                false => Err(error!(
                    Unsupported,
                    "the variant `{name}` has fields, so its name alone cannot store it"
                )),
            }
        } else if scope.leaf.show.is_some() {
            Other::show(stored, purpose, scope)
        } else {
            Err(needs_field_name::<T>())
        }
    }

    #[cfg(feature = "console")]
    fn decode_minimal(text: &str, _: Scope<'_, T>, decoder: &impl Decoder) -> Result<T, Error> {
        // The console sets a struct only field by field, so that firmware needs no code to replace
        // a whole struct.
        if T::__variants().is_empty() {
            Err(needs_field_name::<T>())
        } else {
            T::__of_variant(text, decoder)
        }
    }

    #[cfg(feature = "console")]
    fn write_minimal(stored: &T, _: Scope<'_, T>, out: &mut dyn Write) -> Result<(), Error> {
        out.write_str(stored.__variant().ok_or_else(needs_field_name::<T>)?.name)
            .map_err(write_failed)
    }
}

impl<T: Measured> Node for Nested<T> {
    #[inline(always)]
    fn walk<W: Walk<Self>>(walk: W) -> W::Output {
        T::__walk(walk)
    }
}
