//! What the derive's `Serialize` and `Deserialize` call.

use serde::de::{self, Deserialize, Deserializer};
use serde::ser::Serializer;

use super::label::{Label, separator};
use super::untagged;
use super::way::{self, Way};
use super::{Load, Save};
use crate::by_name::{ByName, Measured};
use crate::error::{Error, ErrorKind};
use crate::storage::{Codec, Scope};
use crate::write::{Has, Position, Stored, order};

/// `serialize_with`, for a field with a unit or a `via`.
pub fn save<O: Has<F, Codec: Save>, F: Position, S: Serializer>(
    stored: &Stored<O, F>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    O::Codec::save(stored, Scope::new(O::INFO, &O::LEAF), serializer)
}

pub(super) fn keyed<O: Has<F>, F: Position>(
    result: Result<Stored<O, F>, Error>,
) -> Result<Stored<O, F>, Error> {
    result.map_err(|error| error.in_field(O::KEY))
}

/// Checks a value that serde has read by its own rules.
pub fn admit<O: Has<F>, F: Position>(stored: Stored<O, F>) -> Result<Stored<O, F>, Error> {
    keyed::<O, F>(match O::INFO.is_nested() && way::is_checked(F::INDEX) {
        true => order::admit_checked::<O, F>(stored),
        false => order::admit_stored::<O, F>(stored),
    })
}

/// The `default` of a field with no unit, which is checked later like any other value.
pub fn initial<O: Has<F>, F: Position>() -> Stored<O, F> {
    match O::INITIAL.map(|initial| initial()) {
        Some(Ok(stored)) => stored,
        _ => unreachable!("the field has a default, which without a unit needs no conversion"),
    }
}

/// `deserialize_with`, for a `nested` field, so that the errors inside it have their whole path.
pub fn load_nested<'de, O: Has<F>, F: Position, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Stored<O, F>, D::Error>
where
    O::Codec: Load<'de, Leaf: Measured>,
{
    let scope = Scope::new(O::INFO, &O::LEAF);
    let stored = O::Codec::load_from(deserializer, Label(Some(&O::KEY)), scope)?;
    if <O::Codec as Codec>::Leaf::__checks_on_load() {
        way::note_checked(F::INDEX);
    }
    Ok(stored)
}

/// `deserialize_with`, for a range or a pattern on a field with no unit. They run again with the
/// other checks, but only now can a format say where in the file the value is.
pub fn load_ranged<'de, O: Has<F>, F: Position, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Stored<O, F>, D::Error>
where
    Stored<O, F>: Deserialize<'de>,
{
    let stored = Deserialize::deserialize(deserializer)?;
    let verified = order::verify_elements::<O, F>(&stored);
    match verified {
        Err(error) if !untagged::is_trying() => Err(refusal(error.in_field(O::KEY))),
        _ => Ok(stored),
    }
}

/// Reads the stand-in `L`, builds the struct from it, and gives a refusal to the format.
pub fn load<'de, O, L: Deserialize<'de>, D: Deserializer<'de>>(
    deserializer: D,
    build: impl FnOnce(L) -> Result<O, Error>,
) -> Result<O, D::Error> {
    way::inside::<O, _>(|| build(L::deserialize(deserializer)?).map_err(refusal))
}

/// [`load`], for an enum that has a variant with no tag.
pub fn load_untagged<'de, O, L: Deserialize<'de>, D: Deserializer<'de>>(
    deserializer: D,
    build: impl FnOnce(L) -> Result<O, Error>,
) -> Result<O, D::Error> {
    way::inside::<O, _>(|| build(untagged::search(deserializer)?).map_err(refusal))
}

pub(super) fn refusal<E: de::Error>(error: Error) -> E {
    let way = Way(separator(&error));
    // A missing field says that the shape is another.
    if error.kind() != ErrorKind::MissingField {
        untagged::note_refusal(format_args!("{way}{error}"));
    }
    E::custom(format_args!("{way}{error}"))
}

/// A `skip_serializing_if` that only tells schemars that the field may be left out.
pub fn never<T>(_: &T) -> bool {
    false
}
