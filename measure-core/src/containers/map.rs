//! `BTreeMap` and `HashMap`, of nested values.

use alloc::collections::BTreeMap;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;
use core::marker::PhantomData;
use core::str::FromStr;

use crate::by_name::{Container, FieldPath, Node, Pairs, PartKey};
use crate::error::{Error, Quoted, QuotedNames, error};
use crate::field::{FieldInfo, Value};
use crate::storage::{Codec, Held, Input, Scope, Shown, stored_as_is};
use crate::suggest;
use crate::write::Step;
use crate::write::transaction::given_twice;
#[cfg(feature = "console")]
use {crate::storage::Decoder, core::fmt::Write};

/// A map `M` from `K` to what `C` stores. `D` is whether it has `Default`, which its hasher may
/// not.
pub struct Map<M, K, C, const D: bool>(PhantomData<(M, K, C)>);

/// What a path needs of a key.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of a `nested` map, since a path holds it as text: it needs `FromStr` and `Display`",
    label = "lacks one of the two"
)]
pub trait TextKey: FromStr + Display + PartialEq {}

#[diagnostic::do_not_recommend]
impl<K: FromStr + Display + PartialEq> TextKey for K {}

/// What the maps have in common.
#[allow(missing_docs)]
pub trait Keyed<K, V> {
    fn get(&self, key: &K) -> Option<&V>;
    fn get_mut(&mut self, key: &K) -> Option<&mut V>;
    fn insert(&mut self, key: K, value: V);
    fn count(&self) -> usize;
    /// In an order that depends only on the keys.
    fn in_order(&self) -> Vec<(&K, &V)>;
}

/// The methods that the two maps have under the same names.
macro_rules! own_methods {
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

impl<K: Ord, V> Keyed<K, V> for BTreeMap<K, V> {
    own_methods!();

    fn in_order(&self) -> Vec<(&K, &V)> {
        self.iter().collect()
    }
}

#[cfg(feature = "std")]
impl<K, V, S> Keyed<K, V> for std::collections::HashMap<K, V, S>
where
    K: Display + Eq + core::hash::Hash,
    S: core::hash::BuildHasher,
{
    own_methods!();

    fn in_order(&self) -> Vec<(&K, &V)> {
        let mut entries: Vec<_> = self.iter().collect();
        entries.sort_by_cached_key(|(key, _)| key.to_string());
        entries
    }
}

/// An empty map, if one can be made.
pub trait Fresh<const HAS_DEFAULT: bool>: Sized {
    /// It.
    fn fresh() -> Option<Self>;
}

impl<M: Default> Fresh<true> for M {
    fn fresh() -> Option<Self> {
        Some(Self::default())
    }
}

impl<M> Fresh<false> for M {
    fn fresh() -> Option<Self> {
        None
    }
}

/// A key that a path has named.
pub struct Named<K>(K);

impl<K: TextKey> PartKey for Named<K> {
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

#[cold]
fn name_an_entry() -> Error {
    error!(Unsupported, "this is a map: add the key of an entry, as in `[key]`")
}

#[cold]
fn no_entry(wanted: &str, keys: &[String]) -> Error {
    const LISTED: usize = 8;
    match suggest::nearest(wanted, keys.iter().map(String::as_str)) {
        Some(near) => {
            error!(UnknownField, "there is no such entry: did you mean {}?", Quoted(near))
        }
        None if (1..=LISTED).contains(&keys.len()) => {
            error!(
                UnknownField,
                "there is no such entry: the keys are {}",
                QuotedNames(|| keys.iter())
            )
        }
        None => error!(UnknownField, "there is no such entry: the map has {} entries", keys.len()),
    }
}

impl<M, K: TextKey, V, C, const D: bool> Codec for Map<M, K, C, D>
where
    M: Keyed<K, V>,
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
        Err(name_an_entry())
    }

    fn show(_: &M, _: Shown, _: Scope<'_, C::Leaf>) -> Result<Value, Error> {
        Err(name_an_entry())
    }

    #[cfg(feature = "console")]
    fn decode_minimal(_: &str, _: Scope<'_, C::Leaf>, _: &impl Decoder) -> Result<M, Error> {
        Err(name_an_entry())
    }

    #[cfg(feature = "console")]
    fn write_minimal(_: &M, _: Scope<'_, C::Leaf>, _: &mut dyn Write) -> Result<(), Error> {
        Err(name_an_entry())
    }
}

