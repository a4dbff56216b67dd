//! Tests whether buffered input fits a struct or an enum, so that an untagged enum can choose a
//! variant without validating any value. `untagged` calls this.
//!
//! The type is described by a [`TypeForm`]. This file compares the input with its keys and tags (a
//! tag is the variant's name in the input), by the rules of serde's derive, and asks each field
//! about its own value. A mismatch here is a [`Failure::Shape`], which has no message.
//!
//! Input that is too unusual to judge, such as a key or a tag that is a number, counts as fitting.
//! If it does not fit after all, deserializing it fails later.

use alloc::vec;

use super::form::{Absence, FieldForm, FieldsStyle, Tagging, TypeForm, VariantForm, VariantLookup};
use crate::interop::wire::buffer::{Buffered, Content, Fit};
use crate::interop::wire::failure::Failure;

/// Checks whether input fits one struct or enum.
#[derive(Clone, Copy)]
pub(super) struct FitChecker<'f, 'de> {
    pub form: &'f TypeForm,
    /// The generated code that checks a value against the field with the given
    /// [`FieldForm::index`].
    pub fit_field: &'f dyn Fn(usize, Buffered<'_, 'de>) -> Fit,
}

fn require(fits: bool) -> Fit {
    if fits { Ok(()) } else { Err(Failure::Shape) }
}

