//! How a type is laid out in a file, as the derive describes it. What serde skips is left out.

/// A struct or an enum.
pub struct TypeForm {
    /// What tells its variants apart.
    pub tagging: Tagging,
    /// Its variants. A struct has one.
    pub variants: &'static [VariantForm],
    /// Whether it has `#[serde(deny_unknown_fields)]`.
    pub denies_unknown_keys: bool,
}

/// What tells the variants of a type apart.
#[derive(Clone, Copy)]
pub enum Tagging {
    /// Nothing, since it is a struct.
    Struct,
    /// A variant's name is the key of its content.
    External,
    /// The name is under this key, among the variant's fields.
    Internal(&'static str),
    /// The name is under the first of these keys, and the content under the second.
    Adjacent(&'static str, &'static str),
}

/// A variant, or the fields of a struct.
pub struct VariantForm {
    /// Its name in a file, and its aliases.
    pub names: &'static [&'static str],
    /// How it is found.
    pub found: VariantLookup,
    /// How its fields are laid out.
    pub style: FieldsStyle,
    /// Its fields, in order.
    pub fields: &'static [FieldForm],
}

/// How a variant is found.
#[derive(Clone, Copy, PartialEq)]
pub enum VariantLookup {
    /// By one of its names.
    ByName,
    /// By any name, since it has `#[serde(other)]`.
    ByAnyName,
    /// By its content, since it is untagged.
    ByContent,
}

/// How the fields of a variant or a struct are laid out.
#[derive(Clone, Copy)]
pub enum FieldsStyle {
    /// It has none.
    Unit,
    /// Its one field is all there is: a newtype variant, or a transparent struct.
    Transparent,
    /// A newtype struct, which some formats mark.
    Newtype,
    /// They are a list.
    Tuple,
    /// They have keys.
    Struct,
}

/// A field.
pub struct FieldForm {
    /// The number by which the derive's code knows it. Those of its old keys follow.
    pub index: usize,
    /// Its key and its aliases. A field with `flatten` has none.
    pub keys: &'static [&'static str],
    /// Its `legacy` keys, if it has a unit.
    pub old_keys: &'static [&'static str],
    /// What it is if the input leaves it out.
    pub absence: Absence,
}

/// What a field is if the input leaves it out.
#[derive(Clone, Copy, PartialEq)]
pub enum Absence {
    /// Its default.
    Default,
    /// What its type makes of no value, which for an `Option` is `None`.
    ByType,
    /// An error.
    Refused,
}
