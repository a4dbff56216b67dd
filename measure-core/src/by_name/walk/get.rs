//! Follows a path without writing, and runs a [`Query`] on the value at its end.
//!
//! `get_by_name`, `info_by_name`, `len_by_name`, `parts_by_name` and the console differ only in
//! their query.
//!
//! `C` is the [`Codec`] of the current value: a marker type that says how the value is stored. A
//! [`Scope`] describes the field that the value is, or is a part of.

use core::marker::PhantomData;

use super::inner::without_tag;
use super::{newtype_field, split_field};
use crate::access::run_on_get;
use crate::by_name::node::{Container, FieldOf, Node, PartKey, VisitFields, Visitor, Walk};
use crate::by_name::path::FieldPath;
use crate::error::{Error, error};
use crate::field::{FieldInfo, Value};
use crate::storage::{Codec, Scope, ShowPurpose};

/// Something to find out about the value at the end of a path.
pub(crate) trait Query {
    type Answer;

    /// Whether the query counts as a read, so that the `on_get` hooks of the fields on the path
    /// run.
    fn is_a_read(&self) -> bool {
        false
    }

    /// Called for each field that the path goes to or through.
    #[inline]
    fn start_field(&mut self, _: &FieldInfo) {}

    /// Answers the query for the value at the end of the path, whose codec is `C`.
    fn answer<C: Node>(
        self,
        stored: &C::Stored,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<Self::Answer, Error>;
}

/// The query that returns the value as a [`Value`]. It counts as a read when the value is for the
/// user, but not when it is for writing to a table.
pub(crate) struct GetValue(pub ShowPurpose);

impl Query for GetValue {
    type Answer = Value;

    #[inline]
    fn is_a_read(&self) -> bool {
        self.0 == ShowPurpose::ToUser
    }

    #[inline(always)]
    fn answer<C: Node>(
        self,
        stored: &C::Stored,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<Value, Error> {
        C::show(stored, self.0, scope)
    }
}

#[cfg(feature = "alloc")]
impl super::HasText for GetValue {
    fn has_text<C: Codec>(stored: &C::Stored, scope: Scope<'_, C::Leaf>) -> bool {
        C::show(stored, ShowPurpose::ToUser, scope).is_ok()
    }
}

/// The query that returns the description of the last field on the path.
pub(crate) struct GetInfo;

impl Query for GetInfo {
    type Answer = &'static FieldInfo;

    fn answer<C: Node>(
        self,
        _: &C::Stored,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<Self::Answer, Error> {
        Ok(scope.info)
    }
}

/// The query that returns the number of entries of a list or a map.
pub(crate) struct GetLen;

impl Query for GetLen {
    type Answer = usize;

    fn answer<C: Node>(self, stored: &C::Stored, _: Scope<'_, C::Leaf>) -> Result<usize, Error> {
        C::walk(CountEntries::<C>(stored))
            .ok_or_else(|| error!(Unsupported, "this is not a list or a map, so it has no length"))
    }
}

/// The walk behind [`GetLen`]. It looks through an `Option`, a `Box` or a newtype variant, and
/// counts an empty `Option` as 0. It returns `None` for a value that is not a list or a map.
struct CountEntries<'a, C: Codec>(&'a C::Stored);

impl<C: Codec> Walk<C> for CountEntries<'_, C> {
    type Output = Option<usize>;

    fn leaf(self) -> Option<usize> {
        None
    }

    fn container(self) -> Option<usize>
    where
        C: Container,
    {
        // A path spells a step into a list or a map, but not into an `Option` or a `Box`.
        if C::PartKey::IS_STEP {
            return C::len(self.0);
        }
        let mut count = Some(0);
        C::for_each(self.0, |_, part| count = C::Part::walk(CountEntries::<C::Part>(part)));
        count
    }

    fn struct_or_enum<O: VisitFields>(self) -> Option<usize>
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        let index = newtype_field::<O>(self.0.variant())?;
        O::visit(index, QueryField { owner: self.0, path: FieldPath::default(), query: GetLen })
            .ok()
    }
}

