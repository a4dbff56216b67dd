//! Builds a value from the pairs whose paths lead into it.

use super::name_at;
use super::present::{is_an_enum, present};
use crate::by_name::node::{Container, FieldOf, FieldSource, Node, VisitFields, Walk};
use crate::by_name::pairs::{Build, Group, Groups, Pairs};
use crate::error::{Error, QuotedNames, error};
use crate::field::VariantInfo;
use crate::storage::{Codec, Decoder, Scope};
use crate::write::{HasFields, LeafOf, Reject, Stored, ViewCodec, order};

/// Builds an enum. One pair names the variant, and the others are for its fields. Or the paths name
/// it, as those of a file do.
pub(crate) fn variant<O: VisitFields>(
    pairs: Pairs<'_, '_>,
    decoder: &impl Decoder,
) -> Result<O, Error> {
    let (name, pairs) = pairs.without_tags(O::VARIANTS).into_variant()?;
    let is_a_variant = |name: &&str| O::VARIANTS.iter().any(|variant| variant.is_named(name));
    let Some(name) = name.or_else(|| pairs.first_name().filter(is_a_variant)) else {
        let names = QuotedNames(|| O::VARIANTS.iter().map(VariantInfo::name));
        return Err(error!(MissingField, "a variant is needed: name one of {names}"));
    };
    let variant = VariantInfo::find(O::VARIANTS, name)?;
    O::build(variant, &mut FromGroups(by_field::<O>(variant, pairs)?, decoder))
}

/// Sorts `pairs` by the field of a variant that they lead into.
pub(crate) fn by_field<'a, 't, O: VisitFields>(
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
                .in_field(&field.name))
        }
        _ => Ok(groups),
    }
}

fn by_old_key<O: VisitFields>(variant: usize, name: &str) -> Option<Group> {
    O::fields_of(variant).find_map(|index| {
        Some((index, O::FIELDS[index].legacy.iter().find(|old| old.key == name)?.unit.as_ref()))
    })
}

/// Gives a constructor the fields that a decoder reads from their pairs.
pub struct FromGroups<'a, 't, D>(pub(crate) Groups<'a, 't>, pub(crate) &'a D);

impl<D: Decoder> FieldSource for FromGroups<'_, '_, D> {
    #[inline]
    fn take<O, F: FieldOf<O>>(&mut self, field: &F) -> Result<Stored<F>, Error> {
        self.build_field(field, None)
    }

    // Inlined, so that a `build` that is dropped here is not linked. It uses the full reader.
    #[inline(always)]
    fn take_nested<O, F: FieldOf<O>>(
        &mut self,
        field: &F,
        build: Build<LeafOf<F>>,
    ) -> Result<Stored<F>, Error> {
        self.build_field(field, if D::IS_FULL { build } else { None })
    }

    fn finish<O: HasFields>(&self, owner: O) -> Result<O, Error> {
        order::check_whole(&owner, &|reason| self.1.reject(reason)).map(|()| owner)
    }
}

impl<D: Decoder> FromGroups<'_, '_, D> {
    fn build_field<O, F: FieldOf<O>>(
        &mut self,
        field: &F,
        build: Build<LeafOf<F>>,
    ) -> Result<Stored<F>, Error> {
        self.1.start_field(field.info());
        field.with_path(self::field(field, self.0.take(field.index()), build, self.1))
    }
}

/// The admitted value of `field`.
pub(super) fn field<O, F: FieldOf<O>>(
    field: &F,
    pairs: Pairs<'_, '_>,
    build: Build<LeafOf<F>>,
    decoder: &impl Decoder,
) -> Result<Stored<F>, Error> {
    let (info, builder) = (field.info(), &FieldBuilder { scope: field.scope(), build, decoder });
    let reject: Reject<'_> = &|reason| decoder.reject(reason);
    let pairs = pairs.without_tags(present::<F::Codec>(None).variants);
    let has_a_builder = build.is_some()
        || !info.variants().is_empty()
        || info.is_nested() && pairs.builds_any_struct;
    // A nested struct may have a default for every field.
    let may_have_no_parts = has_a_builder && field.default().is_none() && !info.is_optional();
    if is_one_text::<F::Codec>(&pairs) {
        order::decode_and_validate(field, &pairs.single()?, decoder)
    } else if pairs.is_empty() && !may_have_no_parts {
        order::validate_absent(field)
    } else if F::HAS_HOOKS && order::is_intercepted(field) {
        // A recursive type comes through here at each level, and a closure has a frame of its own.
        value::<ViewCodec<F>>(pairs, builder)
            .and_then(|built| order::validate_value(field, built, reject))
    } else {
        value::<F::Codec>(pairs, builder)
            .and_then(|built| order::validate_verified(field, built, reject))
    }
}

/// Whether the value is given whole. Only an enum may have pairs for its parts beside that.
fn is_one_text<C: Node>(pairs: &Pairs<'_, '_>) -> bool {
    pairs.is_whole() && (pairs.single().is_ok() || !is_an_enum::<C>())
}

/// What stays the same for every part of one field. It is passed by reference, since a recursive
/// type has a stack frame for each level.
pub(super) struct FieldBuilder<'a, T, D> {
    pub scope: Scope<'a, T>,
    /// The `from_pairs` of the field's innermost type.
    pub build: Build<T>,
    pub decoder: &'a D,
}

/// Builds a part of a field, and verifies it. So each nested struct is checked once.
pub(super) fn value<C: Node>(
    pairs: Pairs<'_, '_>,
    builder: &FieldBuilder<'_, C::Leaf, impl Decoder>,
) -> Result<C::Stored, Error> {
    let pairs = pairs.without_tags(present::<C>(None).variants);
    let building = Building::<C, _> { pairs, builder };
    if is_one_text::<C>(&building.pairs) { building.leaf() } else { C::walk(building) }
}

struct Building<'a, 't, C: Codec, D> {
    pairs: Pairs<'a, 't>,
    builder: &'a FieldBuilder<'a, C::Leaf, D>,
}

impl<C: Codec, D: Decoder> Walk<C> for Building<'_, '_, C, D> {
    type Output = Result<C::Stored, Error>;

    fn leaf(self) -> Self::Output {
        order::validate_entry::<C>(&self.pairs.single()?, self.builder.scope, self.builder.decoder)
    }

    fn container(self) -> Self::Output
    where
        C: Container,
    {
        let built = C::build(self.pairs, |pairs| value::<C::Part>(pairs, self.builder))?;
        // A conversion may have changed any part.
        if C::CONVERTED.is_some() {
            C::verify(&built, self.builder.scope).map(|()| built)
        } else {
            Ok(built)
        }
    }

    fn owner<O: VisitFields>(self) -> Self::Output
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        match self.builder.build {
            _ if !O::VARIANTS.is_empty() => variant(self.pairs, self.builder.decoder),
            Some(build) => self.pairs.into_owner(build),
            None if self.pairs.builds_any_struct => self.pairs.into_owner(|pairs| {
                O::build(0, &mut FromGroups(by_field::<O>(0, pairs)?, self.builder.decoder))
            }),
            None => Err(error!(
                Unsupported,
                "this field's type needs `#[measure(from_pairs)]` to be built from its parts"
            )),
        }
    }
}
