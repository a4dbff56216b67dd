//! The codec for a `BTreeMap` or a `HashMap` of `nested` values.

use alloc::collections::BTreeMap;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;
use core::marker::PhantomData;
use core::str::FromStr;

use crate::by_name::{Container, FieldPath, Node, Pairs, PartKey};
use crate::error::{Error, Quoted, QuotedNames, error};
use crate::field::{FieldInfo, Value};
use crate::storage::{Codec, Held, Input, Scope, ShowPurpose, stored_as_is};
use crate::suggest;
use crate::write::Step;
use crate::write::transaction::given_twice;
#[cfg(feature = "console")]
use {crate::storage::Decoder, core::fmt::Write};

/// The codec for a map `M` with keys of type `K`, whose entries have paths such as `name[key]`. `C`
/// is the codec of a value.
///
/// `HAS_DEFAULT` is whether `M` implements `Default`, which depends on its hasher. Without it, a
/// map cannot be built from pairs.
pub struct Map<M, K, C, const HAS_DEFAULT: bool>(PhantomData<(M, K, C)>);

/// A map key that can be written in a path and parsed from one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of a `nested` map, since a path holds it as text: it needs `FromStr` and `Display`",
    label = "lacks one of the two"
)]
pub trait TextKey: FromStr + Display + PartialEq {}

#[diagnostic::do_not_recommend]
impl<K: FromStr + Display + PartialEq> TextKey for K {}

/// The operations that `BTreeMap` and `HashMap` have in common.
#[allow(missing_docs)]
pub trait MapStorage<K, V> {
    fn get(&self, key: &K) -> Option<&V>;
    fn get_mut(&mut self, key: &K) -> Option<&mut V>;
    fn insert(&mut self, key: K, value: V);
    fn count(&self) -> usize;
    /// The entries, in an order that depends only on the keys.
    fn in_order(&self) -> Vec<(&K, &V)>;
}

/// Implements the methods of [`MapStorage`] that only call the map's inherent methods.
macro_rules! forward_to_inherent_methods {
    () => {
        fn get(&self, key: &K) -> Option<&V> {
            self.get(key)
        }

        fn get_mut(&mut self, key: &K) -> Option<&mut V> {
            self.get_mut(key)
        }

        fn insert(&mut self, key: K, value: V) {
            self.insert(key, value);
        }

        fn count(&self) -> usize {
            self.len()
        }
    };
}

impl<K: Ord, V> MapStorage<K, V> for BTreeMap<K, V> {
    forward_to_inherent_methods!();

    fn in_order(&self) -> Vec<(&K, &V)> {
        self.iter().collect()
    }
}

#[cfg(feature = "std")]
impl<K, V, S> MapStorage<K, V> for std::collections::HashMap<K, V, S>
where
    K: Display + Eq + core::hash::Hash,
    S: core::hash::BuildHasher,
{
    forward_to_inherent_methods!();

    fn in_order(&self) -> Vec<(&K, &V)> {
        let mut entries: Vec<_> = self.iter().collect();
        entries.sort_by_cached_key(|(key, _)| key.to_string());
        entries
    }
}

/// A `Default` bound that applies only if `HAS_DEFAULT` is true.
pub trait EmptyMap<const HAS_DEFAULT: bool>: Sized {
    /// An empty map, or `None` if `HAS_DEFAULT` is false.
    fn empty() -> Option<Self>;
}

impl<M: Default> EmptyMap<true> for M {
    fn empty() -> Option<Self> {
        Some(Self::default())
    }
}

impl<M> EmptyMap<false> for M {
    fn empty() -> Option<Self> {
        None
    }
}

/// A map key that has been parsed from a path.
pub struct ParsedMapKey<K>(K);

impl<K: TextKey> PartKey for ParsedMapKey<K> {
    fn split(path: FieldPath<'_>) -> Result<(Self, FieldPath<'_>), Error> {
        let (text, rest) = path.key()?;
        match text.parse() {
            Ok(key) => Ok((Self(key), rest)),
            Err(_) => Err(error!(UnknownField, "{} cannot be a key of this map", Quoted(&text))),
        }
    }

    fn step(&self) -> Option<Step<'_>> {
        Some(Step::Key(&self.0))
    }
}

/// The error for reading or writing a map as one value.
#[cold]
fn key_needed() -> Error {
    error!(Unsupported, "this is a map: add the key of an entry, as in `[key]`")
}

/// The error for a `wanted` key that is not among the map's `keys`.
#[cold]
fn no_such_entry(wanted: &str, keys: &[String]) -> Error {
    const MAX_LISTED: usize = 8;
    match suggest::nearest(wanted, keys.iter().map(String::as_str)) {
        Some(near) => {
            error!(UnknownField, "there is no such entry: did you mean {}?", Quoted(near))
        }
        None if (1..=MAX_LISTED).contains(&keys.len()) => {
            error!(
                UnknownField,
                "there is no such entry: the keys are {}",
                QuotedNames(|| keys.iter())
            )
        }
        None => error!(UnknownField, "there is no such entry: the map's length is {}", keys.len()),
    }
}

impl<M, K: TextKey, V, C, const HAS_DEFAULT: bool> Codec for Map<M, K, C, HAS_DEFAULT>
where
    M: MapStorage<K, V>,
    C: Codec<Stored = V, Value = V>,
{
    stored_as_is!(M, C::Leaf);

    const IS_NESTED: bool = C::IS_NESTED;

    fn verify(stored: &M, scope: Scope<'_, C::Leaf>) -> Result<(), Error> {
        for (key, entry) in stored.in_order() {
            C::verify(entry, scope).map_err(|error| Step::Key(key).add_path(error))?;
        }
        Ok(())
    }

    fn decode(_: Input<'_>, _: Scope<'_, C::Leaf>) -> Result<M, Error> {
        Err(key_needed())
    }

    fn show(_: &M, _: ShowPurpose, _: Scope<'_, C::Leaf>) -> Result<Value, Error> {
        Err(key_needed())
    }

    #[cfg(feature = "console")]
    fn decode_minimal(_: &str, _: Scope<'_, C::Leaf>, _: &impl Decoder) -> Result<M, Error> {
        Err(key_needed())
    }

    #[cfg(feature = "console")]
    fn write_minimal(_: &M, _: Scope<'_, C::Leaf>, _: &mut dyn Write) -> Result<(), Error> {
        Err(key_needed())
    }
}

