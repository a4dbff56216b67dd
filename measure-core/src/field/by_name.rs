//! Reads and writes by path, for any struct that has a [`Layout`].

use super::codec::{Codec, Input, Order, Query, Scope};
use super::park::park;
use super::path::{self, Step, Trail};
use super::spec::{Has, Layout, Position, Visitor};
use super::staging::{self, Next, Pending, Site, Writes};
use super::{FieldInfo, Value, read, write};
use crate::error::{Error, ErrorKind, error};
use crate::text::Parser;

const MAX_PAIRS: usize = 256;

/// How often the paths of one batch may go into a nested field, which is at each of their points.
///
/// Each such step holds stack frames until the last write is done. This many fit in 2 MiB in a
/// debug build, and allow both the longest path and 256 paths of three names.
const MAX_STEPS: usize = 512;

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
    fn __checks_on_load() -> bool
    where
        Self: Sized;
    #[doc(hidden)]
    fn __stage(
        site: Site<'_, Self>,
        trail: &Trail<'_>,
        order: &Order<'_>,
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

    fn __checks_on_load() -> bool {
        O::CHECKS_ON_LOAD
    }

    fn __stage(
        site: Site<'_, O>,
        trail: &Trail<'_>,
        order: &Order<'_>,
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

    #[inline(always)]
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
            steps += path::within_limit(path)?.matches('.').count();
        }
        if steps > MAX_STEPS {
            return Err(error!(
                TooLarge,
                "the paths that are set at once go into at most 512 nested fields in all"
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
        let new = write::writable(O::INFO).and_then(|()| write::admit_input::<O, F>(self.input));
        write::named::<O, F, _>(
            new.and_then(|new| write::commit::<O, F>(self.owner, new)).map(drop),
        )
    }
}

/// An owner with no check or hook on the way has nothing to undo, and so needs no transaction.
struct PassOn<'a, O> {
    owner: &'a mut O,
    rest: &'a str,
    input: &'a Input<'a>,
}

impl<O> Visitor<O> for PassOn<'_, O> {
    type Output = Option<Result<(), Error>>;

    #[inline]
    fn visit<F: Position>(self) -> Result<Self::Output, Error>
    where
        O: Has<F>,
    {
        let mut outcome = None;
        if const {
            let is_watched =
                O::INTERCEPT.is_some() || O::CHECK_VALUE.is_some() || O::ON_SET.is_some();
            !is_watched && !O::INFO.is_readonly()
        } {
            self.owner.poke(|stored| outcome = O::Codec::pass_on(stored, self.rest, self.input));
        }
        Ok(outcome.map(write::named::<O, F, _>))
    }
}

#[inline(never)]
fn set_part<O: Layout>(owner: &mut O, path: &str, input: &Input<'_>) -> Result<(), Error> {
    let path = path::within_limit(path)?;
    if O::CHECK.is_none() {
        let (index, rest) = path::split_field::<O>(path)?;
        if let Some(outcome) = O::visit(index, PassOn { owner, rest, input })? {
            return outcome;
        }
    }
    staging::transact(owner, write::check_struct, Writes::One, |site, earlier, commit| {
        stage(site, None, &Order { path, input, earlier }, commit)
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
    let order = &Order { path, input: &Input::Text(text, parser, None), earlier };
    stage(site, None, order, &mut |earlier| stage_all(site, later, parser, earlier, commit))
}

fn stage<O: Layout>(
    site: Site<'_, O>,
    parent: Option<&Trail<'_>>,
    order: &Order<'_>,
    next: Next<'_>,
) -> Result<(), Error> {
    match first_step::<O>(parent, order) {
        Ok((write, ref trail, ref order)) => write(site, trail, order, next),
        Err(error) => Err(error),
    }
}

type Stage<O> = fn(Site<'_, O>, &Trail<'_>, &Order<'_>, Next<'_>) -> Result<(), Error>;

/// How to write to the field that the path starts with, the way to it, and what is left to do.
fn first_step<'a, O: Layout>(
    parent: Option<&'a Trail<'a>>,
    order: &Order<'a>,
) -> Result<(Stage<O>, Trail<'a>, Order<'a>), Error> {
    let blame = |error| parent.into_iter().fold(error, |error, trail| trail.blame(error));
    let (index, path) = path::split_field::<O>(order.path).map_err(blame)?;
    let field = &O::FIELDS[index];
    let trail = Trail { parent, step: Step::Field(field.name) };
    write::writable(field).map_err(|error| trail.blame(error))?;
    Ok((
        O::visit(index, ChooseStage { is_whole: path.is_empty() })?,
        trail,
        Order { path, ..*order },
    ))
}

/// It only chooses, since in a debug build the frame of `visit` grows with the number of fields.
struct ChooseStage {
    is_whole: bool,
}

impl<O> Visitor<O> for ChooseStage {
    type Output = Stage<O>;

    fn visit<F: Position>(self) -> Result<Stage<O>, Error>
    where
        O: Has<F>,
    {
        Ok(if !self.is_whole {
            if const { staging::has_writable_parts::<O, F>() } {
                stage_part::<O, F>
            } else {
                refuse_part::<O, F>
            }
        } else if const { O::ASSIGN.is_some() } {
            stage_computed::<O, F>
        } else {
            stage_stored::<O, F>
        })
    }
}

fn stage_stored<O: Has<F>, F: Position>(
    site: Site<'_, O>,
    trail: &Trail<'_>,
    order: &Order<'_>,
    next: Next<'_>,
) -> Result<(), Error> {
    let admit = || write::admit_input::<O, F>(order.input).map_err(|error| trail.blame(error));
    park(&admit, &mut |new| staging::stored::<O, F>(site, new, trail, order.earlier, next))
}

fn stage_computed<O: Has<F>, F: Position>(
    site: Site<'_, O>,
    trail: &Trail<'_>,
    order: &Order<'_>,
    next: Next<'_>,
) -> Result<(), Error> {
    let copy = || {
        let new = write::admit_input::<O, F>(order.input);
        new.and_then(|new| staging::assigned::<O, F>(site, new)).map_err(|error| trail.blame(error))
    };
    park(&copy, &mut |copy| staging::exchange(site, copy, trail, order.earlier, &|_| {}, next))
}

fn stage_part<O: Has<F>, F: Position>(
    site: Site<'_, O>,
    trail: &Trail<'_>,
    order: &Order<'_>,
    next: Next<'_>,
) -> Result<(), Error> {
    let mut inner = |site: Site<'_, _>, next: Next<'_>| {
        O::Codec::stage(site, trail, order, Scope { info: O::INFO, leaf: &O::LEAF }, next)
    };
    staging::part::<O, F>(site, trail, &mut inner, next)
}

/// That the part does not exist is the better reason, if it is one.
fn refuse_part<O: Has<F>, F: Position>(
    site: Site<'_, O>,
    trail: &Trail<'_>,
    order: &Order<'_>,
    _: Next<'_>,
) -> Result<(), Error> {
    let scope = Scope { info: O::INFO, leaf: &O::LEAF };
    let found =
        staging::at(site, |owner| O::Codec::query(&owner.peek(), order.path, Query::Len, scope));
    let missing =
        found.and_then(Result::err).filter(|error| error.kind() != ErrorKind::Unsupported);
    Err(trail.blame(missing.unwrap_or_else(staging::only_whole)))
}
