//! Decides which accessors a field gets, and what they return. For a field `x` they are the getter
//! `x()`, `x_in(unit)`, `set_x(value)`, and `x_mut()`, which returns a *handle* that reads and
//! writes it.

use super::{FieldModel, LeafType, MeasuredField, Shape, TypeModel};

/// What a field's getter returns. `V` is the declared type, but with a quantity such as `Length` in
/// place of a number that has a `unit`, and with `T` in place of a type that has `via = T`.
#[derive(Clone, Copy, PartialEq)]
pub enum Getter {
    /// `V`.
    Value,
    /// `&V`.
    Reference,
    /// `&str`, for a `String`.
    Str,
    /// `Option<&str>`, for an `Option<String>`.
    OptionalStr,
    /// An iterator over the quantities in an array.
    ArrayEntries,
    /// An iterator that borrows a `Vec`, and yields its entries as quantities.
    VecEntries,
    /// An iterator that owns a new `Vec` of quantities. An enum's getter returns this, because each
    /// variant may store the entries as a different type.
    OwnedEntries,
}

impl TypeModel<'_> {
    /// Whether the field gets `x`, `set_x`, `x_in` and `x_mut`, which `accessors = false` turns
    /// off. In an enum, fields with the same name share their accessors, so the option on any one
    /// of them applies to all.
    pub fn has_accessors(&self, measure: &MeasuredField) -> bool {
        let same_name = self.measured().filter(|(_, other)| other.names.text == measure.names.text);
        let mut stated = same_name.filter_map(|(_, other)| other.options.accessors.as_ref());
        stated.next().or(self.options.accessors.as_ref()).is_none_or(|given| given.value)
    }

    /// Whether the field's setter returns a `Result`. In an enum it always does, because the
    /// current variant may not have the field.
    pub fn setter_may_refuse(&self, field: &FieldModel, measure: &MeasuredField) -> bool {
        self.is_enum || measure.may_refuse() || self.options.check.is_some() || field.is_computed()
    }

    /// Whether `x_mut()` must go through the field's descriptor (the constant `X`), which converts
    /// values and runs checks and hooks. If not, the handle only wraps a `&mut` to the field.
    pub fn handle_needs_descriptor(&self, field: &FieldModel, measure: &MeasuredField) -> bool {
        let has_hook = measure.options.on_get.is_some() || measure.options.on_set.is_some();
        self.setter_may_refuse(field, measure)
            || has_hook
            || measure.shape.has_unit()
            || self.is_packed
    }

    /// Chooses what the field's getter returns.
    pub fn getter(&self, field: &FieldModel, measure: &MeasuredField) -> Getter {
        // In these cases the struct has no `V` to borrow, so each read makes one.
        let is_a_copy =
            self.is_packed || field.is_computed() || matches!(measure.shape, Shape::Via(..));
        // In a `Vec` with `via`, the `Vec` itself can be borrowed, but not as a `V`.
        let cannot_borrow = is_a_copy || measure.shape.has_via();
        let has_unit = measure.shape.has_unit();
        let (is_optional, shape) = match measure.shape.without_via() {
            Shape::Option(inner) => (true, &**inner),
            shape => (false, shape),
        };
        match shape {
            _ if measure.options.copy.is_some() => Getter::Value,
            Shape::Array(..) if has_unit && !is_optional => Getter::ArrayEntries,
            Shape::Vec(_) if has_unit && !is_optional && self.is_enum => Getter::OwnedEntries,
            Shape::Vec(_) if has_unit && !is_optional && !is_a_copy => Getter::VecEntries,
            _ if has_unit || cannot_borrow => Getter::Value,
            Shape::Leaf(_, LeafType::Number(Some(_)) | LeafType::Bool | LeafType::Copied) => {
                Getter::Value
            }
            Shape::Leaf(_, LeafType::String) if is_optional => Getter::OptionalStr,
            Shape::Leaf(_, LeafType::String) => Getter::Str,
            _ => Getter::Reference,
        }
    }
}
