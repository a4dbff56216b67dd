//! Parses a whole quantity, such as `12.5 ft` or `173 km (107 mi)`.
//!
//! The entry points are methods of [`Context`]. They try these steps in order:
//!
//! 1. A fast path for a plain number and an exact spelling, such as `12.5 ft`.
//! 2. [`single`] parses one quantity in any notation, such as `5 ft 3 in` or `1:30:00`.
//! 3. If that fails, the text may have [`full_width`] characters (`５００ｇ`), one of the [`marks`]
//!    (`500 g ℮`), or a [`restatement`] in other units (`173 km (107 mi)`).
//! 4. If those fail too, [`several`] checks whether the text is a range, a tolerance or a
//!    multipack, in order to give a better error.

mod full_width;
mod marks;
mod restatement;
mod several;
mod single;

#[cfg(feature = "csv")]
pub use full_width::to_half_width;
pub use single::ColumnUnit;
pub(crate) use single::{BareNumber, part_ratio};

use super::context::Context;
use super::error::{Cause, MAX_TEXT, ReadError};
use super::exact_count::{ExactCount, ExactSum};
use super::number;
use super::unit::typo;
use super::word::{self, CatalogUnit};
use crate::algebra::LevelConversion;
use crate::catalog;
use crate::quantity::{AnyQuantity, Quantity};
use crate::unit::{AnyKind, AnyUnit, Atom, Kind, Prefix};

impl Context<'_> {
    /// The fast path: parses a plain number followed by an exact spelling, such as `12.5 ft`.
    /// Returns the number, and the unit's index in the catalogue, and its prefix.
    #[inline(always)]
    fn number_and_spelling(&self, text: &str) -> Option<(f64, Atom, Prefix)> {
        let mark = self.decimal_mark();
        // Long text is left to the full parser, which enforces `MAX_TEXT`.
        let (number, rest) = number::plain(text, mark).filter(|_| text.len() < 64)?;
        // No spelling starts with text that could continue a number, so a match proves that the
        // number ended here.
        let word = rest.strip_prefix(' ').unwrap_or(rest);
        let (prefix, atom) =
            word::verbatim_with_prefix(word).filter(|_| self.has_default_spellings())?;
        let may_be_typo = |field| {
            typo::is_possible(word, CatalogUnit { prefix, ..CatalogUnit::row(atom) }, field)
        };
        (!self.stored_in.is_some_and(may_be_typo)).then_some((number, atom, prefix))
    }

    /// Parses `text` if it is a plain number followed by an exact spelling of a unit of kind `K`,
    /// as most input is. On `None`, the caller should try [`Self::any_quantity`].
    #[inline(always)]
    pub(crate) fn simple_quantity<K: Kind>(&self, text: &str) -> Option<Quantity<K>> {
        let (number, atom, prefix) = self.number_and_spelling(text)?;
        let is_of_kind = catalog::kind_of(atom) == AnyKind::of::<K>();
        is_of_kind.then(|| Quantity::from_packed(number, catalog::prefixed(prefix, atom).packed))
    }

    /// Parses a quantity of the expected kind. `bare` says what a number with no unit means.
    ///
    /// If the declared kind is a level (dBm) and the text is its linear quantity (mW), or the
    /// reverse, the result is converted.
    #[inline]
    pub(crate) fn quantity<'t>(
        &self,
        text: &'t str,
        bare: BareNumber<'_>,
    ) -> Result<AnyQuantity, ReadError<'t>> {
        if let Some((number, atom, prefix)) = self.number_and_spelling(text)
            && !bare.has_scale()
            && self.accepts(&catalog::unit(atom).signature())
        {
            return Ok(AnyQuantity::new(number, catalog::prefixed(prefix, atom)));
        }
        let quantity = self.any_quantity(text, bare)?;
        let declared = self.expected.filter(|_| self.is_declared);
        match declared
            .and_then(|wanted| LevelConversion::between(&quantity.unit.signature(), &wanted))
        {
            Some(conversion) => conversion.checked(quantity, self.own_unit).ok_or_else(|| {
                ReadError::new(text, Cause::LevelOutOfRange(conversion.failure_reason()), declared)
            }),
            None => Ok(quantity),
        }
    }

    /// Like [`Self::quantity`], but skips the fast path, and leaves any conversion between a level
    /// and its linear quantity to the caller.
    pub(crate) fn any_quantity<'t>(
        &self,
        text: &'t str,
        bare: BareNumber<'_>,
    ) -> Result<AnyQuantity, ReadError<'t>> {
        if text.len() > MAX_TEXT {
            return Err(ReadError::new(text, Cause::TooLong, self.expected));
        }
        single::read(text, self, bare)
            .or_else(|cause| read_rarer_forms(text.trim(), cause, self, bare))
            .map_err(|cause| ReadError::new(text, cause, self.expected))
    }

    /// Parses `text` as a count of `unit`, without losing digits to an `f64`. Returns `None` if it
    /// does not parse or cannot be counted accurately.
    pub(crate) fn count(
        &self,
        text: &str,
        bare: BareNumber<'_>,
        unit: AnyUnit,
    ) -> Option<ExactCount> {
        // The parser adds each part to `exact_sum` as it goes. Its own result supplies the sign.
        let exact_sum = ExactSum::new(unit);
        let read =
            Context { exact_sum: Some(&exact_sum), ..*self }.any_quantity(text, bare).ok()?;
        exact_sum.finish(read.number.is_sign_negative())
    }
}

/// Tries the rarer forms on text that [`single::read`] refused with `cause`. If none applies, it
/// returns that error or a more specific one.
#[cold]
fn read_rarer_forms<'t>(
    text: &'t str,
    cause: Cause<'t>,
    context: &Context<'_>,
    bare: BareNumber<'_>,
) -> Result<AnyQuantity, Cause<'t>> {
    if let Some(copy) = full_width::HalfWidthCopy::new(text) {
        let plain = copy.as_str();
        return single::read(plain, context, bare)
            .or_else(|cause| read_rarer_forms(plain, cause, context, bare))
            .map_err(|cause| cause.map_slices(|piece| copy.original(piece)));
    }
    // A cell in a column with a scale must be a bare number, which none of these forms is.
    if bare.has_scale() {
        return Err(cause);
    }
    let outcome = marks::read(text, context).or_else(|| restatement::read(text, context));
    outcome.unwrap_or(Err(cause)).map_err(|cause| {
        match several::refine_cause(text, cause, context) {
            Cause::NoNumber { .. } => Cause::NoNumber { needs_unit: bare.is_refused(context) },
            cause => cause,
        }
    })
}
