//! What the derive's `Serialize` and `Deserialize` call.

use serde::de::{self, Deserialize, Deserializer};
use serde::ser::Serializer;

use super::label::Label;
use super::way::{self, Way};
use super::{Load, Save};
use crate::by_name::{ByName, Measured};
use crate::error::Error;
use crate::storage::{Codec, Scope};
use crate::write::{Has, Position, Seen, Stored, order};

/// `serialize_with`, for a field with a unit or a `via`.
pub fn save<O: Has<F, Codec: Save>, F: Position, S: Serializer>(
    stored: &Stored<O, F>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    O::Codec::save(stored, Scope { info: O::INFO, leaf: &O::LEAF }, serializer)
}

/// A field with a unit or a `via`, while its struct is being loaded.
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
    O::Codec: Load<'de, Seen: Load<'de>>,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (label, scope) = (Label(Some(&O::KEY)), Scope { info: O::INFO, leaf: &O::LEAF });
        let admitted = match O::INTERCEPT {
            Some(_) => order::admit::<O, F>(Seen::<O, F>::load_from(deserializer, label, scope)?),
            None => order::admit_stored::<O, F>(O::Codec::load_from(deserializer, label, scope)?),
        };
        keyed::<O, F>(admitted).map(Self::Admitted).map_err(refusal)
    }
}

impl<O: Has<F>, F: Position> Loaded<O, F> {
    /// The field's value. `fallback` is its `#[serde(default)]`, which goes before its own.
    pub fn finish(self, fallback: Option<fn() -> Stored<O, F>>) -> Result<Stored<O, F>, Error> {
        match (self, fallback) {
            (Self::Admitted(stored), _) => Ok(stored),
            (Self::Given(stored), _) => admit::<O, F>(stored),
            (Self::Absent, Some(fallback)) => admit::<O, F>(fallback()),
            (Self::Absent, None) => keyed::<O, F>(order::admit_absent::<O, F>()),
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
    let scope = Scope { info: O::INFO, leaf: &O::LEAF };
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
    keyed::<O, F>(verified.map(|()| stored)).map_err(refusal)
}

/// Reads the stand-in `L`, builds the struct from it, and gives a refusal to the format.
pub fn load<'de, O, L: Deserialize<'de>, D: Deserializer<'de>>(
    deserializer: D,
    build: impl FnOnce(L) -> Result<O, Error>,
) -> Result<O, D::Error> {
    way::inside::<O, _>(|| build(L::deserialize(deserializer)?).map_err(refusal))
}

fn refusal<E: de::Error>(error: Error) -> E {
    E::custom(format_args!("{}{error}", Way(if error.field().is_some() { "." } else { ": " })))
}

/// A `skip_serializing_if` that only tells schemars that the field may be left out.
pub fn never<T>(_: &T) -> bool {
    false
}
