//! Types that only the compiler can judge, and that it should judge once.

use proc_macro2::{Ident, Span};
use syn::{GenericParam, Generics, Type, parse_quote};

use super::{Leaf, Measure, Shape};
use crate::tokens;

/// An alias of a field's innermost type, which is a reported error if the type is unsuitable.
pub struct Gate {
    pub alias: Ident,
    pub ty: Type,
    /// The library's function that has the bound.
    pub requirement: Ident,
}

impl Measure {
    /// Puts an alias in place of the innermost type, if that has a bound to meet.
    pub fn add_gate(&mut self, generics: &Generics) {
        let (ty, leaf) = self.shape.leaf();
        let requirement = match leaf {
            Leaf::Number(None) | Leaf::InUnit { primitive: None, .. } => "require_number",
            Leaf::OwnUnit { .. } => "require_quantity",
            Leaf::Nested => "require_measured",
            _ => return,
        };
        if self.is_mistaken || needs_the_impl(ty, generics) {
            return;
        }
        let at = tokens::start(ty);
        let alias = tokens::ident(&format!("__Leaf{}", self.index), at);
        let ty = std::mem::replace(leaf_type(&mut self.shape), parse_quote!(#alias));
        self.gate = Some(Gate { alias, ty, requirement: tokens::ident(requirement, at) });
    }
}

/// Whether `ty` has `Self` or a parameter in it, which an array's length cannot use.
fn needs_the_impl(ty: &Type, generics: &Generics) -> bool {
    let mut parameters = generics.params.iter().map(|parameter| match parameter {
        GenericParam::Lifetime(parameter) => &parameter.lifetime.ident,
        GenericParam::Type(parameter) => &parameter.ident,
        GenericParam::Const(parameter) => &parameter.ident,
    });
    tokens::mentions(ty, &Ident::new("Self", Span::call_site()))
        || parameters.any(|parameter| tokens::mentions(ty, parameter))
}

fn leaf_type(shape: &mut Shape) -> &mut Type {
    match shape {
        Shape::Maybe(inner) | Shape::Array(inner, _) | Shape::Vec(inner) | Shape::Boxed(inner) => {
            leaf_type(inner)
        }
        Shape::Leaf(ty, _) => ty,
    }
}
