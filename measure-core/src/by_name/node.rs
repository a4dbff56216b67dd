//! The traits by which generic code takes one step along a path.
//!
//! Every value on a path is one of three things: a leaf (a number, a string), a [`Container`] (a
//! list, a map, an `Option`, a `Box`), or a struct or an enum that derives `Measured`
//! ([`VisitFields`]). Rust cannot `match` on a type, so an operation implements [`Walk`], with one
//! method for each case, and [`Node::walk`] calls the method that applies. The choice is made at
//! compile time, so a program contains no code for a case that its types do not have.
//!
//! `Node` and `Container` are implemented on a value's *codec* ([`Codec`]), a marker type that says
//! how the value is stored. `C::Stored` is the value's own type. `C::Leaf` is the type inside all
//! its containers, which may be a struct and so need not be a leaf in the sense above.
//!
//! A struct's fields have different types, so no function can return "the field at index 2".
//! Instead [`VisitFields::visit`] passes the constant that the derive generates for the field (a
//! [`Spec`]) to a [`Visitor`], whose method is generic.

use super::pairs::{Build, Pairs};
use super::path::FieldPath;
use crate::error::{Error, error};
use crate::quantity::Number;
use crate::storage::{
    Boolean, Codec, Held, InUnit, Numeric, Other, OwnUnit, QuantityType, Unstored,
};
use crate::unit::OfKind;
use crate::write::{HasFields, LeafOf, REJECT, Spec, Step, Stored, order};

/// A [`Codec`] that knows whether its value is a leaf, a container, or a struct or an enum.
pub trait Node: Codec + Sized {
    /// Calls the method of `walk` that applies to this codec.
    fn walk<W: Walk<Self>>(walk: W) -> W::Output;
}

/// An operation on a value with the codec `C`. Its methods are like the arms of a `match` on what
/// sort of [`Node`] `C` is, and the implementing type holds the operation's arguments.
pub trait Walk<C: Codec> {
    /// The operation's result.
    type Output;

    /// Runs on a value with no parts.
    fn leaf(self) -> Self::Output;

    /// Runs on a list, a map, an `Option`, a `Box`, or a value that `via` converts.
    fn container(self) -> Self::Output
    where
        C: Container;

    /// Runs on a `nested` struct or enum, whose type is `O`.
    fn struct_or_enum<O: VisitFields>(self) -> Self::Output
    where
        C: Codec<Stored = O, Leaf = O>;
}

/// Implements [`Node`] for the codecs whose values have no parts.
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

/// The codec of a type that holds values of one other type, its *parts*. The implementations are in
/// [`containers`](crate::containers).
pub trait Container: Codec {
    /// The codec of the parts.
    type Part: Node<Leaf = Self::Leaf>;
    /// What selects a part: an index, a map's key, or `()` if there is at most one part.
    type PartKey: PartKey;

    /// The conversions to the part and back, for a container whose part is a converted copy:
    /// with `via = [f64; 2]` on a `Span`, the part is the array. Writes use these instead of
    /// [`part_mut`](Self::part_mut).
    const CONVERTED: ConversionPair<Self> = None;

    /// Returns the part at `key`, or an error that says why there is none.
    fn part<'a>(
        stored: &'a Self::Stored,
        key: &Self::PartKey,
    ) -> Result<Held<'a, Part<Self>>, Error>;

    /// Borrows the part at `key` mutably, if there is one.
    fn part_mut<'a>(
        stored: &'a mut Self::Stored,
        key: &Self::PartKey,
    ) -> Option<&'a mut Part<Self>>;

    /// The number of entries, for a list or a map.
    fn len(_: &Self::Stored) -> Option<usize> {
        None
    }

    /// Calls `each` on every part in order, with the step to the part if a path spells one.
    fn for_each(stored: &Self::Stored, each: impl FnMut(Option<Step<'_>>, &Part<Self>));

    /// Builds the container from the pairs whose paths lead into it. `part` builds one part from
    /// the pairs for that part.
    fn build(
        pairs: Pairs<'_, '_>,
        part: impl Fn(Pairs<'_, '_>) -> Result<Part<Self>, Error>,
    ) -> Result<Self::Stored, Error>;
}

/// The type of the parts of the container `C`.
pub type Part<C> = <<C as Container>::Part as Codec>::Stored;

/// The conversion from the container `C` to its part, and the conversion back, which may fail.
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

/// The index or key that selects a part of a [`Container`].
pub trait PartKey: Sized {
    /// Whether a path spells the key. A path passes through an `Option` or a `Box` with no step.
    const IS_STEP: bool = true;

    /// Parses the key at the start of `path`, and returns it with the rest of the path.
    fn split(path: FieldPath<'_>) -> Result<(Self, FieldPath<'_>), Error>;

    /// This key as a step of a path, or `None` if a path does not spell it.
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

/// Finds, visits and builds the fields of a struct or an enum. The derive implements this trait.
pub trait VisitFields: HasFields {
    /// Whether the type's `Deserialize` comes from `#[measure(serde)]`, and so runs every check. A
    /// parent then need not validate the loaded value again.
    const CHECKS_ON_LOAD: bool = false;

    /// The index in [`HasFields::FIELDS`] of the field of `variant` that has this name, alias or
    /// serde key.
    fn index_of(variant: usize, name: &str) -> Option<usize>;

    /// Builds `variant` (0 for a struct) from the fields that `source` gives, and runs every check.
    /// A field with no `#[measure]` takes its type's `Default`, and is an error if there is none.
    fn build(variant: usize, source: &mut impl FieldSource) -> Result<Self, Error>;

    /// Calls `visitor` with the constant of the field at `index`.
    fn visit<'a, V: Visitor<'a, Self>>(index: usize, visitor: V) -> Result<V::Output, Error>
    where
        Self: 'a;
}

/// The error that the methods of [`VisitFields`] return for an index that is out of bounds.
pub fn no_field<T>() -> Result<T, Error> {
    Err(error!(UnknownField, "there is no such field"))
}

/// An operation on a field of `O` that is chosen at run time: in effect, a closure that is generic
/// over the field's type. The field's constant lives for `'a`.
pub trait Visitor<'a, O> {
    /// The operation's result.
    type Output;

    /// Runs the operation on `field`.
    fn visit<F: FieldOf<O>>(self, field: &'a F) -> Result<Self::Output, Error>;
}

/// The constant ([`Spec`]) of a field of `O` whose codec is a `Node`. This is shorthand for those
/// bounds.
pub trait FieldOf<O>: Spec<Owner = O, Codec: Node<ValueCodec: Node>> {}

impl<F: Spec<Codec: Node<ValueCodec: Node>>> FieldOf<F::Owner> for F {}

/// Supplies the fields for [`VisitFields::build`], which asks for them in declaration order. The
/// sources are `(path, text)` pairs and the rows of a table, such as a CSV file.
pub trait FieldSource {
    /// Returns the validated value for `field`.
    fn take<O, F: FieldOf<O>>(&mut self, field: &F) -> Result<Stored<F>, Error>;

    /// Returns the validated value for a `nested` field. `_from_pairs` builds the field's innermost
    /// type, if that has `#[measure(from_pairs)]`.
    #[inline]
    fn take_nested<O, F: FieldOf<O>>(
        &mut self,
        field: &F,
        _from_pairs: Build<LeafOf<F>>,
    ) -> Result<Stored<F>, Error> {
        self.take(field)
    }

    /// Runs the `check` of the struct or the enum that was built.
    #[inline]
    fn finish<O: HasFields>(&self, owner: O) -> Result<O, Error> {
        order::check_whole(&owner, REJECT).map(|()| owner)
    }
}