/// Runs `query` on the value at `path` in `owner`. A path that is just a field's name is not
/// parsed.
#[inline(always)]
pub(crate) fn get<O: VisitFields, Q: Query>(
    owner: &O,
    path: &str,
    query: Q,
) -> Result<Q::Answer, Error> {
    match O::index_of(owner.variant(), path) {
        Some(index) => O::visit(index, QueryField { owner, path: FieldPath::default(), query }),
        None => query_in_field(owner, FieldPath::new(path, O::FIELDS)?, query),
    }
}

/// Takes a field's name off `path`, and runs `query` on the value at the rest of the path.
#[inline(never)]
pub(crate) fn query_in_field<O: VisitFields, Q: Query>(
    owner: &O,
    path: FieldPath<'_>,
    query: Q,
) -> Result<Q::Answer, Error> {
    let (index, path) = split_field::<O>(owner.variant(), path)?;
    O::visit(index, AsReadable(PhantomData))?.read(owner, path, query)
}

/// A visitor that returns the field as a trait object instead of reading it, so that
/// [`VisitFields::visit`] compiles to a lookup in a table.
struct AsReadable<Q>(PhantomData<Q>);

impl<'a, O: 'a, Q: Query + 'a> Visitor<'a, O> for AsReadable<Q> {
    type Output = &'a dyn ReadableField<O, Q>;

    #[inline(always)]
    fn visit<F: FieldOf<O>>(self, field: &'a F) -> Result<Self::Output, Error> {
        Ok(field)
    }
}

/// A field of `O` with its type erased, on which the query `Q` can run.
trait ReadableField<O, Q: Query> {
    /// Runs `query` on the value at `path` in this field.
    fn read(&self, owner: &O, path: FieldPath<'_>, query: Q) -> Result<Q::Answer, Error>;
}

impl<O, F: FieldOf<O>, Q: Query> ReadableField<O, Q> for F {
    fn read(&self, owner: &O, path: FieldPath<'_>, query: Q) -> Result<Q::Answer, Error> {
        QueryField { owner, path, query }.visit(self)
    }
}

/// Shows a field to its `with` and `on_get` if `query` is a read, and then runs `query` at `path`
/// inside the field.
struct QueryField<'a, O, Q> {
    owner: &'a O,
    path: FieldPath<'a>,
    query: Q,
}

impl<O, Q: Query> Visitor<'_, O> for QueryField<'_, O, Q> {
    type Output = Q::Answer;

    #[inline]
    fn visit<F: FieldOf<O>>(mut self, field: &F) -> Result<Q::Answer, Error> {
        self.query.start_field(field.info());
        if self.query.is_a_read() {
            run_on_get(field, self.owner);
        }
        let (stored, scope) = (field.get(self.owner), field.scope());
        field.with_path(query_at::<F::Codec, Q>(&stored, self.path, self.query, scope))
    }
}

/// Runs `query` on the value at `path` in `stored`.
#[inline(always)]
pub(super) fn query_at<C: Node, Q: Query>(
    stored: &C::Stored,
    path: FieldPath<'_>,
    query: Q,
    scope: Scope<'_, C::Leaf>,
) -> Result<Q::Answer, Error> {
    // For an enum with `#[serde(tag = "type")]`, a remaining `.type` means the enum itself.
    match path.is_empty() || without_tag::<C>(path).is_empty() {
        true => query.answer::<C>(stored, scope),
        false => C::walk(GetWalk::<C, Q> { stored, path, query, scope }),
    }
}

/// The walk that takes the next step of a non-empty `path` into `stored`, whose codec is `C`.
struct GetWalk<'a, C: Codec, Q> {
    stored: &'a C::Stored,
    path: FieldPath<'a>,
    query: Q,
    scope: Scope<'a, C::Leaf>,
}

impl<C: Codec, Q: Query> Walk<C> for GetWalk<'_, C, Q> {
    type Output = Result<Q::Answer, Error>;

    #[inline]
    fn leaf(self) -> Self::Output {
        Err(self.path.no_such_part())
    }

    fn container(self) -> Self::Output
    where
        C: Container,
    {
        let (key, path) = C::PartKey::split(self.path)?;
        C::part(self.stored, &key)
            .and_then(|part| query_at::<C::Part, Q>(&part, path, self.query, self.scope))
            .map_err(|error| key.step().into_iter().fold(error, |error, step| step.add_path(error)))
    }

    fn struct_or_enum<O: VisitFields>(self) -> Self::Output
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        query_in_field(self.stored, self.path, self.query)
    }
}
