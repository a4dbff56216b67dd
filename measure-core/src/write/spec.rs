//! The traits by which the derive describes a field and its owner.

use core::marker::PhantomData;
use core::ops::Range;

use super::view::View;
use crate::error::Error;
use crate::field::{FieldInfo, VariantInfo};
use crate::storage::{Codec, Held, Leaf};

/// A type that has measured fields.
pub trait Layout: Sized {
    /// The stored fields, then the computed ones. For an enum, those of each variant in turn.
    const FIELDS: &'static [FieldInfo];
    /// None for a struct, whose fields count as those of a variant number 0.
    const VARIANTS: &'static [VariantInfo] = &[];
    /// Its own `check`.
    const CHECK: OwnerCheck<Self> = None;

    /// The number of the present variant.
    #[inline]
    fn variant(&self) -> usize {
        0
    }

    /// The indices of a variant's fields.
    #[inline]
    fn fields_of(variant: usize) -> Range<usize> {
        Self::VARIANTS.get(variant).map_or(0..Self::FIELDS.len(), VariantInfo::indices)
    }
}

/// Names the field at index `I`. `Tag` is private to the derive's output, which lets an impl of
/// [`Has`] mention private types.
pub struct At<Tag, const I: usize>(PhantomData<Tag>);

/// An [`At`].
pub trait Position: 'static {
    /// The index into [`Layout::FIELDS`].
    const INDEX: usize;
}

impl<Tag: 'static, const I: usize> Position for At<Tag, I> {
    const INDEX: usize = I;
}

/// An owner has the field `F`. Each constant is an option of the field's attribute.
#[allow(missing_docs)]
pub trait Has<F: Position>: Layout {
    type Codec: Codec;
    type View: View<Self::Codec>;

    const INFO: &'static FieldInfo = &Self::FIELDS[F::INDEX];
    /// The number of the variant that has the field.
    const VARIANT: usize = 0;
    const LEAF: LeafOf<Self, F> = Leaf::NONE;
    const INITIAL: Initial<Self, F> = None;
    const INTERCEPT: Interception<Self, F> = None;
    const CHECK_VALUE: Check<Self, F> = None;
    const ON_GET: OnGet<Self, F> = None;
    const ON_SET: OnSet<Self, F> = None;
    const SNAPSHOT: Snapshot<Self, F> = None;
    const ASSIGN: Assign<Self, F> = None;

    /// The stored value. It is asked only of the variant that has the field.
    fn peek(&self) -> Held<'_, Stored<Self, F>>;

    /// Lends the stored value. It does nothing for a computed field, or in another variant.
    #[inline]
    fn poke(&mut self, edit: impl FnOnce(&mut Stored<Self, F>)) {
        let _ = edit;
    }
}

/// An owner's `check`.
pub type OwnerCheck<O> = Option<fn(&O) -> Result<(), Error>>;
/// The field's own type.
pub type Stored<O, F> = <<O as Has<F>>::Codec as Codec>::Stored;
/// What descriptors, handles, checks and hooks see.
pub type ValueOf<O, F> = <<O as Has<F>>::Codec as Codec>::Value;
/// The codec of that.
pub type Seen<O, F> = <<O as Has<F>>::Codec as Codec>::Seen;
/// What the innermost type can do.
pub type LeafOf<O, F> = Leaf<<<O as Has<F>>::Codec as Codec>::Leaf>;
/// The `default`, before `with` and the checks.
pub type Initial<O, F> = Option<fn() -> Result<Stored<O, F>, Error>>;
/// The `write` of `with`.
pub type Interception<O, F> = Option<fn(ValueOf<O, F>) -> Result<ValueOf<O, F>, Error>>;
/// The field's `check`.
pub type Check<O, F> = Option<fn(&ValueOf<O, F>) -> Result<(), Error>>;
/// The `read` of `with`, and `on_get`.
pub type OnGet<O, F> = Option<fn(&O, &ValueOf<O, F>)>;
/// `on_set`.
pub type OnSet<O, F> = Option<fn(&mut O, &ValueOf<O, F>)>;
/// Copies the value, where `with` or `on_set` needs all of it after a write to a part of it.
pub type Snapshot<O, F> = Option<fn(&Stored<O, F>) -> ValueOf<O, F>>;
/// A copy of the struct, whose fields have passed their checks after a computed field's `set`.
pub type Assign<O, F> = Option<fn(&O, ValueOf<O, F>) -> Result<O, Error>>;
