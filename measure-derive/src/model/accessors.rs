//! The decisions about a field's accessors.

use super::{FieldModel, LeafType, MeasuredField, Shape, TypeModel};

/// What `x()` returns.
#[derive(Clone, Copy, PartialEq)]
pub enum Getter {
    Value,
    Reference,
    Str,
    OptionalStr,
    ArrayEntries,
    VecEntries,
    /// Those of a `Vec` that is made for the occasion, since variants may store it differently.
    OwnedEntries,
}

impl TypeModel<'_> {
    /// Whether the field has a getter, a setter, `x_in` and `x_mut`. An enum's fields of one name
    /// share theirs, so the option of any of them counts for all.
    pub fn has_accessors(&self, measure: &MeasuredField) -> bool {
        let namesakes = self.measured().filter(|(_, other)| other.names.text == measure.names.text);
        let mut stated = namesakes.filter_map(|(_, other)| other.options.accessors.as_ref());
        stated.next().or(self.options.accessors.as_ref()).is_none_or(|given| given.value)
    }

    /// Whether the field's setter returns a `Result`.
    pub fn setter_may_refuse(&self, field: &FieldModel, measure: &MeasuredField) -> bool {
        self.is_enum || measure.may_refuse() || self.options.check.is_some() || field.is_computed()
    }

    /// Whether a handle has more to do than lend the field.
    pub fn is_guarded(&self, field: &FieldModel, measure: &MeasuredField) -> bool {
        let has_hook = measure.options.on_get.is_some() || measure.options.on_set.is_some();
        self.setter_may_refuse(field, measure)
            || has_hook
            || measure.shape.has_unit()
            || self.is_packed
    }

    pub fn getter(&self, field: &FieldModel, measure: &MeasuredField) -> Getter {
        let is_a_copy =
            self.is_packed || field.is_computed() || matches!(measure.shape, Shape::Via(..));
        let cannot_lend = is_a_copy || measure.shape.has_via();
        let has_unit = measure.shape.has_unit();
        let (is_optional, shape) = match measure.shape.seen() {
            Shape::Maybe(inner) => (true, &**inner),
            shape => (false, shape),
        };
        match shape {
            _ if measure.options.copy.is_some() => Getter::Value,
            Shape::Array(..) if has_unit && !is_optional => Getter::ArrayEntries,
            Shape::Vec(_) if has_unit && !is_optional && self.is_enum => Getter::OwnedEntries,
            Shape::Vec(_) if has_unit && !is_optional && !is_a_copy => Getter::VecEntries,
            _ if has_unit || cannot_lend => Getter::Value,
            Shape::Leaf(_, LeafType::Number(Some(_)) | LeafType::Flag | LeafType::Copied) => {
                Getter::Value
            }
            Shape::Leaf(_, LeafType::String) if is_optional => Getter::OptionalStr,
            Shape::Leaf(_, LeafType::String) => Getter::Str,
            _ => Getter::Reference,
        }
    }
}
