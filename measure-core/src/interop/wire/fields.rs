//! What the derive's `Serialize` and `Deserialize` call.

use serde::de::{self, Deserialize, Deserializer};
use serde::ser::Serializer;

use super::leaf::Label;
use super::{Load, Save, ToStored, ToValue};
use crate::error::Error;
use crate::field::codec::Scope;
use crate::field::spec::{Has, Position, Stored, ValueOf};
use crate::field::write;

/// `serialize_with`, for a field with a unit.
pub fn save<O: Has<F, Codec: Save>, F: Position, S: Serializer>(
    stored: &Stored<O, F>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    O::Codec::save(stored, Scope { info: O::INFO, leaf: &O::LEAF }, serializer)
}

/// A field with a unit, while its struct is being loaded.
pub enum Loaded<O: Has<F>, F: Position> {
    /// It was in the file, and has passed its checks.
    Admitted(Stored<O, F>),
    /// It comes from the struct's `#[serde(default)]`, and is yet to be checked.
    Given(Stored<O, F>),
    /// It was left out.
    Absent,
}

// Deriving it would ask for `O: Default`.
#[allow(clippy::derivable_impls)]
impl<O: Has<F>, F: Position> Default for Loaded<O, F> {
    fn default() -> Self {
        Self::Absent
    }
}

impl<'de, O: Has<F>, F: Position> Deserialize<'de> for Loaded<O, F>
where
    O::Codec: Load<ToStored, Output = Stored<O, F>> + Load<ToValue, Output = ValueOf<O, F>>,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (key, leaf) = (O::KEY, O::LEAF);
        let (label, scope) = (Label(Some(&key)), Scope { info: O::INFO, leaf: &leaf });
        let admitted = match O::INTERCEPT {
            Some(_) => write::admit::<O, F>(<O::Codec as Load<ToValue>>::load_from(
                deserializer,
                label,
                scope,
            )?),
            None => write::admit_stored::<O, F>(<O::Codec as Load<ToStored>>::load_from(
                deserializer,
                label,
                scope,
            )?),
        };
        keyed::<O, F>(admitted).map(Self::Admitted).map_err(de::Error::custom)
    }
}

impl<O: Has<F>, F: Position> Loaded<O, F> {
    /// The field's value. `fallback` is its `#[serde(default)]`, which goes before its own.
    pub fn finish(self, fallback: Option<fn() -> Stored<O, F>>) -> Result<Stored<O, F>, Error> {
        match (self, fallback) {
            (Self::Admitted(stored), _) => Ok(stored),
            (Self::Given(stored), _) => admit::<O, F>(stored),
            (Self::Absent, Some(fallback)) => admit::<O, F>(fallback()),
            (Self::Absent, None) => keyed::<O, F>(write::admit_absent::<O, F>()),
        }
    }
}

fn keyed<O: Has<F>, F: Position>(
    result: Result<Stored<O, F>, Error>,
) -> Result<Stored<O, F>, Error> {
    result.map_err(|error| error.in_field(O::KEY))
}

/// Checks a value that serde has read by its own rules.
pub fn admit<O: Has<F>, F: Position>(stored: Stored<O, F>) -> Result<Stored<O, F>, Error> {
    keyed::<O, F>(write::admit_stored::<O, F>(stored))
}

/// The `default` of a field with no unit, which is checked later like any other value.
pub fn initial<O: Has<F>, F: Position>() -> Stored<O, F> {
    match O::INITIAL.map(|initial| initial()) {
        Some(Ok(stored)) => stored,
        _ => unreachable!("the field has a default, which without a unit needs no conversion"),
    }
}

/// Builds the struct, and gives its refusal to the format.
pub fn assemble<O, E: de::Error>(build: impl FnOnce() -> Result<O, Error>) -> Result<O, E> {
    build().map_err(E::custom)
}

/// A `skip_serializing_if` that only tells schemars that the field may be left out.
pub fn never<T>(_: &T) -> bool {
    false
}
