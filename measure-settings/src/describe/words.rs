//! Describes in English what values a setting accepts, for the template and the reference.

use measure_core::__private::settings::{QuantityInfo, range};

use super::outline::Setting;
use crate::schema::{Enum, ListType, ScalarType, Schema, TypeIndex, TypeShape};
use crate::tree::TreeNode;

/// How many levels of nested lists and maps are described.
const MAX_LEVELS: usize = 4;

impl Schema {
    /// Describes the type and its bounds: `temperature in °C or another unit, from 0 °C to 300 °C`.
    pub(super) fn in_words(&self, id: TypeIndex) -> String {
        let mut words = self.type_in_words(id, MAX_LEVELS);
        for info in self.infos(id).filter(|_| !self.is_section(id)).fold(Vec::new(), push_if_new) {
            words.extend(range(info).map(|range| format!(", {range}")));
            words.extend(info.pattern().map(|pattern| format!(", matching `{pattern}`")));
        }
        if self.is_secret(id) { words + ", secret" } else { words }
    }

    /// Describes the type without its bounds, going at most `levels` deep into its entries.
    fn type_in_words(&self, id: TypeIndex, levels: usize) -> String {
        let inner = |id| match levels {
            0 => "values".to_owned(),
            _ => self.type_in_words(id, levels - 1),
        };
        match self.shape(id) {
            TypeShape::Scalar(ScalarType::Bool) => "`true` or `false`".to_owned(),
            TypeShape::Scalar(ScalarType::Integer) => "whole number".to_owned(),
            TypeShape::Scalar(ScalarType::Float) => "number".to_owned(),
            TypeShape::Scalar(ScalarType::Text) => "text".to_owned(),
            TypeShape::Quantity(info) => quantity_in_words(info),
            TypeShape::List(ListType { entries, len: Some(len), .. }) => {
                format!("list of {len}, each entry: {}", inner(*entries))
            }
            TypeShape::List(list) => format!("list, each entry: {}", inner(list.entries)),
            TypeShape::Tuple(entries) => format!("list of {}", entries.len()),
            TypeShape::Map { values, .. } => {
                format!("table with keys of your choice, each entry: {}", inner(*values))
            }
            TypeShape::Struct(_) | TypeShape::Unit => "table".to_owned(),
            TypeShape::Tag(enum_type) => self.type_in_words(*enum_type, levels),
            TypeShape::Enum(it) => {
                let named = it.tagged().map(|variant| format!("`{}`", variant.keys[0]));
                let untagged = it.untagged().map(|it| match self.shape(it.content.ty) {
                    TypeShape::Struct(_) => format!("the keys of `{}`", it.keys[0]),
                    _ => inner(it.content.ty),
                });
                let choices: Vec<_> = named.chain(untagged).collect();
                format!("one of: {}", choices.join(", "))
            }
            TypeShape::Opaque(_) | TypeShape::SameAs(_) | TypeShape::Optional(_) => {
                "value".to_owned()
            }
        }
    }

    /// Whether the type is an `Option` for which the text `"none"` means `None`.
    pub(super) fn takes_none(&self, id: TypeIndex) -> bool {
        let none = TreeNode::string("none");
        self.inside_option(id).is_some_and(|inner| self.is_none_text(inner, &none))
    }

    /// The lines of the setting's doc comment, followed by the doc of each variant that it may
    /// name.
    pub(super) fn doc_lines(&self, setting: &Setting) -> Vec<String> {
        let enum_type = match self.shape(setting.ty) {
            TypeShape::Tag(enum_type) => self.shape(*enum_type),
            TypeShape::Enum(Enum { tag: Some(_), .. }) => &TypeShape::Unit,
            shape => shape,
        };
        let variants = if let TypeShape::Enum(it) = enum_type { &it.variants[..] } else { &[] };
        let documented = variants.iter().filter(|variant| !variant.doc.is_empty());
        let of_variants =
            documented.map(|variant| format!("`{}`: {}", variant.keys[0], variant.doc));
        let docs = [setting.doc.to_owned()].into_iter().chain(of_variants);
        docs.flat_map(|doc| doc.lines().map(str::to_owned).collect::<Vec<_>>()).collect()
    }
}

/// Appends `info` unless it is already last in `infos`. An `Option` and its content share one
/// `FieldInfo`, whose bounds must not be listed twice.
fn push_if_new<'a, T>(mut infos: Vec<&'a T>, info: &'a T) -> Vec<&'a T> {
    if !infos.last().is_some_and(|last| std::ptr::eq(*last, info)) {
        infos.push(info);
    }
    infos
}

/// Describes a quantity, and says whether a plain number is accepted.
fn quantity_in_words(info: &QuantityInfo) -> String {
    let Some(kind) = info.kind else {
        return if info.field.is_some() { "number or `inf`" } else { "quantity" }.to_owned();
    };
    let kind = kind.name();
    match info.field.map_or((None, None), |field| (field.bare_unit(), field.unit())) {
        (Some(unit), _) => format!("{kind} with its unit, or a plain number in {unit}"),
        (None, Some(unit)) => format!("{kind} in {unit} or another unit"),
        (None, None) => format!("{kind} with its unit"),
    }
}

/// The sentence that names the variants which must be chosen for `setting` to exist, if any.
pub(super) fn variant_condition(setting: &Setting) -> Option<String> {
    (!setting.variants.is_empty())
        .then(|| format!("Only with `{}`.", setting.variants.join("` and `")))
}
