//! What the derive's output calls. None of it is public API.

use std::marker::PhantomData;

use measure_core::__private::HasFields;
use measure_core::__private::settings::Inspection;
pub use measure_core::__private::settings::LoadError;
use measure_core::__private::wire::form::TypeForm;
use measure_core::{FieldInfo, VariantInfo};
use serde::{Deserialize, Serialize};

pub use super::probe::Job;
use crate::tree::{NodeDeserializer, NodeSerializer, NoneIs, TreeNode};

/// Serializes the default of the field that has an index in its type's form.
pub type DefaultOf = fn(usize) -> Option<TreeNode>;
/// Loads an enum, and gives the name of its variant.
pub type VariantOf = fn(NodeDeserializer<'_>) -> Option<&'static str>;

/// A struct or an enum that has `#[measure(serde)]`.
pub struct Description {
    /// Its keys and variants.
    pub form: &'static TypeForm,
    /// More about each field of the form, through all the variants.
    pub fields: &'static [FieldNames],
    /// The keys that it writes and never reads.
    pub unread_keys: &'static [&'static str],
    /// Does a job with the field that has an index in the form.
    pub read: fn(usize, Job<'_>),
    /// Gives a field's default, if it has one that can be serialized.
    pub default: DefaultOf,
    /// For an enum with an untagged variant, [`variant_of`].
    pub variant_of: Option<VariantOf>,
}

/// The names and the doc of a field, marked or not.
pub struct FieldNames {
    /// Its name in the source.
    pub name: &'static str,
    /// The main key that it is read under.
    pub key: &'static str,
    /// The key that it is written under.
    pub written_key: &'static str,
    /// Its doc comment.
    pub doc: &'static str,
    /// Its index among the marked fields, if it is one.
    pub marked: Option<usize>,
    /// Its default as the attribute has it, if that is the text of a quantity.
    pub default_text: Option<&'static str>,
}

/// A description, with what the type's other impls say.
pub(super) struct Derived {
    pub description: Description,
    pub id: std::any::TypeId,
    pub infos: &'static [FieldInfo],
    pub variants: &'static [VariantInfo],
}

/// Fails with the description of `T`, if `E` is the error of the deserializer that inspects types.
#[inline]
pub fn describe<T: HasFields, E>(description: impl FnOnce() -> Description) -> Result<(), E> {
    Inspection::answer(|| {
        let (id, infos, variants) = (typeid::of::<T>(), T::FIELDS, T::VARIANTS);
        Inspection::Derived(Box::new(Derived { description: description(), id, infos, variants }))
    })
}

/// Loads the enum `T`, and gives the name of its variant.
pub fn variant_of<'de, T: HasFields + Deserialize<'de>>(
    input: NodeDeserializer<'_>,
) -> Option<&'static str> {
    Some(T::VARIANTS.get(T::deserialize(input).ok()?.variant())?.name())
}

/// Serializes a value by a field's `serialize_with`.
pub fn written_by(
    write: impl FnOnce(NodeSerializer) -> Result<Option<TreeNode>, LoadError>,
) -> Option<TreeNode> {
    write(NodeSerializer::new(NoneIs::Null)).ok()?
}

/// Serializes a `T`, without requiring that it can be.
///
/// An inherent constant whose bounds hold wins over a trait's constant of the same name. So `WRITE`
/// is `Some` exactly where `T` is known to have `Serialize`.
pub struct IfSerialize<T>(PhantomData<T>);

impl<T: Serialize> IfSerialize<T> {
    /// The function that serializes.
    pub const WRITE: Option<fn(&T) -> TreeNode> = Some(super::serialized::to_node::<T>);
}

/// The answer of [`IfSerialize`] for any other type.
pub trait LacksSerialize<T> {
    /// There is no such function.
    const WRITE: Option<fn(&T) -> TreeNode> = None;
}

impl<T> LacksSerialize<T> for IfSerialize<T> {}