impl<'de> FitChecker<'_, 'de> {
    /// Checks `input` against a struct, or against the variant that its tag names.
    pub fn struct_or_tagged(self, input: Buffered<'_, 'de>) -> Fit {
        match self.form.tagging {
            Tagging::Struct => self.content_or_list(&self.form.variants[0], input),
            Tagging::External => self.external(input),
            Tagging::Internal(tag) => self.internal(tag, input),
            Tagging::Adjacent(tag, content) => self.adjacent(tag, content, input),
        }
    }

    /// Checks `input` against the content of `variant`, which is untagged or adjacently tagged.
    pub fn content(self, variant: &VariantForm, input: Buffered<'_, 'de>) -> Fit {
        match variant.style {
            FieldsStyle::Unit => require(input.some().is_none()),
            FieldsStyle::Transparent => (self.fit_field)(variant.fields[0].index, input),
            FieldsStyle::Newtype => (self.fit_field)(variant.fields[0].index, input.in_newtype()?),
            FieldsStyle::Tuple => self.by_position(variant, input),
            FieldsStyle::Struct => self.by_key(variant, input),
        }
    }

    /// Like [`content`](Self::content), but named fields may also be given as a list. serde allows
    /// that in a struct, and in an externally or internally tagged variant.
    fn content_or_list(self, variant: &VariantForm, input: Buffered<'_, 'de>) -> Fit {
        match (variant.style, input.content()) {
            // A unit may be `{}`, or what is left of `{ "type": "Off" }` without its tag.
            (FieldsStyle::Unit, Content::Map(_) | Content::Seq(_)) => Ok(()),
            (FieldsStyle::Struct, Content::Seq(_)) => self.by_position(variant, input),
            _ => self.content(variant, input),
        }
    }

    /// Finds the variant that `tag` names, and calls `fit` with it.
    fn named_variant(self, tag: Buffered<'_, 'de>, fit: impl FnOnce(&VariantForm) -> Fit) -> Fit {
        let Some(name) = tag.text() else { return Ok(()) };
        let matches_tag = |variant: &&VariantForm| match variant.lookup {
            VariantLookup::ByName => variant.names.contains(&name),
            VariantLookup::ByAnyName => true,
            VariantLookup::ByContent => false,
        };
        fit(self.form.variants.iter().find(matches_tag).ok_or(Failure::Shape)?)
    }

    /// Checks `{ "Gas": content }`, or `"Gas"` alone for a unit variant.
    fn external(self, input: Buffered<'_, 'de>) -> Fit {
        let is_a_variant = |name: &str| self.form.variants.iter().any(|v| v.names.contains(&name));
        let (tag, content) = input.split_variant(is_a_variant)?;
        self.named_variant(tag, |variant| match content {
            Some(content) => self.content_or_list(variant, content),
            None => require(matches!(variant.style, FieldsStyle::Unit)),
        })
    }

    /// Checks `{ key: "Gas", fields… }`, or a list whose first entry is the tag.
    fn internal(self, key: &str, input: Buffered<'_, 'de>) -> Fit {
        let tag = match input.content() {
            Content::Seq(_) => input.entries()?.next(),
            _ => input.pairs()?.find(|(other, _)| other.text() == Some(key)).map(|(_, tag)| tag),
        };
        self.named_variant(tag.ok_or(Failure::Shape)?, |variant| {
            input.with_rest(|other| other == key, |content| self.content_or_list(variant, content))
        })
    }

    /// Checks `{ tag_key: "Gas", content_key: content }`, or `["Gas", content]`.
    fn adjacent(self, tag_key: &str, content_key: &str, input: Buffered<'_, 'de>) -> Fit {
        let (mut tag, mut content) = (None, None);
        if let Ok(mut entries) = input.entries() {
            (tag, content) = (entries.next(), entries.next());
        } else {
            for (key, value) in input.pairs_for(|key| key == tag_key || key == content_key)? {
                match key.text() {
                    Some(key) if key == tag_key => tag = Some(value),
                    Some(key) if key == content_key => content = Some(value),
                    Some(_) => require(!self.form.denies_unknown_keys)?,
                    None => return Ok(()),
                }
            }
        }
        self.named_variant(tag.ok_or(Failure::Shape)?, |variant| match content {
            Some(content) => self.content(variant, content),
            None => input.with_missing(|missing| self.content(variant, missing)),
        })
    }

    /// Checks a list against the fields in order. Fields at the end may be left out if they have
    /// defaults.
    fn by_position(self, variant: &VariantForm, input: Buffered<'_, 'de>) -> Fit {
        // This fails if the list has more entries than there are fields.
        let left_out = variant.fields.get(input.entries()?.count()..).ok_or(Failure::Shape)?;
        require(left_out.iter().all(|field| field.absence == Absence::Default))?;
        // serde reads a struct that has a flattened field only from a map.
        require(
            !matches!(variant.style, FieldsStyle::Struct) || variant.flattened().next().is_none(),
        )?;
        let mut given = variant.fields.iter().zip(input.entries()?);
        given.try_for_each(|(field, value)| (self.fit_field)(field.index, value))
    }

    /// Checks a map against the fields. All the keys are compared before any value is looked at.
    fn by_key(self, variant: &VariantForm, input: Buffered<'_, 'de>) -> Fit {
        let is_own_key = |key: &str| variant.find(key).is_some();
        let has_flattened = variant.flattened().next().is_some();
        // serde reads a struct that has a flattened field as a map. So if that struct is flattened
        // itself, it sees every remaining key and consumes none.
        let pairs =
            if has_flattened { input.unflattened() } else { input }.pairs_for(is_own_key)?;
        let mut given = vec![None; variant.fields.len()];
        for (key, value) in pairs {
            let Some(key) = key.text() else { return Ok(()) };
            match variant.find(key) {
                Some((position, index)) => given[position] = Some((index, value)),
                None => require(has_flattened || !self.form.denies_unknown_keys)?,
            }
        }
        let absent = variant.fields.iter().zip(&given).filter(|(_, value)| value.is_none());
        for (field, _) in absent.filter(|(field, _)| !field.keys.is_empty()) {
            match field.absence {
                Absence::Default => {}
                Absence::ByType => {
                    input.with_missing(|missing| (self.fit_field)(field.index, missing))?
                }
                Absence::Required => return Err(Failure::Shape),
            }
        }
        given
            .into_iter()
            .flatten()
            .try_for_each(|(index, value)| (self.fit_field)(index, value))?;
        if !has_flattened {
            return Ok(());
        }
        input.with_rest(is_own_key, |rest| {
            variant
                .flattened()
                .try_for_each(|field| (self.fit_field)(field.index, rest.flattened()))
        })
    }
}

impl VariantForm {
    /// Finds the field that has `key`. Returns its position in `fields`, and the index to pass to
    /// [`FitChecker::fit_field`], which is different for each old (`legacy`) key.
    fn find(&self, key: &str) -> Option<(usize, usize)> {
        self.fields.iter().enumerate().find_map(|(position, field)| {
            let old = || field.old_keys.iter().position(|old| *old == key).map(|number| 1 + number);
            let offset = field.keys.contains(&key).then_some(0).or_else(old)?;
            Some((position, field.index + offset))
        })
    }

    /// The fields that have `#[serde(flatten)]`.
    fn flattened(&self) -> impl Iterator<Item = &FieldForm> {
        self.fields.iter().filter(|field| field.keys.is_empty())
    }
}
