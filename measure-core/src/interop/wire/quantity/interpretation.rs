//! Records how a quantity field interprets its text, while an untagged enum chooses a variant.
//!
//! `"5 m"` fits both a length and a time (as minutes). The enum prefers the variant that gives the
//! text its usual meaning. See [`TextUse`].

use crate::catalog;
use crate::interop::wire::buffer::{Buffered, TextUse};
use crate::quantity::AnyQuantity;
use crate::text::{number, row_written_as};
use crate::unit::{AnyKind, AnyUnit};

/// Records that `input` is read as a quantity or a unit of `kind`. `is_bare` says whether the field
/// accepts a number with no unit.
pub(super) fn record(input: Buffered<'_, '_>, kind: Option<AnyKind>, is_bare: bool) {
    input.record_text_use(|| {
        // For `[5, "m"]`, the text to judge is the unit.
        let unit_of_pair = || input.without_skipping().entries().ok()?.nth(1)?.text();
        Some(match input.text() {
            Some(text) if is_bare && number::number_only(text, None).is_ok() => {
                TextUse::QuotedNumber
            }
            text => match is_usually_another_kind(text.or_else(unit_of_pair)?, kind) {
                true => TextUse::OtherKind,
                false => TextUse::UsualKind,
            },
        })
    });
}

/// Whether `text`, when it is parsed with no kind expected, is of a kind other than `kind`.
fn is_usually_another_kind(text: &str, kind: Option<AnyKind>) -> bool {
    let Some(kind) = kind else { return false };
    let unit = AnyQuantity::parse(text).map(|read| read.unit).or_else(|_| AnyUnit::parse(text));
    // A product of units has no kind, and converts to any kind of its dimension, so `N·m` fits an
    // energy. But the catalogue of units has a row for it, as a torque. A `family` is the kind
    // itself, or for a user's kind the built-in one whose units it accepts.
    let is_listed_as_another = |unit: &AnyUnit| {
        let row = row_written_as(&unit.packed).filter(|_| unit.kind.is_none());
        row.is_some_and(|row| catalog::kind_of(row).0.family != kind.0.family)
    };
    unit.is_ok_and(|unit| unit.as_unit_of_kind(kind).is_none() || is_listed_as_another(&unit))
}
