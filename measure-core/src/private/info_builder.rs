//! The `const` functions with which generated code builds each [`FieldInfo`] and [`VariantInfo`].
//!
//! They run at compile time, so their panics are compile errors. They check what the derive cannot
//! see from tokens alone, such as whether the constant in `min = LOW` is below the one in
//! `max = HIGH`.

use super::literals::decode_unit;
use crate::by_name::Measured;
use crate::field::{
    FieldInfo, Flag, LegacyKey, Limit, StoredLimit, Value, VariantInfo, VariantKeys,
};
use crate::text::{ColumnUnit, Parser};
use crate::unit::{AnyKind, AnyUnit, OfKind};

/// A `const` builder for a [`FieldInfo`]. Most methods set the field of the same name.
pub struct InfoBuilder(FieldInfo);

#[allow(missing_docs)]
impl InfoBuilder {
    /// Starts the description of a field with no unit.
    pub const fn new(name: &'static str, doc: &'static str) -> Self {
        Self(FieldInfo {
            name,
            doc: doc.trim_ascii(),
            aliases: &[],
            key: name,
            is_reached_by_key: false,
            legacy: &[],
            kind: None,
            unit: None,
            bare: None,
            #[cfg(feature = "serde")]
            suffix: None,
            #[cfg(feature = "console")]
            symbols: "",
            min: None,
            max: None,
            #[cfg(feature = "regex")]
            pattern: None,
            #[cfg(feature = "schemars")]
            schema_pattern: None,
            parser: None,
            default: None,
            nested: None,
            variants: || &[],
            #[cfg(feature = "serde")]
            checks_on_load: || false,
            flags: 0,
        })
    }

    /// Starts the description of a field whose type is the quantity `Q`.
    pub const fn of<Q: OfKind>(name: &'static str, doc: &'static str) -> Self {
        Self(FieldInfo { kind: Some(AnyKind::of::<Q::Kind>()), ..Self::new(name, doc).0 })
    }

    /// Starts the description of a number that is stored in `unit`, which must come from
    /// [`field_unit`].
    pub const fn in_unit(name: &'static str, doc: &'static str, unit: &'static AnyUnit) -> Self {
        Self(FieldInfo { kind: unit.kind, unit: Some(unit), ..Self::new(name, doc).0 })
    }

    pub const fn aliases(mut self, aliases: &'static [&'static str]) -> Self {
        self.0.aliases = aliases;
        self
    }

    /// Sets the key that serde uses. `is_reached_by_key` says whether access by name accepts that
    /// key too.
    pub const fn key(mut self, key: &'static str, is_reached_by_key: bool) -> Self {
        self.0.key = key;
        self.0.is_reached_by_key = is_reached_by_key;
        self
    }

    pub const fn legacy(mut self, keys: &'static [LegacyKey]) -> Self {
        self.0.legacy = keys;
        self
    }

    /// Sets the unit of a plain number, which must come from [`bare_unit`].
    pub const fn bare(mut self, unit: &'static AnyUnit) -> Self {
        self.0.bare = Some(unit);
        self
    }

    /// Sets the text of the field's unit as it follows a number, such as `" mm"`, so that
    /// serializing need not format the unit.
    #[cfg(feature = "serde")]
    pub const fn suffix(mut self, suffix: &'static str) -> Self {
        self.0.suffix = Some(suffix);
        self
    }

    /// Sets the spellings of the field's unit, for the console.
    ///
    /// This method exists without the feature `console` too, since the derive's features are
    /// resolved apart from this crate's, and it may have that feature when this crate does not.
    #[cfg_attr(not(feature = "console"), expect(unused_mut, unused_variables))]
    pub const fn symbols(mut self, symbols: &'static str) -> Self {
        #[cfg(feature = "console")]
        {
            self.0.symbols = symbols;
        }
        self
    }

    /// Converts a bound to this field's kind and unit, for [`StoredLimit::of`].
    pub const fn fit(&self, limit: Limit) -> Limit {
        limit.fitted(self.0.kind, self.0.unit)
    }

    /// Sets the lower bound. A [`StoredLimit`] is the small form of a [`Limit`]: `shrunk` drops
    /// what the field's unit implies, and `expanded` restores it.
    pub const fn min(mut self, min: StoredLimit) -> Self {
        self.0.min = Some(min.shrunk(self.0.unit));
        self
    }

    /// Sets the upper bound, and asserts that the range is not empty. Call this after `min`.
    pub const fn max(mut self, max: StoredLimit) -> Self {
        if let Some(min) = &self.0.min
            && min.expanded(self.0.unit).exceeds(&max.expanded(self.0.unit))
        {
            assert!(
                !min.is_open && !max.is_open,
                "the bounds leave no value between them: move one"
            );
            panic!("`min` is above `max`, so no value would pass: swap them");
        }
        self.0.max = Some(max.shrunk(self.0.unit));
        self
    }

    /// Asserts that `default` is within the bounds. Call this after `min` and `max`.
    pub const fn assert_default_in_range(self, default: Limit) -> Self {
        let default = self.fit(default);
        if let Some(min) = &self.0.min
            && min.expanded(self.0.unit).exceeds(&default)
        {
            assert!(!min.is_open, "the default is not greater than `above`: raise it");
            panic!("the default is below `min`: raise it");
        }
        if let Some(max) = &self.0.max
            && default.exceeds(&max.expanded(self.0.unit))
        {
            assert!(!max.is_open, "the default is not less than `below`: lower it");
            panic!("the default is above `max`: lower it");
        }
        self
    }

    #[cfg(feature = "regex")]
    pub const fn pattern(mut self, pattern: &'static str) -> Self {
        self.0.pattern = Some(pattern);
        self
    }

    /// Sets the `pattern` as translated to the syntax of JSON Schema.
    #[cfg(feature = "schemars")]
    pub const fn schema_pattern(mut self, pattern: &'static str) -> Self {
        self.0.schema_pattern = Some(pattern);
        self
    }

    pub const fn parser(mut self, parser: &'static Parser<'static>) -> Self {
        self.0.parser = Some(parser);
        self
    }

    /// Allows infinities, and asserts that the field's type can hold one. Call this after the other
    /// flags are set.
    pub const fn infinite(self) -> Self {
        assert!(
            !self.0.has(Flag::Integer) && !self.0.has(Flag::Duration),
            "this field's type holds no infinity: remove `infinite`, or make the field an `f64`"
        );
        self.flag(Flag::Infinite)
    }

    pub const fn default_value(mut self, default: fn() -> Option<Value>) -> Self {
        self.0.default = Some(default);
        self
    }

    /// Marks the field as `nested`, with `T` as its innermost type.
    pub const fn nested<T: Measured>(mut self) -> Self {
        self.0.nested = Some(T::field_info);
        self.0.variants = T::__variants;
        #[cfg(feature = "serde")]
        {
            self.0.checks_on_load = T::__checks_on_load;
        }
        self
    }

    pub const fn flag(mut self, flag: Flag) -> Self {
        self.0.flags |= flag.bit();
        self
    }

    pub const fn flag_if(self, is_set: bool, flag: Flag) -> Self {
        if is_set { self.flag(flag) } else { self }
    }

    pub const fn finish(self) -> FieldInfo {
        self.0
    }
}

