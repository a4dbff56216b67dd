//! A constant description of a type's serialized form: its tags, variants and keys.
//!
//! The derive generates a [`TypeForm`] from the `#[serde(…)]` attributes. An untagged enum compares
//! its input with that, and measure-settings learns a type's keys from it. Fields and variants that
//! serde does not deserialize are left out.

/// The serialized form of a struct or an enum.
pub struct TypeForm {
    /// How the input says which variant it is.
    pub tagging: Tagging,
    /// The variants. A struct is described as one variant.
    pub variants: &'static [VariantForm],
    /// Whether the type has `#[serde(deny_unknown_fields)]`.
    pub denies_unknown_keys: bool,
}

/// Which of serde's enum representations a type has.
#[derive(Clone, Copy)]
pub enum Tagging {
    /// The type is a struct, so it has no tag.
    Struct,
    /// The variant's name is the key of its content: `{ "Gas": { … } }`. An untagged enum also has
    /// this value, with [`VariantLookup::ByContent`] on each variant.
    External,
    /// `#[serde(tag = …)]`: the variant's name is under this key, among the variant's fields.
    Internal(&'static str),
    /// `#[serde(tag = …, content = …)]`: the variant's name is under the first key, and its content
    /// under the second.
    Adjacent(&'static str, &'static str),
}

/// The serialized form of one variant, or of a struct's fields.
pub struct VariantForm {
    /// The variant's serialized name and its aliases.
    pub names: &'static [&'static str],
    /// How the input selects this variant.
    pub lookup: VariantLookup,
    /// How the fields are laid out.
    pub style: FieldsStyle,
    /// The fields, in the order of their declaration.
    pub fields: &'static [FieldForm],
}

/// How the input selects a variant.
#[derive(Clone, Copy, PartialEq)]
pub enum VariantLookup {
    /// The tag is one of the variant's names.
    ByName,
    /// The tag is any name that no other variant has: `#[serde(other)]`.
    ByAnyName,
    /// There is no tag, and the content has to fit: `#[serde(untagged)]`.
    ByContent,
}

/// How the fields of a variant or a struct are laid out.
#[derive(Clone, Copy)]
pub enum FieldsStyle {
    /// There are no fields.
    Unit,
    /// The one field is serialized alone, as in a newtype variant or a transparent struct.
    Transparent,
    /// The one field is in a newtype struct, which some formats mark.
    Newtype,
    /// The fields are a list.
    Tuple,
    /// The fields have keys.
    Struct,
}

/// The keys of one field, and whether it may be left out.
pub struct FieldForm {
    /// The index that the generated code matches on to read this field. Its old keys have the
    /// indices that follow.
    pub index: usize,
    /// The field's key and its aliases. Empty for a field with `flatten`.
    pub keys: &'static [&'static str],
    /// The field's old (`legacy`) keys, if it has a unit, since a plain number under each may be in
    /// another unit. For any other field they are just aliases, and are among `keys`.
    pub old_keys: &'static [&'static str],
    /// What happens if the input leaves the field out.
    pub absence: Absence,
}

/// What happens if the input leaves a field out.
#[derive(Clone, Copy, PartialEq)]
pub enum Absence {
    /// The field takes its default, or `None` if it is a `#[measure]` field that is an `Option`.
    Default,
    /// The `Deserialize` of the field's type decides: an `Option` is `None`, and most types fail.
    ByType,
    /// Deserialization fails, since the field is required.
    Required,
}
