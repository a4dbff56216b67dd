//! Parses the units in `bare = "ms"` and `legacy(…, unit = "mm")`. They say what a plain number
//! means, which is a number that the input gives without a unit.

use measure_core::__private::literals;
use measure_core::AnyUnit;
use syn::LitStr;

use super::Shape;
use crate::attr::FieldOptions;
use crate::mistakes::Mistakes;

/// The units that a field assumes for a plain number.
#[derive(Default)]
pub struct PlainUnits {
    /// The unit of `bare = "…"`.
    pub bare: Option<AnyUnit>,
    /// One entry for each `legacy` option, which is `None` if that option has no valid `unit`.
    pub legacy: Vec<Option<AnyUnit>>,
}

impl PlainUnits {
    /// Parses the units. For a field that has no unit it parses none, and the check stage reports
    /// the options.
    pub fn new(options: &FieldOptions, shape: &Shape, mistakes: &Mistakes) -> Self {
        let read = |text: Option<&LitStr>| {
            let text = text.filter(|_| shape.has_unit())?;
            if text.value().trim().is_empty() {
                return mistakes.fail(text, "this unit is empty: write a unit such as \"ms\"");
            }
            let kind = shape.leaf().1.kind();
            literals::unit(&text.value(), kind).map_err(|fault| mistakes.add(text, fault)).ok()
        };
        let legacy = options.legacy.iter().map(|old| old.unit.as_ref().map(|unit| &unit.value));
        Self {
            bare: read(options.bare.as_ref().and_then(|bare| bare.value.as_ref())),
            legacy: legacy.map(read).collect(),
        }
    }
}
