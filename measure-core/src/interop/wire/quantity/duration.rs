//! Reads a `Duration` as serde's own impl writes it: `{ "secs": 5, "nanos": 0 }`.

use core::time::Duration;

use serde::de::{self, Expected, MapAccess};

use super::number::WithStr;

const KEYS: &[&str] = &["secs", "nanos"];

/// Returns 0 for `secs`, 1 for `nanos`, and `None` for any other key.
pub(super) fn index_of(key: &str) -> Option<usize> {
    KEYS.iter().position(|known| *known == key)
}

/// Reads a `Duration` from a map whose first key the caller has already read. `first` is the
/// [`index_of`] that key.
pub(super) fn from_map<'de, A: MapAccess<'de>>(
    first: usize,
    mut map: A,
    expected: &dyn Expected,
) -> Result<Duration, A::Error> {
    let (mut parts, mut next) = ([None; 2], Some(first));
    while let Some(index) = next {
        if parts[index].replace(map.next_value()?).is_some() {
            return Err(de::Error::duplicate_field(KEYS[index]));
        }
        let known = |key: &str| index_of(key).ok_or_else(|| de::Error::unknown_field(key, KEYS));
        next = map.next_key_seed(WithStr { read: known, expected })?.transpose()?;
    }
    let part = |index: usize| parts[index].ok_or_else(|| de::Error::missing_field(KEYS[index]));
    from_parts(part(0)?, part(1)?)
}

/// Builds a `Duration`, with an error where `Duration::new` would panic.
pub(super) fn from_parts<E: de::Error>(seconds: u64, nanoseconds: u64) -> Result<Duration, E> {
    let sum = Duration::from_secs(seconds).checked_add(Duration::from_nanos(nanoseconds));
    sum.ok_or_else(|| {
        E::custom(format_args!("{seconds} s plus {nanoseconds} ns is too long for a `Duration`"))
    })
}
