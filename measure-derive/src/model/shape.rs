//! What a field's type is.

use measure_core::{AnyKind, AnyUnit};
use proc_macro2::TokenStream;
use syn::Type;

/// A type, as containers around a leaf.
pub enum Shape {
    Maybe(Box<Shape>),
    /// With its length.
    Array(Box<Shape>, TokenStream),
    Vec(Box<Shape>),
    Boxed(Box<Shape>),
    Map(Box<Shape>, Box<MapShape>),
    Via(Box<Shape>, Box<ViaShape>),
    Leaf(Box<Type>, LeafType),
}

pub struct MapShape {
    pub ty: Type,
    pub key: Type,
    pub hasher: Hasher,
}

/// What is known of whether a map's hasher has `Default`.
pub enum Hasher {
    Known {
        has_default: bool,
    },
    /// The compiler can tell.
    Named(Box<Type>),
}

/// A type that acts as another.
pub struct ViaShape {
    pub own: Type,
    pub other: Type,
    /// Whether `into` and `from` convert between the two, and not the standard traits.
    pub has_functions: bool,
    /// Whether the two have no generic parameter in them, and so can stand in a constant.
    pub is_concrete: bool,
}

pub enum LeafType {
    /// A number with no unit. An alias that has `min` or `max` is no known primitive.
    Number(Option<PrimitiveType>),
    /// A number with `unit`, and the quantity type that it stands for.
    InUnit {
        primitive: Option<PrimitiveType>,
        unit: UnitOption,
        quantity: TokenStream,
        kind: Option<AnyKind>,
    },
    /// A type with a unit of its own. The kind is known if it is of the catalogue.
    OwnUnit {
        kind: Option<AnyKind>,
        is_duration: bool,
    },
    Flag,
    String,
    /// A `char` or a shared reference.
    Copied,
    Nested,
    Other,
}

pub enum UnitOption {
    Text(Box<AnyUnit>),
    /// A user's constant.
    Constant(TokenStream),
    /// One that has been reported.
    Unknown,
}

#[derive(Clone, Copy, PartialEq)]
pub enum PrimitiveType {
    Integer { is_signed: bool, bits: u32 },
    Float,
}

impl PrimitiveType {
    pub fn named(name: &str) -> Option<Self> {
        let (class, bits) = name.split_at_checked(1)?;
        let bits = match bits {
            "8" | "16" | "32" | "64" | "128" => bits.parse().ok()?,
            "size" if class != "f" => 64,
            _ => return None,
        };
        match class {
            "f" if matches!(bits, 32 | 64) => Some(Self::Float),
            "i" | "u" => Some(Self::Integer { is_signed: class == "i", bits }),
            _ => None,
        }
    }
}

impl Shape {
    pub fn inner(&self) -> Option<&Self> {
        match self {
            Self::Maybe(inner)
            | Self::Array(inner, _)
            | Self::Vec(inner)
            | Self::Boxed(inner)
            | Self::Via(inner, _)
            | Self::Map(inner, _) => Some(inner),
            Self::Leaf(..) => None,
        }
    }

    pub fn inner_mut(&mut self) -> Option<&mut Self> {
        match self {
            Self::Maybe(inner)
            | Self::Array(inner, _)
            | Self::Vec(inner)
            | Self::Boxed(inner)
            | Self::Via(inner, _)
            | Self::Map(inner, _) => Some(inner),
            Self::Leaf(..) => None,
        }
    }

    /// The innermost type, and what it is.
    pub fn leaf(&self) -> (&Type, &LeafType) {
        let mut inwards = std::iter::successors(Some(self), |shape| shape.inner());
        let leaf = inwards.find_map(|shape| match shape {
            Self::Leaf(ty, leaf) => Some((&**ty, leaf)),
            _ => None,
        });
        leaf.expect("every container holds something")
    }

    pub fn has_unit(&self) -> bool {
        matches!(self.leaf().1, LeafType::InUnit { .. } | LeafType::OwnUnit { .. })
    }

    /// Whether this, or anything in it, is as `test` wants.
    pub fn any(&self, test: fn(&Self) -> bool) -> bool {
        test(self) || self.inner().is_some_and(|inner| inner.any(test))
    }

    pub fn has_via(&self) -> bool {
        self.via().is_some()
    }

    pub fn via(&self) -> Option<&ViaShape> {
        if let Self::Via(_, via) = self { Some(via) } else { self.inner()?.via() }
    }

    /// Whether checks and hooks see the field's own type.
    pub fn is_seen_as_stored(&self) -> bool {
        !self.has_via() && !matches!(self.leaf().1, LeafType::InUnit { .. })
    }

    /// Whether a value has to be converted to be stored in it.
    pub fn is_converted(&self) -> bool {
        self.has_unit() || self.has_via()
    }

    /// What it acts as.
    pub fn seen(&self) -> &Self {
        if let Self::Via(inner, _) = self { inner } else { self }
    }

    /// The outermost container that a path takes a step into.
    pub fn first_step(&self) -> Option<&Self> {
        match self {
            Self::Array(..) | Self::Vec(_) | Self::Map(..) => Some(self),
            _ => self.inner()?.first_step(),
        }
    }

    pub fn has_list(&self) -> bool {
        self.any(|shape| matches!(shape, Self::Array(..) | Self::Vec(_)))
    }
}

impl LeafType {
    pub fn primitive(&self) -> Option<PrimitiveType> {
        match self {
            Self::Number(primitive) | Self::InUnit { primitive, .. } => *primitive,
            _ => None,
        }
    }

    pub fn kind(&self) -> Option<AnyKind> {
        match self {
            Self::InUnit { kind, .. } | Self::OwnUnit { kind, .. } => *kind,
            _ => None,
        }
    }

    /// The unit that the number is stored in, if the derive can see it.
    pub fn unit(&self) -> Option<&AnyUnit> {
        match self {
            Self::InUnit { unit: UnitOption::Text(unit), .. } => Some(unit),
            _ => None,
        }
    }
}
