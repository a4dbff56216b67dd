//! The names of all the options. Error messages use them to suggest a spelling, to say that an
//! option belongs elsewhere, and to find a missing comma.

/// The options that go on a struct or an enum.
#[rustfmt::skip]
pub const TYPE_OPTIONS: &[&str] = &[
    "new", "default", "from_pairs", "check", "computed", "serde", "schemars", "crate", "serialize",
    "deserialize", "compact", "accessors", "parser",
];

/// The options that go on a field.
#[rustfmt::skip]
pub const FIELD_OPTIONS: &[&str] = &[
    "unit", "quantity", "round", "min", "max", "pattern", "check", "on_get", "on_set", "with",
    "default", "readonly", "nested", "name", "alias", "bare", "vis", "copy", "opaque", "above",
    "below", "via", "legacy", "parse", "into", "from", "accessors", "parser", "infinite", "secret",
];

/// The options, of a field or a type, that are usually written without a value.
#[rustfmt::skip]
pub const FLAGS: &[&str] = &[
    "round", "default", "readonly", "nested", "bare", "copy", "opaque", "parse", "infinite",
    "secret", "new", "from_pairs", "serde", "schemars", "serialize", "deserialize", "compact",
];
