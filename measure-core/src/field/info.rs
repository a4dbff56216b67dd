//! What is known of a field at run time.

use core::fmt;

use super::{Limit, Value};
use crate::unit::{AnyKind, AnyUnit, OfKind};

/// A field's name, doc, unit, range and default: enough to build a settings panel.
///
/// ```
/// use measure::Measured;
///
/// #[derive(Measured)]
/// struct Oven {
///     /// How hot the oven gets.
///     #[measure(unit = "°C", max = 250, default = "356 °F")]
///     target: f32,
/// }
///
/// let target = &Oven::field_info()[0];
/// assert_eq!((target.name(), target.doc()), ("target", "How hot the oven gets."));
/// assert_eq!(target.kind().unwrap().name(), "temperature");
/// assert_eq!(target.max().unwrap().to_string(), "250 °C");
/// assert_eq!(target.default_value().unwrap().to_string(), "180 °C");
/// ```
#[derive(Clone, Copy)]
pub struct FieldInfo {
    pub(crate) name: &'static str,
    doc: &'static str,
    aliases: &'static [&'static str],
    pub(crate) kind: Option<AnyKind>,
    pub(crate) unit: Option<AnyUnit>,
    /// The unit as it follows a number, if the derive has worked that out for serde.
    pub(crate) suffix: Option<&'static str>,
    pub(crate) min: Option<Limit>,
    pub(crate) max: Option<Limit>,
    pattern: Option<&'static str>,
    default: Option<fn() -> Option<Value>>,
    // A slice would be a cycle for a type that holds itself.
    nested: Option<fn() -> &'static [FieldInfo]>,
    flags: u8,
}

impl FieldInfo {
    /// The name of the accessors, and of the field at run time.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// Further names at run time.
    pub const fn aliases(&self) -> &'static [&'static str] {
        self.aliases
    }

    /// The field's doc comment, or `""`.
    pub const fn doc(&self) -> &'static str {
        self.doc
    }

    /// The kind, for a field with a unit.
    pub const fn kind(&self) -> Option<AnyKind> {
        self.kind
    }

    /// The unit that a plain number is stored in. A quantity keeps its own, and has `None`.
    pub const fn unit(&self) -> Option<AnyUnit> {
        self.unit
    }

    /// The least value allowed.
    pub fn min(&self) -> Option<Value> {
        self.min.map(Limit::to_value)
    }

    /// The greatest value allowed.
    pub fn max(&self) -> Option<Value> {
        self.max.map(Limit::to_value)
    }

    /// The regular expression that the whole text must match.
    pub const fn pattern(&self) -> Option<&'static str> {
        self.pattern
    }

    /// The `default`, if there is one and a [`Value`] can hold it.
    pub fn default_value(&self) -> Option<Value> {
        self.default?()
    }

    /// Whether the field cannot be written once the struct is built.
    pub const fn is_readonly(&self) -> bool {
        self.has(Self::READONLY)
    }

    /// Whether the field has no storage.
    pub const fn is_computed(&self) -> bool {
        self.has(Self::COMPUTED)
    }

    /// Whether the field is an `Option`, which empty text clears.
    pub const fn is_optional(&self) -> bool {
        self.has(Self::OPTIONAL)
    }

    /// Whether the field has entries, which a path reaches as `name[0]`.
    pub const fn is_list(&self) -> bool {
        self.has(Self::LIST)
    }

    /// Whether text may give a number with no unit.
    pub const fn is_bare(&self) -> bool {
        self.has(Self::BARE)
    }

    /// The fields inside a `nested` field, or inside each of its entries. Otherwise it is empty.
    pub fn nested(&self) -> &'static [Self] {
        self.nested.map_or(&[], |fields| fields())
    }

    #[cfg(feature = "serde")]
    pub(crate) const fn is_nested(&self) -> bool {
        self.nested.is_some()
    }

    #[inline]
    pub(crate) const fn has(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    /// The unit of a plain number, if the field takes one.
    pub(crate) fn bare_unit(&self) -> Option<&AnyUnit> {
        self.unit.as_ref().filter(|unit| self.is_bare() || unit.packed.factor(0).is_none())
    }

    /// Whether the innermost type is a number or a quantity.
    #[cfg(feature = "csv")]
    pub(crate) const fn is_numeric(&self) -> bool {
        self.kind.is_some() || self.has(Self::NUMBER)
    }

    #[cfg(feature = "csv")]
    pub(crate) const fn has_default(&self) -> bool {
        self.default.is_some()
    }

    #[cfg(feature = "csv")]
    pub(crate) fn is_named(&self, name: &str) -> bool {
        self.names().any(|own| own == name)
    }

    /// The name, then the aliases.
    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        [self.name].into_iter().chain(self.aliases.iter().copied())
    }
}

impl fmt::Debug for FieldInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FieldInfo")
            .field("name", &self.name)
            .field("kind", &self.kind)
            .field("unit", &self.unit)
            .field("min", &self.min())
            .field("max", &self.max())
            .finish_non_exhaustive()
    }
}

/// How the derive builds a [`FieldInfo`], at compile time. What it could not check is asserted
/// here.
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

    pub const fn finish(self) -> FieldInfo {
        self.0
    }
}

macro_rules! flags {
    ($($method:ident $flag:ident $bit:literal;)*) => {
        impl FieldInfo {
            $(pub(crate) const $flag: u8 = 1 << $bit;)*
        }

        #[allow(missing_docs)]
        impl InfoBuilder {
            $(pub const fn $method(mut self) -> Self {
                self.0.flags |= FieldInfo::$flag;
                self
            })*
        }
    };
}

flags! {
    readonly READONLY 0;
    computed COMPUTED 1;
    optional OPTIONAL 2;
    list LIST 3;
    bare BARE 4;
    round ROUND 5;
    number NUMBER 6;
    portable_pattern PORTABLE_PATTERN 7;
}
