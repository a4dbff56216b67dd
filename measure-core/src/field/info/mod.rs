//! [`FieldInfo`], the run-time description of a field. The derive builds one for each measured
//! field, as a constant.

mod variant;

pub use variant::{VariantInfo, VariantKeys};

use core::fmt;

use super::{Limit, StoredLimit, Value};
use crate::catalog::units;
use crate::error::Error;
use crate::text::{ColumnUnit, Context, Parser};
use crate::unit::{AnyKind, AnyUnit};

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
    pub(crate) doc: &'static str,
    pub(crate) aliases: &'static [&'static str],
    pub(crate) key: &'static str,
    /// Whether a path may use `key` for this field. It may not if `key` is another field's name.
    pub(crate) is_reached_by_key: bool,
    /// The field's former keys.
    pub(crate) legacy: &'static [LegacyKey],
    pub(crate) kind: Option<AnyKind>,
    pub(crate) unit: Option<&'static AnyUnit>,
    /// The unit that a number with no unit is read in, from the `bare` attribute.
    pub(crate) bare: Option<&'static AnyUnit>,
    /// The text that follows a number when serde writes this field, such as `" mm"`, if the derive
    /// could work it out. A field with a `parser` has none, since the parser may read the symbol as
    /// another unit.
    #[cfg(feature = "serde")]
    pub(crate) suffix: Option<&'static str>,
    /// The spellings of `unit` for the console, such as `°C|degC||`.
    /// [`ConstText::of_unit`](crate::text::ConstText::of_unit) describes the format.
    #[cfg(feature = "console")]
    pub(crate) symbols: &'static str,
    /// The lower bound, from `min` or `above`.
    pub(crate) min: Option<StoredLimit>,
    /// The upper bound, from `max` or `below`.
    pub(crate) max: Option<StoredLimit>,
    #[cfg(feature = "regex")]
    pub(crate) pattern: Option<&'static str>,
    /// The pattern in the ECMA 262 syntax of JSON Schema, if it can be translated.
    #[cfg(feature = "schemars")]
    pub(crate) schema_pattern: Option<&'static str>,
    /// The `parser` attribute, which may add units or change how this field's text is read.
    pub(crate) parser: Option<&'static Parser<'static>>,
    /// Computes the `default`. The function returns `None` if no [`Value`] can hold it.
    pub(crate) default: Option<fn() -> Option<Value>>,
    /// Returns the fields of the inner type, if the field is `nested`. This and `variants` are
    /// functions, since a slice would make the constant cyclic for a type that contains itself.
    pub(crate) nested: Option<fn() -> &'static [FieldInfo]>,
    pub(crate) variants: fn() -> &'static [VariantInfo],
    /// Whether the field is `nested`, and the `Deserialize` of the nested type runs every check.
    #[cfg(feature = "serde")]
    pub(crate) checks_on_load: fn() -> bool,
    /// One bit for each [`Flag`].
    pub(crate) flags: u16,
}

