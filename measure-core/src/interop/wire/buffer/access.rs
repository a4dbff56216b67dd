//! serde's `SeqAccess`, `MapAccess` and `EnumAccess` for buffered input, and the iterators over
//! lists and maps that they are built on.
//!
//! The iterators hide two sorts of entry, both only in an untagged enum's dry run: those that a tag
//! or a flattened field has *consumed*, and those that an earlier pass has seen (see `dry_run`).
//! Every mismatch is a [`Failure::Shape`].

use alloc::vec;
use alloc::vec::Vec;
use core::cell::Cell;

use serde::de::value::{EnumAccessDeserializer, U64Deserializer};
use serde::de::{
    DeserializeSeed, Deserializer, EnumAccess, MapAccess, SeqAccess, VariantAccess, Visitor,
};

use super::{Buffered, Content, Failure, Fit};

impl<'a, 'de> Buffered<'a, 'de> {
    /// The entries of this list. Entries that are consumed, or that an earlier pass of a dry run
    /// has seen, are skipped. Fails if the value is not a list.
    pub(crate) fn entries(self) -> Result<impl Iterator<Item = Self>, Failure> {
        let Content::Seq(all) = self.content() else { return Err(Failure::Shape) };
        let first = all.partition_point(|entry| entry.end <= self.first_unseen());
        Ok(self.untaken(first..all.len()).map(move |index| self.part(&all[index])))
    }

    /// The keys and values of this map, skipping as [`Self::entries`] does. Fails if the value is
    /// not a map.
    pub(crate) fn pairs(self) -> Result<impl Iterator<Item = (Self, Self)>, Failure> {
        Ok(self.numbered_pairs()?.map(|(_, key, value)| (key, value)))
    }

    /// Like [`Self::pairs`], with the index of each pair.
    fn numbered_pairs(self) -> Result<impl Iterator<Item = (usize, Self, Self)>, Failure> {
        let Content::Map(all) = self.content() else { return Err(Failure::Shape) };
        let first = all.partition_point(|(_, value)| value.end <= self.first_unseen());
        let pair = move |index: usize| (index, self.part(&all[index].0), self.part(&all[index].1));
        Ok(self.untaken(first..all.len()).map(pair))
    }

    /// Filters out the indices of entries that a tag or another field has consumed.
    fn untaken(self, indices: core::ops::Range<usize>) -> impl Iterator<Item = usize> {
        indices.filter(move |&index| !self.taken.get(index).is_some_and(Cell::get))
    }

    /// The pairs to give to a struct whose keys satisfy `is_own_key`.
    ///
    /// A flattened struct gets only the pairs with its own keys, and consumes them so that no later
    /// field sees them. Any other struct gets every pair.
    pub(crate) fn pairs_for(
        self,
        is_own_key: impl Fn(&str) -> bool,
    ) -> Result<impl Iterator<Item = (Self, Self)>, Failure> {
        Ok(self.numbered_pairs()?.filter_map(move |(index, key, value)| {
            if self.is_flattened {
                key.text().filter(|key| is_own_key(key))?;
                self.taken[index].set(true);
            }
            Some((key, value))
        }))
    }

    /// Calls `fit` with this map minus the keys that satisfy `is_taken`, or with this list minus
    /// its first remaining entry (an enum's tag).
    pub(crate) fn with_rest(
        self,
        is_taken: impl Fn(&str) -> bool,
        fit: impl FnOnce(Buffered<'_, 'de>) -> Fit,
    ) -> Fit {
        let taken: Vec<_> = match self.content() {
            Content::Map(all) => {
                // The loop skips the pairs that are hidden already, so those stay hidden.
                let taken = vec![Cell::new(true); all.len()];
                for (index, key, _) in self.numbered_pairs()? {
                    taken[index].set(key.text().is_some_and(&is_taken));
                }
                taken
            }
            Content::Seq(all) => {
                let first = self.untaken(0..all.len()).next().unwrap_or(all.len());
                (0..all.len()).map(|index| Cell::new(index <= first)).collect()
            }
            _ => return Err(Failure::Shape),
        };
        fit(Buffered { taken: &taken, is_flattened: false, ..self })
    }

    /// Marks this value as the input of a field with `flatten`. The value must come from
    /// [`Self::with_rest`].
    pub(crate) fn flattened(self) -> Self {
        Self { is_flattened: true, ..self }
    }

    /// Undoes [`Self::flattened`], for a type that sees every remaining key and consumes none.
    pub(crate) fn unflattened(self) -> Self {
        Self { is_flattened: false, ..self }
    }

    /// Splits an externally tagged variant into its name and its content. A variant that is given
    /// as a plain string has no content. `is_a_variant` picks out its key if the enum is flattened.
    pub(crate) fn split_variant(
        self,
        is_a_variant: impl Fn(&str) -> bool,
    ) -> Result<(Self, Option<Self>), Failure> {
        if let Content::Str(_) = self.content() {
            return Ok((self, None));
        }
        let mut pairs = self.pairs_for(is_a_variant)?;
        let (name, content) = pairs.next().ok_or(Failure::Shape)?;
        let is_alone = self.is_flattened || pairs.next().is_none();
        if is_alone { Ok((name, Some(content))) } else { Err(Failure::Shape) }
    }