impl<M, K: TextKey, V, C, const D: bool> Container for Map<M, K, C, D>
where
    M: Keyed<K, V> + Fresh<D>,
    C: Node<Stored = V, Value = V>,
{
    type Part = C;
    type PartKey = Named<K>;

    fn part<'a>(stored: &'a M, Named(key): &Named<K>) -> Result<Held<'a, V>, Error> {
        let keys = || stored.in_order().iter().map(|(key, _)| key.to_string()).collect::<Vec<_>>();
        stored.get(key).map(Held::Lent).ok_or_else(|| no_entry(&key.to_string(), &keys()))
    }

    fn part_mut<'a>(stored: &'a mut M, Named(key): &Named<K>) -> Option<&'a mut V> {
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
        let mut map = M::fresh().ok_or_else(|| {
            error!(Unsupported, "this map cannot be built: its hasher has no `Default`")
        })?;
        let (mut keys, mut numbers) = (Vec::new(), BTreeMap::new());
        let mut groups = pairs.group_by(|path| {
            let (Named::<K>(key), rest) = Named::split(path)?;
            let number = numbers.entry(key.to_string()).or_insert_with(|| {
                keys.push(key);
                keys.len() - 1
            });
            Ok((*number, rest))
        })?;
        for (number, key) in keys.into_iter().enumerate() {
            let entry = match map.get(&key) {
                // Two keys may be equal, and still be shown in two ways.
                Some(_) => Err(given_twice()),
                None => part(groups.take(number)),
            };
            let entry = entry.map_err(|error| Step::Key(&key).add_path(error))?;
            map.insert(key, entry);
        }
        Ok(map)
    }
}

#[cfg(feature = "serde")]
mod in_serde {
    use core::fmt;

    use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};

    use super::{Codec, Keyed, Map, PhantomData, Scope, Step, TextKey};
    use crate::interop::wire::{Buffered, ErrorPath, Fit, Load, Seed};

    impl<'de, M, K, V, C, const D: bool> Load<'de> for Map<M, K, C, D>
    where
        M: Keyed<K, V> + Default,
        K: TextKey + Deserialize<'de>,
        C: Load<'de, Stored = V, Value = V>,
    {
        fn load_from<De: Deserializer<'de>>(
            deserializer: De,
            label: ErrorPath<'_>,
            scope: Scope<'_, C::Leaf>,
        ) -> Result<M, De::Error> {
            deserializer.deserialize_map(MapVisitor::<M, K, C>(label, scope, PhantomData))
        }

        fn fit(input: Buffered<'_, 'de>, label: ErrorPath<'_>, scope: Scope<'_, C::Leaf>) -> Fit {
            input.pairs()?.try_for_each(|(key, value)| {
                label.at(Step::Key(&K::deserialize(key.for_loading())?), |label| {
                    C::fit(value, label, scope)
                })
            })
        }
    }

    struct MapVisitor<'a, M, K, C: Codec>(ErrorPath<'a>, Scope<'a, C::Leaf>, PhantomData<(M, K)>);

    impl<'de, M, K, C: Load<'de>> Visitor<'de> for MapVisitor<'_, M, K, C>
    where
        M: Keyed<K, C::Stored> + Default,
        K: TextKey + Deserialize<'de>,
    {
        type Value = M;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.expects("a map", f)
        }

        fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<M, A::Error> {
            // A deserializer that only inspects the type cannot know what would be a valid key, so
            // it is asked for a value whether or not it gives one.
            #[cfg(feature = "settings")]
            if crate::interop::wire::settings::Inspection::is::<A::Error>() {
                _ = entries.next_key::<K>();
                entries.next_value_seed(Seed::<C>(self.0, self.1))?;
            }
            let mut map = M::default();
            while let Some(key) = entries.next_key::<K>()? {
                let load = |label: ErrorPath<'_>| entries.next_value_seed(Seed::<C>(label, self.1));
                let entry = self.0.at(Step::Key(&key), load)?;
                map.insert(key, entry);
            }
            Ok(map)
        }
    }
}