impl<M, K: TextKey, V, C, const HAS_DEFAULT: bool> Container for Map<M, K, C, HAS_DEFAULT>
where
    M: MapStorage<K, V> + EmptyMap<HAS_DEFAULT>,
    C: Node<Stored = V, Value = V>,
{
    type Part = C;
    type PartKey = ParsedMapKey<K>;

    fn part<'a>(stored: &'a M, ParsedMapKey(key): &ParsedMapKey<K>) -> Result<Held<'a, V>, Error> {
        let keys = || stored.in_order().iter().map(|(key, _)| key.to_string()).collect::<Vec<_>>();
        stored.get(key).map(Held::Borrowed).ok_or_else(|| no_such_entry(&key.to_string(), &keys()))
    }

    fn part_mut<'a>(stored: &'a mut M, ParsedMapKey(key): &ParsedMapKey<K>) -> Option<&'a mut V> {
        stored.get_mut(key)
    }

    fn len(stored: &M) -> Option<usize> {
        Some(stored.count())
    }

    fn for_each(stored: &M, mut each: impl FnMut(Option<Step<'_>>, &V)) {
        stored.in_order().into_iter().for_each(|(key, entry)| each(Some(Step::Key(key)), entry));
    }

    fn build(
        pairs: Pairs<'_, '_>,
        part: impl Fn(Pairs<'_, '_>) -> Result<V, Error>,
    ) -> Result<M, Error> {
        let mut map = M::empty().ok_or_else(|| {
            error!(Unsupported, "this map cannot be built: its hasher has no `Default`")
        })?;
        // `group_by` sorts the pairs by a number, so number the keys in the order that they appear.
        // `indices` finds the number from the key's text, since `K` may be neither `Ord` nor
        // `Hash`.
        let (mut keys, mut indices) = (Vec::new(), BTreeMap::new());
        let mut groups = pairs.group_by(|path| {
            let (ParsedMapKey::<K>(key), rest) = ParsedMapKey::split(path)?;
            let index = indices.entry(key.to_string()).or_insert_with(|| {
                keys.push(key);
                keys.len() - 1
            });
            Ok((*index, rest))
        })?;
        for (index, key) in keys.into_iter().enumerate() {
            let entry = match map.get(&key) {
                // Two keys may be equal even though they display differently.
                Some(_) => Err(given_twice()),
                None => part(groups.take(index)),
            };
            let entry = entry.map_err(|error| Step::Key(&key).add_path(error))?;
            map.insert(key, entry);
        }
        Ok(map)
    }
}

#[cfg(feature = "serde")]
mod serde_impls {
    use core::fmt;

    use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};

    use super::{Codec, Map, MapStorage, PhantomData, Scope, Step, TextKey};
    use crate::interop::wire::{Buffered, ErrorPath, Fit, Load, Seed};

    impl<'de, M, K, V, C, const HAS_DEFAULT: bool> Load<'de> for Map<M, K, C, HAS_DEFAULT>
    where
        M: MapStorage<K, V> + Default,
        K: TextKey + Deserialize<'de>,
        C: Load<'de, Stored = V, Value = V>,
    {
        fn load_from<D: Deserializer<'de>>(
            deserializer: D,
            path: ErrorPath<'_>,
            scope: Scope<'_, C::Leaf>,
        ) -> Result<M, D::Error> {
            deserializer.deserialize_map(MapVisitor::<M, K, C> { path, scope, types: PhantomData })
        }

        fn fit(input: Buffered<'_, 'de>, path: ErrorPath<'_>, scope: Scope<'_, C::Leaf>) -> Fit {
            input.pairs()?.try_for_each(|(key, value)| {
                path.at(Step::Key(&K::deserialize(key.for_loading())?), |path| {
                    C::fit(value, path, scope)
                })
            })
        }
    }

    struct MapVisitor<'a, M, K, C: Codec> {
        path: ErrorPath<'a>,
        scope: Scope<'a, C::Leaf>,
        types: PhantomData<(M, K)>,
    }

    impl<'de, M, K, C: Load<'de>> Visitor<'de> for MapVisitor<'_, M, K, C>
    where
        M: MapStorage<K, C::Stored> + Default,
        K: TextKey + Deserialize<'de>,
    {
        type Value = M;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.path.expects("a map", f)
        }

        fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<M, A::Error> {
            // measure-settings learns the shape of a type from a deserializer that has no data, and
            // whose error type is `Inspection`. That deserializer may fail to make up a valid key,
            // so the key is ignored. Asking for the value then always returns `Err`, with the
            // findings.
            #[cfg(feature = "settings")]
            if crate::interop::wire::settings::Inspection::is::<A::Error>() {
                _ = entries.next_key::<K>();
                entries.next_value_seed(Seed::<C>(self.path, self.scope))?;
            }
            let mut map = M::default();
            while let Some(key) = entries.next_key::<K>()? {
                let load =
                    |path: ErrorPath<'_>| entries.next_value_seed(Seed::<C>(path, self.scope));
                let entry = self.path.at(Step::Key(&key), load)?;
                map.insert(key, entry);
            }
            Ok(map)
        }
    }
}
