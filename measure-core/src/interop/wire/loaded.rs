//! A field of the stand-in that serde reads, which is checked as it is read.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Deserialize, Deserializer, Visitor};

use super::codecs::Load;
use super::fields::{admit, keyed, refusal};
use super::label::Label;
use super::untagged;
use crate::error::Error;
use crate::field::Flag;
use crate::storage::{Codec, Scope};
use crate::write::{Has, Position, Seen, Stored, order};

/// A field with a unit or a `via`, while its struct is being loaded.
pub enum Loaded<O: Has<F>, F: Position> {
    /// It was in the file, and has passed its checks.
    Admitted(Stored<O, F>),
    /// It comes from the struct's `#[serde(default)]`, and is yet to be checked.
    Given(Stored<O, F>),
    /// It was in the file, and a check refused it while a variant was being tried.
    Refused(Error),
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
        match O::INFO.has(Flag::TellsVariant) {
            true => deserializer.deserialize_option(UnlessUnderOldKey(PhantomData)),
            false => Self::read(deserializer),
        }
    }
}

/// serde asks a field whose key is missing for an `Option`, once it has read all the others.
struct UnlessUnderOldKey<O, F>(PhantomData<(O, F)>);

impl<'de, O: Has<F>, F: Position> Visitor<'de> for UnlessUnderOldKey<O, F>
where
    O::Codec: Load<'de, Seen: Load<'de>>,
{
    type Value = Loaded<O, F>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Label(Some(&O::KEY)).expects("given", f)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        Loaded::read(deserializer)
    }

    fn visit_none<E: de::Error>(self) -> Result<Self::Value, E> {
        if untagged::has_old_key(F::INDEX) {
            Ok(Loaded::Absent)
        } else {
            Err(E::missing_field(O::KEY))
        }
    }
}

impl<O: Has<F>, F: Position> Loaded<O, F> {
    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>
    where
        O::Codec: Load<'de, Seen: Load<'de>>,
    {
        let (label, scope) = (Label(Some(&O::KEY)), Scope::new(O::INFO, &O::LEAF));
        // While a variant is tried, a value that is out of range must still count as read. So it is
        // read as `with` would see it, in the unit that it was given in, and checked afterwards.
        let is_tried = O::INFO.has_range() && untagged::is_trying();
        let admitted = if O::INTERCEPT.is_some() || is_tried && !O::Codec::MAY_REFUSE {
            order::admit::<O, F>(Seen::<O, F>::load_from(deserializer, label, scope)?)
        } else {
            let scope = if is_tried { scope } else { scope.checking_range() };
            order::admit_stored::<O, F>(O::Codec::load_from(deserializer, label, scope)?)
        };
        match keyed::<O, F>(admitted) {
            Ok(stored) => Ok(Self::Admitted(stored)),
            Err(error) if untagged::is_trying() => Ok(Self::Refused(error)),
            Err(error) => Err(refusal(error)),
        }
    }

    /// The field's value. `fallback` is its `#[serde(default)]`, which goes before its own.
    pub fn finish(self, fallback: Option<fn() -> Stored<O, F>>) -> Result<Stored<O, F>, Error> {
        match (self, fallback) {
            (Self::Admitted(stored), _) => Ok(stored),
            (Self::Refused(error), _) => Err(error),
            (Self::Given(stored), _) => admit::<O, F>(stored),
            (Self::Absent, Some(fallback)) => admit::<O, F>(fallback()),
            (Self::Absent, None) => keyed::<O, F>(order::admit_absent::<O, F>()),
        }
    }
}
