//! Enums that serde reads by trying each variant, and whose errors it drops.
//!
//! A variant is chosen by its shape, as it is with serde's own derive. So while one is being tried,
//! a field's checks wait until all of its owner has been read, and a refusal then ends the search.
//! Otherwise a value that is out of range would become a later variant.
//!
//! A field may also read text that is plainly of another kind: a time reads `5 m`, and a gauge
//! pressure `2 bar`. So a first pass declines such text, and a second is made unless a later variant
//! took it. Otherwise a length that was saved would load as a time.
//!
//! The thread keeps the `notes`, so without `std` the first variant that admits a value has it.

#[cfg(feature = "std")]
mod notes;

#[cfg(not(feature = "std"))]
mod notes {
    use core::fmt::Arguments;

    use serde::de::{Deserialize, Deserializer};

    pub fn is_trying() -> bool {
        false
    }

    pub fn note_next_variant() {}

    pub fn note_refusal(_: Arguments<'_>) {}

    pub fn note_misreading(_: Arguments<'_>) {}

    pub fn note_old_key(_: usize) {}

    pub fn has_old_key(_: usize) -> bool {
        true
    }

    pub fn declines(_: &str, _: impl FnOnce() -> bool) -> bool {
        false
    }

    pub fn search<'de, L: Deserialize<'de>, D: Deserializer<'de>>(from: D) -> Result<L, D::Error> {
        L::deserialize(from)
    }
}

pub(super) use notes::{
    has_old_key, is_trying, note_misreading, note_old_key, note_refusal, search,
};
use serde::de::{self, Deserialize, Deserializer};

use crate::catalog;
use crate::quantity::AnyQuantity;
use crate::text::row_written_as;
use crate::unit::{AnyKind, AnyUnit};

/// A variant that never loads. The derive puts one before each untagged variant, since serde gives
/// no other sign of going on to the next.
pub enum NextVariant {}

impl<'de> Deserialize<'de> for NextVariant {
    fn deserialize<D: Deserializer<'de>>(_: D) -> Result<Self, D::Error> {
        notes::note_next_variant();
        Err(de::Error::custom("this is no variant"))
    }
}

/// Follows the reading of `text` as a quantity or a unit of `kind`, and fails if a later variant may
/// have a better claim to it.
#[inline]
pub(super) fn claim<E: de::Error>(text: &str, kind: Option<AnyKind>) -> Result<(), E> {
    match notes::declines(text, || kind.is_some_and(|kind| is_plainly_another(text, kind))) {
        true => Err(E::custom("this may be of another kind")),
        false => Ok(()),
    }
}

fn is_plainly_another(text: &str, kind: AnyKind) -> bool {
    let unit = AnyQuantity::parse(text).map(|read| read.unit).or_else(|_| AnyUnit::parse(text));
    // A product converts to any kind of its dimension, but `N·m` is listed as a torque.
    let is_listed_as_another = |unit: &AnyUnit| {
        let row = row_written_as(&unit.packed).filter(|_| unit.kind.is_none());
        row.is_some_and(|row| catalog::kind_of(row).0.family != kind.0.family)
    };
    unit.is_ok_and(|unit| unit.fitted_to(kind).is_none() || is_listed_as_another(&unit))
}
