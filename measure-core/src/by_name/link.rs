//! The location of a value, for a walk that writes nothing.

use core::fmt;

use crate::field::VariantInfo;
use crate::write::location::steps;
use crate::write::{Location, Step};

/// One step from another location, or the root. It prints as a path.
pub struct Link<'a> {
    outer: Option<&'a Link<'a>>,
    step: Option<Step<'a>>,
    variant: Option<&'static VariantInfo>,
}

impl<'a> Link<'a> {
    pub(crate) const ROOT: Self = Self { outer: None, step: None, variant: None };

    /// The location of a part of this value.
    pub(crate) fn then(&'a self, step: Option<Step<'a>>) -> Self {
        Self { outer: Some(self), step, variant: None }
    }

    /// The same, for a field of an enum.
    pub(crate) fn in_variant(self, variant: Option<&'static VariantInfo>) -> Self {
        Self { variant, ..self }
    }

    pub(crate) fn has_step(&self) -> bool {
        self.step.is_some()
    }
}

impl Location for Link<'_> {
    fn last_step(&self) -> Option<(&dyn Location, Option<Step<'_>>)> {
        Some((self.outer?, self.step))
    }

    fn variant(&self) -> Option<&'static VariantInfo> {
        self.variant
    }
}

impl fmt::Display for Link<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(outer) = self.outer else { return Ok(()) };
        outer.fmt(f)?;
        if matches!(self.step, Some(Step::Field(_))) && steps(outer).next().is_some() {
            f.write_str(".")?;
        }
        self.step.map_or(Ok(()), |step| step.fmt(f))
    }
}