/// Gives a field's `unit` the kind of the quantity `Q`, since a unit such as `N·m` does not say
/// whether it is a torque or an energy. Panics if the unit cannot measure a `Q`.
pub const fn field_unit<Q: OfKind>(unit: AnyUnit) -> AnyUnit {
    with_kind_of::<Q>(unit)
        .expect("`unit` is not a unit of the type in `quantity`: change one of them")
}

/// Like [`field_unit`], for a unit that [`encode_unit`](super::literals::encode_unit) turned into
/// bytes.
pub const fn decoded_field_unit<Q: OfKind>(bytes: &[u8]) -> AnyUnit {
    field_unit::<Q>(decode_unit(bytes))
}

/// Gives a field's `bare` unit the kind of the quantity `Q`. Panics if the unit measures something
/// else.
pub const fn bare_unit<Q: OfKind>(unit: AnyUnit) -> AnyUnit {
    with_kind_of::<Q>(unit).expect(
        "`bare` has the wrong kind of unit for this field: name one that converts to the field's",
    )
}

/// Returns `unit` with the kind of `Q`, or `None` if it cannot measure that kind.
const fn with_kind_of<Q: OfKind>(unit: AnyUnit) -> Option<AnyUnit> {
    let kind = AnyKind::of::<Q::Kind>();
    let Some(packed) = unit.as_unit_of_kind(kind) else { return None };
    Some(AnyUnit::of_kind(packed, kind))
}

#[allow(missing_docs)]
impl LegacyKey {
    pub const fn new(key: &'static str) -> Self {
        Self { key, unit: None }
    }

    /// Describes an old key whose plain numbers are in `unit`, for a field of the quantity `Q`.
    pub const fn in_unit<Q: OfKind>(key: &'static str, unit: AnyUnit) -> Self {
        let Some(unit) = with_kind_of::<Q>(unit) else {
            panic!(
                "this `legacy` key has the wrong kind of unit for the field: name one that converts to the field's"
            )
        };
        Self { key, unit: Some(ColumnUnit { unit, scale: None, is_clock: false }) }
    }
}

/// Builds the description of one variant. `keys` has the names that serde gives it.
///
/// `fields` has the fields of all the enum's variants, of which this variant has `count`, starting
/// at the index `first`. `has_no_fields` says that it has no fields at all, with or without
/// `#[measure]`.
pub const fn variant_info(
    (name, doc): (&'static str, &'static str),
    keys: VariantKeys,
    fields: &'static [FieldInfo],
    (first, count): (usize, usize),
    has_no_fields: bool,
) -> VariantInfo {
    let fields = fields.split_at(first).1.split_at(count).0;
    let is_alike = keys.comparison(name);
    VariantInfo { name, doc: doc.trim_ascii(), keys, fields, first, has_no_fields, is_alike }
}
