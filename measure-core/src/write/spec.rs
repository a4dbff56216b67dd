//! A field as a constant: its description, a way to reach it, and pointers to the user's code.
//!
//! The type of that constant depends on how the field is stored, and not on which field it is. So a
//! function that takes one is compiled once for all the fields that are stored alike. A typed
//! accessor inlines the same function with its own constant, and what does not apply folds away.

use core::marker::PhantomData;

use super::layout::{Check, HasFields, Reject};
use super::view::{AsLoaded, View};
use crate::error::Error;
use crate::field::FieldInfo;
use crate::storage::{Codec, Held, Leaf, Scope};

/// Reaches the fields of `O` that have the type `T`, by their index in [`HasFields::FIELDS`].
pub struct Access<O, T> {
    /// Gives the field's value. For an enum, it is only called on the variant that has the field.
    pub get: fn(&O, usize) -> Held<'_, T>,
    /// Lends the field to a closure. It does nothing for a computed field, or in another variant.
    pub edit: fn(&mut O, usize, Edit<'_, T>),
}

type Edit<'a, T> = &'a mut dyn FnMut(&mut T);

/// A field of `O` that has the codec `C`. `V` says how the user's code sees what is stored.
pub struct FieldSpec<O, C: Codec, V = AsLoaded> {
    info: &'static FieldInfo,
    index: usize,
    access: Access<O, C::Stored>,
    leaf: Leaf<C::Leaf>,
    default: DefaultFn<C::Stored>,
    check: Option<FieldCheck<C>>,
    view: PhantomData<V>,
}

/// A field's `default`, if it has one, before `with` and the checks.
type DefaultFn<T> = Option<fn() -> Result<T, Error>>;

/// A field's `check`, and the function that gives it a stored value as the user's code sees it. That
/// is a pointer too, so that a field with no check links no conversion.
struct FieldCheck<C: Codec> {
    check: Check<C::Value>,
    run: RunCheck<C::Value, C::Stored>,
}

type RunCheck<V, S> = fn(Check<V>, &S, &FieldInfo, Reject<'_>) -> Result<(), Error>;

#[inline(always)]
fn run_check<C: Codec, V: View<C>>(
    check: Check<C::Value>,
    stored: &C::Stored,
    info: &FieldInfo,
    reject: Reject<'_>,
) -> Result<(), Error> {
    check.map_or(Ok(()), |check| check(&V::view(Held::Lent(stored), info), reject))
}

impl<O: HasFields, T> Access<O, T> {
    /// The field at `index` in [`HasFields::FIELDS`].
    pub const fn field<C: Codec<Stored = T>, V>(self, index: usize) -> FieldSpec<O, C, V> {
        FieldSpec {
            info: &O::FIELDS[index],
            index,
            access: self,
            leaf: Leaf::of::<C>(),
            default: None,
            check: None,
            view: PhantomData,
        }
    }
}

impl<O: HasFields, C: Codec, V> FieldSpec<O, C, V> {
    /// Adds what the field's innermost type can do.
    pub const fn with_leaf(self, leaf: Leaf<C::Leaf>) -> Self {
        Self { leaf, ..self }
    }

    /// Adds the field's `default`.
    pub const fn with_default(self, default: DefaultFn<C::Stored>) -> Self {
        Self { default, ..self }
    }

    /// Adds the field's `check`.
    pub const fn with_check(self, check: Check<C::Value>) -> Self
    where
        V: View<C>,
    {
        Self { check: Some(FieldCheck { check, run: run_check::<C, V> }), ..self }
    }
}

/// A field that has [`Hooks`]. It is a type of its own, so that a program whose fields have none
/// contains no code to run them.
pub struct WithHooks<O, C: Codec, V = AsLoaded>(pub FieldSpec<O, C, V>, pub Hooks<O, C>);

/// The user's code that runs around a read or a write.
#[expect(clippy::type_complexity, reason = "an alias would only hide each signature")]
pub struct Hooks<O, C: Codec> {
    /// The `write` of the field's `with`.
    pub intercept: Option<fn(C::Value) -> Result<C::Value, Error>>,
    /// The `read` of the field's `with`, and its `on_get`.
    pub on_get: Option<fn(&O, &C::Value)>,
    /// The field's `on_set`, which is given the old value.
    pub on_set: Option<fn(&mut O, &C::Value)>,
    /// Copies the value, since `with` and `on_set` need all of it after a write to a part of it.
    pub snapshot: Option<fn(&C::Stored, &FieldInfo) -> C::Value>,
    /// Runs a computed field's `set` on a copy of the struct, and validates that copy's fields.
    pub assign: Option<fn(&O, C::Value) -> Result<O, Error>>,
}

impl<O, C: Codec> Hooks<O, C> {
    /// No hooks.
    pub const NONE: Self =
        Self { intercept: None, on_get: None, on_set: None, snapshot: None, assign: None };
}

/// A [`FieldSpec`], with or without [`Hooks`].
pub trait Spec {
    /// The struct or the enum that has the field.
    type Owner: HasFields;
    /// How the field is stored.
    type Codec: Codec;
    /// How the user's code sees what is stored.
    type View: View<Self::Codec>;

    /// Whether the field has any hook.
    const HAS_HOOKS: bool;

    /// Everything but the hooks.
    fn base(&self) -> &FieldSpec<Self::Owner, Self::Codec, Self::View>;

    /// The field's hooks.
    fn hooks(&self) -> &Hooks<Self::Owner, Self::Codec>;

    /// The field's description.
    #[inline]
    fn info(&self) -> &'static FieldInfo {
        self.base().info
    }

    /// The field's index in [`HasFields::FIELDS`].
    #[inline]
    fn index(&self) -> usize {
        self.base().index
    }

    /// What the codec's functions need to know of the field.
    #[inline]
    fn scope(&self) -> Scope<'_, LeafOf<Self>> {
        Scope::new(self.base().info, &self.base().leaf)
    }

