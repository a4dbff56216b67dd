//! [`FieldSpec`], the constant that the derive generates for each field. It holds the field's
//! description, functions that reach the field, and the user's `check`. [`WithHooks`] adds the
//! user's other functions, and [`Spec`] is the trait for both.
//!
//! The constant's type depends on how the field is stored (its [`Codec`]), and not on which field
//! it is. So a function that takes a `FieldSpec` is compiled once for all the fields of a struct
//! that are stored alike. A getter or a setter inlines the same function with its own constant, and
//! the optimizer removes the steps that the field does not have.

use core::marker::PhantomData;

use super::has_fields::{Check, HasFields, Reject};
use super::view::{AsLoaded, View};
use crate::error::Error;
use crate::field::FieldInfo;
use crate::storage::{Codec, Held, Leaf, Scope};

/// The functions that reach the fields of type `T` in the struct or enum `O`.
///
/// Each takes a field's index in [`HasFields::FIELDS`]. The fields of one type, unless they are
/// computed, share one `Access`, because a pair of functions for each field would take longer to
/// compile.
pub struct Access<O, T> {
    /// Returns the field's value. For an enum, the current variant must have the field.
    pub get: fn(&O, usize) -> Held<'_, T>,
    /// Calls a closure with the field, mutably borrowed. The closure is not called for a computed
    /// field, or if the current variant lacks the field.
    pub edit: fn(&mut O, usize, Edit<'_, T>),
}

type Edit<'a, T> = &'a mut dyn FnMut(&mut T);

/// Everything that is known at compile time about one field of the struct or enum `O`.
///
/// `C` is the [`Codec`] that says how the field is stored. `V` is the [`View`] that turns the
/// stored value into the value that the user's checks and hooks see.
pub struct FieldSpec<O, C: Codec, V = AsLoaded> {
    info: &'static FieldInfo,
    /// The field's index in [`HasFields::FIELDS`].
    index: usize,
    access: Access<O, C::Stored>,
    /// The `FromStr`, `Display` and `pattern` of the field's innermost type.
    leaf: Leaf<C::Leaf>,
    default: DefaultFn<C::Stored>,
    check: Option<FieldCheck<C>>,
    view: PhantomData<V>,
}

/// Evaluates a field's `default`, if it has one. The result is not validated yet.
type DefaultFn<T> = Option<fn() -> Result<T, Error>>;

/// A field's `check`, and the function that calls it on a stored value.
struct FieldCheck<C: Codec> {
    check: Check<C::Value>,
    /// [`run_check`], behind a pointer so that a field with no check links no conversion.
    run: RunCheck<C::Value, C::Stored>,
}

/// The signature of [`run_check`], where `T` is the type that the check sees and `S` the stored
/// type.
type RunCheck<T, S> = fn(Check<T>, &S, &FieldInfo, Reject<'_>) -> Result<(), Error>;

/// Converts `stored` to the type that `check` takes, and calls `check`.
#[inline(always)]
fn run_check<C: Codec, V: View<C>>(
    check: Check<C::Value>,
    stored: &C::Stored,
    info: &FieldInfo,
    reject: Reject<'_>,
) -> Result<(), Error> {
    check.map_or(Ok(()), |check| check(&V::view(Held::Borrowed(stored), info), reject))
}

impl<O: HasFields, T> Access<O, T> {
    /// Starts the constant for the field at `index` in [`HasFields::FIELDS`], with no default or
    /// check.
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
    /// Adds the `FromStr`, `Display` and `pattern` of the field's innermost type.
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

/// The constant for a field that has [`Hooks`]. It is a separate type so that a program whose
/// fields have no hooks contains no code to run them.
pub struct WithHooks<O, C: Codec, V = AsLoaded>(pub FieldSpec<O, C, V>, pub Hooks<O, C>);

/// The functions that run a field's `with`, `on_get` and `on_set`, and a computed field's `set`.
/// These four are the *hooks*; a `check` is not one. The field is in `O`, and has the codec `C`.
#[expect(clippy::type_complexity, reason = "an alias would only hide each signature")]
pub struct Hooks<O, C: Codec> {
    /// Calls [`Intercept::write`](crate::Intercept::write) on the field's `with`.
    pub intercept: Option<fn(C::Value) -> Result<C::Value, Error>>,
    /// Calls [`Intercept::read`](crate::Intercept::read) on the field's `with`, and then the
    /// field's `on_get`.
    pub on_get: Option<fn(&O, &C::Value)>,
    /// The field's `on_set`, which is given the old value.
    pub on_set: Option<fn(&mut O, &C::Value)>,
    /// Copies the whole field. `with` and `on_set` need the copy when only a part, such as
    /// `gains[1]`, is written. It is `None` if the field has neither, has no parts, or is a list of
    /// a type that may not be `Clone`.
    pub snapshot: Option<fn(&C::Stored, &FieldInfo) -> C::Value>,
    /// Clones the struct, runs a computed field's `set` on the clone, validates the clone's fields,
    /// and returns it.
    pub assign: Option<fn(&O, C::Value) -> Result<O, Error>>,
}

impl<O, C: Codec> Hooks<O, C> {
    /// No hooks.
    pub const NONE: Self =
        Self { intercept: None, on_get: None, on_set: None, snapshot: None, assign: None };
}

/// The constant for a field: a [`FieldSpec`] or a [`WithHooks`]. Generic code takes `F: Spec`.
pub trait Spec {
    /// The struct or the enum that has the field.
    type Owner: HasFields;
    /// How the field is stored.
    type Codec: Codec;
    /// How the stored value becomes the value that checks and hooks see.
    type View: View<Self::Codec>;

    /// Whether the field has any of the [`Hooks`]. Code tests this constant before it looks for one
    /// of them, so that the branch is not even compiled for other fields.
    const HAS_HOOKS: bool;

    /// The field's constant without its hooks.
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

    /// The field's description and [`Leaf`] functions, which the codec's methods take.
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

    /// Returns the field's value, and runs no hook. The current variant of `owner` must have the
    /// field.
    #[inline(always)]
    fn get<'a>(&self, owner: &'a Self::Owner) -> Held<'a, Stored<Self>> {
        (self.base().access.get)(owner, self.index())
    }

    /// Calls `edit` with the field, and runs no check or hook. `edit` is not called for a computed
    /// field, or if the current variant lacks the field.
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

/// The declared type of the field `F`: `f64` for `#[measure(unit = "cm")] depth: f64`.
pub type Stored<F> = <<F as Spec>::Codec as Codec>::Stored;
/// The type that descriptors, handles, checks and hooks see for the field `F`: `Length` for
/// `#[measure(unit = "cm")] depth: f64`.
pub type ValueOf<F> = <<F as Spec>::Codec as Codec>::Value;
/// The codec that reads a [`ValueOf<F>`] and does not convert it to the declared type. It reads the
/// input of a field that has a `with`.
pub type ViewCodec<F> = <<F as Spec>::Codec as Codec>::ValueCodec;
/// The innermost type of the field `F`: `Tank` for a `nested` field of type `Vec<Option<Tank>>`.
pub type LeafOf<F> = <<F as Spec>::Codec as Codec>::Leaf;
