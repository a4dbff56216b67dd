//! How a path takes a step: into a field of a struct or an enum, or into a part of a container.

use super::pairs::{Build, Pairs};
use super::path::FieldPath;
use crate::error::{Error, error};
use crate::quantity::Number;
use crate::storage::{
    Boolean, Codec, Held, InUnit, Numeric, Other, OwnUnit, QuantityType, Unstored,
};
use crate::unit::OfKind;
use crate::write::{HasFields, LeafOf, REJECT, Spec, Step, Stored, order};

/// The codec of a value that a path can reach. It is a leaf, a container or an owner.
pub trait Node: Codec + Sized {
    /// Calls the one method of `walk` that is for this node.
    fn walk<W: Walk<Self>>(walk: W) -> W::Output;
}

/// An operation on a value with the codec `C`. It has one method for each sort of node, like the
/// arms of a `match` on that type.
pub trait Walk<C: Codec> {
    /// The operation's result.
    type Output;

    /// Runs on a value with no parts.
    fn leaf(self) -> Self::Output;

    /// Runs on a value that holds others of one type.
    fn container(self) -> Self::Output
    where
        C: Container;

    /// Runs on a struct or an enum with measured fields.
    fn owner<O: VisitFields>(self) -> Self::Output
    where
        C: Codec<Stored = O, Leaf = O>;
}

macro_rules! leaves {
    ($([$($generics:tt)*] $codec:ty;)*) => {$(
        impl<$($generics)*> Node for $codec {
            #[inline(always)]
            fn walk<W: Walk<Self>>(walk: W) -> W::Output {
                walk.leaf()
            }
        }
    )*};
}

leaves! {
    [] Boolean;
    [T] Other<T>;
    [T: Number] Numeric<T>;
    [T: Number, Q: OfKind] InUnit<T, Q>;
    [T: Number, Q: OfKind] Unstored<T, Q>;
    [T: QuantityType] OwnUnit<T>;
}

/// All that the walks need to know of a container.
pub trait Container: Codec {
    /// The codec of what it holds.
    type Part: Node<Leaf = Self::Leaf>;
    /// What tells its parts apart.
    type PartKey: PartKey;

    /// For a container that lends only copies, the way to its part and back.
    const CONVERTED: ConversionPair<Self> = None;

    /// The part at `key`, or why there is none.
    fn part<'a>(
        stored: &'a Self::Stored,
        key: &Self::PartKey,
    ) -> Result<Held<'a, Part<Self>>, Error>;

    /// The part at `key`, to be changed.
    fn part_mut<'a>(
        stored: &'a mut Self::Stored,
        key: &Self::PartKey,
    ) -> Option<&'a mut Part<Self>>;

    /// How many entries it has, if its key is a step.
    fn len(_: &Self::Stored) -> Option<usize> {
        None
    }

    /// Lends each part in order, with the step to it.
    fn for_each(stored: &Self::Stored, each: impl FnMut(Option<Step<'_>>, &Part<Self>));

    /// Builds it from the pairs that lead into it. `part` builds one part from its own.
    fn build(
        pairs: Pairs<'_, '_>,
        part: impl Fn(Pairs<'_, '_>) -> Result<Part<Self>, Error>,
    ) -> Result<Self::Stored, Error>;
}

/// The type of what a container holds.
pub type Part<C> = <<C as Container>::Part as Codec>::Stored;

/// A pair of conversions.
pub type ConversionPair<C> = Option<(
    fn(&<C as Codec>::Stored) -> Part<C>,
    fn(Part<C>) -> Result<<C as Codec>::Stored, Error>,
)>;

impl<C: Container> Node for C {
    #[inline(always)]
    fn walk<W: Walk<Self>>(walk: W) -> W::Output {
        walk.container()
    }
}

/// What a path says to pick a part of a container.
pub trait PartKey: Sized {
    /// Whether a path spells the key. A path passes through an `Option` or a `Box` with no step.
    const IS_STEP: bool = true;

    /// Takes the key that `path` starts with.
    fn split(path: FieldPath<'_>) -> Result<(Self, FieldPath<'_>), Error>;

    /// The step that this key is in a path, if a path spells it.
    fn step(&self) -> Option<Step<'_>>;
}

impl PartKey for () {
    const IS_STEP: bool = false;

    #[inline]
    fn split(path: FieldPath<'_>) -> Result<((), FieldPath<'_>), Error> {
        Ok(((), path))
    }

    #[inline]
    fn step(&self) -> Option<Step<'_>> {
        None
    }
}

impl PartKey for usize {
    #[inline(always)]
    fn split(path: FieldPath<'_>) -> Result<(Self, FieldPath<'_>), Error> {
        path.index()
    }

    #[inline]
    fn step(&self) -> Option<Step<'_>> {
        Some(Step::Index(*self))
    }
}

/// A struct or an enum with measured fields, as the walks see it. The derive implements it.
pub trait VisitFields: HasFields {
    /// Whether its `Deserialize` is the derive's, which runs every check.
    const CHECKS_ON_LOAD: bool = false;

    /// The index of the variant's field with this name or alias.
    fn index_of(variant: usize, name: &str) -> Option<usize>;

    /// Builds a variant, and runs every check.
    fn build(variant: usize, source: &mut impl FieldSource) -> Result<Self, Error>;

    /// Calls `visitor` with the constant of the field at `index`.
    fn visit<'a, V: Visitor<'a, Self>>(index: usize, visitor: V) -> Result<V::Output, Error>
    where
        Self: 'a;
}

/// What an [`VisitFields`] gives for an index past the end.
pub fn no_field<T>() -> Result<T, Error> {
    Err(error!(UnknownField, "there is no such field"))
}

/// An operation on a field of `O` that is chosen at run time. The field's constant lives for `'a`.
pub trait Visitor<'a, O> {
    /// The operation's result.
    type Output;

    /// Runs the operation on `field`.
    fn visit<F: FieldOf<O>>(self, field: &'a F) -> Result<Self::Output, Error>;
}

/// A field of `O` that paths can go into.
pub trait FieldOf<O>: Spec<Owner = O, Codec: Node<Seen: Node>> {}

impl<F: Spec<Codec: Node<Seen: Node>>> FieldOf<F::Owner> for F {}

/// Gives a constructor its fields, in the order they are declared.
pub trait FieldSource {
    /// The admitted value of `field`.
    fn take<O, F: FieldOf<O>>(&mut self, field: &F) -> Result<Stored<F>, Error>;

    /// The admitted value of a `nested` field. `build` is the `from_pairs` of what is nested in it.
    #[inline]
    fn take_nested<O, F: FieldOf<O>>(
        &mut self,
        field: &F,
        _build: Build<LeafOf<F>>,
    ) -> Result<Stored<F>, Error> {
        self.take(field)
    }

    /// Runs the `check` of the struct or the enum that was built.
    #[inline]
    fn finish<O: HasFields>(&self, owner: O) -> Result<O, Error> {
        order::check_whole(&owner, REJECT).map(|()| owner)
    }
}
