//! All that bears on what a spelling means.

use super::options::{DecimalMark, Parser, Sizes, Volumes};
use super::tally::Tally;
use crate::catalog::{units, usage};
use crate::unit::{AnyKind, AnyUnit, Kind, Signature};

#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub parser: &'a Parser<'a>,
    /// The `parser` option of the field that the text is for. It gives what `parser` leaves unset.
    pub field_parser: Option<&'a Parser<'a>>,
    pub expected: Option<Signature>,
    /// Whether a type or a field expects it, and not just the other side of a conversion.
    pub is_declared: bool,
    /// The unit of the field that the text is for. The field knows it even if it is a user's.
    pub own_unit: Option<&'a AnyUnit>,
    /// The fixed unit that the value will be stored in, which tells what size to expect.
    pub stored_in: Option<&'a AnyUnit>,
    /// Whether to go on to the second step, if the text as written does not fit.
    pub may_guess: bool,
    /// Where to count a quantity digit for digit, besides reading it.
    pub tally: Option<&'a Tally>,
}

impl<'a> Parser<'a> {
    #[inline]
    pub(crate) const fn expecting(&'a self, expected: Option<Signature>) -> Context<'a> {
        Context {
            parser: self,
            field_parser: None,
            expected,
            is_declared: true,
            own_unit: None,
            stored_in: None,
            may_guess: true,
            tally: None,
        }
    }

    /// The context of text for a field.
    #[inline]
    pub(crate) fn for_field(
        &'a self,
        kind: Option<AnyKind>,
        unit: Option<&'a AnyUnit>,
    ) -> Context<'a> {
        Context { own_unit: unit, ..self.expecting(kind.map(Signature::of_kind)) }
    }
}

impl<'a> Context<'a> {
    #[inline]
    pub(crate) fn decimal_mark(&self) -> Option<DecimalMark> {
        self.parser.decimal_mark.or_else(|| self.field_parser?.decimal_mark)
    }

    #[inline]
    pub(super) fn sizes(&self) -> Option<Sizes> {
        self.parser.sizes.or_else(|| self.field_parser?.sizes)
    }

    #[inline]
    pub(super) fn volumes(&self) -> Volumes {
        match self.field_parser {
            Some(field_parser) if self.parser.volumes == Volumes::default() => field_parser.volumes,
            _ => self.parser.volumes,
        }
    }

    /// This context, expecting what converts to `unit`.
    pub(super) const fn toward(&self, unit: &AnyUnit) -> Self {
        Self { expected: Some(unit.signature()), is_declared: false, ..*self }
    }

    pub(super) const fn expecting_anything(&self) -> Self {
        Self { expected: None, ..*self }
    }

    pub(super) const fn toward_kind<K: Kind>(&self) -> Self {
        self.toward_any(AnyKind::of::<K>())
    }

    pub(super) const fn toward_any(&self, kind: AnyKind) -> Self {
        Self { expected: Some(Signature::of_kind(kind)), is_declared: false, ..*self }
    }

    #[inline]
    pub(super) fn accepts(&self, signature: &Signature) -> bool {
        self.expected.as_ref().is_none_or(|expected| signature.relation_to(expected).is_some())
    }

    /// Whether something is expected, and has the dimension of `K`.
    #[inline]
    pub(super) fn expects<K: Kind>(&self) -> bool {
        self.expected.is_some_and(|expected| expected.dimension == K::DIMENSION)
    }

    /// The users' units that can be named, each with its spellings.
    pub(super) fn custom_units(
        &self,
    ) -> impl Iterator<Item = (&'a AnyUnit, &'static [&'static str])> + use<'a> {
        let of_field = self.field_parser.map_or(&[][..], |parser| parser.units);
        let units = self.parser.units.iter().chain(of_field).chain(self.own_unit);
        let named = units.filter(|unit| unit.packed.is_lone());
        named.filter_map(|unit| Some((unit, unit.packed.custom()?.spellings)))
    }

    /// Whether the text is for a field that is stored in bytes, with any prefix.
    #[inline]
    pub(super) fn counts_bytes(&self) -> bool {
        self.own_unit.is_some_and(|unit| unit.packed.is_lone_of(usage::atom(units::BYTES)))
    }

    /// Whether a spelling means just what the catalogue says.
    #[inline]
    pub(super) fn is_plain(&self) -> bool {
        self.parser.keeps_spellings()
            && self.field_parser.is_none_or(Parser::keeps_spellings)
            && self.own_unit.is_none_or(|unit| unit.packed.custom().is_none())
            && !self.counts_bytes()
    }
}