    /// The field's `default`.
    #[inline]
    fn default(&self) -> DefaultFn<Stored<Self>> {
        self.base().default
    }

    /// Whether the field has a `check`.
    #[inline]
    fn has_check(&self) -> bool {
        self.base().check.is_some()
    }

    /// Runs the field's `check` on a stored value.
    #[inline(always)]
    fn check(&self, stored: &Stored<Self>, reject: Reject<'_>) -> Result<(), Error> {
        match self.base().check {
            Some(FieldCheck { check, run }) => run(check, stored, self.info(), reject),
            None => Ok(()),
        }
    }

    /// The stored value. `owner` must be of the variant that has the field.
    #[inline(always)]
    fn get<'a>(&self, owner: &'a Self::Owner) -> Held<'a, Stored<Self>> {
        (self.base().access.get)(owner, self.index())
    }

    /// Lends the stored value to `edit`, if `owner` stores one.
    #[inline(always)]
    fn edit(&self, owner: &mut Self::Owner, edit: &mut dyn FnMut(&mut Stored<Self>)) {
        (self.base().access.edit)(owner, self.index(), edit);
    }

    /// Puts the field's name in front of the path of an error.
    #[inline(always)]
    fn with_path<T>(&self, result: Result<T, Error>) -> Result<T, Error> {
        result.map_err(|error| self.info().add_path(error))
    }
}

impl<O: HasFields, C: Codec, V: View<C>> Spec for FieldSpec<O, C, V> {
    type Owner = O;
    type Codec = C;
    type View = V;

    const HAS_HOOKS: bool = false;

    #[inline]
    fn base(&self) -> &Self {
        self
    }

    #[inline]
    fn hooks(&self) -> &Hooks<O, C> {
        &Hooks::NONE
    }
}

impl<O: HasFields, C: Codec, V: View<C>> Spec for WithHooks<O, C, V> {
    type Owner = O;
    type Codec = C;
    type View = V;

    const HAS_HOOKS: bool = true;

    #[inline]
    fn base(&self) -> &FieldSpec<O, C, V> {
        &self.0
    }

    #[inline]
    fn hooks(&self) -> &Hooks<O, C> {
        &self.1
    }
}

/// The declared type of the field `F`.
pub type Stored<F> = <<F as Spec>::Codec as Codec>::Stored;
/// The type that descriptors, handles, checks and hooks see of the field `F`.
pub type ValueOf<F> = <<F as Spec>::Codec as Codec>::Value;
/// The codec of [`ValueOf`].
pub type ViewCodec<F> = <<F as Spec>::Codec as Codec>::Seen;
/// The innermost type of the field `F`.
pub type LeafOf<F> = <<F as Spec>::Codec as Codec>::Leaf;
