//! The name of every option, for "did you mean" and for one that is in the wrong place.

#[rustfmt::skip]
pub const OF_AN_OWNER: &[&str] = &[
    "new", "default", "from_pairs", "check", "computed", "serde", "schemars", "crate", "serialize",
    "deserialize", "compact", "accessors", "parser",
];

#[rustfmt::skip]
pub const OF_A_FIELD: &[&str] = &[
    "unit", "quantity", "round", "min", "max", "pattern", "check", "on_get", "on_set", "with",
    "default", "readonly", "nested", "name", "alias", "bare", "vis", "copy", "opaque", "above",
    "below", "via", "legacy", "parse", "into", "from", "accessors", "parser", "infinite", "secret",
];

/// The options that need no value, of a field or a type.
#[rustfmt::skip]
pub const FLAGS: &[&str] = &[
    "round", "default", "readonly", "nested", "bare", "copy", "opaque", "parse", "infinite",
    "secret", "new", "from_pairs", "serde", "schemars", "serialize", "deserialize", "compact",
];