    /// Returns a deserializer of an enum whose variant is the one at `index`, and whose content is
    /// this value. The content is read by serde's rules for an untagged variant.
    pub(crate) fn as_variant(
        self,
        index: usize,
    ) -> EnumAccessDeserializer<UntaggedVariant<'a, 'de>> {
        EnumAccessDeserializer::new(UntaggedVariant { index, content: self })
    }
}

/// Passes a list to `visitor`, and fails if the visitor leaves entries unread.
pub(super) fn visit_seq<'de, V: Visitor<'de>>(
    input: Buffered<'_, 'de>,
    visitor: V,
) -> Result<V::Value, Failure> {
    let mut entries = BufferedSeq(input.entries()?);
    let value = visitor.visit_seq(&mut entries)?;
    entries.0.next().map_or(Ok(value), |_| Err(Failure::Shape))
}

/// Passes a map to `visitor`, and fails if the visitor leaves pairs unread.
pub(super) fn visit_map<'a, 'de: 'a, V: Visitor<'de>>(
    pairs: impl Iterator<Item = (Buffered<'a, 'de>, Buffered<'a, 'de>)>,
    visitor: V,
) -> Result<V::Value, Failure> {
    let mut pairs = BufferedMap { pairs, value: None };
    let value = visitor.visit_map(&mut pairs)?;
    pairs.pairs.next().map_or(Ok(value), |_| Err(Failure::Shape))
}

struct BufferedSeq<I>(I);

impl<'a, 'de: 'a, I: Iterator<Item = Buffered<'a, 'de>>> SeqAccess<'de> for BufferedSeq<I> {
    type Error = Failure;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Failure> {
        self.0.next().map(|entry| seed.deserialize(entry.mark_reached())).transpose()
    }

    fn size_hint(&self) -> Option<usize> {
        self.0.size_hint().1
    }
}

struct BufferedMap<'a, 'de, I> {
    pairs: I,
    /// The value of the key that was read last.
    value: Option<Buffered<'a, 'de>>,
}

impl<'a, 'de, I> MapAccess<'de> for BufferedMap<'a, 'de, I>
where
    I: Iterator<Item = (Buffered<'a, 'de>, Buffered<'a, 'de>)>,
{
    type Error = Failure;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Failure> {
        let (key, value) = self.pairs.next().unzip();
        self.value = value;
        key.map(|key| seed.deserialize(key)).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Failure> {
        seed.deserialize(self.value.take().ok_or(Failure::Shape)?.mark_reached())
    }

    fn size_hint(&self) -> Option<usize> {
        self.pairs.size_hint().1
    }
}

/// The `EnumAccess` for an externally tagged variant, such as `{ "Gas": content }` or `"Off"`.
pub(super) struct TaggedVariant<'a, 'de> {
    pub name: Buffered<'a, 'de>,
    pub content: Option<Buffered<'a, 'de>>,
}

impl<'de> EnumAccess<'de> for TaggedVariant<'_, 'de> {
    type Error = Failure;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<(S::Value, Self), Failure> {
        Ok((seed.deserialize(self.name)?, self))
    }
}

impl<'de> VariantAccess<'de> for TaggedVariant<'_, 'de> {
    type Error = Failure;

    fn unit_variant(self) -> Fit {
        self.content.map_or(Ok(()), serde::Deserialize::deserialize)
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value, Failure> {
        seed.deserialize(self.content.ok_or(Failure::Shape)?)
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, Failure> {
        visit_seq(self.content.ok_or(Failure::Shape)?, visitor)
    }

    fn struct_variant<V: Visitor<'de>>(
        self,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Failure> {
        self.content.ok_or(Failure::Shape)?.deserialize_struct("", fields, visitor)
    }
}

/// The `EnumAccess` for an untagged variant that has been chosen.
pub struct UntaggedVariant<'a, 'de> {
    /// The variant's position among the untagged variants.
    index: usize,
    content: Buffered<'a, 'de>,
}

impl<'de> EnumAccess<'de> for UntaggedVariant<'_, 'de> {
    type Error = Failure;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<(S::Value, Self), Failure> {
        Ok((seed.deserialize(U64Deserializer::new(self.index as u64))?, self))
    }
}

impl<'de> VariantAccess<'de> for UntaggedVariant<'_, 'de> {
    type Error = Failure;

    fn unit_variant(self) -> Fit {
        self.content.some().map_or(Ok(()), |_| Err(Failure::Shape))
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value, Failure> {
        seed.deserialize(self.content)
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, Failure> {
        visit_seq(self.content, visitor)
    }

    fn struct_variant<V: Visitor<'de>>(
        self,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Failure> {
        visit_map(self.content.pairs()?, visitor)
    }
}
