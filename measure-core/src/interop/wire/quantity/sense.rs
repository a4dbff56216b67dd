//! Tells a dry run in which sense a text is read, so that an untagged enum can prefer the plainest.

use crate::catalog;
use crate::interop::wire::buffer::{Buffered, TextUse};
use crate::quantity::AnyQuantity;
use crate::text::{number, row_written_as};
use crate::unit::{AnyKind, AnyUnit};

/// Notes that `input` is read as a quantity or a unit of `kind`, by a field that may be `bare`.
pub(super) fn claim(input: Buffered<'_, '_>, kind: Option<AnyKind>, is_bare: bool) {
    input.claim(|| {
        let unit_of_pair = || input.whole().entries().ok()?.nth(1)?.text();
        Some(match input.text() {
            Some(text) if is_bare && number::whole_text(text, None).is_ok() => {
                TextUse::QuotedNumber
            }
            text => match is_plainly_another(text.or_else(unit_of_pair)?, kind) {
                true => TextUse::Second,
                false => TextUse::Plain,
            },
        })
    });
}

fn is_plainly_another(text: &str, kind: Option<AnyKind>) -> bool {
    let Some(kind) = kind else { return false };
    let unit = AnyQuantity::parse(text).map(|read| read.unit).or_else(|_| AnyUnit::parse(text));
    // A product converts to any kind of its dimension, but `N·m` is listed as a torque.
    let is_listed_as_another = |unit: &AnyUnit| {
        let row = row_written_as(&unit.packed).filter(|_| unit.kind.is_none());
        row.is_some_and(|row| catalog::kind_of(row).0.family != kind.0.family)
    };
    unit.is_ok_and(|unit| unit.fitted_to(kind).is_none() || is_listed_as_another(&unit))
}