impl FieldInfo {
    /// The field's name, as paths and the generated accessors spell it.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The field's key in a file, after `#[serde(rename)]` and `rename_all`. On a type with no
    /// `#[measure(serde)]` it is the [name](Self::name).
    ///
    /// If serializing and deserializing use different keys, this is the key for deserializing.
    pub const fn key(&self) -> &'static str {
        self.key
    }

    /// The other names that a path may use for the field.
    pub const fn aliases(&self) -> &'static [&'static str] {
        self.aliases
    }

    /// The field's doc comment, or `""`.
    pub const fn doc(&self) -> &'static str {
        self.doc
    }

    /// The kind of quantity, such as length, or `None` if the field has no unit.
    pub const fn kind(&self) -> Option<AnyKind> {
        self.kind
    }

    /// The field's `unit`, in which its number is stored. This is `None` for a field of a quantity
    /// type, where each value has its own unit.
    pub const fn unit(&self) -> Option<AnyUnit> {
        self.unit.copied()
    }

    /// The inclusive lower bound.
    pub fn min(&self) -> Option<Value> {
        self.lower_limit().filter(|limit| !limit.is_open).map(Limit::to_value)
    }

    /// The exclusive lower bound. A field never has both this and [`min`](Self::min).
    pub fn above(&self) -> Option<Value> {
        self.lower_limit().filter(|limit| limit.is_open).map(Limit::to_value)
    }

    /// The inclusive upper bound.
    pub fn max(&self) -> Option<Value> {
        self.upper_limit().filter(|limit| !limit.is_open).map(Limit::to_value)
    }

    /// The exclusive upper bound. A field never has both this and [`max`](Self::max).
    pub fn below(&self) -> Option<Value> {
        self.upper_limit().filter(|limit| limit.is_open).map(Limit::to_value)
    }

    /// The regular expression that the whole text must match.
    pub const fn pattern(&self) -> Option<&'static str> {
        #[cfg(feature = "regex")]
        return self.pattern;
        #[cfg(not(feature = "regex"))]
        None
    }

    /// The `default`, if there is one and a [`Value`] can hold it.
    pub fn default_value(&self) -> Option<Value> {
        self.default?()
    }

    /// Whether the field has a `default`, even one that no [`Value`] holds.
    pub const fn has_default(&self) -> bool {
        self.default.is_some()
    }

    /// Whether the field's innermost type is an integer, as in `u8` or `Vec<u8>`, with or without a
    /// unit.
    pub const fn is_integer(&self) -> bool {
        self.has(Flag::Integer)
    }

    /// Whether the field cannot be written once the struct is built.
    pub const fn is_readonly(&self) -> bool {
        self.has(Flag::Readonly)
    }

    /// Whether the field is `secret`. The library's errors never show its value, and a program that
    /// lists its settings should not either.
    pub const fn is_secret(&self) -> bool {
        self.has(Flag::Secret)
    }

    /// Whether the field is computed by a function, and so has no storage.
    pub const fn is_computed(&self) -> bool {
        self.has(Flag::Computed)
    }

    /// Whether the field is an `Option`, which empty text clears.
    pub const fn is_optional(&self) -> bool {
        self.has(Flag::Optional)
    }

    /// Whether the field is a list, whose entries have paths such as `name[0]`.
    pub const fn is_list(&self) -> bool {
        self.has(Flag::List)
    }

    /// Whether the field is a map, whose entries have paths such as `name[key]`.
    pub const fn is_map(&self) -> bool {
        self.has(Flag::Map)
    }

    /// Whether the field is `bare`, so that text may give a number with no unit.
    pub const fn is_bare(&self) -> bool {
        self.bare.is_some()
    }

    /// The unit in which a `bare` field reads a number that has no unit.
    pub const fn bare_unit(&self) -> Option<AnyUnit> {
        self.bare.copied()
    }

    /// The field's `legacy` keys: former keys that are still accepted when a file is loaded. Each
    /// comes with the unit of a plain number under that key, if it declares one.
    pub fn legacy_keys(&self) -> impl Iterator<Item = (&'static str, Option<AnyUnit>)> + use<> {
        self.legacy.iter().map(|old| (old.key, old.unit.map(|column| column.unit)))
    }

    /// The fields of the struct that a `nested` field holds, directly or in each entry. Empty for
    /// any other field.
    pub fn nested(&self) -> &'static [Self] {
        self.nested.map_or(&[], |fields| fields())
    }

    /// The variants of the enum that a `nested` field holds, directly or in each entry. Empty for
    /// any other field.
    pub fn variants(&self) -> &'static [VariantInfo] {
        (self.variants)()
    }

    /// The `min` or the `above`.
    pub(crate) fn lower_limit(&self) -> Option<Limit> {
        self.min.map(|limit| limit.expanded(self.unit))
    }

    /// The `max` or the `below`.
    pub(crate) fn upper_limit(&self) -> Option<Limit> {
        self.max.map(|limit| limit.expanded(self.unit))
    }

    pub(crate) const fn is_nested(&self) -> bool {
        self.nested.is_some()
    }

    #[inline]
    pub(crate) const fn has(&self, flag: Flag) -> bool {
        self.flags & flag.bit() != 0
    }

    /// The unit that a value is converted to when it is stored: the field's `unit`, or seconds for
    /// a `Duration`. This is `None` for a quantity, which keeps the unit that it is given in.
    #[inline]
    pub(crate) fn stored_in(&self) -> Option<&AnyUnit> {
        const SECOND: &AnyUnit = &units::SECONDS.to_any();
        self.unit.or(self.has(Flag::Duration).then_some(SECOND))
    }

    /// The settings for reading this field's text: the caller's `parser`, combined with the field's
    /// kind, its unit and its own `parser` attribute.
    #[inline]
    pub(crate) fn context<'a>(&'a self, parser: &'a Parser<'a>) -> Context<'a> {
        Context {
            stored_in: self.stored_in(),
            field_parser: self.parser,
            ..parser.for_field(self.kind, self.unit)
        }
    }

    /// The unit in which this field reads a number that has no unit: its `bare` unit, or its `unit`
    /// if that is a plain ratio, which has no factors and so no symbol.
    pub(crate) fn plain_unit(&self) -> Option<&AnyUnit> {
        self.bare.or(self.unit.filter(|unit| unit.packed.factor(0).is_none()))
    }

    /// A copy of this description for reading the field under the `legacy` key at `index`.
    ///
    /// The key's unit becomes the `bare` unit. [`Flag::Compact`] is cleared, since with it a binary
    /// format would take a plain number to be in the field's own unit.
    #[cfg(feature = "serde")]
    pub(crate) const fn under_legacy_key(&self, index: usize) -> Self {
        let LegacyKey { key, ref unit } = self.legacy[index];
        let bare = if let Some(column) = unit { Some(&column.unit) } else { self.bare };
        Self {
            key,
            bare,
            flags: self.flags & !Flag::Compact.bit() | Flag::UnderLegacyKey.bit(),
            ..*self
        }
    }

    /// Whether `name` is the field's name or one of its aliases.
    pub(crate) fn is_named(&self, name: &str) -> bool {
        self.names().any(|known| known == name)
    }

    /// Whether a path may use `name` for this field: its name, an alias, or its key in a file.
    pub(crate) fn is_reached_by(&self, name: &str) -> bool {
        self.is_named(name) || self.is_reached_by_key && self.key == name
    }

    /// Puts this field's name in front of the error's path. If the field is secret, this also takes
    /// the value out of the message.
    #[inline]
    pub(crate) fn add_path(&'static self, error: Error) -> Error {
        self.without_secret(error).in_field(&self.name)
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
            .field("above", &self.above())
            .field("below", &self.below())
            .finish_non_exhaustive()
    }
}

