//! The traits that the derive implements. They describe a struct, and hold no logic.

use core::marker::PhantomData;
use core::ops::Deref;

use super::FieldInfo;
use super::codec::{Codec, Leaf, View};
use crate::error::{Error, error};

/// A struct's measured fields, as a whole.
pub trait Layout: Sized {
    /// The stored fields, then the computed ones.
    const FIELDS: &'static [FieldInfo];
    /// The struct's `check`.
    const CHECK: StructCheck<Self> = None;
    /// Whether its `Deserialize` is the derive's, which runs every check.
    const CHECKS_ON_LOAD: bool = false;

    /// The index of the field with this name or alias.
    fn index_of(name: &str) -> Option<usize>;

    /// Turns an index into a type.
    fn visit<V: Visitor<Self>>(index: usize, visitor: V) -> Result<V::Output, Error>;
}

/// What [`Layout::visit`] gives for an index past the end.
pub fn no_field<T>() -> Result<T, Error> {
    Err(error!(UnknownField, "there is no such field"))
}

/// An operation on a field that is chosen at run time.
pub trait Visitor<O> {
    /// What it gives.
    type Output;

    /// Does it to the field `F`.
    fn visit<F: Position>(self) -> Result<Self::Output, Error>
    where
        O: Has<F>;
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

/// A struct has the field `F`. Each constant is an option of the field's attribute.
#[allow(missing_docs)]
pub trait Has<F: Position>: Layout {
    type Codec: Codec;
    type View: View<Self::Codec>;

    const INFO: &'static FieldInfo = &Self::FIELDS[F::INDEX];
    /// The field's name in a file that serde reads.
    const KEY: &'static str = Self::INFO.name;
    const LEAF: LeafOf<Self, F> = Leaf::NONE;
    const INITIAL: Initial<Self, F> = None;
    const INTERCEPT: Interception<Self, F> = None;
    const CHECK_VALUE: Check<Self, F> = None;
    const ON_GET: OnGet<Self, F> = None;
    const ON_SET: OnSet<Self, F> = None;
    const SNAPSHOT: Snapshot<Self, F> = None;
    const ASSIGN: Assign<Self, F> = None;

    /// The stored value.
    fn peek(&self) -> Held<'_, Stored<Self, F>>;

    /// Lends the stored value. A computed field has none, and does nothing.
    #[inline]
    fn poke(&mut self, edit: impl FnOnce(&mut Stored<Self, F>)) {
        let _ = edit;
    }
}

/// The struct's `check`.
pub type StructCheck<O> = Option<fn(&O) -> Result<(), Error>>;
/// The field's own type.
pub type Stored<O, F> = <<O as Has<F>>::Codec as Codec>::Stored;
/// What descriptors, handles, checks and hooks see.
pub type ValueOf<O, F> = <<O as Has<F>>::Codec as Codec>::Value;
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
/// `Clone::clone`, where `with` or `on_set` needs the whole value after a write to a part of it.
pub type Snapshot<O, F> = Option<fn(&Stored<O, F>) -> Stored<O, F>>;
/// A copy of the struct, after a computed field's `set`.
pub type Assign<O, F> = Option<fn(&O, ValueOf<O, F>) -> Result<O, Error>>;

/// A value that is lent if it is stored as it is, and otherwise made for the occasion.
pub enum Held<'a, T> {
    /// The field itself.
    Lent(&'a T),
    /// A packed, converted or computed value.
    Made(T),
}

impl<T: Clone> Held<'_, T> {
    #[inline]
    pub(super) fn into_owned(self) -> T {
        match self {
            Self::Lent(value) => value.clone(),
            Self::Made(value) => value,
        }
    }
}

impl<T> Deref for Held<'_, T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        match self {
            Self::Lent(value) => value,
            Self::Made(value) => value,
        }
    }
}
