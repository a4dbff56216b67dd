//! Types that only the compiler can judge, and that it should judge once.

use proc_macro2::Ident;
use syn::{Generics, Type, parse_quote};

use super::{LeafType, Shape};
use crate::tokens::{self, needs_the_impl};

/// An alias of a part of a field's type, which is a reported error if that is unsuitable.
pub struct GateAlias {
    pub alias: Ident,
    pub ty: Type,
    /// The library's function that has the bound.
    pub requirement: Ident,
    /// Its second argument, if it has one.
    pub other: Option<Type>,
}

impl GateAlias {
    /// Puts an alias in place of each part of the type that has a bound to meet. `index` is the
    /// field's.
    pub fn put_into(shape: &mut Shape, index: usize, generics: &Generics) -> Vec<Self> {
        let (mut gates, mut next) = (Vec::new(), Some(shape));
        while let Some(shape) = next {
            if let Some((ty, requirement, other)) = requirement(shape)
                && ![&*ty].into_iter().chain(&other).any(|ty| needs_the_impl(ty, generics))
            {
                let (at, name) = (tokens::start(&ty), format!("__Gate{index}x{}", gates.len()));
                let (alias, requirement) =
                    (tokens::ident(&name, at), tokens::ident(requirement, at));
                let ty = std::mem::replace(ty, parse_quote!(#alias));
                gates.push(Self { alias, ty, requirement, other });
            }
            next = shape.inner_mut();
        }
        gates
    }
}

fn requirement(shape: &mut Shape) -> Option<(&mut Type, &'static str, Option<Type>)> {
    Some(match shape {
        Shape::Leaf(ty, LeafType::Number(None) | LeafType::InUnit { primitive: None, .. }) => {
            (ty, "require_number", None)
        }
        Shape::Leaf(ty, LeafType::OwnUnit { .. }) => (ty, "require_quantity", None),
        Shape::Leaf(ty, LeafType::Nested) => (ty, "require_measured", None),
        Shape::Map(_, map) => (&mut map.key, "require_key", None),
        Shape::Via(_, via) if !via.has_functions => {
            (&mut via.own, "require_via", Some(via.other.clone()))
        }
        _ => return None,
    })
}
