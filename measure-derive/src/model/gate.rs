//! Makes the compiler report an unsuitable field type once, instead of at each use.
//!
//! The derive cannot tell whether `Id` in `#[measure(unit = "mm")] x: Id` is a number. The
//! generated code needs that trait bound in many places, and each would give its own error. So the
//! derive replaces `Id` in the field's [`Shape`] with a *gate*: a type alias that equals `Id` if
//! the bound holds, and is one compile error if not. `expand/gate.rs` declares the aliases.

use proc_macro2::Ident;
use syn::{Generics, Type, parse_quote};

use super::{LeafType, Shape};
use crate::tokens::{self, uses_self_or_generics};

/// A type alias that equals `ty` if `ty` meets a trait bound, and otherwise fails to compile.
pub struct GateAlias {
    pub alias: Ident,
    /// The part of the field's type that the alias replaces.
    pub ty: Type,
    /// The name of the `const fn` in measure-core that has the bound, such as `require_number`.
    pub requirement: Ident,
    /// That function's second type argument, which is the `T` of `via = T`.
    pub other: Option<Type>,
}

impl GateAlias {
    /// Replaces each type in `shape` that must meet a bound with an alias, and returns the aliases.
    /// The field's `index` makes their names unique.
    ///
    /// A type that mentions `Self` or a generic parameter is left alone, since an array length
    /// cannot use it.
    pub fn insert_into(shape: &mut Shape, index: usize, generics: &Generics) -> Vec<Self> {
        let (mut gates, mut next) = (Vec::new(), Some(shape));
        while let Some(shape) = next {
            if let Some((ty, requirement, other)) = requirement(shape)
                && ![&*ty].into_iter().chain(&other).any(|ty| uses_self_or_generics(ty, generics))
            {
                let (at, name) =
                    (tokens::first_span(&ty), format!("__Gate{index}x{}", gates.len()));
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

/// If the outermost layer of `shape` has a type that must meet a bound, returns that type and the
/// values for [`GateAlias::requirement`] and [`GateAlias::other`].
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
