//! The units that `bare` and `legacy` give to a plain number.

use measure_core::__private::literals;
use measure_core::AnyUnit;
use syn::LitStr;

use super::Shape;
use crate::attr::FieldOptions;
use crate::mistakes::Mistakes;

#[derive(Default)]
pub struct PlainUnits {
    /// That of `bare = "…"`.
    pub bare: Option<AnyUnit>,
    /// That of each `legacy`, if it names one.
    pub legacy: Vec<Option<AnyUnit>>,
}

impl PlainUnits {
    pub fn new(options: &FieldOptions, shape: &Shape, mistakes: &Mistakes) -> Self {
        let read = |text: Option<&LitStr>| {
            let text = text.filter(|_| shape.has_unit())?;
            if text.value().trim().is_empty() {
                return mistakes.none(text, "this unit is empty: name one, such as \"ms\"");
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
