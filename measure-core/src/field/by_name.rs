//! Reads and writes by path, for any struct that has a [`Layout`].

use super::codec::{Codec, Input, Order, Query, Scope};
use super::path::{self, Step, Trail};
use super::spec::{Has, Layout, Position, Visitor};
use super::staging::{self, Next, Pending, Site, Writes};
use super::{FieldInfo, Value, read, write};
use crate::error::{Error, error};
use crate::text::Parser;

const MAX_PAIRS: usize = 256;

/// Each step of each path holds a few stack frames until the last write is done.
const MAX_STEPS: usize = 1024;

/// The work behind [`Measured`](super::Measured), which is written once here.
#[allow(missing_docs)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no measured fields: add `#[derive(Measured)]` to it"
)]
pub trait ByName {
    #[doc(hidden)]
    fn __field_info() -> &'static [FieldInfo]
    where
        Self: Sized;
    #[doc(hidden)]
    fn __stage(
        site: Site<'_, Self>,
        trail: &Trail<'_>,
        order: Order<'_>,
        next: Next<'_>,
    ) -> Result<(), Error>
    where
        Self: Sized;
    #[doc(hidden)]
    fn __fields(&self) -> &'static [FieldInfo];
    #[doc(hidden)]
    fn __query(&self, path: &str, query: Query) -> Result<Value, Error>;
    #[doc(hidden)]
    fn __set(&mut self, path: &str, input: &Input<'_>) -> Result<(), Error>;
    #[doc(hidden)]
    fn __set_all(&mut self, pairs: &[(&str, &str)], parser: &Parser<'_>) -> Result<(), Error>;
    #[doc(hidden)]
    fn __validate(&self) -> Result<(), Error>;
}

#[diagnostic::do_not_recommend]
impl<O: Layout> ByName for O {
    fn __field_info() -> &'static [FieldInfo] {
        O::FIELDS
    }

    fn __stage(
        site: Site<'_, O>,
        trail: &Trail<'_>,
        order: Order<'_>,
        next: Next<'_>,
    ) -> Result<(), Error> {
        match O::CHECK {
            None => stage(site, Some(trail), order, next),
            Some(check) => stage(site, Some(trail), order, &mut |earlier| {
                staging::check_owner(site, check, earlier, next)
            }),
        }
    }

    fn __fields(&self) -> &'static [FieldInfo] {
        O::FIELDS
    }

    #[inline]
    fn __query(&self, path: &str, query: Query) -> Result<Value, Error> {
        let (index, rest) = path::split_field::<O>(path)?;
        O::visit(index, Ask { owner: self, rest, query })
    }

    #[inline]
    fn __set(&mut self, path: &str, input: &Input<'_>) -> Result<(), Error> {
        match O::index_of(path) {
            Some(index) => O::visit(index, SetWhole { owner: self, input }),
            None => set_part(self, path, input),
        }
    }

    fn __set_all(&mut self, pairs: &[(&str, &str)], parser: &Parser<'_>) -> Result<(), Error> {
        if pairs.len() > MAX_PAIRS {
            return Err(error!(TooLarge, "at most 256 fields can be set at once"));
        }
        let mut steps = 0;
        for (path, _) in pairs {
            steps += path::within_limit(path)?.split('.').count();
        }
        if steps > MAX_STEPS {
            return Err(error!(
                TooLarge,
                "the paths that are set at once have at most 1024 names in all"
            ));
        }
        let count = if pairs.len() == 1 { Writes::One } else { Writes::Many };
        staging::transact(self, write::check_struct, count, |site, start, commit| {
            stage_all(site, pairs, parser, start, commit)
        })
    }

    fn __validate(&self) -> Result<(), Error> {
        write::verify_fields(self)?;
        write::check_struct(self)
    }
}

struct Ask<'a, O> {
    owner: &'a O,
    rest: &'a str,
    query: Query,
}

impl<O> Visitor<O> for Ask<'_, O> {
    type Output = Value;

    #[inline]
    fn visit<F: Position>(self) -> Result<Value, Error>
    where
        O: Has<F>,
    {
        if self.query == Query::Value {
            read::announce::<O, F>(self.owner);
        }
        let scope = Scope { info: O::INFO, leaf: &O::LEAF };
        write::named::<O, F, _>(O::Codec::query(&self.owner.peek(), self.rest, self.query, scope))
    }
}

struct SetWhole<'a, O> {
    owner: &'a mut O,
    input: &'a Input<'a>,
}

impl<O> Visitor<O> for SetWhole<'_, O> {
    type Output = ();

    #[inline]
    fn visit<F: Position>(self) -> Result<(), Error>
    where
        O: Has<F>,
    {
        let new = write::writable(O::INFO).and_then(|()| write::admit_input::<O, F>(*self.input));
        write::named::<O, F, _>(
            new.and_then(|new| write::commit::<O, F>(self.owner, new)).map(drop),
        )
    }
}

#[inline(never)]
fn set_part<O: Layout>(owner: &mut O, path: &str, input: &Input<'_>) -> Result<(), Error> {
    let path = path::within_limit(path)?;
    staging::transact(owner, write::check_struct, Writes::One, |site, earlier, commit| {
        stage(site, None, Order { path, input, earlier }, commit)
    })
}

fn stage_all<O: Layout>(
    site: Site<'_, O>,
    pairs: &[(&str, &str)],
    parser: &Parser<'_>,
    earlier: &Pending<'_>,
    commit: Next<'_>,
) -> Result<(), Error> {
    let [(path, text), later @ ..] = pairs else { return commit(earlier) };
    let order = Order { path, input: &Input::Text(text, parser, None), earlier };
    stage(site, None, order, &mut |earlier| stage_all(site, later, parser, earlier, commit))
}

fn stage<O: Layout>(
    site: Site<'_, O>,
    parent: Option<&Trail<'_>>,
    order: Order<'_>,
    next: Next<'_>,
) -> Result<(), Error> {
    let blame = |error| parent.into_iter().fold(error, |error, trail| trail.blame(error));
    let (index, path) = path::split_field::<O>(order.path).map_err(blame)?;
    let trail = &Trail { parent, step: Step::Field(O::FIELDS[index].name) };
    O::visit(index, &mut Stage { site, trail, order: Order { path, ..order }, next })
}

struct Stage<'a, O> {
    site: Site<'a, O>,
    trail: &'a Trail<'a>,
    order: Order<'a>,
    next: Next<'a>,
}

// By reference, or in a debug build each arm of `visit` would hold its own copy on the stack.
impl<O> Visitor<O> for &mut Stage<'_, O> {
    type Output = ();

    fn visit<F: Position>(self) -> Result<(), Error>
    where
        O: Has<F>,
    {
        let (trail, order) = (self.trail, self.order);
        write::writable(O::INFO).map_err(|error| trail.blame(error))?;
        if order.path.is_empty() {
            let new =
                write::admit_input::<O, F>(*order.input).map_err(|error| trail.blame(error))?;
            return staging::whole::<O, F>(self.site, new, trail, order.earlier, self.next)
                .map(drop);
        }
        let scope = Scope { info: O::INFO, leaf: &O::LEAF };
        let mut inner =
            |site: Site<'_, _>, next: Next<'_>| O::Codec::stage(site, trail, order, scope, next);
        staging::part::<O, F>(self.site, trail, &mut inner, self.next)
    }
}
