//! Builds a value from the pairs whose paths lead into it.

use super::name_at;
use super::present::{is_an_enum, present};
use crate::by_name::node::{Container, FieldNode, Node, Owner, Source, Walk};
use crate::by_name::pairs::{Build, Group, Groups, Pairs};
use crate::error::{Error, Listed, error};
use crate::field::VariantInfo;
use crate::storage::{Codec, Scope};
use crate::write::{Has, Position, Seen, Stored, order};

/// Builds an enum. One pair names the variant, and the others are for its fields. Or the paths name
/// it, as those of a file do.
pub(crate) fn variant<O: Owner>(pairs: Pairs<'_, '_>) -> Result<O, Error> {
    let (name, pairs) = pairs.without_tags(O::VARIANTS).into_variant()?;
    let is_a_variant = |name: &&str| O::VARIANTS.iter().any(|variant| variant.is_named(name));
    let Some(name) = name.or_else(|| pairs.first_name().filter(is_a_variant)) else {
        let names = Listed(|| O::VARIANTS.iter().map(VariantInfo::name));
        return Err(error!(MissingField, "a variant is needed: name one of {names}"));
    };
    let variant = VariantInfo::find(O::VARIANTS, name)?;
    O::build(variant, &mut by_field::<O>(variant, pairs)?)
}

/// Sorts `pairs` by the field of a variant that they lead into, as the source of a constructor.
pub(crate) fn by_field<'a, 't, O: Owner>(
    variant: usize,
    pairs: Pairs<'a, 't>,
) -> Result<Groups<'a, 't>, Error> {
    let find = |name: &str| match O::index_of(variant, name) {
        Some(index) => Some((index, None)),
        None => by_old_key::<O>(variant, name),
    };
    let groups = pairs
        .group_with_units(|path| name_at::<O, _>(variant, path, find, |index| (index, None)))?;
    match groups.last().map(|index| &O::FIELDS[index]) {
        Some(field) if field.is_computed() => {
            Err(error!(ReadOnly, "this field is computed, so it cannot be given")
                .in_field(field.name))
        }
        _ => Ok(groups),
    }
}

fn by_old_key<O: Owner>(variant: usize, name: &str) -> Option<Group> {
    O::fields_of(variant).find_map(|index| {
        Some((index, O::FIELDS[index].legacy.iter().find(|old| old.key == name)?.unit.as_ref()))
    })
}

impl Source for Groups<'_, '_> {
    fn take<O: Has<F, Codec: FieldNode>, F: Position>(
        &mut self,
        build: Build<<O::Codec as Codec>::Leaf>,
    ) -> Result<Stored<O, F>, Error> {
        order::named::<O, F, _>(field::<O, F>(self.take(F::INDEX), build))
    }
}

/// A field's value, admitted.
pub(super) fn field<O: Has<F, Codec: FieldNode>, F: Position>(
    pairs: Pairs<'_, '_>,
    build: Build<<O::Codec as Codec>::Leaf>,
) -> Result<Stored<O, F>, Error> {
    let (info, scope) = (O::INFO, Scope::new(O::INFO, &O::LEAF));
    let pairs = pairs.without_tags(present::<O::Codec>(None).variants);
    let has_a_builder = build.is_some()
        || !info.variants().is_empty()
        || info.is_nested() && pairs.builds_any_struct;
    // A nested struct may have a default for every field.
    let may_have_no_parts = has_a_builder && O::INITIAL.is_none() && !info.is_optional();
    if is_one_text::<O::Codec>(&pairs) {
        order::admit_input::<O, F>(&pairs.single()?)
    } else if pairs.is_empty() && !may_have_no_parts {
        order::admit_absent::<O, F>()
    } else if O::INTERCEPT.is_some() {
        value::<Seen<O, F>>(pairs, scope, build).and_then(order::admit::<O, F>)
    } else {
        value::<O::Codec>(pairs, scope, build).and_then(order::admit_checked::<O, F>)
    }
}

/// Whether the value is given whole. Only an enum may have pairs for its parts beside that.
fn is_one_text<C: Node>(pairs: &Pairs<'_, '_>) -> bool {
    pairs.is_whole() && (pairs.single().is_ok() || !is_an_enum::<C>())
}

/// A part of a field. It has been verified, so each nested owner is checked once.
pub(super) fn value<C: Node>(
    pairs: Pairs<'_, '_>,
    scope: Scope<'_, C::Leaf>,
    build: Build<C::Leaf>,
) -> Result<C::Stored, Error> {
    let pairs = pairs.without_tags(present::<C>(None).variants);
    let building = Building::<C> { pairs, scope, build };
    if is_one_text::<C>(&building.pairs) { building.leaf() } else { C::walk(building) }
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
        match self.build {
            _ if !O::VARIANTS.is_empty() => variant(self.pairs),
            Some(build) => self.pairs.into_owner(build),
            None if self.pairs.builds_any_struct => {
                self.pairs.into_owner(|pairs| O::build(0, &mut by_field::<O>(0, pairs)?))
            }
            None => Err(error!(
                Unsupported,
                "this field's type needs `#[measure(from_pairs)]` to be built from its parts"
            )),
        }
    }
}
