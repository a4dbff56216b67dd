//! Makes the compiler report an unsuitable field type once, instead of at each use.
//!
//! The derive cannot tell whether `Id` in `#[measure(unit = "mm")] x: Id` is a number. The
//! generated code needs that trait bound in many places, and each would give its own error. So the
//! check stage replaces `Id` in the field's [`Shape`] with a type alias, called a *gate*, which
//! `expand/gate.rs` declares:
//!
//! ```text
//! type __Gate0x0 = <[(); require_number::<Id>()] as Gate<Id>>::Passed;
//! ```
//!
//! `require_number<T: Number>` returns 0, and `<[(); 0] as Gate<T>>::Passed` is `T`. So if `Id` is
//! a number, the alias is `Id`. If not, the array's length fails to compile, and rustc reports
//! nothing more about code that uses the alias. A failed `where` clause would not silence that
//! code, which is why the bound is on a `const fn` that is called in an array length.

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
    pub function: Ident,
    /// For `require_via`, its second type argument: the `u64` of `via = u64`.
    pub via_type: Option<Type>,
}

impl GateAlias {
    /// Replaces each type in `shape` that must meet a bound with an alias, and returns the aliases.
    ///
    /// `field_index` makes their names unique. `serde_functions` names the further `const fn`s that
    /// the innermost type must pass if the field is `nested`, such as `require_serialize`.
    pub fn insert_into(
        shape: &mut Shape,
        field_index: usize,
        generics: &Generics,
        serde_functions: &[&'static str],
    ) -> Vec<Self> {
        // The aliases are declared outside any impl, and an array length may not depend on a
        // generic parameter. So a type that mentions `Self` or a parameter gets no gate.
        let is_concrete = |ty: &Type| !uses_self_or_generics(ty, generics);
        let (mut gates, mut next) = (Vec::new(), Some(shape));
        while let Some(layer) = next {
            if let Some(Requirement { ty, functions, via_type }) =
                Requirement::of(layer, serde_functions)
                && is_concrete(ty)
                && via_type.as_ref().is_none_or(is_concrete)
            {
                // Each gate wraps the one before it, so only the first that fails is reported.
                let at = tokens::first_span(&ty);
                for function in functions {
                    let alias = tokens::ident(&format!("__Gate{field_index}x{}", gates.len()), at);
                    gates.push(Self {
                        ty: std::mem::replace(ty, parse_quote!(#alias)),
                        alias,
                        function: tokens::ident(function, at),
                        via_type: via_type.clone(),
                    });
                }
            }
            next = layer.inner_mut();
        }
        gates
    }
}

/// A type in a [`Shape`] that the derive has assumed something about, for the compiler to confirm.
struct Requirement<'a> {
    ty: &'a mut Type,
    /// The [`GateAlias::function`] of each gate that the type needs.
    functions: Vec<&'static str>,
    via_type: Option<Type>,
}

impl<'a> Requirement<'a> {
    /// The requirement of the outermost layer of `shape`, if that layer has one.
    fn of(shape: &'a mut Shape, serde_functions: &[&'static str]) -> Option<Self> {
        let (ty, functions, via_type) = match shape {
            // The field has a bound or a `unit`, but its type is not spelled as a primitive number.
            Shape::Leaf(ty, LeafType::Number(None) | LeafType::InUnit { primitive: None, .. }) => {
                (&mut **ty, vec!["require_number"], None)
            }
            // The type is named like a quantity, as `Length` is, or the field has `quantity`.
            Shape::Leaf(ty, LeafType::OwnUnit { .. }) => {
                (&mut **ty, vec!["require_quantity"], None)
            }
            Shape::Leaf(ty, LeafType::Nested) => {
                (&mut **ty, [&["require_measured"], serde_functions].concat(), None)
            }
            Shape::Map(_, map) => (&mut map.key, vec!["require_key"], None),
            // `via = u64` converts the stored type with `Into<u64>` and `TryFrom<u64>`, unless the
            // user gives functions for that in the options `into` and `from`.
            Shape::Via(_, via) if !via.has_user_functions => {
                (&mut via.stored, vec!["require_via"], Some(via.acts_as.clone()))
            }
            _ => return None,
        };
        Some(Self { ty, functions, via_type })
    }
}
