//! Builds a new value from [`Pairs`], and validates it.
//!
//! `from_pairs` builds its result here. So does a write by name that changes an enum's variant or
//! fills an empty `Option`.
//!
//! For a struct or a variant, [`group_by_field`] sorts the pairs, and the derive's
//! [`VisitFields::build`] asks [`FromGroups`] for each field in turn. [`build_field`] and
//! [`build_value`] then read a text, or recurse into the field. `C` is a value's [`Codec`], the
//! marker type that says how it is stored. A [`Decoder`] is the full parser or the console's.

use super::inner::{inner_info, is_an_enum};
use super::split_field_name;
use crate::by_name::node::{Container, FieldOf, FieldSource, Node, VisitFields, Walk};
use crate::by_name::pairs::{Build, GroupAndUnit, Groups, Pairs};
use crate::error::{Error, QuotedNames, error};
use crate::field::VariantInfo;
use crate::storage::{Codec, Decoder, Scope};
use crate::write::{HasFields, LeafOf, Reject, Stored, ViewCodec, order};

/// Builds an enum. The pair with the empty path names the variant, and the others are for its
/// fields. Without such a pair, the first path may start with the variant's name, as in
/// `Drip.flow`.
pub(crate) fn build_enum<O: VisitFields>(
    pairs: Pairs<'_, '_>,
    decoder: &impl Decoder,
) -> Result<O, Error> {
    let (name, pairs) = pairs.without_tags(O::VARIANTS).split_variant()?;
    let is_a_variant = |name: &&str| O::VARIANTS.iter().any(|variant| variant.is_named(name));
    let Some(name) = name.or_else(|| pairs.first_name().filter(is_a_variant)) else {
        let names = QuotedNames(|| O::VARIANTS.iter().map(VariantInfo::name));
        return Err(error!(MissingField, "a variant is needed: name one of {names}"));
    };
    let variant = VariantInfo::find(O::VARIANTS, name)?;
    O::build(variant, &mut FromGroups { groups: group_by_field::<O>(variant, pairs)?, decoder })
}

/// Sorts `pairs` by the field of `variant` that they lead into. Refuses a pair for an unknown or a
/// computed field.
pub(crate) fn group_by_field<'a, 't, O: VisitFields>(
    variant: usize,
    pairs: Pairs<'a, 't>,
) -> Result<Groups<'a, 't>, Error> {
    let find = |name: &str| match O::index_of(variant, name) {
        Some(index) => Some((index, None)),
        None => find_legacy_key::<O>(variant, name),
    };
    let groups = pairs.group_with_units(|path| {
        split_field_name::<O, _>(variant, path, find, |index| (index, None))
    })?;
    // Computed fields have the highest indices, so only the last group needs a look.
    match groups.last().map(|index| &O::FIELDS[index]) {
        Some(field) if field.is_computed() => {
            Err(error!(ReadOnly, "this field is computed, so leave it out").in_field(&field.name))
        }
        _ => Ok(groups),
    }
}

/// Finds the field that has `name` as a `legacy` key, and the unit that the key gives.
/// `legacy(key = "gap_mm", unit = "mm")` is an old name, under which a plain number is in mm.
fn find_legacy_key<O: VisitFields>(variant: usize, name: &str) -> Option<GroupAndUnit> {
    O::fields_of(variant).find_map(|index| {
        Some((index, O::FIELDS[index].legacy.iter().find(|old| old.key == name)?.unit.as_ref()))
    })
}

/// The [`FieldSource`] that builds each field from its group of pairs, with the [`Decoder`] `D`.
pub struct FromGroups<'a, 't, D> {
    pub(crate) groups: Groups<'a, 't>,
    pub(crate) decoder: &'a D,
}

impl<D: Decoder> FieldSource for FromGroups<'_, '_, D> {
    #[inline]
    fn take<O, F: FieldOf<O>>(&mut self, field: &F) -> Result<Stored<F>, Error> {
        self.take_field(field, None)
    }

    // `from_pairs` uses the full parser. This is inlined so that the console, which drops
    // `from_pairs` here, does not link that parser.
    #[inline(always)]
    fn take_nested<O, F: FieldOf<O>>(
        &mut self,
        field: &F,
        from_pairs: Build<LeafOf<F>>,
    ) -> Result<Stored<F>, Error> {
        self.take_field(field, if D::IS_FULL { from_pairs } else { None })
    }

    fn finish<O: HasFields>(&self, owner: O) -> Result<O, Error> {
        order::check_whole(&owner, &|reason| self.decoder.reject(reason)).map(|()| owner)
    }
}

impl<D: Decoder> FromGroups<'_, '_, D> {
    fn take_field<O, F: FieldOf<O>>(
        &mut self,
        field: &F,
        from_pairs: Build<LeafOf<F>>,
    ) -> Result<Stored<F>, Error> {
        self.decoder.start_field(field.info());
        field.with_path(build_field(
            field,
            self.groups.take(field.index()),
            from_pairs,
            self.decoder,
        ))
    }
}

