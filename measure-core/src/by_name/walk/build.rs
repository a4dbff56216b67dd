//! Builds a value from the pairs whose paths lead into it.

use crate::by_name::node::{Container, FieldNode, Node, Owner, Source, Walk};
use crate::by_name::pairs::{Build, Group, Groups, Pairs};
use crate::error::{Error, error};
use crate::storage::{Codec, Scope};
use crate::write::{Has, Position, Seen, Stored, order};

/// Sorts `pairs` by the field of `O` that they lead into, as the source of a constructor.
pub(crate) fn by_field<'a, 't, O: Owner>(pairs: Pairs<'a, 't>) -> Result<Groups<'a, 't>, Error> {
    let find =
        |name: &str| O::index_of(name).map(|index| (index, None)).or_else(|| by_old_key::<O>(name));
    let groups = pairs.group_with_units(|path| path.name(find, O::FIELDS))?;
    match groups.last().map(|index| &O::FIELDS[index]) {
        Some(field) if field.is_computed() => {
            Err(error!(ReadOnly, "this field is computed, so it cannot be given")
                .in_field(field.name))
        }
        _ => Ok(groups),
    }
}

fn by_old_key<O: Owner>(name: &str) -> Option<Group> {
    O::FIELDS.iter().enumerate().find_map(|(index, field)| {
        Some((index, field.legacy.iter().find(|old| old.key == name)?.unit.as_ref()))
    })
}

impl Source for Groups<'_, '_> {
    fn take<O: Has<F, Codec: FieldNode>, F: Position>(
        &mut self,
        build: Build<<O::Codec as Codec>::Leaf>,
    ) -> Result<Stored<O, F>, Error> {
        let (pairs, scope) = (self.take(F::INDEX), Scope { info: O::INFO, leaf: &O::LEAF });
        // A nested struct may have a default for every field.
        let may_have_no_parts = build.is_some() && O::INITIAL.is_none() && !O::INFO.is_optional();
        order::named::<O, F, _>(if pairs.is_whole() {
            pairs.single().and_then(|input| order::admit_input::<O, F>(&input))
        } else if pairs.is_empty() && !may_have_no_parts {
            order::admit_absent::<O, F>()
        } else if O::INTERCEPT.is_some() {
            value::<Seen<O, F>>(pairs, scope, build).and_then(order::admit::<O, F>)
        } else {
            value::<O::Codec>(pairs, scope, build).and_then(order::admit_checked::<O, F>)
        })
    }
}

/// A part of a field. It has been verified, so each nested owner is checked once.
fn value<C: Node>(
    pairs: Pairs<'_, '_>,
    scope: Scope<'_, C::Leaf>,
    build: Build<C::Leaf>,
) -> Result<C::Stored, Error> {
    let building = Building::<C> { pairs, scope, build };
    if building.pairs.is_whole() { building.leaf() } else { C::walk(building) }
}

struct Building<'a, 't, C: Codec> {
    pairs: Pairs<'a, 't>,
    scope: Scope<'a, C::Leaf>,
    build: Build<C::Leaf>,
}

impl<C: Codec> Walk<C> for Building<'_, '_, C> {
    type Output = Result<C::Stored, Error>;

    fn leaf(self) -> Self::Output {
        order::admit_entry::<C>(&self.pairs.single()?, self.scope)
    }

    fn container(self) -> Self::Output
    where
        C: Container,
    {
        let built = C::build(self.pairs, |pairs| value::<C::Part>(pairs, self.scope, self.build))?;
        // A conversion may have changed any part.
        if C::CONVERTED.is_some() {
            C::verify(&built, self.scope).map(|()| built)
        } else {
            Ok(built)
        }
    }

    fn owner<O: Owner>(self) -> Self::Output
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        let Some(build) = self.build else {
            return Err(error!(
                Unsupported,
                "this field's type needs `#[measure(from_pairs)]` to be built from its parts"
            ));
        };
        self.pairs.into_owner(build)
    }
}
