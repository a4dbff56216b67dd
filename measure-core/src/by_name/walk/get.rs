//! Follows a path, and asks a question of the value at its end.

use super::present::without_tag;
use super::{field_at, wrapped_in};
use crate::access::announce;
use crate::by_name::node::{Container, FieldNode, Key, Node, Owner, Visitor, Walk};
use crate::by_name::path::Path;
use crate::error::{Error, error};
use crate::field::{FieldInfo, Value};
use crate::storage::{Codec, Scope, Shown};
use crate::write::{Has, Position, order};

/// What is asked of the value at the end of a path.
pub(crate) trait Question: Copy {
    type Answer;

    /// Whether the `on_get` hooks on the way run.
    fn is_a_read(self) -> bool {
        false
    }

    fn answer<C: Node>(
        self,
        stored: &C::Stored,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<Self::Answer, Error>;
}

/// What is it?
#[derive(Clone, Copy)]
pub(crate) struct Read(pub Shown);

impl Question for Read {
    type Answer = Value;

    #[inline]
    fn is_a_read(self) -> bool {
        self.0 == Shown::ToUser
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

/// Which field is it in?
#[derive(Clone, Copy)]
pub(crate) struct Describe;

impl Question for Describe {
    type Answer = &'static FieldInfo;

    fn answer<C: Node>(
        self,
        _: &C::Stored,
        scope: Scope<'_, C::Leaf>,
    ) -> Result<Self::Answer, Error> {
        Ok(scope.info)
    }
}

/// How many entries has it?
#[derive(Clone, Copy)]
pub(crate) struct Length;

impl Question for Length {
    type Answer = usize;

    fn answer<C: Node>(self, stored: &C::Stored, _: Scope<'_, C::Leaf>) -> Result<usize, Error> {
        C::walk(Count::<C>(stored)).ok_or_else(|| error!(Unsupported, "this is not a list"))
    }
}

struct Count<'a, C: Codec>(&'a C::Stored);

impl<C: Codec> Walk<C> for Count<'_, C> {
    type Output = Option<usize>;

    fn leaf(self) -> Option<usize> {
        None
    }

    fn container(self) -> Option<usize>
    where
        C: Container,
    {
        if C::Key::IS_STEP {
            return C::len(self.0);
        }
        let mut count = Some(0);
        C::for_each(self.0, |_, part| count = C::Part::walk(Count::<C::Part>(part)));
        count
    }

    fn owner<O: Owner>(self) -> Option<usize>
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        let index = wrapped_in::<O>(self.0.variant())?;
        O::visit(index, InField { owner: self.0, path: Path::default(), question: Length }).ok()
    }
}

/// Asks `question` of the value at `path` in `owner`.
#[inline(always)]
pub(crate) fn get<O: Owner, Q: Question>(
    owner: &O,
    path: &str,
    question: Q,
) -> Result<Q::Answer, Error> {
    match O::index_of(owner.variant(), path) {
        Some(index) => O::visit(index, InField { owner, path: Path::default(), question }),
        None => in_owner(owner, Path::new(path, O::FIELDS)?, question),
    }
}

#[inline(never)]
fn in_owner<O: Owner, Q: Question>(
    owner: &O,
    path: Path<'_>,
    question: Q,
) -> Result<Q::Answer, Error> {
    let (index, path) = field_at::<O>(owner.variant(), path)?;
    O::visit(index, InField { owner, path, question })
}

struct InField<'a, O, Q> {
    owner: &'a O,
    path: Path<'a>,
    question: Q,
}

impl<O, Q: Question> Visitor<O> for InField<'_, O, Q> {
    type Output = Q::Answer;

    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn visit<F: Position>(self) -> Result<Q::Answer, Error>
    where
        O: Has<F, Codec: FieldNode>,
    {
        if self.question.is_a_read() {
            announce::<O, F>(self.owner);
        }
        let (stored, scope) = (self.owner.peek(), Scope::new(O::INFO, &O::LEAF));
        order::named::<O, F, _>(get_in::<O::Codec, Q>(&stored, self.path, self.question, scope))
    }
}

/// Asks `question` of the value at `path` in `stored`.
#[inline(always)]
pub(super) fn get_in<C: Node, Q: Question>(
    stored: &C::Stored,
    path: Path<'_>,
    question: Q,
    scope: Scope<'_, C::Leaf>,
) -> Result<Q::Answer, Error> {
    match path.is_empty() || without_tag::<C>(path).is_empty() {
        true => question.answer::<C>(stored, scope),
        false => C::walk(Get::<C, Q> { stored, path, question, scope }),
    }
}

struct Get<'a, C: Codec, Q> {
    stored: &'a C::Stored,
    path: Path<'a>,
    question: Q,
    scope: Scope<'a, C::Leaf>,
}

impl<C: Codec, Q: Question> Walk<C> for Get<'_, C, Q> {
    type Output = Result<Q::Answer, Error>;

    #[inline]
    fn leaf(self) -> Self::Output {
        Err(self.path.no_such_part())
    }

    fn container(self) -> Self::Output
    where
        C: Container,
    {
        let (key, path) = C::Key::split(self.path)?;
        C::part(self.stored, &key)
            .and_then(|part| get_in::<C::Part, Q>(&part, path, self.question, self.scope))
            .map_err(|error| key.step().into_iter().fold(error, |error, step| step.blame(error)))
    }

    fn owner<O: Owner>(self) -> Self::Output
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        in_owner(self.stored, self.path, self.question)
    }
}