/// A former key of a field, from its `legacy` attribute.
pub struct LegacyKey {
    pub(crate) key: &'static str,
    /// The unit of a plain number under this key.
    pub(crate) unit: Option<ColumnUnit>,
}

/// A yes-or-no property of a field. The innermost type of a `Vec<Option<u8>>` is `u8`.
#[derive(Clone, Copy)]
pub enum Flag {
    /// The field cannot be written once the struct is built.
    Readonly,
    /// A function computes the field, which has no storage.
    Computed,
    /// The field is an `Option`.
    Optional,
    /// The field is an array or a `Vec`.
    List,
    /// The field is a map.
    Map,
    /// The field has `round`, so an integer rounds a fraction instead of refusing it.
    Round,
    /// The field's innermost type is a number with no unit.
    Number,
    /// The field's innermost type is an integer, with or without a unit.
    Integer,
    /// The field's innermost type is `Duration`.
    Duration,
    /// The field's innermost type is `bool`.
    Boolean,
    /// The field has a `with`, which is an [`Intercept`](super::Intercept).
    With,
    /// The field has `infinite`, so it accepts an infinity.
    Infinite,
    /// The field has `secret`, so no error may show its value.
    Secret,
    /// The containing struct or enum is `compact`, so a binary format stores no units.
    Compact,
    /// The field is being read under one of its `legacy` keys.
    UnderLegacyKey,
}

impl Flag {
    #[inline]
    pub(crate) const fn bit(self) -> u16 {
        1 << self as u16
    }
}
