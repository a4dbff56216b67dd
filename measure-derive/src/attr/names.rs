//! The name of every option, for "did you mean" and for one that is in the wrong place.

pub const OF_AN_OWNER: &[&str] =
    &["new", "default", "from_pairs", "check", "computed", "serde", "schemars", "crate"];

pub const OF_A_FIELD: &[&str] = &[
    "unit", "quantity", "round", "min", "max", "pattern", "check", "on_get", "on_set", "with",
    "default", "readonly", "nested", "name", "alias", "bare", "vis", "copy", "opaque", "above",
    "below", "via", "legacy", "parse",
];
