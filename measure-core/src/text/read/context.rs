//! Everything besides the text that affects how a quantity is parsed.

use super::exact_count::ExactSum;
use super::options::{DecimalMark, Parser, Sizes, Volumes};
use crate::catalog::{units, usage};
use crate::unit::{AnyKind, AnyUnit, Kind, Signature};

/// The parser's options, and what is known about where the parsed value is going.
///
/// The same text can mean different things in different contexts: `5 m` is five meters, unless a
/// time is expected. Nearly every function of the parser takes a `Context`.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    /// The options that the caller passed.
    pub parser: &'a Parser<'a>,
    /// The options from the field's `parser` attribute. They apply wherever `parser` has the
    /// default.
    pub field_parser: Option<&'a Parser<'a>>,
    /// The kind or dimension that the result must convert to. `None` accepts any unit.
    pub expected: Option<Signature>,
    /// Whether `expected` was declared by a type or a field. It is `false` if `expected` was
    /// inferred, for example from the other side of a conversion. Only a declared kind makes the
    /// parser take `3 bar` as a gauge pressure, or convert `1 mW` to dBm.
    pub is_declared: bool,
    /// The `unit` attribute of the field that is being set, or the custom unit of a quantity that
    /// is being converted. A custom unit here is recognized even if the parser does not list it.
    pub own_unit: Option<&'a AnyUnit>,
    /// The fixed unit that the value will be stored in: the field's `unit`, or seconds for a
    /// `Duration`. Setting it turns on the check for typos such as `250 Ms` for `250 ms`.
    pub stored_in: Option<&'a AnyUnit>,
    /// Whether to try guesses, such as another letter case, if the unit does not fit as written.
    pub may_guess: bool,
    /// If set, each part of the quantity is also added to this sum, without rounding to an `f64`.
    pub exact_sum: Option<&'a ExactSum>,
}

impl<'a> Parser<'a> {
    /// Creates a context for text that must convert to `expected`, or for any unit if it is `None`.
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
            exact_sum: None,
        }
    }

    /// Creates a context for text that sets a field with the given kind and unit.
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

    /// Returns a copy of this context that expects a unit convertible to `unit`.
    pub(super) const fn expecting_kind_of(&self, unit: &AnyUnit) -> Self {
        Self { expected: Some(unit.signature()), is_declared: false, ..*self }
    }

    pub(super) const fn expecting_anything(&self) -> Self {
        Self { expected: None, ..*self }
    }

    pub(super) const fn expecting_kind<K: Kind>(&self) -> Self {
        self.expecting_runtime_kind(AnyKind::of::<K>())
    }

    pub(super) const fn expecting_runtime_kind(&self, kind: AnyKind) -> Self {
        Self { expected: Some(Signature::of_kind(kind)), is_declared: false, ..*self }
    }

    /// Whether a unit with this signature converts to what is expected. Always true if nothing is.
    #[inline]
    pub(super) fn accepts(&self, signature: &Signature) -> bool {
        self.expected.as_ref().is_none_or(|expected| signature.relation_to(expected).is_some())
    }

    /// Whether the expected dimension is the dimension of `K`. False if nothing is expected.
    #[inline]
    pub(super) fn expects<K: Kind>(&self) -> bool {
        self.expected.is_some_and(|expected| expected.dimension == K::DIMENSION)
    }

    /// Iterates over the user-defined units that the text may name, each with its spellings.
    pub(super) fn custom_units(
        &self,
    ) -> impl Iterator<Item = (&'a AnyUnit, &'static [&'static str])> + use<'a> {
        let of_field = self.field_parser.map_or(&[][..], |parser| parser.units);
        let units = self.parser.units.iter().chain(of_field).chain(self.own_unit);
        let named = units.filter(|unit| unit.packed.is_single_unit());
        named.filter_map(|unit| Some((unit, unit.packed.custom()?.spellings)))
    }

    /// Whether the text is for a field that is stored in bytes, with any prefix.
    #[inline]
    pub(super) fn is_for_bytes(&self) -> bool {
        self.own_unit.is_some_and(|unit| unit.packed.is_single_unit_of(usage::atom(units::BYTES)))
    }

    /// Whether every spelling means exactly what the catalogue says, with no option or custom unit
    /// to change it. The fast paths require this. A field in bytes does not qualify, because it
    /// refuses `kb`.
    #[inline]
    pub(super) fn has_default_spellings(&self) -> bool {
        self.parser.keeps_spellings()
            && self.field_parser.is_none_or(Parser::keeps_spellings)
            && self.own_unit.is_none_or(|unit| unit.packed.custom().is_none())
            && !self.is_for_bytes()
    }
}
