//! How the derive writes a [`FieldInfo`].

use crate::field::{FieldInfo, Flag, Limit, Value};
use crate::unit::{AnyKind, AnyUnit, OfKind};

/// It runs at compile time, and asserts what the derive could not check.
pub struct InfoBuilder(FieldInfo);

#[allow(missing_docs)]
impl InfoBuilder {
    pub const fn new(name: &'static str, doc: &'static str) -> Self {
        Self(FieldInfo {
            name,
            doc: doc.trim_ascii(),
            aliases: &[],
            kind: None,
            unit: None,
            suffix: None,
            min: None,
            max: None,
            pattern: None,
            default: None,
            nested: None,
            flags: 0,
        })
    }

    pub const fn aliases(mut self, aliases: &'static [&'static str]) -> Self {
        self.0.aliases = aliases;
        self
    }

    pub const fn kind<Q: OfKind>(mut self) -> Self {
        self.0.kind = Some(AnyKind::of::<Q::Kind>());
        self
    }

    /// Comes after `kind`.
    pub const fn unit(mut self, unit: AnyUnit) -> Self {
        let Some(kind) = self.0.kind else { return self };
        let Some(packed) = unit.fitted_to(kind) else {
            panic!("`unit` measures another kind than `quantity`: change one of them")
        };
        self.0.unit = Some(AnyUnit::of_kind(packed, kind));
        self
    }

    pub const fn suffix(mut self, suffix: &'static str) -> Self {
        self.0.suffix = Some(suffix);
        self
    }

    pub const fn min(mut self, limit: Limit) -> Self {
        self.0.min = Some(limit.fitted(self.0.kind, self.0.unit));
        self
    }

    /// Comes after `min`.
    pub const fn max(mut self, limit: Limit) -> Self {
        let max = limit.fitted(self.0.kind, self.0.unit);
        assert!(
            !matches!(&self.0.min, Some(min) if min.exceeds(&max)),
            "`min` is above `max`, so no value would pass: swap them"
        );
        self.0.max = Some(max);
        self
    }

    /// Comes after `max`.
    pub const fn admits_default(self, default: Limit) -> Self {
        let default = default.fitted(self.0.kind, self.0.unit);
        assert!(
            !matches!(&self.0.min, Some(min) if min.exceeds(&default)),
            "the default is below `min`: raise it"
        );
        assert!(
            !matches!(&self.0.max, Some(max) if default.exceeds(max)),
            "the default is above `max`: lower it"
        );
        self
    }

    pub const fn pattern(mut self, pattern: &'static str) -> Self {
        self.0.pattern = Some(pattern);
        self
    }

    pub const fn default_value(mut self, default: fn() -> Option<Value>) -> Self {
        self.0.default = Some(default);
        self
    }

    pub const fn nested(mut self, fields: fn() -> &'static [FieldInfo]) -> Self {
        self.0.nested = Some(fields);
        self
    }

    pub const fn flag(mut self, flag: Flag) -> Self {
        self.0.flags |= flag.bit();
        self
    }

    pub const fn finish(self) -> FieldInfo {
        self.0
    }
}