/// Builds and validates the value of `field` from its `pairs`, or from its default if there are
/// none. `from_pairs` builds the field's innermost type, if that has `#[measure(from_pairs)]`.
pub(super) fn build_field<O, F: FieldOf<O>>(
    field: &F,
    pairs: Pairs<'_, '_>,
    from_pairs: Build<LeafOf<F>>,
    decoder: &impl Decoder,
) -> Result<Stored<F>, Error> {
    let (info, builder) =
        (field.info(), &FieldBuilder { scope: field.scope(), from_pairs, decoder });
    let reject: Reject<'_> = &|reason| decoder.reject(reason);
    // For an enum with `#[serde(tag = "type")]`, a pair for `valve.type` is a pair for `valve`.
    let pairs = pairs.without_tags(inner_info::<F::Codec>(None).variants);
    let has_buildable_fields = from_pairs.is_some()
        || !info.variants().is_empty()
        || info.is_nested() && pairs.builds_any_struct;
    // A nested struct can be built from no pairs, since each of its fields may have a default.
    let builds_from_no_pairs =
        has_buildable_fields && field.default().is_none() && !info.is_optional();
    if is_one_text::<F::Codec>(&pairs) {
        order::decode_and_validate(field, &pairs.single()?, decoder)
    } else if pairs.is_empty() && !builds_from_no_pairs {
        order::validate_absent(field)
    } else if F::HAS_HOOKS && order::is_intercepted(field) {
        // A recursive type comes through here at each level. So `build_value` is called directly in
        // both branches, since a closure around it would add a stack frame.
        build_value::<ViewCodec<F>>(pairs, builder)
            .and_then(|built| order::validate_value(field, built, reject))
    } else {
        build_value::<F::Codec>(pairs, builder)
            .and_then(|built| order::validate_verified(field, built, reject))
    }
}

/// Whether the value is read from one text instead of being built from parts. Only an enum may have
/// both: a pair that names the variant, and pairs for the variant's fields. For any other value
/// that has both, this is true, so that [`Pairs::single`] refuses it as given twice.
fn is_one_text<C: Node>(pairs: &Pairs<'_, '_>) -> bool {
    pairs.has_empty_path() && (pairs.single().is_ok() || !is_an_enum::<C>())
}

/// The arguments that are the same for every part of one field, whose innermost type is `T`. They
/// are passed by reference to keep the stack frames of a recursive type small.
pub(super) struct FieldBuilder<'a, T, D> {
    /// The field's description, and how to parse and print `T`.
    pub scope: Scope<'a, T>,
    /// The `from_pairs` of the field's innermost type.
    pub from_pairs: Build<T>,
    pub decoder: &'a D,
}

/// Builds a value with the codec `C`, and verifies each part as it is built. The caller need not
/// verify the result, so each nested struct is checked only once.
pub(super) fn build_value<C: Node>(
    pairs: Pairs<'_, '_>,
    builder: &FieldBuilder<'_, C::Leaf, impl Decoder>,
) -> Result<C::Stored, Error> {
    let pairs = pairs.without_tags(inner_info::<C>(None).variants);
    let building = BuildWalk::<C, _> { pairs, builder };
    if is_one_text::<C>(&building.pairs) { building.leaf() } else { C::walk(building) }
}

/// The walk that builds a value with the codec `C` from `pairs`.
struct BuildWalk<'a, 't, C: Codec, D> {
    pairs: Pairs<'a, 't>,
    builder: &'a FieldBuilder<'a, C::Leaf, D>,
}

impl<C: Codec, D: Decoder> Walk<C> for BuildWalk<'_, '_, C, D> {
    type Output = Result<C::Stored, Error>;

    fn leaf(self) -> Self::Output {
        order::validate_entry::<C>(&self.pairs.single()?, self.builder.scope, self.builder.decoder)
    }

    fn container(self) -> Self::Output
    where
        C: Container,
    {
        let built = C::build(self.pairs, |pairs| build_value::<C::Part>(pairs, self.builder))?;
        // Converting back from a `via` type may have changed any part.
        if C::CONVERTED.is_some() {
            C::verify(&built, self.builder.scope).map(|()| built)
        } else {
            Ok(built)
        }
    }

    fn struct_or_enum<O: VisitFields>(self) -> Self::Output
    where
        C: Codec<Stored = O, Leaf = O>,
    {
        match self.builder.from_pairs {
            _ if !O::VARIANTS.is_empty() => build_enum(self.pairs, self.builder.decoder),
            Some(from_pairs) => self.pairs.build_struct(from_pairs),
            None if self.pairs.builds_any_struct => self.pairs.build_struct(|pairs| {
                O::build(
                    0,
                    &mut FromGroups {
                        groups: group_by_field::<O>(0, pairs)?,
                        decoder: self.builder.decoder,
                    },
                )
            }),
            None => Err(error!(
                Unsupported,
                "this field's type needs `#[measure(from_pairs)]` to be built from its parts"
            )),
        }
    }
}
